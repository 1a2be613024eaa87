//! What happens between a drop and the document that it opens.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::file::FileList;
use gloo::file::futures::read_as_bytes;
use kicktable_model::{Revised, Update};
use kicktable_project::{Choices, Content, Diagnostic, File, Keeping, Loaded, Reading, choice_key, limits};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::update;
use super::worker;
use crate::state::{Action, Dispatch, Document, Notice, Screen, Source, View};
use crate::ui::{Tone, format};

/// Tables that wait for the user's word before they are opened.
pub(super) struct Import {
    pub(super) title: String,
    pub(super) reading: Reading,
    files: Vec<File>,
    /// With those that were made since the reading, so that quick choices build on one another.
    pub(super) choices: RefCell<Choices>,
}

pub(super) struct Session {
    dispatch: Dispatch,
    /// The page as it is now, which may not be as it was when the files were dropped.
    pub(super) now: RefCell<(Rc<Document>, Screen)>,
    show_import: UseStateSetter<Option<Rc<Import>>>,
    show_busy: UseStateSetter<bool>,
    /// Counts the requests: only the answer to the last one is wanted.
    turn: Cell<u32>,
    /// What was said about the last files, which the next ones make stale.
    said: RefCell<Vec<Notice>>,
    /// The answers of a preview that was left, for the files that are dropped next.
    unused_choices: RefCell<Choices>,
}

fn lines(diagnostics: &[Diagnostic]) -> Vec<String> {
    diagnostics.iter().map(Diagnostic::to_string).collect()
}

fn is_solution(file_name: &str) -> bool {
    file_name.ends_with(".sol") || file_name.ends_with("_activities.xml")
}

impl Session {
    pub(super) fn new(
        dispatch: Dispatch,
        now: (Rc<Document>, Screen),
        show_import: UseStateSetter<Option<Rc<Import>>>,
        show_busy: UseStateSetter<bool>,
    ) -> Self {
        Self {
            dispatch,
            now: now.into(),
            show_import,
            show_busy,
            turn: Cell::new(0),
            said: RefCell::default(),
            unused_choices: RefCell::default(),
        }
    }

    fn document(&self) -> Rc<Document> {
        self.now.borrow().0.clone()
    }

    fn next_turn(&self, busy: bool) -> u32 {
        self.show_busy.set(busy);
        self.turn.set(self.turn.get() + 1);
        self.turn.get()
    }

    pub(super) fn cancel(&self) {
        self.next_turn(false);
        self.show_import.set(None);
    }

    fn say(&self, notice: Notice) {
        self.said.borrow_mut().push(notice.clone());
        self.dispatch.notify(notice);
    }

    fn refuse(&self, title: &str, details: Vec<String>) {
        self.cancel();
        let message = format!("{title} could not be opened. {} is still open.", self.document().title());
        self.say(Notice::new(Tone::Error, message).with_details(details));
    }

    pub(super) fn open(self: Rc<Self>, picked: FileList) {
        let title = match &picked[..] {
            [] => return,
            [only] => only.name(),
            [first, rest @ ..] => format!("{} and {}", first.name(), format::count(rest.len(), "other file")),
        };
        let (said, shown) = (self.said.take(), self.now.borrow().1.notices.clone());
        shown
            .into_iter()
            .filter(|notice| said.contains(notice))
            .for_each(|stale| self.dispatch.send(Action::Dismiss(stale)));
        let names: Vec<_> = picked.iter().map(gloo::file::File::name).collect();
        if let Err(rejected) = limits::check_sizes(
            names.iter().zip(picked.iter()).map(|(name, file)| (name.as_str(), file.size())),
        ) {
            return self.refuse(&title, lines(&rejected.errors));
        }
        let turn = self.next_turn(true);
        spawn_local(async move {
            let mut files = Vec::new();
            for (name, file) in names.into_iter().zip(picked.iter()) {
                let Ok(bytes) = read_as_bytes(file).await else {
                    return self.refuse(
                        &title,
                        vec![format!("{name}: it cannot be read; if it is a folder, drop the files in it")],
                    );
                };
                files.push(File { name, bytes });
            }
            let mut choices = self.document().project.choices.clone();
            choices.extend(self.unused_choices.borrow().clone());
            self.read(turn, title, files, choices).await;
        });
    }

    /// Reads the tables again, with the user's word on one point.
    pub(super) fn choose(self: Rc<Self>, import: &Import, (key, answer): (String, String)) {
        let mut choices = import.choices.borrow_mut();
        // Another table has other columns.
        if let Some(sheet) = key.strip_prefix("table:") {
            choices.retain(|other, _| !other.starts_with(&choice_key("column", &format!("{sheet}/"))));
        }
        // Names are parted again by taking the answer away.
        if key.starts_with("same:") && answer.is_empty() {
            choices.remove(&key);
        } else {
            choices.insert(key, answer);
        }
        let choices = choices.clone();
        self.unused_choices.replace(choices.clone());
        let (turn, title, files) = (self.next_turn(true), import.title.clone(), import.files.clone());
        spawn_local(async move { self.read(turn, title, files, choices).await });
    }

