//! The checker finds each kind of mistake in a problem.

use kicktable_search::{Fault, Random, check_moves};

use crate::toy::{Flaw, Toy};

fn fault(flaw: Option<Flaw>) -> Option<Fault> {
    let (mut toy, plain) = (Toy::new(1), Toy::new(1));
    toy.flaw = flaw;
    check_moves(&mut toy, &mut Random::new(1), 500, |colours| plain.score_of(colours))
        .err()
        .map(|found| found.fault)
}

#[test]
fn it_passes_a_sound_problem_and_names_each_flaw() {
    assert_eq!(fault(None), None);
    assert!(matches!(fault(Some(Flaw::Score)), Some(Fault::Score { .. })));
    assert!(matches!(fault(Some(Flaw::Limit)), Some(Fault::Delta { given: None, right: Some(_), .. })));
    assert_eq!(fault(Some(Flaw::Undo)), Some(Fault::Undo));
}
