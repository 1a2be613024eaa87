//! The critical-difference plot. Each mean rank has a bar as long as the critical difference, so two
//! strategies differ where their bars do not overlap.

use super::Scale;
use super::axes::labelled;
use super::canvas::{Anchor, Canvas, Ink, Look, rectangle, through};
use super::rows::{MOST_ROWS, Rows};
use crate::report::count;
use crate::{Ranking, Report};

pub(super) fn draw(report: &Report, look: Look) -> Canvas {
    let Some(Ranking { instances, mean_ranks, order, friedman: Some(friedman), .. }) = &report.ranking else {
        return Canvas::saying(look, "There is no ranking yet");
    };
    let (mut canvas, em, strategies) = (Canvas::new(look), look.em, &report.results.strategies);
    let shown = &order[..order.len().min(MOST_ROWS)];
    let labels = Vec::from_iter(shown.iter().map(|&one| strategies[one].label.as_str()));
    let rows = Rows::new(&canvas, &labels, 2.2 * em, 1.9);
    let (frame, half) = (rows.frame, friedman.critical_difference / 2.0);
    let (best, worst) = (mean_ranks[shown[0]], mean_ranks[shown[shown.len() - 1]]);
    let scale = Scale::linear((best - half).min(1.0), worst + half, (frame.left, frame.right));
    let bar = |rank: f64| (scale.pixel(rank - half), scale.pixel(rank + half));

    let (from, to) = bar(best);
    canvas.fill(&rectangle((from, frame.top), (to, frame.bottom)), Ink::Series(0), 0.1);
    let mut ticks = scale.whole_ticks(2.6 * em);
    ticks.retain(|tick| (1.0..=order.len() as f64).contains(tick));
    if ticks.first().is_none_or(|&first| scale.pixel(first) - scale.pixel(1.0) > 1.5 * em) {
        ticks.insert(0, 1.0);
    }
    let title = format!("Mean rank over {}", count(instances.len(), "instance"));
    rows.draw(&mut canvas, &labelled(&scale, ticks), &title, order.len());
    canvas.stroke(
        &through([(from, 1.9 * em), (from, 1.5 * em), (to, 1.5 * em), (to, 1.9 * em)]),
        Ink::Text,
        1.0,
    );
    let caption = format!("CD = {:.2}", friedman.critical_difference);
    canvas.text((f64::midpoint(from, to), 0.8 * em), Anchor::Middle, Ink::Text, &caption);
    for (row, &one) in shown.iter().enumerate() {
        let (rank, y) = (mean_ranks[one], rows.middle(row));
        let ink = if rank - best <= friedman.critical_difference { Ink::Series(0) } else { Ink::Muted };
        canvas.stroke(&through([(bar(rank).0, y), (bar(rank).1, y)]), ink, 1.5);
        canvas.dot((scale.pixel(rank), y), ink, &format!("{}: {rank:.2}", strategies[one].name), None);
    }
    canvas
}
