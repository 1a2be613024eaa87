//! The curricula that tables list or mention. A programme, a year and a name together make one, and
//! a row that gives only some of these means all that fit.

mod cells;
mod parts;
mod reading;

use std::collections::{BTreeSet, HashMap, HashSet};

use kicktable_model::{Curriculum, CurriculumId, limits};
pub(in crate::tables) use reading::is_same_group;

use crate::tables::inquiry::{Inquiry, Place};
use crate::tables::register::{Register, loosely};
use crate::tables::resemblance::Resemblance;
use crate::tables::schema::GROUP;
use crate::tables::terms::Terms;
use crate::tables::view::Record;

const PROGRAMME: usize = 0;
const YEAR: usize = 1;
const NAME: usize = 2;
/// A programme, a year and a name, any of which may be empty.
type Path = [String; 3];

/// Who attends a row's lectures.
#[derive(Clone, Default)]
pub(in crate::tables) struct Audience {
    pub(in crate::tables) curricula: Vec<CurriculumId>,
    /// Whether it names none of them, and they come from their own table by programme and year.
    pub(in crate::tables) is_implied: bool,
}

struct Group {
    path: Path,
    keys: Path,
    size: Option<u32>,
    parts: Vec<CurriculumId>,
    is_elective: bool,
    is_literal: bool,
}

pub(in crate::tables) struct Groups {
    pub(in crate::tables) register: Register,
    groups: Vec<Group>,
    /// For each part of a path, the groups by its key.
    index: [HashMap<String, Vec<usize>>; 3],
    /// How many a table of their own lists.
    pub(in crate::tables) listed: usize,
    /// The keys of the names that stand alone in some cell.
    alone: HashSet<String>,
    /// The sheets in which a name means one group, whatever stands beside it.
    global: HashSet<String>,
    told: HashSet<String>,
    /// Of the first so many groups. It is filled only once a stranger is met.
    resemblance: (Resemblance, usize),
}

/// A row names a group that no table has.
pub(in crate::tables) struct UnknownGroup {
    pub(in crate::tables) name: String,
}

impl Groups {
    pub(in crate::tables) fn register() -> Register {
        Register::new("curriculum", "curricula", limits::CURRICULA, loosely)
    }

    fn add(
        &mut self,
        place: Place,
        path: Path,
        code: &str,
        is_literal: bool,
        inquiry: &mut Inquiry,
    ) -> Option<usize> {
        let name = if path[NAME].is_empty() { full_name(&path) } else { path[NAME].clone() };
        let position = self.register.add(place, &name, code, inquiry)?;
        let keys = path.clone().map(|part| loosely(&part));
        self.index
            .iter_mut()
            .zip(&keys)
            .for_each(|(index, key)| index.entry(key.clone()).or_default().push(position));
        self.register
            .alias(&if name == full_name(&path) { String::new() } else { full_name(&path) }, position);

        self.groups.push(Group { path, keys, size: None, parts: Vec::new(), is_elective: false, is_literal });
        Some(position)
    }

    fn as_meant(&self, record: Record, [programme, year, name]: Path) -> Path {
        if self.global.contains(&record.view.name) && !name.is_empty() {
            [String::new(), String::new(), name]
        } else {
            [programme, year, name]
        }
    }

