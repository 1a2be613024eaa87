//! The plain scorer and diagnosis, on a term small enough to work out on paper.
//!
//! ```text
//!          9    10   11   12     13   14
//! Monday   0    0    -    lunch  1    -      0 and 2 are labs, in North; 1 and 3 are in South
//! Tuesday  -    2    3    -      -    -      Ada teaches them all, to one year of two groups
//! ```

use kicktable_term::rules::*;
use kicktable_term::*;

const ADA: People = People::Teacher(TeacherId(0));
const LAB: TagId = TagId(0);

fn slot(day: u8, period: u8) -> Slot {
    Slot { day, period }
}

fn times(slots: &[(u8, u8)]) -> Times {
    slots.iter().map(|&(day, period)| slot(day, period)).collect()
}

fn listed(lectures: &[u32]) -> Lectures {
    Lectures::Listed(lectures.iter().copied().map(LectureId).collect())
}

fn term() -> Term {
    let lecture = |key: u32| Lecture {
        key,
        course: CourseId(0),
        part: key + 1,
        length: if key == 0 { 2 } else { 1 },
        teachers: vec![TeacherId(0)],
        curricula: vec![CurriculumId(2)],
        tags: vec![TagId(key % 2)],
        students: 25,
        weeks: Weeks::ALL,
        room: RoomNeed::One,
    };
    let set = |name: &str, parts| Curriculum { name: name.into(), parts, ..Curriculum::default() };
    let room =
        |name: &str, seats| Room { name: name.into(), seats, building: Some(name.into()), ..Room::default() };
    let periods = (9..15).map(|hour| Period { name: Some(format!("{hour}:00")), ..Period::default() });
    Term {
        week: Week {
            days: vec!["Monday".into(), "Tuesday".into()],
            periods: periods.collect(),
            breaks: times(&[(0, 3)]),
        },
        weeks: 2,
        courses: vec![Course { name: "Optics".into(), ..Course::default() }],
        tags: vec!["lab".into(), "talk".into()],
        teachers: vec![Teacher { name: "Ada".into(), ..Teacher::default() }],
        curricula: vec![
            set("A", vec![]),
            set("B", vec![]),
            set("Year", vec![CurriculumId(0), CurriculumId(1)]),
        ],
        rooms: vec![room("North", 30), room("South", 20)],
        lectures: (0..4).map(lecture).collect(),
        ..Term::default()
    }
}

fn at(lecture: u32, day: u8, period: u8, room: Option<u32>) -> Booking {
    Booking { lecture: LectureId(lecture), start: slot(day, period), room: room.map(RoomId) }
}

fn bookings() -> [Booking; 4] {
    [at(0, 0, 0, Some(0)), at(1, 0, 4, Some(1)), at(2, 1, 1, Some(0)), at(3, 1, 2, Some(1))]
}

fn schedule() -> Schedule {
    bookings().into_iter().collect()
}

fn brief(term: &Term) -> Brief {
    Brief::new(Data::real(term.clone()))
}

fn with(demand: impl Into<Demand>, strength: Strength) -> Term {
    Term { rules: vec![Rule { demand: demand.into(), strength }], ..term() }
}

