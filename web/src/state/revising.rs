//! Turns a change to the data into a checked step that can be undone.

use kicktable_term::{Booking, Data, Revision, Schedule};

use super::{Action, Dispatch, Document, Notice};
use crate::ui::{Tone, format};

impl Dispatch {
    /// `change` may refuse, and say why.
    pub(crate) fn revise(
        &self,
        document: &Document,
        change: impl FnOnce(&mut Revision) -> Result<(), String>,
    ) {
        let brief = document.brief();
        let mut revision = Revision::new(&brief, document.timetable.as_deref());
        let revised = match change(&mut revision).and_then(|()| revision.finish()) {
            Ok(revised) if revised.brief == brief => return,
            Ok(revised) => revised,
            Err(reason) => return self.refuse(&reason),
        };
        let lifted = brief.pins.bookings().len().saturating_sub(revised.brief.pins.bookings().len());
        if lifted > 0 {
            self.notify(Notice::new(
                Tone::Info,
                format!("This change lifted {}.", format::count(lifted, "pin")),
            ));
        }
        if revised.rehoused > 0 {
            let lectures = format::count(revised.rehoused, "lecture");
            self.notify(Notice::new(
                Tone::Info,
                format!("This change gave {lectures} another room at the same time."),
            ));
        }
        self.send(Action::Edit(Box::new(revised)));
    }

    pub(crate) fn refuse(&self, reason: &str) {
        self.notify(Notice::new(Tone::Error, format!("Nothing was changed: {reason}.")));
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
