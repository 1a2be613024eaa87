//! `auto` and repair.

use kicktable_examples::Example;
use kicktable_model::{
    Brief, Constraint, Course, CourseId, Curriculum, Earlier, Formulation, Instance, Lecture, Room, RoomId,
    Rules, Schedule, Slot, Timetable, Week, Weight, heeding, limits,
};
use kicktable_search::methods::Annealing;
use kicktable_search::{Method, Mode};
use kicktable_solver::{Budget, Job, Plan, Run};

fn job(instance: Instance, weights: Rules, evaluations: u64) -> Job {
    Job::new(Brief { weights, ..Brief::new(instance) }, Plan::Auto, Budget::Evaluations(evaluations), 3)
}

fn finish(job: &Job) -> Run {
    let run = Run::solve(job, &|| 0.0).unwrap();
    assert_eq!(job.brief.totals(&run.best_schedule()).score, run.best());
    run
}

fn weighing_all(weight: impl Fn(Constraint) -> u32) -> Rules {
    let mut rules = Rules::default();
    Constraint::SOFT
        .into_iter()
        .for_each(|constraint| rules.set_weight(constraint, Weight::Soft(weight(constraint))));
    rules
}

/// Courses that all share one curriculum, with these numbers of lectures.
fn one_class(week: Week, rooms: usize, lectures: &[u32]) -> Instance {
    Instance {
        name: String::new(),
        week,
        courses: lectures
            .iter()
            .map(|&lectures| Course { lectures, min_days: 2, students: 9, ..Course::default() })
            .collect(),
        teachers: Vec::new(),
        rooms: vec![Room { seats: 5, ..Room::default() }; rooms],
        curricula: vec![Curriculum {
            name: String::new(),
            courses: (0..lectures.len()).map(CourseId::new).collect(),
        }],
        daily_load: None,
        not_applied: Vec::new(),
        is_benchmark: false,
    }
}

#[test]
fn auto_is_feasible_under_any_rules_and_prints_as_what_it_runs() {
    let extremes =
        [weighing_all(|_| 0), weighing_all(|_| limits::WEIGHT), weighing_all(|c| c as u32 % 2 * 999 + 1)];
    for rules in Formulation::ALL.map(Formulation::rules).into_iter().chain(extremes) {
        let job = job(Example::Faculty.instance(), rules, 200_000);
        let run = finish(&job);
        assert_eq!(run.best().violations, 0, "{rules:?}");
        let printed = finish(&Job { plan: run.strategy().to_string().parse().unwrap(), ..job });
        assert_eq!(printed.best(), run.best());
    }
}

#[test]
fn auto_beats_the_papers_runners_on_the_same_budget() {
    let job = job(Example::Faculty.instance(), Rules::default(), 2_000_000);
    let auto = finish(&job).best();
    for rival in ["HC(T+R)", "TS(T+R) > BestKick(2)"] {
        assert!(auto < finish(&Job { plan: rival.parse().unwrap(), ..job.clone() }).best(), "{rival}");
    }
}

#[test]
fn auto_does_as_well_when_all_weights_are_scaled() {
    let scaled = weighing_all(|constraint| 100 * Rules::default().soft_weight(constraint) as u32);
    let [plain, scaled] =
        [Rules::default(), scaled].map(|rules| finish(&job(Example::Faculty.instance(), rules, 1_000_000)));
    assert!(scaled.best().cost <= 130 * plain.best().cost, "{:?} and {:?}", plain.best(), scaled.best());
}

