//! Tables whose misreading would let a clash pass.

use kicktable_formats::{Dialogue, OnUnknown, read_timetable};
use kicktable_model::Roster;
use rust_xlsxwriter::{Format, Workbook};

use super::*;

fn list_alone(list: &str) -> Reading {
    read(&[csv("classes", list)], None, &choices(&["week:minutes=60"]))
}

#[track_caller]
fn violations_in(list: &str) -> i64 {
    let project = project_of(list_alone(list));
    project.problem.totals(project.timetable.as_ref().unwrap()).score.violations
}

#[test]
fn all_is_everybody_wherever_its_row_stands() {
    for header in ["Curricula", "Year"] {
        let courses = format!("Course,{header},Lectures\nInduction,All,1\nAlgebra,Y1,1\nOptics,Y2,1");
        let term = project(&[("courses", &courses)], &[]).problem.term;
        assert_eq!((term.curricula.len(), term.lectures[0].curricula.len()), (2, 2), "{header}");
    }
}

#[test]
fn a_dash_for_a_code_is_not_found_by_empty_cells() {
    let teachers = ("teachers", "Teacher,Code\nAda Quill,AQ\nBo Rusk,-");
    let term = project(&[teachers, ("unavailability", "Teacher,Day\nAda Quill,Monday")], &[]).problem.term;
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
        ("Duration", "01:30:00", "01:30:00", "10:00", "10:30"),
        ("Duration", "1 hr 30 min", "1 hour", "10:15", "10:30"),
        ("Periods", "2", "1", "10:00", "11:00"),
        ("Hours", "1:30", "1:30", "10:00", "10:30"),
        ("Slots", "2", "2", "10:00", "11:00"),
        ("Duration (hours)", "2", "1", "10:30", "11:00"),
    ] {
        assert!(violations_in(&list(header, long, short, within)) > 0, "{long}");
        assert_eq!(violations_in(&list(header, long, short, after)), 0, "{long}");
    }
    for odd in ["long", "70 periods", "2 min", "30 min 1 h", "1 h 30 days"] {
        let said = said(&list_alone(&list("Duration", odd, "1", "10:00")));
        assert!(said.contains(&format!("“{odd}” is not a length")), "{said}");
    }
    let numbered = project_of(list_alone("Course,Day,Period,Length,Room\nAlgebra,Mon,3,2,R1"));
    assert_eq!(numbered.problem.term.lectures[0].length, 2, "the day is long enough for its last lecture");
}

/// The minutes of each lecture in a list alone, and whether any clash.
#[track_caller]
fn as_listed(header: &str, rows: &[&str], answers: &[&str]) -> (Vec<u16>, bool) {
    let rows = rows.iter().zip('A'..).map(|(row, course)| format!("\nCourse {course},Mon,R1,{row}"));
    let list = csv("classes", &format!("Course,Day,Room,{header}{}", String::from_iter(rows)));
    let project = project_of(read(&[list], None, &choices(answers)));
    let term = &project.problem.term;
    let period = term.week.periods[0].end.unwrap().0 - term.week.periods[0].start.unwrap().0;
    let minutes = term.lectures.iter().map(|lecture| u16::from(lecture.length) * period).collect();
    (minutes, project.problem.totals(project.timetable.as_ref().unwrap()).score.violations > 0)
}

#[test]
fn the_length_of_a_lecture_without_an_end_is_asked_for() {
    assert_eq!(as_listed("Start", &["09:00", "09:30"], &["week:minutes=30"]), (vec![30, 30], false));
    assert_eq!(as_listed("Start", &["09:00", "10:00"], &["week:minutes=120"]), (vec![120, 120], true));
    for next in ["09:30", "10:00"] {
        let list = format!("Course,Day,Start,Room\nA,Mon,09:00,R1\nB,Mon,{next},R1");
        assert_eq!(asked(&[("courses", ""), ("week", ""), ("classes", &list)]), ["week:minutes"]);
    }
}

#[test]
fn a_bare_length_does_not_count_periods_that_were_cut_from_the_list() {
    let with = |rows, answers| as_listed("Start,Duration", rows, answers);
    assert_eq!(with(&["09:00,2", "10:30,1"], &[]), (vec![180, 90], true));
    assert_eq!(with(&["09:00,2", "10:30,1"], &["unit:classes/Duration=hours"]), (vec![120, 60], true));
    assert_eq!(with(&["09:00,1", "10:30,1", "12:00,2"], &[]), (vec![90, 90, 180], false));
    assert_eq!(with(&["09:00,2", "11:00,3"], &[]), (vec![120, 180], false), "the last is not cut short");
    assert_eq!(with(&["09:00,2", "10:30,1.5"], &[]), (vec![120, 90], true), "a column has one unit");
}

#[test]
fn a_length_closes_what_an_end_would() {
    let open = project(&[], &[]);
    for (start, length, expected) in [
        ("09:30", "1 h", "xx.. ...."),
        ("09:30", "1", "xx.. ...."),
        ("08:00", "2", "x... ...."),
        ("10:00", "3 h", ".x.. ...."),
        ("12:00", "150 min", "..x. ...."),
    ] {
        let rows = format!("Teacher,Day,Start,Duration\nAda Quill,Monday,{start},{length}");
        let booked = project_of(read(&[csv("bookings", &rows)], Some(&open), &choices(&[])));
        for term in [booked, project(&[("unavailability", &rows)], &[])].map(|project| project.problem.term) {
            assert_eq!(picture(&term, &term.teachers[0].closed), expected, "{start} for {length}");
        }
    }
}

