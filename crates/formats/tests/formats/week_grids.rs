//! The weeks of curricula, as print, web page and workbook show them.

use std::io::{Cursor, read_to_string};

use kicktable_formats::{Dialogue, OnUnknown, export, read_timetable};
use kicktable_project::{Audience, Export, Handout, Project};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::json;

/// `parts` are each curriculum's. A lecture is its curriculum, its first period and its length, all on Monday.
fn project(parts: &[Vec<usize>], lectures: &[(usize, u8, u8)]) -> Project {
    let name = |position: &usize| format!("G{position}");
    let curricula = parts
        .iter()
        .zip(0..)
        .map(|(parts, at)| json!({"name": name(&at), "parts": Vec::from_iter(parts.iter().map(name))}));
    let own = lectures.iter().zip(1..).map(|((group, _, length), id)| {
        json!({"id": id, "course": name(group), "length": length, "curricula": [name(group)], "room": "none"})
    });
    let timetable = lectures.iter().zip(1..).map(|((_, period, _), id)| json!([id, null, 0, period]));
    let term = json!({
        "format": "kicktable-project", "version": 2, "days": ["Monday", "Tuesday"], "periods": [{}, {}, {}, {}],
        "curricula": Vec::from_iter(curricula), "courses": Vec::from_iter((0..parts.len()).map(|at| json!({"name": name(&at)}))),
        "lectures": Vec::from_iter(own), "timetable": Vec::from_iter(timetable)
    });
    Project::from_json("term.json", &term.to_string()).unwrap().value
}

#[test]
fn lectures_that_meet_at_once_stand_against_their_own_hours() {
    let Project { problem, timetable, .. } =
        project(&[vec![], vec![], vec![0, 1]], &[(0, 0, 3), (1, 1, 1), (2, 3, 1)]);
    let year = Audience::Curricula.agenda(&problem.term, &timetable.unwrap(), 2).unwrap();
    let blocks = year.blocks(&problem.term).remove(0).into_iter().map(|block| {
        (block.periods, Vec::from_iter(block.entries.into_iter().map(|entry| entry.title)).join(" "))
    });
    let expected = [(0..1, "G0"), (1..2, "G0 G1"), (2..3, "G0"), (3..4, "G2")];
    assert_eq!(Vec::from_iter(blocks), expected.map(|(periods, titles)| (periods, titles.to_owned())));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Default::default() })]

    #[test]
    fn all_weeks_at_once_are_the_same_as_one_by_one(
        masks in prop::array::uniform7(0..64_u8),
        lectures in prop::collection::vec((0..7_usize, 0..4_u8, Just(1_u8)), 1..6),
    ) {
        let parts = Vec::from_iter((0..7).map(|whole| Vec::from_iter((0..whole).filter(|&part| masks[whole] >> part & masks[part] >> 3 & 1 == 1))));
        let Project { problem, timetable, .. } = project(&parts, &lectures);
        let handout = Handout::new(&problem, timetable.as_ref().unwrap());
        let weeks = |only| handout.agendas(Audience::Curricula, only).unwrap().into_iter().map(|one| (one.name, one.placements));
        prop_assert!(weeks(None).eq((0..7).flat_map(|position| weeks(Some(position)))));
    }
}

#[test]
fn curricula_that_multiply_their_lectures_meet_a_limit() {
    let chain = Vec::from_iter((0..1500_usize).map(|whole| Vec::from_iter(whole.checked_sub(1))));
    let project = project(&chain, &Vec::from_iter((0..1500).map(|group| (group, 0, 1))));
    let refusal = export(&project, &Export::WebPage).unwrap_err().to_string();
    assert!(refusal.contains("over 2000000 lectures"), "{refusal}");
}

#[test]
fn past_the_page_breaks_that_a_sheet_holds_the_grids_go_on_in_another() {
    let project = project(&vec![vec![]; 1030], &Vec::from_iter((0..1030).map(|group| (group, 0, 1))));
    let file = export(&project, &Export::Workbook).unwrap().file;
    let mut archive = zip::ZipArchive::new(Cursor::new(&file.bytes)).unwrap();
    let breaks = [1, 2].map(|number| {
        let sheet = archive.by_name(&format!("xl/worksheets/sheet{number}.xml")).unwrap();
        read_to_string(sheet).unwrap().matches("<brk ").count()
    });
    assert_eq!(breaks, [1023, 5]);
    let read = read_timetable(&file, &project.problem, OnUnknown::Refuse, &mut Dialogue::default()).unwrap();
    assert_eq!((Some(read.value.timetable), read.warnings), (project.timetable, vec![]));
}
