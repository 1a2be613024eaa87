//! What the browser keeps of a document: three texts, under `entry/ID`, `data/ID` and `work/ID`.
//!
//! In version 1, for the benchmark shape, the last two are project files. The data holds the
//! instance. The work holds all the rest, over the bare names of the courses and rooms, so that it is
//! quick to write again and again in a run. In version 2, for a real term, the work is the whole
//! project and the data is empty. The choices for tables are a part of the work, and the
//! timetable that was last handed out is a part of the entry.

use std::rc::Rc;

use kicktable_examples::Sample;
use kicktable_model::{Course, Instance};
use kicktable_project::{Project, TermProject};
use kicktable_term::Brief;
use serde::{Deserialize, Serialize};

use super::Damage;
use crate::state::{Document, Edition, Notice, Source};

const FOR_INSTANCES: u32 = 1;
const FOR_REAL_TERMS: u32 = 2;
pub(super) const ENTRIES: &str = "entry/";

/// The keys of the entry, the data and the work.
pub(super) fn keys(id: &str) -> [String; 3] {
    [ENTRIES, "data/", "work/"].map(|part| format!("{part}{id}"))
}

/// A line in the list of saved work.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Entry {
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
    pub(super) fn new(id: String, changed: u64, document: &Document) -> Self {
        let (example, file) = match &document.source {
            Source::Example(example) => (Some(example.key().to_owned()), None),
            Source::File(name) => (None, Some(name.clone())),
            Source::Edited => (None, None),
        };
        Self {
            version: if document.term().is_real() { FOR_REAL_TERMS } else { FOR_INSTANCES },
            id,
            changed,
            title: document.title().to_owned(),
            courses: document.term().courses.len(),
            pins: document.pins().bookings().len(),
            solved: document.timetable().is_some(),
            example,
            file,
            handed_out: document.handed_out.clone(),
        }
    }

    /// An entry of another version is left alone, for the page that can read it.
    pub(super) fn parse(text: &str) -> Option<Self> {
        serde_json::from_str(text)
            .ok()
            .filter(|entry: &Self| [FOR_INSTANCES, FOR_REAL_TERMS].contains(&entry.version))
    }

    pub(super) fn text(&self) -> String {
        serde_json::to_string(self).expect("an entry is plain data")
    }

    /// Whether it is no more than a run of a built-in example.
    pub(super) fn is_trial(&self) -> bool {
        self.example.is_some() && self.pins == 0
    }

    pub(super) fn has_all_parts(&self, data: &str, work: &str) -> bool {
        !work.is_empty() && (self.version == FOR_REAL_TERMS || !data.is_empty())
    }

    pub(super) fn document(&self, data: &str, work: &str) -> Result<(Document, Option<Notice>), Damage> {
        let read = |text| TermProject::as_stored(&self.title, text);
        let mut project = read(work)?.value;
        if self.version == FOR_INSTANCES {
            project.brief.data = read(data)?.value.brief.data;
        }
        if !project
            .timetable
            .iter()
            .chain([&project.brief.pins])
            .all(|schedule| project.brief.data.admits(schedule))
        {
            return Err(Damage::Misfit);
        }
        let source = match (self.example.as_deref().and_then(Sample::from_key), &self.file) {
            (Some(example), _) => Source::Example(example),
            (None, Some(name)) => Source::File(name.clone()),
            (None, None) => Source::Edited,
        };
        let (document, notice) = Document::from_project(project, source);
        Ok((Document { handed_out: self.handed_out.clone(), ..document }, notice))
    }
}

pub(super) fn data(document: &Document) -> String {
    document.term().instance().map(|instance| Project::new(instance.clone()).to_json()).unwrap_or_default()
}

pub(super) fn work(document: &Document) -> String {
    let whole = document.project.clone();
    let Some(instance) = document.term().instance() else { return whole.to_json() };
    let Instance { week, courses, rooms, .. } = &**instance;
    let bare = |course: &Course| Course { name: course.name.clone(), ..Course::default() };
    let names = Instance {
        courses: courses.iter().map(bare).collect(),
        rooms: rooms.clone(),
        ..Instance::new("", week.clone())
    };
    TermProject { brief: Brief { data: names.into(), ..whole.brief }, ..whole }.to_json()
}

#[cfg(test)]
mod tests {

    use kicktable_examples::Example;
    use kicktable_model::{CourseId, Formulation, Lecture, RoomId, Slot, Timetable};
    use kicktable_solver::Budget;
    use kicktable_term::Schedule;

    use super::*;

    fn round_trip(document: &Document) -> Document {
        let entry = Entry::parse(&Entry::new("a".into(), 1, document).text()).unwrap();
        entry.document(&data(document), &work(document)).unwrap().0
    }

    #[test]
    fn a_document_comes_back_whole() {
        let lecture =
            |course| Lecture { course: CourseId(course), slot: Slot { day: 4, period: 1 }, room: RoomId(1) };
        for source in [
            Source::Example(Sample::Instance(Example::Faculty)),
            Source::File("term.xlsx".into()),
            Source::Edited,
        ] {
            let document = Document { source, ..Document::default() }.with(|project| {
                project.brief.weights = Formulation::Ud4.rules();
                project.brief.pins = Schedule::from(&Timetable::from(vec![lecture(7)]));
                project.timetable = Some(Schedule::from(&Timetable::from(vec![lecture(7), lecture(40)])));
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
        let empty =
            Instance { courses: vec![], rooms: vec![], curricula: vec![], ..Example::Small.instance() };
        let document = Document::new(Brief::new(empty), Source::Edited);
        assert_eq!(round_trip(&document), document);
    }

    #[test]
    fn and_a_real_term() {
        let document = Document::of_sample(Sample::Department).with(|project| project.seed = Some(9));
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
        let entry = Entry::new("a".into(), 1, &document);
        assert!(entry.document(&data(&document)[..500], &work(&document)).is_err());
        assert_eq!(Entry::parse(&entry.text().replace("\"version\":1", "\"version\":3")), None);
    }
}
