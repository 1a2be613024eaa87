//! What is on show, apart from the document and the run.

use std::rc::Rc;

use kicktable_link::LessonLink;

use super::Notice;

/// Holds `TIMETABLE` while that is where the user works.
const HOME_KEY: &str = "kicktable-home";
const TIMETABLE: &str = "timetable";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum View {
    Timetable,
    Data,
    #[default]
    Solve,
    Compare,
    Learn,
}

/// A tab of the Data view.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Table {
    #[default]
    Courses,
    Lectures,
    Teachers,
    Rooms,
    Curricula,
    Kinds,
    Rules,
    Week,
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Screen {
    pub(crate) view: View,
    /// Timetable or Solve, whichever was on show last. Results are shown there.
    pub(crate) home: View,
    pub(crate) table: Table,
    pub(crate) lesson: Rc<LessonLink>,
    /// Until a newcomer has run or opened anything.
    pub(crate) is_welcoming: bool,
    pub(crate) presenting: bool,
    pub(crate) notices: Vec<Rc<Notice>>,
    pub(crate) can_undo: bool,
    pub(crate) can_redo: bool,
}

impl Screen {
    pub(super) fn learn(&mut self, link: LessonLink) {
        let formula = link.formula.or_else(|| self.lesson.formula.clone());
        (self.view, self.lesson) = (View::Learn, Rc::new(LessonLink { formula, ..link }));
    }

    pub(super) fn show(&mut self, view: View) {
        self.view = view;
        if matches!(view, View::Timetable | View::Solve) {
            self.home = view;
        }
    }
}

fn storage() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok()?
}

pub(super) fn remembered_home() -> View {
    let word = storage().and_then(|storage| storage.get_item(HOME_KEY).ok()?);
    if word.as_deref() == Some(TIMETABLE) { View::Timetable } else { View::Solve }
}

/// Where this fails, the next visit opens on Solve.
pub(super) fn remember_home(home: View) {
    storage().and_then(|storage| match home {
        View::Timetable => storage.set_item(HOME_KEY, TIMETABLE).ok(),
        _ => storage.remove_item(HOME_KEY).ok(),
    });
}
