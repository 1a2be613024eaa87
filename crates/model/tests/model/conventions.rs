//! A term that changes convention keeps its meaning, and like lectures keep their places.

use kicktable_model::*;
use kicktable_search::Random;

use super::{Sketch, generated, timetable};

#[test]
fn a_term_that_outgrows_the_competition_allows_the_same_timetables_at_the_same_costs() {
    let mut feasible = 0;
    for seed in (0..2000).step_by(2) {
        let (before, random) = (generated::problem(seed, 3), &mut Random::new(seed));
        let mut after = before.clone();
        after.term_mut().tags.push("lab".to_owned());
        after.settle_convention(None);
        assert_eq!(after.term.convention, Convention::Own);
        for _ in 0..20 {
            let timetable = generated::any_timetable(&before.term, random);
            let [was, is] = [&before, &after].map(|problem| problem.totals(&timetable).score);
            assert_eq!(was.violations == 0, is.violations == 0, "seed {seed}");
            assert!(was.violations > 0 || was == is, "seed {seed}");
            feasible += usize::from(was.violations == 0);
        }
    }
    assert!(feasible > 1000, "{feasible}");
}

#[test]
fn the_competition_counts_pairs_of_lectures_and_lectures_too_many() {
    let mut sketch = Sketch::new(&[1, 1, 1], 3);
    ["One", "Two"].into_iter().for_each(|name| sketch.add_curriculum(name, &[0, 1, 2]));
    let problem = sketch.problem(Formulation::Ud2);
    let totals =
        problem.totals(&timetable(&problem, &[(0, 0, 0), (1, 0, 1), (2, 0, 2), (2, 3, 0), (2, 5, 2)]));
    let amounts = totals.by_topic.iter().map(|(key, score)| (&**key, score.violations + score.cost));
    // In each curriculum all five lectures are isolated, at 2 each.
    assert_eq!(
        Vec::from_iter(amounts),
        [("conflicts", 3), ("isolated_lectures", 20), ("lectures", 2), ("room_stability", 1)]
    );
}

#[test]
fn like_lectures_go_back_to_their_pins_and_their_earlier_places() {
    let mut problem = Sketch::new(&[3], 2).problem(Formulation::Ud2);
    let earlier = timetable(&problem, &[(0, 1, 0), (0, 2, 0), (0, 3, 0)]);
    let later = timetable(&problem, &[(0, 0, 0), (0, 1, 1), (0, 3, 0)]);
    let moved = |later: &Timetable| {
        Vec::from_iter(
            earlier.transfers_to(later).iter().map(|one| (one.from.lecture.0, one.to.start().period)),
        )
    };
    assert_eq!(moved(&later.matched_to(&problem, &earlier)), [(0, 1), (1, 0)]);

    problem.pins = [Placement { lecture: LectureId(2), ..later.placements()[0] }].into_iter().collect();
    assert_eq!(later.matched_to(&problem, &earlier).get(LectureId(2)), problem.pins.get(LectureId(2)));
}

#[test]
fn a_course_without_lectures_keeps_its_people() {
    let mut sketch = Sketch::new(&[2, 1], 1);
    sketch.outlines[0].students = 33;
    sketch.add_curriculum("Year", &[1, 0]);
    let mut problem = sketch.problem(Formulation::Ud2);
    for wanted in [0, 2] {
        let mut revision = Revision::new(&problem, None);
        revision.apply(Edit::LectureCount(CourseId(0), wanted)).unwrap();
        problem = revision.finish().unwrap().problem;
        assert_eq!(problem.term.outlines()[0], Outline { lectures: wanted as u32, ..sketch.outlines[0] });
        assert_eq!(problem.term.courses_by_curriculum(), [[CourseId(1), CourseId(0)]]);
    }
}

#[test]
fn a_few_shared_titles_make_no_next_version() {
    let [small, large] = [3, 8].map(|courses| Sketch::new(&vec![1; courses], 1).term);
    assert!(!is_version_of(&small, &large));
    assert!(is_version_of(&large, &small));
}

#[test]
fn files_without_any_room_take_no_room_away() {
    let open = Sketch::new(&[2, 1], 2).problem(Formulation::Ud2);
    let placed = timetable(&open, &[(0, 0, 0), (0, 1, 1), (1, 4, 1)]);
    let mut files = Sketch::new(&[2, 1, 1], 0).problem(Formulation::Ud2);
    files
        .term_mut()
        .lectures
        .iter_mut()
        .for_each(|lecture| (lecture.room, lecture.students) = (RoomNeed::None, 9));
    files.settle_convention(None);
    let [open, files] = [Revision::new(&open, Some(&placed)), Revision::new(&files, None)];
    let update = Update::of(&open, files, &OwnEdits::new(), &Default::default());
    assert_eq!(update.differences.iter().filter(|one| one.key == "students of course: A").count(), 1);
    let Revised { problem, timetable } = update.outcome.unwrap();
    assert_eq!((&problem.term.rooms, timetable), (&open.term.rooms, Some(placed)));
    assert!(problem.term.lectures.iter().all(|lecture| lecture.room == RoomNeed::One));
}
