//! "Make timetable": `auto` in rounds, each twice as long as the last, for as long as they pay.

use kicktable_model::{Problem, Score, Timetable};

use crate::{Budget, Job, Plan};

const LECTURES_A_SECOND: f64 = 100.0;
const FIRST_ROUND_SECONDS: (f64, f64) = (1.0, 15.0);
const LONGEST_ROUND_SECONDS: f64 = 64.0;
/// A round that lowers the cost by less than this share was not worth its time.
const LEAST_GAIN: f64 = 0.03;

/// A search may end a slice before its budget does.
const WHOLE_BUDGET: f64 = 0.95;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Round {
    seconds: f64,
    best: Option<Score>,
    was_idle: bool,
}

impl Round {
    pub fn first(lectures: usize) -> Self {
        let seconds =
            (lectures as f64 / LECTURES_A_SECOND).clamp(FIRST_ROUND_SECONDS.0, FIRST_ROUND_SECONDS.1);
        Self { seconds, best: None, was_idle: false }
    }

    /// Each round after the first starts from the best timetable so far, and needs a seed of its own.
    pub fn job(self, problem: Problem, start: Option<Timetable>, seed: u64) -> Job {
        Job { start, ..Job::new(problem, Plan::Auto, Budget::Seconds(self.seconds), seed) }
    }

    /// What the rounds before this one have reached.
    pub fn best(self) -> Option<Score> {
        self.best
    }

    /// The round to follow this one, which has reached `best` and spent that share of its budget. One that
    /// ends early has found that no timetable is better. A timetable with clashes gets a second chance.
    pub fn next(self, best: Score, spent: f64) -> Option<Self> {
        if spent < WHOLE_BUDGET {
            return None;
        }
        let is_idle = self.best.is_some_and(|before| match best.violations {
            0 if before.violations == 0 => best.cost as f64 > before.cost as f64 * (1.0 - LEAST_GAIN),
            violations => violations >= before.violations,
        });
        let gives_up = is_idle && (best.violations == 0 || self.was_idle);
        let next = Self { seconds: 2.0 * self.seconds, best: Some(best), was_idle: is_idle };
        (!gives_up && best != Score::default() && next.seconds <= LONGEST_ROUND_SECONDS).then_some(next)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rounds(scores: &[(i64, i64)]) -> usize {
        let mut next = Some(Round::first(50));
        let played = scores.iter().take_while(|&&(violations, cost)| {
            let round = next.take();
            next = round.and_then(|round| round.next(Score { violations, cost }, 1.0));
            round.is_some()
        });
        played.count()
    }

    #[test]
    fn it_goes_on_while_rounds_pay_and_longer_while_something_clashes() {
        assert_eq!(rounds(&[(0, 0), (0, 0)]), 1);
        assert_eq!(rounds(&[(0, 100), (0, 90), (0, 89), (0, 10)]), 3);
        assert_eq!(rounds(&[(2, 0), (2, 0), (2, 0), (0, 0)]), 3);
        assert_eq!(rounds(&[(2, 0), (2, 0), (1, 0), (1, 0), (0, 9), (0, 9), (0, 1)]), 6);
    }

    #[test]
    fn a_round_that_ends_early_is_the_last() {
        let best = Score { violations: 0, cost: 7 };
        assert_eq!([0.5, 1.0].map(|spent| Round::first(50).next(best, spent).is_some()), [false, true]);
    }
}
