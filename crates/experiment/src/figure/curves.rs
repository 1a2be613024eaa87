//! What the traces give: median curves, and the time to a target.

use super::Scale;
use super::axes::{Frame, Ticks, best_in_reach, cost_scale, labelled, tick_label};
use super::canvas::{Anchor, Canvas, Ink, Look, SERIES, shortened, through};
use crate::statistics::quartiles;
use crate::{Cell, Effort, Report, Target};

const SAMPLES: usize = 80;
/// A log scale has no place for 0.
const LEAST_EFFORT: f64 = 1e-5;

/// The strategies that are drawn, under their legend.
struct Series<'a> {
    cells: Vec<&'a Cell>,
    frame: Frame,
    /// The most that any of their runs spent.
    end: f64,
}

impl<'a> Series<'a> {
    fn new(canvas: &mut Canvas, report: &'a Report, instance: usize, effort: Effort) -> Self {
        let (cells, em) = (report.results.cells(instance), canvas.look.em);
        let traced = Vec::from_iter((0..cells.len()).filter(|&one| !cells[one].traces.is_empty()));
        let shown = report.best_of(instance, traced.clone(), SERIES);
        let (mut x, mut y) = (0.3 * em, 0.9 * em);
        if shown.len() < traced.len() {
            canvas.text((x, y), Anchor::Start, Ink::Muted, &format!("The best {SERIES} of {}", traced.len()));
            y += 1.4 * em;
        }
        for (series, &one) in shown.iter().enumerate() {
            let label = &report.results.strategies[one].label;
            let width = canvas.width_of(label) + 2.8 * em;
            if series > 0 && x + width > canvas.look.width {
                (x, y) = (0.3 * em, y + 1.4 * em);
            }
            canvas.stroke(&through([(x, y), (x + 1.8 * em, y)]), Ink::Series(series), 1.8);
            canvas.text((x + 2.2 * em, y), Anchor::Start, Ink::Text, label);
            x += width;
        }
        let cells = Vec::from_iter(shown.iter().map(|&one| &*cells[one]));
        let ends =
            cells.iter().flat_map(|cell| cell.traces.values()).filter_map(|trace| trace.points().last());
        let end = ends.map(|point| effort.of(point)).fold(LEAST_EFFORT, f64::max);
        Self { cells, frame: Frame::below(canvas, y + 0.9 * em), end }
    }

    /// Draws the axis, and gives the scale for the effort's logarithm.
    fn x_axis(&self, canvas: &mut Canvas, effort: Effort, start: f64) -> Scale {
        let (low, high) = (start.max(LEAST_EFFORT).min(self.end / 4.0).log10(), self.end.log10());
        let scale = Scale::linear(low, high, (self.frame.left, self.frame.right));
        let factors: &[f64] = if high - low < 2.0 { &[1.0, 2.0, 5.0] } else { &[1.0] };
        let decades = (low.floor() as i32..=high.floor() as i32).map(|power| 10_f64.powi(power));
        let values = decades.flat_map(|decade| factors.iter().map(move |factor| factor * decade));
        let inside = values.filter(|value| (low..=high + 1e-9).contains(&value.log10()));
        let mut ticks: Ticks = inside.map(|value| (scale.pixel(value.log10()), tick_label(value))).collect();
        ticks.dedup_by(|next, kept| next.0 - kept.0 < canvas.width_of(&kept.1) + 0.5 * canvas.look.em);
        self.frame.x_axis(canvas, &ticks, &format!("{} (log)", effort.name()));
        scale
    }
}