    async fn read(&self, turn: u32, title: String, files: Vec<File>, choices: Choices) {
        let asked_for = self.document().term().clone();
        let answer = worker::read(files.clone(), self.document().project.clone(), choices.clone()).await;
        if self.turn.get() != turn {
            return;
        }
        let reading = match answer {
            Ok(reading) => reading,
            Err(error) => return self.refuse(&title, vec![error.to_string()]),
        };
        // Text with no columns at all is no table that matching could rescue.
        let has_tables = reading.sheets.iter().any(|sheet| {
            sheet.columns.len() > 1 && (sheet.rows > 0 || sheet.table > 0)
                || sheet.table > 0 && sheet.rows > 0 && reading.sheets.len() > 1
        });
        let open = self.document();
        let update = match &reading.outcome {
            Ok(Loaded { value: Content::Instance(project), .. }) if !has_tables => {
                open.project.update_by(project, &Keeping::default())
            }
            _ => None,
        };
        // A FET file is opened unasked, unless it meets with something that was done on the page.
        let is_at_stake = |update: &Update| {
            !update.differences.is_empty() && !open.project.own_edits.is_empty() || update.outcome.is_err()
        };
        if has_tables || update.as_ref().is_some_and(is_at_stake) {
            self.show_busy.set(false);
            return self.show_import.set(Some(Rc::new(Import {
                title,
                reading,
                files,
                choices: choices.into(),
            })));
        }
        match reading.outcome {
            Err(rejected) => {
                let warnings = rejected.warnings.iter().map(|warning| format!("Also, {warning}"));
                self.refuse(&title, lines(&rejected.errors).into_iter().chain(warnings).collect());
            }
            Ok(Loaded { value: Content::Timetable(_), .. }) if *self.document().term() != asked_for => {
                self.refuse(
                    &title,
                    vec!["The instance changed while the solution was being read.".to_owned()],
                );
            }
            Ok(Loaded { value, warnings }) => {
                let instance_files = files.iter().filter(|file| !is_solution(&file.name));
                let title = match instance_files.collect::<Vec<_>>()[..] {
                    [only] => &only.name,
                    _ => &title,
                };
                self.adopt(title, value, update.as_ref());
                if !warnings.is_empty() {
                    let message =
                        format!("{title} was read with {}.", format::count(warnings.len(), "warning"));
                    self.say(Notice::new(Tone::Warning, message).with_details(lines(&warnings)));
                }
            }
        }
    }

    /// As [`Self::adopt`]. A newcomer whose tables bring rules of their own is a timetabler, and is told of that view.
    pub(super) fn import(&self, title: &str, content: Content, update: Option<&Update>) {
        let has_rules =
            matches!(&content, Content::Instance(project) if !project.problem.term.rules.is_empty());
        let is_newcomer = self.now.borrow().1.is_welcoming && self.now.borrow().1.view == View::Solve;
        self.unused_choices.take();
        self.adopt(title, content, update);
        if has_rules && is_newcomer {
            // Scripts go on with Solve's handles, so the view stays.
            self.dispatch.notify(Notice::new(
                Tone::Info,
                "For a large week and one button that makes it, open Timetable.",
            ));
        }
    }

    /// Puts what was read on the page. With an update, it is the next version of the open term.
    fn adopt(&self, title: &str, content: Content, update: Option<&Update>) {
        self.cancel();
        let (old, source) = (self.document(), Source::File(title.to_owned()));
        match content {
            Content::Timetable(timetable) => {
                let home = self.now.borrow().1.home;
                let outcome = match home {
                    View::Solve => format!(
                        "costs {}",
                        format::Costs::of(old.term()).score(old.problem().totals(&timetable).score)
                    ),
                    _ => "is now on show".to_owned(),
                };
                self.dispatch.send(Action::SetTimetable(timetable));
                self.dispatch.send(Action::Show(home));
                self.say(Notice::new(Tone::Info, format!("The timetable in {title} {outcome}.")));
            }
            Content::Instance(project) => {
                let mut document = Document { source, ..Document::clone(&old) };
                if let Some(update) = update {
                    document.project.choices = project.choices;
                    document.project.take_update(update);
                    update::notice(update).into_iter().for_each(|notice| self.say(notice));
                } else {
                    (document.project, document.handed_out) = (old.project.with_files(project), None);
                }
                self.dispatch.send(Action::Open(Box::new(document)));
            }
            Content::Amended(project) => {
                let mut document = Document::clone(&old);
                document.take_revision(Revised { problem: project.problem, timetable: project.timetable });
                document.project.note_bookings(old.problem());
                self.dispatch.send(Action::Open(Box::new(document)));
            }
            Content::Project(project) => {
                let (document, notice) = Document::from_project(project, source);
                self.dispatch.send(Action::Open(Box::new(document)));
                notice.into_iter().for_each(|notice| self.say(notice));
            }
        }
    }
}
