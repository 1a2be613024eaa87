//! The lectures follow each other on one day, with only breaks between. The unit is the whole rule.

use serde::{Deserialize, Serialize};

use super::{Form, Kind};
use crate::evaluator::{before_first, over_pairs};
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, Held, Lectures, Roster, Slot, Term, Tie};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Block {
    pub lectures: Lectures,
    /// Whether they come as they are listed.
    pub in_order: bool,
}

impl Kind for Block {
    fn words(&self, term: &Term) -> [String; 2] {
        [
            self.lectures.words(term),
            format!("follow each other{}", if self.in_order { " in this order" } else { "" }),
        ]
    }

    fn form(&self) -> Form {
        Form {
            sentence: "{lectures} {must} follow each other",
            options: &[("in_order", "In the order in which they were chosen")],
        }
    }

    fn compares_pairs(&self) -> bool {
        true
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        let mut held = scene.held(&self.lectures);
        if !self.in_order {
            held.sort_by_key(|one| one.first_slot());
        }
        let follows = |a: Held, b: Held| {
            let is_break = |period| scene.term.week.breaks.contains(Slot { day: a.day, period });
            a.day == b.day && a.end <= b.start && (a.end..b.start).all(is_break)
        };
        scene.show(report, !held.windows(2).all(|pair| follows(pair[0], pair[1])), &held);
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let (in_order, breaks) = (self.in_order, roster.term.week.breaks.clone());
        let follows = move |a: &Held, b: &Held| {
            let between = before_first(b.mask()) & !before_first(a.mask()) & !a.mask();
            a.day == b.day && a.end <= b.start && between & !breaks.on(a.day) == 0
        };
        let evaluator = Evaluator::link(roster.lectures(&self.lectures), move |lectures, all| {
            let held = |position: usize| &all[lectures[position].index()];
            if in_order {
                return Evaluation::once(
                    (1..lectures.len()).filter(|&next| !follows(held(next - 1), held(next))).count() as i32,
                );
            }
            // A block has one first lecture, and none that overlap.
            let positions = || 0..lectures.len();
            let is_first = |&one: &usize| !positions().any(|other| follows(held(other), held(one)));
            let overlaps =
                over_pairs(lectures, all, |a, b| i32::from(a.day == b.day && a.mask() & b.mask() != 0));
            Evaluation::once((positions().filter(is_first).count() as i32 - 1).max(0) + overlaps)
        });
        vec![evaluator.tied(Tie::Block)]
    }
}
