//! Who attends what, worked out once from a term.

mod options;

use std::rc::Rc;

use crate::bits::ones;
pub(crate) use options::Year;

use crate::{
    CourseId, CurriculumId, Filter, LectureId, Lectures, People, Proof, Slot, TagId, TeacherId, Term, Times,
    Weeks, count, isolated,
};

/// Somebody who cannot be in two places at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize, serde::Deserialize)]
pub enum Person {
    Teacher(TeacherId),
    /// A curriculum without parts, electives aside.
    Group(CurriculumId),
}

impl Person {
    /// Teachers come first, and then curricula.
    pub(crate) fn number(self, term: &Term) -> usize {
        match self {
            Self::Teacher(teacher) => teacher.index(),
            Self::Group(group) => term.teachers.len() + group.index(),
        }
    }
}

/// What keeps lectures apart: a person or, as the competition has it, their course.
#[derive(Clone, Copy)]
pub(crate) enum Bond {
    Person(Person),
    Course(CourseId),
}

pub struct Roster<'a> {
    pub term: &'a Term,
    /// By curriculum, its smallest parts, or itself.
    leaves: Vec<Vec<CurriculumId>>,
    /// By lecture. Like neighbours share their list.
    people: Vec<Rc<[Person]>>,
    by_course: Vec<Vec<LectureId>>,
    /// By the number of each person. A curriculum that only holds others has none.
    diaries: Vec<Option<Diary>>,
    kinds_of_week: Vec<u8>,
    /// By lecture, side by side, since they are read for each person in each kind of week.
    weeks: Vec<Weeks>,
    lengths: Vec<u8>,
    /// By lecture. One that is not takes no part in anything.
    is_present: Vec<bool>,
    /// By the number of each person.
    may_clash: Vec<bool>,
    pub(crate) overlaps: Vec<u64>,
}

#[derive(Clone, Default)]
struct Diary {
    lectures: Vec<LectureId>,
    closed: Times,
}

impl<'a> Roster<'a> {
    pub fn new(term: &'a Term) -> Self {
        Self::among(term, true, |_| true)
    }

    pub(crate) fn among(
        term: &'a Term,
        teachers_clash: bool,
        is_present: impl Fn(LectureId) -> bool,
    ) -> Self {
        let is_present: Vec<_> = term.lecture_ids().map(is_present).collect();
        let leaves = Self::leaves_of(term);
        let mut diaries = vec![None::<Diary>; term.teachers.len() + term.curricula.len()];
        for (id, teacher) in (0..).map(TeacherId).zip(&term.teachers) {
            diaries[Person::Teacher(id).number(term)].get_or_insert_default().closed.add(&teacher.closed);
        }
        for (curriculum, leaves) in term.curricula.iter().zip(&leaves) {
            for &leaf in leaves {
                diaries[Person::Group(leaf).number(term)]
                    .get_or_insert_default()
                    .closed
                    .add(&curriculum.closed);
            }
        }
        let mut people = Vec::<Rc<[Person]>>::new();
        for alike in term.runs_of_like_lectures() {
            let groups = alike[0].curricula.iter().flat_map(|curriculum| &leaves[curriculum.index()]);
            let teachers = alike[0].teachers.iter().copied().map(Person::Teacher);
            let own = distinct(teachers.chain(groups.copied().map(Person::Group)));
            let ids = (people.len()..people.len() + alike.len()).map(LectureId::new);
            let present = Vec::from_iter(ids.filter(|id| is_present[id.index()]));
            for person in &own {
                diaries[person.number(term)].get_or_insert_default().lectures.extend(&present);
            }
            people.extend(std::iter::repeat_n(own.into(), alike.len()));
        }
        let electives = term.curricula.iter().map(|curriculum| curriculum.is_elective);
        Self {
            term,
            leaves,
            people,
            by_course: term.lectures_by_course(),
            diaries,
            kinds_of_week: kinds_of_week(term),
            weeks: term.lectures.iter().map(|lecture| lecture.weeks).collect(),
            lengths: term.lectures.iter().map(|lecture| lecture.length).collect(),
            is_present,
            may_clash: term.teachers.iter().map(|_| !teachers_clash).chain(electives).collect(),
            overlaps: term.overlaps(),
        }
    }

