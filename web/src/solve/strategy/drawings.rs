//! Each kind of move on a timetable of four periods across and three rooms down, as in Overview.

use kicktable_engine::Kind;
use yew::prelude::*;

/// The side of a cell.
const CELL: f64 = 10.0;

/// A period and a room.
type Cell = (u8, u8);

/// Where each lecture is and where it goes. The first one leads.
fn transfers(kind: Kind) -> &'static [(Cell, Cell)] {
    match kind {
        Kind::Time => &[((0, 1), (3, 1))],
        Kind::Room => &[((1, 0), (1, 2))],
        Kind::Move | Kind::Clash => &[((0, 0), (3, 2))],
        Kind::Swap => &[((1, 0), (1, 2)), ((1, 2), (1, 0))],
        Kind::Kempe => &[((0, 0), (3, 0)), ((3, 2), (0, 2))],
        Kind::Whole => &[((0, 0), (0, 2)), ((2, 0), (2, 2)), ((3, 0), (3, 2))],
        Kind::Eject => &[((0, 0), (2, 0)), ((2, 1), (0, 2))],
        Kind::Long => &[((0, 0), (3, 0)), ((3, 1), (0, 1)), ((0, 2), (3, 2))],
        Kind::Pair => &[((0, 0), (2, 0)), ((1, 2), (3, 2))],
        Kind::Rebuild => &[((0, 0), (2, 0)), ((3, 0), (3, 2)), ((2, 2), (0, 1))],
    }
}

fn centre((period, room): Cell) -> (f64, f64) {
    ((f64::from(period) + 0.5) * CELL, (f64::from(room) + 0.5) * CELL)
}

fn arrow(&(from, to): &(Cell, Cell)) -> String {
    let ((x0, y0), (x1, y1)) = (centre(from), centre(to));
    let length = (x1 - x0).hypot(y1 - y0);
    let (dx, dy) = (3.5 * (x1 - x0) / length, 3.5 * (y1 - y0) / length);
    let barb = |side: f64| format!("{:.1} {:.1}", x1 - dx + side * dy, y1 - dy - side * dx);
    format!("M{x0} {y0}L{x1} {y1}M{}L{x1} {y1}L{}", barb(0.8), barb(-0.8))
}

pub(super) fn drawing(kind: Kind) -> Html {
    let lecture = |(place, &(from, _)): (usize, &(Cell, Cell))| {
        let class = match place {
            0 if kind.moves_only_violators() => "clashes",
            _ if place == 0 || matches!(kind, Kind::Whole | Kind::Pair) => "leads",
            _ => "follows",
        };
        let (x, y) = centre(from);
        html! { <path {class} d={format!("M{} {}h9v9h-9z", x - 4.5, y - 4.5)} /> }
    };
    html! {
        <svg class="drawing" viewBox="0 0 40 30" aria-hidden="true">
            <path class="cells" d="M.5 .5h39v29h-39zM10 0v30M20 0v30M30 0v30M0 10h40M0 20h40" />
            {for transfers(kind).iter().enumerate().map(lecture)}
            <path class="arrows" d={String::from_iter(transfers(kind).iter().map(arrow))} />
        </svg>
    }
}
