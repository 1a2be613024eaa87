//! Proofs, by counting, that a term has no schedule without violations.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use kicktable_model::bits::{BitMatrix, ones};
use kicktable_model::{Infeasibility, count, diagnose, isolated, listed, lower_bound};
use serde::{Deserialize, Serialize};

use crate::roster::{Year, distinct};
use crate::scoring::{Scene, check_all_clashes};
use crate::{Booking, Brief, Domain, Domains, Held, LectureId, Roster, Slot, Strength, Term, Times};

/// One fault in the data can overwork thousands of groups, and nobody reads them all.
const MOST_PROOFS: usize = 100;
/// Sets of rooms are compared pairwise, so only this many are tried, the smallest first.
const MOST_ROOM_SETS: usize = 500;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Proof {
    pub message: String,
    pub lectures: Vec<LectureId>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnosis {
    /// Where there is none, the term may still be impossible.
    pub proofs: Vec<Proof>,
    /// What every schedule without violations costs at least.
    pub lower_bound: i64,
}

/// What one lecture may have by itself.
struct Freedom {
    starts: Arc<Domain>,
    rooms: Arc<Domain>,
    /// All that its starts cover.
    times: Times,
    has_open_room: bool,
}

impl Diagnosis {
    /// Nothing is proved of a term that is applied only in part: what was left out or assumed may be
    /// the very room or time that it lacks.
    pub fn of(brief: &Brief) -> Self {
        if brief.data.not_applied.is_empty() {
            Self::as_applied(brief)
        } else {
            Self { proofs: Vec::new(), lower_bound: 0 }
        }
    }

    /// Of the term as Kicktable has it, whatever its files say.
    pub fn as_applied(brief: &Brief) -> Self {
        let Some(instance) = brief.data.instance() else { return Self::of_real(brief) };
        let proof = |Infeasibility { message, courses, .. }| Proof {
            message,
            lectures: courses.into_iter().map(|course| LectureId(course.0)).collect(),
        };
        let proofs = diagnose(instance, &brief.weights, &brief.pins.as_timetable());
        Self {
            proofs: proofs.into_iter().map(proof).collect(),
            lower_bound: lower_bound(instance, &brief.weights),
        }
    }

    fn of_real(brief: &Brief) -> Self {
        let (term, roster) = (&*brief.data, brief.roster());
        let freedoms = freedoms(brief, &roster);
        let mut proofs: Vec<_> = term
            .lecture_ids()
            .zip(&freedoms)
            .filter_map(|(id, freedom)| without_place(brief, id, freedom))
            .take(MOST_PROOFS)
            .collect();
        check_all_clashes(&Scene::new(&roster, &brief.pins), &mut |_, violations, lectures, sentence| {
            let message = || format!("Among the pinned lectures: {}", sentence());
            let is_wanted = violations > 0 && proofs.len() < MOST_PROOFS;
            proofs.extend(is_wanted.then(|| Proof { message: message(), lectures: lectures.to_vec() }));
        });
        // The counts below suppose that each lecture has a place.
        if proofs.is_empty() {
            proofs.extend(overworked_people(&roster, &freedoms));
            proofs.extend(crowded_out_options(&roster, &freedoms));
            proofs.extend(overfull_rooms(&roster, &freedoms));
        }
        for rule in term.rules.iter().filter(|rule| rule.strength == Strength::Must) {
            proofs.extend(rule.demand.kind().refute(&roster).map(|Proof { message, lectures }| Proof {
                message: format!("{}, but {message}.", rule.clause(term)),
                lectures,
            }));
        }
        proofs.truncate(MOST_PROOFS);
        let lower_bound = freedoms.iter().map(|one| one.starts.least_cost() + one.rooms.least_cost()).sum();
        Self { proofs, lower_bound }
    }
}

fn freedoms(brief: &Brief, roster: &Roster) -> Vec<Freedom> {
    let (term, mut domains) = (roster.term, Domains::under(brief, roster));
    let mut known_times = HashMap::new();
    let slots: Vec<Slot> = term.week.slots().collect();
    let freedom = |id| {
        let (starts, rooms) = domains.of(id);
        let held = |&start: &u16| {
            Held::new(term, Booking { lecture: id, start: slots[usize::from(start)], room: None })
        };
        let covered = || starts.open.iter().filter_map(held).flat_map(Held::slots).collect::<Times>();
        let times =
            known_times.entry((Arc::as_ptr(&starts), term[id].length)).or_insert_with(covered).clone();
        let has_open_room = starts.open.iter().filter_map(held).any(|held| rooms.has_open_room(term, held));
        Freedom { starts, rooms, times, has_open_room }
    };
    term.lecture_ids().map(freedom).collect()
}

fn without_place(brief: &Brief, id: LectureId, freedom: &Freedom) -> Option<Proof> {
    let term = &*brief.data;
    let fault = if freedom.rooms.violations > 0 {
        format!("has no room that its rules allow for its {}", count(term[id].students as usize, "student"))
    } else if freedom.starts.violations > 0 {
        too_long(term, term[id].length)
            .unwrap_or_else(|| "has no start that suits its people, its rules and the breaks".to_owned())
    } else if !freedom.has_open_room {
        "has no start at which one of its rooms is open".to_owned()
    } else {
        return None;
    };
    let pin = if brief.pins.get(id).is_some() { ", as it is pinned," } else { "" };
    Some(Proof { message: format!("{}{pin} {fault}.", term.lecture_name(id)), lectures: vec![id] })
}

/// Why no day has a stretch for a lecture of this length, if none has.
fn too_long(term: &Term, length: u8) -> Option<String> {
    let (periods, after_breaks) = (Vec::from_iter(0..term.week.periods.len()), term.after_breaks());
    let longest = |closed: u64| {
        let is_open = |period: usize| closed >> period & 1 == 0;
        let stretches = periods.chunk_by(|&a, &b| is_open(a) && is_open(b) && after_breaks >> b & 1 == 0);
        stretches.filter(|stretch| is_open(stretch[0])).map(<[_]>::len).max().unwrap_or(0)
    };
    let days = 0..term.week.days.len() as u8;
    let most = days.map(|day| longest(term.week.breaks.on(day))).max().unwrap_or(0);
    let cause =
        if longest(0) < length.into() { "the breaks" } else { "the times that are closed for everyone" };
    let lasts = count(length.into(), "period");
    (most < length.into())
        .then(|| format!("lasts {lasts}, and {cause} leave no stretch of a day longer than {most}"))
}

/// The times that any of the lectures may fill.
fn times_of(lectures: &[LectureId], freedoms: &[Freedom]) -> Times {
    let mut times = Times::default();
    lectures.iter().for_each(|id| times.add(&freedoms[id.index()].times));
    times
}

fn overworked_people(roster: &Roster, freedoms: &[Freedom]) -> Vec<Proof> {
    let proof = |person, week| {
        let lectures = roster.diary(person, week, None);
        let (needed, open) = (roster.term.periods_of(&lectures), times_of(&lectures, freedoms).count());
        let message = || {
            format!(
                "{} has {} of lectures, and only {open} for them.",
                isolated(roster.name(person)),
                count(needed, "period")
            )
        };
        (needed > open).then(|| Proof { message: message(), lectures })
    };
    let people = roster.everyone().filter(|&person| !roster.may_clash(person));
    people.filter_map(|person| roster.kinds_of_week().iter().find_map(|&week| proof(person, week))).collect()
}

/// An option needs a time beside all that its year must attend.
fn crowded_out_options(roster: &Roster, freedoms: &[Freedom]) -> Vec<Proof> {
    let term = roster.term;
    let proof = |year: &Year, week| {
        let compulsory = roster.in_week(&year.compulsory, week);
        let (needed, times) = (term.periods_of(&compulsory), times_of(&compulsory, freedoms));
        let is_crowded_out = |id: &LectureId| {
            needed + usize::from(term[*id].length)
                > times.count() + freedoms[id.index()].times.count_without(&times)
        };
        let option = roster.in_week(&year.options, week).into_iter().find(is_crowded_out)?;
        let (name, periods) = (isolated(&term[year.curriculum].name), count(needed, "period"));
        let message = format!(
            "{name} must attend {periods} of lectures, which leaves no time for its option {}.",
            term.lecture_name(option)
        );
        Some(Proof { message, lectures: [compulsory, vec![option]].concat() })
    };
    let years = roster.years();
    years
        .iter()
        .filter_map(|year| roster.kinds_of_week().iter().find_map(|&week| proof(year, week)))
        .collect()
}

fn overfull_rooms(roster: &Roster, freedoms: &[Freedom]) -> Option<Proof> {
    let term = roster.term;
    // Lectures with the same rooms are counted together.
    let (mut classes, mut positions) = (Vec::<(&Domain, Vec<LectureId>)>::new(), HashMap::new());
    for (id, Freedom { rooms, .. }) in term.lecture_ids().zip(freedoms) {
        if !rooms.allows(term.rooms.len()) {
            let position = *positions.entry(Arc::as_ptr(rooms)).or_insert(classes.len());
            classes.extend((position == classes.len()).then(|| (&**rooms, Vec::new())));
            classes[position].1.push(id);
        }
    }
    let mut allowed = BitMatrix::new(classes.len(), term.rooms.len());
    for (class, (rooms, _)) in classes.iter().enumerate() {
        rooms.open.iter().for_each(|&room| allowed.insert(class, room.into()));
    }
    let sets =
        BTreeSet::from_iter((0..classes.len()).map(|class| (allowed.count(class), allowed.row(class))));
    let sets = Vec::from_iter(sets.into_iter().take(MOST_ROOM_SETS).map(|(_, set)| {
        let is_confined =
            |&class: &usize| allowed.row(class).iter().zip(set).all(|(own, set)| own & !set == 0);
        (set, Vec::from_iter((0..classes.len()).filter(is_confined)))
    }));
    roster.kinds_of_week().iter().find_map(|&week| {
        let held = Vec::from_iter(classes.iter().map(|(_, lectures)| roster.in_week(lectures, week)));
        let loads = Vec::from_iter(held.iter().map(|own| (term.periods_of(own), times_of(own, freedoms))));
        sets.iter().find_map(|(set, confined)| {
            let (mut needed, mut times) = (0, Times::default());
            for (periods, own) in confined.iter().map(|&class| &loads[class]) {
                needed += periods;
                times.add(own);
            }
            let rooms = || ones(set).map(|room| &term.rooms[room]);
            let open: usize = rooms().map(|room| times.count_without(&room.closed)).sum();
            (needed > open).then(|| {
                let names = listed(Vec::from_iter(rooms().map(|room| room.name.as_str())).into_iter());
                Proof {
                    message: format!(
                        "Lectures need {} in {names}, and only {open} can be had.",
                        count(needed, "period")
                    ),
                    lectures: distinct(confined.iter().flat_map(|&class| &held[class]).copied()),
                }
            })
        })
    })
}
