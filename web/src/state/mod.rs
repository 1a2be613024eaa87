//! The state of the page, and the one reducer that changes it.

mod context;
mod diagnosis;
mod document;
mod edition;
mod history;
mod making;
mod notice;
mod project;
mod revising;
mod run;
mod screen;
mod sight;
#[cfg(test)]
mod tests;
mod work;

use std::rc::Rc;

use kicktable_bridge::Pace;
use kicktable_link::LessonLink;
use kicktable_model::Rules;
use kicktable_project::Calendar;
use kicktable_solver::{Budget, Plan};
use kicktable_term::{Brief, Revised, Schedule};
use yew::Reducible;

pub(crate) use context::{
    Dispatch, StateProvider, use_dispatch, use_document, use_run, use_screen, use_sight,
};
pub(crate) use diagnosis::{use_brief, use_diagnosis};
pub(crate) use document::{Document, Source};
pub(crate) use edition::{Change, Edition};
use history::{History, Scope};
pub(crate) use notice::Notice;
pub(crate) use revising::{are_pinned, toggled_pins};
pub(crate) use run::{Frame, Launch, Order, Phase, Report, Run, RunAction};
pub(crate) use screen::{Screen, Table, View};
pub(crate) use sight::{Focus, Panel, Sight};
pub(crate) use work::{Unplaced, carry_over, shares_courses};

use crate::ui::Tone;

pub(crate) enum Action {
    /// Replaces the whole document. Undo brings the old one back.
    Open(Box<Document>),

    /// Changes the data, and with it the timetable and the pins.
    Edit(Box<Revised>),
    /// Notes what has just been exported from the document of this opening.
    HandOut(u32, Rc<Edition>),
    /// A timetable from a file, which must fit the instance.
    SetTimetable(Schedule),
    /// A timetable or its pins changed by hand.
    Adjust {
        timetable: Option<Rc<Schedule>>,
        pins: Rc<Schedule>,
    },
    SetRules(Rules),
    /// The same as a step that can be undone, for weights that the user did not choose.
    ImposeRules(Rules),

    SetCalendar(Calendar),
    SetPlan(Plan),
    SetSeed(u64),
    SetBudget(Budget),
    SetWorkers(Option<usize>),
    Undo,
    Redo,
    Run(RunAction),
    Look(Sight),
    Show(View),
    /// Shows the Data view.
    ShowTable(Table),
    /// Shows a step of a lesson, and adds its rings to those that are there.
    Learn(LessonLink),
    Present(bool),
    Notify(Notice),
    Dismiss(Rc<Notice>),
}

#[derive(Clone)]
struct State {
    document: Rc<Document>,
    history: History,
    run: Rc<Run>,
    sight: Rc<Sight>,
    screen: Screen,
}

impl State {
    fn new(document: Document, view: View) -> Self {
        let (history, run, sight) = Default::default();
        let is_welcoming = document.source == Document::default().source && document.timetable.is_none();
        let mut screen = Screen { is_welcoming, ..Screen::default() };
        screen.show(view);
        Self { document: Rc::new(document), history, run, sight, screen }
    }

    fn apply(&mut self, action: Action) {
        let (data, opening) = (self.document.data.clone(), self.document.opening);
        match action {
            Action::Open(document) => *self.revise(Scope::Everything) = document.opened(),
            Action::Edit(revised) => {
                let mut document = Document::clone(&self.document);
                document.take_revision(*revised);
                let scope =
                    if document.rules == self.document.rules { Scope::Work } else { Scope::Everything };
                *self.revise(scope) = document;
            }
            Action::HandOut(from, edition) if from == opening => self.settings().handed_out = Some(edition),
            Action::HandOut(..) => {}
            Action::SetTimetable(timetable) => self.revise(Scope::Work).timetable = Some(Rc::new(timetable)),
            Action::Adjust { timetable, pins } => {
                let document = self.revise(Scope::Work);
                document.timetable = timetable;
                document.pins = pins;
            }
            Action::SetRules(weights) => self.set_rules(weights, false),
            Action::ImposeRules(weights) => self.set_rules(weights, weights != self.document.rules),
            Action::SetCalendar(calendar) => self.settings().calendar = Rc::new(calendar),
            Action::SetPlan(plan) => self.settings().plan = plan,
            Action::SetSeed(seed) => self.settings().seed = seed,
            Action::SetBudget(budget) => self.settings().budget = budget,
            Action::SetWorkers(workers) => self.settings().workers = workers,
            Action::Undo => self.travel(History::undo),
            Action::Redo => self.travel(History::redo),
            Action::Run(action) => self.apply_to_run(action),
            Action::Look(sight) => {
                if sight.best && self.run.rewind > 0 {
                    Rc::make_mut(&mut self.run).rewind = 0;
                }
                self.sight = Rc::new(sight);
            }
            Action::Show(view) => self.screen.show(view),
            Action::ShowTable(table) => (self.screen.view, self.screen.table) = (View::Data, table),
            Action::Learn(link) => self.screen.learn(link),
            Action::Present(presenting) => self.screen.presenting = presenting,
            Action::Notify(notice) => notice.join(&mut self.screen.notices),
            Action::Dismiss(notice) => self.screen.notices.retain(|other| !Rc::ptr_eq(other, &notice)),
        }
        if !data.is(&self.document.data) {
            let focus =
                self.sight.focus.carried(&data, &self.document.data, opening == self.document.opening);
            self.sight = Rc::new(Sight { focus, ..Sight::default() });
        }
        self.screen.can_undo = self.history.can_undo();
        self.screen.can_redo = self.history.can_redo();
    }

