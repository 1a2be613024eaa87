//! What the user is looking at in the Solve view. It starts afresh with each instance.

use kicktable_model::{CurriculumId, Instance, Lecture, RoomId, TeacherId, Timetable};

/// Whose timetable is on show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Focus {
    #[default]
    Overview,
    Curriculum(CurriculumId),
    Room(RoomId),
    Teacher(TeacherId),
}

impl Focus {
    pub(crate) fn shows(self, instance: &Instance, lecture: Lecture) -> bool {
        match self {
            Self::Overview => true,
            Self::Curriculum(curriculum) => instance[curriculum].courses.contains(&lecture.course),
            Self::Room(room) => lecture.room == room,
            Self::Teacher(teacher) => instance[lecture.course].teacher == Some(teacher),
        }
    }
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
    pub(crate) selected: Option<Lecture>,
    /// Whether a lecture that moves into a taken room leaves the one there in place.
    pub(crate) alone: bool,
    pub(crate) highlighted: Timetable,
}

impl Sight {
    /// The same view, with no lecture singled out.
    pub(crate) fn cleared(&self) -> Self {
        let panel =
            if self.selected.is_some() && self.panel == Panel::Lecture { Panel::Search } else { self.panel };
        Self { selected: None, highlighted: Timetable::default(), panel, ..*self }
    }
}
