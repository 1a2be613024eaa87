//! What may be said of a timetable. Every view, command and hand-out takes its word from here, so none
//! can call a timetable sound without knowing what was left out.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::{
    Constraint, Demand, Field, Lecture, Owner, Person, Problem, RoomNeed, Roster, Rule, Strength, Term,
    Timetable, Weight, count, listed,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// It breaks a must.
    Broken,
    /// It breaks nothing that was checked, and something was not.
    PartlyChecked,
    /// It breaks nothing, and all of the data was checked.
    Sound,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Verdict {
    pub violations: i64,
    pub coverage: Coverage,
}

/// Among whom clashes are looked for, and what of the data is not checked.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Coverage {
    /// Those who have a lecture. None count if the rules let teachers clash.
    pub teachers: usize,
    /// Those that have a lecture.
    pub curricula: usize,
    pub rooms: usize,
    /// The constraints that the data asks for and the rules switch off.
    pub ignored: Vec<Constraint>,
    /// A sentence for each thing in the term that is not checked.
    pub unchecked: Vec<String>,
    /// What its files ask for and the term lacks, a phrase each.
    pub not_applied: Vec<String>,
    is_benchmark: bool,
}

impl Verdict {
    pub fn standing(&self) -> Standing {
        self.coverage.standing(self.violations)
    }

    /// What whoever is given the timetable must be told. A sound one has nothing.
    pub fn warnings(&self) -> Vec<String> {
        let headline = match self.standing() {
            Standing::Sound => return Vec::new(),
            Standing::Broken => "This timetable cannot be used yet: it has a clash or breaks a must.",
            Standing::PartlyChecked => "This timetable is only partly checked.",
        };
        [headline.to_owned()].into_iter().chain(self.coverage.caveats()).collect()
    }
}

impl Coverage {
    pub fn standing(&self, violations: i64) -> Standing {
        match violations {
            1.. => Standing::Broken,
            _ if self.is_whole() => Standing::Sound,
            _ => Standing::PartlyChecked,
        }
    }

    /// A benchmark is checked whole under any formulation, since that defines its problem.
    pub fn is_whole(&self) -> bool {
        self.not_applied.is_empty() && (self.is_benchmark || self.unchecked.is_empty())
    }

    /// A sentence for each thing that is not checked.
    pub fn caveats(&self) -> Vec<String> {
        let not_applied =
            self.not_applied.iter().map(|what| format!("Not applied, and so not checked: {what}."));
        self.unchecked.iter().cloned().chain(not_applied).collect()
    }

    /// Who was checked: "14 teachers, 6 curricula and 9 rooms".
    pub fn checked(&self) -> String {
        let curricula = match self.curricula {
            1 => "1 curriculum".to_owned(),
            number => format!("{number} curricula"),
        };
        let parts = [
            (self.teachers > 0).then(|| count(self.teachers, "teacher")),
            (self.curricula > 0).then_some(curricula),
            (self.rooms > 0 || self.teachers + self.curricula == 0).then(|| count(self.rooms, "room")),
        ];
        let parts: Vec<_> = parts.iter().flatten().map(String::as_str).collect();
        listed(parts.into_iter())
    }

    /// "These rules ignore the unsuitable rooms and the buildings in the data."
    pub fn ignored_data(&self) -> Option<String> {
        let names: Vec<_> = self.ignored.iter().copied().filter_map(Constraint::data).collect();
        (!names.is_empty()).then(|| format!("These rules ignore {} in the data.", listed(names.into_iter())))
    }
}

impl Problem {
    pub fn verdict(&self, timetable: &Timetable) -> Verdict {
        let musts = Self { weights: self.weights.hard_only(), ..self.clone() };
        Verdict { violations: musts.totals(timetable).score.violations, coverage: self.coverage() }
    }

