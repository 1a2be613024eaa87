//! Why no timetable can exist, and every violation of the one on show, in plain words.

use kicktable_model::{
    Constraint, Coverage, Infeasibility, Lecture, Violation, describe_teacher_clash, teacher_clashes,
};
use yew::prelude::*;

use super::{Props, entry, entry_button, part};
use crate::solve::scene::{MOST_VIOLATIONS, Scene};
use crate::state::Focus;
use crate::ui::{format, nothing};

const PAGE: usize = 20;

#[component]
pub(super) fn Problems(Props { scene, diagnosis, bound }: &Props) -> Html {
    let is_hard = |violation: &Violation| scene.rules.is_hard(violation.constraint);
    let hard = scene.violations.partition_point(is_hard);
    let is_cut = hard.max(scene.violations.len() - hard) >= MOST_VIOLATIONS;
    let proof = |proof: &Infeasibility| {
        let lectures = proof.courses.iter().flat_map(|&course| scene.timetable.of_course(course));
        entry_button(
            proof.message.clone(),
            Html::default(),
            scene.point_at(lectures.copied().collect(), None),
        )
    };
    let doubled = if scene.rules.teachers_clash {
        Vec::new()
    } else {
        teacher_clashes(&scene.instance, &scene.timetable)
    };
    let coverage =
        use_memo((scene.instance.clone(), scene.rules), |(instance, rules)| Coverage::of(instance, rules));
    html! {
        <>
            if !diagnosis.is_empty() {
                {part("Why it cannot be done", "diagnosis", html! { <ul class="plain-list">{for diagnosis.iter().map(proof)}</ul> })}
            }
            for constraint in scene.rules.active() {
                <Group key={constraint.key()} scene={scene.clone()} {constraint} />
            }
            if !doubled.is_empty() {
                {part("In two places at once", "teacher-clashes", html! {
                    <ul class="plain-list">{for doubled.into_iter().filter_map(|group| teacher_row(scene, group))}</ul>
                })}
            }
            if is_cut {
                <p class="help">{"There are more violations than can be listed."}</p>
            } else if scene.has_timetable && scene.violations.is_empty() {
                <p>{"This timetable breaks none of the rules in force."}</p>
            } else if !scene.has_timetable && diagnosis.is_empty() {
                <p class="help">{"Nothing in the data rules a timetable out. Its violations will be listed here."}</p>
            }
            if *bound > 0 {
                <p class="help" data-testid="lower-bound">
                    {format!("No timetable without clashes can cost less than {}.", format::number(*bound as f64))}
                </p>
            }
            {what_is_checked(&coverage)}
        </>
    }
}

fn what_is_checked(coverage: &Coverage) -> Html {
    let body = html! {
        <>
            <p class="help">{format!("Clashes are looked for among {}.", coverage.checked())}</p>
            for gap in coverage.unchecked().into_iter().map(String::from).chain(coverage.ignored_data()) {
                <p class="help">{gap}</p>
            }
        </>
    };
    part("What is checked", "coverage", body)
}

fn teacher_row(scene: &Scene, group: Vec<Lecture>) -> Option<Html> {
    let instance = &scene.instance;
    let teacher = instance[group[0].course].teacher?;
    let words = describe_teacher_clash(instance, &group);
    Some(entry_button(words, Html::default(), scene.point_at(group, Some(Focus::Teacher(teacher)))))
}

#[derive(PartialEq, Properties)]
struct GroupProps {
    scene: Scene,
    constraint: Constraint,
}

#[component]
fn Group(&GroupProps { ref scene, constraint }: &GroupProps) -> Html {
    let listed = use_state(|| PAGE);
    let found: Vec<_> =
        scene.violations.iter().filter(|violation| violation.constraint == constraint).collect();
    if found.is_empty() {
        return nothing();
    }
    let is_hard = scene.rules.is_hard(constraint);
    let cost = |violation: &Violation| violation.units * scene.rules.soft_weight(constraint);
    let figure = |cost: i64| if is_hard { Html::default() } else { format::number(cost as f64).into() };
    let row = |violation: &&Violation| {
        let onclick = scene.point_at(violation.lectures.clone(), violation.curriculum.map(Focus::Curriculum));
        entry_button(violation.describe(&scene.instance), figure(cost(violation)), onclick)
    };
    let total = if is_hard {
        let units: i64 = found.iter().map(|violation| violation.units).sum();
        html! { <span class="bad">{format!("{} hard", format::number(units as f64))}</span> }
    } else {
        figure(found.iter().copied().map(cost).sum())
    };
    let unlisted = found.len().saturating_sub(*listed);
    html! {
        <div class="part" data-testid={format!("violations-{}", constraint.key())}>
            <h2 class="eyebrow entry">{entry(constraint.label().into(), total)}</h2>
            <ul class="plain-list">{for found.iter().take(*listed).map(row)}</ul>
            if unlisted > 0 {
                <button type="button" class="button small" onclick={move |_| listed.set(*listed * 3)}>
                    {format!("Show more ({} left)", format::number(unlisted as f64))}
                </button>
            }
        </div>
    }
}
