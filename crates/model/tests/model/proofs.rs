use kicktable_model::{DailyLoad, Formulation, Instance, RoomId, Teacher, TeacherId, diagnose, lower_bound};

use crate::{curriculum, instance, slot, timetable};

fn messages(instance: &Instance, formulation: Formulation, pins: &[(u32, u8, u32)]) -> Vec<String> {
    diagnose(instance, &formulation.rules(), &timetable(pins))
        .into_iter()
        .map(|proof| proof.message)
        .collect()
}

fn ud2(instance: &Instance) -> Vec<String> {
    messages(instance, Formulation::Ud2, &[])
}

#[test]
fn a_course_is_blamed_and_not_its_curriculum_too() {
    let mut data = instance(&[5, 2], 2);
    data.courses[0].unavailable = [0, 1].map(slot).into();
    data.curricula.push(curriculum("Year 2", &[0, 1]));
    assert_eq!(ud2(&data), ["A needs 5 periods and has 4."]);
}

#[test]
fn a_curriculum_is_reported_once_however_often_it_is_listed() {
    let mut data = instance(&[4, 3], 2);
    data.curricula = vec![curriculum("Year 2", &[0, 1]), curriculum("Copy", &[1, 0])];
    assert_eq!(ud2(&data), ["Year 2 needs 7 periods and has 6."]);
}

#[test]
fn part_of_a_curriculum_can_fall_short() {
    let mut data = instance(&[2, 2, 1], 2);
    data.courses[0].unavailable = [3, 4, 5].map(slot).into();
    data.courses[1].unavailable = [0, 3, 4, 5].map(slot).into();
    data.curricula.push(curriculum("Year 2", &[0, 1, 2]));
    assert_eq!(ud2(&data), ["Year 2 has A and B, which need 4 periods and have 3 between them."]);
}

#[test]
fn a_teacher_counts_only_where_teachers_clash() {
    let mut data = instance(&[3, 3], 2);
    data.teachers.push(Teacher { name: "Logic lecturer".into(), unavailable: [slot(0)].into() });
    data.courses.iter_mut().for_each(|course| course.teacher = Some(TeacherId(0)));
    assert_eq!(ud2(&data), ["Logic lecturer needs 6 periods and has 5."]);
    assert!(messages(&data, Formulation::Patat02, &[]).is_empty());
}

#[test]
fn a_group_that_no_curriculum_holds_is_found_among_other_conflicts() {
    let mut data = instance(&[3, 2, 2, 3, 3, 3], 4);
    data.curricula =
        [[0, 1], [1, 2], [0, 2], [0, 3], [1, 4], [2, 5]].map(|pair| curriculum("", &pair)).into();
    assert_eq!(
        ud2(&data),
        ["A, B and C all conflict with each other, and need 7 periods and have 6 between them."]
    );
}

#[test]
fn rooms_fall_short_overall_or_at_some_times() {
    assert_eq!(ud2(&instance(&[2], 0)), ["There is no room for the 2 lectures: add at least one."]);
    assert_eq!(
        ud2(&instance(&[4, 3], 1)),
        ["The rooms must hold 7 lectures, and have space for 6 at the times when courses are available."]
    );
    let mut data = instance(&[1, 1, 1, 1], 2);
    data.courses[..3].iter_mut().for_each(|course| course.unavailable = (1..6).map(slot).collect());
    assert_eq!(
        ud2(&data),
        ["The rooms must hold 3 lectures of A, B and C, and have space for 2 at the times open to them."]
    );
}

#[test]
fn suitability_counts_where_it_is_hard() {
    let mut data = instance(&[4, 3, 1], 2);
    data.courses.iter_mut().for_each(|course| course.unsuitable_rooms = [RoomId(1)].into());
    data.courses[2].unsuitable_rooms.insert(RoomId(0));
    assert!(ud2(&data).is_empty());
    assert_eq!(
        messages(&data, Formulation::Ud4, &[]),
        ["No room suits C.", "A and B can use only R0, with space for 6 of the 7 lectures."]
    );
}

#[test]
fn a_set_of_rooms_that_is_no_course_s_own_can_fall_short() {
    let mut data = instance(&[5, 5, 5, 5], 4);
    for (index, course) in data.courses.iter_mut().enumerate() {
        course.unsuitable_rooms = [RoomId::new(index % 3), RoomId(3)].into();
    }
    assert_eq!(
        messages(&data, Formulation::Ud4, &[]),
        ["A, B, C and D can use only R0, R1 and R2, with space for 18 of the 20 lectures."]
    );
}

#[test]
fn pins_can_clash_or_take_what_others_need() {
    let mut data = instance(&[1, 1, 1], 1);
    data.courses[1].unavailable = (1..6).map(slot).collect();
    data.curricula.push(curriculum("Year 2", &[0, 1]));
    let pinned = |pins: &[_]| messages(&data, Formulation::Ud2, pins);
    assert!(pinned(&[(0, 1, 0), (1, 0, 0)]).is_empty());
    assert_eq!(
        pinned(&[(0, 1, 0), (0, 2, 0)]),
        ["Among the pinned lectures: A has 2 lectures and should have 1."]
    );
    assert_eq!(
        pinned(&[(0, 1, 0), (2, 1, 0)]),
        ["Among the pinned lectures: A and C are in R0 together on Monday period 2."]
    );
    assert_eq!(pinned(&[(0, 0, 0)]), ["Beside the pinned lectures: B needs 1 period and has 0."]);
    assert!(
        pinned(&[(2, 0, 0)])[0].starts_with("Beside the pinned lectures: The rooms must hold 1 lecture of B")
    );
}

#[test]
fn the_bound_adds_seats_and_days() {
    let mut data = instance(&[4, 3], 2);
    (data.rooms[0].seats, data.rooms[1].seats) = (50, 30);
    (data.courses[0].students, data.courses[1].students) = (52, 40);
    data.courses[0].min_days = 3;
    // A is 2 seats short 4 times, one lecture of B is 10 short in R1, and the week has no third day.
    assert_eq!(lower_bound(&data, &Formulation::Ud2.rules()), 8 + 10 + 5);
}

#[test]
fn the_bound_weighs_a_missed_day_against_thin_days() {
    let mut data = instance(&[2], 1);
    data.courses[0].min_days = 2;
    data.daily_load = Some(DailyLoad { min: 3, max: 3 });
    data.curricula.push(curriculum("", &[0]));
    // Two isolated lectures cost 4, and a missed day 5.
    assert_eq!(lower_bound(&data, &Formulation::Ud2.rules()), 4);
    // On one day it misses a day, for 5, and is a lecture too light, for 2.
    assert_eq!(lower_bound(&data, &Formulation::Ud5.rules()), 7);
}

#[test]
fn the_bound_counts_every_day_of_the_longest_week() {
    let mut data = instance(&[35], 1);
    (data.week, data.courses[0].min_days) = (kicktable_model::Week::numbered(35, 1), 35);
    assert_eq!(lower_bound(&data, &Formulation::Ud2.rules()), 0);
}
