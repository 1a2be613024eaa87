//! Our own workbook and hand-outs come back unchanged.

use kicktable_formats::{Dialogue, OnUnknown, export, read_project, read_timetable};
use kicktable_model::{Placement, RoomId, RoomNeed, Timetable};
use kicktable_project::{Export, Format, Separator};

use super::*;

fn opened(name: &str, bytes: &[u8]) -> Project {
    read_project(&[File { name: name.into(), bytes: bytes.into() }]).unwrap().value
}

fn written(project: &Project, what: Export) -> File {
    export(project, &what).unwrap().file
}

fn samples() -> [Project; 4] {
    let template = written(&project(&[], &[]), Export::Template);
    [
        opened("a.json", include_bytes!("../../../../examples/department.json")),
        opened("a.fet", include_bytes!("../../../../../tests/fixtures/workshop.fet")),
        opened("a.json", include_bytes!("../../fixtures/project-v1.json")),
        opened(&template.name, &template.bytes),
    ]
}

#[test]
fn a_workbook_holds_the_whole_term_with_its_weights_and_pins() {
    for project in samples() {
        let loaded = read_project(&[written(&project, Export::Data(Format::Xlsx))]).unwrap();
        assert_eq!(loaded.warnings, []);
        assert_eq!(Project::new(loaded.value.problem).to_json(), Project::new(project.problem).to_json());
    }
}

#[test]
fn the_list_and_the_workbook_of_a_timetable_come_back_unchanged() {
    for project in samples() {
        let (term, slots) = (&project.problem.term, Vec::from_iter(project.problem.term.week.slots()));
        let anywhere = |lecture: kicktable_model::LectureId| {
            let fitting = slots
                .iter()
                .filter(|slot| usize::from(slot.period + term[lecture].length) <= term.week.periods.len());
            let room = (term[lecture].room != RoomNeed::None)
                .then(|| RoomId::new(lecture.index() % term.rooms.len()));
            Placement::new(term, lecture, *fitting.cycle().nth(7 * lecture.index()).unwrap(), room)
        };
        let mut timetable: Timetable = term.lecture_ids().map(anywhere).collect();
        if !term.has_own_rules() {
            // Its list has no ids.
            timetable = timetable.matched_to(&project.problem, &Timetable::default());
        }
        let solved = Project { timetable: Some(timetable.clone()), ..project.clone() };
        for what in [Export::Csv(Separator::Comma), Export::Csv(Separator::Semicolon), Export::Workbook] {
            let file = written(&solved, what);
            let checked =
                read_timetable(&file, &project.problem, OnUnknown::Refuse, &mut Dialogue::default()).unwrap();
            assert_eq!(
                (&checked.value.timetable, &checked.warnings[..]),
                (&timetable, &[][..]),
                "{}",
                file.name
            );
            let dropped = read(&[file], Some(&project), &choices(&[])).outcome.unwrap();
            assert_eq!((dropped.value, dropped.warnings), (Content::Timetable(timetable.clone()), vec![]));
        }
    }
}

#[test]
fn the_template_shows_each_feature_and_needs_no_answer() {
    let reading = read(&[written(&project(&[], &[]), Export::Template)], None, &choices(&[]));
    assert_eq!(reading.outcome.as_ref().map(|loaded| &loaded.warnings[..]), Ok(&[][..]));
    let project = project_of(reading);
    let term = &project.problem.term;
    assert!(
        classes(&project)
            .contains(&"Mechanics (lab) 3 by Physics lecturer, Demonstrator for Group A".to_owned())
    );
    assert!(term.lecture_ids().any(|id| term.weeks_of(id).as_deref() == Some("odd weeks")));
    assert!(term.week.after_breaks() != 0 && !term.week.breaks.is_empty() && term.rules.len() > 5);
    assert_eq!(
        (project.problem.pins.placements().len(), kicktable_model::Diagnosis::of(&project.problem).proofs),
        (1, vec![])
    );
}

#[test]
fn a_course_without_lectures_keeps_its_people_in_a_workbook() {
    let courses = "Course,Teacher,Group,Lectures\nAlgebra,Ada Quill,Y1,2\nBotany,Bo Rusk,Y2,0";
    let mut project = project(&[("courses", courses)], &[]);
    project.problem.term_mut().lectures[0].length = 2;
    project.problem.settle_convention(None);
    let again = read_project(&[written(&project, Export::Data(Format::Xlsx))]).unwrap().value.problem.term;
    assert_eq!((again.untaught.len(), &again.untaught), (1, &project.problem.term.untaught));
}
