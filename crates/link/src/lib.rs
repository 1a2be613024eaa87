//! What a link holds, as the fragment of a URL: a run's settings, a comparison, or a step of a lesson.

mod contest;
mod error;
mod fields;
mod lesson;
mod part;
mod run;
mod study;

use std::str::FromStr;

pub use contest::{ContestLink, ContestRules, Entry};
pub use error::LinkError;
use fields::Fields;
pub use lesson::LessonLink;
pub use part::Part;
pub use run::{LinkedInstance, Permalink};
pub use study::StudyLink;

#[derive(Clone, Debug, PartialEq)]
pub enum Link {
    Run(Permalink),
    Study(StudyLink),
    Lesson(LessonLink),
}

impl FromStr for Link {
    type Err = LinkError;

    fn from_str(fragment: &str) -> Result<Self, LinkError> {
        let fields = Fields::of(fragment)?;
        if fields.has("lesson") {
            LessonLink::read(&fields).map(Self::Lesson)
        } else if fields.has("compare") {
            StudyLink::read(&fields).map(Self::Study)
        } else {
            fragment.parse().map(Self::Run)
        }
    }
}
