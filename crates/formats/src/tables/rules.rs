//! Reads the table of rules. Each kind's own fields say which cells it needs.

use std::collections::{HashMap, HashSet};

use kicktable_model::limits::COUNT;
use kicktable_model::rules::Rooms;
use kicktable_model::{
    Bounds, CourseId, CurriculumId, Demand, Field as Part, Filter, LectureId, Lectures, People, RoomId, Rule,
    Strength, TagId, TeacherId, Term, Times, limits,
};
use kicktable_project::reading::{Names, Quoted, Spot, parse_count};
use kicktable_project::text::fold;
use serde::de::DeserializeOwned;

use super::courses::numbers_in;
use super::draft::Draft;
use super::inquiry::{Guess, Inquiry};
use super::lists::{split, unquoted};
use super::register::Register;
use super::schema::{Field, Table};
use super::settings::MUST;
use super::time::{Fit, Slots, TimeError, between_semicolons};
use super::view::{Record, View};

pub(super) const ALL_LECTURES: &str = "all lectures";
pub(super) const EVERY_TEACHER: &str = "every teacher";
pub(super) const EVERY_CURRICULUM: &str = "every curriculum";
pub(super) const ANY: &str = "any";
pub(super) const NONE: &str = "none";
pub(super) const WITH: &str = "with:";
pub(super) const OR_NONE: &str = "or none";

/// The column that holds a rule's field. The others are among its options.
pub(super) fn column_of(name: &str, part: &Part) -> Field {
    match (name, part) {
        ("then", Part::Lectures(_)) => Field::Then,
        (_, Part::Lectures(_) | Part::People(_)) => Field::Subject,
        ("least", _) | (_, Part::Bounds(_)) => Field::Least,
        ("most", _) => Field::Most,
        (_, Part::Times(_) | Part::OptionalTimes(_)) => Field::Times,
        (_, Part::Room(_) | Part::Rooms(_)) => Field::Room,
        _ => Field::Options,
    }
}

/// "course: Optics; tag: lab", each with its key folded.
fn pairs(text: &str) -> Vec<(String, String)> {
    let pair = |piece: String| {
        let (key, value) = piece.split_once(':').unwrap_or((&piece, ""));
        (fold(key), unquoted(value.trim()).unwrap_or_else(|| value.trim().to_owned()))
    };
    between_semicolons(text).into_iter().map(pair).collect()
}

struct Reader<'a> {
    draft: &'a Draft<'a>,
    term: &'a Term,
    tags: Names,
    lectures: HashMap<u32, LectureId>,
}

pub(super) fn read(views: &[View], draft: &Draft, term: &mut Term, inquiry: &mut Inquiry) {
    let lectures = term.lecture_ids().map(|id| (term[id].key, id)).collect();
    let reader = Reader { draft, term, tags: Names::new("tag", term.tags.iter().cloned()), lectures };
    let records =
        views.iter().filter(|view| view.is(Table::Rules)).flat_map(View::records).take(limits::RULES + 1);
    let mut mentions = 0;
    let mut rules = Vec::new();
    for record in records {
        match reader.rule(record, &mut mentions) {
            Ok(rule) => rules.push(rule),
            Err((field, why)) => inquiry.complain(record.cell(field).place, why),
        }
        if inquiry
            .within(
                record.place(),
                "lectures in all the rules together",
                mentions,
                limits::GENERAL_ATTENDANCES,
            )
            .is_none()
        {
            return;
        }
    }
    term.rules.extend(rules);
}

/// A row that fills only a column which is for people to read.
pub(super) fn ask_of_rules_in_words(view: &View, inquiry: &mut Inquiry) {
    for row in view.body().filter(|&row| Record { view, row }.filled().next().is_none()) {
        let Some((column, words)) = view.sheet.cells(row).next() else { continue };
        let (place, rule) = (view.place_at(row, column), Quoted(words));
        let text = format_args!(
            "The rule {rule} is given only in words, which are not read. Fill in its other columns, or go on without it?"
        );
        inquiry.choose(
            place,
            ("rule", rule.to_string().trim_matches(['“', '”'])),
            text,
            &[((), "skip", "Leave it out")],
            Guess::None,
        );
        inquiry.omit("rules that are given only in words".to_owned(), Spot::Whole, rule);
    }
}

