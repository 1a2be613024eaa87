//! The basic neighbourhoods of a real term.

use kicktable_search::Basic;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A lecture starts at another time and keeps its room.
    Time,
    /// A lecture goes to another room.
    Room,
    /// A lecture starts at another time, and those that it meets there go back as far.
    Move,
    /// A lecture goes to another room, and those that are in it find others.
    Swap,
    /// As Move, and so on for the lectures that those meet.
    Kempe,
    /// A lecture that breaks a must starts at another time.
    Clash,
    /// The same, and those that it meets there go wherever they clash least.
    Eject,
    /// No lecture moves, and each must that is broken comes to weigh more.
    Learn,
}

impl Basic for Kind {
    const ALL: &'static [Self] =
        &[Self::Time, Self::Room, Self::Move, Self::Swap, Self::Kempe, Self::Clash, Self::Eject, Self::Learn];
    const KICKS: &'static [Self] = &[Self::Time, Self::Room];

    fn symbol(self) -> &'static str {
        &self.name()[..1]
    }

    fn name(self) -> &'static str {
        ["Time", "Room", "Move", "Swap", "Kempe", "Clash", "Eject", "Learn"][self as usize]
    }
}
