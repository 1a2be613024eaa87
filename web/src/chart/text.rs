//! Text in SVG, where it neither wraps nor is cut off by itself.

use yew::prelude::*;

pub(crate) fn text(x: f64, y: f64, class: &'static str, words: String) -> Html {
    html! { <text x={x.to_string()} y={y.to_string()} dy="0.35em" {class}>{words}</text> }
}
