//! The cursor generates what the plain definition of equal features allows.

use kicktable_engine::{Engine, Kind};
use kicktable_general::State;
use kicktable_model::{Placement, Term, Timetable, Transfer};
use kicktable_search::{Basic, Features, Random, SearchSpace, Synergy};

use crate::generated;

type Move = <State as SearchSpace>::Move;

fn moves(state: &State, kind: Kind, after: Option<(Move, Synergy)>) -> Vec<Move> {
    let mut cursor = Default::default();
    std::iter::from_fn(|| state.next(kind, after, &mut cursor)).collect()
}

fn have_equal(term: &Term, first: Transfer, second: Transfer, names: [&str; 2]) -> bool {
    let (a, b) = (&term[first.to.lecture], &term[second.to.lecture]);
    let are_related = names.iter().all(|&name| match name {
        "lecture" => a.key == b.key,
        "course" => a.course == b.course,
        "curriculum" => a.curricula.iter().any(|one| b.curricula.contains(one)),
        "teacher" => a.teachers.iter().any(|one| b.teachers.contains(one)),
        _ => true,
    });
    let meet = |x: Placement, y: Placement| {
        names.iter().all(|&name| match name {
            "day" => x.start().day == y.start().day,
            "period" => x.start() == y.start(),
            "room" => x.room() == y.room(),
            _ => true,
        })
    };
    are_related && (meet(second.from, first.to) || meet(second.to, first.from))
}

#[test]
fn successors_by_equal_features_equal_filtered_ones() {
    let mut successors = 0;
    for seed in 0..196 {
        let (problem, mut random) = (generated::term(seed, &[]), Random::new(seed));
        let mut state = State::new(&problem, &Timetable::default(), &mut random);
        let [a, b] = [seed as usize % 7, seed as usize / 7 % 7];
        let synergy = Synergy::Equal(Features::default().with(a, true).with(b, true));
        let first_kind = [Kind::Time, Kind::Room, Kind::Kempe][random.below(3)];
        let Some(first) = state.sample(first_kind, &mut random).filter(|&step| state.make(step)) else {
            continue;
        };
        let made = state.last_change()[0];
        for kind in [Kind::Time, Kind::Room] {
            let mut filtered = moves(&state, kind, None);
            filtered.retain(|&second| {
                assert!(state.make(second));
                let transfer = state.last_change()[0];
                state.undo();
                have_equal(&problem.term, made, transfer, [a, b].map(|position| Kind::FEATURES[position].0))
            });
            assert_eq!(moves(&state, kind, Some((first, synergy))), filtered, "seed {seed}");
            successors += filtered.len();
        }
    }
    assert!(successors > 1000);
}
