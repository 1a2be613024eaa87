//! The basic neighbourhoods of a timetable. Each engine gives them its own meaning.

use kicktable_search::{Basic, Mode};
use serde::{Deserialize, Serialize};

/// What the leading lecture is sure to keep. A chain is named by the room that it starts from,
/// wherever it ends up.
#[derive(PartialEq)]
enum Keeps {
    Period,
    Room,
    Nothing,
}

/// The lectures that may lead a move.
#[derive(PartialEq)]
enum Leader {
    Any,
    Violator,
}

macro_rules! kinds {
    ($($kind:ident $symbol:literal $keeps:ident $leader:ident $help:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum Kind {
            $(#[doc = $help] $kind,)*
        }

        impl Kind {
            const EVERY: &[Self] = &[$(Self::$kind),*];

            fn words(self) -> [&'static str; 3] {
                [$([$symbol, stringify!($kind), $help]),*][self as usize]
            }

            #[inline(always)]
            fn shape(self) -> (Keeps, Leader) {
                match self {
                    $(Self::$kind => (Keeps::$keeps, Leader::$leader),)*
                }
            }
        }
    };
}

kinds! {
    Time  "T" Room    Any      "A lecture goes to another period and keeps its room.",
    Room  "R" Period  Any      "A lecture goes to another room and keeps its period.",
    Move  "M" Nothing Any      "A lecture goes to any period and room, and swaps with the one there.",
    Swap  "S" Period  Any      "A lecture goes to another room in its period, and swaps with the one there.",
    Kempe "K" Room    Any      "A lecture changes period, and those that would clash change the other way.",
    Whole "W" Period  Any      "All of a course's lectures go to one room, and swap with those there.",
    Clash "C" Nothing Violator "A lecture that breaks a hard rule goes to any period, in the best room there.",
    Eject "E" Room    Violator "A lecture that breaks a hard rule takes a period, and those it clashes with there go elsewhere.",
    Long  "X" Room    Any      "A Kempe chain that may take up to 30 lectures along.",
    Pair  "P" Room    Any      "A lecture and its neighbours go to two periods side by side, each by a long chain.",
    Rebuild "D" Room  Any      "A lecture changes period, and a few related ones are lifted and put back, each where it costs least.",
}

/// Where so many draws find no Time or Room move, there is most likely none.
const MOST_REDRAWS: usize = 100;

impl Kind {
    /// What one move does, in a line.
    pub fn help(self) -> &'static str {
        self.words()[2]
    }

    #[inline(always)]
    pub fn keeps_period(self) -> bool {
        self.shape().0 == Keeps::Period
    }

    #[inline(always)]
    pub fn keeps_room(self) -> bool {
        self.shape().0 == Keeps::Room
    }

    #[inline(always)]
    pub fn moves_only_violators(self) -> bool {
        self.shape().1 == Leader::Violator
    }

    /// What a draw that missed comes to. The paper's union picks Time or Room and then a valid move,
    /// so those two draw again: otherwise the one that misses more often would be picked less.
    #[inline(always)]
    pub fn redraw<M>(self, mut draw: impl FnMut() -> Option<M>) -> Option<M> {
        matches!(self, Self::Time | Self::Room).then(|| (0..MOST_REDRAWS).find_map(|_| draw()))?
    }
}

impl Basic for Kind {
    const ALL: &[Self] = Self::EVERY;
    const KICKS: &[Self] = &[Self::Time, Self::Room];
    const FEATURES: &[(&str, &str)] = crate::synergy::FEATURES;
    #[rustfmt::skip]
    const MODES: &[(Mode, &str)] = &[
        (Mode::Reweigh, "Each hard rule that stays broken comes to weigh more, and all weights slowly fade."),
        (Mode::Defer, "Rooms wait: long chains and pairs are judged as if each period's rooms went by size."),
        (Mode::Zones, "Annealing spends its steps on a few related courses at a time, and judges each outcome as one move."),
    ];

    fn symbol(self) -> &'static str {
        self.words()[0]
    }

    fn name(self) -> &'static str {
        self.words()[1]
    }
}
