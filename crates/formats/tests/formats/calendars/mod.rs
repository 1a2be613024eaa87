//! Calendars: when their events are, and which they are.

mod dates;
mod identity;
mod zones;

use std::io::{Cursor, read_to_string};

use kicktable_formats::export;
use kicktable_project::{Audience, Export, Exported, Project};
use serde_json::{Value, json};

/// Botany meets once, on the first day, in a term of 14 weeks. `fields` replace the term's own.
fn project(fields: Value) -> Project {
    let mut term = json!({
        "format": "kicktable-project", "version": 2, "days": ["Monday", "Tuesday"], "periods": [{}, {}, {}],
        "teachers": [{"name": "Lecturer"}], "rooms": [{"name": "Hall", "seats": 20}], "curricula": [{"name": "Year"}],
        "courses": [{"name": "Botany"}], "tags": ["lab"], "lectures": [lecture(1)], "timetable": [[1, "Hall", 0, 0]],
        "calendar": {"first": "2027-02-15", "last": "2027-05-21"}
    });
    term.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    Project::from_json("term.json", &term.to_string()).unwrap().value
}

fn lecture(id: u32) -> Value {
    json!({"id": id, "course": "Botany", "length": 1, "teachers": ["Lecturer"], "curricula": ["Year"]})
}

fn exported(project: &Project, audience: Audience, only: Option<u32>) -> Exported {
    export(project, &Export::Calendars(project.calendar.request(audience, only, 0))).unwrap()
}

/// The first curriculum's.
fn text(project: &Project) -> String {
    String::from_utf8(exported(project, Audience::Curricula, Some(0)).file.bytes).unwrap()
}

fn values<'a>(text: &'a str, key: &str) -> Vec<&'a str> {
    text.lines().filter_map(|line| line.strip_prefix(key)?.strip_prefix(':')).collect()
}

/// The name and the text of each file.
fn unpacked(archive: &[u8]) -> Vec<(String, String)> {
    let mut archive = zip::ZipArchive::new(Cursor::new(archive)).unwrap();
    let count = archive.len();
    let unpack = |index| {
        let file = archive.by_index(index).unwrap();
        (String::from_utf8_lossy(file.name_raw()).into_owned(), read_to_string(file).unwrap())
    };
    (0..count).map(unpack).collect()
}

#[test]
fn no_file_has_a_name_that_windows_keeps() {
    for (name, file) in
        [("CON", "CON_.ics"), ("lpt1", "lpt1_.ics"), ("Aux.", "Aux_.ics"), ("COM12", "COM12.ics")]
    {
        let mut own = lecture(1);
        own["curricula"] = json!([name]);
        let project = project(json!({"curricula": [{"name": name}], "lectures": [own]}));
        assert_eq!(exported(&project, Audience::Curricula, Some(0)).file.name, file);
        assert_eq!(unpacked(&exported(&project, Audience::Curricula, None).file.bytes)[0].0, file);
    }
}
