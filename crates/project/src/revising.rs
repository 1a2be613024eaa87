//! What becomes of a project's weights, timetable and pins when its term is edited, updated or replaced.

use std::collections::BTreeMap;

use kicktable_model::{
    Edit, Invalid, Problem, Revised, Revision, Timetable, Update, Weights, carried_edits, is_version_of,
};

use crate::Project;

/// Among the user's own edits, that others' bookings were added.
const BOOKINGS: &str = "bookings";
const LACKING_BOOKINGS: &str =
    "others' bookings at the times that were added to the week after their file was read";

/// The user's word on an update.
#[derive(Clone, Default, PartialEq)]
pub struct Keeping {
    pub drops_work: bool,
    /// By the key of a difference, whether it stays.
    pub answers: BTreeMap<String, bool>,
}

impl Project {
    /// Another term under the same settings. One that has rules of its own has its own weights too.
    pub fn with_term(&self, problem: Problem) -> Self {
        // Weights that came with the columns of the old data go with it.
        let chosen = self.problem.formulation().filter(|weights| !weights.are_default());
        let Self { seed, budget, workers, .. } = *self;
        Self {
            strategy: self.strategy.clone(),
            seed,
            budget,
            workers,
            ..Self::new(problem.under(chosen.unwrap_or_default()))
        }
    }

    /// The term of some files under the same settings. It takes the weights that they were read under,
    /// unless the user has chosen others.
    pub fn with_files(&self, files: Self) -> Self {
        let of_files = files.problem.weights;
        let mut next =
            Self { timetable: files.timetable, choices: files.choices, ..self.with_term(files.problem) };
        let is_special = of_files != Weights::default();
        if next.problem.weights == Weights::default() || is_special && of_files.formulation().is_some() {
            next.problem.weights = of_files;
        } else if is_special
            && !next.problem.term.has_own_rules()
            && !next.problem.weights.are_chosen_formulation()
        {
            next.problem.weights = next.problem.weights.heeding(&next.problem.term, None);
        }
        next
    }

    /// Nothing if the files are another term. Benchmarks often share their courses' names, and each stands alone.
    pub fn update_by(&self, files: &Self, keeping: &Keeping) -> Option<Update> {
        let (old, new) = (&self.problem.term, &files.problem.term);
        let stands_alone = new.is_benchmark || new.is_from_fet() && !old.is_from_fet();
        (!stands_alone && is_version_of(new, old)).then_some(())?;
        let mut work = Revision::new(&self.problem, self.timetable.as_ref());
        if keeping.drops_work {
            (work.timetable, work.pins) = (None, Timetable::default());
        }
        let files = Revision::new(&files.problem, files.timetable.as_ref());
        Some(Update::of(&work, files, &self.own_edits, &keeping.answers))
    }

    /// Becomes its next version, as the update has worked that out.
    pub fn take_update(&mut self, update: &Update) {
        let Ok(Revised { problem, timetable, .. }) = &update.outcome else { return };
        let (before, had_bookings) = (self.problem.term.clone(), self.has_bookings());
        (self.problem, self.timetable) = (problem.clone(), timetable.clone());
        self.own_edits.clone_from(&update.own_edits);
        self.own_edits.extend(had_bookings.then(|| BOOKINGS.to_owned()));
        self.calendar.follow(&before, &self.problem.term);
    }

    /// Notes that a file has added others' bookings to the term, unless it has only changed the pins of `before`.
    pub fn note_bookings(&mut self, before: &Problem) {
        let Problem { term, pins, .. } = &self.problem;
        if *pins == before.pins || term.convention == before.term.convention && *term != before.term {
            self.own_edits.insert(BOOKINGS.to_owned());
        }
    }

    /// They were read only for the times that the week had then.
    fn has_bookings(&self) -> bool {
        self.own_edits.contains(BOOKINGS)
    }

    /// What the edit would make of the term, the timetable and the pins.
    pub fn revised(&self, edit: Edit) -> Result<Revised, Invalid> {
        if let Edit::Weights(weights) = edit {
            let problem = Problem { weights, ..self.problem.clone() };
            problem.validate()?;
            return Ok(Revised { problem, timetable: self.timetable.clone() });
        }
        let (before, mut revision) =
            (&self.problem.term, Revision::new(&self.problem, self.timetable.as_ref()));
        revision.apply(edit)?;
        let lacking = LACKING_BOOKINGS.to_owned();
        let is_longer = revision.term.week.slots().count() > before.week.slots().count();
        if is_longer && self.has_bookings() && !before.not_applied.contains(&lacking) {
            revision.term.not_applied.push(lacking);
        }
        revision.finish()
    }

    /// Takes a change of the user's. If the term has files, their next version will leave it alone.
    pub fn take_revision(&mut self, Revised { problem, timetable, .. }: Revised, has_files: bool) {
        let before = std::mem::replace(&mut self.problem, problem);
        self.timetable = timetable;
        self.calendar.follow(&before.term, &self.problem.term);
        if has_files && !self.problem.term.is_benchmark {
            self.own_edits = carried_edits(&self.own_edits, &before.term, &self.problem.term);
            self.own_edits.extend(Update::edits(&before, &self.problem));
        }
    }
}
