//! Rebuild against a plain statement of destroy and repair.

use kicktable_engine::Engine;
use kicktable_model::{Constraint, Placement, Timetable, Weight};
use kicktable_search::SearchSpace;
use proptest::prelude::*;

use super::cases;
use super::generator::Case;
use crate::{Kind, State};

proptest! {
    #![proptest_config(cases(300))]

    #[test]
    fn each_lifted_lecture_goes_back_to_the_period_that_the_scorer_finds_cheapest(seed: u64) {
        let mut case = Case::tiny(seed);
        // Rooms are chosen by a rule of thumb, and a missing lecture would hide a course's days.
        for constraint in Constraint::ALL {
            if !matches!(constraint, Constraint::IsolatedLectures | Constraint::Windows | Constraint::StudentLoad) {
                case.problem.weights.set_weight(constraint, Weight::Soft(0));
            }
        }
        case.state = State::new(&case.problem, &case.timetable(), &mut case.random);
        let Some(step) = case.state.sample(Kind::Rebuild, &mut case.random) else { return Ok(()) };
        let (term, before, lifted) = (&case.problem.term, case.timetable(), case.state.rebuilding(step));
        assert_eq!(lifted[0].to.start(), case.state.tables.slot(step.lead.to.period));

        let mut placed = before.placements().to_vec();
        placed.retain(|one| lifted.iter().all(|transfer| transfer.from != *one));
        placed.push(lifted[0].to);
        for transfer in &lifted[1..] {
            let (lecture, course) = (transfer.to.lecture, term[transfer.to.lecture].course);
            let score = |one: Placement| case.score(&Timetable::from_iter(placed.iter().copied().chain([one])));
            let closed = term.closed_to_course(course, term.outlines()[course.index()]);
            let is_free = |&slot: &_| !closed.contains(slot) && placed.iter().all(|one| term[one.lecture].course != course || one.start() != slot);
            let places = term.week.slots().filter(is_free).flat_map(|slot| term.room_ids().map(move |room| Placement::new(term, lecture, slot, Some(room))));
            assert_eq!(Some(score(transfer.to)), places.map(score).min());
            placed.push(transfer.to);
        }
        assert!(case.state.make(step));
        case.state.commit();
        assert_eq!(case.timetable(), Timetable::from_iter(placed));
    }
}
