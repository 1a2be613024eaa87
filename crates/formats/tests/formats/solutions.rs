//! Solution files.

use std::collections::BTreeSet;

use crate::common::*;
use kicktable_formats::{read, read_earlier};
use kicktable_model::{Breakdown, Instance, Lecture};
use kicktable_project::{Content, Format, text::write_solution};

#[test]
fn a_solution_is_written_as_it_was_read() {
    let instance = instance(&one(ECTT));
    let with_header = format!("Best so far\ncourse\troom\tday\tperiod\n{}", SOLUTION.replace(' ', "\t"));
    for text in [SOLUTION, &with_header] {
        let Content::Timetable(timetable) = read(
            &one(text),
            Some(&kicktable_project::Project::new(instance.clone()).into()),
            &Default::default(),
        )
        .outcome
        .unwrap()
        .value
        else {
            panic!("it is a solution")
        };
        assert_eq!(write_solution(&instance, &timetable.as_timetable()), SOLUTION);
    }
}

#[test]
fn lines_that_the_validator_skips_are_skipped_with_a_warning() {
    let instance = instance(&one(ECTT));
    let text = format!(
        "{SOLUTION}Optic Lab 0 0\nOptics Shed 0 0\nOptics Lab 3 0\nOptics Lab 0 -1\nOptics Hall 1 2\n"
    );
    let loaded = exercise::read_timetable(&file("s", text), &instance).unwrap();
    assert_eq!(write_solution(&instance, &loaded.value), SOLUTION);
    let expected = [
        "s, line 9: skipped: there is no course “Optic”; did you mean “Optics”?",
        "s, line 10: skipped: there is no room “Shed”",
        "s, line 11: skipped: day “3”, period “0” is out of range",
        "s, line 12: skipped: day “0”, period “-1” is out of range",
        "s, line 13: skipped: “Optics” is repeated on day “1”, period “2”",
    ];
    assert_eq!(Vec::from_iter(loaded.warnings.iter().map(ToString::to_string)), expected);
}

#[test]
fn what_is_not_a_solution_for_the_instance_is_refused() {
    let instance = instance(&one(ECTT));
    let refusal =
        |text: &str| vec![exercise::read_timetable(&file("s", text), &instance).unwrap_err().to_string()];
    assert_says(&refusal(&edit(SOLUTION, "Hall 0 2", "Hall 0")), "line 1: expected “course room day period”");
    assert_says(&refusal(ECTT), "this is an instance, not a solution");
    assert_says(&refusal("PK\u{3}\u{4}"), "this cannot be read as an .xlsx workbook");
    let foreign = read(
        &one("Latin Annexe 0 0\n"),
        Some(&kicktable_project::Project::new(instance.clone()).into()),
        &Default::default(),
    )
    .outcome
    .unwrap_err();
    assert_says(&[foreign.to_string()], "no lecture of this solution fits “Small”");
    assert_eq!(exercise::read_timetable(&file("s", ""), &instance).unwrap().value.lectures(), []);
}

#[test]
fn an_instance_and_its_solution_open_together_in_either_order() {
    for files in [[file("a", SOLUTION), file("b", ECTT)], [file("a", ECTT), file("b", SOLUTION)]] {
        assert_eq!(project(&files).timetable.unwrap().lectures().len(), 8);
    }
}

#[test]
fn names_with_spaces_agree_between_a_solution_and_an_ectt_file() {
    // The second name is what the first would become if it were not taken.
    let text = PROJECT_V1
        .replace("=SUM(A1:A9)", "Data Science")
        .replace("<script>alert(1)</script>", "Data_Science");
    let original = project(&one(text));
    let (timetable, rules) = (original.timetable.as_ref().unwrap(), &original.rules);
    let solution = file("s", write_solution(&original.instance, timetable));
    assert!(solution.bytes.starts_with(b"Data_Science_2 Hall_\"A\";_east 0 0\n"));
    let converted = instance(&[convert(&original, Format::Ectt).file]);
    for instance in [&*original.instance, &converted] {
        let loaded = exercise::read_timetable(&solution, instance).unwrap();
        assert_eq!((&loaded.value, loaded.warnings), (timetable, vec![]));
        assert_eq!(
            Breakdown::of(instance, rules, timetable),
            Breakdown::of(&original.instance, rules, timetable)
        );
    }
    assert_eq!(
        &exercise::read_timetable(&convert(&original, Format::Project).file, &converted).unwrap().value,
        timetable
    );
}

#[test]
fn a_projects_timetable_goes_by_the_clock_and_not_by_position() {
    let original = project(&one(PROJECT_V1));
    let mut later = Instance::clone(&original.instance);
    later.week.periods.remove(0);
    later.week.days.swap(0, 1);
    let earlier = read_earlier(&file("old.json", PROJECT_V1), &later.clone().into(), &mut Default::default())
        .unwrap()
        .value;
    let (lost, kept): (Vec<&Lecture>, _) =
        original.timetable.as_ref().unwrap().lectures().iter().partition(|lecture| lecture.slot.period == 0);
    assert!(!lost.is_empty() && !kept.is_empty());
    assert_eq!(earlier.timeless, Vec::from_iter(lost.iter().map(|lecture| lecture.course)));
    let times = earlier.intact.lectures().iter().map(|lecture| later.week.slot_label(lecture.slot));
    let old_times = kept.iter().map(|lecture| original.instance.week.slot_label(lecture.slot));
    assert_eq!(BTreeSet::from_iter(times), BTreeSet::from_iter(old_times));
}
