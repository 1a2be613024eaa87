use super::*;

fn definition(zone: &str) -> String {
    let text =
        text(&project(json!({"calendar": {"first": "2027-02-15", "last": "2027-12-17", "time_zone": zone}})));
    text.split_once("END:VTIMEZONE").unwrap().0.to_owned()
}

#[test]
fn a_zone_with_summer_time_is_one_yearly_pair() {
    for (zone, rules) in [
        ("Europe/Rome", ["3;BYDAY=-1SU", "10;BYDAY=-1SU"]),
        ("Europe/Dublin", ["3;BYDAY=-1SU", "10;BYDAY=-1SU"]),
        ("America/Toronto", ["3;BYDAY=2SU", "11;BYDAY=1SU"]),
        ("Australia/Sydney", ["4;BYDAY=1SU", "10;BYDAY=1SU"]),
        ("Asia/Jerusalem", ["3;BYDAY=FR;BYMONTHDAY=23,24,25,26,27,28,29", "10;BYDAY=-1SU"]),
    ] {
        let text = definition(zone);
        assert_eq!(values(&text, "RRULE"), rules.map(|rule| format!("FREQ=YEARLY;BYMONTH={rule}")), "{zone}");
        assert_eq!(
            ["BEGIN:STANDARD", "BEGIN:DAYLIGHT"].map(|kind| text.matches(kind).count()),
            [1, 1],
            "{zone}"
        );
    }
}

#[test]
fn a_zone_without_it_has_one_observance() {
    for (zone, offset) in [("UTC", "+0000"), ("Asia/Tokyo", "+0900"), ("America/Sao_Paulo", "-0300")] {
        let text = definition(zone);
        assert_eq!((values(&text, "TZOFFSETTO"), values(&text, "RRULE")), (vec![offset], vec![]), "{zone}");
    }
}
