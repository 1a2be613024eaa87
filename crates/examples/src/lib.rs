//! The built-in terms. Links name them by key, so neither a key nor a term may ever change: add another
//! example instead.

mod catalogue;
mod generator;

use generator::Recipe;
use kicktable_model::{CourseId, Problem, RoomId, Slot, Timetable};
use kicktable_project::Project;

/// A term to try things on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Example {
    Small,
    Faculty,
    University,
    Department,
}

impl Example {
    pub const ALL: [Self; 4] = [Self::Small, Self::Faculty, Self::University, Self::Department];
    /// Those that are like the benchmarks. Each is feasible under every formulation.
    pub const GENERATED: [Self; 3] = [Self::Small, Self::Faculty, Self::University];

    /// The name in links.
    pub fn key(self) -> &'static str {
        self.words()[0]
    }

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|example| example.key() == key)
    }

    pub fn title(self) -> &'static str {
        self.words()[1]
    }

    pub fn description(self) -> &'static str {
        self.words()[2]
    }

    fn words(self) -> [&'static str; 3] {
        match self {
            Self::Small => {
                ["small", "Small college", "8 courses in 2 rooms: small enough to follow move by move."]
            }
            Self::Faculty => [
                "faculty",
                "Science faculty",
                "48 courses in 9 nearly full rooms, like the paper's instances.",
            ],
            Self::University => {
                ["university", "Whole university", "240 courses in 20 rooms, across ten departments."]
            }
            Self::Department => [
                "department",
                "Biology department",
                "A real term: labs, shared teaching, groups, alternate weeks and preferences.",
            ],
        }
    }

    pub fn problem(self) -> Problem {
        match self.recipe() {
            Some(recipe) => recipe.generate(self.title()).0,
            None => {
                Project::from_json(self.key(), include_str!("../department.json"))
                    .expect("it is valid")
                    .value
                    .problem
            }
        }
    }

    /// A timetable without clashes for [`Self::Faculty`], to show before any search has run.
    pub fn faculty_timetable() -> Timetable {
        let row = |line: &str| {
            let numbers: Vec<u8> = line.split(' ').map(str::parse).collect::<Result<_, _>>().ok()?;
            let [course, room, day, period] = numbers[..] else { return None };
            Some((CourseId(course.into()), Slot { day, period }, Some(RoomId(room.into()))))
        };
        Timetable::dealt(
            &Self::Faculty.problem(),
            include_str!("../faculty-timetable.txt").lines().filter_map(row),
        )
    }

    fn recipe(self) -> Option<Recipe> {
        Some(match self {
            Self::Department => return None,
            Self::Small => Recipe {
                departments: 2,
                years: 1,
                lectures: 3..=4,
                tutorials: false,
                rooms: 2,
                sized_for: 100,
                hours: &[9, 11, 14],
                seed: 1,
            },
            Self::Faculty => Recipe {
                departments: 4,
                years: 3,
                lectures: 4..=5,
                tutorials: false,
                rooms: 9,
                sized_for: 55,
                hours: &[9, 10, 11, 14, 15],
                seed: 2,
            },
            Self::University => Recipe {
                departments: 10,
                years: 3,
                lectures: 3..=4,
                tutorials: true,
                rooms: 20,
                sized_for: 65,
                hours: &[9, 10, 11, 12, 14, 15, 16],
                seed: 3,
            },
        })
    }
}

#[cfg(test)]
mod tests;
