//! Takes a new version of a term's files, and keeps the work that was done on the old one.
//!
//! Each point on which the open term differs from the files is settled one way or the other. The user's
//! own edits stay, and the files decide the rest, unless the user says otherwise.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::{List, Renumbering, Revised, Revision};
use crate::{CurriculumId, Invalid, LectureId, Problem, Term, Timetable, listed};

pub use own_edits::{OwnEdits, carried_edits};

/// Something that the open term has one way, and the files another.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    pub key: String,
    /// How the open term has it.
    pub sentence: String,
    /// Whether it stays so.
    pub is_kept: bool,
    /// Whether that is by the user's own edit or word.
    is_own: bool,
}

pub struct Update {
    pub differences: Vec<Difference>,
    /// What becomes of the timetable and the pins, a sentence each.
    pub effects: Vec<String>,
    /// Those that stay, by the names that things then have.
    pub own_edits: OwnEdits,
    /// The error says why what is kept does not go with the files.
    pub outcome: Result<Revised, Invalid>,
}

impl Update {
    /// `answers` say by key whether a difference is kept.
    pub fn of(open: &Revision, files: Revision, own: &OwnEdits, answers: &BTreeMap<String, bool>) -> Self {
        let decide =
            |key: &str, is_usual: bool| answers.get(key).copied().unwrap_or(is_usual || own.contains(key));
        let mut merge = Merge::new(open, files, &decide);
        let effects = merge.run();
        // Like lectures differ alike, and are settled as one.
        let mut told = HashSet::new();
        merge.differences.retain(|one| told.insert((one.key.clone(), one.sentence.clone())));
        let own = merge.differences.iter().filter(|one| one.is_own).map(|one| one.key.clone()).collect();
        let own_edits = carried_edits(&own, &open.term, &merge.new.term);
        Self { differences: merge.differences, effects, own_edits, outcome: merge.new.finish() }
    }

    /// The keys of what has changed between two states of a term.
    pub fn edits(before: &Problem, after: &Problem) -> impl Iterator<Item = String> + use<> {
        let [before, after] = [before, after]
            .map(|problem| Revision::new(&Problem { pins: Timetable::default(), ..problem.clone() }, None));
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
    /// Whether the files name no room at all, so that their table of rooms was probably just left out.
    lacks_rooms: bool,
}

/// Something that has fields.
#[derive(Default)]
struct Item {
    /// One that was put back comes whole, without further questions.
    is_restored: bool,
    /// What keys call it, as in "room: Hall".
    subject: String,
    /// An edit of this is one of the item too, as a course's is of its lectures.
    whole: Option<String>,
}

fn subject(list: List, name: &str) -> String {
    format!("{}: {name}", list.noun())
}

/// Keeps or drops a field of an item that both terms have.
macro_rules! settle {
    ($merge:ident, $item:expr, $what:literal, $($field:ident$([$at:expr])?).+ = $value:expr, $($sentence:tt)+) => {
        if $merge.new.term.$($field$([$at])?).+ != $value && $merge.keeps_of(&$item, $what, || format!($($sentence)+)) {
            $merge.new.term.$($field$([$at])?).+ = $value;
        }
    };
}

mod demands;
mod items;
mod lectures;
mod own_edits;

impl<'a> Merge<'a> {
    fn new(old: &'a Revision, new: Revision, decide: &'a dyn Fn(&str, bool) -> bool) -> Self {
        let found = Renumbering::between(&old.term, &new.term, [&old.pins, &new.pins]);
        let lacks_rooms = new.term.rooms.is_empty() && !old.term.rooms.is_empty() && !new.term.is_from_fet();
        Self { old, new, found, decide, lacks_rooms, differences: Vec::new(), restored: HashSet::new() }
    }

    fn keeps(&mut self, key: String, is_usual: bool, sentence: impl FnOnce() -> String) -> bool {
        let is_kept = (self.decide)(&key, is_usual);
        let is_own = (self.decide)(&key, false);
        self.differences.push(Difference { key, sentence: sentence(), is_kept, is_own });
        is_kept
    }

    fn keeps_of(&mut self, item: &Item, what: &str, sentence: impl FnOnce() -> String) -> bool {
        if item.is_restored {
            return true;
        }
        let is_own =
            item.whole.as_ref().is_some_and(|whole| (self.decide)(&format!("{what} of {whole}"), false));
        let key = format!("{what} of {}", item.subject);
        let is_kept = (self.decide)(&key, is_own);
        self.differences.push(Difference { key, sentence: sentence(), is_kept, is_own: is_kept });
        is_kept
    }

    /// The item of this name, which has this position in the new term.
    fn item(&self, list: List, position: usize, name: &str) -> Item {
        Item {
            is_restored: self.restored.contains(&(list, position)),
            subject: subject(list, name),
            whole: None,
        }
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
