//! Which term's rows are read, where tables hold several.

use std::collections::BTreeSet;

use kicktable_model::listed;
use kicktable_project::reading::Quoted;

use super::inquiry::{Guess, Inquiry};
use super::lists::ranged;
use super::schema::{Field, GROUP, Table};
use super::view::{Record, View};
use super::words::{Words, is_blank, means, split_words};

const MOST_OFFERED: usize = 24;

/// Which values of the column Term count.
#[derive(Clone, PartialEq)]
enum Wanted {
    All,
    /// Those whose number leaves this when it is halved.
    Parity(u32),
    Only(String),
}

pub(super) struct Terms {
    wanted: Wanted,
    /// Whether they are numbered semesters, each with students of its own.
    are_levels: bool,
}

/// The 3 in "3", "Sem 3", "3rd" or "III".
fn level(text: &str) -> Option<u32> {
    let roman = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"]
        .iter()
        .position(|one| text.rsplit([' ', '-']).next() == Some(one));
    let number = text.trim_matches(|c: char| !c.is_ascii_digit()).parse().ok().filter(|_| !is_season(text));
    number.or(roman.map(|position| position as u32 + 1)).filter(|&number| number < 20)
}

fn is_season(text: &str) -> bool {
    split_words(text).iter().any(|word| means(word, "season"))
}

/// A sheet that is called "Courses autumn" has no column for its term.
fn term_of<'a>(record: Record<'a>) -> &'a str {
    let in_title = || split_words(&record.view.name).into_iter().find(|word| means(word, "season"));
    record
        .said(&[Field::Term])
        .map(|cell| cell.text)
        .or_else(|| in_title().filter(|_| !record.view.has(Field::Term)))
        .unwrap_or_default()
}

impl Terms {
    pub(super) fn all() -> Self {
        Self { wanted: Wanted::All, are_levels: true }
    }
    pub(super) fn read(views: &[View], inquiry: &mut Inquiry) -> Option<Self> {
        let teaching = || {
            views.iter().filter(|view| {
                [Table::Courses, Table::Teaching, Table::Timetable].into_iter().any(|table| view.is(table))
            })
        };
        let texts = BTreeSet::from_iter(
            teaching()
                .flat_map(View::records)
                .map(term_of)
                .filter(|text| !is_blank(text) && !means(text, "everyone")),
        );
        let levels: Option<BTreeSet<u32>> =
            texts.iter().flat_map(|text| text.split([',', ';', '&', '/'])).map(level).collect();
        let names_groups = teaching()
            .any(|view| view.has_any(&GROUP) && !view.has(Field::Programme) && view.has(Field::Year));
        let mut terms = Self { wanted: Wanted::All, are_levels: levels.is_some() && !names_groups };
        let Some(view) = teaching()
            .find(|view| view.records().any(|record| !term_of(record).is_empty()))
            .filter(|_| texts.len() > 1)
        else {
            return Some(terms);
        };
        let mut offers = vec![(Wanted::All, "all", "All: they are taught in the same weeks")];
        let guess = match levels {
            Some(levels) if levels.last() > Some(&2) => {
                offers.extend([
                    (Wanted::Parity(1), "odd", "The odd semesters"),
                    (Wanted::Parity(0), "even", "The even semesters"),
                ]);
                let is_mixed = levels.iter().any(|level| levels.contains(&(level + 1)));
                if is_mixed { Guess::Told(Wanted::All) } else { Guess::Quiet(Wanted::All) }
            }
            _ => Guess::None,
        };
        offers
            .extend(texts.iter().take(MOST_OFFERED).map(|&text| (Wanted::Only(text.to_owned()), text, text)));
        let names = Vec::from_iter(texts.iter().take(MOST_OFFERED).map(|text| Quoted(text).to_string()));
        let text = format_args!(
            "The rows are for the terms {}. Which are to be timetabled?",
            listed(names.iter().map(String::as_str))
        );
        let place = view.column(Field::Term).map_or(view.place(), |column| view.place_of(column.number));
        terms.wanted = inquiry.choose(place, ("term", "rows"), text, &offers, guess)?;
        // Two terms that are taught at once may share their students.
        terms.are_levels &= terms.wanted != Wanted::All
            || offers.len() > texts.len() + 1
            || !teaching().any(|view| view.has_any(&GROUP) || view.has(Field::Year));
        Some(terms)
    }

    pub(super) fn includes(&self, record: Record) -> bool {
        let text = if self.wanted == Wanted::All { "" } else { term_of(record) };
        let is_wanted = |text: &str| match &self.wanted {
            Wanted::All => true,
            Wanted::Parity(parity) => level(text).is_none_or(|level| level % 2 == *parity),
            Wanted::Only(wanted) => text.trim().eq_ignore_ascii_case(wanted),
        };
        let is_for_all = is_blank(text) || means(text, "everyone");
        is_for_all
            || is_wanted(text)
            || text.split([',', ';', '&', '/']).any(is_wanted)
            || record.view.is(Table::Curricula) && !self.are_levels
    }

    /// The year of a row's students. A numbered semester stands for it.
    pub(super) fn year_of(&self, record: Record) -> String {
        let year = record.name(&[Field::Year]);
        let is_a_number = |year: &str| {
            year.len() < 5 || Words::of(year).has("year") && year.matches(char::is_numeric).count() == 1
        };
        let year = match (
            ranged(&year),
            level(&year).filter(|_| {
                is_a_number(&year) && !year.ends_with(|c: char| c.is_uppercase() && !"IVX".contains(c))
            }),
        ) {
            _ if is_blank(&year) => String::new(),
            (Some(years), _) => {
                Vec::from_iter(years.iter().filter_map(|year| level(year)).map(|year| year.to_string()))
                    .join(";")
            }
            (_, Some(number)) => number.to_string(),
            _ => year.replace(['/', '&'], if year.starts_with("20") { "/" } else { ";" }),
        };
        match record.said(&[Field::Term]).filter(|_| self.are_levels && !record.view.has(Field::Section)) {
            Some(cell) if year.is_empty() || level(cell.text) > Some(2) => {
                let word = if Words::of(cell.text).has("term") { "" } else { "Semester " };
                let one = |text: &str| {
                    level(text).map_or_else(|| format!("{word}{text}"), |level| format!("Semester {level}"))
                };
                Vec::from_iter(cell.text.split([',', ';', '&', '/']).map(one)).join(";")
            }
            _ => year,
        }
    }
}
