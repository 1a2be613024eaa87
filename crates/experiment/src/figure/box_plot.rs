//! A box plot for each strategy, with a dot for each feasible run.

use super::axes::{best_in_reach, cost_scale, labelled};
use super::canvas::{Anchor, Canvas, Ink, Look, rectangle, shortened, through};
use super::rows::{MOST_ROWS, Rows};
use crate::Report;

/// More would hide the boxes, and take long to draw.
const MOST_DOTS: usize = 2000;

pub(super) fn draw(report: &Report, instance: usize, look: Look) -> Canvas {
    let (mut canvas, results, em) = (Canvas::new(look), &report.results, look.em);
    let shown = report.best_of(instance, (0..results.strategies.len()).collect(), MOST_ROWS);
    let cells = Vec::from_iter(shown.iter().map(|&one| &results.cells(instance)[one]));
    let boxes = Vec::from_iter(cells.iter().map(|cell| cell.summary().cost.map(|cost| cost.quartiles)));
    let labels = Vec::from_iter(shown.iter().map(|&one| results.strategies[one].label.as_str()));
    let best_known = best_in_reach(&results.instances[instance], boxes.iter().flatten().flatten().copied());
    let rows = Rows::new(&canvas, &labels, if best_known.is_some() { 1.6 } else { 0.3 } * em, 2.6);
    let frame = rows.frame;

    let costs = || boxes.iter().flatten().flatten().copied().chain(best_known);
    let range = costs().reduce(f64::min).zip(costs().reduce(f64::max));
    let (low, high) = range.unwrap_or_default();
    let (scale, kind) = cost_scale(low, high, (frame.left, frame.right));
    let ticks = range.map(|_| labelled(&scale, scale.whole_ticks(3.4 * em))).unwrap_or_default();
    let title = format!("Cost{kind} on {}", shortened(&results.instances[instance].name, 30));
    rows.draw(&mut canvas, &ticks, &title, results.strategies.len());
    if let Some(cost) = best_known {
        let x = scale.pixel(cost);
        canvas.line((x, frame.top), (x, frame.bottom), Ink::Good);
        let anchor = if x < f64::midpoint(frame.left, frame.right) { Anchor::Start } else { Anchor::End };
        canvas.text((x, 0.8 * em), anchor, Ink::Good, &format!("best known {cost}"));
    }

    let has_dots = cells.iter().map(|cell| cell.runs.len()).sum::<usize>() <= MOST_DOTS;
    for (row, (cell, quartiles)) in cells.iter().zip(boxes).enumerate() {
        let (y, height) = (rows.middle(row), (rows.pitch - 0.4 * em).min(1.5 * em));
        let Some([least, lower, median, upper, greatest]) =
            quartiles.map(|all| all.map(|cost| scale.pixel(cost)))
        else {
            if !cell.runs.is_empty() {
                canvas.text((frame.left + 0.5 * em, y), Anchor::Start, Ink::Muted, "No feasible run");
            }
            continue;
        };
        let (top, bottom) = (y - height / 2.0, y + height / 2.0);
        let middle_half = rectangle((lower, top), (upper, bottom));
        canvas.fill(&middle_half, Ink::Series(0), 0.12);
        let whiskers = through([(least, y), (lower, y)]) + &through([(upper, y), (greatest, y)]);
        canvas.stroke(&(whiskers + &middle_half), Ink::Series(0), 1.0);
        canvas.stroke(&through([(median, top), (median, bottom)]), Ink::Series(0), 2.5);
        // Dots are staggered, so equal costs all show.
        for (place, (trial, outcome)) in cell.runs.iter().enumerate() {
            if has_dots && outcome.score.violations == 0 {
                let at = (
                    scale.pixel(outcome.score.cost as f64),
                    top + height * (place as f64 + 0.5) / cell.runs.len() as f64,
                );
                let title = format!("Seed {}: {}", trial.seed, outcome.score.cost);
                canvas.dot(at, Ink::Text, &title, Some((trial.plan, trial.seed)));
            }
        }
    }
    canvas
}
