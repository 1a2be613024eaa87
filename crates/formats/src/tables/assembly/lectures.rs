//! What the competition's formats cannot hold: each lecture by itself, and the rules on them.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use kicktable_model::rules::{AtOnce, AtTimes, InRooms, Rooms as Among, Spread};
use kicktable_model::{
    Bounds, Constraint, CourseId, Curriculum, CurriculumId, Demand, Field, Filter, Lecture, LectureId,
    Lectures, People, RoomNeed, Rule, Strength, TagId, Term, Weight, Weights,
};

use super::own_weights;
use crate::tables::draft::{Class, Draft, PREFERENCE};
use crate::tables::inquiry::Inquiry;
use crate::tables::schema::{self, Table};

/// A pause that is this long, and longer than the others, is a break that no lecture spans.
const BREAK_MINUTES: u16 = 40;

const SPREAD: Strength = Strength::Wish(5);

/// The rules on a class, whose lectures are yet to be filled in.
pub(super) fn demands_of(
    class: &Class,
    draft: &Draft,
    term: &Term,
    has_labs: bool,
    inquiry: &mut Inquiry,
) -> Vec<Rule> {
    let lectures = || Lectures::Listed(Vec::new());
    let is_optional = class.room_need.is_some_and(|need| need != RoomNeed::One);
    let in_rooms = |rooms: Among, strength| Rule {
        demand: InRooms { lectures: lectures(), rooms, or_none: is_optional }.into(),
        strength,
    };
    let at_times = |times, strength| Rule {
        demand: AtTimes { lectures: lectures(), times, only_start: false }.into(),
        strength,
    };
    let mut rules = Vec::new();
    if class.room_need != Some(RoomNeed::None)
        && !term.rooms.is_empty()
        && !class.row.view.is(Table::Timetable)
    {
        rules.extend(
            class
                .room_sets(&draft.rooms, has_labs, inquiry)
                .into_iter()
                .map(|rooms| in_rooms(rooms, Strength::Must)),
        );
        rules.extend(
            (!class.preferred_rooms.is_empty())
                .then(|| in_rooms(Among::Listed(class.preferred_rooms.clone()), PREFERENCE)),
        );
    }
    let (closed, liked) = (class.marks.closed(), (!class.marks.disliked()).times(&term.week));
    if closed != Default::default()
        && closed.times(&term.week).slots().any(|slot| !term[class.course].closed.contains(slot))
    {
        rules.push(at_times((!closed).times(&term.week), Strength::Must));
    }
    if !class.marks.disliked().times(&term.week).is_empty() && !liked.is_empty() {
        rules.push(at_times(liked, PREFERENCE));
    }
    rules
}

pub(super) fn general_weights(outline: &Term, draft: &Draft) -> Weights {
    // The outline is not validated yet, and its curricula may come before their parts.
    let curricula = vec![Curriculum::default(); outline.curricula.len()];
    let mut weights =
        own_weights(&Term { weeks: outline.weeks.max(1), curricula, rules: Vec::new(), ..outline.clone() });
    // The classes of one course cannot all have its one room.
    if draft.classes.len()
        > HashSet::<CourseId>::from_iter(draft.classes.iter().map(|class| class.course)).len()
    {
        weights.set_weight(Constraint::RoomStability, Weight::Soft(0));
    }
    weights
}

/// Gives each class all its lectures, and returns their positions.
pub(super) fn spell_out(term: &mut Term, draft: &Draft, inquiry: &mut Inquiry) -> Option<Vec<Range<u32>>> {
    let given = Vec::from_iter(draft.classes.iter().map(|class| class.keys(inquiry).unwrap_or_default()));
    let mut fresh = given.iter().flatten().max().copied().unwrap_or(0);
    let (mut ranges, mut taken) = (Vec::new(), HashSet::new());
    for ((class, model), keys) in draft.classes.iter().zip(std::mem::take(&mut term.lectures)).zip(given) {
        let first = term.lectures.len() as u32;
        for (&length, position) in class.lengths.iter().flatten().zip(0..) {
            // A lecture that was added or copied by hand has no id of its own yet.
            let key = keys.get(position as usize).copied().filter(|&key| taken.insert(key)).or_else(|| {
                fresh = fresh.checked_add(1)?;
                Some(fresh)
            });
            let key =
                key.or_else(|| inquiry.refuse(class.row.place(), "the ids of the lectures are too large"))?;
            term.lectures.push(Lecture {
                key,
                part: class.first_part().saturating_add(position),
                length,
                ..model.clone()
            });
        }
        inquiry.within(
            class.row.place(),
            "lectures",
            term.lectures.len(),
            kicktable_model::limits::GENERAL_LECTURES,
        )?;
        ranges.push(first..term.lectures.len() as u32);
        if first as usize == term.lectures.len() && class.row.view.has(schema::Field::LectureIds) {
            term.untaught.push(model);
        }
    }
    let mut taught = HashSet::<_>::from_iter(term.lectures.iter().map(|lecture| lecture.course));
    term.untaught.retain(|model| taught.insert(model.course));
    term.untaught.sort_by_key(|model| model.course);
    Some(ranges)
}

