//! Enumerates a neighbourhood, or just the moves in it that are synergic with the last one.
//!
//! The next move may (a) move the same lecture in another neighbourhood, (b) move another lecture
//! out of the time just entered, or (c) move another lecture to the start just vacated. Under strict
//! synergy that other lecture must share a person or a room with the first. Paired synergy has (a) alone.

use kicktable_search::Synergy;

use super::Move;
use crate::{Kind, State};

/// Keeps tied lectures together.
const SALT: u32 = 1;

#[derive(Clone, Debug, Default)]
pub struct Cursor {
    /// Among the movable lectures, and among that lecture's choices.
    lecture: usize,
    choice: usize,
}

/// The moves of one lecture that may come next.
enum Scope {
    Nothing,
    Only(u16),
    All,
}

impl Cursor {
    pub(super) fn next(&mut self, state: &State, kind: Kind, after: Option<(Move, Synergy)>) -> Option<Move> {
        loop {
            let &lecture = state.tables.movable.get(self.lecture)?;
            let scope = if self.choice == 0 { scope(state, kind, lecture, after) } else { Scope::All };
            let choice = match scope {
                Scope::All => state.choices(kind, lecture).get(self.choice).copied(),
                Scope::Only(start) => Some(start),
                Scope::Nothing => None,
            };
            if matches!(scope, Scope::All) && choice.is_some() {
                self.choice += 1;
            } else {
                (self.lecture, self.choice) = (self.lecture + 1, 0);
            }
            if let Some(step) = choice.and_then(|choice| state.sending(kind, lecture, choice, SALT)) {
                return Some(step);
            }
        }
    }
}

fn scope(state: &State, kind: Kind, lecture: u16, after: Option<(Move, Synergy)>) -> Scope {
    if kind.moves_only_violators() && !state.is_violator(lecture) {
        return Scope::Nothing;
    }
    let Some((Move { kind: last_kind, lead, .. }, synergy)) =
        after.filter(|&(_, synergy)| synergy != Synergy::None)
    else {
        return Scope::All;
    };
    if lecture == lead.lecture {
        return if kind == last_kind { Scope::Nothing } else { Scope::All };
    }
    if synergy == Synergy::Paired {
        return Scope::Nothing;
    }
    let [own, other] = [lecture, lead.lecture].map(|lecture| state.tables.lecture(lecture));
    let [here, entered] = [lecture, lead.lecture].map(|lecture| state.held[usize::from(lecture)]);
    let shares_person = || own.rows[..own.people].iter().any(|row| other.rows[..other.people].contains(row));
    let is_related = |room: u16| {
        synergy == Synergy::Relaxed
            || here.room.is_some() && state.spot(lecture).room == room
            || shares_person()
    };
    if here.day == entered.day
        && here.mask() & entered.mask() != 0
        && is_related(state.spot(lead.lecture).room)
    {
        Scope::All
    } else if !kind.keeps_period() && own.starts.allows(lead.from.start.into()) && is_related(lead.from.room)
    {
        Scope::Only(lead.from.start)
    } else {
        Scope::Nothing
    }
}
