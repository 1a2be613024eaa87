//! The surface of the timetable, on which lectures are chosen and moved by pointer or by keys.

use std::rc::Rc;

use kicktable_model::{Placement, Slot};
use web_sys::Element;
use yew::prelude::*;

use super::caption::caption;
use super::contents::{lecture_under, lectures_at, target_at};
use super::grid::{Cell, Grid};
use super::lanes::{Lanes, is_misfit};
use super::overlay::overlay;
use super::overview::Overview;
use super::week::WeekTable;
use crate::browser::{take_focus, use_size};
use crate::solve::scene::Scene;
use crate::state::Focus;

/// The sheet as it was last drawn, which is what an event refers to.
struct Hand {
    scene: Scene,
    grid: Grid,
    node: NodeRef,
    cursor: UseStateHandle<Option<Cell>>,
    /// In a drag, the period of the lecture by which it is held, counted from its start.
    grip: Rc<std::cell::Cell<Option<u8>>>,
}

impl Hand {
    fn point(&self, event: &PointerEvent) -> Option<(f64, f64)> {
        let bounds = self.node.cast::<Element>()?.get_bounding_client_rect();
        Some((f64::from(event.client_x()) - bounds.left(), f64::from(event.client_y()) - bounds.top()))
    }

    /// The cell under the pointer, or in a drag the one in which the lecture would start.
    fn locate(&self, event: &PointerEvent) -> Option<Cell> {
        let cell = self.grid.cell_at(self.point(event)?)?;
        let period = cell.slot.period.saturating_sub(self.grip.get().unwrap_or(0));
        Some(Cell { slot: Slot { period, ..cell.slot }, ..cell })
    }

    fn press(&self, event: PointerEvent) {
        self.grip.set(None);
        let Some(cell) = self.locate(&event).filter(|_| event.button() == 0) else { return };
        // A finger cannot hover, so its tap shows what a move would cost.
        if event.pointer_type() == "touch" && target_at(&self.scene, &self.grid, cell).is_some() {
            return self.cursor.set(Some(cell));
        }
        let lecture = self.point(&event).and_then(|point| lecture_under(&self.scene, &self.grid, point));
        self.scene.select(lecture);
        self.grip.set(lecture.map(|lecture| cell.slot.period.saturating_sub(lecture.start().period)));
        self.cursor.set(self.locate(&event));
        if let Some(sheet) = self.node.cast::<Element>() {
            sheet.set_pointer_capture(event.pointer_id()).ok();
        }
    }

    fn hover(&self, event: PointerEvent) {
        self.cursor.set(self.locate(&event));
    }

    fn release(&self, event: PointerEvent) {
        let target = self.locate(&event).and_then(|cell| target_at(&self.scene, &self.grid, cell));
        self.node.cast().iter().for_each(take_focus);
        if let (Some(_), Some(target)) = (self.grip.take(), target) {
            self.scene.make(&target.transfers);
        }
    }

    fn cancel(&self, _: PointerEvent) {
        self.grip.set(None);
    }

    fn leave(&self, event: PointerEvent) {
        if event.pointer_type() != "touch" {
            self.cursor.set(None);
        }
    }

    fn key(&self, event: KeyboardEvent) {
        let selected = self.scene.heat().map(|heat| heat.lecture);
        let first = selected.or_else(|| Some(self.scene.lectures().next()?.0));
        let home = first.map_or(self.grid.cell(0, 0), |lecture| self.grid.cell_of(lecture));
        // The cursor may come from another view or instance, and a step of nothing brings it inside this one.
        let here = self.cursor.map_or(home, |cursor| self.grid.beside(cursor, (0, 0)));
        let go = |step| self.cursor.set(Some(self.cursor.map_or(home, |_| self.grid.beside(here, step))));
        match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            "ArrowLeft" => go((-1, 0)),
            "ArrowRight" => go((1, 0)),
            "ArrowUp" => go((0, -1)),
            "ArrowDown" => go((0, 1)),
            "Enter" => self.enter(here, selected),
            "Escape" if selected.is_some() || !self.scene.selection.highlighted.placements().is_empty() => {
                self.scene.select(None)
            }
            "p" | "P" => {
                match selected
                    .map_or_else(|| lectures_at(&self.scene, &self.grid, here), |lecture| vec![lecture])
                {
                    lectures if lectures.is_empty() => {}
                    lectures => self.scene.toggle_pins(&lectures),
                }
            }
            _ => return,
        }
        event.prevent_default();
    }

    /// Puts the selected lecture down, or picks up the cell's lectures in turn.
    fn enter(&self, cell: Cell, selected: Option<Placement>) {
        self.cursor.set(Some(cell));
        if let Some(target) = target_at(&self.scene, &self.grid, cell) {
            return self.scene.make(&target.transfers);
        }
        let lectures = lectures_at(&self.scene, &self.grid, cell);
        let next =
            lectures.iter().position(|&lecture| Some(lecture) == selected).map_or(0, |place| place + 1);
        self.scene.select(lectures.get(next).copied());
    }
}

fn on<E: 'static>(hand: &Rc<Hand>, handle: fn(&Hand, E)) -> Callback<E> {
    let hand = hand.clone();
    Callback::from(move |event| handle(&hand, event))
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) scene: Scene,
}

#[component]
pub(super) fn Sheet(Props { scene }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let cursor = use_state_eq(|| None::<Cell>);
    let grip = use_memo((), |()| std::cell::Cell::new(None));
    let has_misfits = scene.timetable.placements().iter().any(|&placement| is_misfit(&scene.term, placement));
    let lanes =
        use_memo((scene.term.clone(), has_misfits), |(term, has_misfits)| Lanes::new(term, *has_misfits));
    let grid = Grid::new(&scene.term, &lanes, scene.selection.focus, size);
    let has_cells = size.width > 0.0 && !lanes.names.is_empty();
    let shown_cursor = cursor.filter(|&cell| has_cells && grid.beside(cell, (0, 0)) == cell);
    let hand = Rc::new(Hand { scene: scene.clone(), grid: grid.clone(), node: node.clone(), cursor, grip });
    html! {
        <>
            <div class="timetable-frame">
                <div ref={node} class={classes!("timetable", scene.heat().map(|_| "holding"))} tabindex="0"
                    role="application" data-testid="timetable"
                    aria-label="Timetable. Arrow keys move the cursor, Enter picks a lecture up and puts it down, P pins it."
                    onpointerdown={on(&hand, Hand::press)} onpointermove={on(&hand, Hand::hover)}
                    onpointerup={on(&hand, Hand::release)} onpointercancel={on(&hand, Hand::cancel)}
                    onpointerleave={on(&hand, Hand::leave)} onkeydown={on(&hand, Hand::key)}>
                    if scene.selection.focus != Focus::Overview {
                        <WeekTable scene={scene.clone()} grid={grid.clone()} />
                    } else if has_cells {
                        <Overview scene={scene.clone()} grid={grid.clone()} />
                    }
                    {overlay(scene, &grid, shown_cursor)}
                </div>
                if scene.timetable.placements().is_empty() && !scene.has_timetable {
                    <p class="timetable-hint">{"Press "}<strong>{"Start"}</strong>{" to build a timetable"}</p>
                }
            </div>
            {caption(scene, &grid, shown_cursor)}
        </>
    }
}
