//! The instances that an experiment can take: the examples, and the user's own from this visit.

use std::rc::Rc;

use kicktable_solver::Example;

use crate::state::{Document, Source};
use kicktable_timetable::internal::sort_by_key;

#[derive(Default)]
pub(super) struct Shelf {
    documents: Vec<Rc<Document>>,
    /// Until the user chooses, an experiment takes the instance that is open.
    chosen: Option<Vec<String>>,
}

/// The name in results. A file has the one that `kicktable experiment` gives it.
pub(super) fn name_of(document: &Document) -> String {
    match &document.source {
        Source::File(name) => name.rsplit_once('.').map_or(&**name, |(stem, _)| stem).to_owned(),
        Source::Example(example) => example.title().to_owned(),
        Source::Edited => format!("{} (edited)", document.title()),
    }
}

impl Shelf {
    /// It takes the place of one with the same name. There is only one edited instance, the latest.
    pub(super) fn put(&mut self, document: Rc<Document>) {
        let is_edited = |document: &Document| document.source == Source::Edited;
        let is_same =
            |old: &Document| name_of(old) == name_of(&document) || (is_edited(old) && is_edited(&document));
        match self.documents.iter_mut().find(|old| is_same(old)) {
            Some(old) => *old = document,
            None => self.documents.push(document),
        }
    }

    /// Making the examples waits until they are first shown.
    pub(super) fn add_examples(&mut self) {
        for example in Example::ALL {
            if self.documents.iter().all(|document| name_of(document) != example.title()) {
                self.documents
                    .push(Rc::new(Document::new(example.instance().into(), Source::Example(example))));
            }
        }
    }

    /// Each with whether it is chosen: the user's own by name, then the examples by size.
    pub(super) fn list(&self, open: &Document) -> Vec<(Rc<Document>, bool)> {
        let is_chosen =
            |name| self.chosen.as_ref().map_or(name == name_of(open), |names| names.contains(&name));
        let mut list: Vec<_> =
            self.documents.iter().map(|one| (one.clone(), is_chosen(name_of(one)))).collect();
        sort_by_key(&mut list, |(document, _)| match document.source {
            Source::Example(example) => (Some(example as usize), String::new()),
            _ => (None, name_of(document)),
        });
        list
    }

    pub(super) fn choose(&mut self, open: &Document, name: String, is_chosen: bool) {
        let names = self.chosen.get_or_insert_with(|| vec![name_of(open)]);
        names.retain(|other| *other != name);
        names.extend(is_chosen.then_some(name));
    }

    /// A file that is added for the experiment is chosen, and the open instance no longer by default.
    pub(super) fn add(&mut self, document: Document) {
        self.chosen.get_or_insert_default().push(name_of(&document));
        self.put(Rc::new(document));
    }
}
