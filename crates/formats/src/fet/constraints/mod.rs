//! Turns FET's constraints into closed times and rules.

mod activities;
mod fields;
mod people;
mod rooms;

use std::collections::{BTreeMap, HashMap, HashSet};

use fields::{Fields, Read, Skip, plain_name};
use kicktable_model::rules::{RoomFree, Seats};
use kicktable_model::{
    CurriculumId, Demand, Filter, Lectures, People, RoomId, Rule, Strength, TeacherId, Term, Times, count,
    limits,
};
use kicktable_project::reading::{Quoted, Report, Spot};
use rooms::Preference;

use crate::fet::data::Data;
use crate::fet::tree::Element;

/// A breach costs its constraint's percentage over 100, which this many decimals hold.
const MOST_DECIMALS: u8 = 8;
/// The search reckons in whole numbers, and needs weights that it can take fractions of.
const FEWEST_DECIMALS: u8 = 2;
/// FET drops a second one for the same people, whatever its times.
const ONE_LIST_EACH: [&str; 3] = ["BreakTimes", "TeacherNotAvailableTimes", "StudentsSetNotAvailableTimes"];

/// What one constraint comes to.
enum Effect {
    Rule(Demand, Strength),
    Break(Times),
    TeacherAway(TeacherId, Times),
    StudentsAway(CurriculumId, Times),
    RoomClosed(RoomId, Times),
    Rooms(Preference),
}

/// Returns what is not applied, a phrase for each kind.
pub(in crate::fet) fn read(root: &Element, data: &mut Data, report: &mut Report) -> Vec<String> {
    let lists = root.all("Time_Constraints_List").chain(root.all("Space_Constraints_List"));
    let (mut effects, mut seen) = (Vec::new(), HashMap::new());
    let mut skipped = BTreeMap::<String, Vec<Spot>>::new();
    for element in lists.flat_map(|list| &list.children) {
        let name = modern_name(&element.name);
        let first =
            identity(&name, element).map_or(element, |identity| *seen.entry(identity).or_insert(element));
        let is_repeat = !std::ptr::eq(first, element);
        if is_repeat && element.is_active() && ONE_LIST_EACH.contains(&&*name) {
            let kind = Quoted(&element.name);
            report.warn(
                element.spot,
                format_args!("this {kind} is left out, as FET keeps only the first such list"),
            );
            if !first.is_active() || !times_in(element).is_subset(&times_in(first)) {
                let detail = format!("a further {kind} for the same people, which FET drops too");
                skipped.entry(detail).or_default().push(element.spot);
            }
        }
        if is_repeat || !element.is_active() {
            continue;
        }
        match effects_of(&name, &mut Fields::new(element, data, report)) {
            Ok(more) => effects.extend(more),
            Err(Skip::NotApplied(detail)) => {
                skipped.entry(format!("{}{detail}", Quoted(&element.name))).or_default().push(element.spot);
            }
            Err(Skip::Damaged) => {}
        }
        if !report.within(element.spot, "constraints", effects.len(), limits::RULES) {
            return Vec::new();
        }
    }
    let phrase = |(what, spots): (String, Vec<Spot>)| {
        format!("{what} ({}, from {})", count(spots.len(), "time"), spots[0])
    };
    let mut not_applied: Vec<_> = skipped.into_iter().map(phrase).collect();
    if apply(effects, &mut data.term).iter().any(|room| data.is_virtual[room.index()]) {
        not_applied.push("virtual rooms, which are treated as plain rooms".to_owned());
    }
    not_applied
}

fn times_in(list: &Element) -> HashSet<[&str; 2]> {
    list.children.iter().map(|time| ["Day", "Hour"].map(|field| time.text_of(field))).collect()
}

fn modern_name(name: &str) -> String {
    let name = name.strip_prefix("Constraint").unwrap_or(name);
    name.replace("MinNDays", "MinDays")
        .replace("2Activities", "TwoActivities")
        .replace("3Activities", "ThreeActivities")
}

/// For the kinds of constraint whose repeats FET drops, what makes one a repeat.
fn identity(name: &str, element: &Element) -> Option<Vec<String>> {
    let fields: &[&str] = match name {
        _ if ONE_LIST_EACH.contains(&name) => &["Teacher", "Students"],
        "MinDaysBetweenActivities" => {
            &["Weight_Percentage", "Activity_Id", "MinDays", "Consecutive_If_Same_Day"]
        }
        "ActivityPreferredStartingTime" | "ActivityPreferredRoom" => {
            &["Weight_Percentage", "Activity_Id", "Day", "Hour", "Room", "Active"]
        }
        _ => return None,
    };
    let values = fields.iter().flat_map(|&field| {
        let children = element.children.iter().filter(move |child| plain_name(&child.name) == field);
        children.map(move |child| format!("{field}={}", child.text))
    });
    Some([name.to_owned()].into_iter().chain(values).collect())
}

fn effects_of(name: &str, fields: &mut Fields) -> Read<Vec<Effect>> {
    let percentage = fields.percentage()?;
    let weight = (percentage * 10_u32.pow(u32::from(MOST_DECIMALS) - 2) as f64).round() as u32;
    let strength = if percentage < 100.0 { Strength::Wish(weight) } else { Strength::Must };
    let effects = translate(name, strength, fields)?;
    if let Some(field) = fields.unread() {
        return Err(Skip::NotApplied(format!(" with {}", Quoted(field))));
    }
    if strength != Strength::Must && !may_be_a_wish(name) {
        return Err(Skip::NotApplied(" below 100%".to_owned()));
    }
    Ok(effects)
}

