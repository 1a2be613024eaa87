//! The kinds of rule. Each is one file with its data, words, form, plain check and evaluators.

mod adjoining;
mod at_once;
mod at_times;
mod block;
mod changes;
mod day_edge;
mod day_load;
mod days_a_week;
mod days_apart;
mod early_start;
mod field;
mod fill_times;
mod gap_after_tag;
mod gap_between;
mod gaps;
mod in_a_row;
mod in_rooms;
mod lone_periods;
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
mod spread;
mod weighed;

pub use field::Field;
use field::Value;
pub use in_rooms::Rooms;
pub use numbers::{Bounds, Per};
use numbers::{during, masks, tagged, units_off};
pub use same::Common;
use serde::{Deserialize, Serialize};
pub(crate) use weighed::PerDay;
pub use weighed::Weighed;

use crate::scene::{Report, Scene};
use crate::{Evaluator, Proof, Roster, Score, Term, Topic};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rule {
    pub demand: Demand,
    pub strength: Strength,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Strength {
    Must,
    /// What each unit costs.
    Wish(u32),
    /// With the weight that it has when it is a wish again.
    Off(u32),
}

impl Strength {
    #[inline]
    pub fn score(self, units: i64) -> Score {
        match self {
            Self::Must => Score { violations: units, cost: 0 },
            Self::Wish(weight) => Score { violations: 0, cost: units * i64::from(weight) },
            Self::Off(_) => Score::default(),
        }
    }
}

/// How a kind of rule is filled in.
#[derive(Clone, Copy)]
pub struct Form {
    /// Each field that it needs stands in braces, and `{must}` for its strength.
    pub sentence: &'static str,
    /// The other fields, each with its label.
    pub options: &'static [(&'static str, &'static str)],
}

impl Demand {
    pub fn form(&self) -> Form {
        self.kind().form()
    }
}

impl Rule {
    pub fn is_on(&self) -> bool {
        !matches!(self.strength, Strength::Wish(0) | Strength::Off(_))
    }

    /// The rule as a sentence without its full stop.
    pub fn clause(&self, term: &Term) -> String {
        let [subject, predicate] = self.demand.kind().words(term);
        format!("{subject} {} {predicate}", if self.strength == Strength::Must { "must" } else { "should" })
    }

    /// Whether its evaluators read one lecture at a time, and so shape the [`Domains`](crate::Domains).
    pub fn shapes_domains(&self) -> bool {
        matches!(self.demand, Demand::AtTimes(_) | Demand::InRooms(_) | Demand::Seats(_))
    }

    pub fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        self.demand.kind().evaluators(roster)
    }
}

pub(crate) trait Kind {
    /// Its subject, and what follows "must" or "should".
    fn words(&self, term: &Term) -> [String; 2];
    fn form(&self) -> Form;

    /// Whether its work grows with the square of its lectures.
    fn compares_pairs(&self) -> bool {
        false
    }

    /// Finds each breach in the most obvious way.
    fn check(&self, scene: &Scene, report: &mut Report);
    /// Together they read the same units, as quickly as can be.
    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator>;
    /// The same, with other periods following a break. Only the kinds that are made [`Weighed`] heed that.
    fn evaluators_with_breaks(&self, roster: &Roster, _after_breaks: u64) -> Vec<Evaluator> {
        self.evaluators(roster)
    }
    /// Why no timetable can meet it, if counting shows that. The message follows the rule and "but".
    fn refute(&self, _roster: &Roster) -> Option<Proof> {
        None
    }
}

macro_rules! kinds {
    ($($file:ident::$kind:ident { $($field:ident),* } $label:literal,)*) => {
        $(pub use $file::$kind;)*

        /// What a rule asks for.
        #[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum Demand {
            $($kind($kind),)*
            Weighed(Weighed),
        }

        $(impl From<$kind> for Demand {
            fn from(kind: $kind) -> Self {
                Self::$kind(kind)
            }
        })*

        impl Demand {
            pub const KEYS: &[&str] = &[$(stringify!($file)),*];

            pub const TOPICS: &[Topic] = &[$(Topic { key: stringify!($file), label: $label, help: None }),*];

            /// A rule of the kind that has this key, whose fields are yet to be filled.
            pub fn blank(key: &str) -> Option<Self> {
                match key {
                    $(stringify!($file) => Some($kind { $($field: Value::blank()),* }.into()),)*
                    _ => None,
                }
            }

            /// Each with its name in files.
            pub fn fields(&mut self) -> Vec<(&'static str, Field<'_>)> {
                match self {
                    $(Self::$kind($kind { $($field),* }) => vec![$((stringify!($field), $field.field())),*],)*
                    Self::Weighed(Weighed { demand, .. }) => demand.fields(),
                }
            }

            /// The name of its kind in JSON.
            pub fn key(&self) -> &'static str {
                match self {
                    $(Self::$kind(_) => stringify!($file),)*
                    Self::Weighed(Weighed { demand, .. }) => demand.key(),
                }
            }

            pub(crate) fn kind(&self) -> &dyn Kind {
                match self {
                    $(Self::$kind(kind) => kind,)*
                    Self::Weighed(kind) => kind,
                }
            }
        }
    };
}

kinds! {
    at_times::AtTimes { lectures, times, only_start } "Times",
    in_rooms::InRooms { lectures, rooms, or_none } "Rooms",
    seats::Seats { lectures } "Seats",
    room_free::RoomFree { room, times } "Free rooms",
    days_apart::DaysApart { lectures, bounds } "Days apart",
    spread::Spread { lectures, least } "Days used",
    share_day::ShareDay { lectures, most, touching } "Shared days",
    adjoining::Adjoining { lectures } "Side by side",
    same::Same { lectures, what } "Together",
    at_once::AtOnce { lectures, bounds, times } "At once",
    block::Block { lectures, in_order } "Blocks",
    ordered::Ordered { lectures, then, if_same_day } "Order",
    gap_between::GapBetween { lectures, least } "Pauses",
    gap_after_tag::GapAfterTag { people, first, then, least } "Pauses after",
    day_edge::DayEdge { lectures, is_last, of_teachers } "First or last",
    fill_times::FillTimes { lectures, times, bounds } "Times filled",
    room_count::RoomCount { lectures, most } "Rooms used",
    periods_a_day::PeriodsADay { people, bounds, tag, times } "Periods a day",
    day_load::DayLoad { people, bounds } "Load",
    days_a_week::DaysAWeek { people, bounds, tag, times } "Days a week",
    gaps::Gaps { people, most, per } "Free periods",
    lone_periods::LonePeriods { people } "Lone periods",
    in_a_row::InARow { people, most, tag } "In a row",
    span::Span { people, most, one_longer_day } "Long days",
    early_start::EarlyStart { people, most_second } "Early start",
    rest::Rest { people, least, is_circular } "Rest",
    changes::Changes { people, of_building, most, per, within } "Changes",
}
