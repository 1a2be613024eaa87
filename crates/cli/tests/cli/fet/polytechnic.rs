//! An invented department as a FET file, with a constraint of nearly every kind.

use std::fmt::Display;

const DAYS: [&str; 5] = ["Mon", "Tue", "Wed", "Thu", "Fri"];
const HOURS: [&str; 8] = ["9", "10", "11", "12", "13", "14", "15", "16"];

/// Subject, tag, teachers, students and the length of each activity. Ids count from 1.
const CLASSES: [(&str, &str, &str, &str, &[u8]); 12] = [
    ("Statics", "talk", "Tutor A", "Year 1", &[2, 1, 1]),
    ("Calculus", "talk", "Tutor B", "Year 1", &[2, 2]),
    ("Drawing", "lab", "Tutor C,Tutor D", "1a", &[3]),
    ("Drawing", "lab", "Tutor C,Tutor D", "1b", &[3]),
    ("Stress & Strain", "talk", "Tutor A", "Year 2", &[2, 1]),
    ("Fluids", "talk", "Tutor E", "Year 2", &[1, 1, 1]),
    ("Fluids", "lab", "Tutor E", "2a left", &[2]),
    ("Fluids", "lab", "Tutor D", "2a right", &[2]),
    ("Fluids", "lab", "Tutor E", "2b", &[2]),
    ("Ethics", "talk", "Tutor B", "Year 1,Year 2", &[1]),
    ("Project", "talk", "", "2a", &[1, 1]),
    ("Project", "talk", "Tutor C", "", &[1]),
];

/// Name, weight, and fields as `Name=values` or `Name@times`.
type Constraint<'a> = (&'a str, u8, &'a str);

pub(crate) const LOCK: Constraint = (
    "ActivityPreferredStartingTime",
    100,
    "Activity_Id=16;Preferred_Day=Thu;Preferred_Hour=11;Permanently_Locked=true",
);

