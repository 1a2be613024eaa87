//! The courses and rooms that follow from a list of classes, such as a registrar keeps.

use std::collections::{BTreeSet, HashMap};

use kicktable_model::RoomNeed;

use super::Class;
use super::Draft;
use crate::tables::inquiry::{Guess, Inquiry};
use crate::tables::listing::{is_timeless, room_names, stretches};
use crate::tables::rooms::is_no_room;
use crate::tables::schema::{COURSE, Field, Table};
use crate::tables::time::{Fit, ask_for_length};
use crate::tables::view::View;

pub(super) fn is_of_classes(view: &View) -> bool {
    view.is(Table::Timetable) && view.has_any(&COURSE) && !view.title.has("booking")
}

/// Each row gives its class a lecture on each of its days.
pub(in crate::tables) fn classes_of_lists<'a>(
    views: &'a [View<'a>],
    draft: &mut Draft<'a>,
    inquiry: &mut Inquiry,
) -> Option<()> {
    // Each lecture as a class of its own, with its day. One that has several rows is found by its place.
    let (mut lectures, mut held) = (Vec::<(Class, u8)>::new(), HashMap::<_, usize>::new());
    for view in views.iter().filter(|view| is_of_classes(view)) {
        let rows = Vec::from_iter(view.records().filter(|&row| draft.terms.includes(row)));
        let is_named_by_building = view.has(Field::Building) && !view.has(Field::Seats);
        for row in rows {
            if is_timeless(row, &draft.plan) {
                continue;
            }
            let Some((course, (runs, has_end))) =
                draft.courses.list(row, inquiry).zip(stretches(row, &draft.plan, Fit::Touching, inquiry))
            else {
                continue;
            };
            if !has_end && draft.plan.listed_minutes.is_none() && !row.view.has(Field::Period) {
                ask_for_length(row, Guess::Risky("1 period"), inquiry);
            }
            let mut class = Class::read(row, course, draft, inquiry);
            let named = room_names(row).filter(|[full, own]| !is_no_room(own) && !is_no_room(full));
            let room = named
                .filter(|[full, own]| {
                    !draft.rooms.are_listed
                        || draft.rooms.register.find(full).or(draft.rooms.register.find(own)).is_none()
                })
                .and_then(|[full, own]| {
                    let (building, seats) = (
                        row.said(&[Field::Building]).map(|cell| cell.name().into_owned()),
                        row.cell(Field::Seats).count("capacity", inquiry),
                    );
                    draft.rooms.mention(
                        row.place(),
                        if is_named_by_building { &full } else { &own },
                        building,
                        seats,
                        inquiry,
                    )
                });
            if room.is_none()
                && room_names(row).is_none_or(|[_, own]| is_no_room(&own))
                && !draft.rooms.are_listed
            {
                class.room_need = Some(RoomNeed::None);
            }
            for (day, periods) in runs {
                let place = (
                    course,
                    day,
                    periods.clone(),
                    room_names(row),
                    row.cell(Field::Weeks).text,
                    row.cell(Field::Id).text,
                );
                let is_same = |&&at: &&usize| {
                    lectures[at].0.teachers == class.teachers
                        || lectures[at].0.curricula == class.curricula && !class.curricula.is_empty()
                };
                match held.get(&place).filter(is_same).copied() {
                    Some(at) => {
                        let same = &mut lectures[at].0;
                        same.teachers = Vec::from_iter(BTreeSet::from_iter(
                            same.teachers.iter().chain(&class.teachers).copied(),
                        ));
                        same.curricula = Vec::from_iter(BTreeSet::from_iter(
                            same.curricula.iter().chain(&class.curricula).copied(),
                        ));
                    }
                    None => {
                        held.insert(place, lectures.len());
                        let mut own = class.clone();
                        own.lengths = Some(vec![periods.len() as u8]);
                        lectures.push((own, day));
                    }
                }
            }
            inquiry.within(
                row.place(),
                "lectures",
                lectures.len(),
                kicktable_model::limits::GENERAL_LECTURES,
            )?;
        }
    }
    let (mut classes, mut positions) = (Vec::<(Class, BTreeSet<u8>)>::new(), HashMap::new());
    for (lecture, day) in lectures {
        let key = (
            lecture.course,
            lecture.tags.clone(),
            lecture.teachers.clone(),
            lecture.curricula.clone(),
            lecture.weeks.map(|weeks| weeks.0.0),
            lecture.room_need.is_some(),
            lecture.students,
        );
        let position = *positions.entry(key).or_insert(classes.len());
        match classes.get_mut(position) {
            Some((class, days)) => {
                class.lengths.get_or_insert_default().extend(lecture.lengths.into_iter().flatten());
                days.insert(day);
            }
            None => classes.push((lecture, [day].into())),
        }
    }
    classes.sort_by_key(|(class, _)| class.course);
    for (mut class, days) in classes {
        let course = &mut draft.courses.courses[class.course.index()];
        (class.min_days, course.min_days) = (Some(days.len() as u32), course.min_days.max(days.len() as u32));
        draft.classes.push(class);
    }
    Some(())
}
