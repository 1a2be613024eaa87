//! The settings at the side of the Solve view.

use kicktable_model::{Problem, Statistics};
use yew::prelude::*;

use super::budget::BudgetForm;
use super::strategy::StrategyForm;
use crate::forms::RulesForm;
use crate::state::use_document;
use crate::ui::format;

#[component]
pub(super) fn Sidebar() -> Html {
    html! {
        <aside class="sidebar" aria-label="Settings">
            <StrategyForm />
            <section class="stack" aria-label="Budget"><BudgetForm /></section>
            <section class="stack titled-form" aria-label="Rules">
                <h2 class="eyebrow">{"Rules"}</h2>
                <RulesForm />
            </section>
            <section class="stack" aria-label="Instance">
                <InstanceStatistics />
                <crate::files::Invitation />
            </section>
        </aside>
    }
}

#[component]
fn InstanceStatistics() -> Html {
    let document = use_document();
    let figures = use_memo(document.problem().clone(), figures);
    html! {
        <>
            <h2 class="visually-hidden">{document.title()}</h2>
            <dl class="figures statistics" data-testid="statistics">
                for (name, figure, title) in figures.iter().cloned() {
                    <div {title}><dt>{name}</dt><dd>{figure}</dd></div>
                }
            </dl>
        </>
    }
}

/// Each with its name, and perhaps a line of help.
fn figures(problem: &Problem) -> Vec<(&'static str, String, Option<&'static str>)> {
    let term = &problem.term;
    let count = |amount: usize| format::number(amount as f64);
    let percent = |share: f64| format!("{:.1}%", share * 100.0);
    let mut figures = vec![
        ("Courses", count(term.courses.len()), None),
        ("Lectures", count(term.lectures.len()), None),
        ("Curricula", count(term.curricula.len()), Some("Groups of courses that share students")),
        ("Rooms", count(term.rooms.len()), None),
        ("Periods", count(term.week.slots().count()), Some("In the whole week")),
    ];
    // Density and occupancy say how hard a term is only while it has no rules.
    figures.extend(match term.rules.is_empty().then(|| Statistics::of(problem)) {
        Some(Statistics { conflict_density, occupancy, .. }) => [
            (
                "Density",
                percent(conflict_density),
                Some("Of the conflict matrix: the share of pairs that may not meet at once"),
            ),
            ("Occupancy", percent(occupancy), Some("The share of rooms and periods that lectures fill")),
        ],
        None => [
            ("Teachers", count(term.teachers.len()), None),
            ("Rules", count(term.rules.len()), Some("Data lists them")),
        ],
    });
    figures
}
