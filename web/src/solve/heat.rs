//! The cost of every move that is open to one lecture.

use std::collections::BTreeMap;

use kicktable_model::{Lecture, Relocation, RoomId, Score, Slot};
use kicktable_timetable::MoveOption;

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
    pub(super) targets: BTreeMap<(Slot, RoomId), Target>,
    /// The change that each of the paper's Time and Room moves makes.
    pub(super) basic: Vec<Score>,
}

impl Heat {
    pub(super) fn new(lecture: Lecture, options: Vec<MoveOption>, alone: bool) -> Self {
        let (mut targets, mut basic) = (BTreeMap::new(), Vec::new());
        for MoveOption { mut relocations, mut delta, alone: unswapped } in options {
            let to = relocations[0].to;
            if to.slot == lecture.slot || to.room == lecture.room {
                basic.push(unswapped);
            }
            if alone {
                relocations.truncate(1);
                delta = unswapped;
            }
            targets.insert((to.slot, to.room), Target { relocations, delta });
        }
        Self { lecture, targets, basic }
    }

    /// The move to a slot. Without a room it takes the cheapest: a free one if there is any, and
    /// of equals the one that the lecture has.
    pub(super) fn target(&self, slot: Slot, room: Option<RoomId>) -> Option<&Target> {
        if let Some(room) = room {
            return self.targets.get(&(slot, room));
        }
        let rooms = self.targets.range((slot, RoomId(0))..=(slot, RoomId(u32::MAX)));
        let cheapest = rooms.min_by_key(|((_, room), target)| {
            (target.relocations.len(), target.delta, *room != self.lecture.room)
        });
        cheapest.map(|(_, target)| target).filter(|_| slot != self.lecture.slot)
    }
}
