//! A rule's count is a plain count for each person, whatever the timetable.

use std::collections::BTreeSet;

use kicktable_advice::Review;
use kicktable_model::rules::{DaysAWeek, InARow, PeriodsADay};
use kicktable_model::{
    Bounds, CurriculumId, Demand, Lecture, LectureId, People, Placement, Rule, Slot, Strength, TeacherId,
    Term,
};
use kicktable_search::Random;

use crate::*;

/// For each week and each day, the busy periods of somebody who attends these lectures.
fn weeks(term: &Term, timetable: &Timetable, attends: impl Fn(&Lecture) -> bool) -> Vec<Vec<BTreeSet<u8>>> {
    let day = |week, day| {
        let is_then = |one: &&Placement| one.start().day == day && term[one.lecture].weeks.contains(week);
        let own = timetable.placements().iter().filter(is_then).filter(|one| attends(&term[one.lecture]));
        own.flat_map(|one| one.periods(term)).collect()
    };
    (0..term.weeks)
        .map(|week| (0..term.week.days.len() as u8).map(|number| day(week, number)).collect())
        .collect()
}

fn everyone(term: &Term, timetable: &Timetable, people: People) -> Vec<Vec<Vec<BTreeSet<u8>>>> {
    if people == People::EveryTeacher {
        let teachers = (0..term.teachers.len()).map(TeacherId::new);
        return teachers
            .map(|one| weeks(term, timetable, |lecture| lecture.teachers.contains(&one)))
            .collect();
    }
    let groups = (0..term.curricula.len()).map(CurriculumId::new).filter(|&one| term[one].parts.is_empty());
    let holds = |whole: CurriculumId, group| whole == group || term[whole].parts.contains(&group);
    groups
        .map(|one| weeks(term, timetable, |lecture| lecture.curricula.iter().any(|&whole| holds(whole, one))))
        .collect()
}

#[test]
fn each_person_s_day_counts_once_however_many_share_it_and_in_however_many_weeks() {
    let mut random = Random::new(4);
    for people in [People::EveryTeacher, People::EveryCurriculum] {
        let demands: [Demand; 3] = [
            PeriodsADay { people, bounds: Bounds::at_most(3), tag: None, times: None }.into(),
            InARow { people, most: 1, tag: None }.into(),
            DaysAWeek { people, bounds: Bounds::at_most(2), tag: None, times: None }.into(),
        ];
        let rules = demands.map(|demand| Rule { demand, strength: Strength::Wish(1) });
        let problem = revised(&department(), None, |revision| revision.term.rules = rules.to_vec()).problem;
        let term = &*problem.term;
        for _ in 0..20 {
            let place = |lecture: LectureId| {
                let (day, period) = (random.below(5), random.below(9 - usize::from(term[lecture].length)));
                Placement::new(term, lecture, Slot { day: day as u8, period: period as u8 }, None)
            };
            let timetable = Timetable::from_iter(term.lecture_ids().map(place));
            let all = everyone(term, &timetable, people);
            let by_day = |count: &dyn Fn(&BTreeSet<u8>) -> usize| {
                let worst = |weeks: &Vec<Vec<_>>, day: usize| {
                    weeks.iter().map(|week| count(&week[day])).max().unwrap()
                };
                all.iter().flat_map(|weeks| (0..5).map(move |day| worst(weeks, day))).sum::<usize>()
            };
            // Lunch comes before the fifth period.
            let long_runs = |busy: &BTreeSet<u8>| {
                Vec::from_iter(busy)
                    .chunk_by(|&&a, &&b| a + 1 == b && b != 4)
                    .filter(|run| run.len() > 1)
                    .count()
            };
            let is_spread = |week: &Vec<BTreeSet<u8>>| week.iter().filter(|day| !day.is_empty()).count() > 2;
            let expected = [
                by_day(&|busy| (busy.len() > 3).into()),
                by_day(&long_runs),
                all.iter().filter(|weeks| weeks.iter().any(is_spread)).count(),
            ];
            let review = Review::of(&problem, Some(&timetable));
            assert_eq!((&review.by_rule[..], review.unmet_wishes), (&expected[..], expected.iter().sum()));
            assert!(expected.iter().all(|&count| count > 0));
        }
    }
}
