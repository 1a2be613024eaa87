//! Moves by hand.

use kicktable_term::{Booking, Brief, MoveOption, Schedule, Transfer};

/// Every place that a lecture could be moved to by hand, with its cost.
pub fn move_options(brief: &Brief, schedule: &Schedule, booking: Booking) -> Vec<MoveOption> {
    let tuned = brief.data.instance().filter(|instance| !instance.week.has_overlaps());
    let Some((instance, lecture)) = tuned.zip(booking.as_lecture()) else {
        return general_options(brief, schedule, booking);
    };
    let (timetable, pins) = (schedule.as_timetable(), brief.pins.as_timetable());
    let option = |kicktable_timetable::MoveOption { relocations, delta, alone }| MoveOption {
        transfers: relocations.into_iter().map(Transfer::from).collect(),
        delta,
        alone,
    };
    kicktable_timetable::move_options(instance, &brief.weights, &timetable, &pins, lecture)
        .into_iter()
        .map(option)
        .collect()
}

fn general_options(brief: &Brief, schedule: &Schedule, booking: Booking) -> Vec<MoveOption> {
    if brief.data.is_real() {
        return kicktable_term::move_options(brief, schedule, booking);
    }
    let (spelt, schedule) = brief.spelt_out(schedule);
    let told = |booking: Booking| booking.by_course(&spelt.data);
    let own = schedule.bookings().iter().find(|&&one| told(one) == booking);
    let mut options =
        own.map(|&own| kicktable_term::move_options(&spelt, &schedule, own)).unwrap_or_default();
    for transfer in options.iter_mut().flat_map(|option| &mut option.transfers) {
        *transfer = Transfer { from: told(transfer.from), to: told(transfer.to) };
    }
    // An instance's timetable cannot hold two lectures of a course at one time, nor one without a room.
    let by_course = schedule.by_course(&spelt.data);
    let can_be_held = |Transfer { from, to }: &Transfer| {
        to.room.is_some() && (to.start == from.start || by_course.at(to.lecture, to.start).is_none())
    };
    options.retain(|option| option.transfers.iter().all(can_be_held));
    options
}
