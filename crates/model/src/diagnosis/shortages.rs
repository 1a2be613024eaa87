//! People and courses that need more periods than they have.

use std::collections::HashSet;

use super::needs::{Group, Lack, Needs, classes_and_groups};
use super::places::Freedom;
use super::{Proof, cliques, rooms};
use crate::roster::Bond;
use crate::{Person, Problem, Roster, count, isolated};

/// Odd and even ones. In further kinds of week only whole groups are counted.
const THOROUGH_WEEKS: usize = 2;

/// Those of the first kind of week that has any.
pub(super) fn shortages(problem: &Problem, roster: &Roster, freedoms: &[Freedom], most: usize) -> Vec<Proof> {
    let (classes, groups) = classes_and_groups(problem, roster, freedoms);
    let weeks = roster.kinds_of_week().iter().enumerate();
    let needs =
        weeks.map(|(rank, &week)| Needs::new(roster.term, &classes, &groups, week, rank < THOROUGH_WEEKS));
    needs
        .map(|needs| in_week(problem, needs, &groups, most))
        .find(|proofs| !proofs.is_empty())
        .unwrap_or_default()
}

fn in_week(problem: &Problem, mut needs: Needs, groups: &[Group], most: usize) -> Vec<Proof> {
    let (mut proofs, mut said, mut blamed) = (Vec::new(), HashSet::new(), vec![false; needs.classes.len()]);
    for group in groups {
        let Some(lack) =
            needs.lack_of_periods(&group.classes).filter(|lack| said.insert(lack.classes.clone()))
        else {
            continue;
        };
        proofs.push(needs.proof(&lack, of_group(&needs, group, &lack)));
        for &class in &lack.classes {
            blamed[class] = true;
            // A course's own shortage need not be said again of everyone who attends it.
            if let Bond::Course(_) = group.bond {
                needs.periods[class] = 0;
            }
        }
        if proofs.len() == most {
            return proofs;
        }
    }
    proofs.extend(rooms::overfull(problem, &needs));
    for lack in cliques::overfull(&needs, groups, blamed) {
        let message = format!(
            "{} all conflict with each other, and {}.",
            needs.course_names(&lack),
            between_them(&lack)
        );
        proofs.push(needs.proof(&lack, message));
    }
    proofs
}

fn between_them(lack: &Lack) -> String {
    format!("need {} and have {} between them", count(lack.need, "period"), lack.have)
}

fn of_group(needs: &Needs, group: &Group, lack: &Lack) -> String {
    let (noun, name) = match group.bond {
        Bond::Course(id) => ("course", &needs.term[id].name),
        Bond::Person(Person::Teacher(id)) => ("teacher", &needs.term[id].name),
        Bond::Person(Person::Group(id)) => ("curriculum", &needs.term[id].name),
    };
    // A bare number would read as a count.
    let name = if name.contains(char::is_alphabetic) {
        isolated(name).into_owned()
    } else {
        format!("The {noun} {name}")
    };
    let (periods, names) = (count(lack.need, "period"), needs.course_names(lack));
    match lack.classes[..] {
        _ if lack.is_whole => format!("{name} needs {periods} and has {}.", lack.have),
        [_] => format!("{name} needs {periods} for {names} and has {}.", lack.have),
        _ => format!("{name} has {names}, which {}.", between_them(lack)),
    }
}
