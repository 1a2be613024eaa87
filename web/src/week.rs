//! Lays out the week of one curriculum, teacher or room on a grid whose rows grow with their text.

use std::ops::Range;

use kicktable_model::{Placement, Slot, Term, Timetable};
use kicktable_project::{Audience, hue};
use yew::prelude::*;

use crate::state::Focus;
use crate::ui::columns::side_by_side;

/// A column is as wide as its longest word, within these limits.
const FEWEST_LETTERS: usize = 7;
const MOST_LETTERS: usize = 16;

fn longest_word(text: &str) -> usize {
    let lengths = text.split(|letter: char| !letter.is_alphanumeric()).map(|word| word.chars().count());
    lengths.max().unwrap_or_default().clamp(FEWEST_LETTERS, MOST_LETTERS)
}

pub(crate) struct Block {
    pub(crate) placement: Placement,
    title: String,
    details: String,
    pub(crate) style: String,
}

pub(crate) struct WeekLayout {
    pub(crate) blocks: Vec<Block>,
    /// For the element of class `sheet-of-week` that holds all the rest.
    pub(crate) style: String,
    /// By period, its line in the grid.
    rows: Vec<usize>,
    focus: Focus,
}

impl Block {
    pub(crate) fn words(&self) -> Html {
        html! { <><strong>{&self.title}</strong><span>{&self.details}</span></> }
    }
}

impl WeekLayout {
    pub(crate) fn new(term: &Term, timetable: &Timetable, (audience, position): (Audience, u32)) -> Self {
        let (mut rows, mut heights) = (Vec::new(), vec!["max-content"]);
        for period in 0..term.week.periods.len() as u8 {
            heights.extend(term.week.break_before(period).map(|_| "max-content"));
            heights.push("auto");
            rows.push(heights.len());
        }
        let focus = audience.owner(position).into();
        let mut layout = Self { blocks: Vec::new(), style: String::new(), rows, focus };
        // By day, how many lectures stand side by side, and how many letters they need across.
        let mut widths = Vec::from_iter(term.week.days.iter().map(|name| (1, longest_word(name))));
        if let Some(agenda) = audience.agenda(term, timetable, position) {
            for day in agenda.placements.chunk_by(|a, b| a.start().day == b.start().day) {
                let spans = Vec::from_iter(day.iter().map(|placement| placement.periods(term)));
                for (&placement, column) in day.iter().zip(side_by_side(&spans)) {
                    let style = format!(
                        "{}; --hue: {}; --lane: {}; --lanes: {}",
                        layout.area(placement.start().day, placement.periods(term)),
                        hue(term[placement.lecture].course),
                        column.position,
                        column.of
                    );
                    let (title, details) =
                        (term.title_of(placement.lecture), agenda.details(placement, None, term));
                    let (lanes, letters) = &mut widths[usize::from(placement.start().day)];
                    (*lanes, *letters) =
                        (column.of.max(*lanes), (column.of * longest_word(&title)).max(*letters));
                    layout.blocks.push(Block { placement, title, details, style });
                }
            }
        }
        let widths = widths.iter().map(|(lanes, letters)| {
            format!(" minmax(calc({letters} * var(--letter) + {lanes}rem), {}fr)", lanes + 1)
        });
        layout.style =
            format!("grid-template: {} / max-content{}", heights.join(" "), String::from_iter(widths));
        layout
    }

    pub(crate) fn area(&self, day: u8, periods: Range<u8>) -> String {
        let (first, last) = (self.rows[usize::from(periods.start)], self.rows[usize::from(periods.end - 1)]);
        format!("grid-area: {first} / {} / {} / span 1", day + 2, last + 1)
    }

    /// The headings, the breaks and the empty cells. Each cell tells its time, for whoever finds it under a pointer.
    pub(crate) fn frame(&self, term: &Term) -> Html {
        let week = &term.week;
        let cell = |slot @ Slot { day, period }: Slot| {
            html! {
                <div class={classes!("cell-of-week", self.focus.is_closed(term, slot).then_some("closed"))}
                    style={self.area(day, period..period + 1)} data-day={day.to_string()} data-period={period.to_string()} />
            }
        };
        html! {
            <>
                <div class="corner-of-week" />
                for (day, column) in week.days.iter().zip(2..) {
                    <div class="day-of-week" style={format!("grid-column: {column}")}>{day}</div>
                }
                for (row, period) in self.rows.iter().zip(0..) {
                    if let Some(words) = week.break_before(period) {
                        <div class="break-of-week" style={format!("grid-row: {}", row - 1)}><span>{words}</span></div>
                    }
                    <div class="time-of-week" style={format!("grid-row: {row}")}>{week.period_name(period)}</div>
                }
                {for week.slots().map(cell)}
            </>
        }
    }
}
