//! What is skipped, assumed or taken for something else is asked about, or stays with the term.

use kicktable_formats::{Dialogue, OnUnknown, export, read_project, read_timetable};
use kicktable_model::{Constraint, Weights};
use kicktable_project::{Export, Format};

use super::*;

fn through(project: &Project, format: Format) -> Project {
    read_project(&[export(project, &Export::Data(format)).unwrap().file]).unwrap().value
}

fn added(open: &Project, purpose: &str, rows: &str, answers: &[&str]) -> Reading {
    let purpose = format!("timetable:all={purpose}");
    read(&[csv("b", rows)], Some(open), &choices(&[answers, &[&purpose]].concat()))
}

fn closed(cell: &str) -> Result<String, String> {
    let reading =
        reading(&[("staff", &format!("Teacher,Not available\nAda Quill,\"{cell}\"\nBo Rusk,"))], &[]);
    reading.outcome.as_ref().map_err(ToString::to_string)?;
    let term = project_of(reading).problem.term;
    Ok(picture(&term, &term.teachers[0].closed))
}

#[test]
fn what_is_left_out_survives_a_project_and_our_workbook_in_both_shapes() {
    for load in ["1", "2+1"] {
        let courses = format!(
            "Course,Teacher,Lectures,Students,Group,Lenght,Email\nAlgebra,Ada Quill,{load},20,Y1,2,a@b\nBotany,Bo Rusk,n/a,20,Y2,1,"
        );
        let given = [
            ("courses", &*courses),
            ("unavailability", "Teacher,Day\nAda Quill,ask me"),
            ("Blatt", "qq,zz\nrr,ww"),
        ];
        let project = project(&given, &["skip:unavailability=yes"]);
        let all = not_applied(&project);
        for named in ["“ask me”", "“Botany” has no number", "column “Lenght”", "table “Blatt”"]
        {
            assert!(all.contains(named) && !all.contains("Email"), "{all}");
        }
        assert_eq!(project.problem.term.has_own_rules(), load != "1");
        assert!(project.problem.weights.is_hard(Constraint::RoomCapacity));
        for again in [Format::Xlsx, Format::Project].map(|format| through(&project, format)) {
            assert_eq!((not_applied(&again), again.problem.weights), (all.clone(), project.problem.weights));
        }
    }
}

#[test]
fn only_a_benchmark_comes_back_from_our_workbook_as_one() {
    let own = project(&[], &[]);
    let is_benchmark = |project: &Project| project.problem.term.is_benchmark;
    assert!(!is_benchmark(&through(&own, Format::Xlsx)));
    let benchmark = through(&own, Format::Ectt);
    let again = through(&benchmark, Format::Xlsx);
    assert!(is_benchmark(&again) && again.problem.weights == Weights::default());
    let workbook = export(&benchmark, &Export::Data(Format::Xlsx)).unwrap().file;
    let edited = read_project(&[workbook, csv("more rooms", "Room,Seats\nEast,5")]).unwrap().value;
    assert!(!is_benchmark(&edited));
}

#[test]
fn an_answer_to_skip_holds_only_for_the_cells_that_it_was_given_for() {
    let again = |stored: &Choices, name, rows: &str| {
        read(&files(&[(name, &format!("Teacher,Day\n{rows}"))]), None, stored)
    };
    let stored =
        project_of(again(&choices(&["skip:unavailability=yes"]), "unavailability", "Ada Quill,ask me"))
            .choices;
    for name in ["unavailability", "unavailability v2", "Copy of unavailability (1)"] {
        let moved = again(&stored, name, "Bo Rusk,Monday\nAda Quill,ask me");
        assert!(not_applied(&project_of(moved)).contains("ask me"), "{name}");
    }
    let other = again(&stored, "unavailability", "Ada Quill,ask me\nBo Rusk,ask me");
    let question = other.questions.iter().find(|question| question.key == "skip:unavailability").unwrap();
    assert!(other.outcome.is_err() && question.answer.as_deref() == Some("no"));
    let renewed = Choices::from([(question.key.clone(), question.options[1].0.clone())]);
    assert!(again(&renewed, "unavailability", "Ada Quill,ask me\nBo Rusk,ask me").outcome.is_ok());
}

