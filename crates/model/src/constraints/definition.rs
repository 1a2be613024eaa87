//! What a constraint's own file says about it.

use crate::wording::Breach;
use crate::{Course, Instance, Lecture, Rules};

pub(crate) struct Definition {
    pub(super) key: &'static str,
    pub(super) label: &'static str,
    pub(super) help: &'static str,
    /// The data that has no effect without this constraint, as a sentence names it.
    pub(crate) data: Option<&'static str>,
    /// Whether the place of some lecture could decide how far it is broken. It may say yes in vain.
    pub(super) can_break: fn(&Instance) -> bool,
    pub(crate) check: Check,
    pub(crate) describe: fn(&Breach) -> String,
}

/// Takes the units by which a constraint is broken, and the lectures involved. None or fewer are
/// no violation.
pub(crate) type Report<'a> = dyn FnMut(i64, &[Lecture]) + 'a;

/// Takes all the lectures of one period after another, in order of room.
pub(crate) type PeriodCheck = Box<dyn FnMut(&[Lecture], &mut Report)>;

/// How much of a timetable a constraint looks at at once. A number that it returns is its units.
#[derive(Clone, Copy)]
pub(crate) enum Check {
    Periods(fn(&Instance, &Rules) -> PeriodCheck),
    /// A course's lectures, in order of time.
    Course(fn(&Course, &[Lecture]) -> i64),
    /// A lecture, with all that its course has on that day.
    Lecture(fn(&Instance, Lecture, &[Lecture]) -> i64),
    /// A curriculum's lectures on a day on which it has any.
    CurriculumDay(fn(&Instance, &[Lecture]) -> i64),
    Succession(fn(&Instance, Succession, &mut Report)),
}

/// A curriculum's lectures in one period, and in its busy periods before and after on that day.
#[derive(Clone, Copy)]
pub(crate) struct Succession<'a> {
    pub(crate) previous: Option<&'a [Lecture]>,
    pub(crate) now: &'a [Lecture],
    pub(crate) next: Option<&'a [Lecture]>,
}

impl<'a> Succession<'a> {
    pub(super) fn just_before(self) -> Option<&'a [Lecture]> {
        self.previous.filter(|previous| previous[0].slot.period + 1 == self.now[0].slot.period)
    }

    pub(super) fn just_after(self) -> Option<&'a [Lecture]> {
        self.next.filter(|next| next[0].slot.period == self.now[0].slot.period + 1)
    }
}

pub(super) fn taught_courses(instance: &Instance) -> impl Iterator<Item = &Course> {
    instance.courses.iter().filter(|course| course.lectures > 0)
}

/// The most lectures that any curriculum has.
pub(super) fn busiest_curriculum(instance: &Instance) -> u32 {
    let curricula = instance.curricula.iter();
    curricula.map(|one| one.courses.iter().map(|&course| instance[course].lectures).sum()).max().unwrap_or(0)
}

/// The time of lectures that meet at once.
pub(super) fn when_at_once(breach: &Breach) -> String {
    match breach.lectures().iter().find(|lecture| lecture.slot != breach.first().slot) {
        None => breach.when(),
        Some(other) => {
            format!("{} and {}, which overlap", breach.when(), breach.instance.week.slot_label(other.slot))
        }
    }
}
