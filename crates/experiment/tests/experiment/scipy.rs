//! Mean ranks, Friedman's test and the critical difference, against what `scipy_cases.py` has written.

use kicktable_experiment::Trial;
use serde::Deserialize;

use crate::{empty, numbered, report, run};

#[derive(Deserialize)]
struct Cases {
    cases: Vec<Case>,
}

#[derive(Deserialize)]
struct Case {
    table: Vec<Vec<Vec<(i64, i64)>>>,
    mean_ranks: Vec<f64>,
    statistic: f64,
    p: f64,
    critical_difference: f64,
}

#[test]
fn rankings_agree_with_scipy() {
    let Cases { cases } = serde_json::from_str(include_str!("../fixtures/scipy.json")).unwrap();
    assert_eq!(cases.len(), 13);
    for (number, case) in cases.into_iter().enumerate() {
        let mut results = empty(case.table.len(), numbered(case.mean_ranks.len()), None);
        for (subject, row) in case.table.iter().enumerate() {
            for (plan, cell) in row.iter().enumerate() {
                let trial = |seed| Trial { subject, plan, seed };
                results.record(
                    cell.iter()
                        .zip(1..)
                        .map(|(&(violations, cost), seed)| run(trial(seed), violations, cost)),
                );
            }
        }
        let ranking = report(results).ranking.unwrap();
        let friedman = ranking.friedman.unwrap();
        let ours = [friedman.statistic, friedman.p, friedman.critical_difference]
            .into_iter()
            .chain(ranking.mean_ranks);
        let theirs = [case.statistic, case.p, case.critical_difference].into_iter().chain(case.mean_ranks);
        for (ours, theirs) in ours.zip(theirs) {
            assert!((ours - theirs).abs() <= 1e-7 * theirs, "case {number}: {ours} is not {theirs}");
        }
    }
}

#[test]
fn an_instance_that_a_strategy_lacks_is_left_out_and_one_strategy_has_no_test() {
    let mut results = empty(2, numbered(2), None);
    results.record([run(Trial { subject: 0, plan: 0, seed: 1 }, 0, 1)]);
    assert!(report(results.clone()).ranking.is_none());
    results.record([0, 1].map(|plan| run(Trial { subject: 1, plan, seed: 1 }, 0, 5 - plan as i64)));
    let partial = report(results);
    assert!(partial.ranks_table().unwrap().note.contains("leaves out 1 instance"));
    assert_eq!(partial.ranking.unwrap().mean_ranks, [2.0, 1.0]);

    let mut alone = empty(1, numbered(1), None);
    alone.record([run(Trial { subject: 0, plan: 0, seed: 1 }, 0, 1)]);
    assert_eq!(report(alone).ranking.unwrap().friedman, None);
}
