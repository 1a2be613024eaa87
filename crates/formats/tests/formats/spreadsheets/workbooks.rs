//! Cells as their programs show them, in each format.

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, Worksheet};

use super::*;

/// One workbook, saved by LibreOffice in each format. It has a hidden sheet and a hidden row, a merged
/// teacher, a formula, times, and rooms that are numbers with formats.
const SAVED: [(&str, &[u8]); 3] = [
    ("kept.xlsx", include_bytes!("../../fixtures/kept.xlsx")),
    ("kept.ods", include_bytes!("../../fixtures/kept.ods")),
    ("kept.xls", include_bytes!("../../fixtures/kept.xls")),
];

#[test]
fn each_format_is_read_as_it_looks() {
    for (name, bytes) in SAVED {
        let files = [File { name: name.into(), bytes: bytes.into() }];
        let refused = read(&files, None, &choices(&[]));
        assert!(refused.outcome.is_err() && said(&refused).contains("“Old courses” is hidden"), "{name}");
        let reading = read(&files, None, &choices(&["table:Old courses=Ignore"]));
        for warning in ["the table “Old courses”", "has hidden rows (1)"] {
            assert!(said(&reading).contains(warning), "{}", said(&reading));
        }
        let project = project_of(reading);
        let expected = [
            "Algèbre & co 1+1 by Ada Quill for Y1",
            "Ботаника 1+1+1+1 by Ada Quill for Y1",
            "Latin 1 by Bo Rusk for Y2",
        ];
        assert_eq!(classes(&project), expected, "{name}");
        let term = &project.problem.term;
        assert_eq!(
            Vec::from_iter(term.rooms.iter().map(|room| (&*room.name, room.seats))),
            [("1.10", 1200), ("007", 30)],
            "{name}"
        );
        assert_eq!(term.week.period_span(1), "13:30–14:30", "{name}");
        assert_eq!(
            classes(&project_of(read(
                &files,
                None,
                &choices(&["hidden:Courses=skip", "table:Old courses=Ignore"])
            )))
            .len(),
            2,
            "{name}"
        );
    }
}

#[test]
fn a_damaged_workbook_is_read_or_refused() {
    for (name, bytes) in SAVED {
        let mut refusals = 0;
        for at in (0..bytes.len()).step_by(13) {
            let mut bytes = bytes.to_vec();
            bytes[at] ^= 0xA5;
            refusals +=
                usize::from(read(&[File { name: name.into(), bytes }], None, &choices(&[])).outcome.is_err());
        }
        assert!(refusals > 0, "{name}");
    }
}

/// The courses in a workbook of their own, beside the usual rooms and week.
fn with_teacher(write: impl FnOnce(&mut Worksheet)) -> Reading {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet
        .write_row(0, 0, ["Course", "Lectures", "Teacher"])
        .unwrap()
        .write_row(1, 0, ["Algebra", "1"])
        .unwrap();
    write(sheet);
    let mut files = files(&[("courses", "")]);
    files.push(File { name: "courses.xlsx".into(), bytes: workbook.save_to_buffer().unwrap() });
    read(&files, None, &choices(&[]))
}

#[test]
fn a_cell_without_a_value_is_refused_with_its_place() {
    let date = (ExcelDateTime::from_ymd(2027, 1, 3).unwrap(), Format::new().set_num_format("d-mmm"));
    for (reading, expected) in [
        (
            with_teacher(|sheet| assert!(sheet.write_formula(1, 2, "=Z1").is_ok())),
            "cell C2: this formula has never been calculated",
        ),
        (
            with_teacher(|sheet| assert!(sheet.write(1, 2, "#SPILL!").is_ok())),
            "cell C2: a formula gave #SPILL!",
        ),
        (
            with_teacher(|sheet| assert!(sheet.write_with_format(1, 1, &date.0, &date.1).is_ok())),
            "cell B2: “2027-01-03” is a date",
        ),
    ] {
        assert!(reading.outcome.is_err() && said(&reading).contains(expected), "{}", said(&reading));
    }
    assert!(with_teacher(|_| {}).outcome.is_ok());
}

