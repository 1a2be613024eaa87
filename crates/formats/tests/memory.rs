//! A file past a limit is refused before memory is spent on it. The allocator counts for the whole
//! process, so this file has one test.

#[allow(dead_code, reason = "this program uses a small share")]
#[path = "formats/common/mod.rs"]
mod common;

use std::io::{Cursor, Write};

use common::*;
use kicktable_model::limits::{COURSES, LECTURES, MEMBERSHIPS};
use kicktable_project::File;
use peak_alloc::PeakAlloc;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

#[test]
fn a_refusal_takes_little_memory_beside_the_file() {
    let course = r#"{"name":"a","lectures":1,"min_days":1,"students":1},"#.repeat(10 * COURSES);
    let curriculum = format!(r#"{{"name":"q","courses":[{}"a"]}},"#, r#""a","#.repeat(COURSES - 1));
    let in_project =
        |list: &str, items: &str| edit(PROJECT_V1, &format!("\"{list}\":["), &format!("\"{list}\":[{items}"));
    let cases = [
        (in_project("courses", &course), "courses"),
        (in_project("timetable", &r#"["a","b",0,0],"#.repeat(LECTURES)), "lectures"),
        (in_project("curricula", &curriculum.repeat(MEMBERSHIPS / COURSES)), "places in curricula"),
        (edit(CTT, "COURSES:\n", &format!("COURSES:\n{}", "a b 1 1 1\n".repeat(10 * COURSES))), "courses"),
        (edit(XML, "<courses>", &format!("<courses>{}", "<course id='a'/>".repeat(10 * COURSES))), "courses"),
    ];
    for (text, what) in cases {
        assert_refused(&one(&text), what, text.len() / 10);
    }

    let members = |member: &str| member.repeat(MEMBERSHIPS + 1);
    let ctt = edit(CTT, "Year1 3", &format!("Year1 3{}", members(" a")));
    assert_refused(&one(&ctt), "places in curricula", ctt.len() / 10);
    let xml = edit(XML, "<course ref", &format!("{}<course ref", members("<course/>")));
    assert_refused(&one(&xml), "places in curricula", xml.len() / 10);
    // A table's text is kept, in a buffer that doubles.
    let csv = format!(
        "Curriculum,Courses
{}",
        format!(
            "q,{}
",
            "Optics;".repeat(1000)
        )
        .repeat(MEMBERSHIPS / 1000 + 1)
    );
    assert_refused(&tables(&[("curricula.csv", &csv)]), "places in curricula", 3 * csv.len());

    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    archive
        .start_file(
            "xl/sharedStrings.xml",
            SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Stored),
        )
        .unwrap();
    archive.write_all("<si/>".repeat(4_000_001).as_bytes()).unwrap();
    assert_refused(&one(archive.finish().unwrap().into_inner()), "texts", 1 << 20);
}

#[track_caller]
fn assert_refused(files: &[File], what: &str, most_bytes: usize) {
    let before = MEMORY.current_usage();
    MEMORY.reset_peak_usage();
    assert_says(&errors(files), &format!("too many {what}"));
    let spent = MEMORY.peak_usage() - before;
    assert!(spent < most_bytes, "{spent} bytes for {what}");
}
