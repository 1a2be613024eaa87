//! What a verdict covers, and what it leaves out.

use std::collections::BTreeSet;

use crate::constraints::can_break;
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
    /// What the data's file asks for and Kicktable cannot state, a phrase each.
    pub not_applied: Vec<String>,
    lets_teachers_clash: bool,
}

impl Coverage {
    pub fn of(instance: &Instance, rules: &Rules) -> Self {
        let taught = instance.courses.iter().filter(|course| course.lectures > 0);
        let teachers = BTreeSet::from_iter(taught.filter_map(|course| course.teacher)).len();
        let curricula = instance.curricula.iter();
        let attended = curricula.filter(|one| one.courses.iter().any(|&id| instance[id].lectures > 0));
        Self::among([teachers, attended.count(), instance.rooms.len()], rules, |constraint| {
            can_break(instance, constraint)
        })
    }

    /// For so many teachers, curricula and rooms. `is_asked_for` tells which constraints have data.
    pub fn among(
        [teachers, curricula, rooms]: [usize; 3],
        rules: &Rules,
        is_asked_for: impl Fn(Constraint) -> bool,
    ) -> Self {
        let is_ignored = |&constraint: &Constraint| {
            let needs_weight = constraint.definition().data.is_some() && is_asked_for(constraint);
            needs_weight && rules.weight(constraint) == Weight::Soft(0)
        };
        Self {
            teachers: if rules.teachers_clash { teachers } else { 0 },
            curricula,
            rooms,
            ignored: Constraint::SOFT.into_iter().filter(is_ignored).collect(),
            not_applied: Vec::new(),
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
            (self.rooms > 0 || self.teachers + self.curricula == 0).then(|| count(self.rooms, "room")),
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
        let names: Vec<_> =
            self.ignored.iter().filter_map(|constraint| constraint.definition().data).collect();
        (!names.is_empty()).then(|| format!("These rules ignore {} in the data.", listed(names.into_iter())))
    }
}
