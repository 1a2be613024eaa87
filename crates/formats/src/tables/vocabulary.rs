//! The words by which tables and columns are recognised. All are folded.

use std::collections::HashSet;
use std::sync::LazyLock;

use kicktable_project::text::fold;
use kicktable_project::{Field, Table};

/// Headers that name whatever a table lists.
const NAME: &str = "name title nome nom nombre id code";

/// A field's headers, the best first.
fn headers(field: Field) -> &'static str {
    match field {
        Field::Course => {
            "course coursename coursetitle module modulename subject corso kurs cours asignatura coursecode courseid modulecode"
        }
        Field::Teacher => {
            "teacher teachername teachers lecturer instructor professor tutor staff taughtby teacherid docente dozent enseignant profesor"
        }
        Field::Lectures => {
            "lectures lecturesperweek lecturesaweek lecturesweek weeklylectures lecturecount sessions sessionsperweek lessons lessonsperweek periodsperweek meetings hoursperweek weeklyhours hours lezioni"
        }
        Field::MinDays => "minimumdays mindays minworkingdays minimumworkingdays workingdays",
        Field::Students => {
            "students studentcount enrolment enrollment enrolled headcount classsize size participants studenti studierende étudiants estudiantes"
        }
        Field::DoubleLectures => "doublelectures doublelecture double doubles",
        Field::Curricula => {
            "curricula curriculum curriculums programmes programme programs program cohorts cohort studentgroups groups group"
        }
        Field::UnsuitableRooms => "unsuitablerooms unsuitableroom unsuitable excludedrooms forbiddenrooms",
        Field::Room => "room roomname rooms classroom venue aula raum salle roomid roomcode roomnumber",
        Field::Seats => "seats capacity roomcapacity size places posti plätze capacité capacidad",
        Field::Building => "building site campus location edificio gebäude bâtiment",
        Field::Curriculum => {
            "curriculum curriculumname curricula programme program cohort studentgroup group curriculumid"
        }
        Field::Courses => "courses course members modules module subjects coursename courseid",
        Field::CourseOrTeacher => "courseorteacher teacherorcourse courseteacher teachercourse who",
        Field::Day => "day days weekday dayname dayofweek giorno tag jour día",
        Field::Period => "period periods periodsperday time times slot timeslot slots",
        Field::Start => "start starts starttime from begin begins",
        Field::End => "end ends endtime to until finish",
        Field::Setting => "setting settings key option parameter property",
        Field::Value => "value",
    }
}

/// A header's keyword: "No. of students (est.)" gives "students".
pub(super) fn keyword(header: &str) -> String {
    let folded = fold(header.split(['(', '[']).next().unwrap_or(""));
    let bare =
        ["numberof", "noof", "nrof", "numof", "num"].iter().find_map(|prefix| folded.strip_prefix(prefix));
    bare.map(str::to_owned).unwrap_or(folded)
}

/// The keywords of a field in a table, the best first.
pub(super) fn keywords(table: Table, field: Field) -> impl Iterator<Item = &'static str> {
    let more = match (table, field) {
        (Table::Unavailability, Field::CourseOrTeacher) | (Table::Courses, Field::Course) => NAME,
        (Table::Rooms | Table::Curricula | Table::Teachers, _) if table.fields()[0] == field => NAME,
        (Table::UnsuitableRooms, Field::UnsuitableRooms) => "rooms room",
        _ => "",
    };
    headers(field).split(' ').chain(more.split_terminator(' '))
}

/// Whether some table has such a column.
pub(super) fn is_header(text: &str) -> bool {
    static ALL: LazyLock<HashSet<&str>> = LazyLock::new(|| {
        let of_table = |table: Table| table.fields().iter().flat_map(move |&field| keywords(table, field));
        Table::ALL.into_iter().flat_map(of_table).collect()
    });
    ALL.contains(keyword(text).as_str())
}

/// Whether a sheet's or a file's name announces this table.
pub(super) fn announces(title: &str, table: Table) -> bool {
    let words = match table {
        Table::Courses => "course module subject corsi kurse cours asignatura",
        Table::Rooms => "room venue aule räume salle aulas",
        Table::Curricula => "curricul program cohort group",
        Table::Unavailability => "availab absence blocked closed",
        Table::Week => "week period days times",
        Table::UnsuitableRooms => "unsuitable roomconstraint",
        Table::Teachers => "teacher lecturer instructor staff",
        Table::Settings => "setting",
    };
    let title = fold(title);
    words.split(' ').any(|word| title.contains(word))
}

/// Whether a sheet is there to be read by people.
pub(super) fn is_prose(title: &str) -> bool {
    ["readme", "help", "notes", "instructions"].contains(&fold(title).as_str())
}

/// The columns that a table needs: one from each group.
pub(super) fn required(table: Table) -> &'static [&'static [Field]] {
    use Field::*;
    match table {
        Table::Courses => &[&[Course], &[Lectures]],
        Table::Rooms => &[&[Room]],
        Table::Curricula => &[&[Curriculum]],
        Table::Unavailability => &[&[Course, Teacher, CourseOrTeacher], &[Day, Period, Start]],
        Table::Week => &[&[Day, Period, Start]],
        Table::UnsuitableRooms => &[&[Course], &[UnsuitableRooms]],
        Table::Teachers => &[&[Teacher]],
        Table::Settings => &[&[Setting], &[Value]],
    }
}
