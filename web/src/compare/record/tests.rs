use kicktable_examples::Example;
use kicktable_model::{Formulation, Timetable};
use kicktable_solver::Budget;

use super::*;
use crate::compare::study::tests::{drive, drive_until, study};
use crate::state::Source;

const BUDGET: Budget = Budget::Evaluations(2000);

fn texts(mode: Mode, selection: &Selection, study: &Study) -> Texts {
    let parts = snapshot(mode, &Setup::new(mode), selection, Some(study)).parts;
    parts.into_iter().map(|(name, part)| (name, part.text())).collect()
}

fn results(study: &Study) -> Vec<impl PartialEq + std::fmt::Debug + use<>> {
    let mut runs = study.finished.clone();
    runs.sort_by_key(|run| run.trial);
    let result = |run: &Rc<FinishedRun>| {
        let last_point = run.curve.points().last().map(|point| (point.evaluations, point.best));
        (run.trial, run.outcome.score, run.timetable.clone(), run.has_idle_member, last_point)
    };
    runs.iter().map(result).collect()
}

#[test]
fn a_study_that_is_saved_and_resumed_ends_as_if_it_had_never_stopped() {
    for (mode, runs) in [(Mode::Race, 1), (Mode::Experiment, 2)] {
        let (mut whole, mut cut) = (study(mode, BUDGET, runs, 1), study(mode, BUDGET, runs, 1));
        drive(&mut whole, |_, _| {});
        drive_until(&mut cut, 3, |_, _| {});

        let mut resumed = read(mode, &texts(mode, &Selection::default(), &cut)).unwrap().study.unwrap();
        assert_eq!((resumed.results.csv(), resumed.is_complete()), (cut.results.csv(), false));
        // A race stores its curves, and has its traces from those again.
        assert!(mode == Mode::Race || resumed.results.traces_csv() == cut.results.traces_csv());
        assert_eq!(resumed.attempts.len(), if mode == Mode::Race { 5 } else { 3 });
        resumed.plan_the_rest(2);
        drive(&mut resumed, |_, _| {});
        assert_eq!(results(&resumed), results(&whole));
    }
}

#[test]
fn a_sweep_that_is_raced_comes_back_and_goes_on_to_the_same_end() {
    let raced = || {
        let (strategies, open) = (
            vec!["{SA(M), RandomKick(1), RandomKick(2)}".parse().unwrap()],
            Rc::new(Document::of_example(Example::Small)),
        );
        let setup =
            Setup { strategies, budget: BUDGET, runs: 20, is_racing: true, ..Setup::new(Mode::Experiment) };
        Study::new(Mode::Experiment, setup, &open, vec![open.clone()], 2)
    };
    let (mut whole, mut cut) = (raced(), raced());
    drive(&mut whole, |_, _| {});
    assert!(whole.finished_runs() < 60 && whole.planned_runs() == whole.finished_runs());
    drive_until(&mut cut, 20, |_, _| {});
    let mut resumed =
        read(Mode::Experiment, &texts(Mode::Experiment, &Selection::default(), &cut)).unwrap().study.unwrap();
    assert_eq!(resumed.setup(), whole.setup());
    resumed.plan_the_rest(3);
    drive(&mut resumed, |_, _| {});
    assert_eq!(results(&resumed), results(&whole));
}

#[test]
fn a_race_that_was_stopped_comes_back_as_it_stood() {
    let mut race = study(Mode::Race, Budget::Seconds(0.3), 1, 2);
    drive_until(&mut race, 1, |_, _| {});
    let back = read(Mode::Race, &texts(Mode::Race, &Selection::default(), &race)).unwrap().study.unwrap();
    assert!(race.begun().count() > 0);
    for attempt in &race.attempts {
        let same = back.attempts.iter().find(|other| other.trial == attempt.trial).unwrap();
        // Like lectures are stored by their course, and come back in order of time.
        let in_order =
            |timetable: &Timetable| timetable.matched_to(race.documents[0].problem(), &Timetable::default());
        assert_eq!(
            (same.outcome.score, &same.timetable),
            (attempt.outcome.score, &attempt.timetable.as_ref().map(in_order))
        );
        assert_eq!(same.curve.points().len(), attempt.curve.points().len());
    }
    assert_eq!(back.finished_runs(), race.finished_runs());
}

#[test]
fn the_forms_own_rules_come_back() {
    let mut lenient = Formulation::Ud2.weights();
    lenient.teachers_clash = false;
    let term_weights = Some(("x01".into(), Formulation::Ud4.weights()));
    let setup = Setup { rules: Some(lenient), term_weights, ..Setup::new(Mode::Race) };
    let parts = snapshot(Mode::Race, &setup, &Selection::default(), None).parts;
    let texts = parts.into_iter().map(|(name, part)| (name, part.text())).collect();
    assert_eq!(read(Mode::Race, &texts).unwrap().setup, setup);
}

#[test]
fn the_form_and_what_was_started_each_come_back() {
    let mut run = study(Mode::Race, BUDGET, 1, 1);
    drive_until(&mut run, 1, |_, _| {});
    let pins = run.finished[0].timetable.as_ref().unwrap().placements()[..2].iter().copied().collect();
    let file = Rc::new(Document {
        source: Source::File("a.b.ctt".into()),
        ..run.documents[0].with(|project| project.problem.pins = pins)
    });
    let open = Document::default().with(|project| project.problem.weights = Formulation::Ud4.weights());
    let setup = Setup { first_seed: u64::MAX, ..run.setup() };
    let started = Study::new(Mode::Experiment, setup, &open, vec![file.clone(), Rc::new(open.clone())], 1);
    let selection =
        Selection { documents: vec![file], chosen: Some([].into()), added: ["a.b".into()].into() };

    let saved = read(Mode::Experiment, &texts(Mode::Experiment, &selection, &started)).unwrap();
    assert_eq!((saved.setup, saved.selection), (Setup::new(Mode::Experiment), selection));
    assert_eq!(saved.study.unwrap().experiment, started.experiment);
}

#[test]
fn damage_is_an_error() {
    let mut study = study(Mode::Experiment, BUDGET, 1, 1);
    drive_until(&mut study, 1, |_, _| {});
    let sound = texts(Mode::Experiment, &Selection::default(), &study);
    let run = sound.keys().find(|name| name.starts_with(RUNS)).unwrap().as_str();
    for (part, from, to) in [
        (HEAD, "\"runs\":1", "\"runs\":0"),
        (HEAD, "HC(T+R)", "HC(T+"),
        (HEAD, "[{\"example\":\"small\"}]", "[]"),
        (HEAD, "\"instances\":[]", "\"instances\":[\"edited\"]"),
        ("subject/0", "{", ""),
        (run, "\"subject\":0", "\"subject\":1"),
        (run, "\"timetable\":[[0,", "\"timetable\":[[9999,"),
    ] {
        let mut texts = sound.clone();
        texts.insert(part.into(), sound[part].replace(from, to));
        assert!(read(Mode::Experiment, &texts).is_err(), "{from} as {to}");
    }
}
