//! Undo and redo.

use std::rc::Rc;

use super::Document;

const MOST_STEPS: usize = 100;
/// Each edit of the data keeps a copy of the instance, so a large one gets fewer steps.
const MOST_ROWS: usize = 500_000;

/// How much of a document a step brings back.
#[derive(Clone, Copy)]
pub(super) enum Scope {
    /// The data, the timetable and the pins. Settings that were changed since stay as they are.
    Work,
    Everything,
}

type Steps = Vec<(Rc<Document>, Scope)>;

#[derive(Clone, Default)]
pub(super) struct History {
    past: Steps,
    future: Steps,
}

impl History {
    pub(super) fn record(&mut self, document: &Rc<Document>, scope: Scope) {
        let rows = document.data.lecture_count() + document.data.curricula.len();
        let kept = (MOST_ROWS / rows.max(1)).clamp(5, MOST_STEPS);
        self.future.clear();
        self.past.push((document.clone(), scope));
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
    let (then, scope) = from.pop()?;
    to.push((now.clone(), scope));
    let then = Rc::unwrap_or_clone(then);
    Some(match scope {
        // What was handed out since cannot be taken back.
        Scope::Everything if then.opening == now.opening => {
            Document { handed_out: now.handed_out.clone(), ..then }
        }
        Scope::Everything => then,
        Scope::Work => {
            let Document { data, source, pins, timetable, .. } = then;
            Document { data, source, pins, timetable, ..Document::clone(now) }
        }
    })
}
