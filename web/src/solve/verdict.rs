//! What can be said for the best timetable, and of whom.

use kicktable_model::{Coverage, Score};
use yew::prelude::*;

use crate::ui::Icon;

/// It is green only if it holds for teachers and students alike, and for the timetable in the grid.
pub(super) fn verdict(best: Score, bound: i64, coverage: &Coverage, shows_best: bool) -> Html {
    if best.violations > 0 {
        return Html::default();
    }
    let is_whole = coverage.is_whole();
    let is_optimal = best.cost <= bound && is_whole;
    let words = match (is_optimal, gap(coverage)) {
        (false, None) => "No clashes".to_owned(),
        (true, None) => "Optimal".to_owned(),
        (false, Some(gap)) => gap.to_owned(),
        (true, Some(gap)) => format!("Optimal · {gap}"),
    };
    let (tone, icon) = match (gap(coverage).is_none(), shows_best) {
        (false, _) => (Some("tone-warning"), Some(Icon::Alert)),
        (true, true) => (Some("tone-success"), Some(Icon::Check)),
        (true, false) => (None, None),
    };
    let claim = match (is_whole, is_optimal) {
        (false, _) => "It may break what was not checked.",
        (true, true) => "No timetable can cost less under these rules.",
        (true, false) => "It breaks no hard rule.",
    };
    let title = [vec![claim.to_owned()], coverage.caveats()].concat().join(" ");
    html! {
        <div class="best-verdict">
            <span class={classes!("badge", tone)} data-testid="verdict" {title}>
                {icon.map(Icon::html)}{(!shows_best).then_some("Best: ")}{words}
            </span>
            <span class="help" data-testid="verdict-covers">{format!("Checked {}", coverage.checked())}</span>
        </div>
    }
}

fn gap(coverage: &Coverage) -> Option<&'static str> {
    match (coverage.teachers, coverage.curricula) {
        _ if !coverage.not_applied.is_empty() => Some("Only partly checked"),
        (0, 0) => Some("Only rooms checked"),
        (0, _) => Some("Teachers not checked"),
        (_, 0) => Some("Students not checked"),
        _ => (!coverage.is_whole()).then_some("Only partly checked"),
    }
}
