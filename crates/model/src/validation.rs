//! The checks that a term from outside passes, once its reader has found all that it refers to.
//! Within them no cost overflows, and no small file asks for boundless work.

use std::collections::HashSet;

use crate::limits::{COUNT, MEMBERSHIPS};

use crate::{
    Constraint, Convention, DailyLoad, Field, Held, Invalid, Lecture, Placement, Problem, RoomNeed, Roster,
    Rule, Strength, Term, Timetable, count, limits,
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

impl Term {
    pub fn validate(&self) -> Result<(), Invalid> {
        for (limit, amount, what) in [
            (limits::DAYS, self.week.days.len(), "days"),
            (limits::PERIODS_PER_DAY, self.week.periods.len(), "periods a day"),
            (limits::WEEKS.into(), self.weeks.into(), "weeks"),
            (limits::DECIMALS.into(), self.cost_decimals.into(), "decimals"),
            (limits::COURSES, self.courses.len(), "courses"),
            (limits::TEACHERS, self.teachers.len(), "teachers"),
            (limits::ROOMS, self.rooms.len(), "rooms"),
            (limits::CURRICULA, self.curricula.len(), "curricula"),
            (limits::LECTURES, self.lectures.len(), "lectures"),
            (limits::RULES, self.rules.len(), "rules"),
        ] {
            Invalid::beyond(limit, amount, what)?;
        }
        Invalid::unless(self.week.slot_count() > 0 && self.weeks > 0, || {
            "a term needs at least one week, one day and one period".to_owned()
        })?;
        if let Some(DailyLoad { min, max }) = self.daily_load {
            Invalid::unless(min <= max, || {
                format!("the daily minimum of {min} lectures is above the maximum of {max}")
            })?;
            Invalid::beyond(COUNT as usize, max as usize, "lectures a day")?;
        }
        for (id, lecture) in self.lecture_ids().zip(&self.lectures) {
            self.check_lecture(lecture)
                .map_err(|fault| Invalid::new(format!("{} {fault}", self.lecture_name(id))))?;
        }
        if self.has_own_rules() {
            return self.check_general_limits();
        }
        let days = self.courses.iter().map(|course| (&course.name, course.min_days, "minimum days"));
        let mut counts = days.chain(self.rooms.iter().map(|room| (&room.name, room.seats, "seats")));
        counts.try_for_each(|(name, count, what)| {
            Invalid::unless(count <= COUNT, || format!("“{name}” has {count} {what}; the limit is {COUNT}"))
        })
    }

    /// The limits of the general engine, which only a term in the competition's formats may pass.
    pub fn check_general_limits(&self) -> Result<(), Invalid> {
        Invalid::beyond(limits::GENERAL_LECTURES, self.lectures.len(), "lectures")?;
        let mut names = HashSet::new();
        for name in (0..self.week.periods.len() as u8).map(|period| self.week.period_name(period)) {
            Invalid::unless(names.insert(name.clone()), || format!("two periods go by “{name}”"))?;
        }
        Invalid::unless(self.daily_load.is_none_or(|load| load.min <= LEAST), || {
            format!("the daily minimum is above {LEAST}")
        })?;
        for course in &self.courses {
            Invalid::unless(course.min_days <= LEAST, || {
                format!("“{}” asks for more than {LEAST} days", course.name)
            })?;
        }
        self.check_attendances()?;
        self.check_rules(&Roster::new(self))
    }

    /// The stated limits that [`Self::validate`] leaves out, since a term that was stored past them must still open.
    pub fn check_limits(&self, name_chars: usize) -> Result<(), Invalid> {
        let names = (self.week.days.iter().chain(&self.tags).chain([&self.name]))
            .chain(self.week.periods.iter().flat_map(|period| &period.name))
            .chain(self.courses.iter().map(|one| &one.name))
            .chain(self.teachers.iter().map(|one| &one.name))
            .chain(self.curricula.iter().map(|one| &one.name))
            .chain(
                self.rooms.iter().flat_map(|one| one.features.iter().chain(&one.building).chain([&one.name])),
            );
        for name in names {
            Invalid::unless(name.chars().nth(name_chars).is_none(), || {
                let start = String::from_iter(name.chars().filter(|c| !c.is_control()).take(60));
                format!("“{start}…” is too long; the limit is {name_chars} letters")
            })?;
        }
        for room in &self.rooms {
            Invalid::unless(room.seats <= COUNT, || {
                format!("a room has {} seats; the limit is {COUNT}", room.seats)
            })?;
        }
        let places =
            self.lectures.iter().flat_map(|one| one.curricula.iter().map(|&group| (one.course, group)));
        Invalid::beyond(MEMBERSHIPS, HashSet::<_>::from_iter(places).len(), "places in curricula")
    }

    /// Whether the lecture ends within its day there, and has a room only if it takes one.
    pub fn can_pin(&self, pin: Placement) -> bool {
        Held::new(self, pin).is_some() && (pin.room().is_none() || self[pin.lecture].room != RoomNeed::None)
    }

    fn check_lecture(&self, lecture: &Lecture) -> Result<(), Invalid> {
        let periods = self.week.periods.len();
        Invalid::unless((1..=periods).contains(&lecture.length.into()), || {
            format!("lasts {}, and a day has {periods}", count(lecture.length.into(), "period"))
        })?;
        Invalid::unless(lecture.students <= COUNT, || format!("has more than {COUNT} students"))?;
        Invalid::unless((0..self.weeks).any(|week| lecture.weeks.contains(week)), || {
            "meets in no week".to_owned()
        })
    }

    /// A few lines can send thousands of groups to each of thousands of lectures.
    pub fn check_attendances(&self) -> Result<(), Invalid> {
        let mut leaves: Vec<usize> = Vec::new();
        for curriculum in &self.curricula {
            let below =
                curriculum.parts.iter().map(|part| leaves[part.index()]).fold(0, usize::saturating_add);
            leaves.push(below.clamp(1, limits::CURRICULA));
        }
        Invalid::beyond(
            limits::GENERAL_ATTENDANCES,
            leaves.into_iter().fold(0, usize::saturating_add),
            "places in curricula",
        )?;
        let leaves = Roster::leaves_of(self);
        let groups =
            self.lectures.iter().flat_map(|lecture| &lecture.curricula).map(|one| leaves[one.index()].len());
        Invalid::beyond(
            limits::GENERAL_ATTENDANCES,
            groups.fold(0, usize::saturating_add),
            "attendances of groups at lectures",
        )
    }

    fn check_rules(&self, roster: &Roster) -> Result<(), Invalid> {
        let weeks = roster.kinds_of_week().len();
        let rows = roster.everyone().count() + self.rooms.len();
        Invalid::beyond(
            CELLS,
            (rows * weeks).saturating_mul(self.week.slots().count()),
            "periods of people and rooms",
        )?;
        let mut mentions = 0_usize;
        for (position, rule) in self.rules.iter().enumerate() {
            let own = check_rule(rule, roster)
                .map_err(|fault| Invalid::new(format!("rule {}: {fault}", position + 1)))?;
            mentions = mentions.saturating_add(own.saturating_mul(weeks));
            Invalid::beyond(MENTIONS, mentions, "lectures in all the rules together")?;
        }
        Ok(())
    }
}

/// Returns how many lectures the rule speaks of.
fn check_rule(rule: &Rule, roster: &Roster) -> Result<usize, Invalid> {
    let (term, mut mentions) = (roster.term, 0);
    Invalid::unless(
        !matches!(rule.strength, Strength::Wish(weight) | Strength::Off(weight) if weight > limits::RULE_WEIGHT),
        || format!("its weight is above {}", limits::RULE_WEIGHT),
    )?;
    for (name, field) in rule.demand.clone().fields() {
        let (number, limit) = match field {
            Field::Lectures(lectures) => {
                let lectures = roster.lectures(lectures).len();
                mentions += lectures;
                (
                    lectures,
                    if rule.demand.kind().compares_pairs() {
                        PAIRED_LECTURES
                    } else {
                        limits::GENERAL_LECTURES
                    },
                )
            }
            Field::People(people) => {
                mentions += roster
                    .people(*people)
                    .into_iter()
                    .map(|person| 1 + roster.lectures_of(person).len())
                    .sum::<usize>();
                continue;
            }
            Field::Bounds(bounds) => {
                Invalid::unless(bounds.least <= bounds.most, || "its least is above its most".to_owned())?;
                (bounds.least as usize, LEAST as usize)
            }
            Field::Number(&mut number) | Field::OptionalNumber(&mut Some(number)) => {
                (number as usize, if name == "least" { LEAST } else { COUNT } as usize)
            }
            _ => continue,
        };
        Invalid::unless(number <= limit, || {
            format!("“{name}” comes to {number} in “{}”; the limit is {limit}", rule.clause(term))
        })?;
    }
    Ok(mentions)
}

impl Term {
    /// Whether each placement names what exists, and is one meeting of its lecture in one room at most.
    /// Only the competition counts lectures too many.
    pub fn admits(&self, timetable: &Timetable) -> bool {
        let exists = |placement: &Placement| {
            placement.lecture.index() < self.lectures.len()
                && self.week.contains(placement.start())
                && placement.rooms.iter().all(|room| room.index() < self.rooms.len())
                && *placement == Placement::new(self, placement.lecture, placement.start(), placement.room())
        };
        timetable.placements().iter().all(exists)
            && (self.convention == Convention::Competition || !timetable.has_surplus())
    }
}

impl Problem {
    /// Checks the weights and the pins against the term.
    pub fn validate(&self) -> Result<(), Invalid> {
        self.weights.validate()?;
        let term = &*self.term;
        for constraint in Constraint::ALL {
            let in_units = self.weights.soft_weight(constraint) * 10_i64.pow(term.cost_decimals.into());
            Invalid::unless(in_units <= limits::RULE_WEIGHT.into(), || {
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
        Invalid::unless(weight * students <= DEAREST_SEATS, || {
            "seats weigh too much for so many students".to_owned()
        })?;
        Invalid::unless(self.term.admits(&self.pins), || {
            "a pin refers to something that does not exist".to_owned()
        })?;
        self.pins.placements().iter().try_for_each(|&pin| {
            Invalid::unless(term.can_pin(pin), || {
                format!("{} does not fit where it is pinned", term.lecture_name(pin.lecture))
            })
        })
    }
}
