//! Opens result files. The files worker reads and merges them.

use std::rc::Rc;

use gloo::file::futures::read_as_bytes;
use kicktable_experiment::Results;
use kicktable_project::text::unused_name;
use kicktable_project::{Diagnostic, File, Loaded, limits};
use yew::platform::spawn_local;

use super::Lab;
use crate::compare::opened::{self, Opened};
use crate::files::{holds_results, worker};
use crate::state::{Action, Notice, View};
use crate::storage::{Choice, Damage, Label, Saver};
use crate::ui::Tone;

/// The merged results, which no files have none of, or the reasons against them.
type Reading = Result<Option<Loaded<Results>>, Vec<String>>;

impl Lab {
    /// Adds them to those that are open. If they are of another experiment, they take their place.
    pub(crate) fn open_files(&self, picked: Vec<gloo::file::File>) {
        if picked.is_empty() {
            return;
        }
        let lab = self.clone();
        spawn_local(async move {
            let new = lab.fetch(&picked).await;
            if new.is_empty() {
                return;
            }
            lab.show_files();
            let old = lab.listed_files();
            let Some(Err(reasons)) = lab.try_files(joined(&old, &new), false).await else { return };
            let (title, alone) = (opened::title(&new), joined(&[], &new));
            let outcome =
                if old.is_empty() { Some(Err(reasons.clone())) } else { lab.try_files(alone, true).await };
            match outcome {
                Some(Ok(())) => {
                    let message = format!(
                        "{title} cannot be merged with the earlier results, which are under Saved work."
                    );
                    lab.tell(Tone::Warning, message, reasons);
                }
                Some(Err(reasons)) => lab.tell(Tone::Error, format!("{title} could not be opened."), reasons),
                None => {}
            }
        });
    }

    pub(in crate::compare) fn close_files(&self, is_unwanted: impl Fn(&Rc<File>) -> bool) {
        let (lab, mut files) = (self.clone(), self.listed_files());
        files.retain(|file| !is_unwanted(file));
        spawn_local(async move {
            if let Some(Err(reasons)) = lab.try_files(files, false).await {
                lab.tell(
                    Tone::Error,
                    "It stays open, since the other files cannot be read without it.".into(),
                    reasons,
                );
            }
        });
    }

    fn show_files(&self) {
        self.change(|bench| bench.show_files());
        self.shared.dispatch.send(Action::Show(View::Compare));
    }

    fn tell(&self, tone: Tone, message: String, details: Vec<String>) {
        self.shared.dispatch.notify(Notice::new(tone, message).with_details(details).lapsing());
    }

    /// With those that are still being read, so that quick changes build on one another.
    fn listed_files(&self) -> Vec<Rc<File>> {
        let opened = &self.bench().opened;
        opened.wanted.as_deref().unwrap_or(&opened.files).to_vec()
    }

    /// Those that hold results. A cluster's folder has logs and scripts too.
    async fn fetch(&self, picked: &[gloo::file::File]) -> Vec<Rc<File>> {
        let (mut files, mut others) = (Vec::new(), Vec::new());
        let mut size: u64 = self.listed_files().iter().map(|file| file.bytes.len() as u64).sum();
        for file in picked {
            if !holds_results(file).await {
                others.push(file.name());
                continue;
            }
            size += file.size();
            if let Err(rejected) = limits::check_sizes([("The open files and these together", size)]) {
                let message = "These results are too large for the page. “kicktable summarise” reads them.";
                self.tell(Tone::Error, message.into(), lines(&rejected.errors));
                return Vec::new();
            }
            match read_as_bytes(file).await {
                Ok(bytes) => files.push(Rc::new(File { name: file.name(), bytes })),
                Err(_) => others.push(file.name()),
            }
        }
        if !others.is_empty() {
            let message = "These are no CSV files of results or traces, and were not opened:";
            self.shared.dispatch.notify(Notice::new(Tone::Warning, message).with_details(others));
        }
        files
    }

