//! Why no timetable can exist, and every violation of the one on show, in plain words.

use kicktable_model::{Breach, Coverage, Owner, Proof, Score, TeacherClash, Topic};
use yew::prelude::*;

use super::{Props, entry, entry_button, part};
use crate::solve::scene::{MOST_VIOLATIONS, Scene};
use crate::state::Focus;
use crate::ui::{format, nothing};

const PAGE: usize = 20;

#[component]
pub(super) fn Problems(Props { scene, diagnosis }: &Props) -> Html {
    let (proofs, bound) =
        Option::as_ref(diagnosis).map_or((&[][..], 0), |one| (&one.proofs, one.lower_bound));
    let hard = scene.breaches().partition_point(|breach| breach.score.violations > 0);
    let is_cut = hard.max(scene.breaches().len() - hard) >= MOST_VIOLATIONS;
    let proof = |proof: &Proof| {
        let lectures = proof.lectures.iter().flat_map(|&lecture| scene.timetable.of(lecture));
        entry_button(
            proof.message.clone(),
            Html::default(),
            scene.point_at(lectures.copied().collect(), None),
        )
    };
    let doubled = scene.assessment.as_ref().map_or(&[][..], |known| &known.teacher_clashes);
    let teacher_row = |TeacherClash { teacher, sentence, placements }| {
        entry_button(sentence, Html::default(), scene.point_at(placements, Some(Focus::Teacher(teacher))))
    };
    let coverage = use_memo(scene.problem.clone(), |problem| problem.coverage());
    let topics = use_memo(scene.problem.clone(), |problem| problem.topics());
    html! {
        <>
            if !proofs.is_empty() {
                {part("Why it cannot be done", "diagnosis", html! { <ul class="plain-list">{for proofs.iter().map(proof)}</ul> })}
            }
            for &topic in topics.iter() {
                <Group key={topic.key} scene={scene.clone()} {topic} />
            }
            if !doubled.is_empty() {
                {part("In two places at once", "teacher-clashes", html! {
                    <ul class="plain-list">{for doubled.iter().take(MOST_VIOLATIONS).cloned().map(teacher_row)}</ul>
                })}
            }
            if is_cut {
                <p class="help">{"There are more violations than can be listed."}</p>
            } else if scene.assessment.is_some() && scene.breaches().is_empty() {
                <p>{"This timetable breaks none of the rules in force."}</p>
            } else if !scene.has_timetable && diagnosis.is_some() && proofs.is_empty() {
                <p class="help">{"Nothing in the data rules a timetable out. Its violations will be listed here."}</p>
            }
            if bound > 0 {
                <p class="help" data-testid="lower-bound">
                    {format!("No timetable without clashes can cost less than {}", scene.costs().number(bound))}
                    {if scene.problem.pins.placements().is_empty() { "." } else { " while the pins hold." }}
                </p>
            }
            {what_is_checked(&coverage)}
        </>
    }
}

fn what_is_checked(coverage: &Coverage) -> Html {
    let ignored = coverage.ignored_data().filter(|sentence| !coverage.unchecked.contains(sentence));
    let body = html! {
        <>
            <p class="help">{format!("Clashes are looked for among {}.", coverage.checked())}</p>
            for gap in coverage.unchecked.iter().cloned().chain(ignored) {
                <p class="help">{gap}</p>
            }
            for what in &coverage.not_applied {
                <p class="help"><strong>{"Not applied: "}</strong>{what}{"."}</p>
            }
        </>
    };
    part("What is checked", "coverage", body)
}

#[derive(PartialEq, Properties)]
struct GroupProps {
    scene: Scene,
    topic: Topic,
}

#[component]
fn Group(&GroupProps { ref scene, topic }: &GroupProps) -> Html {
    let listed = use_state(|| PAGE);
    let found: Vec<_> = scene.breaches().iter().filter(|breach| breach.topic == topic.key).collect();
    if found.is_empty() {
        return nothing();
    }
    let cost = |score: Score| (score.cost > 0).then(|| scene.costs().number(score.cost));
    let row = |breach: &&Breach| {
        let onclick =
            scene.point_at(breach.placements.clone(), breach.person.map(|person| Owner::from(person).into()));
        entry_button(breach.sentence.clone(), cost(breach.score).unwrap_or_default().into(), onclick)
    };
    let score: Score = found.iter().map(|breach| breach.score).sum();
    let total = html! {
        <>
            if score.violations > 0 {
                <span class="bad">{format!("{} hard", format::number(score.violations as f64))}</span>
                {(score.cost > 0).then_some(", ")}
            }
            {cost(score)}
        </>
    };
    let unlisted = found.len().saturating_sub(*listed);
    html! {
        <div class="part" data-testid={format!("violations-{}", topic.key)}>
            <h2 class="eyebrow entry">{entry(topic.label.into(), total)}</h2>
            <ul class="plain-list">{for found.iter().take(*listed).map(row)}</ul>
            if unlisted > 0 {
                <button type="button" class="button small" onclick={move |_| listed.set(*listed * 3)}>
                    {format!("Show more ({} left)", format::number(unlisted as f64))}
                </button>
            }
        </div>
    }
}
