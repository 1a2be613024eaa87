//! What a writer tells its user about the things that its format cannot hold.

use kicktable_project::Project;

const MOST_RENAMES_LISTED: usize = 20;

#[derive(Default)]
pub(crate) struct Notes {
    dropped: Vec<&'static str>,
    sentences: Vec<String>,
}

impl Notes {
    pub(crate) fn add(&mut self, sentence: impl Into<String>) {
        self.sentences.push(sentence.into());
    }

    pub(crate) fn drops(&mut self, what: &'static str, is_present: bool) {
        self.dropped.extend(is_present.then_some(what));
    }

    /// Notes all that only a project file holds.
    pub(crate) fn drops_work(&mut self, project: &Project, drops_pins: bool) {
        let fresh = Project::new(project.problem.clone());
        self.drops("the strategy", project.strategy != fresh.strategy);
        self.drops("the seed and the budget", project.seed.is_some() || project.budget.is_some());
        self.drops("the pins", drops_pins && !project.problem.pins.placements().is_empty());
        self.drops("the timetable", project.timetable.is_some());
        self.drops("the term's dates, holidays and time zone", project.calendar.has_settings());
        self.drops("the record of the calendars that were sent", !project.calendar.sent.is_empty());
    }

    pub(crate) fn renames<'a>(
        &mut self,
        what: &str,
        names: impl Iterator<Item = &'a str>,
        written: &[String],
    ) {
        let mut changed = names.zip(written).filter(|(old, new)| old != new);
        let listed =
            changed.by_ref().take(MOST_RENAMES_LISTED).map(|(old, new)| format!("“{old}” to “{new}”"));
        let listed = listed.collect::<Vec<_>>().join(", ");
        match changed.count() {
            _ if listed.is_empty() => {}
            0 => self.add(format!("Renames {what}: {listed}.")),
            more => self.add(format!("Renames {what}: {listed}, and {more} more in the same way.")),
        }
    }

    pub(crate) fn finish(self) -> Vec<String> {
        let dropped = (!self.dropped.is_empty()).then(|| format!("Drops {}.", self.dropped.join(", ")));
        dropped.into_iter().chain(self.sentences).collect()
    }
}
