//! The weights for people's own data, under which every column that they filled takes effect.

use super::{Constraint, Weight, Weights};
use crate::Term;

const SEATS: Constraint = Constraint::RoomCapacity;
/// The constraints that heed a column, each with the weight that switches it on.
const COLUMNS: [(Constraint, Weight); 5] = [
    (Constraint::MinWorkingDays, Weight::Soft(5)),
    (Constraint::RoomSuitability, Weight::Hard),
    (Constraint::DoubleLectures, Weight::Soft(5)),
    (Constraint::TravelDistance, Weight::Soft(2)),
    (Constraint::StudentLoad, Weight::Soft(2)),
];

impl Weights {
    /// With a weight for each column that `term` fills and these would ignore. Columns that `earlier` filled
    /// too are left as they are: those were switched off on purpose. Seats become a must when students and
    /// seats are first given, unless they have a weight other than the default.
    pub fn heeding(mut self, term: &Term, earlier: Option<&Term>) -> Self {
        for (constraint, weight) in COLUMNS {
            let is_new =
                || constraint.can_break(term) && !earlier.is_some_and(|old| constraint.can_break(old));
            if self.weight(constraint) == Weight::Soft(0) && is_new() {
                self.set_weight(constraint, weight);
            }
        }
        if self.weight(SEATS) == Self::default().weight(SEATS)
            && gives_seats(term)
            && !earlier.is_some_and(gives_seats)
        {
            self.set_weight(SEATS, Weight::Hard);
        }
        self
    }

    /// Whether these are the default weights, with at most what [`Self::heeding`] adds.
    pub fn are_default(mut self) -> bool {
        for (constraint, weight) in COLUMNS.into_iter().chain([(SEATS, Weight::Hard)]) {
            if self.weight(constraint) == weight {
                self.set_weight(constraint, Self::default().weight(constraint));
            }
        }
        self == Self::default()
    }

    /// Whether they are a published formulation other than the default, which only the user can have chosen.
    pub fn are_chosen_formulation(&self) -> bool {
        self.formulation().is_some() && *self != Self::default()
    }
}

fn gives_seats(term: &Term) -> bool {
    term.lectures.iter().any(|lecture| lecture.students > 0) && term.rooms.iter().any(|room| room.seats > 0)
}