#[test]
fn no_word_of_a_time_is_dropped() {
    for (cell, expected) in [
        ("Mon from 10:00", ".xxx ...."),
        ("Tue until 14:00", ".... xx.."),
        ("Mon from 10:00 to 15:00", ".xx. ...."),
        ("from Monday to Tuesday", "xxxx xxxx"),
        ("Monday all day, Tuesday afternoon", "xxxx ..xx"),
        ("all day Monday, Tuesday afternoon", "xxxx ..xx"),
        ("9-10 Tuesday, Monday all day", "xxxx x..."),
        ("Monday, all afternoon", "..xx ...."),
    ] {
        assert_eq!(closed(cell), Ok(expected.to_owned()), "{cell}");
    }
    for cell in [
        "from Tuesday",
        "until Tuesday",
        "Mon 14:00-",
        "Mon 14:00+",
        "Mon 14:00 until Tue 10:00",
        "Mon 2 hours",
        "available Monday",
    ] {
        assert!(closed(cell).is_err(), "{cell}");
    }
}

#[test]
fn the_half_of_the_day_is_not_guessed() {
    let open = project(&[("week", "Day,Start,End\nMonday,17:00,18:00\n,18:00,19:00\n,19:00,20:00")], &[]);
    let booked = |times: &str, answers| {
        added(&open, "bookings", &format!("Room,Day,Start,End\nNorth,Monday,{times}"), answers)
    };
    assert_eq!(open_questions(&booked("6:00,8:00", &[])), ["early:b"]);
    for (answer, expected) in [(&["early:b=evening"], ".xx"), (&["early:b=morning"], "...")] {
        let term = project_of(booked("6:00,8:00", answer)).problem.term;
        assert_eq!(picture(&term, &term.rooms[0].closed), expected);
    }
    assert!(said(&booked("7:00,8:00", &[])).contains("in the morning or in the evening"));
    let both = booked("6:00,8:00\nNorth,Monday,7:00,9:00", &["early:b=evening"]);
    assert!(both.outcome.is_err() && said(&both).contains("“7:00” could be"));
}

#[test]
fn a_name_that_resembles_another_is_a_question() {
    let courses = ("courses", "Course,Lectures,Group\nAlgebra,1,Biology 1\nBotany,1,Biolgy 1");
    assert_eq!(asked(&[courses]), ["group:Biolgy 1"]);
    for (answer, groups) in [("group:Biolgy 1=yes", 1), ("group:Biolgy 1=no", 2)] {
        assert_eq!(project(&[courses], &[answer]).problem.term.curricula.len(), groups);
    }
    let rooms = ("rooms", "Room,Seats,Type\nNorth,40,Computer lab\nSouth,40,");
    assert_eq!(
        asked(&[rooms, ("courses", "Course,Lectures,Room type\nChemistry,1,Wet lab")]),
        ["rooms:Wet lab"]
    );
}

/// In either order, whether the second group is asked about.
fn are_questioned(one: &str, other: &str) -> [bool; 2] {
    [(one, other), (other, one)].map(|(one, other)| {
        let courses = format!("Course,Lectures,Group\nAlgebra,1,{one}\nBotany,1,{other}");
        open_questions(&reading(&[("courses", &courses)], &[])) == [format!("group:{other}")]
    })
}

#[test]
fn slips_and_short_forms_resemble_a_name_and_other_numbers_or_codes_do_not() {
    for other in [
        "Biolgy Year 1",
        "Bioolgy Year 1",
        "Biolagy Year 1",
        "Biology Years 1",
        "Bio Year 1",
        "Year 1 Biology",
        "Biology Y1",
    ] {
        assert_eq!(are_questioned("Biology Year 1", other), [true; 2], "{other}");
    }
    for (one, other) in [
        ("Biology 1", "Biology 2"),
        ("Group A", "Group B"),
        ("Law VII", "Law VIII"),
        ("BSCS 1", "BSCE 1"),
        ("Biology 1", "Biochemistry 1"),
        ("East 1", "West 1"),
    ] {
        assert_eq!(are_questioned(one, other), [false; 2], "{other}");
    }
}

