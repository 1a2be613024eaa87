//! How much a course is taught, and in which rooms.

use super::*;

const DOUBLE_PERIODS: &str = "Day,Start,End\nMonday,08:00,10:00\nTuesday,10:00,12:00\n,13:00,15:00";

fn load(header: &str, cells: &str, week: &str, answers: &[&str]) -> String {
    let project = project(&[("courses", &format!("Course,{header}\nA,{cells}")), ("week", week)], answers);
    classes(&project).join("; ").replace(" by  for ", "")
}

#[test]
fn a_weeks_load_is_read_in_each_of_its_forms() {
    for (header, cells, expected) in [
        ("Lectures", "2+2+1", "A 2+2+1"),
        ("Lectures", "2x2", "A 2+2"),
        ("Sessions per week,Duration (minutes)", "2,120", "A 2+2"),
        ("Hours,Length", "5,2", "A 2+2+1"),
        ("Lectures,Hours per week", "2,4", "A 2+2"),
        ("Lectures,Hours per week", "3,5", "A 2+2+1"),
        ("Credit hours", "3(2+1)", "A 1+1; A (lab) 1"),
        ("V,Ü,P", "2,1,0", "A 1+1; A (tutorial) 1"),
        ("Credits", "3", "A 1+1+1"),
        ("Credits,Hours", "6,2", "A 1+1"),
        ("Duration", "3", "A 3"),
        ("Theory hours,Lab hours", "2,4", "A 1+1; A (lab) 2+2"),
        ("L,T,P", "1,1,3", "A 1; A (tutorial) 1; A (lab) 3"),
        ("LTPSC", "2-0-2-4-3", "A 1+1; A (lab) 2"),
        ("Wochenstunden", "2", "A 1+1"),
    ] {
        assert_eq!(load(header, cells, WEEK, &[]), expected, "{header}");
    }
}

#[test]
fn hours_are_not_periods() {
    assert_eq!(load("Hours per week", "4", DOUBLE_PERIODS, &[]), "A 1+1");
    assert_eq!(load("Hours", "3", DOUBLE_PERIODS, &["unit:courses/Hours=periods"]), "A 1+1+1");
}

#[test]
fn hours_that_may_be_a_semesters_are_asked_about() {
    for header in ["Hours (per semester)", "Hours"] {
        assert_eq!(
            asked(&[("courses", &format!("Course,{header}\nA,30"))]),
            [format!("unit:courses/{header}")]
        );
        assert_eq!(
            load(header, "30", WEEK, &[&format!("unit:courses/{header}=term"), "term:weeks=10"]),
            "A 1+1+1"
        );
    }
}

#[test]
fn a_lecture_gets_a_room_of_its_type() {
    let rooms = (
        "rooms",
        "Room,Seats,Type,Has projector\nHall,40,Classroom,yes\nLoft,40,Classroom,no\nWet,40,Lab,no",
    );
    let rules = |courses| rules(&project(&[rooms, ("courses", courses)], &[]));
    assert_eq!(
        rules("Course,Teacher,Lectures,Is lab\nA,X,1,yes\nB,X,1,no"),
        [
            "All lectures of A must be in a room with Lab",
            "All lectures of B must be in a room with Classroom"
        ]
    );
    assert_eq!(
        rules("Course,Teacher,L-T-P\nA,X,1-0-2")[1],
        "All lectures of A tagged lab must be in a room with Lab"
    );
    assert_eq!(
        rules("Course,Lectures,Needs projector\nA,1,yes"),
        ["All lectures of A must be in a room with projector"]
    );
    assert_eq!(
        rules("Course,Lectures,Rooms\nA,1,Hall / Loft"),
        ["All lectures of A must be in one of Hall and Loft"]
    );
    assert_eq!(asked(&[rooms, ("courses", "Course,Lectures,Room type\nA,1,Studio")]), ["rooms:Studio"]);
}

#[test]
fn a_heading_among_the_rooms_is_their_building() {
    let term =
        project(&[("rooms", "Room,Seats\nEAST WING,\nNorth,80\nBlock B,\nSouth,40")], &[]).problem.term;
    assert_eq!(
        Vec::from_iter(term.rooms.iter().map(|room| room.building.as_deref().unwrap())),
        ["EAST WING", "Block B"]
    );
}

#[test]
fn double_lectures_take_effect_beside_a_long_lecture() {
    let courses = "Course,Teacher,Curriculum,Lectures,Double lectures\nA,T,Y,3,yes\nB,U,Y,2+2,no";
    let problem = project(&[("courses", courses), ("rooms", "Room\nHall")], &[]).problem;
    assert!(problem.weights.soft_weight(kicktable_model::Constraint::DoubleLectures) > 0);
    assert_eq!(problem.coverage().ignored, []);
}