    /// By curriculum, its smallest parts, and itself if it has none, or only electives.
    pub fn leaves_of(term: &Term) -> Vec<Vec<CurriculumId>> {
        let mut leaves: Vec<Vec<CurriculumId>> = Vec::new();
        for (id, curriculum) in (0..).map(CurriculumId).zip(&term.curricula) {
            let mut below = distinct(curriculum.parts.iter().flat_map(|part| &leaves[part.index()]).copied());
            // Electives may clash, so they cannot keep apart the lectures of the year that holds them.
            if below.is_empty() || !curriculum.is_elective && below.iter().all(|&leaf| term[leaf].is_elective)
            {
                below.push(id);
            }
            leaves.push(below);
        }
        leaves
    }

    /// Weeks in which the same lectures meet are of one kind, which its first week stands for.
    pub fn kinds_of_week(&self) -> &[u8] {
        &self.kinds_of_week
    }

    pub fn share_a_week(&self, one: LectureId, other: LectureId) -> bool {
        let (one, other) = (self.term[one].weeks, self.term[other].weeks);
        self.kinds_of_week.iter().any(|&week| one.contains(week) && other.contains(week))
    }

    /// The other slots that overlap this one by the clock.
    pub(crate) fn overlapping(&self, Slot { day, period }: Slot) -> impl Iterator<Item = Slot> {
        let periods = self.overlaps.get(period.into()..=period.into()).unwrap_or_default();
        ones(periods).map(move |period| Slot { day, period: period as u8 })
    }

    pub fn everyone(&self) -> impl Iterator<Item = Person> {
        let all =
            self.term.teacher_ids().map(Person::Teacher).chain(self.term.curriculum_ids().map(Person::Group));
        all.filter(|person| self.diaries[person.number(self.term)].is_some())
    }

    fn diary_of(&self, person: Person) -> &Diary {
        self.diaries[person.number(self.term)].as_ref().expect("a person is a teacher or a smallest group")
    }

    pub fn people_at(&self, lecture: LectureId) -> &[Person] {
        &self.people[lecture.index()]
    }

    pub fn may_clash(&self, person: Person) -> bool {
        self.may_clash[person.number(self.term)]
    }

    pub fn closed_to(&self, person: Person) -> &Times {
        &self.diary_of(person).closed
    }

    pub fn name(&self, person: Person) -> &str {
        crate::Owner::from(person).name(self.term)
    }

    pub fn people(&self, people: People) -> Vec<Person> {
        match people {
            People::Teacher(teacher) => vec![Person::Teacher(teacher)],
            People::Curriculum(id) => self.leaves[id.index()].iter().copied().map(Person::Group).collect(),
            People::EveryTeacher => self.everyone().filter(|one| matches!(one, Person::Teacher(_))).collect(),
            People::EveryCurriculum => {
                self.everyone().filter(|one| matches!(one, Person::Group(_))).collect()
            }
        }
    }

    pub(crate) fn lectures_of_course(&self, course: CourseId) -> &[LectureId] {
        &self.by_course[course.index()]
    }

    /// In any week, and in order.
    pub fn lectures_of(&self, person: Person) -> &[LectureId] {
        &self.diary_of(person).lectures
    }

    /// The lengths of all that a person has, in any week.
    pub(crate) fn periods_of(&self, person: Person) -> usize {
        self.lectures_of(person).iter().map(|id| usize::from(self.lengths[id.index()])).sum()
    }

