//! The cost of every move that is open to one lecture.

use kicktable_timetable::internal::{MoveOption, sort_by_key};
use kicktable_timetable::{Lecture, Relocation, RoomId, Score, Slot};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Target {
    /// The lecture first, then the one that it swaps with.
    pub(super) relocations: Vec<Relocation>,
    pub(super) delta: Score,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Effect {
    Better,
    Same,
    Worse,
    /// It adds hard violations.
    Breaks,
}

impl Target {
    /// The lecture once it is there.
    pub(super) fn to(&self) -> Lecture {
        self.relocations[0].to
    }

    pub(super) fn effect(&self) -> Effect {
        match self.delta {
            Score { violations: 1.., .. } => Effect::Breaks,
            Score { violations: 0, cost: 0 } => Effect::Same,
            Score { violations: 0, cost: 1.. } => Effect::Worse,
            _ => Effect::Better,
        }
    }

    /// The change, in as few characters as can be.
    pub(super) fn figure(&self) -> String {
        match self.delta {
            Score { violations: 1.., .. } => "×".into(),
            Score { violations: 0, cost } => crate::ui::format::signed(cost),
            _ => "✓".into(),
        }
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Heat {
    pub(super) lecture: Lecture,
    /// In order of slot and room.
    pub(super) targets: Vec<Target>,
    /// The change that each of the paper's Time and Room moves makes.
    pub(super) basic: Vec<Score>,
}

impl Heat {
    pub(super) fn new(lecture: Lecture, options: Vec<MoveOption>, alone: bool) -> Self {
        let (mut targets, mut basic) = (Vec::new(), Vec::new());
        for MoveOption { mut relocations, mut delta, alone: unswapped } in options {
            let to = relocations[0].to;
            if to.slot == lecture.slot || to.room == lecture.room {
                basic.push(unswapped);
            }
            if alone {
                relocations.truncate(1);
                delta = unswapped;
            }
            targets.push(Target { relocations, delta });
        }
        sort_by_key(&mut targets, Target::to);
        Self { lecture, targets, basic }
    }

    /// The move to a slot. Without a room it takes the cheapest: a free one if there is any, and
    /// of equals the one that the lecture has.
    pub(super) fn target(&self, slot: Slot, room: Option<RoomId>) -> Option<&Target> {
        let first = self.targets.partition_point(|target| target.to().slot < slot);
        let mut rooms = self.targets[first..].iter().take_while(|target| target.to().slot == slot);
        if let Some(room) = room {
            return rooms.find(|target| target.to().room == room);
        }
        let rank = |target: &&Target| {
            (target.relocations.len(), target.delta, target.to().room != self.lecture.room)
        };
        rooms.min_by_key(rank).filter(|_| slot != self.lecture.slot)
    }
}
