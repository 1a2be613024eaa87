//! Each demonstration runs as the page stages it, and must show what its lesson says.

use kicktable_bridge::{Command, Pace, Progress, Reply, Service, Step, Until, Wake};
use kicktable_model::Score;
use kicktable_search::{Detail, Verdict};
use kicktable_solver::{TermJob, move_options};
use kicktable_term::Schedule;

use super::lessons::{LESSONS, Staging};

struct Demonstration {
    service: Service,
    clock: std::cell::Cell<f64>,
    reports: Vec<Progress>,
}

impl Demonstration {
    fn of(lesson: usize) -> Self {
        Self::with(lesson, LESSONS[lesson - 1].strategies[0])
    }

    /// Runs until it pauses or ends. A lesson that goes move by move waits for its first step.
    fn with(lesson: usize, strategy: &str) -> Self {
        let lesson = &LESSONS[lesson - 1];
        let job = Box::new(TermJob { plan: strategy.parse().unwrap(), ..lesson.document().job() });
        let mut demonstration = Self { service: Service::default(), clock: 0.0.into(), reports: Vec::new() };
        demonstration.send(Command::Start { run: 0, job, pace: Pace::Paused });
        match lesson.staging {
            Staging::Run(Pace::Decisions(_)) => {}
            Staging::Run(pace) => demonstration.send(Command::SetPace(pace)),
            Staging::Race => demonstration.send(Command::SetPace(Pace::Full)),
            Staging::Leap(until) => demonstration.send(Command::Step(until)),
        }
        demonstration
    }

    fn send(&mut self, command: Command) {
        let now = || self.clock.replace(self.clock.get() + 0.0002);
        let (mut replies, mut wake) = (self.service.handle(command, &now), Wake::Now);
        while wake != Wake::OnCommand {
            let more;
            (more, wake) = self.service.work(&now);
            replies.extend(more);
        }
        for reply in replies {
            if let Reply::Progress { progress, .. } = reply {
                self.reports.push(*progress);
            }
        }
    }

    fn last(&self) -> &Progress {
        self.reports.last().unwrap()
    }

    fn shown_step(&self) -> Step {
        self.last().step.clone().unwrap()
    }

    fn step(&mut self) -> Step {
        self.send(Command::Step(Until::Move));
        self.shown_step()
    }

    fn best_timetable(&self) -> &Schedule {
        self.reports.iter().rev().find_map(|report| report.best_timetable.as_ref()).unwrap()
    }
}

fn change(step: &Step) -> Score {
    step.changes.iter().map(|&(_, change)| change).sum()
}

fn after(step: &Step) -> Score {
    step.decision.before + change(step)
}

fn local_minimum() -> Score {
    Demonstration::of(2).last().best
}

#[test]
fn moves_are_made_and_rejected_and_the_seventh_trades_cost_for_a_violation() {
    let mut demonstration = Demonstration::of(1);
    let steps: Vec<_> = (0..7).map(|_| demonstration.step()).collect();
    for (decision, change) in steps.iter().map(|step| (&step.decision, change(step))) {
        assert_eq!(decision.verdict == Verdict::Rejected, 1000 * change.violations + change.cost > 0);
    }
    assert!(steps.iter().any(|step| step.decision.verdict == Verdict::Rejected));
    let seventh = change(&steps[6]);
    assert!(steps[6].decision.verdict == Verdict::Improves && seventh.violations == -1 && seventh.cost > 0);
}

#[test]
fn at_the_local_minimum_only_a_swap_helps() {
    let (demonstration, document) = (Demonstration::of(2), LESSONS[1].document());
    assert!(demonstration.last().spent < 1.0, "it gave up, and did not run out of budget");
    let timetable = demonstration.best_timetable();
    let options = |&lecture| move_options(&document.brief(), timetable, lecture);
    let (mut basic_moves, mut good_swaps) = (0, 0);
    for option in timetable.bookings().iter().flat_map(options) {
        let (from, to) = (option.transfers[0].from, option.transfers[0].to);
        if from.start == to.start || from.room == to.room {
            assert!(option.alone >= Score::default());
            basic_moves += 1;
        }
        good_swaps += usize::from(option.transfers.len() == 2 && option.delta < Score::default());
    }
    assert!(basic_moves > 100 && good_swaps > 0);
}

#[test]
fn tabu_search_goes_uphill_and_beats_the_minimum_by_aspiration() {
    let mut demonstration = Demonstration::of(3);
    let steps =
        [demonstration.shown_step(), demonstration.step(), demonstration.step(), demonstration.step()];
    assert!(steps[0].decision.before == local_minimum() && steps[0].decision.delta > 0);
    for (made, step) in steps[..3].iter().enumerate() {
        assert!(matches!(&step.decision.detail, Detail::TabuSearch { list, .. } if list.len() == made + 1));
        assert!(after(step) >= local_minimum());
    }
    assert!(steps[3].decision.verdict == Verdict::Aspiration && after(&steps[3]) < local_minimum());
}

#[test]
fn without_a_tenure_tabu_search_stays_in_the_minimum() {
    let mut demonstration = Demonstration::with(3, &LESSONS[2].strategies[0].replace("10..15", "0..0"));
    let minimum = local_minimum();
    assert!((0..500).all(|_| after(&demonstration.step()) >= minimum));
}

#[test]
fn time_moves_alone_fail_and_the_union_wins_the_race() {
    let ends: Vec<_> =
        LESSONS[3].strategies.iter().map(|text| Demonstration::with(4, text).last().best).collect();
    let [union, composition, ring, time_alone] = ends[..] else { panic!("four race") };
    assert!(time_alone.violations > 0 && [union, composition, ring].iter().all(|end| end.violations == 0));
    assert!(union < composition && union < ring);
}

#[test]
fn the_kick_passes_through_a_violation_and_synergy_prunes() {
    let decision = Demonstration::of(5).shown_step().decision;
    assert_eq!(decision.before, local_minimum());
    assert!(decision.chain[0].after.violations == 1 && decision.chain[1].after < decision.before);
    let Detail::BestKick { examined, unrestricted } = decision.detail else { panic!("it is a best kick") };
    assert!((examined as f64) < unrestricted / 10.0);
}

#[test]
fn annealing_roams_cools_and_halves_the_cost_of_hill_climbing() {
    let annealing = Demonstration::of(6);
    let early: Vec<_> =
        annealing.reports.iter().filter(|report| (0.02..0.25).contains(&report.spent)).collect();
    let points: Vec<_> = early.iter().flat_map(|report| &report.curve).collect();
    assert!(points.windows(2).filter(|two| two[1].current > two[0].current).count() > points.len() / 4);
    let (hot, cold) = (early[0].annealing.unwrap(), annealing.last().annealing.unwrap());
    assert!(cold.temperature < hot.temperature / 10.0 && cold.acceptance < hot.acceptance / 2.0);
    let (best, climbed) = (annealing.last().best, Demonstration::with(6, "HC(T+R)").last().best);
    assert!(best.violations == 0 && 2 * best.cost < climbed.cost, "{best:?} against {climbed:?}");
}
