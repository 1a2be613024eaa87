//! The timetable on show, with all that the grid and the inspector say about it.

use std::rc::Rc;
use std::sync::Arc;

use kicktable_bridge::{Event, Leap, Pace};
use kicktable_model::{Assessment, Breach, Person, Placement, Problem, Score, Term, Timetable, Transfer};
use kicktable_search::Verdict;
use kicktable_solver::Plan;
use yew::prelude::*;

use super::heat::Heat;
use super::in_view::InView;
use crate::advice::{use_assessment, use_move_options};
use crate::state::{
    Action, Adjustment, Dispatch, Focus, Frame, Order, Panel, RunAction, Selection, are_pinned, use_dispatch,
    use_document, use_run, use_selection,
};
use crate::ui::format::Costs;

/// Of each of the hard and the soft kind. A bad timetable can have millions.
pub(super) const MOST_VIOLATIONS: usize = 20_000;

/// The worst that a lecture is involved in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fault {
    #[default]
    None,
    Soft,
    Hard,
}

/// Moves to draw on the grid, link by link.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Trail {
    pub(super) links: Vec<Vec<Transfer>>,
    pub(super) rejected: bool,
}

/// An adjustment of a timetable that is worse than the best.
#[derive(Clone, PartialEq)]
pub(super) struct Doubt {
    pub(super) adjustment: Adjustment,
    pub(super) shown: Score,
    pub(super) best: Score,
}

#[derive(Clone, PartialEq)]
pub(super) struct Scene {
    pub(super) problem: Problem,
    pub(super) term: Arc<Term>,
    pub(super) pins: Timetable,
    /// Before there is a timetable, only the pins.
    pub(super) timetable: Timetable,
    pub(super) has_timetable: bool,
    /// Of a large term it comes a little after the timetable.
    pub(super) assessment: Option<Rc<Assessment>>,
    in_view: Rc<InView>,
    /// One for each lecture of the timetable.
    pub(super) faults: Rc<Vec<Fault>>,
    pub(super) heat: Rc<Option<Heat>>,
    /// The moment of the search that is on show, unless the best timetable is.
    frame: Option<Rc<Frame>>,
    /// After a repair, what it moved.
    pub(super) repaired: Rc<Option<Vec<Transfer>>>,
    pub(super) selection: Rc<Selection>,
    /// The document's timetable, which during a run is the best so far.
    best: Option<Timetable>,
    pub(super) doubt: UseStateHandle<Option<Doubt>>,
    is_moving: bool,
    dispatch: Dispatch,
}

#[hook]
pub(super) fn use_scene() -> Scene {
    let (document, run, selection) = (use_document(), use_run(), use_selection());
    let (problem, term, pins) =
        (use_document().problem().clone(), document.term().clone(), document.pins().clone());
    let frame = run.frame().filter(|_| run.rewind > 0 || (run.is_active() && !selection.best)).cloned();
    let shown = frame.as_ref().map(|frame| frame.timetable.clone()).or_else(|| document.timetable().cloned());
    // The search pauses a little after a lecture is singled out, and may have moved it by then.
    let is_held =
        run.is_active() && (selection.selected.is_some() || !selection.highlighted.placements().is_empty());
    let (view, last_drawn) = ((run.id, run.rewind, selection.best), use_mut_ref(|| None));
    let held = last_drawn.take().filter(|(earlier, _)| is_held && *earlier == view);
    let (frame, shown) = held.map_or((frame, shown), |(_, drawn)| drawn);
    last_drawn.replace(Some((view, (frame.clone(), shown.clone()))));
    let timetable = shown.clone().unwrap_or_else(|| pins.clone());
    let assessment = use_assessment(shown.clone(), MOST_VIOLATIONS);
    let faults = use_memo(
        (assessment.clone(), timetable.clone(), selection.focus),
        |(assessment, timetable, focus)| {
            faults(&term, assessment.as_ref().map_or(&[], |known| &known.breaches), timetable, *focus)
        },
    );
    let in_view = use_memo((term.clone(), selection.focus), |(term, focus)| InView::new(term, *focus));
    let selected = selection.selected.filter(|&lecture| timetable.contains(lecture) && in_view.has(lecture));
    let options = use_move_options(&timetable, selected);
    let heat = use_memo((selected, options, selection.alone), |(selected, options, alone)| {
        selected.map(|lecture| Heat::new(options.as_ref().map_or(&[], |known| known), lecture, *alone))
    });
    let repair = run.job.as_ref().filter(|job| job.plan == Plan::Repair && !run.is_active());
    let repaired = use_memo((run.id, repair.is_some()), |_| {
        Some(repair?.start.as_ref()?.transfers_to(document.timetable()?))
    });
    Scene {
        has_timetable: shown.is_some(),
        frame,
        best: document.timetable().cloned(),
        doubt: use_state(|| None),
        is_moving: run.is_moving(),
        dispatch: use_dispatch(),
        problem,
        term,
        pins,
        timetable,
        assessment,
        in_view,
        faults,
        heat,
        repaired,
        selection,
    }
}

