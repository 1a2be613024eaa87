//! Line icons on a grid of 16.

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Icon {
    Add,
    Alert,
    Bin,
    Check,
    Close,
    Down,
    Download,
    Help,
    Info,
    Link,
    Pause,
    Pin,
    Play,
    Present,
    Redo,
    Reset,
    StepBack,
    StepOn,
    Stop,
    Undo,
    Up,
    Upload,
    ZoomIn,
    ZoomOut,
}

impl Icon {
    fn path(self) -> &'static str {
        match self {
            Self::Add => "M8 3v10M3 8h10",
            Self::Alert => "M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1",
            Self::Bin => "M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9",
            Self::Check => "M3 8.5l3.2 3.2L13 4.5",
            Self::Close => "M4 4l8 8M12 4l-8 8",
            Self::Down => "M4 6l4 4 4-4",
            Self::Download => "M8 2v8M4.5 7L8 10.5 11.5 7M3 13.5h10",
            Self::Info => "M8 1.75a6.25 6.25 0 100 12.5 6.25 6.25 0 000-12.5M8 7.5V11M8 5v.1",
            Self::Help => {
                "M8 1.75a6.25 6.25 0 100 12.5 6.25 6.25 0 000-12.5M6.2 6.3A1.85 1.85 0 118 8.3v.7M8 11.2v.1"
            }
            Self::Link => {
                "M6 10l4-4M7 4.5l1.2-1.2a3.2 3.2 0 014.5 4.5L11.5 9M9 11.5l-1.2 1.2a3.2 3.2 0 01-4.5-4.5L4.5 7"
            }
            Self::Pin => "M6 2h4l-.5 4.5L12 9H4l2.5-2.5zM8 9v5",
            Self::Pause => "M5.5 3.5v9M10.5 3.5v9",
            Self::Play => "M4.5 3l8 5-8 5z",
            Self::Present => "M2 3h12v8H2zM8 11v2.5M5.5 13.5h5",
            Self::Redo => "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 000 7h3",
            Self::Reset => "M2.5 2.5V6H6M2.9 6A5.5 5.5 0 112.6 9",
            Self::StepBack => "M12.5 3.5L6 8l6.5 4.5zM3.5 3.5v9",
            Self::StepOn => "M3.5 3.5L10 8l-6.5 4.5zM12.5 3.5v9",
            Self::Stop => "M4 4h8v8H4z",
            Self::Undo => "M5.5 3l-3 3 3 3M2.5 6H10a3.5 3.5 0 010 7H7",
            Self::Up => "M4 10l4-4 4 4",
            Self::ZoomIn => "M7 2.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9M10.5 10.5l3 3M5 7h4M7 5v4",
            Self::ZoomOut => "M7 2.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9M10.5 10.5l3 3M5 7h4",
            Self::Upload => "M8 10.5v-8M4.5 5.5L8 2l3.5 3.5M3 13.5h10",
        }
    }

    pub(crate) fn html(self) -> Html {
        html! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d={self.path()} /></svg> }
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) icon: Icon,
    pub(crate) label: AttrValue,
    pub(crate) onclick: Callback<MouseEvent>,
    #[prop_or_default]
    pub(crate) disabled: bool,
    #[prop_or(classes!("quiet", "small"))]
    pub(crate) class: Classes,
}

#[component]
pub(crate) fn IconButton(props: &Props) -> Html {
    html! {
        <button type="button" class={classes!("button", "square", props.class.clone())} title={&props.label}
            aria-label={&props.label} disabled={props.disabled} onclick={&props.onclick}>
            {props.icon.html()}
        </button>
    }
}
