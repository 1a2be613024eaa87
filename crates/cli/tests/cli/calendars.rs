//! What the command remembers for calendars: the project's dates, and the last hand-out.

use crate::common::Desk;

const TERM: &str = include_str!("../../../formats/tests/fixtures/small.ectt");
const SPRING: &str = "--term 2027-03-01..2027-04-05 --time-zone Europe/Rome";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("term.ectt", TERM);
    desk.write("three.sol", "Optics Lab 0 0\nOptics Lab 1 0\nAlgèbre Lab 1 1\n");
    desk.write("two.sol", "Optics Lab 1 0\nAlgèbre Lab 1 1\n");
    desk
}

/// Each event's UID, with whether it is cancelled.
fn events(calendar: &str) -> Vec<(&str, bool)> {
    let events = calendar.split("BEGIN:VEVENT").skip(1);
    events
        .map(|event| (&event.split_once("UID:").unwrap().1[..36], event.contains("STATUS:CANCELLED")))
        .collect()
}

#[test]
fn a_project_keeps_the_flags_and_is_their_default() {
    let desk = desk();
    desk.run(
        &format!("export term.ectt three.sol {SPRING} --holiday 2027-03-08 --day-start 8:15 -o p.json"),
        1,
    );
    let calendar = |flags: &str| {
        desk.run(&format!("export p.json --for Lab -o lab.ics{flags}"), 1);
        desk.read("lab.ics")
    };
    let own = calendar("");
    assert!(["DTSTART", "EXDATE"].iter().all(|key| own.contains(&format!("{key};TZID=Europe/Rome:202703"))));
    assert!(own.contains("20270308T081500"), "{own}");
    assert!(calendar(" --time-zone Asia/Tokyo").contains("EXDATE;TZID=Asia/Tokyo:20270308T081500"));
    let autumn = calendar(" --term 2027-09-20..2027-12-17");
    assert!(!autumn.contains("EXDATE") && !autumn.contains("CANCELLED"), "{autumn}");
    assert!(desk.run("export p.json --term 2027-09-20..never -o q.json", 2).stderr.contains("not a date"));
    assert!(desk.run("export p.json --for Lab -o q.json", 2).stderr.contains("need an .ics or a .zip"));
}

#[test]
fn an_event_that_has_gone_since_the_replaced_or_the_named_file_is_cancelled() {
    let desk = desk();
    let export =
        |rest: &str, status| desk.run(&format!("export term.ectt {rest} {SPRING} --for Lab"), status).stderr;
    export("three.sol -o lab.ics", 1);
    let first = desk.read("lab.ics");
    let [(gone, _), kept, other] = events(&first)[..] else { panic!("{first}") };
    for (rest, name) in [("two.sol --since lab.ics -o new.ics", "new.ics"), ("two.sol -o lab.ics", "lab.ics")]
    {
        assert!(export(rest, 1).contains("Cancels 1 event"));
        assert_eq!(events(&desk.read(name)), [kept, other, (gone, true)]);
    }
    export("three.sol -o lab.ics", 1);
    assert_eq!(events(&desk.read("lab.ics")), events(&first));
    assert!(export("two.sol --since two.sol -o new.ics", 2).contains("holds no calendars"));
}
