//! Each step shows what its text claims, from any seed. Prices are checked by the plain scorer.

use std::collections::BTreeSet;

use kicktable_examples::Example;
use kicktable_lessons::*;
use kicktable_model::{Placement, Timetable, Transfer};

const SEEDS: std::ops::Range<u64> = 1..5;

type Claim = fn(&mut dyn Scene, &[Picture]) -> bool;

fn play(scene: &mut dyn Scene) -> Vec<Picture> {
    let mut frames = vec![scene.picture()];
    while scene.pause().is_some() {
        scene.tick();
        frames.push(scene.picture());
    }
    frames
}

/// There must be a claim for every step.
fn check(key: &str, claims: &[Claim]) {
    let lesson = LESSONS.iter().find(|lesson| lesson.key == key).unwrap();
    assert_eq!(claims.len(), lesson.steps.len());
    for (step, claim) in lesson.steps.iter().zip(claims) {
        for seed in SEEDS {
            let mut scene = (step.scene)(seed);
            let frames = play(&mut *scene);
            assert!(
                frames.iter().all(|frame| frame.line < lesson.algorithm.len() && !frame.meaning.is_empty())
            );
            assert!(claim(&mut *scene, &frames), "{}, seed {seed}: {}", step.title, last(&frames).meaning);
        }
    }
}

macro_rules! panel {
    ($picture:expr, $kind:ident) => {
        $picture
            .panels
            .iter()
            .find_map(|panel| if let Panel::$kind(inner) = panel { Some(inner) } else { None })
            .unwrap()
    };
}

fn last<T>(items: &[T]) -> &T {
    items.last().unwrap()
}

fn cost(timetable: &Timetable) -> i64 {
    let score = Example::Small.problem().totals(timetable).score;
    1000 * score.violations + score.cost
}

fn price_of(grid: &Grid, transfers: &[Transfer]) -> i64 {
    cost(&grid.timetable.after(transfers)) - cost(&grid.timetable)
}

fn arrow_price(picture: &Picture) -> i64 {
    let grid = panel!(picture, Grid);
    price_of(grid, &[grid.arrows[0].transfer])
}

fn amounts(picture: &Picture) -> Vec<i64> {
    panel!(picture, Prices).iter().filter_map(|price| price.amount).collect()
}

fn costs(picture: &Picture, line: usize) -> Vec<i64> {
    panel!(picture, Curve).lines[line].points.iter().map(|(_, cost)| *cost).collect()
}

/// The move of the chosen lecture to each mark.
fn marked(grid: &Grid) -> Vec<Transfer> {
    let from = grid.chosen.unwrap();
    grid.marks
        .iter()
        .map(|mark| Transfer { from, to: from.at(mark.place.0).in_room(Some(mark.place.1)) })
        .collect()
}

fn downhill(picture: &Picture) -> usize {
    panel!(picture, Neighbours).iter().filter(|&&price| price < 0).count()
}

fn play_greedily(scene: &mut dyn Scene) {
    let grid = panel!(scene.picture(), Grid).clone();
    let moves_of = |&lecture: &Placement| {
        scene.take(Input::Choose(lecture));
        marked(panel!(scene.picture(), Grid))
    };
    let all = Vec::from_iter(grid.timetable.placements().iter().flat_map(moves_of));
    let best = all.into_iter().min_by_key(|&transfer| price_of(&grid, &[transfer])).unwrap();
    scene.take(Input::Choose(best.from));
    scene.take(Input::Send(best.to));
}

#[test]
fn a_move() {
    check(
        "move",
        &[
            |_, frames| !panel!(frames[0], Grid).clashing.placements().is_empty(),
            |scene, _| {
                (0..8).all(|_| {
                    let asked = scene.picture();
                    scene.take(Input::Press(usize::from(arrow_price(&asked) > 0)));
                    let is_right = scene.picture().meaning.starts_with("Right");
                    scene.take(Input::Press(0));
                    is_right
                        && amounts(&asked).is_empty()
                        && panel!(asked, Grid).arrows[0].tone == Tone::Plain
                })
            },
            |_, frames| matches!(amounts(&frames[0])[..], [-1000, 1..1000, price @ -1000..0] if price == arrow_price(&frames[0])),
            |_, frames| {
                let costs = costs(last(frames), 0);
                let is_judged_right =
                    |frame: &Picture| frame.line == 2 || (frame.line == 5) == (arrow_price(frame) > 0);
                costs.is_sorted_by(|a, b| a >= b)
                    && *last(&costs) < costs[0]
                    && frames.iter().any(|frame| frame.line == 5)
                    && frames.iter().all(is_judged_right)
            },
            |scene, frames| {
                (0..5).for_each(|_| play_greedily(scene));
                !frames[0].meaning.contains("beaten") && scene.picture().meaning.contains("beaten")
            },
        ],
    );
}

