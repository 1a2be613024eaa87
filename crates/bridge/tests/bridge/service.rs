//! The worker's logic, under a clock that the tests control.

use std::cell::Cell;

use kicktable_bridge::{Command, Event, Leap, Pace, Progress, Reply, Service, Status, Until, Wake};
use kicktable_examples::Example;
use kicktable_model::{LectureId, Placement, RoomId, Score, Slot, Transfer};
use kicktable_search::{Decision, Detail, Verdict};
use kicktable_solver::{Budget, Job, Run};

fn job(strategy: &str, budget: Budget) -> Job {
    Job::new(Example::Small.problem(), strategy.parse().unwrap(), budget, 5)
}

/// A service whose clock gains a millisecond each time that it is read.
#[derive(Default)]
struct Worker {
    service: Service,
    clock: Cell<f64>,
}

impl Worker {
    fn started(job: Job, pace: Pace) -> Self {
        let mut worker = Self::default();
        worker.send(Command::Start { run: 1, job: Box::new(job), pace });
        worker
    }

    fn send(&mut self, command: Command) -> Vec<Reply> {
        self.service.handle(command, &|| self.clock.replace(self.clock.get() + 0.001))
    }

    /// Works until the service waits, and returns its reports and what it waits for.
    fn work(&mut self) -> (Vec<Progress>, Wake) {
        let mut reports = Vec::new();
        loop {
            let (replies, wake) = self.service.work(&|| self.clock.replace(self.clock.get() + 0.001));
            reports.extend(replies.into_iter().filter_map(progress));
            if wake != Wake::Now {
                return (reports, wake);
            }
        }
    }

    fn step(&mut self, until: Until) -> Progress {
        self.send(Command::Step(until));
        self.work().0.pop().unwrap()
    }
}

fn progress(reply: Reply) -> Option<Progress> {
    match postcard::from_bytes(&postcard::to_allocvec(&reply).unwrap()).unwrap() {
        Reply::Progress { progress, .. } => Some(*progress),
        _ => None,
    }
}

fn decision(report: Progress) -> Decision<Vec<Transfer>> {
    match report.step.unwrap().event {
        Event::Decision(decision) => decision,
        leap => panic!("{leap:?}"),
    }
}

#[test]
fn stepping_pausing_and_slow_motion_leave_the_result_as_it_is() {
    let job = job(
        "HC(T+R, idle=300) > BestKick(2) > TS(T+R, idle=5) > SA(M, steps=2000)",
        Budget::Evaluations(200_000),
    );
    let plain = Run::solve(&job, &|| 0.0).unwrap();

    let mut worker = Worker::started(job, Pace::Paused);
    let mut reports = Vec::from(
        [Until::Move, Until::Improvement, Until::Kick, Until::Runner].map(|until| worker.step(until)),
    );
    for pace in [Pace::Decisions(2.0), Pace::Evaluations(100.0), Pace::Full] {
        reports.extend(worker.send(Command::SetPace(pace)).into_iter().filter_map(progress));
        reports.extend(worker.work().0);
    }
    let last = reports.last().unwrap();
    assert_eq!((last.status, last.evaluations, last.best), (Status::Finished, 200_000, plain.best()));
    assert_eq!(
        reports.into_iter().rev().find_map(|report| report.best_timetable),
        Some(plain.best_timetable())
    );
}

#[test]
fn each_kind_of_step_stops_at_its_event() {
    let mut worker =
        Worker::started(job("HC(T+R, idle=300) > BestKick(2)", Budget::Evaluations(1 << 30)), Pace::Paused);
    assert_eq!(worker.work(), (Vec::new(), Wake::OnCommand));
    let first = worker.step(Until::Move);
    assert_eq!((first.status, first.step.is_some()), (Status::Paused, true));
    let improved = worker.step(Until::Improvement);
    assert!(improved.best < first.best && improved.best == improved.current);
    let kick = decision(worker.step(Until::Kick));
    assert_eq!((kick.verdict, kick.member, kick.chain.len()), (Verdict::Kicked, 1, 2));
    let Detail::BestKick { examined, unrestricted } = kick.detail else { panic!("{:?}", kick.detail) };
    assert!(examined > 0 && (examined as f64) < unrestricted);
    assert_eq!([0, 1].map(|_| decision(worker.step(Until::Runner)).member), [0, 1]);
}

#[test]
fn a_step_tells_whether_others_were_skipped_before_it() {
    let mut worker =
        Worker::started(job("HC(T+R, idle=300) > BestKick(2)", Budget::Evaluations(1 << 30)), Pace::Paused);
    let steps = [Until::Move, Until::Move, Until::Kick, Until::Move, Until::Runner, Until::Move];
    let gaps = steps.map(|until| worker.step(until).step.unwrap().follows_gap);
    assert_eq!(gaps, [false, false, true, false, true, false]);
}

