use kicktable_model::{
    Constraint, CourseId, DailyLoad, Instance, RoomId, Rules, Teacher, TeacherId, Timetable, Weight,
    clashing_courses, violations,
};

use crate::{curriculum, instance, slot, timetable};

/// The sentences for one constraint, with every constraint switched on.
fn said(data: &Instance, timetable: &Timetable, constraint: Constraint) -> Vec<String> {
    let mut rules = Rules::default();
    Constraint::SOFT.into_iter().for_each(|soft| rules.set_weight(soft, Weight::Soft(1)));
    let found = violations(data, &rules, timetable, 100).into_iter();
    found.filter(|violation| violation.constraint == constraint).map(|found| found.describe(data)).collect()
}

#[test]
fn hard_violations_name_who_when_and_why() {
    let mut data = instance(&[1, 1, 2, 1], 2);
    data.teachers.push(Teacher { name: "Logic lecturer".into(), unavailable: [slot(0)].into() });
    (data.courses[0].teacher, data.courses[2].teacher) = (Some(TeacherId(0)), Some(TeacherId(0)));
    data.courses[1].unavailable.insert(slot(0));
    data.curricula.push(curriculum("Year 2", &[0, 1]));
    let clashing = timetable(&[(0, 0, 0), (1, 0, 0), (2, 0, 1)]);
    let said = |constraint| said(&data, &clashing, constraint);
    assert_eq!(
        said(Constraint::Conflicts),
        [
            "A and B both meet on Monday period 1, and both are in Year 2.",
            "A and C both meet on Monday period 1, and Logic lecturer teaches both."
        ]
    );
    assert_eq!(
        said(Constraint::Availability)[..2],
        [
            "A meets on Monday period 1, when Logic lecturer is unavailable.",
            "B meets on Monday period 1, when it is unavailable."
        ]
    );
    assert_eq!(said(Constraint::RoomOccupancy), ["A and B are in R0 together on Monday period 1."]);
    assert_eq!(
        said(Constraint::Lectures),
        ["C has 1 lecture and should have 2.", "D has no lecture and should have 1."]
    );
    assert_eq!(
        clashing_courses(&data, &Rules::default(), &clashing),
        [(0, 4), (1, 3), (2, 3), (3, 1)].map(|(course, involved)| (CourseId(course), involved))
    );
}

#[test]
fn soft_violations_say_by_how_much() {
    let mut data = instance(&[2, 2], 2);
    (data.courses[0].min_days, data.courses[0].students, data.courses[0].double_lectures) = (2, 12, true);
    (data.rooms[0].seats, data.rooms[1].seats, data.rooms[1].building) = (20, 9, "North".into());
    data.courses[1].unsuitable_rooms.insert(RoomId(1));
    data.curricula.push(curriculum("Year 2", &[0, 1]));
    data.daily_load = Some(DailyLoad { min: 3, max: 3 });
    let poor = timetable(&[(0, 0, 0), (0, 1, 1), (1, 3, 1), (1, 5, 0)]);
    assert_eq!(
        Constraint::SOFT.map(|constraint| said(&data, &poor, constraint).remove(0)),
        [
            "A is 3 seats short in R1 on Monday period 2.",
            "A meets on 1 day and should meet on 2.",
            "Year 2 has B on Tuesday period 1, with nothing just before or after.",
            "Year 2 has a gap of 1 period after Tuesday period 1.",
            "A uses 2 rooms: R0 and R1.",
            "Year 2 has 2 lectures on Monday, 1 below the minimum.",
            "Year 2 changes building, from R0 to R1, straight after Monday period 1.",
            "B meets on Tuesday period 1 in R1, which does not suit it.",
            "A on Monday period 1 is not next to another of its lectures in the same room.",
        ]
    );
}

#[test]
fn a_long_list_is_cut_short() {
    let crowded = timetable(&Vec::from_iter((0..12).map(|course| (course, 0, 0))));
    assert_eq!(
        said(&instance(&[1; 12], 1), &crowded, Constraint::RoomOccupancy),
        ["A, B, C, D, E, F, G and 5 others are in R0 together on Monday period 1."]
    );
}
