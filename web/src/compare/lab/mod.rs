//! What drives the Compare view and its workers. It outlives the view, so an experiment goes on
//! while one of its runs is looked at in Solve.

mod keeping;
mod linking;
mod opening;

use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Interval;
use kicktable_bridge::{Pace, Reply};
use kicktable_experiment::Trial;
use yew::prelude::*;

use super::bench::{Bench, Shift};
use super::setup::Setup;
use super::study::Study;
use crate::browser::WorkerError;
use crate::browser::use_window_events;
use crate::pool::{Pool, default_workers};
use crate::state::{
    Action, Dispatch, Document, Notice, Order, RunAction, View, use_dispatch, use_document, use_run,
};
use crate::storage::{Store, use_store};
use crate::ui::{Tone, nothing};

const REDRAW_MS: [u32; 2] = [100, 250];
/// A page that is closing cannot be sure of its last save.
const SAVE_MS: u32 = 3000;

struct Shared {
    bench: RefCell<Bench>,
    dispatch: Dispatch,
    store: Rc<Store>,
    open: RefCell<Option<Rc<Document>>>,
    is_restored: Cell<bool>,
    revision: Cell<u32>,
    redraw: UseForceUpdateHandle,
}

#[derive(Clone)]
pub(crate) struct Lab {
    shared: Rc<Shared>,
    revision: u32,
}

impl PartialEq for Lab {
    fn eq(&self, other: &Self) -> bool {
        self.revision == other.revision
    }
}

impl Lab {
    pub(super) fn bench(&self) -> Ref<'_, Bench> {
        self.shared.bench.borrow()
    }

    pub(super) fn change(&self, change: impl FnOnce(&mut Bench)) {
        change(&mut self.shared.bench.borrow_mut());
        self.save();
        self.shared.revision.update(|revision| revision.wrapping_add(1));
        self.shared.redraw.force_update();
    }

    pub(super) fn callback<T>(&self, change: impl Fn(&mut Bench, T) + 'static) -> Callback<T> {
        let lab = self.clone();
        Callback::from(move |input| lab.change(|bench| change(bench, input)))
    }

    /// A callback that changes the setup on show.
    pub(super) fn edit<T>(&self, change: impl Fn(&mut Setup, T) + 'static) -> Callback<T> {
        self.callback(move |bench, input| change(&mut bench.edit().setup, input))
    }

    pub(super) fn start(&self, open: &Rc<Document>) {
        let subjects = self.bench().subjects(open);
        if let Some((subject, reason)) =
            subjects.iter().find_map(|one| Some((one, one.problem().validate().err()?)))
        {
            let message = format!("{} cannot be run under these rules: {reason}.", subject.title());
            return self.shared.dispatch.notify(Notice::new(Tone::Error, message));
        }
        let mode = self.bench().mode;
        if !self.set_results_aside(mode) {
            return;
        }
        self.change(|bench| {
            bench.edit();
            self.begin(bench, open);
        });
    }

    /// Makes the runs of the study on show that have not finished, and those that the form adds to it.
    pub(super) fn resume(&self) {
        self.change(|bench| {
            let more_runs = bench.more_runs();
            if let Some(study) = &mut bench.desk(bench.mode).study {
                study.experiment.runs = more_runs.unwrap_or(study.experiment.runs);
                study.plan_the_rest(default_workers());
            }
            self.open_shift(bench);
        });
    }

    fn begin(&self, bench: &mut Bench, open: &Rc<Document>) {
        let study =
            Study::new(bench.mode, bench.setup().clone(), open, bench.documents(open), default_workers());
        bench.desk(bench.mode).study = Some(study);
        self.open_shift(bench);
    }

    fn open_shift(&self, bench: &mut Bench) {
        let (mode, listener, painter) = (bench.mode, self.clone(), self.clone());
        let pool = Pool::new(move |worker, reply| listener.receive(worker, reply));
        (0..bench.study().map_or(0, Study::workers)).for_each(|worker| pool.prepare(worker));
        let _redraws = Interval::new(REDRAW_MS[mode as usize], move || painter.change(|_| ()));
        let keeper = self.clone();
        let _saves = Interval::new(SAVE_MS, move || keeper.save_progress());
        let (window, options) = (gloo::utils::window(), EventListenerOptions::enable_prevent_default());
        let _leaving =
            EventListener::new_with_options(&window, "beforeunload", options, Event::prevent_default);
        bench.shift = Some(Shift { mode, pool, _redraws, _saves, _leaving });
        bench.direct(Study::deal);
    }

    pub(super) fn stop(&self) {
        self.change(|bench| {
            bench.note_progress();
            bench.shift = None;
        });
    }

    /// A run that is open and unchanged is still in its study, so the next takes its place among the saved work.
    pub(super) fn open_in_solve(&self, trial: Trial) {
        let Some(document) = self.bench().study().and_then(|study| study.document(trial)) else { return };
        let Some(open) = self.shared.open.borrow().clone() else { return };
        if self.bench().desks.iter().filter_map(|desk| desk.study.as_ref()).any(|study| study.holds(&open)) {
            self.shared.store.drop_open_document();
        }
        self.change(|bench| {
            bench
                .desk(bench.mode)
                .study
                .iter_mut()
                .for_each(|study| study.last_opened = Some(document.clone()));
        });
        self.shared.dispatch.send(Action::Open(Box::new(document)));
        self.shared.dispatch.send(Action::Show(View::Solve));
    }

    fn receive(&self, worker: usize, reply: Result<Reply, WorkerError>) {
        match reply {
            Ok(Reply::Started { .. }) => {}
            Ok(Reply::Progress { progress, .. }) => {
                self.shared.bench.borrow_mut().direct(|study| study.progressed(worker, *progress));
                if self.bench().running().is_none() {
                    self.change(|_| ());
                }
            }
            Ok(Reply::Refused { reason, .. }) => self.give_up(&format!("This cannot be run: {reason}.")),
            Err(reason) => self.replace(worker, &format!("A worker failed: {reason}.")),
        }
    }

    fn replace(&self, worker: usize, cause: &str) {
        let mail = match self.shared.bench.borrow_mut().running_study() {
            Some(study) if study.is_seated(worker) => study.replace(worker),
            _ => return,
        };
        let Some(mail) = mail else { return self.give_up(cause) };
        self.change(|bench| bench.direct(|_| mail));
        let message = format!("{cause} A new one has begun its run again, from the same seed.");
        self.shared.dispatch.notify(Notice::new(Tone::Warning, message));
    }

    fn give_up(&self, cause: &str) {
        self.stop();
        self.shared.dispatch.notify(Notice::new(Tone::Error, format!("{cause} The finished runs are kept.")));
    }
}

