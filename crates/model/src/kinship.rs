//! Which curricula have students in common.

use std::collections::BTreeSet;

use crate::{CurriculumId, Term};

pub struct Kinship<'a> {
    term: &'a Term,
    /// By curriculum, those that it is a part of.
    wholes: Vec<Vec<CurriculumId>>,
}

impl<'a> Kinship<'a> {
    pub fn of(term: &'a Term) -> Self {
        let mut wholes = vec![Vec::new(); term.curricula.len()];
        for (whole, id) in term.curricula.iter().zip(0..) {
            whole.parts.iter().for_each(|part| wholes[part.index()].push(CurriculumId(id)));
        }
        Self { term, wholes }
    }

    /// Those that it is a part of.
    pub fn wholes(&self, curriculum: CurriculumId) -> &[CurriculumId] {
        &self.wholes[curriculum.index()]
    }

    /// The curriculum and all within it.
    pub fn within(&self, curriculum: CurriculumId) -> BTreeSet<CurriculumId> {
        reach([curriculum].into(), |one| &self.term[one].parts)
    }

    /// The positions, in order, of the curriculum, of all within it, and of all that hold any of those.
    pub fn sharing_students(&self, curriculum: CurriculumId) -> Vec<usize> {
        self.sharing_with_any(&[curriculum]).into_iter().map(CurriculumId::index).collect()
    }

    /// The same for several at once, in one pass.
    pub fn sharing_with_any(&self, curricula: &[CurriculumId]) -> BTreeSet<CurriculumId> {
        let within = reach(curricula.iter().copied().collect(), |one| &self.term[one].parts);
        reach(within, |one| &self.wholes[one.index()])
    }
}

fn reach<'a>(
    mut found: BTreeSet<CurriculumId>,
    next: impl Fn(CurriculumId) -> &'a Vec<CurriculumId>,
) -> BTreeSet<CurriculumId> {
    let mut waiting = Vec::from_iter(found.iter().copied());
    while let Some(one) = waiting.pop() {
        waiting.extend(next(one).iter().filter(|&&other| found.insert(other)));
    }
    found
}
