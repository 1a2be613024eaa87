//! Which event a lecture is. One that has been sent keeps its UID, whatever else changes.

use std::collections::{HashMap, HashSet, VecDeque};

use jiff::civil::Date;
use kicktable_model::{Placement, Term};
use kicktable_project::{Agenda, Audience, SentEvent};
use serde_json::{Value, json};
use uuid::{Uuid, uuid};

use super::write::one_line;
use super::{Meeting, parse_time};
use crate::support::goes_by_course;

const UID_NAMESPACE: Uuid = uuid!("b1f0c7a4-5d38-4e92-9a6b-37c2e84d105f");

fn uid_of(identity: &Value) -> String {
    Uuid::new_v5(&UID_NAMESPACE, identity.to_string().as_bytes()).to_string()
}

/// For each placement, its UID if nothing is known of earlier hand-outs. It names the lecture by its key, or
/// as its course's nth, in this calendar and this term. The term's name is no part of it, since that often
/// comes from the name of a file. Calendars in use depend on all this.
pub(super) fn default_uids(
    term: &Term,
    agenda: &Agenda,
    (first_day, audience): (Date, Audience),
    goes_by_key: bool,
) -> Vec<String> {
    // Earlier releases sent only the first of like lectures in a row, so the others are counted last.
    let firsts: HashSet<_> =
        agenda.sittings(term).iter().map(|one| (one.placement.lecture, one.placement.start())).collect();
    let mut order = Vec::from_iter(agenda.placements.iter().zip(0..));
    order.sort_by_key(|(placement, _)| !firsts.contains(&(placement.lecture, placement.start())));
    let (mut so_far, mut uids) = (HashMap::new(), vec![String::new(); order.len()]);
    for (&Placement { lecture, .. }, position) in order {
        let (lecture, nth) = (&term[lecture], so_far.entry(term[lecture].course).or_insert(0));
        *nth += 1;
        let (course, number) = (&term[lecture.course].name, if goes_by_key { lecture.key } else { *nth });
        uids[position] = uid_of(&json!([first_day.to_string(), audience, agenda.name, course, number]));
    }
    uids
}

/// What two events may have in common.
#[derive(Clone, Copy, PartialEq)]
enum Sign {
    Key,
    Uid,
    Title,
    /// The date and the time of its first meeting.
    Start,
    /// Its weekday and its time, which a change of the term's dates leaves alone.
    Hour,
    Room,
}

/// The signs by which an earlier event is known to be a lecture's, the surest first.
const LIKENESSES: [&[Sign]; 9] = {
    use Sign::*;
    [
        &[Key, Title],
        &[Uid, Title, Start, Room],
        &[Title, Start, Room],
        &[Title, Hour, Room],
        &[Title, Hour],
        &[Key],
        &[Hour, Room],
        &[Uid, Title],
        &[Title],
    ]
};

fn signs_of(event: &SentEvent, signs: &[Sign]) -> Option<Vec<String>> {
    let value = |sign: &Sign| match sign {
        Sign::Key => event.key.map(|key| key.to_string()),
        Sign::Uid => Some(event.uid.clone()),
        Sign::Title => Some(event.title.clone()),
        Sign::Start => Some(event.start.clone()),
        Sign::Hour => parse_time(&event.start).map(|start| start.strftime("%u %R").to_string()),
        Sign::Room => Some(event.room.clone()),
    };
    signs.iter().map(value).collect()
}

/// The lectures that the term has now, as events know them.
pub(super) struct Identities {
    titles: HashSet<String>,
    keyed: HashMap<u32, String>,
}

impl Identities {
    pub(super) fn new(term: &Term) -> Self {
        let titled =
            Vec::from_iter(term.lecture_ids().map(|id| (term[id].key, one_line(&term.title_of(id)))));
        let titles = titled.iter().map(|(_, title)| title.clone()).collect();
        Self { titles, keyed: titled.into_iter().filter(|_| !goes_by_course(term)).collect() }
    }

    pub(super) fn has_title(&self, title: &str) -> bool {
        self.titles.contains(title)
    }

    fn may_be_known_by(&self, event: &SentEvent, signs: &[Sign]) -> bool {
        match event.key.and_then(|key| self.keyed.get(&key)) {
            // Its lecture is still there, if perhaps in another calendar.
            Some(title) if *title == event.title => signs.contains(&Sign::Key),
            // Without its title, only if that may have been changed.
            title => {
                signs.contains(&Sign::Title)
                    || !self.has_title(&event.title)
                    || title.is_some() && signs == [Sign::Key]
            }
        }
    }

    /// Gives each meeting the UID under which it was sent, and returns the events that have gone.
    pub(super) fn carry_over(&self, earlier: Vec<SentEvent>, meetings: &mut [Meeting]) -> Vec<SentEvent> {
        let mut taken: HashSet<_> = earlier.iter().map(|event| event.uid.clone()).collect();
        let mut earlier = Vec::from_iter(earlier.into_iter().map(Some));
        let mut unknown = Vec::from_iter(meetings.iter_mut().map(|meeting| &mut meeting.event));
        // A cancelled event comes back only for a lecture that has no other.
        for (is_cancelled, signs) in
            [false, true].into_iter().flat_map(|is| LIKENESSES.map(|signs| (is, signs)))
        {
            let mut candidates = HashMap::<_, VecDeque<_>>::new();
            for place in &mut earlier {
                let fits = |event: &&SentEvent| {
                    event.is_cancelled == is_cancelled && self.may_be_known_by(event, signs)
                };
                if let Some(values) = place.as_ref().filter(fits).and_then(|event| signs_of(event, signs)) {
                    candidates.entry(values).or_default().push_back(place);
                }
            }
            if !candidates.is_empty() {
                unknown.retain_mut(|event| {
                    let old = signs_of(event, signs)
                        .and_then(|values| candidates.get_mut(&values)?.pop_front()?.take());
                    old.map(|old| event.uid = old.uid).is_none()
                });
            }
        }
        for event in unknown {
            while !taken.insert(event.uid.clone()) {
                event.uid = uid_of(&json!([event.uid]));
            }
        }
        earlier.into_iter().flatten().collect()
    }
}