    pub fn coverage(&self) -> Coverage {
        let (term, roster) = (&*self.term, Roster::new(&self.term));

        let checked =
            roster.everyone().filter(|&one| !roster.may_clash(one) && !roster.lectures_of(one).is_empty());
        let (teachers, groups): (Vec<Person>, _) = checked.partition(|one| matches!(one, Person::Teacher(_)));
        let uses_rooms = term.lectures.iter().any(|lecture| lecture.room != RoomNeed::None);
        let mut coverage = Coverage {
            teachers: if self.weights.teachers_clash { teachers.len() } else { 0 },
            curricula: groups.len(),
            rooms: if uses_rooms { term.rooms.len() } else { 0 },
            ignored: Constraint::ALL.into_iter().filter(|&constraint| self.ignores(constraint)).collect(),
            unchecked: Vec::new(),
            not_applied: term.not_applied.clone(),
            is_benchmark: term.is_benchmark,
        };
        if !self.weights.teachers_clash && !teachers.is_empty() {
            coverage.unchecked.push("These rules let a teacher be in two places at once.".to_owned());
        }
        if !coverage.is_benchmark {
            coverage.unchecked.extend(without_people(term));
            coverage.unchecked.extend(coverage.ignored_data());
            coverage.unchecked.extend(idle_rules(&roster));
            coverage.unchecked.extend(loose_options(&roster).filter(|_| !groups.is_empty()));
        } else if groups.is_empty() {
            coverage.unchecked.extend(without_people(term));
        }
        coverage
    }

    fn ignores(&self, constraint: Constraint) -> bool {
        // Where rules can speak of buildings, naming them does not ask for this cost.
        let is_optional = constraint == Constraint::TravelDistance && self.term.has_own_rules();
        constraint.data().is_some()
            && !is_optional
            && self.weights.weight(constraint) == Weight::Soft(0)
            && constraint.can_break(&self.term)
    }
}

/// A sentence on the lectures without a teacher, and one on those without a curriculum.
fn without_people(term: &Term) -> impl Iterator<Item = String> {
    let sentence = |lacks: &dyn Fn(&Lecture) -> bool, [none, what, whose]: [&str; 3]| {
        let lacking = Vec::from_iter(term.lectures.iter().filter(|lecture| lacks(lecture)));
        let courses = BTreeSet::from_iter(lacking.iter().map(|lecture| lecture.course));
        let names = listed(courses.into_iter().map(|course| term[course].name.as_str()));
        match lacking.len() {
            0 => None,
            all if all == term.lectures.len() => {
                Some(format!("No course {none}, so {whose} clashes were not checked."))
            }
            _ => Some(format!(
                "Lectures of {names} have no {what}, so their {whose} clashes were not checked."
            )),
        }
    };
    // Time for students' own work takes no room, and nobody teaches it.
    let is_own_work = |lecture: &Lecture| lecture.room == RoomNeed::None && !term.rooms.is_empty();
    let teachers = sentence(
        &|lecture| lecture.teachers.is_empty() && !is_own_work(lecture),
        ["has a teacher", "teacher", "teachers'"],
    );
    teachers.into_iter().chain(sentence(
        &|lecture| lecture.curricula.is_empty(),
        ["is in a curriculum", "curriculum", "students'"],
    ))
}

/// Options that no year holds may meet anything, unless a must keeps them apart from something.
fn loose_options(roster: &Roster) -> Option<String> {
    let (term, mut loose) = (roster.term, roster.electives_without_year());
    loose.first()?;
    let musts = term.rules.iter().filter(|rule| rule.strength == Strength::Must);
    let kept_apart = musts.flat_map(|rule| match &rule.demand {
        Demand::AtOnce(at_once) => roster.lectures(&at_once.lectures),
        _ => Vec::new(),
    });
    let kept_apart = BTreeSet::from_iter(kept_apart);
    loose.retain(|&id| {
        roster.lectures(&Owner::Curriculum(id).lectures()).iter().any(|one| !kept_apart.contains(one))
    });
    let names = listed(loose.iter().map(|&id| term[id].name.as_str()));
    (!loose.is_empty()).then(|| {
        format!("No year holds the electives of {names}, so they may meet what their students must attend.")
    })
}

/// A rule about no lecture is probably about the wrong ones.
fn idle_rules(roster: &Roster) -> Option<String> {
    let rules = &roster.term.rules;
    let mut idle = rules.iter().filter(|rule| rule.is_on() && rule.matches_nothing(roster));
    let first = idle.next()?.clause(roster.term);
    Some(match idle.count() {
        0 => format!("The rule “{first}” matches no lecture."),
        more => format!("The rule “{first}” and {} match no lecture.", count(more, "other")),
    })
}

impl Rule {
    /// Whether it speaks of lectures, and the term has none of those.
    pub fn matches_nothing(&self, roster: &Roster) -> bool {
        self.demand.clone().fields().into_iter().any(|(_, field)| match field {
            Field::Lectures(lectures) => roster.lectures(lectures).is_empty(),
            _ => false,
        })
    }
}
