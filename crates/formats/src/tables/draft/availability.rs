//! Whose times are closed or disliked, and how much each may be given.

use std::collections::{BTreeMap, HashMap};

use kicktable_model::rules::{AtTimes, DaysAWeek, PeriodsADay, RoomFree};
use kicktable_model::{
    Bounds, CourseId, CurriculumId, Filter, Lectures, People, RoomId, Rule, Strength, TeacherId, Term,
};
use kicktable_project::reading::Quoted;
use kicktable_project::text::is_placeholder;

use super::Draft;
use crate::tables::inquiry::{Guess, Inquiry, Place};
use crate::tables::layout::rest_of_title;
use crate::tables::lists::split;
use crate::tables::schema::{COURSE, Field, GROUP, ROOM, TEACHER, Table, WHEN};
use crate::tables::time::{Marks, Meaning, ask_for_length, lacks_an_end, marks_of, meaning_of};
use crate::tables::view::{Record, View};
use crate::tables::words::means;

/// What a period at a disliked time costs, or a lecture outside its preferred rooms.
pub(in crate::tables) const PREFERENCE: Strength = Strength::Wish(3);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Owner {
    Course(CourseId),
    Teacher(TeacherId),
    Curriculum(CurriculumId),
    Room(RoomId),
    Everyone,
}

#[derive(Default)]
pub(in crate::tables) struct Availability {
    marks: BTreeMap<Owner, Marks>,
    /// The most periods a day, and days a week.
    limits: BTreeMap<Owner, [Option<u32>; 2]>,
}

impl Availability {
    /// `rows` are those of the tables that list teachers, rooms and curricula.
    pub(super) fn read<'a>(
        rows: impl Iterator<Item = (Record<'a>, Owner)>,
        views: &[View],
        draft: &mut Draft,
        inquiry: &mut Inquiry,
    ) -> Self {
        let (mut all, mut leaves_open) = (Self::default(), HashMap::new());
        for (record, owner) in rows {
            all.add(record, owner, leaves_open.entry(&record.view.name).or_default(), draft, inquiry);
        }
        for view in views.iter().filter(|view| view.is(Table::Unavailability)) {
            let is_plain = view
                .columns
                .iter()
                .filter_map(|column| column.field)
                .all(|field| WHEN.contains(&field) || field == Field::Length || is_owner(field));
            if is_plain
                && view.records().next().is_some()
                && matches!(meaning_of(view, inquiry), None | Some(Meaning::Pinned | Meaning::Nothing))
            {
                continue;
            }
            if view.has(Field::Grid) && view.columns_for(Field::Grid).all(|column| column.samples.is_empty())
            {
                inquiry.caution(
                    view.place(),
                    "this grid has no marks, so it closes nothing; colours are not read",
                );
            }
            // Open times add up within a sheet, and each sheet narrows the others.
            let (mut own, mut leaves_open) =
                (Self { marks: BTreeMap::new(), limits: std::mem::take(&mut all.limits) }, None);
            for record in view.records() {
                if is_plain && WHEN.iter().all(|&field| record.cell(field).text.is_empty()) {
                    inquiry
                        .complain(record.cell(Field::Day).place, "the row gives neither a day nor a period");
                }
                ask_for_an_end(record, inquiry);
                for owner in owners(record, draft, inquiry) {
                    own.add(record, owner, &mut leaves_open, draft, inquiry);
                }
            }
            own.marks
                .into_iter()
                .for_each(|(owner, marks)| all.marks.entry(owner).or_default().narrow(&marks));
            all.limits = own.limits;
        }
        all
    }

    fn add(
        &mut self,
        record: Record,
        owner: Owner,
        leaves_open: &mut Option<bool>,
        draft: &Draft,
        inquiry: &mut Inquiry,
    ) {
        let mut marks = self.marks.remove(&owner).unwrap_or_default();
        marks_of(record, &draft.plan, &mut marks, leaves_open, inquiry);
        if marks != Marks::default() {
            self.marks.insert(owner, marks);
        }
        for (position, field) in [Field::MostPeriods, Field::MostDays].into_iter().enumerate() {
            let cell = record.cell(field);
            let minutes = u32::from(draft.plan.period_minutes());
            let each = if cell.words().has("minute min") {
                1
            } else if cell.words().has("hour") {
                60
            } else {
                minutes
            };
            let most = cell.count(field.label(), inquiry).filter(|&most| most > 0);
            if let Some(most) =
                most.map(|most| if field == Field::MostDays { most } else { (most * each / minutes).max(1) })
            {
                self.limits.entry(owner).or_default()[position] = Some(most);
            }
        }
    }

