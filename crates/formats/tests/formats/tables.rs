//! CSV files and workbooks as people save them.

use crate::common::*;
use kicktable_model::{ClockTime, CourseId, Period, Slot, Week};
use kicktable_project::File;

use rust_xlsxwriter::{Format, Workbook};

const COURSES: &str = TABLES[0].1;

fn slots(times: &[(u8, u8)]) -> Vec<Slot> {
    times.iter().map(|&(day, period)| Slot { day, period }).collect()
}

#[test]
fn a_set_of_csv_files_is_read_in_full() {
    let read = term(&tables(&[]));
    assert_eq!(
        Vec::from_iter(read.courses.iter().map(|course| &*course.name)),
        ["Algèbre linéaire", "Géométrie", "Optics", "Ethics, applied"]
    );
    assert_eq!(
        (read.outlines()[3].teacher, read.courses[1].double_lectures, read.outlines()[1].students),
        (None, true, 40)
    );
    assert_eq!(
        (&*read.curricula[1].name, &read.courses_by_curriculum()[1][..]),
        ("Year 2", &[CourseId(2), CourseId(3)][..])
    );
    assert_eq!(read.week.days, ["Monday", "Tuesday", "Wednesday"]);
    assert_eq!(
        read.week.periods[3],
        Period { start: Some(ClockTime(960)), end: Some(ClockTime(1050)), ..Period::default() }
    );
    assert_eq!(Vec::from_iter(read.teachers[0].closed.slots()), slots(&[(0, 0), (0, 1)]));
    assert_eq!(Vec::from_iter(read.courses[2].closed.slots()), slots(&[(2, 3)]));
    // Only its name can say that a table's times are closed.
    let name = |number| if number == 4 { TABLES[3].0.to_owned() } else { format!("Sheet{number}.csv") };
    let nameless: Vec<_> =
        TABLES.iter().zip(1..).map(|((_, text), number)| file(&name(number), text)).collect();
    assert_eq!(term(&nameless), read);
}

#[test]
fn only_courses_and_rooms_are_required() {
    let files = [file("courses.csv", "Name,Lectures\nLatin,2"), file("rooms.csv", "Name\nHall")];
    let read = term(&files);
    assert_eq!((read.week.days.len(), read.week.periods.len(), read.courses[0].min_days), (5, 8, 1));
    assert_says(&warnings(&files), "Assumed: Monday to Friday");
    assert_says(&errors(&files[..1]), "there are no rooms: add a sheet or a CSV file named “Rooms”");
}

#[test]
fn untidy_tables_read_like_the_clean_one() {
    let with = |separator: &str| COURSES.replace(", ", "¶").replace(',', separator).replace('¶', ", ");
    let variants = [
        with(";").replace(";25;", ";25,0;"),
        with("\t").replace('"', "").replace("\t25\t", "\t25.0\t"),
        format!("sep=|\n{}", with("|")),
        format!("{COURSES}Total,,8,,143,,"),
        COURSES.replace(",25,", ",2.50E+01,").replace('é', "e\u{301}"),
        format!("Courses\n\nAutumn term,,,,\n,,,\n{}", COURSES.replace('\n', "\r\n,,,,,,\r\n")),
        edit(
            COURSES,
            "Course,Teacher,Lectures,Minimum days,Students",
            "COURSE NAME , lecturer,Lectures (per week),\"Min.\ndays\",No. of students",
        ),
        edit(COURSES, "linéaire,Maths lecturer,3", " linéaire , Maths\u{A0}lecturer,'3"),
        edit(COURSES, "Géométrie,Maths lecturer", "Géométrie,MATHS LECTURER"),
        edit(COURSES, "\"Year 1, Year 2\"", "\"Year 1\nyear2\""),
        edit(COURSES, "applied\",,", "applied\",TBA,"),
        edit(COURSES, "Optics", &format!("{}\nOptics", COURSES.lines().next().unwrap())),
        COURSES.lines().map(|line| format!("Remark,{line},Code\n")).collect(),
        COURSES
            .lines()
            .map(|line| line.rsplit_once(',').map(|(rest, last)| format!("{last},{rest}\n")).unwrap())
            .collect(),
    ];
    for text in variants {
        assert_eq!(term(&tables(&[("courses.csv", &text)])), term(&tables(&[])), "{text}");
    }
}

