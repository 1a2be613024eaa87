//! What a verdict covers, and what it leaves out.

use std::collections::BTreeSet;

use crate::wording::{count, listed};
use crate::{Constraint, Instance, Rules, Weight};

/// Among whom the rules look for clashes, and which of the data they do not look at.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Coverage {
    /// Those who have a lecture. None count if the rules let teachers clash.
    pub teachers: usize,
    /// Those that have a lecture.
    pub curricula: usize,
    pub rooms: usize,
    /// The constraints that the data asks for and the rules switch off.
    pub ignored: Vec<Constraint>,
    lets_teachers_clash: bool,
}

impl Coverage {
    pub fn of(instance: &Instance, rules: &Rules) -> Self {
        let taught = instance.courses.iter().filter(|course| course.lectures > 0);
        let teachers = BTreeSet::from_iter(taught.filter_map(|course| course.teacher)).len();
        let curricula = instance.curricula.iter();
        let attended = curricula.filter(|one| one.courses.iter().any(|&id| instance[id].lectures > 0));
        let is_ignored = |&constraint: &Constraint| {
            rules.weight(constraint) == Weight::Soft(0) && instance.can_break(constraint)
        };
        Self {
            teachers: if rules.teachers_clash { teachers } else { 0 },
            curricula: attended.count(),
            rooms: instance.rooms.len(),
            ignored: DATA.iter().map(|&(constraint, _)| constraint).filter(is_ignored).collect(),
            lets_teachers_clash: !rules.teachers_clash && teachers > 0,
        }
    }

    /// Whether "no clashes" speaks for both teachers and students.
    pub fn covers_everyone(&self) -> bool {
        self.teachers > 0 && self.curricula > 0
    }

    /// Who was checked: "14 teachers, 6 curricula and 9 rooms".
    pub fn checked(&self) -> String {
        let curricula = match self.curricula {
            1 => "1 curriculum".to_owned(),
            number => format!("{number} curricula"),
        };
        let parts = [
            (self.teachers > 0).then(|| count(self.teachers, "teacher")),
            (self.curricula > 0).then_some(curricula),
            Some(count(self.rooms, "room")),
        ];
        let parts: Vec<_> = parts.iter().flatten().map(String::as_str).collect();
        listed(parts.into_iter())
    }

    /// A sentence for each kind of clash that was not looked for.
    pub fn unchecked(&self) -> Vec<&'static str> {
        let teachers = match self.teachers {
            _ if self.lets_teachers_clash => Some("These rules let a teacher be in two places at once."),
            0 => Some("No course has a teacher, so teachers' clashes were not checked."),
            _ => None,
        };
        let students = (self.curricula == 0)
            .then_some("No course is in a curriculum, so students' clashes were not checked.");
        teachers.into_iter().chain(students).collect()
    }

    /// "These rules ignore the unsuitable rooms and the buildings in the data."
    pub fn ignored_data(&self) -> Option<String> {
        let ignored = DATA.iter().filter(|(constraint, _)| self.ignored.contains(constraint));
        let names: Vec<_> = ignored.map(|&(_, name)| name).collect();
        (!names.is_empty()).then(|| format!("These rules ignore {} in the data.", listed(names.into_iter())))
    }
}

/// The constraints through which a column of the data takes effect, each with that column.
const DATA: [(Constraint, &str); 6] = [
    (Constraint::RoomCapacity, "the seats"),
    (Constraint::MinWorkingDays, "the minimum days"),
    (Constraint::RoomSuitability, "the unsuitable rooms"),
    (Constraint::DoubleLectures, "the double lectures"),
    (Constraint::TravelDistance, "the buildings"),
    (Constraint::StudentLoad, "the daily minimum and maximum"),
];

impl Instance {
    /// Whether the place of some lecture could decide how far the constraint is broken. It may say
    /// yes in vain.
    #[doc(hidden)]
    pub fn can_break(&self, constraint: Constraint) -> bool {
        let (days, periods) = (self.week.days.len() as u32, self.week.periods.len() as u32);
        let mut taught = self.courses.iter().filter(|course| course.lectures > 0);
        let busiest_curriculum = || {
            let lectures =
                |courses: &[_]| courses.iter().map(|&id: &crate::CourseId| self[id].lectures).sum();
            self.curricula.iter().map(|curriculum| lectures(&curriculum.courses)).max().unwrap_or(0_u32)
        };
        match constraint {
            Constraint::RoomCapacity => {
                let fewest_seats = self.rooms.iter().map(|room| room.seats).min();
                taught.any(|course| fewest_seats.is_some_and(|seats| course.students > seats))
            }
            Constraint::MinWorkingDays => {
                taught.any(|course| course.min_days.min(course.lectures).min(days) > 1)
            }
            Constraint::IsolatedLectures => periods > 1 && busiest_curriculum() > 1,
            Constraint::Windows => periods > 2 && busiest_curriculum() > 1,
            Constraint::RoomStability => self.rooms.len() > 1 && taught.any(|course| course.lectures > 1),
            Constraint::StudentLoad => self.daily_load.is_some_and(|load| {
                let busiest = busiest_curriculum();
                busiest > 1 && (load.min > 1 || load.max < busiest.min(periods))
            }),
            Constraint::TravelDistance => {
                let has_buildings = self.rooms.iter().any(|room| room.building != self.rooms[0].building);
                has_buildings && periods > 1 && busiest_curriculum() > 1
            }
            Constraint::RoomSuitability => taught.any(|course| !course.unsuitable_rooms.is_empty()),
            Constraint::DoubleLectures => taught.any(|course| course.double_lectures && course.lectures > 1),
            Constraint::Lectures
            | Constraint::Conflicts
            | Constraint::Availability
            | Constraint::RoomOccupancy => true,
        }
    }
}
