//! Undo and redo. A step is a whole document, so nothing that a document gains later can be left out.

use std::rc::Rc;

use super::Document;

const MOST_STEPS: usize = 100;
/// Each edit of the data keeps a copy of it, so a large term gets fewer steps.
const MOST_ROWS: usize = 500_000;

type Steps = Vec<Rc<Document>>;

#[derive(Clone, Default)]
pub(super) struct History {
    past: Steps,
    future: Steps,
}

impl History {
    pub(super) fn record(&mut self, document: &Rc<Document>) {
        self.future.clear();
        self.past.push(document.clone());
        let rows = document.term().lectures.len() + document.term().curricula.len();
        let kept = (MOST_ROWS / rows.max(1)).clamp(5, MOST_STEPS);
        self.past.drain(..self.past.len().saturating_sub(kept));
    }

    pub(super) fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub(super) fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub(super) fn undo(&mut self, now: &Rc<Document>) -> Option<Document> {
        travel(&mut self.past, &mut self.future, now)
    }

    pub(super) fn redo(&mut self, now: &Rc<Document>) -> Option<Document> {
        travel(&mut self.future, &mut self.past, now)
    }
}

fn travel(from: &mut Steps, to: &mut Steps, now: &Rc<Document>) -> Option<Document> {
    let mut then = Rc::unwrap_or_clone(from.pop()?);
    to.push(now.clone());
    if then.opening == now.opening {
        // What was handed out since cannot be taken back.
        then.handed_out.clone_from(&now.handed_out);
    }
    Some(then)
}
