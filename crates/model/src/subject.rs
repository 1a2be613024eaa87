//! Whom a rule is about, as its user said it.

use serde::{Deserialize, Serialize};

use crate::{CourseId, CurriculumId, LectureId, TagId, TeacherId, Term, count, isolated, listed};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Lectures {
    /// In an order that some rules heed.
    Listed(Vec<LectureId>),
    Matching(Filter),
}

/// The lectures that meet every condition that is given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Filter {
    pub course: Option<CourseId>,
    pub tag: Option<TagId>,
    pub teacher: Option<TeacherId>,
    /// Some of its students attend.
    pub curriculum: Option<CurriculumId>,
    pub length: Option<u8>,
    pub part: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum People {
    EveryTeacher,
    Teacher(TeacherId),
    EveryCurriculum,
    /// Each of its smallest parts by itself.
    Curriculum(CurriculumId),
}

impl Lectures {
    /// The subject of a sentence.
    pub fn words(&self, term: &Term) -> String {
        let filter = match self {
            Self::Matching(filter) => filter,
            Self::Listed(lectures) => {
                let names: Vec<_> = lectures.iter().map(|&lecture| term.lecture_name(lecture)).collect();
                return listed(names.iter().map(String::as_str));
            }
        };
        let conditions = [
            filter.part.map(|part| format!(" that are part {part}")),
            filter.course.map(|course| format!(" of {}", isolated(&term[course].name))),
            filter.tag.map(|tag| format!(" tagged {}", term[tag])),
            filter.length.map(|length| format!(" lasting {}", count(length.into(), "period"))),
            filter.teacher.map(|teacher| format!(" by {}", isolated(&term[teacher].name))),
            filter.curriculum.map(|curriculum| format!(" for {}", isolated(&term[curriculum].name))),
        ];
        conditions
            .into_iter()
            .flatten()
            .fold("All lectures".to_owned(), |words, condition| words + &condition)
    }
}

impl People {
    pub fn words(self, term: &Term) -> String {
        match self {
            Self::EveryTeacher => "Every teacher".to_owned(),
            Self::Teacher(teacher) => isolated(&term[teacher].name).into_owned(),
            Self::EveryCurriculum => "Every curriculum".to_owned(),
            Self::Curriculum(curriculum) => isolated(&term[curriculum].name).into_owned(),
        }
    }
}
