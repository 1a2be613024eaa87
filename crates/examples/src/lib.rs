//! The built-in instances. Links name them by key, so neither a key nor an instance may ever
//! change: add another example instead.

mod catalogue;
mod generator;
mod sample;

use generator::Recipe;
use kicktable_model::Instance;
pub use sample::Sample;

/// An instance to try things on.
///
/// ```
/// # use kicktable_examples::Example;
/// let example = Example::from_key("small").unwrap();
/// assert_eq!((example, example.instance().courses.len()), (Example::Small, 8));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Example {
    /// Small enough to follow move by move.
    Small,
    /// Like the paper's instances: about 50 courses in nearly full rooms.
    Faculty,
    /// The largest.
    University,
}

impl Example {
    pub const ALL: [Self; 3] = [Self::Small, Self::Faculty, Self::University];

    /// The name in links.
    pub fn key(self) -> &'static str {
        ["small", "faculty", "university"][self as usize]
    }

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|example| example.key() == key)
    }

    pub fn title(self) -> &'static str {
        ["Small college", "Science faculty", "Whole university"][self as usize]
    }

    pub fn description(self) -> &'static str {
        match self {
            Self::Small => "8 courses in 2 rooms: small enough to follow move by move.",
            Self::Faculty => "48 courses in 9 nearly full rooms, like the paper's instances.",
            Self::University => "240 courses in 20 rooms, across ten departments.",
        }
    }

    /// Feasible under every formulation.
    pub fn instance(self) -> Instance {
        self.recipe().generate(self.title()).0
    }

    fn recipe(self) -> Recipe {
        match self {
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
        }
    }
}

#[cfg(test)]
mod tests;
