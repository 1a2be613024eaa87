//! Buttons that save a study's charts, tables and runs.

use std::rc::Rc;

use gloo::file::{Blob, ObjectUrl};
use kicktable_experiment::{Report, Results, Table, Target, latex};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};
use yew::prelude::*;

use super::shown::Shown;
use crate::browser::download;
use crate::state::{Notice, use_dispatch};
use crate::ui::{Icon, Menu, MenuItem, Tone};

const SVG: &str = "image/svg+xml";
/// Sharp enough for a slide or a printed page.
const PNG_SCALE: u32 = 2;
/// A figure for a paper's column is small, and is scaled to at least this.
const LEAST_PNG_WIDTH: u32 = 1300;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// Gives the text of the SVG file.
    pub(super) svg: Callback<(), Option<String>>,
    /// Tells it from the other charts on show, for screen readers.
    #[prop_or_default]
    pub(super) title: Option<AttrValue>,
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
        let what = props.title.as_ref().map_or_else(String::new, |title| format!(" “{title}”"));
        html! {
            <button type="button" class="button small" aria-label={format!("Save{what} as {format}")} {onclick}>
                {Icon::Download.html()}{format}
            </button>
        }
    };
    html! { <>{button("SVG")}{button("PNG")}</> }
}

async fn save(svg: Callback<(), Option<String>>, name: &str) -> Option<()> {
    let text = svg.emit(())?;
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
    let scale = PNG_SCALE.max(LEAST_PNG_WIDTH.div_ceil(image.natural_width().max(1)));
    canvas.set_width(image.natural_width() * scale);
    canvas.set_height(image.natural_height() * scale);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.scale(scale.into(), scale.into()).ok()?;
    context.draw_image_with_html_image_element(&image, 0.0, 0.0).ok()?;
    let data = canvas.to_data_url().ok()?;
    let bytes = gloo::utils::window().atob(data.strip_prefix("data:image/png;base64,")?).ok()?;
    Some(bytes.chars().map(|byte| byte as u8).collect())
}

pub(super) fn save_latex(stem: &str, tables: &[Table]) {
    download(&format!("{stem}.tex"), "application/x-tex", latex(tables).as_bytes());
}

fn save_csv(stem: &str, text: &str) {
    // Excel needs the mark to read accents, and other readers are better off without it.
    let mark = if text.is_ascii() { "" } else { "\u{feff}" };
    download(&format!("{stem}.csv"), "text/csv", format!("{mark}{text}").as_bytes());
}

#[derive(PartialEq, Properties)]
pub(super) struct ResultsProps {
    pub(super) results: Option<Shown>,
    pub(super) stem: &'static str,
}

#[component]
pub(super) fn SaveResults(props: &ResultsProps) -> Html {
    let results = props.results.clone().map(|shown| shown.0).filter(|results| results.run_count() > 0);
    let has_traces =
        results.iter().any(|all| (0..all.instances.len()).any(|instance| all.has_traces(instance)));
    let saving = |save: fn(&str, &Rc<Results>)| {
        let (results, stem) = (results.clone(), props.stem);
        Callback::from(move |_| results.iter().for_each(|results| save(stem, results)))
    };
    let traces = saving(|stem, results| save_csv(&format!("{stem}-traces"), &results.traces_csv()));
    let tables =
        saving(|stem, results| save_latex(stem, &Report::new(results.clone()).tables(None, Target::Median)));
    html! {
        <>
            <button type="button" class="button" disabled={results.is_none()}
                onclick={saving(|stem, results| save_csv(stem, &results.csv()))}>
                {Icon::Download.html()}{"Save CSV"}
            </button>
            <Menu label="Save more" disabled={results.is_none()}>
                <MenuItem label="Traces (.csv)" help="Each run's best cost against evaluations and time"
                    disabled={!has_traces} onclick={traces} />
                <MenuItem label="Tables (.tex)" help="All the tables, as LaTeX" onclick={tables} />
            </Menu>
        </>
    }
}
