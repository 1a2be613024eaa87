//! Enumerates a neighbourhood, or just the moves in it that are synergic with the last one.
//!
//! The next move may (a) move the same lecture in another neighbourhood, (b) move another lecture
//! out of the time just entered, or (c) move another lecture to the start just vacated. Under strict
//! synergy that other lecture must share a person or a room with the first. Paired synergy has (a) alone.
//! [`EqualFeatures`] defines the others.

use kicktable_engine::EqualFeatures;
use kicktable_model::LectureId;
use kicktable_search::Synergy;

use super::Move;
use crate::state::{Shift, Spot};
use crate::{Kind, State};

/// Keeps tied lectures together.
const SALT: u32 = 1;

#[derive(Clone, Debug, Default)]
pub struct Cursor {
    /// Among the movable lectures, and among that lecture's choices.
    lecture: usize,
    choice: usize,
    scope: Scope,
}

/// The moves of one lecture that may come next.
#[derive(Clone, Copy, Debug, Default)]
enum Scope {
    #[default]
    Nothing,
    Only(u16),
    /// Those that enter a place which is like this one.
    Into(Spot, EqualFeatures),
    All,
}

impl Cursor {
    pub(super) fn next(&mut self, state: &State, kind: Kind, after: Option<(Move, Synergy)>) -> Option<Move> {
        loop {
            let &lecture = state.tables.movable.get(self.lecture)?;
            if self.choice == 0 {
                self.scope = scope(state, kind, lecture, after);
            }
            let choice = match self.scope {
                Scope::All | Scope::Into(..) => state.choices(kind, lecture).get(self.choice).copied(),
                Scope::Only(start) => (self.choice == 0).then_some(start),
                Scope::Nothing => None,
            };
            let Some(choice) = choice else {
                (self.lecture, self.choice) = (self.lecture + 1, 0);
                continue;
            };
            self.choice += 1;
            let is_in_scope = |_: &Move| match self.scope {
                Scope::Into(vacated, features) => {
                    are_alike(state, features, bound_for(state, kind, lecture, choice), vacated)
                }
                _ => true,
            };
            if let Some(step) = state.sending(kind, lecture, choice, SALT).filter(is_in_scope) {
                return Some(step);
            }
        }
    }
}

/// A lecture that looks for a room as it moves counts as keeping its own.
fn bound_for(state: &State, kind: Kind, lecture: u16, choice: u16) -> Spot {
    let own = state.spot(lecture);
    if kind.keeps_period() { Spot { room: choice, ..own } } else { Spot { start: choice, ..own } }
}

fn are_alike(state: &State, features: EqualFeatures, a: Spot, b: Spot) -> bool {
    let [a, b] = [a, b].map(|spot| (state.tables.slot(spot.start), spot.room));
    features.hold_for_places(a, b)
}

fn scope_by_features(
    state: &State,
    kind: Kind,
    lecture: u16,
    previous: Shift,
    features: EqualFeatures,
) -> Scope {
    let [a, b] = [previous.lecture, lecture].map(|lecture| LectureId(lecture.into()));
    let exact_choice = if kind.keeps_period() { previous.from.room } else { previous.from.start };
    if !features.hold_for_lectures(&state.tables.term, a, b) {
        Scope::Nothing
    } else if are_alike(state, features, state.spot(lecture), state.spot(previous.lecture)) {
        Scope::All
    } else if are_alike(state, features, bound_for(state, kind, lecture, exact_choice), previous.from) {
        Scope::Into(previous.from, features)
    } else {
        Scope::Nothing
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
    if let Synergy::Equal(features) = synergy {
        return scope_by_features(state, kind, lecture, lead, EqualFeatures(features));
    }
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
