//! A timetable that comes in.

use kicktable_formats::{Dialogue, OnUnknown, read_timetable};
use kicktable_model::{Revision, Timetable, Update};

use super::*;

const LONG: (&str, &str) = (
    "courses",
    "Course,Teacher,Lectures,Group\nAlgebra,Ada Quill,2+1,Y1\nBotany,Bo Rusk,1,Y1\nBotany,Cy Tarn,1,Y2",
);

fn places(project: &Project, timetable: &Timetable) -> Vec<String> {
    let term = &project.problem.term;
    let place = |one: &kicktable_model::Placement| {
        format!("{} {}", term.week.slot_name(one.start()), one.room().map_or("-", |room| &term[room].name))
    };
    timetable.placements().iter().map(place).collect()
}

fn checked(project: &Project, text: &str) -> Result<Vec<String>, String> {
    let loaded =
        read_timetable(&csv("old", text), &project.problem, OnUnknown::Refuse, &mut Dialogue::default());
    loaded.map(|loaded| places(project, &loaded.value.timetable)).map_err(|rejected| rejected.to_string())
}

#[test]
fn a_list_or_grids_find_their_lectures() {
    let project = project(&[LONG], &[]);
    for text in [
        "Course,Group,Days,Time,Room\nBotany,Y2,M,3:00PM - 3:50PM,South\nAlgebra,,T,9-11,North\nAlgebra,,M,9:00-10:00,North\nBotany,Y1,M,2pm-3pm,South",
        "Course,Teacher,Day,Period,Room\nAlgebra,,Mon,1,North\nAlgebra,,Tue,1,North\nAlgebra,,Tue,2,North\nBotany,Cy Tarn,Mon,4,South\nBotany,Bo Rusk,Mon,3,South",
        "Y1,,\n,Monday,Tuesday\n09:00-10:00,Algebra (North),Algebra / North\n10:00-11:00,,Algebra / North\nLunch,,\n14:00-15:00,\"Botany\nSouth\",\nY2,,\n,Monday,Tuesday\n15:00-16:00,Botany - South,",
        "Day,09:00,10:00,14:00,15:00\nMonday,Algebra North,,Botany Y1 South,Botany Y2 South\nTuesday,Algebra North,Algebra North,,",
        "Day,Time,North,South\nMon,09:00,Algebra,\nMon,14:00,,Botany (Rusk)\nMon,15:00,,Botany (Tarn)\nTue,9:00-11:00,Algebra,",
        "Algebra North 1 0\nAlgebra North 1 1\nAlgebra North 0 0\nBotany South 0 2\nBotany South 0 3",
    ] {
        let expected =
            ["Tuesday 09:00 North", "Monday 09:00 North", "Monday 14:00 South", "Monday 15:00 South"];
        assert_eq!(checked(&project, text), Ok(expected.map(str::to_owned).into()), "{text}");
    }
}

#[test]
fn a_check_refuses_a_row_that_it_would_have_to_pass_over() {
    let project = project(&[LONG], &[]);
    for (row, expected) in [
        ("Latin,,Mon,1,North", "there is no course “Latin”"),
        ("Botany,,Mon,1,Shed", "there is no room “Shed”"),
        ("Botany,,Mon,1,North\nBotany,,Mon,3,North\nBotany,,Tue,1,North", "“Botany” has no further lecture"),
        ("Botany,Ada Quill,Mon,1,North", "a clash of theirs would not be seen"),
        ("Botany,Di Vole,Mon,1,North", "there is no teacher “Di Vole”"),
    ] {
        let refusal = checked(&project, &format!("Course,Teacher,Day,Period,Room\n{row}")).unwrap_err();
        assert!(refusal.contains(expected), "{refusal}");
    }
}

#[test]
fn so_it_does_a_group_that_the_data_does_not_send_there() {
    let refusal =
        checked(&project(&[], &[]), "Course,Group,Day,Period,Room\nAlgebra,Y2,Mon,1,North").unwrap_err();
    assert!(refusal.contains("does not have “Y2” attend “Algebra”"), "{refusal}");
}

