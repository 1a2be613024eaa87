//! Rebuild against a plain statement of destroy and repair.

use kicktable_engine::{Engine, Kind};
use kicktable_general::State;
use kicktable_model::Timetable;
use kicktable_search::{Random, SearchSpace};

use crate::generated;

/// The last lecture to go back sees all the others in their places, as a single move would.
#[test]
fn no_time_move_has_fewer_violations_for_the_last_of_five_lectures() {
    let mut checked = 0;
    for seed in 0..300 {
        let (problem, mut random) = (generated::term(seed, &[]), Random::new(seed));
        let mut state = State::new(&problem, &Timetable::default(), &mut random);
        state.randomise(&mut random);
        let Some(step) = state.sample(Kind::Rebuild, &mut random) else { continue };
        assert!(state.make(step));
        let change = state.last_change();
        state.commit();
        assert!(change.len() <= 5 && change[0].from.start() != change[0].to.start());
        let (Some(last), rebuilt) = (change.get(4), state.score()) else { continue };
        let mut cursor = Default::default();
        while let Some(single) = state.next(Kind::Time, None, &mut cursor) {
            assert!(state.make(single));
            let is_its_own = state.last_change()[0].from == last.to;
            assert!(!is_its_own || state.score().violations >= rebuilt.violations, "seed {seed}");
            state.undo();
        }
        checked += 1;
    }
    assert!(checked >= 20, "{checked}");
}
