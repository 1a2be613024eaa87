//! What a list of signatures cannot show: traits that others implement, and the whole at work.

use std::sync::Arc;

use kicktable_formats::{File, read_project, read_timetable, write_solution};
use kicktable_search::{Basic, Budget, Detail, Objective, Problem, Random, Score, Search, Synergy, Watch};
use kicktable_solver::{Job, Plan, Run};
use kicktable_timetable::{Breakdown, Constraint};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Step;

impl Basic for Step {
    const ALL: &'static [Self] = &[Self];
    const KICKS: &'static [Self] = Self::ALL;

    fn symbol(self) -> &'static str {
        "S"
    }

    fn name(self) -> &'static str {
        "Step"
    }
}

/// A number that should be 0. It has only the methods that release 0.1.0 requires.
struct Walk {
    position: i64,
    tentative: Vec<i64>,
}

impl Problem for Walk {
    type Basic = Step;
    type Move = i64;
    type Cursor = usize;
    type Solution = i64;
    type Change = Option<i64>;

    fn score(&self) -> Score {
        Score { violations: 0, cost: (self.position + self.tentative.iter().sum::<i64>()).abs() }
    }

    fn solution(&self) -> i64 {
        self.position
    }

    fn load(&mut self, position: &i64) {
        self.position = *position;
    }

    fn randomise(&mut self, random: &mut Random) {
        self.position = random.below(100) as i64;
    }

    fn sample(&self, _: Step, random: &mut Random) -> Option<i64> {
        random.pick(&[-1, 1])
    }

    fn next(&self, _: Step, _: Option<(i64, Synergy)>, cursor: &mut usize) -> Option<i64> {
        *cursor += 1;
        [-1, 1].get(*cursor - 1).copied()
    }

    fn delta(&mut self, step: i64, objective: Objective, limit: i64) -> Option<i64> {
        let before = self.score();
        self.make(step);
        let delta = objective.value(self.score() - before);
        self.undo();
        (delta <= limit).then_some(delta)
    }

    fn make(&mut self, step: i64) -> bool {
        self.tentative.push(step);
        true
    }

    fn undo(&mut self) {
        self.tentative.pop();
    }

    fn commit(&mut self) {
        self.position += self.tentative.drain(..).sum::<i64>();
    }

    fn is_back_at_start(&self) -> bool {
        self.tentative.iter().sum::<i64>() == 0
    }

    fn reverses(&self, step: i64, earlier: i64) -> bool {
        step == -earlier
    }

    fn last_change(&self) -> Option<i64> {
        self.tentative.last().copied()
    }
}

#[test]
fn a_problem_of_somebody_elses_is_searched_and_watched() {
    let (walk, strategy) = (Walk { position: 9, tentative: Vec::new() }, "TS(S, tenure=3)".parse().unwrap());
    let mut search = Search::new(walk, strategy, Random::new(1), Budget::Evaluations(30)).unwrap();
    search.advance(10, Watch::Nothing);
    let detail = search.advance(u64::MAX, Watch::Everything).unwrap().detail;
    let Detail::TabuSearch { list, .. } = detail else { panic!("{detail:?}") };
    assert_eq!(Vec::from_iter(list.iter().map(|entry| entry.change)), [Some(-1); 3]);
    search.advance(u64::MAX, Watch::Nothing);
    assert_eq!((search.is_finished(), search.best_solution()), (true, 0));
}

#[test]
fn a_file_is_read_solved_written_and_scored() {
    let file = |bytes: &[u8]| File { name: "file".into(), bytes: bytes.into() };
    let project = read_project(&[file(include_bytes!("../../fixtures/evening-school.ctt"))]).unwrap().value;
    let job = Job {
        instance: Arc::clone(&project.instance),
        rules: project.rules,
        plan: Plan::Auto,
        budget: Budget::Evaluations(50_000),
        seed: 1,
        start: None,
        pins: project.pins,
        has_team: false,
    };
    let mut run = Run::new(job, &|| 0.0).unwrap();
    while !run.is_finished() {
        run.work(&|| 0.0);
    }
    let text = write_solution(&project.instance, &run.best_timetable());
    let timetable = read_timetable(&file(text.as_bytes()), &project.instance).unwrap().value;
    assert_eq!(Breakdown::of(&project.instance, &project.rules, &timetable).score, run.best());
    assert_eq!(run.best().violations, 0);
}

#[test]
fn the_constraints_keep_their_keys_and_their_order() {
    let keys = "room_capacity min_working_days isolated_lectures windows room_stability student_load \
                travel_distance room_suitability double_lectures";
    assert_eq!(Constraint::SOFT.map(Constraint::key).join(" "), keys);
    assert!(Constraint::SOFT.is_sorted());
}
