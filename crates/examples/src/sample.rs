//! Everything that is built in: the instances, and a real term.

use kicktable_project::TermProject;
use kicktable_term::{Booking, Brief, LectureId, RoomId, Schedule, Slot};

use crate::Example;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sample {
    Instance(Example),
    Department,
}

impl Sample {
    pub const ALL: [Self; 4] = [
        Self::Instance(Example::Small),
        Self::Instance(Example::Faculty),
        Self::Instance(Example::University),
        Self::Department,
    ];

    /// The name in links.
    pub fn key(self) -> &'static str {
        self.words()[0]
    }

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|sample| sample.key() == key)
    }

    pub fn title(self) -> &'static str {
        self.words()[1]
    }

    pub fn description(self) -> &'static str {
        self.words()[2]
    }

    fn words(self) -> [&'static str; 3] {
        match self {
            Self::Instance(example) => [example.key(), example.title(), example.description()],
            Self::Department => [
                "department",
                "Biology department",
                "A real term: labs, shared teaching, groups, alternate weeks and preferences.",
            ],
        }
    }

    /// A timetable without clashes for [`Example::Faculty`], to show before any search has run.
    pub fn faculty_timetable() -> Schedule {
        let booking = |line: &str| {
            let numbers: Vec<u8> = line.split(' ').map(str::parse).collect::<Result<_, _>>().ok()?;
            let [course, room, day, period] = numbers[..] else { return None };
            let (lecture, room) = (LectureId(course.into()), Some(RoomId(room.into())));
            Some(Booking { lecture, start: Slot { day, period }, room })
        };
        include_str!("../faculty-timetable.txt").lines().filter_map(booking).collect()
    }

    pub fn brief(self) -> Brief {
        match self {
            Self::Instance(example) => Brief::new(example.instance()),
            Self::Department => {
                TermProject::from_json(self.key(), include_str!("../department.json"))
                    .expect("it is valid")
                    .value
                    .brief
            }
        }
    }
}
