//! A benchmark cost as a rule. An instance sees no break in a gap of the clock, so neither does this:
//! a timetable keeps its cost when its term outgrows the benchmark shape.

use serde::{Deserialize, Serialize};

use super::{Demand, Form, Kind};
use crate::scoring::{Report, Scene};
use crate::{Gauge, Roster, Term};

/// It is never one of a term's own rules.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Clockless(pub(super) Box<Demand>);

impl Demand {
    pub(crate) fn clockless(self) -> Self {
        Self::Clockless(Clockless(Box::new(self)))
    }
}

impl Kind for Clockless {
    fn words(&self, term: &Term) -> [String; 2] {
        self.0.kind().words(term)
    }

    fn form(&self) -> Form {
        self.0.form()
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        self.0.kind().check(&scene.with_breaks(scene.term.week.after_breaks()), report);
    }

    fn gauges(&self, roster: &Roster) -> Vec<Gauge> {
        self.0.kind().gauges_with_breaks(roster, roster.term.week.after_breaks())
    }
}
