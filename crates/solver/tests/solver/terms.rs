//! Jobs on terms with rules of their own, and the competition's terms on both engines.

use kicktable_examples::Example;
use kicktable_model::rules::{DaysApart, Spread};
use kicktable_model::{
    Bounds, ClockTime, Constraint, Demand, Filter, Formulation, LectureId, Lectures, Period, Placement,
    Problem, RoomId, Rule, Slot, Strength, Term, Timetable, Weight, move_options,
};
use kicktable_solver::{Budget, Job, Plan, Run, Team, on_threads};

fn job(problem: Problem, strategy: &str, evaluations: u64) -> Job {
    Job::new(problem, strategy.parse().unwrap(), Budget::Evaluations(evaluations), 3)
}

fn finish(job: &Job) -> Run {
    Run::solve(job, &|| 0.0).unwrap()
}

#[test]
fn a_team_solves_the_department_keeps_its_pins_and_repeats_itself() {
    let plain = job(Example::Department.problem(), "auto", 30_000);
    let pins: Timetable = finish(&plain).best_timetable().placements().iter().copied().step_by(4).collect();
    let pinned = Job { problem: Problem { pins: pins.clone(), ..plain.problem.clone() }, seed: 4, ..plain };
    let [first, second] = [0, 1].map(|_| Team::solve(&pinned, 3, on_threads, &|| 0.0, &|_| true).unwrap());
    let best = first.winner().best_timetable();
    assert_eq!(
        (pinned.problem.totals(&best).score, first.winner().best().violations),
        (first.winner().best(), 0)
    );
    assert!(pins.placements().iter().all(|&pin| best.contains(pin)));
    assert_eq!(best, second.winner().best_timetable());
}

#[test]
fn a_repair_moves_few_lectures_and_none_of_a_sound_timetable() {
    let plain = job(Example::Department.problem(), "auto", 30_000);
    let before = finish(&plain).best_timetable();
    let repair = Job { plan: Plan::Repair, start: Some(before.clone()), ..plain };
    assert_eq!(finish(&repair).best_timetable(), before);
    for victim in before.placements().iter().step_by(9) {
        let mut term = Term::clone(&repair.problem.term);
        let curriculum = term[victim.lecture].curricula[0];
        term.curricula[curriculum.index()].closed = [victim.start()].into_iter().collect();
        let repair = Job { problem: Problem::new(term), ..repair.clone() };
        let run = finish(&repair);
        assert_eq!(
            (repair.problem.totals(&run.best_timetable()).score, run.best().violations),
            (run.best(), 0)
        );
        let moved = before.transfers_to(&run.best_timetable()).len();
        assert!((1..=4).contains(&moved), "{moved} moved for {victim:?}");
    }
}

#[test]
fn both_engines_give_a_feasible_timetable_the_scorers_costs() {
    for formulation in Formulation::ALL {
        let problem = Problem { weights: formulation.weights(), ..Example::Faculty.problem() };
        let job = job(problem, "SA(C+E, temp=0.25, until=feasible); restarts=off", 100_000);
        let tuned = finish(&job);
        let score = job.problem.totals(&tuned.best_timetable()).score;
        let general = Run::general(&Job { start: Some(tuned.best_timetable()), ..job }, &|| 0.0).unwrap();
        assert!(score.violations == 0 && score.cost > 0);
        assert_eq!([tuned.best(), general.best()], [score; 2], "{formulation:?}");
    }
}

#[test]
fn the_general_engine_keeps_apart_the_lectures_of_a_course_without_people() {
    let mut problem = Example::Small.problem();
    problem.term_mut().lectures.iter_mut().for_each(|one| (one.teachers, one.curricula) = Default::default());
    problem.weights = problem.weights.hard_only();
    for seed in 0..10 {
        let run = finish(&Job { seed, ..job(problem.clone(), "SA(M+L, until=feasible)", 5000) });
        assert_eq!(problem.totals(&run.best_timetable()).score.violations, 0);
    }
}

#[test]
fn two_pins_of_a_course_at_one_time_are_kept_and_counted() {
    let mut problem = Example::Small.problem();
    let pin = |number| {
        Placement::new(&problem.term, LectureId(number), Slot { day: 0, period: 0 }, Some(RoomId(number)))
    };
    problem.pins = [pin(0), pin(1)].into_iter().collect();
    let run = finish(&job(problem.clone(), "auto", 5000));
    assert!(
        run.best().violations > 0
            && [0, 1].into_iter().all(|number| run.best_timetable().contains(pin(number)))
    );
}

