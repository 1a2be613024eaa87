//! The days of the curricula.

use kicktable_model::bits::for_each_one;

use super::day_cost::{DayCost, isolated};
use super::{Shift, Tables};
use crate::Instance;
use kicktable_model::Slot;

const _: () = assert!(kicktable_model::limits::CURRICULA < u16::MAX as usize);

/// Curricula with the same courses are one group, which counts as many times as there are.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Membership {
    group: u16,
    copies: u16,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Curricula {
    costs: DayCost,
    groups: usize,
    /// By course.
    memberships: Vec<Box<[Membership]>>,
    curricula_of: Vec<i64>,
    /// Busy periods, by day and group.
    masks: Vec<u64>,
    /// Lectures beyond the first in a period: by day and group, and by period and group.
    extra_in_day: Vec<u32>,
    extra_in_period: Vec<u16>,
    pub(super) total: i64,
}

impl Curricula {
    pub(super) fn new(tables: &Tables, instance: &Instance) -> Self {
        let costs = DayCost::new(instance.term, instance.weights);
        let mut lists = Vec::from_iter(instance.curricula.iter().filter(|_| costs.most_gain > 0));
        lists.sort();
        let (mut memberships, mut groups) = (vec![Vec::new(); tables.courses.len()], 0);
        for equals in lists.chunk_by(|a, b| a == b) {
            let member = Membership { group: groups as u16, copies: equals.len() as u16 };
            equals[0].iter().for_each(|&course| memberships[course].push(member));
            groups += 1;
        }
        Self {
            costs,
            groups,
            curricula_of: memberships
                .iter()
                .map(|list| list.iter().map(|m| i64::from(m.copies)).sum())
                .collect(),
            memberships: memberships.into_iter().map(Vec::into_boxed_slice).collect(),
            masks: vec![0; tables.days * groups],
            extra_in_day: vec![0; tables.days * groups],
            extra_in_period: vec![0; tables.slots.len() * groups],
            total: 0,
        }
    }

    pub(super) fn groups_of(&self, course: u16) -> impl Iterator<Item = usize> {
        self.memberships[usize::from(course)].iter().map(|member| member.group.into())
    }

    pub(super) fn courses_by_group(&self) -> Vec<Vec<u16>> {
        let mut courses = vec![Vec::new(); self.groups];
        for course in 0..self.memberships.len() as u16 {
            self.groups_of(course).for_each(|group| courses[group].push(course));
        }
        courses
    }

    pub(super) fn costly_groups(&self) -> impl Iterator<Item = usize> {
        let days = |group: usize| self.masks[group..].iter().step_by(self.groups);
        (0..self.groups).filter(move |&group| days(group).any(|&mask| self.costs.of(mask) > 0))
    }

    /// The most that moving a lecture of the course can gain, given the clashes on its new day.
    #[inline]
    pub(super) fn most_gain(&self, course: u16, clashes: i64) -> i64 {
        let each = self.costs.most_gain + clashes * self.costs.isolated_weight;
        // Within the limits this is under 10^18. A saturating product would be a call in wasm.
        (self.curricula_of[usize::from(course)] * each).min(self.total)
    }

    /// The change in cost when lectures cross between two periods, if neither day has a clash
    /// before or after. A curriculum that is busy in both periods then stays so, and any other has
    /// just one lecture in the move.
    #[inline(always)]
    pub(super) fn exchange_delta(&self, shifts: &[Shift], slots: (Slot, Slot)) -> i64 {
        match self.costs.table.as_slice() {
            [] => self.exchange_delta_by(shifts, slots, |mask| self.costs.by_formula(mask, 0)),
            table => self.exchange_delta_by(shifts, slots, |mask| table[mask as usize]),
        }
    }

    #[inline(always)]
    fn exchange_delta_by(&self, shifts: &[Shift], (a, b): (Slot, Slot), cost: impl Fn(u64) -> i64) -> i64 {
        let day = |slot: Slot| &self.masks[usize::from(slot.day) * self.groups..][..self.groups];
        let (day_a, day_b) = (day(a), day(b));
        // On one day both bits flip in one mask, which is counted once.
        let (flip_a, flip_b) =
            if a.day == b.day { (1 << a.period | 1 << b.period, 0) } else { (1 << a.period, 1 << b.period) };
        let mut delta = 0;
        for shift in shifts {
            for member in &self.memberships[usize::from(shift.course)] {
                let (mask_a, mask_b) = (day_a[usize::from(member.group)], day_b[usize::from(member.group)]);
                let changes = ((mask_a >> a.period ^ mask_b >> b.period) & 1) as i64;
                let change = cost(mask_a ^ flip_a) - cost(mask_a) + cost(mask_b ^ flip_b) - cost(mask_b);
                delta += change * (changes * i64::from(member.copies));
            }
        }
        delta
    }

