//! A timetable as it was last handed out. It is kept in words, so that it outlasts any change to the data.

use std::collections::BTreeMap;

use kicktable_model::{Placement, Term, Timetable, isolated};
use kicktable_project::SentCalendar;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Stored", into = "Stored")]
pub(crate) struct Edition {
    /// As everyone was last told.
    lines: Vec<Announcement>,
    /// The calendars that have been exported here, reader by reader.
    pub(crate) sent: Vec<SentCalendar>,
}

/// Without calendars, it is stored as earlier releases stored it.
#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Stored {
    Lines(Vec<Announcement>),
    Whole { lines: Vec<Announcement>, sent: Vec<SentCalendar> },
}

impl From<Stored> for Edition {
    fn from(stored: Stored) -> Self {
        match stored {
            Stored::Lines(lines) => Self { lines, sent: Vec::new() },
            Stored::Whole { lines, sent } => Self { lines, sent },
        }
    }
}

impl From<Edition> for Stored {
    fn from(Edition { lines, sent }: Edition) -> Self {
        if sent.is_empty() { Self::Lines(lines) } else { Self::Whole { lines, sent } }
    }
}

/// A lecture's name, its time, its room and its teachers.
type Announcement = [String; 4];

#[derive(Debug, PartialEq)]
pub(crate) struct Change {
    pub(crate) sentence: String,
    /// Unless the lecture has gone.
    pub(crate) placement: Option<Placement>,
}

fn line(term: &Term, placement: Placement) -> Announcement {
    let id = placement.lecture;
    // Their order is no change, and a saved project does not keep it.
    let [groups, teachers] = [term.curricula_of(id), term.teachers_of(id)].map(|mut names| {
        names.sort_unstable();
        names.join(", ")
    });
    let groups =
        if term.has_groups() && !groups.is_empty() { format!(" for {groups}") } else { String::new() };
    let weeks = term.weeks_of(id).map(|weeks| format!(" ({weeks})")).unwrap_or_default();
    [
        term.title_of(id) + &groups,
        format!(
            "{} {}{weeks}",
            term.week.day_name(placement.start().day),
            term.week.span_of(placement.periods(term))
        ),
        placement.room().map_or("no room".to_owned(), |room| term[room].name.clone()),
        Some(teachers).filter(|names| !names.is_empty()).unwrap_or("nobody".to_owned()),
    ]
}

impl Edition {
    pub(crate) fn of(term: &Term, timetable: &Timetable) -> Self {
        Self {
            lines: timetable.placements().iter().map(|&placement| line(term, placement)).collect(),
            sent: Vec::new(),
        }
    }

    /// The record after a hand-out of this timetable. One that is not for everyone begins a record, but
    /// clears no changes: the others have yet to hear of them.
    pub(crate) fn after(
        earlier: Option<&Self>,
        term: &Term,
        timetable: &Timetable,
        is_for_all: bool,
    ) -> Self {
        match earlier {
            Some(earlier) if !is_for_all => earlier.clone(),
            _ => Self {
                sent: earlier.map(|one| one.sent.clone()).unwrap_or_default(),
                ..Self::of(term, timetable)
            },
        }
    }

    pub(crate) fn changes_to(&self, term: &Term, timetable: &Timetable) -> Vec<Change> {
        let mut old = BTreeMap::<&str, Vec<&Announcement>>::new();
        self.lines.iter().for_each(|line| old.entry(&line[0]).or_default().push(line));
        let mut new = Vec::from_iter(
            timetable.placements().iter().map(|&placement| (line(term, placement), placement)),
        );
        let mut changes = Vec::new();
        // Of lectures with one name, those are paired first that have most in common.
        for differences in 0..=3 {
            new.retain(|(now, placement)| {
                let differs =
                    |was: &&Announcement| was.iter().zip(now).filter(|(was, now)| was != now).count();
                let Some(same_name) = old.get_mut(now[0].as_str()) else { return true };
                let Some(at) = same_name.iter().position(|was| differs(was) == differences) else {
                    return true;
                };
                let was = same_name.swap_remove(at);
                changes.extend(
                    (differences > 0)
                        .then(|| Change { sentence: told(was, now), placement: Some(*placement) }),
                );
                false
            });
        }
        let added = new.into_iter().map(|([name, time, ..], placement)| Change {
            sentence: format!("{} is new, on {}.", isolated(&name), isolated(&time)),
            placement: Some(placement),
        });
        let gone = old.into_values().flatten().map(|[name, time, ..]| Change {
            sentence: format!("{} is no longer held on {}.", isolated(name), isolated(time)),
            placement: None,
        });
        changes.into_iter().chain(added).chain(gone).collect()
    }
}

fn told(was: &Announcement, now: &Announcement) -> String {
    let parts =
        was.iter().zip(now).zip(["", "is on", "is in", "is taught by"]).filter(|((was, now), _)| was != now);
    let parts = Vec::from_iter(
        parts.map(|((was, now), verb)| format!("{verb} {}, not {}", isolated(now), isolated(was))),
    );
    // Its time tells a lecture from others of its name.
    let when = if was[1] == now[1] { format!(" on {}", isolated(&now[1])) } else { String::new() };
    format!("{}{when} {}.", isolated(&now[0]), parts.join(", and "))
}

#[cfg(test)]
mod tests {
    use kicktable_examples::Example;
    use kicktable_model::{LectureId, RoomId, Slot};

    use super::*;

    #[test]
    fn a_record_opens_with_calendars_or_as_earlier_releases_stored_it() {
        let stored = r#"[["Optics","Monday 09:00–10:00","Hall","nobody"]]"#;
        let mut edition: Edition = serde_json::from_str(stored).unwrap();
        assert_eq!(serde_json::to_string(&edition).unwrap(), stored);
        let (audience, events) = (kicktable_project::Audience::Rooms, vec![Default::default()]);
        edition.sent.push(SentCalendar { audience, name: "Hall".to_owned(), events });
        assert_eq!(
            serde_json::from_str::<Edition>(&serde_json::to_string(&edition).unwrap()).unwrap(),
            edition
        );
    }

    #[test]
    fn a_change_names_only_what_differs() {
        let mut term = Term::clone(&Example::Department.problem().term);
        term.lectures[..2].iter_mut().for_each(|lecture| lecture.length = 1);
        let at = |lecture, day, room| {
            Placement::new(&term, LectureId(lecture), Slot { day, period: 0 }, Some(RoomId(room)))
        };
        let sentences = |before: &[Placement], after: &[Placement]| {
            let [before, after] =
                [before, after].map(|placements| Timetable::from_iter(placements.iter().copied()));
            Vec::from_iter(
                Edition::of(&term, &before).changes_to(&term, &after).into_iter().map(|one| one.sentence),
            )
        };
        let name = line(&term, at(0, 0, 0))[0].clone();
        // The first two lectures are alike, so that they can change places unnoticed.
        assert!(sentences(&[at(0, 0, 0), at(1, 1, 0)], &[at(0, 1, 0), at(1, 0, 0)]).is_empty());
        assert_eq!(
            sentences(&[at(0, 0, 0), at(1, 1, 0)], &[at(0, 2, 0), at(1, 1, 0)]),
            [format!("{name} is on Wednesday 09:00–10:00, not Monday 09:00–10:00.")]
        );
        assert_eq!(
            sentences(&[at(0, 0, 0)], &[]),
            [format!("{name} is no longer held on Monday 09:00–10:00.")]
        );
        assert_eq!(sentences(&[], &[at(0, 0, 0)]), [format!("{name} is new, on Monday 09:00–10:00.")]);
    }
}
