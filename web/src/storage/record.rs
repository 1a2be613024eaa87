//! What the browser keeps under one id: a line for the list of saved work, and parts.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::database::{Change, Failure};
use super::entry::{self, Entry};
use super::{Label, Summary, tab};
use crate::state::Notice;
use crate::ui::Tone;

/// A piece of a record that never changes: it is written again only when another takes its name.
pub(crate) trait Part {
    fn text(&self) -> String;
}

pub(super) type Parts = BTreeMap<String, Rc<dyn Part>>;

/// A study at one moment.
pub(crate) struct Snapshot {
    pub(crate) summary: Summary,
    pub(crate) parts: Parts,
}

#[derive(Clone)]
pub(crate) enum Head {
    Work(Entry),
    Study(Label),
}

pub(crate) struct Record {
    pub(super) head: Head,
    pub(super) parts: Parts,
}

impl From<Label> for Head {
    fn from(label: Label) -> Self {
        Self::Study(label)
    }
}

impl From<Snapshot> for Record {
    fn from(Snapshot { summary, parts }: Snapshot) -> Self {
        Self { head: Label::new(summary).into(), parts }
    }
}

impl Head {
    /// A tab shows one record of each kind.
    pub(super) fn kind(&self) -> &str {
        match self {
            Self::Work(_) => tab::DOCUMENT,
            Self::Study(label) => &label.summary.kind,
        }
    }

    pub(super) fn id(&self) -> &str {
        let (Self::Work(Entry { id, .. }) | Self::Study(Label { id, .. })) = self;
        id
    }

    pub(super) fn changed(&self) -> u64 {
        let (Self::Work(Entry { changed, .. }) | Self::Study(Label { changed, .. })) = self;
        *changed
    }

    pub(super) fn stamp(&mut self, own_id: &str, time: u64) {
        let (Self::Work(Entry { id, changed, .. }) | Self::Study(Label { id, changed, .. })) = self;
        (*id, *changed) = (own_id.to_owned(), time);
    }

    /// Whether the user would miss it.
    pub(super) fn is_own_work(&self) -> bool {
        match self {
            Self::Work(entry) => !entry.is_trial(),
            Self::Study(label) => label.summary.finished_runs > 0,
        }
    }

    pub(super) fn key(&self) -> String {
        match self {
            Self::Work(entry) => format!("{}{}", entry::ENTRIES, entry.id),
            Self::Study(label) => label.key(),
        }
    }

    pub(super) fn text(&self) -> String {
        match self {
            Self::Work(entry) => entry.text(),
            Self::Study(label) => label.text(),
        }
    }

    fn key_of(&self, part: &str) -> String {
        match self {
            Self::Work(entry) => entry.key_of(part),
            Self::Study(label) => label.part_prefix() + part,
        }
    }

    /// What removes the whole record.
    pub(super) fn removal(&self) -> Vec<Change> {
        match self {
            Self::Work(_) => {
                [self.key(), self.key_of(entry::DATA), self.key_of(entry::WORK)].map(Change::Delete).into()
            }
            Self::Study(label) => vec![Change::Delete(self.key()), Change::DeleteUnder(label.part_prefix())],
        }
    }
}

impl Record {
    /// What makes this of the record, if that is known to be as `stored`, or else whatever it holds.
    pub(super) fn changes_from(&self, stored: Option<&Self>) -> Vec<Change> {
        let Self { head, parts } = self;
        let mut changes = stored.map_or_else(
            || head.removal(),
            |stored| {
                let gone = stored.parts.keys().filter(|name| !parts.contains_key(*name));
                gone.map(|name| Change::Delete(head.key_of(name))).collect()
            },
        );
        for (name, part) in parts {
            if !stored.and_then(|stored| stored.parts.get(name)).is_some_and(|old| Rc::ptr_eq(old, part)) {
                changes.push(Change::Put(head.key_of(name), part.text()));
            }
        }
        changes.push(Change::Put(head.key(), head.text()));
        changes
    }
}

/// What to say when the outcome of saving a record of this kind differs from the one before.
pub(super) fn news(kind: &str, failure: Option<Failure>) -> Notice {
    let (what, way_out) = match kind {
        tab::DOCUMENT => ("Your work".to_owned(), "export the project"),
        study => (format!("The {study}"), "save its CSV"),
    };
    match failure {
        None => Notice::new(Tone::Success, format!("{what} is saved again.")),
        Some(failure) => {
            Notice::new(Tone::Error, format!("{what} is not being saved: {}", failure.advice(way_out)))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    impl Part for &str {
        fn text(&self) -> String {
            self.to_string()
        }
    }

    #[test]
    fn only_the_parts_that_have_changed_are_written_unless_the_record_is_in_doubt() {
        let [kept, old, new]: [Rc<dyn Part>; 3] = [Rc::new("kept"), Rc::new("old"), Rc::new("new")];
        let record = |parts: &[(&str, &Rc<dyn Part>)]| {
            let summary = Summary { kind: "race".into(), title: String::new(), finished_runs: 0, runs: None };
            let parts = parts.iter().map(|&(name, part)| (name.to_owned(), part.clone())).collect();
            let mut record = Record::from(Snapshot { summary, parts });
            record.head.stamp("7", 1);
            record
        };
        let before = record(&[("a", &kept), ("b", &old), ("c", &old)]);
        let after = record(&[("a", &kept), ("b", &new)]);
        let put = |name, text: &str| Change::Put(format!("study-part/7/{name}"), text.into());
        let head = || Change::Put("study/7".into(), after.head.text());
        assert_eq!(
            after.changes_from(Some(&before)),
            [Change::Delete("study-part/7/c".into()), put("b", "new"), head()]
        );
        let (no_head, no_parts) =
            (Change::Delete("study/7".into()), Change::DeleteUnder("study-part/7/".into()));
        assert_eq!(after.changes_from(None), [no_head, no_parts, put("a", "kept"), put("b", "new"), head()]);
    }
}
