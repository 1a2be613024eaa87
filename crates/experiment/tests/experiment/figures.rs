//! Figures and tables, on ordinary results and on odd ones.

use std::rc::Rc;

use kicktable_experiment::figure::{Figure, Look};
use kicktable_experiment::{Effort, Point, Report, Sweep, Target, Trace, Trial, latex};
use kicktable_model::Score;

use crate::{empty, grid, report, run};

/// Each run has a violation at its start, twice its cost after 100 evaluations, and its cost after 1,000.
fn traced(
    instances: usize,
    strategies: Vec<String>,
    runs: u64,
    score: impl Fn(Trial) -> (i64, i64),
) -> Report {
    let mut results = empty(instances, strategies, None);
    results.record(grid(&results, runs).into_iter().map(|trial| {
        let (violations, cost) = score(trial);
        let point = |(evaluations, violations, cost)| Point {
            evaluations,
            seconds: 0.0,
            best: Score { violations, cost },
        };
        let points =
            [(0, violations + 1, 0), (100, violations, cost.saturating_mul(2)), (1000, violations, cost)];
        let (_, outcome, _) = run(trial, violations, cost);
        (
            trial,
            outcome,
            Some(Rc::new(Trace::from_iter(points.map(point).into_iter().chain([outcome.point()])))),
        )
    }));
    report(results)
}

fn names(sweep: &str) -> Vec<String> {
    sweep.parse::<Sweep>().unwrap().plans().iter().map(ToString::to_string).collect()
}

fn texts(report: &Report, figure: Figure) -> Vec<String> {
    let svg = report.draw(figure, Look::PAPER);
    svg.lines()
        .filter_map(|line| Some(line.strip_suffix("</text>")?.rsplit_once('>')?.1.to_owned()))
        .collect()
}

#[test]
fn one_swept_setting_gives_a_curve_and_two_a_heat_map() {
    let cost = |trial: Trial| (0, 10 * trial.plan as i64 + trial.seed as i64);
    let map = traced(1, names("TS(T+R, tenure={5,10,20}) > RandomKick({3,10})"), 2, cost);
    assert_eq!(map.overall_figures(), [Figure::Sweep(0)]);
    assert_eq!(
        texts(&map, Figure::Sweep(0))[1..].join(" "),
        "tenure 3 10 kick 5 10 20 1.5 11.5 21.5 31.5 41.5 51.5"
    );
    let curve = traced(3, names("{auto,RandomKick(20),RandomKick(4)}"), 2, cost);
    assert_eq!(curve.overall_figures(), [Figure::Ranks, Figure::Sweep(0)]);
    assert!(texts(&curve, Figure::Sweep(0)).join("|").ends_with("Mean rank over 3 instances|4|20|kick|2.0"));
    assert!(texts(&curve, Figure::Ranks).contains(&"CD = 1.91".into()));
}

#[test]
fn the_time_to_a_target_counts_the_runs_that_never_got_there() {
    let report = traced(1, names("HC({T,R})"), 3, |trial| {
        (0, [[10, 20, 99], [10, 99, 99]][trial.plan][trial.seed as usize - 1])
    });
    let waits = |cost| {
        Vec::from_iter(report.results.cells(0).iter().map(|cell| cell.median_wait(Effort::Evaluations, cost)))
    };
    assert_eq!([waits(20), waits(40)], [[Some(1000.0), None], [Some(100.0), None]]);
    let costs = ["50%", "7"].map(|text| report.target_cost(0, text.parse().unwrap()));
    assert_eq!((report.target_cost(0, Target::Median), costs), (Some(20), [Some(15), Some(7)]));
    assert!(report.target_table(0, Target::Median).unwrap().text().contains("HC(R)         1/3"));
}

#[test]
fn odd_results_are_drawn_with_numbers() {
    let scores: [fn(Trial) -> (i64, i64); 4] = [
        |_| (0, 0),
        |_| (3, 7),
        |trial| (trial.seed as i64 % 2, trial.plan as i64),
        |trial| (0, i64::MAX / (1 + trial.plan as i64 * 1_000_000_000)),
    ];
    for score in scores {
        for (instances, sweep, runs) in [
            (1, "auto", 1),
            (2, "RandomKick({1,2})", 2),
            (2, "HC(T, idle={1,2,3}{0,1,2,3,4}); rounds={1,2,3,4,5}", 3),
        ] {
            let report = traced(instances, names(sweep), runs, score);
            for figure in report.figures(Target::Median) {
                let svg = report.draw(figure, Look::PAPER);
                assert!(
                    !svg.contains("NaN") && !svg.contains("inf") && svg.ends_with("</svg>\n"),
                    "{figure:?} {svg}"
                );
            }
            assert!(!latex(&report.tables(None, Target::Median)).contains("NaN"));
        }
    }
}

#[test]
fn names_stay_text() {
    let report =
        traced(2, vec!["<b>&\u{1}\"".into(), "[\\x]{_%$#^~}".into()], 2, |trial| (0, trial.plan as i64));
    for figure in report.figures(Target::Median) {
        let svg = report.draw(figure, Look::PAPER);
        assert!(svg.contains("&lt;b&gt;&amp;␁&quot;") && !svg.contains("<b>"));
    }
    let tables = latex(&report.tables(None, Target::Median));
    assert!(
        tables.contains(r"{[}\textbackslash{}x{]}\{\_\%\$\#\textasciicircum{}\textasciitilde{}\} &"),
        "{tables}"
    );
    assert!(tables.contains(r"i1 & \textbf{0.0} & 1.0 \\"), "{tables}");
}