#[test]
fn repeated_cells_of_an_ods_file_count_towards_the_limits() {
    use std::io::Write;
    let row = r#"<table-row number-rows-repeated="4000000000"><table-cell number-columns-repeated="2000"><p>x</p></table-cell></table-row>"#;
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive.start_file("content.xml", zip::write::SimpleFileOptions::DEFAULT).unwrap();
    write!(archive, "<table name='a'>{row}</table>").unwrap();
    let file = File { name: "a.ods".into(), bytes: archive.finish().unwrap().into_inner() };
    assert!(said(&read(&[file], None, &choices(&[]))).contains("too many columns"));
}

#[test]
fn a_struck_row_is_asked_about_and_stays_in_the_verdict() {
    use std::io::Write;
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().set_name("Courses").unwrap();
    sheet.write_row(0, 0, ["Course", "Lectures"]).unwrap().write_row(1, 0, ["Algebra", "1"]).unwrap();
    sheet.write_row_with_format(2, 0, ["Botany", "1"], &Format::new().set_font_strikethrough()).unwrap();
    let row = |style, a, b| {
        format!(
            "<table-row><table-cell style-name='{style}'><p>{a}</p></table-cell><table-cell><p>{b}</p></table-cell></table-row>"
        )
    };
    let rows = row("a", "Course", "Lectures") + &row("a", "Algebra", "1") + &row("b", "Botany", "1");
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive.start_file("content.xml", zip::write::SimpleFileOptions::DEFAULT).unwrap();
    write!(archive, "<d><style name='b'><text-properties text-line-through-style='solid'/></style><table name='Courses'>{rows}</table></d>").unwrap();
    for bytes in [workbook.save_to_buffer().unwrap(), archive.finish().unwrap().into_inner()] {
        let mut files = files(&[("courses", "")]);
        files.push(File { name: "book".into(), bytes });
        for (answers, courses, is_named) in
            [(&[][..], 2, true), (&["struck:Courses=skip"], 1, true), (&["struck:Courses=read"], 2, false)]
        {
            let project = project_of(read(&files, None, &choices(answers)));
            assert_eq!(
                (project.problem.term.courses.len(), not_applied(&project).contains("struck-through")),
                (courses, is_named)
            );
        }
    }
}

#[test]
fn the_empty_cells_for_weeks_in_the_template_are_text() {
    use std::io::Read;
    let template = kicktable_formats::export(&project(&[], &[]), &kicktable_project::Export::Template);
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(template.unwrap().file.bytes)).unwrap();
    let mut sheet = String::new();
    archive.by_name("xl/worksheets/sheet1.xml").unwrap().read_to_string(&mut sheet).unwrap();
    let style = |tag: &str, name: &str| {
        sheet.split_once(tag)?.1.split_once('>')?.0.split_once(name)?.1.split('"').next()
    };
    let of_text = style("<c r=\"A2\"", " s=\"");
    assert!(of_text.is_some() && style("<col min=\"9\"", " style=\"") == of_text);
}

#[test]
fn a_number_is_named_as_its_format_shows_it() {
    for (number, code, shown) in [
        (14.0, r#""SEM "00"#, "SEM 14"),
        (204.0, r"0\-00", "2-04"),
        (1203.0, r#"0"."000"#, "1.203"),
        (12.0, r#""Lab "General"#, "Lab 12"),
        (13.0, r##""Lab "#"##, "Lab 13"),
        (1200.0, "#,##0", "1200"),
        (0.5, "0%", "0.5"),
        (5.0, "0.##", "5"),
        (0.1 + 0.2, "General", "0.3"),
        (3.0, "€]General", "€]3"),
    ] {
        let mut workbook = Workbook::new();
        let sheet = workbook.add_worksheet().write_row(0, 0, ["Room", "Seats"]).unwrap();
        sheet
            .write_with_format(1, 0, number, &Format::new().set_num_format(code))
            .unwrap()
            .write(1, 1, 30)
            .unwrap();
        let rooms = File { name: "rooms.xlsx".into(), bytes: workbook.save_to_buffer().unwrap() };
        let project =
            project_of(read(&[csv("courses", "Course,Lectures\nAlgebra,1"), rooms], None, &choices(&[])));
        assert_eq!(project.problem.term.rooms[0].name, shown, "{code}");
    }
}
