//! Large instances. The allocator counts for the whole process, so this file has one test.

use kicktable_model::{Brief, Course, CourseId, Curriculum, Formulation, Instance, Room, Week};
use kicktable_solver::{Budget, Job, Plan, Run};
use peak_alloc::PeakAlloc;

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

/// Classes of five courses, and a room for each class.
fn school(classes: usize) -> Instance {
    let mut instance = Instance::new("", Week::numbered(5, 4));
    let course = Course { lectures: 2, min_days: 2, students: 20, ..Course::default() };
    instance.courses = vec![course; 5 * classes];
    instance.rooms = (0..classes)
        .map(|room| Room { seats: 20, building: (room % 2).to_string(), ..Room::default() })
        .collect();
    let class = |class| Curriculum {
        name: String::new(),
        courses: (5 * class..5 * class + 5).map(CourseId::new).collect(),
    };
    instance.curricula = (0..classes).map(class).collect();
    instance
}

/// The peak of memory, under rules that count travel. The run must get near the optimum, which is 0.
fn solve(classes: usize) -> usize {
    let (rules, budget) = (Formulation::Ud5.rules(), Budget::Evaluations(1000 * classes as u64));
    let job = Job::new(Brief { weights: rules, ..Brief::new(school(classes)) }, Plan::Auto, budget, 1);
    let before = MEMORY.current_usage();
    MEMORY.reset_peak_usage();
    let run = Run::solve(&job, &|| 0.0).unwrap();
    let score = job.brief.totals(&run.best_schedule()).score;
    assert_eq!((score, score.violations), (run.best(), 0));
    assert!(score.cost < classes as i64, "{score:?}");
    MEMORY.peak_usage() - before
}

#[test]
fn ten_times_the_instance_takes_ten_times_the_memory_and_the_evaluations() {
    let [small, large] = [200, 2000].map(solve);
    assert!(large < 12 * small, "{small} and {large} bytes");
}
