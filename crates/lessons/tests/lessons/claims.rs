//! Each step shows what its text claims, from any seed. Prices are checked by the plain scorer.

use std::collections::BTreeSet;

use kicktable_examples::Example;
use kicktable_lessons::*;
use kicktable_model::{Placement, RoomId, Timetable, Transfer};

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
    let mut untrue = Vec::new();
    for (step, claim) in lesson.steps.iter().zip(claims) {
        for seed in SEEDS {
            let mut scene = (step.scene)(seed);
            let frames = play(&mut *scene);
            assert!(
                frames.iter().all(|frame| frame.line < lesson.algorithm.len() && !frame.meaning.is_empty())
            );
            if !claim(&mut *scene, &frames) {
                untrue.push(format!("{}, seed {seed}: {}", step.title, last(&frames).meaning));
            }
        }
    }
    assert!(untrue.is_empty(), "{untrue:#?}");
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

fn draws(picture: &Picture) -> &[Draw] {
    &panel!(picture, Draws)[0].draws
}

/// Each goes on from where the one before left the search.
fn is_one_walk(draws: &[Draw]) -> bool {
    draws.windows(2).all(|two| two[1].from == two[0].cost_after())
}

fn uphill(draws: &[Draw]) -> usize {
    draws.iter().filter(|draw| draw.is_made_uphill()).count()
}

fn count(draws: &[Draw], holds: fn(&Draw) -> bool) -> usize {
    draws.iter().filter(|draw| holds(draw)).count()
}

fn arrows(picture: &Picture) -> Vec<Transfer> {
    panel!(picture, Grid).arrows.iter().map(|arrow| arrow.transfer).collect()
}

fn timetable(picture: &Picture) -> &Timetable {
    &panel!(picture, Grid).timetable
}

/// Every Time and Room move, by the plain definition.
fn single_moves(timetable: &Timetable) -> Vec<Transfer> {
    let term = Example::Small.problem().term;
    let (outlines, mut found) = (term.outlines(), Vec::new());
    for &from in timetable.placements() {
        let course = term[from.lecture].course;
        let closed = term.closed_to_course(course, outlines[course.index()]);
        let meets_at = |slot| {
            timetable.placements().iter().any(|one| term[one.lecture].course == course && one.start() == slot)
        };
        let times = term.week.slots().filter(|&slot| !closed.contains(slot) && !meets_at(slot));
        let rooms = term.room_ids().map(Some).filter(|&room| room != from.room());
        let places = times.map(|slot| from.at(slot)).chain(rooms.map(|room| from.in_room(room)));
        found.extend(places.map(|to| Transfer { from, to }));
    }
    found
}

fn cheapest_move(timetable: &Timetable) -> i64 {
    let costs = single_moves(timetable).into_iter().map(|one| cost(&timetable.after(&[one])));
    costs.min().unwrap() - cost(timetable)
}

#[test]
fn iterated_search() {
    check(
        "iterated",
        &[
            |_, frames| {
                let [start, kicked, end] = [0, 1, 2].map(|frame| timetable(&frames[frame]));
                let prices = [cost(kicked) - cost(start), cost(end) - cost(kicked), cost(end) - cost(start)];
                cheapest_move(start) > 0
                    && start.after(&arrows(&frames[1])) == *kicked
                    && start.transfers_to(end).len() < start.placements().len() / 4
                    && amounts(&frames[2]) == prices
                    && matches!(prices, [1..9000, _, -1000..0])
            },
            |_, frames| {
                let rounds = draws(last(frames));
                is_one_walk(rounds) && rounds.iter().all(|round| round.is_made) && uphill(rounds) >= 10
            },
            |_, frames| {
                let rounds = draws(last(frames));
                is_one_walk(rounds)
                    && uphill(rounds) == 0
                    && count(rounds, |round| !round.is_made) >= 10
                    && 2 * last(rounds).cost_after() < rounds[0].from
            },
            |scene, frames| {
                scene.take(Input::Slide(1.0));
                let (short, long) = (last(frames), play(scene).pop().unwrap());
                let same = |picture| count(draws(picture), |round| round.to == round.from);
                let worse = count(draws(&long), |round| round.to > round.from);
                same(short) >= 10
                    && same(&long) <= 2
                    && worse > 30
                    && panel!(long, Bars).bars[2].share == worse as f64 / 40.0
            },
            |_, frames| {
                let (rounds, lengths) = (draws(last(frames)), costs(last(frames), 0));
                let next = |(round, length): (&Draw, i64)| {
                    if round.to < round.from { 1 } else { 20.min(length + 1) }
                };
                let lengths = Vec::from_iter(lengths.into_iter().step_by(2));
                let expected = rounds.iter().zip(lengths.iter().copied()).map(next);
                is_one_walk(rounds)
                    && [1].into_iter().chain(expected).take(rounds.len()).eq(lengths.iter().copied())
                    && lengths.windows(2).any(|two| two[0] > 2 && two[1] == 1)
            },
        ],
    );
}

