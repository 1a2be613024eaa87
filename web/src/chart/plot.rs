//! The layout and the shapes of a chart.

use kicktable_model::Score;
use yew::prelude::*;

use super::legend::{LINE, Legend, colour};
use super::{Band, CHARACTER, Curves, EVALUATIONS, Scale, Series, Target, series_class, shortened, text};
use crate::browser::Size;
use crate::ui::format::{self, Costs};

/// In em: the height of the strip of turns.
const TURNS: f64 = 1.4;
/// The room for a target's label under its line, and that between the line and a scale that ends above it.
const TARGET: f64 = 1.9;
const BELOW_SCALE: f64 = 1.0;
/// The room for the title of an axis.
const TITLE: f64 = 2.7;
/// The width of a character in a target's label.
const SMALL_CHARACTER: f64 = 0.5;

pub(super) struct Plot<'a> {
    curves: &'a Curves,
    size: Size,
    legend: Legend,
    x: Scale,
    cost: YAxis,
    violations: YAxis,
    left: f64,
    right: f64,
    top: f64,
    /// Where the costs begin, under the strip of hard violations.
    ceiling: f64,
    /// Where they end, over the strip of turns.
    floor: f64,
    bottom: f64,
}

struct YAxis {
    scale: Scale,
    /// Each with its pixel.
    labels: Vec<(f64, String)>,
}

impl YAxis {
    fn new(scale: Scale, unit: Costs, spacing: f64) -> Self {
        let ticks = scale.ticks(spacing);
        let is_short = ticks.iter().all(|&tick| unit.value(tick) < 1e5);
        let compact = |tick| format::compact(unit.value(tick));
        let needs_all_digits = ticks.windows(2).any(|two| compact(two[0]) == compact(two[1]));
        let label = if is_short || needs_all_digits { format::number } else { format::compact };
        let labels = ticks.into_iter().map(|tick| (scale.pixel(tick), label(unit.value(tick)))).collect();
        Self { scale, labels }
    }
}

fn path(class: Classes, d: String) -> Html {
    html! { <path {class} {d} /> }
}

/// In em.
fn width_of(words: &str) -> f64 {
    words.chars().count() as f64 * CHARACTER
}

impl<'a> Plot<'a> {
    pub(super) fn new(curves: &'a Curves, size: Size, inset: f64) -> Self {
        let em = size.em;
        // Where the buttons would take most of the line, they stand below the chart.
        let inset = if 1.5 * inset * em < size.width { inset } else { 0.0 };
        let legend = Legend::new(curves, Size { width: size.width - inset * em, ..size });
        let top = legend.last_line().unwrap_or(em) + 1.9 * em;
        let bottom = (size.height - 1.7 * em).max(top + 9.0 * em);
        let floor = if curves.bands.is_empty() { bottom } else { bottom - TURNS * em };
        let strip = top + ((bottom - top) * 0.1).max(1.6 * em);
        let ceiling = strip + 1.3 * em;

        let (low, high) = curves.cost_range();
        let beneath = match &curves.target {
            Some(target) if (target.cost as f64) < low => TARGET + BELOW_SCALE,
            Some(_) => TARGET,
            None => 0.6,
        };
        let pixels = (floor - beneath * em, ceiling);
        let scale = if curves.is_focused {
            Scale::tight(low, high, pixels)
        } else {
            Scale::logarithmic(low, high, pixels)
        };
        let cost = YAxis::new(scale, curves.costs, 1.3 * em);
        let points = curves.series.iter().flat_map(|series| &series.points);
        let worst = points.map(|(_, score)| score.violations).fold(10, i64::max);
        let violations =
            YAxis::new(Scale::logarithmic(0.0, worst as f64, (strip, top)), Costs::WHOLE, f64::MAX);

        // There is always room for "1,000", so that the curves seldom shift as they fall.
        let labels = cost.labels.iter().chain(&violations.labels);
        let widest = labels.map(|(_, label)| width_of(label)).fold(width_of("1,000"), f64::max);
        let (left, right) = ((TITLE + widest) * em + 6.0, size.width - 0.5 * em);
        let x = Scale::linear(curves.start, curves.end(), (left, right));
        Self { curves, size, legend, x, cost, violations, left, right, top, ceiling, floor, bottom }
    }

