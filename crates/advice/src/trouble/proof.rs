//! Narrows a proof down to the few conditions that it rests on.

use std::cmp::Reverse;

use kicktable_model::Diagnosis;

use super::{Case, MOST_SUSPECTS, Suspect};
use crate::Condition;
use crate::condition::lifted;

pub(super) fn suspects(case: &Case) -> Vec<Suspect> {
    if case.spent() >= 1.0 {
        return Vec::new();
    }
    let Some(mut proof) = Diagnosis::as_applied(&lifted(&case.problem, &[])).proofs.into_iter().next() else {
        return Vec::new();
    };
    proof.lectures.sort();
    let roster = case.problem.roster();
    let reach = |condition: &Condition| {
        condition
            .lectures(&roster)
            .iter()
            .filter(|lecture| proof.lectures.binary_search(lecture).is_ok())
            .count()
    };
    let is_near = |condition: &Condition| case.spent() < 1.0 && reach(condition) > 0;
    let mut near = Vec::from_iter(case.conditions.iter().copied().filter(is_near));
    if case.spent() < 1.0 && !is_refuted(case, &near) {
        near.clone_from(&case.conditions);
    }
    if case.spent() >= 1.0 || is_refuted(case, &[]) {
        return Vec::new();
    }
    let mut needed = needed_among(case, &mut Vec::new(), &near);
    needed.sort_by_cached_key(|condition| Reverse(reach(condition)));
    let is_enough = |condition| {
        case.spent() < 1.0 && Diagnosis::as_applied(&lifted(&case.problem, &[condition])).proofs.is_empty()
    };
    let mut suspects = Vec::from_iter(needed.into_iter().map(|one| case.suspect(one, is_enough(one))));
    suspects.sort_by_key(|suspect| !suspect.is_enough);
    suspects.truncate(MOST_SUSPECTS);
    suspects
}

/// Whether counting shows that these conditions alone cannot be met.
fn is_refuted(case: &Case, kept: &[Condition]) -> bool {
    let kept = std::collections::BTreeSet::from_iter(kept);
    let others = Vec::from_iter(case.conditions.iter().copied().filter(|one| !kept.contains(one)));
    !Diagnosis::as_applied(&lifted(&case.problem, &others)).proofs.is_empty()
}

/// A least part of `candidates` that is refuted together with `kept`, as all of them are. This is
/// Junker's QuickXplain. Once time has run out, whatever is still in doubt counts as needed.
fn needed_among(case: &Case, kept: &mut Vec<Condition>, candidates: &[Condition]) -> Vec<Condition> {
    if candidates.len() <= 1 || case.spent() >= 1.0 {
        return candidates.to_vec();
    }
    let mut needed_beside = |added: &[Condition], rest: &[Condition]| {
        kept.extend(added);
        let is_settled = !added.is_empty() && is_refuted(case, kept);
        let needed = if is_settled { Vec::new() } else { needed_among(case, kept, rest) };
        kept.truncate(kept.len() - added.len());
        needed
    };
    let (first, second) = candidates.split_at(candidates.len() / 2);
    let of_second = needed_beside(first, second);
    let of_first = needed_beside(&of_second, first);
    [of_second, of_first].concat()
}
