//! A cost that no feasible timetable can beat.

use std::cmp::Reverse;

use crate::{Constraint, Course, CourseId, Instance, RoomId, Rules};

/// No timetable without hard violations costs less. It takes time in proportion to the instance.
///
/// ```
/// use kicktable_model::{Rules, lower_bound};
/// # use kicktable_formats::{read_project};
/// # use kicktable_project::{File};
/// # let file = |name: &str, text: &str| File { name: name.into(), bytes: text.into() };
/// let courses = file("courses.csv", "Course,Teacher,Lectures,Students\nAlgebra,Tutor,2,25\nBotany,Tutor,1,9");
/// let project = read_project(&[courses, file("rooms.csv", "Room,Seats\nNorth,20\nSouth,20")])?.value.into_project("")?;
///
/// // Five students stand at each of Algebra's two lectures.
/// assert_eq!(lower_bound(&project.instance, &Rules::default()), 10);
/// # Ok::<(), kicktable_project::Rejected>(())
/// ```
pub fn lower_bound(instance: &Instance, rules: &Rules) -> i64 {
    room_costs(instance, rules) + day_costs(instance, rules)
}

/// The larger of two bounds on seats and suitability: one where lectures compete for rooms, and
/// one where each has the room that is best for it.
fn room_costs(instance: &Instance, rules: &Rules) -> i64 {
    let mut rooms: Vec<RoomId> = instance.room_ids().collect();
    rooms.sort_by_key(|&room| Reverse(instance[room].seats));
    let Some(&largest) = rooms.first() else { return 0 };
    let standing = |course: &Course, room: RoomId| {
        rules.soft_weight(Constraint::RoomCapacity)
            * i64::from(course.students.saturating_sub(instance[room].seats))
    };

    // The cost of missing seats is convex, so pairing classes and rooms by size is the cheapest.
    let mut courses: Vec<&Course> = instance.courses.iter().collect();
    courses.sort_by_key(|course| Reverse(course.students));
    let lectures = courses.iter().flat_map(|course| std::iter::repeat_n(course, course.lectures as usize));
    let places = rooms.iter().flat_map(|&room| std::iter::repeat_n(room, instance.week.slot_count()));
    let competing: i64 = lectures.zip(places).map(|(course, room)| standing(course, room)).sum();

    let alone = instance.courses.iter().map(|course| {
        let is_allowed = |&&room: &&RoomId| {
            !rules.is_hard(Constraint::RoomCapacity) || instance[room].seats >= course.students
        };
        let suitable = rooms.iter().find(|room| !course.unsuitable_rooms.contains(room)).filter(is_allowed);
        let anywhere = (!rules.is_hard(Constraint::RoomSuitability))
            .then(|| standing(course, largest) + rules.soft_weight(Constraint::RoomSuitability));
        let cheapest = suitable.map(|&room| standing(course, room)).into_iter().chain(anywhere).min();
        i64::from(course.lectures) * cheapest.unwrap_or(0)
    });
    competing.max(alone.sum())
}

/// A course on few days misses its minimum, and one on many days thins out its curricula's days.
/// Each curriculum is charged to one of its courses, and each course picks its cheapest spread.
fn day_costs(instance: &Instance, rules: &Rules) -> i64 {
    let reachable: Vec<i64> = instance.course_ids().map(|course| reachable_days(instance, course)).collect();
    let wanted = |course: &&CourseId| reachable[course.index()].min(instance[**course].min_days.into());
    let mut charged = vec![Vec::new(); instance.courses.len()];
    for curriculum in &instance.curricula {
        let lectures: i64 =
            curriculum.courses.iter().map(|&course| i64::from(instance[course].lectures)).sum();
        if let Some(course) = curriculum.courses.iter().max_by_key(wanted) {
            charged[course.index()].push(lectures);
        }
    }
    let cheapest = |course: CourseId| {
        let on = |days: i64| {
            let missed = (i64::from(instance[course].min_days) - days).max(0);
            let curricula =
                charged[course.index()].iter().map(|&n| curriculum_cost(instance, rules, n, days));
            rules.soft_weight(Constraint::MinWorkingDays) * missed + curricula.sum::<i64>()
        };
        let most = reachable[course.index()];
        (most.min(1)..=most).map(on).min().unwrap_or(0)
    };
    instance.course_ids().map(cheapest).sum()
}

fn reachable_days(instance: &Instance, course: CourseId) -> i64 {
    let days = instance.open_slots(course).fold(0_u64, |days, slot| days | 1 << slot.day);
    days.count_ones().min(instance[course].lectures).into()
}

/// The least that a curriculum pays when its `lectures` fall on `days` days or more.
fn curriculum_cost(instance: &Instance, rules: &Rules, lectures: i64, days: i64) -> i64 {
    let days = days.max((lectures as u64).div_ceil(instance.week.periods.len() as u64) as i64);
    // Only a day with two lectures or more can be without an isolated one.
    let isolated = (2 * days - lectures).max(0);
    let load = instance.daily_load.map_or(0, |load| {
        let too_few = i64::from(load.min) * days - lectures;
        let too_many = lectures - i64::from(load.max) * instance.week.days.len() as i64;
        too_few.max(too_many).max(0)
    });
    rules.soft_weight(Constraint::IsolatedLectures) * isolated
        + rules.soft_weight(Constraint::StudentLoad) * load
}
