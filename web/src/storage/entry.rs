//! What the browser keeps of a document: three texts, under `entry/ID`, `data/ID` and `work/ID`.
//!
//! In version 1, for the competition's formats, the last two are project files. The data holds the
//! term. The work holds all the rest, over the bare names of the courses and rooms, so that it is
//! quick to write again and again in a run. In version 2, for any other term, the work is the whole
//! project and the data is empty. The timetable that was last handed out is a part of the entry.

use std::rc::Rc;
use std::sync::Arc;

use kicktable_examples::Example;
use kicktable_model::{Convention, Course, Lecture, Problem, Term};
use kicktable_project::Project;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::Damage;
use crate::state::{Document, Edition, Notice, Source};

const IN_TWO_PARTS: u32 = 1;
const WHOLE: u32 = 2;
pub(super) const ENTRIES: &str = "entry/";

pub(super) const DATA: &str = "data";
pub(super) const WORK: &str = "work";

/// A line in the list of saved work.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Entry {
    version: u32,
    pub(super) id: String,
    /// When the document last changed, in milliseconds since 1970.
    pub(super) changed: u64,
    pub(super) title: String,
    pub(super) courses: usize,
    pub(super) pins: usize,
    pub(super) solved: bool,
    example: Option<String>,
    file: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    handed_out: Option<Rc<Edition>>,
}

impl Entry {
    /// Its saver gives it its id and its time.
    pub(super) fn new(document: &Document) -> Self {
        let (example, file) = match &document.source {
            Source::Example(example) => (Some(example.key().to_owned()), None),
            Source::File(name) => (None, Some(name.clone())),
            Source::Edited => (None, None),
        };
        Self {
            version: if is_in_two_parts(document) { IN_TWO_PARTS } else { WHOLE },
            id: String::new(),
            changed: 0,
            title: document.title().to_owned(),
            courses: document.term().courses.len(),
            pins: document.pins().placements().len(),
            solved: document.timetable().is_some(),
            example,
            file,
            handed_out: document.handed_out.clone(),
        }
    }

    /// An entry of another version is left alone, for the page that can read it.
    pub(super) fn parse(text: &str) -> Option<Self> {
        serde_json::from_str(text).ok().filter(|entry: &Self| [IN_TWO_PARTS, WHOLE].contains(&entry.version))
    }

    pub(super) fn text(&self) -> String {
        serde_json::to_string(self).expect("an entry is plain data")
    }

    pub(super) fn key_of(&self, part: &str) -> String {
        format!("{part}/{}", self.id)
    }

    /// Whether it is no more than a run of a built-in example.
    pub(super) fn is_trial(&self) -> bool {
        self.example.is_some() && self.pins == 0
    }

    pub(super) fn has_all_parts(&self, data: &str, work: &str) -> bool {
        !work.is_empty() && (self.version == WHOLE || !data.is_empty())
    }

    pub(super) fn document(&self, data: &str, work: &str) -> Result<(Document, Option<Notice>), Damage> {
        let read = |text: &str| Project::as_stored(&self.title, text).map(|loaded| loaded.value);
        let project = if self.version == IN_TWO_PARTS {
            let term = read(data)?.problem.term;
            let mut project = read(&with_lecture_counts(work, &term)?)?;
            project.problem.term = term;
            project
        } else {
            read(work)?
        };
        if !project
            .timetable
            .iter()
            .chain([&project.problem.pins])
            .all(|timetable| project.problem.term.admits(timetable))
        {
            return Err(Damage::Misfit);
        }
        let source = match (self.example.as_deref().and_then(Example::from_key), &self.file) {
            (Some(example), _) => Source::Example(example),
            (None, Some(name)) => Source::File(name.clone()),
            (None, None) => Source::Edited,
        };
        let (document, notice) = Document::from_project(project, source);
        Ok((Document { handed_out: self.handed_out.clone(), ..document }, notice))
    }
}

fn is_in_two_parts(document: &Document) -> bool {
    document.term().convention == Convention::Competition
}

