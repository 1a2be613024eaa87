//! One week, large, with the places to which the lecture in hand could go.

use kicktable_advice::{Effect, Target};
use kicktable_model::{Placement, Slot, Term, Timetable};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::WeekId;
use super::drag::{press_key, slot_under, use_drag};
use super::hand::Hand;
use crate::advice::Reviewed;
use crate::browser::use_shortcuts;
use crate::state::{use_document, use_run, use_selection};
use crate::ui::{Icon, format};
use crate::week::{Block, WeekLayout};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) week: WeekId,
    pub(super) reviewed: Reviewed,
    pub(super) hand: Hand,
}

#[component]
pub(super) fn Sheet(Props { week, reviewed, hand }: &Props) -> Html {
    let (document, selection, is_running) = (use_document(), use_selection(), use_run().is_active());
    let (term, onpress, frame) = (document.term(), use_drag(hand), use_node_ref());
    let layout = use_memo((term.clone(), document.timetable().cloned(), *week), |(term, timetable, week)| {
        WeekLayout::new(term, timetable.as_ref().unwrap_or(&Timetable::default()), *week)
    });
    use_shortcuts({
        let hand = hand.clone();
        move |event| hand.lecture.filter(|_| event.key() == "Escape").inspect(|_| hand.take(None)).is_some()
    });
    // The focus follows a lecture that was moved or asked for, which also brings it into view.
    use_effect_with(selection.highlighted.clone(), {
        let frame = frame.clone();
        move |_| {
            let first =
                frame.cast::<Element>().and_then(|frame| frame.query_selector(".highlighted").ok()?);
            first.map(|block| block.unchecked_into::<HtmlElement>().focus());
        }
    });

    let block = |block: &Block| {
        let placement = block.placement;
        let (is_faulty, is_wanting) = reviewed.recent().map_or((false, false), |review| {
            (review.faulty.contains(placement), review.wanting.contains(placement))
        });
        let marks = [
            (is_faulty, "faulty"),
            (is_wanting, "wanting"),
            (selection.highlighted.contains(placement), "highlighted"),
        ];
        let (own, keyed, term) = (hand.clone(), hand.clone(), term.clone());
        let time = term.week.slot_name(placement.start());
        let onkeydown = move |event: KeyboardEvent| {
            if press_key(&keyed, &term.week, placement, &event) {
                event.prevent_default();
            }
        };
        // A screen reader clicks without a pointer or a key.
        let onclick = move |event: MouseEvent| {
            if event.detail() == 0 {
                own.take(Some(placement));
            }
        };
        html! {
            <button type="button" key={format!("{} {time}", placement.lecture.0)} style={block.style.clone()} disabled={is_running}
                class={classes!("block", Vec::from_iter(marks.into_iter().filter(|(is_on, _)| *is_on).map(|(_, class)| class)))}
                aria-pressed={(hand.lecture == Some(placement)).to_string()}
                onpointerdown={onpress.reform(move |event| (placement, event))} {onkeydown} {onclick}>
                <i class="marks">
                    {is_faulty.then(|| Icon::Alert.html())}
                    {document.pins().holds(placement).then(|| Icon::Pin.html())}
                </i>
                {block.words()}
                <span class="visually-hidden">
                    {format!(", {time}")}{is_faulty.then_some(", has a problem")}{document.pins().holds(placement).then_some(", pinned")}
                </span>
            </button>
        }
    };
    let onclick = {
        let hand = hand.clone();
        move |event: MouseEvent| {
            // A drag ends with a click on the sheet itself.
            let is_cell =
                event.target_unchecked_into::<Element>().matches(".cell-of-week, .target").unwrap_or(false);
            if let Some(lecture) = hand.lecture.filter(|_| is_cell) {
                hand.carry(lecture, slot_under(&event), false);
            }
        }
    };
    let name = week.0.owner(week.1).name(term);
    let targets = hand.moves().into_iter().flat_map(|moves| &moves.times);

    html! {
        <section class="card week-card" aria-label="Week">
            <div class="row">
                <h2>{name}</h2>
                if document.timetable().is_some() {
                    <span class="muted">{format::count(layout.blocks.len(), "lecture")}</span>
                    <span class="help push hint">{"Drag a lecture, or choose it to see where it can go."}</span>
                }
            </div>
            <div ref={frame} class="frame-of-week" tabindex="0" role="group" aria-label={format!("The week of {name}")}>
                <div class={classes!("sheet-of-week", hand.lecture.map(|_| "carrying"))} style={layout.style.clone()} {onclick}>
                    {layout.frame(term)}
                    <>{for layout.blocks.iter().map(block)}</>
                    <>{for targets.map(|(&start, own)| target(&layout, start, own))}</>
                    if let Some((lecture, start)) = hand.lecture.zip(hand.aimed_at()) {
                        {ghost(term, &layout, lecture.at(start), hand.target())}
                    }
                </div>
            </div>
        </section>
    }
}

pub(super) fn effect_class(effect: Effect) -> &'static str {
    match effect {
        Effect::Better => "better",
        Effect::Same => "same",
        Effect::Worse => "worse",
        Effect::Breaks => "breaks",
        Effect::Closed => "barred",
    }
}

fn target(layout: &WeekLayout, Slot { day, period }: Slot, target: &Target) -> Html {
    html! {
        <span class={classes!("target", effect_class(target.effect))} style={layout.area(day, period..period + 1)}
            title={target.label.clone()} aria-hidden="true">{&target.label}</span>
    }
}

fn ghost(term: &Term, layout: &WeekLayout, place: Placement, target: Option<&Target>) -> Html {
    let class = classes!("ghost", target.map(|target| effect_class(target.effect)));
    html! { <div {class} style={layout.area(place.start().day, place.periods(term))} /> }
}