    pub(super) fn draw(&self) -> Html {
        // Violations are red, unless colours are needed to tell several runs apart.
        let is_one_run =
            self.curves.series.len() == 1 || self.curves.series.iter().any(|series| series.colour.is_none());
        let hard_colour = |series: &Series| (!is_one_run || series.colour.is_none()).then(|| colour(series));
        let (width, height) = (self.size.width, self.floor - self.ceiling + 4.0);
        html! {
            <g>
                {self.legend.draw()}
                {for self.curves.bands.iter().map(|band| self.band(band))}
                <g class="chart-strip">{self.y_axis(&self.violations, &["Hard", "(log)"])}</g>
                {self.y_axis(&self.cost, &["Cost (log)"])}
                {self.x_axis()}
                for series in &self.curves.series {
                    {path(classes!("chart-line", "chart-hard", hard_colour(series)),
                        self.steps(series, |score| self.violations.scale.pixel(score.violations as f64)))}
                }
                // An inner drawing cuts off the peaks that the scale leaves out.
                <svg y={(self.ceiling - 4.0).to_string()} width={width.to_string()} height={height.to_string()}
                    viewBox={format!("0 {} {width} {height}", self.ceiling - 4.0)}>
                    for series in &self.curves.series {
                        {path(classes!("chart-line", colour(series)),
                            self.steps(series, |score| self.cost.scale.pixel(score.cost as f64).max(0.0)))}
                    }
                </svg>
                {self.kicks()}
                {self.curves.target.as_ref().map(|target| self.target(target))}
                {self.notes()}
            </g>
        }
    }

    /// A member's turns.
    fn band(&self, band: &Band) -> Html {
        let edges = || band.spans.iter().map(|&(from, to)| (self.x.pixel(from), self.x.pixel(to)));
        let boxes = |top: f64, bottom: f64| {
            edges().map(|(from, to)| format!("M{from} {top}H{to}V{bottom}H{from}z")).collect()
        };
        let shortest =
            if self.curves.has_rounds() { f64::INFINITY } else { width_of(&band.name) * self.size.em };
        let named = edges().filter(|(from, to)| to - from > shortest);
        html! {
            <g>
                {path(classes!("chart-band", series_class(band.colour)), boxes(self.ceiling, self.floor))}
                {path(classes!("chart-turn", series_class(band.colour)), boxes(self.floor, self.bottom))}
                for (from, to) in named {
                    {text(from.midpoint(to), self.floor.midpoint(self.bottom), "chart-middle chart-value", band.name.clone())}
                }
            </g>
        }
    }

    fn kicks(&self) -> Html {
        let marks =
            self.curves.kicks.iter().map(|&x| format!("M{} {}l3.5 6h-7z", self.x.pixel(x), self.floor - 6.0));
        path(classes!("chart-kick"), marks.collect())
    }

    fn target(&self, target: &Target) -> Html {
        let (em, cost) = (self.size.em, target.cost as f64);
        let is_below = cost < self.cost.scale.low();
        let y = if is_below { self.floor - TARGET * em } else { self.cost.scale.pixel(cost) };
        // The usual sign for a break in an axis.
        let gap = format!("M{} {}l10-4m-10 8l10-4", self.left - 5.0, y - 0.5 * em);
        let most = ((self.right - self.left) / (SMALL_CHARACTER * em)) as usize;
        html! {
            <g class="chart-target" data-testid="chart-target">
                {path(classes!("chart-line"), format!("M{} {y}H{}", self.left, self.right))}
                if is_below {
                    {path(classes!("chart-break"), gap)}
                    {text(self.left - 8.0, y, "chart-end", self.curves.costs.number(target.cost))}
                }
                {text(self.left + 0.3 * em, y + 0.7 * em, "", shortened(&target.label, most))}
            </g>
        }
    }

    /// Between the strips, each beside its line, on the side that has room.
    fn notes(&self) -> Html {
        let em = self.size.em;
        let mut free_from = self.left;
        let note = |&(x, words): &(f64, &str)| {
            let (x, width) = (self.x.pixel(x), (width_of(words) + 0.8) * em);
            let is_before = x + width > self.right;
            let from = if is_before { x - width } else { x };
            let is_written = from >= free_from;
            if is_written {
                free_from = from + width;
            }
            let (beside, class) = if is_before { (x - 0.4 * em, "chart-end") } else { (x + 0.4 * em, "") };
            html! {
                <g class="chart-note">
                    {path(classes!("chart-axis"), format!("M{x} {}V{}", self.ceiling - em, self.floor))}
                    {is_written.then(|| text(beside, self.ceiling - 0.6 * em, class, words.into()))}
                </g>
            }
        };
        html! { <g>{for Vec::from_iter(self.curves.notes.iter().map(note))}</g> }
    }