/// Earlier releases gave the bare courses no lectures, which the timetable's rows need.
fn with_lecture_counts(work: &str, term: &Term) -> Result<String, Damage> {
    let mut file: Value =
        serde_json::from_str(work).map_err(|error| Damage::DamagedPart("work".to_owned(), error))?;
    let courses = file.get_mut("courses").and_then(Value::as_array_mut).into_iter().flatten();
    for (course, outline) in courses.filter_map(Value::as_object_mut).zip(term.outlines()) {
        course.insert("lectures".to_owned(), outline.lectures.into());
    }
    Ok(file.to_string())
}

pub(super) fn data(document: &Document) -> String {
    if is_in_two_parts(document) {
        Project::new(Problem::new(document.term().clone())).to_json()
    } else {
        String::new()
    }
}

pub(super) fn work(document: &Document) -> String {
    let (mut project, term) = (document.project.clone(), document.term());
    if is_in_two_parts(document) {
        let course = |one: &Course| Course { name: one.name.clone(), ..Course::default() };
        let lecture = |one: &Lecture| Lecture { key: one.key, part: one.part, ..Lecture::of(one.course) };
        project.problem.term = Arc::new(Term {
            courses: term.courses.iter().map(course).collect(),
            lectures: term.lectures.iter().map(lecture).collect(),
            rooms: term.rooms.clone(),
            ..Term::new("", term.week.clone(), term.convention)
        });
    }
    project.to_json()
}

#[cfg(test)]
mod tests {

    use kicktable_examples::Example;
    use kicktable_model::{Formulation, LectureId, Placement, RoomId, Slot, Week};
    use kicktable_solver::Budget;

    use super::*;

    fn round_trip(document: &Document) -> Document {
        let entry = Entry::parse(&Entry::new(document).text()).unwrap();
        entry.document(&data(document), &work(document)).unwrap().0
    }

    #[test]
    fn a_document_comes_back_whole() {
        let term = Example::Faculty.problem().term;
        let lecture = |id| Placement::new(&term, LectureId(id), Slot { day: 4, period: 1 }, Some(RoomId(1)));
        for source in [Source::Example(Example::Faculty), Source::File("term.xlsx".into()), Source::Edited] {
            let document = Document { source, ..Document::default() }.with(|project| {
                project.problem.weights = Formulation::Ud4.weights();
                project.problem.pins = [7].map(lecture).into_iter().collect();
                project.timetable = Some([7, 40].map(lecture).into_iter().collect());
            });
            let document = document.set_to_run(
                "TS(T+R) > BestKick(2)".parse().unwrap(),
                u64::MAX,
                Budget::Evaluations(12),
                3,
            );
            assert_eq!(round_trip(&document), document);
        }
    }

    #[test]
    fn so_does_one_that_is_only_begun() {
        let empty = Term::new("Untitled", Week::numbered(5, 6), Convention::Competition);
        let document = Document::new(Problem::new(empty), Source::Edited);
        assert_eq!(round_trip(&document), document);
    }

    #[test]
    fn and_a_real_term() {
        let document = Document::of_example(Example::Department).with(|project| project.seed = Some(9));
        assert_eq!(round_trip(&document), document);
    }

    #[test]
    fn and_every_document_on_a_walk_through_all_actions() {
        for document in crate::state::laws::walk::documents(4, 50) {
            let reloaded = Document { opening: document.opening, ..round_trip(&document) };
            let words = |document: &Document| format!("{document:#?}");
            assert!(
                reloaded == *document,
                "{:?}",
                words(&reloaded).lines().zip(words(&document).lines()).find(|(a, b)| a != b)
            );
        }
    }

    #[test]
    fn damage_is_an_error() {
        let document = Document::default();
        let entry = Entry::new(&document);
        assert!(entry.document(&data(&document)[..500], &work(&document)).is_err());
        assert_eq!(Entry::parse(&entry.text().replace("\"version\":1", "\"version\":3")), None);
    }
}
