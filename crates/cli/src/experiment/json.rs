//! The summary of a study as JSON.

use kicktable_experiment::{Conclusion, Effort, Report, Target};
use serde_json::{Map, Value, json};

pub(super) fn summary(report: &Report, target: Target) -> Value {
    let (results, ranking) = (&report.results, report.ranking.as_ref());
    let name = |strategy: usize| results.strategies[strategy].name.clone();
    let ranks = ranking.iter().flat_map(|ranking| ranking.mean_ranks.iter().enumerate());
    let friedman = ranking.and_then(|ranking| {
        let friedman = ranking.friedman?;
        Some(json!({
            "statistic": friedman.statistic,
            "p": friedman.p,
            "critical_difference": friedman.critical_difference,
            "instances": ranking.instances.len(),
        }))
    });
    let Conclusion { winner, more_runs, sentence } = report.conclusion();
    let named = results.instances.iter().enumerate();
    json!({
        "runs": results.run_count(),
        "budget": results.conditions.budget,
        "rules": results.conditions.rules,
        "versions": Vec::from_iter(results.versions().into_iter().map(|one| one.map(|known| known.to_string()))),
        "instances": Map::from_iter(named.map(|(place, one)| (one.name.clone(), instance(report, place, target)))),
        "mean_ranks": Map::from_iter(ranks.map(|(strategy, &rank)| (name(strategy), rank.into()))),
        "friedman": friedman,
        "winner": winner.map(name),
        "more_runs": more_runs,
        "conclusion": sentence,
    })
}

fn instance(report: &Report, place: usize, target: Target) -> Value {
    let results = &report.results;
    let target = report.target_cost(place, target).filter(|_| results.has_traces(place));
    let cells = results.cells(place).iter().enumerate().filter(|(_, cell)| !cell.runs.is_empty());
    let strategies = cells.map(|(strategy, cell)| {
        let (summary, wait) = (cell.summary(), |effort| cell.median_wait(effort, target?));
        let figures = json!({
            "runs": summary.runs(),
            "feasible": summary.feasible_runs(),
            "best": summary.best().filter(|best| best.violations == 0).map(|best| best.cost),
            "mean": summary.cost.map(|cost| cost.mean),
            "sd": summary.cost.and_then(|cost| cost.deviation),
            "gap": report.gap(place, strategy),
            "evaluations_to_target": wait(Effort::Evaluations),
            "seconds_to_target": wait(Effort::Seconds),
        });
        (results.strategies[strategy].name.clone(), figures)
    });
    json!({
        "best_known": results.instances[place].best_known().map(|best| best.cost),
        "target": target,
        "strategies": Map::from_iter(strategies),
    })
}
