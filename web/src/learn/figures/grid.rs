//! The small example's whole timetable, with its names upright, and arrows for moves.

use kicktable_examples::Example;
use kicktable_lessons::{Arrow, Grid, Input, Mark};
use kicktable_model::{Placement, RoomId, Slot};
use kicktable_project::hue;
use yew::prelude::*;

use super::keys::follow_arrow;
use super::tone_class;
use crate::browser::{Size, take_focus, use_size};
use crate::chart::text;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) grid: Grid,
    pub(super) oninput: Callback<Input>,
}

#[component]
pub(super) fn GridFigure(Props { grid, oninput }: &Props) -> Html {
    let (term, frame) = (use_memo((), |()| Example::Small.problem().term), use_node_ref());
    let (size, week) = (use_size(&frame), &term.week);
    let (days, periods, rooms) = (week.days.len(), week.periods.len(), term.rooms.len());
    let outlines = term.outlines();
    let course = |lecture: Placement| term[lecture.lecture].course;
    let lectures_in = |slot, room| {
        grid.timetable
            .placements()
            .iter()
            .copied()
            .filter(move |one| (one.start(), one.room()) == (slot, Some(room)))
    };

    let tile = |lecture: Placement| {
        let is_chosen = grid.chosen == Some(lecture);
        let is_moving =
            grid.arrows.iter().any(|arrow| [arrow.transfer.from, arrow.transfer.to].contains(&lecture));
        let class = classes!(
            "tile",
            grid.clashing.contains(lecture).then_some("clashing"),
            (is_chosen || is_moving || grid.singled_out == Some(lecture)).then_some("singled")
        );
        let (name, style) = (&term[course(lecture)].name, format!("--hue: {}", hue(course(lecture))));
        if !grid.takes_input {
            return html! { <span {class} {style}>{name}</span> };
        }
        let onclick = oninput.reform(move |event: MouseEvent| {
            take_focus(&event.target_unchecked_into());
            if is_chosen { Input::Release } else { Input::Choose(lecture) }
        });
        let label = format!("{name}, {}", week.slot_name(lecture.start()));
        html! { <button type="button" {class} {style} aria-label={label} aria-pressed={is_chosen.to_string()} {onclick}>{name}</button> }
    };
    let mark = |Mark { place: (start, room), tone, label }: &Mark| match grid
        .chosen
        .filter(|_| grid.offers_moves)
    {
        Some(chosen) => {
            let (to, name) = (chosen.at(*start).in_room(Some(*room)), &term[*room].name);
            // The button is about to go, and the keys must stay with the figure.
            let frame = frame.clone();
            let onclick = oninput.reform(move |_| {
                frame.cast().iter().for_each(take_focus);
                Input::Send(to)
            });
            html! {
                <button type="button" class="offer" aria-label={format!("Move it {label}: {}, {name}", week.slot_name(*start))}
                    {onclick}><b class="tag plain">{label}</b></button>
            }
        }
        None => {
            // In a narrow place the words are cut short, and the figure after them is not.
            let (words, figure) = label.split_at(label.find(": ").unwrap_or(0));
            html! { <b class={classes!("tag", tone_class(*tone))}><span class="truncate">{words}</span>{figure}</b> }
        }
    };
    let cell = |slot: Slot, room: RoomId| {
        let marks = Vec::from_iter(grid.marks.iter().filter(|mark| mark.place == (slot, room)));
        let is_closed = grid.chosen.is_some_and(|chosen| {
            term.closed_to_course(course(chosen), outlines[course(chosen).index()]).contains(slot)
        });
        let class = classes!(
            "place",
            (room.0 == 0).then_some("first-room"),
            is_closed.then_some("shut"),
            marks.first().map(|mark| format!("marked {}", tone_class(mark.tone)))
        );
        html! {
            <div {class}>
                {for lectures_in(slot, room).map(tile)}
                for &lecture in grid.lifted.iter().filter(|one| (one.start(), one.room()) == (slot, Some(room))) {
                    <span class="tile lifted">{&term[course(lecture)].name}</span>
                }
                <div class="tags">{for marks.into_iter().map(mark)}{is_closed.then(|| html! { <b class="tag plain">{"closed"}</b> })}</div>
            </div>
        }
    };
    let centre = |lecture: Placement| {
        let room = lecture.room().unwrap_or(RoomId(0));
        let sharing = Vec::from_iter(lectures_in(lecture.start(), room));
        let within = sharing
            .iter()
            .position(|&one| one == lecture)
            .map_or(0.5, |place| (place as f64 + 0.5) / sharing.len() as f64);
        let row = (usize::from(lecture.start().period) * rooms + room.index()) as f64 + within;
        (
            (f64::from(lecture.start().day) + 0.86) / days as f64 * size.width,
            row / (periods * rooms) as f64 * size.height,
        )
    };
    let rows = || (0..periods as u8).flat_map(|period| term.room_ids().map(move |room| (period, room)));
    let onkeydown = Callback::from({
        let frame = frame.clone();
        move |event| {
            frame.cast().and_then(|frame| follow_arrow(&frame, &event));
        }
    });

    html! {
        <div class="panel college" style={format!("--days: {days}; --rows: {}", periods * rooms)}>
            <div class="days">for day in &week.days { <span>{String::from_iter(day.chars().take(3))}</span> }</div>
            <div class="rows">
                for (period, room) in rows() {
                    <span><b>{(room.0 == 0).then(|| week.period_name(period))}</b><small>{&term[room].name}</small></span>
                }
            </div>
            <div ref={&frame} class="places" tabindex={grid.offers_moves.then_some("-1")} {onkeydown}>
                {for rows().flat_map(|(period, room)| (0..days as u8).map(move |day| (Slot { day, period }, room))).map(|(slot, room)| cell(slot, room))}
                <svg aria-hidden="true">
                    {for grid.arrows.iter().filter(|_| size.width > 0.0).map(|own| arrow(own, centre(own.transfer.from), centre(own.transfer.to), size))}
                </svg>
            </div>
        </div>
    }
}

