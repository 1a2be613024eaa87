//! The rules of a race or an experiment, which are its own and not the open term's.

use std::rc::Rc;

use kicktable_model::Formulation;
use yew::prelude::*;

use crate::compare::lab::use_lab;
use crate::compare::setup::{Mode, paper_prefix};
use crate::forms::RulesForm;
use crate::link::fingerprint_of;
use crate::state::{Document, use_document};

#[component]
pub(super) fn StudyRules() -> Html {
    let (lab, open) = (use_lab(), use_document());
    let bench = lab.bench();
    let (setup, is_race, mut documents) = (bench.setup(), bench.mode == Mode::Race, bench.documents(&open));
    let is_shared = |one: &Document| one.problem().formulation().is_some();
    // One form cannot show the weights of several real terms.
    let has_exceptions = documents.extract_if(.., |one| !is_race && !is_shared(one)).count() > 0;
    if documents.is_empty() && !has_exceptions && is_shared(&open) {
        documents.push(open.clone());
    }
    documents.truncate(1);
    let subject = use_memo((setup.clone(), open.clone(), documents), |(setup, open, documents)| {
        setup.under_rules(open, documents).pop()
    });
    let form = |subject: &Rc<Document>| {
        let term = Some(subject.clone()).filter(|subject| !is_shared(subject));
        let onchange = lab.edit(move |setup, rules| match &term {
            Some(term) => setup.term_weights = Some((fingerprint_of(term), rules)),
            None => setup.rules = Some(rules),
        });
        let papers = Formulation::Patat02.weights();
        html! {
            <>
                if paper_prefix(&setup.strategies) > 0 && subject.weights() != papers {
                    <button type="button" class="button" onclick={onchange.reform(move |_| papers)}>
                        {"Use the paper's rules"}
                    </button>
                }
                <ContextProvider<Rc<Document>> context={subject.clone()}>
                    <RulesForm {onchange} />
                </ContextProvider<Rc<Document>>>
                if subject.weights() != open.weights() && is_shared(subject) == is_shared(&open) {
                    <p class="help">{format!("These rules are for the {} only.", bench.mode.key())}</p>
                    <button type="button" class="button"
                        onclick={lab.edit(|setup, _| (setup.rules, setup.term_weights) = (None, None))}>
                        {"Go back to Solve's rules"}
                    </button>
                }
            </>
        }
    };
    html! {
        <section class="stack">
            <h2 class="eyebrow">{"Rules"}</h2>
            {Option::as_ref(&subject).map(form)}
            if has_exceptions {
                <p class="help">{"A real term runs under its own rules and weights."}</p>
            }
        </section>
    }
}
