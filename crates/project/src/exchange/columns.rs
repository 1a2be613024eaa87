//! The tables of a workbook, and their columns.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Table {
    Courses,
    Rooms,
    Curricula,
    Unavailability,
    Week,
    UnsuitableRooms,
    Teachers,
    Settings,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Field {
    Course,
    Teacher,
    Lectures,
    MinDays,
    Students,
    DoubleLectures,
    Curricula,
    UnsuitableRooms,
    Room,
    Seats,
    Building,
    Curriculum,
    Courses,
    CourseOrTeacher,
    Day,
    Period,
    Start,
    End,
    Setting,
    Value,
}

impl Table {
    pub const ALL: [Self; 8] = [
        Self::Courses,
        Self::Rooms,
        Self::Curricula,
        Self::Unavailability,
        Self::Week,
        Self::UnsuitableRooms,
        Self::Teachers,
        Self::Settings,
    ];

    /// The name of its sheet.
    pub fn label(self) -> &'static str {
        [
            "Courses",
            "Rooms",
            "Curricula",
            "Unavailability",
            "Week",
            "Unsuitable rooms",
            "Teachers",
            "Settings",
        ][self as usize]
    }

    pub fn fields(self) -> &'static [Field] {
        use Field::*;
        match self {
            Self::Courses => {
                &[Course, Teacher, Lectures, MinDays, Students, DoubleLectures, Curricula, UnsuitableRooms]
            }
            Self::Rooms => &[Room, Seats, Building],
            Self::Curricula => &[Curriculum, Courses],
            Self::Unavailability => &[Course, Teacher, CourseOrTeacher, Day, Period, Start, End],
            Self::Week => &[Day, Period, Start, End],
            Self::UnsuitableRooms => &[Course, UnsuitableRooms],
            Self::Teachers => &[Teacher],
            Self::Settings => &[Setting, Value],
        }
    }
}

impl Field {
    /// The header of its column.
    pub fn label(self) -> &'static str {
        match self {
            Self::Course => "Course",
            Self::Teacher => "Teacher",
            Self::Lectures => "Lectures",
            Self::MinDays => "Minimum days",
            Self::Students => "Students",
            Self::DoubleLectures => "Double lectures",
            Self::Curricula => "Curricula",
            Self::UnsuitableRooms => "Unsuitable rooms",
            Self::Room => "Room",
            Self::Seats => "Seats",
            Self::Building => "Building",
            Self::Curriculum => "Curriculum",
            Self::Courses => "Courses",
            Self::CourseOrTeacher => "Course or teacher",
            Self::Day => "Day",
            Self::Period => "Period",
            Self::Start => "Start",
            Self::End => "End",
            Self::Setting => "Setting",
            Self::Value => "Value",
        }
    }
}
