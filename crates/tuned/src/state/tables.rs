//! What the search looks up and never changes.

use kicktable_model::bits::{BitMatrix, SparseMatrix};
use kicktable_model::{
    Constraint, CourseId, LectureId, Placement, RoomId, Score, Slot, Term, Time, Timetable, Weeks,
};

use super::Cell;
use crate::instance::Instance;

/// What a repair pays for a lecture at a new time: so much that the soft cost only breaks ties.
pub(crate) const DISPLACEMENT_COST: i64 = 100_000_000;
/// What it pays for a new room at the old time. Three of these disturb less than one new time.
const NEW_ROOM_COST: i64 = 30_000_000;

const NO_HOME: u16 = u16::MAX;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct CourseFacts {
    pub(crate) open_periods: Box<[u16]>,
    /// Where seats are a must, no more than the largest room holds: no move could seat the others.
    pub(super) students: i64,
    pub(crate) min_days: i64,
    /// The first room that seats everyone, or the number of rooms if none does.
    pub(crate) first_fit: u16,
    pub(crate) double_lectures: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RoomFacts {
    id: RoomId,
    pub(super) seats: i64,
    pub(crate) building: u16,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Tables {
    pub(crate) days: usize,
    pub(crate) periods_per_day: usize,
    pub(crate) slots: Vec<Slot>,
    pub(crate) courses: Vec<CourseFacts>,
    /// By course. They stand apart from its facts, which the inner loops read.
    pub(super) lectures: Vec<Vec<LectureId>>,
    /// Smallest first, so that the rooms that are large enough form a range.
    pub(crate) rooms: Vec<RoomFacts>,
    room_positions: Vec<u16>,
    pub(crate) conflicts: SparseMatrix,
    /// Courses by periods.
    pub(crate) open: BitMatrix,
    /// Courses by rooms. Where suitability counts for nothing, one clear row serves them all.
    unsuitable: BitMatrix,
    /// Buildings by rooms.
    pub(crate) buildings: BitMatrix,
    /// In a repair, the room that each course had in each period; otherwise empty.
    homes: Vec<u16>,
    /// For each student who stands.
    pub(super) standing_score: Score,
    suitability: Score,
    /// The most violations that a lecture can have by its room alone, and what an unsuitable one costs.
    pub(crate) unsuitable_score: Score,
    pub(crate) min_days_weight: i64,
    pub(crate) stability_weight: i64,
}

impl Tables {
    pub(crate) fn new(instance: &Instance, anchor: Option<&Timetable>) -> Self {
        let Instance { term, weights: rules, .. } = *instance;
        let (rooms, buildings) = rooms_by_size(term);
        let mut room_positions = vec![0; rooms.len()];
        (0..).zip(&rooms).for_each(|(position, room)| room_positions[room.id.index()] = position);
        let any_unsuitable = term.courses.iter().any(|course| !course.unsuitable_rooms.is_empty());
        let suitability = Score {
            violations: (any_unsuitable && rules.is_hard(Constraint::RoomSuitability)).into(),
            cost: i64::from(any_unsuitable) * rules.soft_weight(Constraint::RoomSuitability),
        };
        let suits_count = suitability != Score::default();
        let must_seat = rules.is_hard(Constraint::RoomCapacity);
        let [fewest_seats, most_seats] =
            [rooms.first(), rooms.last()].map(|room| room.map_or(0, |room| room.seats));
        let most_students = if must_seat { most_seats } else { i64::MAX };
        let standing_score =
            Score { violations: must_seat.into(), cost: rules.soft_weight(Constraint::RoomCapacity) };
        let slots: Vec<Slot> = term.week.slots().collect();
        let mut open = BitMatrix::new(term.courses.len(), slots.len());
        let mut unsuitable = BitMatrix::new(if suits_count { term.courses.len() } else { 1 }, rooms.len());
        let facts = |id: CourseId| {
            let (course, students) =
                (&term[id], i64::from(instance.outlines[id.index()].students).min(most_students));
            let periods = (0..slots.len()).filter(|&period| instance.is_open(id, slots[period]));
            for room in course.unsuitable_rooms.iter().filter(|_| suits_count) {
                unsuitable.insert(id.index(), room_positions[room.index()].into());
            }
            CourseFacts {
                open_periods: periods.inspect(|&p| open.insert(id.index(), p)).map(|p| p as u16).collect(),
                students,
                min_days: course.min_days.into(),
                first_fit: rooms.partition_point(|room| room.seats < students) as u16,
                double_lectures: course.double_lectures,
            }
        };
        let courses: Vec<_> = term.course_ids().map(facts).collect();
        let most_standing = courses.iter().map(|course| course.students - fewest_seats).fold(0, i64::max);
        let mut tables = Self {
            days: term.week.days.len(),
            periods_per_day: term.week.periods.len(),
            courses,
            lectures: instance.lectures.clone(),
            slots,
            rooms,
            room_positions,
            conflicts: instance.conflicts(),
            open,
            unsuitable,
            buildings,
            homes: Vec::new(),
            standing_score,
            suitability,
            unsuitable_score: suitability
                + Score { violations: most_standing * standing_score.violations, cost: 0 },
            min_days_weight: rules.soft_weight(Constraint::MinWorkingDays),
            stability_weight: rules.soft_weight(Constraint::RoomStability),
        };
        if let Some(anchor) = anchor {
            tables.homes = vec![NO_HOME; tables.courses.len() * tables.slots.len()];
            // Of several lectures of a course in one period, the first counts.
            for &placement in anchor.placements().iter().rev() {
                let cell = tables.cell_of(placement).expect("a start is housed");
                let index = tables.course_period(term[placement.lecture].course.0 as u16, cell.period);
                tables.homes[index] = cell.room;
            }
        }
        tables
    }

    #[inline]
    pub(crate) fn course(&self, course: u16) -> &CourseFacts {
        &self.courses[usize::from(course)]
    }

    #[inline]
    pub(crate) fn slot(&self, period: u16) -> Slot {
        self.slots[usize::from(period)]
    }

    #[inline]
    pub(crate) fn day(&self, period: u16) -> usize {
        self.slot(period).day.into()
    }

    /// The periods just before and after, on the same day.
    #[inline]
    pub(crate) fn neighbours(&self, period: u16) -> impl Iterator<Item = u16> {
        self.beside(period).into_iter().flatten()
    }

    #[inline]
    pub(crate) fn beside(&self, period: u16) -> [Option<u16>; 2] {
        let in_day = usize::from(self.slot(period).period);
        [(in_day > 0).then(|| period - 1), (in_day + 1 < self.periods_per_day).then_some(period + 1)]
    }

    #[inline]
    pub(crate) fn building(&self, room: u16) -> u16 {
        self.rooms[usize::from(room)].building
    }

    #[inline]
    pub(crate) fn unsuitable_rooms(&self, course: u16) -> &[u64] {
        self.unsuitable.row(if self.suitability == Score::default() { 0 } else { course.into() })
    }

    /// The index into a table of courses by periods.
    #[inline]
    pub(crate) fn course_period(&self, course: u16, period: u16) -> usize {
        usize::from(course) * self.slots.len() + usize::from(period)
    }

    #[inline]
    pub(crate) fn is_repair(&self) -> bool {
        !self.homes.is_empty()
    }

    /// In a repair, the room that the course had in this period.
    #[inline]
    pub(crate) fn home(&self, course: u16, period: u16) -> Option<u16> {
        self.homes.get(self.course_period(course, period)).copied().filter(|&room| room != NO_HOME)
    }

    /// In a repair, the price of a lecture of the course in this cell.
    #[inline]
    pub(crate) fn displacement(&self, course: u16, cell: Cell) -> i64 {
        match self.home(course, cell.period) {
            None => DISPLACEMENT_COST,
            Some(room) if room != cell.room => NEW_ROOM_COST,
            Some(_) => 0,
        }
    }

    /// What a lecture costs in a cell, whatever the other lectures do.
    #[inline(always)]
    pub(crate) fn placement_score(&self, course: u16, cell: Cell) -> Score {
        let standing = (self.course(course).students - self.rooms[usize::from(cell.room)].seats).max(0);
        let mut score = Score {
            violations: standing * self.standing_score.violations,
            cost: standing * self.standing_score.cost,
        };
        if self.suitability != Score::default() {
            let is_unsuitable = i64::from(self.unsuitable.contains(course.into(), cell.room.into()));
            score.violations += is_unsuitable * self.suitability.violations;
            score.cost += is_unsuitable * self.suitability.cost;
        }
        if self.is_repair() {
            score.cost += self.displacement(course, cell);
        }
        score
    }

    pub(crate) fn cell_of(&self, placement: Placement) -> Option<Cell> {
        let (start, room) = (placement.start(), placement.room());
        let period = usize::from(start.day) * self.periods_per_day + usize::from(start.period);
        Some(Cell { period: period as u16, room: self.room_positions[room?.index()] })
    }

    pub(crate) fn placement(&self, lecture: LectureId, cell: Cell) -> Placement {
        let room = Some(self.rooms[usize::from(cell.room)].id);
        Placement { lecture, time: Time::once(self.slot(cell.period), 1, Weeks::ALL), rooms: room.into() }
    }
}

fn rooms_by_size(term: &Term) -> (Vec<RoomFacts>, BitMatrix) {
    let mut names: Vec<_> = term.rooms.iter().map(|room| &room.building).collect();
    names.sort();
    names.dedup();
    let facts = |id: RoomId| {
        let building = names.partition_point(|&name| *name < term[id].building) as u16;
        RoomFacts { id, seats: term[id].seats.into(), building }
    };
    let mut rooms: Vec<_> = term.room_ids().map(facts).collect();
    rooms.sort_by_key(|room| room.seats);
    let mut buildings = BitMatrix::new(names.len(), rooms.len());
    for (position, room) in rooms.iter().enumerate() {
        buildings.insert(room.building.into(), position);
    }
    (rooms, buildings)
}
