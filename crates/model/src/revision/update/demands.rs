//! Settles the closed times, the rules, the weights, the timetable and the pins.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::{Merge, label};
use crate::{
    Constraint, CourseId, CurriculumId, List, Owner, RoomId, Strength, TeacherId, Term, Times, Timetable,
    Weight, count,
};

impl Merge<'_> {
    /// Closed times that no file speaks of stay, since a file may only have been left out.
    pub(super) fn closed_times(&mut self, files: &Term) {
        let old = &self.old.term;
        let owners = |list: List, at: u32| match list {
            List::Teachers => Owner::Teacher(TeacherId(at)),
            List::Curricula => Owner::Curriculum(CurriculumId(at)),
            List::Courses => Owner::Course(CourseId(at)),
            _ => Owner::Room(RoomId(at)),
        };
        let mut pairs = vec![(
            Owner::Everyone,
            Owner::Everyone,
            "term",
            !files.is_from_fet() && files.week.breaks.is_empty(),
        )];
        for list in [List::Teachers, List::Curricula, List::Courses, List::Rooms] {
            let are_left_out = !files.is_from_fet()
                && (0..list.names(files).len() as u32).all(|at| owners(list, at).closed(files).is_empty());
            for at in 0..list.names(old).len() as u32 {
                let Some(new) = self.found.numbering(list).get(at) else { continue };
                let is_usual = are_left_out || self.restored.contains(&(list, new as usize));
                pairs.push((owners(list, at), owners(list, new), list.noun(), is_usual));
            }
        }
        let mut shared = old.week.slots().collect();
        self.found.times(&mut shared);
        for (was, now, noun, is_usual) in pairs {
            let (name, mut mine, theirs) =
                (was.name(old), was.closed(old).clone(), now.closed(&self.new.term).clone());
            self.found.times(&mut mine);
            let only_mine = Times::from_iter(mine.slots().filter(|&slot| !theirs.contains(slot)));
            let only_theirs = Times::from_iter(
                theirs.slots().filter(|&slot| shared.contains(slot) && !mine.contains(slot)),
            );
            let mut closed = theirs;
            for (times, state, is_usual) in
                [(only_mine, "unavailable", is_usual), (only_theirs, "available", false)]
            {
                let sentence = (!times.is_empty())
                    .then(|| format!("{name} is {state} during {}.", self.new.term.week.words_for(&times)));
                if sentence.is_some_and(|sentence| {
                    self.keeps(format!("{state} times of {noun}: {name}"), is_usual, || sentence)
                }) {
                    let others = closed.slots().filter(|&slot| !times.contains(slot));
                    closed = others.chain(times.slots().filter(|&slot| mine.contains(slot))).collect();
                }
            }
            *now.closed_mut(&mut self.new.term) = closed;
        }
    }

    /// Gives the positions of the rules to remove. Those of a kind that no file speaks of stay.
    pub(super) fn rules(&mut self, files: &Term) -> BTreeSet<usize> {
        let old = &self.old.term;
        let kinds = HashSet::<&str>::from_iter(files.rules.iter().map(|rule| rule.demand.key()));
        let mut theirs = BTreeMap::<String, Vec<usize>>::new();
        for (position, rule) in self.new.term.rules.iter().enumerate().rev() {
            theirs.entry(format!("{:?}", rule.demand)).or_default().push(position);
        }
        for rule in &old.rules {
            let mut mine = rule.clone();
            if !self.found.rule(&mut mine) {
                continue;
            }
            if let Strength::Wish(weight) = &mut mine.strength {
                *weight = (old.decimal((*weight).into()) / self.new.term.decimal(1)).round() as u32;
            }
            let twin = theirs.get_mut(&format!("{:?}", mine.demand)).and_then(Vec::pop);
            if twin.is_some_and(|twin| self.new.term.rules[twin] == mine) {
                continue;
            }
            let clause = rule.clause(old);
            let sentence = || match rule.strength {
                Strength::Must => format!("{clause}."),
                Strength::Off(_) => format!("Switched off: {clause}."),
                Strength::Wish(weight) => {
                    format!("{clause}, with the weight {}.", old.decimal(weight.into()))
                }
            };
            if self.keeps(
                format!("rule: {clause}"),
                !files.is_from_fet() && !kinds.contains(rule.demand.key()),
                sentence,
            ) {
                match twin {
                    Some(twin) => self.new.term.rules[twin] = mine,
                    None => self.new.term.rules.push(mine),
                }
            }
        }
        let is_unwanted = |&position: &usize| {
            let clause = self.new.term.rules[position].clause(&self.new.term);
            self.keeps(format!("no rule: {clause}"), false, || format!("There is no rule “{clause}”."))
        };
        BTreeSet::from_iter(theirs.into_values().flatten()).into_iter().filter(is_unwanted).collect()
    }

    /// Files hold no weights. They only bring one for a column that had none.
    pub(super) fn weights(&mut self) {
        let old = self.old.weights;
        for constraint in Constraint::ALL {
            let (label, weight) = (constraint.label(), old.weight(constraint));
            let sentence = || match weight {
                Weight::Hard => format!("“{label}” is a must."),
                Weight::Soft(weight) => format!("“{label}” has the weight {weight}."),
            };
            if weight != self.new.weights.weight(constraint)
                && self.keeps(format!("weight: {}", constraint.key()), weight != Weight::Soft(0), sentence)
            {
                self.new.weights.set_weight(constraint, weight);
            }
        }
        self.new.weights.teachers_clash = old.teachers_clash;
    }

    /// Gives what becomes of the timetable and the pins, a sentence each.
    pub(super) fn work(&mut self) -> Vec<String> {
        let refitted = |timetable: &Timetable| timetable.refitted(&self.new.term);
        let (old, theirs, their_timetable) =
            (self.old, refitted(&self.new.pins), self.new.timetable.as_ref().map(refitted));
        let (timetable, pins) = self.found.work(old.timetable.as_ref(), &old.pins);
        let (timetable, pins) = (timetable.as_ref().map(refitted), refitted(&pins));
        let stays = |timetable: &Timetable| {
            timetable
                .placements()
                .iter()
                .filter(|one| self.found.lectures.get(one.lecture.0).is_some())
                .count()
        };
        let placed = timetable.as_ref().map_or(0, |timetable| timetable.placements().len());
        let timeless = old.timetable.as_ref().map_or(0, stays) - placed;
        let lifted = stays(&old.pins) - pins.placements().len();
        let sentence = || "The timetable is the one on show, and not the one in the files.".to_owned();
        if timetable.is_some()
            && timetable != their_timetable
            && (self.new.timetable.is_none() || self.keeps("timetable".to_owned(), true, sentence))
        {
            self.new.timetable = timetable;
        }
        let pinned_courses =
            BTreeSet::from_iter(theirs.placements().iter().map(|pin| self.new.term[pin.lecture].course));
        let mut kept = Vec::new();
        for &pin in pins.placements().iter().filter(|&&pin| !theirs.contains(pin)) {
            let (name, time) =
                (label(&self.new.term, pin.lecture), self.new.term.week.slot_name(pin.start()));
            // The files may have moved this pin, or added another.
            let is_open = pinned_courses.contains(&self.new.term[pin.lecture].course);
            let sentence = || format!("{name} is pinned to {time}.");
            if !is_open
                || self.keeps(format!("pin: {name}, {time}"), theirs.get(pin.lecture).is_none(), sentence)
            {
                kept.push(pin);
            }
        }
        let kept = Timetable::from_iter(kept);
        let others = theirs.placements().iter().filter(|pin| kept.get(pin.lecture).is_none());
        self.new.pins = kept.placements().iter().chain(others).copied().collect();
        let effects = [
            (timeless > 0).then(|| {
                format!(
                    "The new data lacks the day or the period of {}, now without a time.",
                    count(timeless, "lecture")
                )
            }),
            (lifted > 0).then(|| {
                format!("The new data lacks the time or the room of {}, now lifted.", count(lifted, "pin"))
            }),
        ];
        effects.into_iter().flatten().collect()
    }
}
