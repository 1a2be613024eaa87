//! Somebody's closed, disliked and preferred times. The last two are wishes among the rules.

use crate::rules::{AtTimes, RoomFree};
use crate::{
    CourseId, CurriculumId, Demand, Filter, Lectures, Person, RoomId, Rule, Strength, TeacherId, Term, Times,
};

/// A wish on times that weighs less than this names preferred times, and any other avoids disliked ones.
const DISLIKE: u32 = 3;
const PREFERENCE: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize)]
pub enum Owner {
    Teacher(TeacherId),
    Curriculum(CurriculumId),
    Course(CourseId),
    Room(RoomId),
    /// Its closed times are the breaks.
    Everyone,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Preferences {
    pub closed: Times,
    pub disliked: Times,
    /// A room has none.
    pub preferred: Times,
}

/// Whether it is a wish to keep away from some times, and so names all the others.
pub(super) fn is_dislike(rule: &Rule, term: &Term) -> bool {
    matches!(rule.demand, Demand::AtTimes(AtTimes { only_start: false, .. }))
        && matches!(rule.strength, Strength::Wish(weight) if weight >= term.weight(DISLIKE))
}

impl From<Person> for Owner {
    fn from(person: Person) -> Self {
        match person {
            Person::Teacher(teacher) => Self::Teacher(teacher),
            Person::Group(group) => Self::Curriculum(group),
        }
    }
}

impl Owner {
    pub fn name(self, term: &Term) -> &str {
        match self {
            Self::Teacher(id) => &term[id].name,
            Self::Curriculum(id) => &term[id].name,
            Self::Course(id) => &term[id].name,
            Self::Room(id) => &term[id].name,
            Self::Everyone => "Everyone",
        }
    }

    pub fn closed(self, term: &Term) -> &Times {
        match self {
            Self::Teacher(id) => &term[id].closed,
            Self::Curriculum(id) => &term[id].closed,
            Self::Course(id) => &term[id].closed,
            Self::Room(id) => &term[id].closed,
            Self::Everyone => &term.week.breaks,
        }
    }

    pub fn closed_mut(self, term: &mut Term) -> &mut Times {
        match self {
            Self::Teacher(id) => &mut term.teachers[id.index()].closed,
            Self::Curriculum(id) => &mut term.curricula[id.index()].closed,
            Self::Course(id) => &mut term.courses[id.index()].closed,
            Self::Room(id) => &mut term.rooms[id.index()].closed,
            Self::Everyone => &mut term.week.breaks,
        }
    }

    /// For a room, all.
    pub fn lectures(self) -> Lectures {
        let all = Filter::default();
        Lectures::Matching(match self {
            Self::Teacher(id) => Filter { teacher: Some(id), ..all },
            Self::Curriculum(id) => Filter { curriculum: Some(id), ..all },
            Self::Course(id) => Filter { course: Some(id), ..all },
            Self::Room(_) | Self::Everyone => all,
        })
    }

    /// The position of the owner's first wish of one kind, and the times that it marks.
    fn wish(self, term: &Term, is_dislike: bool) -> Option<(usize, Times)> {
        term.rules.iter().enumerate().find_map(|(position, rule)| {
            let Strength::Wish(1..) = rule.strength else { return None };
            let times = match (&rule.demand, self) {
                (Demand::RoomFree(free), Self::Room(room)) if is_dislike && free.room == room => {
                    free.times.clone()
                }
                (_, Self::Room(_)) => return None,
                (Demand::AtTimes(AtTimes { lectures, times, only_start: false }), _)
                    if *lectures == self.lectures() && is_dislike == self::is_dislike(rule, term) =>
                {
                    if is_dislike {
                        term.week.outside(times)
                    } else {
                        times.clone()
                    }
                }
                _ => return None,
            };
            Some((position, times))
        })
    }

    fn set_wish(self, term: &mut Term, is_dislike: bool, marked: Times) {
        let (position, is_empty) =
            (self.wish(term, is_dislike).map(|(position, _)| position), marked.is_empty());
        let demand = match self {
            Self::Room(room) => RoomFree { room, times: marked }.into(),
            _ => {
                let times = if is_dislike { term.week.outside(&marked) } else { marked };
                AtTimes { lectures: self.lectures(), times, only_start: false }.into()
            }
        };
        let strength = Strength::Wish(term.weight(if is_dislike { DISLIKE } else { PREFERENCE }));
        match (position, is_empty) {
            (Some(position), true) => drop(term.rules.remove(position)),
            (Some(position), false) => term.rules[position].demand = demand,
            (None, false) => term.rules.push(Rule { demand, strength }),
            (None, true) => {}
        }
    }
}

impl Preferences {
    pub fn of(term: &Term, owner: Owner) -> Self {
        let [disliked, preferred] =
            [true, false].map(|is_dislike| owner.wish(term, is_dislike).unwrap_or_default().1);
        Self { closed: owner.closed(term).clone(), disliked, preferred }
    }

    pub fn apply(self, term: &mut Term, owner: Owner) {
        *owner.closed_mut(term) = self.closed;
        owner.set_wish(term, true, self.disliked);
        owner.set_wish(term, false, self.preferred);
    }
}
