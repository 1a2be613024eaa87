//! The project format, and round trips through every format.

use crate::common::*;
use kicktable_model::{ClockTime, Constraint, LectureId, Placement, Problem, RoomId, Slot, Weight};
use kicktable_project::{Format, Project};
use kicktable_search::Budget;

#[test]
fn version_1_of_the_project_format_is_read_and_written() {
    let read = project(&one(PROJECT_V1));
    assert_eq!(
        (read.seed, read.budget, read.workers),
        (Some(u64::MAX), Some(Budget::Evaluations(500_000)), Some(2))
    );
    assert_eq!(read.strategy, "TS(T+R) > BestKick(2)");
    assert_eq!(read.problem.weights.weight(Constraint::MinWorkingDays), Weight::Soft(7));
    assert_eq!(read.problem.weights.weight(Constraint::RoomSuitability), Weight::Hard);
    assert_eq!(read.problem.term.week.periods[1].end, Some(ClockTime(750)));
    assert_eq!(read.problem.term.teachers[0].closed, [Slot { day: 2, period: 1 }].into_iter().collect());
    assert_eq!(
        read.problem.pins.placements(),
        [Placement::new(&read.problem.term, LectureId(0), Slot { day: 0, period: 0 }, Some(RoomId(0)))]
    );
    assert_eq!(read.to_json(), PROJECT_V1);
}

#[test]
fn a_project_with_nothing_in_it_yet_can_be_saved() {
    let mut empty = term(&one(CTT));
    (empty.courses, empty.lectures, empty.rooms, empty.curricula) = Default::default();
    let empty = Project::new(Problem::new(empty));
    assert_eq!(Project::from_json("saved", &empty.to_json()).unwrap().value, empty);
}

#[test]
fn a_damaged_or_newer_project_is_refused() {
    let cases = [
        ("\"version\":1", "\"version\":3,\"novelty\":[]", "version 3 and needs a newer Kicktable"),
        ("\"seats\":80", "\"seats\":\"many\"", "line 19: this is not a valid project: invalid type"),
        ("\"pins\"", "\"pinz\"", "unknown field `pinz`"),
        (
            "\"teacher\":\"@Tutor\"",
            "\"teacher\":\"Tutor\"",
            "courses[2]: there is no teacher “Tutor”; did you mean “@Tutor”?",
        ),
        ("east\",1,1]", "east\",1,2]", "timetable[1]: period 2 is out of range"),
        ("\"windows\":1", "\"windows\":99999", "the limit is 10000"),
        ("\"Friday\"", "\"Monday\"", "days[2]: duplicate day “Monday”"),
    ];
    for (old, new, expected) in cases {
        assert_says(&errors(&one(edit(PROJECT_V1, old, new))), expected);
    }
}

#[test]
fn the_collections_files_survive_every_format_that_can_hold_them() {
    for (text, own, formats) in
        [(CTT, Format::Ctt, &Format::ALL[..]), (ECTT, Format::Ectt, &Format::ALL[1..])]
    {
        let original = project(&one(text));
        for &format in formats {
            let written = convert(&original, format);
            assert_eq!(written.notes, [""; 0]);
            let files = [written.file];
            assert_eq!(warnings(&files), [""; 0], "{format:?}");
            let back = convert(&project(&files), own);
            assert_eq!((str::from_utf8(&back.file.bytes).unwrap(), back.notes), (text, vec![]), "{format:?}");
        }
    }
}

#[test]
fn a_workbook_holds_all_of_an_instance() {
    let template = file("template.xlsx", PLAIN_WORKBOOK);
    for files in [one(PROJECT_V1), tables(&[]), vec![template]] {
        assert_eq!(warnings(&files), [""; 0]);
        let original = project(&files);
        assert_eq!(term(&[convert(&original, Format::Xlsx).file]), *original.problem.term);
    }
}

#[test]
fn a_list_too_long_for_a_cell_goes_on_in_the_next_row() {
    let rows: String = (0..400).map(|number| format!("{number:0>150},1,Year 1\n")).collect();
    let original =
        project(&[file("courses", format!("Course,Lectures,Curricula\n{rows}")), file("rooms", TABLES[1].1)]);
    assert_eq!(term(&[convert(&original, Format::Xlsx).file]), *original.problem.term);
}

#[test]
fn a_format_says_what_it_drops_and_renames() {
    let original = project(&one(PROJECT_V1));
    let work = "Drops the weights, the strategy, the seed and the budget, the pins, the timetable";
    assert_eq!(convert(&original, Format::Project).notes, [""; 0]);
    assert_eq!(
        convert(&original, Format::Xlsx).notes,
        ["Drops the strategy, the seed and the budget, the timetable."]
    );
    let ectt = convert(&original, Format::Ectt);
    assert_says(&ectt.notes, &format!("{work}, the names of the days, the clock times of the periods."));
    assert_says(&ectt.notes, "“教室 1” to “教室_1”");
    assert_says(&ectt.notes, "“Old College” to “1”");
    assert_says(&ectt.notes, "each teacher's unavailability as that of their courses");
    assert_says(&ectt.notes, "no teacher a stand-in");
    assert_eq!(term(&[ectt.file]).outlines()[1].teacher, None);
    assert_says(
        &convert(&original, Format::Ctt).notes,
        "the double-lecture flags, the buildings, the unsuitable rooms, the daily",
    );
    assert_eq!(term(&[convert(&original, Format::Xml).file]).rooms, original.problem.term.rooms);
}
