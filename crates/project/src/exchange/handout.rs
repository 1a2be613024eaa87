//! A timetable on its way to those who go by it.

use kicktable_model::{Problem, Term, Timetable, count};

use super::{Agenda, Audience, TooManyEntries};

/// Of the warnings, so many are repeated on every page and in every event.
const REPEATED_WARNINGS: usize = 5;

/// Every writer of a hand-out takes one, and one cannot be made without its verdict.
pub struct Handout<'a> {
    pub term: &'a Term,
    pub timetable: &'a Timetable,
    warnings: Vec<String>,
}

impl<'a> Handout<'a> {
    pub fn new(problem: &'a Problem, timetable: &'a Timetable) -> Self {
        Self { term: &problem.term, timetable, warnings: problem.verdict(timetable).warnings() }
    }

    /// A headline, and a sentence for each thing that was not checked. A sound timetable has none.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The first warnings as one paragraph, which counts the rest.
    pub fn caution(&self) -> Option<String> {
        let (told, rest) = self.warnings.split_at(self.warnings.len().min(REPEATED_WARNINGS));
        match rest.len() {
            _ if told.is_empty() => None,
            0 => Some(told.join(" ")),
            more => Some(format!("{} Not checked either: {}.", told.join(" "), count(more, "other thing"))),
        }
    }

    /// The agendas that have lectures: of all, or of `only` the one at this position.
    pub fn agendas(&self, audience: Audience, only: Option<u32>) -> Result<Vec<Agenda<'a>>, TooManyEntries> {
        match only {
            Some(position) => Ok(Vec::from_iter(audience.agenda(self.term, self.timetable, position))),
            None => audience.all_agendas(self.term, self.timetable),
        }
    }
}
