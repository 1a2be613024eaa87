//! The checks that a term from outside passes, once its reader has found all that it refers to.
//! Within them no cost overflows, and no small file asks for boundless work.

use std::collections::HashSet;

use kicktable_model::limits::{COUNT, MEMBERSHIPS};
use kicktable_model::{Constraint, count};

use crate::{
    Booking, Brief, Data, Field, Held, Lecture, RoomNeed, Roster, Rule, Schedule, Strength, Term, limits,
};

/// The most that a rule may ask for at least.
const LEAST: u32 = 1000;
/// In a rule that compares each of them with each.
const PAIRED_LECTURES: usize = 1000;
/// The lectures that all the rules speak of, counted once for each rule and each kind of week.
const MENTIONS: usize = 50_000_000;
/// The periods of all people and rooms, in each kind of week.
const CELLS: usize = 50_000_000;
const DEAREST_SEATS: f64 = 1e17;

fn within(what: &str, amount: usize, limit: usize) -> Result<(), String> {
    if amount <= limit { Ok(()) } else { Err(format!("there are too many {what}; the limit is {limit}")) }
}

fn ensure(holds: bool, complaint: impl FnOnce() -> String) -> Result<(), String> {
    if holds { Ok(()) } else { Err(complaint()) }
}

impl Term {
    /// The error names the item and the cause.
    pub fn validate(&self) -> Result<(), String> {
        within("days", self.week.days.len(), limits::DAYS)?;
        within("periods a day", self.week.periods.len(), limits::PERIODS_PER_DAY)?;
        within("weeks", self.weeks.into(), limits::WEEKS.into())?;
        within("decimals", self.cost_decimals.into(), limits::DECIMALS.into())?;
        within("lectures", self.lectures.len(), limits::LECTURES)?;
        within("rules", self.rules.len(), limits::RULES)?;
        ensure(self.week.slots().next().is_some() && self.weeks > 0, || {
            "a term needs at least one week, one day and one period".to_owned()
        })?;
        let mut names = HashSet::new();
        for name in (0..self.week.periods.len() as u8).map(|period| self.week.period_name(period)) {
            ensure(names.insert(name.clone()), || format!("two periods go by “{name}”"))?;
        }
        ensure(
            self.daily_load.is_none_or(|load| load.min <= load.max.min(LEAST) && load.max <= COUNT),
            || format!("the daily minimum is above the maximum, or above {LEAST}"),
        )?;
        for course in &self.courses {
            ensure(course.min_days <= LEAST, || {
                format!("“{}” asks for more than {LEAST} days", course.name)
            })?;
        }
        for (id, lecture) in self.lecture_ids().zip(&self.lectures) {
            self.check_lecture(lecture).map_err(|fault| format!("{} {fault}", self.lecture_name(id)))?;
        }
        self.check_attendances()?;
        self.check_rules(&Roster::new(self))
    }

    /// The stated limits that [`Self::validate`] leaves out, since a term that was stored past them must still open.
    pub fn check_limits(&self, name_chars: usize) -> Result<(), String> {
        let names = (self.week.days.iter().chain(&self.tags).chain([&self.name]))
            .chain(self.week.periods.iter().flat_map(|period| &period.name))
            .chain(self.courses.iter().map(|one| &one.name))
            .chain(self.teachers.iter().map(|one| &one.name))
            .chain(self.curricula.iter().map(|one| &one.name))
            .chain(
                self.rooms.iter().flat_map(|one| one.features.iter().chain(&one.building).chain([&one.name])),
            );
        for name in names {
            ensure(name.chars().nth(name_chars).is_none(), || {
                let start = String::from_iter(name.chars().filter(|c| !c.is_control()).take(60));
                format!("“{start}…” is too long; the limit is {name_chars} letters")
            })?;
        }
        for room in &self.rooms {
            ensure(room.seats <= COUNT, || format!("a room has {} seats; the limit is {COUNT}", room.seats))?;
        }
        let places =
            self.lectures.iter().flat_map(|one| one.curricula.iter().map(|&group| (one.course, group)));
        within("places in curricula", HashSet::<_>::from_iter(places).len(), MEMBERSHIPS)
    }

    /// Whether the lecture ends within its day there, and has a room only if it takes one.
    pub fn can_pin(&self, pin: Booking) -> bool {
        Held::new(self, pin).is_some() && (pin.room.is_none() || self[pin.lecture].room != RoomNeed::None)
    }

    fn check_lecture(&self, lecture: &Lecture) -> Result<(), String> {
        let periods = self.week.periods.len();
        ensure((1..=periods).contains(&lecture.length.into()), || {
            format!("lasts {}, and a day has {periods}", count(lecture.length.into(), "period"))
        })?;
        ensure(lecture.students <= COUNT, || format!("has more than {COUNT} students"))?;
        ensure((0..self.weeks).any(|week| lecture.weeks.contains(week)), || "meets in no week".to_owned())
    }

