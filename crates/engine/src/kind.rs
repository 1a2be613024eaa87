//! The basic neighbourhoods of a timetable.

use kicktable_search::{Basic, Member};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]

pub enum Kind {
    Time,
    Room,
    Move,
    Swap,
    Kempe,
    Whole,
    Clash,
    Eject,
    Learn,
    Long,
    Pair,
    NoRooms,
    Zones,
}

/// Where so many draws find no Time or Room move, there is most likely none.
const MOST_REDRAWS: usize = 100;

impl Kind {
    /// What a draw that missed comes to. The paper's union picks Time or Room and then a valid move,
    /// so those two draw again: otherwise the one that misses more often would be picked less.

    #[inline(always)]
    pub fn redraw<M>(self, mut draw: impl FnMut() -> Option<M>) -> Option<M> {
        matches!(self, Self::Time | Self::Room).then(|| (0..MOST_REDRAWS).find_map(|_| draw()))?
    }

    /// What one move does, in a line.
    pub fn help(self) -> &'static str {
        self.words()[2]
    }

    /// The others only change how their runner judges its moves, or where it draws them.

    #[inline]
    pub fn moves_lectures(self) -> bool {
        !matches!(self, Self::Learn | Self::NoRooms | Self::Zones)
    }

    #[inline]
    pub fn moves_only_violators(self) -> bool {
        matches!(self, Self::Clash | Self::Eject)
    }

    #[inline]
    pub fn keeps_period(self) -> bool {
        matches!(self, Self::Room | Self::Swap | Self::Whole)
    }

    /// A Kempe move or an ejection is named by the room that it starts from, wherever it ends up.
    #[inline]
    pub fn keeps_room(self) -> bool {
        matches!(self, Self::Time | Self::Kempe | Self::Eject | Self::Long | Self::Pair)
    }

    #[rustfmt::skip]
    fn words(self) -> [&'static str; 3] {
        match self {
            Self::Time => ["T", "Time", "A lecture goes to another period and keeps its room."],
            Self::Room => ["R", "Room", "A lecture goes to another room and keeps its period."],
            Self::Move => ["M", "Move", "A lecture goes to any period and room, and swaps with the one there."],
            Self::Swap => ["S", "Swap", "A lecture goes to another room in its period, and swaps with the one there."],
            Self::Kempe => ["K", "Kempe", "A lecture changes period, and those that would clash change the other way."],
            Self::Whole => ["W", "Whole", "All of a course's lectures go to one room, and swap with those there."],
            Self::Clash => ["C", "Clash", "A lecture that breaks a hard rule goes to any period, in the best room there."],
            Self::Eject => ["E", "Eject", "A lecture that breaks a hard rule takes a period, and those it clashes with there go elsewhere."],
            Self::Learn => ["L", "Reweigh", "No lecture moves. Each hard rule that is broken now comes to weigh more, and all weights slowly fade."],
            Self::Long => ["X", "Long", "A Kempe chain that may take up to 30 lectures along."],
            Self::Pair => ["P", "Pair", "A lecture and its neighbours go to two periods side by side, each by a long chain."],
            Self::NoRooms => ["N", "Defer", "No lecture moves. Rooms wait: long chains and pairs are judged as if each period's rooms went by size."],
            Self::Zones => ["Z", "Zones", "No lecture moves. Annealing spends its steps on a few related courses at a time, and judges each outcome as one move."],
        }
    }
}

fn has(member: &Member<Kind>, wanted: Kind) -> bool {
    member.neighbourhood.steps.iter().flatten().any(|&(kind, _)| kind == wanted)
}

/// Whether a runner or kicker judges its moves by learnt weights.
pub fn learns(member: &Member<Kind>) -> bool {
    has(member, Kind::Learn)
}

/// Whether it leaves the choice of rooms until later.
pub fn defers_rooms(member: &Member<Kind>) -> bool {
    has(member, Kind::NoRooms)
}

/// Whether it takes a few related courses at a time.
pub fn works_by_zones(member: &Member<Kind>) -> bool {
    has(member, Kind::Zones)
}

impl Basic for Kind {
    const ALL: &'static [Self] = &[
        Self::Time,
        Self::Room,
        Self::Move,
        Self::Swap,
        Self::Kempe,
        Self::Whole,
        Self::Clash,
        Self::Eject,
        Self::Learn,
        Self::Long,
        Self::Pair,
        Self::NoRooms,
        Self::Zones,
    ];
    const KICKS: &'static [Self] = &[Self::Time, Self::Room];

    fn symbol(self) -> &'static str {
        self.words()[0]
    }

    fn name(self) -> &'static str {
        self.words()[1]
    }
}
