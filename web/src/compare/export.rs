//! Buttons that save a chart as SVG or PNG.

use gloo::file::{Blob, ObjectUrl};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, HtmlImageElement};
use yew::prelude::*;

use crate::browser::download;
use crate::chart::svg_file;
use crate::state::{Notice, use_dispatch};
use crate::ui::{Icon, Tone};

const SVG: &str = "image/svg+xml";
/// Sharp enough for a slide or a printed page.
const PNG_SCALE: u32 = 2;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) svg: NodeRef,
    /// The file's name, without its extension.
    pub(super) stem: AttrValue,
}

#[component]
pub(super) fn SaveChart(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let button = |format: &'static str| {
        let (svg, dispatch) = (props.svg.clone(), dispatch.clone());
        let name = format!("{}.{}", props.stem, format.to_ascii_lowercase());
        let onclick = move |_| {
            let (svg, dispatch, name) = (svg.clone(), dispatch.clone(), name.clone());
            yew::platform::spawn_local(async move {
                if save(svg, &name).await.is_none() {
                    dispatch.notify(Notice::new(Tone::Error, format!("This browser could not make {name}.")));
                }
            });
        };
        html! {
            <button type="button" class="button small" aria-label={format!("Save as {format}")} {onclick}>
                {Icon::Download.html()}{format}
            </button>
        }
    };
    html! { <>{button("SVG")}{button("PNG")}</> }
}

async fn save(svg: NodeRef, name: &str) -> Option<()> {
    let text = svg_file(&svg.cast::<Element>()?)?;
    if name.ends_with(".svg") {
        download(name, SVG, text.as_bytes());
    } else {
        download(name, "image/png", &png(&text).await?);
    }
    Some(())
}

async fn png(svg: &str) -> Option<Vec<u8>> {
    let (url, image) =
        (ObjectUrl::from(Blob::new_with_options(svg, Some(SVG))), HtmlImageElement::new().ok()?);
    image.set_src(&url);
    JsFuture::from(image.decode()).await.ok()?;
    let canvas: HtmlCanvasElement = gloo::utils::document().create_element("canvas").ok()?.unchecked_into();
    canvas.set_width(image.natural_width() * PNG_SCALE);
    canvas.set_height(image.natural_height() * PNG_SCALE);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.scale(PNG_SCALE.into(), PNG_SCALE.into()).ok()?;
    context.draw_image_with_html_image_element(&image, 0.0, 0.0).ok()?;
    let data = canvas.to_data_url().ok()?;
    let bytes = gloo::utils::window().atob(data.strip_prefix("data:image/png;base64,")?).ok()?;
    Some(bytes.chars().map(|byte| byte as u8).collect())
}
