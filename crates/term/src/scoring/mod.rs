//! The plain scorer. It looks at one rule at a time, and words each breach in a sentence.

mod basics;
mod distinct;
mod scene;

use std::collections::BTreeMap;

pub(crate) use basics::check_all_clashes;
pub use distinct::Breaches;
use kicktable_model::{Breakdown, Constraint, Score, Violation, violations};
pub(crate) use scene::{Diary, Occasion, Scene};

use crate::{Booking, Brief, Data, Demand, Held, LectureId, Person, Schedule, Strength};

const PINS: &str = "pins";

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
    pub bookings: Vec<Booking>,
    /// The one whose day it is about, where that is known.
    pub person: Option<Person>,
    words: Words,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Words {
    Said(String),
    /// A large instance has thousands, of which few are read.
    Unsaid(Violation),
}

impl Breach {
    /// `data` is what was scored.
    pub fn sentence(&self, data: &Data) -> String {
        match &self.words {
            Words::Said(sentence) => sentence.clone(),
            Words::Unsaid(violation) => {
                data.instance().map(|instance| violation.describe(instance)).unwrap_or_default()
            }
        }
    }
}

/// Takes a breach's occasion if it is one person's, its units, its lectures, and words for what is the case. No units are no breach.
pub(crate) type Report<'a> = dyn FnMut(Option<Occasion>, i64, &[Held], &dyn Fn() -> String) + 'a;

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
    fn breach(&self, schedule: &Schedule) -> Breach {
        Breach {
            topic: self.topic,
            rule: self.rule,
            score: self.score,
            bookings: self.lectures.iter().filter_map(|&lecture| schedule.get(lecture)).collect(),
            person: self.occasion.map(|occasion| occasion.person),
            words: Words::Said((self.sentence)()),
        }
    }
}

impl Brief {
    /// All under which a schedule can have a breach, with what no timetable may do first.
    pub fn topics(&self) -> Vec<Topic> {
        let weighed = self.weights.active();
        if !self.data.is_real() {
            let pins = basics::TOPICS
                .into_iter()
                .filter(|topic| topic.key == PINS && !self.pins.bookings().is_empty());
            return weighed.map(Topic::from).chain(pins).collect();
        }
        let own = Demand::TOPICS
            .iter()
            .filter(|topic| self.data.rules.iter().any(|rule| rule.demand.key() == topic.key));
        let weighed = weighed.filter(|constraint| Constraint::SOFT.contains(constraint)).map(Topic::from);
        basics::TOPICS.iter().chain(own).copied().chain(weighed).collect()
    }

    /// Those of the topics under which a schedule can have a cost.
    pub fn costly_topics(&self) -> Vec<Topic> {
        let wishes = self.data.rules.iter().filter(|rule| matches!(rule.strength, Strength::Wish(1..)));
        let weighed = self.weights.active().filter(|&constraint| !self.weights.is_hard(constraint));
        let keys: Vec<_> = wishes.map(|rule| rule.demand.key()).chain(weighed.map(Constraint::key)).collect();
        self.topics().into_iter().filter(|topic| keys.contains(&topic.key)).collect()
    }

    pub fn totals(&self, schedule: &Schedule) -> Totals {
        self.benchmark_totals(schedule).unwrap_or_else(|| {
            let mut totals = Totals::default();
            self.visit(schedule, &mut |found| totals.add(found.topic, found.score));
            totals
        })
    }

    /// Nothing for a real term.
    pub fn benchmark_totals(&self, schedule: &Schedule) -> Option<Totals> {
        let (instance, mut totals) = (self.data.instance()?, Totals::default());
        let breakdown = Breakdown::of(instance, &self.weights, &schedule.as_timetable());
        for constraint in self.weights.active() {
            let amount = breakdown.amount(constraint);
            let strength = if self.weights.is_hard(constraint) { Strength::Must } else { Strength::Wish(1) };
            totals.add(constraint.key(), strength.score(amount));
        }
        totals.add(PINS, Strength::Must.score(self.broken_pins(schedule).count() as i64));
        Some(totals)
    }

    /// On the benchmark shape, where a pin is for any lecture of its course.
    fn broken_pins(&self, schedule: &Schedule) -> impl Iterator<Item = Booking> {
        self.pins.bookings().iter().copied().filter(|&pin| !schedule.contains(pin))
    }

    fn breach_of_pin(&self, pin: Booking, schedule: &Schedule) -> Breach {
        let term = &*self.data;
        let room = pin.room.map_or(String::new(), |room| format!(" in {}", term[room].name));
        let (course, time) = (term.title_of(pin.lecture), term.week.slot_name(pin.start));
        Breach {
            topic: PINS,
            rule: None,
            score: Strength::Must.score(1),
            bookings: schedule.of(pin.lecture).iter().copied().filter(|&one| !self.pins.holds(one)).collect(),
            person: None,
            words: Words::Said(format!("{course} is pinned to {time}{room}, but is not there.")),
        }
    }

    /// At most `most` broken musts, and then as many broken wishes.
    pub fn breaches(&self, schedule: &Schedule, most: usize) -> Vec<Breach> {
        if let Some(instance) = self.data.instance() {
            let found = violations(instance, &self.weights, &schedule.as_timetable(), most);
            let pins = self.broken_pins(schedule).take(most).map(|pin| self.breach_of_pin(pin, schedule));
            return pins.chain(found.into_iter().map(|violation| self.breach_of(violation))).collect();
        }
        let (mut musts, mut wishes) = (Vec::new(), Vec::new());
        self.visit(schedule, &mut |found| {
            let list = if found.score.violations > 0 { &mut musts } else { &mut wishes };
            if list.len() < most {
                list.push(found.breach(schedule));
            }
        });
        musts.append(&mut wishes);
        musts
    }

    fn breach_of(&self, violation: Violation) -> Breach {
        let Violation { constraint, units, curriculum, .. } = violation;
        let violations = if self.weights.is_hard(constraint) { units } else { 0 };
        Breach {
            topic: constraint.key(),
            rule: None,
            score: Score { violations, cost: units * self.weights.soft_weight(constraint) },
            bookings: violation.lectures.iter().copied().map(Booking::from).collect(),
            person: curriculum.map(Person::Group),
            words: Words::Unsaid(violation),
        }
    }

    fn visit(&self, schedule: &Schedule, note: &mut dyn FnMut(Finding)) {
        let roster = self.roster();
        let scene = Scene::new(&roster, schedule);
        basics::check(&scene, schedule, &self.pins, &mut |topic, violations, lectures, sentence| {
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
        let mut own = (0..self.data.rules.len()).filter(|&position| self.data.rules[position].is_on());
        for (topic, rule) in self.rules() {
            let position = own.next();
            rule.demand.kind().check(&scene, &mut |occasion, units, held, fact| {
                if units > 0 {
                    let lectures: Vec<_> = held.iter().map(|one| one.lecture).collect();
                    let sentence = || format!("{}, but {}.", rule.clause(&self.data), fact());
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
