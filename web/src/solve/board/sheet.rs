//! The surface of the timetable, on which lectures are chosen and moved by pointer or by keys.

use std::rc::Rc;

use kicktable_model::Lecture;
use web_sys::Element;
use yew::prelude::*;

use super::caption::caption;
use super::contents::{lectures_at, target_at};
use super::grid::{Cell, Grid};
use super::overlay::overlay;
use super::overview::Overview;
use super::week::WeekTable;
use crate::browser::use_size;
use crate::solve::scene::Scene;
use crate::state::Focus;

/// The sheet as it was last drawn, which is what an event refers to.
struct Hand {
    scene: Scene,
    grid: Grid,
    node: NodeRef,
    cursor: UseStateHandle<Option<Cell>>,
    is_dragging: Rc<std::cell::Cell<bool>>,
}

impl Hand {
    fn locate(&self, event: &PointerEvent) -> Option<(Cell, f64)> {
        let bounds = self.node.cast::<Element>()?.get_bounding_client_rect();
        let x = f64::from(event.client_x()) - bounds.left();
        Some((self.grid.cell_at((x, f64::from(event.client_y()) - bounds.top()))?, x))
    }

    fn press(&self, event: PointerEvent) {
        let Some((cell, x)) = self.locate(&event).filter(|_| event.button() == 0) else { return };
        self.cursor.set(Some(cell));
        // A finger cannot hover, so its tap shows what a move would cost.
        if event.pointer_type() == "touch" && target_at(&self.scene, cell).is_some() {
            return;
        }
        let (lectures, rect) = (lectures_at(&self.scene, cell), self.grid.rect(cell));
        let place = ((x - rect.x) / rect.width * lectures.len() as f64) as usize;
        let lecture = lectures.get(place).or(lectures.last()).copied();
        self.scene.select(lecture);
        self.is_dragging.set(lecture.is_some());
        if let Some(sheet) = self.node.cast::<Element>() {
            sheet.set_pointer_capture(event.pointer_id()).ok();
        }
    }

    fn hover(&self, event: PointerEvent) {
        self.cursor.set(self.locate(&event).map(|(cell, _)| cell));
    }

    fn release(&self, event: PointerEvent) {
        let target = self.locate(&event).and_then(|(cell, _)| target_at(&self.scene, cell));
        if self.is_dragging.take()
            && let Some(target) = target
        {
            self.scene.make(&target.relocations);
        }
    }

    fn cancel(&self, _: PointerEvent) {
        self.is_dragging.set(false);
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
            "Escape" if selected.is_some() || !self.scene.sight.highlighted.lectures().is_empty() => {
                self.scene.select(None)
            }
            "p" | "P" => {
                match selected.map_or_else(|| lectures_at(&self.scene, here), |lecture| vec![lecture]) {
                    lectures if lectures.is_empty() => {}
                    lectures => self.scene.toggle_pins(&lectures),
                }
            }
            _ => return,
        }
        event.prevent_default();
    }

    /// Puts the selected lecture down, or picks up the cell's lectures in turn.
    fn enter(&self, cell: Cell, selected: Option<Lecture>) {
        self.cursor.set(Some(cell));
        if let Some(target) = target_at(&self.scene, cell) {
            return self.scene.make(&target.relocations);
        }
        let lectures = lectures_at(&self.scene, cell);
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
    let is_dragging = use_memo((), |()| std::cell::Cell::new(false));
    let grid = Grid::new(&scene.instance, scene.sight.focus, size);
    let has_cells = size.width > 0.0 && !scene.instance.rooms.is_empty();
    let shown_cursor = cursor.filter(|&cell| has_cells && grid.beside(cell, (0, 0)) == cell);
    let hand = Rc::new(Hand { scene: scene.clone(), grid, node: node.clone(), cursor, is_dragging });
    html! {
        <>
            <div class="timetable-frame">
                <div ref={node} class={classes!("timetable", scene.heat().map(|_| "holding"))} tabindex="0"
                    role="application" data-testid="timetable"
                    aria-label="Timetable. Arrow keys move the cursor, Enter picks a lecture up and puts it down, P pins it."
                    onpointerdown={on(&hand, Hand::press)} onpointermove={on(&hand, Hand::hover)}
                    onpointerup={on(&hand, Hand::release)} onpointercancel={on(&hand, Hand::cancel)}
                    onpointerleave={on(&hand, Hand::leave)} onkeydown={on(&hand, Hand::key)}>
                    if scene.sight.focus != Focus::Overview {
                        <WeekTable scene={scene.clone()} />
                    } else if has_cells {
                        <Overview scene={scene.clone()} {grid} />
                    }
                    {overlay(scene, &grid, shown_cursor)}
                </div>
                if scene.timetable.lectures().is_empty() && !scene.has_timetable {
                    <p class="timetable-hint">{"Press "}<strong>{"Start"}</strong>{" to build a timetable"}</p>
                }
            </div>
            {caption(scene, shown_cursor)}
        </>
    }
}