/// FET refuses a lower weight on any other constraint, so there is no saying what it would cost.
fn may_be_a_wish(name: &str) -> bool {
    let parts =
        ["Preferred", "HomeRoom", "SameStarting", "BetweenActivities", "TwoActivities", "ThreeActivities"];
    let endings = ["StudentsDay", "TeachersDay", "MaxHoursDaily", "MaxHoursContinuously", "NotOverlapping"];
    parts.iter().any(|part| name.contains(part))
        || endings.iter().any(|ending| name.ends_with(ending))
        || name == "RoomNotAvailableTimes"
}

fn translate(name: &str, strength: Strength, fields: &mut Fields) -> Read<Vec<Effect>> {
    let is_must = strength == Strength::Must;
    let with_rule = |preference: Preference| {
        let rule = preference.demand().map(|demand| Effect::Rule(demand, strength));
        Ok(rule.into_iter().chain([Effect::Rooms(preference)]).collect())
    };
    match name.trim_end_matches('s') {
        "BasicCompulsoryTime" | "BasicCompulsorySpace" => return Ok(Vec::new()),
        "BreakTime" => return Ok(vec![Effect::Break(fields.times("Break_Time")?)]),
        "RoomNotAvailableTime" => {
            let times = fields.times("Not_Available_Time")?;
            let close = |room| match strength {
                Strength::Must => Effect::RoomClosed(room, times.clone()),
                _ => Effect::Rule(RoomFree { room, times: times.clone() }.into(), strength),
            };
            return Ok(fields.rooms()?.into_iter().map(close).collect());
        }
        "ActivityPreferredRoom"
        | "SubjectPreferredRoom"
        | "ActivityTagPreferredRoom"
        | "SubjectActivityTagPreferredRoom" => {
            return with_rule(Preference {
                lectures: fields.chosen()?,
                rooms: fields.rooms()?,
                is_home: false,
                is_must,
            });
        }
        _ => {}
    }
    match people::split(name, fields) {
        Some((Ok(People::Teacher(teacher)), "NotAvailableTimes")) => {
            Ok(vec![Effect::TeacherAway(teacher, fields.times("Not_Available_Time")?)])
        }
        Some((Ok(People::Curriculum(set)), "NotAvailableTimes")) => {
            Ok(vec![Effect::StudentsAway(set, fields.times("Not_Available_Time")?)])
        }
        Some((Ok(one @ (People::Teacher(_) | People::Curriculum(_))), "HomeRoom" | "HomeRooms")) => {
            let lectures = rooms::at_home(&fields.data.term, one);
            with_rule(Preference { lectures, rooms: fields.rooms()?, is_home: true, is_must })
        }
        Some((people, rest)) => Ok(vec![Effect::Rule(people::demand(people?, rest, fields)?, strength)]),
        None => {
            let Some(demand) = activities::demand(name, fields)? else { return Ok(Vec::new()) };
            let must = activities::must_behind_wish(&demand, name, fields).filter(|_| !is_must);
            let must = must.map(|must| Effect::Rule(must, Strength::Must));
            Ok([Effect::Rule(demand, strength)].into_iter().chain(must).collect())
        }
    }
}

/// Returns the rooms that some lecture may have.
fn apply(effects: Vec<Effect>, term: &mut Term) -> Vec<RoomId> {
    let mut preferences = Vec::new();
    for effect in effects {
        match effect {
            Effect::Rule(_, Strength::Wish(0)) => {}
            Effect::Rule(demand, strength) => term.rules.push(Rule { demand, strength }),
            Effect::Break(times) => term.week.breaks.add(&times),
            Effect::TeacherAway(teacher, times) => term.teachers[teacher.index()].closed.add(&times),
            Effect::StudentsAway(set, times) => term.curricula[set.index()].closed.add(&times),
            Effect::RoomClosed(room, times) => term.rooms[room.index()].closed.add(&times),
            Effect::Rooms(preference) => preferences.push(preference),
        }
    }
    let offers = rooms::offers(term, &preferences);
    term.lectures.iter_mut().zip(offers.needs).for_each(|(lecture, need)| lecture.room = need);
    let seats = Seats { lectures: Lectures::Matching(Filter::default()) };
    let musts = offers.limits.into_iter().chain([seats.into()]);
    term.rules.extend(musts.map(|demand| Rule { demand, strength: Strength::Must }));
    drop_idle_decimals(term);
    Vec::from_iter(offers.named)
}

/// So that 95% weighs 95, and not 95,000,000.
fn drop_idle_decimals(term: &mut Term) {
    let weights = term.rules.iter_mut().filter_map(|rule| match &mut rule.strength {
        Strength::Wish(weight) => Some(weight),
        _ => None,
    });
    let mut weights: Vec<&mut u32> = weights.collect();
    term.cost_decimals = MOST_DECIMALS;
    while term.cost_decimals > FEWEST_DECIMALS && weights.iter().all(|weight| **weight % 10 == 0) {
        weights.iter_mut().for_each(|weight| **weight /= 10);
        term.cost_decimals -= 1;
    }
}