#[test]
fn following_another_worker_is_a_step() {
    let job = Job {
        problem: Example::Department.problem(),
        has_team: true,
        ..job("auto", Budget::Evaluations(100))
    };
    let lead = Worker::started(Job { seed: 6, ..job.clone() }, Pace::Paused).step(Until::Move);
    let mut worker = Worker::started(job, Pace::Paused);
    let waiting =
        std::iter::repeat_with(|| worker.step(Until::Move)).find(|one| one.meeting.is_some()).unwrap();
    let report =
        progress(worker.send(Command::LeaveMeeting(Some(lead.current_timetable))).remove(0)).unwrap();
    let step = report.step.unwrap();
    assert!(matches!(step.event, Event::Leap { cause: Leap::Meeting, .. }));
    assert_eq!(step.changes.iter().map(|&(_, change)| change).sum::<Score>(), lead.current - waiting.current);
}

#[test]
fn a_step_gives_its_changes_even_if_it_was_rejected() {
    let job = job("SA(M+K, steps=60) > RandomKick(4) > TS(T*R, idle=2)", Budget::Evaluations(1 << 30));
    check_steps(&job);
    check_steps(&Job { problem: Example::Department.problem(), ..job });
}

fn check_steps(job: &Job) {
    let mut worker = Worker::started(job.clone(), Pace::Paused);
    let mut verdicts = Vec::new();
    for _ in 0..150 {
        let report = worker.step(Until::Move);
        let step = report.step.unwrap();
        let Event::Decision(decision) = step.event else { continue };
        let (before, after) = (decision.before, decision.chain.last().unwrap().after);
        assert_eq!(step.changes.iter().map(|&(_, change)| change).sum::<Score>(), after - before);
        let shown = job.problem.totals(&report.current_timetable).score;
        assert_eq!(shown, if decision.verdict == Verdict::Rejected { before } else { after });
        verdicts.push(decision.verdict);
    }
    assert!(
        [Verdict::Rejected, Verdict::Kicked, Verdict::BestAllowed]
            .iter()
            .all(|verdict| verdicts.contains(verdict))
    );
}

#[test]
fn slow_motion_waits_between_decisions() {
    let mut worker = Worker::started(job("TS(T+R)", Budget::Seconds(10.0)), Pace::Decisions(1.0));
    let (reports, wake) = worker.work();
    assert_eq!(reports.iter().filter(|report| report.step.is_some()).count(), 1);
    assert!(matches!(wake, Wake::After(seconds) if (0.5..1.0).contains(&seconds)), "{wake:?}");
    assert_eq!(worker.work().0, []);
}

#[test]
fn a_time_budget_ends_the_run_with_at_most_twenty_reports_a_second() {
    let mut worker = Worker::started(job("SA(M, temp=8..0.5)", Budget::Seconds(8.0)), Pace::Full);
    let (reports, _) = worker.work();
    assert!(reports.len() as f64 <= worker.clock.get() * 20.0 + 1.0);
    let last = reports.last().unwrap();
    assert_eq!((last.status, last.spent), (Status::Finished, 1.0));
    assert!(last.annealing.unwrap().temperature < 0.6);
}

#[test]
fn a_stop_in_the_middle_of_a_kick_reports_a_whole_timetable() {
    let job = job("BestKick(6, synergy=none)", Budget::Seconds(100.0));
    let mut worker = Worker::started(job.clone(), Pace::Evaluations(100.0));
    for second in 1..=3 {
        worker.clock.set(second.into());
        worker.work();
    }
    let report = progress(worker.send(Command::Stop).remove(0)).unwrap();
    assert!(report.status == Status::Stopped && report.evaluations > 6);
    assert_eq!(job.problem.totals(&report.current_timetable).score, report.best);
}

#[test]
fn a_job_that_refers_to_nothing_is_refused() {
    let mut job = Box::new(job("auto", Budget::Seconds(1.0)));
    let first = Placement::new(&job.problem.term, LectureId(0), Slot { day: 0, period: 0 }, Some(RoomId(0)));
    let stray = Placement { lecture: LectureId(999), ..first };
    job.problem.pins = [stray].into_iter().collect();
    let replies = Worker::default().send(Command::Start { run: 7, job, pace: Pace::Full });
    assert!(matches!(&replies[..], [Reply::Refused { run: 7, reason }] if reason.contains("does not exist")));
}
