//! Large instances. The allocator counts for the whole process, so this file has one test.

use kicktable_model::{
    Convention, Course, CourseId, Curriculum, Formulation, Outline, Problem, Room, Term, Week,
};
use kicktable_solver::{Budget, Job, Plan, Run};
use peak_alloc::PeakAlloc;

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

/// Classes of five courses, and a room for each class.
fn school(classes: usize) -> Term {
    let mut term = Term::new("", Week::numbered(5, 4), Convention::Competition);
    term.courses = vec![Course { min_days: 2, ..Course::default() }; 5 * classes];
    let room = |room: usize| Room { seats: 20, building: Some((room % 2).to_string()), ..Room::default() };
    term.rooms = (0..classes).map(room).collect();
    let class = |class| Curriculum {
        listing: (5 * class..5 * class + 5).map(CourseId::new).collect(),
        ..Curriculum::default()
    };
    term.curricula = (0..classes).map(class).collect();
    term.spell_out(&vec![Outline { lectures: 2, teacher: None, students: 20 }; 5 * classes]).unwrap();
    term
}

/// The peak of memory, under rules that count travel. The run must get near the optimum, which is 0.
fn solve(classes: usize) -> usize {
    let (rules, budget) = (Formulation::Ud5.weights(), Budget::Evaluations(1000 * classes as u64));
    let job = Job::new(Problem { weights: rules, ..Problem::new(school(classes)) }, Plan::Auto, budget, 1);
    let before = MEMORY.current_usage();
    MEMORY.reset_peak_usage();
    let run = Run::solve(&job, &|| 0.0).unwrap();
    let score = job.problem.totals(&run.best_timetable()).score;
    assert_eq!((score, score.violations), (run.best(), 0));
    assert!(score.cost < classes as i64, "{score:?}");
    MEMORY.peak_usage() - before
}

#[test]
fn ten_times_the_instance_takes_ten_times_the_memory_and_the_evaluations() {
    let [small, large] = [200, 2000].map(solve);
    assert!(large < 12 * small, "{small} and {large} bytes");
}
