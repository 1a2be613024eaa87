//! The state of the page, and the one reducer that changes it.

mod adjustment;
mod context;
mod document;
mod edition;
mod history;
#[cfg(test)]
pub(crate) mod laws;
mod notice;
mod revising;
mod run;
mod screen;
mod selection;
#[cfg(test)]
mod tests;
mod trail;

use std::rc::Rc;
use std::sync::Arc;

use kicktable_bridge::Pace;
use kicktable_link::LessonLink;
use kicktable_model::{Edit, Term, Timetable, Weights};
use kicktable_project::Calendar;
use kicktable_solver::{Budget, Plan};
use yew::Reducible;

pub(crate) use adjustment::{Adjustment, are_pinned};
pub(crate) use context::{
    Dispatch, StateProvider, use_dispatch, use_document, use_run, use_screen, use_selection,
};
pub(crate) use document::{Document, Source};
pub(crate) use edition::{Change, Edition};
use history::History;
pub(crate) use notice::Notice;
pub(crate) use run::{Frame, Launch, Order, Phase, Report, Run, RunAction};
pub(crate) use screen::{Screen, Table, View};
pub(crate) use selection::{Focus, Panel, RuleDraft, Selection};
pub(crate) use trail::is_retraced;

pub(crate) enum Action {
    /// Replaces the whole document. Undo brings the old one back.
    Open(Box<Document>),

    /// Changes the data, and with it the timetable and the pins.
    ///
    /// The edit names items by their positions in the data that comes with it, and lapses if that is no longer on show.
    Edit(Arc<Term>, Box<Edit>),
    /// Notes what has just been exported from the document of this opening.
    HandOut(u32, Rc<Edition>),
    /// A timetable from a file, which must fit the instance.
    SetTimetable(Timetable),
    Adjust(Adjustment),
    SetWeights(Weights),

    SetCalendar(Calendar),
    SetPlan(Plan),
    SetSeed(u64),
    SetBudget(Budget),
    SetWorkers(Option<u32>),
    Undo,
    Redo,
    Run(RunAction),
    Look(Selection),
    Draft(Option<RuleDraft>),
    Show(View),
    /// Shows the Data view.
    ShowTable(Table),
    /// Shows a step of a lesson. The contest takes in its rules and rings.
    Learn(LessonLink),
    Present(bool),
    Notify(Notice),
    Dismiss(Rc<Notice>),
}

#[derive(Clone)]
struct State {
    document: Rc<Document>,
    history: History,
    /// Whether the last step in the history is that of the run in hand, so that its reports need no other.
    is_run_recorded: bool,
    run: Rc<Run>,
    selection: Rc<Selection>,
    screen: Screen,
}

impl State {
    fn new(document: Document, view: View) -> Self {
        let (history, run, selection) = Default::default();
        let is_welcoming = document.source == Document::default().source && document.timetable().is_none();
        let mut screen = Screen { is_welcoming, ..Screen::default() };
        screen.show(view);
        Self { document: Rc::new(document), history, is_run_recorded: false, run, selection, screen }
    }

    fn apply(&mut self, action: Action) {
        let before = self.document.clone();
        if matches!(action, Action::Run(RunAction::Launch(..))) {
            self.screen.notices.retain(|notice| !notice.lapses);
        }
        match action {
            Action::Open(document) => *self.revise() = document.opened(),
            Action::Edit(data, edit) if data == *before.term() => self.edit(*edit),
            Action::HandOut(from, edition) if from == before.opening => {
                Rc::make_mut(&mut self.document).handed_out = Some(edition)
            }
            Action::Edit(..) | Action::HandOut(..) => {}
            Action::SetTimetable(timetable) => self.revise().project.timetable = Some(timetable),
            Action::Adjust(Adjustment { timetable, pins, selection }) => {
                let project = &mut self.revise().project;
                project.timetable = timetable;
                project.problem.pins = pins.unwrap_or_else(|| project.problem.pins.clone());
                self.look(selection);
            }
            Action::SetWeights(weights) => self.edit(Edit::Weights(weights)),
            Action::SetCalendar(calendar) => self.set(|document| document.project.calendar = calendar),
            Action::SetPlan(plan) => self.set(|document| document.set_plan(plan)),
            Action::SetSeed(seed) => self.set(|document| document.project.seed = Some(seed)),
            Action::SetBudget(budget) => self.set(|document| document.project.budget = Some(budget)),
            Action::SetWorkers(workers) => self.set(|document| document.project.workers = workers),
            Action::Undo => self.travel(History::undo),
            Action::Redo => self.travel(History::redo),
            Action::Run(action) => self.apply_to_run(action),
            Action::Look(selection) => self.look(selection),
            Action::Draft(draft) => Rc::make_mut(&mut self.selection).draft = draft.map(Rc::new),
            Action::Show(view) => self.screen.show(view),
            Action::ShowTable(table) => (self.screen.view, self.screen.table) = (View::Data, table),
            Action::Learn(link) => self.screen.learn(link),
            Action::Present(presenting) => self.screen.presenting = presenting,
            Action::Notify(notice) => notice.join(&mut self.screen.notices),
            Action::Dismiss(notice) => self.screen.notices.retain(|other| !Rc::ptr_eq(other, &notice)),
        }
        if !Arc::ptr_eq(before.term(), self.document.term()) {
            self.carry_selection(&before);
        }
        self.screen.can_undo = self.history.can_undo();
        self.screen.can_redo = self.history.can_redo();
    }

