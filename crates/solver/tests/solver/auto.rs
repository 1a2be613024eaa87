//! `auto` and repair.

use kicktable_examples::Example;
use kicktable_model::{
    Constraint, Convention, Course, CourseId, Curriculum, CurriculumId, Formulation, Lecture, LectureId,
    Outline, Placement, Problem, Room, RoomId, Slot, Term, Timetable, Week, Weight, Weights, limits,
};
use kicktable_search::methods::Annealing;
use kicktable_search::{Method, Mode};
use kicktable_solver::{Budget, Job, Plan, Run};

fn faculty() -> Term {
    Term::clone(&Example::Faculty.problem().term)
}

fn job(term: Term, weights: Weights, evaluations: u64) -> Job {
    Job::new(Problem { weights, ..Problem::new(term) }, Plan::Auto, Budget::Evaluations(evaluations), 3)
}

fn finish(job: &Job) -> Run {
    let run = Run::solve(job, &|| 0.0).unwrap();
    assert_eq!(job.problem.totals(&run.best_timetable()).score, run.best());
    run
}

fn weighing_all(weight: impl Fn(Constraint) -> u32) -> Weights {
    let mut rules = Weights::default();
    Constraint::ALL
        .into_iter()
        .for_each(|constraint| rules.set_weight(constraint, Weight::Soft(weight(constraint))));
    rules
}

/// Courses that all share one curriculum, with these numbers of lectures.
fn one_class(week: Week, rooms: usize, lectures: &[u32]) -> Term {
    let mut term = Term::new("", week, Convention::Competition);
    term.courses = vec![Course { min_days: 2, ..Course::default() }; lectures.len()];
    term.rooms = vec![Room { seats: 5, ..Room::default() }; rooms];
    term.curricula = vec![Curriculum { listing: term.course_ids().collect(), ..Curriculum::default() }];
    let outlines = lectures.iter().map(|&lectures| Outline { lectures, teacher: None, students: 9 });
    term.spell_out(&Vec::from_iter(outlines)).unwrap();
    term
}

#[test]
fn auto_is_feasible_under_any_rules_and_prints_as_what_it_runs() {
    let extremes =
        [weighing_all(|_| 0), weighing_all(|_| limits::WEIGHT), weighing_all(|c| c as u32 % 2 * 999 + 1)];
    for rules in Formulation::ALL.map(Formulation::weights).into_iter().chain(extremes) {
        let job = job(faculty(), rules, 200_000);
        let run = finish(&job);
        assert_eq!(run.best().violations, 0, "{rules:?}");
        let printed = finish(&Job { plan: run.strategy().to_string().parse().unwrap(), ..job });
        assert_eq!(printed.best(), run.best());
    }
}

#[test]
fn auto_beats_the_papers_runners_on_the_same_budget() {
    let job = job(faculty(), Weights::default(), 2_000_000);
    let auto = finish(&job).best();
    for rival in ["HC(T+R)", "TS(T+R) > BestKick(2)"] {
        assert!(auto < finish(&Job { plan: rival.parse().unwrap(), ..job.clone() }).best(), "{rival}");
    }
}

#[test]
fn auto_does_as_well_when_all_weights_are_scaled() {
    let scaled = weighing_all(|constraint| 100 * Weights::default().soft_weight(constraint) as u32);
    let [plain, scaled] = [Weights::default(), scaled].map(|rules| finish(&job(faculty(), rules, 1_000_000)));
    assert!(scaled.best().cost <= 130 * plain.best().cost, "{:?} and {:?}", plain.best(), scaled.best());
}

#[test]
fn a_weight_that_nothing_can_pay_changes_nothing() {
    let mut term = faculty();
    term.daily_load = None;
    term.rooms.iter_mut().for_each(|room| room.building = None);
    for course in &mut term.courses {
        (course.double_lectures, course.unsuitable_rooms) = Default::default();
    }
    let plain = finish(&job(term.clone(), Weights::default(), 100_000));
    use Constraint::{DoubleLectures, RoomSuitability, StudentLoad, TravelDistance};
    for constraint in [TravelDistance, StudentLoad, RoomSuitability, DoubleLectures] {
        let mut rules = Weights::default();
        rules.set_weight(constraint, Weight::Soft(100));
        let run = finish(&job(term.clone(), rules, 100_000));
        assert_eq!(run.strategy(), plain.strategy(), "{constraint:?}");
        assert_eq!(run.best_timetable(), plain.best_timetable(), "{constraint:?}");
    }
}

