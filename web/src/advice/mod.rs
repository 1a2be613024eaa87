//! All that the views are told of a timetable. It comes from a worker, so that the page's thread stays free.

mod adviser;
mod asking;

use std::rc::Rc;

pub(crate) use asking::use_answer;
use asking::use_heard;
use kicktable_advice::Review;
use kicktable_bridge::{Answer, Query};
use kicktable_model::{Assessment, Diagnosis, MoveOption, Placement, Problem, Score, Timetable};
use yew::prelude::*;

use crate::state::{Document, Run, use_document, use_run};

/// What is known of the document's timetable. Nothing is while a run keeps changing it.
#[derive(Clone, Default)]
pub(crate) struct Reviewed {
    answer: Option<Rc<Answer>>,
    is_current: bool,
}

impl PartialEq for Reviewed {
    fn eq(&self, other: &Self) -> bool {
        let address = |reviewed: &Self| reviewed.answer.as_ref().map(Rc::as_ptr);
        address(self) == address(other) && self.is_current == other.is_current
    }
}

impl Reviewed {
    /// The only one that a verdict may rest on.
    pub(crate) fn current(&self) -> Option<&Review> {
        self.recent().filter(|_| self.is_current)
    }

    /// Of the same data, but perhaps of the timetable before the last move. It keeps lists from flickering.
    pub(crate) fn recent(&self) -> Option<&Review> {
        match self.answer.as_deref()? {
            Answer::Review(review) => Some(review),
            _ => None,
        }
    }
}

#[hook]
pub(crate) fn use_review() -> Reviewed {
    let (document, is_running) = (use_document(), use_run().is_active());
    let subject = (!is_running).then(|| (document.problem().clone(), document.timetable().cloned()));
    let heard = use_heard(
        subject,
        |(problem, timetable)| Query::Review(problem.clone(), timetable.clone()),
        |_, _| false,
    );
    let recent = heard.filter(|heard| !is_running && heard.subject.0.term == *document.term());
    recent.map_or_else(Reviewed::default, |heard| Reviewed {
        answer: Some(heard.answer),
        is_current: heard.is_current,
    })
}

/// What counting shows of the document's term, once it has come. A run does not change that.
#[hook]
pub(crate) fn use_diagnosis() -> Rc<Option<Diagnosis>> {
    let document = use_document();
    let answer = use_answer(Some(document.problem().clone()), |problem| Query::Review(problem.clone(), None));
    use_memo(answer.as_ref().map(Rc::as_ptr), |_| match answer.as_deref()? {
        Answer::Review(review) => Some(review.diagnosis.clone()),
        _ => None,
    })
}

/// Of a timetable for the document's term, with at most `most` breaches of each kind in words. Nothing means
/// that it is not known yet. Only during a run may it be of an earlier timetable, and then of that run.
#[hook]
pub(crate) fn use_assessment(timetable: Option<Timetable>, most: usize) -> Option<Rc<Assessment>> {
    type Subject = (Problem, Option<u32>, Timetable, usize);
    fn are_of_one_run((problem, run, ..): &Subject, other: &Subject) -> bool {
        run.is_some() && (problem, run) == (&other.0, &other.1)
    }
    let (document, run) = (use_document(), use_run());
    let run = run.is_active().then_some(run.id);
    let subject = timetable.map(|timetable| (document.problem().clone(), run, timetable, most));
    let query = |(problem, _, timetable, most): &Subject| {
        Query::Assessment(problem.clone(), timetable.clone(), *most)
    };
    let heard = use_heard(subject.clone(), query, are_of_one_run)?;
    match &*heard.answer {
        Answer::Assessment(assessment) if heard.is_current || are_of_one_run(&heard.subject, &subject?) => {
            Some(assessment.clone())
        }
        _ => None,
    }
}

/// The search's own word on the document's timetable, which stands in until a large term is assessed.
pub(crate) fn reported_score(document: &Document, run: &Run) -> Option<Score> {
    let (job, report) = (run.job.as_ref()?, run.report.as_ref()?);
    (job.problem == *document.problem() && Some(&report.best_timetable) == document.timetable())
        .then_some(report.best)
}

/// Every place that the lecture could go to, once that is known.
#[hook]
pub(crate) fn use_move_options(
    timetable: &Timetable,
    lecture: Option<Placement>,
) -> Option<Rc<Vec<MoveOption>>> {
    let document = use_document();
    let subject = lecture.map(|lecture| (document.problem().clone(), timetable.clone(), lecture));
    let answer = use_answer(subject, |(problem, timetable, lecture)| {
        Query::Options(problem.clone(), timetable.clone(), *lecture)
    });
    match answer.as_deref()? {
        Answer::Options(options) => Some(options.clone()),
        _ => None,
    }
}
