//! The search state on generated terms, against the plain scorer.

mod deltas;
mod generated;
mod hand_moves;
mod searches;
mod ties;

use kicktable_engine::Engine;
use kicktable_events::{Placement, State};
use kicktable_model::{Brief, Demand, Schedule, Score};
use kicktable_project::TermProject;
use kicktable_search::{Problem, Random};

fn rescored(brief: &Brief, state: &State, placement: &Placement) -> Score {
    brief.totals(&state.schedule(placement)).score
}

fn any_schedule(brief: &Brief, seed: u64) -> Schedule {
    let mut random = Random::new(seed);
    let mut state = State::new(brief, &Schedule::default(), &mut random);
    state.randomise(&mut random);
    state.schedule(&state.solution())
}

#[test]
fn the_project_file_holds_every_feature_and_kind_of_rule() {
    for seed in 0..50 {
        let brief = generated::term(seed, Demand::KEYS);
        let project = TermProject { timetable: Some(any_schedule(&brief, seed)), ..TermProject::new(brief) };
        assert_eq!(TermProject::from_json("term.json", &project.to_json()).unwrap().value, project);
    }
}

#[test]
fn so_does_a_workbook() {
    use kicktable_formats::{export, read_project};
    use kicktable_project::{Export, Format};
    for seed in 0..50 {
        let project = TermProject::new(generated::term(seed, Demand::KEYS));
        let workbook = export(&project, &Export::Data(Format::Xlsx)).unwrap().file;
        assert_eq!(read_project(&[workbook]).unwrap().value.to_json(), project.to_json(), "seed {seed}");
    }
}