#[test]
fn a_repair_changes_two_rooms_rather_than_one_time() {
    // Only room 1 suits the first course now, and the second has it.
    let mut term = one_class(Week::numbered(1, 2), 2, &[1, 1]);
    term.lectures.iter_mut().for_each(|lecture| lecture.curricula.clear());
    term.courses[0].unsuitable_rooms.push(RoomId(0));
    let at = |lecture, room| {
        Placement::new(&term, LectureId(lecture), Slot { day: 0, period: 0 }, Some(RoomId(room)))
    };
    let mut rules = Weights::default();
    rules.set_weight(Constraint::RoomSuitability, Weight::Hard);
    let start = Some([at(0, 0), at(1, 1)].into_iter().collect());
    let run = finish(&Job { plan: Plan::Repair, start, ..job(term.clone(), rules, 400_000) });
    assert_eq!(run.best_timetable().placements(), [at(0, 1), at(1, 0)]);
}

#[test]
fn lectures_that_lose_their_room_keep_their_time_where_a_room_is_free() {
    let mut term = faculty();
    term.rooms.extend_from_within(..2);
    let before = finish(&job(term.clone(), Weights::default(), 300_000)).best_timetable();
    term.rooms.pop();
    let gone = RoomId::new(term.rooms.len());
    let start: Timetable =
        before.placements().iter().map(|&one| one.in_room(one.room().filter(|&room| room != gone))).collect();
    let (roomless, intact): (Vec<Placement>, _) =
        start.placements().iter().partition(|one| one.room().is_none());
    let is_full = |slot| intact.iter().filter(|one| one.start() == slot).count() == term.rooms.len();
    let crowded_out = roomless.iter().filter(|one| is_full(one.start())).count();
    assert!(crowded_out < roomless.len());

    let run = finish(&Job {
        plan: Plan::Repair,
        start: Some(start.clone()),
        ..job(term, Weights::default(), 1_500_000)
    });
    let moved = start.transfers_to(&run.best_timetable());
    let retimed = moved.iter().filter(|one| one.from.start() != one.to.start()).count();
    assert!(run.best().violations == 0 && moved.len() >= roomless.len());
    assert!((crowded_out..=2 * crowded_out).contains(&retimed), "{retimed} of {crowded_out}");
}

#[test]
fn auto_stops_at_the_lower_bound() {
    let run = finish(&job(one_class(Week::numbered(2, 3), 2, &[2, 2]), Weights::default(), 1_000_000));
    assert_eq!((run.best().cost, run.is_optimal()), (4 * 4, true));
    assert!(run.evaluations() < 1_000_000);
}

#[test]
fn auto_still_lowers_the_cost_of_an_infeasible_instance() {
    let feasible = finish(&job(faculty(), Weights::default(), 1_000_000)).best();
    let mut term = faculty();
    // Two more courses of one class, which have only the first period.
    let (closed, class) = (term.week.slots().skip(1).collect(), CurriculumId::new(term.curricula.len()));
    term.curricula.push(Curriculum::default());
    for course in vec![Course { closed, min_days: 2, ..Course::default() }; 2] {
        term.lectures.push(Lecture {
            curricula: vec![class],
            students: 9,
            ..Lecture::of(CourseId::new(term.courses.len()))
        });
        term.courses.push(course);
    }
    let best = finish(&job(term, Weights::default(), 2_000_000)).best();
    assert!(best.violations == 1 && best.cost < 2 * feasible.cost + 50, "{best:?} against {feasible:?}");
}

#[test]
fn degenerate_instances_end_with_the_least_violations() {
    let cases = [
        (one_class(Week::numbered(2, 2), 0, &[3]), 3),
        (one_class(Week::numbered(2, 2), 1, &[]), 0),
        (one_class(Week::numbered(1, 1), 1, &[1]), 0),
        (one_class(Week::numbered(3, 1), 1, &[5, 0]), 2),
        (one_class(Week::numbered(1, 1), 1, &[1, 1]), 2),
    ];
    let plans =
        ["auto", "HC(T*R)", "TS(T) > TS(R)", "HC(T+R) > BestKick(3)", "TS(T+R) > RandomKick(10)", "SA(M)"];
    for (term, violations) in cases {
        for plan in plans {
            let job = Job { plan: plan.parse().unwrap(), ..job(term.clone(), Weights::default(), 3000) };
            assert_eq!(finish(&job).best().violations, violations, "{plan}");
        }
    }
}

