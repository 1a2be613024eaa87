//! The nine wishes that hold for all courses, curricula or rooms at once.

use kicktable_model::{Constraint, Edit, Score, Weight, limits};
use yew::prelude::*;

use crate::advice::Reviewed;
use crate::data::editor::Editor;
use crate::data::entries::count_up_to;
use crate::data::input::Input;
use crate::ui::Checkbox;

pub(super) fn general_wishes(editor: &Editor, reviewed: &Reviewed) -> Html {
    let weights = editor.weights;
    // Without a timetable nothing has been checked.
    let review = reviewed.current().filter(|review| review.coverage.is_some());
    let row = |constraint: Constraint| {
        let oncommit = editor.typed(move |text| {
            Ok(Edit::Weights(weights.with(constraint, Weight::Soft(count_up_to(text, limits::WEIGHT)?))))
        });
        let value = if weights.is_hard(constraint) {
            String::new()
        } else {
            weights.soft_weight(constraint).to_string()
        };
        let score = review
            .filter(|_| weights.weight(constraint) != Weight::Soft(0))
            .map(|review| review.totals.of(constraint.into()));
        html! {
            <li class="general-wish">
                <span>{constraint.label()}</span>
                if score == Some(Score::default()) {
                    <span class="badge tone-success">{"Met"}</span>
                } else if score.is_some() {
                    <span class="badge tone-warning">{"Unmet"}</span>
                }
                <Input label={format!("Weight of {}", constraint.label())} numeric=true placeholder="Must" {value} {oncommit} />
                <span class="help">{constraint.help()}</span>
            </li>
        }
    };
    let onteachers = editor.change(move |checked| {
        let mut weights = weights;
        weights.teachers_clash = checked;
        Edit::Weights(weights)
    });
    let must = |label: &'static str, constraint| {
        let onchange = editor.change(move |is_must| {
            Edit::Weights(weights.with(constraint, if is_must { Weight::Hard } else { Weight::Soft(1) }))
        });
        html! { <Checkbox {label} checked={weights.is_hard(constraint)} {onchange} /> }
    };
    html! {
        <section class="card stack data-details" aria-label="General wishes">
            <h2>{"General wishes"}</h2>
            <p class="help">{"The higher its weight, the more a wish matters. 0 switches it off."}</p>
            <ul class="plain-list stack">{for Constraint::ALL.map(row)}</ul>
            {must("Forbid rooms that are too small", Constraint::RoomCapacity)}
            {must("Forbid rooms that do not suit", Constraint::RoomSuitability)}
            <Checkbox label="A teacher gives one lecture at a time" checked={weights.teachers_clash}
                onchange={onteachers} />
        </section>
    }
}
