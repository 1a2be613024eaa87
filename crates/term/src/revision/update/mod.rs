//! Takes a new version of a term's files, and keeps the work that was done on the old one.
//!
//! Each point on which the open term differs from the files is settled one way or the other. The user's
//! own edits stay, and the files decide the rest, unless the user says otherwise.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use kicktable_model::listed;

use super::{List, Numbering, Renumbering, Revised, Revision};
use crate::{Brief, CurriculumId, LectureId, Schedule, Term};

/// The keys of the points that the user has changed since the files were read.
pub type OwnEdits = BTreeSet<String>;

/// Something that the open term has one way, and the files another.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    pub key: String,
    /// How the open term has it.
    pub sentence: String,
    /// Whether it stays so.
    pub is_kept: bool,
}

pub struct Update {
    pub differences: Vec<Difference>,
    /// What becomes of the timetable and the pins, a sentence each.
    pub effects: Vec<String>,
    /// The error says why what is kept does not go with the files.
    pub outcome: Result<Revised, String>,
}

impl Update {
    /// `answers` say by key whether a difference is kept.
    pub fn of(open: &Revision, files: Revision, own: &OwnEdits, answers: &BTreeMap<String, bool>) -> Self {
        let decide =
            |key: &str, is_usual: bool| answers.get(key).copied().unwrap_or(is_usual || own.contains(key));
        let mut merge = Merge::new(open, files, &decide);
        let effects = merge.run();
        Self { differences: merge.differences, effects, outcome: merge.new.finish() }
    }

    /// The keys of what has changed between two states of a term.
    pub fn edits(before: &Brief, after: &Brief) -> impl Iterator<Item = String> + use<> {
        let [before, after] = [before, after]
            .map(|brief| Revision::new(&Brief { pins: Schedule::default(), ..brief.clone() }, None));
        let mut merge = Merge::new(&after, before, &|_, _| true);
        merge.run();
        merge.differences.into_iter().map(|difference| difference.key)
    }
}

struct Merge<'a> {
    old: &'a Revision,
    new: Revision,
    /// From the old positions to the new.
    found: Renumbering,
    /// Given a key, and whether such a thing is kept even if it is no edit of the user's.
    decide: &'a dyn Fn(&str, bool) -> bool,
    differences: Vec<Difference>,
    /// The new positions of the items that only the open term had, and that are kept.
    restored: HashSet<(List, usize)>,
}

/// Whether an item was put back, and so comes whole and without further questions, and its name.
type Item<'a> = (bool, &'a str);

/// Keeps or drops a field of an item that both terms have.
macro_rules! settle {
    ($merge:ident, $item:expr, $what:literal, $($field:ident$([$at:expr])?).+ = $value:expr, $($sentence:tt)+) => {
        if $merge.new.term.$($field$([$at])?).+ != $value && $merge.keeps_of($item, $what, || format!($($sentence)+)) {
            $merge.new.term.$($field$([$at])?).+ = $value;
        }
    };
}

mod demands;
mod items;
mod lectures;

impl<'a> Merge<'a> {
    fn new(old: &'a Revision, new: Revision, decide: &'a dyn Fn(&str, bool) -> bool) -> Self {
        let found = Renumbering::between(&old.term, &new.term, [&old.pins, &new.pins]);
        Self { old, new, found, decide, differences: Vec::new(), restored: HashSet::new() }
    }

    fn keeps(&mut self, key: String, is_usual: bool, sentence: impl FnOnce() -> String) -> bool {
        let is_kept = (self.decide)(&key, is_usual);
        self.differences.push(Difference { key, sentence: sentence(), is_kept });
        is_kept
    }

    fn keeps_of(&mut self, (is_restored, name): Item, what: &str, sentence: impl FnOnce() -> String) -> bool {
        is_restored || self.keeps(format!("{what}: {name}"), false, sentence)
    }

    fn is_restored(&self, list: List, position: usize) -> bool {
        self.restored.contains(&(list, position))
    }

    /// Things are added first and removed last, so that positions hold in between. Gives the effects.
    fn run(&mut self) -> Vec<String> {
        let files = self.new.term.clone();
        let added = List::ALL.map(|list| (list, self.items(list)));
        let added_periods = self.periods();
        self.general();
        let added_lectures = self.lectures();
        self.rooms();
        self.courses();
        self.closed_times(&files);
        let unwanted_rules = self.rules(&files);
        self.weights();
        let effects = self.work();
        let parts = self.curricula();

        let mut position = 0..;
        self.new.term.rules.retain(|_| !position.next().is_some_and(|at| unwanted_rules.contains(&at)));
        self.new.remove_lectures(&added_lectures);
        added_periods.into_iter().rev().for_each(|position| self.new.remove_period(position));
        for (list, positions) in added {
            positions.into_iter().rev().for_each(|position| self.new.remove(list, position));
        }
        for (whole, part) in parts {
            let names = List::Curricula.names(&self.new.term);
            let find = |name: &str| names.iter().position(|other| *other == name).map(CurriculumId::new);
            if let Some((whole, part)) = find(&whole).zip(find(&part)) {
                // The files may have turned the two round, and then theirs holds.
                self.new.add_part(whole, part).ok();
            }
        }
        effects
    }

    fn numbering(&mut self, list: List) -> &mut Numbering {
        match list {
            List::Courses => &mut self.found.courses,
            List::Teachers => &mut self.found.teachers,
            List::Curricula => &mut self.found.curricula,
            List::Rooms => &mut self.found.rooms,
            List::Tags => &mut self.found.tags,
            List::Days => &mut self.found.days,
        }
    }
}

/// "Optics (lab) for Group A".
fn label(term: &Term, id: LectureId) -> String {
    match term.curricula_of(id) {
        groups if groups.is_empty() => term.title_of(id),
        groups => format!("{} for {}", term.title_of(id), listed(groups.into_iter())),
    }
}

fn same<T: Ord>(one: &[T], other: &[T]) -> bool {
    BTreeSet::from_iter(one) == BTreeSet::from_iter(other)
}
