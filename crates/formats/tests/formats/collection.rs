//! `.ctt`, `.ectt` and XML files as they are found.

use crate::common::*;
use kicktable_model::{CourseId, DailyLoad, RoomId, Slot};

#[test]
fn an_ectt_file_is_read_in_full() {
    let read = term(&one(ECTT));
    let [algebra, geometry, _, ethics] = &read.courses[..] else { panic!("there are four courses") };
    let outlines = read.outlines();
    assert_eq!(
        (&*algebra.name, outlines[0].lectures, algebra.min_days, outlines[0].students),
        ("Algèbre", 3, 2, 25)
    );
    assert_eq!(
        (outlines[0].teacher, algebra.double_lectures, geometry.double_lectures),
        (outlines[1].teacher, false, true)
    );
    assert_eq!(
        algebra.closed,
        [Slot { day: 0, period: 0 }, Slot { day: 0, period: 1 }].into_iter().collect()
    );
    assert_eq!(ethics.unsuitable_rooms, [RoomId(1)]);
    assert_eq!((read.rooms[1].seats, read.rooms[1].building.as_deref()), (20, Some("1")));
    assert_eq!(read.courses_by_curriculum()[1], [CourseId(2), CourseId(3)]);
    assert_eq!((read.week.days.len(), read.week.periods.len()), (3, 4));
    assert_eq!(read.daily_load, Some(DailyLoad { min: 2, max: 3 }));
    assert_eq!(term(&one(XML)), read);
    for text in [CTT, ECTT, XML] {
        assert_eq!(warnings(&one(text)), [""; 0]);
    }
}

#[test]
fn encodings_and_line_ends_make_no_difference() {
    for text in [CTT, ECTT, XML, PROJECT_V1] {
        let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
            Vec::from_iter(format!("{mark}{text}").encode_utf16().flat_map(bytes))
        };
        let variants = [
            format!("\u{FEFF}{text}").into_bytes(),
            text.replace('\n', "\r\n").into_bytes(),
            text.replace('\n', "\r").into_bytes(),
            format!("\n\n{}\u{1A}", text.replace('\n', " \t\n\n  ")).into_bytes(),
            utf16("\u{FEFF}", u16::to_le_bytes),
            utf16("\u{FEFF}", u16::to_be_bytes),
        ];
        for bytes in variants {
            assert_eq!(project(&one(bytes)), project(&one(text)));
        }
        assert_says(&errors(&one(utf16("", u16::to_le_bytes))), "save it as UTF-8");
    }
}

#[test]
fn a_guessed_code_page_is_named() {
    let western = one(encoding_rs::WINDOWS_1252.encode(ECTT).0);
    assert_eq!(term(&western), term(&one(ECTT)));
    assert_says(
        &warnings(&western),
        "line 12: the encoding was taken to be windows-1252; if “Algèbre” looks wrong",
    );
    let stray = [ECTT.as_bytes(), b"\xE9"].concat();
    assert_says(&errors(&one(stray)), "line 34: this is not valid UTF-8 text");
    let russian = ECTT.replace("Algèbre", "Алгебра").replace("Géométrie", "Геометрия");
    assert_eq!(term(&one(encoding_rs::WINDOWS_1251.encode(&russian).0)), term(&one(&russian)));
}

#[test]
fn untidy_files_read_like_the_clean_one() {
    let cases = [
        ("\nEND.\n", "", Some("there is no “END.”")),
        ("END.\n", "End\nsaved on Monday\n", Some("line 29: the text after “END.” is ignored")),
        ("Name:", "Autumn term\n\nNAME :", Some("line 1: “Autumn term” is not a header field")),
        ("Courses: 4", "Course: 4", None),
        ("COURSES:", "Course:", None),
        ("ROOMS:", "rooms", None),
        ("Periods_per_day: 4", "periods per day:\t4.0", None),
        ("3 2 25", "3\t2.0 \u{A0}25,0", None),
        (
            "Courses: 4",
            "Courses: 99999999999",
            Some("line 2: the header says “99999999999” courses but the file has 4"),
        ),
        ("3 Algèbre", "3 Alge\u{300}bre", None),
        ("Year1 3", "Year1 5", Some("line 20: curriculum “Year1” counts 5 courses but lists 3")),
        ("Year1 3", "Year1", Some("line 20: curriculum “Year1” has no count")),
        ("2 Optics", "3 Optics Optics", Some("“Optics” is listed twice")),
        (
            "ROOMS:",
            "TEACHERS:\nsomething 1 2\nROOMS:",
            Some("line 15: the unknown section “TEACHERS:” is ignored"),
        ),
        ("UNAVAILABILITY_", "UNAVAILABILTY_", Some("is read as the unavailability constraints")),
        ("Hall 60", "Hall", Some("line 16: room “Hall” has no capacity")),
    ];
    for (old, new, warning) in cases {
        let files = one(edit(CTT, old, new));
        assert_eq!(term(&files), term(&one(CTT)), "{new}");
        match warning {
            Some(warning) => assert_says(&warnings(&files), warning),
            None => assert_eq!(warnings(&files), [""; 0]),
        }
    }
}

