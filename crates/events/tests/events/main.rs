//! The search state on generated terms, against the plain scorer.

mod deltas;
mod generated;
mod searches;

use kicktable_events::{Placement, State};
use kicktable_term::{Account, Score, Term};

fn rescored(term: &Term, state: &State, placement: &Placement) -> Score {
    Account::of(term, &state.schedule(placement), 0).score
}
