//! Solution files.

use std::collections::BTreeSet;

use kicktable_formats::{Carried, Dialogue, OnUnknown, read, read_timetable};
use kicktable_model::{Placement, Problem};
use kicktable_project::text::write_solution;
use kicktable_project::{Content, File, Format, Loaded, Rejected};

use crate::common::*;

fn checked(file: &File, problem: &Problem) -> Result<Loaded<Carried>, Rejected> {
    read_timetable(file, problem, OnUnknown::Refuse, &mut Dialogue::default())
}

#[test]
fn a_solution_is_written_as_it_was_read() {
    let project = project(&one(ECTT));
    let with_header = format!("Best so far\ncourse\troom\tday\tperiod\n{}", SOLUTION.replace(' ', "\t"));
    for text in [SOLUTION, &with_header] {
        let content = read(&one(text), Some(&project), &Default::default()).outcome.unwrap().value;
        let Content::Timetable(timetable) = content else { panic!("it is a solution") };
        assert_eq!(write_solution(&project.problem.term, &timetable), SOLUTION);
    }
}

#[test]
fn lines_that_the_validator_skips_are_skipped_with_a_warning() {
    let problem = project(&one(ECTT)).problem;
    let text = format!(
        "{SOLUTION}Optic Lab 0 0\nOptics Shed 0 0\nOptics Lab 3 0\nOptics Lab 0 -1\nOptics Hall 1 2\n"
    );
    let loaded = checked(&file("s", text), &problem).unwrap();
    assert_eq!(loaded.value.timetable, checked(&file("s", SOLUTION), &problem).unwrap().value.timetable);
    let expected = [
        "s, line 9: skipped: there is no course “Optic”; did you mean “Optics”?",
        "s, line 10: skipped: there is no room “Shed”",
        "s, line 11: skipped: day “3”, period “0” is out of range",
        "s, line 12: skipped: day “0”, period “-1” is out of range",
        "s, line 13: skipped: “Optics” is repeated on Tuesday period 3",
    ];
    assert_eq!(Vec::from_iter(loaded.warnings.iter().map(ToString::to_string)), expected);
}

#[test]
fn a_line_too_many_is_a_violation_and_a_lost_room_leaves_its_time_for_repair() {
    let problem = project(&one(ECTT)).problem;
    let surplus = checked(&file("s", format!("{SOLUTION}Optics Lab 0 0\n")), &problem).unwrap();
    assert_eq!(
        (problem.totals(&surplus.value.timetable).by_topic["lectures"].violations, surplus.warnings),
        (1, vec![])
    );
    let old =
        read_timetable(&file("s", "Optics Shed 0 0"), &problem, OnUnknown::Skip, &mut Dialogue::default());
    assert!(matches!(old.unwrap().value.timetable.placements(), [only] if only.rooms.is_empty()));
}

#[test]
fn what_is_not_a_solution_for_the_instance_is_refused() {
    let project = project(&one(ECTT));
    let refusal = |text: &str| vec![checked(&file("s", text), &project.problem).unwrap_err().to_string()];
    assert_says(&refusal(&edit(SOLUTION, "Hall 0 2", "Hall 0")), "line 1: expected “course room day period”");
    assert_says(&refusal(ECTT), "this is an instance, not a solution");
    assert_says(&refusal("PK\u{3}\u{4}"), "this cannot be read as an .xlsx workbook");
    let foreign = read(&one("Latin Annexe 0 0\n"), Some(&project), &Default::default()).outcome.unwrap_err();
    assert_says(&[foreign.to_string()], "no lecture of this solution fits “Small”");
    assert_eq!(checked(&file("s", ""), &project.problem).unwrap().value.timetable.placements(), []);
}

#[test]
fn an_instance_and_its_solution_open_together_in_either_order() {
    for files in [[file("a", SOLUTION), file("b", ECTT)], [file("a", ECTT), file("b", SOLUTION)]] {
        assert_eq!(project(&files).timetable.unwrap().placements().len(), 8);
    }
}

#[test]
fn names_with_spaces_agree_between_a_solution_and_an_ectt_file() {
    // The second name is what the first would become if it were not taken.
    let text = PROJECT_V1
        .replace("=SUM(A1:A9)", "Data Science")
        .replace("<script>alert(1)</script>", "Data_Science");
    let original = project(&one(text));
    let (timetable, problem) = (original.timetable.as_ref().unwrap(), &original.problem);
    let solution = file("s", write_solution(&problem.term, timetable));
    assert!(solution.bytes.starts_with(b"Data_Science_2 Hall_\"A\";_east 0 0\n"));
    let converted =
        Problem { term: term(&[convert(&original, Format::Ectt).file]).into(), ..problem.clone() };
    for other in [problem, &converted] {
        let loaded = checked(&solution, other).unwrap();
        assert_eq!((&loaded.value.timetable, loaded.warnings), (timetable, vec![]));
        assert_eq!(other.totals(timetable), problem.totals(timetable));
    }
    assert_eq!(
        &checked(&convert(&original, Format::Project).file, &converted).unwrap().value.timetable,
        timetable
    );
}

#[test]
fn a_projects_timetable_goes_by_the_clock_and_not_by_position() {
    let original = project(&one(PROJECT_V1));
    let (old, mut later) = (&original.problem.term, Problem::new(original.problem.term.clone()));
    later.term_mut().week.periods.remove(0);
    later.term_mut().week.days.swap(0, 1);
    let carried = checked(&file("old.json", PROJECT_V1), &later).unwrap().value;
    let (lost, kept): (Vec<&Placement>, _) =
        original.timetable.as_ref().unwrap().placements().iter().partition(|one| one.start().period == 0);
    assert!(!lost.is_empty() && !kept.is_empty());
    assert_eq!(carried.timeless, Vec::from_iter(lost.iter().map(|one| old[one.lecture].course)));
    let times = carried.timetable.placements().iter().map(|one| later.term.week.slot_name(one.start()));
    let old_times = kept.iter().map(|one| old.week.slot_name(one.start()));
    assert_eq!(BTreeSet::from_iter(times), BTreeSet::from_iter(old_times));
}
