//! What must hold for any bytes at all. The property tests and the fuzzer share it.

use kicktable_formats::{Dialogue, OnUnknown, export, read_project, read_timetable};
use kicktable_model::{Convention, Term};
use kicktable_project::text::write_solution;
use kicktable_project::{Export, File, Format, Project};

/// Reading gives a valid project or says why not. One that the competition's formats hold can be written in
/// `formats` and read again.
pub(crate) fn exercise(files: &[File], formats: &[Format]) -> Option<Project> {
    let project = match read_project(files) {
        Ok(loaded) => loaded.value,
        Err(rejected) => {
            assert!(!rejected.errors.is_empty());
            assert!(rejected.errors.iter().all(|error| !error.place.is_empty() && !error.message.is_empty()));
            return None;
        }
    };
    let (problem, term) = (&project.problem, &*project.problem.term);
    term.validate().and_then(|()| problem.validate()).unwrap();
    assert!(project.timetable.iter().all(|timetable| term.admits(timetable)));
    if term.convention != Convention::Competition {
        return Some(project);
    }
    if let Some(timetable) = &project.timetable {
        problem.totals(timetable);
        let text = write_solution(term, timetable);
        let solution = File { name: "again.sol".to_owned(), bytes: text.clone().into() };
        let again = read_timetable(&solution, problem, OnUnknown::Refuse, &mut Dialogue::default())
            .unwrap()
            .value
            .timetable;
        assert_eq!(write_solution(term, &again), text);
    }
    assert_eq!(Project::from_json("again.json", &project.to_json()).unwrap().value, project);
    let closed = |term: &Term| {
        Vec::from_iter(
            term.course_ids().zip(term.outlines()).map(|(id, outline)| term.closed_to_course(id, outline)),
        )
    };
    for &format in formats.iter().filter(|_| !term.courses.is_empty() && !term.rooms.is_empty()) {
        let written = export(&project, &Export::Data(format)).unwrap().file;
        let again = read_project(&[written]).unwrap().value.problem.term;
        assert_eq!(
            (again.curricula.len(), closed(&again)),
            (term.curricula.len(), closed(term)),
            "{format:?}"
        );
    }
    Some(project)
}
