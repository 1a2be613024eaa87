//! What it would cost to move a lecture by hand.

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
