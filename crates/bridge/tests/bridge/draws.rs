//! The paper's way of drawing a move, on both search states.

use kicktable_examples::Example;
use kicktable_search::{Detail, Watch};
use kicktable_solver::{Budget, Job, Run};

fn runs(notation: &str, evaluations: u64) -> [Run; 3] {
    let job = |problem| Job::new(problem, notation.parse().unwrap(), Budget::Evaluations(evaluations), 3);
    let (small, real) = (job(Example::Small.problem()), job(Example::Department.problem()));
    [Run::new(&small, &|| 0.0), Run::general(&small, &|| 0.0), Run::general(&real, &|| 0.0)]
        .map(Result::unwrap)
}

#[test]
fn the_union_tries_as_many_time_moves_as_room_moves() {
    for mut run in runs("HC(T+R)", 6000) {
        let mut tried = [0; 2];
        while !run.is_finished() {
            let first = run.advance(u64::MAX, Watch::Everything, &|| 0.0).unwrap().chain[0].change[0];
            tried[usize::from(first.from.start() == first.to.start())] += 1;
        }
        assert!((2880..3120).contains(&tried[0]), "{tried:?}");
    }
}

#[test]
fn a_draw_that_finds_no_move_is_not_idle() {
    let [mut run, ..] = runs("HC(T+N, idle=50); restarts=off", 1 << 30);
    let mut since_gain = 0;
    while !run.is_finished() {
        if let Some(decision) = run.advance(u64::MAX, Watch::Everything, &|| 0.0) {
            since_gain = if decision.delta < 0 { 0 } else { since_gain + 1 };
            assert_eq!(decision.detail, Detail::HillClimbing { idle: since_gain });
        }
    }
    assert_eq!(since_gain, 50);
}

#[test]
fn a_climber_without_any_move_ends_its_turn() {
    for mut run in runs("HC(N, idle=500); restarts=off", 100_000) {
        while !run.is_finished() {
            run.advance(u64::MAX, Watch::Nothing, &|| 0.0);
        }
        assert_eq!(run.evaluations(), 500);
    }
}