#[test]
fn each_kind_of_rule_counts_its_units() {
    let (all, people) = (|| listed(&[0, 1, 2, 3]), ADA);
    let cases: [(Demand, i64); 27] = [
        (AtTimes { lectures: all(), times: times(&[(0, 0), (1, 1)]), only_start: false }.into(), 3),
        (InRooms { lectures: all(), rooms: Rooms::Listed(vec![RoomId(0)]), or_none: false }.into(), 2),
        (Seats { lectures: all() }.into(), 10),
        (RoomFree { room: RoomId(0), times: times(&[(0, 0), (0, 1), (0, 4)]) }.into(), 2),
        (DaysApart { lectures: all(), bounds: Bounds::at_least(2) }.into(), 8),
        (Spread { lectures: all(), least: 3 }.into(), 1),
        (ShareDay { lectures: all(), most: 2, touching: true }.into(), 1),
        (Adjoining { lectures: listed(&[1, 2, 3]) }.into(), 2),
        (Same { lectures: all(), what: Common::Day }.into(), 4),
        (
            AtOnce { lectures: all(), bounds: Bounds::at_least(1), times: Some(times(&[(0, 1), (0, 2)])) }
                .into(),
            1,
        ),
        (Block { lectures: listed(&[3, 2]), in_order: true }.into(), 1),
        (Ordered { lectures: listed(&[2]), then: listed(&[1]), if_same_day: false }.into(), 1),
        (GapBetween { lectures: all(), least: 3 }.into(), 4),
        (GapAfterTag { people, first: LAB, then: TagId(1), least: 1 }.into(), 1),
        (DayEdge { lectures: all(), is_last: true, of_teachers: false }.into(), 2),
        (
            FillTimes {
                lectures: all(),
                times: times(&[(0, 0), (0, 1), (1, 0)]),
                bounds: Bounds::at_most(1),
            }
            .into(),
            1,
        ),
        (RoomCount { lectures: all(), most: 1 }.into(), 1),
        (
            PeriodsADay {
                people: People::EveryCurriculum,
                bounds: Bounds::at_most(2),
                tag: None,
                times: None,
            }
            .into(),
            2,
        ),
        (DayLoad { people, bounds: Bounds::at_least(4) }.into(), 3),
        (DaysAWeek { people, bounds: Bounds::at_most(1), tag: Some(LAB), times: None }.into(), 1),
        (Gaps { people, most: 0, per: Per::Week }.into(), 1),
        (LonePeriods { people }.into(), 1),
        (InARow { people, most: 1, tag: None }.into(), 2),
        (Span { people, most: 4, one_longer_day: false }.into(), 1),
        (EarlyStart { people, most_second: 0 }.into(), 1),
        (Rest { people, least: 3, is_circular: false }.into(), 1),
        (Changes { people, of_building: true, most: 0, per: Per::Day, within: Some(1) }.into(), 1),
    ];
    assert_eq!(cases.each_ref().map(|(demand, _)| demand.key()), Demand::KEYS);
    for (demand, units) in cases {
        let score = |strength| brief(&with(demand.clone(), strength)).totals(&schedule()).score;
        assert_eq!(score(Strength::Must), Score { violations: units, cost: 0 }, "{demand:?}");
        assert_eq!(score(Strength::Wish(3)), Score { violations: 0, cost: 3 * units }, "{demand:?}");
    }
}

fn sentences(term: &Term, schedule: &Schedule) -> Vec<String> {
    let brief = brief(term);
    brief.breaches(schedule, 9).iter().map(|breach| breach.sentence(&brief.data)).collect()
}

#[test]
fn a_breach_is_a_sentence() {
    let term = with(Gaps { people: ADA, most: 0, per: Per::Day }, Strength::Wish(1));
    assert_eq!(
        sentences(&term, &schedule()),
        ["Ada should have at most 0 free periods a day, but Ada has 1 on Monday."]
    );
}

#[test]
fn lectures_clash_only_in_a_week_that_they_share() {
    let [first, second, _, last] = bookings();
    let (mut term, schedule) = (term(), Schedule::from_iter([first, second, at(2, 0, 1, Some(0)), last]));
    // Ada, each of the two groups, and the room.
    assert_eq!(brief(&term).totals(&schedule).score.violations, 4);
    (term.lectures[0].weeks, term.lectures[2].weeks) = (Weeks(0b01), Weeks(0b10));
    assert_eq!(sentences(&term, &schedule), [""; 0]);
}

#[test]
fn a_lecture_without_a_time_or_a_room_or_in_a_break_is_a_violation() {
    let schedule = Schedule::from_iter([at(0, 0, 2, None), bookings()[1], bookings()[2]]);
    let expected = [
        "Optics no. 3 has no time.",
        "Optics no. 0 is on Monday 11:00, and runs into a break.",
        "Optics no. 0 is on Monday 11:00, and has no room.",
    ];
    assert_eq!(sentences(&term(), &schedule), expected);
}

#[test]
fn counting_shows_what_cannot_be_done() {
    let proofs = |term: &Term| {
        Vec::from_iter(Diagnosis::of(&brief(term)).proofs.into_iter().map(|proof| proof.message))
    };
    assert_eq!(proofs(&term()), [""; 0]);

    let before_lunch =
        with(AtTimes { lectures: listed(&[0]), times: times(&[(0, 2)]), only_start: true }, Strength::Must);
    assert_eq!(
        proofs(&before_lunch),
        ["Optics no. 0 has no start that suits its people, its rules and the breaks."]
    );

    let mut crowded = with(Seats { lectures: listed(&[0, 1, 2, 3]) }, Strength::Must);
    crowded.rooms[0].closed = crowded.week.slots().filter(|slot| slot.period >= 2).collect();
    assert!(proofs(&crowded).contains(&"Lectures need 5 periods in North, and only 4 can be had.".into()));
    assert_eq!(proofs(&crowded)[0], "Ada has 5 periods of lectures, and only 4 for them.");
    crowded.lectures[1].students = 31;
    assert_eq!(proofs(&crowded), ["Optics no. 1 has no room that its rules allow for its 31 students."]);

    let light_days =
        with(PeriodsADay { people: ADA, bounds: Bounds::at_most(2), tag: None, times: None }, Strength::Must);
    assert_eq!(proofs(&light_days), ["Ada must have at most 2 periods a day, but Ada has 5 periods a week."]);
}

