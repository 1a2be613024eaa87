//! All that one pass of the scorer tells of a timetable.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::{Breach, Totals, basics};
use crate::scene::Scene;
use crate::{CourseId, Person, Placement, Problem, TeacherId, Timetable, limits};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Assessment {
    pub totals: Totals,
    /// The first of the broken musts, and then as many of the broken wishes.
    pub breaches: Vec<Breach>,
    /// Each course that has a part in a broken must and how often, the most involved first.
    pub clashing_courses: Vec<(CourseId, usize)>,
    pub teacher_clashes: Vec<TeacherClash>,
}

/// A time at which the weights let a teacher be in two places. It is no breach.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TeacherClash {
    pub teacher: TeacherId,
    pub sentence: String,
    pub placements: Vec<Placement>,
}

impl Problem {
    /// It puts at most `most` broken musts into words, and as many broken wishes.
    pub fn assess(&self, timetable: &Timetable, most: usize) -> Assessment {
        let roster = self.roster();
        let scene = Scene::new(&roster, timetable);
        let (mut musts, mut wishes) = (Vec::new(), Vec::new());
        let mut clashing_courses = Vec::from_iter(self.term.course_ids().map(|course| (course, 0)));
        let totals = self.visit(&scene, timetable, &mut |found| {
            let is_must = found.score.violations > 0;
            let list = if is_must { &mut musts } else { &mut wishes };
            if list.len() < most {
                list.push(found.breach(timetable));
            }
            if is_must {
                found.lectures.iter().for_each(|&id| clashing_courses[self.term[id].course.index()].1 += 1);
            }
        });
        musts.append(&mut wishes);
        clashing_courses.retain(|&(_, involved)| involved > 0);
        clashing_courses.sort_by_key(|&(_, involved)| Reverse(involved));
        let teacher_clashes = teacher_clashes(&scene, timetable);
        Assessment { totals, breaches: musts, clashing_courses, teacher_clashes }
    }

    pub fn breaches(&self, timetable: &Timetable, most: usize) -> Vec<Breach> {
        self.assess(timetable, most).breaches
    }
}

fn teacher_clashes(scene: &Scene, timetable: &Timetable) -> Vec<TeacherClash> {
    let mut clashes = Vec::new();
    for teacher in scene.term.teacher_ids().filter(|&one| scene.roster.may_clash(Person::Teacher(one))) {
        basics::check_person(scene, Person::Teacher(teacher), &mut |_, violations, lectures, sentence| {
            // Many kinds of week could repeat each many times.
            if violations > 0 && clashes.len() < limits::LECTURES {
                let placements = lectures.iter().filter_map(|&id| timetable.get(id)).collect();
                clashes.push(TeacherClash { teacher, sentence: sentence(), placements });
            }
        });
    }
    clashes
}
