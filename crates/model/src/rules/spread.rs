//! The lectures fall on at least so many days. A unit is a day too few.

use serde::{Deserialize, Serialize};

use super::{Form, Kind};
use crate::roster::distinct;
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, Lectures, Proof, Roster, Term, count};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Spread {
    pub lectures: Lectures,
    pub least: u32,
}

impl Kind for Spread {
    fn words(&self, term: &Term) -> [String; 2] {
        [self.lectures.words(term), format!("be spread over at least {}", count(self.least as usize, "day"))]
    }

    fn form(&self) -> Form {
        Form { sentence: "{lectures} {must} be spread over at least {least} days", options: &[] }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        let held = scene.held(&self.lectures);
        let days = distinct(held.iter().map(|one| one.day)).len();
        report(None, i64::from(self.least) - days as i64, &held, &|| format!("they are on {days}"));
    }

    fn refute(&self, roster: &Roster) -> Option<Proof> {
        let lectures = roster.lectures(&self.lectures);
        let most = lectures.len().min(roster.term.week.days.len());
        let message = format!("they can fill {} at most", count(most, "day"));
        (most < self.least as usize).then_some(Proof { message, lectures })
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let least = self.least as i32;
        vec![Evaluator::link(roster.lectures(&self.lectures), move |lectures, all| {
            let days = lectures.iter().fold(0_u64, |days, lecture| days | 1 << all[lecture.index()].day);
            Evaluation::plain((least - days.count_ones() as i32).max(0))
        })]
    }
}
