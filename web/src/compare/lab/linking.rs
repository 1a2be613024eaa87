//! A race or an experiment, into a link and out of one.

use std::rc::Rc;

use kicktable_link::{LinkedInstance, StudyLink};

use super::Lab;
use crate::compare::bench::Desk;
use crate::compare::setup::{Mode, Setup};
use crate::compare::shelf::name_of;
use crate::compare::study::shared_rules;
use crate::link::{is_named_by, named_in_links};
use crate::state::{Action, Document, Notice, Source};
use crate::ui::Tone;

impl Lab {
    /// The form as it stands.
    pub(crate) fn link(&self, open: &Rc<Document>) -> StudyLink {
        let bench = self.bench();
        let (Setup { plans, budget, first_seed, runs }, documents) =
            (bench.setup().clone(), bench.documents(open));
        let rules = shared_rules(open, &documents);
        let instances = documents.iter().map(|document| named_in_links(document)).collect();
        StudyLink { is_race: bench.mode == Mode::Race, instances, plans, budget, first_seed, runs, rules }
    }

    /// Fills the form in. A study that was there stays among the saved work.
    pub(crate) fn follow_link(&self, link: StudyLink, open: &Document) -> Result<(), String> {
        let StudyLink { is_race, instances, plans, budget, first_seed, runs, rules } = link;
        let (mode, most_runs) = if is_race { (Mode::Race, 1) } else { (Mode::Experiment, Setup::MOST_RUNS) };
        let (fewest, most) = mode.room();
        if !(fewest..=most).contains(&plans.len())
            || runs > most_runs
            || first_seed.checked_add(runs as u64).is_none()
        {
            return Err(format!("Its strategies, runs or seed are beyond what a {} can have.", mode.key()));
        }
        let (dispatch, mut missing) = (&self.shared.dispatch, Vec::new());
        match instances.first().filter(|first| is_race && !is_named_by(first, open)) {
            Some(&LinkedInstance::Example(example)) => {
                dispatch
                    .send(Action::Open(Box::new(open.with_data(example.brief(), Source::Example(example)))));
            }
            other => missing.extend(other),
        }
        self.save();
        self.change(|bench| {
            bench.replace(
                mode,
                Desk { is_unsaved: true, ..Desk::new(Setup { plans, budget, first_seed, runs }) },
            );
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
        // A real term keeps its own weights, so the link's need other data to stand on.
        let is_for_other_data = !is_race || !missing.is_empty();
        if is_for_other_data && open.data.is_real() && heeds_rules(&instances) {
            let example = Document::default();
            dispatch.send(Action::Open(Box::new(open.with_data(example.brief(), example.source))));
        }
        if is_race || heeds_rules(&instances) {
            dispatch.send(Action::ImposeRules(rules));
        }
        self.show(mode);
        dispatch.notify(arrival(mode, &missing));
        Ok(())
    }
}

fn heeds_rules(instances: &[LinkedInstance]) -> bool {
    instances.iter().any(
        |instance| !matches!(instance, LinkedInstance::Example(example) if example.brief().data.is_real()),
    )
}

fn arrival(mode: Mode, missing: &[&LinkedInstance]) -> Notice {
    let name = |instance: &&LinkedInstance| match instance {
        LinkedInstance::File { name, .. } => name.clone(),
        LinkedInstance::Example(example) => example.title().to_owned(),
    };
    let message = match (missing.is_empty(), mode) {
        (true, _) => {
            return Notice::new(Tone::Info, format!("The link's {} is set up. Press Start.", mode.key()));
        }
        (false, Mode::Race) => "The link's race is set up, but its data is not here. Open this file first:",
        (false, Mode::Experiment) => {
            "The link's experiment is set up, but not all its data is here. Add these files:"
        }
    };
    Notice::new(Tone::Warning, message).with_details(missing.iter().map(name).collect())
}
