//! Real terms in project files, in hand-outs, and in the formats that cannot hold them.

use kicktable_formats::{export, read_project};
use kicktable_model::ClockTime;
use kicktable_project::{Audience, Calendars, Export, File, Format, Project, Separator};

/// The lab has two teachers, three periods and odd weeks. The trip has no room and irregular weeks.
const TERM: &str = r#"{"format": "kicktable-project", "version": 2, "name": "Spring", "days": ["Monday", "Tuesday"],
"periods": [{"start": "09:00", "end": "10:00"}, {"start": "10:00", "end": "11:00"}, {"start": "11:00", "end": "12:00"}],
"weeks": 6, "tags": ["lab"], "teachers": [{"name": "Lecturer"}, {"name": "Demonstrator"}],
"rooms": [{"name": "Wet lab", "seats": 20, "features": ["sinks"]}],
"curricula": [{"name": "A"}, {"name": "B"}, {"name": "Year", "parts": ["A", "B"]}],
"courses": [{"name": "Botany"}, {"name": "Trip"}],
"lectures": [
  {"id": 7, "course": "Botany", "length": 3, "tags": ["lab"], "teachers": ["Lecturer", "Demonstrator"], "curricula": ["A"], "weeks": [1, 3, 5]},
  {"id": 8, "course": "Trip", "length": 1, "teachers": ["Demonstrator"], "curricula": ["Year"], "weeks": [2, 3, 6], "room": "none"}],
"rules": [{"kind": "in_rooms", "weight": "must", "lectures": {"tag": "lab"}, "rooms": {"with": "sinks"}}],
"timetable": [[7, "Wet lab", 0, 0], [8, null, 1, 1]]}"#;

fn files(text: &str) -> [File; 1] {
    [File { name: "term.json".into(), bytes: text.into() }]
}

fn project() -> Project {
    read_project(&files(TERM)).unwrap().value
}

fn text(what: Export) -> String {
    String::from_utf8(export(&project(), &what).unwrap().file.bytes).unwrap()
}

#[test]
fn the_list_has_one_row_for_a_long_lecture() {
    let row = r#""Monday",1,"09:00","12:00","Botany","Lecturer; Demonstrator","Wet lab","",0,20,"A",3,"odd weeks","lab",7"#;
    assert_eq!(text(Export::Csv(Separator::Comma)).lines().nth(1), Some(row));
}

#[test]
fn a_week_grid_has_one_block_with_all_its_teachers_and_a_group_has_its_years_lectures() {
    let Project { problem, timetable, .. } = project();
    let timetable = timetable.unwrap();
    let group = Audience::Curricula.agenda(&problem.term, &timetable, 0).unwrap();
    let [monday, tuesday] = [0, 1].map(|day| group.blocks(&problem.term).remove(day).remove(0));
    assert_eq!(monday.periods, 0..3);
    let words = |block: &kicktable_project::Block| {
        Vec::from_iter(block.entries.iter().map(|entry| format!("{}: {}", entry.title, entry.details)))
    };
    assert_eq!(words(&monday), ["Botany (lab): Wet lab · Lecturer, Demonstrator · odd weeks"]);
    assert_eq!(words(&tuesday), ["Trip: Demonstrator · Year · weeks 2–3, 6"]);
    export(&project(), &Export::Workbook).unwrap();
}

#[test]
fn calendars_keep_to_the_weeks() {
    let calendar = |first: &str| {
        let term = (first.to_owned(), "2027-03-12".to_owned());
        let (day_start, only) = (ClockTime(0), Some(0));
        let wish = Calendars {
            audience: Audience::Curricula,
            only,
            term,
            day_start,
            period_minutes: 60,
            holidays: Vec::new(),
            time_zone: None,
            created: 0,
        };
        let keys = ["DTSTART", "DTEND", "RRULE", "EXDATE"];
        let calendar = text(Export::Calendars(wish));
        let mut lines: Vec<_> = calendar
            .lines()
            .filter(|line| keys.iter().any(|key| line.starts_with(key)))
            .map(str::to_owned)
            .collect();
        lines.sort();
        lines
    };
    let expected = [
        "DTEND:20270201T120000",
        "DTEND:20270209T110000",
        "DTSTART:20270201T090000",
        "DTSTART:20270209T100000",
        "EXDATE:20270223T100000",
        "EXDATE:20270302T100000",
        "RRULE:FREQ=WEEKLY;INTERVAL=1;COUNT=5",
        "RRULE:FREQ=WEEKLY;INTERVAL=2;COUNT=3",
    ];
    assert_eq!(calendar("2027-02-01"), expected);
    assert_eq!(calendar("2027-01-30"), expected, "a term that begins on a Saturday has its first week ahead");
    assert!(
        calendar("2027-02-02").contains(&"DTSTART:20270215T090000".to_owned()),
        "the first Monday is past"
    );
}

#[test]
fn a_format_for_instances_says_what_it_drops_and_keeps_every_clash() {
    for format in [Format::Ctt, Format::Ectt, Format::Xml] {
        let written = export(&project(), &Export::Data(format)).unwrap();
        let notes = written.notes.join(" ");
        for loss in ["all the rules", "the weeks", "Splits long lectures", "first teacher", "the timetable"] {
            assert!(notes.contains(loss), "{format:?}: {notes}");
        }
        let term = crate::common::term(&[written.file]);
        let sizes: Vec<_> = term.courses_by_curriculum().iter().map(Vec::len).collect();
        assert_eq!((term.lectures.len(), sizes), (4, vec![2, 1, 2]), "{format:?}");
    }
}

