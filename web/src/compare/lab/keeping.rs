//! Saves the race and the experiment, and brings them back.

use std::rc::Rc;

use gloo::dialogs::confirm;
use yew::platform::spawn_local;

use super::Lab;
use crate::compare::bench::{Bench, Desk};
use crate::compare::opened;
use crate::compare::record::{self, Saved};
use crate::compare::setup::{Mode, Setup};
use crate::compare::shelf::Selection;
use crate::compare::study::Study;
use crate::state::{Action, Document, Notice, View};
use crate::storage::{Choice, Damage, Label, Saver};
use crate::ui::Tone;

impl Lab {
    pub(super) fn save(&self) {
        let Bench { desks, shelf, .. } = &mut *self.shared.bench.borrow_mut();
        for (mode, desk) in Mode::ALL.into_iter().zip(desks) {
            if std::mem::take(&mut desk.is_unsaved) {
                let selection =
                    if mode == Mode::Experiment { shelf.selection() } else { Selection::default() };
                let saver = desk.saver.get_or_insert_with(|| Saver::new(self.shared.store.clone()));
                saver.save(record::snapshot(mode, &desk.setup, &selection, desk.study.as_ref()));
            }
        }
    }

    pub(super) fn save_progress(&self) {
        self.shared.bench.borrow_mut().note_progress();
        self.save();
    }

    /// Leaves the results on show under Saved work, and gives the desk a new record. If they are not
    /// saved it asks, and tells whether the user goes on.
    pub(super) fn set_results_aside(&self, mode: Mode) -> bool {
        if !self.bench().desks[mode as usize].study.as_ref().is_some_and(Study::has_results) {
            return true;
        }
        let is_saved =
            self.bench().desks[mode as usize].saver.as_ref().is_some_and(|saver| !saver.is_failing());
        if is_saved {
            self.shared
                .dispatch
                .notify(Notice::new(Tone::Info, format!("The earlier {} is under Saved work.", mode.key())));
        } else if !confirm(&format!("The browser has not saved this {}. Drop its results?", mode.key())) {
            return false;
        }
        self.save_progress();
        self.shared.bench.borrow_mut().desk(mode).saver = None;
        true
    }

    /// Brings back this tab's studies. They can be large, so this waits until the view is first shown.
    pub(in crate::compare) fn restore(&self, open: Rc<Document>) {
        if self.shared.is_restored.replace(true) {
            return;
        }
        let lab = self.clone();
        spawn_local(async move {
            let mut labels = Vec::new();
            for mode in Mode::ALL {
                labels.extend(lab.shared.store.own_label(mode.key()).await.map(|label| (mode, label)));
            }
            labels.sort_by_key(|(_, label)| label.changed);
            let last_change = labels.last().map(|(_, label)| label.changed);
            for (mode, label) in labels {
                let Some(saved) = lab.load(mode, &label).await else { continue };
                lab.change(|bench| {
                    let desk = bench.desk(mode);
                    if desk.saver.is_none() && desk.study.is_none() {
                        lab.set_out(bench, mode, label, saved, &open);
                        if !bench.is_mode_chosen {
                            bench.mode = mode;
                        }
                    }
                });
            }
            let files = lab.shared.store.own_label(opened::KIND).await;
            if let Some(label) =
                files.filter(|label| label.summary.finished_runs > 0 && lab.bench().opened.is_untouched())
            {
                lab.change(|bench| {
                    bench.shows_files |= !bench.is_mode_chosen && Some(label.changed) > last_change
                });
                lab.load_files(label).await;
            }
        });
    }

    pub(super) fn follow(&self, choice: Choice, open: Rc<Document>) {
        let (Choice::Open(label) | Choice::Deleted(label)) = &choice;
        if label.summary.kind == opened::KIND {
            return self.follow_files(choice);
        }
        let Some(mode) = Mode::ALL.into_iter().find(|mode| mode.key() == label.summary.kind) else { return };
        let is_on_desk =
            self.bench().desks[mode as usize].saver.as_ref().is_some_and(|saver| saver.keeps(&label.id));
        match choice {
            Choice::Deleted(_) if is_on_desk => self.change(|bench| {
                bench.replace(mode, Desk::new(Setup::new(mode)));
                if mode == Mode::Experiment {
                    bench.shelf.restore(Selection::default(), &open);
                }
            }),
            Choice::Deleted(_) => {}
            Choice::Open(_) if is_on_desk => self.show(mode),
            Choice::Open(label) => {
                let lab = self.clone();
                spawn_local(async move {
                    let Some(saved) = lab.load(mode, &label).await else { return };
                    // The study that gives way may have finished a run since it was last saved.
                    lab.save_progress();
                    lab.change(|bench| lab.set_out(bench, mode, label, saved, &open));
                    lab.show(mode);
                });
            }
        }
    }

    pub(super) fn show(&self, mode: Mode) {
        self.change(|bench| bench.show(mode));
        self.shared.dispatch.send(Action::Show(View::Compare));
    }

    /// A record that cannot be read is reported, and left as it is.
    async fn load(&self, mode: Mode, label: &Label) -> Option<Saved> {
        let texts = self.shared.store.load(label).await.ok_or(Damage::StorageFailed);
        let report = |damage: Damage| {
            self.shared.dispatch.notify(damage.notice(&format!("“{}”", label.summary.title)))
        };
        texts.and_then(|texts| record::read(mode, &texts)).map_err(report).ok()
    }

    fn set_out(&self, bench: &mut Bench, mode: Mode, label: Label, saved: Saved, open: &Rc<Document>) {
        let Saved { setup, selection, study } = saved;
        let loaded = record::snapshot(mode, &setup, &selection, study.as_ref());
        let saver = Some(Saver::continuing(self.shared.store.clone(), label, loaded));
        bench.replace(mode, Desk { setup, study, saver, is_unsaved: false });
        if mode == Mode::Experiment {
            bench.shelf.restore(selection, open);
        }
    }
}
