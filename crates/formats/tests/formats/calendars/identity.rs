//! A change touches only the events that it is about.

use std::collections::{BTreeMap, BTreeSet};

use kicktable_formats::read_calendars;
use kicktable_model::rules::Seats;
use kicktable_model::{
    CourseId, LectureId, Lectures, Revision, RoomId, Rule, Slot, Strength, TeacherId, Transfer,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

/// Of one audience: by reader and start, the UID of each event that is held. Then the cancelled UIDs.
type Events = (BTreeMap<(String, String), String>, BTreeSet<String>);

/// Exports the calendars of an audience, and keeps the record in the project.
fn hand_out(project: &mut Project, audience: Audience) -> Events {
    let Exported { file, sent, .. } = exported(project, audience, None);
    project.calendar.sent = sent.unwrap();
    let (mut held, mut cancelled, mut all) = (BTreeMap::new(), BTreeSet::new(), BTreeSet::new());
    for (name, text) in unpacked(&file.bytes) {
        for event in text.split("BEGIN:VEVENT").skip(1) {
            let [uid, start] = ["UID", "DTSTART"].map(|key| values(event, key)[0].to_owned());
            assert!(all.insert(uid.clone()), "two events have one UID");
            if values(event, "STATUS") == ["CANCELLED"] {
                cancelled.insert(uid);
            } else {
                // Renaming only ever adds to a name.
                held.insert((name.replace('+', ""), start), uid);
            }
        }
    }
    (held, cancelled)
}

/// Under the competition's convention unless `is_real`. Each lecture has a time of its own, by which the test knows it.
fn generated(lectures: &[(usize, usize)], slots: &[usize], is_real: bool) -> Project {
    let named = |kind: &str| Vec::from_iter((0..3).map(|number| json!({"name": format!("{kind}{number}")})));
    let rooms = Vec::from_iter((0..3).map(|number| json!({"name": format!("R{number}"), "seats": 9})));
    let periods =
        (9..15).map(|hour| json!({"start": format!("{hour}:00"), "end": format!("{}:00", hour + 1)}));
    let courses = (0..3).chain(lectures.iter().map(|&(course, _)| course));
    let own = courses.zip(1..).map(|(course, id)| {
        json!({"id": id, "course": format!("C{course}"), "length": 1, "teachers": [format!("T{course}")],
            "curricula": [format!("G{course}")], "students": if is_real { id } else { 1 }})
    });
    let places = (0..3).chain(lectures.iter().map(|&(_, room)| room)).zip(slots).zip(1..);
    let timetable = places.map(|((room, slot), id)| json!([id, format!("R{room}"), slot / 6, slot % 6]));
    project(json!({
        "days": ["Monday", "Tuesday", "Wednesday"], "periods": Vec::from_iter(periods), "tags": [], "rooms": rooms,
        "teachers": named("T"), "curricula": named("G"), "courses": named("C"),
        "lectures": Vec::from_iter(own), "timetable": Vec::from_iter(timetable)
    }))
}

/// Makes one change, and returns the move if it was one.
fn change(project: &mut Project, kind: u8, pick: usize) -> Option<Transfer> {
    let timetable = project.timetable.clone().unwrap();
    if kind < 4 {
        let from = timetable.placements()[pick % timetable.placements().len()];
        let is_free = |&slot: &Slot| timetable.placements().iter().all(|other| other.start() != slot);
        let free = Vec::from_iter(project.problem.term.week.slots().filter(is_free));
        let start = *free.get(pick / 20 % free.len().max(1))?;
        let room = if kind == 0 { Some(RoomId(0)) } else { from.room() };
        let transfer = Transfer { from, to: from.at(start).in_room(room) };
        project.timetable = Some(timetable.after(&[transfer]));
        return Some(transfer);
    }
    let mut revision = Revision::new(&project.problem, Some(&timetable));
    let term = &mut revision.term;
    let [lecture, course, room, teacher] =
        [term.lectures.len(), term.courses.len(), term.rooms.len(), term.teachers.len()]
            .map(|count| pick % count);
    match kind {
        4 => {
            let lectures = Lectures::Matching(Default::default());
            term.rules.push(Rule { demand: Seats { lectures }.into(), strength: Strength::Wish(1) });
        }
        5 => term.rules.clear(),
        6 => term.courses[course].name.push('+'),
        7 => term.rooms[room].name.push('+'),
        8 => term.teachers[teacher].name.push('+'),
        9 => term.curricula[0].name.push('+'),
        10 => term.lectures[lecture].teachers = vec![TeacherId::new(teacher)],
        11 => revision.copy_lecture(LectureId(lecture as u32)),
        12 => revision.remove_lecture(lecture),
        13 => revision.remove_course(course),
        14 if term.teachers.len() > 1 => revision.remove_teacher(teacher),
        15 => revision.set_lecture_count(CourseId::new(course), 1).ok()?,
        _ => revision.remove_period(0),
    }
    let revised = revision.finish().ok()?;
    let is_left = revised.timetable.as_ref().is_some_and(|timetable| !timetable.placements().is_empty());
    if is_left {
        (project.problem, project.timetable) = (revised.problem, revised.timetable);
    }
    None
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Default::default() })]

    #[test]
    fn after_any_change_every_other_lecture_keeps_its_uid_and_what_has_gone_is_cancelled(
        lectures in prop::collection::vec((0..3_usize, 0..3_usize), 0..10),
        slots in Just(Vec::from_iter(0..18_usize)).prop_shuffle(),
        is_real: bool,
        changes in prop::collection::vec((0..17_u8, 0..1000_usize, any::<bool>()), 1..5),
    ) {
        let mut project = generated(&lectures, &slots, is_real);
        prop_assert_eq!(project.problem.term.has_own_rules(), is_real && !lectures.is_empty());
        let mut before = Audience::ALL.map(|audience| hand_out(&mut project, audience));
        for (kind, pick, is_reopened) in changes {
            let moved = change(&mut project, kind, pick);
            if is_reopened {
                project = Project::from_json("term.json", &project.to_json()).unwrap().value;
            }
            let stamp = |slot: Slot| {
                let time = project.problem.term.week.period_name(slot.period).replace(':', "");
                format!("202702{}T{time}00", 15 + slot.day)
            };
            let moved = moved.map(|Transfer { from, to }| (stamp(from.start()), stamp(to.start())));
            let after = Audience::ALL.map(|audience| hand_out(&mut project, audience));
            for ((was_held, was_cancelled), (held, cancelled)) in before.iter().zip(&after) {
                for ((reader, start), uid) in was_held {
                    let start = moved.as_ref().filter(|(from, _)| from == start).map_or(start, |(_, to)| to);
                    match held.get(&(reader.clone(), start.clone())) {
                        Some(now) => prop_assert_eq!(now, uid, "{} at {}", reader, start),
                        // A teacher who takes over all of another's lectures passes for the same one, renamed.
                        None => prop_assert!(cancelled.contains(uid) || kind == 10 && held.values().any(|now| now == uid), "{} at {}", reader, start),
                    }
                }
                prop_assert!(was_cancelled.iter().all(|uid| cancelled.contains(uid) || held.values().any(|now| now == uid)));
            }
            before = after;
        }
    }
}

