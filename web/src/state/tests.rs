use kicktable_bridge::Until;
use kicktable_model::Formulation;
use kicktable_solver::{Example, Sample};

use super::*;

const OWN_SPEED: Pace = Pace::Evaluations(1e5);
const SLOW: Pace = Pace::Decisions(1.0);

fn own() -> Document {
    Document {
        rules: Formulation::Ud4.rules(),
        plan: "TS(T+R)".parse().unwrap(),
        seed: 77,
        budget: Budget::Seconds(3.0),
        workers: Some(2),
        ..Document::default()
    }
}

fn settings(document: &Document) -> (Rules, &Plan, u64, Budget, Option<usize>) {
    (document.rules, &document.plan, document.seed, document.budget, document.workers)
}

fn begin_lesson(state: &mut State, place: usize) {
    let demonstration = Document { seed: 19, budget: Budget::Evaluations(5), ..Document::default() };
    state.apply(Action::BeginLesson(Box::new(state.document.entering_lesson(place, demonstration))));
    state.apply(Action::Run(RunAction::Launch(Launch::Fresh, Order::Pace(SLOW))));
    assert_eq!((state.document.seed, state.run.speed), (19, SLOW));
}

fn in_lesson() -> State {
    let mut state = State::new(own(), View::Learn);
    state.apply(Action::Run(RunAction::SetSpeed(OWN_SPEED)));
    begin_lesson(&mut state, 0);
    state
}

fn open_example(state: &mut State) {
    let small = Sample::Instance(Example::Small);
    let document = state.document.with_data(small.brief(), Source::Example(small));
    state.apply(Action::Open(Box::new(document)));
}

fn edit_data(state: &mut State) {
    let mut revision = kicktable_term::Revision::new(&state.document.brief(), None);
    revision.term.name = "Mine".into();
    state.apply(Action::Edit(Box::new(revision.finish().unwrap())));
}

#[test]
fn every_way_out_of_a_lesson_gives_the_settings_back() {
    let ways: [fn(&mut State); 7] = [
        open_example,
        edit_data,
        |state| state.apply(Action::EndLesson),
        |state| (0..2).for_each(|_| state.apply(Action::Undo)),
        |state| {
            state.apply(Action::SetSeed(20));
            open_example(state);
        },
        |state| {
            begin_lesson(state, 1);
            open_example(state);
        },
        |state| {
            open_example(state);
            state.apply(Action::Undo);
            assert_eq!(state.document.seed, 19);
            open_example(state);
        },
    ];
    for (way, leave) in ways.into_iter().enumerate() {
        let mut state = in_lesson();
        leave(&mut state);
        assert_eq!(settings(&state.document), settings(&own()), "way {way}");
        assert_eq!((&state.document.lesson, state.run.speed), (&None, OWN_SPEED), "way {way}");
    }
}

#[test]
fn the_run_of_a_closed_lesson_keeps_its_speed_to_its_end() {
    let mut state = State::new(Document::default(), View::Learn);
    begin_lesson(&mut state, 0);
    state.apply(Action::EndLesson);
    assert_eq!((state.run.is_moving(), state.run.speed), (true, SLOW));
    state.apply(Action::Run(RunAction::Entered { run: state.run.id, phase: Phase::Finished }));
    assert_eq!(state.run.speed, Pace::Full);
}

#[test]
fn a_result_from_compare_continues_its_lesson_but_does_not_revive_it() {
    let mut state = in_lesson();
    let result = Box::new(Document::clone(&state.document));
    state.apply(Action::Open(result.clone()));
    assert!(state.document.lesson.is_some());
    open_example(&mut state);
    state.apply(Action::Open(result));
    assert!(state.document.lesson.is_none());
}

#[test]
fn steps_have_numbers_only_while_none_is_skipped() {
    for skip in [Order::Step(Until::Kick), Order::Pace(Pace::Full), Order::Pace(Pace::Evaluations(1e3))] {
        let mut state = in_lesson();
        for order in [Order::Pace(Pace::Paused), Order::Step(Until::Move)] {
            state.apply(Action::Run(RunAction::Order(order)));
        }
        assert_eq!(state.run.steps, Some(0));
        state.apply(Action::Run(RunAction::Order(skip)));
        assert_eq!(state.run.steps, None);
    }
}

#[test]
fn weights_pass_neither_into_a_real_term_nor_out_of_it() {
    let own = Document { rules: Formulation::Ud5.rules(), ..Document::default() };
    let real = own.with_data(Sample::Department.brief(), Source::Edited);
    assert_eq!(real.rules, Rules::default().hard_only());
    assert_eq!(real.with_data(own.brief(), Source::Edited).rules, Rules::default());
}
