//! The formulation and its weights.

use kicktable_model::{Constraint, Formulation, Weight, Weights, limits};
use yew::prelude::*;

use crate::state::{Action, Source, use_dispatch, use_document};
use crate::ui::{Callout, Checkbox, NumberField, Select, Tone};

fn title(formulation: Formulation) -> AttrValue {
    let note = match formulation {
        Formulation::Patat02 => " (the paper)",
        Formulation::Ud2 => " (ITC-2007)",
        _ => "",
    };
    format!("{}{note}", formulation.name()).into()
}

/// What it weighs, the heaviest first.
fn description(formulation: Formulation) -> AttrValue {
    let rules = formulation.weights();
    let mut weighed =
        Vec::from_iter(Constraint::ALL.into_iter().filter(|&one| rules.weight(one) != Weight::Soft(0)));
    weighed.sort_by_key(|&one| (!rules.is_hard(one), -rules.soft_weight(one)));
    let part = |one: Constraint| match rules.weight(one) {
        Weight::Hard => format!("{} (hard)", one.label().to_lowercase()),
        Weight::Soft(weight) => format!("{}\u{a0}×{weight}", one.label().to_lowercase()),
    };
    format!("Weighs {}.", Vec::from_iter(weighed.into_iter().map(part)).join(", ")).into()
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    /// Takes the rules in place of the document.
    #[prop_or_default]
    pub(crate) onchange: Option<Callback<Weights>>,
}

#[component]
pub(crate) fn RulesForm(props: &Props) -> Html {
    let (dispatch, document) = (use_dispatch(), use_document());
    let set = props.onchange.clone().unwrap_or_else(|| dispatch.callback(Action::SetWeights));
    let (rules, formulation) = (document.weights(), document.problem().formulation());
    let problem = use_document().problem().clone();
    // A benchmark's columns, like an example's, are there for the formulations that want them.
    let ignored =
        use_memo(problem, |problem| problem.coverage().ignored_data().filter(|_| !problem.term.is_benchmark));
    let own_rules_only = Weights::default().hard_only();
    let placeholder = match formulation {
        None if rules == own_rules_only => "Only the term's own rules",
        Some(_) if rules.are_default() => "Rules for your columns",
        _ => "Your own weights",
    };
    let ignored = Option::clone(&ignored).filter(|_| !matches!(document.source, Source::Example(_)));
    let weigh = move |constraint, weight| rules.with(constraint, weight);
    let set_teachers_clash = set.reform(move |teachers_clash| {
        let mut rules: Weights = rules;
        rules.teachers_clash = teachers_clash;
        rules
    });
    let set_suitability = set.reform(move |hard| {
        weigh(Constraint::RoomSuitability, if hard { Weight::Hard } else { Weight::Soft(0) })
    });
    let set_seats = set.reform(move |hard| {
        let as_wish = Weights::default().weight(Constraint::RoomCapacity);
        weigh(Constraint::RoomCapacity, if hard { Weight::Hard } else { as_wish })
    });
    html! {
        <>
            <Select label="Formulation" bare=true options={Formulation::ALL.map(title).to_vec()}
                {placeholder} help={rules.formulation().filter(|known| known.weights() == rules).map(description)}
                selected={Formulation::ALL.iter().position(|known| known.weights() == rules)}
                onchange={set.reform(|place: usize| Formulation::ALL[place].weights())} />
            if formulation.is_none() && rules != own_rules_only {
                <p class="help">{"These costs come on top of the term's own rules."}</p>
                <button type="button" class="button" onclick={set.reform(move |_| own_rules_only)}>
                    {"Use only its own rules"}
                </button>
            }
            if !rules.teachers_clash {
                <Callout tone={Tone::Warning}>
                    {"These rules do not count a shared teacher as a clash, so a teacher can be in two places at once."}
                </Callout>
            }
            if let Some(sentence) = ignored {
                <div data-testid="ignored-data"><Callout tone={Tone::Warning}>{sentence}</Callout></div>
            }
            <details>
                <summary>{"Weights"}</summary>
                <div class="stack">
                    for constraint in Constraint::ALL {
                        <NumberField class="inline" label={constraint.label()} help={constraint.help()}
                            value={(!rules.is_hard(constraint)).then(|| rules.soft_weight(constraint) as f64)}
                            placeholder="hard" disabled={rules.is_hard(constraint)} max={f64::from(limits::WEIGHT)}
                            onchange={set.reform(move |weight| weigh(constraint, Weight::Soft(weight as u32)))} />
                    }
                    <Checkbox label="Forbid rooms that are too small" onchange={set_seats}
                        checked={rules.is_hard(Constraint::RoomCapacity)} />
                    <Checkbox label="Forbid rooms that do not suit" onchange={set_suitability}
                        checked={rules.is_hard(Constraint::RoomSuitability)} />
                    <Checkbox label="A teacher gives one lecture at a time" checked={rules.teachers_clash}
                        onchange={set_teachers_clash} />
                </div>
            </details>
        </>
    }
}
