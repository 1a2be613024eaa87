//! Small random terms: as the competition has them, or with long lectures, weeks, groups and closed rooms.

use kicktable_model::*;
use kicktable_search::Random;

use super::Sketch;

pub(super) fn some<T: Copy, C: FromIterator<T>>(random: &mut Random, items: &[T], one_in: usize) -> C {
    items.iter().copied().filter(|_| random.below(one_in) == 0).collect()
}

/// It has at most `most_lectures` for each of two or three courses.
pub(super) fn problem(seed: u64, most_lectures: usize) -> Problem {
    let random = &mut Random::new(seed);
    let lectures: Vec<u32> =
        (0..2 + random.below(2)).map(|_| random.below(most_lectures + 1) as u32).collect();
    let mut sketch = Sketch::new(&lectures, 1 + random.below(2));
    let (days, periods) = random.pick(&[(1, 3), (2, 2), (3, 1), (2, 3), (3, 2)]).unwrap();
    let term = &mut sketch.term;
    term.week = Week::numbered(days, periods);
    let (slots, rooms): (Vec<_>, Vec<_>) = (term.week.slots().collect(), term.room_ids().collect());
    term.teachers.push(Teacher { name: String::new(), closed: some(random, &slots, 6) });
    for room in &mut term.rooms {
        (room.seats, room.building) =
            (random.below(5) as u32, (random.below(2) == 0).then(|| "North".to_owned()));
    }
    term.daily_load = random.pick(&[(0, 1), (2, 2), (2, 3)]).map(|(min, max)| DailyLoad { min, max });
    for (course, outline) in term.courses.iter_mut().zip(&mut sketch.outlines) {
        (outline.students, course.min_days) = (random.below(6) as u32, random.below(4) as u32);
        outline.teacher = (random.below(2) == 0).then_some(TeacherId(0));
        (course.closed, course.unsuitable_rooms) = (some(random, &slots, 3), some(random, &rooms, 4));
        course.double_lectures = random.below(2) == 0;
    }
    let courses: Vec<u32> = (0..lectures.len() as u32).collect();
    for _ in 0..random.below(4) {
        sketch.add_curriculum("", &some::<_, Vec<_>>(random, &courses, 2));
    }
    let mut problem = sketch.problem(random.pick(&Formulation::ALL).unwrap());
    if random.below(5) == 0 {
        problem.weights.set_weight(Constraint::RoomCapacity, Weight::Hard);
    }
    if seed % 2 == 1 {
        generalise(problem.term_mut(), random);
    }
    let lectures = Vec::from_iter(problem.term.lecture_ids());
    let pins = some::<_, Vec<_>>(random, &lectures, 6)
        .into_iter()
        .filter_map(|id| random.pick(&places(&problem.term, id)));
    problem.pins = pins.collect();
    problem
}

fn generalise(term: &mut Term, random: &mut Random) {
    (term.convention, term.weeks) = (Convention::Own, 2);
    let (slots, groups) = (Vec::from_iter(term.week.slots()), Vec::from_iter(term.curriculum_ids()));
    term.curricula
        .iter_mut()
        .for_each(|group| (group.is_elective, group.listing) = (random.below(5) == 0, Vec::new()));
    term.curricula.push(Curriculum { parts: some(random, &groups, 2), ..Curriculum::default() });
    term.rooms.iter_mut().for_each(|room| room.closed = some(random, &slots, 6));
    for lecture in &mut term.lectures {
        match random.below(8) {
            0 => lecture.length = term.week.periods.len().min(2) as u8,
            1 => lecture.weeks = Weeks::ODD,
            2 => lecture.weeks = Weeks::EVEN,
            3 => lecture.curricula = vec![CurriculumId::new(groups.len())],
            4 => lecture.room = RoomNeed::Optional,
            _ => {}
        }
    }
}

/// Every start within its day, in every room that its need allows.
pub(super) fn places(term: &Term, lecture: LectureId) -> Vec<Placement> {
    let rooms = || term.room_ids().map(Some).chain((term[lecture].room != RoomNeed::One).then_some(None));
    let all = term
        .week
        .slots()
        .flat_map(|start| rooms().map(move |room| Placement::new(term, lecture, start, room)));
    all.filter(|&placement| term.can_pin(placement)).collect()
}

/// A place for each lecture, whatever that breaks.
pub(super) fn any_timetable(term: &Term, random: &mut Random) -> Timetable {
    term.lecture_ids().filter_map(|id| random.pick(&places(term, id))).collect()
}
