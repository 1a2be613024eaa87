//! Seeded property tests: no damage to a valid file causes a panic or a hang, and any names survive
//! a round trip.

use std::io::{Cursor, Read, Write};

use crate::common::exercise::exercise;
use crate::common::*;
use kicktable_model::Problem;
use kicktable_project::text::{clean_name, is_placeholder};
use kicktable_project::{Format, Project};
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

const SPLICES: [&str; 22] = [
    "",
    " ",
    "\n",
    "\t",
    ",",
    ";",
    "\"",
    ":",
    "-",
    "<",
    "/>",
    "0",
    "1",
    "-1",
    "64",
    "255",
    "4294967296",
    "1e9",
    "é",
    "END.",
    "ROOMS:",
    "\u{FEFF}",
];

#[derive(Clone, Debug)]
enum Mutation {
    Byte(Index, u8),
    Splice(Index, usize, &'static str),
    /// Replaces the first number from here on.
    Number(Index, &'static str),
    Copy(Index, usize, Index),
    Cut(Index),
}

impl Mutation {
    fn apply(&self, bytes: &mut Vec<u8>) {
        let size = bytes.len();
        let span = |at: &Index, length: usize| at.index(size + 1)..size.min(at.index(size + 1) + length);
        let (range, new) = match self {
            Self::Byte(at, byte) => (span(at, 1), vec![*byte]),
            Self::Splice(at, length, text) => (span(at, *length), Vec::from(*text)),
            Self::Number(at, text) => {
                let start = span(at, size).find(|&at| bytes[at].is_ascii_digit()).unwrap_or(size);
                (
                    start..(start..size).find(|&at| !bytes[at].is_ascii_digit()).unwrap_or(size),
                    Vec::from(*text),
                )
            }
            Self::Copy(from, length, to) => (span(to, 0), bytes[span(from, *length)].to_vec()),
            Self::Cut(at) => (span(at, size), Vec::new()),
        };
        bytes.splice(range, new);
    }
}

fn mutations() -> impl Strategy<Value = Vec<Mutation>> {
    let at = any::<Index>;
    let mutation = prop_oneof![
        2 => (at(), any::<u8>()).prop_map(|(at, byte)| Mutation::Byte(at, byte)),
        4 => (at(), 0..6_usize, select(&SPLICES[..])).prop_map(|(at, length, text)| Mutation::Splice(at, length, text)),
        4 => (at(), select(&SPLICES[11..18])).prop_map(|(at, text)| Mutation::Number(at, text)),
        2 => (at(), 0..60_usize, at()).prop_map(|(from, length, to)| Mutation::Copy(from, length, to)),
        1 => at().prop_map(Mutation::Cut),
    ];
    vec(mutation, 1..4)
}

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// The workbook with one of its parts damaged, in an archive that is still sound.
fn damage_part(workbook: &[u8], part: Index, mutations: &[Mutation]) -> Vec<u8> {
    let mut archive = ZipArchive::new(Cursor::new(workbook)).unwrap();
    let (mut damaged, chosen) = (ZipWriter::new(Cursor::new(Vec::new())), part.index(archive.len()));
    for position in 0..archive.len() {
        let (mut part, mut bytes) = (archive.by_index(position).unwrap(), Vec::new());
        part.read_to_end(&mut bytes).unwrap();
        mutations.iter().filter(|_| position == chosen).for_each(|mutation| mutation.apply(&mut bytes));
        let options = SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Stored);
        damaged.start_file(str::from_utf8(part.name_raw()).unwrap(), options).unwrap();
        damaged.write_all(&bytes).unwrap();
    }
    damaged.finish().unwrap().into_inner()
}

#[test]
fn damaged_text_files_are_read_or_refused() {
    let sets = vec![
        one(CTT),
        one(ECTT),
        one(XML),
        one(PROJECT_V1),
        tables(&[]),
        vec![file("a", ECTT), file("b", SOLUTION)],
    ];
    proptest!(seeded(2000), |(mut files in select(sets), which: Index, mutations in mutations())| {
        mutations.iter().for_each(|mutation| mutation.apply(&mut which.get_mut(&mut files).bytes));
        exercise(&files, &[Format::Ctt, Format::Ectt, Format::Xml]);
    });
}

#[test]
fn damaged_workbooks_are_read_or_refused() {
    let workbook = convert(&project(&one(PROJECT_V1)), Format::Xlsx).file.bytes;
    proptest!(seeded(200), |(part: Index, inside in proptest::bool::weighted(0.8), mutations in mutations())| {
        let mut bytes = if inside { damage_part(&workbook, part, &mutations) } else { workbook.clone() };
        mutations.iter().filter(|_| !inside).for_each(|mutation| mutation.apply(&mut bytes));
        exercise(&one(bytes), &[]);
    });
}

#[test]
fn any_names_survive_every_format() {
    let name = "[a-cA1 _:;,\"'<&=#.é教-]{1,5}".prop_map(|name| clean_name(&name));
    let names = btree_set(name.prop_filter("not a name", |name| !is_placeholder(name)), 3);
    let original = project(&one(PROJECT_V1));
    proptest!(seeded(60), |(names in names)| {
        let mut renamed = term(&one(PROJECT_V1));
        let all = [
            Vec::from_iter(renamed.courses.iter_mut().map(|item| &mut item.name)),
            Vec::from_iter(renamed.teachers.iter_mut().map(|item| &mut item.name)),
            Vec::from_iter(renamed.rooms.iter_mut().map(|item| &mut item.name)),
            Vec::from_iter(renamed.curricula.iter_mut().map(|item| &mut item.name)),
            Vec::from_iter(&mut renamed.week.days),
        ];
        all.into_iter().flat_map(|old| old.into_iter().zip(&names)).for_each(|(old, new)| old.clone_from(new));
        let renamed = Project { problem: Problem { term: renamed.into(), ..original.problem.clone() }, ..original.clone() };
        exercise(&[convert(&renamed, Format::Project).file], &[Format::Ctt, Format::Ectt, Format::Xml]);
        prop_assert_eq!(&term(&[convert(&renamed, Format::Xlsx).file]), &*renamed.problem.term);
    });
}
