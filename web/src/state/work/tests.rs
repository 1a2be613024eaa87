use std::collections::BTreeSet;
use std::rc::Rc;
use std::sync::Arc;

use kicktable_model::{ClockTime, Period, Room};

use super::*;
use crate::state::Source;

/// A built-in example with every lecture somewhere, and every other one pinned.
fn document() -> Document {
    let mut document = Document::default();
    let instance = &document.instance;
    let lectures: Vec<_> = instance
        .course_ids()
        .flat_map(|course| {
            let room = RoomId::new(course.index() % instance.rooms.len());
            let slots = instance.open_slots(course).step_by(2).take(instance[course].lectures as usize);
            slots.map(move |slot| Lecture { course, slot, room })
        })
        .collect();
    document.pins = Rc::new(lectures.iter().copied().step_by(2).collect());
    document.timetable = Some(Rc::new(lectures.into()));
    document
}

/// Each lecture as its course, room, day and time.
fn in_words(instance: &Instance, timetable: &Timetable) -> BTreeSet<[String; 4]> {
    let words = |lecture: &Lecture| {
        let day = instance.week.days[usize::from(lecture.slot.day)].clone();
        let time = instance.week.period_label(lecture.slot.period);
        [instance[lecture.course].name.clone(), instance[lecture.room].name.clone(), day, time]
    };
    timetable.lectures().iter().map(words).collect()
}

#[test]
fn removing_something_takes_its_lectures_and_moves_no_other() {
    let document = document();
    let old = &document.instance;
    let names = [&old.courses[0].name, &old.rooms[0].name, &old.week.days[0], &old.week.period_label(0)];
    let removals = [Work::remove_course, Work::remove_room, Work::remove_day, Work::remove_period];
    for (part, remove) in removals.into_iter().enumerate() {
        let mut work = Work::of(&document);
        remove(&mut work, 0);
        work.settle();
        work.instance.validate().unwrap();
        for (before, after) in
            [(document.timetable.as_ref(), work.timetable.as_ref()), (Some(&document.pins), Some(&work.pins))]
        {
            let mut expected = in_words(old, before.unwrap());
            expected.retain(|words| words[part] != *names[part]);
            assert!(expected.len() < before.unwrap().lectures().len());
            let found = in_words(&work.instance, after.unwrap());
            assert!(found.is_superset(&expected) && found.len() <= expected.len() + work.rehoused);
        }
    }
}

#[test]
fn lectures_that_lose_their_room_keep_their_time_in_a_free_one() {
    let document = document();
    let mut work = Work::of(&document);
    work.instance.rooms.extend(vec![Room::default(); 9]);
    work.remove_room(0);
    let times =
        |timetable: &Timetable| Vec::from_iter(timetable.lectures().iter().map(|one| (one.course, one.slot)));
    assert!(work.rehoused > 0);
    assert_eq!(times(&work.timetable.unwrap()), times(&document.timetable.unwrap()));
}

#[test]
fn removing_a_teacher_leaves_the_others_their_courses() {
    let mut work = Work::of(&document());
    let teachers = |instance: &Instance| {
        Vec::from_iter(
            instance.courses.iter().map(|course| course.teacher.map(|id| instance[id].name.clone())),
        )
    };
    let (before, gone) = (teachers(&work.instance), work.instance.teachers[0].name.clone());
    work.remove_teacher(0);
    assert_eq!(
        teachers(&work.instance),
        Vec::from_iter(before.into_iter().map(|name| name.filter(|name| *name != gone)))
    );
}

#[test]
fn closing_a_pinned_period_lifts_the_pin_and_leaves_the_lecture_for_repair() {
    let mut work = Work::of(&document());
    let (pin, count) = (work.pins.lectures()[0], work.pins.lectures().len());
    work.instance.courses[pin.course.index()].unavailable.insert(pin.slot);
    work.settle();
    assert_eq!((work.pins.contains(pin), work.pins.lectures().len()), (false, count - 1));
    assert!(work.timetable.unwrap().contains(pin));
}

