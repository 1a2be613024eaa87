//! The week, and times that are closed, open or preferred.

use super::*;

/// When the first teacher is away.
#[track_caller]
fn closed(name: &str, text: &str, answers: &[&str]) -> String {
    let term = project(&[(name, text)], answers).problem.term;
    picture(&term, &term.teachers[0].closed)
}

#[test]
fn a_column_on_the_teacher_is_read_in_each_of_its_forms() {
    for (header, cell, expected) in [
        ("Unavailable", "Mon-2", ".x.. ...."),
        ("Unavailable", "MON_09|TUE_14", "x... ..x."),
        ("Unavailable", "Tue 2:00-4:00 pm", ".... ..xx"),
        ("Unavailable", "Mon 9-11; Tue 14-15", "xx.. ..x."),
        ("Unavailable", "Not on Tuesday", ".... xxxx"),
        ("Availability", "Not on Tuesday", ".... xxxx"),
        ("Availability", "morning", "..xx ..xx"),
        ("Available", "Mon-Fri except Tuesday afternoon", ".... ..xx"),
        ("Available days", "M", ".... xxxx"),
        ("Available hours", "09:00-10:30", ".xxx .xxx"),
        ("Available", "any day except Monday", "xxxx ...."),
        ("Freier Tag", "Montag", "xxxx ...."),
        ("Busy", "none", ".... ...."),
        ("Preferred", "Monday", ".... ...."),
    ] {
        assert_eq!(
            closed("teachers", &format!("Name,{header}\nAda Quill,{cell}"), &[]),
            expected,
            "{header}: {cell}"
        );
    }
}

#[test]
fn a_sheet_is_never_read_as_its_opposite() {
    let rows = "Teacher,Day,Period\nAda Quill,Monday,1";
    assert_eq!(closed("unavailability", rows, &[]), "x... ....");
    assert_eq!(closed("teacher availability", rows, &[]), ".xxx xxxx");
    assert_eq!(closed("preferences", rows, &[]), ".... ....");
    assert_eq!(
        rules(&project(&[("preferences", rows)], &[])),
        ["All lectures by Ada Quill should lie within Monday 09:00"]
    );
    assert_eq!(asked(&[("Sheet3", rows)]), ["times:Sheet3"]);
    assert_eq!(asked(&[("teachers", "Name,Free day\nAda Quill,Monday")]), ["times:teachers"]);
    assert_eq!(closed("away", "Teacher,Day,Start,Duration\nAda Quill,Mon,9:00,2", &[]), "xx.. ....");
    assert_eq!(closed("Sheet3", rows, &["times:Sheet3=closed"]), "x... ....");
}

#[test]
fn a_status_says_what_its_row_means() {
    for (header, open, shut) in
        [("Status", "Available", "Busy"), ("is_available", "1", "0"), ("Unavailable", "no", "yes")]
    {
        let rows =
            format!("Teacher,Day,Period,{header}\nAda Quill,Monday,1,{open}\nAda Quill,Tuesday,2,{shut}");
        assert_eq!(closed("availability", &rows, &[]), ".... .x..", "{header}");
    }
    assert_eq!(closed("availability", "Teacher,Day,Status\nAda Quill,Monday,Available", &[]), ".... xxxx");
}

#[test]
fn a_grid_is_read_once_its_marks_are_known() {
    let grid = "Teacher,Monday,Tuesday\nAda Quill,x,\nBo Rusk,,x";
    assert_eq!(asked(&[("availability", grid)]), ["mark:availability/x"]);
    assert_eq!(closed("availability", grid, &["mark:availability/x=open"]), ".... xxxx");
    assert_eq!(closed("availability", grid, &["mark:availability/x=closed"]), "xxxx ....");
    assert_eq!(
        closed("availability", "Teacher,Monday,Tuesday\nAda Quill,9:00-11:00,14:00-16:00", &[]),
        "..xx xx.."
    );
    assert_eq!(
        closed("availability", "Teacher,Day,P1,P2,P3,P4\nAda Quill,Tuesday,1,0,1,1", &[]),
        ".... .x.."
    );
    assert_eq!(closed("Ada Quill unavailable", "Time,Monday,Tuesday\n09:00,x,\n15:00,,x", &[]), "x... ...x");
}

#[test]
fn groups_and_rooms_can_be_closed() {
    let term = project(&[("closed", "Group,Room,Day\nY2,,Monday\n,South,Tuesday")], &[]).problem.term;
    assert_eq!(
        [&term.curricula[1].closed, &term.rooms[1].closed].map(|times| picture(&term, times)),
        ["xxxx ....", ".... xxxx"]
    );
}

#[test]
fn a_week_is_read_in_each_of_its_forms() {
    let week = |text| {
        let term = project(&[("week", text)], &[]).problem.term;
        format!(
            "{}: {}; {:b}",
            term.week.days[0],
            picture(&term, &term.week.breaks),
            term.week.after_breaks()
        )
    };
    assert_eq!(week("Day,Time\nSun-Tue,11:00-12:00\n,Lunch\n,1:00-2:00"), "Sunday: .. .. ..; 10");
    assert_eq!(
        week("Day,Start,End\nMon,08:00,12:00\nTue,08:00,10:00\nWed,08:00,12:00"),
        "Mon: .... ..xx ....; 0"
    );
    assert_eq!(week("Day,Period\nThu,1\nThu,2\nFri,1"), "Thu: .. .x; 0");
    assert_eq!(week("slot_id\nMON_09\nMON_10\nTUE_10"), "Monday: .. x.; 0");
    assert_eq!(asked(&[("week", "Day,Start,End\nMonday,09:00,10:30\n,10:00,11:00")]), ["week:overlap"]);
}

#[test]
fn a_week_that_is_not_given_holds_the_times_in_the_data() {
    for (table, size) in [("preferences", (6, 10)), ("unavailability", (5, 8))] {
        let given = [("week", ""), (table, "Teacher,Day,Time\nAda Quill,Sat,18:00-19:00")];
        let week = project(&given, &[]).problem.term.week.clone();
        assert_eq!((week.days.len(), week.periods.len()), size, "a closed time opens nothing");
    }
    let week = project(
        &[("week", "")],
        &["week:days=Sun-Thu", "week:hours=08:00-11:00, 12:00-15:00", "week:minutes=90"],
    )
    .problem
    .term
    .week
    .clone();
    assert_eq!((&*week.days[0], week.periods.len(), week.after_breaks()), ("Sunday", 4, 0b100));
}
