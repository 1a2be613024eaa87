//! One rule as a sentence with controls in it. It counts once it is saved.

use kicktable_model::rules::Rooms;
use kicktable_model::{Demand, Edit, Field, Lectures, Roster, Rule, Strength, Term, limits};
use web_sys::HtmlElement;
use yew::prelude::*;

use super::controls::Draft;
use super::menu::USUAL_WEIGHT;
use crate::data::editor::Editor;
use crate::ui::{NumberField, Select};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) editor: Editor,
    /// A new rule has none.
    pub(super) position: Option<usize>,
    pub(super) rule: Rule,
    pub(super) onchange: Callback<Rule>,
    pub(super) onclose: Callback<()>,
}

#[component]
pub(super) fn RuleForm(props: &Props) -> Html {
    let Props { editor, position, rule, onchange, onclose } = props;
    let (term, node) = (&*editor.term, use_node_ref());
    use_effect_with(node.clone(), |node| drop(node.cast::<HtmlElement>().map(|form| form.focus())));

    let (draft, form) = (Draft { term, rule, onchange }, rule.demand.form());
    // Between the braces stand the names of the fields.
    let pieces = form.sentence.split(['{', '}']).enumerate().filter(|(_, piece)| !piece.trim().is_empty());
    let sentence = pieces.map(|(place, piece)| match (place % 2, piece) {
        (0, _) => html! { <span>{piece.trim()}</span> },
        (_, "must") => strength(props),
        (_, name) => draft.control(name),
    });
    let (saved, position) = (rule.clone(), *position);
    let onsave = editor.change(move |_| {
        position.map_or_else(|| Edit::AddRule(saved.clone()), |position| Edit::Rule(position, saved.clone()))
    });
    let is_unchanged = position.is_some_and(|position| term.rules[position] == *rule);
    let is_idle = use_memo((editor.clone(), rule.clone()), |(editor, rule)| {
        rule.matches_nothing(&Roster::new(&editor.term))
    });
    let lack = lack(term, &rule.demand);

    html! {
        <section ref={node} class="rule-form stack" tabindex="-1" aria-label="Rule">
            <div class="row sentence">{for sentence}</div>
            {draft.panels()}
            <div class="row options">
                for &(name, label) in form.options {
                    {draft.option(name, label)}
                }
                {weight(props)}
                if position.is_none() {
                    {kind(props)}
                }
            </div>
            <div class="row">
                <button type="button" class="button primary" disabled={lack.is_some() || is_unchanged} onclick={onsave}>
                    {if position.is_some() { "Save rule" } else { "Add this rule" }}
                </button>
                <button type="button" class="button" onclick={onclose.reform(|_| ())}>{"Cancel"}</button>
                <span class="help" role="status">{lack.or(is_idle.then_some("It matches no lecture."))}</span>
            </div>
        </section>
    }
}

/// What has to be chosen before the rule makes sense.
fn lack(term: &Term, demand: &Demand) -> Option<&'static str> {
    demand.clone().fields().into_iter().find_map(|(_, field)| match field {
        Field::Lectures(Lectures::Listed(lectures)) if lectures.is_empty() => Some("Tick the lectures."),
        Field::Rooms(Rooms::Listed(rooms)) if rooms.is_empty() => Some("Tick the rooms."),
        Field::Times(times) | Field::OptionalTimes(Some(times)) if times.is_empty() => {
            Some("Mark the times.")
        }
        Field::Tag(_) if term.tags.is_empty() => Some("Add a kind of lecture first, under Kinds."),
        Field::Room(_) if term.rooms.is_empty() => Some("Add a room first."),
        _ => None,
    })
}

fn strength(Props { editor, rule, onchange, .. }: &Props) -> Html {
    let (demand, wish) = (rule.demand.clone(), Strength::Wish(editor.term.weight(USUAL_WEIGHT)));
    html! {
        <Select label="Must or should" bare=true options={vec!["must".into(), "should".into()]} selected={usize::from(rule.strength != Strength::Must)}
            onchange={onchange.reform(move |place: usize| Rule { demand: demand.clone(), strength: [Strength::Must, wish][place] })} />
    }
}

fn weight(Props { editor, rule, onchange, .. }: &Props) -> Option<Html> {
    let Strength::Wish(weight) = rule.strength else { return None };
    let (term, demand) = (&editor.term, rule.demand.clone());
    let unit = term.decimal(1);
    let onchange = onchange.reform(move |weight: f64| Rule {
        demand: demand.clone(),
        strength: Strength::Wish((weight / unit).round() as u32),
    });
    Some(html! {
        <NumberField label="Weight" value={term.decimal(weight.into())} max={term.decimal(limits::RULE_WEIGHT.into())}
            fractions={term.cost_decimals > 0} {onchange} />
    })
}

fn kind(Props { rule, onchange, .. }: &Props) -> Html {
    let (strength, blanks) =
        (rule.strength, Vec::from_iter(Demand::KEYS.iter().filter_map(|key| Demand::blank(key))));
    let options = Vec::from_iter(blanks.iter().map(|blank| outline(blank.form().sentence).into()));
    let selected = blanks.iter().position(|blank| blank.key() == rule.demand.key());
    let onchange = onchange.reform(move |place: usize| Rule { demand: blanks[place].clone(), strength });
    html! { <Select label="Kind of rule" class="push" {options} {selected} {onchange} /> }
}

/// "Lectures must be … days apart".
fn outline(sentence: &str) -> String {
    let word = |(place, piece)| match (place % 2, piece) {
        (0, _) | (_, "must") => piece,
        (_, "lectures") => "Lectures",
        (_, "people") => "People",
        (_, "room") => "A room",
        (_, "what") => "share a time, a day or a room",
        _ => "…",
    };
    sentence.split(['{', '}']).enumerate().map(word).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn every_field_of_every_kind_has_its_place_in_the_form() {
        for key in Demand::KEYS {
            let mut demand = Demand::blank(key).unwrap();
            let form = demand.form();
            let in_sentence = form.sentence.split(['{', '}']).skip(1).step_by(2);
            let placed = BTreeSet::from_iter(in_sentence.chain(form.options.iter().map(|(name, _)| *name)));
            let fields = demand.fields().into_iter().map(|(name, _)| name);
            assert_eq!(placed, fields.chain(["must"]).collect(), "{key}");
        }
    }
}