#[test]
fn a_course_with_fewer_lectures_keeps_its_pinned_one() {
    let mut work = Work::of(&document());
    let last = *work.timetable.as_ref().unwrap().of_course(CourseId(0)).last().unwrap();
    work.pins = vec![last].into();
    work.instance.courses[0].lectures = 1;
    work.settle();
    assert_eq!(work.timetable.unwrap().of_course(CourseId(0)), [last]);
}

#[test]
fn a_timetable_is_carried_over_by_names() {
    let old = document();
    let mut instance = Instance::clone(&old.instance);
    instance.courses.reverse();
    instance.rooms.reverse();
    let mut new = old.with_instance(Arc::new(instance), Source::Edited);
    assert!(shares_courses(&old.instance, &new.instance));
    assert_eq!(carry_over(&old, &mut new), Unplaced::default());
    assert_eq!(in_words(&new.instance, &new.pins), in_words(&old.instance, &old.pins));
    assert_eq!(
        in_words(&new.instance, &new.timetable.unwrap()),
        in_words(&old.instance, &old.timetable.unwrap())
    );
}

#[test]
fn data_that_comes_back_without_a_room_a_day_or_a_period_moves_no_lecture() {
    let old = document();
    let was = &old.instance;
    let names = [&was.rooms[0].name, &was.week.days[0], &was.week.period_label(0)];
    for (name, remove) in names.into_iter().zip([Work::remove_room, Work::remove_day, Work::remove_period]) {
        let mut work = Work::of(&old);
        remove(&mut work, 0);
        let mut new = old.with_instance(Arc::new(work.instance), Source::Edited);
        let unplaced = carry_over(&old, &mut new);
        for (before, after, reported, rehoused) in [
            (
                old.timetable.as_ref().unwrap(),
                new.timetable.as_ref().unwrap(),
                unplaced.lectures,
                unplaced.rehoused,
            ),
            (&old.pins, &new.pins, unplaced.pins, 0),
        ] {
            let (gone, kept): (BTreeSet<_>, _) =
                in_words(was, before).into_iter().partition(|words| words.contains(name));
            let found = in_words(&new.instance, after);
            assert!(found.is_superset(&kept) && found.len() == kept.len() + rehoused, "without {name}");
            assert!(!gone.is_empty() && reported + rehoused == gone.len(), "without {name}");
        }
    }
}

/// Where a pin in each period of the `old` day ends up. A period is given by its hour, or 0 for none.
fn carried_periods(old: &[u16], new: &[u16]) -> Vec<Option<u8>> {
    let with_hours = |hours: &[u16]| {
        let period = |&hour: &u16| Period { start: (hour > 0).then_some(ClockTime(hour * 60)), end: None };
        let mut instance = Instance::clone(&Document::default().instance);
        instance.week.periods = hours.iter().map(period).collect();
        instance.courses[0].unavailable.clear();
        instance.courses[0].teacher = None;
        Document::new(Arc::new(instance), Source::Edited)
    };
    let (mut old_document, mut new_document) = (with_hours(old), with_hours(new));
    let carry = |period| {
        let pin = Lecture { course: CourseId(0), slot: Slot { day: 0, period }, room: RoomId(0) };
        old_document.pins = Rc::new(vec![pin].into());
        carry_over(&old_document, &mut new_document);
        new_document.pins.lectures().first().map(|pin| pin.slot.period)
    };
    (0..old.len() as u8).map(carry).collect()
}

#[test]
fn a_period_goes_by_its_start_and_by_its_number_only_without_one() {
    assert_eq!(carried_periods(&[9, 10], &[8, 9, 10]), [Some(1), Some(2)]);
    assert_eq!(carried_periods(&[9, 10], &[8, 10]), [None, Some(1)]);
    assert_eq!(carried_periods(&[9, 9], &[9]), [Some(0), None]);
    assert_eq!(carried_periods(&[0, 0, 0], &[0, 0]), [Some(0), Some(1), None]);
    assert_eq!(carried_periods(&[0, 0], &[9, 10]), [Some(0), Some(1)]);
    assert_eq!(carried_periods(&[9, 10, 11], &[0, 0]), [None, None, None]);
    assert_eq!(carried_periods(&[0, 10], &[10, 11]), [None, Some(0)]);
}
