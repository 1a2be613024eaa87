//! What becomes of a project's weights, timetable and pins when its term is edited, updated or replaced.

use std::collections::BTreeMap;

use kicktable_model::{
    Brief, Edit, Invalid, Revised, Revision, Rules, Schedule, Update, carried_edits, is_version_of,
};

use crate::TermProject;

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

impl TermProject {
    /// Another term under the same settings. One that has rules of its own has its own weights too.
    pub fn with_term(&self, brief: Brief) -> Self {
        let weights = match (self.brief.data.has_own_rules(), brief.data.has_own_rules()) {
            (_, true) => brief.weights,
            // Weights that came with the columns of the old data go with it.
            (false, false) if !self.brief.weights.are_default() => self.brief.weights,
            _ => Rules::default(),
        };
        let Self { seed, budget, workers, .. } = *self;
        Self {
            strategy: self.strategy.clone(),
            seed,
            budget,
            workers,
            ..Self::new(Brief { weights, ..brief })
        }
    }

    /// The term of some files under the same settings. It takes the weights that they were read under,
    /// unless the user has chosen others.
    pub fn with_files(&self, files: Self) -> Self {
        let of_files = files.brief.weights;
        let mut next =
            Self { timetable: files.timetable, choices: files.choices, ..self.with_term(files.brief) };
        let is_special = of_files != Rules::default();
        if next.brief.weights == Rules::default() || is_special && of_files.formulation().is_some() {
            next.brief.weights = of_files;
        } else if is_special
            && !next.brief.data.has_own_rules()
            && !next.brief.weights.are_chosen_formulation()
        {
            next.brief.weights = next.brief.weights.heeding(&next.brief.data, None);
        }
        next
    }

    /// Nothing if the files are another term. Benchmarks often share their courses' names, and each stands alone.
    pub fn update_by(&self, files: &Self, keeping: &Keeping) -> Option<Update> {
        let (old, new) = (&self.brief.data, &files.brief.data);
        let stands_alone = new.is_benchmark || new.is_from_fet() && !old.is_from_fet();
        (!stands_alone && is_version_of(new, old)).then_some(())?;
        let mut work = Revision::new(&self.brief, self.timetable.as_ref());
        if keeping.drops_work {
            (work.timetable, work.pins) = (None, Schedule::default());
        }
        let files = Revision::new(&files.brief, files.timetable.as_ref());
        Some(Update::of(&work, files, &self.own_edits, &keeping.answers))
    }

    /// Becomes its next version, as the update has worked that out.
    pub fn take_update(&mut self, update: &Update) {
        let Ok(Revised { brief, timetable, .. }) = &update.outcome else { return };
        let (before, had_bookings) = (self.brief.data.clone(), self.has_bookings());
        (self.brief, self.timetable) = (brief.clone(), timetable.clone());
        self.own_edits.clone_from(&update.own_edits);
        self.own_edits.extend(had_bookings.then(|| BOOKINGS.to_owned()));
        self.calendar.follow(&before, &self.brief.data);
    }

    /// Notes that a file has added others' bookings to the term, unless it has only changed the pins of `before`.
    pub fn note_bookings(&mut self, before: &Brief) {
        let Brief { data, pins, .. } = &self.brief;
        if *pins == before.pins || data.convention == before.data.convention && *data != before.data {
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
            let brief = Brief { weights, ..self.brief.clone() };
            brief.validate()?;
            return Ok(Revised { brief, timetable: self.timetable.clone() });
        }
        let (before, mut revision) = (&self.brief.data, Revision::new(&self.brief, self.timetable.as_ref()));
        revision.apply(edit)?;
        let lacking = LACKING_BOOKINGS.to_owned();
        let is_longer = revision.term.week.slots().count() > before.week.slots().count();
        if is_longer && self.has_bookings() && !before.not_applied.contains(&lacking) {
            revision.term.not_applied.push(lacking);
        }
        revision.finish()
    }

    /// Takes a change of the user's. If the term has files, their next version will leave it alone.
    pub fn take_revision(&mut self, Revised { brief, timetable, .. }: Revised, has_files: bool) {
        let before = std::mem::replace(&mut self.brief, brief);
        self.timetable = timetable;
        self.calendar.follow(&before.data, &self.brief.data);
        if has_files && !self.brief.data.is_benchmark {
            self.own_edits = carried_edits(&self.own_edits, &before.data, &self.brief.data);
            self.own_edits.extend(Update::edits(&before, &self.brief));
        }
    }
}
