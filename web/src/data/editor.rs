//! Turns a change to the data into a checked step that can be undone.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use kicktable_model::{Instance, limits};
use kicktable_project::limits::NAME_CHARS;
use kicktable_project::text::{clean_name, unused_name};
use yew::prelude::*;

use crate::state::{Action, Dispatch, Document, Notice, Work, use_dispatch, use_document};
use crate::ui::{Tone, format};

/// A change that was made, or the reason why not.
pub(super) type Outcome = Result<(), String>;

/// Equal for as long as the instance is, so that a run's progress does not redraw the tables.
#[derive(Clone)]
pub(super) struct Editor {
    pub(super) instance: Arc<Instance>,
    latest: Rc<RefCell<Rc<Document>>>,
    dispatch: Dispatch,
}

impl PartialEq for Editor {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.instance, &other.instance)
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct EditorProps {
    pub(super) editor: Editor,
}

#[hook]
pub(super) fn use_editor() -> Option<Editor> {
    let (document, dispatch) = (use_document(), use_dispatch());
    let latest = use_mut_ref(|| document.clone());
    latest.replace(document.clone());
    Some(Editor { instance: document.data.instance()?.clone(), latest, dispatch })
}

impl Editor {
    /// For a change that can be refused.
    pub(super) fn attempt<T>(&self, change: impl Fn(&mut Work, T) -> Outcome + 'static) -> Callback<T> {
        let editor = self.clone();
        Callback::from(move |input| {
            if let Err(reason) = editor.apply(|work| change(work, input)) {
                editor.dispatch.notify(Notice::new(Tone::Error, format!("Nothing was changed: {reason}.")));
            }
        })
    }

    pub(super) fn change<T>(&self, change: impl Fn(&mut Work, T) + 'static) -> Callback<T> {
        self.attempt(move |work, input| {
            change(work, input);
            Ok(())
        })
    }

    fn apply(&self, change: impl FnOnce(&mut Work) -> Outcome) -> Outcome {
        let document = self.latest.borrow().clone();
        // The change names items by their positions in the instance that was on show.
        if !document.data.is(&self.instance.clone().into()) {
            return Ok(());
        }
        let mut work = Work::on(&self.instance, &document);
        change(&mut work)?;
        work.instance.validate().map_err(|invalid| invalid.to_string())?;
        if work.instance == *self.instance {
            return Ok(());
        }
        work.settle();
        let lifted = document.pins.bookings().len() - work.pins.lectures().len();
        if lifted > 0 {
            let message =
                format!("This change lifted {} that could no longer hold.", format::count(lifted, "pin"));
            self.dispatch.notify(Notice::new(Tone::Info, message));
        }
        let Work { instance, timetable, pins, rehoused } = work;
        if rehoused > 0 {
            let message = format!(
                "This change gave {} another room at the same time.",
                format::count(rehoused, "lecture")
            );
            self.dispatch.notify(Notice::new(Tone::Info, message));
        }
        self.dispatch.send(Action::EditInstance { instance: Arc::new(instance), timetable, pins });
        Ok(())
    }
}

/// An item that has a name of its own.
pub(super) trait Named {
    fn name(&self) -> &str;
    fn set_name(&mut self, name: String);
}

macro_rules! named {
    ($($item:ident),*) => {$(
        impl Named for kicktable_timetable::$item {
            fn name(&self) -> &str {
                &self.name
            }

            fn set_name(&mut self, name: String) {
                self.name = name;
            }
        }
    )*};
}

named!(Course, Teacher, Room, Curriculum);

impl Named for String {
    fn name(&self) -> &str {
        self
    }

    fn set_name(&mut self, name: String) {
        *self = name;
    }
}

/// `text` tidied as every file reader would tidy it.
pub(super) fn label(text: &str) -> Result<String, String> {
    let label = clean_name(text);
    if label.chars().count() > NAME_CHARS {
        Err(format!("a name has at most {NAME_CHARS} letters"))
    } else {
        Ok(label)
    }
}

/// Files refer to items by name, so names must differ.
pub(super) fn rename(items: &mut [impl Named], position: usize, text: &str) -> Outcome {
    let name = label(text)?;
    if name.is_empty() {
        return Err("a name cannot be empty".to_owned());
    }
    if items.iter().enumerate().any(|(other, item)| other != position && item.name() == name) {
        return Err(format!("the name “{name}” is taken"));
    }
    items[position].set_name(name);
    Ok(())
}

pub(super) fn append<T: Named>(items: &mut Vec<T>, mut item: T, name: &str) {
    item.set_name(unused_name(name, |name| items.iter().any(|other| other.name() == name)));
    items.push(item);
}

pub(super) fn count(text: &str) -> Result<u32, String> {
    let count = text.trim().parse().ok().filter(|&count| count <= limits::COUNT);
    count.ok_or_else(|| format!("enter a whole number from 0 to {}", format::number(limits::COUNT.into())))
}