#[test]
fn pins_are_checked_and_diagnosed() {
    let pinned = |pins: &[Booking]| Brief { pins: pins.iter().copied().collect(), ..brief(&term()) };
    let astray = pinned(&[at(0, 0, 0, None), at(1, 1, 5, None)]);
    let [breach] = &astray.breaches(&schedule(), 9)[..] else { panic!("only one lecture is astray") };
    assert_eq!(
        breach.sentence(&astray.data),
        "Optics no. 1 is on Monday 13:00 in South, but is pinned to Tuesday 14:00."
    );
    let first_proof = |pins: &[Booking]| Diagnosis::of(&pinned(pins)).proofs.remove(0).message;
    assert_eq!(
        first_proof(&[at(0, 0, 0, None), at(1, 0, 1, None)]),
        "Among the pinned lectures: Ada has Optics no. 0 and Optics no. 1 at once on Monday 10:00."
    );
    assert!(first_proof(&[at(0, 0, 2, None)]).starts_with("Optics no. 0, as it is pinned, has no start"));
}

#[test]
fn weeks_are_worded_as_people_say_them() {
    let words = [u64::MAX, 0b01_0101, 0b10_1010, 0b100, 0b10_0111].map(|weeks| {
        let mut term = Term { weeks: 6, ..term() };
        term.lectures[0].weeks = Weeks(weeks);
        term.weeks_of(LectureId(0)).unwrap_or_default()
    });
    assert_eq!(words, ["", "odd weeks", "even weeks", "week 3", "weeks 1–3, 6"]);
}

#[test]
fn a_year_shares_students_with_its_groups_and_they_not_with_each_other() {
    let term = term();
    let kin = [0, 2].map(|curriculum| Kinship::of(&term).sharing_students(CurriculumId(curriculum)));
    assert_eq!(kin, [vec![0, 2], vec![0, 1, 2]]);
}

#[test]
fn times_are_named_unless_they_are_scattered() {
    let sets: [&[(u8, u8)]; 3] =
        [&[(0, 1), (0, 2), (1, 5)], &[(0, 0), (1, 0)], &[(0, 0), (0, 2), (0, 5), (1, 1), (1, 3), (1, 5)]];
    let words = sets.map(|slots| {
        let term =
            with(AtTimes { lectures: listed(&[1]), times: times(slots), only_start: false }, Strength::Must);
        term.rules[0].clause(&term).replace("Optics no. 1 must lie within ", "")
    });
    assert_eq!(words, ["Monday 10:00 to 11:00 or Tuesday 14:00", "9:00 on any day", "6 chosen times"]);
}

#[test]
fn a_year_that_holds_only_electives_keeps_its_own_lectures_apart() {
    let mut term = term();
    term.lectures.iter_mut().for_each(|lecture| lecture.teachers.clear());
    term.curricula[..2].iter_mut().for_each(|group| group.is_elective = true);
    let at_once =
        |lecture, room| Booking { lecture: LectureId(lecture), start: slot(1, 0), room: Some(RoomId(room)) };
    let apart = Schedule::from_iter([at_once(1, 0), Booking { start: slot(1, 1), ..at_once(2, 1) }]);
    let brief = Brief::new(Data::real(term));
    let violations = |schedule: &Schedule| brief.totals(schedule).score.violations;
    assert!(violations(&Schedule::from_iter([at_once(1, 0), at_once(2, 1)])) > violations(&apart));
}

#[test]
fn seats_count_as_ignored_unless_a_rule_that_is_on_covers_the_lectures() {
    let are_ignored = |lectures, strength| {
        let rules = vec![Rule { demand: Seats { lectures }.into(), strength }];
        !Brief::new(Data::real(Term { rules, ..term() })).coverage().ignored.is_empty()
    };
    assert!(!are_ignored(listed(&[0, 1, 2, 3]), Strength::Must));
    assert!(are_ignored(listed(&[0, 1, 2, 3]), Strength::Wish(0)));
    assert!(are_ignored(listed(&[0, 2]), Strength::Must));
}

#[test]
fn a_break_outlasts_the_period_that_followed_it() {
    let mut term = term();
    term.week.periods[2].follows_break = true;
    let mut revision = Revision::new(&Brief::new(Data::real(term)), None);
    revision.remove_period(2);
    let breaks = Vec::from_iter(revision.term.week.periods.iter().map(|period| period.follows_break));
    assert_eq!(breaks, [false, false, true, false, false]);
}
