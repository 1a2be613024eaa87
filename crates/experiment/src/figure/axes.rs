//! The axes of a figure, with their ticks and titles.

use super::Scale;
use super::canvas::{Anchor, Canvas, Ink};
use crate::Instance;

/// Costs that differ by more than this factor go on a log scale.
const WIDE_RANGE: f64 = 12.0;

/// A scale for costs from `low` to `high`, and what its title must add.
pub(super) fn cost_scale(low: f64, high: f64, pixels: (f64, f64)) -> (Scale, &'static str) {
    if high > WIDE_RANGE * low.max(4.0) {
        return (Scale::logarithmic(low, high, pixels), " (log)");
    }
    let margin = (0.05 * (high - low)).max(1.0).max(1e-6 * high);
    (Scale::linear((low - margin).max(0.0), high + margin, pixels), "")
}

/// "0.5", "950", "20k" or "1.5M".
pub(super) fn tick_label(value: f64) -> String {
    let plain = |value: f64| format!("{value:.6}").trim_end_matches('0').trim_end_matches('.').to_owned();
    let units = [(1e9_f64, "G"), (1e6, "M"), (1e3, "k")];
    let short = units
        .into_iter()
        .find(|(size, _)| value >= size.max(1e4))
        .map(|(size, unit)| plain(value / size) + unit);
    short.filter(|short| short.len() < plain(value).len()).unwrap_or_else(|| plain(value))
}

/// Each with its pixel and its label.
pub(super) type Ticks = Vec<(f64, String)>;

pub(super) fn labelled(scale: &Scale, values: Vec<f64>) -> Ticks {
    values.into_iter().map(|value| (scale.pixel(value), tick_label(value))).collect()
}

/// The part of a figure that holds the data.
#[derive(Clone, Copy)]
pub(super) struct Frame {
    pub(super) left: f64,
    pub(super) right: f64,
    pub(super) top: f64,
    pub(super) bottom: f64,
}

impl Frame {
    /// For a curve, under a line for the title of its upright axis.
    pub(super) fn below(canvas: &Canvas, top: f64) -> Self {
        let (width, em) = (canvas.look.width, canvas.look.em);
        let top = top + 2.2 * em;
        Self { left: 4.0 * em, right: width - 1.6 * em, top, bottom: top + (0.45 * width).min(19.0 * em) }
    }

    /// The figure ends under it.
    pub(super) fn x_axis(self, canvas: &mut Canvas, ticks: &Ticks, title: &str) {
        let (width, em) = (canvas.look.width, canvas.look.em);
        for (x, label) in ticks {
            canvas.line((*x, self.top), (*x, self.bottom), Ink::Rule);
            canvas.text((*x, self.bottom + em), Anchor::Middle, Ink::Muted, label);
        }
        canvas.line((self.left, self.bottom), (self.right, self.bottom), Ink::Axis);
        let title = canvas.fitted(title, width - em);
        let middle = f64::midpoint(self.left, self.right).min(width - canvas.width_of(&title) / 2.0);
        canvas.text((middle, self.bottom + 2.5 * em), Anchor::Middle, Ink::Text, &title);
        canvas.height = self.bottom + 3.5 * em;
    }

    pub(super) fn y_axis(self, canvas: &mut Canvas, ticks: &Ticks, title: &str) {
        let em = canvas.look.em;
        for (y, label) in ticks {
            canvas.line((self.left, *y), (self.right, *y), Ink::Rule);
            canvas.text((self.left - 0.5 * em, *y), Anchor::End, Ink::Muted, label);
        }
        let title = canvas.fitted(title, canvas.look.width - em);
        canvas.text((0.3 * em, self.top - 1.3 * em), Anchor::Start, Ink::Text, &title);
    }
}

/// The best known cost, unless it lies so far below these costs that they would be squeezed.
pub(super) fn best_in_reach(instance: &Instance, costs: impl Iterator<Item = f64> + Clone) -> Option<f64> {
    let (low, high) = (costs.clone().reduce(f64::min)?, costs.reduce(f64::max)?);
    instance.best_known().map(|best| best.cost as f64).filter(|best| low - best <= (high - low).max(2.0))
}
