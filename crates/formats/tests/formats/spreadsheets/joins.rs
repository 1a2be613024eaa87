//! Tables that refer to one another, and headers of all kinds.

use super::*;

#[test]
fn tables_are_joined_by_their_ids() {
    let given = [
        ("courses", ""),
        ("subjects", "id,name,hours_per_week\n1,Algebra,2\n2,Botany,1"),
        ("staff", "id,name\n2,Ada Quill\n1,Bo Rusk"),
        ("classes", "id,name,studentCount\n1,9A,21\n2,9B,22"),
        ("assignments", "subject_id,class_id,teacher_id\n1,1,2\n1,2,1\n2,2,1"),
        ("week", "slot_id,day,period\nS1,Mon,1\nS2,Mon,2\nS3,Tue,1\nS4,Tue,2"),
        ("teacher_unavailability", "teacher_id,slot_id\n1,S3"),
    ];
    let project = project(&given, &[]);
    assert_eq!(
        classes(&project),
        ["Algebra 1+1 by Ada Quill for 9A", "Algebra 1+1 by Bo Rusk for 9B", "Botany 1 by Bo Rusk for 9B"]
    );
    let term = &project.problem.term;
    assert_eq!(
        (term.lectures[0].students, picture(term, &term.teachers[1].closed)),
        (21, ".. x.".to_owned())
    );
}

#[test]
fn a_column_is_known_by_its_values_too() {
    let given = [
        ("teachers", "Code,Name\nAQ,Ada Quill\nBR,Bo Rusk"),
        ("courses", "Course,Lectures,Xyzzy\nAlgebra,1,AQ\nBotany,1,BR"),
    ];
    assert_eq!(classes(&project(&given, &[])), ["Algebra 1 by Ada Quill for ", "Botany 1 by Bo Rusk for "]);
}

#[test]
fn qualified_teachers_are_a_choice_and_do_not_teach_together() {
    let courses = ("courses", "Course,Lectures\nAlgebra,1\nBotany,1");
    let given = [courses, ("teachers", "Name,Can teach\nAda,Algebra;Botany\nBo,Algebra;Botany")];
    assert_eq!(classes(&project(&given, &[])), ["Algebra 1 by Ada for ", "Botany 1 by Bo for "]);
    assert!(said(&reading(&given, &[])).contains("does not choose teachers"));
    assert_eq!(
        classes(&project(&[("courses", "Course,Teacher,Lectures\nAlgebra,Ada or Bo,1")], &[])),
        ["Algebra 1 by Ada for "]
    );
    assert_eq!(classes(&project(&given, &["teachers:qualified=together"]))[0], "Algebra 1 by Ada, Bo for ");
}

#[test]
fn sections_are_taught_apart_and_curricula_together() {
    let courses = ("courses", "Course,Lectures\nAlgebra,1");
    assert_eq!(
        classes(&project(&[courses, ("sections", "Section,Courses\nA,Algebra\nB,Algebra")], &[])).len(),
        2
    );
    assert_eq!(
        classes(&project(&[courses, ("curricula", "Curriculum,Courses\nA,Algebra\nB,Algebra")], &[])),
        ["Algebra 1 by  for A, B"]
    );
    assert_eq!(asked(&[courses, ("groups", "Group,Size\nA,9")]), ["takes:groups"]);
}

#[test]
fn rows_that_repeat_a_course_for_the_same_students_are_asked_about() {
    let given = [("courses", "Course,Teacher,Lectures,Group\nAlgebra,Ada,2,Y1\nAlgebra,Bo,2,Y1")];
    assert_eq!(asked(&given), ["rows:courses"]);
    assert_eq!(classes(&project(&given, &["rows:courses=together"])), ["Algebra 1+1 by Ada, Bo for Y1"]);
}

#[test]
fn a_code_tells_namesakes_apart_and_a_subject_may_be_a_category() {
    let names = |courses| {
        Vec::from_iter(
            project(&[("courses", courses)], &[]).problem.term.courses.iter().map(|one| one.name.clone()),
        )
    };
    assert_eq!(names("Code,Title,Lectures\nM1,Algebra,1\nM2,Algebra,1"), ["Algebra (M1)", "Algebra (M2)"]);
    assert_eq!(names("Name,Subject,Lectures\nM1,Maths,1\nM2,Maths,1"), ["M1", "M2"]);
}

#[test]
fn headers_are_read_in_seven_languages() {
    for (courses, rooms) in [
        ("subject_name;facultyName;slots_required;batch", "room_id;Seating capacity"),
        ("Disciplina;Professor;Aulas semanais;Turma", "Sala;Capacidade"),
        ("Asignatura;Docente;Horas por semana;Grupo", "Aula;Capacidad"),
        ("Matière;Enseignant;Heures par semaine;Groupe", "Salle;Capacité"),
        ("Fach;Lehrkraft;Wochenstunden;Klasse", "Raum;Plätze"),
        ("Vak;Docent;Uren per week;Groep", "Lokaal;Capaciteit"),
        ("Insegnamento;Docente;Ore settimanali;Gruppo", "Aula;Posti"),
    ] {
        let (courses, rooms) = (format!("{courses}\nAlgebra;Ada;2;Y1"), format!("{rooms}\nNorth;40"));
        let project = project(&[("courses", ""), ("rooms", ""), ("a", &courses), ("b", &rooms)], &[]);
        assert_eq!(
            (classes(&project), project.problem.term.rooms[0].seats),
            (vec!["Algebra 1+1 by Ada for Y1".to_owned()], 40),
            "{courses}"
        );
    }
}

#[test]
fn files_that_are_saved_together_share_their_code_page() {
    let polish = |stem: &str, text: &str| File {
        bytes: encoding_rs::WINDOWS_1250.encode(text).0.into(),
        ..csv(stem, "")
    };
    let courses = "Course;Teacher;Lectures\nWstęp do teorii liczb złożonych;Iwo Dąbek;1\nŹródła światła i dźwięku;Iwo Dąbek;1";
    let files = [
        polish("courses", courses),
        csv("rooms", ROOMS),
        polish("unavailability", "Teacher;Day\nIwo Dąbek;Monday"),
    ];
    assert!(!project_of(read(&files, None, &choices(&[]))).problem.term.teachers[0].closed.is_empty());
}
