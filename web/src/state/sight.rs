//! What the user is looking at in the Solve view. It starts afresh with each instance.

use kicktable_term::{Booking, CurriculumId, RoomId, Schedule, TeacherId};

/// Whose timetable is on show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Focus {
    #[default]
    Overview,
    Curriculum(CurriculumId),
    Room(RoomId),
    Teacher(TeacherId),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Panel {
    #[default]
    Search,
    Problems,
    Lecture,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Sight {
    pub(crate) focus: Focus,
    pub(crate) panel: Panel,
    /// During a run, whether the grid shows the best timetable and not the current one.
    pub(crate) best: bool,
    /// The lecture whose moves are shown.
    pub(crate) selected: Option<Booking>,
    /// Whether a lecture that moves into a taken room leaves the one there in place.
    pub(crate) alone: bool,
    pub(crate) highlighted: Schedule,
}

impl Sight {
    /// The same view, with no lecture singled out.
    pub(crate) fn cleared(&self) -> Self {
        let panel =
            if self.selected.is_some() && self.panel == Panel::Lecture { Panel::Search } else { self.panel };
        Self { selected: None, highlighted: Schedule::default(), panel, ..*self }
    }
}
