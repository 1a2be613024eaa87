//! Sets of rooms that are too few for the classes that can use no others.

use super::Proof;
use super::matching::{Demand, shortfall};
use super::needs::{Lack, Needs};
use crate::bits::{BitMatrix, ones};
use crate::roster::distinct;
use crate::{Constraint, Problem, count, listed};

/// How many of the classes' own sets of rooms are examined, smallest first.
const SETS: usize = 100;

/// No two of the proofs share a class.
pub(super) fn overfull(problem: &Problem, needs: &Needs) -> Vec<Proof> {
    let rooms = needs.term.rooms.len();
    let domain = |class: usize| &needs.classes[class].freedom.rooms;
    let mut classes = Vec::from_iter(
        (0..needs.classes.len()).filter(|&class| needs.periods[class] > 0 && !domain(class).allows(rooms)),
    );
    // The last row has them all.
    let mut allowed = BitMatrix::new(needs.classes.len() + 1, rooms);
    for &class in &classes {
        domain(class).open.iter().for_each(|&room| allowed.insert(class, room.into()));
    }
    (0..rooms).for_each(|room| allowed.insert(needs.classes.len(), room));
    if let Some(lack) = needs.lack_of_rooms(&classes, allowed.row(needs.classes.len())) {
        return vec![needs.proof(&lack, of_all_rooms(needs, &lack))];
    }

    let own = distinct(
        classes
            .iter()
            .map(|&class| (allowed.count(class), allowed.row(class)))
            .filter(|&(size, _)| size < rooms),
    );
    let mut sets = Vec::from_iter(own.iter().take(SETS).map(|(_, set)| set.to_vec()));
    if needs.is_thorough && !sets.is_empty() {
        sets.extend(most_contested(needs, &classes, &allowed));
    }
    let mut proofs = Vec::new();
    for set in sets {
        let is_confined =
            |&class: &usize| allowed.row(class).iter().zip(&set).all(|(own, set)| own & !set == 0);
        if let Some(lack) =
            needs.lack_of_rooms(&Vec::from_iter(classes.iter().copied().filter(is_confined)), &set)
        {
            classes.retain(|class| lack.classes.binary_search(class).is_err());
            proofs.push(needs.proof(&lack, of_some_rooms(problem, needs, &set, &lack)));
        }
    }
    proofs
}

/// The rooms that fall furthest short when periods are matched to rooms without regard to time.
fn most_contested(needs: &Needs, classes: &[usize], allowed: &BitMatrix) -> Option<Vec<u64>> {
    let term = needs.term;
    let periods = |&class: &usize| {
        std::iter::repeat_n(Demand { amount: 1, open: allowed.row(class) }, needs.periods[class])
    };
    let demands = Vec::from_iter(classes.iter().flat_map(periods).take(crate::limits::LECTURES));
    let free = Vec::from_iter(term.rooms.iter().map(|room| term.week.slot_count() - room.closed.count()));
    let mut rooms = BitMatrix::new(1, term.rooms.len());
    shortfall(&demands, &free)?.members.into_iter().for_each(|member| rooms.merge(0, demands[member].open));
    Some(rooms.row(0).to_vec())
}

/// "7 lectures", or "7 periods" if some are long.
fn amount(needs: &Needs, lack: &Lack) -> String {
    count(lack.need, if needs.lectures(lack).len() == lack.need { "lecture" } else { "period" })
}

fn of_all_rooms(needs: &Needs, lack: &Lack) -> String {
    let (amount, have, names) = (amount(needs, lack), lack.have, needs.course_names(lack));
    match lack.is_whole {
        true => format!(
            "The rooms must hold {amount}, and have space for {have} at the times when courses are available."
        ),
        false => format!(
            "The rooms must hold {amount} of {names}, and have space for {have} at the times open to them."
        ),
    }
}

fn of_some_rooms(problem: &Problem, needs: &Needs, set: &[u64], lack: &Lack) -> String {
    let term = needs.term;
    let most_students = needs.lectures(lack).into_iter().map(|id| term[id].students).max();
    let seats_matter = problem.weights.is_hard(Constraint::RoomCapacity)
        && most_students > term.rooms.iter().map(|room| room.seats).min();
    let reason = if seats_matter { "To seat every student, " } else { "" };
    let rooms = listed(Vec::from_iter(ones(set).map(|room| term.rooms[room].name.as_str())).into_iter());
    format!(
        "{reason}{} can use only {rooms}, with space for {} of the {}.",
        needs.course_names(lack),
        lack.have,
        amount(needs, lack)
    )
}
