//! Files at the limits are read, and files past them are refused.

use std::io::{self, Cursor, Read};

use crate::common::*;
use kicktable_formats::read_project;
use kicktable_model::limits::{COURSES, CURRICULA, DAYS, LECTURES, PERIODS_PER_DAY, ROOMS};
use kicktable_project::Format;
use kicktable_project::limits::{
    CELL_BYTES, COLUMNS, FILE_BYTES, NAME_CHARS, NESTING, UNPACKED_BYTES, check_sizes,
};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

fn rows(count: usize, row: impl Fn(usize) -> String) -> String {
    (0..count).map(|number| row(number) + "\n").collect()
}

fn generated([courses, rooms, curricula, days, periods]: [usize; 5]) -> String {
    format!(
        "Name: Large\nDays: {days}\nPeriods_per_day: {periods}\nCOURSES:\n{}ROOMS:\n{}CURRICULA:\n{}END.",
        rows(courses, |number| format!("c{number} t{number} 1 1 10")),
        rows(rooms, |number| format!("r{number} 10")),
        rows(curricula, |number| format!("q{number} 1 c{}", number % courses)),
    )
}

#[test]
fn each_limit_is_reached_and_not_passed() {
    let limits = [COURSES, ROOMS, CURRICULA, DAYS, PERIODS_PER_DAY];
    assert_eq!(limits, [10_000, 2_000, 50_000, 35, 64]);
    let largest = project(&one(generated(limits)));
    assert!(project(&[convert(&largest, Format::Project).file]) == largest);
    for (position, what) in ["courses", "rooms", "curricula", "days", "periods a day"].into_iter().enumerate()
    {
        let mut sizes = [1; 5];
        sizes[position] = limits[position] + 1;
        let errors = errors(&one(generated(sizes)));
        assert_says(&errors, &format!("there are too many {what}; the limit is {}", limits[position]));
        assert_eq!(errors.len(), 1);
    }
}

#[test]
fn a_table_far_past_a_limit_is_refused_where_it_passes_it() {
    let text = format!("Room,Seats\n{}", rows(50 * ROOMS, |number| format!("r{number},10")));
    assert_eq!(
        errors(&tables(&[("rooms.csv", &text)])),
        ["rooms.csv, line 2021, column A: there are too many rooms; the limit is 2000"]
    );
    let text = format!("Curriculum,Courses\n{}", rows(3 * CURRICULA, |number| format!("q{number},Optix")));
    assert_eq!(
        errors(&tables(&[("curricula.csv", &text)])),
        ["curricula.csv, line 50021, column A: there are too many curricula; the limit is 50000"]
    );
    let text = edit(
        XML,
        "<rooms>",
        &format!("<rooms>{}", rows(50 * ROOMS, |number| format!("<room id='{number}'/>"))),
    );
    assert_eq!(errors(&one(text)), ["in.txt, line 2015: there are too many rooms; the limit is 2000"]);
}

#[test]
fn sizes_names_and_nesting_are_limited() {
    assert!(check_sizes([("a", FILE_BYTES)]).is_ok());
    assert_eq!(
        check_sizes([("a", FILE_BYTES + 1)]).unwrap_err().to_string(),
        "a: the file is too large; the limit is 50 MB"
    );
    assert!(check_sizes([("a", FILE_BYTES), ("b", 1)]).is_err());
    assert_says(
        &errors(&one(edit(CTT, " 3 2 25", &format!(" {LECTURES} 2 25")))),
        "line 11: there are too many lectures",
    );
    assert_says(&errors(&one(edit(CTT, "Lab", &"x".repeat(NAME_CHARS + 1)))), "is too long");
    assert_says(
        &errors(&one(format!("<instance>{}", "<a>".repeat(100_000)))),
        &format!("one another; the limit is {NESTING}"),
    );
    assert_says(
        &errors(&one(format!("Course,Curricula\nLatin,\"{}\"", "a\n".repeat(CELL_BYTES)))),
        "too many bytes in the cell",
    );
    assert_says(&errors(&one(format!("{}x", ",".repeat(COLUMNS)))), "too many columns");
    assert_says(&errors(&one(",".repeat(CELL_BYTES + 1))), "line 1: there are too many bytes in the line");
    assert_says(&errors(&one("[".repeat(100_000))), "not a valid project");
}

#[test]
fn a_workbook_that_unpacks_to_too_much_is_refused() {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file("xl/sharedStrings.xml", SimpleFileOptions::DEFAULT).unwrap();
    io::copy(&mut io::repeat(b' ').take(1000), &mut archive).unwrap();
    let honest = archive.finish().unwrap().into_inner();
    let size_at = honest.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap() + 24;
    for (stated, expected) in [
        (UNPACKED_BYTES as u32 + 1, "too large when unpacked; the limit is 200 MB"),
        (10, "cannot be read as an .xlsx workbook"),
    ] {
        let mut bytes = honest.clone();
        bytes[size_at..size_at + 4].copy_from_slice(&stated.to_le_bytes());
        assert_says(&errors(&one(bytes)), expected);
    }
}

#[test]
fn endless_errors_are_counted_but_not_all_listed() {
    let rejected =
        read_project(&one(edit(CTT, "END.", &rows(5000, |number| format!("x{number} 0 0"))))).unwrap_err();
    assert_eq!(
        (rejected.errors.len(), &*rejected.errors[1000].message),
        (1001, "4000 more errors are not listed")
    );
}
