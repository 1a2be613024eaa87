//! The plain scorer. It looks at one rule at a time, and words each breach in a sentence.

mod basics;
mod distinct;
mod overlaps;

use std::collections::BTreeMap;

pub(crate) use basics::{check_all_clashes, check_surplus};
pub use distinct::Breaches;

use crate::costs::Case;
use crate::scene::{Occasion, Scene};
use crate::{
    Constraint, Demand, Field, LectureId, Lectures, Person, Placement, Problem, Rule, Score, Strength,
    TeacherId, Timetable, isolated,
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

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Totals {
    pub score: Score,
    /// By the key of each topic that has a breach.
    pub by_topic: BTreeMap<&'static str, Score>,
}

impl Totals {
    pub fn of(&self, topic: Topic) -> Score {
        self.by_topic.get(topic.key).copied().unwrap_or_default()
    }

    fn add(&mut self, topic: &'static str, score: Score) {
        if score != Score::default() {
            self.score += score;
            *self.by_topic.entry(topic).or_default() += score;
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Breach {
    /// Its topic's key.
    pub topic: &'static str,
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
            topic: self.topic,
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
        let mut totals = Totals::default();
        self.visit(timetable, &mut |found| totals.add(found.topic, found.score));
        totals
    }

    /// At most `most` broken musts, and then as many broken wishes.
    pub fn breaches(&self, timetable: &Timetable, most: usize) -> Vec<Breach> {
        let (mut musts, mut wishes) = (Vec::new(), Vec::new());
        self.visit(timetable, &mut |found| {
            let list = if found.score.violations > 0 { &mut musts } else { &mut wishes };
            if list.len() < most {
                list.push(found.breach(timetable));
            }
        });
        musts.append(&mut wishes);
        musts
    }

    /// At most `most` times at which the weights let a teacher be in two places. None is a breach.
    pub fn allowed_teacher_clashes(
        &self,
        timetable: &Timetable,
        most: usize,
    ) -> Vec<(TeacherId, String, Vec<Placement>)> {
        let (roster, mut clashes) = (self.roster(), Vec::new());
        let scene = Scene::new(&roster, timetable);
        for teacher in self.term.teacher_ids().filter(|&one| roster.may_clash(Person::Teacher(one))) {
            basics::check_person(
                &scene,
                Person::Teacher(teacher),
                &mut |_, violations, lectures, sentence| {
                    if violations > 0 && clashes.len() < most {
                        clashes.push((
                            teacher,
                            sentence(),
                            lectures.iter().filter_map(|&id| timetable.get(id)).collect(),
                        ));
                    }
                },
            );
        }
        clashes
    }

    fn visit(&self, timetable: &Timetable, note: &mut dyn FnMut(Finding)) {
        let roster = self.roster();
        let scene = Scene::new(&roster, timetable);
        basics::check(&scene, timetable, &self.pins, &mut |topic, violations, lectures, sentence| {
            if violations > 0 {
                note(Finding {
                    topic,
                    rule: None,
                    occasion: None,
                    score: Strength::Must.score(violations),
                    lectures,
                    sentence,
                });
            }
        });
        let mut own = (0..self.term.rules.len()).filter(|&position| self.term.rules[position].is_on());
        for (topic, rule) in self.rules() {
            let position = own.next();
            rule.demand.kind().check(&scene, &mut |occasion, units, held, fact| {
                if units > 0 {
                    let lectures: Vec<_> = held.iter().map(|one| one.lecture).collect();
                    let sentence = || match Constraint::from_key(topic) {
                        Some(constraint) => {
                            let who = &subject(&scene, &rule, occasion);
                            constraint.describe(&Case { term: &self.term, who, units: units as usize, held })
                        }
                        None => format!("{}, but {}.", rule.clause(&self.term), fact()),
                    };
                    note(Finding {
                        topic,
                        rule: position,
                        occasion,
                        score: rule.strength.score(units),
                        lectures: &lectures,
                        sentence: &sentence,
                    });
                }
            });
        }
    }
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
