//! The ways to take work out of the page.

mod dialogs;

use std::rc::Rc;

use kicktable_project::text::{file_stem, write_solution};
use kicktable_project::{Export, Format, Separator};
use kicktable_term::Brief;
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::browser::download;
use crate::files::worker;
use crate::later::use_later_views;
use crate::state::{
    Action, Dispatch, Document, Edition, Notice, Source, View, use_dispatch, use_document, use_screen,
};
use crate::ui::{Icon, Menu, MenuItem, Tone};

const DATA_FORMATS: [(Format, &str); 4] = [
    (Format::Xlsx, "Data as a workbook (.xlsx)"),
    (Format::Ectt, "Data as .ectt"),
    (Format::Ctt, "Data as .ctt"),
    (Format::Xml, "Data as .xml"),
];

/// Writes a file in the files worker and hands it to the user, with what the format left out.
async fn save(document: &Document, what: Option<Export>, dispatch: &Dispatch) -> Result<(), String> {
    let is_hand_out = !matches!(what, None | Some(Export::Data(_) | Export::Template | Export::TermTemplate));
    let exported = worker::export(document.to_project(), what).await?;
    download(&exported.file.name, &exported.media_type, &exported.file.bytes);
    if is_hand_out {
        note_hand_out(document, dispatch);
    }
    if !exported.notes.is_empty() {
        let message = format!("{} was saved, with these changes.", exported.file.name);
        dispatch.notify(Notice {
            is_routine: true,
            ..Notice::new(Tone::Warning, message).with_details(exported.notes)
        });
    }
    Ok(())
}

const UNUSABLE: &str = "This timetable has clashes or breaks a must. Timetable lists the problems: mend them before you hand it out.";

fn is_unusable(document: &Document) -> bool {
    let brief = Brief { weights: document.rules.hard_only(), ..document.brief() };
    document.timetable.iter().any(|timetable| brief.totals(timetable).score.violations > 0)
}

fn note_hand_out(document: &Document, dispatch: &Dispatch) {
    if is_unusable(document) {
        dispatch.notify(Notice::new(Tone::Warning, UNUSABLE));
    }
    if let Some(timetable) = &document.timetable {
        dispatch.send(Action::HandOut(document.opening, Rc::new(Edition::of(&document.data, timetable))));
    }
}

#[hook]
pub(crate) fn use_export() -> Callback<Export> {
    use_writer().reform(Some)
}

/// Without a format it writes the timetable as a solution.
#[hook]
fn use_writer() -> Callback<Option<Export>> {
    let (document, dispatch) = (use_document(), use_dispatch());
    Callback::from(move |what| {
        let (document, dispatch) = (document.clone(), dispatch.clone());
        spawn_local(async move {
            if let Err(reason) = save(&document, what, &dispatch).await {
                dispatch.notify(
                    Notice::new(Tone::Error, "The file could not be written.").with_details(vec![reason]),
                );
            }
        });
    })
}

/// The name for a file that is written from the document, without its extension.
fn stem(document: &Document) -> String {
    file_stem(match &document.source {
        Source::File(name) => name.split_once('.').map_or(name.as_str(), |(stem, _)| stem),
        _ => document.title(),
    })
}

#[derive(Clone, Copy, PartialEq)]
enum Asking {
    Calendars,
    Print,
}

#[component]
pub(crate) fn ExportTools() -> Html {
    let (document, export, asking) = (use_document(), use_export(), use_state(|| None));
    let (none, is_laboratory) = (document.timetable.is_none(), use_screen().home == View::Solve);
    let is_loaded = use_later_views(*asking);
    let exports = |what: Export| export.reform(move |_| what.clone());
    let asks = |about| {
        let asking = asking.setter();
        Callback::from(move |_| asking.set(Some(about)))
    };
    let onclose = Callback::from({
        let asking = asking.setter();
        move |()| asking.set(None)
    });
    // A project and an instance's solution need no worker, so work can be saved even when none can be loaded.
    let (solved, write) = (document.clone(), use_writer());
    let save_solution = move |_| match solved.data.instance().zip(solved.timetable.as_ref()) {
        Some((instance, timetable)) => {
            let text = write_solution(instance, &timetable.as_timetable());
            download(&format!("{}.sol", stem(&solved)), "application/octet-stream", text.as_bytes());
        }
        None => write.emit(None),
    };
    let save_project = move |_| {
        download(
            &format!("{}.json", stem(&document)),
            "application/json",
            document.to_project().to_json().as_bytes(),
        );
    };
    html! {
        <>
            if is_laboratory {
                <button type="button" class="button quiet" disabled={none} onclick={save_solution}
                    title="In the format of benchmarks or of FET, for other programs">
                    {Icon::Download.html()}{"Download solution"}
                </button>
            }
            <Menu class="export-menu" label="Export">
                <p class="eyebrow">{"To hand out"}</p>
                <MenuItem label="Print…" help="One curriculum, teacher or room a page" disabled={none} onclick={asks(Asking::Print)} />
                <MenuItem label="Web page (.html)" help="Every week in one file, for your site" disabled={none} onclick={exports(Export::WebPage)} />
                <MenuItem label="Calendars…" help="iCalendar files for curricula, teachers or rooms" disabled={none} onclick={asks(Asking::Calendars)} />
                <MenuItem label="Timetable as a workbook (.xlsx)" help="Week grids and a list of all lectures" disabled={none} onclick={exports(Export::Workbook)} />
                <MenuItem label="Timetable as CSV" help="A row for each lecture" disabled={none} onclick={exports(Export::Csv)} />
                <MenuItem label="Timetable with semicolons (.csv)" help="The same, if Excel shows it all in one column" disabled={none} onclick={exports(Export::CsvWith(Separator::Semicolon))} />
                <hr />
                <p class="eyebrow">{"To keep"}</p>
                <MenuItem label="Project (.json)" help="Everything: data, rules, settings, pins and timetable" onclick={save_project} />
                for (format, label) in DATA_FORMATS {
                    <MenuItem {label} onclick={exports(Export::Data(format))} />
                }
                <hr />
                <MenuItem label="Template (.xlsx)" help="A filled-in workbook to start from" onclick={exports(Export::TermTemplate)} />
            </Menu>
            if is_loaded {
                <dialogs::CalendarDialog open={*asking == Some(Asking::Calendars)} onclose={&onclose} />
            }
            if is_loaded && *asking == Some(Asking::Print) {
                <dialogs::PrintDialog {onclose} />
            }
        </>
    }
}
