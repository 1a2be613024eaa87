//! A file past a limit is refused before memory is spent on it. The allocator counts for the whole
//! process, so this file has one test.

mod common;

use common::*;
use kicktable_timetable::limits::{COURSES, LECTURES, MEMBERSHIPS};
use peak_alloc::PeakAlloc;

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
        let files = one(&text);
        let before = MEMORY.current_usage();
        MEMORY.reset_peak_usage();
        assert_says(&errors(&files), &format!("there are too many {what}"));
        let spent = MEMORY.peak_usage() - before;
        assert!(spent < text.len() / 10, "{spent} bytes for {} of {what}", text.len());
    }
}
