//! How a strategy fares as one or two of its settings are swept.

use super::Scale;
use super::axes::{Frame, labelled};
use super::canvas::{Anchor, Canvas, Ink, Look, rectangle, shortened, through};
use crate::Report;
use crate::report::{count, mean_cost};
use crate::settings::{Family, Setting};

/// A value for each member of the family. Lower is better.
struct Measure {
    title: String,
    values: Vec<f64>,
    low: f64,
    high: f64,
}

impl Measure {
    /// The mean cost on one instance. Costs on several, or of infeasible runs, do not compare, so they go by rank.
    fn of(report: &Report, family: &Family) -> Option<Self> {
        let (results, ranking) = (&report.results, report.ranking.as_ref()?);
        let first = ranking.instances[0];
        let costs: Option<Vec<_>> =
            family.members.iter().map(|&one| mean_cost(&results.cells(first)[one])).collect();
        let (title, values) = match costs.filter(|_| ranking.instances.len() == 1) {
            Some(costs) => (format!("Mean cost on {}", shortened(&results.instances[first].name, 24)), costs),
            None => (
                format!("Mean rank over {}", count(ranking.instances.len(), "instance")),
                family.members.iter().map(|&one| ranking.mean_ranks[one]).collect(),
            ),
        };
        let (low, high) =
            (values.iter().copied().reduce(f64::min)?, values.iter().copied().reduce(f64::max)?);
        Some(Self { title, values, low, high })
    }
}

pub(super) fn draw(report: &Report, family: &Family, look: Look) -> Canvas {
    match (Measure::of(report, family), &family.settings[..]) {
        (Some(measure), [only]) => curve(&measure, only, look),
        (Some(measure), [first, second]) if first.values.len() < second.values.len() => {
            heat_map(&measure, second, first, look)
        }
        (Some(measure), [first, second]) => heat_map(&measure, first, second, look),
        _ => Canvas::saying(look, "There is no ranking yet"),
    }
}

/// As many of the values as have room, each at the middle of its share of the frame.
fn ticks(canvas: &Canvas, setting: &Setting, frame: Frame) -> Vec<(f64, String)> {
    let pitch = (frame.right - frame.left) / setting.values.len() as f64;
    let labels = Vec::from_iter(
        setting.values.iter().map(|value| canvas.fitted(value, pitch.max(5.0 * canvas.look.em))),
    );
    let widest = labels.iter().map(|label| canvas.width_of(label)).fold(1.0, f64::max);
    let placed = labels
        .into_iter()
        .enumerate()
        .map(|(level, label)| (frame.left + (level as f64 + 0.5) * pitch, label));
    placed.step_by((widest / pitch - 0.01).ceil().max(1.0) as usize).collect()
}

/// The values are set evenly, since most sweeps go by factors.
fn curve(measure: &Measure, setting: &Setting, look: Look) -> Canvas {
    let mut canvas = Canvas::new(look);
    let frame = Frame::below(&canvas, 0.0);
    let margin = (0.12 * (measure.high - measure.low)).max(0.1).max(1e-6 * measure.high);
    let scale =
        Scale::linear((measure.low - margin).max(0.0), measure.high + margin, (frame.bottom, frame.top));
    frame.y_axis(&mut canvas, &labelled(&scale, scale.ticks(2.5 * look.em)), &measure.title);
    let ticks = ticks(&canvas, setting, frame);
    frame.x_axis(&mut canvas, &ticks, &setting.title);
    let mut points = Vec::from_iter(setting.levels.iter().copied().zip(measure.values.iter().copied()));
    points.sort_by_key(|&(level, _)| level);
    let pitch = (frame.right - frame.left) / setting.values.len() as f64;
    let at = |&(level, value): &(usize, f64)| (frame.left + (level as f64 + 0.5) * pitch, scale.pixel(value));
    canvas.stroke(&through(points.iter().map(at)), Ink::Series(0), 1.5);
    for point @ &(level, value) in &points {
        let ink = if value == measure.low { Ink::Series(0) } else { Ink::Muted };
        if value == measure.low {
            canvas.bold((at(point).0, at(point).1 - 1.2 * look.em), Anchor::Middle, &format!("{value:.1}"));
        }
        canvas.dot(at(point), ink, &format!("{}={}: {value:.2}", setting.key, setting.values[level]), None);
    }
    canvas
}

fn heat_map(measure: &Measure, rows: &Setting, columns: &Setting, look: Look) -> Canvas {
    let (mut canvas, em) = (Canvas::new(look), look.em);
    let labels = Vec::from_iter(
        rows.values.iter().chain([&rows.key]).map(|label| canvas.fitted(label, 0.3 * look.width)),
    );
    let left = labels.iter().map(|label| canvas.width_of(label)).fold(0.0, f64::max) + em;
    let width = ((look.width - left - em) / columns.values.len() as f64).min(10.0 * em);
    let (top, height) = (3.4 * em, if rows.values.len() > 8 { 1.5 } else { 2.6 } * em);
    let frame = Frame {
        left,
        right: left + width * columns.values.len() as f64,
        top,
        bottom: top + height * rows.values.len() as f64,
    };
    let title = canvas.fitted(&format!("{} (lower is better)", measure.title), look.width - em);
    canvas.text((0.3 * em, 0.9 * em), Anchor::Start, Ink::Text, &title);
    canvas.text(
        (0.3 * em, top - 0.8 * em),
        Anchor::Start,
        Ink::Text,
        &canvas.fitted(&rows.title, look.width - em),
    );
    let ticks = ticks(&canvas, columns, frame);
    Frame { top: frame.bottom, ..frame }.x_axis(&mut canvas, &ticks, &columns.title);
    for (row, label) in labels[..rows.values.len()].iter().enumerate() {
        canvas.text((left - 0.5 * em, top + (row as f64 + 0.5) * height), Anchor::End, Ink::Muted, label);
    }
    for (member, &value) in measure.values.iter().enumerate() {
        let (x, y) =
            (left + columns.levels[member] as f64 * width, top + rows.levels[member] as f64 * height);
        let merit = if measure.high > measure.low {
            (measure.high - value) / (measure.high - measure.low)
        } else {
            0.5
        };
        let outline = rectangle((x + 1.0, y + 1.0), (x + width - 1.0, y + height - 1.0));
        canvas.fill(&outline, Ink::Series(0), 0.05 + 0.45 * merit);
        let (figure, middle) = (format!("{value:.1}"), (x + width / 2.0, y + height / 2.0));
        match value == measure.low {
            _ if canvas.width_of(&figure) > width => {}
            true => canvas.bold(middle, Anchor::Middle, &figure),
            false => canvas.text(middle, Anchor::Middle, Ink::Text, &figure),
        }
    }
    canvas
}
