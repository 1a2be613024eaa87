//! A timetable split by whom it is handed to.

use kicktable_model::{CourseId, Instance, Lecture, Slot, Timetable, Week};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Audience {
    Curricula,
    Teachers,
    Rooms,
}

/// The week of one curriculum, teacher or room.
pub struct Agenda<'a> {
    pub name: &'a str,
    /// In order of time.
    pub lectures: Vec<Lecture>,
}

impl Agenda<'_> {
    pub fn at(&self, slot: Slot) -> &[Lecture] {
        let start = self.lectures.partition_point(|lecture| lecture.slot < slot);
        &self.lectures[start..self.lectures.partition_point(|lecture| lecture.slot <= slot)]
    }
}

impl Audience {
    pub const ALL: [Self; 3] = [Self::Curricula, Self::Teachers, Self::Rooms];

    pub fn label(self) -> &'static str {
        ["Curricula", "Teachers", "Rooms"][self as usize]
    }

    #[doc(hidden)]
    pub fn names(self, instance: &Instance) -> Vec<&str> {
        match self {
            Self::Curricula => instance.curricula.iter().map(|item| item.name.as_str()).collect(),
            Self::Teachers => instance.teachers.iter().map(|item| item.name.as_str()).collect(),
            Self::Rooms => instance.rooms.iter().map(|item| item.name.as_str()).collect(),
        }
    }

    /// The agendas that have lectures: of all, or of `only` the one at this position.
    #[doc(hidden)]
    pub fn agendas<'a>(
        self,
        instance: &'a Instance,
        timetable: &'a Timetable,
        only: Option<u32>,
    ) -> impl Iterator<Item = Agenda<'a>> {
        let taught = instance.courses_by_teacher();
        let mut held = vec![Vec::new(); instance.rooms.len()];
        timetable.lectures().iter().for_each(|&lecture| held[lecture.room.index()].push(lecture));
        let of =
            |courses: &[CourseId]| courses.iter().flat_map(|&id| timetable.of_course(id)).copied().collect();
        let wanted = self
            .names(instance)
            .into_iter()
            .zip(0..)
            .filter(move |&(_, at)| only.is_none_or(|only| only == at));
        wanted.filter_map(move |(name, at)| {
            let mut lectures: Vec<Lecture> = match self {
                Self::Curricula => of(&instance.curricula[at as usize].courses),
                Self::Teachers => of(&taught[at as usize]),
                Self::Rooms => std::mem::take(&mut held[at as usize]),
            };
            lectures.sort_by_key(|lecture| lecture.slot);
            (!lectures.is_empty()).then_some(Agenda { name, lectures })
        })
    }

    /// What a reader wants to know of a lecture besides its course: its room and its teacher,
    /// unless the agenda is theirs.
    #[doc(hidden)]
    pub fn details(self, instance: &Instance, lecture: Lecture) -> String {
        let room = (self != Self::Rooms).then_some(instance[lecture.room].name.as_str());
        let teacher = instance[lecture.course].teacher.filter(|_| self != Self::Teachers);
        room.into_iter().chain(teacher.map(|id| instance[id].name.as_str())).collect::<Vec<_>>().join(" · ")
    }
}

/// The heading of a period's row in a week grid: "09:00–10:30", "09:00" or "Period 1".
pub fn period_span(week: &Week, period: u8) -> String {
    let times = week.periods[usize::from(period)];
    match (times.start, times.end) {
        (Some(start), Some(end)) => format!("{start}–{end}"),
        (Some(start), None) => start.to_string(),
        (None, _) => format!("Period {}", period + 1),
    }
}
