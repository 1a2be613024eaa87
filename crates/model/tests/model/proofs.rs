use kicktable_model::*;

use super::{Sketch, slots, timetable};

fn messages(sketch: &Sketch, formulation: Formulation, pins: &[(u32, u8, u32)]) -> Vec<String> {
    let problem = sketch.problem(formulation);
    let pinned = Problem { pins: timetable(&problem, pins), ..problem };
    Diagnosis::of(&pinned).proofs.into_iter().map(|proof| proof.message).collect()
}

fn ud2(sketch: &Sketch) -> Vec<String> {
    messages(sketch, Formulation::Ud2, &[])
}

#[test]
fn a_course_is_blamed_and_not_its_curriculum_too() {
    let mut data = Sketch::new(&[5, 2], 2);
    data.term.courses[0].closed = slots([0, 1]);
    data.add_curriculum("Year 2", &[0, 1]);
    assert_eq!(ud2(&data), ["A needs 5 periods and has 4."]);
}

#[test]
fn a_curriculum_is_reported_once_however_often_it_is_listed() {
    let mut data = Sketch::new(&[4, 3], 2);
    data.add_curriculum("Year 2", &[0, 1]);
    data.add_curriculum("Copy", &[1, 0]);
    assert_eq!(ud2(&data), ["Year 2 needs 7 periods and has 6."]);
}

#[test]
fn part_of_a_curriculum_can_fall_short() {
    let mut data = Sketch::new(&[2, 2, 1], 2);
    data.term.courses[0].closed = slots([3, 4, 5]);
    data.term.courses[1].closed = slots([0, 3, 4, 5]);
    data.add_curriculum("Year 2", &[0, 1, 2]);
    assert_eq!(ud2(&data), ["Year 2 has A and B, which need 4 periods and have 3 between them."]);
}

#[test]
fn a_teacher_counts_only_where_teachers_clash() {
    let mut data = Sketch::new(&[3, 3], 2);
    data.term.teachers.push(Teacher { name: "Logic lecturer".into(), closed: slots([0]) });
    data.outlines.iter_mut().for_each(|course| course.teacher = Some(TeacherId(0)));
    assert_eq!(ud2(&data), ["Logic lecturer needs 6 periods and has 5."]);
    assert!(messages(&data, Formulation::Patat02, &[]).is_empty());
}

#[test]
fn a_group_that_no_curriculum_holds_is_found_among_other_conflicts() {
    let mut data = Sketch::new(&[3, 2, 2, 3, 3, 3], 4);
    [[0, 1], [1, 2], [0, 2], [0, 3], [1, 4], [2, 5]].iter().for_each(|pair| data.add_curriculum("", pair));
    assert_eq!(
        ud2(&data),
        ["A, B and C all conflict with each other, and need 7 periods and have 6 between them."]
    );
}

#[test]
fn rooms_fall_short_overall_or_at_some_times() {
    assert_eq!(ud2(&Sketch::new(&[2], 0)), ["A no. 1 needs a room, and there is none: add at least one."]);
    assert_eq!(
        ud2(&Sketch::new(&[4, 3], 1)),
        ["The rooms must hold 7 lectures, and have space for 6 at the times when courses are available."]
    );
    let mut data = Sketch::new(&[1, 1, 1, 1], 2);
    data.term.courses[..3].iter_mut().for_each(|course| course.closed = slots(1..6));
    assert_eq!(
        ud2(&data),
        ["The rooms must hold 3 lectures of A, B and C, and have space for 2 at the times open to them."]
    );
}

#[test]
fn suitability_counts_where_it_is_hard() {
    let mut data = Sketch::new(&[4, 3, 1], 2);
    data.term.courses.iter_mut().for_each(|course| course.unsuitable_rooms = [RoomId(1)].into());
    assert!(ud2(&data).is_empty());
    assert_eq!(
        messages(&data, Formulation::Ud4, &[]),
        ["A, B and C can use only R0, with space for 6 of the 8 lectures."]
    );
    data.term.courses[2].unsuitable_rooms.push(RoomId(0));
    assert_eq!(
        messages(&data, Formulation::Ud4, &[]),
        ["C no. 8 has no room that its rules allow for its 0 students."]
    );
}

#[test]
fn a_set_of_rooms_that_is_no_course_s_own_can_fall_short() {
    let mut data = Sketch::new(&[5, 5, 5, 5], 4);
    for (index, course) in data.term.courses.iter_mut().enumerate() {
        course.unsuitable_rooms = [RoomId::new(index % 3), RoomId(3)].into();
    }
    assert_eq!(
        messages(&data, Formulation::Ud4, &[]),
        ["A, B, C and D can use only R0, R1 and R2, with space for 18 of the 20 lectures."]
    );
}

#[test]
fn pins_can_clash_or_take_what_others_need() {
    let mut data = Sketch::new(&[1, 1, 1], 1);
    data.term.courses[1].closed = slots(1..6);
    data.add_curriculum("Year 2", &[0, 1]);
    let pinned = |pins: &[_]| messages(&data, Formulation::Ud2, pins);
    assert!(pinned(&[(0, 1, 0), (1, 0, 0)]).is_empty());
    assert_eq!(pinned(&[(0, 1, 0), (0, 2, 0)]), ["Among the pinned lectures: A has 1 lecture too many."]);
    assert_eq!(
        pinned(&[(0, 1, 0), (2, 1, 0)]),
        ["Among the pinned lectures: R0 has A no. 1 and C no. 3 at once on Monday period 2."]
    );
    assert_eq!(pinned(&[(0, 0, 0)]), ["Beside the pinned lectures: B needs 1 period and has 0."]);
    assert!(
        pinned(&[(2, 0, 0)])[0]
            .starts_with("Beside the pinned lectures: The rooms must hold 2 lectures of B and C")
    );
}

#[test]
fn the_bound_adds_seats_and_days() {
    let mut data = Sketch::new(&[4, 3], 2);
    (data.term.rooms[0].seats, data.term.rooms[1].seats) = (50, 30);
    (data.outlines[0].students, data.outlines[1].students) = (52, 40);
    data.term.courses[0].min_days = 3;
    // A is 2 seats short 4 times, one lecture of B is 10 short in R1, and the week has no third day.
    assert_eq!(lower_bound(&data.problem(Formulation::Ud2)), 8 + 10 + 5);
}

#[test]
fn the_bound_weighs_a_missed_day_against_thin_days() {
    let mut data = Sketch::new(&[2], 1);
    data.term.courses[0].min_days = 2;
    data.term.daily_load = Some(DailyLoad { min: 3, max: 3 });
    data.add_curriculum("", &[0]);
    // Two isolated lectures cost 4, and a missed day 5.
    assert_eq!(lower_bound(&data.problem(Formulation::Ud2)), 4);
    // On one day it misses a day, for 5, and is a lecture too light, for 2.
    assert_eq!(lower_bound(&data.problem(Formulation::Ud5)), 7);
}

#[test]
fn the_bound_counts_every_day_of_the_longest_week() {
    let mut data = Sketch::new(&[35], 1);
    (data.term.week, data.term.courses[0].min_days) = (Week::numbered(35, 1), 35);
    assert_eq!(lower_bound(&data.problem(Formulation::Ud2)), 0);
}
