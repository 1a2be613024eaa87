use kicktable_bridge::{Reply, Service, Until};
use kicktable_examples::Example;
use kicktable_model::Weights;
use kicktable_solver::{Budget, Plan, on_threads};

use super::*;
use crate::pool::MOST_REPLACEMENTS;
use crate::state::Report;

const FULL: Order = Order::Pace(Pace::Full);

/// A team whose workers are services on this thread.
struct Bench {
    team: Team,
    services: Vec<Service>,
}

impl Bench {
    fn new(notation: &str, budget: Budget, workers: usize) -> Self {
        let instance = Example::Faculty.problem();
        let job = Job::new(instance, notation.parse().unwrap(), budget, 7);
        Self {
            team: Team::new(1, &job, workers),
            services: (0..workers).map(|_| Service::default()).collect(),
        }
    }

    fn give(&mut self, order: Order) {
        let mail = self.team.give(order);
        self.deliver(mail);
    }

    /// Tells whether the worker was replaced.
    fn crash(&mut self, worker: usize) -> bool {
        self.services[worker] = Service::default();
        self.team.replace(worker).map(|mail| self.deliver(mail)).is_some()
    }

    fn deliver(&mut self, mail: Mail) {
        for (worker, command) in mail {
            let replies = self.services[worker].handle(command, &|| 0.0);
            self.hear(worker, replies);
        }
    }

    fn hear(&mut self, worker: usize, replies: Vec<Reply>) {
        for reply in replies {
            match reply {
                Reply::Started { strategy, .. } => self.team.started(strategy),
                Reply::Progress { progress, .. } => {
                    let mail = self.team.progressed(worker, *progress);
                    self.deliver(mail);
                }
                Reply::Refused { reason, .. } => panic!("{reason}"),
            }
        }
    }

    /// The clock stands still, so each worker goes on to its next step or to its end.
    fn work(&mut self, workers: &[usize]) -> Report {
        for &worker in workers {
            let (replies, _) = self.services[worker].work(&|| 0.0);
            self.hear(worker, replies);
        }
        self.team.report().unwrap().0
    }
}

fn climbers(workers: usize) -> Bench {
    Bench::new("HC(T+R)", Budget::Evaluations(5000), workers)
}

#[test]
fn the_best_of_all_wins_in_whatever_order_they_finish() {
    let [forward, backward] = [[0, 1, 2], [2, 1, 0]].map(|order| {
        let mut bench = climbers(3);
        bench.give(FULL);
        let report = bench.work(&order);
        let scores: Vec<_> = (0..3).map(|worker| bench.team.coordinator.best_of(worker).unwrap().0).collect();
        assert_ne!(scores[0], scores[1]);
        assert_eq!(report.curve.last().map(|point| point.best), scores.into_iter().min());
        report
    });
    assert_eq!((forward.phase, forward.evaluations), (Phase::Finished, 15_000));
    assert_eq!(forward.best_timetable, backward.best_timetable);
}

#[test]
fn stepping_calls_on_one_worker_and_leaves_the_result_as_it_was() {
    let (mut stepped, mut plain) = (climbers(2), climbers(2));
    stepped.give(Order::Step(Until::Move));
    let first = stepped.work(&[0, 1]);
    assert_eq!((first.phase, first.workers, first.latest.step.is_some()), (Phase::Paused, 1, true));
    stepped.give(FULL);
    plain.give(FULL);
    assert_eq!(stepped.work(&[0, 1]).best_timetable, plain.work(&[0, 1]).best_timetable);
}

#[test]
fn a_run_ends_at_any_speed_once_the_watched_worker_has_finished() {
    let mut bench = climbers(2);
    bench.give(FULL);
    bench.work(&[0]);
    bench.give(Order::Pace(Pace::Decisions(1.0)));
    assert_eq!(bench.work(&[1]).phase, Phase::Finished);
}

#[test]
fn a_run_outlives_the_worker_that_was_watched() {
    let mut bench = climbers(2);
    bench.give(FULL);
    let mail = bench.team.retire(0, Phase::Failed);
    bench.deliver(mail);
    let report = bench.work(&[1]);
    assert_eq!((report.phase, report.curve.last().unwrap().evaluations), (Phase::Finished, 5000));
}

#[test]
fn an_optimum_stops_the_other_workers() {
    let mut bench = Bench::new("auto", Budget::Seconds(10.0), 3);
    let mut job = bench.team.coordinator.job().clone();
    job.problem.weights = Weights::default().hard_only();
    bench.team = Team::new(1, &job, 3);
    bench.give(FULL);
    assert_eq!(bench.work(&[1]).phase, Phase::Finished);
}