    /// Nothing if other files have been asked for since.
    async fn read(&self, files: &[Rc<File>]) -> Option<Reading> {
        let wanted = Rc::<[_]>::from(files);
        self.change(|bench| bench.opened.wanted = Some(wanted.clone()));
        let reading = match files {
            [] => Ok(None),
            _ => match worker::read_results(files.iter().map(|file| File::clone(file)).collect()).await {
                Ok(outcome) => outcome.map(Some).map_err(|rejected| lines(&rejected.errors)),
                Err(error) => Err(vec![error.to_string()]),
            },
        };
        let mut is_latest = false;
        self.change(|bench| {
            is_latest = bench.opened.wanted.take_if(|latest| Rc::ptr_eq(latest, &wanted)).is_some()
        });
        is_latest.then_some(reading)
    }

    /// Puts these files on show and saves them, if they can be read.
    async fn try_files(&self, files: Vec<Rc<File>>, is_new_record: bool) -> Option<Result<(), Vec<String>>> {
        let reading = self.read(&files).await?;
        Some(reading.map(|loaded| {
            let old = self.bench().opened.saver.clone().filter(|_| !is_new_record);
            let saver = old.unwrap_or_else(|| Saver::new(self.shared.store.clone()));
            saver
                .save(opened::snapshot(&files, loaded.as_ref().map_or(0, |loaded| loaded.value.run_count())));
            self.set_out_files(files, loaded, saver);
        }))
    }

    fn set_out_files(&self, files: Vec<Rc<File>>, loaded: Option<Loaded<Results>>, saver: Rc<Saver>) {
        let (results, warnings) = loaded.map(|Loaded { value, warnings }| (Rc::new(value), warnings)).unzip();
        let opened = Opened {
            files,
            results,
            warnings: warnings.unwrap_or_default(),
            wanted: None,
            saver: Some(saver),
        };
        self.change(|bench| bench.opened = opened);
    }

    /// A record that cannot be read is reported, and left as it is.
    pub(super) async fn load_files(&self, label: Label) {
        let (title, texts) = (format!("“{}”", label.summary.title), self.shared.store.load(&label).await);
        let files = match texts.ok_or(Damage::StorageFailed).and_then(|texts| opened::read(&texts)) {
            Ok(files) => files,
            Err(damage) => return self.shared.dispatch.notify(damage.notice(&title)),
        };
        match self.read(&files).await {
            Some(Ok(loaded)) => {
                let snapshot = opened::snapshot(&files, label.summary.finished_runs);
                self.set_out_files(
                    files,
                    loaded,
                    Saver::continuing(self.shared.store.clone(), label, snapshot),
                );
            }
            Some(Err(reasons)) => self.tell(Tone::Error, format!("{title} could not be opened."), reasons),
            None => {}
        }
    }

    pub(super) fn follow_files(&self, choice: Choice) {
        let is_on_show =
            |label: &Label| self.bench().opened.saver.as_ref().is_some_and(|saver| saver.keeps(&label.id));
        match &choice {
            Choice::Deleted(label) if is_on_show(label) => {
                self.change(|bench| bench.opened = Opened::default())
            }
            Choice::Deleted(_) => {}
            Choice::Open(label) => {
                let (lab, label) = (self.clone(), label.clone());
                self.show_files();
                spawn_local(async move { lab.load_files(label).await });
            }
        }
    }
}

fn lines(diagnostics: &[Diagnostic]) -> Vec<String> {
    diagnostics.iter().map(Diagnostic::to_string).collect()
}

/// A class hands in many files of one name.
fn joined(old: &[Rc<File>], new: &[Rc<File>]) -> Vec<Rc<File>> {
    let mut files = old.to_vec();
    for file in new {
        if files.iter().all(|other| other.bytes != file.bytes) {
            let name = unused_name(&file.name, |name| files.iter().any(|other| other.name == name));
            files.push(if name == file.name {
                file.clone()
            } else {
                Rc::new(File { name, bytes: file.bytes.clone() })
            });
        }
    }
    files
}