    /// A person's lectures in one week: all of them, or those with a tag.
    pub fn diary(&self, person: Person, week: u8, tag: Option<TagId>) -> Vec<LectureId> {
        let mut lectures = self.in_week(self.lectures_of(person), week);
        if let Some(tag) = tag {
            lectures.retain(|&id| self.term[id].tags.contains(&tag));
        }
        lectures
    }

    /// The first of the people who cannot clash and have lectures for more than `capacity` periods in a week.
    pub(crate) fn busier_than(&self, capacity: usize, people: People, tag: Option<TagId>) -> Option<Proof> {
        let proof = |person, week| {
            let lectures = self.diary(person, week, tag);
            let periods = self.term.periods_of(&lectures);
            let message =
                || format!("{} has {} a week", isolated(self.name(person)), count(periods, "period"));
            (periods > capacity).then(|| Proof { message: message(), lectures })
        };
        let mut people = self.people(people).into_iter().filter(|&person| !self.may_clash(person));
        people.find_map(|person| self.kinds_of_week.iter().find_map(|&week| proof(person, week)))
    }

    /// The first of the people's lectures that lasts more than `most` periods.
    pub(crate) fn longer_than(&self, most: usize, people: People, tag: Option<TagId>) -> Option<Proof> {
        let lectures = self.people(people).into_iter().flat_map(|person| self.lectures_of(person));
        let mut counted = lectures.filter(|&&id| tag.is_none_or(|tag| self.term[id].tags.contains(&tag)));
        let &id = counted.find(|&&id| usize::from(self.term[id].length) > most)?;
        let length = count(self.term[id].length.into(), "period");
        Some(Proof { message: format!("{} lasts {length}", self.term.lecture_name(id)), lectures: vec![id] })
    }

    pub(crate) fn meets_in(&self, lecture: LectureId, week: u8) -> bool {
        self.weeks[lecture.index()].contains(week)
    }

    pub fn in_week(&self, lectures: &[LectureId], week: u8) -> Vec<LectureId> {
        let mut found = lectures.to_vec();
        found.retain(|&id| self.meets_in(id, week));
        found
    }

    pub fn lectures(&self, lectures: &Lectures) -> Vec<LectureId> {
        let mut found = match lectures {
            Lectures::Listed(lectures) => lectures.clone(),
            Lectures::Matching(filter) => self.matching(filter),
        };
        found.retain(|lecture| self.is_present[lecture.index()]);
        found
    }

    fn matching(&self, filter: &Filter) -> Vec<LectureId> {
        let of_person = |person| self.diary_of(person).lectures.iter().copied();
        let mut found = match (filter.curriculum, filter.teacher, filter.course) {
            (Some(id), _, _) => distinct(self.people(People::Curriculum(id)).into_iter().flat_map(of_person)),
            (_, Some(teacher), _) => of_person(Person::Teacher(teacher)).collect(),
            (_, _, Some(course)) => self.by_course[course.index()].clone(),
            _ => self.term.lecture_ids().collect(),
        };
        found.retain(|&id| {
            let lecture = &self.term[id];
            filter.course.is_none_or(|course| lecture.course == course)
                && filter.tag.is_none_or(|tag| lecture.tags.contains(&tag))
                && filter.teacher.is_none_or(|teacher| lecture.teachers.contains(&teacher))
                && filter.length.is_none_or(|length| lecture.length == length)
                && filter.part.is_none_or(|part| lecture.part == part)
        });
        found
    }
}

pub(crate) fn distinct<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.collect();
    items.sort();
    items.dedup();
    items
}

fn kinds_of_week(term: &Term) -> Vec<u8> {
    let is_alike =
        |a: u8, b: u8| term.lectures.iter().all(|one| one.weeks.contains(a) == one.weeks.contains(b));
    let mut kinds = vec![0];
    for week in 1..term.weeks {
        if !kinds.iter().any(|&earlier| is_alike(earlier, week)) {
            kinds.push(week);
        }
    }
    kinds
}
