//! Students who have the same courses make one curriculum.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use kicktable_model::{CourseId, CurriculumId, count, limits};
use kicktable_project::reading::{PLACES, Quoted, Spot};

use super::Groups;
use crate::tables::courses::Courses;
use crate::tables::inquiry::{Guess, Inquiry, Place};
use crate::tables::schema::{COURSE, Field, GROUP, Table};
use crate::tables::view::View;
use crate::tables::words::{is_blank, yes_or_no};

pub(in crate::tables) struct Enrolled {
    pub(in crate::tables) curriculum: CurriculumId,
    pub(in crate::tables) students: u32,
    pub(in crate::tables) courses: BTreeSet<CourseId>,
    /// Those that its students are said to be in.
    pub(in crate::tables) groups: BTreeSet<CurriculumId>,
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
        let Some(id) = id.or_else(|| inquiry.unreadable(record.place(), "the row names no student")) else {
            continue;
        };
        let student = *positions.entry(id.text).or_insert(students.len());
        if student == students.len() {
            students.push((id.place, Studies::default()));
        }
        let mut taken = courses.of_row(record, inquiry);
        for cell in COURSE.into_iter().flat_map(|field| record.cells(field)) {
            for (name, sections) in courses.in_cell(cell) {
                let takes_several = sections.iter().filter(|section| taken.contains(section)).count() > 1;
                if takes_several && !attend_every_class(cell.place, &name, inquiry) {
                    taken.retain(|course| !sections.contains(course));
                }
            }
        }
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
        let Some(cell) = record.said(&GROUP) else { continue };
        let group = groups.register.find_code(cell.text);
        if group.is_none() && are_groups_taught {
            inquiry.complain(cell.place, groups.register.unknown(cell.text));
        } else if let Some(group) = group {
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
        studies.groups.iter().for_each(|&group| groups.add_part(group, curriculum));
        Some(Enrolled { curriculum, students, courses: studies.courses, groups: studies.groups })
    };
    alike.into_iter().zip(1..).map(enrolled).collect()
}

/// For a course that is taught several times over, where nothing says which class a student is in.
pub(in crate::tables) fn attend_every_class(place: Place, course: &str, inquiry: &mut Inquiry) -> bool {
    let text = format_args!(
        "{} is taught to several groups, and the enrolments do not say who is in which. Which do its students attend?",
        Quoted(course)
    );
    let offers = [(true, "all", "Every one"), (false, "one", "One of them: leave such enrolments out")];
    let is_every = inquiry.choose(place, ("enrolments", "groups"), text, &offers, Guess::None) == Some(true);
    if !is_every {
        inquiry.omit("enrolments in courses with several groups".to_owned(), Spot::Whole, Quoted(course));
    }
    is_every
}
