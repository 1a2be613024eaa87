//! The plain scorer. It looks at one rule at a time, and words each breach in a sentence.

mod basics;
mod scene;

use std::collections::BTreeMap;

use kicktable_model::Score;
pub(crate) use scene::{Diary, Scene};

use crate::{Held, LectureId, Roster, Schedule, Strength, Term};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// One of the things that no timetable may do, by its key.
    Basic(&'static str),
    /// A position in the term's rules.
    Rule(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Breach {
    pub cause: Cause,
    pub score: Score,
    pub lectures: Vec<LectureId>,
    pub sentence: String,
}

/// All that is wrong with a schedule.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Account {
    pub score: Score,
    /// The same, by the key of each kind of rule that is broken.
    pub by_kind: BTreeMap<&'static str, Score>,
    /// Broken musts first, and then broken wishes.
    pub breaches: Vec<Breach>,
}

/// Takes a breach's units, its lectures, and words for what is the case. No units are no breach.
pub(crate) type Report<'a> = dyn FnMut(i64, &[Held], &dyn Fn() -> String) + 'a;

impl Account {
    /// Lists at most `most` broken musts and as many wishes, and counts them all.
    pub fn of(term: &Term, schedule: &Schedule, most: usize) -> Self {
        let roster = Roster::new(term);
        let scene = Scene::new(&roster, schedule);
        let (mut account, mut wishes) = (Self::default(), Vec::new());
        let mut note = |cause, key, score: Score, lectures: &[LectureId], sentence: &dyn Fn() -> String| {
            account.score += score;
            *account.by_kind.entry(key).or_default() += score;
            let list = if score.violations > 0 { &mut account.breaches } else { &mut wishes };
            if list.len() < most {
                list.push(Breach { cause, score, lectures: lectures.to_vec(), sentence: sentence() });
            }
        };
        basics::check(&scene, schedule, &mut |key, violations, lectures, sentence| {
            if violations > 0 {
                note(Cause::Basic(key), key, Score { violations, cost: 0 }, lectures, sentence);
            }
        });
        for (position, rule) in term.rules.iter().enumerate() {
            rule.demand.kind().check(&scene, &mut |units, held, fact| {
                if units > 0 && rule.strength != Strength::Wish(0) {
                    let lectures: Vec<_> = held.iter().map(|one| one.lecture).collect();
                    let sentence = || format!("{}, but {}.", rule.clause(term), fact());
                    note(
                        Cause::Rule(position),
                        rule.demand.key(),
                        rule.strength.score(units),
                        &lectures,
                        &sentence,
                    );
                }
            });
        }
        account.breaches.append(&mut wishes);
        account
    }
}
