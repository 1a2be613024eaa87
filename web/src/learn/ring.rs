//! The last stage: a class builds rings, and compares their scores by link.

use kicktable_lessons::{Challenge, Panel, Standing};
use kicktable_link::{LessonLink, Link, LinkError};
use web_sys::{HtmlInputElement, Storage};
use yew::prelude::*;

use super::RING;
use super::figures::figure;
use super::playing::{use_ticks, wants_no_motion};
use crate::chart::series_class;
use crate::state::{Action, use_dispatch, use_screen};
use crate::ui::format::{self, Costs};

const PAUSE: u32 = 16;
/// Holds the table's rings, a line each, for as long as the tab lives.
const STORAGE_KEY: &str = "kicktable-rings";
const FIRST_RING: &str = "HC(T+R, idle=20000)";
const MEMBERS: [(&str, &str); 6] = [
    ("Climbing", FIRST_RING),
    ("Composition", "HC(T*R, idle=20000)"),
    ("Tabu", "TS(T+R, tenure=10..15, idle=20)"),
    ("Annealing", "SA(T+R, temp=5..0.2, steps=500000, hard=20)"),
    ("Best kick", "BestKick(2)"),
    ("Random kick", "RandomKick(3)"),
];

#[component]
pub(super) fn RingStage() -> Html {
    let (dispatch, link, redraw) = (use_dispatch(), use_screen().lesson, use_force_update());
    let (challenge, text, complaint) =
        (use_mut_ref(Challenge::default), use_state(|| FIRST_RING.to_owned()), use_state_eq(|| None));
    use_effect_with(link, {
        let (challenge, complaint, dispatch) = (challenge.clone(), complaint.setter(), dispatch.clone());
        move |link| {
            let kept = storage().and_then(|storage| storage.get_item(STORAGE_KEY).ok()?).unwrap_or_default();
            // Plain hill climbing is the one to beat.
            let rings =
                std::iter::once(FIRST_RING).chain(kept.lines()).chain(link.rings.iter().map(String::as_str));
            let refusals = Vec::from_iter(rings.filter_map(|ring| challenge.borrow_mut().enter(ring).err()));
            complaint
                .set(refusals.first().map(|refusal| format!("A ring in the link was left out. {refusal}")));
            let rings = challenge.borrow().rings();
            storage().and_then(|storage| storage.set_item(STORAGE_KEY, &rings.join("\n")).ok());
            // Copy link must share those that were kept, too.
            if rings[1..].iter().any(|ring| !link.rings.contains(ring)) {
                dispatch.send(show(rings));
            }
            redraw.force_update();
        }
    });
    let (is_running, is_hurried) = (challenge.borrow().is_running(), wants_no_motion());
    use_ticks(is_running.then_some(PAUSE), is_hurried, {
        let challenge = challenge.clone();
        move || {
            challenge.borrow_mut().tick();
            challenge.borrow().is_running()
        }
    });

    let onsubmit = {
        let (challenge, text, complaint) = (challenge.clone(), text.clone(), complaint.setter());
        move |event: SubmitEvent| {
            event.prevent_default();
            let refusal = match rings_in(&text) {
                Ok(rings) => {
                    rings.iter().find_map(|ring| Some(challenge.borrow_mut().enter(ring).err()?.to_string()))
                }
                Err(error) => Some(error.to_string()),
            };
            if refusal.is_none() {
                dispatch.send(show(challenge.borrow().rings()));
            }
            complaint.set(refusal);
        }
    };
    let write = |words: String| {
        let text = text.setter();
        move |_| text.set(words.clone())
    };
    let extended = |member: &str| {
        if text.trim().is_empty() { member.to_owned() } else { format!("{} > {member}", text.trim()) }
    };
    let typed = text.setter();
    let (standings, curve) = (challenge.borrow().standings(), challenge.borrow().curve());
    let meaning = match standings.first() {
        _ if is_running => "Running…".to_owned(),
        Some(Standing { score: Some(score), .. }) => {
            format!("The best so far costs {}. Copy link shares this table.", Costs::WHOLE.score(*score))
        }
        _ => String::new(),
    };
    let row = |(place, Standing { ring, score, colour }): (usize, &Standing)| {
        html! {
            <tr>
                <td>{place + 1}</td>
                <th scope="row"><span class={classes!("swatch", colour.map(series_class))} /><code>{ring}</code></th>
                <td class="number">{score.map_or("…".to_owned(), |score| Costs::WHOLE.score(score))}</td>
            </tr>
        }
    };

    html! {
        <>
            <section class="telling" aria-label="Lesson">
                <p class="eyebrow">{"The last stage"}</p>
                <h2>{"Build your own ring"}</h2>
                <p>
                    {format!("Every ring gets the same timetable and {} tries. ", format::number(Challenge::BUDGET as f64))}
                    {"Paste a classmate's link, and their rings run beside yours."}
                </p>
            </section>
            <form class="workshop" {onsubmit}>
                <div class="row">
                    for (name, member) in MEMBERS {
                        <button type="button" class="button" onclick={write(extended(member))}>{format!("+ {name}")}</button>
                    }
                </div>
                <input type="text" class="code" aria-label="Your ring, or a link" spellcheck="false" autocapitalize="off" value={text.to_string()}
                    aria-invalid={complaint.is_some().to_string()}
                    oninput={move |event: InputEvent| typed.set(event.target_unchecked_into::<HtmlInputElement>().value())} />
                <div class="row">
                    <button class="button primary">{"Run it"}</button>
                    <button type="button" class="button" onclick={write(String::new())}>{"Clear"}</button>
                </div>
                <p class="bad" role="status">{complaint.as_deref()}</p>
            </form>
            <figure class="card showing" aria-busy={is_running.to_string()}>
                {figure(&Panel::Curve(if is_running && is_hurried { Default::default() } else { curve }), &Callback::noop())}
                <div class="league" tabindex="0" role="group" aria-label="Scores">
                    <table class="table"><tbody>{for standings.iter().enumerate().map(row)}</tbody></table>
                </div>
                <figcaption><p role="status">{meaning}</p></figcaption>
            </figure>
        </>
    }
}

fn storage() -> Option<Storage> {
    gloo::utils::window().session_storage().ok()?
}

fn show(rings: Vec<String>) -> Action {
    Action::Learn(LessonLink { lesson: RING.into(), step: 0, rings })
}

#[derive(Debug, thiserror::Error)]
enum NoRing {
    #[error(transparent)]
    Unreadable(#[from] LinkError),
    #[error("That link holds no ring.")]
    OtherLink,
}

/// Those of a link, or else the text itself.
fn rings_in(text: &str) -> Result<Vec<String>, NoRing> {
    match text.trim().split_once('#').map(|(_, fragment)| fragment.parse()).transpose()? {
        Some(Link::Lesson(link)) if !link.rings.is_empty() => Ok(link.rings),
        Some(_) => Err(NoRing::OtherLink),
        None => Ok(vec![text.to_owned()]),
    }
}