fn meeting_team() -> Bench {
    Bench::new("auto", Budget::Evaluations(30_000), 3)
}

/// Lets the workers work in turn until the run is over.
fn finish(bench: &mut Bench, turns: &[usize]) -> Report {
    let mut reports = (0..100_000).map(|_| bench.work(turns));
    reports.find(|report| report.phase == Phase::Finished).expect("the workers wait for each other for ever")
}

#[test]
fn meetings_give_the_result_of_threads_at_any_pace_and_in_any_order() {
    let ways =
        [(FULL, [0, 1, 2]), (FULL, [2, 1, 0]), (Order::Pace(Pace::Evaluations(f64::INFINITY)), [1, 0, 2])];
    let results = ways.map(|(order, turns)| {
        let mut bench = meeting_team();
        bench.give(order);
        bench.work(&turns);
        bench.give(Order::Pace(Pace::Paused));
        bench.give(order);
        let report = finish(&mut bench, &turns);
        assert_eq!(report.evaluations, 90_000);
        report.best_timetable
    });
    let job = meeting_team().team.coordinator.job().clone();
    let threads = kicktable_solver::Team::solve(&job, 3, on_threads, &|| 0.0, &|_| true).unwrap();
    assert!(results.iter().all(|result| *result == threads.winner().best_timetable()));
}

#[test]
fn a_meeting_does_not_wait_for_a_failed_worker() {
    let mut bench = meeting_team();
    bench.give(FULL);
    bench.work(&[0, 1]);
    let mail = bench.team.retire(2, Phase::Failed);
    bench.deliver(mail);
    assert_eq!(finish(&mut bench, &[0, 1]).evaluations, 60_000);
}

/// While the clock stands still, a worker at this pace stops after 1,000 evaluations.
const SLOW: Order = Order::Pace(Pace::Evaluations(20_000.0));

#[test]
fn a_replacement_goes_on_from_the_best_with_the_rest_of_the_budget() {
    let mut bench = climbers(1);
    bench.give(SLOW);
    bench.work(&[0]);
    bench.give(Order::Pace(Pace::Paused));
    let before = bench.work(&[]);
    assert_eq!(before.evaluations, 1000);

    assert!(bench.crash(0) && bench.team.has_strayed(0));
    let after = bench.work(&[0]);
    assert_eq!((after.phase, after.evaluations, after.spent), (Phase::Paused, 1000, 0.2));
    assert_eq!(after.latest.timetable, before.best_timetable);

    bench.give(FULL);
    let end = bench.work(&[0]);
    assert_eq!((end.phase, end.evaluations, end.spent), (Phase::Finished, 5000, 1.0));
    assert_eq!(end.curve.last().unwrap().evaluations, 5000);
}

#[test]
fn a_worker_that_fails_before_it_has_searched_changes_nothing() {
    let [plain, disturbed] = [false, true].map(|fails| {
        let mut bench = meeting_team();
        bench.give(FULL);
        bench.work(&[0, 2]);
        assert!(!fails || (bench.crash(1) && !bench.team.has_strayed(1)));
        finish(&mut bench, &[0, 1, 2]).best_timetable
    });
    assert_eq!(plain, disturbed);
}

#[test]
fn a_meeting_does_not_wait_for_a_replacement() {
    for failing in 0..3 {
        let mut bench = meeting_team();
        bench.give(FULL);
        bench.work(&[failing, (failing + 1) % 3]);
        assert!(bench.crash(failing));
        assert_eq!(finish(&mut bench, &[0, 1, 2]).evaluations, 90_000);
    }
}

#[test]
fn a_repair_begins_again_from_its_own_start_and_its_best_is_kept_meanwhile() {
    let mut bench = climbers(1);
    bench.team = Team::new(1, &Job { plan: Plan::Repair, ..bench.team.coordinator.job().clone() }, 1);
    bench.give(SLOW);
    let start = bench.work(&[]).best_timetable;
    bench.work(&[0]);
    bench.give(Order::Pace(Pace::Paused));
    let best = bench.work(&[]).best_timetable;
    assert_ne!(best, start);

    assert!(bench.crash(0));
    let after = bench.work(&[]);
    assert_eq!((&after.latest.timetable, &after.best_timetable), (&start, &best));
}

#[test]
fn a_seat_gets_only_so_many_replacements() {
    let mut bench = climbers(2);
    bench.give(FULL);
    assert!((0..MOST_REPLACEMENTS).all(|_| bench.crash(0)));
    assert!(!bench.crash(0));
    assert!(bench.crash(1));
}
