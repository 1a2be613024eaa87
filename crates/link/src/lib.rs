//! What a link holds, as the fragment of a URL: a run's settings, a comparison, or a step of a lesson.

mod fields;
mod lesson;
mod run;
mod study;

use std::str::FromStr;

use fields::Fields;
pub use lesson::LessonLink;
pub use run::{LinkedInstance, Permalink};
pub use study::StudyLink;

#[derive(Clone, Debug, PartialEq)]
pub enum Link {
    Run(Permalink),
    Study(StudyLink),
    Lesson(LessonLink),
}

/// The error says what is wrong with the link, as a sentence.
impl FromStr for Link {
    type Err = String;

    fn from_str(fragment: &str) -> Result<Self, String> {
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
