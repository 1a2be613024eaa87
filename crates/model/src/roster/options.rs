//! Options are the lectures of elective curricula. They may meet each other, but nothing that the
//! year which holds them must attend.

use std::collections::{BTreeMap, BTreeSet};

use super::{Person, Roster, distinct};
use crate::limits::DAYS;
use crate::{CurriculumId, Evaluation, Evaluator, LectureId};

/// A curriculum that has options among its parts.
pub(crate) struct Year {
    pub(crate) curriculum: CurriculumId,
    /// What all its groups attend. This and the options are in order.
    pub(crate) compulsory: Vec<LectureId>,
    pub(crate) options: Vec<LectureId>,
}

impl Roster<'_> {
    /// By elective smallest part, the lectures that are offered to it as options.
    fn offers(&self) -> BTreeMap<CurriculumId, Vec<LectureId>> {
        let (term, mut offers) = (self.term, BTreeMap::<_, Vec<_>>::new());
        if !term.curricula.iter().any(|curriculum| curriculum.is_elective) {
            return offers;
        }
        for id in term.lecture_ids().filter(|id| self.is_present[id.index()]) {
            let electives = term[id].curricula.iter().filter(|&&one| term[one].is_elective);
            for &leaf in electives.flat_map(|one| &self.leaves[one.index()]) {
                if term[leaf].is_elective {
                    offers.entry(leaf).or_default().push(id);
                }
            }
        }
        offers
    }

    /// The smallest parts of a curriculum's elective parts, unless it is elective itself.
    fn electives_in(&self, id: CurriculumId) -> impl Iterator<Item = &CurriculumId> {
        let term = self.term;
        let parts =
            term[id].parts.iter().filter(move |&&part| term[part].is_elective && !term[id].is_elective);
        parts.flat_map(|part| &self.leaves[part.index()])
    }

    fn groups_of(&self, id: CurriculumId) -> Vec<Person> {
        let groups = self.leaves[id.index()].iter().copied().map(Person::Group);
        groups.filter(|&group| !self.may_clash(group)).collect()
    }

    /// Those with options. What holds such a year must attend no more than the year must, and is left out.
    pub(crate) fn years(&self) -> Vec<Year> {
        let offers = self.offers();
        let year = |curriculum| {
            let offered = self.electives_in(curriculum).filter_map(|leaf| offers.get(leaf));
            let mut options = distinct(offered.flatten().copied());
            options.first()?;
            let groups = self.groups_of(curriculum);
            let is_for_all =
                |id: &LectureId| groups.iter().all(|group| self.people_at(*id).binary_search(group).is_ok());
            options.retain(|id| !is_for_all(id));
            let compulsory = self.lectures_of(*groups.first()?).iter().copied().filter(is_for_all).collect();
            Some(Year { curriculum, compulsory, options })
        };
        self.term.curriculum_ids().filter_map(year).collect()
    }

    /// The electives that have lectures and lie within no year, so that nothing is kept clear of them.
    pub fn electives_without_year(&self) -> Vec<CurriculumId> {
        let held = BTreeSet::from_iter(self.term.curriculum_ids().flat_map(|id| self.electives_in(id)));
        self.offers().into_keys().filter(|leaf| !held.contains(leaf)).collect()
    }

    /// Musts, which read the periods in which options meet what their years must attend.
    pub fn option_evaluators(&self) -> Vec<Evaluator> {
        let evaluator = |year: &Year, week| {
            let [compulsory, options] = [&year.compulsory, &year.options].map(|all| self.in_week(all, week));
            let (first_option, overlaps) = (compulsory.len(), self.overlaps.clone());
            Evaluator::link([compulsory, options].concat(), move |lectures, all| {
                let mut busy = [0_u64; DAYS];
                for held in lectures[..first_option].iter().map(|id| all[id.index()]) {
                    busy[usize::from(held.day)] |= held.reach(&overlaps);
                }
                let options = lectures[first_option..].iter().map(|id| all[id.index()]);
                Evaluation::plain(
                    options.map(|held| (busy[usize::from(held.day)] & held.mask()).count_ones() as i32).sum(),
                )
            })
        };
        let years = self.years();
        years
            .iter()
            .flat_map(|year| self.kinds_of_week.iter().map(move |&week| evaluator(year, week)))
            .collect()
    }

    /// Each year's options with what only some of its groups attend, and the options of each elective without a year.
    pub(crate) fn choices(&self) -> Vec<(CurriculumId, Vec<LectureId>, Vec<LectureId>)> {
        let of_year = |Year { curriculum, compulsory, options }| {
            let groups = self.groups_of(curriculum).into_iter();
            let mut of_groups = distinct(groups.flat_map(|group| self.lectures_of(group)).copied());
            of_groups
                .retain(|id| compulsory.binary_search(id).is_err() && options.binary_search(id).is_err());
            (curriculum, options, of_groups)
        };
        let offers = self.offers();
        let alone = self.electives_without_year().into_iter();
        let alone = alone.map(|id| (id, distinct(offers[&id].iter().copied()), Vec::new()));
        self.years().into_iter().map(of_year).chain(alone).collect()
    }
}
