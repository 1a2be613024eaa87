//! What the lines and marks of a chart stand for.

use yew::prelude::*;

use super::{CHARACTER, Curves, Series, series_class, text};
use crate::browser::Size;

/// From one line of text to the next, in em.
pub(super) const LINE: f64 = 1.5;

struct Key {
    name: String,
    class: Classes,
    /// The sample, as a path around the origin.
    shape: &'static str,
    at: (f64, f64),
}

pub(super) struct Legend(Vec<Key>);

pub(super) fn colour(series: &Series) -> String {
    series.colour.map_or_else(|| "series-faint".into(), series_class)
}

impl Curves {
    /// Whether the legend names the bands. Single turns bear their own names.
    pub(super) fn has_rounds(&self) -> bool {
        self.bands.iter().any(|band| band.spans.len() > 1)
    }
}

impl Legend {
    /// Sets the entries in as many lines as they need.
    pub(super) fn new(curves: &Curves, size: Size) -> Self {
        let lines = curves.series.iter();
        let lines = lines.map(|one| (&*one.name, classes!("chart-line", colour(one)), "M-6 0h12"));
        let has_rounds = curves.has_rounds();
        let bands = curves.bands.iter().filter(|_| has_rounds);
        let bands = bands
            .map(|band| (&*band.name, classes!("chart-turn", series_class(band.colour)), "M-6-4h12v8h-12z"));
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
        Self(lines.chain(bands).chain(kick).map(place).collect())
    }

    /// The middle of the last line.
    pub(super) fn last_line(&self) -> Option<f64> {
        self.0.last().map(|key| key.at.1)
    }

    pub(super) fn draw(&self) -> Html {
        html! {
            for key in &self.0 {
                <g transform={format!("translate({} {})", key.at.0, key.at.1)}>
                    <path class={key.class.clone()} d={key.shape} />
                    {text(10.0, 0.0, "", key.name.clone())}
                </g>
            }
        }
    }
}
