//! The calendars that have been sent, and which of them an export follows.

use std::collections::{BTreeMap, HashMap, HashSet};

use jiff::Span;
use kicktable_model::Term;
use kicktable_project::{Audience, SentCalendar, SentEvent};

use super::dates::Dates;
use super::write::one_line;
use super::{Meeting, parse_time};

pub(super) struct Record {
    audience: Audience,
    /// Those of the audience now, in their order.
    names: Vec<String>,
    /// By reader, what this audience was sent for this term and has not been followed yet.
    open: BTreeMap<String, Vec<SentEvent>>,
    /// By title and start, the readers with that event whose names have gone.
    former_names: HashMap<(String, String), Vec<String>>,
    settled: Vec<SentCalendar>,
}

/// Last term's events are history: they are neither moved nor cancelled.
fn is_during(event: &SentEvent, dates: &Dates) -> bool {
    let weeks = i64::from(event.interval).saturating_mul(i64::from(event.count) - 1);
    let span = parse_time(&event.start).zip(Span::new().try_weeks(weeks).ok());
    span.is_some_and(|(start, span)| {
        start.date() <= dates.last && dates.first <= start.date().saturating_add(span)
    })
}

impl Record {
    pub(super) fn new(sent: &[SentCalendar], dates: &Dates, audience: Audience, term: &Term) -> Self {
        let names = Vec::from_iter(audience.names(term).into_iter().map(one_line));
        let (mut open, mut settled) = (BTreeMap::new(), Vec::new());
        // Of two for one reader, the later counts.
        for calendar in sent {
            if calendar.audience == audience && calendar.events.iter().any(|event| is_during(event, dates)) {
                open.insert(one_line(&calendar.name), calendar.events.clone());
            } else {
                settled.push(calendar.clone());
            }
        }
        let (present, mut former_names) = (HashSet::<_>::from_iter(&names), HashMap::<_, Vec<_>>::new());
        for (name, events) in open.iter().filter(|(name, _)| !present.contains(name)) {
            for SentEvent { title, start, .. } in events.iter().filter(|event| !event.is_cancelled) {
                former_names.entry((title.clone(), start.clone())).or_default().push(name.clone());
            }
        }
        Self { audience, names, open, former_names, settled }
    }

    /// What this reader was sent, perhaps under another name.
    pub(super) fn take(&mut self, name: &str, meetings: &[Meeting]) -> Vec<SentEvent> {
        let own = self.open.remove(&one_line(name));
        own.or_else(|| self.former_name(meetings).and_then(|name| self.open.remove(&name)))
            .unwrap_or_default()
    }

    /// The name that has gone whose calendar had most of these events, and more than half of them.
    fn former_name(&self, meetings: &[Meeting]) -> Option<String> {
        let mut shared = BTreeMap::<_, usize>::new();
        for Meeting { event, .. } in meetings {
            let names = self.former_names.get(&(event.title.clone(), event.start.clone()));
            names.into_iter().flatten().for_each(|name| *shared.entry(name).or_default() += 1);
        }
        let fits =
            |&(name, count): &(&String, usize)| 2 * count > meetings.len() && self.open.contains_key(name);
        shared.into_iter().filter(fits).max_by_key(|&(_, count)| count).map(|(name, _)| name.clone())
    }

    /// What has not been taken: of all, or of `only` the reader at this position.
    pub(super) fn take_rest(&mut self, only: Option<u32>) -> Vec<SentCalendar> {
        let is_wanted = |name: &String| only.is_none_or(|at| self.names.get(at as usize) == Some(name));
        let rest = self.open.extract_if(.., |name, _| is_wanted(name));
        rest.map(|(name, events)| SentCalendar { audience: self.audience, name, events }).collect()
    }

    pub(super) fn put(&mut self, name: String, events: Vec<SentEvent>) {
        if !events.is_empty() {
            self.settled.push(SentCalendar { audience: self.audience, name, events });
        }
    }

    pub(super) fn finish(mut self) -> Vec<SentCalendar> {
        let rest = self.take_rest(None);
        self.settled.into_iter().chain(rest).collect()
    }
}
