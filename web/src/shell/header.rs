//! The header: the views, the instance and what can be done with it.

use kicktable_examples::Example;
use yew::prelude::*;

use crate::browser::use_shortcuts;
use crate::state::{Action, Source, View, use_dispatch, use_document, use_screen};
use crate::ui::{Icon, IconButton, Menu, MenuItem};

const VIEWS: [(View, &str); 5] = [
    (View::Timetable, "Timetable"),
    (View::Data, "Data"),
    (View::Solve, "Solve"),
    (View::Compare, "Compare"),
    (View::Learn, "Learn"),
];

#[component]
pub(super) fn Header() -> Html {
    let (dispatch, screen) = (use_dispatch(), use_screen());
    use_shortcuts({
        let dispatch = dispatch.clone();
        move |event| undo_or_redo(event).map(|action| dispatch.send(action)).is_some()
    });
    html! {
        <header class="header">
            <h1 class="brand">
                <svg viewBox="0 0 24 24" aria-hidden="true">
                    <rect x="1" y="4" width="9" height="9" rx="2" opacity=".45" />
                    <rect x="1" y="14.5" width="9" height="9" rx="2" />
                    <rect x="11.5" y="14.5" width="9" height="9" rx="2" opacity=".45" />
                    <rect x="13" y="2" width="9" height="9" rx="2" transform="rotate(18 17.5 6.5)" />
                </svg>
                {"Kicktable"}
            </h1>
            <nav aria-label="Views">
                for (view, name) in VIEWS {
                    <button type="button" aria-current={(screen.view == view).then_some("page")}
                        onclick={dispatch.callback(move |_| Action::Show(view))}>
                        {name}
                    </button>
                }
            </nav>
            <div class="header-tools row">
                <IconButton class="quiet" icon={Icon::Undo} label="Undo" disabled={!screen.can_undo}
                    onclick={dispatch.callback(|_| Action::Undo)} />
                <IconButton class="quiet" icon={Icon::Redo} label="Redo" disabled={!screen.can_redo}
                    onclick={dispatch.callback(|_| Action::Redo)} />
                <InstanceMenu />
                if screen.home == View::Solve || matches!(screen.view, View::Compare | View::Learn) {
                    <super::copy_link::CopyLink />
                }
                // Compare and Learn show other work than the document's, and export it themselves.
                if !matches!(screen.view, View::Compare | View::Learn) {
                    <crate::export::ExportTools />
                }
                <HelpButton view={screen.view} />
            </div>
        </header>
    }
}

#[derive(PartialEq, Properties)]
struct HelpProps {
    view: View,
}

#[component]
fn HelpButton(&HelpProps { view }: &HelpProps) -> Html {
    let is_open = use_state(|| false);
    let (open, close) = (is_open.setter(), is_open.setter());
    html! {
        <>
            <IconButton class="quiet" icon={Icon::Help} label="Help" onclick={move |_| open.set(true)} />
            if *is_open {
                <crate::help::HelpDialog {view} onclose={move |()| close.set(false)} />
            }
        </>
    }
}

fn undo_or_redo(event: &KeyboardEvent) -> Option<Action> {
    match (event.key().to_ascii_lowercase().as_str(), event.shift_key()) {
        _ if !event.ctrl_key() && !event.meta_key() => None,
        ("z", false) => Some(Action::Undo),
        ("z", true) | ("y", false) => Some(Action::Redo),
        _ => None,
    }
}

#[component]
fn InstanceMenu() -> Html {
    let (dispatch, document) = (use_dispatch(), use_document());
    let open = |example: Example| {
        let document = document.clone();
        dispatch.callback(move |_| {
            Action::Open(Box::new(document.with_data(example.problem(), Source::Example(example))))
        })
    };
    html! {
        <Menu class="instance-menu" label={document.title().to_owned()}>
            <crate::files::OpenItems />
            <crate::storage::SavedWorkItem />
            <hr />
            <p class="eyebrow">{"Examples"}</p>
            for example in Example::ALL {
                <MenuItem label={example.title()} help={example.description()} onclick={open(example)} />
            }
        </Menu>
    }
}
