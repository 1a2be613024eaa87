//! What docs/teaching.md tells a lecturer to rely on.

use kicktable_lessons::{Contest, LESSONS};
use kicktable_link::Link;

const PAGE: &str = include_str!("../../../../docs/teaching.md");

#[test]
fn the_plan_has_every_lesson_in_its_order_and_fills_90_minutes() {
    let row = |line: &'static str| {
        let cells = Vec::from_iter(line.split('|').map(str::trim));
        Some((cells.get(1)?.parse::<u32>().ok()?, (cells[2].split_once(". ")?.0, cells[3].trim_matches('`'))))
    };
    let (minutes, planned): (Vec<_>, Vec<_>) = PAGE.lines().filter_map(row).unzip();
    let lessons = LESSONS.iter().map(|lesson| (lesson.number, lesson.key));
    assert_eq!(planned, Vec::from_iter(lessons.chain([("8", Contest::KEY)])));
    assert_eq!(minutes.iter().sum::<u32>(), 90);
}

#[test]
fn its_links_can_be_read() {
    let links = Vec::from_iter(PAGE.lines().filter_map(|line| Some(&line[line.find("#v=1")? + 1..])));
    assert_eq!(links.len(), 4);
    for link in links {
        assert_eq!(link.parse::<Link>().err(), None, "{link}");
    }
}
