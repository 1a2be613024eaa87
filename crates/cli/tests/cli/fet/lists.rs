//! The lists of a FET file: their repeats, their long names and their limits.

use super::desk;

const DAYS: &str = "<Day><Name>D1</Name><Long_Name>Sunday</Long_Name></Day>";
const HOURS: &str = "<Hour><Name>1</Name><Long_Name>08:00-08:50</Long_Name></Hour>";
const SUBJECTS: &str = "<Subject><Name>Optics</Name></Subject>";
const TAGS: &str = "<Activity_Tag><Name>lab</Name></Activity_Tag>";
const TEACHERS: &str = "<Teacher><Name>Tutor</Name></Teacher>";
const YEARS: &str = "<Year><Name>Y1</Name></Year>";
const ROOMS: &str = "<Room><Name>Hall</Name><Capacity>30</Capacity></Room>";

fn term(constraints: &str) -> String {
    format!(
        "<fet version=\"7.0.0\"><Days_List>{DAYS}</Days_List><Hours_List>{HOURS}</Hours_List>\
         <Subjects_List>{SUBJECTS}</Subjects_List><Activity_Tags_List>{TAGS}</Activity_Tags_List>\
         <Teachers_List>{TEACHERS}</Teachers_List><Students_List>{YEARS}</Students_List>\
         <Rooms_List>{ROOMS}</Rooms_List><Activities_List><Activity><Teacher>Tutor</Teacher>\
         <Subject>Optics</Subject><Students>Y1</Students><Id>1</Id></Activity></Activities_List>\
         <Time_Constraints_List>{constraints}</Time_Constraints_List></fet>"
    )
}

#[test]
fn a_repeated_name_is_taken_as_fet_takes_it() {
    let repeating = |item: &str| desk(&term("").replace(item, &item.repeat(2)));
    for (item, counted, count) in [
        (DAYS, "days", 2),
        (HOURS, "periods_per_day", 2),
        (SUBJECTS, "courses", 1),
        (TAGS, "lectures", 1),
        (TEACHERS, "teachers", 1),
        (ROOMS, "rooms", 1),
    ] {
        assert_eq!(repeating(item).json("diagnose term.fet", 0)["counts"][counted], count, "{item}");
    }
    assert!(repeating(YEARS).run("diagnose term.fet", 2).stderr.contains("duplicate set of students"));
}

#[test]
fn long_names_give_the_day_and_the_clock_and_a_timetable_keeps_the_short_ones() {
    let desk = desk(&term(""));
    desk.run("solve term.fet --evaluations 100 --output out.xml", 0);
    assert!(desk.read("out.xml").contains("<Day>D1</Day>\n\t<Hour>1</Hour>"));
    desk.run("export term.fet out.xml --output out.csv", 0);
    assert!(desk.read("out.csv").contains("Sunday\",1,\"08:00\",\"08:50\""), "{}", desk.read("out.csv"));
}

#[test]
fn a_second_list_of_closed_times_is_named_as_not_applied() {
    let list = |times: &str| {
        format!(
            "<ConstraintTeacherNotAvailableTimes><Weight_Percentage>100</Weight_Percentage>\
             <Teacher>Tutor</Teacher>{times}</ConstraintTeacherNotAvailableTimes>"
        )
    };
    let second = list("<Not_Available_Time><Day>D1</Day><Hour>1</Hour></Not_Available_Time>");
    let solved =
        desk(&term(&(list("") + &second))).json("solve term.fet --evaluations 100 --output out.xml", 3);
    assert!(solved["not_applied"].to_string().contains("TeacherNotAvailableTimes"));
    desk(&term(&list("").repeat(2))).run("solve term.fet --evaluations 100", 0);
}

#[test]
fn a_name_past_the_limit_is_refused() {
    for (length, status) in [(200, 0), (201, 2)] {
        desk(&term("").replace("Tutor", &"t".repeat(length))).run("diagnose term.fet", status);
    }
}