const TIME_CONSTRAINTS: [Constraint; 33] = [
    ("BasicCompulsoryTime", 100, ""),
    ("BreakTimes", 100, "Break_Time@Mon 12,Tue 12,Wed 12,Thu 12,Fri 12"),
    ("TeacherNotAvailableTimes", 100, "Teacher=Tutor A;Not_Available_Time@Mon 9,Mon 10,Fri 16"),
    ("StudentsSetNotAvailableTimes", 100, "Students=Year 2;Not_Available_Time@Wed 14,Wed 15,Wed 16"),
    LOCK,
    (
        "ActivityPreferredStartingTime",
        40,
        "Activity_Id=4;Preferred_Day=Thu;Preferred_Hour=10;Permanently_Locked=false",
    ),
    ("ActivityPreferredTimeSlots", 62, "Activity_Id=6;Preferred_Time_Slot@Tue 14,Tue 15"),
    (
        "ActivitiesPreferredStartingTimes",
        35,
        "Subject_Name=Fluids;Activity_Tag_Name=talk;Preferred_Starting_Time@Mon 9,Tue 9",
    ),
    ("MinDaysBetweenActivities", 100, "Consecutive_If_Same_Day=true;Activity_Id=1,2,3;MinDays=1"),
    ("MinDaysBetweenActivities", 70, "Consecutive_If_Same_Day=true;Activity_Id=10,11,12;MinDays=2"),
    ("MaxDaysBetweenActivities", 55, "Activity_Id=4,5;MaxDays=1"),
    ("MinGapsBetweenActivities", 30, "Activity_Id=8,9,16;MinGaps=2"),
    ("ActivitiesSameStartingTime", 100, "Activity_Id=13,14"),
    ("ActivitiesSameStartingHour", 25, "Activity_Id=2,3,9"),
    ("ActivitiesSameStartingDay", 45, "Activity_Id=6,7"),
    ("ActivitiesNotOverlapping", 100, "Activity_Id=17,18,19"),
    ("TwoActivitiesConsecutive", 100, "First_Activity_Id=17;Second_Activity_Id=18"),
    ("TwoActivitiesOrdered", 100, "First_Activity_Id=8;Second_Activity_Id=15"),
    ("TwoActivitiesGrouped", 20, "First_Activity_Id=1;Second_Activity_Id=5"),
    ("ActivityEndsStudentsDay", 100, "Activity_Id=7"),
    (
        "ActivitiesOccupyMaxTimeSlotsFromSelection",
        100,
        "Activity_Id=1,4,8;Selected_Time_Slot@Fri 9,Fri 10;Max_Number_of_Occupied_Time_Slots=1",
    ),
    ("TeachersMaxHoursDaily", 100, "Maximum_Hours_Daily=6"),
    ("TeacherMaxHoursDaily", 50, "Teacher_Name=Tutor C;Maximum_Hours_Daily=3"),
    ("TeacherMinHoursDaily", 100, "Teacher_Name=Tutor E;Minimum_Hours_Daily=2;Allow_Empty_Days=true"),
    ("TeacherMaxDaysPerWeek", 100, "Teacher_Name=Tutor B;Max_Days_Per_Week=3"),
    ("TeachersMaxGapsPerDay", 100, "Max_Gaps=2"),
    ("TeacherMaxSpanPerDay", 100, "Teacher_Name=Tutor A;Max_Span=6"),
    ("TeacherMinRestingHours", 100, "Teacher_Name=Tutor A;Minimum_Resting_Hours=1;Circular=false"),
    (
        "TeacherIntervalMaxDaysPerWeek",
        100,
        "Teacher_Name=Tutor E;Interval_Start_Hour=15;Interval_End_Hour=;Max_Days_Per_Week=2",
    ),
    ("StudentsMaxGapsPerWeek", 100, "Max_Gaps=4"),
    ("StudentsSetMaxHoursContinuously", 60, "Maximum_Hours_Continuously=3;Students=Year 1"),
    ("StudentsSetEarlyMaxBeginningsAtSecondHour", 100, "Max_Beginnings_At_Second_Hour=2;Students=1b"),
    (
        "StudentsMinGapsBetweenOrderedPairOfActivityTags",
        100,
        "First_Activity_Tag=lab;Second_Activity_Tag=talk;MinGaps=1",
    ),
];

const SPACE_CONSTRAINTS: [Constraint; 7] = [
    ("BasicCompulsorySpace", 100, ""),
    ("RoomNotAvailableTimes", 100, "Room=Hall;Not_Available_Time@Fri 13,Fri 14,Fri 15"),
    ("ActivityTagPreferredRooms", 100, "Activity_Tag=lab;Preferred_Room=Lab <1>,Lab <2>"),
    ("SubjectPreferredRooms", 100, "Subject=Statics;Preferred_Room=Hall,Seminar"),
    ("SubjectPreferredRoom", 65, "Subject=Calculus;Room=Hall"),
    ("TeacherHomeRoom", 100, "Teacher=Tutor A;Room=Hall"),
    ("StudentsMaxBuildingChangesPerDay", 100, "Max_Building_Changes_Per_Day=1"),
];

fn element(name: &str, content: impl Display) -> String {
    format!("<{name}>{content}</{name}>\n")
}

/// An element for each of the values, which commas separate.
fn each(name: &str, values: &str) -> String {
    let escaped = values.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    escaped.split_terminator(',').map(|value| element(name, value)).collect()
}

fn named(kind: &str, name: &str, rest: impl Display) -> String {
    element(kind, format!("{}{rest}", each("Name", name)))
}

fn list(kind: &str, names: &[&str]) -> String {
    let number = if matches!(kind, "Day" | "Hour") {
        element(&format!("Number_of_{kind}s"), names.len())
    } else {
        String::new()
    };
    element(
        &format!("{kind}s_List"),
        number + &String::from_iter(names.iter().map(|name| named(kind, name, ""))),
    )
}

