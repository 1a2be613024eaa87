//! Each of the lectures begins or ends its people's day. A unit is a lecture.

use serde::{Deserialize, Serialize};

use super::{Form, Kind};
use crate::roster::distinct;
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, Held, LectureId, Lectures, Person, Roster, Term};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DayEdge {
    pub lectures: Lectures,
    pub is_last: bool,
    /// Whether the day is that of its teachers, and not of its students.
    pub of_teachers: bool,
}

impl Kind for DayEdge {
    fn words(&self, term: &Term) -> [String; 2] {
        let (edge, whose) = (
            if self.is_last { "end" } else { "begin" },
            if self.of_teachers { "teachers" } else { "students" },
        );
        [self.lectures.words(term), format!("{edge} the {whose}' day")]
    }

    fn form(&self) -> Form {
        Form {
            sentence: "{lectures} {must} be at the edge of the day",
            options: &[
                ("is_last", "At its end, not its beginning"),
                ("of_teachers", "The teachers' day, not the students'"),
            ],
        }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        for held in scene.held(&self.lectures) {
            let is_beyond = |other: &Held| {
                other.day == held.day
                    && if self.is_last { other.end > held.end } else { other.start < held.start }
            };
            let beyond =
                scene.places(&self.companions(scene.roster, held.lecture)).into_iter().find(is_beyond);
            beyond.into_iter().for_each(|other| scene.show(report, 1, &[held, other]));
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let is_last = self.is_last;
        let evaluator = |lecture| {
            Evaluator::link(
                [vec![lecture], self.companions(roster, lecture)].concat(),
                move |lectures, all| {
                    let held = all[lecture.index()];
                    let that_day = lectures
                        .iter()
                        .map(|other| &all[other.index()])
                        .filter(|other| other.day == held.day);
                    let beyond = that_day.filter(|other| {
                        if is_last { other.end > held.end } else { other.start < held.start }
                    });
                    Evaluation::once(beyond.count().min(3) as i32)
                },
            )
        };
        roster.lectures(&self.lectures).into_iter().map(evaluator).collect()
    }
}

impl DayEdge {
    /// The other lectures that its people have in any of its weeks.
    fn companions(&self, roster: &Roster, lecture: LectureId) -> Vec<LectureId> {
        let people = roster
            .people_at(lecture)
            .iter()
            .filter(|one| matches!(one, Person::Teacher(_)) == self.of_teachers);
        let weeks =
            || roster.kinds_of_week().iter().filter(|&&week| roster.term[lecture].weeks.contains(week));
        let diaries =
            people.flat_map(|&person| weeks().flat_map(move |&week| roster.diary(person, week, None)));
        distinct(diaries.filter(|&other| other != lecture))
    }
}
