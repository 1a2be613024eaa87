//! A rule as an object with its kind, its weight and the fields of that kind.

use std::collections::BTreeMap;

use kicktable_model::limits::COUNT;
use kicktable_model::rules::Rooms;
use kicktable_model::{Bounds, Demand, Field, Filter, Lectures, People, Rule, Strength, Term};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::value::RawValue;

use super::names::Index;
use super::schema;
use super::schema::times;
use crate::file::cause_of;
use crate::reading::{Names, Quoted};

const MUST: &str = "\"must\"";

fn json(value: impl Serialize) -> String {
    serde_json::to_string(&value).expect("the schema is plain data")
}

pub(super) fn write_rule(term: &Term, Rule { demand, strength }: &Rule) -> Box<RawValue> {
    let weight = match strength {
        Strength::Must => MUST.to_owned(),
        Strength::Wish(weight) => weight.to_string(),
        Strength::Off(weight) => format!("{weight},\"off\":true"),
    };
    let mut text = format!("{{\"kind\":\"{}\",\"weight\":{weight}", demand.key());
    for (name, field) in demand.clone().fields() {
        text.extend(written(term, field).map(|value| format!(",\"{name}\":{value}")));
    }
    RawValue::from_string(text + "}").expect("its parts are JSON")
}

/// Nothing for a field that is as if it were left out.
fn written(term: &Term, field: Field) -> Option<String> {
    Some(match field {
        Field::Lectures(Lectures::Listed(listed)) => {
            json(Vec::from_iter(listed.iter().map(|&id| term[id].key)))
        }
        Field::Lectures(&mut Lectures::Matching(filter)) => json(schema::Filter {
            course: filter.course.map(|course| term[course].name.clone()),
            tag: filter.tag.map(|tag| term[tag].clone()),
            teacher: filter.teacher.map(|teacher| term[teacher].name.clone()),
            curriculum: filter.curriculum.map(|curriculum| term[curriculum].name.clone()),
            length: filter.length,
            part: filter.part,
        }),
        Field::People(&mut people) => json(match people {
            People::EveryTeacher => schema::People::Teachers,
            People::EveryCurriculum => schema::People::Curricula,
            People::Teacher(teacher) => schema::People::Teacher(term[teacher].name.clone()),
            People::Curriculum(curriculum) => schema::People::Curriculum(term[curriculum].name.clone()),
        }),
        Field::Bounds(&mut Bounds { least, most, or_none }) => json(schema::Bounds {
            least: least as u32,
            most: (most < i32::MAX).then_some(most as u32),
            or_none,
        }),
        Field::Number(number) => json(number),
        Field::OptionalNumber(number) => json((*number)?),
        Field::Flag(flag) => json(flag.then_some(true)?),
        Field::Tag(tag) => json(&term[*tag]),
        Field::OptionalTag(tag) => json(&term[(*tag)?]),
        Field::Times(given) => json(times(given)),
        Field::OptionalTimes(given) => json(times(given.as_ref()?)),
        Field::Room(room) => json(&term[*room].name),
        Field::Rooms(Rooms::Any) => json(schema::Rooms::Any),
        Field::Rooms(Rooms::With(feature)) => json(schema::Rooms::With(feature.clone())),
        Field::Rooms(Rooms::Listed(rooms)) => {
            json(schema::Rooms::Listed(rooms.iter().map(|&room| term[room].name.clone()).collect()))
        }
        Field::Per(per) => json(per),
        Field::Common(common) => json(common),
    })
}

pub(super) fn read_rule(entry: &RawValue, index: &mut Index) -> Option<Rule> {
    let mut given: BTreeMap<String, Box<RawValue>> = Given { name: "rule", value: entry, index }.parse()?;
    let (Some(kind), Some(weight)) = (given.remove("kind"), given.remove("weight")) else {
        return index.refuse("a rule needs a “kind”, and a “weight” that is a number or “must”");
    };
    let kind: String = Given { name: "kind", value: &kind, index }.parse()?;
    let kinds = || Names::new("kind of rule", Demand::KEYS.iter().map(|&key| key.to_owned()));
    let mut demand = Demand::blank(&kind).or_else(|| index.refuse(kinds().unknown(&kind)))?;
    let strength = match weight.get() {
        MUST => Strength::Must,
        _ => Strength::Wish(Given { name: "weight", value: &weight, index }.parse()?),
    };
    let is_off = given
        .remove("off")
        .map_or(Some(false), |value| Given { name: "off", value: &value, index }.parse())?;
    let strength = match strength {
        Strength::Wish(weight) if is_off => Strength::Off(weight),
        Strength::Must if is_off => Strength::Wish(0),
        _ => strength,
    };
    for (name, field) in demand.fields() {
        match given.remove(name) {
            Some(value) => Given { name, value: &value, index }.fill(field)?,
            None if field.is_optional() => {}
            None => return index.refuse(format_args!("a rule of the kind {kind} needs “{name}”")),
        }
    }
    match given.keys().next() {
        Some(name) => index.refuse(format_args!("a rule of the kind {kind} has no {}", Quoted(name))),
        None => Some(Rule { demand, strength }),
    }
}