    /// The change in cost when lectures change periods in any way, if no day has a clash before or
    /// after. The masks are flipped to see it, and flipped back.
    #[inline]
    pub(super) fn flipping_delta(&mut self, tables: &Tables, shifts: &[Shift]) -> i64 {
        let Self { costs, groups, memberships, masks, .. } = self;
        let ends = |shift: &Shift| {
            [shift.from, shift.to]
                .map(|cell| tables.slot(cell.period))
                .map(|slot| (usize::from(slot.day) * *groups, 1_u64 << slot.period))
        };
        let mut delta = 0;
        for shift in shifts {
            let ends = ends(shift);
            for member in &memberships[usize::from(shift.course)] {
                let mut change = 0;
                for (row, bit) in ends {
                    let mask = &mut masks[row + usize::from(member.group)];
                    change += costs.of(*mask ^ bit) - costs.of(*mask);
                    *mask ^= bit;
                }
                delta += change * i64::from(member.copies);
            }
        }
        for shift in shifts {
            let ends = ends(shift);
            for member in &memberships[usize::from(shift.course)] {
                ends.into_iter().for_each(|(row, bit)| masks[row + usize::from(member.group)] ^= bit);
            }
        }
        delta
    }

    #[inline]
    pub(super) fn add(&mut self, tables: &Tables, course: u16, period: u16) -> i64 {
        self.toggle::<true>(tables, course, period)
    }

    #[inline]
    pub(super) fn remove(&mut self, tables: &Tables, course: u16, period: u16) -> i64 {
        self.toggle::<false>(tables, course, period)
    }

    #[inline]
    fn toggle<const ADDS: bool>(&mut self, tables: &Tables, course: u16, period: u16) -> i64 {
        let Self { costs, groups, masks, extra_in_day, extra_in_period, .. } = self;
        let slot = tables.slot(period);
        let (row, bit) = (usize::from(slot.day) * *groups, 1 << slot.period);
        let mut delta = 0;
        for member in &self.memberships[usize::from(course)] {
            let group = usize::from(member.group);
            let (mask, extra) = (&mut masks[row + group], &mut extra_in_day[row + group]);
            let change = if *extra == 0 && !(ADDS && *mask & bit != 0) {
                *mask ^= bit;
                costs.of(*mask) - costs.of(*mask ^ bit)
            } else {
                let first_period = usize::from(period) - usize::from(slot.period);
                let extras = &mut extra_in_period[first_period * *groups + group..];
                CrowdedDay { mask, extra, extras, stride: *groups }.toggle(costs, slot.period.into(), ADDS)
            };
            delta += change * i64::from(member.copies);
        }
        self.total += delta;
        delta
    }
}

/// A curriculum's day in which some period has, or is about to have, several lectures.
struct CrowdedDay<'a> {
    mask: &'a mut u64,
    extra: &'a mut u32,
    /// The extra lectures of each period, `stride` apart.
    extras: &'a mut [u16],
    stride: usize,
}

impl CrowdedDay<'_> {
    #[inline(never)]
    fn toggle(&mut self, costs: &DayCost, period: usize, adds: bool) -> i64 {
        let before = self.cost(costs);
        let here = &mut self.extras[period * self.stride];
        match adds {
            true if *self.mask >> period & 1 == 1 => (*here, *self.extra) = (*here + 1, *self.extra + 1),
            false if *here > 0 => (*here, *self.extra) = (*here - 1, *self.extra - 1),
            _ => *self.mask ^= 1 << period,
        }
        self.cost(costs) - before
    }

    fn cost(&self, costs: &DayCost) -> i64 {
        let mut isolated_extras = 0;
        for_each_one([isolated(*self.mask)].into_iter(), |period| {
            isolated_extras += i64::from(self.extras[period * self.stride]);
        });
        costs.by_formula(*self.mask, *self.extra) + isolated_extras * costs.isolated_weight
    }
}
