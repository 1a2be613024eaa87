//! The meetings of an `auto` run, at which the workers that are behind go on from those ahead.

use kicktable_solver::internal::{Command, Pace, leaders};
use kicktable_timetable::Timetable;

use super::{Mail, Seat, Team};
use crate::state::Order;

impl Team {
    /// Ends a meeting once everyone who is still in the run has come to it.
    pub(super) fn meet(&mut self, mail: &mut Mail) {
        let is_awaited = |seat: &Seat| seat.attends_meetings() && seat.meeting.is_none();
        let meeting = self.seats.iter().filter_map(|seat| seat.meeting).max();
        if meeting.is_none() || self.seats.iter().any(is_awaited) {
            return;
        }
        self.last_meeting = meeting;
        self.seats.iter_mut().for_each(|seat| seat.meeting = None);
        let bests: Vec<_> =
            self.seats.iter().map(|seat| seat.best.clone().filter(|_| seat.attends_meetings())).collect();
        let scores: Vec<_> = bests.iter().map(|best| best.as_ref().map(|(score, _)| *score)).collect();
        for (worker, leader) in
            leaders(&scores).into_iter().enumerate().filter(|&(worker, _)| bests[worker].is_some())
        {
            let lead = leader
                .and_then(|leader| bests[leader].as_ref())
                .map(|(_, timetable)| Timetable::clone(timetable));
            mail.push((worker, Command::LeaveMeeting(lead)));
        }
        if self.order != Order::Pace(Pace::Full) {
            self.tell_others(mail);
        }
    }
}
