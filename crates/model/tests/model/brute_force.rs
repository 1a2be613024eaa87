//! On instances small enough to enumerate, no proof is false and no bound is too high.

use kicktable_model::{
    Breakdown, Constraint, CourseId, DailyLoad, Formulation, Instance, Lecture, RoomId, Rules, Teacher,
    TeacherId, Timetable, Week, Weight, diagnose, lower_bound,
};
use kicktable_search::Random;

use crate::{curriculum, instance};

fn random_case(random: &mut Random) -> (Instance, Timetable) {
    let lectures: Vec<u32> = (0..2 + random.below(2)).map(|_| random.below(3) as u32).collect();
    let mut data = instance(&lectures, 1 + random.below(2));
    let (days, periods) = random.pick(&[(1, 3), (2, 2), (3, 1), (2, 3), (3, 2)]).unwrap();
    data.week = Week::numbered(days, periods);
    let (slots, rooms): (Vec<_>, Vec<_>) = (data.week.slots().collect(), data.room_ids().collect());
    data.teachers.push(Teacher { name: String::new(), unavailable: some(random, &slots, 6) });
    data.rooms.iter_mut().for_each(|room| room.seats = random.below(5) as u32);
    data.daily_load = random.pick(&[(0, 1), (2, 2), (2, 3)]).map(|(min, max)| DailyLoad { min, max });
    for course in &mut data.courses {
        (course.students, course.min_days) = (random.below(6) as u32, random.below(4) as u32);
        course.teacher = (random.below(2) == 0).then_some(TeacherId(0));
        course.unavailable = some(random, &slots, 3);
        course.unsuitable_rooms = some(random, &rooms, 4);
    }
    let courses: Vec<u32> = (0..lectures.len() as u32).collect();
    for _ in 0..random.below(4) {
        data.curricula.push(curriculum("", &some::<_, Vec<_>>(random, &courses, 2)));
    }
    let pins = (0..random.below(4).saturating_sub(1)).map(|_| Lecture {
        course: CourseId::new(random.below(courses.len())),
        slot: random.pick(&slots).unwrap(),
        room: RoomId::new(random.below(rooms.len())),
    });
    let pins = pins.collect();
    (data, pins)
}

fn some<T: Copy, C: FromIterator<T>>(random: &mut Random, items: &[T], one_in: usize) -> C {
    items.iter().copied().filter(|_| random.below(one_in) == 0).collect()
}

/// The least cost of a feasible timetable that extends `placed` and keeps the pins.
fn optimum(data: &Instance, rules: &Rules, pins: &Timetable, placed: &mut Vec<Lecture>) -> Option<i64> {
    let timetable = Timetable::from(placed.clone());
    let costs = Breakdown::of(data, rules, &timetable);
    if costs.score.violations > costs.amount(Constraint::Lectures) {
        return None;
    }
    let unfinished = |&id: &CourseId| timetable.of_course(id).len() < data[id].lectures as usize;
    let Some(course) = data.course_ids().find(unfinished) else {
        return pins.lectures().iter().all(|&pin| timetable.contains(pin)).then_some(costs.score.cost);
    };
    let last = timetable.of_course(course).last().map(|lecture| lecture.slot);
    let later = data.week.slots().filter(|&slot| Some(slot) > last);
    let options = later.flat_map(|slot| data.room_ids().map(move |room| Lecture { course, slot, room }));
    let outcomes = options.filter_map(|lecture| {
        placed.push(lecture);
        let best = optimum(data, rules, pins, placed);
        placed.pop();
        best
    });
    outcomes.min()
}

#[test]
fn proofs_and_bounds_agree_with_enumeration() {
    let (mut infeasible, mut proved, mut feasible, mut tight) = (0, 0, 0, 0);
    for seed in 0..3000 {
        let (data, pins) = random_case(&mut Random::new(seed));
        let mut rules = Formulation::ALL[seed as usize % Formulation::ALL.len()].rules();
        if seed % 5 == 0 {
            rules.set_weight(Constraint::RoomCapacity, Weight::Hard);
        }
        let proofs = diagnose(&data, &rules, &pins);
        match optimum(&data, &rules, &pins, &mut Vec::new()) {
            Some(best) => {
                assert_eq!(proofs, [], "seed {seed}");
                let bound = lower_bound(&data, &rules);
                assert!(bound <= best, "seed {seed}: the bound is {bound} and the optimum {best}");
                feasible += 1;
                tight += usize::from(bound == best);
            }
            None => {
                infeasible += 1;
                proved += usize::from(!proofs.is_empty());
            }
        }
    }
    // Saying nothing would pass the checks above.
    println!("{proved} of {infeasible} proved; {tight} of {feasible} bounds tight");
    assert!(infeasible > 500 && proved * 100 >= infeasible * 95);
    assert!(feasible > 500 && tight * 2 >= feasible);
}
