//! The parts in which a race or an experiment is saved. Their version is that of the [`Label`].
//!
//! | name | text |
//! |---|---|
//! | `head` | the form and, once there has been a Start, what was started |
//! | `instance/N` | a project file: an instance of the form, with its pins |
//! | `subject/N` | a project file: an instance as it was at Start, with its pins and the rules |
//! | `run/SUBJECT-STRATEGY-SEED` | a finished run |
//! | `begun/STRATEGY` | an unfinished run of a race, as far as it had come |
//!
//! [`Label`]: crate::storage::Label

mod schema;

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use kicktable_experiment::Trial;
use kicktable_project::Project;
use schema::{Begun, Head, Origin, Started};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::setup::{Mode, Setup};
use super::shelf::Selection;
use super::study::{FinishedRun, Study};
use crate::state::Document;
use crate::storage::{Damage, Part, Snapshot, Summary};

const HEAD: &str = "head";
const INSTANCES: &str = "instance/";
const SUBJECTS: &str = "subject/";
const RUNS: &str = "run/";
const BEGUN: &str = "begun/";

type Texts = BTreeMap<String, String>;

pub(super) struct Saved {
    pub(super) setup: Setup,
    pub(super) selection: Selection,
    pub(super) study: Option<Study>,
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("the schema is plain data")
}

impl Part for Head {
    fn text(&self) -> String {
        json(self)
    }
}

impl Part for FinishedRun {
    fn text(&self) -> String {
        json(&schema::Run::from(self))
    }
}

impl Part for Begun {
    fn text(&self) -> String {
        json(self)
    }
}

impl Part for Document {
    fn text(&self) -> String {
        Project::new(self.problem().clone()).to_json()
    }
}

pub(super) fn snapshot(mode: Mode, setup: &Setup, selection: &Selection, study: Option<&Study>) -> Snapshot {
    let mut parts = BTreeMap::<String, Rc<dyn Part>>::new();
    let mut add_documents = |prefix: &str, documents: &[Rc<Document>]| {
        for (place, document) in documents.iter().enumerate() {
            parts.insert(format!("{prefix}{place}"), document.clone());
        }
        documents.iter().map(|document| Origin::from(&document.source)).collect()
    };
    let head = Head {
        settings: setup.into(),
        instances: add_documents(INSTANCES, &selection.documents),
        chosen: selection.chosen.clone(),
        added: selection.added.clone(),
        started: study.map(|study| Started {
            settings: (&study.setup()).into(),
            subjects: add_documents(SUBJECTS, &study.documents),
            build: study.build.clone(),
        }),
    };
    parts.insert(HEAD.into(), Rc::new(head));
    for run in study.iter().flat_map(|study| &study.finished) {
        let Trial { subject, plan, seed } = run.trial;
        parts.insert(format!("{RUNS}{subject}-{plan}-{seed}"), run.clone());
    }
    for (spent, run) in study.into_iter().flat_map(Study::begun) {
        parts.insert(format!("{BEGUN}{}", run.trial.plan), Rc::new(Begun { spent, run: (&run).into() }));
    }
    Snapshot { summary: summary(mode, study), parts }
}

fn summary(mode: Mode, study: Option<&Study>) -> Summary {
    let title = study.map_or(mode.name().into(), |study| {
        let names: Vec<_> = study.experiment.subjects.iter().map(|subject| subject.name()).collect();
        format!("{} on {}", mode.name(), names.join(", "))
    });
    Summary {
        kind: mode.key().into(),
        title,
        finished_runs: study.map_or(0, Study::finished_runs),
        runs: study.map(Study::planned_runs),
    }
}

pub(super) fn read(mode: Mode, texts: &Texts) -> Result<Saved, Damage> {
    let Head { settings, instances, chosen, added, started } = parse(texts, HEAD)?;
    Ok(Saved {
        setup: settings.try_into()?,
        selection: Selection { documents: read_documents(texts, INSTANCES, instances)?, chosen, added },
        study: started.map(|started| read_study(mode, texts, started)).transpose()?,
    })
}

fn text<'a>(texts: &'a Texts, name: &str) -> Result<&'a str, Damage> {
    texts.get(name).map(String::as_str).ok_or_else(|| Damage::MissingPart(name.to_owned()))
}

fn parse<T: DeserializeOwned>(texts: &Texts, name: &str) -> Result<T, Damage> {
    serde_json::from_str(text(texts, name)?).map_err(|error| Damage::DamagedPart(name.to_owned(), error))
}

fn read_documents(texts: &Texts, prefix: &str, origins: Vec<Origin>) -> Result<Vec<Rc<Document>>, Damage> {
    let read = |(place, origin): (usize, Origin)| {
        let name = format!("{prefix}{place}");
        let project = Project::as_stored(&name, text(texts, &name)?)?;
        Ok(Rc::new(Document::from_project(project.value, origin.into()).0))
    };
    origins.into_iter().enumerate().map(read).collect()
}

fn read_study(mode: Mode, texts: &Texts, started: Started) -> Result<Study, Damage> {
    let documents = read_documents(texts, SUBJECTS, started.subjects)?;
    let first = documents.first().ok_or(Damage::NoInstance)?.clone();
    let mut study = Study::new(mode, started.settings.try_into()?, &first, documents, usize::MAX);
    study.build = started.build;
    let experiment = &study.experiment;
    let mut unseen: BTreeSet<_> =
        (0..experiment.trial_count()).map(|number| experiment.trial(number)).collect();
    let mut admit = |name: &str, run: schema::Run| {
        let run = run.read(mode, &study.documents).filter(|run| unseen.remove(&run.trial));
        run.ok_or_else(|| Damage::ForeignPart(name.to_owned()))
    };
    let (mut runs, mut begun) = (Vec::new(), Vec::new());
    for name in texts.keys().filter(|name| name.starts_with(RUNS)) {
        runs.push(admit(name, parse(texts, name)?)?);
    }
    for name in texts.keys().filter(|name| name.starts_with(BEGUN)) {
        let Begun { spent, run } = parse(texts, name)?;
        // A tab of an earlier release leaves these parts behind when it goes on with the race.
        begun.extend(admit(name, run).ok().map(|run| (spent, run)));
    }
    study.restore(runs, &begun);
    Ok(study)
}

#[cfg(test)]
mod tests;
