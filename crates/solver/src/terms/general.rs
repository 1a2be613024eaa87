//! Sets the state for real terms to work.

use kicktable_events::{Placement, State};
use kicktable_search::Random;
use kicktable_term::{Booking, Brief, MoveOption, Schedule, Transfer};

use super::TermJob;
use crate::effort::{Effort, Orders, Timetabling};
use crate::{Plan, Refusal};

pub(super) fn start(job: &TermJob, now: &dyn Fn() -> f64) -> Result<Effort<State>, Refusal> {
    let (began, start) = (now(), job.start.clone().unwrap_or_default());
    let refuse = |reason: String| Refusal::new(&reason);
    if !job.brief.data.admits(&start) {
        return Err(Refusal::new("the timetable refers to a lecture, a room or a time that does not exist"));
    }
    let (brief, start) = job.brief.spelt_out(&start);
    if !job.brief.data.is_real() {
        brief.data.validate().map_err(refuse)?;
    }
    brief.validate().map_err(refuse)?;
    let mut random = Random::new(job.seed);
    let state = match job.plan {
        Plan::Repair => State::anchored(&brief, &start, &mut random),
        _ => State::new(&brief, &start, &mut random),
    };
    let orders = Orders {
        plan: &job.plan,
        strategy: TermJob { brief: brief.clone(), ..job.clone() }.strategy(),
        budget: job.budget,
        has_team: job.has_team,
        lower_bound: state.lower_bound(),
        set_up_seconds: now() - began,
    };
    let effort = Effort::new(state, random, orders)?;
    Ok(if job.brief.data.is_real() { effort } else { effort.by_course(brief.data) })
}

pub(super) fn move_options(brief: &Brief, schedule: &Schedule, booking: Booking) -> Vec<MoveOption> {
    if brief.data.is_real() {
        return kicktable_term::move_options(brief, schedule, booking);
    }
    let (spelt, schedule) = brief.spelt_out(schedule);
    let told = |booking: Booking| booking.by_course(&spelt.data);
    let own = schedule.bookings().iter().find(|&&one| told(one) == booking);
    let mut options =
        own.map(|&own| kicktable_term::move_options(&spelt, &schedule, own)).unwrap_or_default();
    for transfer in options.iter_mut().flat_map(|option| &mut option.transfers) {
        *transfer = Transfer { from: told(transfer.from), to: told(transfer.to) };
    }
    // An instance's timetable cannot hold two lectures of a course at one time, nor one without a room.
    let by_course = schedule.by_course(&spelt.data);
    let can_be_held = |Transfer { from, to }: &Transfer| {
        to.room.is_some() && (to.start == from.start || by_course.at(to.lecture, to.start).is_none())
    };
    options.retain(|option| option.transfers.iter().all(can_be_held));
    options
}

impl Timetabling for State {
    fn schedule_of(&self, placement: &Placement) -> Schedule {
        self.schedule(placement)
    }

    fn solution_of(&self, schedule: &Schedule) -> Option<Placement> {
        self.placement_of(schedule)
    }

    fn displacement(&self, placement: &Placement) -> i64 {
        self.displacement_cost(placement)
    }

    fn transfers(change: Vec<Transfer>) -> Vec<Transfer> {
        change
    }
}
