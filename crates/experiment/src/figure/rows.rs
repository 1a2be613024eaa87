//! The layout of a figure with a row for each strategy.

use super::axes::{Frame, Ticks};
use super::canvas::{Anchor, Canvas, Ink};

/// A figure shows the best so many.
pub(super) const MOST_ROWS: usize = 64;
/// With more rows than this, they are set close and the axis is labelled at the top too.
const MANY: usize = 12;

pub(super) struct Rows {
    pub(super) frame: Frame,
    pub(super) pitch: f64,
    labels: Vec<String>,
}

impl Rows {
    /// `pitch` is that of a few rows, in em.
    pub(super) fn new(canvas: &Canvas, labels: &[&str], top: f64, pitch: f64) -> Self {
        let (width, em) = (canvas.look.width, canvas.look.em);
        let labels = Vec::from_iter(labels.iter().map(|label| canvas.fitted(label, 0.52 * width)));
        let left = labels.iter().map(|label| canvas.width_of(label)).fold(0.0, f64::max) + em;
        let (top, pitch) = if labels.len() > MANY { (top + 1.6 * em, 1.35 * em) } else { (top, pitch * em) };
        let frame = Frame { left, right: width - 1.6 * em, top, bottom: top + labels.len() as f64 * pitch };
        Self { frame, pitch, labels }
    }

    pub(super) fn middle(&self, row: usize) -> f64 {
        self.frame.top + (row as f64 + 0.5) * self.pitch
    }

    /// `all` is the number of strategies, of which these may be the best.
    pub(super) fn draw(&self, canvas: &mut Canvas, ticks: &Ticks, title: &str, all: usize) {
        let (em, shown) = (canvas.look.em, self.labels.len());
        let title = if shown < all { &format!("{title}: the best {shown} of {all}") } else { title };
        self.frame.x_axis(canvas, ticks, title);
        for (x, label) in ticks.iter().filter(|_| shown > MANY) {
            canvas.text((*x, self.frame.top - 0.8 * em), Anchor::Middle, Ink::Muted, label);
        }
        for (row, label) in self.labels.iter().enumerate() {
            canvas.text((self.frame.left - 0.7 * em, self.middle(row)), Anchor::End, Ink::Text, label);
        }
    }
}