pub(crate) fn constraint((name, weight, fields): Constraint) -> String {
    let field = |field: &str| match field.split_once('@') {
        Some((name, times)) => {
            let prefix = match name {
                "Preferred_Time_Slot" => "Preferred_",
                "Preferred_Starting_Time" => "Preferred_Starting_",
                "Selected_Time_Slot" => "Selected_",
                _ => "",
            };
            let time = |(day, hour)| {
                element(
                    name,
                    element(&format!("{prefix}Day"), day) + &element(&format!("{prefix}Hour"), hour),
                )
            };
            let times: Vec<_> = times.split(',').filter_map(|time| time.split_once(' ')).map(time).collect();
            element(&format!("Number_of_{name}s"), times.len()) + &times.concat()
        }
        None => match field.split_once('=').unwrap() {
            (name, "") => element(name, ""),
            (name, values) if values.contains(',') => {
                let plural = if name == "Activity_Id" { "Activities" } else { "Preferred_Rooms" };
                element(&format!("Number_of_{plural}"), values.split(',').count()) + &each(name, values)
            }
            (name, value) => each(name, value),
        },
    };
    let fields: String = fields.split_terminator(';').map(field).collect();
    element(&format!("Constraint{name}"), element("Weight_Percentage", weight) + &fields)
}

fn students() -> String {
    let set = |kind, name, size: u8, parts: &[String]| {
        named(kind, name, element("Number_of_Students", size) + &parts.concat())
    };
    let halves = ["2a left", "2a right"].map(|name| set("Subgroup", name, 10, &[]));
    let first = set("Year", "Year 1", 40, &["1a", "1b"].map(|name| set("Group", name, 20, &[])));
    let second = set("Year", "Year 2", 38, &[set("Group", "2a", 20, &halves), set("Group", "2b", 18, &[])]);
    element("Students_List", first + &second)
}

fn activities() -> String {
    let mut all = Vec::new();
    for (subject, tag, teachers, students, lengths) in CLASSES {
        let group = if lengths.len() > 1 { all.len() + 1 } else { 0 };
        for length in lengths {
            let fields = [
                each("Teacher", teachers),
                each("Subject", subject),
                each("Activity_Tag", tag),
                each("Students", students),
                element("Duration", length),
                element("Total_Duration", lengths.iter().sum::<u8>()),
                element("Id", all.len() + 1),
                element("Activity_Group_Id", group),
                element("Active", true),
            ];
            all.push(element("Activity", fields.concat()));
        }
    }
    element("Activities_List", all.concat())
}

/// The file, with these constraints beside its own.
pub(crate) fn with(more_on_time: &str, more_on_space: &str) -> String {
    let rooms =
        [("Hall", "Main", 90), ("Seminar", "Main", 30), ("Lab <1>", "Annex", 20), ("Lab <2>", "Annex", 12)];
    let room = |(name, building, seats)| {
        named("Room", name, each("Building", building) + &element("Capacity", seats))
    };
    let parts = [
        element("Mode", "Official"),
        element("Institution_Name", "Polytechnic"),
        list("Day", &DAYS),
        list("Hour", &HOURS),
        list(
            "Subject",
            &["Statics", "Calculus", "Drawing", "Stress & Strain", "Fluids", "Ethics", "Project"],
        ),
        list("Activity_Tag", &["talk", "lab"]),
        list("Teacher", &["Tutor A", "Tutor B", "Tutor C", "Tutor D", "Tutor E"]),
        students(),
        activities(),
        list("Building", &["Main", "Annex"]),
        element("Rooms_List", rooms.map(room).concat()),
        element("Time_Constraints_List", TIME_CONSTRAINTS.map(constraint).concat() + more_on_time),
        element("Space_Constraints_List", SPACE_CONSTRAINTS.map(constraint).concat() + more_on_space),
    ];
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<fet version=\"6.8.5\">\n{}</fet>\n", parts.concat())
}

pub(crate) fn plain() -> String {
    with("", "")
}
