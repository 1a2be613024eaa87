//! Teachers and groups, however they are written.

use super::*;

fn teachers(cells: &[&str], answers: &[&str]) -> Vec<String> {
    let project = project(&[("courses", &with_teachers(cells))], answers);
    project.problem.term.teachers.iter().map(|teacher| teacher.name.clone()).collect()
}

fn with_teachers(cells: &[&str]) -> String {
    let rows = cells.iter().zip(1..).map(|(cell, number)| format!("\nC{number},\"{cell}\",1"));
    format!("Course,Teacher,Lectures{}", String::from_iter(rows))
}

fn audiences(header: &str, cells: &[&str], answers: &[&str]) -> Vec<String> {
    let rows = cells.iter().zip(1..).map(|(cell, number)| format!("\nC{number},1,{cell}"));
    let project =
        project(&[("courses", &format!("Course,Lectures,{header}{}", String::from_iter(rows)))], answers);
    classes(&project).iter().map(|class| class.split_once(" for ").unwrap().1.to_owned()).collect()
}

#[test]
fn several_teachers_in_a_cell_are_several_people_whatever_joins_them() {
    for joiner in [", ", "; ", " + ", "/", " & ", " and ", "|", "\n", " und ", " with ", " u. "] {
        assert_eq!(
            teachers(&[&format!("Ada Quill{joiner}Bo Rusk")], &[]),
            ["Ada Quill", "Bo Rusk"],
            "{joiner:?}"
        );
    }
    assert_eq!(teachers(&["Ada", "Ada, Bo", "ditto"], &[]), ["Ada", "Bo"]);
    assert_eq!(teachers(&["AQ", "BR", "AQ BR"], &[]), ["AQ", "BR"]);
    assert_eq!(
        teachers(&["Quill, Ada; Rusk, Bo", "Quill, A."], &["same:Quill, A.=Quill, Ada"]),
        ["Quill, Ada", "Rusk, Bo"]
    );
    assert_eq!(teachers(&["Stone and Sons"], &["list:courses/Teacher=none"]), ["Stone and Sons"]);
}

#[test]
fn a_comma_that_could_part_two_surnames_is_asked_about() {
    let cells = ["Quill, Rusk", "Rusk, Tarn", "Vole"];
    assert_eq!(asked(&[("courses", &with_teachers(&cells))])[0], "list:courses/Teacher");
    assert_eq!(teachers(&cells, &["list:courses/Teacher=commas"]), ["Quill", "Rusk", "Tarn", "Vole"]);
}

#[test]
fn spellings_are_one_person_or_a_question() {
    assert_eq!(teachers(&["Dr. Adá Quill", "QUILL, Ada", "Prof Ada Quill (guest)"], &[]), ["Dr. Adá Quill"]);
    assert_eq!(teachers(&["Teacher 1", "Teacher 2", "Mr Vole", "Prof A", "Prof B"], &[]).len(), 5);
    for near in ["A. Quill", "Quill", "Ada Quil", "AQ"] {
        assert_eq!(asked(&[("courses", &with_teachers(&["Ada Quill", near]))]), [format!("same:{near}")]);
        assert_eq!(teachers(&["Ada Quill", near], &[&format!("same:{near}=Ada Quill")]).len(), 1);
        assert_eq!(teachers(&["Ada Quill", near], &[&format!("same:{near}=another")]).len(), 2);
    }
    assert_eq!(teachers(&["Head", "Ada Quill"], &["same:Head=Ada Quill"]), ["Ada Quill"]);
}

#[test]
fn a_name_may_be_in_several_columns() {
    let courses = "Subject,Catalog number,Teacher first name,Teacher last name,Lectures\nMA,101,Ada,Quill,1\nMA,102,Ada,Rusk,1";
    assert_eq!(
        classes(&project(&[("courses", courses)], &[])),
        ["MA 101 1 by Ada Quill for ", "MA 102 1 by Ada Rusk for "]
    );
    let rooms = project(&[("rooms", "Building,Room,Seats\nEast,1,9\nWest,1,9")], &[]);
    assert_eq!(rooms.problem.term.rooms[1].name, "West 1");
}

#[test]
fn lists_of_groups_are_cut_where_that_gives_groups() {
    let cells = ["Y1", "Y1/Y2", "Y2 & Y3", "Art and Design", "All"];
    assert_eq!(
        audiences("Curricula", &cells, &[]),
        ["Y1", "Y1, Y2", "Y2, Y3", "Art and Design", "Y1, Y2, Y3, Art and Design"]
    );
    assert_eq!(audiences("Curricula", &["Year 1", "Year 2", "Year 1/2"], &[])[2], "Year 1, Year 2");
    assert_eq!(
        audiences("Curricula", &["Year 1", "2nd year", "Y1-Y2", "Both"], &[])[2..],
        ["Year 1, 2nd year"; 2]
    );
    assert_eq!(audiences("Curricula", &["1A", "1B", "1AB"], &[])[2], "1A, 1B");
    assert_eq!(
        audiences("Programme,Year", &["CS,1st", "CS,II", "CS,1-2"], &[]),
        ["CS 1", "CS 2", "CS 1, CS 2"]
    );
    assert!(reading(&[("courses", "Course,Lectures,Group\nA,1,All except Y3")], &[]).outcome.is_err());
}

