//! What a lecturer relies on when marking the contest.

use kicktable_examples::Example;
use kicktable_lessons::{Contest, Remark, RingError, Trial};
use kicktable_link::{ContestRules, Entry, Link, Part};
use kicktable_model::Score;
use kicktable_solver::{Job, Run};

fn rules() -> ContestRules {
    ContestRules { example: Example::Small, evaluations: 6_000, first_seed: 5, runs: 2, parts: None }
}

fn entry(name: &str, ring: &str) -> Entry {
    Entry { name: name.into(), ring: ring.into() }
}

fn run(contest: &mut Contest, trial: Trial) {
    let mut run = Run::new(&contest.job(&trial).unwrap(), &|| 0.0).unwrap();
    let mut trace = vec![(0, run.best())];
    while run.can_work() {
        run.advance(100, kicktable_search::Watch::Nothing, &|| 0.0);
        trace.push((run.evaluations(), run.best()));
    }
    contest.record(trial, &run.best_timetable(), &trace);
}

fn finished(rules: ContestRules, entries: &[Entry]) -> Contest {
    let mut contest = Contest::new(rules);
    assert_eq!(contest.enter_all(entries), []);
    contest.waiting().into_iter().for_each(|trial| run(&mut contest, trial));
    contest
}

/// It once drew its start from one generator, and began the search with a fresh one.
#[test]
fn every_score_is_what_solve_gives_for_its_link() {
    for example in [Example::Faculty, Example::Department] {
        let contest = finished(ContestRules { example, ..rules() }, &[entry("", "SA(T+R+L)")]);
        for (trial, score) in contest.standings().into_iter().flat_map(|standing| standing.runs) {
            let Ok(Link::Run(link)) = contest.run(&trial).unwrap().to_string().parse() else { panic!() };
            let problem = example.problem();
            assert_eq!((link.workers, link.rules, link.seed), (1, problem.weights, trial.seed));
            let job = Job::new(problem.clone(), link.plan, link.budget, link.seed);
            let solved = Run::solve(&job, &|| 0.0).unwrap().best_timetable();
            assert_eq!(score, Some(problem.totals(&solved).score));
        }
    }
}

#[test]
fn ties_share_a_place_and_the_baseline_takes_none() {
    let entries = [
        entry("Al", "HC(R)"),
        entry("Bo", "HC(M+K)"),
        entry("Cy", "hc(Move+Kempe)"),
        entry("Di", "RandomKick(1)"),
    ];
    let standings = finished(rules(), &entries).standings();
    let place = |name: &str| standings.iter().find(|one| one.entry.name == name).unwrap().place;
    assert_eq!(["Bo", "Cy", "Baseline"].map(place), [Some(1), Some(1), None]);
    assert_eq!(place("Al").min(place("Di")), Some(3));
    let sum = |runs: &[(Trial, Option<Score>)]| runs.iter().map(|(_, score)| score.unwrap()).sum::<Score>();
    assert!(standings.is_sorted_by_key(|standing| sum(&standing.runs)));
    let mean = standings[0].mean().unwrap();
    assert_eq!(2.0 * mean.cost, sum(&standings[0].runs).cost as f64);
}

#[test]
fn a_name_takes_one_place_with_its_best_ring() {
    let entries = [entry("Al", "HC(R)"), entry("Al", "HC(M+K)"), entry("Bo", "HC(R)")];
    let mut contest = finished(rules(), &entries);
    let mut standings = contest.standings();
    standings.sort_by_key(|standing| standing.number);
    let marks = Vec::from_iter(standings[1..].iter().map(|standing| (standing.place, standing.remark)));
    assert_eq!(marks, [(None, Some(Remark::NotItsBest)), (Some(1), None), (Some(2), None)]);
    assert_eq!(contest.enter(&entry("baseline", "HC(M)")), Err(RingError::BaselinesName));
}

#[test]
fn a_ring_has_no_place_until_all_its_seeds_have_run() {
    let mut contest = finished(rules(), &[]);
    contest.enter_all(&[entry("Al", "HC(M+K)"), entry("Bo", "HC(M+K)")]);
    let [first, second] = contest.waiting().try_into().expect("equal rings run once");
    run(&mut contest, first);
    assert!(contest.standings()[1..].iter().all(|one| one.place.is_none() && one.mean().is_none()));
    assert!(contest.to_csv().contains("\n,Al,HC(M+K),,,,Small college,6000,"));
    run(&mut contest, second);
    assert_eq!(contest.standings()[0].place, Some(1));
}

#[test]
fn a_part_that_is_not_allowed_is_named() {
    let mut rules = rules();
    for part in Part::all() {
        rules.allow(part, ["SA", "BestKick", "T", "K"].contains(&part.symbol));
    }
    let mut contest = Contest::new(rules);
    for (ring, part) in [
        ("SA(T) > TS(T)", "Tabu search (TS)"),
        ("SA(T+M)", "Move (M)"),
        ("SA(T*(K+S))", "Swap (S)"),
        ("SA(T+L)", "Reweigh (L)"),
        ("SA(T) > BestKick(2)", "Room (R)"),
    ] {
        let refusal = contest.enter(&entry("", ring)).unwrap_err();
        assert_eq!(refusal.to_string(), format!("{part} is not allowed in this contest."));
    }
    assert_eq!(contest.enter(&entry("", "SA(T+K) > BestKick(T*K)")), Ok(true));
}

