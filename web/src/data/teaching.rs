//! The controls that change one lecture, or all those of a course at once.

use kicktable_project::text::is_placeholder;
use kicktable_term::{CourseId, CurriculumId, Lecture, LectureId, Revision, TagId, TeacherId, Term, limits};
use yew::prelude::*;

use super::checklist::{Checklist, ticks};
use super::editor::{Editor, Outcome};
use super::entries::{count, count_up_to, find_or_add, labels, names, set_member};
use super::input::Input;

const TEACHER_LIST: &str = "teacher-names";
const MOST_SUGGESTIONS: usize = 1000;

#[derive(Clone, Copy)]
pub(super) enum Teaching {
    Course(CourseId),
    Lecture(LectureId),
}

impl Teaching {
    fn lectures(self, term: &Term) -> Vec<LectureId> {
        match self {
            Self::Course(course) => term.lectures_of(course),
            Self::Lecture(lecture) => vec![lecture],
        }
    }

    fn name(self, term: &Term) -> String {
        match self {
            Self::Course(course) => term[course].name.clone(),
            Self::Lecture(lecture) => term.lecture_name(lecture),
        }
    }

    pub(super) fn change(
        self,
        Revision { term, .. }: &mut Revision,
        change: impl Fn(&mut Lecture),
    ) -> Outcome {
        let lectures = self.lectures(term);
        if lectures.is_empty() {
            return Err(format!("give “{}” a lecture first", self.name(term)));
        }
        lectures.into_iter().for_each(|lecture| change(&mut term.lectures[lecture.index()]));
        Ok(())
    }

    /// What all its lectures have, and what an empty cell reads.
    fn shared(self, term: &Term, read: impl Fn(LectureId) -> String) -> (String, &'static str) {
        let mut values = Vec::from_iter(self.lectures(term).into_iter().map(read));
        values.dedup();
        if values.len() > 1 { (String::new(), "Varies") } else { (values.pop().unwrap_or_default(), "None") }
    }

    /// A name that no teacher has adds one.
    pub(super) fn teachers(self, editor: &Editor) -> Html {
        let term = &*editor.term;
        let (value, placeholder) = self.shared(term, |id| term.teachers_of(id).join("; "));
        let oncommit = editor.attempt(move |revision, text: String| {
            let (names, known) = (labels(&text)?, &mut revision.term.teachers);
            if let Some(name) =
                names.iter().find(|&name| is_placeholder(name) && known.iter().all(|one| one.name != *name))
            {
                return Err(format!(
                    "“{name}” would be one teacher whose courses clash; leave the cell empty instead"
                ));
            }
            // As one new teacher, two people would never be seen to clash with themselves.
            let may_be_two = |name: &str| name.contains([',', '&', '+', '/', '|']) || name.to_lowercase().contains(" and ");
            if let Some(name) = names.iter().find(|&name| may_be_two(name) && known.iter().all(|one| one.name != *name)) {
                return Err(format!("put a semicolon between two teachers; if “{name}” is one, add that name under Teachers first"));
            }
            let mut teachers = Vec::new();
            names
                .iter()
                .for_each(|name| set_member(&mut teachers, TeacherId(find_or_add(known, name)), true));
            self.change(revision, |lecture| lecture.teachers.clone_from(&teachers))
        });
        html! { <Input label={format!("Teacher of {}", self.name(term))} list={TEACHER_LIST} {value} {placeholder} {oncommit} /> }
    }

    pub(super) fn kinds(self, editor: &Editor) -> Html {
        let term = &*editor.term;
        let (value, placeholder) = self.shared(term, |id| {
            Vec::from_iter(term[id].tags.iter().map(|&tag| term[tag].as_str())).join("; ")
        });
        let oncommit = editor.attempt(move |revision, text: String| {
            let mut tags = Vec::new();
            for name in labels(&text)? {
                set_member(&mut tags, TagId(find_or_add(&mut revision.term.tags, &name)), true);
            }
            self.change(revision, |lecture| lecture.tags.clone_from(&tags))
        });
        html! { <Input label={format!("Kind of {}", self.name(term))} {value} {placeholder} {oncommit} /> }
    }

    pub(super) fn length(self, editor: &Editor) -> Html {
        let (value, placeholder) = self.shared(&editor.term, |id| editor.term[id].length.to_string());
        let oncommit = editor.attempt(move |revision, text: String| {
            let length = count_up_to(&text, limits::PERIODS_PER_DAY as u32)? as u8;
            self.change(revision, |lecture| lecture.length = length)
        });
        html! { <Input label={format!("Length of {}", self.name(&editor.term))} numeric=true {value} {placeholder} {oncommit} /> }
    }

    pub(super) fn students(self, editor: &Editor) -> Html {
        let (value, placeholder) = self.shared(&editor.term, |id| editor.term[id].students.to_string());
        let oncommit = editor.attempt(move |revision, text: String| {
            let students = count(&text)?;
            self.change(revision, |lecture| lecture.students = students)
        });
        html! { <Input label={format!("Students of {}", self.name(&editor.term))} numeric=true {value} {placeholder} {oncommit} /> }
    }

    pub(super) fn curricula(self, editor: &Editor) -> Html {
        let (term, lectures) = (&*editor.term, self.lectures(&editor.term));
        let attends =
            |position| lectures.iter().any(|&id| term[id].curricula.contains(&CurriculumId(position)));
        let onchange = editor.attempt(move |revision, (position, ticked)| {
            self.change(revision, |lecture| {
                set_member(&mut lecture.curricula, CurriculumId::new(position), ticked)
            })
        });
        html! { <Checklist label="Curricula" hint="There are no curricula yet." items={ticks(names(&term.curricula), attends)} {onchange} /> }
    }
}

/// What the cells for teachers suggest.
pub(super) fn teacher_suggestions(term: &Term) -> Html {
    html! {
        <datalist id={TEACHER_LIST}>
            for teacher in term.teachers.iter().take(MOST_SUGGESTIONS) {
                <option value={teacher.name.clone()} />
            }
        </datalist>
    }
}