/// Whether the lecture that has just gone back would cost no less at any other time.
fn is_at_its_cheapest(grid: &Grid) -> bool {
    let own = single_moves(&grid.timetable).into_iter().filter(|one| Some(one.from) == grid.singled_out);
    own.flat_map(|one| [0, 1].map(|room| Transfer { to: one.to.in_room(Some(RoomId(room))), ..one }))
        .all(|one| price_of(grid, &[one]) >= 0)
}

#[test]
fn destroy_and_repair() {
    check(
        "rebuild",
        &[
            |_, frames| {
                let (start, lifted) = (timetable(&frames[0]), &panel!(frames[1], Grid).lifted);
                let rest = timetable(&frames[1]).placements().iter().chain(lifted);
                cheapest_move(start) > 0
                    && (3..=5).contains(&lifted.len())
                    && Timetable::from_iter(rest.copied()) == *start
            },
            |_, frames| {
                let lifted = frames.iter().map(|frame| panel!(frame, Grid).lifted.len());
                let first = arrows(&frames[0])[0];
                lifted.eq((0..frames.len()).rev())
                    && first.from.start() != first.to.start()
                    && frames[1..].iter().all(|frame| is_at_its_cheapest(panel!(frame, Grid)))
            },
            |_, frames| {
                let back = |&Transfer { from, to }: &Transfer| Transfer { from: to, to: from };
                let (end, moves) = (timetable(&frames[0]), arrows(&frames[0]));
                let start = end.after(&Vec::from_iter(moves.iter().map(back)));
                moves.len() >= 3
                    && matches!(amounts(&frames[0])[..], [single, 0..9000, price @ -1000..0]
                        if single == cheapest_move(&start) && price == cost(end) - cost(&start))
            },
            |_, frames| {
                let [small, large] = [0, 1].map(|line| costs(last(frames), line));
                small[0] == large[0] && 10 * last(&small) > 9 * small[0] && 2 * last(&large) < large[0]
            },
        ],
    );
}

/// Whether each draw had the limit that `rule` gives for its place, and was made just if it was within it.
fn obeys(draws: &[Draw], rule: impl Fn(usize, f64) -> bool) -> bool {
    let is_right = |(place, draw): (usize, &Draw)| {
        let limit = draw.limit.unwrap();
        rule(place, limit) && draw.is_made == ((draw.to - draw.from) as f64 <= limit)
    };
    is_one_walk(draws) && draws.iter().enumerate().all(is_right)
}

fn ends(picture: &Picture) -> Vec<i64> {
    panel!(picture, Curve).lines.iter().map(|line| last(&line.points).1).collect()
}

