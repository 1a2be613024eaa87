//! The lectures that stay bright while the others are dimmed.

use kicktable_model::{Placement, Timetable};

use crate::solve::scene::Scene;

/// While it is empty, nothing is dimmed.
pub(super) struct Spotlight(Timetable);

impl Spotlight {
    /// On the lectures that the user has singled out, or else on those that the step on show touches.
    pub(super) fn of(scene: &Scene) -> Self {
        let highlighted = &scene.selection.highlighted;
        if !highlighted.placements().is_empty() || scene.repaired.is_some() || scene.heat().is_some() {
            return Self(highlighted.clone());
        }
        let transfers = scene.trail().links.into_iter().flatten();
        let ends = transfers.flat_map(|transfer| [transfer.from, transfer.to]);
        Self(ends.filter(|&lecture| scene.timetable.contains(lecture)).collect())
    }

    pub(super) fn dims(&self, lecture: Placement) -> bool {
        !self.0.placements().is_empty() && !self.0.contains(lecture)
    }
}
