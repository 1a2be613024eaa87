//! Checks a change to the data, and says what else it has done.

use std::collections::BTreeSet;
use std::fmt::Display;

use kicktable_term::rules::{InRooms, Rooms};
use kicktable_term::{Booking, Brief, Data, Demand, Edit, List, Revised, Revision, Schedule, Term};

use super::{Dispatch, Document, Notice};
use crate::ui::{Tone, format};

const LACKING_BOOKINGS: &str =
    "others' bookings at the times that were added to the week after their file was read";
const MOST_RULES_TOLD: usize = 5;

impl Document {
    /// The error says why the edit cannot be made.
    pub(super) fn revised(&self, edit: Edit) -> Result<(Revised, Vec<Notice>), String> {
        if let Edit::Weights(weights) = edit {
            let brief = Brief { weights, ..self.brief() };
            brief.validate()?;
            return Ok((
                Revised { brief, timetable: self.timetable.as_deref().cloned(), rehoused: 0 },
                Vec::new(),
            ));
        }
        let mut revision = Revision::new(&self.brief(), self.timetable.as_deref());
        let before = revision.term.clone();
        revision.apply(edit.clone())?;
        let lacking = LACKING_BOOKINGS.to_owned();
        let is_longer = revision.term.week.slots().count() > before.week.slots().count();
        if is_longer && self.has_bookings() && !before.not_applied.contains(&lacking) {
            revision.term.not_applied.push(lacking);
        }
        let mut notices = Vec::from_iter(match edit {
            Edit::Remove(..) | Edit::RemoveLecture(_) | Edit::RemovePeriod(_) | Edit::LectureCount(..) => {
                narrowed_rules(&before, &revision.term)
            }
            Edit::Add(List::Rooms, _) => lists_of_rooms(&before),
            _ => None,
        });
        let revised = revision.finish()?;
        let lifted = self.pins.bookings().len().saturating_sub(revised.brief.pins.bookings().len());
        let sentences = [
            (lifted > 0).then(|| format!("This change lifted {}.", format::count(lifted, "pin"))),
            (revised.rehoused > 0).then(|| {
                format!(
                    "This change gave {} another room at the same time.",
                    format::count(revised.rehoused, "lecture")
                )
            }),
        ];
        notices.extend(sentences.into_iter().flatten().map(|sentence| Notice::new(Tone::Info, sentence)));
        Ok((revised, notices))
    }
}

fn narrowed_rules(before: &Term, after: &Term) -> Option<Notice> {
    let clauses = |term: &Term| Vec::from_iter(term.rules.iter().map(|rule| rule.clause(term)));
    let kept = BTreeSet::from_iter(clauses(after));
    let touched = Vec::from_iter(clauses(before).into_iter().filter(|clause| !kept.contains(clause)));
    let message =
        format!("That changed or took away {}. Undo brings all back.", format::count(touched.len(), "rule"));
    (!touched.is_empty()).then(|| {
        Notice::new(Tone::Info, message).with_details(touched.into_iter().take(MOST_RULES_TOLD).collect())
    })
}

fn lists_of_rooms(term: &Term) -> Option<Notice> {
    let lists = term
        .rules
        .iter()
        .any(|rule| matches!(rule.demand, Demand::InRooms(InRooms { rooms: Rooms::Listed(_), .. })));
    lists.then(|| {
        Notice::new(
            Tone::Info,
            "Some rules list their rooms. In the new room's details, tick those that may use it.",
        )
    })
}

pub(super) fn refusal(reason: impl Display) -> Notice {
    Notice::new(Tone::Error, format!("Nothing was changed: {reason}."))
}

impl Dispatch {
    pub(crate) fn refuse(&self, reason: impl Display) {
        self.notify(refusal(reason));
    }
}

pub(crate) fn are_pinned(pins: &Schedule, lectures: &[Booking]) -> bool {
    !lectures.is_empty() && lectures.iter().all(|&lecture| pins.holds(lecture))
}

/// The pins with these lectures among them, or without them if they all are pinned.
pub(crate) fn toggled_pins(term: &Data, pins: &Schedule, lectures: &[Booking]) -> Schedule {
    let (chosen, pinned) = (Schedule::from_iter(lectures.iter().copied()), pins.bookings().iter().copied());
    if are_pinned(pins, lectures) {
        return pinned.filter(|pin| chosen.at(pin.lecture, pin.start).is_none()).collect();
    }
    // A lecture of a real term has one pin at most, and a place that it does not fit cannot be one.
    let fits = |lecture: &&Booking| term.can_pin(**lecture);
    let others = pinned.filter(|pin| !term.is_real() || chosen.get(pin.lecture).is_none());
    lectures.iter().filter(fits).copied().chain(others).collect()
}
