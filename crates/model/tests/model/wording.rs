use kicktable_model::*;

use super::{Sketch, slots, timetable};

/// The sentences under one topic, with every constraint switched on.
fn said(sketch: &Sketch, rows: &[(u32, u8, u32)], topic: &str) -> Vec<String> {
    let mut problem = sketch.problem(Formulation::Ud2);
    Constraint::ALL.into_iter().for_each(|soft| problem.weights.set_weight(soft, Weight::Soft(1)));
    let breaches = problem.breaches(&timetable(&problem, rows), 100).into_iter();
    breaches.filter(|breach| breach.topic == topic).map(|breach| breach.sentence).collect()
}

#[test]
fn hard_violations_name_who_when_and_why() {
    let mut data = Sketch::new(&[1, 1, 2, 1], 2);
    data.term.teachers.push(Teacher { name: "Logic lecturer".into(), closed: slots([0]) });
    (data.outlines[0].teacher, data.outlines[2].teacher) = (Some(TeacherId(0)), Some(TeacherId(0)));
    data.term.courses[1].closed = slots([0]);
    data.add_curriculum("Year 2", &[0, 1]);
    let clashing = [(0, 0, 0), (1, 0, 0), (2, 0, 1)];
    let problem = data.problem(Formulation::Ud2);
    let said = |topic| said(&data, &clashing, topic);
    assert_eq!(
        said("conflicts"),
        [
            "A and B both meet on Monday period 1, and both are in Year 2.",
            "A and C both meet on Monday period 1, and Logic lecturer teaches both."
        ]
    );
    assert_eq!(
        said("availability")[..2],
        [
            "A no. 1 is on Monday period 1 in R0, when Logic lecturer is unavailable.",
            "B no. 2 is on Monday period 1 in R0, when it is unavailable."
        ]
    );
    assert_eq!(said("room_occupancy"), ["R0 has A no. 1 and B no. 2 at once on Monday period 1."]);
    assert_eq!(said("lectures"), ["C no. 4 has no time.", "D no. 5 has no time."]);
    assert_eq!(
        problem.assess(&timetable(&problem, &clashing), 0).clashing_courses,
        [(0, 4), (1, 3), (2, 3), (3, 1)].map(|(course, involved)| (CourseId(course), involved))
    );
}

#[test]
fn soft_violations_say_by_how_much() {
    let mut data = Sketch::new(&[2, 2], 2);
    (data.term.courses[0].min_days, data.outlines[0].students, data.term.courses[0].double_lectures) =
        (2, 12, true);
    (data.term.rooms[0].seats, data.term.rooms[1].seats, data.term.rooms[1].building) =
        (20, 9, Some("North".into()));
    data.term.courses[1].unsuitable_rooms.push(RoomId(1));
    data.add_curriculum("Year 2", &[0, 1]);
    data.term.daily_load = Some(DailyLoad { min: 3, max: 3 });
    let poor = [(0, 0, 0), (0, 1, 1), (1, 3, 1), (1, 5, 0)];
    assert_eq!(
        Constraint::ALL.map(|constraint| said(&data, &poor, constraint.key()).remove(0)),
        [
            "A is 3 seats short in R1 on Monday period 2.",
            "A meets on 1 day and should meet on 2.",
            "Year 2 has B on Tuesday period 1, with nothing just before or after.",
            "Year 2 has 1 free period between its lectures on Tuesday.",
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
    let crowded = Vec::from_iter((0..12).map(|course| (course, 0, 0)));
    assert_eq!(
        said(&Sketch::new(&[1; 12], 1), &crowded, "room_occupancy"),
        [
            "R0 has A no. 1, B no. 2, C no. 3, D no. 4, E no. 5, F no. 6, G no. 7 and 5 others at once on Monday period 1."
        ]
    );
}