/// Why a cell of a rule is not understood.
#[derive(Debug, thiserror::Error)]
enum RuleError {
    #[error("the number is missing")]
    NoNumber,
    #[error("{} {}", Quoted(.0), .1)]
    Number(String, &'static str),
    #[error("{}", .0.to_string().replace('_', " "))]
    Keyword(#[from] serde_json::Error),
    /// In the words of the list that lacks the name, which may suggest another.
    #[error("{0}")]
    Unknown(String),
    #[error("{} is neither “{MUST}” nor a whole number", Quoted(.0))]
    Weight(String),
    #[error("this rule needs the option “{}: …”", .0.replace('_', " "))]
    NeedsOption(&'static str),
    #[error("this rule needs “{0}”")]
    NeedsColumn(&'static str),
    #[error("this rule has no use for “{0}”")]
    IdleColumn(&'static str),
    #[error("this rule has no option {}", Quoted(.0))]
    IdleOption(String),
    #[error("{} is none of “{EVERY_TEACHER}”, “{EVERY_CURRICULUM}”, “teacher: NAME” and “curriculum: NAME”", Quoted(.0))]
    People(String),
    #[error("{} is not “{ALL_LECTURES}”, nor conditions such as “course: NAME; tag: lab”", Quoted(.0))]
    Lectures(String),
    #[error("{} is not ids such as “7-9, 12”, each once", Quoted(.0))]
    Ids(String),
    #[error("there is no lecture with the id {0}")]
    NoLecture(u32),
    #[error(transparent)]
    Time(#[from] TimeError),
}

fn number(text: &str) -> Result<u32, RuleError> {
    parse_count(text).map_err(|why| {
        if text.is_empty() { RuleError::NoNumber } else { RuleError::Number(text.to_owned(), why) }
    })
}

fn keyword<T: DeserializeOwned>(text: &str) -> Result<T, RuleError> {
    Ok(serde_json::from_value(text.to_lowercase().replace(' ', "_").into())?)
}

fn find(register: &Register, name: &str) -> Result<usize, RuleError> {
    register.find(name).ok_or_else(|| RuleError::Unknown(register.unknown(name).to_string()))
}

impl Reader<'_> {
    fn rule(&self, record: Record, mentions: &mut usize) -> Result<Rule, (Field, RuleError)> {
        let text = |field| record.cell(field).text;
        let kinds = || Names::new("kind of rule", Demand::KEYS.iter().map(|key| key.replace('_', " ")));
        let demand = Demand::KEYS
            .iter()
            .find(|key| fold(key) == fold(text(Field::Rule)))
            .and_then(|key| Demand::blank(key));
        let mut demand = demand.ok_or_else(|| {
            (Field::Rule, RuleError::Unknown(kinds().unknown(text(Field::Rule)).to_string()))
        })?;
        let strength = match text(Field::Weight) {
            must if must.eq_ignore_ascii_case(MUST) => Strength::Must,
            weight => Strength::Wish(
                weight.parse().map_err(|_| (Field::Weight, RuleError::Weight(weight.to_owned())))?,
            ),
        };
        let (mut options, mut used) =
            (pairs(text(Field::Options)), vec![Field::Rule, Field::Weight, Field::Options]);
        let mut option = |name: &str| {
            options.iter().position(|(key, _)| *key == fold(name)).map(|at| options.remove(at).1)
        };
        for (name, part) in demand.fields() {
            let column = column_of(name, &part);
            let given = if column == Field::Options {
                option(name)
            } else {
                Some(text(column).to_owned()).filter(|text| !text.is_empty())
            };
            used.push(column);
            let filled = match (part, given) {
                (Part::Bounds(bounds), least) => {
                    used.push(Field::Most);
                    let most = Some(text(Field::Most))
                        .filter(|most| !most.is_empty())
                        .map(number)
                        .transpose()
                        .map_err(|why| (Field::Most, why))?;
                    let or_none = option(OR_NONE).is_some();
                    least.map_or(Ok(0), |least| number(&least)).map(|least| {
                        *bounds = Bounds {
                            least: least as i32,
                            most: most.map_or(i32::MAX, |most| most.min(COUNT) as i32),
                            or_none,
                        }
                    })
                }
                (part, Some(given)) => self.fill(part, &given, mentions),
                (part, None) if part.is_optional() => Ok(()),
                (_, None) if column == Field::Options => Err(RuleError::NeedsOption(name)),
                (_, None) => Err(RuleError::NeedsColumn(column.label())),
            };
            filled.map_err(|why| (column, why))?;
        }
        match (record.filled().find(|cell| !used.contains(&cell.field)), options.first()) {
            (Some(cell), _) => Err((cell.field, RuleError::IdleColumn(cell.field.label()))),
            (_, Some((key, _))) => Err((Field::Options, RuleError::IdleOption(key.clone()))),
            _ => Ok(Rule { demand, strength }),
        }
    }

    fn fill(&self, part: Part, text: &str, mentions: &mut usize) -> Result<(), RuleError> {
        let rooms = &self.draft.rooms.register;
        let name = |text: &str| unquoted(text).unwrap_or_else(|| text.to_owned());
        match part {
            Part::Lectures(lectures) => *lectures = self.lectures(text, mentions)?,
            Part::People(people) => *people = self.people(text)?,
            Part::Bounds(_) => {}
            Part::Number(own) => *own = number(text)?,
            Part::OptionalNumber(own) => *own = Some(number(text)?),
            Part::Flag(flag) => *flag = super::words::yes_or_no(text) != Some(false),
            Part::Tag(tag) => *tag = self.tag(text)?,
            Part::OptionalTag(tag) => *tag = Some(self.tag(text)?),
            Part::Times(times) => *times = self.times(text)?,
            Part::OptionalTimes(times) => *times = Some(self.times(text)?),
            Part::Room(room) => *room = RoomId::new(find(rooms, &name(text))?),
            Part::Rooms(own) => {
                *own = match text.strip_prefix(WITH) {
                    Some(feature) => Rooms::With(name(feature.trim())),
                    None if text == ANY => Rooms::Any,
                    None if text == NONE => Rooms::Listed(Vec::new()),
                    None => {
                        let names = split(text, &|name| rooms.exactly(name).is_some());
                        Rooms::Listed(
                            names
                                .iter()
                                .map(|name| find(rooms, name).map(RoomId::new))
                                .collect::<Result<_, _>>()?,
                        )
                    }
                }
            }
            Part::Per(per) => *per = keyword(text)?,
            Part::Common(common) => *common = keyword(text)?,
        }
        Ok(())
    }

    fn tag(&self, name: &str) -> Result<TagId, RuleError> {
        self.tags
            .get(name)
            .map(|position| TagId(position as u32))
            .ok_or_else(|| RuleError::Unknown(self.tags.unknown(name).to_string()))
    }

    fn times(&self, text: &str) -> Result<Times, RuleError> {
        let pieces = between_semicolons(if text == NONE { "" } else { text });
        let all = pieces.iter().try_fold(Slots::NONE, |all, piece| {
            self.draft.plan.find_text(piece, Fit::Within).map(|more| all | more)
        })?;
        Ok(all.times(&self.term.week))
    }

    fn people(&self, text: &str) -> Result<People, RuleError> {
        match &pairs(text)[..] {
            _ if fold(text) == fold(EVERY_TEACHER) => Ok(People::EveryTeacher),
            _ if fold(text) == fold(EVERY_CURRICULUM) => Ok(People::EveryCurriculum),
            [(key, name)] if key == "teacher" => {
                Ok(People::Teacher(TeacherId::new(find(&self.draft.teachers.register, name)?)))
            }
            [(key, name)] if key == "curriculum" => {
                Ok(People::Curriculum(CurriculumId::new(find(&self.draft.groups.register, name)?)))
            }
            _ => Err(RuleError::People(text.to_owned())),
        }
    }

    fn lectures(&self, text: &str, mentions: &mut usize) -> Result<Lectures, RuleError> {
        let mut filter = Filter::default();
        for (key, value) in pairs(text).into_iter().filter(|(key, _)| *key != fold(ALL_LECTURES)) {
            match key.as_str() {
                "lectures" => {
                    let keys = numbers_in(&value, limits::GENERAL_LECTURES)
                        .filter(|keys| HashSet::<&u32>::from_iter(keys).len() == keys.len());
                    let keys = keys.ok_or_else(|| RuleError::Ids(value.clone()))?;
                    *mentions += keys.len();
                    let lecture =
                        |key: &u32| self.lectures.get(key).copied().ok_or(RuleError::NoLecture(*key));
                    return keys.iter().map(lecture).collect::<Result<_, _>>().map(Lectures::Listed);
                }
                "course" => filter.course = Some(CourseId::new(find(&self.draft.courses.register, &value)?)),
                "teacher" => {
                    filter.teacher = Some(TeacherId::new(find(&self.draft.teachers.register, &value)?))
                }
                "curriculum" => {
                    filter.curriculum = Some(CurriculumId::new(find(&self.draft.groups.register, &value)?))
                }
                "tag" => filter.tag = Some(self.tag(&value)?),
                "length" => filter.length = Some(number(&value)?.min(u8::MAX.into()) as u8),
                "part" => filter.part = Some(number(&value)?),
                _ => {
                    return Err(RuleError::Lectures(text.to_owned()));
                }
            }
        }
        Ok(Lectures::Matching(filter))
    }
}
