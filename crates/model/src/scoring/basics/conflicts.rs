//! Clashes as the competition counts them: two lectures at once are one conflict, however many people they share.

use std::collections::HashMap;

use super::Found;
use crate::scene::Scene;
use crate::{CourseId, Held, Person, isolated};

/// What keeps lectures apart.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Bond {
    Person(Person),
    Course(CourseId),
}

pub(super) fn check_conflicts(scene: &Scene, found: &mut Found) {
    let mut all = Vec::from_iter(scene.all());
    all.sort_by_key(|held| held.first_slot());
    for period in all.chunk_by(|a, b| a.first_slot() == b.first_slot()) {
        conflicts_among(scene, period, |_, _| true, found);
        let slot = period[0].first_slot();
        for later in scene.roster.overlapping(slot).filter(|&other| other > slot) {
            let theirs = &all[all.partition_point(|held| held.first_slot() < later)..];
            let theirs = &theirs[..theirs.partition_point(|held| held.first_slot() == later)];
            conflicts_among(scene, &[period, theirs].concat(), |a, b| a.start != b.start, found);
        }
    }
}

fn conflicts_among(scene: &Scene, at_once: &[Held], counts: impl Fn(Held, Held) -> bool, found: &mut Found) {
    let (term, roster) = (scene.term, scene.roster);
    let mut busy = HashMap::<Bond, Vec<usize>>::new();
    let mut last_met_by = vec![usize::MAX; at_once.len()];
    for (position, &held) in at_once.iter().enumerate() {
        // Curricula come last among people, and a sentence would rather name one of them.
        let people = roster.people_at(held.lecture).iter().rev().filter(|&&person| !roster.may_clash(person));
        for bond in people.copied().map(Bond::Person).chain([Bond::Course(term[held.lecture].course)]) {
            let others = busy.entry(bond).or_default();
            for &other in others.iter() {
                if std::mem::replace(&mut last_met_by[other], position) != position
                    && counts(at_once[other], held)
                {
                    let pair = [at_once[other], held];
                    found("conflicts", 1, &pair.map(|one| one.lecture), &|| sentence(scene, pair, bond));
                }
            }
            others.push(position);
        }
    }
}

fn sentence(scene: &Scene, pair: [Held; 2], bond: Bond) -> String {
    let term = scene.term;
    let when = match pair.map(|held| term.week.slot_name(held.first_slot())) {
        [first, second] if first != second => format!("{first} and {second}, which overlap"),
        [both, _] => both,
    };
    let [first, second] = pair.map(|held| isolated(&term[term[held.lecture].course].name));
    let why = match bond {
        Bond::Person(person) if first != second => match (person, isolated(scene.roster.name(person))) {
            (Person::Teacher(_), name) => format!("{name} teaches both"),
            (Person::Group(_), name) => format!("both are in {name}"),
        },
        _ => return format!("{first} has two lectures at once on {when}."),
    };
    format!("{first} and {second} both meet on {when}, and {why}.")
}