/// It bends to its left, so that the two arrows of a swap stay apart.
fn arrow(
    Arrow { tone, label, .. }: &Arrow,
    from: (f64, f64),
    to: (f64, f64),
    Size { em, width, height }: Size,
) -> Html {
    let (dx, dy) = (to.0 - from.0, to.1 - from.1);
    let bend = 2.4 * em / dx.hypot(dy).max(1.0);
    let knee = (
        (f64::midpoint(from.0, to.0) + dy * bend).clamp(0.0, width),
        (f64::midpoint(from.1, to.1) - dx * bend).clamp(-em, height + em),
    );
    let (curve, angle) = (
        format!("M{} {}Q{} {} {} {}", from.0, from.1, knee.0, knee.1, to.0, to.1),
        (to.1 - knee.1).atan2(to.0 - knee.0).to_degrees(),
    );
    let half_width = (0.36 * label.chars().count() as f64 + 0.45) * em;
    let middle = (
        ((from.0 + 2.0 * knee.0 + to.0) / 4.0).min(width - half_width),
        (from.1 + 2.0 * knee.1 + to.1) / 4.0,
    );
    // On a short arrow the label would hide the head.
    let middle = if dx.hypot(dy) < 5.0 * em {
        (
            middle.0 + if middle.0 + 2.5 * half_width < width { half_width } else { -2.0 * half_width },
            middle.1,
        )
    } else {
        middle
    };
    html! {
        <g class={tone_class(*tone)}>
            <path class="halo" d={curve.clone()} />
            <path class="shaft" d={curve} />
            <circle cx={from.0.to_string()} cy={from.1.to_string()} r={(0.25 * em).to_string()} />
            <path d="M.35 0L-.6 .45V-.45z" transform={format!("translate({} {}) rotate({angle}) scale({em})", to.0, to.1)} />
            if !label.is_empty() {
                <rect x={(middle.0 - half_width).to_string()} y={(middle.1 - 0.7 * em).to_string()} width={(2.0 * half_width).to_string()}
                    height={(1.4 * em).to_string()} rx={(0.7 * em).to_string()} />
                {text(middle.0, middle.1, "chart-middle", label.clone())}
            }
        </g>
    }
}
