//! A department's own tables: every column takes effect, and a repair says what it moved.

use crate::common::Desk;
use serde_json::json;

const SOLVE: &str = "solve term --evaluations 400000 --seed 1";

fn write_term(desk: &Desk, folder: &str, unsuitable: &str, rooms: &str) {
    std::fs::create_dir_all(desk.path(folder)).unwrap();
    let courses =
        format!("Course,Lectures,Students,Unsuitable rooms\nAlgebra,1,20,{unsuitable}\nBotany,1,20,");
    desk.write(&format!("{folder}/courses.csv"), courses);
    desk.write(&format!("{folder}/rooms.csv"), format!("Room,Seats\n{rooms}"));
}

#[test]
fn an_unsuitable_room_is_avoided_unless_a_formulation_is_chosen_that_then_says_so() {
    let desk = Desk::new();
    write_term(&desk, "term", "North", "North,40\nSouth,10");
    let solved = desk.json(&format!("{SOLVE} --weight room_capacity=1"), 3);
    assert!(solved["solution"].as_str().unwrap().contains("Algebra South"));
    assert_eq!((&solved["cost"], &solved["ignored"]), (&json!(10), &json!([])));

    let ended = desk.run(&format!("{SOLVE} --formulation UD2"), 3);
    assert!(ended.stdout.contains("Algebra North"));
    assert!(
        ended.stderr.contains("These rules ignore the unsuitable rooms in the data."),
        "{}",
        ended.stderr
    );
}

#[test]
fn a_verdict_says_whom_it_did_not_check() {
    let desk = Desk::new();
    write_term(&desk, "term", "", "North,40");
    let said = desk.run(&format!("{SOLVE} --output new.sol"), 3).stdout;
    for sentence in ["only PARTLY checked", "No course has a teacher", "No course is in a curriculum"] {
        assert!(said.contains(sentence), "{said}");
    }
}

#[test]
fn a_repair_counts_the_lectures_that_lost_their_place_and_keeps_the_times_that_it_can() {
    let desk = Desk::new();
    write_term(&desk, "term", "", "South,40");
    for (old, kept, moved, retimed) in [
        ("Algebra North 3 5\nBotany South 1 1", "Algebra South 3 5", 1, 0),
        ("Algebra North 1 1\nBotany South 1 1", "Botany South 1 1", 1, 1),
        ("Algebra South 9 0\nBotany North 1 1", "Botany South 1 1", 2, 1),
    ] {
        desk.write("old.sol", old);
        let repaired = desk.json(&format!("{SOLVE} --from old.sol --repair"), 3);
        assert_eq!((&repaired["moved"], &repaired["retimed"]), (&json!(moved), &json!(retimed)), "{old}");
        assert!(repaired["solution"].as_str().unwrap().contains(kept), "{old}");
    }
}

#[test]
fn tables_that_fill_different_columns_can_share_an_experiment() {
    let desk = Desk::new();
    for (name, unsuitable) in [("a", "North"), ("b", "")] {
        write_term(&desk, name, unsuitable, "North,40\nSouth,10");
        desk.run(&format!("convert {name} {name}.xlsx"), 0);
    }
    let ended =
        desk.run("experiment a.xlsx b.xlsx --strategy auto --evaluations 100 --runs 1 --output runs.csv", 0);
    assert!(ended.stderr.contains("all start from UD2"), "{}", ended.stderr);
    assert_eq!(desk.read("runs.csv").matches(",UD2,").count(), 2);
}
