//! What must hold for any bytes at all. The property tests and the fuzzer share it.

use kicktable_formats::{Dialogue, export, read_earlier, read_project};
use kicktable_model::{Breakdown, Instance, Timetable};
use kicktable_project::text::write_solution;
use kicktable_project::{Export, File, Format, Loaded, Project, Rejected};

pub(crate) fn read_instance(files: &[File]) -> Result<Loaded<Project>, Rejected> {
    let Loaded { value, warnings } = read_project(files)?;
    Ok(Loaded { value: value.into_project(&files[0].name)?, warnings })
}

pub(crate) fn read_timetable(file: &File, instance: &Instance) -> Result<Loaded<Timetable>, Rejected> {
    let Loaded { value, warnings } = read_earlier(file, &instance.clone().into(), &mut Dialogue::default())?;
    Ok(Loaded { value: value.intact, warnings })
}

/// Reading gives a valid project or says why not, and what was read can be written in `formats`
/// and read again.
pub(crate) fn exercise(files: &[File], formats: &[Format]) -> Option<Project> {
    let project = match read_instance(files) {
        Ok(loaded) => loaded.value,
        Err(rejected) => {
            assert!(!rejected.errors.is_empty());
            assert!(rejected.errors.iter().all(|error| !error.place.is_empty() && !error.message.is_empty()));
            return None;
        }
    };
    let instance = &project.instance;
    instance.validate().unwrap();
    project.pins.validate(instance).unwrap();
    if let Some(timetable) = &project.timetable {
        timetable.validate(instance).unwrap();
        Breakdown::of(instance, &project.rules, timetable);
        let solution =
            File { name: "again.sol".to_owned(), bytes: write_solution(instance, timetable).into_bytes() };
        assert_eq!(&read_timetable(&solution, instance).unwrap().value, timetable);
    }
    assert_eq!(Project::from_json("again.json", &project.to_json()).unwrap().value, project);
    for &format in formats.iter().filter(|_| !instance.courses.is_empty() && !instance.rooms.is_empty()) {
        let written = export(&project.clone().into(), &Export::Data(format)).unwrap().file;
        let again = read_instance(&[written]).unwrap().value.instance;
        assert_eq!(again.curricula.len(), instance.curricula.len());
        assert!(
            instance.course_ids().all(|id| again.open_slots(id).eq(instance.open_slots(id))),
            "{format:?}"
        );
    }
    Some(project)
}
