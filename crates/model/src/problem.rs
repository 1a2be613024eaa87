//! A term with its weights and its pins.

use std::borrow::Cow;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::{Convention, Roster, Rule, Strength, Term, Timetable, Weight, Weights};

/// All that decides how good a timetable is.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    pub term: Arc<Term>,
    /// Those of the benchmark costs, which apply beside the term's own rules.
    pub weights: Weights,
    pub pins: Timetable,
}

impl Problem {
    /// Without pins. A term that can have rules of its own has only those, and any other the default weights.
    pub fn new(term: impl Into<Arc<Term>>) -> Self {
        let term: Arc<Term> = term.into();
        let weights = if term.has_own_rules() { Weights::default().hard_only() } else { Weights::default() };
        Self { term, weights, pins: Timetable::default() }
    }

    /// The weights, if they come from outside and so may be shared with other terms. A term with rules of its
    /// own has none such: its weights are part of its data.
    pub fn formulation(&self) -> Option<Weights> {
        (!self.term.has_own_rules()).then_some(self.weights)
    }

    /// Under these weights, unless its own are part of its data.
    pub fn under(&self, formulation: Weights) -> Self {
        Self { weights: self.formulation().map_or(self.weights, |_| formulation), ..self.clone() }
    }

    /// Those of the pins that the term's file can have brought, such as FET's locks. The competition's hold none.
    pub fn pins_of_file(&self) -> Timetable {
        if self.term.has_own_rules() { self.pins.clone() } else { Timetable::default() }
    }

    /// The term, for a change that no copy of this problem sees.
    pub fn term_mut(&mut self) -> &mut Term {
        Arc::make_mut(&mut self.term)
    }

    /// Every rule that counts, the term's own first, each with the key under which it is totalled.
    pub fn rules(&self) -> Vec<(&'static str, Cow<'_, Rule>)> {
        let term = &*self.term;
        let own = term.rules.iter().filter(|rule| rule.is_on());
        let mut rules: Vec<_> = own.map(|rule| (rule.demand.key(), Cow::Borrowed(rule))).collect();
        for constraint in self.weights.active() {
            let strength = match self.weights.weight(constraint) {
                Weight::Hard => Strength::Must,
                Weight::Soft(weight) => Strength::Wish(term.weight(weight)),
            };
            let demands = constraint.demands(term).into_iter();
            rules.extend(demands.map(|demand| (constraint.key(), Cow::Owned(Rule { demand, strength }))));
        }
        rules
    }

    pub fn roster(&self) -> Roster<'_> {
        Roster::among(&self.term, self.weights.teachers_clash, |_| true)
    }
}

impl Term {
    /// Whether its rules and weights are part of its data. The competition's formats hold neither, so their
    /// terms take a formulation from outside: from a flag, a link, a study or the term that was open before.
    pub fn has_own_rules(&self) -> bool {
        self.convention != Convention::Competition
    }
}
