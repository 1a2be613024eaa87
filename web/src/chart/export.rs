//! A drawing on the page as a file that stands alone.

use kicktable_project::text::printable;
use wasm_bindgen::JsCast;
use web_sys::{Element, XmlSerializer};

/// All that the page's style sheets set on a chart.
const PROPERTIES: [&str; 12] = [
    "paint-order",
    "fill",
    "fill-opacity",
    "stroke",
    "stroke-opacity",
    "stroke-width",
    "stroke-dasharray",
    "stroke-linejoin",
    "font-family",
    "font-size",
    "font-weight",
    "text-anchor",
];

/// The text of an SVG file that looks as this `<svg>` element does now.
pub(crate) fn svg_file(svg: &Element) -> Option<String> {
    let copy: Element = svg.clone_node_with_deep(true).ok()?.unchecked_into();
    let (originals, copies) = (svg.query_selector_all("*").ok()?, copy.query_selector_all("*").ok()?);
    for place in 0..originals.length() {
        let style =
            gloo::utils::window().get_computed_style(originals.get(place)?.unchecked_ref()).ok()??;
        let target: Element = copies.get(place)?.unchecked_into();
        for property in PROPERTIES {
            target.set_attribute(property, &style.get_property_value(property).ok()?).ok()?;
        }
    }
    XmlSerializer::new().ok()?.serialize_to_string(&copy).ok().map(|text| printable(&text))
}
