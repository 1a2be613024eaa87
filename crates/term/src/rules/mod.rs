//! The kinds of rule. Each is one file with its data, its words, its plain check and its gauges.

mod at_once;
mod at_times;
mod block;
mod changes;
mod day_edge;
mod days_a_week;
mod days_apart;
mod early_start;
mod fill_times;
mod gap_after_tag;
mod gap_between;
mod gaps;
mod in_a_row;
mod in_rooms;
mod numbers;
mod ordered;
mod periods_a_day;
mod rest;
mod room_count;
mod room_free;
mod same;
mod seats;
mod share_day;
mod span;

pub use in_rooms::Rooms;
use kicktable_model::Score;
pub use numbers::{Bounds, Per};
use numbers::{during, masks, tagged};
pub use same::Common;

use crate::scoring::{Report, Scene};
use crate::{Gauge, Proof, Roster, Term};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule {
    pub demand: Demand,
    pub strength: Strength,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strength {
    Must,
    /// What each unit costs.
    Wish(u32),
}

impl Strength {
    #[inline]
    pub fn score(self, units: i64) -> Score {
        match self {
            Self::Must => Score { violations: units, cost: 0 },
            Self::Wish(weight) => Score { violations: 0, cost: units * i64::from(weight) },
        }
    }
}

impl Rule {
    /// The rule as a sentence without its full stop.
    pub fn clause(&self, term: &Term) -> String {
        let [subject, predicate] = self.demand.kind().words(term);
        format!("{subject} {} {predicate}", if self.strength == Strength::Must { "must" } else { "should" })
    }

    pub fn gauges(&self, roster: &Roster) -> Vec<Gauge> {
        self.demand.kind().gauges(roster)
    }
}

pub(crate) trait Kind {
    /// Its subject, and what follows "must" or "should".
    fn words(&self, term: &Term) -> [String; 2];
    /// Finds each breach in the most obvious way.
    fn check(&self, scene: &Scene, report: &mut Report);
    /// Together they read the same units, as quickly as can be.
    fn gauges(&self, roster: &Roster) -> Vec<Gauge>;
    /// Why no schedule can meet it, if counting shows that. The message follows the rule and "but".
    fn refute(&self, _roster: &Roster) -> Option<Proof> {
        None
    }
}

macro_rules! kinds {
    ($($file:ident::$kind:ident,)*) => {
        $(pub use $file::$kind;)*

        /// What a rule asks for.
        #[derive(Clone, Debug, PartialEq, Eq)]
        pub enum Demand {
            $($kind($kind),)*
        }

        $(impl From<$kind> for Demand {
            fn from(kind: $kind) -> Self {
                Self::$kind(kind)
            }
        })*

        impl Demand {
            pub const KEYS: &[&str] = &[$(stringify!($file)),*];

            /// The name of its kind in JSON.
            pub fn key(&self) -> &'static str {
                match self {
                    $(Self::$kind(_) => stringify!($file),)*
                }
            }

            pub(crate) fn kind(&self) -> &dyn Kind {
                match self {
                    $(Self::$kind(kind) => kind,)*
                }
            }
        }
    };
}

kinds! {
    at_times::AtTimes,
    in_rooms::InRooms,
    seats::Seats,
    room_free::RoomFree,
    days_apart::DaysApart,
    share_day::ShareDay,
    same::Same,
    at_once::AtOnce,
    block::Block,
    ordered::Ordered,
    gap_between::GapBetween,
    gap_after_tag::GapAfterTag,
    day_edge::DayEdge,
    fill_times::FillTimes,
    room_count::RoomCount,
    periods_a_day::PeriodsADay,
    days_a_week::DaysAWeek,
    gaps::Gaps,
    in_a_row::InARow,
    span::Span,
    early_start::EarlyStart,
    rest::Rest,
    changes::Changes,
}
