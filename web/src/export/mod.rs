//! The ways to take work out of the page.

mod dialogs;

use std::rc::Rc;

use kicktable_model::{Convention, Standing};
use kicktable_project::text::{file_stem, write_solution};
use kicktable_project::{Export, Format, Project, SentCalendar, Separator};
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::browser::download;
use crate::files::worker;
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

/// The project with the calendars that have been sent, so that whoever has it can follow them.
fn project_of(document: &Document) -> Project {
    let mut project = document.project.clone();
    if let Some(edition) = document.handed_out.as_ref().filter(|edition| !edition.sent.is_empty()) {
        project.calendar.sent.clone_from(&edition.sent);
    }
    project
}

/// Writes a file in the files worker and hands it to the user, with what the format left out.
async fn save(document: &Document, what: Export, dispatch: &Dispatch) -> Result<(), worker::FileError> {
    let exported = worker::export(project_of(document), what.clone()).await?;
    download(&exported.file.name, exported.media_type(), &exported.file.bytes);
    match what {
        Export::Data(_) | Export::Template => {}
        Export::Solution => warn(document, dispatch),
        what => {
            let is_for_one = matches!(what, Export::Calendars(request) if request.only.is_some());
            warn(document, dispatch);
            note_hand_out(document, !is_for_one, exported.sent, dispatch);
        }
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

/// What the verdict has against handing the timetable out.
fn warning(document: &Document) -> Option<Notice> {
    let verdict = document.problem().verdict(document.timetable()?);
    let mut warnings = verdict.warnings().into_iter();
    let headline = warnings.next()?;
    let advice = match verdict.standing() {
        Standing::Broken => " Timetable lists the problems: mend them before you hand it out.",
        _ => "",
    };
    Some(Notice::new(Tone::Warning, headline + advice).with_details(warnings.collect()))
}

fn warn(document: &Document, dispatch: &Dispatch) {
    // It outlasts the timetable that it is about.
    let of_the_export = |notice: Notice| Notice {
        message: format!("The export carries this warning: {}", notice.message),
        ..notice
    };
    warning(document).map(of_the_export).into_iter().for_each(|notice| dispatch.notify(notice));
}

fn note_hand_out(
    document: &Document,
    is_for_all: bool,
    sent: Option<Vec<SentCalendar>>,
    dispatch: &Dispatch,
) {
    if let Some(timetable) = document.timetable() {
        let mut edition =
            Edition::after(document.handed_out.as_deref(), document.term(), timetable, is_for_all);
        edition.sent = sent.unwrap_or(edition.sent);
        dispatch.send(Action::HandOut(document.opening, Rc::new(edition)));
    }
}

#[hook]
pub(crate) fn use_export() -> Callback<Export> {
    let (document, dispatch) = (use_document(), use_dispatch());
    Callback::from(move |what| {
        let (document, dispatch) = (document.clone(), dispatch.clone());
        spawn_local(async move {
            if let Err(reason) = save(&document, what, &dispatch).await {
                dispatch.notify(
                    Notice::new(Tone::Error, "The file could not be written.")
                        .with_details(vec![reason.to_string()]),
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
    let (none, is_laboratory) = (document.timetable().is_none(), use_screen().home == View::Solve);
    let exports = |what: Export| export.reform(move |_| what.clone());
    let asks = |about| {
        let asking = asking.setter();
        Callback::from(move |_| asking.set(Some(about)))
    };
    let onclose = Callback::from({
        let asking = asking.setter();
        move |()| asking.set(None)
    });
    // A project and a solution in the competition's format need no worker, so work can be saved even when none can be loaded.
    let (solved, write, dispatch) = (document.clone(), export.clone(), use_dispatch());
    let save_solution =
        move |_| match solved.timetable().filter(|_| solved.term().convention == Convention::Competition) {
            Some(timetable) => {
                let text = write_solution(solved.term(), timetable);
                download(&format!("{}.sol", stem(&solved)), "application/octet-stream", text.as_bytes());
                warn(&solved, &dispatch);
            }
            None => write.emit(Export::Solution),
        };
    let save_project = move |_| {
        download(
            &format!("{}.json", stem(&document)),
            "application/json",
            project_of(&document).to_json().as_bytes(),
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
                <MenuItem label="Timetable as CSV" help="A row for each lecture, for other programs. For a spreadsheet take the workbook: CSV turns room 1.10 into 1.1" disabled={none} onclick={exports(Export::Csv(Separator::Comma))} />
                <MenuItem label="Timetable with semicolons (.csv)" help="The same, if Excel shows it all in one column" disabled={none} onclick={exports(Export::Csv(Separator::Semicolon))} />
                <hr />
                <p class="eyebrow">{"To keep"}</p>
                <MenuItem label="Project (.json)" help="Everything: data, rules, settings, pins and timetable" onclick={save_project} />
                for (format, label) in DATA_FORMATS {
                    <MenuItem {label} onclick={exports(Export::Data(format))} />
                }
                <hr />
                <MenuItem label="Template (.xlsx)" help="A filled-in workbook to start from" onclick={exports(Export::Template)} />
            </Menu>
            if *asking == Some(Asking::Calendars) {
                <dialogs::CalendarDialog onclose={&onclose} />
            }
            if *asking == Some(Asking::Print) {
                <dialogs::PrintDialog {onclose} />
            }
        </>
    }
}
