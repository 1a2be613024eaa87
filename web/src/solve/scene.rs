//! The timetable on show, with all that the grid and the inspector say about it.

use std::rc::Rc;
use std::sync::Arc;

use kicktable_bridge::Pace;
use kicktable_model::{
    Instance, Lecture, Relocation, Rules, Score, Timetable, Violation, moved_lectures, violations,
};
use kicktable_search::Verdict;
use kicktable_solver::Plan;
use kicktable_timetable::move_options;
use yew::prelude::*;

use super::heat::Heat;
use crate::state::{
    Action, Dispatch, Focus, Frame, Order, Panel, RunAction, Sight, use_dispatch, use_document, use_run,
    use_sight,
};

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
    pub(super) links: Vec<Vec<Relocation>>,
    pub(super) rejected: bool,
}

#[derive(Clone, PartialEq)]
pub(super) struct Scene {
    pub(super) instance: Arc<Instance>,
    pub(super) rules: Rules,
    pub(super) pins: Rc<Timetable>,
    /// Before there is a timetable, only the pins.
    pub(super) timetable: Rc<Timetable>,
    pub(super) has_timetable: bool,
    pub(super) violations: Rc<Vec<Violation>>,
    /// One for each lecture of the timetable.
    pub(super) faults: Rc<Vec<Fault>>,
    pub(super) heat: Rc<Option<Heat>>,
    /// The moment of the search that is on show, unless the best timetable is.
    frame: Option<Rc<Frame>>,
    /// After a repair, what it moved.
    pub(super) repaired: Rc<Option<Vec<Relocation>>>,
    pub(super) sight: Rc<Sight>,
    is_moving: bool,
    dispatch: Dispatch,
}

#[hook]
pub(super) fn use_scene() -> Scene {
    let (document, run, sight) = (use_document(), use_run(), use_sight());
    let (instance, rules, pins) = (document.instance.clone(), document.rules, document.pins.clone());
    let frame = run.frame().filter(|_| run.rewind > 0 || (run.is_active() && !sight.best));
    let shown = frame.map(|frame| frame.timetable.clone()).or_else(|| document.timetable.clone());
    let timetable = shown.clone().unwrap_or_else(|| pins.clone());
    let violations = use_memo((instance.clone(), rules, shown.clone()), |(instance, rules, shown)| {
        shown.as_ref().map_or_else(Vec::new, |shown| violations(instance, rules, shown, MOST_VIOLATIONS))
    });
    let faults = use_memo((violations.clone(), timetable.clone(), rules, sight.focus), |inputs| {
        let (violations, timetable, rules, focus) = inputs;
        faults(violations, timetable, rules, *focus)
    });
    let selected = sight
        .selected
        .filter(|&lecture| timetable.contains(lecture) && sight.focus.shows(&instance, lecture));
    let inputs = (selected, sight.alone, instance.clone(), rules, timetable.clone(), pins.clone());
    let heat = use_memo(inputs, |(selected, alone, instance, rules, timetable, pins)| {
        selected.map(|lecture| {
            Heat::new(lecture, move_options(instance, rules, timetable, pins, lecture), *alone)
        })
    });
    let repair = run.job.as_ref().filter(|job| job.plan == Plan::Repair && !run.is_active());
    let repaired = use_memo((run.id, repair.is_some()), |_| {
        Some(moved_lectures(repair?.start.as_ref()?, document.timetable.as_ref()?))
    });
    Scene {
        has_timetable: shown.is_some(),
        frame: frame.cloned(),
        is_moving: run.is_moving(),
        dispatch: use_dispatch(),
        instance,
        rules,
        pins,
        timetable,
        violations,
        faults,
        heat,
        repaired,
        sight,
    }
}

fn faults(violations: &[Violation], timetable: &Timetable, rules: &Rules, focus: Focus) -> Vec<Fault> {
    let mut faults = vec![Fault::None; timetable.lectures().len()];
    for violation in violations {
        // A curriculum's week does not answer for the days of the others.
        if matches!((focus, violation.curriculum), (Focus::Curriculum(shown), Some(other)) if shown != other)
        {
            continue;
        }
        let fault = if rules.is_hard(violation.constraint) { Fault::Hard } else { Fault::Soft };
        for place in violation.lectures.iter().flat_map(|lecture| timetable.lectures().binary_search(lecture))
        {
            faults[place] = faults[place].max(fault);
        }
    }
    faults
}

