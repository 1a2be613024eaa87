//! Students who have the same courses make one curriculum.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use kicktable_model::{count, limits};
use kicktable_project::reading::PLACES;
use kicktable_term::{CourseId, CurriculumId};

use super::Groups;
use crate::tables::courses::Courses;
use crate::tables::inquiry::{Inquiry, Place};
use crate::tables::schema::{Field, GROUP, Table};
use crate::tables::view::View;
use crate::tables::words::{is_blank, yes_or_no};

pub(in crate::tables) struct Enrolled {
    pub(in crate::tables) curriculum: CurriculumId,
    pub(in crate::tables) students: u32,
    pub(in crate::tables) courses: BTreeSet<CourseId>,
}

/// What puts students in one curriculum.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Studies {
    courses: BTreeSet<CourseId>,
    /// Those whose lectures they attend as well.
    groups: BTreeSet<CurriculumId>,
}

/// Students who are listed with their groups give those their sizes, and attend their lectures too.
pub(in crate::tables) fn read_enrolments(
    views: &[View],
    courses: &Courses,
    groups: &mut Groups,
    are_groups_taught: bool,
    inquiry: &mut Inquiry,
) -> Option<Vec<Enrolled>> {
    let (mut students, mut members, mut places) =
        (Vec::<(Place, Studies)>::new(), BTreeMap::<usize, BTreeSet<usize>>::new(), 0);
    let mut positions = HashMap::new();
    for record in views.iter().filter(|view| view.is(Table::Enrolments)).flat_map(View::records) {
        let cells = record.cells(Field::Student);
        let id = cells
            .iter()
            .find(|cell| cell.words().has("id number"))
            .copied()
            .or(record.said(&[Field::Student, Field::Id]));
        let Some(id) = id.or_else(|| inquiry.stumble(record.place(), "the row names no student")) else {
            continue;
        };
        let student = *positions.entry(id.text).or_insert(students.len());
        if student == students.len() {
            students.push((id.place, Studies::default()));
        }
        let mut taken = courses.of_row(record, inquiry);
        for cell in record
            .cells(Field::Grid)
            .into_iter()
            .filter(|cell| !is_blank(cell.text) && yes_or_no(cell.text) != Some(false))
        {
            taken.extend(
                cell.column.and_then(|column| courses.register.find(column.header)).map(CourseId::new),
            );
        }
        places += taken.len();
        inquiry.within(record.place(), PLACES, places, limits::MEMBERSHIPS)?;
        students[student].1.courses.extend(taken);
        if let Some(group) = record.said(&GROUP).and_then(|cell| groups.register.find_code(cell.text)) {
            members.entry(group).or_default().insert(student);
            students[student].1.groups.extend(are_groups_taught.then(|| CurriculumId::new(group)));
        }
    }
    members
        .into_iter()
        .for_each(|(group, students)| groups.set_size(CurriculumId::new(group), students.len() as u32));
    let mut alike = BTreeMap::<Studies, (Place, u32)>::new();
    for (place, studies) in students.into_iter().filter(|(_, studies)| !studies.courses.is_empty()) {
        alike.entry(studies).or_insert((place, 0)).1 += 1;
    }
    let enrolled = |((studies, (place, students)), number): ((Studies, (Place, u32)), usize)| {
        let name = format!("Enrolment {number} ({})", count(students as usize, "student"));
        let curriculum = groups.add_enrolled(place, name, inquiry)?;
        studies.groups.into_iter().for_each(|group| groups.add_part(group, curriculum));
        Some(Enrolled { curriculum, students, courses: studies.courses })
    };
    alike.into_iter().zip(1..).map(enrolled).collect()
}
