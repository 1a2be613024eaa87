//! The contest's rules, in words and as a form.

use std::ops::RangeInclusive;

use kicktable_examples::Example;
use kicktable_link::{ContestRules, Part};
use yew::prelude::*;

use crate::ui::{Checkbox, Dialog, NumberField, Select, format};

pub(super) fn in_words(rules: &ContestRules) -> Html {
    let (title, evaluations) = (rules.example.title(), format::number(rules.evaluations as f64));
    let seeds = match (rules.first_seed, rules.runs) {
        (only, 1) => format!("seed {only}"),
        (first, runs) => format!("seeds {first} to {}", first + runs - 1),
    };
    html! {
        <p>
            {format!("{title}, {evaluations} evaluations, {seeds}. Fewest violations wins, and then the lowest mean cost.")}
            if let Some(parts) = &rules.parts {
                {" Allowed: "}for part in parts {
                    <abbr title={part.name}><code>{part.symbol}</code></abbr>{" "}
                }
            }
        </p>
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) rules: ContestRules,
    /// How many the table has.
    pub(super) rings: usize,
    /// With whether those are to be entered under the new rules.
    pub(super) onrules: Callback<(ContestRules, bool)>,
    pub(super) onclose: Callback<()>,
}

#[component]
pub(super) fn RulesDialog(props: &Props) -> Html {
    // A number that is being typed counts as the button is pressed, with no render in between.
    let (draft, redraw) = (use_mut_ref(|| props.rules.clone()), use_force_update());
    let keeps_rings = use_state_eq(|| true);
    let rules = draft.borrow().clone();
    let change = Callback::from({
        let draft = draft.clone();
        move |change: Box<dyn FnOnce(&mut ContestRules)>| {
            change(&mut draft.borrow_mut());
            redraw.force_update();
        }
    });
    let number = |label: &'static str,
                  range: RangeInclusive<u64>,
                  field: fn(&mut ContestRules) -> &mut u64| {
        let value = *field(&mut rules.clone()) as f64;
        let onchange = change.reform(move |new: f64| Box::new(move |rules| *field(rules) = new as u64));
        html! { <NumberField {label} {value} min={*range.start() as f64} max={*range.end() as f64} {onchange} /> }
    };
    let parts = |legend: &'static str, parts: Vec<Part>| {
        let allow = |part| change.reform(move |is_on| Box::new(move |rules| rules.allow(part, is_on)));
        html! {
            <fieldset class="contest-parts">
                <legend>{legend}</legend>
                for part in parts {
                    <Checkbox label={part.to_string()} checked={rules.allows(part)} onchange={allow(part)} />
                }
            </fieldset>
        }
    };
    let only_moves = |symbols: &'static [&str]| {
        let confine = move |rules: &mut ContestRules| {
            Part::moves().into_iter().for_each(|part| rules.allow(part, symbols.contains(&part.symbol)));
        };
        change.reform(move |_: MouseEvent| Box::new(confine))
    };
    let is_possible =
        [Part::methods(), Part::moves()].iter().all(|parts| parts.iter().any(|&part| rules.allows(part)));
    let (is_kept, keep) = (*keeps_rings, keeps_rings.setter());
    let onrules = props.onrules.clone();
    let apply = move |_| {
        // A number that was not taken must not pass for one that was.
        if !matches!(gloo::utils::document().query_selector("dialog .help.bad"), Ok(Some(_))) {
            onrules.emit((draft.borrow().clone(), is_kept));
        }
    };
    html! {
        <Dialog title="The contest's rules" onclose={&props.onclose}>
            <Select label="Instance" help="An example, since a link holds no data. For your own instances, use Compare." options={Vec::from(Example::ALL.map(|example| AttrValue::from(example.title())))}
                selected={Example::ALL.iter().position(|&example| example == rules.example)}
                onchange={change.reform(|place: usize| Box::new(move |rules| rules.example = Example::ALL[place]))} />
            <div class="columns">
                {number("Evaluations", ContestRules::EVALUATIONS, |rules| &mut rules.evaluations)}
                {number("Seeds", ContestRules::RUNS, |rules| &mut rules.runs)}
                {number("First seed", ContestRules::FIRST_SEEDS, |rules| &mut rules.first_seed)}
            </div>
            {parts("Allowed methods", Part::methods())}
            {parts("Allowed moves and modes", Part::moves())}
            <div class="row">
                <button type="button" class="button small" onclick={only_moves(&["T", "R"])}>{"Only Time and Room"}</button>
            </div>
            if props.rings > 0 {
                <Checkbox label={format!("Enter the table's {} under these rules", format::count(props.rings, "ring"))}
                    checked={is_kept} onchange={move |is_on| keep.set(is_on)} />
            }
            <p class="help">{"Each set of rules has a table of its own, so the present one is kept. “Copy the rules” gives the class a link to them."}</p>
            <div class="row">
                if !is_possible {
                    <p class="bad" role="status">{"Allow at least one method and one move."}</p>
                }
                <button type="button" class="button primary push" disabled={!is_possible} onclick={apply}>{"Use these rules"}</button>
            </div>
        </Dialog>
    }
}
