//! The files that are handed out.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use crate::common::*;
use kicktable_formats::export;
use kicktable_model::ClockTime;
use kicktable_project::{Audience, Calendars, Export, Format, Project, Separator};

/// From a Wednesday to a Monday, with Europe's change to summer time on 28 March between them.
fn spring(audience: Audience, only: Option<u32>) -> Calendars {
    let term = ("2027-03-17".to_owned(), "2027-04-05".to_owned());
    Calendars {
        audience,
        only,
        term,
        holidays: Vec::new(),
        time_zone: None,
        day_start: ClockTime(8 * 60),
        period_minutes: 45,
        created: 1_800_000_000,
    }
}

fn calendar(project: &Project, wish: Calendars) -> Result<String, String> {
    export(project, &Export::Calendars(wish))
        .map_err(|error| error.to_string())
        .map(|exported| String::from_utf8(exported.file.bytes).unwrap())
}

fn zoned(wish: Calendars, zone: &str) -> Export {
    Export::Calendars(Calendars { time_zone: Some(zone.to_owned()), ..wish })
}

/// The values of one property, in all the events of a calendar.
fn values(calendar: &str, key: &str) -> BTreeSet<String> {
    calendar.lines().filter_map(|line| line.strip_prefix(key)?.strip_prefix(':')).map(Into::into).collect()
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
        ("timetable.csv", Export::Csv(Separator::Comma)),
        ("data.xlsx", Export::Data(Format::Xlsx)),
        ("semicolons.csv", Export::Csv(Separator::Semicolon)),
        ("teacher.ics", zoned(spring(Audience::Teachers, Some(0)), "europe/rome")),
        ("curricula.zip", zoned(spring(Audience::Curricula, None), "Europe/Rome")),
    ];
    let long_term = Calendars {
        term: ("2024-01-08".to_owned(), "2025-12-19".to_owned()),
        ..spring(Audience::Teachers, Some(0))
    };
    let zones = [
        ("zone-utc.ics", "UTC"),
        ("zone-without-summer-time.ics", "Asia/Kathmandu"),
        ("zone-west-by-half-an-hour.ics", "America/St_Johns"),
        ("zone-south.ics", "Australia/Lord_Howe"),
        ("zone-irregular.ics", "Africa/Casablanca"),
        ("zone-on-a-friday.ics", "Asia/Jerusalem"),
        ("zone-at-midnight.ics", "Africa/Cairo"),
        ("zone-moved.ics", "Asia/Almaty"),
    ];
    for (name, what) in
        exports.into_iter().chain(zones.map(|(name, zone)| (name, zoned(long_term.clone(), zone))))
    {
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
        // Two lectures in a row, of 45 minutes each.
        "DTSTART:20270323T101500\r\n",
        "DTEND:20270323T110000\r\n",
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
fn a_later_export_updates_the_events_of_lectures_that_have_moved() {
    let solved = |solution| project(&[file("a", ECTT), file("b", solution)]);
    let before = solved("Optics Lab 0 0\nOptics Lab 1 0\nAlgèbre Lab 1 1");
    let mut after = solved("Optics Lab 2 3\nOptics Lab 1 0\nAlgèbre Lab 0 1");
    after.problem.term_mut().name = "Second draft".to_owned();
    let wish = spring(Audience::Rooms, Some(1));
    let a_second_later = Calendars { created: wish.created + 1, ..wish.clone() };
    let (before, after) = (calendar(&before, wish).unwrap(), calendar(&after, a_second_later).unwrap());

    assert_ne!(values(&before, "DTSTART"), values(&after, "DTSTART"));
    assert_eq!(values(&before, "UID"), values(&after, "UID"));
    assert_eq!(values(&before, "UID").len(), 3);
    let sequence = |calendar| values(calendar, "SEQUENCE").first().unwrap().parse::<i32>().unwrap();
    assert!(sequence(&before) < sequence(&after));
}

/// Calendars that are already in use depend on it. The figure is from Python's `uuid.uuid5`.
#[test]
fn a_uid_is_the_same_in_every_release() {
    let solved = project(&[file("a", ECTT), file("b", "Optics Lab 0 0")]);
    let text = calendar(&solved, spring(Audience::Rooms, Some(1))).unwrap();
    assert_eq!(Vec::from_iter(values(&text, "UID")), ["27d87423-f326-5710-b171-f5104f679125"]);
}

#[test]
fn another_term_or_reader_never_overwrites_an_event() {
    // The teacher, the room and the curriculum all bear one name.
    let namesakes = PROJECT_V1.replace("@Tutor", "教室 1").replace("Year 1, Économie", "教室 1");
    let solved = project(&one(namesakes));
    let autumn = ("2027-09-20".to_owned(), "2027-12-17".to_owned());
    let wishes = [
        spring(Audience::Teachers, Some(1)),
        spring(Audience::Rooms, Some(1)),
        spring(Audience::Curricula, Some(0)),
        Calendars { term: autumn, ..spring(Audience::Teachers, Some(1)) },
    ];
    let uids: Vec<_> =
        wishes.into_iter().flat_map(|wish| values(&calendar(&solved, wish).unwrap(), "UID")).collect();
    assert_eq!((uids.len(), BTreeSet::from_iter(&uids).len()), (7, 7));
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
    for zone in ["Europe/Udine", "Etc/Unknown", ""] {
        let refusal = export(&solved, &zoned(spring(Audience::Rooms, None), zone)).unwrap_err().to_string();
        assert_eq!(refusal, format!("“{zone}” is not a time zone; give a name such as Europe/Rome"));
    }
    assert_eq!(
        export(&project(&one(ECTT)), &Export::Workbook).unwrap_err().to_string(),
        "there is no timetable yet"
    );
}
