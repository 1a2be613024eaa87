//! The layout and the shapes of a chart.

use kicktable_model::Score;
use yew::prelude::*;

use super::{CHARACTER, Curves, Scale, Series, series_class, text};
use crate::browser::Size;
use crate::ui::format;

const LINE: f64 = 1.5;

struct Key {
    name: String,
    class: Classes,
    /// The sample, as a path around the origin.
    shape: &'static str,
    at: (f64, f64),
}

pub(super) struct Plot<'a> {
    curves: &'a Curves,
    size: Size,
    keys: Vec<Key>,
    x: Scale,
    cost: Scale,
    violations: Scale,
    left: f64,
    right: f64,
    top: f64,
    /// Where the strip of hard violations ends.
    strip: f64,
    bottom: f64,
}

fn colour(series: &Series) -> String {
    series.colour.map_or_else(|| "series-faint".into(), series_class)
}

fn path(class: Classes, d: String) -> Html {
    html! { <path {class} {d} /> }
}

/// The legend's entries, set in as many lines as they need.
fn keys(curves: &Curves, size: Size) -> Vec<Key> {
    let lines = curves.series.iter().map(|one| (&*one.name, classes!("chart-line", colour(one)), "M-6 0h12"));
    let bands = curves.bands.iter();
    let bands =
        bands.map(|band| (&*band.name, classes!("chart-turn", series_class(band.colour)), "M-6-2h12v4h-12z"));
    let kick = (!curves.kicks.is_empty()).then(|| ("Kick", classes!("chart-kick"), "M0-3l3.5 6h-7z"));
    let (mut x, mut y) = (0.0, size.em);
    let place = |(name, class, shape): (&str, _, _)| {
        let width = (name.chars().count() as f64 * CHARACTER + 2.5) * size.em;
        if x > 0.0 && x + width > size.width {
            (x, y) = (0.0, y + LINE * size.em);
        }
        x += width;
        Key { name: name.to_owned(), class, shape, at: (x - width + 7.0, y) }
    };
    lines.chain(bands).chain(kick).map(place).collect()
}

impl<'a> Plot<'a> {
    pub(super) fn new(curves: &'a Curves, size: Size, inset: f64) -> Self {
        let em = size.em;
        // Where the buttons would take most of the line, they stand below the chart.
        let inset = if 1.5 * inset * em < size.width { inset } else { 0.0 };
        let keys = keys(curves, Size { width: size.width - inset * em, ..size });
        let points = || curves.series.iter().flat_map(|series| &series.points);
        let costs = || points().map(|(_, score)| score.cost);
        let (low, high) = (costs().min().unwrap_or(0), costs().max().unwrap_or(1000));
        let worst = points().map(|(_, score)| score.violations).max().unwrap_or(0).max(10);
        let (left, right) = (5.8 * em, size.width - 0.5 * em);
        let top = keys.last().map_or(em, |key| key.at.1) + 1.7 * em;
        let bottom = (size.height - 1.7 * em).max(top + 5.0 * em);
        let strip = top + (bottom - top) * 0.2;
        Self {
            x: Scale::linear(curves.start, curves.end(), (left, right)),
            cost: Scale::logarithmic(low as f64, high as f64, (bottom - 0.5 * em, strip + 1.5 * em)),
            violations: Scale::logarithmic(0.0, worst as f64, (strip, top)),
            curves,
            size,
            keys,
            left,
            right,
            top,
            strip,
            bottom,
        }
    }

    pub(super) fn draw(&self) -> Html {
        // Violations are red, unless colours are needed to tell several runs apart.
        let is_one_run = self.curves.series.iter().filter(|series| series.colour.is_some()).count() == 1;
        let hard_colour = |series: &Series| (!is_one_run || series.colour.is_none()).then(|| colour(series));
        let is_tall = self.bottom - self.strip > 8.0 * self.size.em;
        let cost_title: &[_] = if is_tall { &["Cost (log)"] } else { &["Cost", "(log)"] };
        html! {
            <g>
                {self.legend()}
                {self.bands()}
                <g class="chart-strip">
                    {self.y_axis(&self.violations, format::Costs::WHOLE, &["Hard", "(log)"], f64::MAX)}
                </g>
                {self.y_axis(&self.cost, self.curves.costs, cost_title, 1.2 * self.size.em)}
                {self.x_axis()}
                for series in &self.curves.series {
                    {path(classes!("chart-line", "chart-hard", hard_colour(series)),
                        self.steps(series, |score| self.violations.pixel(score.violations as f64)))}
                    {path(classes!("chart-line", colour(series)),
                        self.steps(series, |score| self.cost.pixel(score.cost as f64)))}
                }
            </g>
        }
    }

    fn legend(&self) -> Html {
        html! {
            for key in &self.keys {
                <g transform={format!("translate({} {})", key.at.0, key.at.1)}>
                    {path(key.class.clone(), key.shape.into())}
                    {text(10.0, 0.0, "", key.name.clone())}
                </g>
            }
        }
    }

    fn bands(&self) -> Html {
        let boxes = |spans: &[(f64, f64)], top: f64| {
            let edges = spans.iter().map(|&(from, to)| (self.x.pixel(from), self.x.pixel(to)));
            edges.map(|(from, to)| format!("M{from} {top}H{to}V{}H{from}z", self.bottom)).collect()
        };
        let kicks = self.curves.kicks.iter();
        let kicks = kicks.map(|&x| format!("M{} {}l3.5 6h-7z", self.x.pixel(x), self.bottom - 9.0));
        html! {
            <g>
                for band in &self.curves.bands {
                    {path(classes!("chart-band", series_class(band.colour)), boxes(&band.spans, self.strip + self.size.em))}
                    {path(classes!("chart-turn", series_class(band.colour)), boxes(&band.spans, self.bottom - 3.0))}
                }
                {path(classes!("chart-kick"), kicks.collect())}
            </g>
        }
    }

    fn y_axis(&self, scale: &Scale, unit: format::Costs, title: &[&str], spacing: f64) -> Html {
        let ticks = scale.ticks(spacing);
        let is_short = ticks.iter().all(|&tick| unit.value(tick) < 1e5);
        let compact = |tick| format::compact(unit.value(tick));
        let needs_all_digits = ticks.windows(2).any(|two| compact(two[0]) == compact(two[1]));
        let label =
            |tick| if is_short || needs_all_digits { format::number(tick) } else { format::compact(tick) };
        let rules = ticks.iter().map(|&tick| format!("M{} {}H{}", self.left, scale.pixel(tick), self.right));
        html! {
            <g>
                {path(classes!("chart-rule"), rules.collect())}
                for &tick in &ticks {
                    {text(self.left - 6.0, scale.pixel(tick), "chart-end", label(unit.value(tick)))}
                }
                <g transform={format!("translate({} {}) rotate(-90)", 0.6 * self.size.em, scale.middle())}>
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
