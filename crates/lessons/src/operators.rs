//! Union, composition and token ring.

use kicktable_model::{Placement, Timetable, Transfer};
use kicktable_search::{SearchSpace, Synergy};

use crate::race::Race;
use crate::workbench::*;
use crate::{Curve, Film, Grid, Lesson, Line, Mark, Panel, Picture, Step, Tone};

const RACERS: [(&str, &str); 4] = [
    ("T alone", "HC(T)"),
    ("Union", "HC(T+R)"),
    ("Composition", "HC(T*R)"),
    ("Ring", "HC(T, idle=20000) > HC(R, idle=20000)"),
];

pub(crate) const LESSON: Lesson = Lesson {
    key: "operators",
    number: "4",
    short_title: "Combining",
    title: "Union, composition, ring",
    algorithm: &[
        "T: change a lecture's time",
        "R: change a lecture's room",
        "T+R: draw either kind",
        "T*R: do both as one move",
        "T > R: take turns, when stuck",
        "race them",
    ],
    steps: &[
        Step {
            title: "Union",
            text: "A Time move cannot mend a bad room, nor a Room move a bad time. Their union draws either kind. It reaches what T reaches, and what R reaches.",
            scene: |seed| Box::new(union(seed)),
        },
        Step {
            title: "Composition",
            text: "Their composition makes a Time move and a Room move, and is judged only at the end. It reaches just the places that neither reaches alone.",
            scene: |seed| Box::new(composition(seed)),
        },
        Step {
            title: "Token ring",
            text: "In a ring, one searcher works until it is stuck, and then hands its timetable on. What is a minimum for T need not be one for R, so the cost falls again.",
            scene: |seed| Film::of(ring(seed), 1300),
        },
        Step {
            title: "The race",
            text: "Four hill climbers start from one timetable of a whole faculty. Time moves alone are left far behind. Does the same one win with another seed?",
            scene: |seed| Box::new(Race::new(RACERS, seed, 1_000_000, 5)),
        },
    ],
};

/// A timetable without clashes, and in it the lecture with most moves.
fn subject(seed: u64) -> (Timetable, Placement, Vec<Neighbour>) {
    let timetable = endless(minima(seed, 0).next());
    let mut all = neighbours(&mut state_of(&timetable), None);
    let reach = |lecture: &Placement| all.iter().filter(|one| one.change.from == *lecture).count();
    let lecture = endless(timetable.placements().iter().copied().max_by_key(reach));
    all.retain(|one| one.change.from == lecture);
    (timetable, lecture, all)
}

fn keeps_time(change: Transfer) -> bool {
    change.from.start() == change.to.start()
}

fn reach(timetable: &Timetable, lecture: Placement, marks: Vec<Mark>) -> Vec<Panel> {
    vec![Panel::Grid(Grid { chosen: Some(lecture), marks, ..grid(timetable) })]
}

fn union(seed: u64) -> Picture {
    let (timetable, lecture, own) = subject(seed);
    let label = |one: &Neighbour| {
        if keeps_time(one.change) {
            mark(one.change.to, Tone::Series(1), "R")
        } else {
            mark(one.change.to, Tone::Series(0), "T")
        }
    };
    let rooms = own.iter().filter(|one| keeps_time(one.change)).count();
    let meaning = format!(
        "For this lecture of {}, T reaches {} places and R reaches {rooms}.",
        course(lecture),
        own.len() - rooms
    );
    Picture::new(2, reach(&timetable, lecture, own.iter().map(label).collect()), meaning)
}

fn composition(seed: u64) -> Picture {
    let (timetable, lecture, own) = subject(seed);
    let (mut state, mut marks) = (state_of(&timetable), Vec::new());
    for first in own.iter().filter(|one| !keeps_time(one.change)) {
        state.make(first.step);
        let seconds = neighbours(&mut state, Some((first.step, Synergy::Paired)));
        marks.extend(seconds.iter().map(|second| mark(second.change.to, Tone::Series(2), "T*R")));
        state.undo();
    }
    let meaning = format!(
        "For the same lecture, T*R reaches {} places: at another time and in the other room.",
        marks.len()
    );
    Picture::new(3, reach(&timetable, lecture, marks), meaning)
}

/// A frame for each of four turns, of which the first three each mend a clash.
fn ring(seed: u64) -> Vec<Picture> {
    let attempt = |seed| {
        let mut ring =
            search(random_state(&FACULTY, seed), "HC(T, idle=2000) > HC(R, idle=2000)", seed, PLENTY);
        let (mut lines, mut ends) = (Vec::new(), vec![ring.current()]);
        for (name, colour) in [("T", 0), ("R", 1), ("T", 0), ("R", 1)] {
            let mut points = vec![(ring.evaluations() as f64, total(ring.current()))];
            while points.len() == 1 || !ring.is_between_turns() {
                ring.advance(200, kicktable_search::Watch::Nothing);
                points.push((ring.evaluations() as f64, total(ring.current())));
            }
            lines.push(Line::new(name, colour, points));
            ends.push(ring.current());
        }
        let frame = |turn: usize| {
            let curve = Curve::of_evaluations(lines[..=turn].to_vec(), ring.evaluations());
            let meaning = format!(
                "{} takes over at {}, and gets stuck at {}.",
                lines[turn].name,
                number(total(ends[turn])),
                number(total(ends[turn + 1]))
            );
            Picture::new(4, vec![Panel::Curve(curve)], meaning)
        };
        ends[..4]
            .is_sorted_by(|a, b| a.violations > b.violations)
            .then(|| (0..lines.len()).map(frame).collect())
    };
    endless(seeds(seed).find_map(attempt))
}