fn twins(second: (u8, u8)) -> Project {
    let timetable = json!([[1, "Hall", 0, 0], [2, "Hall", second.0, second.1], [3, "Hall", 1, 2]]);
    project(json!({"tags": [], "lectures": [lecture(1), lecture(2), lecture(3)], "timetable": timetable}))
}

#[test]
fn a_lecture_beside_its_twin_keeps_an_event_even_without_a_record() {
    let [apart, beside] = [(1, 0), (0, 1)].map(|second| text(&twins(second)));
    let (apart, beside) = (values(&apart, "UID"), values(&beside, "UID"));
    // The last lecture was the second event while twins in a row were one.
    assert_eq!(beside, [apart[0], apart[2], apart[1]]);
}

#[test]
fn the_step_to_a_real_term_changes_no_uid_even_without_a_record() {
    let mut project = twins((1, 0));
    project.problem.term_mut().lectures[0].key = 9;
    let before = text(&project);
    project.problem.term_mut().convention = kicktable_model::Convention::Own;
    assert_ne!(text(&project), before);
    project.calendar.began_simple = true;
    assert_eq!(text(&project), before);
}

#[test]
fn last_terms_events_are_left_alone() {
    let mut project = twins((1, 0));
    let (spring, _) = hand_out(&mut project, Audience::Rooms);
    project.calendar.first = "2027-02-22".to_owned();
    let (later, _) = hand_out(&mut project, Audience::Rooms);
    assert!(later.values().eq(spring.values()), "a term that begins a week later is the same term");
    (project.calendar.first, project.calendar.last) = ("2027-09-20".to_owned(), "2027-12-17".to_owned());
    let (autumn, cancelled) = hand_out(&mut project, Audience::Rooms);
    assert!(cancelled.is_empty() && autumn.values().all(|uid| spring.values().all(|old| old != uid)));
}

#[test]
fn a_file_is_read_back_as_it_was_sent_unless_it_is_anothers() {
    let awkward = "Botany, \\n; ".repeat(12) + "é";
    let own =
        json!({"id": 1, "course": awkward, "length": 1, "teachers": ["Lecturer"], "curricula": ["Year"]});
    let project = project(json!({"tags": [], "courses": [{"name": awkward}], "lectures": [own]}));
    for only in [None, Some(0)] {
        let Exported { file, sent, .. } = exported(&project, Audience::Curricula, only);
        let read =
            |bytes, project: &Project, audience| read_calendars(bytes, &project.problem.term, audience);
        assert_eq!(read(&file.bytes, &project, Audience::Curricula), sent);
        assert_eq!(read(&file.bytes, &project, Audience::Rooms), None);
        assert_eq!(read(&file.bytes, &twins((1, 0)), Audience::Curricula), None);
        assert_eq!(read(&file.bytes[..file.bytes.len() - 30], &project, Audience::Curricula), None);
    }
}