#[test]
fn a_benchmark_term_learns_weights_in_the_other_state() {
    let learning = job(Example::Small.problem(), "SA(K+M+S+L, temp=2..0.2, hard=10)", 20_000);
    let run = finish(&learning);
    assert_eq!(
        (learning.problem.totals(&run.best_timetable()).score, run.best().violations),
        (run.best(), 0)
    );
}

#[test]
fn auto_and_repair_seat_everyone_where_that_is_a_must() {
    let mut term = Term::clone(&Example::Faculty.problem().term);
    let mut problem = Problem::new(term.clone());
    problem.weights.set_weight(Constraint::RoomCapacity, Weight::Soft(0));
    let careless = finish(&job(problem.clone(), "auto", 100_000)).best_timetable();
    // A third of the rooms would hold any class, so that seats can be found for all.
    let most = term.lectures.iter().map(|lecture| lecture.students).max().unwrap();
    term.rooms.iter_mut().step_by(3).for_each(|room| room.seats = most);
    problem.term = term.into();
    problem.weights.set_weight(Constraint::RoomCapacity, Weight::Hard);
    assert!(problem.totals(&careless).score.violations > 0);

    let fresh = job(problem.clone(), "auto", 300_000);
    for job in [Job { plan: Plan::Repair, start: Some(careless), ..fresh.clone() }, fresh] {
        let run = finish(&job);
        assert_eq!((problem.totals(&run.best_timetable()).score, run.best().violations), (run.best(), 0));
    }
}

#[test]
fn a_heavy_wish_does_not_leave_the_light_ones_to_chance() {
    let with = |demand: Demand| {
        let mut term = Term::clone(&Example::Department.problem().term);
        term.rules.push(Rule { demand, strength: Strength::Wish(1000) });
        job(Problem::new(term), "auto", 100_000)
    };
    let plain = job(Example::Department.problem(), "auto", 100_000);
    let always_met = with(Spread { lectures: Lectures::Matching(Filter::default()), least: 1 }.into());
    assert_eq!(always_met.strategy(), plain.strategy());

    let lectures = Lectures::Listed(vec![LectureId(0), LectureId(1)]);
    let best = finish(&with(DaysApart { lectures, bounds: Bounds::at_least(1) }.into())).best();
    // At the heavy wish's temperatures it is about 80.
    assert!(best.violations == 0 && best.cost < 25, "{best:?}");
}

#[test]
fn an_instance_whose_periods_overlap_is_scored_solved_and_moved_by_the_clock() {
    let mut term = Term::clone(&Example::Small.problem().term);
    term.week.periods.push(Period::default());
    let blind = finish(&job(Problem::new(term.clone()), "auto", 50_000)).best_timetable();
    // The first two periods overlap, and a long gap follows them.
    let hours = [8, 9].into_iter().chain(13..).zip([11, 11].into_iter().chain(14..));
    for (period, (start, end)) in term.week.periods.iter_mut().zip(hours) {
        *period = Period {
            start: Some(ClockTime(60 * start)),
            end: Some(ClockTime(60 * end)),
            ..Period::default()
        };
    }
    let problem = Problem::new(term);
    assert!(problem.breaches(&blind, 1)[0].sentence.contains("which overlap"));

    let run = finish(&job(problem.clone(), "auto", 50_000));
    let best = run.best_timetable();
    assert_eq!((problem.totals(&best).score, run.best().violations), (run.best(), 0));
    for option in best.placements().iter().flat_map(|&placement| move_options(&problem, &best, placement)) {
        assert_eq!(
            option.delta.violations > 0,
            problem.totals(&best.after(&option.transfers)).score.violations > 0
        );
    }
}

#[test]
fn the_search_keeps_options_clear_of_their_year() {
    let mut term = Term::clone(&Example::Department.problem().term);
    term.rules.retain(|rule| !matches!(rule.demand, Demand::AtOnce(_)));
    let options = term.curricula.iter().position(|one| one.is_elective).unwrap();
    let year = term.curricula.iter().position(|one| one.name == "Year 3").unwrap();
    let parts = [year, options].map(kicktable_model::CurriculumId::new).into();
    term.curricula.push(kicktable_model::Curriculum {
        name: "Finalists".into(),
        parts,
        ..Default::default()
    });
    let problem = Problem::new(term);
    let best = finish(&job(problem.clone(), "auto", 30_000)).best_timetable();
    assert_eq!(problem.totals(&best).score.violations, 0);
}
