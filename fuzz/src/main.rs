//! Gives libFuzzer's input to the strategy parser and to the file readers. A form feed separates
//! files that are opened together.
#![no_main]

#[path = "../../crates/formats/tests/common/exercise.rs"]
mod exercise;

use kicktable_formats::{File, Format};
use kicktable_solver::Plan;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some(text) = bytes.strip_prefix(b"strategy ") {
        let text = String::from_utf8_lossy(text);
        match text.parse::<Plan>() {
            Ok(plan) => assert_eq!(plan.to_string().parse::<Plan>().ok(), Some(plan)),
            Err(error) => {
                assert!(error.span.start <= error.span.end && error.span.start <= text.chars().count())
            }
        }
    } else {
        let file = |bytes: &[u8]| File { name: "fuzz".to_owned(), bytes: bytes.to_vec() };
        let files: Vec<_> = bytes.split(|&byte| byte == b'\x0C').map(file).collect();
        exercise::exercise(&files, &[Format::Ectt, Format::Xml]);
    }
});
