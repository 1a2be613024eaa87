//! Names and times as people and files write them.

mod clock;
mod names;
mod spelling;
mod tokens;

pub use clock::parse_clock_time;
pub use names::{clean_name, file_stem, is_placeholder, printable, unused_name};
pub use spelling::{fold, folded, nearest};
pub use tokens::{course_tokens, room_tokens, tokens, write_solution};
