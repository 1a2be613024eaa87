//! The constraints, and the formulations that weigh them.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Constraint {
    RoomCapacity,
    MinWorkingDays,
    IsolatedLectures,
    Windows,
    RoomStability,
    StudentLoad,
    TravelDistance,
    RoomSuitability,
    DoubleLectures,
    Lectures,
    Conflicts,
    Availability,
    RoomOccupancy,
}

impl Constraint {
    /// Hard under all rules.
    const HARD: [Self; 4] = [Self::Lectures, Self::Conflicts, Self::Availability, Self::RoomOccupancy];
    /// Those that the rules weigh.
    pub const SOFT: [Self; 9] = [
        Self::RoomCapacity,
        Self::MinWorkingDays,
        Self::IsolatedLectures,
        Self::Windows,
        Self::RoomStability,
        Self::StudentLoad,
        Self::TravelDistance,
        Self::RoomSuitability,
        Self::DoubleLectures,
    ];

    /// The costs that each curriculum of a course pays again.
    #[doc(hidden)]
    pub const PER_CURRICULUM: [Self; 4] =
        [Self::IsolatedLectures, Self::Windows, Self::StudentLoad, Self::TravelDistance];

    /// The name in JSON, links and flags.
    pub fn key(self) -> &'static str {
        self.words()[0]
    }

    pub fn label(self) -> &'static str {
        self.words()[1]
    }

    /// What counts as one unit.
    pub fn help(self) -> &'static str {
        self.words()[2]
    }

    #[rustfmt::skip]
    fn words(self) -> [&'static str; 3] {
        match self {
            Self::RoomCapacity => ["room_capacity", "Seats", "Each student without a seat, in each lecture."],
            Self::MinWorkingDays => ["min_working_days", "Spread", "Each day by which a course misses its minimum."],
            Self::IsolatedLectures => ["isolated_lectures", "Isolated", "Each lecture with no neighbour in its curriculum's day."],
            Self::Windows => ["windows", "Gaps", "Each free period inside a curriculum's day."],
            Self::RoomStability => ["room_stability", "Extra rooms", "Each room that a course uses after its first."],
            Self::StudentLoad => ["student_load", "Daily load", "Each lecture by which a curriculum's day is too light or too heavy."],
            Self::TravelDistance => ["travel_distance", "Travel", "Each time a curriculum changes building without a break."],
            Self::RoomSuitability => ["room_suitability", "Unsuitable rooms", "Each lecture in a room that does not suit it."],
            Self::DoubleLectures => ["double_lectures", "Double lectures", "Each lecture that should adjoin its course's others that day, in one room, and does not."],
            Self::Lectures => ["lectures", "Lecture count", "Each lecture too few or too many."],
            Self::Conflicts => ["conflicts", "Clashes", "Each time two courses with common students or one teacher meet at once."],
            Self::Availability => ["availability", "Closed periods", "Each lecture at a time when its course or teacher is away."],
            Self::RoomOccupancy => ["room_occupancy", "Double-booked rooms", "Each lecture in a room that is already taken."],
        }
    }
}

/// `Soft(0)` switches a constraint off. Of the weighed ones, only room suitability may be hard.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Weight {
    Soft(u32),
    Hard,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rules {
    weights: [Weight; 9],
    /// Whether two courses of one teacher conflict.
    pub teachers_clash: bool,
}

impl Rules {
    pub fn weight(&self, constraint: Constraint) -> Weight {
        self.weights.get(constraint as usize).copied().unwrap_or(Weight::Hard)
    }

    /// The cost of one unit: 0 if the constraint is off or hard.
    pub fn soft_weight(&self, constraint: Constraint) -> i64 {
        match self.weight(constraint) {
            Weight::Soft(weight) => weight.into(),
            Weight::Hard => 0,
        }
    }

    pub fn is_hard(&self, constraint: Constraint) -> bool {
        self.weight(constraint) == Weight::Hard
    }

    /// Has no effect on the constraints that are always hard.
    pub fn set_weight(&mut self, constraint: Constraint, weight: Weight) {
        if let Some(entry) = self.weights.get_mut(constraint as usize) {
            *entry = weight;
        }
    }

    /// The same hard constraints, and no soft cost. They are much quicker to score.
    pub fn hard_only(mut self) -> Self {
        self.weights
            .iter_mut()
            .filter(|weight| **weight != Weight::Hard)
            .for_each(|weight| *weight = Weight::Soft(0));
        self
    }

    /// The constraints that count, hard ones first.
    pub fn active(&self) -> impl Iterator<Item = Constraint> {
        let all = || Constraint::HARD.into_iter().chain(Constraint::SOFT);
        all().filter(|&c| self.is_hard(c)).chain(all().filter(|&c| self.soft_weight(c) > 0))
    }

    /// The published formulation that these rules equal, if any.
    pub fn formulation(&self) -> Option<Formulation> {
        Formulation::ALL.into_iter().find(|formulation| formulation.rules() == *self)
    }
}

impl Default for Rules {
    fn default() -> Self {
        Formulation::Ud2.rules()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Formulation {
    Patat02,
    Ud1,
    Ud2,
    Ud3,
    Ud4,
    Ud5,
}

impl Formulation {
    pub const ALL: [Self; 6] = [Self::Patat02, Self::Ud1, Self::Ud2, Self::Ud3, Self::Ud4, Self::Ud5];

    pub fn name(self) -> &'static str {
        ["PATAT02", "UD1", "UD2", "UD3", "UD4", "UD5"][self as usize]
    }

    pub fn rules(self) -> Rules {
        // In the order of `Constraint::SOFT`.
        let weights = match self {
            Self::Patat02 => [1, 5, 0, 2, 0, 0, 0, 0, 0],
            Self::Ud1 => [1, 5, 1, 0, 0, 0, 0, 0, 0],
            Self::Ud2 => [1, 5, 2, 0, 1, 0, 0, 0, 0],
            Self::Ud3 => [1, 0, 0, 4, 0, 2, 0, 3, 0],
            Self::Ud4 => [1, 1, 0, 1, 0, 1, 0, 0, 1],
            Self::Ud5 => [1, 5, 1, 2, 0, 2, 2, 0, 0],
        };
        let mut rules = Rules { weights: weights.map(Weight::Soft), teachers_clash: self != Self::Patat02 };
        if self == Self::Ud4 {
            rules.set_weight(Constraint::RoomSuitability, Weight::Hard);
        }
        rules
    }
}

impl FromStr for Formulation {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let known = Self::ALL.into_iter().find(|known| known.name().eq_ignore_ascii_case(text.trim()));
        known.ok_or_else(|| format!("“{text}” is none of {}", Self::ALL.map(Self::name).join(", ")))
    }
}
