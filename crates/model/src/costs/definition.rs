//! What a constraint's own file says about it, and what those files share.

use std::borrow::Cow;

use crate::{Course, CourseId, Demand, Filter, Held, Lectures, Roster, Term, isolated, listed};

pub(super) struct Definition {
    pub(super) key: &'static str,
    pub(super) label: &'static str,
    pub(super) help: &'static str,
    pub(super) data: Option<&'static str>,
    pub(super) can_break: fn(&Term) -> bool,
    pub(super) demands: fn(&Term) -> Vec<Demand>,
    pub(super) describe: fn(&Case) -> String,
}

/// A breach, with what its sentence needs.
pub(crate) struct Case<'a> {
    pub(crate) term: &'a Term,
    /// The course or the curriculum that it is about.
    pub(crate) who: &'a str,
    pub(crate) units: usize,
    pub(crate) held: &'a [Held],
}

impl Case<'_> {
    pub(super) fn title(&self) -> String {
        isolated(&self.term.title_of(self.held[0].lecture)).into_owned()
    }

    pub(super) fn titles(&self) -> String {
        let titles = Vec::from_iter(self.held.iter().map(|held| self.term.title_of(held.lecture)));
        listed(titles.iter().map(String::as_str))
    }

    pub(super) fn when(&self) -> String {
        self.term.week.slot_name(self.held[0].first_slot())
    }

    pub(super) fn day(&self) -> Cow<'_, str> {
        isolated(self.term.week.day_name(self.held[0].day))
    }

    pub(super) fn room(&self, position: usize) -> Cow<'_, str> {
        isolated(self.held[position].room.map_or("no room", |room| &self.term[room].name))
    }
}

/// What each course asks of its lectures, if anything.
pub(super) fn by_course(term: &Term, demand: impl Fn(&Course, Lectures) -> Option<Demand>) -> Vec<Demand> {
    let lectures = |id: CourseId| Lectures::Matching(Filter { course: Some(id), ..Filter::default() });
    term.course_ids().filter_map(|id| demand(&term[id], lectures(id))).collect()
}

/// `holds` is given each course that has lectures, and their number.
pub(super) fn any_course(term: &Term, holds: impl Fn(&Course, usize) -> bool) -> bool {
    term.courses
        .iter()
        .zip(term.lectures_by_course())
        .any(|(course, own)| !own.is_empty() && holds(course, own.len()))
}

/// The most periods that any students may have.
pub(super) fn busiest_curriculum(term: &Term) -> u32 {
    let (leaves, mut loads) = (Roster::leaves_of(term), vec![0; term.curricula.len()]);
    for run in term.runs_of_like_lectures() {
        let groups = run[0].curricula.iter().flat_map(|curriculum| &leaves[curriculum.index()]);
        groups.for_each(|group| loads[group.index()] += run.len() as u32 * u32::from(run[0].length));
    }
    loads.into_iter().max().unwrap_or(0)
}
