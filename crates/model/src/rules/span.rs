//! A person's day is so long from its first busy period to its last. A unit is a period too many.

use serde::{Deserialize, Serialize};

use super::{Form, Kind};
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, People, Proof, Roster, Term, count};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Span {
    pub people: People,
    pub most: u32,
    /// Whether one day may be one period longer.
    pub one_longer_day: bool,
}

impl Kind for Span {
    fn words(&self, term: &Term) -> [String; 2] {
        let exception = if self.one_longer_day { ", or once one more" } else { "" };
        [
            self.people.words(term),
            format!("have days of at most {}{exception}", count(self.most as usize, "period")),
        ]
    }

    fn form(&self) -> Form {
        Form {
            sentence: "{people} {must} have days of at most {most} periods",
            options: &[("one_longer_day", "One day may be a period longer")],
        }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        for diary in scene.diaries(self.people, None) {
            let spans =
                diary.each_day().filter_map(|(_, _, busy)| Some(i64::from(busy.last()? - busy.first()?) + 1));
            let excess: i64 = spans.map(|span| (span - i64::from(self.most)).max(0)).sum();
            let fact = || format!("the days of {} have {excess} more in all", diary.who);
            report(diary.all_week(), excess - i64::from(self.one_longer_day), &diary.lectures, &fact);
        }
    }

    fn refute(&self, roster: &Roster) -> Option<Proof> {
        let (most, allowance) = (self.most as usize, usize::from(self.one_longer_day));
        let capacity = roster.term.week.days.len() * most + allowance;
        let too_long = || roster.longer_than(most + allowance, self.people, None);
        roster.busier_than(capacity, self.people, None).or_else(too_long)
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let (most, allowance) = (self.most as i32, i32::from(self.one_longer_day));
        Evaluator::days(roster, (self.people, None), move |busy, _| {
            let excess = busy
                .iter()
                .map(|day| (64 - (day.leading_zeros() + day.trailing_zeros()) as i32 - most).max(0));
            Evaluation::plain((excess.sum::<i32>() - allowance).max(0))
        })
    }
}
