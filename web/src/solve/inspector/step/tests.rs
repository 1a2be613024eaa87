//! Whole runs of every preset, a step at a time: the prices add up, and the words fit the figures.

use kicktable_bridge::{Command, Pace, Progress, Reply, Service, Status, Until};
use kicktable_examples::Example;
use kicktable_model::Problem;
use kicktable_search::methods::{Annealing, HillClimbing, TabuSearch};
use kicktable_solver::{Budget, Job, Plan};

use super::*;
use crate::forms::presets;

fn progress(replies: Vec<Reply>) -> Option<Progress> {
    replies.into_iter().find_map(|reply| match reply {
        Reply::Progress { progress, .. } => Some(*progress),
        _ => None,
    })
}

/// The same ring with turns so short that a small budget reaches handovers, zones and restarts.
fn hurried(job: &Job) -> Job {
    let mut ring = job.strategy();
    ring.rounds = 1;
    for member in &mut ring.members {
        match &mut member.method {
            Method::HillClimbing(HillClimbing { idle }) | Method::TabuSearch(TabuSearch { idle, .. }) => {
                *idle = 3
            }
            Method::Annealing(Annealing { steps, .. }) => *steps = Some(25),
            _ => {}
        }
    }
    Job { plan: Plan::Custom(ring), ..job.clone() }
}

fn assert_words_fit(member: &Member, decision: &Decision<Change>, price: Score) {
    let (words, nothing) = (reason(member, decision, price), Score::default());
    let holds = match words.split(['.', ',']).next().unwrap() {
        "It costs nothing" | "It does not change the cost" => price == nothing,
        "It lowers the cost" => price < nothing && price.cost <= 0,
        "It would raise the cost" => price > nothing && price.cost >= 0,
        _ => true,
    };
    assert!(holds, "{member}: “{words}” above {price:?}");
}

/// Returns the leaps that it met.
fn step_through(job: Job) -> Vec<Leap> {
    let mut service = Service::default();
    let (mut leaps, now) = (Vec::new(), &|| 0.0);
    let start = Command::Start { run: 1, job: Box::new(job.clone()), pace: Pace::Paused };
    let replies = service.handle(start, now);
    let Reply::Started { strategy, .. } = replies[0].clone() else { panic!("{replies:?}") };
    let (members, mut report) = (strategy.members, progress(replies).unwrap());
    let mut sum = report.current;
    while report.status != Status::Finished {
        service.handle(Command::Step(Until::Move), now);
        report = progress(service.work(now).0).unwrap();
        if let Some(Step { event, changes, .. }) = &report.step {
            let price: Score = changes.iter().map(|&(_, change)| change).sum();
            match event {
                Event::Decision(decision) => assert_words_fit(&members[decision.member], decision, price),
                Event::Leap { cause, .. } => leaps.push(*cause),
            }
            if !matches!(event, Event::Decision(Decision { verdict: Verdict::Rejected, .. })) {
                sum += price;
            }
        }
        assert_eq!(sum, report.current, "{}, seed {}, at {}", job.plan, job.seed, report.evaluations);
    }
    assert_eq!(sum, job.problem.totals(&report.current_timetable).score);
    leaps
}

fn step_through_presets(problem: &Problem, seeds: std::ops::Range<u64>) -> Vec<Leap> {
    let mut leaps = Vec::new();
    for (preset, seed) in presets().iter().flat_map(|preset| seeds.clone().map(move |seed| (preset, seed))) {
        // A step of a scan takes hundreds of evaluations, and any other step one.
        let budget = Budget::Evaluations(if preset.notation.starts_with("TS") { 15_000 } else { 600 });
        let job = Job::new(problem.clone(), preset.notation.parse().unwrap(), budget, seed);
        for job in [hurried(&job), job] {
            leaps.extend(step_through(job));
        }
    }
    leaps
}

#[test]
fn prices_add_up_on_the_state_that_a_benchmark_gets() {
    let leaps = step_through_presets(&Example::Small.problem(), 1..4);
    for cause in [Leap::Handover, Leap::Restart, Leap::Undone] {
        assert!(leaps.contains(&cause), "{cause:?}");
    }
}

#[test]
fn prices_add_up_on_the_state_for_real_terms() {
    // The tuned engine takes no periods that overlap.
    let mut overlapping = Example::Small.problem();
    let periods = &mut overlapping.term_mut().week.periods;
    periods[0].end = periods[1].end;
    let mut leaps = step_through_presets(&overlapping, 1..3);
    leaps.extend(step_through_presets(&Example::Department.problem(), 1..2));
    for cause in [Leap::Handover, Leap::Restart] {
        assert!(leaps.contains(&cause), "{cause:?}");
    }
}

#[test]
fn prices_add_up_when_zones_are_undone() {
    let ring = "SA(X+S+Z, temp=900, steps=20, share=40%) > SA(X+N+Z, temp=900, steps=20, share=50%)";
    for seed in 1..6 {
        let problem = Example::Small.problem();
        let job = Job::new(problem, ring.parse().unwrap(), Budget::Evaluations(600), seed);
        assert!(step_through(job).contains(&Leap::Zones));
    }
}
