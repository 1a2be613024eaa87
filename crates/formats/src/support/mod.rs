//! What several formats need.

pub(crate) mod collection;
pub(crate) mod decode;
pub(crate) mod markup;
pub(crate) mod notes;
pub(crate) mod weekdays;

/// What becomes of a lecture, a time or a room that a timetable names and the term does not have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OnUnknown {
    Refuse,
    /// With a warning, for a timetable from before the data changed.
    Skip,
}

/// A file's name without its folders and its extension.
pub(crate) fn stem(name: &str) -> &str {
    let name = name.rsplit(['/', '\\']).next().unwrap_or(name);
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    &stem[..stem.floor_char_boundary(crate::limits::NAME_CHARS)]
}