#[test]
fn hours_beside_a_start_are_not_passed_over() {
    let away = [("unavailability", "Teacher,Day,Start,Hours\nAda Quill,Monday,09:00,2")];
    assert!(said(&reading(&away, &[])).contains("Does “Hours” say how long each row lasts? Assumed: Yes."));
    for (answers, expected) in
        [(&[][..], "xx.. ...."), (&["column:unavailability/Hours=Period"], "x... ....")]
    {
        let term = project(&away, answers).problem.term;
        assert_eq!(picture(&term, &term.teachers[0].closed), expected);
    }
    assert_eq!(as_listed("Start,Hours", &["09:00,2", "10:00,1"], &[]), (vec![120, 60], true));
    let weekly = "Course,Day,Start,Hours,Room\nAlgebra,MWF,09:00,3,R1\nOptics,MWF,10:00,3,R1";
    assert!(said(&list_alone(weekly)).contains("Assumed: No."));
    assert_eq!(violations_in(weekly), 0);
    let numbered = "Course,Day,Period,Start,Room\nAlgebra,Mon,2,09:00,R1\nOptics,Mon,3,10:00,R1";
    assert!(!said(&list_alone(numbered)).contains("how long"));
}

#[test]
fn a_bare_length_on_short_periods_is_asked_about() {
    let open = project(&[("week", "Day,Start\nMonday,09:00\n,09:30\n,10:00\n,10:30\n,11:00")], &[]);
    let booked = |answers| {
        let rows = csv("bookings", "Teacher,Day,Start,Duration\nAda Quill,Monday,09:00,2");
        let reading = read(&[rows], Some(&open), &choices(answers));
        let is_told = said(&reading).contains("What does “Duration” count? Assumed: Hours.");
        let term = project_of(reading).problem.term;
        (picture(&term, &term.teachers[0].closed), is_told)
    };
    assert_eq!(booked(&[]), ("xxxx.".into(), true));
    assert_eq!(booked(&["unit:bookings/Duration=periods"]), ("xx...".into(), false));
}

#[test]
fn the_last_of_many_groups_in_a_row_must_attend_too() {
    let groups = Vec::from_iter((1..=30).map(|number| format!("G{number}"))).join("; ");
    let courses = format!("Course,Lectures,Group\nAlgebra,1,{groups}\nBotany,1,Other");
    let problem = project(&[("courses", &courses)], &[]).problem;
    let check = |groups: &str| {
        let list = csv("old", &format!("Course,Group,Day,Period,Room\nAlgebra,{groups},Mon,1,North"));
        read_timetable(&list, &problem, OnUnknown::Refuse, &mut Dialogue::default())
    };
    assert!(check(&groups).is_ok());
    assert!(check(&format!("{groups}; Other")).unwrap_err().to_string().contains("“Other” attend"));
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
    let problem = project(&[], &[]).problem;
    for (people, expected) in
        [("Ada Quill; Bo Rusk,Y1", "“Bo Rusk” teach"), ("Ada Quill,Y1; Y2", "“Y2” attend")]
    {
        let list = csv("old", &format!("Course,Teacher,Group,Day,Period,Room\nAlgebra,{people},Mon,1,North"));
        let refusal =
            read_timetable(&list, &problem, OnUnknown::Refuse, &mut Dialogue::default()).unwrap_err();
        assert!(refusal.to_string().contains(expected), "{refusal}");
    }
}

#[test]
fn an_enrolled_student_attends_the_lectures_of_their_group_too() {
    let courses = ("courses", "Course,Lectures,Group\nAlgebra,1,Y1\nBotany,1,Y2\nFrench,1,");
    let term =
        project(&[courses, ("enrolments", "Student,Curriculum,Course\ns1,Y1,French")], &[]).problem.term;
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
fn a_mark_that_is_merged_across_days_closes_each() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().set_name("Unavailability").unwrap();
    sheet.write_row(0, 0, ["Teacher", "Monday", "Tuesday"]).unwrap();
    sheet.write_column(1, 0, ["Ada Quill", "Bo Rusk"]).unwrap();
    sheet.merge_range(1, 1, 1, 2, "unavailable", &Format::new()).unwrap();
    sheet.write_row(2, 1, ["unavailable"]).unwrap();
    let mut files = files(&[]);
    files.push(File { name: "times.xlsx".into(), bytes: workbook.save_to_buffer().unwrap() });
    let term = project_of(read(&files, None, &choices(&[]))).problem.term;
    let closed = Vec::from_iter(term.teachers.iter().map(|teacher| picture(&term, &teacher.closed)));
    assert_eq!(closed, ["xxxx xxxx", "xxxx ...."]);
}

#[test]
fn a_span_beside_a_start_does_not_hide_its_length() {
    for span in ["Morning", "1-2"] {
        let rows = format!("Teacher,Day,Period,Start,Duration\nAda Quill,Monday,{span},09:00,2 h");
        let term = project(&[("unavailability", &rows)], &[]).problem.term;
        assert_eq!(picture(&term, &term.teachers[0].closed), "xx.. ....", "{span}");
    }
}

#[test]
fn each_day_in_a_start_counts() {
    let rows = "Teacher,Start,End\nAda Quill,Mon/Tue 09:00,11:00";
    let term = project(&[("unavailability", rows)], &[]).problem.term;
    assert_eq!(picture(&term, &term.teachers[0].closed), "xx.. xx..");
}

#[test]
fn a_lecture_without_an_end_on_short_periods_is_told() {
    let week = csv("week", "Day,Start\nMonday,09:00\n,09:30\n,10:00");
    let list = csv("classes", "Course,Day,Start,Room\nAlgebra,Mon,09:00,R1\nOptics,Mon,09:30,R1");
    assert!(said(&read(&[week, list], None, &choices(&[]))).contains("How long does such a row last"));
}
