//! A change to the data leaves the rest as it was.

use kicktable_examples::Example;
use kicktable_model::rules::{InRooms, Rooms};
use kicktable_model::*;

use crate::*;

type Removal = fn(&mut Revision, usize);

/// Each placement, by names.
fn in_words(term: &Term, timetable: &Timetable) -> Vec<String> {
    let placement =
        |one: &Placement| format!("{} {}", term.lecture_name(one.lecture), term.week.slot_name(one.start()));
    timetable.placements().iter().map(placement).collect()
}

#[test]
fn whatever_is_removed_every_other_lecture_keeps_its_time_and_every_rule_its_words() {
    let problem = department();
    let (term, timetable) = (&problem.term, solved(&problem));
    let removals: [(usize, Removal); 7] = [
        (term.courses.len(), Revision::remove_course),
        (term.teachers.len(), Revision::remove_teacher),
        (term.curricula.len(), Revision::remove_curriculum),
        (term.rooms.len(), Revision::remove_room),
        (term.tags.len(), Revision::remove_tag),
        (term.week.days.len(), Revision::remove_day),
        (term.week.periods.len(), Revision::remove_period),
    ];
    let (placements, clauses) =
        (in_words(term, &timetable), Vec::from_iter(term.rules.iter().map(|rule| rule.clause(term))));
    for (kind, (count, remove)) in removals.into_iter().enumerate() {
        for position in 0..count {
            let Revised { problem, timetable, .. } =
                revised(&problem, Some(&timetable), |revision| remove(revision, position));
            let kept = in_words(&problem.term, &timetable.unwrap());
            assert!(
                kept.len() > placements.len() / 2 && kept.iter().all(|one| placements.contains(one)),
                "{kind} {position}"
            );
            // Without a course, a room, a day or a period, a list of them reads otherwise.
            let is_known = |rule: &Rule| clauses.contains(&rule.clause(&problem.term));
            assert!(
                matches!(kind, 0 | 3 | 5 | 6) || problem.term.rules.iter().all(is_known),
                "{kind} {position}"
            );
        }
    }
}

#[test]
fn a_term_keeps_its_convention_until_a_change_outgrows_it() {
    let problem = Example::Small.problem();
    let timetable = solved(&problem);
    assert_eq!(revised(&problem, Some(&timetable), |_| {}).problem, problem);
    let longer =
        revised(&problem, Some(&timetable), |revision| revision.term.rooms[0].features.push("piano".into()));
    assert_eq!(longer.problem.term.convention, Convention::Own);
    assert_eq!(longer.problem.totals(&longer.timetable.unwrap()).score, problem.totals(&timetable).score);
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
        assert_eq!(Preferences::of(&painted.problem.term, owner), times);
    }
}

