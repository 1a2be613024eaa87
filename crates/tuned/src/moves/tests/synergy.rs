//! The cursors generate what the plain definition of synergy allows.

use kicktable_model::LectureId;
use kicktable_search::{Basic, Features, SearchSpace, Synergy};
use proptest::prelude::*;

use super::generator::Case;
use super::{cases, moves};
use crate::Kind;
use crate::moves::Move;
use crate::state::Cell;

pub(super) const SYNERGIES: [Synergy; 4] =
    [Synergy::Paired, Synergy::Strict, Synergy::Relaxed, Synergy::None];

pub(super) fn is_synergic(first: Move, second: Move, synergy: Synergy) -> bool {
    let meet = |a: Cell, b: Cell| match synergy {
        Synergy::Paired => false,
        Synergy::Strict => a == b,
        _ => a.period == b.period,
    };
    match synergy {
        Synergy::None => true,
        _ if first.lead.lecture == second.lead.lecture => first.kind != second.kind,
        _ => meet(second.lead.from, first.lead.to) || meet(second.lead.to, first.lead.from),
    }
}

/// The first move has been made.
fn have_equal(case: &Case, first: Move, second: Move, names: &[&str]) -> bool {
    let (state, term) = (&case.state, &case.problem.term);
    let [a, b] = [first, second].map(|step| &term[state.ids[step.lead.lecture as usize]]);
    let meet = |x: Cell, y: Cell| {
        names.iter().all(|&name| match name {
            "day" => state.tables.day(x.period) == state.tables.day(y.period),
            "period" => x.period == y.period,
            "room" => x.room == y.room,
            _ => true,
        })
    };
    let are_related = names.iter().all(|&name| match name {
        "lecture" => a.key == b.key,
        "course" => a.course == b.course,
        "curriculum" => {
            term.curriculum_ids().any(|id| a.curricula.contains(&id) && b.curricula.contains(&id))
        }
        "teacher" => !a.teachers.is_empty() && a.teachers == b.teachers,
        _ => true,
    });
    let entered = state.grid.place(first.lead.lecture).cell;
    are_related && (meet(second.lead.from, entered) || meet(second.lead.to, first.lead.from))
}

proptest! {
    #![proptest_config(cases(300))]

    #[test]
    fn generated_successors_equal_filtered_ones(seed: u64) {
        let Case { mut state, mut random, .. } = if seed.is_multiple_of(10) { Case::new(seed) } else { Case::tiny(seed) };
        for &first_kind in Kind::ALL {
            let Some(first) = state.sample(first_kind, &mut random).filter(|&step| state.make(step)) else { continue };
            let synergy = random.pick(&SYNERGIES).unwrap();
            for &kind in Kind::ALL {
                let mut filtered = moves(&state, kind, None);
                filtered.retain(|&second| is_synergic(first, second, synergy));
                let mut generated = moves(&state, kind, Some((first, synergy)));
                generated.sort_by_key(|step| step.lead);
                filtered.sort_by_key(|step| step.lead);
                assert_eq!(generated, filtered, "{kind:?} after {first:?} under {synergy:?}");
                let drawn = state.sample_after(kind, first, synergy, &mut random);
                assert!(drawn.is_none_or(|step| filtered.contains(&step)));
            }
        }
    }

    #[test]
    fn successors_by_equal_features_equal_filtered_ones(seed: u64, named in prop::sample::subsequence(Vec::from_iter(0..7), 1..=3)) {
        let mut case = if seed.is_multiple_of(10) { Case::new(seed) } else { Case::tiny(seed) };
        let names = Vec::from_iter(named.iter().map(|&position: &usize| Kind::FEATURES[position].0));
        let synergy = Synergy::Equal(named.iter().fold(Features::default(), |all, &position| all.with(position, true)));
        let first_kind = case.random.pick(Kind::ALL).unwrap();
        let Some(first) = case.state.sample(first_kind, &mut case.random).filter(|&step| case.state.make(step)) else { return Ok(()) };
        for &kind in Kind::ALL {
            let mut filtered = moves(&case.state, kind, None);
            filtered.retain(|&second| have_equal(&case, first, second, &names));
            assert_eq!(moves(&case.state, kind, Some((first, synergy))), filtered, "{kind:?} after {first:?} by {names:?}");
            let drawn = case.state.sample_after(kind, first, synergy, &mut case.random);
            assert!(drawn.map_or(filtered.is_empty(), |step| filtered.contains(&step)));
        }
    }

    #[test]
    fn a_successor_is_drawn_evenly_with_one_random_number(seed: u64) {
        let Case { mut state, mut random, .. } = Case::tiny(seed);
        let Some(first) = state.sample(Kind::Move, &mut random).filter(|&step| state.make(step)) else { return Ok(()) };
        let all = moves(&state, Kind::Move, Some((first, Synergy::Relaxed)));
        let (mut counts, before) = (vec![0; all.len()], random.draws());
        for _ in 0..200 * all.len() {
            let drawn = state.sample_after(Kind::Move, first, Synergy::Relaxed, &mut random);
            counts[all.iter().position(|&step| Some(step) == drawn).unwrap()] += 1;
        }
        assert_eq!(random.draws() - before, 200 * all.len() as u64);
        assert!(counts.iter().all(|count| (130..270).contains(count)), "{counts:?}");
    }

    #[test]
    fn time_and_room_are_the_papers_neighbourhoods(seed: u64) {
        let case = Case::tiny(seed);
        let (term, timetable) = (&case.problem.term, case.timetable());
        let movable = || timetable.placements().iter().filter(|&&one| !case.problem.pins.contains(one));
        let free = |lecture: LectureId| {
            let course = term[lecture].course;
            let mut barred = term.closed_to_course(course, term.outlines()[course.index()]);
            term.lectures_of(course).iter().flat_map(|&own| timetable.of(own)).for_each(|own| barred.insert(own.start()));
            term.week.slot_count() - barred.count()
        };
        assert_eq!(moves(&case.state, Kind::Time, None).len(), movable().map(|one| free(one.lecture)).sum::<usize>());
        assert_eq!(moves(&case.state, Kind::Room, None).len(), movable().count() * (term.rooms.len() - 1));
    }
}
