//! A term with its weights and its pins.

use std::borrow::Cow;

use kicktable_model::{Constraint, Rules, Weight};
use serde::{Deserialize, Serialize};

use crate::benchmark::rules_for;
use crate::rules::AtTimes;
use crate::{Course, CourseId, Data, Filter, Lectures, Roster, Rule, Schedule, Strength};

/// All that decides how good a schedule is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Brief {
    pub data: Data,
    /// Those of the nine benchmark costs, which apply beside the term's own rules.
    pub weights: Rules,
    pub pins: Schedule,
}

impl Brief {
    /// Without pins. A real term has only its own rules, and any other the default weights.
    pub fn new(data: impl Into<Data>) -> Self {
        let data: Data = data.into();
        let weights = if data.is_real() { Rules::default().hard_only() } else { Rules::default() };
        Self { data, weights, pins: Schedule::default() }
    }

    /// Every rule that counts in a real term, its own first, each with the key under which it is totalled.
    pub fn rules(&self) -> Vec<(&'static str, Cow<'_, Rule>)> {
        let term = &*self.data;
        let own = term.rules.iter().filter(|rule| rule.is_on());
        let mut rules: Vec<_> = own.map(|rule| (rule.demand.key(), Cow::Borrowed(rule))).collect();
        for constraint in self.weights.active() {
            let strength = match self.weights.weight(constraint) {
                Weight::Hard => Strength::Must,
                Weight::Soft(weight) => Strength::Wish(term.weight(weight)),
            };
            let demands = rules_for(term, constraint).into_iter();
            rules.extend(demands.map(|demand| (constraint.key(), Cow::Owned(Rule { demand, strength }))));
        }
        let stays_open = |(course, id): (&Course, u32)| {
            let lectures = Lectures::Matching(Filter { course: Some(CourseId(id)), ..Filter::default() });
            let times = term.week.slots().filter(|&slot| !course.closed.contains(slot)).collect();
            let demand = AtTimes { lectures, times, only_start: false }.into();
            (Constraint::Availability.key(), Cow::Owned(Rule { demand, strength: Strength::Must }))
        };
        rules.extend(
            term.courses.iter().zip(0..).filter(|(course, _)| !course.closed.is_empty()).map(stays_open),
        );
        rules
    }

    pub fn roster(&self) -> Roster<'_> {
        Roster::among(&self.data, self.weights.teachers_clash, |_| true)
    }
}