#[test]
fn a_row_without_a_section_is_for_every_section_of_its_year() {
    let cells = ["Maths,1,A", "Maths,1,B", "Maths,1,", "Maths,2,A", "All,1,"];
    let expected = ["Maths 1 A", "Maths 1 B", "Maths 1 A, Maths 1 B", "Maths 2 A", "Maths 1 A, Maths 1 B"];
    assert_eq!(audiences("Programme,Year,Section", &cells, &[]), expected);
}

#[test]
fn the_department_that_offers_a_course_does_not_split_its_group() {
    assert_eq!(audiences("Department,Group", &["Maths,Y1", "Physics,Y1"], &[]), ["Y1", "Y1"]);
    assert_eq!(audiences("Programme,Group", &["Maths,Y1", "Physics,Y1"], &[]), ["Maths Y1", "Physics Y1"]);
}

#[test]
fn a_department_is_no_group_where_the_groups_list_their_courses() {
    let courses = "Course,Department,Lectures\nAlgebra,Maths,1\nBotany,Maths,1";
    let groups = "Group,Students,Max batch size,Courses\nY1,30,15,Algebra\nY2,20,10,Botany";
    let project = project(&[("courses", courses), ("groups", groups)], &[]);
    assert_eq!(classes(&project), ["Algebra 1 by  for Y1", "Botany 1 by  for Y2"]);
}

#[test]
fn sections_in_one_cell_are_not_taught_together_in_silence() {
    for header in ["Sections", "Divisions"] {
        let courses = format!("Course,Lectures,Students,Year,{header}\nAlgebra,1,20,1,\"A,B\"");
        let told = said(&reading(&[("courses", &courses)], &[]));
        assert!(told.contains("How are such courses taught? Assumed: To all of them at once"), "{told}");
        assert_eq!(classes(&project(&[("courses", &courses)], &["shared:courses=apart"])).len(), 2);
    }
}

#[test]
fn a_subgroup_is_found_by_its_name_or_by_its_labs() {
    let parts = |courses| {
        let term = project(&[("courses", courses)], &[]).problem.term;
        let whole = term.curricula.last().unwrap();
        (whole.name.clone(), whole.parts.len())
    };
    assert_eq!(parts("Course,Lectures,Group\nA,1,Y1\nB,1,Y1A\nC,1,Y1-B"), ("Y1".to_owned(), 2));
    assert_eq!(
        parts("Course,Type,Lectures,Group\nA,Lecture,1,Finalists\nA,Lab,1,Red\nA,Lab,1,Blue"),
        ("Finalists".to_owned(), 2)
    );
}

#[test]
fn a_file_or_a_heading_may_name_the_group() {
    let given =
        [("courses", ""), ("cse_1", "Course,Lectures\nLogic,1"), ("ece_1", "Course,Lectures\nWaves,1")];
    assert_eq!(classes(&project(&given, &[])), ["Logic 1 by  for cse 1", "Waves 1 by  for ece 1"]);
    let given =
        [("courses", "Course,Teacher,Lectures\nFirst year,,\nLogic,Ada,1\nSecond year,,\nWaves,Bo,1")];
    assert_eq!(asked(&given), ["headings:courses"]);
    assert_eq!(
        classes(&project(&given, &["headings:courses=curricula"]))[1],
        "Waves 1 by Bo for Second year"
    );
}

#[test]
fn an_empty_first_cell_may_mean_the_one_above() {
    let given = [("courses", "Group,Course,Lectures\nY1,Logic,1\n,Waves,1")];
    assert_eq!(asked(&given), ["empty:courses/Group"]);
    assert_eq!(classes(&project(&given, &["empty:courses/Group=above"]))[1], "Waves 1 by  for Y1");
}

#[test]
fn students_with_the_same_courses_are_one_curriculum() {
    let courses = ("courses", "Course,Lectures\nAlgebra,1\nBotany,1");
    for enrolments in [
        "Student id,Course\n1,Algebra\n1,Botany\n2,Botany\n2,Algebra\n3,Botany",
        "Student id,Course 1,Course 2\n1,Algebra,Botany\n2,Botany,Algebra\n3,Botany,",
        "Matric,Module\n1,Algebra\n1,Botany\n2,Botany\n2,Algebra\n3,Botany",
        "Student id,Algebra,Botany\n1,x,x\n2,1,1\n3,0,1",
    ] {
        let term = project(&[courses, ("enrolments", enrolments)], &[]).problem.term;
        let sizes =
            Vec::from_iter(term.lectures.iter().map(|lecture| (lecture.students, lecture.curricula.len())));
        assert_eq!(sizes, [(2, 1), (3, 2)], "{enrolments}");
    }
}

#[test]
fn two_terms_are_kept_apart_and_numbered_semesters_are_groups() {
    let given = [("courses", "Course,Lectures,Group,Term\nAlgebra,1,Y1,Autumn\nBotany,1,Y1,Spring")];
    assert_eq!(asked(&given), ["term:rows"]);
    assert_eq!(classes(&project(&given, &["term:rows=Spring"])), ["Botany 1 by  for Y1"]);
    assert_eq!(audiences("Semester", &["3", "4", "5"], &["term:rows=odd"]), ["Semester 3", "Semester 5"]);
}

#[test]
fn an_empty_cell_raises_no_question_on_separators() {
    let reading = reading(&[("courses", "Course,Teacher,Lectures\nAlgebra,Ada Quill,1\nBotany,,1")], &[]);
    assert!(!format!("{reading:?}").contains("separated"));
}
