//! What a timetable breaks, in sentences that lead to their place.

use kicktable_model::{
    Breach, Breaches, Coverage, Diagnosis, Owner, Person, Placement, Problem, Roster, Timetable, Totals,
};
use serde::{Deserialize, Serialize};

/// Of each of musts and wishes. A bad timetable can have millions.
pub(crate) const MOST_BREACHES: usize = 20_000;
const MOST_WORDED: usize = 300;
const ABOUT_ROOMS: [&str; 3] = ["room_occupancy", "closed_rooms", "room_free"];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Remark {
    pub sentence: String,
    pub placements: Vec<Placement>,
    /// Whose week shows it best.
    pub week: Option<Owner>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Review {
    pub diagnosis: Diagnosis,
    /// Without a timetable nothing has been checked.
    pub coverage: Option<Box<Coverage>>,
    /// The first of the broken musts, and the dearest of the unmet wishes.
    pub musts: Vec<Remark>,
    pub wishes: Vec<Remark>,
    /// How many there are of each, up to a limit.
    pub broken_musts: usize,
    pub unmet_wishes: usize,
    /// Options that meet at once, which breaks nothing. They are counted up to a limit.
    pub overlaps: Vec<Remark>,
    pub overlap_count: usize,
    /// The lectures that have a part in each.
    pub faulty: Timetable,
    pub wanting: Timetable,
    /// The breaches of each of the term's own rules.
    pub by_rule: Vec<usize>,
    pub totals: Totals,
}

impl Review {
    /// Whether counting proves that every timetable breaks a must.
    pub fn is_impossible(&self) -> bool {
        !self.diagnosis.proofs.is_empty()
    }

    pub fn of(problem: &Problem, timetable: Option<&Timetable>) -> Self {
        let diagnosis = Diagnosis::of(problem);
        let Some(timetable) = timetable else { return Self { diagnosis, ..Self::default() } };
        let roster = problem.roster();
        let Breaches { totals, listed: breaches, musts: broken_musts, wishes: unmet_wishes, by_rule } =
            problem.distinct_breaches(timetable, MOST_BREACHES);
        let (musts, mut wishes): (Vec<_>, Vec<_>) = breaches.iter().partition(|one| one.score.violations > 0);
        wishes.sort_by_key(|breach| -breach.score.cost);
        let remarks = |breaches: &[&Breach]| {
            breaches.iter().take(MOST_WORDED).map(|breach| remark(&roster, breach)).collect()
        };
        let involved =
            |breaches: &[&Breach]| breaches.iter().flat_map(|one| &one.placements).copied().collect();
        let overlaps = problem.option_overlaps(timetable, MOST_BREACHES);
        let overlap = |(sentence, placements): (String, [Placement; 2])| Remark {
            sentence,
            placements: placements.to_vec(),
            week: None,
        };
        Self {
            diagnosis,
            coverage: Some(Box::new(problem.coverage())),
            musts: remarks(&musts),
            wishes: remarks(&wishes),
            broken_musts,
            unmet_wishes,
            overlap_count: overlaps.len(),
            overlaps: overlaps.into_iter().take(MOST_WORDED).map(overlap).collect(),
            faulty: involved(&musts),
            wanting: involved(&wishes),
            by_rule,
            totals,
        }
    }
}

pub(crate) fn remark(roster: &Roster, breach: &Breach) -> Remark {
    let sentence = breach.sentence.clone();
    let week = breach.person.map(Owner::from).or_else(|| week_of(roster, breach, &sentence));
    Remark { sentence, placements: breach.placements.clone(), week }
}

/// Of the people at all its lectures, the one whom its sentence names. Failing that, any of its students.
fn week_of(roster: &Roster, breach: &Breach, sentence: &str) -> Option<Owner> {
    let first = breach.placements.first()?;
    if ABOUT_ROOMS.contains(&&*breach.topic) {
        return first.room().map(Owner::Room);
    }
    let fitness = |&person: &Person| {
        let is_at_all = breach.placements.iter().all(|one| roster.people_at(one.lecture).contains(&person));
        let name = roster.name(person);
        (is_at_all, sentence.contains(name).then_some(name.len()), matches!(person, Person::Group(_)))
    };
    let person = roster.people_at(first.lecture).iter().copied().rev().max_by_key(fitness);
    person.map(Owner::from).or(first.room().map(Owner::Room))
}