#[test]
fn bookings_ask_what_they_leave_open() {
    let open = project(&[("rooms", "Room,Seats\n1.10,40\nMain Hall,40")], &[]);
    for (header, row, key, answer, expected) in [
        ("Room,Start,End", "Room 1.10,09:00,10:00", "room:Room 1.10", "yes", "x... ...."),
        ("Room,Start,End", "Main Hal,09:00,10:00", "room:Main Hal", "no", ".... ...."),
        ("Room,Start", "1.10,09:00", "value:b/Length", "2 h", "xx.. ...."),
        ("Room,Start,End,Weeks", "1.10,09:00,10:00,1-3", "weeks:b", "every", "x... ...."),
        ("Room,Start,End,Group", "1.10,09:00,10:00,Year 1", "students:b", "others", "x... ...."),
    ] {
        let rows = format!("Day,{header}\nMonday,{row}");
        assert_eq!(open_questions(&added(&open, "bookings", &rows, &[])), [key]);
        let term = project_of(added(&open, "bookings", &rows, &[&format!("{key}={answer}")])).problem.term;
        assert_eq!(picture(&term, &term.rooms[0].closed), expected, "{key}");
        assert!(term.curricula[0].closed.is_empty());
    }
    let timeless = project_of(added(&open, "bookings", "Room,Day,Start,End\n1.10,Monday,,", &[]));
    assert!(not_applied(&timeless).contains("“1.10” has no time"));
}

#[test]
fn an_enrolled_student_attends_one_group_of_a_course() {
    let courses = ("courses", "Course,Lectures,Group\nAlgebra,1,Y1\nAlgebra,1,Y2");
    let nameless = [courses, ("enrolments", "Student,Course\ns1,Algebra")];
    assert_eq!(asked(&nameless), ["enrolments:groups"]);
    assert!(
        not_applied(&project(&nameless, &["enrolments:groups=one"])).contains("several groups (“Algebra”")
    );
    let own = project(&[courses, ("enrolments", "Student,Curriculum,Course\ns1,Y2,Algebra")], &[]);
    assert_eq!(classes(&own)[0], "Algebra 1 by  for Y1");
}

#[test]
fn a_rule_in_words_alone_is_a_question() {
    let rules = [("rules", "Rule,Weight,For,In words\n,,,No labs on Friday")];
    assert_eq!(asked(&rules), ["rule:No labs on Friday"]);
    assert!(not_applied(&project(&rules, &["rule:No labs on Friday=skip"])).contains("No labs on Friday"));
}

#[test]
fn pins_add_to_those_that_are_there() {
    for load in ["2", "2+2"] {
        let courses = format!("Course,Teacher,Group,Lectures\nAlgebra,Ada Quill,Y1,{load}");
        let pin = |open: &Project, time: &str| {
            added(open, "pins", &format!("Course,Day,Start,Room\nAlgebra,{time},North"), &[])
        };
        let first = project_of(pin(&project(&[("courses", &courses)], &[]), "Monday,09:00"));
        let both = project_of(pin(&first, "Tuesday,09:00"));
        assert!(
            both.problem.pins.placements().len() == 2
                && both.problem.pins.contains(first.problem.pins.placements()[0])
        );
        assert_eq!(project_of(pin(&both, "Tuesday,09:00")).problem.pins, both.problem.pins);
        assert!(pin(&both, "Tuesday,14:00").outcome.is_err());
    }
}

#[test]
fn an_obsolete_row_gives_its_place_to_no_other_lecture() {
    let courses =
        "Course,Tags,Group,Lectures,Length\nBiology,,Y1,1,1\nBiology,lab,Y1-B,1,2\nBiology,lab,Y1-C,1,2";
    let problem =
        project(&[("courses", courses), ("curricula", "Curriculum,Parts\nY1,Y1-B; Y1-C\nY2,")], &[]).problem;
    for obsolete in [
        "lab,Y1-A,09:00,11:00",
        "lab,Y2,09:00,11:00",
        ",Y1-C,09:00,11:00",
        "tutorial,Y1-C,09:00,11:00",
        "lab,Y1-C,09:00,10:00",
    ] {
        let list = format!(
            "Course,Room,Day,Tags,Group,Start,End\nBiology,North,Monday,{obsolete}\nBiology,North,Tuesday,,Y1,09:00,10:00\nBiology,North,Tuesday,lab,Y1-B,14:00,16:00"
        );
        let mut dialogue = Dialogue::default();
        let timetable = read_timetable(&csv("old", &list), &problem, OnUnknown::Skip, &mut dialogue)
            .unwrap()
            .value
            .timetable;
        let placed =
            Vec::from_iter(timetable.placements().iter().map(|one| (one.lecture.0, one.start().period)));
        assert_eq!((placed, dialogue.unread.len()), (vec![(0, 0), (1, 2)], 1), "{obsolete}");
    }
}