pub(super) fn add_rules(term: &mut Term, draft: &Draft, ranges: &[Range<u32>], demands: Vec<Vec<Rule>>) {
    let mut sizes = HashMap::<(CourseId, Option<TagId>), usize>::new();
    for lecture in &term.lectures {
        lecture
            .tags
            .iter()
            .copied()
            .map(Some)
            .chain([None])
            .for_each(|tag| *sizes.entry((lecture.course, tag)).or_default() += 1);
    }
    for ((class, range), mut rules) in
        draft.classes.iter().zip(ranges).zip(demands).filter(|((_, range), _)| !range.is_empty())
    {
        let model = &term.lectures[range.start as usize];
        // A rule on a whole course, or on all its labs, reads better than one on numbered lectures.
        let whole = [None, model.tags.first().copied()]
            .into_iter()
            .find(|&tag| sizes[&(class.course, tag)] == range.len());
        let own = match whole {
            Some(tag) => Lectures::Matching(Filter { course: Some(class.course), tag, ..Filter::default() }),
            None => Lectures::Listed(range.clone().map(LectureId).collect()),
        };
        if !class.row.view.has(schema::Field::LectureIds) && range.len() > 1 {
            if model.curricula.is_empty() && model.teachers.is_empty() {
                rules.push(Rule {
                    demand: AtOnce { lectures: own.clone(), bounds: Bounds::at_most(1), times: None }.into(),
                    strength: Strength::Must,
                });
            }
            if let Some(least) = class
                .min_days
                .map(|days| days.min(range.len() as u32))
                .filter(|&days| days > 1 && whole != Some(None))
            {
                rules.push(Rule { demand: Spread { lectures: own.clone(), least }.into(), strength: SPREAD });
            }
        }
        for rule in &mut rules {
            fields(&mut rule.demand, |field| {
                if let Field::Lectures(lectures) = field {
                    *lectures = own.clone()
                }
            });
        }
        term.rules.extend(rules);
    }
}

fn fields(demand: &mut Demand, mut change: impl FnMut(Field)) {
    demand.fields().into_iter().for_each(|(_, field)| change(field));
}

pub(super) fn find_breaks(term: &mut Term) {
    let pause = |pair: &[kicktable_model::Period]| Some(pair[1].start?.0.saturating_sub(pair[0].end?.0));
    let pauses = Vec::from_iter(term.week.periods.windows(2).map(pause));
    let shortest = pauses.iter().flatten().min().copied();
    for (period, pause) in term.week.periods.iter_mut().skip(1).zip(pauses) {
        period.follows_break |= pause >= Some(BREAK_MINUTES) && pause > shortest;
    }
}

/// Returns each curriculum's new position, or nothing if one is within itself.
pub(super) fn put_parts_first(term: &mut Term) -> Option<Vec<usize>> {
    let (mut order, mut positions) = (Vec::new(), vec![None; term.curricula.len()]);
    let mut is_open = vec![false; term.curricula.len()];
    for root in 0..term.curricula.len() {
        let mut stack = vec![(root, 0)];
        while let Some((whole, next)) = stack.pop().filter(|&(whole, _)| positions[whole].is_none()) {
            is_open[whole] = true;
            let parts = &term.curricula[whole].parts;
            match (next..parts.len()).find(|&at| positions[parts[at].index()].is_none()) {
                Some(at) if is_open[parts[at].index()] => return None,
                Some(at) => stack.extend([(whole, at + 1), (parts[at].index(), 0)]),
                None => {
                    positions[whole] = Some(order.len());
                    order.push(whole);
                }
            }
        }
    }
    let positions: Vec<usize> = positions.into_iter().collect::<Option<_>>()?;
    let moved = |id: &mut CurriculumId| *id = CurriculumId::new(positions[id.index()]);
    term.curricula = order.into_iter().map(|old| term.curricula[old].clone()).collect();
    let lists = term
        .curricula
        .iter_mut()
        .map(|one| &mut one.parts)
        .chain(term.lectures.iter_mut().chain(&mut term.untaught).map(|one| &mut one.curricula));
    for list in lists {
        list.iter_mut().for_each(moved);
        list.sort();
        list.dedup();
    }
    for rule in &mut term.rules {
        fields(&mut rule.demand, |field| match field {
            Field::Lectures(Lectures::Matching(Filter { curriculum: Some(id), .. }))
            | Field::People(People::Curriculum(id)) => moved(id),
            _ => {}
        });
    }
    Some(positions)
}
