//! The parts that rings are made of, which a contest may allow or not.

use std::fmt;

use kicktable_engine::{Kind, Member, Strategy};
use kicktable_search::{Basic, Method, Mode};

/// A method, a move or a mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    /// As in the notation.
    pub symbol: &'static str,
    pub name: &'static str,
}

impl Part {
    pub fn methods() -> Vec<Self> {
        Method::defaults().iter().map(Self::of_method).collect()
    }

    /// With the modes, which the notation writes among them.
    pub fn moves() -> Vec<Self> {
        let modes = Kind::MODES.iter().map(|&(mode, _)| Self::of_mode(mode));
        Kind::ALL.iter().copied().map(Self::of_move).chain(modes).collect()
    }

    pub fn all() -> Vec<Self> {
        [Self::methods(), Self::moves()].concat()
    }

    /// A kick that names no moves uses Time and Room.
    pub fn used_by(ring: &Strategy) -> impl Iterator<Item = Self> {
        ring.members.iter().flat_map(Self::of_member)
    }

    fn of_member(member: &Member) -> impl Iterator<Item = Self> {
        let moves = member.neighbourhood.steps.iter().flatten().map(|&(kind, _)| Self::of_move(kind));
        let modes = member.modes.iter().map(|(mode, _)| Self::of_mode(mode));
        [Self::of_method(&member.method)].into_iter().chain(moves).chain(modes)
    }

    fn of_method(method: &Method) -> Self {
        Self { symbol: method.symbol(), name: method.name() }
    }

    fn of_move(kind: Kind) -> Self {
        Self { symbol: kind.symbol(), name: kind.name() }
    }

    fn of_mode(mode: Mode) -> Self {
        Self { symbol: mode.symbol(), name: mode.name() }
    }
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} ({})", self.name, self.symbol)
    }
}
