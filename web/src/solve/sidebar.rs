//! The settings at the side of the Solve view.

use kicktable_model::Statistics;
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
            <section class="stack" aria-label="Instance">
                <InstanceStatistics />
                <crate::files::Invitation />
            </section>
            <Section title="Budget"><BudgetForm /></Section>
            <Section title="Strategy"><StrategyForm /></Section>
            <Section title="Rules"><RulesForm /></Section>
        </aside>
    }
}

#[derive(PartialEq, Properties)]
struct SectionProps {
    title: &'static str,
    children: Html,
}

#[component]
fn Section(props: &SectionProps) -> Html {
    html! {
        <section class="stack">
            <h2 class="eyebrow">{props.title}</h2>
            {props.children.clone()}
        </section>
    }
}

#[component]
fn InstanceStatistics() -> Html {
    let document = use_document();
    let inputs = (document.instance.clone(), document.rules.teachers_clash);
    let statistics = use_memo(inputs, |(instance, teachers_clash)| Statistics::of(instance, *teachers_clash));
    let count = |amount: usize| format::number(amount as f64);
    let percent = |share: f64| format!("{:.1}%", share * 100.0);
    let figures = [
        ("Courses", count(statistics.courses), None),
        ("Lectures", count(statistics.lectures), None),
        ("Curricula", count(statistics.curricula), Some("Groups of courses that share students")),
        ("Rooms", count(statistics.rooms), None),
        ("Periods", count(statistics.periods), Some("In the whole week")),
        ("Conflicts", percent(statistics.conflict_density), Some("The density of the conflict matrix")),
        (
            "Occupancy",
            percent(statistics.occupancy),
            Some("The share of rooms and periods that lectures fill"),
        ),
    ];
    html! {
        <>
            <h2 class="truncate">{document.title()}</h2>
            <dl class="figures statistics" data-testid="statistics">
                for (name, figure, title) in figures {
                    <div {title}><dt>{name}</dt><dd>{figure}</dd></div>
                }
            </dl>
        </>
    }
}