    /// The document, for a change that leaves no step to undo.
    fn settings(&mut self) -> &mut Document {
        Rc::make_mut(&mut self.document)
    }

    /// The document, for a change that can be undone and that the run in hand cannot outlive.
    fn revise(&mut self, scope: Scope) -> &mut Document {
        self.history.record(&self.document, scope);
        self.screen.is_welcoming = false;
        self.drop_run();
        self.settings()
    }

    fn set_rules(&mut self, weights: Rules, is_a_step: bool) {
        if let Err(reason) = (Brief { weights, ..self.document.brief() }).validate() {
            return Notice::new(Tone::Warning, format!("Not changed: {reason}."))
                .join(&mut self.screen.notices);
        }
        if is_a_step {
            self.history.record(&self.document, Scope::Everything);
        }
        self.drop_run();
        self.settings().rules = weights;
    }

    fn travel(&mut self, direction: fn(&mut History, &Rc<Document>) -> Option<Document>) {
        if let Some(document) = direction(&mut self.history, &self.document) {
            self.drop_run();
            self.document = Rc::new(document);
        }
    }

    fn drop_run(&mut self) {
        self.run = Rc::new(self.run.successor());
        self.sight = Rc::new(self.sight.cleared());
    }

    fn apply_to_run(&mut self, action: RunAction) {
        match action {
            RunAction::Launch(launch, order) => {
                self.revise(Scope::Work);
                Rc::make_mut(&mut self.run).launch(&self.document, launch, order);
                self.sight = Rc::new(Sight { panel: Panel::Search, best: false, ..self.sight.cleared() });
                self.screen.show(if matches!(launch, Launch::Fresh | Launch::Improve) {
                    View::Solve
                } else {
                    self.screen.home
                });
            }
            RunAction::Reset if self.document.timetable.is_none() => self.drop_run(),
            RunAction::Reset => self.revise(Scope::Work).timetable = None,
            RunAction::Order(order) => {
                if !matches!(order, Order::Stop | Order::Pace(Pace::Paused)) {
                    self.sight = Rc::new(self.sight.cleared());
                }
                Rc::make_mut(&mut self.run).give(order);
            }
            RunAction::SetSpeed(speed) => Rc::make_mut(&mut self.run).set_speed(speed),
            RunAction::Rewind(steps) => {
                Rc::make_mut(&mut self.run).rewind_to(steps);
                if self.run.rewind > 0 {
                    Rc::make_mut(&mut self.sight).best = false;
                }
            }
            RunAction::Reported { run, report, frames } if run == self.run.id => {
                if self.document.timetable.as_ref() != Some(&report.best_timetable) {
                    self.settings().timetable = Some(report.best_timetable.clone());
                }
                Rc::make_mut(&mut self.run).receive(report, frames);
                if let Some(next) = self.run.next_round(&self.document) {
                    self.run = Rc::new(next);
                }
            }
            RunAction::Entered { run, phase } if run == self.run.id => {
                Rc::make_mut(&mut self.run).phase = phase
            }
            RunAction::Reported { .. } | RunAction::Entered { .. } => {}
        }
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        state.apply(action);
        Rc::new(state)
    }
}