#[test]
fn placeholders_and_unknown_columns_are_pointed_out() {
    let text = COURSES.replace("Maths lecturer", "Staff").replace("Students", "Studnets");
    let files = tables(&[("courses.csv", &text), ("unavailability.csv", "Course,Day")]);
    assert_eq!(term(&files).outlines()[0].teacher, None);
    assert_says(&warnings(&files), "courses.csv, line 2, column B: “Staff” is taken as a placeholder");
    assert_says(
        &warnings(&files),
        "line 1, column E: the column “Studnets” is ignored; did you mean “Students”?",
    );
}

#[test]
fn an_old_timetable_or_an_empty_file_changes_no_data() {
    let files = tables(&[("last term.csv", "Course,Day,Start,Room\nOptics,Monday,09:00,Lab")]);
    assert_eq!(term(&files), term(&tables(&[])));
    assert_says(&warnings(&tables(&[("unavailability.csv", "")])), "the file is empty and is ignored");
    assert_says(&warnings(&files), "Assumed: A timetable to check, or to repair");
}

#[test]
fn times_go_by_name_clock_or_number() {
    let closed = |header: &str, cells: &str| {
        let text = format!("Who,{header}\nOptics,{cells}");
        Vec::from_iter(term(&tables(&[("unavailability.csv", &text)])).courses[2].closed.slots())
    };
    let cases: [(&str, &[(u8, u8)]); 10] = [
        ("tue,2", &[(1, 1)]),
        ("2,Period 2", &[(1, 1)]),
        ("Monday,9", &[(0, 0)]),
        ("Dienstag,11.00", &[(1, 1)]),
        ("Tuesday,2:30 pm", &[(1, 2)]),
        ("Mon-Tue,P4", &[(0, 3), (1, 3)]),
        ("Mon; Wed,9h", &[(0, 0), (2, 0)]),
        ("Monday,afternoon", &[(0, 2), (0, 3)]),
        ("Monday,", &[(0, 0), (0, 1), (0, 2), (0, 3)]),
        (",1", &[(0, 0), (1, 0), (2, 0)]),
    ];
    for (cells, expected) in cases {
        assert_eq!(closed("Day,Period", cells), slots(expected), "{cells}");
    }
    assert_eq!(closed("Day,From,To", "Monday,10:00,14:00"), slots(&[(0, 0), (0, 1)]));
    assert_eq!(closed("Day,From,To", "Monday,2,3"), slots(&[(0, 1), (0, 2)]));
}

#[test]
fn the_week_can_be_laid_out_in_several_ways() {
    let week = |text| term(&tables(&[("week.csv", text), ("unavailability.csv", "Course,Day")])).week;
    for text in [
        "Days,Periods per day\n2,3",
        "Setting,Value\nDays,2\nPeriods per day,3",
        "Day,Period\nMon-Tue,1\n,2\n,3",
    ] {
        assert_eq!(week(text), Week::numbered(2, 3), "{text}");
    }
    let timed = week("Day,Start,End\nMonday,9:00,10:00\nTuesday,10:00,11:00");
    assert_eq!(
        week("Day,Time\nMonday,9:00-10:00\nMonday,10:00-11:00\nTuesday,9:00-10:00\nTuesday,10:00-11:00"),
        timed
    );
}