    fn look(&mut self, selection: Selection) {
        if selection.best && self.run.rewind > 0 {
            Rc::make_mut(&mut self.run).rewind = 0;
        }
        self.selection = Rc::new(Selection { draft: self.selection.draft.clone(), ..selection });
    }

    fn carry_selection(&mut self, before: &Document) {
        let is_edit = before.opening == self.document.opening;
        let focus = self.selection.focus.carried(before.term(), self.document.term(), is_edit);
        let draft = self.selection.draft.as_ref().filter(|_| is_edit);
        let draft = draft.and_then(|draft| draft.carried(before.term(), self.document.term())).map(Rc::new);
        self.selection = Rc::new(Selection { focus, draft, ..Selection::default() });
    }

    /// The document, for a change that Undo takes back. Only a hand-out changes it in any other way.
    fn step(&mut self) -> &mut Document {
        self.history.record(&self.document);
        self.is_run_recorded = false;
        Rc::make_mut(&mut self.document)
    }

    /// Changes a setting, which the run in hand does not heed.
    fn set(&mut self, change: impl FnOnce(&mut Document)) {
        let mut document = Document::clone(&self.document);
        change(&mut document);
        if document != *self.document {
            *self.step() = document;
        }
    }

    /// The document, for a change that the run in hand cannot outlive.
    fn revise(&mut self) -> &mut Document {
        self.screen.is_welcoming = false;
        self.drop_run();
        self.step()
    }

    fn edit(&mut self, edit: Edit) {
        let saves_draft = matches!(&edit, Edit::AddRule(rule) | Edit::Rule(_, rule) if self.selection.draft.iter().any(|draft| draft.rule == *rule));
        let is_welcoming = self.screen.is_welcoming && matches!(edit, Edit::Weights(_));
        match self.document.project.revised(edit.clone()) {
            Ok(revised) if revised.problem == *self.document.problem() => {}
            Ok(revised) => {
                let notices = revising::side_effects(&edit, self.document.problem(), &revised.problem);
                self.revise().take_revision(revised);
                self.screen.is_welcoming = is_welcoming;
                Rc::make_mut(&mut self.selection).draft.take_if(|_| saves_draft);
                notices.into_iter().for_each(|notice| notice.join(&mut self.screen.notices));
            }
            Err(reason) => revising::refusal(reason).join(&mut self.screen.notices),
        }
    }

    fn travel(&mut self, direction: fn(&mut History, &Rc<Document>) -> Option<Document>) {
        if let Some(document) = direction(&mut self.history, &self.document) {
            self.drop_run();
            self.document = Rc::new(document);
        }
    }

    fn drop_run(&mut self) {
        self.run = Rc::new(self.run.successor());
        self.selection = Rc::new(self.selection.cleared());
    }

    fn apply_to_run(&mut self, action: RunAction) {
        match action {
            RunAction::Launch(launch, order) => {
                self.revise();
                self.is_run_recorded = true;
                Rc::make_mut(&mut self.run).launch(&self.document, launch, order);
                self.selection =
                    Rc::new(Selection { panel: Panel::Search, best: false, ..self.selection.cleared() });
                self.screen.show(if matches!(launch, Launch::Fresh | Launch::Improve) {
                    View::Solve
                } else {
                    self.screen.home
                });
            }
            RunAction::Reset if self.document.timetable().is_none() => self.drop_run(),
            RunAction::Reset => self.revise().project.timetable = None,
            RunAction::Order(order) => {
                if !matches!(order, Order::Stop | Order::Pace(Pace::Paused)) {
                    self.selection = Rc::new(self.selection.cleared());
                }
                Rc::make_mut(&mut self.run).give(order);
            }
            RunAction::SetSpeed(speed) => Rc::make_mut(&mut self.run).set_speed(speed),
            RunAction::Rewind(steps) => {
                Rc::make_mut(&mut self.run).rewind_to(steps);
                if self.run.rewind > 0 {
                    Rc::make_mut(&mut self.selection).best = false;
                }
            }
            RunAction::Reported { run, report, frames } if run == self.run.id => {
                if self.document.timetable() != Some(&report.best_timetable) {
                    let document =
                        if self.is_run_recorded { Rc::make_mut(&mut self.document) } else { self.step() };
                    document.project.timetable = Some(report.best_timetable.clone());
                    self.is_run_recorded = true;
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
