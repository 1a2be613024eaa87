//! The plain scorer and diagnosis, on a term small enough to work out on paper.
//!
//! ```text
//!          9    10   11   12     13   14
//! Monday   0    0    -    lunch  1    -      0 and 2 are labs, in North; 1 and 3 are in South
//! Tuesday  -    2    3    -      -    -      Ada teaches them all, to one year of two groups
//! ```

use kicktable_model::rules::*;
use kicktable_model::*;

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

fn at(lecture: u32, day: u8, period: u8, room: Option<u32>) -> Placement {
    Placement::new(&term(), LectureId(lecture), slot(day, period), room.map(RoomId))
}

fn placements() -> [Placement; 4] {
    [at(0, 0, 0, Some(0)), at(1, 0, 4, Some(1)), at(2, 1, 1, Some(0)), at(3, 1, 2, Some(1))]
}

fn timetable() -> Timetable {
    placements().into_iter().collect()
}

fn problem(term: &Term) -> Problem {
    Problem::new(term.clone())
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
        let score = |strength| problem(&with(demand.clone(), strength)).totals(&timetable()).score;
        assert_eq!(score(Strength::Must), Score { violations: units, cost: 0 }, "{demand:?}");
        assert_eq!(score(Strength::Wish(3)), Score { violations: 0, cost: 3 * units }, "{demand:?}");
    }
}

fn sentences(term: &Term, timetable: &Timetable) -> Vec<String> {
    let problem = problem(term);
    problem.breaches(timetable, 9).iter().map(|breach| breach.sentence.clone()).collect()
}

#[test]
fn a_breach_is_a_sentence() {
    let term = with(Gaps { people: ADA, most: 0, per: Per::Day }, Strength::Wish(1));
    assert_eq!(
        sentences(&term, &timetable()),
        ["Ada should have at most 0 free periods a day, but Ada has 1 on Monday."]
    );
}

#[test]
fn lectures_clash_only_in_a_week_that_they_share() {
    let [first, second, _, last] = placements();
    let (mut term, timetable) = (term(), Timetable::from_iter([first, second, at(2, 0, 1, Some(0)), last]));
    // Ada, each of the two groups, and the room.
    assert_eq!(problem(&term).totals(&timetable).score.violations, 4);
    (term.lectures[0].weeks, term.lectures[2].weeks) = (Weeks(0b01), Weeks(0b10));
    assert_eq!(sentences(&term, &timetable), [""; 0]);
}

#[test]
fn a_lecture_without_a_time_or_a_room_or_in_a_break_is_a_violation() {
    let timetable = Timetable::from_iter([at(0, 0, 2, None), placements()[1], placements()[2]]);
    let expected = [
        "Optics no. 3 has no time.",
        "Optics no. 0 is on Monday 11:00, and runs into a break.",
        "Optics no. 0 is on Monday 11:00, and has no room.",
    ];
    assert_eq!(sentences(&term(), &timetable), expected);
}

