//! What several formats need.

pub(crate) mod collection;
pub(crate) mod decode;
pub(crate) mod markup;
pub(crate) mod notes;
pub(crate) mod weekdays;

use kicktable_model::{Convention, Term};

/// Whether the term's files are the competition's, and the first versions of our own. Those know a lecture
/// only by its course and its time, and can hold a lecture too many.
pub(crate) fn goes_by_course(term: &Term) -> bool {
    term.convention == Convention::Competition
}

/// What becomes of a lecture, a time or a room that a timetable names and the term does not have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OnUnknown {
    Refuse,
    /// With a warning, for a timetable from before the data changed. A lecture whose room has gone keeps its time.
    Skip,
}

/// A file's name without its folders and its extension.
pub(crate) fn stem(name: &str) -> &str {
    let name = name.rsplit(['/', '\\']).next().unwrap_or(name);
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    &stem[..stem.floor_char_boundary(crate::limits::NAME_CHARS)]
}
