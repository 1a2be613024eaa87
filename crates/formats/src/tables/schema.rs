//! The tables of a term, and their columns. Stored choices hold these labels, so none may change.

macro_rules! labelled {
    ($(#[$doc:meta])* $name:ident { $($variant:ident $label:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(super) enum $name {
            $($variant,)*
        }

        impl $name {
            pub(super) const ALL: &[Self] = &[$(Self::$variant),*];

            pub(super) fn label(self) -> &'static str {
                match self {
                    $(Self::$variant => $label,)*
                }
            }

            pub(super) fn named(label: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|one| one.label().eq_ignore_ascii_case(label))
            }
        }
    };
}

labelled! {
    /// What a sheet is read as.
    Table {
        Courses "Courses",
        Teaching "Teaching",
        Rooms "Rooms",
        Teachers "Teachers",
        Curricula "Curricula",
        Enrolments "Enrolments",
        Unavailability "Unavailability",
        Week "Week",
        Timetable "Timetable",
        WeekGrids "Week grids",
        Rules "Rules",
        Settings "Settings",
    }
}

labelled! {
    /// What a column is read as.
    Field {
        Id "Id",
        Course "Course",
        CourseCode "Course code",
        Section "Section of the course",
        Area "Subject area",
        Teacher "Teacher",
        FirstName "First name",
        TeacherCode "Teacher code",
        Candidates "Qualified teachers",
        Curricula "Curricula",
        CurriculumCode "Curriculum code",
        Programme "Programme",
        Year "Year",
        Term "Term",
        Parts "Parts",
        Parent "Part of",
        Elective "Elective",
        Student "Student",
        Students "Students",
        Lectures "Lectures",
        Hours "Hours",
        Credits "Credits",
        Tutorials "Tutorials",
        Labs "Labs",
        Pattern "L-T-P",
        Length "Length",
        LabLength "Length of labs",
        Tags "Tags",
        Weeks "Weeks",
        MinDays "Minimum days",
        DoubleLectures "Double lectures",
        LectureIds "Lecture ids",
        FirstPart "First part",
        Room "Room",
        RoomCode "Room code",
        RoomNeed "Room needed",
        PreferredRooms "Preferred rooms",
        UnsuitableRooms "Unsuitable rooms",
        Features "Features",
        HasFeature "Has a feature",
        Seats "Seats",
        Building "Building",
        Who "Course or teacher",
        Day "Day",
        Period "Period",
        Start "Start",
        End "End",
        Status "Status",
        Grid "The time in its header",
        ClosedTimes "Closed times",
        OpenTimes "Open times",
        PreferredTimes "Preferred times",
        DislikedTimes "Disliked times",
        MostPeriods "Most periods a day",
        MostDays "Most days a week",
        PeriodName "Name of the period",
        Break "Break",
        AfterBreak "After a break",
        Rule "Rule",
        Weight "Weight",
        Subject "For",
        Then "Then",
        Least "At least",
        Most "At most",
        Times "Times",
        Options "Options",
        Setting "Setting",
        Value "Value",
    }
}

/// The fields that say how much a course is taught.
pub(super) const LOAD: [Field; 6] =
    [Field::Lectures, Field::Hours, Field::Pattern, Field::Tutorials, Field::Labs, Field::Credits];
pub(super) const COURSE: [Field; 2] = [Field::Course, Field::CourseCode];
pub(super) const TEACHER: [Field; 2] = [Field::Teacher, Field::TeacherCode];
pub(super) const GROUP: [Field; 2] = [Field::Curricula, Field::CurriculumCode];
pub(super) const ROOM: [Field; 2] = [Field::Room, Field::RoomCode];
/// The fields that together give one stretch of time.
pub(super) const WHEN: [Field; 4] = [Field::Day, Field::Period, Field::Start, Field::End];

