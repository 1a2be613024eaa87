//! What may be entered in a contest, and why something is not.

use kicktable_link::{ContestRules, Entry, Link, LinkError, Part};
use kicktable_search::NotationError;
use kicktable_solver::Strategy;

use super::Contest;

const BASELINE_NAME: &str = "Baseline";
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
    #[error("The name {BASELINE_NAME} is taken.")]
    BaselinesName,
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
    pub(super) fn entry(entry: &Entry, cause: RingError) -> Self {
        let words = entry.title();
        // The marks keep a right-to-left name from turning the sentence round.
        Self { what: format!("“\u{2068}{words:.LONGEST_NAME$}\u{2069}”"), cause }
    }

    /// `place` is among the links of a text, from 0.
    pub(super) fn link(place: usize, cause: RingError) -> Self {
        Self { what: format!("Link {}", place + 1), cause }
    }
}

/// An entry that could be read.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Entrant {
    /// The ring in it is as it prints.
    pub(super) entry: Entry,
    pub(super) strategy: Strategy,
    /// The first of its parts that the rules do not allow. With one, it does not run.
    pub(super) forbidden: Option<Part>,
}

impl Entrant {
    pub(super) fn new(Entry { name, ring }: &Entry, rules: &ContestRules) -> Result<Self, RingError> {
        let strategy: Strategy = ring.parse()?;
        let forbidden = Part::used_by(&strategy).find(|&part| !rules.allows(part));
        let name = name.replace(char::is_control, " ").trim().to_owned();
        if name.chars().count() > LONGEST_NAME {
            return Err(RingError::LongName);
        }
        if name.eq_ignore_ascii_case(BASELINE_NAME) {
            return Err(RingError::BaselinesName);
        }
        Ok(Self { entry: Entry { name, ring: strategy.to_string() }, strategy, forbidden })
    }

    pub(super) fn baseline() -> Self {
        let entry = Entry { name: BASELINE_NAME.into(), ring: Contest::BASELINE.into() };
        Self { strategy: entry.ring.parse().expect("it is valid"), entry, forbidden: None }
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
