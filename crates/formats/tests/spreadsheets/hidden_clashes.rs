//! Tables whose misreading would let a clash pass.

use kicktable_formats::{Dialogue, Strangers, read_schedule};
use kicktable_term::Roster;
use rust_xlsxwriter::{Format, Workbook};

use crate::*;

fn list_alone(list: &str) -> Reading {
    read(&[csv("classes", list)], None, &choices(&[]))
}

#[track_caller]
fn violations_in(list: &str) -> i64 {
    let project = project_of(list_alone(list));
    project.brief.totals(project.timetable.as_ref().unwrap()).score.violations
}

#[test]
fn all_is_everybody_wherever_its_row_stands() {
    for header in ["Curricula", "Year"] {
        let courses = format!("Course,{header},Lectures\nInduction,All,1\nAlgebra,Y1,1\nOptics,Y2,1");
        let term = project(&[("courses", &courses)], &[]).brief.data;
        assert_eq!((term.curricula.len(), term.lectures[0].curricula.len()), (2, 2), "{header}");
    }
}

#[test]
fn a_dash_for_a_code_is_not_found_by_empty_cells() {
    let teachers = ("teachers", "Teacher,Code\nAda Quill,AQ\nBo Rusk,-");
    let term = project(&[teachers, ("unavailability", "Teacher,Day\nAda Quill,Monday")], &[]).brief.data;
    let closed = Vec::from_iter(term.teachers.iter().map(|teacher| picture(&term, &teacher.closed)));
    assert_eq!(closed, ["xxxx ....", ".... ...."]);
}

#[test]
fn a_row_finds_the_lecture_with_its_weeks_and_its_need_of_a_room() {
    for (one, other) in [("R1,odd", "R1,even"), ("R1,1-6", "R1,7-12"), ("Online,", "R1,")] {
        let list = format!(
            "Course,Day,Start,Room,Weeks\nAlgebra,Tue,09:00,{one}\nAlgebra,Mon,09:00,{other}\nOptics,Mon,09:00,{other}"
        );
        assert!(violations_in(&list) > 0, "{list}");
    }
}

#[test]
fn a_length_counts_however_it_is_written() {
    let list = |header: &str, long: &str, short: &str, next: &str| {
        format!("Course,Day,Start,{header},Room\nAlgebra,Mon,09:00,{long},R1\nOptics,Mon,{next},{short},R1")
    };
    for (header, long, short, within, after) in [
        ("Duration", "2h", "1h", "10:00", "11:00"),
        ("Duration", "1.5", "1.5", "10:00", "10:30"),
        ("Duration", "90 min", "90 min", "10:00", "10:30"),
        ("Duration", "1:30", "1:30", "10:00", "10:30"),
        ("Duration (hours)", "2", "1", "10:30", "11:00"),
    ] {
        assert!(violations_in(&list(header, long, short, within)) > 0, "{long}");
        assert_eq!(violations_in(&list(header, long, short, after)), 0, "{long}");
    }
    assert!(said(&list_alone(&list("Duration", "long", "1", "10:00"))).contains("“long” is not a length"));
}

#[test]
fn short_lectures_that_were_only_guessed_are_told() {
    let list = |next| format!("Course,Day,Start,Room\nAlgebra,Mon,09:00,R1\nOptics,Mon,{next},R1");
    assert!(said(&list_alone(&list("09:30"))).contains("taken to last 30 minutes: 2 rows"));
    assert!(!said(&list_alone(&list("10:00"))).contains("taken to last"));
    let bare = "Course,Day,Start,Duration,Room\nAlgebra,Mon,09:00,2,R1\nOptics,Mon,10:30,1,R1";
    assert!(
        said(&list_alone(bare)).contains("taken to last 30 minutes: 2 rows"),
        "{}",
        said(&list_alone(bare))
    );
}

#[test]
fn a_word_before_a_week_is_not_dropped() {
    let said_of = |weeks| {
        let courses = format!("Course,Lectures,Weeks\nAlgebra,1,{weeks}\nBotany,1,1-12");
        said(&reading(&[("courses", &courses)], &[]))
    };
    for weeks in ["until 6", "from 5", "except 7"] {
        assert!(said_of(weeks).contains("is not weeks such as"), "{weeks}");
    }
    for weeks in ["week 6", "Weeks 1-6", "W6", "wk 6"] {
        assert!(!said_of(weeks).contains("is not weeks such as"), "{weeks}");
    }
}

#[test]
fn each_person_in_a_row_must_be_at_that_lecture_in_the_data() {
    let data = project(&[], &[]).brief.data;
    for (people, expected) in
        [("Ada Quill; Bo Rusk,Y1", "“Bo Rusk” teach"), ("Ada Quill,Y1; Y2", "“Y2” attend")]
    {
        let list = csv("old", &format!("Course,Teacher,Group,Day,Period,Room\nAlgebra,{people},Mon,1,North"));
        let refusal = read_schedule(&list, &data, Strangers::Refuse, &mut Dialogue::default()).unwrap_err();
        assert!(refusal.to_string().contains(expected), "{refusal}");
    }
}

#[test]
fn an_enrolled_student_attends_the_lectures_of_their_group_too() {
    let courses = ("courses", "Course,Lectures,Group\nAlgebra,1,Y1\nBotany,1,Y2\nFrench,1,");
    let term = project(&[courses, ("enrolments", "Student,Curriculum,Course\ns1,Y1,French")], &[]).brief.data;
    let (roster, ids) = (Roster::new(&term), Vec::from_iter(term.lecture_ids()));
    let meets_french =
        |at: usize| roster.people_at(ids[at]).iter().any(|one| roster.people_at(ids[2]).contains(one));
    assert_eq!([0, 1].map(meets_french), [true, false]);
}

#[test]
fn a_second_table_with_another_teacher_is_asked_about() {
    let tables = [("teaching", "Course,Teacher\nAlgebra,Bo Rusk\nBotany,Bo Rusk")];
    assert_eq!(asked(&tables), ["teachers:teaching"]);
    for (answer, teachers) in [("both", "Ada Quill, Bo Rusk"), ("first", "Ada Quill")] {
        let project = project(&tables, &[&format!("teachers:teaching={answer}")]);
        assert_eq!(classes(&project)[0], format!("Algebra 1 by {teachers} for Y1"));
    }
}

#[test]
fn a_booking_without_a_time_is_told() {
    let bookings = ("bookings", "Room,Day,Start,End\nNorth,Monday,,\nSouth,Monday,09:00,10:00");
    let reading = read(&[csv(bookings.0, bookings.1)], Some(&project(&[], &[])), &choices(&[]));
    assert!(said(&reading).contains("nothing is closed by 1 row without a time"), "{}", said(&reading));
}

#[test]
fn a_mark_that_is_merged_across_days_closes_each() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().set_name("Unavailability").unwrap();
    sheet.write_row(0, 0, ["Teacher", "Monday", "Tuesday"]).unwrap();
    sheet.write_column(1, 0, ["Ada Quill", "Bo Rusk"]).unwrap();
    sheet.merge_range(1, 1, 1, 2, "unavailable", &Format::new()).unwrap();
    sheet.write_row(2, 1, ["unavailable"]).unwrap();
    let mut files = files(&[]);
    files.push(File { name: "times.xlsx".into(), bytes: workbook.save_to_buffer().unwrap() });
    let term = project_of(read(&files, None, &choices(&[]))).brief.data;
    let closed = Vec::from_iter(term.teachers.iter().map(|teacher| picture(&term, &teacher.closed)));
    assert_eq!(closed, ["xxxx xxxx", "xxxx ...."]);
}
