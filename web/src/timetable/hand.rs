//! The lecture in hand: where it could go, where it is aimed, and putting it down.

use std::rc::Rc;

use kicktable_advice::{Effect, Moves, Target};
use kicktable_bridge::{Answer, Query};
use kicktable_model::{Placement, Problem, RoomId, Slot, Timetable};
use kicktable_project::Audience;
use yew::prelude::*;

use super::WeekId;
use crate::advice::use_answer;
use crate::state::{
    Action, Adjustment, Dispatch, Document, Notice, Selection, use_dispatch, use_document, use_run,
    use_selection,
};
use crate::ui::Tone;

#[derive(Clone, Copy, PartialEq)]
struct Aim {
    lecture: Placement,
    start: Slot,
    /// A quick hand lets go before the worker has said what the move is.
    is_dropped: bool,
}

#[derive(Clone, PartialEq)]
pub(super) struct Hand {
    pub(super) lecture: Option<Placement>,
    aim: Option<Aim>,
    aimer: UseStateSetter<Option<Aim>>,
    answer: Option<Rc<Answer>>,
    document: Rc<Document>,
    selection: Rc<Selection>,
    dispatch: Dispatch,
}

type Subject = (Problem, Timetable, Placement, Option<RoomId>);

#[hook]
pub(super) fn use_hand(week: Option<WeekId>) -> Hand {
    let (dispatch, document, selection) = (use_dispatch(), use_document(), use_selection());
    let is_running = use_run().is_active();
    let timetable = document.timetable().cloned().filter(|_| !is_running);
    let lecture =
        selection.selected.filter(|&lecture| timetable.iter().any(|timetable| timetable.contains(lecture)));
    // In a room's week, a lecture that took another room would vanish.
    let room = week.filter(|(audience, _)| *audience == Audience::Rooms).map(|(_, room)| RoomId(room));
    let subject = timetable
        .zip(lecture)
        .map(|(timetable, lecture)| (document.problem().clone(), timetable, lecture, room));
    let answer = use_answer(subject, |(problem, timetable, lecture, room): &Subject| {
        Query::Moves(problem.clone(), timetable.clone(), *lecture, *room)
    });
    let aim = use_state_eq(|| None);
    let hand = Hand { lecture, aim: *aim, aimer: aim.setter(), answer, document, selection, dispatch };
    use_effect({
        let hand = hand.clone();
        move || match hand.aim {
            Some(aim) if Some(aim.lecture) != hand.lecture => hand.aimer.set(None),
            Some(Aim { is_dropped: true, .. }) if hand.moves().is_some() => {
                hand.aimer.set(None);
                hand.target().into_iter().for_each(|target| hand.put_down(target));
            }
            _ => {}
        }
    });
    hand
}

impl Hand {
    pub(super) fn moves(&self) -> Option<&Moves> {
        match self.answer.as_deref()? {
            Answer::Moves(moves) => Some(moves),
            _ => None,
        }
    }

    pub(super) fn aimed_at(&self) -> Option<Slot> {
        self.aim
            .filter(|aim| Some(aim.lecture) == self.lecture && aim.start != aim.lecture.start())
            .map(|aim| aim.start)
    }

    pub(super) fn target(&self) -> Option<&Target> {
        self.moves()?.times.get(&self.aimed_at()?)
    }

    pub(super) fn take(&self, lecture: Option<Placement>) {
        self.dispatch.send(Action::Look(Selection { selected: lecture, ..self.selection.cleared() }));
    }

    /// Takes the lecture if it is not in hand, and aims it.
    pub(super) fn carry(&self, lecture: Placement, start: Option<Slot>, is_dropped: bool) {
        if self.lecture != Some(lecture) {
            self.take(Some(lecture));
        }
        self.aimer.set(start.map(|start| Aim { lecture, start, is_dropped }));
    }

    pub(super) fn put_down(&self, target: &Target) {
        if target.effect == Effect::Closed {
            return self
                .dispatch
                .notify(Notice::new(Tone::Info, format!("It cannot go there: {}.", target.label)));
        }
        // The focus goes to the first lecture that is singled out, which must be the one that was in hand.
        if let Some(timetable) = self.document.timetable() {
            self.dispatch.send(Action::Adjust(Adjustment::moving(
                timetable,
                &target.transfers,
                1,
                &self.selection,
            )));
        }
    }

    pub(super) fn toggle_pin(&self, lecture: Placement) {
        let (document, selection) =
            (&self.document, Selection { selected: self.lecture, ..self.selection.cleared() });
        let adjustment = Adjustment::pinning(document.problem(), document.timetable(), &[lecture], selection);
        self.dispatch.send(Action::Adjust(adjustment));
    }
}