#[test]
fn counting_shows_what_cannot_be_done() {
    let proofs = |term: &Term| {
        Vec::from_iter(Diagnosis::of(&problem(term)).proofs.into_iter().map(|proof| proof.message))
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
    assert!(
        proofs(&crowded).contains(&"Optics can use only North, with space for 4 of the 5 periods.".into())
    );
    assert_eq!(proofs(&crowded)[0], "Ada needs 5 periods and has 4.");
    crowded.lectures[1].students = 31;
    assert_eq!(proofs(&crowded), ["Optics no. 1 has no room that its rules allow for its 31 students."]);

    let light_days =
        with(PeriodsADay { people: ADA, bounds: Bounds::at_most(2), tag: None, times: None }, Strength::Must);
    assert_eq!(proofs(&light_days), ["Ada must have at most 2 periods a day, but Ada has 5 periods a week."]);
}

#[test]
fn pins_are_checked_and_diagnosed() {
    let pinned = |pins: &[Placement]| Problem { pins: pins.iter().copied().collect(), ..problem(&term()) };
    let astray = pinned(&[at(0, 0, 0, None), at(1, 1, 5, None)]);
    let [breach] = &astray.breaches(&timetable(), 9)[..] else { panic!("only one lecture is astray") };
    assert_eq!(breach.sentence, "Optics no. 1 is on Monday 13:00 in South, but is pinned to Tuesday 14:00.");
    let first_proof = |pins: &[Placement]| Diagnosis::of(&pinned(pins)).proofs.remove(0).message;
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
    let at_once = |lecture, room| at(lecture, 1, 0, Some(room));
    let apart = Timetable::from_iter([at_once(1, 0), at_once(2, 1).at(slot(1, 1))]);
    let problem = Problem::new(term);
    let violations = |timetable: &Timetable| problem.totals(timetable).score.violations;
    assert!(violations(&Timetable::from_iter([at_once(1, 0), at_once(2, 1)])) > violations(&apart));
}

#[test]
fn seats_count_as_ignored_unless_a_rule_that_is_on_covers_the_lectures() {
    let are_ignored = |lectures, strength| {
        let rules = vec![Rule { demand: Seats { lectures }.into(), strength }];
        !Problem::new(Term { rules, ..term() }).coverage().ignored.is_empty()
    };
    assert!(!are_ignored(listed(&[0, 1, 2, 3]), Strength::Must));
    assert!(are_ignored(listed(&[0, 1, 2, 3]), Strength::Wish(0)));
    assert!(are_ignored(listed(&[0, 2]), Strength::Must));
}

#[test]
fn a_break_outlasts_the_period_that_followed_it() {
    let mut term = term();
    term.week.periods[2].follows_break = true;
    let mut revision = Revision::new(&Problem::new(term), None);
    revision.remove_period(2);
    let breaks = Vec::from_iter(revision.term.week.periods.iter().map(|period| period.follows_break));
    assert_eq!(breaks, [false, false, true, false, false]);
}

#[test]
fn a_breach_costs_by_how_far_off_it_is_except_as_fet_counts() {
    let people = ADA;
    let late = Timetable::from_iter([
        at(0, 1, 3, Some(0)),
        at(1, 1, 5, Some(0)),
        at(2, 0, 0, Some(0)),
        at(3, 0, 5, Some(0)),
    ]);
    let cases: [(Demand, i64); 4] = [
        (
            PeriodsADay {
                people,
                bounds: Bounds::at_most(0),
                tag: None,
                times: Some(times(&[(1, 3), (1, 4)])),
            }
            .into(),
            2,
        ),
        (InARow { people, most: 1, tag: None }.into(), 2),
        (Rest { people, least: 6, is_circular: false }.into(), 3),
        (EarlyStart { people, most_second: 0 }.into(), 2),
    ];
    for (demand, periods) in cases {
        let term = with(demand.clone(), Strength::Wish(1));
        let cost = |convention| problem(&Term { convention, ..term.clone() }).totals(&late).score.cost;
        assert_eq!([cost(Convention::Own), cost(Convention::Fet)], [periods, 1], "{demand:?}");
    }
}

/// Periods of an hour that start at these minutes after 9:00.
fn with_clock(starts: [u16; 6]) -> Term {
    let mut term = term();
    term.week.periods = Vec::from(starts.map(|start| Period {
        start: Some(ClockTime(540 + start)),
        end: Some(ClockTime(600 + start)),
        ..Period::default()
    }));
    term
}

#[test]
fn a_long_gap_is_a_break_except_in_a_term_from_fet() {
    assert_eq!(sentences(&with_clock([0, 75, 150, 225, 300, 375]), &timetable()), [""; 0]);
    let term = with_clock([0, 120, 180, 240, 300, 360]);
    assert_eq!(
        sentences(&term, &timetable()),
        ["Optics no. 0 is on Monday 09:00 in North, and runs into a break."]
    );
    assert_eq!(sentences(&Term { convention: Convention::Fet, ..term }, &timetable()), [""; 0]);
}

#[test]
fn a_long_gap_counts_in_a_rule_and_not_in_a_benchmark_cost() {
    // The gap lies between Tuesday's two lectures.
    let mut term = with_clock([0, 60, 180, 240, 300, 360]);
    term.rules = with(LonePeriods { people: ADA }, Strength::Wish(1)).rules;
    let mut problem = problem(&term);
    problem.weights.set_weight(Constraint::IsolatedLectures, Weight::Soft(1));
    let costs = problem.totals(&timetable()).by_topic;
    assert_eq!([costs["lone_periods"].cost, costs["isolated_lectures"].cost], [3, 2]);
}

#[test]
fn lectures_clash_if_their_periods_overlap_by_the_clock() {
    // The first two periods overlap too, but hold one lecture.
    let mut term = with_clock([0, 30, 60, 120, 180, 240]);
    term.lectures.iter_mut().for_each(|lecture| lecture.curricula.clear());
    let clash =
        "has Optics no. 2 and Optics no. 3 at once on Tuesday 09:30 and Tuesday 10:00, which overlap.";
    assert_eq!(sentences(&term, &timetable()), [format!("Ada {clash}")]);
    term.lectures[3].teachers.clear();
    assert_eq!(sentences(&term, &timetable()), [""; 0]);
    let in_one_room =
        Timetable::from_iter([placements()[0], placements()[1], placements()[2], at(3, 1, 2, Some(0))]);
    assert_eq!(sentences(&term, &in_one_room), [format!("North {clash}")]);
}

/// Nobody teaches. Lecture 0 is for the year, 1 for its group A, and 2 and 3 are its options.
fn with_options() -> Term {
    let mut term = term();
    term.curricula
        .insert(2, Curriculum { name: "Options".into(), is_elective: true, ..Curriculum::default() });
    term.curricula[3].parts.push(CurriculumId(2));
    for (lecture, curriculum) in term.lectures.iter_mut().zip([3, 0, 2, 2]) {
        (lecture.teachers, lecture.curricula, lecture.room) =
            (Vec::new(), vec![CurriculumId(curriculum)], RoomNeed::None);
    }
    term
}

#[test]
fn an_option_never_meets_what_its_whole_year_attends() {
    let timetable =
        Timetable::from_iter([at(0, 0, 0, None), at(1, 1, 0, None), at(2, 0, 1, None), at(3, 1, 1, None)]);
    let clash = ["The option Optics no. 2 is on Monday 10:00, during Optics no. 0, which Year must attend."];
    let mut term = with_options();
    assert_eq!(sentences(&term, &timetable), clash);
    term.lectures[0].curricula = vec![CurriculumId(0), CurriculumId(1)];
    assert_eq!(sentences(&term, &timetable), clash);
    assert_eq!(Roster::new(&term).electives_without_year(), []);
    term.curricula[3].parts.pop();
    assert_eq!(Roster::new(&term).electives_without_year(), [CurriculumId(2)]);
}

#[test]
fn other_overlaps_of_options_are_listed_and_break_nothing() {
    let timetable =
        Timetable::from_iter([at(0, 0, 0, None), at(1, 1, 0, None), at(2, 1, 0, None), at(3, 1, 0, None)]);
    assert_eq!(sentences(&with_options(), &timetable), [""; 0]);
    let overlaps = problem(&with_options()).option_overlaps(&timetable, 2);
    assert_eq!(
        overlaps[0],
        (
            "The options Optics no. 2 and Optics no. 3 of Year overlap on Tuesday 9:00.".into(),
            [at(2, 1, 0, None), at(3, 1, 0, None)]
        )
    );
    assert_eq!(
        overlaps[1].0,
        "The option Optics no. 2 overlaps Optics no. 1 on Tuesday 9:00, which a part of Year attends."
    );
    assert_eq!([overlaps.len(), problem(&with_options()).option_overlaps(&timetable, 9).len()], [2, 3]);
}

#[test]
fn counting_names_a_crowded_out_option_and_a_lecture_that_is_too_long() {
    let first_proof = |term: &Term| Diagnosis::of(&problem(term)).proofs.remove(0).message;
    let mut term = with_options();
    term.lectures[1].curricula.clear();
    term.week.breaks = term.week.outside(&times(&[(0, 0), (0, 1)]));
    assert_eq!(
        first_proof(&term),
        "Year must attend 2 periods of lectures, which leaves no time for its option Optics no. 2."
    );
    term.lectures[0].length = 4;
    assert_eq!(
        first_proof(&term),
        "Optics no. 0 lasts 4 periods, and the times that are closed for everyone leave no stretch of a day longer than 2."
    );
    term.week.breaks = Times::default();
    term.week.periods[3].follows_break = true;
    assert_eq!(
        first_proof(&term),
        "Optics no. 0 lasts 4 periods, and the breaks leave no stretch of a day longer than 3."
    );
}
