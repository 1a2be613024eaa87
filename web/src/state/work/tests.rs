use std::collections::BTreeSet;
use std::rc::Rc;

use kicktable_model::{ClockTime, Period, RoomId};
use kicktable_term::{Brief, Revision, Schedule};

use super::*;
use crate::state::Source;

fn instance_of(document: &Document) -> &Instance {
    document.data.instance().unwrap()
}

fn work_on(document: &Document) -> Work {
    Work::on(instance_of(document), document)
}

fn schedule(lectures: impl Iterator<Item = Lecture>) -> Rc<Schedule> {
    Rc::new(lectures.map(Into::into).collect())
}

/// Its timetable and its pins.
fn lectures_of(document: &Document) -> [Timetable; 2] {
    [document.timetable.as_ref().unwrap().as_timetable(), document.pins.as_timetable()]
}

/// A built-in example with every lecture somewhere, and every other one pinned.
fn document() -> Document {
    let mut document = Document::default();
    let instance = instance_of(&document);
    let lectures: Vec<_> = instance
        .course_ids()
        .flat_map(|course| {
            let room = RoomId::new(course.index() % instance.rooms.len());
            let slots = instance.open_slots(course).step_by(2).take(instance[course].lectures as usize);
            slots.map(move |slot| Lecture { course, slot, room })
        })
        .collect();
    document.pins = schedule(lectures.iter().copied().step_by(2));
    document.timetable = Some(schedule(lectures.into_iter()));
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
fn closing_a_pinned_period_lifts_the_pin_and_leaves_the_lecture_for_repair() {
    let mut work = work_on(&document());
    let (pin, count) = (work.pins.lectures()[0], work.pins.lectures().len());
    work.instance.courses[pin.course.index()].unavailable.insert(pin.slot);
    work.settle();
    assert_eq!((work.pins.contains(pin), work.pins.lectures().len()), (false, count - 1));
    assert!(work.timetable.unwrap().contains(pin));
}

#[test]
fn a_course_with_fewer_lectures_keeps_its_pinned_one() {
    let mut work = work_on(&document());
    let last = *work.timetable.as_ref().unwrap().of_course(CourseId(0)).last().unwrap();
    work.pins = vec![last].into();
    work.instance.courses[0].lectures = 1;
    work.settle();
    assert_eq!(work.timetable.unwrap().of_course(CourseId(0)), [last]);
}

#[test]
fn a_timetable_is_carried_over_by_names() {
    let old = document();
    let mut instance = Instance::clone(instance_of(&old));
    instance.courses.reverse();
    instance.rooms.reverse();
    let mut new = old.with_data(Brief::new(instance), Source::Edited);
    assert!(shares_courses(&old.data, &new.data));
    assert_eq!(carry_over(&old, &mut new), Unplaced::default());
    let words = |document: &Document| {
        lectures_of(document).map(|lectures| in_words(instance_of(document), &lectures))
    };
    assert_eq!(words(&new), words(&old));
}

#[test]
fn the_pins_in_the_new_data_take_the_place_of_their_course_s_old_ones() {
    let old = document();
    let [timetable, old_pins] = lectures_of(&old);
    let own = *timetable.of_course(CourseId(0)).iter().find(|&&one| !old_pins.contains(one)).unwrap();
    let brief = Brief { pins: Schedule::clone(&schedule([own].into_iter())), ..old.brief() };
    let mut new = old.with_data(brief, Source::Edited);
    assert_eq!(carry_over(&old, &mut new).pins, old_pins.of_course(CourseId(0)).len());
    let [_, pins] = lectures_of(&new);
    assert_eq!(pins.of_course(CourseId(0)), [own]);
    assert_eq!(pins.of_course(CourseId(1)), old_pins.of_course(CourseId(1)));
}

#[test]
fn data_that_comes_back_without_a_room_a_day_or_a_period_moves_no_lecture() {
    let old = document();
    let was = instance_of(&old);
    let names = [&was.rooms[0].name, &was.week.days[0], &was.week.period_label(0)];
    for (name, remove) in
        names.into_iter().zip([Revision::remove_room, Revision::remove_day, Revision::remove_period])
    {
        let mut revision = Revision::new(&old.brief(), None);
        remove(&mut revision, 0);
        let mut new = old.with_data(Brief::new(revision.finish().unwrap().brief.data), Source::Edited);
        let unplaced = carry_over(&old, &mut new);
        let ([timetable, pins], [new_timetable, new_pins]) = (lectures_of(&old), lectures_of(&new));
        for (before, after, reported, rehoused) in [
            (&timetable, &new_timetable, unplaced.lectures, unplaced.rehoused),
            (&pins, &new_pins, unplaced.pins, 0),
        ] {
            let (gone, kept): (BTreeSet<_>, _) =
                in_words(was, before).into_iter().partition(|words| words.contains(name));
            let found = in_words(instance_of(&new), after);
            assert!(found.is_superset(&kept) && found.len() == kept.len() + rehoused, "without {name}");
            assert!(!gone.is_empty() && reported + rehoused == gone.len(), "without {name}");
        }
    }
}

/// Where a pin in each period of the `old` day ends up. A period is given by its hour, or 0 for none.
fn carried_periods(old: &[u16], new: &[u16]) -> Vec<Option<u8>> {
    let with_hours = |hours: &[u16]| {
        let period = |&hour: &u16| Period { start: (hour > 0).then_some(ClockTime(hour * 60)), end: None };
        let mut instance = Instance::clone(instance_of(&Document::default()));
        instance.week.periods = hours.iter().map(period).collect();
        instance.courses[0].unavailable.clear();
        instance.courses[0].teacher = None;
        Document::new(Brief::new(instance), Source::Edited)
    };
    let mut old_document = with_hours(old);
    let carry = |period| {
        let pin = Lecture { course: CourseId(0), slot: Slot { day: 0, period }, room: RoomId(0) };
        old_document.pins = schedule([pin].into_iter());
        let mut new_document = with_hours(new);
        carry_over(&old_document, &mut new_document);
        new_document.pins.bookings().first().map(|pin| pin.start.period)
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