    pub(in crate::tables) fn apply(&self, term: &mut Term) {
        for (&owner, marks) in &self.marks {
            let (closed, mut filter) = (marks.closed().times(&term.week), Filter::default());
            match owner {
                Owner::Course(id) => (term.courses[id.index()].closed, filter.course) = (closed, Some(id)),
                Owner::Teacher(id) => (term.teachers[id.index()].closed, filter.teacher) = (closed, Some(id)),
                Owner::Curriculum(id) => {
                    (term.curricula[id.index()].closed, filter.curriculum) = (closed, Some(id))
                }
                Owner::Room(id) => term.rooms[id.index()].closed = closed,
                Owner::Everyone => term.week.breaks.add(&closed),
            }
            let (disliked, liked) =
                (marks.disliked().times(&term.week), (!marks.disliked()).times(&term.week));
            let demand = match owner {
                _ if disliked.is_empty() || liked.is_empty() => continue,
                Owner::Room(room) => RoomFree { room, times: disliked }.into(),
                _ => AtTimes { lectures: Lectures::Matching(filter), times: liked, only_start: false }.into(),
            };
            term.rules.push(Rule { demand, strength: PREFERENCE });
        }
        for (&owner, &[periods, days]) in &self.limits {
            let people = match owner {
                Owner::Teacher(id) => People::Teacher(id),
                Owner::Curriculum(id) => People::Curriculum(id),
                _ => continue,
            };
            let binding = |most: Option<u32>, all: usize| {
                most.filter(|&most| (most as usize) < all).map(Bounds::at_most)
            };
            let daily = binding(periods, term.week.periods.len())
                .map(|bounds| PeriodsADay { people, bounds, tag: None, times: None }.into());
            let weekly = binding(days, term.week.days.len())
                .map(|bounds| DaysAWeek { people, bounds, tag: None, times: None }.into());
            term.rules.extend(
                daily.into_iter().chain(weekly).map(|demand| Rule { demand, strength: Strength::Must }),
            );
        }
    }
}

/// A start alone is one period, unless the rows beside it have ends.
fn ask_for_an_end(record: Record, inquiry: &mut Inquiry) {
    if lacks_an_end(record) && record.said(&[Field::Start]).is_some() {
        let has_ends = record.view.has_any(&[Field::End, Field::Length]);
        ask_for_length(record, if has_ends { Guess::None } else { Guess::Risky("1 period") }, inquiry);
    }
}

fn is_owner(field: Field) -> bool {
    [COURSE, TEACHER, GROUP, ROOM, [Field::Who, Field::FirstName], [Field::Programme, Field::Year]]
        .as_flattened()
        .contains(&field)
}

/// Whatever has this name.
fn called(place: Place, name: &str, draft: &mut Draft, inquiry: &mut Inquiry) -> Vec<Owner> {
    let others = [
        draft.courses.register.find(name).map(|at| Owner::Course(CourseId::new(at))),
        draft.groups.register.find(name).map(|at| Owner::Curriculum(CurriculumId::new(at))),
        draft.rooms.register.find(name).map(|at| Owner::Room(RoomId::new(at))),
    ];
    let is_near_enough = others.iter().all(Option::is_none) || draft.teachers.register.find(name).is_some();
    let teacher = is_near_enough.then(|| draft.teachers.known(place, name, false, inquiry)).flatten();
    others.into_iter().flatten().chain(teacher.map(Owner::Teacher)).collect()
}

