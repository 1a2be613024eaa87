//! Clashes as the competition counts them: two lectures at once are one conflict, however many people they share.

use smallvec::SmallVec;

use super::Found;
use crate::roster::Bond;
use crate::scene::Scene;
use crate::{Held, Person, Roster, Term, isolated};

impl Bond {
    fn number(self, term: &Term) -> usize {
        match self {
            Self::Course(course) => course.index(),
            Self::Person(person) => term.courses.len() + person.number(term),
        }
    }
}

/// Curricula come last among people, and a sentence would rather name one of them.
fn bonds(roster: &Roster, held: Held) -> impl Iterator<Item = Bond> {
    let people = roster.people_at(held.lecture).iter().rev().filter(|&&person| !roster.may_clash(person));
    people.copied().map(Bond::Person).chain([Bond::Course(roster.term[held.lecture].course)])
}

pub(super) fn check_conflicts(scene: &Scene, found: &mut Found) {
    let term = scene.term;
    let busy = &mut vec![SmallVec::new(); term.courses.len() + term.teachers.len() + term.curricula.len()];
    let mut all = Vec::from_iter(scene.all());
    all.sort_by_key(|held| held.first_slot());
    for period in all.chunk_by(|a, b| a.first_slot() == b.first_slot()) {
        conflicts_among(scene, busy, period, |_, _| true, found);
        let slot = period[0].first_slot();
        for later in scene.roster.overlapping(slot).filter(|&other| other > slot) {
            let theirs = &all[all.partition_point(|held| held.first_slot() < later)..];
            let theirs = &theirs[..theirs.partition_point(|held| held.first_slot() == later)];
            conflicts_among(scene, busy, &[period, theirs].concat(), |a, b| a.start != b.start, found);
        }
    }
}

/// `busy` has a list for each bond, and is left as empty as it comes.
fn conflicts_among(
    scene: &Scene,
    busy: &mut [SmallVec<[usize; 2]>],
    at_once: &[Held],
    counts: impl Fn(Held, Held) -> bool,
    found: &mut Found,
) {
    let (term, roster) = (scene.term, scene.roster);

    let mut last_met_by = vec![usize::MAX; at_once.len()];
    for (position, &held) in at_once.iter().enumerate() {
        for bond in bonds(roster, held) {
            let others = &mut busy[bond.number(term)];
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
    at_once.iter().flat_map(|&held| bonds(roster, held)).for_each(|bond| busy[bond.number(term)].clear());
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