#[test]
fn a_weight_that_nothing_can_pay_changes_nothing() {
    let mut instance = Example::Faculty.instance();
    instance.daily_load = None;
    instance.rooms.iter_mut().for_each(|room| room.building.clear());
    for course in &mut instance.courses {
        (course.double_lectures, course.unsuitable_rooms) = Default::default();
    }
    let plain = finish(&job(instance.clone(), Rules::default(), 100_000));
    use Constraint::{DoubleLectures, RoomSuitability, StudentLoad, TravelDistance};
    for constraint in [TravelDistance, StudentLoad, RoomSuitability, DoubleLectures] {
        let mut rules = Rules::default();
        rules.set_weight(constraint, Weight::Soft(100));
        let run = finish(&job(instance.clone(), rules, 100_000));
        assert_eq!(run.strategy(), plain.strategy(), "{constraint:?}");
        assert_eq!(run.best_schedule(), plain.best_schedule(), "{constraint:?}");
    }
}

#[test]
fn a_repair_changes_two_rooms_rather_than_one_time() {
    // Only room 1 suits the first course now, and the second has it.
    let mut instance = one_class(Week::numbered(1, 2), 2, &[1, 1]);
    instance.curricula.clear();
    instance.courses[0].unsuitable_rooms.insert(RoomId(0));
    let at = |course, room| Lecture {
        course: CourseId(course),
        slot: Slot { day: 0, period: 0 },
        room: RoomId(room),
    };
    let rules = heeding(Rules::default(), &instance, None);
    let start = Some([at(0, 0), at(1, 1)].into_iter().map(Into::into).collect());
    let run = finish(&Job { plan: Plan::Repair, start, ..job(instance, rules, 400_000) });
    assert_eq!(run.best_schedule().as_timetable().lectures(), [at(0, 1), at(1, 0)]);
}

#[test]
fn lectures_that_lose_their_room_keep_their_time_where_a_room_is_free() {
    let mut instance = Example::Faculty.instance();
    instance.rooms.extend_from_within(..2);
    let before = finish(&job(instance.clone(), Rules::default(), 300_000)).best_schedule().as_timetable();
    instance.rooms.pop();
    let gone = RoomId::new(instance.rooms.len());
    let (roomless, intact): (Vec<Lecture>, _) = before.lectures().iter().partition(|one| one.room == gone);
    let is_full = |slot| intact.iter().filter(|one| one.slot == slot).count() == instance.rooms.len();
    let crowded_out = roomless.iter().filter(|one| is_full(one.slot)).count();
    assert!(crowded_out < roomless.len());
    let roomless: Vec<_> = roomless.iter().map(|one| (one.course, one.slot)).collect();
    let earlier = Earlier { intact: intact.into(), roomless, timeless: Vec::new() };
    let start = Some((&earlier.rehoused(&instance, &Timetable::default())).into());
    let run =
        finish(&Job { plan: Plan::Repair, start, ..job(instance.clone(), Rules::default(), 1_500_000) });
    let disturbance = earlier.disturbance(&instance, &run.best_schedule().as_timetable());
    assert_eq!(run.best().violations, 0);
    assert!(disturbance.moved >= earlier.roomless.len(), "{disturbance:?}");
    assert!((crowded_out..=2 * crowded_out).contains(&disturbance.retimed), "{disturbance:?}, {crowded_out}");
}

#[test]
fn auto_stops_at_the_lower_bound() {
    let run = finish(&job(one_class(Week::numbered(2, 3), 2, &[2, 2]), Rules::default(), 1_000_000));
    assert_eq!((run.best().cost, run.is_optimal()), (4 * 4, true));
    assert!(run.evaluations() < 1_000_000);
}

#[test]
fn auto_still_lowers_the_cost_of_an_infeasible_instance() {
    let feasible = finish(&job(Example::Faculty.instance(), Rules::default(), 1_000_000)).best();
    let mut instance = Example::Faculty.instance();
    let extra = one_class(instance.week.clone(), 0, &[1, 1]);
    let first = instance.courses.len();
    let unavailable = instance.week.slots().skip(1).collect();
    instance.courses.extend(vec![Course { unavailable, ..extra.courses[0].clone() }; 2]);
    instance.curricula.push(Curriculum {
        name: String::new(),
        courses: vec![CourseId::new(first), CourseId::new(first + 1)],
    });
    let best = finish(&job(instance, Rules::default(), 2_000_000)).best();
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
    for (instance, violations) in cases {
        for plan in plans {
            let job = Job { plan: plan.parse().unwrap(), ..job(instance.clone(), Rules::default(), 3000) };
            assert_eq!(finish(&job).best().violations, violations, "{plan}");
        }
    }
}

