//! Who is named the winner, in seeded simulations. `--nocapture` shows the rates.

use kicktable_examples::Example;
use kicktable_experiment::{Conclusion, Experiment, Report, Subject, Trial};
use kicktable_model::Weights;
use kicktable_search::Random;
use kicktable_solver::{Budget, Plan};

use crate::{empty, grid, numbered, report, run};

/// The manual's rates are from `KICKTABLE_STUDIES=5000`.
fn studies() -> usize {
    std::env::var("KICKTABLE_STUDIES").map_or(1000, |count| count.parse().unwrap())
}

/// Strategies that cost so much more than the best, on instances of very different sizes.
struct Simulation {
    handicaps: Vec<i64>,
    experiment: Experiment,
    /// Of the runs, in per cent.
    infeasible: usize,
}

impl Simulation {
    fn new(handicaps: &[i64], instances: usize, runs: usize, is_racing: bool) -> Self {
        let plan = |number| format!("RandomKick({number})").parse::<Plan>().unwrap();
        let experiment = Experiment {
            subjects: vec![Subject::new("small", Example::Small.problem()); instances],
            plans: (1..=handicaps.len()).map(plan).collect(),
            rules: Weights::default(),
            budget: Budget::Evaluations(1),
            first_seed: 1,
            runs,
            is_racing,
        };
        Self { handicaps: handicaps.to_vec(), experiment, infeasible: 2 }
    }

    /// Costs are skewed and often tie, a seed is lucky or not for all, and a few runs are not feasible.
    fn studies(&self, count: usize) -> impl Iterator<Item = Report> {
        let (mut random, empty) = (Random::new(1), self.experiment.results());
        (0..count).map(move |_| {
            let mut results = empty.clone();
            while let due = self.experiment.due(&results)
                && !due.is_empty()
            {
                results.record(due.into_iter().map(|trial| {
                    let luck = (trial.seed as i64 * 7) % 11
                        + (random.below(6) * random.below(6) + random.below(10)) as i64;
                    let cost = (luck + self.handicaps[trial.plan]) * (1 + 3 * trial.subject as i64);
                    run(trial, i64::from(random.below(100) < self.infeasible), cost)
                }));
            }
            report(results)
        })
    }

    /// In per cent of the studies.
    fn rate(&self, count: usize, counts: impl Fn(&Conclusion) -> bool) -> f64 {
        100.0 * self.studies(count).filter(|study| counts(&study.conclusion())).count() as f64 / count as f64
    }
}

#[test]
fn among_equals_a_winner_is_named_no_more_often_than_the_level() {
    // Between two strategies an exact test uses all of its level, so the simulation gets two standard errors.
    let allowance = 2.0 * (5.0 * 95.0 / studies() as f64).sqrt();
    for (handicaps, instances, runs) in [
        (&[0; 2][..], 1, 30),
        (&[0; 2], 4, 12),
        (&[0; 3], 3, 10),
        (&[0; 9], 5, 6),
        // The hardest case: the others are soon beaten, and the two best are equal.
        (&[0, 0, 9, 9, 9], 2, 16),
    ] {
        for is_racing in [false, true] {
            let rate = Simulation::new(handicaps, instances, runs, is_racing)
                .rate(studies(), |end| end.winner.is_some());
            println!(
                "{handicaps:?} on {instances} instances, {runs} runs, racing {is_racing}: {rate}% false winners"
            );
            assert!(rate <= 5.0 + allowance);
        }
    }
}

#[test]
fn a_strategy_that_is_better_wins_and_racing_takes_fewer_runs() {
    for is_racing in [false, true] {
        let simulation =
            Simulation { infeasible: 0, ..Simulation::new(&[8, 12, 0, 30, 30, 30], 5, 20, is_racing) };
        let rate = simulation.rate(100, |end| end.winner == Some(2));
        let runs = simulation.studies(100).map(|study| study.results.run_count()).sum::<usize>() / 100;
        println!("racing {is_racing}: {rate}% true winners, in {runs} runs");
        assert!(rate >= 95.0 && if is_racing { runs < 300 } else { runs == 600 });
    }
}

#[test]
fn the_seeds_that_chose_a_strategy_do_not_confirm_it() {
    let experiment = Simulation::new(&[0, 0], 1, 40, true).experiment;
    let ended = |later_costs: [i64; 2]| {
        let mut results = experiment.results();
        while let [trial, ..] = experiment.due(&results)[..] {
            let costs = if trial.seed <= 20 { [1, 50] } else { later_costs };
            results.record([run(trial, 0, costs[trial.plan])]);
            let is_over = results.race().unwrap().is_over();
            assert!(is_over || report(results.clone()).conclusion().winner.is_none());
        }
        assert_eq!(results.race().unwrap().dropped_after(1), Some(6));
        report(results).conclusion().sentence
    };
    assert!(ended([5, 5]).starts_with("It is too early to say. The race chose RandomKick(1). On fresh"));
    assert!(ended([5, 6]).ends_with("confirmed on seeds 21 to 30, which did not choose it."));
}

#[test]
fn the_runs_that_are_asked_for_are_enough_if_the_lead_holds() {
    let ended = |runs: usize| {
        let mut results = empty(2, numbered(3), None);
        let cost = |trial: Trial| 50 + [[2, 0, 9], [0, 1, 9], [3, 0, 9]][trial.seed as usize % 3][trial.plan];
        results.record(grid(&results, runs as u64).into_iter().map(|trial| run(trial, 0, cost(trial))));
        report(results).conclusion()
    };
    let early = ended(3);
    let more_runs = early.more_runs.unwrap();
    assert!(
        early.winner.is_none() && early.sentence.contains(&format!("about {more_runs} more runs")),
        "{early:?}"
    );
    let late = ended(3 + more_runs);
    assert!(
        late.sentence.starts_with("s1 wins: it beats every other strategy over these 2 instances (p"),
        "{late:?}"
    );
}

#[test]
fn the_sentence_says_what_stands_in_the_way() {
    let sentence = |score: fn(Trial) -> (u64, i64, i64)| {
        let mut results = empty(2, numbered(2), None);
        results.record(grid(&results, 8).into_iter().map(|trial| {
            let (seed, violations, cost) = score(trial);
            run(Trial { seed, ..trial }, violations, cost)
        }));
        report(results).conclusion().sentence
    };
    assert!(sentence(|trial| (trial.seed, 2, 7)).ends_with("No run was feasible: raise the budget."));
    assert!(
        sentence(|trial| (trial.seed, 0, (trial.seed as i64 + trial.plan as i64) % 2)).contains("no telling")
    );
    assert!(sentence(|trial| (trial.seed + 9 * trial.plan as u64, 0, 7)).contains("shares no seed with s1"));
    assert!(
        sentence(|trial| (trial.seed, 1, trial.plan as i64))
            .ends_with("no feasible timetable in 16 of its 16 runs.")
    );
}
