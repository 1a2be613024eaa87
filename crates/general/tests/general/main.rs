//! The search state on generated terms, against the plain scorer.

mod deltas;
mod generated;
mod hand_moves;
mod rebuild;
mod searches;
mod synergy;
mod ties;

use kicktable_engine::Engine;
use kicktable_general::{Solution, State};
use kicktable_model::{Demand, Problem, Score, Timetable};
use kicktable_project::Project;
use kicktable_search::{Random, SearchSpace};

fn rescored(problem: &Problem, state: &State, solution: &Solution) -> Score {
    problem.totals(&state.timetable(solution)).score
}

fn any_timetable(problem: &Problem, seed: u64) -> Timetable {
    let mut random = Random::new(seed);
    let mut state = State::new(problem, &Timetable::default(), &mut random);
    state.randomise(&mut random);
    state.timetable(&state.solution())
}

#[test]
fn the_project_file_holds_every_feature_and_kind_of_rule() {
    for seed in 0..50 {
        let problem = generated::term(seed, Demand::KEYS);
        let project = Project { timetable: Some(any_timetable(&problem, seed)), ..Project::new(problem) };
        assert_eq!(Project::from_json("term.json", &project.to_json()).unwrap().value, project);
    }
}

#[test]
fn so_does_a_workbook() {
    use kicktable_formats::{export, read_project};
    use kicktable_project::{Export, Format};
    for seed in 0..50 {
        let project = Project::new(generated::term(seed, Demand::KEYS));
        let workbook = export(&project, &Export::Data(Format::Xlsx)).unwrap().file;
        assert_eq!(read_project(&[workbook]).unwrap().value.to_json(), project.to_json(), "seed {seed}");
    }
}
