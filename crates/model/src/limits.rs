//! The largest data that Kicktable takes. Within these, no cost overflows 64 bits.

pub const COURSES: usize = 10_000;
pub const TEACHERS: usize = 20_000;
pub const ROOMS: usize = 2_000;
pub const CURRICULA: usize = 50_000;
pub const DAYS: usize = 35;
pub const PERIODS_PER_DAY: usize = 64;
/// In all courses together.
pub const LECTURES: usize = 200_000;
/// Places of courses in curricula, in all curricula together.
pub const MEMBERSHIPS: usize = 2_000_000;
/// Students, seats, minimum days and daily loads.
pub const COUNT: u32 = 1_000_000;
pub const WEIGHT: u32 = 10_000;
