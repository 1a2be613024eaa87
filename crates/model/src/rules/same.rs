//! The lectures have something in common. A unit is a pair that does not.

use serde::{Deserialize, Serialize};

use super::{Form, Kind};
use crate::evaluator::over_pairs;
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, Held, LectureId, Lectures, Roster, Term, Tie};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Common {
    Start,
    Day,
    Period,
    RoomIfTouching,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Same {
    pub lectures: Lectures,
    pub what: Common,
}

impl Kind for Same {
    fn words(&self, term: &Term) -> [String; 2] {
        let predicate = match self.what {
            Common::Start => "start together",
            Common::Day => "be on one day",
            Common::Period => "start at the same time of day",
            Common::RoomIfTouching => "share a room when one follows another",
        };
        [self.lectures.words(term), predicate.to_owned()]
    }

    fn form(&self) -> Form {
        Form { sentence: "{lectures} {must} {what}", options: &[] }
    }

    fn compares_pairs(&self) -> bool {
        true
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        for [a, b] in scene.pairs(&self.lectures) {
            let differ = match self.what {
                Common::Start => a.first_slot() != b.first_slot(),
                Common::Day => a.day != b.day,
                Common::Period => a.start != b.start,
                Common::RoomIfTouching => {
                    scene.touch(a, b) && a.room.zip(b.room).is_some_and(|(a, b)| a != b)
                }
            };
            scene.show(report, differ, &[a, b]);
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let (lectures, after_breaks) = (roster.lectures(&self.lectures), roster.term.after_breaks());
        let changes_room = move |a: &Held, b: &Held| {
            let later = a.start.max(b.start);
            let touch = a.day == b.day && a.end.min(b.end) == later && after_breaks >> later & 1 == 0;
            touch && a.room.is_some() && b.room.is_some() && a.room != b.room
        };
        vec![match self.what {
            Common::Start => sharing(lectures, |one| (one.day, one.start)).tied(Tie::SameStart),
            Common::Day => sharing(lectures, |one| one.day).tied(Tie::SameDay),
            Common::Period => sharing(lectures, |one| one.start).tied(Tie::SamePeriod),
            Common::RoomIfTouching => Evaluator::link(lectures, move |lectures, all| {
                Evaluation::plain(over_pairs(lectures, all, |a, b| changes_room(a, b).into()))
            })
            .heeding_rooms(),
        }]
    }
}

fn sharing<T: PartialEq>(
    lectures: Vec<LectureId>,
    part: impl Fn(&Held) -> T + Send + Sync + 'static,
) -> Evaluator {
    Evaluator::link(lectures, move |lectures, all| {
        // Mostly they all agree, which neighbours alone can show.
        if lectures.windows(2).all(|pair| part(&all[pair[0].index()]) == part(&all[pair[1].index()])) {
            return Evaluation::default();
        }
        Evaluation::plain(over_pairs(lectures, all, |a, b| (part(a) != part(b)).into()))
    })
}
