//! Decides how long "Make timetable" goes on: in rounds, each twice as long, for as long as they pay.

use kicktable_model::Score;

const LECTURES_A_SECOND: f64 = 100.0;
const FIRST_ROUND_SECONDS: (f64, f64) = (1.0, 15.0);
const LONGEST_ROUND_SECONDS: f64 = 64.0;
/// A round that lowers the cost by less than this share was not worth its time.
const LEAST_GAIN: f64 = 0.03;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Making {
    pub(super) seconds: f64,
    best: Option<Score>,
    was_idle: bool,
}

impl Making {
    pub(super) fn first(lectures: usize) -> Self {
        let seconds =
            (lectures as f64 / LECTURES_A_SECOND).clamp(FIRST_ROUND_SECONDS.0, FIRST_ROUND_SECONDS.1);
        Self { seconds, best: None, was_idle: false }
    }

    /// What the rounds before this one have reached.
    pub(crate) fn best(self) -> Option<Score> {
        self.best
    }

    /// The round to follow this one, which has reached `best`. A timetable with clashes gets a second chance.
    pub(super) fn next(self, best: Score) -> Option<Self> {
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
        let mut making = Some(Making::first(50));
        let played = scores.iter().take_while(|&&(violations, cost)| {
            let round = making.take();
            making = round.and_then(|round| round.next(Score { violations, cost }));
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
}
