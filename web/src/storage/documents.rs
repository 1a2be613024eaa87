//! Hands the document on show to its saver. Each opening has its own, which Undo may come back to.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use super::entry::{self, DATA, Entry, WORK};
use super::record::{Head, Part, Record};
use super::{Saver, Store};
use crate::state::Document;

struct Data(Rc<Document>);
struct Work(Rc<Document>);

impl Part for Data {
    fn text(&self) -> String {
        entry::data(&self.0)
    }
}

impl Part for Work {
    fn text(&self) -> String {
        entry::work(&self.0)
    }
}

pub(super) struct Documents {
    store: Rc<Store>,
    shown: RefCell<Rc<Document>>,
    /// It stays for as long as the term does, and so is not written again.
    data: RefCell<Rc<Data>>,
    savers: RefCell<BTreeMap<u32, Rc<Saver>>>,
    next_origin: RefCell<Option<Entry>>,
}

/// There is one for each visit.
impl PartialEq for Documents {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Documents {
    /// `origin` is the saved work that the first document comes from.
    pub(super) fn new(store: Rc<Store>, first: Rc<Document>, origin: Option<Entry>) -> Self {
        let (data, shown) = (Rc::new(Data(first.clone())).into(), first.into());
        let documents = Self { store, shown, data, savers: RefCell::default(), next_origin: origin.into() };
        documents.saver();
        documents
    }

    /// Notes that the document that is about to be opened comes from `entry`.
    pub(super) fn continue_next_from(&self, entry: Entry) {
        self.next_origin.replace(Some(entry));
    }

    pub(super) fn follow(&self, document: Rc<Document>) {
        let before = self.shown.borrow().clone();
        if Rc::ptr_eq(&document, &before) {
            return;
        }
        if document.opening != before.opening {
            let saver = self.saver();
            saver.flush();
            saver.set_aside();
        }
        if document.term() != before.term() {
            self.data.replace(Rc::new(Data(document.clone())));
        }
        self.shown.replace(document);
        self.saver().save(self.record());
    }

    fn saver(&self) -> Rc<Saver> {
        let fresh = || match self.next_origin.take() {
            Some(entry) => Saver::continuing(self.store.clone(), Head::Work(entry), self.record()),
            None => Saver::new(self.store.clone()),
        };
        self.savers.borrow_mut().entry(self.shown.borrow().opening).or_insert_with(fresh).clone()
    }

    fn record(&self) -> Record {
        let document = self.shown.borrow().clone();
        let head = Head::Work(Entry::new(&document));
        let parts: [(_, Rc<dyn Part>); 2] =
            [(DATA, self.data.borrow().clone()), (WORK, Rc::new(Work(document)))];
        Record { head, parts: parts.map(|(name, part)| (name.to_owned(), part)).into() }
    }
}