#[test]
fn going_on_from_a_timetable_never_loses_it() {
    let first = job(faculty(), Weights::default(), 500_000);
    let good = finish(&first);
    let again =
        finish(&Job { start: Some(good.best_timetable()), budget: Budget::Evaluations(5000), ..first });
    assert!(again.best() <= good.best());
    let first_temperature = |run: &Run| match &run.strategy().members[1].method {
        Method::Annealing(Annealing { temperatures, .. }) => temperatures[0],
        other => panic!("{other:?} does not cool"),
    };
    assert!(first_temperature(&again) < first_temperature(&good));
}

#[test]
fn a_repair_moves_little_and_nothing_that_is_pinned() {
    let solved = job(faculty(), Weights::default(), 300_000);
    let before = finish(&solved).best_timetable();
    let repair = Job {
        plan: Plan::Repair,
        start: Some(before.clone()),
        budget: Budget::Evaluations(1_500_000),
        ..solved
    };
    assert_eq!(finish(&repair).best_timetable(), before);

    for &closed in before.placements().iter().step_by(60) {
        let mut term = faculty();
        let course = term[closed.lecture].course;
        term.courses[course.index()].closed.insert(closed.start());
        let pins: Timetable = before
            .placements()
            .iter()
            .copied()
            .step_by(7)
            .filter(|one| term[one.lecture].course != course)
            .collect();
        let run =
            finish(&Job { problem: Problem { pins: pins.clone(), ..Problem::new(term) }, ..repair.clone() });
        let moved = before.transfers_to(&run.best_timetable());
        assert!(
            run.best().violations == 0 && (1..=5).contains(&moved.len()),
            "{:?}, {} moved",
            run.best(),
            moved.len()
        );
        assert!(moved.iter().all(|relocation| !pins.contains(relocation.from)));
    }
}

#[test]
fn a_follower_goes_on_from_its_leader_and_keeps_the_pins() {
    let plain = job(faculty(), Weights::default(), 100_000);
    let pins: Timetable = finish(&plain).best_timetable().placements().iter().copied().step_by(3).collect();
    let pinned = Job { problem: Problem { pins: pins.clone(), ..plain.problem.clone() }, ..plain };
    let lead = finish(&Job { budget: Budget::Evaluations(1_000_000), ..pinned.clone() });
    let mut follower = Run::new(&Job { seed: 4, has_team: true, ..pinned }, &|| 0.0).unwrap();
    while follower.can_work() {
        follower.work(&|| 0.0);
    }
    assert!(follower.evaluations() == 40_000 && follower.best() > lead.best());
    follower.leave_meeting(Some(&lead.best_timetable()));
    assert_eq!((follower.best(), follower.best_timetable()), (lead.best(), lead.best_timetable()));
    while follower.can_work() {
        follower.work(&|| 0.0);
    }
    assert_eq!(follower.evaluations(), 50_000);
    assert!(pins.placements().iter().all(|&pin| follower.best_timetable().contains(pin)));
}

#[test]
fn rooms_are_left_until_later_only_where_little_depends_on_them() {
    let mut roomy = faculty();
    roomy.rooms.extend_from_within(..2);
    let leaves_rooms = |term: &Term, formulation: Formulation| {
        job(term.clone(), formulation.weights(), 1)
            .strategy()
            .members
            .iter()
            .any(|member| member.modes.has(Mode::Defer))
    };
    assert!(leaves_rooms(&roomy, Formulation::Ud2) && !leaves_rooms(&roomy, Formulation::Ud5));
    for formulation in [Formulation::Ud2, Formulation::Patat02] {
        assert!(!leaves_rooms(&faculty(), formulation), "its rooms are too full");
    }
    let job = job(roomy, Weights::default(), 1_000_000);
    let run = finish(&job);
    assert_eq!(
        (
            run.best().violations,
            finish(&Job { plan: run.strategy().to_string().parse().unwrap(), ..job }).best()
        ),
        (0, run.best())
    );
}
