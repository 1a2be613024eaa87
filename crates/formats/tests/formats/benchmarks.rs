//! The public benchmarks in `../shared`, which are no part of the project.

use std::fs;

use crate::common::{benchmarks, file_at};
use kicktable_formats::{export, read_project};
use kicktable_model::{Diagnosis, Formulation, Problem, lower_bound};
use kicktable_project::{Export, Format, Loaded};

#[test]
fn every_instance_is_read_cleanly_and_survives_conversion() {
    let Some(folder) = benchmarks() else { return };
    for entry in fs::read_dir(folder.join("instances")).unwrap() {
        let path = entry.unwrap().path();
        let Loaded { value: original, warnings } = read_project(&[file_at(&path)]).unwrap();
        assert_eq!(warnings, []);
        // The competition's instances are much alike, so one of them stands for all.
        let name = path.file_name().unwrap().to_str().unwrap();
        if name == "comp07.ectt" || !name.starts_with("comp") {
            for format in [Format::Ectt, Format::Xml, Format::Xlsx, Format::Project] {
                let written = export(&original, &Export::Data(format)).unwrap();
                assert_eq!(written.notes, [""; 0]);
                assert!(read_project(&[written.file]).unwrap().value == original, "{path:?} as {format:?}");
            }
        }
    }
}

#[test]
fn no_published_timetable_is_ruled_out() {
    let Some(folder) = benchmarks() else { return };
    let table = fs::read_to_string(folder.join("best-known.csv")).unwrap();
    let mut rows: Vec<Vec<&str>> = table.lines().skip(1).map(|line| line.split(',').collect()).collect();
    rows.push(vec!["test1", "PATAT02", "200"]);
    rows.sort();
    assert!(rows.len() > 100);
    for rows in rows.chunk_by(|a, b| a[0] == b[0]) {
        let path = folder.join(format!("instances/{}.ectt", rows[0][0]));
        let term = read_project(&[file_at(&path)]).unwrap().value.problem.term;
        for row in rows {
            let problem = Problem {
                weights: row[1].parse::<Formulation>().unwrap().weights(),
                ..Problem::new(term.clone())
            };
            let (bound, best) = (lower_bound(&problem), row[2].parse().unwrap());
            assert_eq!(Diagnosis::of(&problem).proofs, [], "{row:?}");
            assert!(bound <= best, "{row:?}: the bound is {bound}");
            // The paper's best on test1 is what the seats alone cost.
            assert!(row[1] != "PATAT02" || bound == best, "{row:?}: the bound is {bound}");
        }
    }
}
