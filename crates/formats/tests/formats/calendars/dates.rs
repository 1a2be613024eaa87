use super::*;

#[test]
fn a_fortnight_begins_with_its_first_week_on_whatever_day_the_term_does() {
    let days = ["Monday A", "Friday A", "Monday B", "Friday B"];
    for (first, start) in [("02-12", "0222"), ("02-13", "0215"), ("02-14", "0215"), ("02-15", "0215")] {
        let calendar = json!({"first": format!("2027-{first}"), "last": "2027-05-21"});
        let text = text(&project(json!({"days": days, "calendar": calendar})));
        assert_eq!(values(&text, "DTSTART"), [format!("2027{start}T090000")], "{first}");
    }
}

#[test]
fn only_regular_weeks_go_on_past_the_last_that_is_named() {
    for (in_term, weeks, rule) in [
        (6, json!([1, 2, 3, 6]), "1;COUNT=6"),
        (6, json!([1, 2, 3, 4, 5, 6]), "1;COUNT=6"),
        (6, json!([6]), "1;COUNT=1"),
        (6, json!(null), "1;COUNT=14"),
        (2, json!([2]), "2;COUNT=7"),
        (5, json!([1, 3, 5]), "2;COUNT=7"),
        (6, json!([1, 4]), "3;COUNT=5"),
    ] {
        let mut own = lecture(1);
        own["weeks"] = weeks.clone();
        let text = text(&project(json!({"weeks": in_term, "lectures": [own]})));
        assert_eq!(values(&text, "RRULE"), [format!("FREQ=WEEKLY;INTERVAL={rule}")], "{weeks} of {in_term}");
    }
}

#[test]
fn short_names_of_days_are_read_in_the_language_of_their_week() {
    for (days, last) in [
        ("Lu Ma Mi Ju Vi Sa Do", 21),
        ("Lu Ma Me Je Ve Sa Di", 21),
        ("Lu Ma Me Gi Ve Sa Do", 21),
        ("Sa Do", 21),
        ("Mo Di Mi Do", 18),
        ("Ma Di", 16),
        ("Mon Dienstag", 16),
        ("D1-Saturday D2-Sunday", 21),
    ] {
        let names = Vec::from_iter(days.split(' '));
        let text = text(&project(json!({"days": names, "timetable": [[1, "Hall", names.len() - 1, 0]]})));
        assert_eq!(values(&text, "DTSTART"), [format!("202702{last}T090000")], "{days}");
        assert!(text.contains("INTERVAL=1;"), "{days}");
    }
}

#[test]
fn a_break_takes_time_though_the_periods_have_no_clock_times() {
    let periods = json!([{}, {"follows_break": true}]);
    let text = text(&project(json!({"periods": periods, "timetable": [[1, "Hall", 0, 1]]})));
    assert_eq!(values(&text, "DTSTART"), ["20270215T110000"]);
}

#[test]
fn an_empty_calendar_is_pointed_out() {
    let project = project(json!({"calendar": {"first": "2027-02-16", "last": "2027-02-19"}}));
    for only in [None, Some(0)] {
        let notes = exported(&project, Audience::Curricula, only).notes.join(" ");
        assert!(notes.contains("empty calendar for Year") && notes.contains("lectures of Botany"), "{notes}");
    }
}
