//! Support for moving lectures by hand, and for seeing what a repair moved.

use crate::state::Cell;
use crate::{Instance, Lecture, Relocation, Rules, Score, State, Timetable};

/// A place that a lecture could go to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MoveOption {
    /// The lecture first, then the one that it swaps with, if any.
    pub relocations: Vec<Relocation>,
    pub delta: Score,
    /// The change if the lecture went there alone, as in the paper's moves.
    pub alone: Score,
}

/// Every slot and room open to a lecture, with its cost. A pinned lecture has none. Where the
/// occupant cannot swap, because it is pinned or unavailable, the lecture goes alone.
pub fn move_options(
    instance: &Instance,
    rules: &Rules,
    timetable: &Timetable,
    pins: &Timetable,
    lecture: Lecture,
) -> Vec<MoveOption> {
    let Some(index) = timetable.lectures().binary_search(&lecture).ok().filter(|_| !pins.contains(lecture))
    else {
        return Vec::new();
    };
    let mut state = State::exact(instance, rules, timetable, pins);
    let place = state.grid.place(index as u32);
    let mut periods = state.tables.course(place.course).open_periods.to_vec();
    periods.retain(|&period| {
        period == place.cell.period || state.grid.can_enter(&state.tables, place.course, period)
    });
    let rooms = state.tables.rooms.len() as u16;
    let cells = periods.into_iter().flat_map(|period| (0..rooms).map(move |room| Cell { period, room }));
    let option = |cell| {
        let lead = state.grid.sending(index as u32, cell);
        let shifts = Vec::from_iter([Some(lead), state.partner(lead).flatten()].into_iter().flatten());
        let alone = state.trial(&[lead]);
        let delta = if shifts.len() == 1 { alone } else { state.trial(&shifts) };
        MoveOption { relocations: shifts.iter().map(|shift| state.relocation(shift)).collect(), delta, alone }
    };
    cells.filter(|&cell| cell != place.cell).map(option).collect()
}

/// Pairs each lecture that is only in `before` with one of its course that is only in `after`,
/// in the same slot where there is one. Lectures that were added or dropped have no pair.
pub fn moved_lectures(before: &Timetable, after: &Timetable) -> Vec<Relocation> {
    let mut moved = Vec::new();
    for old in before.lectures().chunk_by(|a, b| a.course == b.course) {
        let mut arrivals =
            after.of_course(old[0].course).iter().filter(|to| before.at(to.course, to.slot).is_none());
        for &from in old {
            let to = after.at(from.course, from.slot).or_else(|| arrivals.next().copied());
            moved.extend(to.filter(|&to| to != from).map(|to| Relocation { from, to }));
        }
    }
    moved
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{CourseId, RoomId, Slot};

    #[test]
    fn a_change_of_room_is_paired_within_its_slot() {
        let at =
            |day, room| Lecture { course: CourseId(0), slot: Slot { day, period: 0 }, room: RoomId(room) };
        let before = Timetable::from(vec![at(1, 0), at(2, 0), at(3, 0)]);
        let after = Timetable::from(vec![at(0, 0), at(1, 1), at(2, 0), at(4, 0)]);
        let expected =
            [Relocation { from: at(1, 0), to: at(1, 1) }, Relocation { from: at(3, 0), to: at(0, 0) }];
        assert_eq!(moved_lectures(&before, &after), expected);
    }
}