#[test]
fn rings_are_entered_once_named_later_and_removed() {
    let mut contest = Contest::new(rules());
    let entries = [
        (entry("", Contest::BASELINE), false),
        (entry("", "HC(T)"), true),
        (entry(" Al\n", "hc(Time)"), true),
        (entry("Al", "HC(T)"), false),
        (entry("", "HC(T)"), false),
        (entry("Bo", "HC(T)"), true),
    ];
    for (entry, is_new) in entries {
        assert_eq!(contest.enter(&entry), Ok(is_new), "{entry:?}");
    }
    assert_eq!(contest.entries(), [entry("Al", "HC(T)"), entry("Bo", "HC(T)")]);
    contest.remove(&entry("Al", "HC(T)"));
    assert_eq!(contest.entries(), [entry("Bo", "HC(T)")]);

    assert_eq!(contest.enter(&entry(&"x".repeat(41), "HC(T)")), Err(RingError::LongName));
    assert!(contest.enter(&entry("", "HC(T+")).unwrap_err().to_string().contains("column 6"));
    let crowd = Vec::from_iter((0..Contest::MOST_RINGS).map(|name| entry(&name.to_string(), "HC(R)")));
    assert_eq!((contest.enter_all(&crowd).len(), contest.entries().len()), (1, Contest::MOST_RINGS));
}

#[test]
fn pasted_links_run_under_the_tables_rules_and_each_failure_is_told() {
    let mut rules = rules();
    rules.allow(Part::all().into_iter().find(|part| part.symbol == "K").unwrap(), false);
    let (mut contest, other) = (Contest::new(rules.clone()), Contest::new(ContestRules::default()));
    let [al, bo, cy] = [("Al", "HC(T)"), ("Bo", "HC(K)"), ("Cy", "HC(R)")]
        .map(|(name, ring)| format!("https://example.org/#{}", other.link(vec![entry(name, ring)])));
    let text = format!("Al #1,{al},late\n<{bo}>\n{}\nSee {cy}.", &cy[..cy.len() - 9]);
    let left_out = Vec::from_iter(contest.enter_links(&text).iter().map(ToString::to_string));
    assert_eq!(contest.entries(), [entry("Al", "HC(T)"), entry("Bo", "HC(K)"), entry("Cy", "HC(R)")]);
    assert!(contest.waiting().iter().all(|trial| trial.ring != "HC(K)"));
    assert!(
        contest
            .to_csv()
            .ends_with("\n,Bo,HC(K),,,Refused: Kempe (K) is not allowed,Small college,6000,,,,\n")
    );
    assert_eq!(*contest.rules(), rules);
    assert!(matches!(&left_out[..], [bo, cut] if bo.contains("Bo") && bo.contains("Kempe (K)")
        && cut.starts_with("Link 3") && cut.contains("cut short")));
}

#[test]
fn every_ring_has_a_curve_that_falls_to_its_mean() {
    let entries = Vec::from_iter((1..=8).map(|weight| entry("", &format!("HC({weight}T+M)"))));
    let contest = finished(rules(), &entries);
    let lines = contest.curve(Some(3)).lines;
    assert_eq!((lines.len(), lines.iter().filter(|line| !line.is_faint).count()), (9, 1));
    for standing in contest.standings() {
        let (points, mean) = (&lines[standing.number].points, standing.mean().unwrap());
        assert!(points.is_sorted_by(|a, b| a.1 >= b.1) && points[0].1 > points[points.len() - 1].1);
        assert_eq!(points.last(), Some(&(6000.0, (1000.0 * mean.violations + mean.cost) as i64)));
    }
}

#[test]
fn a_table_comes_back_from_its_link_and_its_outcomes() {
    let contest = finished(rules(), &[entry("Zoë & Al", "TS(T+R, tenure=3..5)"), entry("", "HC(M)")]);
    let Ok(Link::Lesson(link)) = contest.link(contest.entries()).to_string().parse() else { panic!() };
    let mut again = Contest::new(link.contest.rules.unwrap());
    again.enter_all(&link.contest.entries);
    assert_eq!(again.waiting().len(), 6, "a link holds no scores");
    again.restore(contest.outcomes());
    assert_eq!(again.standings(), contest.standings());
}

#[test]
fn the_csv_file_is_the_table_and_names_stay_text() {
    let contest = finished(rules(), &[entry("=SUM(A1), \"x\"", "HC(M+K)")]);
    let (csv, first) = (contest.to_csv(), &contest.standings()[0]);
    let [a, b] = [0, 1].map(|seed| first.runs[seed].1.unwrap());
    let mean = first.mean().unwrap();
    let header = "\u{feff}place,name,ring,mean_violations,mean_cost,remark,instance,evaluations,\
        violations_seed_5,cost_seed_5,violations_seed_6,cost_seed_6";
    let row = format!(
        "1,\"'=SUM(A1), \"\"x\"\"\",HC(M+K),{:.2},{:.2},,Small college,6000,{},{},{},{}",
        mean.violations, mean.cost, a.violations, a.cost, b.violations, b.cost
    );
    let lines = Vec::from_iter(csv.lines());
    assert_eq!(lines[..2], [header, &row]);
    assert!(lines.len() == 3 && lines[2].starts_with(",Baseline,"));
}
