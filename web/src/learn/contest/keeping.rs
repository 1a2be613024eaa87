//! Keeps the contests in this browser: a table for each set of rules, so that no link replaces another's.
//!
//! A table is kept as its link. Where storage fails, the address still holds it.

use kicktable_bridge::BUILD_ID;
use kicktable_lessons::{Contest, Outcome, Trial};
use kicktable_link::{ContestLink, ContestRules, Link};

const LATEST: &str = "kicktable-contest";
/// Of the latest contest alone.
const OUTCOMES: &str = "kicktable-contest-outcomes";

/// A contest's key, the build that ran it, and its outcomes.
type Outcomes = (String, String, Vec<(Trial, Outcome)>);

fn storage() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok()?
}

fn key(contest: &Contest) -> String {
    format!("{LATEST}:{}", contest.link(Vec::new()))
}

fn read(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

fn write(key: &str, text: &str) -> Option<()> {
    storage()?.set_item(key, text).ok()
}

fn read_link(key: &str) -> Option<ContestLink> {
    match read(key)?.parse() {
        Ok(Link::Lesson(link)) => Some(link.contest),
        _ => None,
    }
}

pub(super) fn latest_rules() -> ContestRules {
    read_link(LATEST).and_then(|link| link.rules).unwrap_or_default()
}

/// Takes the table as it is stored, since another tab may have changed it.
pub(super) fn load(contest: &mut Contest) {
    if let Some(stored) = read_link(&key(contest)) {
        contest.clear();
        contest.enter_all(&stored.entries);
    }
    let stored: Option<Outcomes> = read(OUTCOMES).and_then(|text| serde_json::from_str(&text).ok());
    if let Some((own, build, outcomes)) = stored
        && own == key(contest)
        && build == BUILD_ID
    {
        contest.restore(outcomes);
    }
}

pub(super) fn save(contest: &Contest) {
    write(LATEST, &contest.link(Vec::new()).to_string());
    if write(&key(contest), &contest.link(contest.entries()).to_string()).is_none() {
        // An older table would take the place of this one at the next change.
        storage().and_then(|storage| storage.remove_item(&key(contest)).ok());
    }
}

pub(super) fn save_outcomes(contest: &Contest) {
    let text = serde_json::to_string(&(key(contest), BUILD_ID, contest.outcomes()));
    text.ok().and_then(|text| write(OUTCOMES, &text));
}