    fn y_axis(&self, axis: &YAxis, title: &[&str]) -> Html {
        let rules = axis.labels.iter().map(|(y, _)| format!("M{} {y}H{}", self.left, self.right));
        html! {
            <g>
                {path(classes!("chart-rule"), rules.collect())}
                for (y, label) in &axis.labels {
                    {text(self.left - 6.0, *y, "chart-end", label.clone())}
                }
                <g transform={format!("translate({} {}) rotate(-90)", 0.6 * self.size.em, axis.scale.middle())}>
                    for (row, &line) in title.iter().enumerate() {
                        {text(0.0, row as f64 * 1.1 * self.size.em, "chart-middle", line.into())}
                    }
                </g>
            </g>
        }
    }

    fn x_axis(&self) -> Html {
        let em = self.size.em;
        let has_points = self.curves.series.iter().any(|series| !series.points.is_empty());
        let mut ticks = if has_points {
            self.x.ticks(if self.curves.start > 0.0 { 8.0 } else { 5.5 } * em)
        } else {
            Vec::new()
        };
        // Far from 0, three digits would not tell the ticks apart.
        let label =
            if self.curves.start > self.curves.end() / 2.0 { format::number } else { format::compact };
        ticks.dedup_by_key(|tick| label(*tick));
        ticks.retain(|tick| self.curves.x_label != EVALUATIONS || tick.fract() == 0.0);
        // The title takes the place of the last labels, which leaves the curves more height.
        let title = self.curves.x_label;
        ticks.retain(|&tick| self.x.pixel(tick) < self.right - (title.len() as f64 * CHARACTER + 2.5) * em);
        html! {
            <g>
                {path(classes!("chart-axis"), format!("M{} {}H{}", self.left, self.bottom, self.right))}
                for tick in ticks {
                    {text(self.x.pixel(tick), self.bottom + em, "chart-middle", label(tick))}
                }
                {text(self.right, self.bottom + em, "chart-end chart-value", title.into())}
            </g>
        }
    }

    fn steps(&self, series: &Series, y: impl Fn(Score) -> f64) -> String {
        let mut corners: Vec<_> =
            series.points.iter().map(|&(x, score)| (self.x.pixel(x), y(score))).collect();
        let (Some(&(left, first)), Some(&(right, _))) = (corners.first(), corners.last()) else {
            return String::new();
        };
        corners.dedup_by(|next, kept| next.1 == kept.1);
        let turns: String = corners[1..].iter().map(|(x, y)| format!("H{x}V{y}")).collect();
        format!("M{left} {first}{turns}H{right}")
    }

    /// The stretch of the x axis between two pixels.
    pub(super) fn stretch(&self, a: f64, b: f64) -> (f64, f64) {
        let (start, end) = (self.curves.start, self.curves.end());
        let value = |pixel: f64| {
            start + (end - start) * ((pixel - self.left) / (self.right - self.left)).clamp(0.0, 1.0)
        };
        (value(a.min(b)), value(a.max(b)))
    }

    pub(super) fn selection(&self, a: f64, b: f64) -> Html {
        path(classes!("chart-selection"), format!("M{a} {}H{b}V{}H{a}z", self.top, self.bottom))
    }

    /// The values under the pointer.
    pub(super) fn reading(&self, pointer: f64) -> Option<Html> {
        let em = self.size.em;
        let (mut lines, mut at) = (Vec::new(), 0.0f64);
        for series in &self.curves.series {
            let before = series.points.partition_point(|(x, _)| self.x.pixel(*x) <= pointer);
            if let Some(&(x, score)) = series.points[..before].last() {
                lines.push(format!("{}: {}", series.name, self.curves.costs.score(score)));
                at = at.max(x);
            }
        }
        if lines.is_empty() || pointer > self.right + em {
            return None;
        }
        lines.insert(0, format!("{}: {}", self.curves.x_label, format::number(at)));
        let holds_token = |band: &&Band| band.spans.iter().any(|&(from, to)| from < at && at <= to);
        lines.extend(self.curves.bands.iter().find(holds_token).map(|band| format!("Token: {}", band.name)));
        let width = (lines.iter().map(|line| line.chars().count()).max()? as f64 * CHARACTER + 1.5) * em;
        let left =
            if pointer + em + width > self.right { pointer - em - width } else { pointer + em }.max(0.0);
        let height = (lines.len() as f64 * LINE + 0.7) * em;
        Some(html! {
            <g>
                {path(classes!("chart-axis"), format!("M{pointer} {}V{}", self.top, self.bottom))}
                <rect class="chart-tip" x={left.to_string()} y={self.top.to_string()} rx="5"
                    width={width.to_string()} height={height.to_string()} />
                for (row, line) in lines.into_iter().enumerate() {
                    {text(left + 0.75 * em, self.top + (1.1 + row as f64 * LINE) * em, "chart-value", line)}
                }
            </g>
        })
    }
}
