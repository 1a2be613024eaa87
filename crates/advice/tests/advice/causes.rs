//! Causes that are no rule of the term are named too, and giving way on them helps.

use kicktable_advice::{Condition, Outlook, Trouble};
use kicktable_model::*;

fn trouble(problem: &Problem) -> Trouble {
    match Outlook::of(problem, 1.0, &|| 0.0) {
        Outlook::Troubled(trouble) => trouble,
        other => panic!("{other:?}"),
    }
}

fn assert_is_cured_by(problem: &Problem, condition: Condition) {
    let suspects = trouble(problem).suspects;
    assert_eq!((suspects[0].condition, suspects[0].is_enough), (condition, true));
    let mut revision = Revision::new(problem, None);
    revision.apply(condition.softening(problem)).unwrap();
    assert_eq!(Outlook::of(&revision.finish().unwrap().problem, 1.0, &|| 0.0), Outlook::Solvable);
}

/// One day of two periods, with a hall and a closet, in which seats are a must.
fn seated(classes: &[u32]) -> Problem {
    let mut term = Term::new("Term", Week::numbered(1, 2), Convention::Competition);
    term.courses =
        ('A'..).take(classes.len()).map(|name| Course { name: name.into(), ..Course::default() }).collect();
    let room = |(name, seats): (&str, u32)| Room { name: name.into(), seats, ..Room::default() };
    term.rooms = [("Closet", 10), ("Hall", 100)].map(room).into();
    term.spell_out(&Vec::from_iter(classes.iter().map(|&students| Outline {
        lectures: 1,
        teacher: None,
        students,
    })))
    .unwrap();
    let mut problem = Problem::new(term);
    problem.weights.set_weight(Constraint::RoomCapacity, Weight::Hard);
    problem
}

#[test]
fn too_few_seats() {
    for (classes, fact) in [
        (&[300, 5][..], "A no. 1 has 300 students, and the largest room has 100 seats."),
        (
            &[50, 60, 70],
            "To seat every student, A, B and C can use only Hall, with space for 2 of the 3 lectures.",
        ),
    ] {
        assert_eq!(trouble(&seated(classes)).facts, [fact]);
        assert_is_cured_by(&seated(classes), Condition::Seats);
    }
}

#[test]
fn times_that_are_closed_for_everyone() {
    let mut problem = seated(&[5, 5, 5]);
    problem.term_mut().week.breaks.insert(Slot { day: 0, period: 1 });
    problem.settle_convention(None);
    assert_eq!(
        trouble(&problem).suspects[0].words,
        "The week is closed for everyone during Monday period 2."
    );
    assert_is_cured_by(&problem, Condition::Closed(Owner::Everyone));
}

#[test]
fn a_term_that_is_applied_in_part_gets_a_hint_and_no_proof() {
    let mut problem = seated(&[300]);
    assert!(trouble(&problem).is_proof);
    problem.term_mut().leave_out(&["a row of rooms".to_owned()]);
    let trouble = trouble(&problem);
    assert_eq!(
        (trouble.is_proof, trouble.facts[1].as_str()),
        (false, "That may be owed to what was not applied: a row of rooms.")
    );
    assert_eq!(Diagnosis::of(&problem).proofs, []);
    problem.weights.set_weight(Constraint::RoomCapacity, Weight::Soft(1));
    assert_eq!([Diagnosis::of(&problem).lower_bound, Diagnosis::as_applied(&problem).lower_bound], [0, 200]);
}