    /// A few lines can send thousands of groups to each of thousands of lectures.
    pub fn check_attendances(&self) -> Result<(), String> {
        let mut leaves: Vec<usize> = Vec::new();
        for curriculum in &self.curricula {
            let below =
                curriculum.parts.iter().map(|part| leaves[part.index()]).fold(0, usize::saturating_add);
            leaves.push(below.clamp(1, limits::CURRICULA));
        }
        within(
            "places in curricula",
            leaves.into_iter().fold(0, usize::saturating_add),
            limits::ATTENDANCES,
        )?;
        let leaves = Roster::leaves_of(self);
        let groups =
            self.lectures.iter().flat_map(|lecture| &lecture.curricula).map(|one| leaves[one.index()].len());
        within(
            "attendances of groups at lectures",
            groups.fold(0, usize::saturating_add),
            limits::ATTENDANCES,
        )
    }

    fn check_rules(&self, roster: &Roster) -> Result<(), String> {
        let weeks = roster.kinds_of_week().len();
        let rows = roster.everyone().count() + self.rooms.len();
        within(
            "periods of people and rooms",
            (rows * weeks).saturating_mul(self.week.slots().count()),
            CELLS,
        )?;
        let mut mentions = 0_usize;
        for (position, rule) in self.rules.iter().enumerate() {
            let own = check_rule(rule, roster).map_err(|fault| format!("rule {}: {fault}", position + 1))?;
            mentions = mentions.saturating_add(own.saturating_mul(weeks));
            within("lectures in all the rules together", mentions, MENTIONS)?;
        }
        Ok(())
    }
}

/// Returns how many lectures the rule speaks of.
fn check_rule(rule: &Rule, roster: &Roster) -> Result<usize, String> {
    let (term, mut mentions) = (roster.term, 0);
    ensure(
        !matches!(rule.strength, Strength::Wish(weight) | Strength::Off(weight) if weight > limits::WEIGHT),
        || format!("its weight is above {}", limits::WEIGHT),
    )?;
    for (name, field) in rule.demand.clone().fields() {
        let (number, limit) = match field {
            Field::Lectures(lectures) => {
                let lectures = roster.lectures(lectures).len();
                mentions += lectures;
                (
                    lectures,
                    if rule.demand.kind().compares_pairs() { PAIRED_LECTURES } else { limits::LECTURES },
                )
            }
            Field::People(people) => {
                mentions += roster
                    .people(*people)
                    .into_iter()
                    .map(|person| 1 + roster.load_of(person))
                    .sum::<usize>();
                continue;
            }
            Field::Bounds(bounds) => {
                ensure(bounds.least <= bounds.most, || "its least is above its most".to_owned())?;
                (bounds.least as usize, LEAST as usize)
            }
            Field::Number(&mut number) | Field::OptionalNumber(&mut Some(number)) => {
                (number as usize, if name == "least" { LEAST } else { COUNT } as usize)
            }
            _ => continue,
        };
        ensure(number <= limit, || {
            format!("“{name}” comes to {number} in “{}”; the limit is {limit}", rule.clause(term))
        })?;
    }
    Ok(mentions)
}

impl Data {
    /// Whether each booking names what exists, and no lecture of a real term is booked twice.
    pub fn admits(&self, schedule: &Schedule) -> bool {
        let bookings = schedule.bookings();
        if let Some(instance) = self.instance() {
            return bookings
                .iter()
                .all(|booking| booking.as_lecture().is_some_and(|lecture| instance.admits(lecture)));
        }
        bookings.is_sorted_by(|a, b| a.lecture < b.lecture)
            && bookings.iter().all(|booking| {
                booking.lecture.index() < self.lectures.len()
                    && self.week.contains(booking.start)
                    && booking.room.is_none_or(|room| room.index() < self.rooms.len())
            })
    }
}

impl Brief {
    /// Checks the weights and the pins against a real term.
    pub fn validate(&self) -> Result<(), String> {
        self.weights.validate().map_err(|invalid| invalid.to_string())?;
        if !self.data.is_real() {
            return Ok(());
        }
        let term = &*self.data;
        for constraint in Constraint::SOFT {
            let in_units = self.weights.soft_weight(constraint) * 10_i64.pow(term.cost_decimals.into());
            ensure(in_units <= limits::WEIGHT.into(), || {
                format!(
                    "the weight of {} is too large beside {} decimals",
                    constraint.key(),
                    term.cost_decimals
                )
            })?;
        }
        let students: f64 = term.lectures.iter().map(|lecture| f64::from(lecture.students)).sum();
        let rules = self.rules();
        let seats = rules.iter().filter(|(_, rule)| matches!(rule.demand, crate::Demand::Seats(_)));
        let weight: f64 = seats.map(|(_, rule)| rule.strength.score(1).cost as f64).sum();
        ensure(weight * students <= DEAREST_SEATS, || {
            "seats weigh too much for so many students".to_owned()
        })?;
        ensure(self.data.admits(&self.pins), || "a pin refers to something that does not exist".to_owned())?;
        self.pins.bookings().iter().try_for_each(|&pin| {
            ensure(term.can_pin(pin), || {
                format!("{} does not fit where it is pinned", term.lecture_name(pin.lecture))
            })
        })
    }
}
