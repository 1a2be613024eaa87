//! The choice of instances for an experiment.

use std::rc::Rc;

use gloo::file::File;
use gloo::file::futures::read_as_bytes;
use kicktable_project::{Content, Diagnostic, Loaded, Rejected, limits};
use yew::prelude::*;

use super::picker::Picker;
use crate::compare::lab::use_lab;
use crate::compare::shelf::name_of;
use crate::files::{holds_results, worker};
use crate::state::{Document, Notice, Source, use_dispatch, use_document};
use crate::ui::{Checkbox, Icon, IconButton, Tone, format};

#[component]
pub(super) fn Instances() -> Html {
    let (lab, dispatch, open) = (use_lab(), use_dispatch(), use_document());
    use_effect_with((), {
        let lab = lab.clone();
        move |()| lab.change(|bench| bench.shelf.add_examples())
    });
    let entry = |(document, checked): (Rc<Document>, bool)| {
        let pins = document.pins().placements().len();
        let help = (pins > 0).then(|| format!("With its {}.", format::count(pins, "pin")));
        let (label, open) = (name_of(&document), open.clone());
        let onchange =
            lab.callback(move |bench, chosen| bench.edit_shelf().choose(&open, name_of(&document), chosen));
        let name = label.clone();
        let remove = lab.callback(move |bench, _| bench.edit_shelf().remove(&name));
        html! {
            <div key={label.clone()}>
                <Checkbox label={label.clone()} {help} {checked} {onchange} />
                if lab.bench().shelf.is_added(&label) {
                    <IconButton icon={Icon::Close} label={format!("Remove {label}")} onclick={remove} />
                }
            </div>
        }
    };
    let entries: Html = lab.bench().shelf.list(&open).into_iter().map(entry).collect();
    let onfiles = move |files: Vec<File>| {
        let (lab, dispatch, open) = (lab.clone(), dispatch.clone(), open.clone());
        yew::platform::spawn_local(async move {
            let mut results = Vec::new();
            for file in files {
                if holds_results(&file).await {
                    results.push(file);
                    continue;
                }
                let notice = |tone, what, diagnostics: &[Diagnostic]| {
                    let details = diagnostics.iter().map(Diagnostic::to_string).collect();
                    dispatch
                        .notify(Notice::new(tone, format!("{} {what}.", file.name())).with_details(details));
                };
                match read(&file, &open).await {
                    Ok(Loaded { value, warnings }) => {
                        lab.change(|bench| bench.edit_shelf().add(&open, value));
                        if !warnings.is_empty() {
                            notice(Tone::Warning, "was added with warnings", &warnings);
                        }
                    }
                    Err(rejected) => notice(Tone::Error, "could not be added", &rejected.errors),
                }
            }
            lab.open_files(results);
        });
    };
    html! {
        <>
            <Picker title="Instances" {onfiles} />
            <div class="stack tight shelf">{entries}</div>
        </>
    }
}

/// Here each file is an instance of its own, whereas files that are dropped together make one.
async fn read(file: &File, open: &Document) -> Result<Loaded<Document>, Rejected> {
    let name = file.name();
    let failure = |message: &str| Rejected::from(Diagnostic { place: name.clone(), message: message.into() });
    limits::check_sizes([(name.as_str(), file.size())])?;
    let bytes = read_as_bytes(file).await.map_err(|_| failure("it cannot be read"))?;
    let files = vec![kicktable_project::File { name: name.clone(), bytes }];
    let reading = worker::read(files, open.project.clone(), Default::default())
        .await
        .map_err(|error| failure(&error.to_string()))?;
    let Loaded { value, warnings } = reading.outcome?;
    match value {
        Content::Instance(project) | Content::Project(project) => {
            Ok(Loaded { value: Document::from_project(project, Source::File(name)).0, warnings })
        }
        Content::Timetable(_) | Content::Amended(_) => Err(failure("it is a solution, not an instance")),
    }
}
