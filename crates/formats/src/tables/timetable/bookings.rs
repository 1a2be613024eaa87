//! Others' bookings, which close the rooms and the people that they take.

use kicktable_model::{Slot, Term, Times};
use kicktable_project::reading::Quoted;

use super::{Directory, Entry, entries};
use crate::tables::courses::is_weekly;
use crate::tables::inquiry::{Guess, Inquiry};
use crate::tables::view::View;

pub(super) fn read<'a>(view: &'a View, directory: &mut Directory, inquiry: &mut Inquiry) -> Vec<Entry<'a>> {
    let (mut entries, name) = (entries(view, false, directory, inquiry), Quoted(&view.name));
    // Every department has a Year 1.
    if let Some((place, group)) =
        entries.iter().find_map(|entry| Some((entry.place, *entry.curricula.first()?)))
    {
        let group = Quoted(directory.curricula.name(group.index()));
        let text = format_args!("{name} names groups such as {group}. Are they this term's students?");
        let offers =
            [(true, "ours", "Yes, they are busy then"), (false, "others", "No, others of the same name")];
        if inquiry.choose(place, ("students", &view.name), text, &offers, Guess::None) != Some(true) {
            entries.iter_mut().for_each(|entry| entry.curricula.clear());
        }
    }
    if let Some(entry) = entries.iter().find(|entry| !is_weekly(entry.weeks)) {
        let text = format_args!(
            "{name} has bookings for some weeks only, such as {}, and a time can be closed only for all. What of those?",
            Quoted(entry.weeks)
        );
        let offers = [(true, "every", "Close their times in every week"), (false, "skip", "Leave them out")];
        if inquiry.choose(entry.place, ("weeks", &view.name), text, &offers, Guess::None) != Some(true) {
            entries.retain(|entry| is_weekly(entry.weeks));
            inquiry.leave_out(format!("the bookings of {name} that are for some weeks only"));
        }
    }
    entries
}

/// Closes the rooms, teachers and curricula of others' bookings at their times.
pub(super) fn close(term: &mut Term, bookings: &[Entry]) {
    term.is_benchmark = false;
    for entry in bookings {
        let times: Times = entry
            .time
            .iter()
            .flat_map(|(day, periods)| periods.clone().map(|period| Slot { day: *day, period }))
            .collect();
        entry.room.iter().for_each(|room| term.rooms[room.index()].closed.add(&times));
        entry.teachers.iter().for_each(|teacher| term.teachers[teacher.index()].closed.add(&times));
        entry.curricula.iter().for_each(|curriculum| term.curricula[curriculum.index()].closed.add(&times));
    }
}