fn owners(record: Record, draft: &mut Draft, inquiry: &mut Inquiry) -> Vec<Owner> {
    let view = record.view;
    let filled =
        |fields: &[Field]| fields.iter().map(|&field| record.cell(field)).find(|cell| !cell.text.is_empty());
    if filled(&COURSE).is_some() {
        if let Some(beside) = filled(&TEACHER).or(filled(&GROUP)).or(filled(&ROOM)) {
            let name = Quoted(beside.text);
            inquiry.caution(
                beside.place,
                format_args!("the row closes the course only; give {name} a row without a course"),
            );
        }
        return draft.courses.of_row(record, inquiry).into_iter().map(Owner::Course).collect();
    }
    let mut owners = teachers(record, draft, inquiry);
    match draft.groups.audience(record, &draft.terms, inquiry) {
        Ok(audience) => owners.extend(audience.curricula.into_iter().map(Owner::Curriculum)),
        Err(group) => inquiry.complain(
            filled(&GROUP).map_or(record.place(), |cell| cell.place),
            draft.groups.register.unknown(&group.name),
        ),
    }
    if let Some(cell) = filled(&[Field::RoomCode, Field::Room]) {
        let rooms = &draft.rooms.register;
        for name in split(cell.text, &|name| {
            rooms.exactly(name).is_some() || !name.contains([',', ';']) && rooms.find(name).is_some()
        }) {
            let found =
                if cell.field == Field::RoomCode { rooms.find_code(&name) } else { rooms.find(&name) };
            owners.extend(
                found
                    .or_else(|| inquiry.unreadable(cell.place, rooms.unknown(&name)))
                    .map(|at| Owner::Room(RoomId::new(at))),
            );
        }
    }
    if let Some(cell) = filled(&[Field::Who]) {
        let name = Quoted(cell.text);
        owners.extend(match called(cell.place, cell.text, draft, inquiry)[..] {
            [only] => Some(only),
            [] if means(cell.text, "everyone") => Some(Owner::Everyone),
            [] => {
                let (course, teacher) = (draft.courses.register.unknown(cell.text), draft.teachers.register.unknown(cell.text));
                inquiry.unreadable(cell.place, format_args!("{course} (and {teacher})"))
            }
            _ => inquiry.unreadable(cell.place, format_args!("{name} names more than one of a course, a teacher, a curriculum and a room; use a column for each")),
        });
    }
    if view.columns.iter().all(|column| !column.field.is_some_and(is_owner)) && view.supplied.is_empty() {
        let rest = rest_of_title(&view.name);
        return match called(view.place(), &rest, draft, inquiry)[..] {
            _ if view.title.is_only("break closed open time period") || rest.is_empty() => {
                vec![Owner::Everyone]
            }
            [only] => vec![only],
            _ => Vec::from_iter(inquiry.unreadable(
                view.place(),
                "nothing says whose times these are; match a column, or give a value for one",
            )),
        };
    } else if record.filled().all(|cell| !is_owner(cell.field)) && owners.is_empty() {
        inquiry.complain(record.place(), "the row names neither a course nor a teacher");
    }
    owners
}

fn teachers(record: Record, draft: &mut Draft, inquiry: &mut Inquiry) -> Vec<Owner> {
    let (code, name) = (record.cell(Field::TeacherCode), record.cell(Field::Teacher));
    let cell = if name.text.is_empty() || draft.teachers.register.by_code(code.text).is_some() {
        code
    } else {
        name
    };
    let full = record.name(&[Field::FirstName, Field::Teacher]);
    let cell = if record.view.has(Field::FirstName) && cell.field == Field::Teacher {
        crate::tables::view::Cell { text: &full, ..cell }
    } else {
        cell
    };
    let mut owners = Vec::new();
    for item in draft.teachers.cut(cell, inquiry).into_iter().filter(|_| !cell.text.is_empty()) {
        let is_listed = draft.teachers.register.exactly(&item.name).is_some();
        if means(&item.name, "everyone") && !is_listed {
            owners.extend((0..draft.teachers.register.len()).map(TeacherId::new));
        } else if is_placeholder(&item.name) && !is_listed {
            inquiry.warn(
                cell.place,
                format_args!("the row is ignored: {} is a placeholder", Quoted(&item.name)),
            );
        } else {
            let found =
                draft.teachers.known(cell.place, &item.name, cell.field == Field::TeacherCode, inquiry);
            owners.extend(
                found.or_else(|| inquiry.unreadable(cell.place, draft.teachers.register.unknown(&item.name))),
            );
        }
    }
    owners.into_iter().map(Owner::Teacher).collect()
}
