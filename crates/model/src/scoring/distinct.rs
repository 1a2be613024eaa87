//! Breaches as people count them: each once, in however many kinds of week it comes round.

use std::collections::{BTreeMap, BTreeSet};

use super::{Breach, Occasion, Totals};
use crate::scene::Scene;
use crate::{Problem, Timetable};

#[derive(Default)]
pub struct Breaches {
    /// Of every week.
    pub totals: Totals,
    /// The first of the broken musts, and then as many of the broken wishes.
    pub listed: Vec<Breach>,
    pub musts: usize,
    pub wishes: usize,
    /// For each of the term's own rules.
    pub by_rule: Vec<usize>,
}

impl Problem {
    /// A rule on people counts for each of them and each of their days. Any other counts for each set of lectures.
    pub fn distinct_breaches(&self, timetable: &Timetable, most: usize) -> Breaches {
        let mut all = Breaches { by_rule: vec![0; self.term.rules.len()], ..Breaches::default() };
        let (mut subject, mut days, mut lectures, mut wishes) =
            (None, BTreeMap::new(), BTreeSet::new(), Vec::new());
        all.totals = self.visit(&Scene::new(&self.roster(), timetable), timetable, &mut |found| {
            // The breaches of one rule and one person come together, week by week.
            let own = Some((found.topic, found.rule, found.occasion.map(|occasion| occasion.person)));
            if std::mem::replace(&mut subject, own) != own {
                days.clear();
            }
            let is_new = match found.occasion {
                Some(Occasion { week, day, .. }) => days.entry(day).or_insert_with(Day::default).is_new(week),
                None => {
                    found.lectures.is_empty()
                        || lectures.insert((found.topic, found.rule, found.lectures.to_vec()))
                }
            };
            if !is_new {
                return;
            }
            let (count, list) = match found.score.violations {
                0 => (&mut all.wishes, &mut wishes),
                _ => (&mut all.musts, &mut all.listed),
            };
            list.extend((*count < most).then(|| found.breach(timetable)));
            *count += 1;
            found.rule.into_iter().for_each(|rule| all.by_rule[rule] += 1);
        });
        all.listed.append(&mut wishes);
        all
    }
}

/// One day may break a rule several times. It counts as often as in its worst week.
#[derive(Default)]
struct Day {
    week: u8,
    in_that_week: usize,
    counted: usize,
}

impl Day {
    fn is_new(&mut self, week: u8) -> bool {
        self.in_that_week =
            if std::mem::replace(&mut self.week, week) == week { self.in_that_week + 1 } else { 1 };
        let is_new = self.in_that_week > self.counted;
        self.counted = self.counted.max(self.in_that_week);
        is_new
    }
}
