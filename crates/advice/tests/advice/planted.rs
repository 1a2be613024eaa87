//! One impossible rule is planted in a solvable term, and has to be named among the first three.

use kicktable_advice::{Condition, Outlook};
use kicktable_examples::Example;
use kicktable_model::rules::*;
use kicktable_model::{LectureId, Lectures, People, Person, Roster, Slot, TeacherId, Term};

use crate::*;

/// Rules that the teacher's lectures cannot meet, whatever else holds.
fn impossible_for(term: &Term, teacher: TeacherId) -> Vec<Demand> {
    let own = Roster::new(term).diary(Person::Teacher(teacher), 0, None);
    let (people, days, periods) =
        (People::Teacher(teacher), term.week.days.len() as u32, term.week.periods.len() as u32);
    let listed = |lectures: &[LectureId]| Lectures::Listed(lectures.to_vec());
    let (two, load) = (listed(&own[..2]), term.periods_of(&own) as u32);
    let first_slot = [Slot { day: 1, period: 1 }].into_iter().collect();
    vec![
        Same { lectures: two.clone(), what: Common::Start }.into(),
        AtTimes { lectures: two.clone(), times: first_slot, only_start: true }.into(),
        DaysApart { lectures: listed(&own[..3]), bounds: Bounds::at_least(days.div_ceil(2)) }.into(),
        Spread { lectures: two.clone(), least: 3 }.into(),
        Ordered { lectures: two.clone(), then: two, if_same_day: false }.into(),
        PeriodsADay { people, bounds: Bounds::at_most((load - 1) / days), tag: None, times: None }.into(),
        PeriodsADay { people, bounds: Bounds::at_least(load / days + 1), tag: None, times: None }.into(),
        DaysAWeek { people, bounds: Bounds::at_most((load - 1) / periods), tag: None, times: None }.into(),
        Span { people, most: (load - 1) / days, one_longer_day: false }.into(),
        AtOnce { lectures: listed(&own), bounds: Bounds::at_least(2), times: None }.into(),
    ]
}

/// How many were planted, and the misses.
fn plant(problem: &Problem, teachers: usize) -> (usize, Vec<String>) {
    let term = Revision::new(problem, None).term;
    let roster = Roster::new(&term);
    let is_busy = |&teacher: &TeacherId| roster.diary(Person::Teacher(teacher), 0, None).len() >= 3;
    let busy = (0..term.teachers.len()).map(TeacherId::new).filter(is_busy).take(teachers);
    let demands = Vec::from_iter(busy.flat_map(|teacher| impossible_for(&term, teacher)));
    let miss = |demand: &Demand| {
        let rule = Rule { demand: demand.clone(), strength: Strength::Must };
        let problem = revised(problem, None, |revision| revision.term.rules.push(rule.clone())).problem;
        let planted = Condition::Rule(problem.term.rules.len() - 1);
        let Outlook::Troubled(trouble) = Outlook::of(&problem, 1.0, &|| 0.0) else {
            panic!("{rule:?} is possible")
        };
        let is_named = trouble.suspects.iter().take(3).any(|suspect| suspect.condition == planted);
        (!is_named).then(|| format!("{}: {trouble:?}", rule.clause(&problem.term)))
    };
    (demands.len(), demands.iter().filter_map(miss).collect())
}

#[track_caller]
fn assert_nine_in_ten((planted, misses): (usize, Vec<String>)) {
    println!("{} of {planted} were named", planted - misses.len());
    assert!(planted >= 10 && 10 * misses.len() <= planted, "{misses:#?}");
}

#[test]
fn in_the_department() {
    assert_nine_in_ten(plant(&department(), 3));
}

#[test]
fn in_an_instance() {
    assert_nine_in_ten(plant(&Example::Small.problem(), 1));
}

#[test]
fn softening_what_is_named_makes_the_term_solvable() {
    let problem = revised(&department(), None, |revision| {
        let term = &mut revision.term;
        term.teachers[0].closed = term.week.slots().collect();
    })
    .problem;
    let Outlook::Troubled(trouble) = Outlook::of(&problem, 1.0, &|| 0.0) else { panic!("it is impossible") };
    assert!(trouble.is_proof && trouble.suspects[0].is_enough);
    assert!(
        trouble.suspects[0].words.starts_with(&format!("{} is unavailable", problem.term.teachers[0].name))
    );
    let softened = revised(&problem, None, |revision| {
        revision.apply(trouble.suspects[0].condition.softening(&problem)).unwrap()
    })
    .problem;
    assert_eq!(Outlook::of(&softened, 1.0, &|| 0.0), Outlook::Solvable);
}
