//! The cost of every move that is open to one lecture.

use std::collections::BTreeMap;

use kicktable_advice::Effect;
use kicktable_model::{MoveOption, Placement, RoomId, Score, Slot, Transfer};

use crate::ui::format::Costs;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Target {
    /// The lecture first, then the one that it swaps with.
    pub(super) transfers: Vec<Transfer>,
    pub(super) delta: Score,
}

impl Target {
    pub(super) fn effect(&self) -> Effect {
        Effect::of(self.delta)
    }

    /// The change, in as few characters as can be.
    pub(super) fn figure(&self, costs: Costs) -> String {
        match self.delta {
            Score { violations: 1.., .. } => "×".into(),
            Score { violations: 0, cost } => costs.signed(cost),
            _ => "✓".into(),
        }
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Heat {
    pub(super) lecture: Placement,
    pub(super) targets: BTreeMap<(Slot, Option<RoomId>), Target>,
    /// The change that each of the paper's Time and Room moves makes.
    pub(super) basic: Vec<Score>,
}

impl Heat {
    pub(super) fn new(options: &[MoveOption], lecture: Placement, alone: bool) -> Self {
        let (mut targets, mut basic) = (BTreeMap::new(), Vec::new());
        for MoveOption { mut transfers, mut delta, alone: unswapped } in options.iter().cloned() {
            let to = transfers[0].to;
            if to.start() == lecture.start() || to.room() == lecture.room() {
                basic.push(unswapped);
            }
            if alone {
                transfers.truncate(1);
                delta = unswapped;
            }
            targets.insert((to.start(), to.room()), Target { transfers, delta });
        }
        Self { lecture, targets, basic }
    }

    /// The cheapest move to another start: a swap with one of the lectures that are seen `there`, or else
    /// to a free room if there is any, and of equals to the room that the lecture has.
    pub(super) fn cheapest_at(&self, slot: Slot, there: &[Placement]) -> Option<&Target> {
        let rooms = self.targets.range((slot, None)..=(slot, Some(RoomId(u32::MAX))));
        let cheapest = rooms.min_by_key(|((_, room), Target { transfers, delta })| {
            let swaps = transfers[1..].iter().any(|other| there.contains(&other.from));
            (!swaps, transfers.len(), *delta, *room != self.lecture.room())
        });
        cheapest.map(|(_, target)| target).filter(|_| slot != self.lecture.start())
    }
}
