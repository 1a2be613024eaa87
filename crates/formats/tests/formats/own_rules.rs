//! Which rules a file is read under.

use crate::common::*;
use kicktable_model::{Constraint, Coverage, Formulation, Problem, Weight, Weights};
use kicktable_project::{Format, Project};

const COURSES: &str =
    "Course,Lectures,Students,Curricula,Double lectures,Unsuitable rooms\nOptics,2,9,Year 1,no,";
const ROOMS: &str = "Room,Seats,Building\nHall,50,North\nLab,20,North";

fn read(courses: &str, rooms: &str, settings: &str) -> Project {
    let settings = format!("Setting,Value\nName,Autumn\n{settings}");
    project(&[file("courses", courses), file("rooms", rooms), file("settings", settings)])
}

fn coverage(project: &Project, weights: Weights) -> Coverage {
    Problem { weights, ..project.problem.clone() }.coverage()
}

#[test]
fn each_column_that_is_filled_takes_effect() {
    let mut seated = Weights::default();
    seated.set_weight(Constraint::RoomCapacity, Weight::Hard);
    assert_eq!(read(COURSES, ROOMS, "").problem.weights, seated);
    for (project, constraint) in [
        (read(&format!("{COURSES}Hall"), ROOMS, ""), Constraint::RoomSuitability),
        (read(&edit(COURSES, ",no,", ",yes,"), ROOMS, ""), Constraint::DoubleLectures),
        (read(COURSES, &edit(ROOMS, "North", "South"), ""), Constraint::TravelDistance),
        (read(COURSES, ROOMS, "Daily minimum,2"), Constraint::StudentLoad),
    ] {
        let added =
            project.problem.weights.active().filter(|&c| Weights::default().active().all(|usual| usual != c));
        assert_eq!(Vec::from_iter(added), [constraint]);
        assert_eq!(coverage(&project, project.problem.weights).ignored, []);
        assert_eq!(coverage(&project, Weights::default()).ignored, [constraint]);
    }
}

#[test]
fn nothing_in_the_template_is_ignored() {
    let template = project(&one(PLAIN_WORKBOOK));
    assert!(template.problem.weights.is_hard(Constraint::RoomSuitability));
    assert_eq!(coverage(&template, template.problem.weights).ignored_data(), None);
    assert_eq!(
        coverage(&template, Formulation::Ud3.weights()).ignored_data().unwrap(),
        "These rules ignore the minimum days, the buildings and the double lectures in the data."
    );
}

#[test]
fn a_benchmark_keeps_its_formulation_in_a_workbook() {
    let benchmark = project(&one(ECTT));
    assert_eq!(benchmark.problem.weights.formulation(), Some(Formulation::Ud2));
    for formulation in Formulation::ALL {
        let problem = Problem { weights: formulation.weights(), ..benchmark.problem.clone() };
        let written = convert(&Project::new(problem), Format::Xlsx);
        assert_eq!(written.notes, [""; 0]);
        assert_eq!(project(&[written.file]).problem.weights, formulation.weights());
    }
    let settings = file("settings", "Setting,Value\nFormulation,UD9");
    let refusal = errors(&[file("courses", COURSES), file("rooms", ROOMS), settings]);
    assert_says(&refusal, "line 2, column B: “UD9” is none of PATAT02, UD1");
}

#[test]
fn seats_become_a_must_only_when_they_are_first_given() {
    let given = read(COURSES, ROOMS, "").problem.term;
    let mut roomless = (*given).clone();
    roomless.rooms.clear();
    let seats = |rules: Weights, now, earlier| rules.heeding(now, earlier).weight(Constraint::RoomCapacity);
    assert_eq!(seats(Weights::default(), &roomless, None), Weight::Soft(1));
    assert_eq!(seats(Weights::default(), &given, Some(&roomless)), Weight::Hard);
    assert_eq!(seats(Weights::default(), &given, Some(&given)), Weight::Soft(1));
    let chosen = read(COURSES, ROOMS, "Weight of room capacity,4").problem.weights;
    assert_eq!(seats(chosen, &given, None), Weight::Soft(4));
}