#[test]
fn a_term_that_fits_version_1_is_written_as_version_1() {
    let plain = r#"{"format": "kicktable-project", "version": 2, "days": ["Monday"], "periods": [{}, {}],
    "teachers": [{"name": "Lecturer"}], "rooms": [{"name": "Hall", "seats": 9}], "courses": [{"name": "Logic"}],
    "lectures": [{"id": 1, "course": "Logic", "length": 1, "teachers": ["Lecturer"]},
                 {"id": 2, "course": "Logic", "length": 1, "teachers": ["Lecturer"]}], "pins": [[2, "Hall", 0, 1]]}"#;
    let project = crate::common::project(&files(plain));
    assert_eq!((project.problem.term.lectures.len(), project.problem.pins.placements().len()), (2, 1));
    for (old, new, version) in [
        ("", "", 1),
        ("\"length\": 1", "\"length\": 2", 2),
        ("\"seats\": 9", "\"seats\": 9, \"unavailable\": [[0, 0]]", 2),
        ("[2, \"Hall\"", "[2, null", 2),
        ("\"Lecturer\"]}", "\"Lecturer\"], \"students\": 3}", 2),
    ] {
        let written = read_project(&files(&plain.replacen(old, new, 1))).unwrap().value.to_json();
        assert!(written.contains(&format!("\"version\":{version}")), "{new}");
    }
}

#[test]
fn a_fault_in_a_project_is_told_with_its_place() {
    for (old, new, said) in [
        ("[\"A\"], \"weeks\"", "[\"C\"], \"weeks\"", "lectures[0]: there is no curriculum “C”"),
        ("\"id\": 8", "\"id\": 7", "lectures[1]: there is another lecture with the id 7"),
        ("[1, 3, 5]", "[1, 7]", "lectures[0]: there is no week 7"),
        ("\"length\": 3", "\"length\": 4", "Botany no. 7 lasts 4 periods, and a day has 3"),
        ("[\"A\", \"B\"]", "[\"A\", \"Year\"]", "curricula[2]: the parts of “Year” must come before it"),
        ("in_rooms", "in_room", "rules[0]: there is no kind of rule “in_room”; did you mean “in_rooms”?"),
        (", \"rooms\": {\"with\": \"sinks\"}", "", "rules[0]: a rule of the kind in_rooms needs “rooms”"),
        (
            "\"weight\": \"must\"",
            "\"weight\": 1, \"or_nun\": true",
            "rules[0]: a rule of the kind in_rooms has no “or_nun”",
        ),
        ("\"must\"", "2000000000", "rule 1: its weight is above"),
        ("null, 1, 1", "null, 2, 1", "timetable[1]: day 2, period 1 is outside the week"),
        (
            "\"timetable\": [[7, \"Wet lab\", 0, 0]",
            "\"pins\": [[7, null, 0, 1]",
            "Botany no. 7 does not fit where it is pinned",
        ),
    ] {
        let told = read_project(&files(&TERM.replacen(old, new, 1))).unwrap_err().to_string();
        assert!(told.contains(said), "{told}");
    }
}

#[test]
fn hours_in_a_row_are_one_entry_and_lectures_at_once_each_tell_their_time() {
    let problem = project().problem;
    let mut term = kicktable_model::Term::clone(&problem.term);
    term.lectures = vec![kicktable_model::Lecture { length: 1, ..term.lectures[0].clone() }; 2];
    let entries = |periods: [u8; 2]| {
        let at = |(period, lecture)| {
            kicktable_model::Placement::new(
                &term,
                kicktable_model::LectureId(lecture),
                kicktable_model::Slot { day: 0, period },
                None,
            )
        };
        let timetable = periods.into_iter().zip(0..).map(at).collect();
        let block =
            Audience::Teachers.agenda(&term, &timetable, 0).unwrap().blocks(&term).remove(0).remove(0);
        (
            block.periods,
            Vec::from_iter(block.entries.iter().map(|entry| entry.details.starts_with("09:00–10:00"))),
        )
    };
    assert_eq!([entries([0, 1]), entries([0, 0])], [(0..2, vec![false]), (0..1, vec![true, true])]);
}

#[test]
fn lectures_that_only_their_teacher_keeps_apart_stay_a_real_term_if_teachers_may_clash() {
    let is_real = |teachers_clash: bool| {
        let lecture =
            |id| format!(r#"{{"id": {id}, "course": "Botany", "length": 1, "teachers": ["Lecturer"]}}"#);
        let text = format!(
            r#"{{"format": "kicktable-project", "version": 2, "name": "Spring", "days": ["Monday"], "periods": [{{}}, {{}}],
            "teachers": [{{"name": "Lecturer"}}], "rooms": [{{"name": "Hall", "seats": 20}}], "courses": [{{"name": "Botany"}}],
            "lectures": [{}, {}], "settings": {{"teachers_clash": {teachers_clash}}}}}"#,
            lecture(1),
            lecture(2)
        );
        read_project(&files(&text)).unwrap().value.problem.term.has_own_rules()
    };
    assert_eq!([true, false].map(is_real), [false, true]);
}
