//! What can be said about a term without searching. No proof is ever false, but a term without one may
//! still be impossible.

mod bound;
mod cliques;
mod matching;
mod needs;
mod options;
mod places;
mod rooms;
mod shortages;

pub use bound::lower_bound;
use places::{Freedom, freedoms};
use serde::{Deserialize, Serialize};

use crate::scene::Scene;
use crate::scoring::{check_all_clashes, check_surplus};
use crate::{LectureId, Problem, Roster, Strength, Timetable};

/// One fault in the data can overwork thousands of groups, and nobody reads them all.
const MOST_PROOFS: usize = 100;

/// That every timetable breaks a must.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Proof {
    /// Who falls short and by how much, in a sentence.
    pub message: String,
    pub lectures: Vec<LectureId>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnosis {
    pub proofs: Vec<Proof>,
    /// What every timetable without violations costs at least.
    pub lower_bound: i64,
}

impl Diagnosis {
    /// Nothing is proved of a term that is applied only in part: what was left out or assumed may be
    /// the very room or time that it lacks.
    pub fn of(problem: &Problem) -> Self {
        if problem.term.not_applied.is_empty() {
            Self::as_applied(problem)
        } else {
            Self { proofs: Vec::new(), lower_bound: 0 }
        }
    }

    /// Of the term as Kicktable has it, whatever its files say.
    pub fn as_applied(problem: &Problem) -> Self {
        let (term, roster) = (&*problem.term, problem.roster());
        let freedoms = freedoms(problem, &roster);
        let mut proofs = counted(problem, &roster, &freedoms);
        // A fault of the data is told as such, even where a pin shows it too.
        if !proofs.is_empty() && !problem.pins.placements().is_empty() {
            let unpinned = Problem { pins: Timetable::default(), ..problem.clone() };
            let deeper = counted(&unpinned, &roster, &places::freedoms(&unpinned, &roster));
            if !deeper.is_empty() {
                proofs = deeper;
            }
        }
        for rule in term.rules.iter().filter(|rule| rule.strength == Strength::Must) {
            proofs.extend(rule.demand.kind().refute(&roster).map(|Proof { message, lectures }| Proof {
                message: format!("{}, but {message}.", rule.clause(term)),
                lectures,
            }));
        }
        proofs.truncate(MOST_PROOFS);
        Self { proofs, lower_bound: bound::given(problem, &roster, &freedoms) }
    }
}

fn counted(problem: &Problem, roster: &Roster, freedoms: &[Freedom]) -> Vec<Proof> {
    let mut proofs = Vec::from_iter(places::without_places(problem, freedoms).take(MOST_PROOFS));
    let scene = Scene::new(roster, &problem.pins);
    for check in [check_surplus, check_all_clashes] {
        check(&scene, &mut |_, violations, lectures, sentence| {
            if violations > 0 && proofs.len() < MOST_PROOFS {
                proofs.push(Proof {
                    message: format!("Among the pinned lectures: {}", sentence()),
                    lectures: lectures.to_vec(),
                });
            }
        });
    }
    // The counts below suppose that each lecture has a place.
    if proofs.is_empty() {
        proofs.extend(shortages::shortages(problem, roster, freedoms, MOST_PROOFS));
        proofs.extend(options::crowded_out_options(roster, freedoms));
        for proof in proofs.iter_mut().filter(|_| !problem.pins.placements().is_empty()) {
            proof.message.insert_str(0, "Beside the pinned lectures: ");
        }
    }
    proofs
}
