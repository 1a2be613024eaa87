//! The largest terms that Kicktable takes. Within these, no cost overflows 64 bits.

pub const COURSES: usize = 10_000;
pub const TEACHERS: usize = 20_000;
pub const ROOMS: usize = 2_000;
/// For one lecture.
pub const ROOMS_AT_ONCE: usize = 11;
pub const CURRICULA: usize = 50_000;
pub const DAYS: usize = 35;
pub const PERIODS_PER_DAY: usize = 64;
pub const WEEKS: u8 = 64;
/// In all courses together.
pub const LECTURES: usize = 200_000;
/// The same, in a term that the competition's formats cannot hold.
pub const GENERAL_LECTURES: usize = 60_000;
/// Places of courses in curricula, in all curricula together.
pub const MEMBERSHIPS: usize = 2_000_000;
/// Lectures that a curriculum attends, for all curricula together.
pub const ATTENDANCES: usize = 40_000_000;
/// The same, in a term that the competition's formats cannot hold.
pub const GENERAL_ATTENDANCES: usize = 5_000_000;
pub const RULES: usize = 200_000;
/// Students, seats, minimum days and daily loads.
pub const COUNT: u32 = 1_000_000;
/// Of a weighed constraint.
pub const WEIGHT: u32 = 10_000;
/// Of a rule, in the term's smallest unit of cost.
pub const RULE_WEIGHT: u32 = 100_000_000;
pub const DECIMALS: u8 = 8;
