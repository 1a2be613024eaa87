//! Weights that learn.

use kicktable_engine::Engine;
use kicktable_general::State;
use kicktable_model::{RoomId, Timetable};
use kicktable_search::{Random, Verdict};

use crate::workbench::*;
use crate::{Film, Grid, Lesson, Mark, Panel, Picture, Step, Tone};

const MOST_FRAMES: usize = 24;
const PAUSE: u32 = 1000;
const RAISE: usize = 3;

pub(crate) const LESSON: Lesson = Lesson {
    key: "weights",
    number: "7",
    short_title: "Weights",
    title: "Weights that learn",
    algorithm: &[
        "give every clash the same weight",
        "repeat",
        "  make moves that lower the sum",
        "  raise the weight of what clashes",
        "  let all weights fade a little",
        "until nothing clashes",
    ],
    steps: &[
        Step {
            title: "One clash too many",
            text: "Hill climbing is stuck with a clash. Each way to mend it makes another, which costs just as much. No move pays.",
            scene: |seed| Box::new(stuck(seed)),
        },
        Step {
            title: "Make it hurt",
            text: "So let the search learn. A clash that stays weighs a little more each time. Soon it is worth trading for a fresh one, which still weighs 1,000.",
            scene: |seed| {
                let frames = escape(seed).1;
                let first_move = frames.iter().position(|frame| frame.line != RAISE).unwrap_or_default();
                Film::of(frames[..=first_move].to_vec(), PAUSE)
            },
        },
        Step {
            title: "Chase it out",
            text: "The old place stays dear, which keeps the clash from going back. It is driven on until it comes to where it can be mended. This is how Kicktable solves real terms.",
            scene: |seed| Film::of(escape(seed).1, PAUSE),
        },
    ],
};

fn stuck(seed: u64) -> Picture {
    let start = escape(seed).0;
    let all = prices(&start);
    let meaning =
        format!("The cost is {}, and all {} would raise it.", in_words(score(&start)), moves(all.len()));
    Picture::new(0, vec![Panel::Grid(grid(&start)), Panel::Neighbours(all)], meaning)
}

/// A minimum with one clash, and a way out that begins with a rise of its weight.
fn escape(seed: u64) -> (Timetable, Vec<Picture>) {
    endless(minima(seed, 1).find_map(|start| {
        let frames = frames(&start, seed)?;
        (frames[..3].iter().all(|frame| frame.line == RAISE)).then_some((start, frames))
    }))
}

fn frames(start: &Timetable, seed: u64) -> Option<Vec<Picture>> {
    let mut search =
        search(State::new(&SMALL, start, &mut Random::new(seed)), "HC(160T+40R+L)", seed, PLENTY);
    let weighed = |timetable: &Timetable, state: &State| {
        let shown = grid(timetable);
        let label = |(slot, weight): (_, f64)| {
            let clashing = shown.clashing.placements().iter().find(|lecture| lecture.start() == slot);
            let room = clashing.and_then(|lecture| lecture.room()).unwrap_or(RoomId(0));
            Mark {
                place: (slot, room),
                tone: Tone::Series(1),
                label: format!("clash: {}", number((weight * CLASH as f64) as i64)),
            }
        };
        Grid { marks: state.raised_weights().into_iter().map(label).collect(), ..shown }
    };
    let mut frames =
        vec![Picture::new(RAISE, vec![Panel::Grid(grid(start))], "Like any other, this clash weighs 1,000.")];
    let mut before = start.clone();
    while search.current().violations > 0 {
        let decision = decide(&mut search).filter(|_| frames.len() < MOST_FRAMES)?;
        if decision.verdict == Verdict::Rejected {
            continue;
        }
        let (state, after) = (search.space(), timetable_of(search.space()));
        let Some(&change) = decision.chain[0].change.first() else {
            let heaviest = state.raised_weights().into_values().fold(1.0, f64::max);
            let meaning = format!(
                "The clash stays, so it weighs more. The heaviest weight is {}.",
                number((heaviest * CLASH as f64) as i64)
            );
            frames.push(Picture::new(RAISE, vec![Panel::Grid(weighed(&after, state))], meaning));
            continue;
        };
        let (line, upshot) = match search.current().violations {
            0 => (5, "Nothing clashes any more."),
            _ if grid(&before).clashing == grid(&after).clashing => (2, "That is no worse."),
            _ => (2, "The clash has moved."),
        };
        let grid = Grid { arrows: vec![arrow(change, Tone::Plain, "")], ..weighed(&after, state) };
        frames.push(Picture::new(line, vec![Panel::Grid(grid)], format!("{}. {upshot}", told(change))));
        before = after;
    }
    (frames.len() > 5).then_some(frames)
}
