//! A change to the data leaves the rest as it was.

use kicktable_solver::Example;
use kicktable_term::rules::{InRooms, Rooms};
use kicktable_term::{
    CurriculumId, LectureId, Lectures, Owner, Preferences, RoomId, Rule, Slot, Strength, TeacherId, Term,
    Times,
};

use crate::*;

type Removal = fn(&mut Revision, usize);

/// Each booking, by names.
fn in_words(term: &Term, timetable: &Schedule) -> Vec<String> {
    let booking = |one: &kicktable_term::Booking| {
        format!("{} {}", term.lecture_name(one.lecture), term.week.slot_name(one.start))
    };
    timetable.bookings().iter().map(booking).collect()
}

#[test]
fn whatever_is_removed_every_other_lecture_keeps_its_time_and_every_rule_its_words() {
    let brief = department();
    let (term, timetable) = (&brief.data, solved(&brief));
    let removals: [(usize, Removal); 7] = [
        (term.courses.len(), Revision::remove_course),
        (term.teachers.len(), Revision::remove_teacher),
        (term.curricula.len(), Revision::remove_curriculum),
        (term.rooms.len(), Revision::remove_room),
        (term.tags.len(), Revision::remove_tag),
        (term.week.days.len(), Revision::remove_day),
        (term.week.periods.len(), Revision::remove_period),
    ];
    let (bookings, clauses) =
        (in_words(term, &timetable), Vec::from_iter(term.rules.iter().map(|rule| rule.clause(term))));
    for (kind, (count, remove)) in removals.into_iter().enumerate() {
        for position in 0..count {
            let Revised { brief, timetable, .. } =
                revised(&brief, Some(&timetable), |revision| remove(revision, position));
            let kept = in_words(&brief.data, &timetable.unwrap());
            assert!(
                kept.len() > bookings.len() / 2 && kept.iter().all(|one| bookings.contains(one)),
                "{kind} {position}"
            );
            // Without a course, a room, a day or a period, a list of them reads otherwise.
            let is_known = |rule: &Rule| clauses.contains(&rule.clause(&brief.data));
            assert!(
                matches!(kind, 0 | 3 | 5 | 6) || brief.data.rules.iter().all(is_known),
                "{kind} {position}"
            );
        }
    }
}

#[test]
fn an_instance_keeps_its_shape_until_a_change_outgrows_it() {
    let brief = Sample::Instance(Example::Small).brief();
    let timetable = solved(&brief);
    assert_eq!(revised(&brief, Some(&timetable), |_| {}).brief, brief);
    let longer =
        revised(&brief, Some(&timetable), |revision| revision.term.rooms[0].features.push("piano".into()));
    assert!(longer.brief.data.is_real());
    assert_eq!(longer.brief.totals(&longer.timetable.unwrap()).score, brief.totals(&timetable).score);
}

#[test]
fn painted_times_come_back_as_they_were_painted() {
    let at = |day, period| Times::from_iter([Slot { day, period }]);
    for owner in [
        Owner::Teacher(TeacherId(1)),
        Owner::Curriculum(CurriculumId(0)),
        Owner::Room(RoomId(0)),
        Owner::Everyone,
    ] {
        let preferred = if matches!(owner, Owner::Room(_)) { Times::default() } else { at(2, 0) };
        let times = Preferences { closed: at(0, 0), disliked: at(1, 0), preferred };
        let painted = revised(&department(), None, |revision| times.clone().apply(&mut revision.term, owner));
        assert_eq!(Preferences::of(&painted.brief.data, owner), times);
    }
}

#[test]
fn a_curriculum_cannot_lie_within_itself() {
    let mut revision = Revision::new(&department(), None);
    let whole = revision.term.curricula.iter().position(|one| !one.parts.is_empty()).unwrap();
    let part = revision.term.curricula[whole].parts[0];
    assert!(revision.add_part(part, CurriculumId::new(whole)).unwrap_err().contains("a part of itself"));
}

fn in_rooms(lectures: Lectures, rooms: Vec<RoomId>) -> Rule {
    Rule {
        demand: InRooms { lectures, rooms: Rooms::Listed(rooms), or_none: false }.into(),
        strength: Strength::Must,
    }
}

#[test]
fn a_copy_of_a_lecture_needs_the_same_rooms() {
    let mut revision = Revision::new(&department(), None);
    let (lab, copy) = (LectureId(3), LectureId(revision.term.lectures.len() as u32));
    revision.term.rules = vec![in_rooms(Lectures::Listed(vec![lab]), vec![RoomId(1)])];
    revision.copy_lecture(lab);
    assert_eq!(revision.term.rules, [in_rooms(Lectures::Listed(vec![lab, copy]), vec![RoomId(1)])]);
}

#[test]
fn a_new_room_is_open_to_lectures_that_take_any_ordinary_one() {
    let mut revision = Revision::new(&department(), None);
    revision.term.rooms.truncate(3);
    revision
        .term
        .rooms
        .iter_mut()
        .enumerate()
        .for_each(|(at, room)| room.features = vec!["lab".into(); at / 2]);
    let rules = |lists: [&[u32]; 2]| {
        lists.map(|rooms| in_rooms(Owner::Everyone.lectures(), rooms.iter().copied().map(RoomId).collect()))
    };
    revision.term.rules = rules([&[0, 1], &[1]]).to_vec();
    revision.add_room(Default::default());
    assert_eq!(revision.term.rules, rules([&[0, 1, 3], &[1]]));
}

#[test]
fn no_course_of_a_real_term_is_left_without_the_lectures_that_know_its_people() {
    let brief = department();
    let course = brief.data.lectures[0].course;
    assert!(Revision::new(&brief, None).set_lecture_count(course, 0).is_err());
    let mut revision = Revision::new(&brief, None);
    for lecture in brief.data.lectures_of(course).into_iter().rev() {
        assert_eq!(revision.term.courses.len(), brief.data.courses.len());
        revision.remove_lecture(lecture.index());
    }
    assert!(revision.term.courses.iter().all(|left| left.name != brief.data[course].name));
}
