//! What becomes of a project's weights, timetable and pins when its term is edited, updated or replaced.

use std::collections::BTreeMap;

use kicktable_model::{Instance, Rules, are_default_rules, heeding};
use kicktable_term::{Brief, Data, Edit, Revised, Revision, Schedule, Update, carried_edits, is_version_of};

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
    /// Another term under the same settings. A real term's weights belong to it alone.
    pub fn with_term(&self, brief: Brief) -> Self {
        let weights = match (self.brief.data.is_real(), brief.data.is_real()) {
            (_, true) => brief.weights,
            // Weights that came with the columns of the old data go with it.
            (false, false) if !are_default_rules(self.brief.weights) => self.brief.weights,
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
        } else if is_special {
            next.heed_columns(None);
        }
        next
    }

    /// Gives effect to the columns that `earlier` left empty, unless the user has chosen a formulation.
    pub fn heed_columns(&mut self, earlier: Option<&Instance>) {
        let Brief { data, weights, .. } = &mut self.brief;
        if let Some(instance) = data.instance()
            && (*weights == Rules::default() || weights.formulation().is_none())
        {
            *weights = heeding(*weights, instance, earlier);
        }
    }

    /// Nothing if the files are another term. Benchmarks often share their courses' names, and each stands alone.
    pub fn update_by(&self, files: &Self, keeping: &Keeping) -> Option<Update> {
        let (old, new) = (&self.brief.data, &files.brief.data);
        let is_benchmark = new.instance().is_some_and(|instance| instance.is_benchmark);
        let stands_alone = is_benchmark || new.is_from_fet && !old.is_from_fet;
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
        self.note_shape(&before);
    }

    /// Notes that a file has added others' bookings to the term, unless it has only changed the pins of `before`.
    pub fn note_bookings(&mut self, before: &Brief) {
        let Brief { data, pins, .. } = &self.brief;
        if *pins == before.pins || data.is_real() == before.data.is_real() && *data != before.data {
            self.own_edits.insert(BOOKINGS.to_owned());
        }
    }

    /// They were read only for the times that the week had then.
    fn has_bookings(&self) -> bool {
        self.own_edits.contains(BOOKINGS)
    }

    /// Calendar events keep the ids that they had before the term became a real one.
    fn note_shape(&mut self, earlier: &Data) {
        self.calendar.began_simple |= !earlier.is_real() && self.brief.data.is_real();
    }

    /// What the edit would make of the term, the timetable and the pins.
    pub fn revised(&self, edit: Edit) -> Result<Revised, String> {
        if let Edit::Weights(weights) = edit {
            let brief = Brief { weights, ..self.brief.clone() };
            brief.validate()?;
            return Ok(Revised { brief, timetable: self.timetable.clone(), rehoused: 0 });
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
        self.note_shape(&before.data);
        if before.data != self.brief.data {
            self.heed_columns(before.data.instance().map(|instance| &**instance));
        }
        if has_files && self.brief.data.instance().is_none_or(|one| !one.is_benchmark) {
            let [old, new] = [&before, &self.brief].map(|brief| Revision::new(brief, None).term);
            self.own_edits = carried_edits(&self.own_edits, &old, &new);
            self.own_edits.extend(Update::edits(&before, &self.brief));
        }
    }
}