#[test]
fn wrong_cells_are_refused_with_their_place() {
    let closed = |row: &str| ("unavailability.csv", format!("Course,Teacher,Day,Period\n\n{row}"));
    let courses = |old, new| ("courses.csv", edit(COURSES, old, new));
    let cases = [
        (courses(",25,", ",25,0,"), "line 2, column H: the row has more cells than the header"),
        (
            courses(",25,", ",\"1,250\","),
            "line 2, column E: Students: “1,250” could have a thousands separator",
        ),
        (courses(",3,2,", ",,2,"), "line 2, column C: Lectures: the number is missing"),
        (courses("Physics lecturer", "#REF!"), "line 4, column B: a formula gave #REF!"),
        (courses("Géométrie", ""), "line 3, column A: the course has no name"),
        (
            courses("\"Year 1, Year 2\"", "\"Year 1"),
            "line 5: a quotation mark opens here and is never closed",
        ),
        (courses("Minimum days", "Lectures"), "line 1, column D: there is a second column for “Lectures”"),
        (closed("Optix,,Monday,1"), "line 3, column A: there is no course “Optix”"),
        (closed(",Math lecturer,Monday,1"), "column B: Is “Math lecturer” the teacher “Maths lecturer”?"),
        (closed("Optics,,Mnoday,1"), "column C: there is no day “Mnoday”; did you mean “Monday”?"),
        (closed("Optics,,Friday,1"), "the week has Monday, Tuesday, Wednesday"),
        (closed("Optics,,0,1"), "“Day” has a 0. Do its numbers count from 0?"),
        (closed("Optics,,Monday,5"), "column D: period 5 is out of range"),
        (closed("Optics,,Monday,13:00"), "no period is at that time"),
        (closed("Optics,,,"), "the row gives neither a day nor a period"),
    ];
    for ((name, text), expected) in cases {
        assert_says(&errors(&tables(&[(name, &text)])), expected);
    }
}

/// A workbook with a title, numbers as text, a formula, merged cells and times as Excel keeps them.
fn untidy_workbook(seats: &str) -> File {
    let (mut workbook, plain, time) = (Workbook::new(), Format::new(), Format::new().set_num_format("h:mm"));
    let sheet = workbook.add_worksheet().set_name("Modules 2027").unwrap();
    sheet.merge_range(0, 1, 0, 4, "Teaching plan", &plain).unwrap();
    sheet.write_row(2, 1, ["Module", "Teacher", "Lectures\nper week", "Students"]).unwrap();
    sheet
        .write_row(3, 1, ["Latin", "", "3", "25,0"])
        .unwrap()
        .merge_range(3, 2, 4, 2, "Classics lecturer", &plain)
        .unwrap();
    sheet.write(4, 1, 101).unwrap().write(4, 3, 2.0).unwrap();
    sheet.write_formula(4, 4, "=0.1*3*100").unwrap().set_formula_result(4, 4, "30.000000000000004");
    workbook
        .add_worksheet()
        .write_row(0, 0, ["Capacity", "Room"])
        .unwrap()
        .write_row(1, 0, [seats, "Hall"])
        .unwrap();
    let sheet = workbook.add_worksheet().set_name("Week").unwrap();
    sheet.write_row(0, 0, ["Day", "Start"]).unwrap().write_column(1, 0, ["Mon", "Tue"]).unwrap();
    sheet
        .write_with_format(1, 1, 8.5 / 24.0, &time)
        .unwrap()
        .write_with_format(2, 1, 10.0 / 24.0, &time)
        .unwrap();
    workbook.add_worksheet();
    file("plan.xlsx", workbook.save_to_buffer().unwrap())
}

#[test]
fn a_workbook_is_read_as_it_looks() {
    let files = [untidy_workbook("40")];
    let read = term(&files);
    assert_eq!(warnings(&files), [""; 0]);
    let courses = Vec::from_iter(
        read.courses
            .iter()
            .zip(read.outlines())
            .map(|(course, one)| (&*course.name, one.lectures, one.students, one.teacher.is_some())),
    );
    assert_eq!(courses, [("Latin", 3, 25, true), ("101", 2, 30, true)]);
    assert_eq!(
        (read.week.period_name(0), read.rooms[0].seats, &*read.name),
        ("08:30".to_owned(), 40, "plan")
    );
    assert_eq!(
        errors(&[untidy_workbook("forty")]),
        ["plan.xlsx, sheet Sheet2, cell A2: capacity: “forty” is not a number"]
    );
}
