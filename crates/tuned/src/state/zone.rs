//! A few related courses around a cost, which are annealed while the rest stand.

use kicktable_search::Random;

use super::State;

/// In courses. Drawing the size anew spares an instance a size that does not suit it.
const SIZES: (usize, usize) = (14, 32);
/// The curricula may not reach as many courses as are wanted.
const TRIES_PER_COURSE: usize = 20;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Zone {
    /// The courses of each group of curricula.
    groups: Vec<Vec<u16>>,
    /// Those that may be drawn: all that can move, until a zone is grown.
    pub(crate) lectures: Vec<u32>,
}

impl Zone {
    pub(crate) fn whole(state: &State) -> Self {
        Self { groups: state.curricula.courses_by_group(), lectures: state.movable.clone() }
    }

    /// Grows from a course with a cost, through the curricula that its courses are in.
    pub(crate) fn regrow(&mut self, state: &State, random: &mut Random) {
        let mut courses = Vec::from_iter(self.seed(state, random));
        let size = SIZES.0 + random.below(SIZES.1 - SIZES.0 + 1);
        for _ in 0..TRIES_PER_COURSE * size {
            let Some(course) = random.pick(&courses).filter(|_| courses.len() < size) else { break };
            let group = random.pick_from(state.curricula.groups_of(course));
            let mate = group.and_then(|group| random.pick(&self.groups[group]));
            courses.extend(mate.filter(|mate| !courses.contains(mate)));
        }
        let lectures = courses.iter().flat_map(|&course| state.grid.lectures_of(course));
        self.lectures = lectures.filter(|&lecture| !state.grid.place(lecture).is_pinned).collect();
    }

    /// A course with too few days, or one of a curriculum that has a cost, or else any.
    fn seed(&self, state: &State, random: &mut Random) -> Option<u16> {
        let mut costly = Vec::from_iter(state.spread.short_courses(&state.tables));
        costly.extend(state.curricula.costly_groups().filter_map(|group| random.pick(&self.groups[group])));
        random.pick(&costly).or_else(|| Some(state.grid.place(random.pick(&state.movable)?).course))
    }
}