#[test]
fn a_row_is_called_skipped_only_if_it_is() {
    let problem =
        project(&[("courses", "Course,Teacher,Group,Lectures,Weeks\nAlgebra,Ada Quill,Y1,1,odd")], &[])
            .problem;
    for (row, is_used) in [
        ("Algebra,Di Vole,Y1,North,odd", true),
        ("Algebra,Ada Quill,Y1,Shed,odd", true),
        ("Algebra,Ada Quill,Y1,North,even", true),
        ("Algebra,Ada Quill,Y9,North,odd", false),
        ("Latin,Ada Quill,Y1,North,odd", false),
    ] {
        let list = csv("old", &format!("Day,Period,Course,Teacher,Group,Room,Weeks\nMonday,1,{row}"));
        let loaded = read_timetable(&list, &problem, OnUnknown::Skip, &mut Dialogue::default()).unwrap();
        assert_eq!(
            (loaded.value.timetable.placements().len() == 1, !loaded.warnings[0].message.contains("skipped")),
            (is_used, is_used),
            "{row}"
        );
    }
}

#[test]
fn co_teachers_keep_their_order_and_it_does_not_change_the_fingerprint() {
    let with = |teachers| {
        project(
            &[
                ("teachers", "Teacher\nAda Quill\nBo Rusk"),
                ("courses", &format!("Course,Lectures,Teacher\nAlgebra,1,{teachers}")),
            ],
            &[],
        )
    };
    let (sorted, other) = (with("Ada Quill; Bo Rusk"), with("Bo Rusk; Ada Quill"));
    assert_eq!(classes(&through(&other, Format::Project)), ["Algebra 1 by Bo Rusk, Ada Quill for "]);
    assert_eq!(
        kicktable_project::fingerprint(&sorted.problem),
        kicktable_project::fingerprint(&other.problem)
    );
}

#[test]
fn a_list_of_ours_comes_back_whatever_its_teachers_are_called() {
    for load in ["1", "2+1"] {
        let own =
            project(&[("courses", &format!("Course,Teacher,Group,Lectures\nAlgebra,Ada,Y1,{load}"))], &[]);
        let problem =
            Project::from_json("", &own.to_json().replace("Ada", "Tutor; visiting")).unwrap().value.problem;
        let list = csv("old", "Course,Teacher,Day,Period,Room\nAlgebra,Tutor; visiting,Monday,1,North");
        assert_eq!(
            read_timetable(&list, &problem, OnUnknown::Refuse, &mut Dialogue::default()).unwrap().warnings,
            []
        );
    }
}

#[test]
fn a_project_past_a_limit_is_refused_as_a_file_and_opens_from_storage() {
    let text = project(&[("courses", "Course,Teacher,Lectures\nAlgebra,Ada,2+1")], &[]).to_json();
    for past in [text.replace("Ada", &"a".repeat(201)), text.replace("\"seats\":40", "\"seats\":1000001")] {
        assert!(said(&read(&[csv("term", &past)], None, &choices(&[]))).contains("the limit is"));
        assert!(Project::from_json("", &past).is_ok());
    }
}

#[test]
fn other_formats_are_refused_by_name() {
    let damaged = project(&[], &[]).to_json()[9..].to_owned();
    for (text, expected) in [
        ("4 2 1 3\n10\n12\n0\n1\n", "ITC-2002"),
        ("[Exams:2]\n60, 1, 2\n60, 3\n", "examination track"),
        ("<?xml version=\"1.0\"?>\n<CourseSchedule id=\"1\"/>", "OptaPlanner"),
        ("{\"timeslotList\": [], \"lessonList\": []}", "OptaPlanner"),
        ("<document xmlns=\"https://untis.at/untis/XmlInterface\"/>", "Untis"),
        ("7,\"1a\",\"AQ\",\"Alg\",\"R1\",1,2,,\n", "Untis"),
        (&damaged, "not a valid project"),
    ] {
        let said = said(&read(&[csv("other", text)], None, &choices(&[])));
        assert!(said.contains(expected), "{text}: {said}");
    }
}

#[test]
fn the_rules_of_a_large_term_do_not_each_list_its_rooms() {
    let rooms = String::from_iter((0..200).map(|at| format!("\n{} {at},40", ["Lab", "Room"][at % 2])));
    let courses = ("courses", "Course,Tags,Group,Lectures\nAlgebra,,Y1,1\nBotany,lab,Y1,1");
    let rules = rules(&project(&[courses, ("rooms", &format!("Room,Seats{rooms}"))], &[]));
    assert!(rules.len() == 2 && rules[0].contains("not a lab") && !rules[1].contains("Lab 0"), "{rules:?}");
}