impl Scene {
    pub(super) fn heat(&self) -> Option<&Heat> {
        self.heat.as_ref().as_ref()
    }

    /// The score of the timetable on show, unless that is the best.
    pub(super) fn current_score(&self) -> Option<Score> {
        self.frame.as_ref().map(|frame| frame.score)
    }

    /// The lectures in view, each with its fault.
    pub(super) fn lectures(&self) -> impl Iterator<Item = (Lecture, Fault)> {
        let all = self.timetable.lectures().iter().copied().zip(self.faults.iter().copied());
        all.filter(|(lecture, _)| self.sight.focus.shows(&self.instance, *lecture))
    }

    pub(super) fn trail(&self) -> Trail {
        match (self.frame.as_ref().and_then(|frame| frame.step.as_ref()), &*self.repaired) {
            (Some(step), _) => Trail {
                links: step.decision.chain.iter().map(|link| link.change.clone()).collect(),
                rejected: step.decision.verdict == Verdict::Rejected,
            },
            (None, Some(moved)) => {
                Trail { links: moved.iter().map(|&one| vec![one]).collect(), rejected: false }
            }
            (None, None) => Trail::default(),
        }
    }

    /// A callback that changes what the user is looking at.
    pub(super) fn look<T>(&self, change: impl Fn(&mut Sight, T) + 'static) -> Callback<T> {
        let sight = self.sight.clone();
        self.dispatch.callback(move |input| {
            let mut sight = Sight::clone(&sight);
            change(&mut sight, input);
            Action::Look(sight)
        })
    }

    /// A search that went on would take away the lectures that the user has singled out.
    fn hold_still(&self) {
        if self.is_moving {
            self.dispatch.send(Action::Run(RunAction::Order(Order::Pace(Pace::Paused))));
        }
    }

    /// Shows the moves of a lecture.
    pub(super) fn select(&self, lecture: Option<Lecture>) {
        if lecture.is_some() {
            self.hold_still();
        }
        let cleared = self.sight.cleared();
        let panel = if lecture.is_some() { Panel::Lecture } else { cleared.panel };
        self.dispatch.send(Action::Look(Sight { selected: lecture, panel, ..cleared }));
    }

    /// A callback that singles out lectures, in `focus` if it is given, or else in a view that has them all.
    pub(super) fn point_at<T>(&self, lectures: Vec<Lecture>, focus: Option<Focus>) -> Callback<T> {
        let scene = self.clone();
        self.look(move |sight, _| {
            scene.hold_still();
            let has_them = lectures.iter().all(|&lecture| sight.focus.shows(&scene.instance, lecture));
            sight.focus = focus.unwrap_or(if has_them { sight.focus } else { Focus::Overview });
            sight.selected = None;
            sight.highlighted = lectures.clone().into();
        })
    }

    pub(super) fn make(&self, relocations: &[Relocation]) {
        let timetable = Rc::new(self.timetable.relocated(relocations));
        self.dispatch.send(Action::Adjust { timetable: Some(timetable), pins: self.pins.clone() });
        let highlighted = relocations.iter().map(|relocation| relocation.to).collect();
        self.dispatch.send(Action::Look(Sight { highlighted, ..self.sight.cleared() }));
    }

    pub(super) fn are_pinned(&self, lectures: &[Lecture]) -> bool {
        !lectures.is_empty() && lectures.iter().all(|&lecture| self.pins.contains(lecture))
    }

    /// Pins the lectures, or frees them if they all are pinned.
    pub(super) fn toggle_pins(&self, lectures: &[Lecture]) {
        let (chosen, pinned) = (Timetable::from(lectures.to_vec()), self.pins.lectures().iter().copied());
        let pins = if self.are_pinned(lectures) {
            pinned.filter(|&pin| !chosen.contains(pin)).collect()
        } else {
            lectures.iter().copied().chain(pinned).collect()
        };
        let timetable = self.has_timetable.then(|| self.timetable.clone());
        self.dispatch.send(Action::Adjust { timetable, pins: Rc::new(pins) });
        self.dispatch.send(Action::Look(Sight::clone(&self.sight)));
    }
}
