//! The names and numbers that are typed into the tables, and the checks on them.

use kicktable_model::limits;
use kicktable_project::limits::NAME_CHARS;
use kicktable_project::text::{clean_name, unused_name};

use super::editor::Outcome;
use crate::ui::format;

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
