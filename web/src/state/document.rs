//! The user's work: all that is saved, shared and exported.

use std::rc::Rc;
use std::sync::atomic::{AtomicU32, Ordering};

use kicktable_model::{Instance, Rules, are_default_rules, heeding};
use kicktable_project::{Calendar, Choices};
use kicktable_solver::{Budget, Example, Plan, Sample, TermJob};
use kicktable_term::{Brief, Data, OwnEdits, Revised, Revision, Schedule, Update, carried_edits};

use super::Edition;

/// Among the user's own edits, that others' bookings were added.
const BOOKINGS: &str = "bookings";

/// Where the instance came from.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Source {
    /// A built-in example, unchanged.
    Example(Sample),
    /// The file of this name.
    File(String),
    /// Typed in, or an example that was changed.
    Edited,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Document {
    pub(crate) data: Data,
    pub(crate) source: Source,
    /// How its tables were read, for their next version.
    pub(crate) choices: Rc<Choices>,
    /// What the user has changed since its files were read, which their next version leaves alone.
    pub(crate) own_edits: Rc<OwnEdits>,
    pub(crate) calendar: Rc<Calendar>,
    pub(crate) rules: Rules,
    pub(crate) plan: Plan,
    pub(crate) seed: u64,
    pub(crate) budget: Budget,
    /// Without a number, as many as the machine can spare.
    pub(crate) workers: Option<usize>,
    pub(crate) pins: Rc<Schedule>,
    /// During a run, the best so far.
    pub(crate) timetable: Option<Rc<Schedule>>,
    pub(crate) handed_out: Option<Rc<Edition>>,
    /// Tells a document that replaced another from one that was only edited.
    pub(crate) opening: u32,
}

impl Document {
    pub(crate) const DEFAULT_SECONDS: f64 = 10.0;

    pub(crate) fn new(Brief { data, weights, pins }: Brief, source: Source) -> Self {
        Self {
            data,
            source,
            choices: Rc::default(),
            own_edits: Rc::default(),
            calendar: Rc::default(),
            rules: weights,
            plan: Plan::Auto,
            seed: 1,
            budget: Budget::Seconds(Self::DEFAULT_SECONDS),
            workers: None,
            pins: Rc::new(pins),
            timetable: None,
            handed_out: None,
            opening: 0,
        }
    }

    pub(crate) fn of_sample(sample: Sample) -> Self {
        Self::new(sample.brief(), Source::Example(sample))
    }

    /// Other data under the user's settings. A real term's weights belong to it alone.
    pub(crate) fn with_data(&self, Brief { data, weights, pins }: Brief, source: Source) -> Self {
        let rules = match (self.data.is_real(), data.is_real()) {
            (_, true) => weights,
            // Weights that came with the columns of the old data go with it.
            (false, false) if !are_default_rules(self.rules) => self.rules,
            _ => Rules::default(),
        };
        Self {
            data,
            source,
            choices: Rc::default(),
            own_edits: Rc::default(),
            calendar: Rc::default(),
            rules,
            pins: Rc::new(pins),
            timetable: None,
            handed_out: None,
            ..self.clone()
        }
    }

    /// Takes the rules that a file of data was read under, unless the user has chosen others.
    pub(crate) fn take_rules_of_file(&mut self, rules: Rules) {
        if self.rules == Rules::default() || rules.formulation().is_some_and(|_| rules != Rules::default()) {
            self.rules = rules;
        } else if rules != Rules::default() {
            self.heed_columns(None);
        }
    }

    /// Gives effect to the columns that `earlier` left empty, unless the user has chosen a formulation.
    pub(crate) fn heed_columns(&mut self, earlier: Option<&Instance>) {
        if let Some(instance) = self.data.instance()
            && (self.rules == Rules::default() || self.rules.formulation().is_none())
        {
            self.rules = heeding(self.rules, instance, earlier);
        }
    }

    pub(crate) fn title(&self) -> &str {
        match &self.source {
            Source::File(name) => name,
            _ if self.data.name.is_empty() => "Untitled",
            _ => &self.data.name,
        }
    }

    pub(crate) fn brief(&self) -> Brief {
        Brief { data: self.data.clone(), weights: self.rules, pins: Schedule::clone(&self.pins) }
    }

    /// The job that Start runs.
    pub(crate) fn job(&self) -> TermJob {
        TermJob::new(self.brief(), self.plan.clone(), self.budget, self.seed)
    }

    pub(super) fn opened(self) -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(1);
        Self { opening: NEXT.fetch_add(1, Ordering::Relaxed), ..self }
    }

    /// Becomes the next version of `old`, as the update has worked it out.
    pub(crate) fn continue_from(&mut self, old: &Self, update: &Update) {
        let Ok(Revised { brief, timetable, .. }) = &update.outcome else { return };
        (self.data, self.rules) = (brief.data.clone(), brief.weights);
        (self.timetable, self.pins) = (timetable.clone().map(Rc::new), Rc::new(brief.pins.clone()));
        (self.calendar, self.handed_out) = (old.calendar.clone(), old.handed_out.clone());
        self.own_edits = Rc::new(update.own_edits.clone());
        if old.has_bookings() {
            self.note_bookings();
        }
        self.note_shape(&old.data);
    }

    pub(crate) fn note_bookings(&mut self) {
        Rc::make_mut(&mut self.own_edits).insert(BOOKINGS.to_owned());
    }

    /// They were read only for the times that the week had then.
    pub(super) fn has_bookings(&self) -> bool {
        self.own_edits.contains(BOOKINGS)
    }

    /// Calendar events keep the ids that they had before the term became a real one.
    fn note_shape(&mut self, earlier: &Data) {
        if !earlier.is_real() && self.data.is_real() {
            Rc::make_mut(&mut self.calendar).began_simple = true;
        }
    }

    /// Takes a change that the user has made to the data.
    pub(crate) fn take_revision(&mut self, Revised { brief, timetable, .. }: Revised) {
        if matches!(self.source, Source::Example(_)) && brief.data != self.data {
            self.source = Source::Edited;
        }
        let before = self.brief();
        (self.data, self.rules) = (brief.data, brief.weights);
        self.note_shape(&before.data);
        if before.data != self.data {
            self.heed_columns(before.data.instance().map(|instance| &**instance));
        }
        (self.timetable, self.pins) = (timetable.map(Rc::new), Rc::new(brief.pins));
        if matches!(self.source, Source::File(_)) && self.data.instance().is_none_or(|one| !one.is_benchmark)
        {
            let [old, new] = [&before, &self.brief()].map(|brief| Revision::new(brief, None).term);
            let mut edits = carried_edits(&self.own_edits, &old, &new);
            edits.extend(Update::edits(&before, &self.brief()));
            self.own_edits = Rc::new(edits);
        }
    }
}

impl Default for Document {
    fn default() -> Self {
        Self::of_sample(Sample::Instance(Example::Faculty))
    }
}
