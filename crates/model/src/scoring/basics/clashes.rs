//! Nobody and no room has two lectures at once, and no option meets what its year must attend.

use super::Found;
use super::conflicts::check_conflicts;
use crate::roster::{Year, distinct};
use crate::scene::Scene;
use crate::{Convention, Held, LectureId, Person, Slot, isolated, listed};

pub(crate) fn check_all_clashes(scene: &Scene, found: &mut Found) {
    let (term, roster) = (scene.term, scene.roster);
    if term.convention == Convention::Competition {
        check_conflicts(scene, found);
    } else {
        roster
            .everyone()
            .filter(|&person| !roster.may_clash(person))
            .for_each(|person| check_person(scene, person, found));
    }
    let mut by_room = vec![Vec::new(); term.rooms.len()];
    for held in scene.all() {
        held.room.into_iter().for_each(|room| by_room[room.index()].push(held));
    }
    for (room, held) in term.rooms.iter().zip(by_room) {
        check_clashes(scene, "room_occupancy", &room.name, &held, found);
    }
    roster.years().iter().for_each(|year| check_options(scene, year, found));
}

pub(crate) fn check_person(scene: &Scene, person: Person, found: &mut Found) {
    let key = if matches!(person, Person::Teacher(_)) { "teacher_clashes" } else { "curriculum_clashes" };
    check_clashes(
        scene,
        key,
        scene.roster.name(person),
        &scene.places(scene.roster.lectures_of(person)),
        found,
    );
}

/// Each period of each of the lectures, in order of time.
fn periods_of(held: &[Held]) -> Vec<(Slot, LectureId)> {
    distinct(held.iter().flat_map(|held| held.slots().map(move |slot| (slot, held.lecture))))
}

fn during(periods: &[(Slot, LectureId)], slot: Slot) -> impl Iterator<Item = LectureId> {
    let later = &periods[periods.partition_point(|period| period.0 < slot)..];
    later.iter().take_while(move |period| period.0 == slot).map(|period| period.1)
}

fn names(scene: &Scene, lectures: &[LectureId]) -> String {
    let names: Vec<_> = lectures.iter().map(|&lecture| scene.term.lecture_name(lecture)).collect();
    listed(names.iter().map(String::as_str))
}

fn check_clashes(scene: &Scene, key: &'static str, name: &str, held: &[Held], found: &mut Found) {
    let (term, all) = (scene.term, periods_of(held));
    // What does not clash with all weeks laid over each other does not in any one of them.
    if scene.roster.overlaps.is_empty() && all.is_sorted_by(|a, b| a.0 < b.0) {
        return;
    }
    for &week in scene.roster.kinds_of_week() {
        let periods = Vec::from_iter(all.iter().copied().filter(|&(_, id)| scene.roster.meets_in(id, week)));
        let sentence = |lectures: &[LectureId], when: String| {
            format!(
                "{}{} has {} at once on {when}.",
                isolated(name),
                scene.in_week(week),
                names(scene, lectures)
            )
        };
        for at_once in periods.chunk_by(|a, b| a.0 == b.0) {
            let (slot, own) = (at_once[0].0, || at_once.iter().map(|period| period.1));
            if at_once.len() > 1 {
                let lectures = Vec::from_iter(own());
                found(key, lectures.len() as i64 - 1, &lectures, &|| {
                    sentence(&lectures, term.week.slot_name(slot))
                });
            }
            for later in scene.roster.overlapping(slot).filter(|&other| other > slot) {
                let theirs = Vec::from_iter(during(&periods, later));
                let in_both = own().filter(|lecture| theirs.binary_search(lecture).is_ok()).count();
                let (pairs, lectures) =
                    (at_once.len() * theirs.len() - in_both, distinct(own().chain(theirs)));
                found(key, pairs as i64, &lectures, &|| {
                    let [first, second] = [slot, later].map(|slot| term.week.slot_name(slot));
                    sentence(&lectures, format!("{first} and {second}, which overlap"))
                });
            }
        }
    }
}

/// A violation is a period of an option.
fn check_options(scene: &Scene, year: &Year, found: &mut Found) {
    let (term, roster) = (scene.term, scene.roster);
    for &week in roster.kinds_of_week() {
        let compulsory = periods_of(&scene.places(&roster.in_week(&year.compulsory, week)));
        let met = |slot| roster.overlapping(slot).chain([slot]).flat_map(|slot| during(&compulsory, slot));
        for option in scene.places(&roster.in_week(&year.options, week)) {
            let periods = option.slots().filter(|&slot| met(slot).next().is_some()).count();
            let others = distinct(option.slots().flat_map(met));
            found("curriculum_clashes", periods as i64, &[&[option.lecture], &others[..]].concat(), &|| {
                format!(
                    "The option {}, during {}, which {} must attend{}.",
                    option.describe(term),
                    names(scene, &others),
                    isolated(&term[year.curriculum].name),
                    scene.in_week(week)
                )
            });
        }
    }
}