#[test]
fn odd_but_legal_files_load() {
    let bare = CTT.split("UNAVAILABILITY").next().unwrap();
    assert!(term(&one(bare)).courses.iter().all(|course| course.closed.is_empty()));
    assert_eq!(term(&one(edit(bare, "day: 4", "day: 1"))).week.periods.len(), 1);
    assert_says(
        &warnings(&one(edit(CTT, " 3 2 25", " 11 2 25"))),
        "line 10: course “Algèbre” has 11 lectures but only 10 open",
    );
    let staff = one(CTT.replace("Maths_lecturer", "Staff"));
    assert_says(&warnings(&staff), "“Staff” looks like a placeholder");
    assert_eq!(term(&staff).teachers[0].name, "Staff");
}

#[test]
fn ambiguous_and_wrong_rows_are_refused_with_their_line() {
    let cases = [
        (CTT, "3 2 25", "3 25", "line 10: a column is missing"),
        (ECTT, "3 2 25 0", "3 25 0", "line 12: a column is missing"),
        (ECTT, "Lab 20 1", "Lab 1", "line 19: a column is missing"),
        (CTT, "Guest_lecturer", "Guest lecturer", "line 13: there is a column too many"),
        (CTT, "3 2 25", "three 2 25", "line 10: lectures: “three” is not a number"),
        (CTT, "3 2 25", "3 2 25.5", "students: “25.5” is not a whole number"),
        (CTT, "3 2 25", "3 2 1.000", "could have a thousands separator"),
        (CTT, "3 2 25", "3 2 -25", "is negative"),
        (CTT, "3 2 25", "3 2 99999999999999999999", "is too large"),
        (CTT, "Lab 20", "Hall 20", "line 17: duplicate room “Hall”: it is also at line 16"),
        (CTT, "2 Optics", "2 Optcis", "line 21: there is no course “Optcis”; did you mean “Optics”?"),
        (CTT, "Optics 2 3", "Optics 3 3", "line 26: day 3 is out of range: days go from 0 to 2"),
        (CTT, "Hall 60\nLab 20\n", "", "in.txt: there are no rooms"),
        (CTT, "Days: 3\n", "", "the header has no “Days:” line"),
        (CTT, "Days: 3", "Days: 0", "line 4: the week has no days"),
        (CTT, "Days: 3", "Days: 3\nDays: 4", "line 5: “Days: 4” contradicts line 4"),
        (ECTT, "Lectures: 2 3", "Lectures: 3 2", "line 7: the daily minimum of 3 is above"),
        (XML, "ref=\"Lab\"", "ref=\"lab\"", "line 39: there is no room “lab”; did you mean “Lab”?"),
        (XML, " lectures=\"3\"", "", "line 10: lectures: the number is missing"),
        (XML, "</rooms>", "</room>", "line 18: this is not well-formed XML"),
        (XML, "</instance>", "", "line 43: this is not well-formed XML: it is cut short"),
        (XML, "name=\"Small\"", "name=\"&secret;\"", "line 3: this is not well-formed XML"),
    ];
    for (text, old, new, expected) in cases {
        let errors = errors(&one(edit(text, old, new)));
        assert_says(&errors, expected);
        assert_eq!(errors.len(), 1, "{errors:#?}");
    }
}

#[test]
fn all_errors_come_at_once() {
    let text =
        CTT.replace("Days: 3", "Days: many").replace("2 2 40", "2 2 x").replace("Optics 2 3", "Optic 2 3");
    let places =
        Vec::from_iter(errors(&one(text)).iter().map(|error| error.split(':').next().unwrap().to_owned()));
    assert_eq!(places, ["in.txt, line 4", "in.txt, line 11", "in.txt, line 26"]);
}

#[test]
fn files_that_hold_no_instance_say_what_they_are() {
    let cases: [(&[u8], &str); 9] = [
        (b" \n", "the file is empty"),
        (b"Dear colleague,\nhere is the plan.", "this is no instance, project or solution"),
        (b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\x01\0\0\0", "neither a text file nor a workbook"),
        (b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", "cannot be read as an .xls workbook"),
        (b"PK\x03\x04 cut short", "cannot be read as an .xlsx workbook"),
        (b"<html></html>", "expected one <instance> but found “html”"),
        (b"<fet version=\"6.8.5\"></fet>", "no days or no hours"),
        (b"{\"name\": 1}", "this is not a project"),
        (SOLUTION.as_bytes(), "expected an instance, but this is a solution"),
    ];
    for (bytes, expected) in cases {
        assert_says(&errors(&one(bytes)), expected);
    }
    assert_says(&errors(&[file("a", CTT), file("b", XML)]), "b: this cannot be opened together with a");
    assert_says(
        &errors(&one("Name: x\nDays: 1\nPeriods_per_day: 1\nROOMS:\nr 1\nEND.")),
        "there are no courses",
    );
}
