//! The files that are handed out.

mod common;

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use common::*;
use kicktable_formats::{Audience, Calendars, Export, Format, Project, export};
use kicktable_timetable::ClockTime;

/// From a Wednesday to a Monday, with Europe's change to summer time on 28 March between them.
fn spring(audience: Audience, only: Option<u32>) -> Calendars {
    let term = ("2027-03-17".to_owned(), "2027-04-05".to_owned());
    Calendars {
        audience,
        only,
        term,
        day_start: ClockTime(8 * 60),
        period_minutes: 45,
        created: 1_800_000_000,
    }
}

fn calendar(project: &Project, wish: Calendars) -> Result<String, String> {
    export(project, &Export::Calendars(wish)).map(|exported| String::from_utf8(exported.file.bytes).unwrap())
}

#[test]
fn independent_readers_see_what_was_meant() {
    let python = || Command::new("python3");
    if !python()
        .args(["-c", "import icalendar, openpyxl"])
        .output()
        .is_ok_and(|output| output.status.success())
    {
        assert!(
            env::var("KICKTABLE_REQUIRE_SHARED").as_deref() != Ok("1"),
            "openpyxl or icalendar is missing"
        );
        return eprintln!("skipped: openpyxl or icalendar is missing; scripts/test installs them");
    }
    let (project, folder) = (project(&one(PROJECT_V1)), tempfile::tempdir().unwrap());
    let exports = [
        ("timetable.xlsx", Export::Workbook),
        ("timetable.csv", Export::Csv),
        ("data.xlsx", Export::Data(Format::Xlsx)),
        ("teacher.ics", Export::Calendars(spring(Audience::Teachers, Some(0)))),
        ("curricula.zip", Export::Calendars(spring(Audience::Curricula, None))),
    ];
    for (name, what) in exports {
        fs::write(folder.path().join(name), export(&project, &what).unwrap().file.bytes).unwrap();
    }
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/independent/check_handouts.py");
    let output = python().arg(script).arg(folder.path()).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn periods_without_times_get_those_that_were_asked_for() {
    let text = calendar(&project(&[file("a", ECTT), file("b", SOLUTION)]), spring(Audience::Rooms, Some(1)))
        .unwrap();
    for line in [
        "DTSTART:20270323T093000\r\n",
        "DTEND:20270323T101500\r\n",
        "RRULE:FREQ=WEEKLY;INTERVAL=1;COUNT=2\r\n",
    ] {
        assert!(text.contains(line), "{line} is not in {text}");
    }
}

#[test]
fn a_timetable_of_two_weeks_repeats_every_other_week() {
    let files = [file("a", edit(ECTT, "Days: 3", "Days: 14")), file("b", "Optics Lab 7 0")];
    let text = calendar(&project(&files), spring(Audience::Rooms, Some(1))).unwrap();
    assert!(text.contains("DTSTART:20270322T080000") && text.contains("INTERVAL=2;COUNT=2"), "{text}");
}

#[test]
fn a_hand_out_that_cannot_be_made_says_why() {
    let solved = project(&[file("a", ECTT), file("b", SOLUTION)]);
    let term = |first: &str, last: &str| Calendars {
        term: (first.to_owned(), last.to_owned()),
        ..spring(Audience::Rooms, None)
    };
    let cases = [
        (term("2027-03-17", "2027-03-16"), "the term ends before it begins"),
        (term("2027-02-30", "2027-03-16"), "the first day of term is not a date"),
        (
            Calendars { period_minutes: 300, ..spring(Audience::Rooms, None) },
            "period 4 would end after midnight",
        ),
        (spring(Audience::Rooms, Some(9)), "there are no lectures to put in this calendar"),
    ];
    for (wish, expected) in cases {
        assert_eq!(calendar(&solved, wish).unwrap_err(), expected);
    }
    assert_eq!(export(&project(&one(ECTT)), &Export::Workbook).unwrap_err(), "there is no timetable yet");
}