/// One field of a rule, as the file has it.
struct Given<'a, 'r> {
    name: &'static str,
    value: &'a RawValue,
    index: &'a mut Index<'r>,
}

impl Given<'_, '_> {
    fn parse<T: DeserializeOwned>(&mut self) -> Option<T> {
        let refuse = |error| self.index.refuse(format_args!("“{}”: {}", self.name, cause_of(&error)));
        serde_json::from_str(self.value.get()).map_or_else(refuse, Some)
    }

    fn named<T>(&mut self, find: impl FnOnce(&mut Index, &str) -> Option<T>) -> Option<T> {
        let name: String = self.parse()?;
        find(self.index, &name)
    }

    fn fill(mut self, field: Field) -> Option<()> {
        match field {
            Field::Lectures(lectures) => *lectures = self.lectures()?,
            Field::People(people) => *people = self.people()?,
            Field::Bounds(bounds) => {
                let schema::Bounds { least, most, or_none } = self.parse()?;
                let most = most.map_or(i32::MAX, |most| most.min(COUNT) as i32);
                *bounds = Bounds { least: least.min(COUNT) as i32, most, or_none };
            }
            Field::Number(number) => *number = self.parse()?,
            Field::OptionalNumber(number) => *number = self.parse()?,
            Field::Flag(flag) => *flag = self.parse()?,
            Field::Tag(tag) => *tag = self.named(|index, name| index.tag(name))?,
            Field::OptionalTag(tag) => *tag = Some(self.named(|index, name| index.tag(name))?),
            Field::Times(times) => *times = self.parse().map(|given| self.index.times(&given))?,
            Field::OptionalTimes(times) => *times = Some(self.parse().map(|given| self.index.times(&given))?),
            Field::Room(room) => *room = self.named(|index, name| index.room(name))?,
            Field::Rooms(rooms) => {
                *rooms = match self.parse()? {
                    schema::Rooms::Any => Rooms::Any,
                    schema::Rooms::With(feature) => Rooms::With(feature),
                    schema::Rooms::Listed(names) => {
                        Rooms::Listed(names.iter().filter_map(|name| self.index.room(name)).collect())
                    }
                }
            }
            Field::Per(per) => *per = self.parse()?,
            Field::Common(common) => *common = self.parse()?,
        }
        Some(())
    }

    fn lectures(&mut self) -> Option<Lectures> {
        if self.value.get().starts_with('[') {
            let ids: Vec<u32> = self.parse()?;
            if ids.len() > std::collections::HashSet::<&u32>::from_iter(&ids).len() {
                return self.index.refuse(format_args!("“{}” lists a lecture twice", self.name));
            }
            return Some(Lectures::Listed(ids.into_iter().filter_map(|id| self.index.lecture(id)).collect()));
        }
        let schema::Filter { course, tag, teacher, curriculum, length, part } = self.parse()?;
        Some(Lectures::Matching(Filter {
            course: course.and_then(|name| self.index.course(&name)),
            tag: tag.and_then(|name| self.index.tag(&name)),
            teacher: teacher.and_then(|name| self.index.teacher(&name)),
            curriculum: curriculum.and_then(|name| self.index.curriculum(&name)),
            length,
            part,
        }))
    }

    fn people(&mut self) -> Option<People> {
        Some(match self.parse()? {
            schema::People::Teachers => People::EveryTeacher,
            schema::People::Curricula => People::EveryCurriculum,
            schema::People::Teacher(name) => People::Teacher(self.index.teacher(&name)?),
            schema::People::Curriculum(name) => People::Curriculum(self.index.curriculum(&name)?),
        })
    }
}
