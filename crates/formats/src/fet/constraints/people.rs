//! The constraints on the days and weeks of teachers and students.

use kicktable_model::rules::{
    Changes, DaysAWeek, EarlyStart, GapAfterTag, Gaps, InARow, Per, PeriodsADay, Rest, Span,
};
use kicktable_model::{Bounds, Demand, People};

use super::fields::{Fields, Read, Skip};

/// Whom a constraint's name begins with, and the rest of it.
pub(super) fn split<'a>(name: &'a str, fields: &mut Fields) -> Option<(Read<People>, &'a str)> {
    let who =
        ["Teachers", "Teacher", "StudentsSet", "Students"].into_iter().find(|who| name.starts_with(who))?;
    let people = match who {
        "Teachers" => Ok(People::EveryTeacher),
        "Teacher" => fields.teacher().map(People::Teacher),
        "StudentsSet" => fields.students().map(People::Curriculum),
        _ => Ok(People::EveryCurriculum),
    };
    Some((people, &name[who.len()..]))
}

pub(super) fn demand(people: People, name: &str, fields: &mut Fields) -> Read<Demand> {
    let untagged = name.strip_prefix("ActivityTag");
    let tag = untagged.map(|_| fields.tag("Activity_Tag")).transpose()?;
    let times = name.contains("Interval").then(|| fields.interval()).transpose()?;
    let per = if name.ends_with("Week") { Per::Week } else { Per::Day };
    let of_building = name.contains("Building");
    let changes = |most, within| Changes { people, of_building, most, per, within }.into();
    Ok(match untagged.unwrap_or(name) {
        "MaxHoursDaily" | "MaxHoursDailyInInterval" => {
            PeriodsADay { people, bounds: Bounds::at_most(fields.count("Maximum_Hours_Daily")?), tag, times }
                .into()
        }
        "MinHoursDaily" => {
            let must_allow_empty_days =
                tag.is_none() && matches!(people, People::Teacher(_) | People::EveryTeacher);
            let or_none = fields.flag("Allow_Empty_Days", must_allow_empty_days);
            if must_allow_empty_days && !or_none {
                return Err(Skip::NotApplied(" without empty days".into()));
            }
            let bounds = Bounds { or_none, ..Bounds::at_least(fields.count("Minimum_Hours_Daily")?) };
            PeriodsADay { people, bounds, tag, times }.into()
        }
        "MaxDaysPerWeek" | "IntervalMaxDaysPerWeek" => {
            DaysAWeek { people, bounds: Bounds::at_most(fields.count("Max_Days_Per_Week")?), tag, times }
                .into()
        }
        "MinDaysPerWeek" => {
            DaysAWeek { people, bounds: Bounds::at_least(fields.count("Minimum_Days_Per_Week")?), tag, times }
                .into()
        }
        "MaxHoursContinuously" => {
            InARow { people, most: fields.count("Maximum_Hours_Continuously")?, tag }.into()
        }
        _ if tag.is_some() => return Err(Skip::NotApplied(String::new())),
        "MaxGapsPerDay" | "MaxGapsPerWeek" => Gaps { people, most: fields.count("Max_Gaps")?, per }.into(),
        "MaxSpanPerDay" => {
            let one_longer_day = fields.flag("Allow_One_Day_Exception_of_Plus_One", false);
            Span { people, most: fields.count("Max_Span")?, one_longer_day }.into()
        }
        "EarlyMaxBeginningsAtSecondHour" => {
            EarlyStart { people, most_second: fields.count("Max_Beginnings_At_Second_Hour")? }.into()
        }
        "MinRestingHours" => Rest {
            people,
            least: fields.count("Minimum_Resting_Hours")?,
            is_circular: fields.flag("Circular", true),
        }
        .into(),
        "MaxBuildingChangesPerDay" => changes(fields.count("Max_Building_Changes_Per_Day")?, None),
        "MaxBuildingChangesPerWeek" => changes(fields.count("Max_Building_Changes_Per_Week")?, None),
        "MaxRoomChangesPerDay" => changes(fields.count("Max_Room_Changes_Per_Day")?, None),
        "MaxRoomChangesPerWeek" => changes(fields.count("Max_Room_Changes_Per_Week")?, None),
        "MinGapsBetweenBuildingChanges" => {
            changes(0, Some(fields.count("Min_Gaps_Between_Building_Changes")?))
        }
        "MinGapsBetweenRoomChanges" => changes(0, Some(fields.count("Min_Gaps_Between_Room_Changes")?)),
        "MinGapsBetweenOrderedPairOfActivityTags" => {
            let (first, then) = (fields.tag("First_Activity_Tag")?, fields.tag("Second_Activity_Tag")?);
            GapAfterTag { people, first, then, least: fields.count("MinGaps")? }.into()
        }
        _ => return Err(Skip::NotApplied(String::new())),
    })
}
