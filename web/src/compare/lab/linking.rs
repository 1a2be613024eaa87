//! A race or an experiment, into a link and out of one.

use std::rc::Rc;

use kicktable_link::{LinkError, LinkedInstance, StudyLink};

use super::Lab;
use crate::compare::bench::Desk;
use crate::compare::setup::{Mode, Setup, size};
use crate::compare::shelf::name_of;
use crate::compare::study::Study;
use crate::link::{fingerprint_of, has_own_pins, is_named_by, named_in_links};
use crate::state::{Action, Document, Notice, Source};
use crate::ui::Tone;

impl Lab {
    /// The form as it stands.
    pub(crate) fn link(&self, open: &Rc<Document>) -> StudyLink {
        let bench = self.bench();
        let Setup { strategies, budget, first_seed, runs, is_racing, .. } = bench.setup().clone();
        let (is_race, subjects) = (bench.mode == Mode::Race, bench.subjects(open));
        let rules = if is_race { subjects[0].weights() } else { bench.setup().shared_rules(open, &subjects) };
        let instances = subjects.iter().map(|subject| named_in_links(subject)).collect();
        StudyLink { is_race, instances, strategies, budget, first_seed, runs, is_racing, rules }
    }

    /// What is on show here that the link does not hold.
    pub(crate) fn beyond_link(&self, open: &Rc<Document>) -> Vec<&'static str> {
        let bench = self.bench();
        let subjects = bench.subjects(open);
        let is_as_started = |study: &Study| {
            let form = Setup { rules: None, term_weights: None, ..bench.setup().clone() };
            let key = |one: &Rc<Document>| (name_of(one), one.problem().clone());
            study.setup() == form && study.documents.iter().map(key).eq(subjects.iter().map(key))
        };
        let is_reweighted = |one: &Rc<Document>| match one.source {
            Source::Example(example) => example.problem().under(one.weights()).weights != one.weights(),
            _ => false,
        };
        let is_stopped = |study: &Study| !study.is_complete() && bench.running() != Some(bench.mode);
        let cautions = [
            (
                bench.shows_files,
                "It holds the settings of a study, not the results on show. Send their files.",
            ),
            (
                bench.study().is_some_and(|study| !is_as_started(study)),
                "It holds the settings as they are now, not those of the results on show.",
            ),
            (
                bench.study().is_some_and(is_stopped),
                "Its runs go on to their end, and those on show were stopped.",
            ),
            (
                subjects.iter().any(|one| has_own_pins(one)),
                "It does not hold your pins. A project file does.",
            ),
            (
                bench.mode == Mode::Experiment && subjects.iter().any(is_reweighted),
                "It does not hold the weights that you gave a real term. A project file does.",
            ),
        ];
        cautions.into_iter().filter_map(|(applies, caution)| applies.then_some(caution)).collect()
    }

    /// Fills the form in, and leaves the open term's weights alone. A study that was there stays among the saved work.
    pub(crate) fn follow_link(&self, link: StudyLink, open: &Document) -> Result<(), LinkError> {
        let StudyLink { is_race, instances, strategies, budget, first_seed, runs, is_racing, rules } = link;
        let (mode, most_runs) = if is_race { (Mode::Race, 1) } else { (Mode::Experiment, Setup::MOST_RUNS) };
        let (fewest, most) = mode.room();
        if !(fewest..=most).contains(&size(&strategies))
            || runs > most_runs
            || first_seed.checked_add(runs as u64).is_none()
        {
            return Err(LinkError::TooLarge(mode.key()));
        }
        if !self.set_results_aside(mode) {
            return Ok(());
        }
        let term = instances.first().filter(|_| is_race).map(|instance| match instance {
            LinkedInstance::Example(example) => fingerprint_of(&Document::of_example(*example)),
            LinkedInstance::File { fingerprint, .. } => fingerprint.clone(),
        });
        let setup = Setup {
            strategies,
            is_racing: is_racing && !is_race,
            budget,
            first_seed,
            runs,
            rules: instances.iter().any(|instance| may_take_formulation(instance, open)).then_some(rules),
            term_weights: term.map(|fingerprint| (fingerprint, rules)),
        };
        let (dispatch, mut missing) = (&self.shared.dispatch, Vec::new());
        match instances.first().filter(|first| is_race && !is_named_by(first, open)) {
            Some(&LinkedInstance::Example(example)) => {
                dispatch.send(Action::Open(Box::new(
                    open.with_data(example.problem(), Source::Example(example)),
                )));
            }
            other => missing.extend(other),
        }
        self.save_progress();
        self.change(|bench| {
            bench.replace(mode, Desk { is_unsaved: true, ..Desk::new(setup) });
            if !is_race {
                bench.shelf.add_examples();
                let shelved = bench.shelf.list(open);
                for (document, _) in &shelved {
                    let is_wanted = instances.iter().any(|instance| is_named_by(instance, document));
                    bench.shelf.choose(open, name_of(document), is_wanted);
                }
                missing.extend(
                    instances.iter().filter(|instance| {
                        !shelved.iter().any(|(document, _)| is_named_by(instance, document))
                    }),
                );
            }
        });
        self.show(mode);
        dispatch.notify(arrival(mode, &missing));
        Ok(())
    }
}

/// Of a file that is not open, nothing is known.
fn may_take_formulation(instance: &LinkedInstance, open: &Document) -> bool {
    match instance {
        LinkedInstance::Example(example) => example.problem().formulation().is_some(),
        LinkedInstance::File { .. } => open.problem().formulation().is_some() || !is_named_by(instance, open),
    }
}

fn arrival(mode: Mode, missing: &[&LinkedInstance]) -> Notice {
    let name = |instance: &&LinkedInstance| match instance {
        LinkedInstance::File { name, .. } => name.clone(),
        LinkedInstance::Example(example) => example.title().to_owned(),
    };
    let message = match (missing.is_empty(), mode) {
        (true, _) => {
            return Notice::new(Tone::Info, format!("The link's {} is set up. Press Start.", mode.key()))
                .lapsing();
        }
        (false, Mode::Race) => "The link's race is set up, but its data is not here. Open this file first:",
        (false, Mode::Experiment) => {
            "The link's experiment is set up, but not all its data is here. Add these files with “Add files…”:"
        }
    };
    Notice::new(Tone::Warning, message).with_details(missing.iter().map(name).collect())
}
