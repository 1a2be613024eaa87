//! The courses, rooms and periods that follow from a list of classes, such as a registrar keeps.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use kicktable_model::{count, limits};
use kicktable_term::{Period, RoomNeed};

use super::list::{is_timeless, room_names, stretches};
use crate::tables::amount::{Length, Unit};
use crate::tables::courses::Class;
use crate::tables::draft::Draft;
use crate::tables::inquiry::Inquiry;
use crate::tables::rooms::is_no_room;
use crate::tables::schema::{COURSE, Field, Table};
use crate::tables::terms::Terms;
use crate::tables::time::{Fit, Phrase, Span, bare_numbers, clock, even_periods, timed};
use crate::tables::view::{Record, View};

const USUAL_MINUTES: u16 = 60;
const SHORTEST_USUAL_MINUTES: u16 = 45;

fn is_of_classes(view: &View) -> bool {
    view.is(Table::Timetable) && view.has_any(&COURSE) && !view.title.has("booking")
}

fn spans(record: Record) -> Vec<Range<u16>> {
    let (start, end) = (clock(record.cell(Field::Start).text), clock(record.cell(Field::End).text));
    let spans = match start {
        Some(start) => vec![Span { last: end.map(|end| end.first).or(start.last), ..start }],
        None => record
            .cells(Field::Period)
            .iter()
            .filter_map(|cell| Phrase::of(cell.text))
            .flat_map(|phrase| Vec::from_iter(phrase.spans()))
            .collect(),
    };
    let is_by_the_clock = |span: &Span| {
        span.has_clock()
            || span.minutes().is_some_and(|time| {
                span.last.is_some()
                    && time.end > 9 * 60
                    && bare_numbers(record.cell(Field::Period).text).iter().any(|&number| number > 9)
            })
            || start.is_some() && record.cell(Field::Start).words().has("hour time")
    };
    let length = match Length::of(record.cell(Field::Length), Unit::Periods) {
        Some(Length::Minutes(minutes @ ..600)) => minutes as u16,
        _ => 0,
    };
    spans
        .into_iter()
        .filter(is_by_the_clock)
        .filter_map(Span::minutes)
        .map(|time| if time.start == time.end { time.start..time.start + length } else { time })
        .filter(|time| time.start <= time.end)
        .collect()
}

/// The periods of the timetables among the tables. Beside a table of courses, whose loads count in
/// periods, they hold only if they are a day's periods as they stand, and not the usual hours.
pub(in crate::tables) fn implied_periods(views: &[View], terms: &Terms, lists_courses: bool) -> Vec<Period> {
    let records = || {
        views
            .iter()
            .filter(|view| is_of_classes(view))
            .flat_map(View::records)
            .filter(|&record| terms.includes(record))
    };
    let mut all = Vec::from_iter(records().flat_map(spans));
    let starts = Vec::from_iter(BTreeSet::from_iter(all.iter().map(|span| span.start)));
    let shortest = starts
        .windows(2)
        .map(|pair| pair[1] - pair[0])
        .min()
        .filter(|&gap| (SHORTEST_USUAL_MINUTES..=120).contains(&gap))
        .unwrap_or(USUAL_MINUTES);
    all.iter_mut().filter(|span| span.start == span.end).for_each(|span| span.end = span.start + shortest);
    let periods = even_periods(
        all.iter().filter(|span| span.start < 24 * 60).map(|span| span.start..span.end.min(24 * 60)),
    );
    if lists_courses {
        let are_own = periods.iter().all(|period| all.contains(period))
            && periods.iter().any(|period| period.start % 60 != 0 || period.len() > 60);
        return periods.into_iter().filter(|_| are_own && starts.len() > 2).map(timed).collect();
    }
    let numbered = records()
        .flat_map(|record| bare_numbers(record.cell(Field::Period).text))
        .max()
        .filter(|_| periods.is_empty());
    numbered.map_or_else(
        || periods.into_iter().map(timed).collect(),
        |most| vec![Period::default(); (most as usize).min(limits::PERIODS_PER_DAY)],
    )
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
        let (mut timeless, mut endless) = (0, 0);
        let rows = Vec::from_iter(view.records().filter(|&row| draft.terms.includes(row)));
        let is_named_by_building = view.has(Field::Building) && !view.has(Field::Seats);
        for row in rows {
            if is_timeless(row, &draft.plan) {
                timeless += 1;
                continue;
            }
            let Some((course, (runs, has_end))) =
                draft.courses.list(row, inquiry).zip(stretches(row, &draft.plan, Fit::Touching, inquiry))
            else {
                continue;
            };
            // A bare number counts periods, whose length may be only a guess.
            let counts_periods = row.said(&[Field::End]).is_none()
                && matches!(Length::of(row.cell(Field::Length), Unit::Periods), Some(Length::Periods(_)));
            endless += usize::from(!has_end || counts_periods);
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
            inquiry.within(row.place(), "lectures", lectures.len(), kicktable_term::limits::LECTURES)?;
        }
        if timeless > 0 {
            inquiry.warn(view.place(), format_args!("left out: {} without a time", count(timeless, "row")));
        }
        let minutes = draft.plan.period_minutes();
        if endless > 0 && minutes < SHORTEST_USUAL_MINUTES {
            let rows = count(endless, "row");
            let doubt = "give an End, or a Length such as “2 h”, or a clash may not be seen";
            inquiry.warn(
                view.place(),
                format_args!("periods are taken to last {minutes} minutes: {rows} without an end; {doubt}"),
            );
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
