//! What may be entered in a contest, and why something is not.

use kicktable_link::{ContestRules, Entry, Link, LinkError, Part};
use kicktable_search::NotationError;
use kicktable_solver::Strategy;

use super::Contest;

const LONGEST_NAME: usize = 40;

/// Why a ring is not entered, as a sentence.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum RingError {
    #[error("There is a mistake at {0}.")]
    Notation(#[from] NotationError),
    #[error("{0} is not allowed in this contest.")]
    Forbidden(Part),
    #[error("A name has at most {LONGEST_NAME} characters.")]
    LongName,
    #[error("The table holds {} rings.", Contest::MOST_RINGS)]
    TableIsFull,
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error("It holds no ring.")]
    OtherLink,
}

/// One of several things that were offered at once, which was left out.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{what} was left out. {cause}")]
pub struct LeftOut {
    what: String,
    cause: RingError,
}

impl LeftOut {
    pub(super) fn entry(Entry { name, ring }: &Entry, cause: RingError) -> Self {
        let words = if name.trim().is_empty() { ring } else { name };
        // The marks keep a right-to-left name from turning the sentence round.
        Self { what: format!("“\u{2068}{words:.LONGEST_NAME$}\u{2069}”"), cause }
    }

    /// `place` is among the links of a text, from 0.
    pub(super) fn link(place: usize, cause: RingError) -> Self {
        Self { what: format!("Link {}", place + 1), cause }
    }
}

/// An entry that keeps the rules.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Entrant {
    /// The ring in it is as it prints.
    pub(super) entry: Entry,
    pub(super) strategy: Strategy,
}

impl Entrant {
    pub(super) fn new(Entry { name, ring }: &Entry, rules: &ContestRules) -> Result<Self, RingError> {
        let strategy: Strategy = ring.parse()?;
        if let Some(part) = Part::used_by(&strategy).find(|&part| !rules.allows(part)) {
            return Err(RingError::Forbidden(part));
        }
        let name = name.replace(char::is_control, " ").trim().to_owned();
        if name.chars().count() > LONGEST_NAME {
            return Err(RingError::LongName);
        }
        Ok(Self { entry: Entry { name, ring: strategy.to_string() }, strategy })
    }
}

pub fn has_links(text: &str) -> bool {
    fragments(text).next().is_some()
}

/// The rings of each link in a text, such as a column of hand-ins.
pub(super) fn entries_of_links(text: &str) -> impl Iterator<Item = Result<Vec<Entry>, RingError>> {
    fragments(text).map(|fragment| match fragment.parse()? {
        Link::Lesson(link) if !link.contest.entries.is_empty() => Ok(link.contest.entries),
        _ => Err(RingError::OtherLink),
    })
}

fn fragments(text: &str) -> impl Iterator<Item = &str> {
    let is_foreign = |letter: char| letter.is_whitespace() || ",;\"<>".contains(letter);
    let fragments = text.split('#').skip(1).filter_map(move |rest| rest.split(is_foreign).next());
    // A full stop ends the sentence, not the link.
    fragments.filter(|fragment| fragment.starts_with("v=")).map(|fragment| fragment.trim_end_matches('.'))
}
