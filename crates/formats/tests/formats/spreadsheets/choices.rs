//! What is put to the user, and how the answers are kept.

use super::*;

#[test]
fn a_column_that_could_carry_a_clash_is_a_question_and_floor_is_not() {
    for (header, cell) in [
        ("Teacher in charge", "Cy"),
        ("Target cohort", "Y1"),
        ("Best days", "Mondays"),
        ("Wanneer", "Mon 09:00"),
        ("Shared with", "Y1"),
        ("Workshop hours", "2"),
        ("No. of groups", "3"),
        ("Status", "Cancelled"),
    ] {
        let courses = format!("Course,Teacher,Group,Lectures,Floor,{header}\nAlgebra,Ada,Y1,1,2,{cell}");
        assert_eq!(asked(&[("courses", &courses)]), [format!("column:courses/{header}")]);
        let ignored = reading(&[("courses", &courses)], &[&format!("column:courses/{header}=Ignore")]);
        assert!(said(&ignored).contains("the column “Floor” is ignored"));
        assert!(ignored.account.last().unwrap().contains(&format!("the column “{header}”")));
    }
    assert_eq!(asked(&[("constraints", "kind,first,second\nAPART,Algebra,Botany")]), ["table:constraints"]);
}

#[test]
fn the_account_says_what_will_not_be_checked() {
    let account =
        reading(&[("courses", "Course,Teacher,Lectures,Students\nAlgebra,Ada,2,9\nBotany,TBA,1,9")], &[])
            .account;
    assert_eq!(
        account,
        [
            "Understood: 2 courses with 3 lectures, 1 teacher, 2 rooms, 0 curricula, and 2 days of 4 periods.",
            "Teachers' clashes will not be checked where a teacher is lacking: in Botany.",
            "No course has a curriculum, so students' clashes will not be checked.",
        ]
    );
}

#[test]
fn a_table_without_a_header_can_be_matched() {
    let given = [("courses", "Algebra,Ada Quill,2\nBotany,Bo Rusk,1")];
    assert_eq!(asked(&given)[0], "header:courses");
    let answers =
        ["header:courses=none", "column:courses/Column B=Teacher", "column:courses/Column C=Lectures"];
    assert_eq!(classes(&project(&given, &answers))[0], "Algebra 1+1 by Ada Quill for ");
}

#[test]
fn a_missing_column_can_be_given_a_value() {
    let given = [("courses", "Course,Teacher\nAlgebra,Ada")];
    assert_eq!(asked(&given), ["value:courses/Lectures"]);
    assert_eq!(
        classes(&project(&given, &["value:courses/Lectures=2+1", "value:courses/Curricula=Y1"])),
        ["Algebra 2+1 by Ada for Y1"]
    );
}

#[test]
fn cells_that_are_not_understood_are_left_out_only_on_request() {
    let given = [("unavailability", "Teacher,Day\nAda Quill,ask me\nBo Rusk,Monday")];
    assert!(reading(&given, &[]).outcome.is_err());
    assert!(
        said(&reading(&given, &["skip:unavailability=yes"]))
            .contains("Nothing is checked of some cells of “unavailability”")
    );
}

#[test]
fn a_wrong_answer_is_refused() {
    let given = [("Sheet3", "Teacher,Day\nAda Quill,Monday")];
    for answer in ["times:Sheet3=shut", "column:Sheet3/Day=Weekday"] {
        assert!(said(&reading(&given, &[answer])).contains("is no answer to that"), "{answer}");
    }
}

#[test]
fn the_project_keeps_the_choices_for_the_next_version_of_the_files() {
    for lectures in ["2", "2+2"] {
        let courses = format!("Vak,Qq,Zz\nAlgebra,Ada,{lectures}");
        let answers = [
            "table:plan v1=Courses",
            "column:plan v1/Qq=Teacher",
            "column:plan v1/Zz=Lectures",
            "times:nothing=open",
        ];
        let first = project(&[("courses", ""), ("plan v1", &courses)], &answers);
        let stored = Project::from_json("term.json", &first.to_json()).unwrap().value;
        assert_eq!((stored.choices.len(), &stored), (3, &first));
        assert!(first.to_json().contains("\"version\":2"));
        let next = read(&files(&[("courses", ""), ("plan v2", &courses)]), None, &stored.choices);
        assert_eq!(classes(&project_of(next)), classes(&first));
    }
    assert!(project(&[], &[]).to_json().contains("\"version\":1"));
}
