//! The state of the Compare view.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Interval;

use super::opened::Opened;
use super::setup::{Mode, Setup};
use super::shelf::Shelf;
use super::study::{Mail, Study};
use crate::pool::Pool;
use crate::state::Document;
use crate::storage::Saver;

pub(super) struct Bench {
    pub(super) mode: Mode,
    /// Until it is, the view turns to the saved study that changed last.
    pub(super) is_mode_chosen: bool,
    pub(super) shelf: Shelf,
    /// One for each mode.
    pub(super) desks: [Desk; 2],
    pub(super) shift: Option<Shift>,
    pub(super) opened: Opened,
    /// Whether the result files are on show, in place of the mode's desk.
    pub(super) shows_files: bool,
}

/// The race, or the experiment.
pub(super) struct Desk {
    pub(super) setup: Setup,
    pub(super) study: Option<Study>,
    /// There is none until the user has had a hand in it.
    pub(super) saver: Option<Rc<Saver>>,
    pub(super) is_unsaved: bool,
}

impl Desk {
    pub(super) fn new(setup: Setup) -> Self {
        Self { setup, study: None, saver: None, is_unsaved: false }
    }
}

/// What lasts for as long as a study runs. Dropping it ends the workers at once.
pub(super) struct Shift {
    pub(super) mode: Mode,
    pub(super) pool: Pool,
    pub(super) _redraws: Interval,
    pub(super) _saves: Interval,
    pub(super) _leaving: EventListener,
}

impl Bench {
    pub(super) fn new() -> Self {
        let desks = Mode::ALL.map(|mode| Desk::new(Setup::new(mode)));
        Self {
            mode: Mode::default(),
            is_mode_chosen: false,
            shelf: Shelf::default(),
            desks,
            shift: None,
            opened: Opened::default(),
            shows_files: false,
        }
    }

    pub(super) fn show(&mut self, mode: Mode) {
        (self.mode, self.shows_files, self.is_mode_chosen) = (mode, false, true);
    }

    pub(super) fn show_files(&mut self) {
        (self.shows_files, self.is_mode_chosen) = (true, true);
    }

    pub(super) fn desk(&mut self, mode: Mode) -> &mut Desk {
        &mut self.desks[mode as usize]
    }

    /// The desk on show, for a change by the user, which is then saved.
    pub(super) fn edit(&mut self) -> &mut Desk {
        self.is_mode_chosen = true;
        let desk = self.desk(self.mode);
        desk.is_unsaved = true;
        desk
    }

    /// The shelf, for a change that is saved with the experiment.
    pub(super) fn edit_shelf(&mut self) -> &mut Shelf {
        self.desk(Mode::Experiment).is_unsaved = true;
        &mut self.shelf
    }

    /// Puts a desk in the place of the mode's, whose study ends if it is running.
    pub(super) fn replace(&mut self, mode: Mode, desk: Desk) {
        self.shift.take_if(|shift| shift.mode == mode);
        *self.desk(mode) = desk;
    }

    pub(super) fn setup(&self) -> &Setup {
        &self.desks[self.mode as usize].setup
    }

    pub(super) fn study(&self) -> Option<&Study> {
        self.desks[self.mode as usize].study.as_ref()
    }

    /// The runs in the form, if they are more than the experiment on show has and it can take them on.
    pub(super) fn more_runs(&self) -> Option<usize> {
        let (form, started) = (self.setup(), self.study()?.setup());
        let rest = Setup { runs: started.runs, rules: None, term_weights: None, ..form.clone() };
        let lectures = Vec::from_iter(self.study()?.documents.iter().map(|one| one.term().lectures.len()));
        let can_grow = rest == started && !form.is_racing && form.objection(self.mode, &lectures).is_none();
        (can_grow && form.runs > started.runs).then_some(form.runs)
    }

    /// One study runs at a time, or they would take each other's cores.
    pub(super) fn running(&self) -> Option<Mode> {
        self.shift.as_ref().map(|shift| shift.mode)
    }

    pub(super) fn running_study(&mut self) -> Option<&mut Study> {
        self.desk(self.running()?).study.as_mut()
    }

    /// The instances that Start would take.
    pub(super) fn documents(&self, open: &Rc<Document>) -> Vec<Rc<Document>> {
        match self.mode {
            Mode::Race => vec![open.clone()],
            Mode::Experiment => {
                self.shelf.list(open).into_iter().filter_map(|(one, chosen)| chosen.then_some(one)).collect()
            }
        }
    }

    /// The same, each under the rules that it would be run under.
    pub(super) fn subjects(&self, open: &Rc<Document>) -> Vec<Rc<Document>> {
        self.setup().under_rules(open, &self.documents(open))
    }

    /// Has the running study saved as it stands, with a race's unfinished runs.
    pub(super) fn note_progress(&mut self) {
        if let Some(mode) = self.running() {
            self.desk(mode).is_unsaved = true;
        }
    }

    /// Sends what the running study asks for, and ends the shift with the study.
    pub(super) fn direct(&mut self, change: impl FnOnce(&mut Study) -> Mail) {
        let Some(shift) = &self.shift else { return };
        let desk = &mut self.desks[shift.mode as usize];
        let Some(study) = &mut desk.study else { return };
        let finished_before = study.finished_runs();
        change(study).into_iter().for_each(|(worker, command)| shift.pool.send(worker, &command));
        desk.is_unsaved |= desk.saver.is_some() && study.finished_runs() > finished_before;
        if study.is_complete() {
            self.shift = None;
        }
    }
}
