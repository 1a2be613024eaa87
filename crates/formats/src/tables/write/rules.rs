//! A rule as a row.

use kicktable_model::rules::Rooms;
use kicktable_model::{Field as Part, Lectures, People, Rule, Strength, Term, Times};
use serde::Serialize;

use super::cells::{self, item, list, name, numbers};
use crate::sheets::Value;
use crate::tables::lists::quote;
use crate::tables::rules::{
    ALL_LECTURES, ANY, EVERY_CURRICULUM, EVERY_TEACHER, NONE, OR_NONE, WITH, column_of,
};
use crate::tables::schema::{Field, Table};
use crate::tables::settings::MUST;
use crate::tables::time::{Fit, Plan, Slots};

/// The last column, which is only for people to read.
pub(super) const IN_WORDS: &str = "In words";
const WORDS_BYTES: usize = 500;

pub(super) fn row(rule: &Rule, term: &Term, plan: &Plan) -> Vec<Value> {
    let weight = match rule.strength {
        Strength::Must => MUST.into(),
        Strength::Wish(weight) => Value::Number(weight),
        Strength::Off(_) => Value::Number(0),
    };
    let mut cells = vec![(Field::Rule, rule.demand.key().replace('_', " ").into()), (Field::Weight, weight)];
    let mut options = Vec::new();
    for (field_name, part) in rule.demand.clone().fields() {
        let (column, label) = (column_of(field_name, &part), field_name.replace('_', " "));
        match part {
            Part::Bounds(bounds) => {
                cells
                    .extend((bounds.least > 0).then_some((Field::Least, Value::Number(bounds.least as u32))));
                cells.extend(
                    (bounds.most < i32::MAX).then_some((Field::Most, Value::Number(bounds.most as u32))),
                );
                options.extend(bounds.or_none.then(|| OR_NONE.to_owned()));
            }
            Part::Flag(flag) => options.extend(flag.then_some(label)),
            Part::Number(number) if column != Field::Options => cells.push((column, Value::Number(*number))),
            part if column == Field::Options => {
                options.extend(text(part, term, plan).map(|text| format!("{label}: {text}")))
            }
            part => cells.extend(text(part, term, plan).map(|text| (column, text.into()))),
        }
    }
    cells.push((Field::Options, options.join("; ").into()));
    let mut take = |&field: &Field| {
        cells.iter().position(|cell| cell.0 == field).map_or("".into(), |at| cells.swap_remove(at).1)
    };
    let sentence = rule.clause(term).replace(['\u{2068}', '\u{2069}'], "");
    Table::Rules
        .fields()
        .iter()
        .map(&mut take)
        .chain([format!("{}.", &sentence[..sentence.floor_char_boundary(WORDS_BYTES)]).into()])
        .collect()
}

fn keyword(value: impl Serialize) -> Option<String> {
    Some(serde_json::to_value(value).ok()?.as_str()?.replace('_', " "))
}

/// Nothing for a field that is as if it were left out.
fn text(part: Part, term: &Term, plan: &Plan) -> Option<String> {
    Some(match part {
        Part::Lectures(Lectures::Listed(listed)) => {
            format!("lectures: {}", numbers(&Vec::from_iter(listed.iter().map(|&id| term[id].key))))
        }
        Part::Lectures(Lectures::Matching(filter)) => {
            let conditions = [
                filter.course.map(|id| format!("course: {}", item(&term[id].name))),
                filter.tag.map(|id| format!("tag: {}", item(&term[id]))),
                filter.teacher.map(|id| format!("teacher: {}", item(&term[id].name))),
                filter.curriculum.map(|id| format!("curriculum: {}", item(&term[id].name))),
                filter.length.map(|length| format!("length: {length}")),
                filter.part.map(|part| format!("part: {part}")),
            ];
            Some(Vec::from_iter(conditions.into_iter().flatten()).join("; "))
                .filter(|text| !text.is_empty())
                .unwrap_or(ALL_LECTURES.to_owned())
        }
        Part::People(People::EveryTeacher) => EVERY_TEACHER.to_owned(),
        Part::People(People::EveryCurriculum) => EVERY_CURRICULUM.to_owned(),
        Part::People(People::Teacher(id)) => format!("teacher: {}", item(&term[*id].name)),
        Part::People(People::Curriculum(id)) => format!("curriculum: {}", item(&term[*id].name)),
        Part::Bounds(_) | Part::Flag(_) => return None,
        Part::Number(number) => number.to_string(),
        Part::OptionalNumber(number) => (*number)?.to_string(),
        Part::Tag(tag) => item(&term[*tag]),
        Part::OptionalTag(tag) => item(&term[(*tag)?]),
        Part::Times(given) => times(given, plan),
        Part::OptionalTimes(given) => times(given.as_ref()?, plan),
        Part::Room(room) => name(&term[*room].name),
        Part::Rooms(Rooms::Any) => ANY.to_owned(),
        Part::Rooms(Rooms::With(feature)) => format!("{WITH} {}", name(feature)),
        Part::Rooms(Rooms::Listed(rooms)) if rooms.is_empty() => NONE.to_owned(),
        Part::Rooms(Rooms::Listed(rooms)) => list(rooms.iter().map(|&room| term[room].name.as_str())),
        Part::Per(per) => keyword(per)?,
        Part::Common(common) => keyword(common)?,
    })
}

/// "Monday 09:00-11:00; Tuesday", or without days if all are alike.
fn times(times: &Times, plan: &Plan) -> String {
    let (week, runs) = (&plan.week, cells::runs(&plan.week, times));
    let is_daily = (0..week.days.len() as u8).all(|day| times.on(day) == times.on(0));
    let phrase = |(day, run): (u8, std::ops::Range<u8>)| {
        let (periods, own) = (cells::periods(plan, run.clone(), Fit::Within), week.day_name(day));
        let meant = Slots::new(1 << day, u64::MAX >> (64 - run.len()) << run.start).times(week);
        let plain = if run.len() == week.periods.len() { own.to_owned() } else { format!("{own} {periods}") };
        let reads_back = item(own) == own
            && plan.find_text(&plain, Fit::Within).is_ok_and(|slots| slots.times(week) == meant);
        match is_daily {
            true => periods,
            false if reads_back => plain,
            false => format!("{} {periods}", quote(own)),
        }
    };
    let phrases = Vec::from_iter(runs.into_iter().filter(|(day, _)| !is_daily || *day == 0).map(phrase));
    if phrases.is_empty() { NONE.to_owned() } else { phrases.join("; ") }
}
