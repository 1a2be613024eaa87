//! The plain scorer. It looks at one rule at a time, and words each breach in a sentence.

mod assessment;
mod basics;
mod distinct;
mod overlaps;

use std::borrow::Cow;
use std::collections::BTreeMap;

pub use assessment::{Assessment, TeacherClash};
pub(crate) use basics::{check_all_clashes, check_surplus};
pub use distinct::Breaches;
use serde::{Deserialize, Serialize};

use crate::costs::Case;
use crate::scene::{Occasion, Scene};
use crate::{
    Constraint, Demand, Field, LectureId, Lectures, Person, Placement, Problem, Rule, Score, Strength,
    Timetable, isolated,
};

/// A heading under which breaches are totalled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Topic {
    /// Its name in JSON.
    pub key: &'static str,
    pub label: &'static str,
    pub help: Option<&'static str>,
}

impl From<Constraint> for Topic {
    fn from(constraint: Constraint) -> Self {
        Self { key: constraint.key(), label: constraint.label(), help: Some(constraint.help()) }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Totals {
    pub score: Score,
    /// By the key of each topic that has a breach.
    pub by_topic: BTreeMap<Cow<'static, str>, Score>,
}

impl Totals {
    pub fn of(&self, topic: Topic) -> Score {
        self.by_topic.get(topic.key).copied().unwrap_or_default()
    }

    fn add(&mut self, topic: &'static str, score: Score) {
        if score != Score::default() {
            self.score += score;
            *self.by_topic.entry(topic.into()).or_default() += score;
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Breach {
    /// Its topic's key.
    pub topic: Cow<'static, str>,
    /// The position of the term's own rule that it breaks.
    pub rule: Option<usize>,
    pub score: Score,
    pub placements: Vec<Placement>,
    /// The one whose day it is about, where that is known.
    pub person: Option<Person>,
    pub sentence: String,
}

/// A breach as it is found, before it is put into words.
struct Finding<'a> {
    topic: &'static str,
    rule: Option<usize>,
    occasion: Option<Occasion>,
    score: Score,
    lectures: &'a [LectureId],
    sentence: &'a dyn Fn() -> String,
}

impl Finding<'_> {
    fn breach(&self, timetable: &Timetable) -> Breach {
        Breach {
            topic: self.topic.into(),
            rule: self.rule,
            score: self.score,
            placements: self.lectures.iter().flat_map(|&lecture| timetable.of(lecture)).copied().collect(),
            person: self.occasion.map(|occasion| occasion.person),
            sentence: (self.sentence)(),
        }
    }
}

impl Problem {
    /// All under which a timetable can have a breach, with what no timetable may do first.
    pub fn topics(&self) -> Vec<Topic> {
        let pins = self.pins.placements().first().map(|_| basics::PINS);
        let own = Demand::TOPICS
            .iter()
            .filter(|topic| self.term.rules.iter().any(|rule| rule.demand.key() == topic.key));
        let basics = basics::topics(self.term.convention).iter().copied().chain(pins);
        basics.chain(own.copied()).chain(self.weights.active().map(Topic::from)).collect()
    }

    /// Those of the topics under which a timetable can have a cost.
    pub fn costly_topics(&self) -> Vec<Topic> {
        let wishes = self.term.rules.iter().filter(|rule| matches!(rule.strength, Strength::Wish(1..)));
        let weighed = self.weights.active().filter(|&constraint| !self.weights.is_hard(constraint));
        let keys: Vec<_> = wishes.map(|rule| rule.demand.key()).chain(weighed.map(Constraint::key)).collect();
        self.topics().into_iter().filter(|topic| keys.contains(&topic.key)).collect()
    }

    pub fn totals(&self, timetable: &Timetable) -> Totals {
        self.visit(&Scene::new(&self.roster(), timetable), timetable, &mut |_| {})
    }

    /// Hands each breach to `note`, and adds them all up.
    fn visit(&self, scene: &Scene, timetable: &Timetable, note: &mut dyn FnMut(Finding)) -> Totals {
        let mut totals = Totals::default();
        basics::check(scene, timetable, &self.pins, &mut |topic, violations, lectures, sentence| {
            if violations > 0 {
                let score = Strength::Must.score(violations);
                totals.add(topic, score);
                note(Finding { topic, rule: None, occasion: None, score, lectures, sentence });
            }
        });
        let mut own = (0..self.term.rules.len()).filter(|&position| self.term.rules[position].is_on());
        for (topic, rule) in self.rules() {
            totals.add(topic, check_rule(scene, topic, &rule, own.next(), note));
        }
        totals
    }
}

/// `position` is that among the term's own rules, if it is one.
fn check_rule(
    scene: &Scene,
    topic: &'static str,
    rule: &Rule,
    position: Option<usize>,
    note: &mut dyn FnMut(Finding),
) -> Score {
    let (term, mut total, mut lectures) = (scene.term, Score::default(), Vec::new());
    rule.demand.kind().check(scene, &mut |occasion, units, held, fact| {
        if units <= 0 {
            return;
        }
        let sentence = || match Constraint::from_key(topic) {
            Some(constraint) => {
                let who = &subject(scene, rule, occasion);
                constraint.describe(&Case { term, who, units: units as usize, held })
            }
            None => format!("{}, but {}.", rule.clause(term), fact()),
        };
        let score = rule.strength.score(units);
        total += score;
        lectures.clear();
        lectures.extend(held.iter().map(|one| one.lecture));
        note(Finding { topic, rule: position, occasion, score, lectures: &lectures, sentence: &sentence });
    });
    total
}

/// The person or the course that a weighed cost is about.
fn subject(scene: &Scene, rule: &Rule, occasion: Option<Occasion>) -> String {
    if let Some(Occasion { person, week, .. }) = occasion {
        return [&isolated(scene.roster.name(person)), scene.in_week(week)].concat();
    }
    let course = rule.demand.clone().fields().into_iter().find_map(|(_, field)| match field {
        Field::Lectures(Lectures::Matching(filter)) => filter.course,
        _ => None,
    });
    course.map(|course| isolated(&scene.term[course].name).into_owned()).unwrap_or_default()
}