#[test]
fn a_local_minimum() {
    check(
        "minimum",
        &[
            |_, frames| {
                let grid = panel!(frames[0], Grid);
                let is_true = |(transfer, mark): (Transfer, &Mark)| {
                    mark.label.replace('−', "-").replace(',', "").parse() == Ok(price_of(grid, &[transfer]))
                };
                grid.marks.len() > 5 && marked(grid).into_iter().zip(&grid.marks).all(is_true)
            },
            |_, frames| downhill(&frames[0]) > 20 && panel!(frames[0], Neighbours).is_sorted(),
            |_, frames| downhill(&frames[0]) > 20 && downhill(last(frames)) == 0,
            |_, frames| {
                let grid = panel!(frames[0], Grid);
                let [a, b] = [0, 1].map(|arrow| grid.arrows[arrow].transfer);
                let prices = [price_of(grid, &[a]), price_of(grid, &[b]), price_of(grid, &[a, b])];
                matches!(prices, [900..9000, 900..9000, -1000..0]) && amounts(&frames[0]) == prices
            },
        ],
    );
}

#[test]
fn tabu_search() {
    check(
        "tabu",
        &[
            |_, frames| {
                arrow_price(&frames[0]) > 0 && arrow_price(&frames[0]) == panel!(frames[0], Neighbours)[0]
            },
            |_, frames| {
                frames.len() > 4
                    && frames
                        .iter()
                        .step_by(2)
                        .all(|frame| panel!(frame, Grid).timetable == panel!(frames[0], Grid).timetable)
            },
            |scene, frames| {
                let (ban, escape) =
                    (|frame: usize| &panel!(frames[frame], Grid).marks[0].label, costs(last(frames), 0));
                scene.take(Input::Slide(0.0));
                let cycle = costs(last(&play(scene)), 0);
                let tells_the_outcome = |tenure| {
                    scene.take(Input::Slide(f64::from(tenure) / 12.0));
                    let end = play(scene).pop().unwrap();
                    (*last(&costs(&end, 0)) >= escape[0]) == end.meaning.starts_with("No deeper valley")
                };
                (0..=12).all(tells_the_outcome)
                    && ban(1).ends_with(": 6")
                    && ban(2).ends_with(": 5")
                    && *last(&escape) < escape[0]
                    && cycle.iter().all(|&cost| cost >= cycle[0])
            },
            |_, frames| {
                let (grid, costs) = (panel!(frames[0], Grid), costs(&frames[0], 0));
                let is_banned =
                    grid.marks.iter().any(|mark| mark.place.0 == grid.arrows[0].transfer.to.start());
                is_banned
                    && costs[..costs.len() - 1]
                        .iter()
                        .all(|&earlier| cost(&grid.timetable) + arrow_price(&frames[0]) < earlier)
            },
        ],
    );
}

/// For each mark, whether it keeps the time and whether it keeps the room.
fn kept(picture: &Picture) -> BTreeSet<(bool, bool)> {
    marked(panel!(picture, Grid))
        .iter()
        .map(|Transfer { from, to }| (from.start() == to.start(), from.room() == to.room()))
        .collect()
}

#[test]
fn union_composition_and_ring() {
    check(
        "operators",
        &[
            |_, frames| kept(&frames[0]) == [(false, true), (true, false)].into(),
            |_, frames| kept(&frames[0]) == [(false, false)].into(),
            |_, frames| {
                (0..3)
                    .map(|turn| costs(last(frames), turn))
                    .all(|costs| *last(&costs) < costs[0] && costs[costs.len() - 3] == *last(&costs))
            },
            |_, frames| {
                (1..4).all(|other| *last(&costs(last(frames), 0)) > 2 * last(&costs(last(frames), other)))
            },
        ],
    );
}

