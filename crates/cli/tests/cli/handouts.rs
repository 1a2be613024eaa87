//! Hand-outs from `kicktable solve` and `kicktable export`.

use crate::common::Desk;
use kicktable_formats::export;
use kicktable_project::{Export, Project, Separator};

/// One of its courses has no teacher, so its timetables are only partly checked.
const PROJECT: &str = include_str!("../../../formats/tests/fixtures/project-v1.json");
const SOLVE: &str = "solve term.json --evaluations 5000 --seed 3";
const TERM: &str = "--term 2027-03-17..2027-04-05";
const SPRING: &str = "--term 2027-03-17..2027-04-05 --time-zone Europe/Rome";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("term.json", PROJECT);
    desk
}

impl Desk {
    fn bytes(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    /// An archive's table of contents is plain text.
    fn mentions(&self, name: &str, text: &str) -> bool {
        String::from_utf8_lossy(&self.bytes(name)).contains(text)
    }
}

#[test]
fn solve_writes_a_project_that_repeats_its_run() {
    let desk = desk();
    let solved = desk.json(&format!("{SOLVE} --strategy HC(M) --weight windows=9 -o out.json"), 3);
    assert_eq!(desk.json("check out.json out.json", 3)["soft"], solved["soft"]);
    desk.run("export out.json -o out.sol", 3);
    let again = desk.json("solve out.json", 3);
    assert_eq!((&again["seed"], &again["strategy"]), (&3.into(), &"HC(M)".into()));
    assert_eq!(again["solution"], desk.read("out.sol"));
}

#[test]
fn the_extension_chooses_the_hand_out() {
    let desk = desk();
    desk.run(&format!("{SOLVE} -o out.json"), 3);
    desk.run(&format!("{SOLVE} -o out.sol"), 3);
    let solved = Project::from_json("out.json", &desk.read("out.json")).unwrap().value;
    for (flags, name, format) in [
        ("-o", "out.XLSX", Export::Workbook),
        ("-o", "out.csv", Export::Csv(Separator::Comma)),
        ("--separator semicolon -o", "out.csv", Export::Csv(Separator::Semicolon)),
    ] {
        for command in [SOLVE, "export out.json", "export term.json out.sol"] {
            desk.write(name, "");
            desk.run(&format!("{command} {flags} {name}"), 3);
            assert!(
                desk.bytes(name) == export(&solved, &format).unwrap().file.bytes,
                "{command} {flags} {name}"
            );
        }
    }
}

#[test]
fn calendars_are_for_one_reader_or_a_whole_audience() {
    let desk = desk();
    desk.run(&format!("{SOLVE} {SPRING} --for @Tutor -o one.ics"), 3);
    assert!(
        desk.mentions("one.ics", ":@Tutor\r\n") && desk.mentions("one.ics", "DTSTART;TZID=Europe/Rome:2027")
    );
    desk.run(&format!("{SOLVE} {SPRING} -o all.zip"), 3);
    assert!(desk.mentions("all.zip", "=Year-2.ics"));
    desk.run(&format!("export term.json {SPRING} --audience teachers -o all.zip"), 3);
    assert!(desk.mentions("all.zip", "@Tutor.ics") && !desk.mentions("all.zip", "=Year-2.ics"));
}

#[test]
fn calendars_are_in_the_systems_zone_or_ask_for_one() {
    let desk = desk();
    let line = format!("export term.json {TERM} --for @Tutor -o one.ics");
    let nameless = desk.command(&line).env("TZ", "XYZ-3").output().unwrap();
    assert!(String::from_utf8_lossy(&nameless.stderr).contains("give --time-zone"));
    assert_eq!(desk.command(&line).env("TZ", "Asia/Tokyo").output().unwrap().status.code(), Some(3));
    assert!(desk.mentions("one.ics", "DTSTART;TZID=Asia/Tokyo:20270319T110000"));
}

#[test]
fn periods_without_times_are_pointed_out_or_given() {
    let desk = desk();
    desk.write("small.ectt", include_str!("../../../formats/tests/fixtures/small.ectt"));
    desk.write("short.sol", "Optics Lab 0 1\n");
    let line = format!("export small.ectt short.sol {SPRING} --for Lab -o lab.ics");
    let warnings = desk.run(&line, 1).stderr;
    assert!(["--day-start", "--period-minutes", "NOT feasible"].iter().all(|part| warnings.contains(part)));
    assert!(!desk.run(&format!("{line} --day-start 8:15 --period-minutes 45"), 1).stderr.contains("--"));
    assert!(desk.mentions("lab.ics", "DTSTART;TZID=Europe/Rome:20270322T090000"));
    assert!(desk.run("export small.ectt -o out.csv", 2).stderr.contains("holds no timetable"));
    assert!(desk.run("export small.ectt short.sol -o short.sol", 2).stderr.contains("this is the input"));
}

#[test]
fn what_cannot_work_is_refused_before_the_search() {
    let desk = desk();
    desk.write("term.json", PROJECT.replace("=Year/2", "@Tutor"));
    for (flags, cause) in [
        ("-o out.ectt".to_owned(), "out.ectt: a .ectt file cannot hold a timetable"),
        ("-o out.zip".to_owned(), "give --term"),
        (format!("{SPRING} -o out.ics"), "give --for"),
        (format!("{SPRING} --for Nobody -o out.ics"), "“Nobody” is none of the curricula, teachers, rooms"),
        (format!("{SPRING} --for @Tutor -o out.ics"), "give --audience"),
        (format!("{SPRING} --for @Tutor -o out.zip"), "--for is for an .ics file"),
        (format!("{TERM} --time-zone Europe/Udine -o out.zip"), "“Europe/Udine” is not a time zone"),
        (SPRING.replace("04-05", "03-01") + " -o out.zip", "the term ends before it begins"),
        (format!("{TERM} -o out.csv"), "need an .ics or a .zip file"),
        ("--separator semicolon -o out.xlsx".to_owned(), "--separator is for a .csv file"),
        ("--separator semicolon".to_owned(), "--output"),
        (TERM.to_owned(), "--output"),
    ] {
        // A failure after the search would have printed the timetable.
        let ended = desk.run(&format!("{SOLVE} {flags}"), 2);
        assert!(ended.stdout.is_empty() && ended.stderr.contains(cause), "{flags}: {}", ended.stderr);
        assert_eq!(desk.names(), ["term.json"]);
    }
}

#[test]
fn a_holiday_leaves_its_days_out_of_the_calendars() {
    let desk = desk();
    let line = format!("export term.json {SPRING} --for @Tutor -o one.ics");
    desk.run(&line, 3);
    assert!(desk.mentions("one.ics", "INTERVAL=1;COUNT=3"));
    desk.run(&format!("{line} --holiday 2027-03-25..2027-03-29"), 3);
    assert!(desk.mentions("one.ics", "INTERVAL=2;COUNT=2"));
    assert!(desk.run(&format!("{line} --holiday Easter"), 2).stderr.contains("first day of holiday 1"));
}

#[test]
fn a_web_page_has_every_week_and_keeps_names_as_text() {
    let desk = desk();
    desk.write("term.json", PROJECT.replace("@Tutor", "<img src=x>"));
    desk.run("export term.json -o weeks.html", 3);
    let page = desk.read("weeks.html");
    assert!(page.contains("&lt;img src=x&gt;") && page.contains("=Year/2"), "{page}");
    assert!(["<img", "<script", "http"].iter().all(|outside| !page.contains(outside)), "{page}");
}

#[test]
fn a_line_of_the_timetable_that_was_skipped_is_named_in_the_hand_out() {
    let desk = desk();
    desk.write("small.ectt", include_str!("../../../formats/tests/fixtures/small.ectt"));
    let solution = include_str!("../../../formats/tests/fixtures/small.sol");
    for (more, status) in [("", 0), ("Latin Lab 0 0\n", 3)] {
        desk.write("small.sol", format!("{solution}{more}"));
        desk.run("export small.ectt small.sol -o list.csv", status);
        assert_eq!(desk.mentions("list.csv", "Latin"), status == 3);
    }
}