#[test]
fn acceptance_rules() {
    check(
        "acceptance",
        &[
            |_, frames| obeys(draws(last(frames)), |_, limit| limit == 0.0),
            |_, frames| {
                let draws = draws(last(frames));
                let mut limits = Vec::from_iter(draws.iter().filter_map(|draw| draw.limit));
                limits.sort_by(f64::total_cmp);
                obeys(draws, |_, limit| limit >= 0.0)
                    && uphill(draws) > 0
                    && limits[limits.len() / 2] < last(&limits) / 3.0
            },
            |scene, frames| {
                let late = draws(last(frames));
                let earlier =
                    |place: usize| place.checked_sub(12).map_or(late[0].from, |then| late[then].cost_after());
                scene.take(Input::Slide(0.0));
                obeys(late, |place, limit| limit == 0.max(earlier(place) - late[place].from) as f64)
                    && uphill(late) > 0
                    && obeys(draws(last(&play(scene))), |_, limit| limit == 0.0)
            },
            |_, frames| {
                let draws = draws(last(frames));
                let level = |draw: &Draw| {
                    draw.limit.filter(|&limit| limit > 0.0).map(|limit| draw.from as f64 + limit)
                };
                let levels = Vec::from_iter(draws.iter().filter_map(level));
                obeys(draws, |_, limit| limit >= 0.0)
                    && levels.len() > draws.len() / 2
                    && levels.is_sorted_by(|a, b| a > b)
                    && panel!(last(frames), Draws)[0].level.is_some_and(|(first, end)| {
                        obeys(draws, |place, limit| {
                            let level = first + (end - first) * place as f64 / draws.len() as f64;
                            (limit - (level - draws[place].from as f64).max(0.0)).abs() < 1e-6
                        })
                    })
                    && last(draws).cost_after() < draws[0].from
            },
            |_, frames| {
                let all = panel!(frames[0], Draws);
                let end = |one: &Draws| last(&one.draws).cost_after();
                all[1..].iter().all(|one| end(&all[0]) < end(one))
                    && all
                        .iter()
                        .all(|one| (one.draws[0].from, one.range) == (all[0].draws[0].from, all[0].range))
                    && matches!(
                        Vec::from_iter(all.iter().map(|one| uphill(&one.draws)))[..],
                        [0, 1..50, 1..50, 1..50]
                    )
            },
            |_, frames| {
                let (early, ends) = (ends(&frames[20]), ends(last(frames)));
                early.iter().max() == Some(&early[2])
                    && ends.iter().filter(|&&end| end < ends[0]).count() >= 2
            },
            |scene, frames| {
                let is_own = costs(last(frames), 4) != costs(last(frames), 0);
                scene.take(Input::Rule("0 * cost".parse().unwrap()));
                (0..20).for_each(|_| scene.tick());
                is_own && costs(&scene.picture(), 4) == costs(&frames[20], 0)
            },
        ],
    );
}

#[test]
fn any_formula_that_reads_can_race() {
    let step = last(LESSONS.iter().find(|lesson| lesson.key == FORMULA_LESSON).unwrap().steps);
    let longest = ["1e-300"; 50].join("+");
    for formula in ["1 / idle", "idle / idle", "-1e300", "ln(-cost)", "past(1000000)", &longest] {
        let mut scene = (step.scene)(1);
        scene.take(Input::Rule(formula.parse().unwrap()));
        (0..10).for_each(|_| scene.tick());
        assert_eq!(costs(&scene.picture(), 4).len(), 11, "{formula}");
    }
}

const TIME: usize = 0;
const ROOM: usize = 1;
const SWAP: usize = 2;
const KEMPE: usize = 3;

fn stages(picture: &Picture, panel: usize) -> Vec<Vec<f64>> {
    let Panel::Shares(shares) = &picture.panels[panel] else { panic!("it is of shares") };
    shares.stages.iter().map(|(_, shares)| shares.clone()).collect()
}

#[test]
fn which_move_pays() {
    check(
        "adaptive",
        &[
            |_, frames| {
                let [Panel::Bars(drawn), Panel::Bars(gained)] = &last(frames).panels[..] else {
                    return false;
                };
                drawn.bars.iter().all(|bar| (0.24..0.26).contains(&bar.share))
                    && gained.bars[KEMPE].share > 2.0 * gained.bars[ROOM].share
            },
            |_, frames| {
                let gains = stages(last(frames), 0);
                gains[0].iter().all(|&share| share > 0.0)
                    && gains[2..5].iter().all(|stage| stage[KEMPE] > 0.5 && stage[SWAP] < last(&gains)[SWAP])
                    && last(&gains)[SWAP] > 0.2
                    && gains[6..].iter().all(|stage| stage[TIME] + stage[ROOM] < 0.2)
            },
            |_, frames| {
                let drawn = stages(last(frames), 1);
                drawn[3][KEMPE] > 0.5
                    && last(&drawn)[SWAP] > 2.0 * drawn[3][SWAP]
                    && [TIME, ROOM].iter().all(|&kind| (0.03..0.15).contains(&last(&drawn)[kind]))
            },
            |_, frames| {
                let [even, adapting] = [0, 1].map(|line| costs(last(frames), line));
                let is_high = |&cost: &i64| cost >= 1000;
                adapting.partition_point(is_high) < even.partition_point(is_high)
            },
        ],
    );
}