    /// The groups that agree with a path wherever both say something.
    fn matching(&self, path: &Path, is_code: bool) -> Vec<usize> {
        let keys = path.clone().map(|part| loosely(&part));
        if path[NAME] == EVERYBODY {
            return (0..self.groups.len()).filter(|&at| !self.groups[at].is_elective).collect();
        } else if keys[PROGRAMME].is_empty() && keys[YEAR].is_empty() {
            let exact = if is_code { self.register.by_code(&path[NAME]) } else { None }
                .or(self.register.exactly(&path[NAME]));
            if let Some(exact) =
                exact.filter(|&at| is_code || self.groups[at].is_literal || self.groups[at].path == *path)
            {
                return vec![exact];
            }
        }
        let most_telling =
            [NAME, PROGRAMME, YEAR].into_iter().find(|&part| !keys[part].is_empty()).unwrap_or(NAME);
        let agrees = |&at: &usize| {
            keys.iter()
                .zip(&self.groups[at].keys)
                .all(|(given, own)| given.is_empty() || own.is_empty() || given == own)
        };
        let found = Vec::from_iter(
            self.index[most_telling].get(&keys[most_telling]).into_iter().flatten().copied().filter(agrees),
        );
        let listed = || {
            self.register
                .by_code(&path[NAME])
                .or(self.register.find(&full_name(path)).filter(|_| full_name(path) != path[NAME]))
        };
        if found.is_empty() { Vec::from_iter(listed()) } else { found }
    }

    pub(in crate::tables) fn audience(
        &self,
        record: Record,
        terms: &Terms,
        inquiry: &mut Inquiry,
    ) -> Result<Audience, UnknownGroup> {
        let (mut all, mut is_implied) = (BTreeSet::new(), false);
        for (path, is_literal) in self.paths(record, terms, inquiry) {
            let path = self.as_meant(record, path);
            let found = Some(self.matching(&path, is_literal))
                .filter(|found| !found.is_empty())
                .ok_or_else(|| UnknownGroup { name: full_name(&path) })?;
            is_implied |= path[NAME].is_empty()
                && found.len() > 1
                && found[0] < self.listed
                && !record.view.has_any(&GROUP);
            all.extend(found);
        }
        Ok(Audience { curricula: all.into_iter().map(CurriculumId::new).collect(), is_implied })
    }

    pub(in crate::tables) fn ids(&self) -> impl Iterator<Item = CurriculumId> + use<> {
        (0..self.groups.len()).map(CurriculumId::new)
    }

    pub(in crate::tables) fn full_name(&self, id: CurriculumId) -> String {
        full_name(&self.groups[id.index()].path)
    }

    pub(in crate::tables) fn size(&self, id: CurriculumId) -> Option<u32> {
        self.groups[id.index()].size
    }

    pub(in crate::tables) fn set_size(&mut self, id: CurriculumId, size: u32) {
        self.groups[id.index()].size.get_or_insert(size);
    }

    /// A curriculum of students who have the same courses.
    pub(in crate::tables) fn add_enrolled(
        &mut self,
        place: Place,
        name: String,
        inquiry: &mut Inquiry,
    ) -> Option<CurriculumId> {
        self.add(place, [String::new(), String::new(), name], "", true, inquiry).map(CurriculumId::new)
    }

    /// A name that says little by itself gets its programme and its year.
    pub(in crate::tables) fn curricula(&self) -> Vec<Curriculum> {
        let mut named = Self::register();
        let name = |(group, position): (&Group, usize)| {
            let name = &group.path[NAME];
            let is_enough = name.len() > 1 && self.index[NAME][&group.keys[NAME]].len() == 1;
            let name = if is_enough || group.path[..NAME].iter().all(String::is_empty) {
                self.register.name(position).to_owned()
            } else {
                full_name(&group.path)
            };
            (name, self.register.code(position).to_owned())
        };
        named = named.with_codes(self.groups.iter().zip(0..).map(name));
        let curriculum = |(group, name): (&Group, String)| {
            let parts = Vec::from_iter(BTreeSet::from_iter(group.parts.iter().copied()));
            Curriculum { name, parts, is_elective: group.is_elective, ..Curriculum::default() }
        };
        self.groups.iter().zip(named.final_names()).map(curriculum).collect()
    }
}

/// No name has a line break in it.
const EVERYBODY: &str = "\n";

fn full_name(path: &Path) -> String {
    Vec::from_iter(path.iter().filter(|part| !part.is_empty()).map(String::as_str)).join(" ")
}
