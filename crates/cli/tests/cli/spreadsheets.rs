//! The flags for tables, and timetables that come in.

use std::io::Write;
use std::path::Path;
use std::process::Command;

use crate::common::Desk;

fn desk() -> Desk {
    let desk = Desk::new();
    std::fs::create_dir_all(desk.path("term")).unwrap();
    desk.write(
        "term/courses.csv",
        "Course,Teacher,Lectures,Students,Group\nAlgebra,Ada,2,9,Y1\nBotany,Bo,1,9,Y1",
    );
    desk.write("term/rooms.csv", "Room,Seats\nNorth,40");
    desk
}

#[test]
fn a_refusal_names_the_flag_and_a_project_keeps_the_answer() {
    let desk = desk();
    desk.write("term/extra.csv", "Teacher,Day\nAda,Monday");
    let refusal = desk.run("diagnose term", 2).stderr;
    assert!(refusal.contains("Give --choose \"times:extra=ANSWER\", with one of: closed ("), "{refusal}");
    let said =
        desk.run("convert term term.json --choose times:extra=closed --choose times:extar=open", 0).stderr;
    assert!(said.contains("--choose times:extar: nothing in these files goes by that key"), "{said}");
    desk.write("answers.json", r#"{"times:extra": "closed"}"#);
    for file in ["term.json", "answers.json"] {
        assert!(
            desk.run(&format!("diagnose term --choices {file}"), 0).stderr.contains("Understood: 2 courses")
        );
    }
}

#[test]
fn our_own_list_and_workbook_serve_check_and_from() {
    let desk = desk();
    for file in ["old.csv", "old.xlsx"] {
        let solved = desk.json(&format!("solve term --evaluations 9000 --seed 1 --output {file}"), 0);
        assert_eq!(desk.json(&format!("check term {file}"), 0)["cost"], solved["cost"]);
        assert_eq!(
            desk.json(&format!("solve term --evaluations 9000 --from {file} --repair"), 0)["moved"],
            0
        );
    }
}

#[test]
fn pins_and_bookings_hold_in_a_solution() {
    let desk = desk();
    desk.write("pins.csv", "Course,Day,Start,Room\nBotany,Friday,16:00,North");
    desk.write("taken.csv", "Course,Days,Time,Room\nOptics,MTWR,09:00-17:00,North");
    desk.run(
        "solve term --pins pins.csv --bookings taken.csv --evaluations 50000 --seed 1 --output new.csv",
        0,
    );
    let list = desk.read("new.csv");
    assert!(list.matches("Friday").count() == 3 && list.contains("\"16:00\",\"17:00\",\"Botany\""), "{list}");
}

#[test]
fn the_shared_cases_pass() {
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/spreadsheets/check.py");
    if !script.exists() {
        assert!(std::env::var("KICKTABLE_REQUIRE_SHARED").as_deref() != Ok("1"), "../shared is missing");
        // The test harness hides what `eprintln!` prints in a test that passes.
        return std::io::stderr()
            .write_all(b"skipped, since ../shared is missing: the_shared_cases_pass\n")
            .unwrap();
    }

    let ended = Command::new("python3").arg(script).arg(env!("CARGO_BIN_EXE_kicktable")).output().unwrap();
    assert!(ended.status.success(), "{}", String::from_utf8_lossy(&ended.stdout));
}

#[test]
fn no_output_replaces_a_table_that_was_read() {
    let desk = desk();
    desk.write("pins.csv", "Course,Day,Start,Room\nBotany,Monday,09:00,North");
    desk.run("convert term book.xlsx", 0);
    std::fs::create_dir(desk.path("books")).unwrap();
    std::fs::rename(desk.path("book.xlsx"), desk.path("books/book.xlsx")).unwrap();
    for (line, file) in [
        ("solve term --evaluations 9 -o", "term/rooms.csv"),
        ("solve term/courses.csv --with term/rooms.csv --evaluations 9 -o", "term/rooms.csv"),
        ("solve term --pins pins.csv --evaluations 9 -o", "pins.csv"),
        ("convert books", "books/book.xlsx"),
    ] {
        let before = std::fs::read(desk.path(file)).unwrap();
        assert!(desk.run(&format!("{line} {file}"), 2).stderr.contains("this is the in"), "{line}");
        assert_eq!(std::fs::read(desk.path(file)).unwrap(), before, "{line}");
    }
}

#[test]
fn check_tells_of_a_pin_that_the_timetable_does_not_keep() {
    let desk = desk();
    desk.write("old.sol", "Algebra North 0 1\nAlgebra North 1 1\nBotany North 0 0");
    for (day, is_kept) in [("Monday", true), ("Friday", false)] {
        desk.write("pins.csv", format!("Course,Day,Start,Room\nBotany,{day},09:00,North"));
        let status = desk.command("check term old.sol --pins pins.csv").output().unwrap().status;
        assert_eq!(status.code(), Some(i32::from(!is_kept)), "{day}");
    }
}

#[test]
fn what_was_not_read_of_a_timetable_is_no_success() {
    let desk = desk();
    desk.write("old.sol", "Algebra North 0 1\nAlgebra North 1 1\nBotany North 0 0\nLatin North 0 0");
    desk.write("old.csv", "Course,Day,Period,Room\nAlgebra,Mon,2,North\nAlgebra,Tue,2,North\nBotany,Mon,1,North\nLatin,Mon,,North");
    for timetable in ["old.sol", "old.csv"] {
        assert!(
            desk.json(&format!("check term {timetable}"), 3)["not_applied"].to_string().contains("Latin")
        );
    }
}
