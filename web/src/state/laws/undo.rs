//! Nothing of the user's is lost without their word. The half on reloading is beside the stored record.

use kicktable_search::Random;

use super::walk::{action, starts};
use crate::state::{Action, Document, RunAction, State, View};

/// A hand-out has happened, whatever is undone.
fn work(document: &Document) -> Document {
    Document { handed_out: None, ..document.clone() }
}

#[test]
fn undo_takes_back_each_change_whole_and_leads_to_the_start() {
    for start in starts() {
        for seed in 0..12 {
            let (mut state, mut random) = (State::new(start.clone(), View::Data), Random::new(seed));
            for step in 0..60 {
                let Some(action) = action(&state, &mut random) else { continue };
                // A run is one step, however often it reports.
                let is_a_step = match action {
                    Action::Undo | Action::Redo => false,
                    Action::Run(RunAction::Reported { .. }) => !state.is_run_recorded,
                    _ => true,
                };
                let before = work(&state.document);
                state.apply(action);
                let (after, mut other) = (work(&state.document), state.clone());
                if is_a_step && after != before {
                    other.apply(Action::Undo);
                    assert_eq!(work(&other.document), before, "seed {seed}, step {step}");
                    other.apply(Action::Redo);
                    assert_eq!(work(&other.document), after, "seed {seed}, step {step}");
                }
            }
            assert_ne!(work(&state.document), start, "seed {seed}");
            while state.screen.can_undo {
                state.apply(Action::Undo);
            }
            assert_eq!(work(&state.document), start, "seed {seed}");
        }
    }
}
