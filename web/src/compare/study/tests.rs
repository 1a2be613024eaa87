//! Studies on real solver services, which share a clock that ticks whenever it is read.

use std::rc::Rc;

use kicktable_bridge::{Reply, Service, Wake};
use kicktable_examples::Example;
use kicktable_solver::{Budget, Run};

use super::{Mail, Study};
use crate::compare::setup::{Mode, Setup};
use crate::link::fingerprint_of;
use crate::state::Document;

pub(in crate::compare) fn study(mode: Mode, budget: Budget, runs: usize, lanes: usize) -> Study {
    let plans =
        ["HC(T+R)", "TS(T+R)", "HC(T*R)", "HC(T) > HC(R)", "SA(T+R)"].map(|text| text.parse().unwrap());
    let document = Rc::new(Document::of_example(Example::Small));
    let setup = Setup { strategies: plans.to_vec(), budget, first_seed: 4, runs, ..Setup::new(mode) };
    Study::new(mode, setup, &document, vec![document.clone()], lanes)
}

/// Runs it to its end. After each round, `watch` gets it with the number of workers that worked.
pub(in crate::compare) fn drive(study: &mut Study, watch: impl FnMut(&Study, usize)) {
    drive_until(study, study.experiment.trial_count(), watch);
}

pub(in crate::compare) fn drive_until(study: &mut Study, runs: usize, mut watch: impl FnMut(&Study, usize)) {
    let clock = std::cell::Cell::new(0.0);
    let now = || clock.replace(clock.get() + 0.002);
    let mut services: Vec<_> = (0..study.workers()).map(|_| Service::default()).collect();
    let mut mail = study.deal();
    while study.finished_runs() < runs && !study.is_complete() {
        let mut replies = Vec::new();
        for (worker, command) in std::mem::take::<Mail>(&mut mail) {
            replies.extend(services[worker].handle(command, &now).into_iter().map(|reply| (worker, reply)));
        }
        let mut working = 0;
        for (worker, service) in services.iter_mut().enumerate() {
            let (answers, wake) = service.work(&now);
            working += usize::from(wake == Wake::Now);
            replies.extend(answers.into_iter().map(|reply| (worker, reply)));
        }
        for (worker, reply) in replies {
            if let Reply::Progress { progress, .. } = reply {
                mail.extend(study.progressed(worker, *progress));
            }
        }
        watch(study, working);
    }
}

#[test]
fn a_race_with_more_strategies_than_lanes_is_fair() {
    let mut race = study(Mode::Race, Budget::Seconds(1.0), 1, 2);
    let mut most_working = 0;
    drive(&mut race, |race, working| {
        most_working = most_working.max(working);
        let times = || race.attempts.iter().map(|attempt| attempt.outcome.seconds);
        assert!(times().fold(0.0, f64::max) - times().fold(1.0, f64::min) < 0.15, "they keep abreast");
    });
    assert_eq!(most_working, 2);
    assert!(race.attempts.iter().all(|attempt| (1.0..1.01).contains(&attempt.outcome.seconds)));
    let start = race.attempts[0].curve.points()[0].current;
    assert!(race.attempts.iter().all(|attempt| attempt.curve.points()[0].current == start));
}

#[test]
fn taking_turns_changes_no_result_and_each_run_opens_as_itself() {
    for (mode, runs) in [(Mode::Race, 1), (Mode::Experiment, 2)] {
        let mut study = study(mode, Budget::Evaluations(4000), runs, 2);
        drive(&mut study, |_, working| assert!(working <= 2));
        assert_eq!(study.results.csv().lines().count(), 1 + 5 * runs);
        assert_eq!(study.short_runs(), runs, "HC(T) keeps the token for the whole budget");
        for attempt in &study.attempts {
            let document = study.document(attempt.trial).unwrap();
            let again = Run::solve(&document.job(), &|| 0.0).unwrap();
            assert_eq!(document.timetable(), Some(&again.best_timetable()));
            assert_eq!(attempt.outcome.score, again.best());
        }
    }
}

#[test]
fn the_time_left_follows_each_strategys_own_pace() {
    assert_eq!(study(Mode::Experiment, Budget::Seconds(3.0), 4, 2).seconds_left(), Some(30.0));
    let mut study = study(Mode::Experiment, Budget::Evaluations(100), 2, 2);
    study.deal();
    assert_eq!(study.seconds_left(), None);
    for (attempt, seconds) in study.attempts.iter_mut().zip([1.0, 4.0]) {
        (attempt.outcome.seconds, attempt.spent) = (seconds, 0.5);
    }
    // One and a half runs at 2 s and at 8 s, and six at the mean of 5 s, in two lanes.
    assert_eq!(study.seconds_left(), Some(22.5));
}

#[test]
fn a_study_knows_when_its_rules_leave_a_terms_data_unchecked() {
    let term = Rc::new(Document::of_example(Example::Department));
    let mut lenient = term.weights();
    lenient.teachers_clash = false;
    for (weights, is_partly_checked) in [(term.weights(), false), (lenient, true)] {
        let setup = Setup { term_weights: Some((fingerprint_of(&term), weights)), ..Setup::new(Mode::Race) };
        assert_eq!(
            Study::new(Mode::Race, setup, &term, vec![term.clone()], 1).is_partly_checked,
            is_partly_checked
        );
    }
}
