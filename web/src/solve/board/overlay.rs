//! What is drawn over the timetable: arrows for moves, and frames around lectures and the cursor.

use kicktable_model::{Placement, Transfer};
use yew::prelude::*;

use super::contents::target_at;
use super::grid::{Cell, Grid, Rect};
use crate::browser::Size;
use crate::solve::scene::Scene;

/// More would hide the timetable.
const MOST_MARKS: usize = 60;
/// How far the barbs of an arrow reach back and to the side, in pixels.
const HEAD: (f64, f64) = (8.0, 4.0);

pub(super) fn overlay(scene: &Scene, grid: &Grid, cursor: Option<Cell>) -> Html {
    let rect = |lecture: Placement| scene.shows(lecture).then(|| grid.block(&scene.term, lecture));
    let draw = |&Transfer { from, to }: &Transfer, number: Option<usize>| {
        let (from, to) = (rect(from), rect(to));
        html! {
            <>
                {from.map(|from| frame(from, "frame-from"))}
                {to.map(|to| frame(to, "frame-to"))}
                {from.zip(to).filter(|(from, to)| from != to).map(|(from, to)| arrow(from, to, number, grid.size))}
            </>
        }
    };
    let trail = scene.trail();
    let numbered = trail.links.iter().enumerate().flat_map(|(place, link)| {
        let number = (trail.links.len() > 1).then_some(place + 1);
        link.iter().map(move |transfer| (transfer, number))
    });
    let selected = scene.heat().map(|heat| heat.lecture);
    let aim = cursor.and_then(|cursor| target_at(scene, grid, cursor));
    let highlighted = scene
        .selection
        .highlighted
        .placements()
        .iter()
        .filter(|&&lecture| scene.timetable.contains(lecture))
        .take(MOST_MARKS);
    html! {
        <svg class="overlay" aria-hidden="true">
            if selected.is_none() {
                <g class={classes!(trail.rejected.then_some("rejected"))} data-testid="trail">
                    {for numbered.take(MOST_MARKS).map(|(transfer, number)| draw(transfer, number))}
                </g>
            }
            {for highlighted.copied().chain(selected).filter_map(rect).map(|rect| frame(rect, "frame-chosen"))}
            {cursor.filter(|&cursor| selected.map(|one| grid.cell_of(one)) != Some(cursor)).map(|cursor| frame(grid.rect(cursor), "frame-cursor"))}
            {aim.map(|target| draw(&target.transfers[0], None))}
        </svg>
    }
}

fn frame(rect: Rect, class: &'static str) -> Html {
    let [x, y, width, height] =
        [rect.x - 0.5, rect.y - 0.5, rect.width, rect.height].map(|n| format!("{n:.1}"));
    html! { <rect {class} {x} {y} {width} {height} rx="2" /> }
}

/// A point of the cell on the way from its centre to `aim`, clear of the name in its middle.
fn near_edge(cell: Rect, aim: (f64, f64)) -> (f64, f64) {
    let (x, y) = cell.centre();
    let (across, down) = (aim.0 - x, aim.1 - y);
    let share = 0.35 * (cell.width / across.abs()).min(cell.height / down.abs()).min(1.0);
    (x + share * across, y + share * down)
}

fn distance((x0, y0): (f64, f64), (x1, y1): (f64, f64)) -> f64 {
    ((x1 - x0).powi(2) + (y1 - y0).powi(2)).sqrt()
}

/// It bends to its left, so the two arrows of a swap do not cover each other.
fn arrow(from: Rect, to: Rect, number: Option<usize>, Size { width, height, em }: Size) -> Html {
    let ((x0, y0), (x1, y1)) = (from.centre(), to.centre());
    let length = distance((x0, y0), (x1, y1));
    let bend = (0.15 * length).clamp(1.8 * em, 3.5 * em) / length;
    let (cx, cy) = (x0.midpoint(x1) + (y1 - y0) * bend, y0.midpoint(y1) - (x1 - x0) * bend);
    // Along an edge it would bend out of sight.
    let (cx, cy) = (cx.min(width - em), cy.min(height - em));
    let ((x0, y0), (x1, y1)) = (near_edge(from, (cx, cy)), near_edge(to, (cx, cy)));
    let tangent = distance((cx, cy), (x1, y1));
    let (dx, dy) = ((x1 - cx) / tangent, (y1 - cy) / tangent);
    let barb = |side: f64| format!("{:.1} {:.1}", x1 - HEAD.0 * dx + side * dy, y1 - HEAD.0 * dy - side * dx);
    let shaft = format!("M{x0:.1} {y0:.1}Q{cx:.1} {cy:.1} {x1:.1} {y1:.1}");
    let head = format!("M{}L{x1:.1} {y1:.1}L{}", barb(HEAD.1), barb(-HEAD.1));
    let middle =
        format!("translate({:.1} {:.1})", cx.midpoint(x0.midpoint(x1)), cy.midpoint(y0.midpoint(y1)));
    html! {
        <g class="arrow">
            <path class="arrow-halo" d={format!("{shaft}{head}")} />
            <path class="arrow-shaft" d={shaft} />
            <path d={head} />
            if let Some(number) = number {
                <g class="arrow-number" transform={middle}>
                    <circle r={(0.75 * em).to_string()} />
                    <text dy="0.35em">{number}</text>
                </g>
            }
        </g>
    }
}