/// A run that is not yet feasible counts as dearer than any, so a curve begins once most runs are.
pub(super) fn medians(report: &Report, instance: usize, effort: Effort, look: Look) -> Canvas {
    let mut canvas = Canvas::new(look);
    let series = Series::new(&mut canvas, report, instance, effort);
    let feasible_from = |cell: &&Cell| {
        let waits = cell.waits(effort, i64::MAX);
        waits[waits.len() / 2]
    };
    let Some(start) = series.cells.iter().map(feasible_from).filter(|wait| wait.is_finite()).reduce(f64::min)
    else {
        return Canvas::saying(look, "No strategy is feasible in most of its runs");
    };
    let (start, end) = (start.max(LEAST_EFFORT), series.end);
    let sample = |step: usize| {
        if step == SAMPLES { end } else { start * (end / start).powf(step as f64 / SAMPLES as f64) }
    };
    let curve = |cell: &&Cell| {
        let at = |spent: f64| {
            let costs = cell.traces.values().map(|trace| trace.cost_at(effort, spent));
            let mut costs = Vec::from_iter(costs.map(|cost| cost.map_or(f64::INFINITY, |cost| cost as f64)));
            costs.sort_by(f64::total_cmp);
            let [_, lower, median, upper, _] = quartiles(&costs);
            median.is_finite().then_some((spent.log10(), [lower, median, upper]))
        };
        Vec::from_iter((0..=SAMPLES).map(sample).filter_map(at))
    };
    let curves = Vec::from_iter(series.cells.iter().map(curve));

    let (frame, known) = (series.frame, &report.results.instances[instance]);
    let drawn = curves.iter().flatten().flat_map(|&(_, [lower, median, _])| [lower, median]);
    let best_known = best_in_reach(known, drawn.clone());
    let costs = || drawn.clone().chain(best_known);
    let (low, high) = (costs().fold(f64::MAX, f64::min), costs().fold(0.0, f64::max));
    let (y, kind) = cost_scale(low, high, (frame.bottom, frame.top));
    let title = format!("Best cost{kind} on {}", shortened(&known.name, 30));
    frame.y_axis(&mut canvas, &labelled(&y, y.whole_ticks(1.8 * look.em)), &title);
    let x = series.x_axis(&mut canvas, effort, start);
    if let Some(cost) = best_known {
        canvas.line((frame.left, y.pixel(cost)), (frame.right, y.pixel(cost)), Ink::Good);
        let at = (frame.left + 0.4 * look.em, y.pixel(cost) - 0.7 * look.em);
        canvas.text(at, Anchor::Start, Ink::Good, &format!("best known {cost}"));
    }
    for (number, curve) in curves.iter().enumerate().filter(|(_, curve)| !curve.is_empty()) {
        let edge = |quartile: usize| {
            curve.iter().map(move |(spent, costs)| (x.pixel(*spent), y.pixel(costs[quartile]).max(frame.top)))
        };
        canvas.fill(&(through(edge(0).chain(edge(2).rev())) + "z"), Ink::Series(number), 0.13);
        canvas.stroke(&through(edge(1)), Ink::Series(number), 1.8);
    }
    canvas
}

pub(super) fn arrivals(
    report: &Report,
    instance: usize,
    effort: Effort,
    target: Target,
    look: Look,
) -> Canvas {
    let Some(cost) = report.target_cost(instance, target) else {
        return Canvas::saying(look, "No run is feasible");
    };
    let mut canvas = Canvas::new(look);
    let series = Series::new(&mut canvas, report, instance, effort);
    let waits = Vec::from_iter(series.cells.iter().map(|cell| cell.waits(effort, cost)));
    let first = waits.iter().flatten().copied().fold(series.end, f64::min);
    let (frame, name) = (series.frame, shortened(&report.results.instances[instance].name, 22));
    let y = Scale::linear(0.0, 100.0, (frame.bottom, frame.top));
    let ticks = [0.0, 25.0, 50.0, 75.0, 100.0].map(|share| (y.pixel(share), format!("{share}%"))).to_vec();
    frame.y_axis(&mut canvas, &ticks, &format!("Runs at {cost} or less on {name}"));
    let x = series.x_axis(&mut canvas, effort, first / 1.5);
    for (number, waits) in waits.iter().enumerate() {
        let height = |arrived: usize| y.pixel(100.0 * arrived as f64 / waits.len() as f64);
        let pixels =
            waits.iter().filter(|wait| wait.is_finite()).map(|wait| x.pixel(wait.log10()).max(frame.left));
        let (mut corners, mut arrived) = (vec![(frame.left, frame.bottom)], 0);
        for together in Vec::from_iter(pixels).chunk_by(|a, b| a == b) {
            corners.extend([(together[0], height(arrived)), (together[0], height(arrived + together.len()))]);
            arrived += together.len();
        }
        corners.push((frame.right, height(arrived)));
        canvas.stroke(&through(corners), Ink::Series(number), 1.8);
    }
    canvas
}
