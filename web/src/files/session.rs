//! What happens between a drop and the document that it opens.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::file::FileList;
use gloo::file::futures::read_as_bytes;
use kicktable_project::{Carried, Choices, Content, File, Loaded, Problem, Reading, choice_key, limits};
use kicktable_term::Schedule;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::worker;
use crate::state::{Action, Dispatch, Document, Notice, Screen, Source, Unplaced, View, carry_over};
use crate::ui::{Tone, format};

/// Tables that wait for the user's word before they are opened.
pub(super) struct Import {
    pub(super) title: String,
    pub(super) reading: Reading,
    files: Vec<File>,
    /// With those that were made since the reading, so that quick choices build on one another.
    pub(super) choices: RefCell<Choices>,
}

/// How the timetable and the pins get from the open data to its new version.
#[derive(Clone, PartialEq)]
pub(super) enum Keep {
    /// Between two instances.
    ByName,
    /// As the reader has worked it out, where either is a real term.
    Carried(Carried),
}

fn take_carried(Carried { timetable, pins }: Carried, old: &Document, new: &mut Document) -> Unplaced {
    let placed = |timetable: Option<&Schedule>| timetable.map_or(0, |timetable| timetable.bookings().len());
    let lectures = placed(old.timetable.as_deref())
        .min(new.data.lecture_count())
        .saturating_sub(placed(timetable.as_ref()));
    let lifted = old.pins.bookings().len().saturating_sub(pins.bookings().len());
    (new.timetable, new.pins) = (timetable.map(Rc::new), Rc::new(pins));
    Unplaced { rehoused: 0, lectures, pins: lifted }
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
}

fn lines(problems: &[Problem]) -> Vec<String> {
    problems.iter().map(Problem::to_string).collect()
}

fn is_solution(file_name: &str) -> bool {
    file_name.ends_with(".sol") || file_name.ends_with("_activities.xml")
}

fn unplaced_notice(Unplaced { rehoused, lectures, pins }: Unplaced) -> Option<Notice> {
    let (of_lectures, of_pins) = (format::count(lectures, "lecture"), format::count(pins, "pin"));
    let sentences = [
        (rehoused > 0).then(|| {
            format!("The import gave {} another room at the same time.", format::count(rehoused, "lecture"))
        }),
        (lectures > 0).then(|| {
            format!("The new data lacks the day, period or room of {of_lectures}, now without a place.")
        }),
        (pins > 0).then(|| format!("The import lifted {of_pins} that could no longer hold.")),
    ];
    let sentences: Vec<_> = sentences.into_iter().flatten().collect();
    (!sentences.is_empty()).then(|| Notice::new(Tone::Warning, sentences.join(" ")))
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
            self.read(turn, title, files, Choices::clone(&self.document().choices)).await;
        });
    }

    /// Reads the tables again, with the user's word on one point.
    pub(super) fn choose(self: Rc<Self>, import: &Import, (key, answer): (String, String)) {
        let mut choices = import.choices.borrow_mut();
        // Another table has other columns.
        if let Some(sheet) = key.strip_prefix("table:") {
            choices.retain(|other, _| !other.starts_with(&choice_key("column", &format!("{sheet}/"))));
        }
        choices.insert(key, answer);
        let choices = choices.clone();
        let (turn, title, files) = (self.next_turn(true), import.title.clone(), import.files.clone());
        spawn_local(async move { self.read(turn, title, files, choices).await });
    }

    async fn read(&self, turn: u32, title: String, files: Vec<File>, choices: Choices) {
        let asked_for = self.document().data.clone();
        let answer = worker::read(files.clone(), self.document().to_project(), choices.clone()).await;
        if self.turn.get() != turn {
            return;
        }
        let reading = match answer {
            Ok(reading) => reading,
            Err(reason) => return self.refuse(&title, vec![reason]),
        };
        // Text with no columns at all is no table that matching could rescue.
        if reading.sheets.iter().any(|sheet| {
            sheet.columns.len() > 1 && (sheet.rows > 0 || sheet.table > 0)
                || sheet.table > 0 && sheet.rows > 0 && reading.sheets.len() > 1
        }) {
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
            Ok(Loaded { value: Content::Timetable(_), .. }) if self.document().data != asked_for => {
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
                self.adopt(title, value, None);
                if !warnings.is_empty() {
                    let message =
                        format!("{title} was read with {}.", format::count(warnings.len(), "warning"));
                    self.say(Notice::new(Tone::Warning, message).with_details(lines(&warnings)));
                }
            }
        }
    }

    /// As [`Self::adopt`]. A newcomer whose tables make a real term is a timetabler, and is told of that view.
    pub(super) fn import(&self, title: &str, content: Content, keep: Option<Keep>) {
        let is_real = matches!(&content, Content::Instance(project) if project.brief.data.is_real());
        let is_newcomer = self.now.borrow().1.is_welcoming && self.now.borrow().1.view == View::Solve;
        self.adopt(title, content, keep);
        if is_real && is_newcomer {
            // Scripts go on with Solve's handles, so the view stays.
            self.dispatch.notify(Notice::new(
                Tone::Info,
                "For a large week and one button that makes it, open Timetable.",
            ));
        }
    }

    /// Puts what was read on the page. With `keep`, the lectures that fit stay where they are.
    fn adopt(&self, title: &str, content: Content, keep: Option<Keep>) {
        self.cancel();
        let (old, source) = (self.document(), Source::File(title.to_owned()));
        match content {
            Content::Timetable(timetable) => {
                let home = self.now.borrow().1.home;
                let outcome = match home {
                    View::Solve => format!(
                        "costs {}",
                        format::Costs::of(&old.data).score(old.brief().totals(&timetable).score)
                    ),
                    _ => "is now on show".to_owned(),
                };
                self.dispatch.send(Action::SetTimetable(timetable));
                self.dispatch.send(Action::Show(home));
                self.say(Notice::new(Tone::Info, format!("The timetable in {title} {outcome}.")));
            }
            Content::Instance(project) => {
                let weights = project.brief.weights;
                let mut document = old.with_data(project.brief, source);
                document.timetable = project.timetable.map(Rc::new);
                document.choices = Rc::new(project.choices);
                if keep == Some(Keep::ByName) {
                    document.rules = old.rules;
                    document.heed_columns(old.data.instance().map(|instance| &**instance));
                } else if !document.data.is_real() {
                    document.take_rules_of_file(weights);
                }
                document.handed_out = old.handed_out.clone().filter(|_| keep.is_some());
                let unplaced = keep.map(|keep| match keep {
                    Keep::ByName => carry_over(&old, &mut document),
                    Keep::Carried(carried) => take_carried(carried, &old, &mut document),
                });
                self.dispatch.send(Action::Open(Box::new(document)));
                unplaced.and_then(unplaced_notice).into_iter().for_each(|notice| self.say(notice));
            }
            Content::Amended(project) => {
                let source = if matches!(old.source, Source::Example(_)) {
                    Source::Edited
                } else {
                    old.source.clone()
                };
                let (pins, timetable) = (Rc::new(project.brief.pins), project.timetable.map(Rc::new));
                let document =
                    Document { data: project.brief.data, source, pins, timetable, ..Document::clone(&old) };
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
