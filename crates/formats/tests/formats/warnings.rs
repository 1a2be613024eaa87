//! What is not checked goes wherever the term or its timetable goes.

use std::io::{Cursor, read_to_string};

use kicktable_formats::{Dialogue, OnUnknown, export, read_project, read_timetable};
use kicktable_project::{Audience, Export, File, Format, Project, Separator};
use serde_json::{Value, json};

const SKIPPED: &str = "the cancelled rows -- of <Rules> & “more?>”";

fn project(room: &str, second_period: u8, not_applied: &[&str]) -> Project {
    let lecture = |id: u32| -> Value {
        json!({"id": id, "course": "Botany", "length": id, "teachers": ["Lecturer"], "curricula": ["Year"]})
    };
    let term = json!({
        "format": "kicktable-project", "version": 2, "days": ["Monday", "Tuesday"], "periods": [{}, {}, {}],
        "teachers": [{"name": "Lecturer"}], "rooms": [{"name": room, "seats": 20}], "curricula": [{"name": "Year"}],
        "courses": [{"name": "Botany"}], "lectures": [lecture(1), lecture(2)], "not_applied": not_applied,
        "timetable": [[1, room, 0, 0], [2, room, 0, second_period]],
        "calendar": {"first": "2027-02-15", "last": "2027-05-21"}
    });
    Project::from_json("term.json", &term.to_string()).unwrap().value
}

fn handouts(project: &Project) -> Vec<File> {
    let calendars =
        [None, Some(0)].map(|only| Export::Calendars(project.calendar.request(Audience::Rooms, only, 0)));
    let all = [Export::Solution, Export::Csv(Separator::Comma), Export::Workbook, Export::WebPage]
        .into_iter()
        .chain(calendars);
    all.map(|what| export(project, &what).unwrap().file).collect()
}

/// Unpacked, and with a calendar's lines unfolded.
fn text(File { bytes, .. }: &File) -> String {
    let whole = match zip::ZipArchive::new(Cursor::new(bytes)) {
        Ok(mut archive) => {
            (0..archive.len()).map(|at| read_to_string(archive.by_index(at).unwrap()).unwrap()).collect()
        }
        Err(_) => String::from_utf8(bytes.clone()).unwrap(),
    };
    whole.replace("\r\n ", "")
}

#[test]
fn every_hand_out_carries_the_verdict_unless_it_is_sound() {
    let signs = ["cannot be used yet", "only partly checked", "the cancelled rows"];
    for (project, expected) in [
        (project("Hall", 1, &[]), [false, false, false]),
        (project("Hall", 1, &[SKIPPED]), [false, true, true]),
        (project("Hall", 0, &[SKIPPED]), [true, false, true]),
        (Project { timetable: Some(Default::default()), ..project("Hall", 1, &[]) }, [true, false, false]),
    ] {
        let files = match project.timetable.as_ref().unwrap().placements() {
            [] => vec![export(&project, &Export::Csv(Separator::Comma)).unwrap().file],
            _ => handouts(&project),
        };
        for file in files {
            assert_eq!(signs.map(|sign| text(&file).contains(sign)), expected, "{}", file.name);
        }
    }
}

#[test]
fn a_hand_out_with_warnings_is_read_back_without_a_word_and_has_gained_no_marks() {
    let project = project("אולם 3", 1, &[SKIPPED, "the times of \u{2068}אולם 3\u{2069}"]);
    for file in &handouts(&project)[..3] {
        let read =
            read_timetable(file, &project.problem, OnUnknown::Refuse, &mut Dialogue::default()).unwrap();
        assert_eq!(
            (Some(read.value.timetable), read.warnings),
            (project.timetable.clone(), vec![]),
            "{}",
            file.name
        );
        assert!(!text(file).contains(['\u{2068}', '\u{2069}']), "{}", file.name);
    }
    assert!(text(&handouts(&project)[3]).contains("\u{2068}אולם 3\u{2069} · Lecturer"));
}

#[test]
fn a_conversion_keeps_what_is_not_applied_or_says_that_it_does_not() {
    let project = project("Hall", 1, &[SKIPPED]);
    for format in Format::ALL {
        let written = export(&project, &Export::Data(format)).unwrap();
        let (notes, read) = (written.notes.join(" "), read_project(&[written.file]).unwrap().value);
        let has_a_place = !matches!(format, Format::Ctt | Format::Ectt);
        assert_eq!(
            read.problem.term.not_applied.iter().any(|what| what == SKIPPED),
            has_a_place,
            "{format:?}"
        );
        assert_eq!(notes.contains(SKIPPED), !has_a_place, "{format:?}");
        assert_eq!(notes.contains("the term's dates"), read.calendar != project.calendar, "{format:?}");
    }
}

#[test]
fn no_writer_of_xml_or_calendars_lets_a_control_character_through() {
    let project = project("Hall\u{1}\u{B}\u{FFFF}", 1, &["a\u{2} -- b---"]);
    let mut files = handouts(&project);
    let read = read_timetable(&files[0], &project.problem, OnUnknown::Refuse, &mut Dialogue::default());
    assert_eq!(Some(read.unwrap().value.timetable), project.timetable);
    assert_eq!(text(&files[0]).matches("--").count(), 2 * text(&files[0]).matches("<!--").count());
    files.extend([Format::Xml, Format::Xlsx].map(|to| export(&project, &Export::Data(to)).unwrap().file));
    for file in files.iter().filter(|file| !file.name.ends_with("csv") && !file.name.ends_with("html")) {
        assert!(!text(file).contains(['\u{1}', '\u{2}', '\u{B}', '\u{FFFF}']), "{}", file.name);
    }
}
