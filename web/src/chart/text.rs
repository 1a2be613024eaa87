//! Text in SVG, where it neither wraps nor is cut off by itself.

use yew::prelude::*;

/// A generous width for a character, in em.
pub(crate) const CHARACTER: f64 = 0.6;

pub(crate) fn text(x: f64, y: f64, class: &'static str, words: String) -> Html {
    html! { <text x={x.to_string()} y={y.to_string()} dy="0.35em" {class}>{words}</text> }
}

pub(crate) fn shortened(text: &str, most: usize) -> String {
    if text.chars().count() <= most {
        text.into()
    } else {
        text.chars().take(most.max(1) - 1).chain(['…']).collect()
    }
}