#[hook]
pub(crate) fn use_lab() -> Lab {
    use_context().expect("every view is inside the LabProvider")
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) children: Html,
}

#[component]
pub(crate) fn LabProvider(props: &Props) -> Html {
    let (dispatch, store, redraw) = (use_dispatch(), use_store(), use_force_update());
    let shared = use_memo((), |()| {
        let bench = RefCell::new(Bench::new());
        Shared {
            bench,
            dispatch,
            store,
            open: RefCell::default(),
            is_restored: Cell::new(false),
            revision: Cell::new(0),
            redraw,
        }
    });
    html! {
        <ContextProvider<Lab> context={Lab { revision: shared.revision.get(), shared }}>
            {props.children.clone()}
            <Liaison />
        </ContextProvider<Lab>>
    }
}

/// Shelves each instance that is opened, follows the list of saved work, and keeps Solve from taking
/// a study's cores unnoticed.
#[component]
fn Liaison() -> Html {
    let (lab, dispatch, document) = (use_lab(), use_dispatch(), use_document());
    lab.shared.open.replace(Some(document.clone()));
    // iOS has no `beforeunload`, and may end a page without a word once it is hidden.
    let leaver = lab.clone();
    use_window_events(
        &["visibilitychange", "pagehide", "beforeunload"],
        Callback::from(move |_| {
            leaver.save_progress();
            leaver.shared.store.flush();
        }),
    );
    let (store, keeper, open) = (use_store(), lab.clone(), document.clone());
    use_effect(move || store.on_choice(Callback::from(move |choice| keeper.follow(choice, open.clone()))));
    let (is_studying, is_solving) = (lab.bench().running().is_some(), use_run().is_moving());

    use_effect_with(
        (document.term().clone(), document.source.clone(), document.pins().clone(), document.weights()),
        move |_| {
            lab.change(|bench| {
                let shelf =
                    if bench.shelf.needs_saving(&document) { bench.edit_shelf() } else { &mut bench.shelf };
                shelf.put(document);
            });
        },
    );
    let was_solving = use_mut_ref(|| false);
    use_effect_with((is_studying, is_solving), move |_| match was_solving.replace(is_solving) {
        _ if !is_studying || !is_solving => {}
        true => dispatch.send(Action::Run(RunAction::Order(Order::Pace(Pace::Paused)))),
        false => dispatch.notify(Notice::new(Tone::Info, SHARED_CORES)),
    });
    nothing()
}

const SHARED_CORES: &str = "A comparison is running too. Under a time limit, this run takes time from it.";
