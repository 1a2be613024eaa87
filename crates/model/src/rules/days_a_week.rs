//! A person is busy on so many days. A unit is a day too many or too few.

use serde::{Deserialize, Serialize};

use super::{Bounds, Form, Kind, during, masks, tagged};
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, People, Proof, Roster, TagId, Term, Times};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DaysAWeek {
    pub people: People,
    pub bounds: Bounds,
    /// Only lectures with it count.
    pub tag: Option<TagId>,
    /// Only periods among them count.
    pub times: Option<Times>,
}

impl Kind for DaysAWeek {
    fn words(&self, term: &Term) -> [String; 2] {
        let (bounds, tagged, during) =
            (self.bounds.words("day"), tagged(term, self.tag), during(term, &self.times));
        [self.people.words(term), format!("have lectures{tagged}{during} on {bounds}")]
    }

    fn form(&self) -> Form {
        Form {
            sentence: "{people} {must} have lectures on {bounds} days",
            options: &[("tag", "Only lectures of the kind"), ("times", "Only at some times")],
        }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        let counts = |slot| self.times.as_ref().is_none_or(|times| times.contains(slot));
        for diary in scene.diaries(self.people, self.tag) {
            let busy =
                diary.days().filter(|day| day.iter().flat_map(|held| held.slots()).any(counts)).count();
            report(diary.all_week(), self.bounds.miss(busy as i32).into(), &diary.lectures, &|| {
                format!("{} has them on {busy}", diary.who)
            });
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let (bounds, counted) = (self.bounds, masks(&self.times, roster.term));
        Evaluator::days(roster, (self.people, self.tag), move |busy, _| {
            let days =
                || busy.iter().zip(&counted).map(|(busy, counted)| busy & counted).filter(|&day| day != 0);
            let used = days().count() as i32;
            if used <= bounds.most {
                return Evaluation::plain(bounds.miss(used));
            }
            // The way to one day less is to empty the lightest.
            let (units, lightest) =
                (used - bounds.most, days().map(u64::count_ones).min().unwrap_or(1) as i32);
            Evaluation { units, penalty: lightest * units + units - 1 }
        })
    }

    fn refute(&self, roster: &Roster) -> Option<Proof> {
        let capacity = roster.term.week.periods.len().saturating_mul(self.bounds.most as usize);
        roster.busier_than(capacity, self.people, self.tag).filter(|_| self.times.is_none())
    }
}
