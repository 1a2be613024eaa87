//! The constraints on the times of activities, and on the links between them.

use kicktable_model::rules::{
    AtOnce, AtTimes, Block, Common, DayEdge, DaysApart, FillTimes, GapBetween, Ordered, RoomCount, Same,
    ShareDay,
};
use kicktable_model::{Bounds, Demand, Lectures};

use super::fields::{Fields, Read, Skip};

const SELECTED: &str = "Selected_Time_Slot";

/// Nothing if the constraint is void, since an activity that it needs is switched off.
pub(super) fn demand(name: &str, fields: &mut Fields) -> Read<Option<Demand>> {
    let noun = ["Activity", "Activities", "Subactivities"].into_iter().find(|noun| name.starts_with(noun));
    let Some(rest) = noun.map(|noun| &name[noun.len()..]) else { return link(name, fields) };
    let (times, only_start) = match rest {
        "PreferredStartingTime" | "PreferredDay" => (fields.time()?, true),
        "PreferredStartingTimes" => (fields.times("Preferred_Starting_Time")?, true),
        "PreferredTimeSlots" => (fields.times("Preferred_Time_Slot")?, false),
        _ => {
            let (edge, whose) = rest.split_at(rest.find("Students").or(rest.find("Teachers")).unwrap_or(0));
            if !["Begin", "Begins", "End", "Ends"].contains(&edge)
                || !["StudentsDay", "TeachersDay"].contains(&whose)
            {
                return link(name, fields);
            }
            let (is_last, of_teachers) = (edge.starts_with("End"), whose == "TeachersDay");
            return Ok(Some(DayEdge { lectures: fields.chosen()?, is_last, of_teachers }.into()));
        }
    };
    Ok(Some(AtTimes { lectures: fields.chosen()?, times, only_start }.into()))
}

fn link(name: &str, fields: &mut Fields) -> Read<Option<Demand>> {
    if name.starts_with("TwoActivities") || name.starts_with("ThreeActivities") {
        return sequence(name, fields);
    }
    let listed = fields.listed()?;
    let is_void = listed.len() < if name.contains("TimeSlots") { 1 } else { 2 };
    let lectures = Lectures::Listed(listed);
    let demand: Demand = match name {
        "MinDaysBetweenActivities" => {
            fields.flag("Consecutive_If_Same_Day", true);
            DaysApart { lectures, bounds: Bounds::at_least(fields.count("MinDays")?) }.into()
        }
        "MaxDaysBetweenActivities" => {
            DaysApart { lectures, bounds: Bounds::at_most(fields.count("MaxDays")?) }.into()
        }
        "MinGapsBetweenActivities" => GapBetween { lectures, least: fields.count("MinGaps")? }.into(),
        "ActivitiesSameStartingTime" => Same { lectures, what: Common::Start }.into(),
        "ActivitiesSameStartingDay" => Same { lectures, what: Common::Day }.into(),
        "ActivitiesSameStartingHour" => Same { lectures, what: Common::Period }.into(),
        "ActivitiesSameRoomIfConsecutive" => Same { lectures, what: Common::RoomIfTouching }.into(),
        "ActivitiesNotOverlapping" => AtOnce { lectures, bounds: Bounds::at_most(1), times: None }.into(),
        "ActivitiesMaxSimultaneousInSelectedTimeSlots" => {
            let bounds = Bounds::at_most(fields.count("Max_Number_of_Simultaneous_Activities")?);
            AtOnce { lectures, bounds, times: Some(fields.times(SELECTED)?) }.into()
        }
        "ActivitiesMinSimultaneousInSelectedTimeSlots" => {
            // No more can be held at once than there are, and a far larger number would overflow the count.
            let least = fields.count("Min_Number_of_Simultaneous_Activities")?.min(1000);
            let bounds =
                Bounds { or_none: fields.flag("Allow_Empty_Slots", false), ..Bounds::at_least(least) };
            AtOnce { lectures, bounds, times: Some(fields.times(SELECTED)?) }.into()
        }
        "ActivitiesOccupyMaxTimeSlotsFromSelection" => {
            let bounds = Bounds::at_most(fields.count("Max_Number_of_Occupied_Time_Slots")?);
            FillTimes { lectures, bounds, times: fields.times(SELECTED)? }.into()
        }
        "ActivitiesOccupyMinTimeSlotsFromSelection" => {
            let bounds = Bounds::at_least(fields.count("Min_Number_of_Occupied_Time_Slots")?);
            FillTimes { lectures, bounds, times: fields.times(SELECTED)? }.into()
        }
        "ActivitiesOccupyMaxDifferentRooms" => {
            RoomCount { lectures, most: fields.count("Max_Number_of_Different_Rooms")? }.into()
        }
        _ => return Err(Skip::NotApplied(String::new())),
    };
    Ok((!is_void).then_some(demand))
}

/// A constraint on a first, a second and perhaps a third activity.
fn sequence(name: &str, fields: &mut Fields) -> Read<Option<Demand>> {
    let mut activities = Vec::new();
    for field in ["First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id"] {
        activities.extend(fields.activities(field)?);
    }
    let is_void = activities.len() < 2 || activities.contains(&None);
    let mut lectures: Vec<_> = activities.into_iter().flatten().collect();
    let demand: Demand = match name {
        "TwoActivitiesConsecutive" | "TwoActivitiesGrouped" | "ThreeActivitiesGrouped" => {
            Block { lectures: Lectures::Listed(lectures), in_order: name.ends_with("Consecutive") }.into()
        }
        "TwoActivitiesOrdered" | "TwoActivitiesOrderedIfSameDay" => {
            let then = Lectures::Listed(lectures.split_off(lectures.len().min(1)));
            Ordered { lectures: Lectures::Listed(lectures), then, if_same_day: name.ends_with("SameDay") }
                .into()
        }
        _ => return Err(Skip::NotApplied(String::new())),
    };
    Ok((!is_void).then_some(demand))
}

/// What FET insists on even where days apart are only a wish: never three of the activities on a
/// day, and if it is asked for, two only side by side.
pub(super) fn must_behind_wish(demand: &Demand, name: &str, fields: &mut Fields) -> Option<Demand> {
    let Demand::DaysApart(DaysApart { lectures: lectures @ Lectures::Listed(listed), .. }) = demand else {
        return None;
    };
    let touching = fields.flag("Consecutive_If_Same_Day", true);
    let can_break = name == "MinDaysBetweenActivities" && (touching || listed.len() > 2);
    can_break.then(|| ShareDay { lectures: lectures.clone(), most: 2, touching }.into())
}
