//! The rules that people ask for most, each filled in as a start.

use kicktable_model::rules::{
    AtOnce, AtTimes, Block, Changes, Common, DaysAWeek, DaysApart, Gaps, InARow, InRooms, Ordered, Per,
    PeriodsADay, RoomCount, Rooms, Same,
};
use kicktable_model::{Bounds, Demand, Filter, Lectures, People, Rule, Strength, Term, Times};
use yew::prelude::*;

use crate::data::editor::Editor;
use crate::ui::{Menu, MenuItem};

pub(super) const USUAL_WEIGHT: u32 = 3;
const NOON: u16 = 12 * 60;

type Start = (&'static str, fn(&Term) -> Demand);

const GROUPS: [(&str, &[Start]); 3] = [
    (
        "A bearable week",
        &[
            ("At most so many periods a day", |_| {
                PeriodsADay {
                    people: People::EveryTeacher,
                    bounds: Bounds::at_most(6),
                    tag: None,
                    times: None,
                }
                .into()
            }),
            ("A day off", |term| {
                let bounds = Bounds::at_most(term.week.days.len().max(2) as u32 - 1);
                DaysAWeek { people: People::EveryTeacher, bounds, tag: None, times: None }.into()
            }),
            ("A free period for lunch", |term| {
                PeriodsADay {
                    people: People::EveryCurriculum,
                    bounds: Bounds::at_most(1),
                    tag: None,
                    times: Some(midday(term)),
                }
                .into()
            }),
            ("Few free periods between lectures", |_| {
                Gaps { people: People::EveryCurriculum, most: 1, per: Per::Day }.into()
            }),
            ("Not too many periods in a row", |_| {
                InARow { people: People::EveryTeacher, most: 4, tag: None }.into()
            }),
        ],
    ),
    (
        "When lectures meet",
        &[
            ("Only at certain times", |_| {
                AtTimes { lectures: all(), times: Times::default(), only_start: false }.into()
            }),
            ("On different days", |_| DaysApart { lectures: all(), bounds: Bounds::at_least(1) }.into()),
            ("Some before others", |_| Ordered { lectures: all(), then: all(), if_same_day: false }.into()),
            ("Back to back", |_| Block { lectures: Lectures::Listed(Vec::new()), in_order: false }.into()),
            ("At the same time", |_| {
                Same { lectures: Lectures::Listed(Vec::new()), what: Common::Start }.into()
            }),
            ("Never at the same time", |_| {
                AtOnce { lectures: Lectures::Listed(Vec::new()), bounds: Bounds::at_most(1), times: None }
                    .into()
            }),
        ],
    ),
    (
        "Rooms",
        &[
            ("Only in certain rooms", |_| {
                InRooms { lectures: all(), rooms: Rooms::Listed(Vec::new()), or_none: false }.into()
            }),
            ("Always in the same room", |_| RoomCount { lectures: all(), most: 1 }.into()),
            ("Few changes of building", |_| {
                Changes {
                    people: People::EveryCurriculum,
                    of_building: true,
                    most: 1,
                    per: Per::Day,
                    within: None,
                }
                .into()
            }),
        ],
    ),
];

/// The user narrows it down. A course that was filled in unasked would be overlooked.
fn all() -> Lectures {
    Lectures::Matching(Filter::default())
}

/// The first two periods from noon on, or else from the middle of the day.
fn midday(Term { week, .. }: &Term) -> Times {
    let from_noon = week.periods.iter().position(|period| period.start.is_some_and(|start| start.0 >= NOON));
    let first = from_noon.unwrap_or((week.periods.len() - 1) / 2);
    week.slots().filter(|slot| (first..first + 2).contains(&slot.period.into())).collect()
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) editor: Editor,
    pub(super) onpick: Callback<Rule>,
}

#[component]
pub(super) fn RuleMenu(Props { editor, onpick }: &Props) -> Html {
    let pick = |start: fn(&Term) -> Demand| {
        let term = editor.term.clone();
        onpick.reform(move |_| Rule { demand: start(&term), strength: Strength::Must })
    };
    html! {
        <Menu label="Add rule" class="from-left rule-menu">
            for (heading, starts) in GROUPS {
                <p class="eyebrow">{heading}</p>
                for &(label, start) in starts {
                    <MenuItem {label} onclick={pick(start)} />
                }
            }
            <hr />
            <MenuItem label="Another kind…" help="Choose among all kinds in the form" onclick={pick(GROUPS[0].1[0].1)} />
        </Menu>
    }
}