#[test]
fn a_curriculum_cannot_lie_within_itself() {
    let mut revision = Revision::new(&department(), None);
    let whole = revision.term.curricula.iter().position(|one| !one.parts.is_empty()).unwrap();
    let part = revision.term.curricula[whole].parts[0];
    assert!(
        revision
            .add_part(part, CurriculumId::new(whole))
            .unwrap_err()
            .to_string()
            .contains("a part of itself")
    );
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

fn edited(problem: &Problem, edit: Edit) -> Result<Problem, Invalid> {
    let mut revision = Revision::new(problem, None);
    revision.apply(edit)?;
    revision.finish().map(|revised| revised.problem)
}

fn course(problem: &Problem, name: &str) -> CourseId {
    CourseId::new(List::Courses.names(&problem.term).iter().position(|other| *other == name).unwrap())
}

#[test]
fn a_rule_gains_no_room_unasked_and_goes_with_its_last() {
    let all = Vec::from_iter(department().term.room_ids());
    let plain = revised(&department(), None, |revision| {
        revision.term.rooms.iter_mut().for_each(|room| room.features.clear());
        revision.term.rules =
            [all, vec![RoomId(0)]].map(|rooms| in_rooms(Owner::Everyone.lectures(), rooms)).to_vec();
    });
    assert_eq!(
        edited(&plain.problem, Edit::Add(List::Rooms, "Attic".into())).unwrap().term.rules,
        plain.problem.term.rules
    );
    assert_eq!(edited(&plain.problem, Edit::Remove(List::Rooms, 0)).unwrap().term.rules.len(), 1);
}

#[test]
fn a_feature_is_spelt_as_its_rule_spells_it() {
    let typed = edited(&department(), Edit::Features(RoomId(0), vec!["Wet Benches".into(), "Piano".into()]));
    assert_eq!(typed.unwrap().term.rooms[0].features, ["wet benches", "Piano"]);
}

#[test]
fn a_course_whose_lectures_differ_is_not_changed_by_a_count_or_a_tick() {
    let (problem, botany) = (department(), course(&department(), "Botany"));
    let untick = Edit::Lectures(Teaching::Course(botany), LectureEdit::Curriculum(CurriculumId(0), false));
    for edit in [Edit::LectureCount(botany, 4), Edit::LectureCount(botany, 6), untick] {
        assert!(edited(&problem, edit).unwrap_err().to_string().contains("under Lectures"));
    }
}

#[test]
fn new_times_have_lunch_and_are_disliked_by_nobody() {
    let (teacher, at) = (Owner::Teacher(TeacherId(0)), |day, period| Slot { day, period });
    let lunch = |days| Times::from_iter((0..days).map(|day| at(day, 3)));
    let dislike = Preferences { disliked: Times::from_iter([at(0, 0)]), ..Preferences::default() };
    let mut problem = department();
    for edit in [
        Edit::Times(teacher, dislike.clone()),
        Edit::Times(Owner::Everyone, Preferences { closed: lunch(5), ..Preferences::default() }),
        Edit::Add(List::Days, "Saturday".into()),
        Edit::AddPeriod,
    ] {
        problem = edited(&problem, edit).unwrap();
    }
    assert_eq!((Preferences::of(&problem.term, teacher), &problem.term.week.breaks), (dislike, &lunch(6)));
    // The room is closed all Friday.
    assert!(
        problem.term.rooms[1].closed.contains(at(4, 8)) && !problem.term.rooms[1].closed.contains(at(5, 0))
    );
}

#[test]
fn no_number_of_weeks_changes_when_a_lecture_meets() {
    let problem = department();
    assert!(edited(&problem, Edit::Weeks(1)).unwrap_err().to_string().contains("odd weeks"));
    let some = Edit::Lectures(Teaching::Lecture(LectureId(0)), LectureEdit::Weeks(Weeks(0b111)));
    let problem = edited(&problem, some).unwrap();
    assert!(edited(&problem, Edit::Weeks(2)).is_err());
    let problem = revised(&problem, None, |revision| {
        revision.term.lectures[1..].iter_mut().for_each(|lecture| lecture.weeks = Weeks::ALL);
        revision.apply(Edit::Weeks(3)).unwrap();
    })
    .problem;
    assert_eq!(edited(&problem, Edit::Weeks(20)).unwrap().term.weeks_of(LectureId(0)).unwrap(), "weeks 1–3");
}

#[test]
fn periods_follow_each_other_by_the_clock() {
    let second = |start: u16, end: u16| {
        let period = Period { start: Some(ClockTime(start)), end: Some(ClockTime(end)), ..Period::default() };
        edited(&department(), Edit::Period(1, period))
    };
    assert!(second(600, 590).unwrap_err().to_string().contains("would end at 09:50"));
    assert!(second(570, 660).unwrap_err().to_string().contains("after period 1"));
    assert!(second(600, 690).unwrap_err().to_string().contains("before period 3"));
    assert!(second(610, 650).is_ok());
}

#[test]
fn an_edit_moves_no_lecture_to_a_pin_that_it_breaks() {
    let problem = Example::Small.problem();
    let timetable = solved(&problem);
    let first = timetable.placements()[0];
    let closed = problem.term.closed_to_course(CourseId(0), problem.term.outlines()[0]);
    let mut open = problem.term.week.slots().filter(|&slot| !closed.contains(slot));
    let start = open.find(|&slot| timetable.at(first.lecture, slot).is_none()).unwrap();
    let problem = Problem { pins: Timetable::from_iter([first.at(start)]), ..problem.clone() };
    assert_eq!(problem.verdict(&timetable).violations, 1);
    assert_eq!(
        revised(&problem, Some(&timetable), |revision| revision.term.name.push('!')).timetable.unwrap(),
        timetable
    );
}

#[test]
fn a_course_goes_with_its_last_lecture() {
    let problem = department();
    let course = problem.term.lectures[0].course;

    let mut revision = Revision::new(&problem, None);
    for lecture in problem.term.lectures_of(course).into_iter().rev() {
        assert_eq!(revision.term.courses.len(), problem.term.courses.len());
        revision.remove_lecture(lecture.index());
    }
    assert!(revision.term.courses.iter().all(|left| left.name != problem.term[course].name));
}