#[test]
fn a_timetable_is_a_start_a_set_of_pins_or_others_bookings() {
    let list = "Course,Teacher,Day,Start,Room\nAlgebra,Ada Quill,Tuesday,10:00,South";
    let start = project(&[("last term", list)], &[]);
    assert_eq!(places(&start, start.timetable.as_ref().unwrap()), ["Tuesday 10:00 South"]);
    let pinned = project(&[("fixed", "Course,Day,Time\nAlgebra,Tuesday,10:00")], &[]);
    assert_eq!(places(&pinned, &pinned.problem.pins), ["Tuesday 10:00 -"]);

    let others = [csv(
        "physics",
        "Course,Teacher,Days,Start,End,Room\nOptics,Dr Ada Quill,MWF,09:30,10:30,South\nWaves,Di Vole,T,09:00,10:00,Shed",
    )];
    let booked =
        project_of(read(&others, Some(&project(&[], &[])), &choices(&["timetable:physics=bookings"])))
            .problem
            .term;
    for closed in [&booked.rooms[1].closed, &booked.teachers[0].closed] {
        assert_eq!(picture(&booked, closed), "xx.. ....");
    }
}

#[test]
fn a_registrars_list_alone_is_a_term_that_keeps_its_clashes() {
    let list = "Subject,Number,Section,Title,Credits,Days,Time,Instructor,Building,Room
MA,101,001,Algebra,3,MWF,12:30PM - 1:20PM,\"Quill, Ada\",East,1
MA,101,002,Algebra,3,TR,9:30AM - 10:45AM,\"Rusk, Bo\",East,1
BI,200,001,Botany,4,W,1:00PM - 3:50PM,\"Quill, Ada\",West,1
BI,490,001,Thesis,1,TBA,TBA,Staff,,";
    let project = project_of(read(&[csv("classes", list)], None, &choices(&[])));
    assert_eq!(
        classes(&project),
        [
            "Algebra 001 2+2+2 by Quill, Ada for ",
            "Algebra 002 3+3 by Rusk, Bo for ",
            "Botany 001 6 by Quill, Ada for "
        ]
    );
    let timetable = project.timetable.as_ref().unwrap();
    assert_eq!(places(&project, timetable)[5], "Wednesday 13:00 West 1");
    assert_eq!(
        project.problem.totals(timetable).score.violations,
        1,
        "the two overlap for one period on Wednesday"
    );
}

#[test]
fn a_new_version_of_a_real_term_keeps_the_timetable_though_its_rows_have_moved() {
    let list = "Course,Group,Day,Time,Room\nAlgebra,,Tue,9-11,North\nBotany,Y2,Mon,15:00,South";
    let old = project(&[LONG, ("old timetable", list)], &[]);
    let next = files(&[(
        "courses",
        "Course,Teacher,Lectures,Group\nBotany,Cy Tarn,1,Y2\nBotany,Bo Rusk,1,Y1\nAlgebra,Ada Quill,1+2,Y1",
    )]);
    let reading = read(&next, Some(&old), &choices(&[]));
    let next = project_of(reading);
    let [open, files] =
        [&old, &next].map(|project| Revision::new(&project.problem, project.timetable.as_ref()));
    let carried = Update::of(&open, files, &Default::default(), &Default::default())
        .outcome
        .unwrap()
        .timetable
        .unwrap();
    assert_eq!(Vec::from_iter(carried.placements().iter().map(|one| one.lecture.0)), [0, 3]);
    assert_eq!(places(&next, &carried), ["Monday 15:00 South", "Tuesday 09:00 North"]);
}

#[test]
fn another_departments_list_is_a_term_though_it_shares_a_course_name() {
    let list = "Course,Days,Time,Instructor,Room\nAlgebra,M,09:00-10:00,Di Vane,East\nDrama,T,09:00-10:00,Di Vane,East";
    let other = project_of(read(&[csv("classes", list)], Some(&project(&[], &[])), &choices(&[])));
    assert_eq!(other.problem.term.courses[1].name, "Drama");
}
