use kicktable_bridge::Until;
use kicktable_examples::Example;
use kicktable_model::Formulation;

use super::*;
use crate::ui::Tone;

#[test]
fn steps_have_numbers_only_while_none_is_skipped() {
    for skip in [Order::Step(Until::Kick), Order::Pace(Pace::Full), Order::Pace(Pace::Evaluations(1e3))] {
        let mut state = State::new(Document::default(), View::Solve);
        state.apply(Action::Run(RunAction::Launch(Launch::Fresh, Order::Pace(Pace::Decisions(1.0)))));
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
    let own = Document::default().with(|project| project.problem.weights = Formulation::Ud5.weights());
    let real = own.with_data(Example::Department.problem(), Source::Edited);
    assert_eq!(real.weights(), Weights::default().hard_only());
    assert_eq!(real.with_data(own.problem().clone(), Source::Edited).weights(), Weights::default());
}

#[test]
fn passing_notices_push_out_no_warning() {
    for warnings in 1..=3 {
        let mut shown = Vec::new();
        (0..warnings).for_each(|number| Notice::new(Tone::Warning, number.to_string()).join(&mut shown));
        (10..20).for_each(|number| Notice::new(Tone::Info, number.to_string()).join(&mut shown));
        assert_eq!(shown.iter().filter(|notice| notice.tone == Tone::Warning).count(), warnings);
        assert!(shown.len() <= 4 && shown.last().unwrap().message == "19");
    }
}

#[test]
fn a_notice_about_an_attempt_goes_with_the_next_attempt() {
    let mut state = State::new(Document::default(), View::Solve);
    let shown = |state: &State| Vec::from_iter(state.screen.notices.iter().map(|one| one.message.clone()));
    state.apply(Action::Notify(Notice::new(Tone::Warning, "Not saved")));
    state.apply(Action::Notify(Notice::new(Tone::Error, "Bad link").lapsing()));
    state.apply(Action::Notify(Notice::new(Tone::Warning, "Not started").lapsing()));
    assert_eq!(shown(&state), ["Not saved", "Not started"]);
    state.apply(Action::Run(RunAction::Launch(Launch::Fresh, Order::Pace(Pace::Paused))));
    assert_eq!(shown(&state), ["Not saved"]);
}
