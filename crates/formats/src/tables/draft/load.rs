//! How much a course is taught: lectures, hours, credits, "2+2+1" or "3-1-2".

use kicktable_model::limits;
use kicktable_project::reading::{Quoted, parse_count};

use crate::tables::amount::{Unit, amount};
use crate::tables::inquiry::{Guess, Inquiry};
use crate::tables::length::{amounts_near, are_mostly_over, guessed, unit_of_lengths};
use crate::tables::rooms::{LAB, is_lab};
use crate::tables::schema::{Field, LOAD};
use crate::tables::time::Plan;
use crate::tables::view::{Cell, Record};
use crate::tables::words::is_blank;

pub(super) const TUTORIAL: &str = "tutorial";
/// More hours than this are hardly those of one week.
const MOST_HOURS_A_WEEK: f64 = 14.0;
const LONGEST_LAB_MINUTES: u32 = 180;

/// One kind of lecture in a course's week.
pub(super) struct Part {
    pub(super) tag: Option<&'static str>,
    /// In periods.
    pub(super) lengths: Vec<u8>,
}

pub(super) struct Loads<'a> {
    pub(super) plan: &'a Plan,
    /// In all the rows so far.
    pub(super) lectures: usize,
}

impl Loads<'_> {
    /// What the bare numbers of a column count.
    fn unit(&self, cell: Cell, inquiry: &mut Inquiry) -> Option<Unit> {
        let minutes = self.plan.period_minutes();
        if matches!(cell.field, Field::Length | Field::LabLength) {
            return unit_of_lengths(cell, guessed(Unit::Periods, minutes), inquiry);
        }
        let (words, name) = (cell.words(), Quoted(cell.header()));
        let are_over = |limit| are_mostly_over(limit, &amounts_near(cell));
        let offers = [
            (Unit::Periods, "periods", "Periods a week"),
            (Unit::Hours, "hours", "Hours a week"),
            (Unit::HoursATerm, "term", "Hours in the whole semester"),
        ];
        let guess = match cell.field {
            _ if cell.view.is_ours() || cell.column.is_none() && cell.field != Field::Hours => {
                return Some(Unit::Periods);
            }
            _ if words.has("minute min") => return Some(Unit::Minutes),
            Field::Lectures if words.has("week") || words.is_only("lecture") || !are_over(25.0) => {
                return Some(Unit::Periods);
            }
            _ if words.has("term year") || !words.has("week") && are_over(MOST_HOURS_A_WEEK) => Guess::None,
            Field::Credits => Guess::Risky(Unit::Hours),
            Field::Hours if words.has("week") => Guess::Quiet(Unit::Hours),
            Field::Hours | Field::Pattern => guessed(Unit::Hours, minutes),
            _ if words.has("hour credit") => Guess::Quiet(Unit::Hours),
            _ => Guess::Quiet(Unit::Periods),
        };
        let text = match guess {
            Guess::None => {
                format!("{name} may be for the whole semester, and not for a week. What does it count?")
            }
            _ if cell.field == Field::Credits => {
                format!("No column gives the lectures of a week, but {name} may. What does it count?")
            }
            _ => format!("What does {name} count?"),
        };
        inquiry.choose(cell.place, ("unit", &cell.subject()), text, &offers, guess)
    }

    /// A part of a period counts as a whole one.
    fn periods(&self, cell: Cell, text: &str, inquiry: &mut Inquiry) -> Option<u32> {
        let label = cell.field.label();
        let Some((value, unit)) = amount(text) else {
            let why = parse_count(text).err().unwrap_or("is not a number");
            return inquiry.unreadable(cell.place, format_args!("{label}: {} {why}", Quoted(text)));
        };
        let minutes = f64::from(self.plan.period_minutes());
        let periods = match unit.or_else(|| self.unit(cell, inquiry))? {
            Unit::Periods if value.fract() > 0.0 => {
                return inquiry
                    .unreadable(cell.place, format_args!("{label}: {} is not a whole number", Quoted(text)));
            }
            Unit::Periods => value,
            Unit::Hours => value * 60.0 / minutes,
            Unit::Minutes => value / minutes,
            Unit::HoursATerm => {
                let weeks = inquiry.request(
                    cell.place,
                    ("term", "weeks"),
                    "How many weeks of teaching has the semester?",
                    Guess::Risky("15"),
                )?;
                let number = parse_count(&weeks).ok().filter(|&weeks| weeks > 0);
                value * 60.0
                    / minutes
                    / f64::from(number.or_else(|| {
                        inquiry
                            .refuse(cell.place, format_args!("{} is not a number of weeks", Quoted(&weeks)))
                    })?)
            }
        };
        if periods.fract() > 1e-6 {
            let text = format_args!(
                "{} of {} is no whole number of periods of {minutes} minutes. How are such figures rounded?",
                Quoted(text),
                Quoted(cell.header())
            );
            let offers = [(true, "up", "Up"), (false, "down", "Down, to one period at least")];
            let is_up =
                inquiry.choose(cell.place, ("round", &cell.subject()), text, &offers, Guess::Told(true))?;
            return Some(if is_up { periods.ceil() } else { periods.floor().max(1.0) } as u32);
        }
        Some(periods as u32)
    }

    fn length(&self, cell: Cell, periods: u32, inquiry: &mut Inquiry) -> Option<u8> {
        let day = self.plan.week.periods.len();
        let complaint = format_args!("a lecture of {periods} periods does not fit in a day of {day}");
        (1..=day as u32)
            .contains(&periods)
            .then_some(periods as u8)
            .or_else(|| inquiry.unreadable(cell.place, complaint))
    }

    /// So many periods in lectures of one length, with a shorter one for what is left.
    fn cut(&mut self, cell: Cell, periods: u32, length: u8, inquiry: &mut Inquiry) -> Option<Vec<u8>> {
        let count = periods.div_ceil(length.into());
        self.lectures = self.lectures.saturating_add(count as usize);
        inquiry.within(cell.place, "lectures", self.lectures, limits::LECTURES)?;
        Some((0..count).map(|done| (periods - done * u32::from(length)).min(length.into()) as u8).collect())
    }

    /// Lab hours are taught in one go, or in two if that would take too long.
    fn lab_length(&self, cell: Cell, periods: u32, inquiry: &mut Inquiry) -> Option<u8> {
        let longest = (LONGEST_LAB_MINUTES / u32::from(self.plan.period_minutes()))
            .clamp(1, self.plan.week.periods.len() as u32);
        let offers =
            [(true, "together", "In one go, of up to three hours"), (false, "apart", "A period at a time")];
        let text = format_args!("How are the labs in {} held?", Quoted(cell.header()));
        let guess = if cell.words().has("lecture number") || cell.header().eq_ignore_ascii_case("labs") {
            Guess::Quiet(false)
        } else {
            Guess::Told(true)
        };
        let is_together =
            periods > 1 && inquiry.choose(cell.place, ("labs", &cell.subject()), text, &offers, guess)?;
        Some(if is_together { periods.div_ceil(periods.div_ceil(longest)) as u8 } else { 1 })
    }

    fn part(
        &mut self,
        cell: Cell,
        text: &str,
        is_lab: bool,
        length: Option<u8>,
        inquiry: &mut Inquiry,
    ) -> Option<Vec<u8>> {
        let counts_lectures = cell.field == Field::Lectures && !cell.words().has("period")
            || cell.words().has("lecture number") && !cell.words().has("hour");
        if let Some((count, each)) =
            text.split_once(['x', '×']).and_then(|(count, each)| Some((parse_count(count).ok()?, each)))
        {
            let length = self.length(cell, self.periods(cell, each.trim(), inquiry)?, inquiry)?;
            self.cut(cell, count.saturating_mul(length.into()), length, inquiry)
        } else if text.trim_start_matches('+').contains('+') && !text.contains(['E', 'e']) {
            let lengths: Option<Vec<u8>> = text
                .split('+')
                .map(|one| self.length(cell, self.periods(cell, one.trim(), inquiry)?, inquiry))
                .collect();
            self.cut(cell, lengths.as_ref()?.len() as u32, 1, inquiry).and(lengths)
        } else if let Some(length) = length.filter(|_| counts_lectures) {
            let count = self.periods(cell, text, inquiry)?;
            self.cut(cell, count.saturating_mul(length.into()), length, inquiry)
        } else {
            let periods = if is_blank(text) { 0 } else { self.periods(cell, text, inquiry)? };
            let length = length.or_else(|| {
                if is_lab && cell.field != Field::Lectures {
                    self.lab_length(cell, periods, inquiry)
                } else {
                    Some(1)
                }
            })?;
            self.cut(cell, periods, length, inquiry)
        }
    }

    /// Nothing if the row does not say, and no parts after an error. `lengths` are the rows that may
    /// give a lecture's length, the nearest first.
    pub(super) fn of_row<'a>(
        &mut self,
        record: Record<'a>,
        lengths: &[Record],
        is_all_lab: bool,
        inquiry: &mut Inquiry,
    ) -> Option<Vec<Part>> {
        let says = |field| Some(record.cell(field)).filter(|cell| !cell.text.is_empty());
        let mut length = |field| {
            let cell = lengths.iter().find_map(|record| record.said(&[field]))?;
            let periods = self.periods(cell, cell.text, inquiry).filter(|&periods| periods > 0)?;
            Some((cell, self.length(cell, periods, inquiry)?))
        };
        let (any, of_labs) = (length(Field::Length), length(Field::LabLength));
        let lab_length = of_labs.or(any).map(|(_, length)| length);
        let length = if is_all_lab { lab_length } else { any.map(|(_, length)| length) };
        if LOAD.into_iter().all(|field| says(field).is_none()) {
            let (cell, length) =
                any.filter(|_| !record.view.has_any(&LOAD) && record.said(&[Field::Length]).is_some())?;
            let offers = [
                (true, "once", "One lecture of that length"),
                (false, "periods", "So many periods a week, one at a time"),
            ];
            let text =
                format_args!("No column gives the lectures of a week. What is {}?", Quoted(cell.header()));
            let is_once =
                inquiry.choose(cell.place, ("length", &cell.subject()), text, &offers, Guess::Risky(true))
                    != Some(false);
            return Some(Vec::from_iter(
                self.cut(cell, length.into(), if is_once { length } else { 1 }, inquiry)
                    .map(|lengths| Part { tag: None, lengths }),
            ));
        }
        let theory = [Field::Lectures, Field::Hours, Field::Credits].into_iter().find_map(says);
        let mut cells =
            [(None, theory), (Some(TUTORIAL), says(Field::Tutorials)), (Some(LAB), says(Field::Labs))]
                .map(|(tag, cell)| (tag, cell.map(|cell| (cell, cell.text))));
        let is_pattern = |cell: &Cell| cell.text.split(['-', '/', ':', '–']).count() > 2;
        let in_brackets =
            |cell: Cell<'a>| cell.text.split_once('(')?.1.strip_suffix(')')?.split_once(['+', '-', ',']);
        if let Some((cell, (lectures, labs))) = theory.and_then(|cell| Some((cell, in_brackets(cell)?))) {
            // "3(2+1)" is the credits, and then those of theory and of labs.
            (cells[0].1, cells[2].1) = (Some((cell, lectures.trim())), Some((cell, labs.trim())));
        } else if let Some(cell) =
            says(Field::Pattern).filter(|cell| !is_blank(cell.text)).or(theory.filter(is_pattern))
        {
            let mut texts = cell.text.split(['-', '/', ':', '–', ',']).map(str::trim);
            if texts.clone().count() < 3 {
                inquiry.complain(
                    cell.place,
                    format_args!(
                        "{} is not hours of lectures, tutorials and labs such as 3-1-2",
                        Quoted(cell.text)
                    ),
                );
                return Some(Vec::new());
            }
            cells.iter_mut().for_each(|(_, given)| {
                *given = texts.next().map(|text| (Cell { field: Field::Pattern, ..cell }, text))
            });
        } else if let (Some(count), Some(hours), None) = (says(Field::Lectures), says(Field::Hours), length) {
            // Five hours in two lectures make one of three hours and one of two.
            let is_alone = cells[1..].iter().all(|(_, cell)| cell.is_none());
            if let Some(count) = parse_count(count.text).ok().filter(|&count| count > 0 && is_alone) {
                let periods = self.periods(hours, hours.text, inquiry).unwrap_or(count).max(count);
                let lengths = self
                    .length(hours, periods.div_ceil(count), inquiry)
                    .and_then(|_| self.cut(hours, count, 1, inquiry));
                let shared = lengths
                    .map(|_| (0..count).map(|done| ((periods + count - 1 - done) / count) as u8).collect());
                return Some(Vec::from_iter(shared.map(|lengths| Part { tag: None, lengths })));
            }
        }
        let mut parts = Vec::new();
        for (tag, (cell, text)) in cells.into_iter().filter_map(|(tag, given)| Some((tag, given?))) {
            let (is_lab, length) = match tag {
                Some(tag) if is_lab(tag) => (true, lab_length),
                Some(_) => (false, None),
                None => (is_all_lab, length),
            };
            parts.extend(self.part(cell, text, is_lab, length, inquiry).map(|lengths| Part { tag, lengths }));
        }
        if parts.iter().any(|part| !part.lengths.is_empty()) {
            parts.retain(|part| !part.lengths.is_empty());
        } else {
            parts = vec![Part { tag: None, lengths: Vec::new() }];
        }
        Some(parts)
    }
}
