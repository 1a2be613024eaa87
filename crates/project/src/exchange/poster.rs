//! One week as HTML, to be pinned on a wall. The print layout and the web page are made of these.

use kicktable_model::{CourseId, Slot, Week};
use maud::{Markup, html};

use super::{Agenda, Block, Handout};

pub const POSTER_STYLE: &str = include_str!("poster.css");

/// In full-sized type, about what a line holds across all the days, and how many lines a page does.
const LETTERS_ACROSS: usize = 125;
const LINES_DOWN: usize = 31;

/// Steps of the golden angle keep any run of courses far apart.
pub fn hue(course: CourseId) -> u32 {
    (course.0 * 1375 / 10 + 215) % 360
}

pub fn poster(handout: &Handout, agenda: &Agenda) -> String {
    let (term, caution) = (handout.term, handout.caution());
    let (week, days) = (&term.week, agenda.blocks(term));
    let cell = |slot: Slot| match days[usize::from(slot.day)]
        .iter()
        .find(|one| one.periods.contains(&slot.period))
    {
        Some(block) => html! { @if block.periods.start == slot.period { (block_cell(block)) } },
        None => html! { td .poster-closed[week.breaks.contains(slot)] {} },
    };
    let lines = lines(week, &days, caution.as_deref());
    let style = format!("--periods: {}; --lines: {lines}; --days: {}", week.periods.len(), days.len());
    let poster = html! {
        article .poster style=(style) {
            div .poster-head { h3 { (agenda.name) } p { (term.name) } }
            @if let Some(caution) = caution { p .poster-caution { (caution) } }
            table {
                thead { tr { td {} @for day in &week.days { th scope="col" { (day) } } } }
                tbody {
                    @for period in 0..week.periods.len() as u8 {
                        @if let Some(words) = week.break_before(period).filter(|_| !is_spanned(&days, period)) {
                            tr .poster-break { td colspan=(days.len() + 1) { (words) } }
                        }
                        tr {
                            th scope="row" { (week.period_span(period)) }
                            @for day in 0..days.len() as u8 { (cell(Slot { day, period })) }
                        }
                    }
                }
            }
        }
    };
    poster.into_string()
}

/// Whether a lecture runs into the period from the one before, so that no row can come between.
fn is_spanned(days: &[Vec<Block>], period: u8) -> bool {
    days.iter().flatten().any(|block| block.periods.start < period && period < block.periods.end)
}

fn block_cell(Block { periods, entries }: &Block) -> Markup {
    html! {
        td .poster-block rowspan=(periods.len()) {
            div {
                @for entry in entries {
                    p style={ "--hue: " (hue(entry.course)) } { strong { (entry.title) } (entry.details) }
                }
            }
        }
    }
}

/// An estimate of the lines of type from top to bottom, by which the style sheet makes it fit a page.
fn lines(week: &Week, days: &[Vec<Block>], caution: Option<&str>) -> usize {
    let at_full_size = lines_of_width(week, days, caution, LETTERS_ACROSS);
    // Smaller type also wraps less.
    let fits =
        |&lines: &usize| lines_of_width(week, days, caution, LETTERS_ACROSS * lines / LINES_DOWN) <= lines;
    (LINES_DOWN..at_full_size.min(3 * LINES_DOWN)).step_by(2).find(fits).unwrap_or(at_full_size)
}

fn lines_of_width(week: &Week, days: &[Vec<Block>], caution: Option<&str>, across: usize) -> usize {
    let letters = (across / days.len()).max(1);
    let mut by_period = vec![2; week.periods.len()];
    for Block { periods, entries } in days.iter().flatten() {
        let wrapped = |text: &String| text.chars().count().div_ceil(letters);
        let needed: usize =
            entries.iter().map(|entry| wrapped(&entry.title) + wrapped(&entry.details) + 1).sum();
        for period in periods.clone().map(usize::from) {
            by_period[period] = needed.div_ceil(periods.len()).max(by_period[period]);
        }
    }
    let above = caution.map_or(0, |text| text.chars().count().div_ceil(across) + 2);
    above + by_period.iter().sum::<usize>() + week.after_breaks().count_ones() as usize
}
