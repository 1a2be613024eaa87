//! The data as the tables show it, and the checks on what is typed into them.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use kicktable_model::{Rules, limits};
use kicktable_project::limits::NAME_CHARS;
use kicktable_project::text::{clean_name, unused_name};
use kicktable_term::{Data, Revision, Term};
use yew::prelude::*;

use crate::state::{Dispatch, Document, Notice, use_dispatch, use_document};
use crate::ui::{Tone, format};

const MOST_RULES_TOLD: usize = 5;

/// A change that was made, or the reason why not.
pub(super) type Outcome = Result<(), String>;

/// Equal for as long as the data is, so that a run's progress does not redraw the tables.
#[derive(Clone)]
pub(super) struct Editor {
    /// With each lecture spelt out, as a revision has it.
    pub(super) term: Rc<Term>,
    pub(super) weights: Rules,
    data: Data,
    latest: Rc<RefCell<Rc<Document>>>,
    dispatch: Dispatch,
}

impl PartialEq for Editor {
    fn eq(&self, other: &Self) -> bool {
        self.data.is(&other.data) && self.weights == other.weights
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct EditorProps {
    pub(super) editor: Editor,
}

#[hook]
pub(super) fn use_editor() -> Editor {
    let (document, dispatch) = (use_document(), use_dispatch());
    let latest = use_mut_ref(|| document.clone());
    latest.replace(document.clone());
    let term = use_memo(document.data.clone(), |_| Revision::new(&document.brief(), None).term);
    Editor { term, weights: document.rules, data: document.data.clone(), latest, dispatch }
}

impl Editor {
    /// For a change that can be refused.
    pub(super) fn attempt<T>(&self, change: impl Fn(&mut Revision, T) -> Outcome + 'static) -> Callback<T> {
        let editor = self.clone();
        Callback::from(move |input| {
            let document = editor.latest.borrow().clone();
            // The change names items by their positions in the data that was on show.
            if document.data.is(&editor.data) {
                editor.dispatch.revise(&document, |revision| change(revision, input));
            }
        })
    }

    pub(super) fn change<T>(&self, change: impl Fn(&mut Revision, T) + 'static) -> Callback<T> {
        self.attempt(move |revision, input| {
            change(revision, input);
            Ok(())
        })
    }

    /// For a change that may take rules with it.
    pub(super) fn removal(&self, remove: impl Fn(&mut Revision) + 'static) -> Callback<MouseEvent> {
        let dispatch = self.dispatch.clone();
        self.change(move |revision, _| {
            let before = revision.term.clone();
            remove(revision);
            let after = &revision.term;
            let kept = BTreeSet::from_iter(after.rules.iter().map(|rule| rule.clause(after)));
            let touched = Vec::from_iter(
                before.rules.iter().map(|rule| rule.clause(&before)).filter(|clause| !kept.contains(clause)),
            );
            if !touched.is_empty() {
                let message = format!(
                    "That narrowed or took away {}. Undo brings all back.",
                    format::count(touched.len(), "rule")
                );
                dispatch.notify(
                    Notice::new(Tone::Info, message)
                        .with_details(touched.into_iter().take(MOST_RULES_TOLD).collect()),
                );
            }
        })
    }
}

/// An item that has a name of its own.
pub(super) trait Named {
    fn name(&self) -> &str;
    fn set_name(&mut self, name: String);
}

macro_rules! named {
    ($($item:ident),*) => {$(
        impl Named for kicktable_term::$item {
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

pub(super) fn names(items: &[impl Named]) -> Vec<String> {
    items.iter().map(|item| item.name().to_owned()).collect()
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

/// The names between semicolons, each once. A comma may be a part of a name.
pub(super) fn labels(text: &str) -> Result<Vec<String>, String> {
    let mut labels = Vec::new();
    for part in text.split(';') {
        let label = label(part)?;
        if !label.is_empty() && !labels.contains(&label) {
            labels.push(label);
        }
    }
    Ok(labels)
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

/// The position of the item with this name in any case, which is added if there is none.
pub(super) fn find_or_add<T: Named + Default>(items: &mut Vec<T>, name: &str) -> u32 {
    let exact = items.iter().position(|item| item.name() == name);
    let known =
        exact.or_else(|| items.iter().position(|item| item.name().to_lowercase() == name.to_lowercase()));
    known.unwrap_or_else(|| {
        append(items, T::default(), name);
        items.len() - 1
    }) as u32
}

pub(super) fn set_member<T: PartialEq>(list: &mut Vec<T>, item: T, is_member: bool) {
    if !is_member {
        list.retain(|other| *other != item);
    } else if !list.contains(&item) {
        list.push(item);
    }
}

pub(super) fn count(text: &str) -> Result<u32, String> {
    count_up_to(text, limits::COUNT)
}

pub(super) fn count_up_to(text: &str, most: u32) -> Result<u32, String> {
    let count = text.trim().parse().ok().filter(|&count| count <= most);
    count.ok_or_else(|| format!("enter a whole number from 0 to {}", format::number(most.into())))
}