fn examined(picture: &Picture) -> f64 {
    let leaves = || panel!(picture, Tree).iter().flat_map(|branch| &branch.leaves);
    leaves().filter(|&&is_examined| is_examined).count() as f64 / leaves().count() as f64
}

#[test]
fn kicks() {
    check(
        "kicks",
        &[
            |_, frames| arrow_price(&frames[0]) > 900 && amounts(&frames[0]) == [arrow_price(&frames[0])],
            |_, frames| {
                !panel!(frames[0], Grid).clashing.placements().is_empty() && arrow_price(&frames[0]) < -900
            },
            |_, frames| {
                panel!(frames[0], Grid).clashing.placements().is_empty() && *last(&amounts(&frames[0])) < 0
            },
            |_, frames| examined(&frames[0]) == 1.0 && panel!(frames[0], Tree).len() == 4,
            |_, frames| {
                examined(&frames[0]) < 0.25
                    && panel!(frames[0], Tree)
                        .iter()
                        .any(|branch| branch.best.is_some_and(|(leaf, _)| branch.leaves[leaf]))
            },
        ],
    );
}

#[test]
fn annealing() {
    check(
        "annealing",
        &[
            |scene, frames| {
                scene.take(Input::Slide(1.0));
                panel!(scene.picture(), Chances) > panel!(frames[0], Chances)
            },
            |_, frames| {
                let costs = costs(last(frames), 0);
                costs.windows(2).filter(|two| two[1] > two[0]).count() > costs.len() / 4
                    && costs.iter().all(|&cost| cost > 1000)
            },
            |scene, frames| {
                let quenched = costs(last(frames), 0);
                for notch in (0..=40).rev() {
                    scene.take(Input::Slide(f64::from(notch) / 60.0));
                    (0..20).for_each(|_| scene.tick());
                }
                let end = scene.picture();
                *last(&quenched) < quenched[0] / 4
                    && last(&costs(&end, 0)) < last(&quenched)
                    && panel!(end, Curve).level.map(|(_, cost)| cost) == quenched.iter().copied().min()
                    && end.meaning.contains("below the line")
                    && frames.iter().all(|frame| !frame.meaning.contains("below the line"))
            },
            |_, frames| {
                let [climbing, annealing] = [0, 1].map(|line| costs(last(frames), line));
                climbing[15] < annealing[15] && last(&annealing) < last(&climbing)
            },
        ],
    );
}

fn clashing(picture: &Picture) -> &[Placement] {
    panel!(picture, Grid).clashing.placements()
}

#[test]
fn weights_that_learn() {
    check(
        "weights",
        &[
            |_, frames| clashing(&frames[0]).len() == 2 && panel!(frames[0], Neighbours)[0] > 0,
            |_, frames| {
                let weight = |frame: usize| &panel!(frames[frame], Grid).marks[0].label;
                weight(1) < weight(2)
                    && clashing(last(frames)) != clashing(&frames[0])
                    && !clashing(last(frames)).is_empty()
            },
            |_, frames| {
                !clashing(&frames[0]).is_empty() && cost(&panel!(last(frames), Grid).timetable) < 1000
            },
        ],
    );
}

#[test]
fn a_ring_scores_the_same_whatever_else_is_in_the_table() {
    let standings = |rings: &[&str]| {
        let mut challenge = Challenge::default();
        rings.iter().for_each(|ring| challenge.enter(ring).unwrap());
        while challenge.is_running() {
            challenge.tick();
        }
        Vec::from_iter(
            challenge.standings().into_iter().map(|standing| (standing.ring, standing.score.unwrap())),
        )
    };
    let both = standings(&["HC(T)", "hc(T+R)", "HC(T+R)"]);
    assert_eq!((both.len(), &both[..1]), (2, &standings(&["HC(T+R)"])[..]));
    for (ring, cause) in [("HC(", "mistake"), ("RandomKick(500)", "at most 10"), ("HC(T+L)", "no L")] {
        assert!(Challenge::default().enter(ring).unwrap_err().to_string().contains(cause));
    }
}