fn faults(term: &Term, breaches: &[Breach], timetable: &Timetable, focus: Focus) -> Vec<Fault> {
    let mut faults = vec![Fault::None; timetable.placements().len()];
    for breach in breaches {
        // A curriculum's week does not answer for the days of others, unless it has groups.
        if matches!((focus, breach.person), (Focus::Curriculum(shown), Some(Person::Group(other))) if shown != other && term[shown].parts.is_empty())
        {
            continue;
        }
        let fault = if breach.score.violations > 0 { Fault::Hard } else { Fault::Soft };
        for place in
            breach.placements.iter().flat_map(|placement| timetable.placements().binary_search(placement))
        {
            faults[place] = faults[place].max(fault);
        }
    }
    faults
}

impl Scene {
    pub(super) fn costs(&self) -> Costs {
        Costs::of(&self.term)
    }

    pub(super) fn breaches(&self) -> &[Breach] {
        self.assessment.as_ref().map_or(&[], |known| &known.breaches)
    }

    pub(super) fn shows(&self, lecture: Placement) -> bool {
        self.in_view.has(lecture)
    }

    pub(super) fn heat(&self) -> Option<&Heat> {
        self.heat.as_ref().as_ref()
    }

    /// The score of the timetable on show, unless that is the best.
    pub(super) fn current_score(&self) -> Option<Score> {
        self.frame.as_ref().map(|frame| frame.score)
    }

    /// The lectures in view, each with its fault.
    pub(super) fn lectures(&self) -> impl Iterator<Item = (Placement, Fault)> {
        let all = self.timetable.placements().iter().copied().zip(self.faults.iter().copied());
        all.filter(|(lecture, _)| self.shows(*lecture))
    }

    pub(super) fn trail(&self) -> Trail {
        match (self.frame.as_ref().and_then(|frame| Some(&frame.step.as_ref()?.event)), &*self.repaired) {
            (Some(Event::Decision(decision)), _) => Trail {
                links: decision.chain.iter().map(|link| link.change.clone()).collect(),
                rejected: decision.verdict == Verdict::Rejected,
            },
            // Nearly every lecture would get an arrow.
            (Some(Event::Leap { cause: Leap::Restart | Leap::Meeting, .. }), _) => Trail::default(),
            (Some(Event::Leap { transfers, .. }), _) => {
                Trail { links: vec![transfers.clone()], rejected: false }
            }
            (None, Some(moved)) => {
                Trail { links: moved.iter().map(|&one| vec![one]).collect(), rejected: false }
            }
            (None, None) => Trail::default(),
        }
    }

    /// A callback that changes what the user is looking at.
    pub(super) fn look<T>(&self, change: impl Fn(&mut Selection, T) + 'static) -> Callback<T> {
        let selection = self.selection.clone();
        self.dispatch.callback(move |input| {
            let mut selection = Selection::clone(&selection);
            change(&mut selection, input);
            Action::Look(selection)
        })
    }

    /// A search that went on would take away the lectures that the user has singled out.
    fn hold_still(&self) {
        if self.is_moving {
            self.dispatch.send(Action::Run(RunAction::Order(Order::Pace(Pace::Paused))));
        }
    }

    /// Shows the moves of a lecture.
    pub(super) fn select(&self, lecture: Option<Placement>) {
        if lecture.is_some() {
            self.hold_still();
        }
        let cleared = self.selection.cleared();
        let panel = if lecture.is_some() { Panel::Lecture } else { cleared.panel };
        self.dispatch.send(Action::Look(Selection { selected: lecture, panel, ..cleared }));
    }

    /// A callback that singles out lectures, in `focus` if it is given, or else in a view that has them all.
    pub(super) fn point_at<T>(&self, lectures: Vec<Placement>, focus: Option<Focus>) -> Callback<T> {
        let scene = self.clone();
        self.look(move |selection, _| {
            scene.hold_still();
            let has_them = lectures.iter().all(|&lecture| scene.shows(lecture));
            selection.focus = focus.unwrap_or(if has_them { selection.focus } else { Focus::Overview });
            selection.selected = None;
            selection.highlighted = lectures.iter().copied().collect();
        })
    }

    pub(super) fn make(&self, transfers: &[Transfer]) {
        self.adjust(Adjustment::moving(&self.timetable, transfers, transfers.len(), &self.selection));
    }

    /// The timetable on show takes the place of the document's, so it asks first if that is better.
    fn adjust(&self, adjustment: Adjustment) {
        let other = self.best.as_ref().filter(|best| **best != self.timetable);
        match other.map(|best| [&self.timetable, best].map(|one| self.problem.totals(one).score)) {
            Some([shown, best]) if best < shown => {
                self.hold_still();
                self.doubt.set(Some(Doubt { adjustment, shown, best }));
            }
            _ => self.dispatch.send(Action::Adjust(adjustment)),
        }
    }

    pub(super) fn are_pinned(&self, lectures: &[Placement]) -> bool {
        are_pinned(&self.pins, lectures)
    }

    pub(super) fn toggle_pins(&self, lectures: &[Placement]) {
        let timetable = self.has_timetable.then_some(&self.timetable);
        self.adjust(Adjustment::pinning(
            &self.problem,
            timetable,
            lectures,
            Selection::clone(&self.selection),
        ));
    }
}
