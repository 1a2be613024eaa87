//! Tabu search.

use kicktable_model::Timetable;
use kicktable_search::{Detail, Verdict};

use crate::workbench::*;
use crate::{Adjustable, Film, Grid, Lesson, Panel, Picture, Step, Tone};

const TENURE: u32 = 6;
const LONGEST_TENURE: u32 = 12;
const MOVES_SHOWN: usize = 14;
const PAUSE: u32 = 1100;

pub(crate) const LESSON: Lesson = Lesson {
    key: "tabu",
    number: "3",
    short_title: "Tabu",
    title: "Tabu search",
    algorithm: &[
        "repeat",
        "  price every move",
        "  skip the banned ones, unless",
        "    one sets a new record",
        "  make the cheapest, even uphill",
        "  ban the way back for a while",
    ],
    steps: &[
        Step {
            title: "Uphill, if need be",
            text: "Here is a local minimum: every move raises the cost. Tabu search does not stop. It prices them all, and makes the least bad.",
            scene: |seed| Box::new(first_move(seed)),
        },
        Step {
            title: "Straight back",
            text: "But now the best move is the one that undoes the last. With no memory, the search goes to and fro for ever.",
            scene: |seed| Film::of(frames(&trap(seed), 0, 8), PAUSE),
        },
        Step {
            title: "Ban the way back",
            text: "So a lecture may not return for some moves: the tenure. Each ban counts down in the place that was left. The search is driven on, and with the right tenure finds a deeper valley.",
            scene: |seed| {
                let start = trap(seed);
                Box::new(Adjustable::new("Tenure", 0..=LONGEST_TENURE, TENURE, move |tenure| {
                    bans(&start, tenure)
                }))
            },
        },
        Step {
            title: "Aspiration",
            text: "A ban is only there to keep the search from old ground. A move that beats the best timetable so far cannot lead there, so it is made although it is banned.",
            scene: |seed| Box::new(aspiration(seed)),
        },
    ],
};

fn costs(start: &Timetable, tenure: u32, moves: usize) -> Vec<i64> {
    let mut search = search(state_of(start), &format!("TS(T+R, tenure={tenure}..{tenure})"), 0, PLENTY);
    (0..moves).map_while(|_| decide(&mut search).map(|_| total(search.current()))).collect()
}

/// A minimum to which the search keeps returning without bans, and which it soon beats with them.
fn trap(seed: u64) -> Timetable {
    endless(minima(seed, 0).find(|start| {
        let (least, escape) = (score(start).cost, costs(start, TENURE, MOVES_SHOWN));
        let returns = costs(start, 0, 8).iter().skip(1).step_by(2).all(|&cost| cost == least);
        // Aspiration has a step of its own.
        let is_plain = || frames(start, TENURE, MOVES_SHOWN).iter().all(|frame| frame.line != 3);
        returns
            && is_plain()
            && escape.iter().position(|&cost| cost < least).is_some_and(|moves| moves >= 3)
            && escape.iter().all(|&cost| cost < CLASH)
    }))
}

fn first_move(seed: u64) -> Picture {
    let start = trap(seed);
    let best = endless(decide(&mut search(state_of(&start), "TS(T+R)", 0, PLENTY)));
    let (change, all) = (best.chain[0].change[0], prices(&start));
    let meaning = format!(
        "All {} lead uphill. The cheapest is {}, at {}.",
        moves(all.len()),
        told(change),
        signed(best.delta)
    );
    Picture::new(
        4,
        vec![with_arrows(&start, [arrow(change, Tone::Plain, signed(best.delta))]), Panel::Neighbours(all)],
        meaning,
    )
}

/// Each move as it is about to be made, under the bans of the moves before. It ends with a new record.
fn frames(start: &Timetable, tenure: u32, most: usize) -> Vec<Picture> {
    let mut search = search(state_of(start), &format!("TS(T+R, tenure={tenure}..{tenure})"), 0, PLENTY);
    let least = total(search.current());
    let (mut frames, mut costs, mut marks, mut timetable) =
        (Vec::new(), vec![least], Vec::new(), start.clone());
    while frames.len() < most
        && costs[frames.len()] >= least
        && let Some(decision) = decide(&mut search)
    {
        let (change, cost) = (decision.chain[0].change[0], total(search.current()));
        costs.push(cost);
        let (line, upshot) = match decision.verdict {
            Verdict::Aspiration => (3, format!("It is banned, but {cost} is a new record.")),
            _ if cost < least => (4, format!("At {cost}, that beats the old minimum of {least}.")),
            _ if cost == least && tenure == 0 => (4, "It is back in the minimum.".to_owned()),
            _ => (if tenure == 0 { 4 } else { 5 }, format!("The cost is {}.", number(cost))),
        };
        let arrows = vec![arrow(change, Tone::of_price(decision.delta), signed(decision.delta))];
        let panels = vec![
            Panel::Grid(Grid { arrows, marks: std::mem::take(&mut marks), ..grid(&timetable) }),
            history(&costs, "Moves", most.min(8), Some(("Old minimum", least))),
        ];
        frames.push(Picture::new(
            line,
            panels,
            format!("Move {}: {}. {upshot}", costs.len() - 1, told(change)),
        ));
        if let Detail::TabuSearch { list, .. } = decision.detail {
            let ban =
                |left, remaining| mark(left, Tone::Series(3), format!("no {}: {remaining}", course(left)));
            marks.extend(list.iter().map(|entry| ban(entry.change[0].from, entry.remaining)));
        }
        timetable = timetable_of(search.space());
    }
    frames
}

fn bans(start: &Timetable, tenure: u32) -> Box<Film> {
    let (mut frames, least) = (frames(start, tenure, 2 * MOVES_SHOWN), score(start).cost);
    let moves = frames.len();
    if let Some(last) = frames.last_mut()
        && costs(start, tenure, moves).iter().all(|&cost| cost >= least)
    {
        let why = if tenure < TENURE {
            "Short bans let the search back onto old ground."
        } else {
            "Long bans also bar moves that would lead down."
        };
        last.meaning = format!("No deeper valley in {moves} moves. {why}");
    }
    Film::of(frames, PAUSE)
}

/// A banned move into the very place that bears its ban.
fn aspiration(seed: u64) -> Picture {
    let shows_it = |frame: &Picture| {
        let Panel::Grid(Grid { arrows, marks, .. }) = &frame.panels[0] else { return false };
        let to = arrows[0].transfer.to;
        let name = course(to);
        frame.line == 3
            && marks.iter().any(|mark| {
                (mark.place.0, Some(mark.place.1)) == (to.start(), to.room()) && mark.label.contains(name)
            })
    };
    endless(minima(seed, 0).find_map(|start| frames(&start, TENURE, 8).pop().filter(shows_it)))
}