#[test]
fn going_on_from_a_timetable_never_loses_it() {
    let first = job(Example::Faculty.instance(), Rules::default(), 500_000);
    let good = finish(&first);
    let again =
        finish(&Job { start: Some(good.best_schedule()), budget: Budget::Evaluations(5000), ..first });
    assert!(again.best() <= good.best());
    let first_temperature = |run: &Run| match &run.strategy().members[1].method {
        Method::Annealing(Annealing { temperatures, .. }) => temperatures[0],
        other => panic!("{other:?} does not cool"),
    };
    assert!(first_temperature(&again) < first_temperature(&good));
}

#[test]
fn a_repair_moves_little_and_nothing_that_is_pinned() {
    let solved = job(Example::Faculty.instance(), Rules::default(), 300_000);
    let before = finish(&solved).best_schedule();
    let repair = Job {
        plan: Plan::Repair,
        start: Some(before.clone()),
        budget: Budget::Evaluations(1_500_000),
        ..solved
    };
    assert_eq!(finish(&repair).best_schedule(), before);

    for &closed in before.bookings().iter().step_by(60) {
        let mut instance = Example::Faculty.instance();
        instance.courses[closed.lecture.index()].unavailable.insert(closed.start);
        let pins: Schedule =
            before.bookings().iter().copied().step_by(7).filter(|l| l.lecture != closed.lecture).collect();
        let run =
            finish(&Job { brief: Brief { pins: pins.clone(), ..Brief::new(instance) }, ..repair.clone() });
        let moved = before.transfers_to(&run.best_schedule());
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
    let plain = job(Example::Faculty.instance(), Rules::default(), 100_000);
    let pins: Schedule = finish(&plain).best_schedule().bookings().iter().copied().step_by(3).collect();
    let pinned = Job { brief: Brief { pins: pins.clone(), ..plain.brief.clone() }, ..plain };
    let lead = finish(&Job { budget: Budget::Evaluations(1_000_000), ..pinned.clone() });
    let mut follower = Run::new(&Job { seed: 4, has_team: true, ..pinned }, &|| 0.0).unwrap();
    while follower.can_work() {
        follower.work(&|| 0.0);
    }
    assert!(follower.evaluations() == 40_000 && follower.best() > lead.best());
    follower.leave_meeting(Some(&lead.best_schedule()));
    assert_eq!((follower.best(), follower.best_schedule()), (lead.best(), lead.best_schedule()));
    while follower.can_work() {
        follower.work(&|| 0.0);
    }
    assert_eq!(follower.evaluations(), 50_000);
    assert!(pins.bookings().iter().all(|&pin| follower.best_schedule().contains(pin)));
}

#[test]
fn rooms_are_left_until_later_only_where_little_depends_on_them() {
    let mut roomy = Example::Faculty.instance();
    roomy.rooms.extend_from_within(..2);
    let leaves_rooms = |instance: &Instance, formulation: Formulation| {
        job(instance.clone(), formulation.rules(), 1)
            .strategy()
            .members
            .iter()
            .any(|member| member.modes.has(Mode::Defer))
    };
    assert!(leaves_rooms(&roomy, Formulation::Ud2) && !leaves_rooms(&roomy, Formulation::Ud5));
    for formulation in [Formulation::Ud2, Formulation::Patat02] {
        assert!(!leaves_rooms(&Example::Faculty.instance(), formulation), "its rooms are too full");
    }
    let job = job(roomy, Rules::default(), 1_000_000);
    let run = finish(&job);
    assert_eq!(
        (
            run.best().violations,
            finish(&Job { plan: run.strategy().to_string().parse().unwrap(), ..job }).best()
        ),
        (0, run.best())
    );
}