impl Table {
    #[rustfmt::skip]
    pub(super) fn fields(self) -> &'static [Field] {
        use Field::*;
        match self {
            Self::Courses | Self::Teaching => &[
                Course, CourseCode, Id, Section, Area,
                Teacher, FirstName, TeacherCode, Candidates,
                Curricula, CurriculumCode, Programme, Year, Term, Students,
                Lectures, Hours, Credits, Tutorials, Labs, Pattern, Length, LabLength, Tags, Weeks,
                MinDays, DoubleLectures, LectureIds, FirstPart,
                Room, RoomCode, RoomNeed, PreferredRooms, UnsuitableRooms, Features, HasFeature,
                Day, Period, Start, End, Grid, ClosedTimes, OpenTimes, PreferredTimes, DislikedTimes,
            ],
            Self::Rooms => &[
                Room, RoomCode, Id, Seats, Building, Features, HasFeature,
                Day, Period, Start, End, Grid, ClosedTimes, OpenTimes,
            ],
            Self::Teachers => &[
                Teacher, FirstName, TeacherCode, Id, Course, MostPeriods, MostDays,
                Day, Period, Start, End, Grid, ClosedTimes, OpenTimes, PreferredTimes, DislikedTimes,
            ],
            Self::Curricula => &[
                Curricula, CurriculumCode, Id, Programme, Year, Term, Students, Course, CourseCode,
                Parts, Parent, Elective, MostPeriods, MostDays,
                Day, Period, Start, End, Grid, ClosedTimes, OpenTimes, PreferredTimes, DislikedTimes,
            ],
            Self::Enrolments => &[Student, Id, Course, CourseCode, Section, Curricula, CurriculumCode, Grid],
            Self::Unavailability => &[
                Course, CourseCode, Teacher, FirstName, TeacherCode, Curricula, CurriculumCode, Programme, Year,
                Room, RoomCode, Who,
                Day, Period, Start, End, Length, Status, Grid, ClosedTimes, OpenTimes, PreferredTimes, DislikedTimes,
                MostPeriods, MostDays,
            ],
            Self::Week => &[Day, Period, Start, End, Length, Id, PeriodName, Break, AfterBreak],
            Self::Timetable => &[
                Course, CourseCode, Section, Id, Day, Period, Start, End, Length, Grid, Room, RoomCode, Building, Seats,
                Teacher, FirstName, TeacherCode, Curricula, CurriculumCode, Programme, Year, Term, Students, Tags, Weeks,
            ],
            Self::WeekGrids => &[],
            Self::Rules => &[Rule, Weight, Subject, Least, Most, Times, Room, Then, Options],
            Self::Settings => &[Setting, Value],
        }
    }

    /// The columns that it needs: one from each group.
    pub(super) fn required(self) -> &'static [&'static [Field]] {
        use Field::*;
        match self {
            Self::Courses => &[&[Course, CourseCode, Id]],
            Self::Teaching => &[&COURSE],
            Self::Rooms => &[&[Room, RoomCode, Id]],
            Self::Teachers => &[&[Teacher, TeacherCode, FirstName, Id]],
            Self::Curricula => &[&[Curricula, CurriculumCode, Id, Programme, Year]],
            Self::Enrolments => &[&[Student, Id]],
            Self::Unavailability => &[&[
                Day,
                Period,
                Start,
                Grid,
                ClosedTimes,
                OpenTimes,
                PreferredTimes,
                DislikedTimes,
                MostPeriods,
                MostDays,
            ]],
            Self::Week => &[&[Day, Period, Start, Id]],
            Self::Timetable => &[&[Period, Start]],
            Self::WeekGrids => &[],
            Self::Rules => &[&[Rule], &[Weight]],
            Self::Settings => &[&[Setting], &[Value]],
        }
    }
}

impl Field {
    /// Whether a table can have only one column for it. Other columns are joined, or each is read.
    pub(super) fn is_single(self) -> bool {
        use Field::*;
        LOAD.contains(&self)
            || [Students, Seats, Length, LabLength, MinDays, DoubleLectures, Weeks, Start, End, Status, Value]
                .contains(&self)
    }
}
