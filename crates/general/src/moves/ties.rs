//! Where a lecture has to start when a must ties it to one that moves.

use kicktable_model::Tie;

use crate::State;
use crate::state::{Shift, Spot};
use crate::tables::Tracker;

/// The start nearest to its own that meets the tie after the shift. It may be one that it cannot have.
#[inline]
pub(super) fn tied_start(state: &State, tracker: &Tracker, is_met: bool, shift: Shift, lecture: u16) -> i32 {
    let (own, target) = (i32::from(state.spot(lecture).start), i32::from(shift.to.start));
    let period = |start: i32| i32::from(state.tables.times[start as usize].1);
    let periods_before = |one: u16| {
        let earlier = tracker.lectures.iter().take_while(|&&listed| listed != one);
        earlier.map(|&listed| i32::from(state.tables.lecture(listed).length)).sum::<i32>()
    };
    match tracker.tie {
        Tie::None => own,
        Tie::SameStart => target,
        Tie::SameDay => target - period(target) + period(own),
        Tie::SamePeriod => own - period(own) + period(target),
        Tie::Block if is_met => own + target - i32::from(shift.from.start),
        Tie::Block => target + periods_before(lecture) - periods_before(shift.lecture),
    }
}

/// Any start of its own that shares the day, or the period, with `to`.
pub(super) fn any_tied_start(state: &State, tie: Tie, to: Spot, lecture: u16, salt: u32) -> Option<i32> {
    let part = match tie {
        Tie::SameDay => |(day, _)| day,
        Tie::SamePeriod => |(_, period)| period,
        _ => return None,
    };
    let shared = |start: u16| part(state.tables.times[usize::from(start)]);
    let open = &state.tables.lecture(lecture).starts.open;
    let (early, late) = open.split_at(((salt >> 3) as usize + usize::from(lecture)) % open.len());
    late.iter().chain(early).find(|&&start| shared(start) == shared(to.start)).map(|&start| start.into())
}
