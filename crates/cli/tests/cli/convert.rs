//! `kicktable convert`, and the way in that all commands share.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use kicktable_project::limits::FILE_BYTES;

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../formats/tests/fixtures").join(name)
}

/// The exit status and standard error.
fn convert(input: &Path, output: &Path) -> (i32, String) {
    let result =
        Command::new(env!("CARGO_BIN_EXE_kicktable")).arg("convert").args([input, output]).output().unwrap();
    (result.status.code().unwrap(), String::from_utf8(result.stderr).unwrap())
}

#[test]
fn a_chain_through_every_full_format_loses_nothing() {
    let (folder, mut input) = (tempfile::tempdir().unwrap(), fixture("small.ectt"));
    for name in ["a.xml", "b.XLSX", "c.json", "d.ectt"] {
        let output = folder.path().join(name);
        assert_eq!(convert(&input, &output), (0, String::new()));
        input = output;
    }
    assert_eq!(fs::read_to_string(input).unwrap(), fs::read_to_string(fixture("small.ectt")).unwrap());
}

#[test]
fn a_folder_of_tables_is_converted_with_word_of_what_changes() {
    let folder = tempfile::tempdir().unwrap();
    let output = folder.path().join("term.ctt");
    let (status, told) = convert(&fixture("tables"), &output);
    assert_eq!(status, 0);
    assert!(
        told.contains("Drops the weights, the clock times") && told.contains("“Main Hall” to “Main_Hall”"),
        "{told}"
    );
    assert!(fs::read_to_string(output).unwrap().contains("\nMain_Hall 60\n"));
}

#[test]
fn bad_input_or_usage_leaves_the_output_alone() {
    let folder = tempfile::tempdir().unwrap();
    let [output, bad, huge, empty] =
        ["out.ectt", "bad.txt", "huge.ctt", "empty"].map(|name| folder.path().join(name));
    fs::write(&output, "earlier work").unwrap();
    fs::write(&bad, fs::read_to_string(fixture("small.ctt")).unwrap().replace("Lab 20", "Lab many")).unwrap();
    fs::File::create(&huge).unwrap().set_len(FILE_BYTES + 1).unwrap();
    fs::create_dir(&empty).unwrap();
    let cases = [
        (&bad, &output, "bad.txt, line 17: capacity: “many” is not a number"),
        (&huge, &output, "the limit is 50 MB"),
        (&empty, &output, "holds no CSV files"),
        (&folder.path().join("absent.ctt"), &output, "absent.ctt: "),
        (&output, &output, "this is the input"),
        (&fixture("small.ctt"), &bad, "must end in one of .ctt, .ectt, .xml, .xlsx, .json"),
    ];
    for (input, output, expected) in cases {
        let (status, told) = convert(input, output);
        assert!(status == 2 && told.contains(expected), "{told}");
    }
    assert_eq!(fs::read_to_string(output).unwrap(), "earlier work");
}
