//! Every lecture at once, as rooms by periods. A canvas, since a large timetable has thousands.

use gloo::events::EventListener;
use kicktable_advice::Effect;
use kicktable_model::{CourseId, Placement, Slot, Term};
use kicktable_project::hue;
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::brush::Brush;
use super::codes::codes;
use super::contents::tiles;
use super::grid::{Cell, Grid, Layout, Rect};
use super::spotlight::Spotlight;
use crate::solve::heat::Heat;
use crate::solve::scene::{Fault, Scene};
use crate::state::Focus;

/// In pixels. Text that would have to be smaller is left out.
const SMALLEST_TEXT: f64 = 8.0;
/// How many times too wide a label may be, and still be read once it is narrowed.
const MOST_SQUEEZE: f64 = 1.6;
/// In smaller cells the courses' colours are noise, and hide the marks.
const SMALLEST_COLOURED: f64 = 7.0;
const DIMMED: f64 = 0.25;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) scene: Scene,
    pub(super) grid: Grid,
}

#[component]
pub(super) fn Overview(props: &Props) -> Html {
    let canvas = use_node_ref();
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        let theme = gloo::utils::window().match_media("(prefers-color-scheme: dark)").ok().flatten();
        let listener =
            theme.map(|theme| EventListener::new(&theme, "change", move |_| redraw.force_update()));
        move || drop(listener)
    });
    let codes = use_memo(props.scene.term.clone(), |term| {
        [3, 2].map(|length| codes(term.courses.iter().map(|course| course.name.as_str()), length))
    });
    use_effect({
        let (canvas, scene, grid) = (canvas.clone(), props.scene.clone(), props.grid.clone());
        move || {
            let brush = canvas.cast::<HtmlCanvasElement>().and_then(|canvas| Brush::new(&canvas, grid.size));
            if let Some(brush) = brush {
                Picture { brush, scene: &scene, term: &scene.term, codes: &codes, grid }.draw();
            }
        }
    });
    html! { <canvas ref={canvas} aria-hidden="true" /> }
}

struct Picture<'a> {
    /// By course, at two lengths.
    codes: &'a [Vec<String>; 2],
    brush: Brush,
    scene: &'a Scene,
    term: &'a Term,
    grid: Grid,
}

impl Picture<'_> {
    fn draw(&self) {
        self.headings();
        self.empty_cells();
        match self.scene.heat().filter(|heat| !heat.targets.is_empty()) {
            Some(heat) => self.heat(heat),
            None => self.lectures(self.scene.lectures()),
        }
    }

    fn headings(&self) {
        let (brush, week, em) = (&self.brush, &self.term.week, self.grid.size.em);
        let (columns, rows, periods) = (self.grid.columns, self.grid.rows, week.periods.len());
        let is_down = self.grid.layout == Layout::RoomsDown;
        let (times, rooms) = if is_down { (columns, rows) } else { (rows, columns) };
        brush.colour(&brush.token("--ink"));
        brush.font(em, "left");
        let length = times.step * periods as f64;
        let in_full = is_down && week.days.iter().all(|name| brush.fits(name, length - 2.0));
        for (day, name) in week.days.iter().enumerate() {
            let start = times.offset(day * periods);
            let at = if is_down { (start, 0.6 * em) } else { (0.0, start + length / 2.0) };
            let short: String = name.chars().take(3).collect();
            brush.text(if in_full { name } else { &short }, at);
        }
        brush.colour(&brush.token("--muted"));
        if is_down {
            brush.font((0.85 * em).max(SMALLEST_TEXT), "center");
            for (index, slot) in week.slots().enumerate() {
                let label = week.period_name(slot.period);
                let hour = label.split(':').next().unwrap_or_default();
                let text = [&label, hour].into_iter().find(|text| brush.fits(text, times.step - 3.0));
                brush.text(text.unwrap_or_default(), (times.offset(index) + times.step / 2.0, 2.0 * em));
            }
        }
        // Where rooms lie too close to name them all, some are named as landmarks.
        let size = if is_down { (rooms.step - 1.0).clamp(SMALLEST_TEXT, em) } else { 0.85 * em };
        let (needed, space) = if is_down {
            (if size > rooms.step { 2.0 * size } else { size }, columns.start - 6.0)
        } else {
            (6.0 * em, 5.5 * em)
        };
        brush.font(size, if is_down { "right" } else { "left" });
        for (index, name) in
            self.grid.lanes.names.iter().enumerate().step_by((needed / rooms.step).ceil() as usize)
        {
            let along = rooms.offset(index);
            if is_down {
                brush.text(&brush.clipped(name, space), (space, along + rooms.step / 2.0));
            } else if along + space <= self.grid.size.width {
                brush.text(&brush.clipped(name, space), (along, 0.7 * em));
            }
        }
    }

    fn empty_cells(&self) {
        self.brush.colour(&self.brush.token("--sunken"));
        let Grid { columns, rows, size, .. } = self.grid;
        if columns.step.min(rows.step) < 3.0 {
            return self.brush.fill(Rect {
                x: columns.start,
                y: rows.start,
                width: size.width,
                height: size.height,
            });
        }
        let is_closed = |slot: Slot, lane| {
            self.grid.lanes.room(lane).map_or(Focus::Overview, Focus::Room).is_closed(self.term, slot)
        };
        for slot in self.term.week.slots() {
            for lane in (0..self.grid.lanes.names.len()).filter(|&lane| !is_closed(slot, lane)) {
                self.brush.fill(self.brush.tile(self.grid.rect(Cell { slot, lane: Some(lane) })));
            }
        }
    }

    /// Sets the font for text in a cell, and tells whether so many cells in a row have room for any.
    fn cell_font(&self, cells: u8) -> bool {
        let cells = if self.grid.layout == Layout::RoomsDown { cells } else { 1 };
        let width = self.grid.columns.step * f64::from(cells);
        let largest = self.grid.size.em * if self.is_tall() { 1.1 } else { 0.9 };
        let size =
            (0.67 * self.grid.rows.step).min(largest).min(width / if self.is_tall() { 1.2 } else { 1.5 });
        self.brush.font(size, "center");
        size >= SMALLEST_TEXT
    }

    fn lectures(&self, lectures: impl Iterator<Item = (Placement, Fault)>) {
        let brush = &self.brush;
        let has_text =
            self.cell_font(self.term.lectures.iter().map(|lecture| lecture.length).max().unwrap_or(1));
        let [tone, plain, ink, bad, warn] =
            ["--course-tone", "--occupied", "--ink", "--bad", "--mark"].map(|name| brush.token(name));
        let has_colour = has_text || self.grid.columns.step.min(self.grid.rows.step) >= SMALLEST_COLOURED;
        let spotlight = Spotlight::of(self.scene);
        let mut corners = Vec::new();
        for drawn in tiles(self.term, &self.grid, lectures) {
            let (lecture, fault) = (drawn.lecture, drawn.fault);
            let tile = drawn.within(brush.tile(self.grid.block(self.term, lecture)), &self.grid);
            let (course, width) = (self.term[lecture.lecture].course, tile.width);
            let mark = (tile.width.min(tile.height) * 0.5).clamp(2.5, 9.0);
            let opacity = if spotlight.dims(lecture) { DIMMED } else { 1.0 };
            brush.opacity(opacity);
            brush.colour(&if has_colour { format!("hsl({} {tone})", hue(course)) } else { plain.clone() });
            brush.fill(tile);
            brush.colour(&ink);
            if has_text && tile.height >= SMALLEST_TEXT {
                self.label(course, tile);
            }
            if self.scene.pins.holds(lecture) {
                brush.fill(Rect { y: tile.y + tile.height - 2.0, height: 2.0, ..tile });
            }
            if fault == Fault::Hard {
                corners.push(((tile.x + width, tile.y), (1.2 * mark).max(7.0), opacity));
            } else if fault == Fault::Soft && mark > 3.0 {
                brush.colour(&warn);
                brush.dot((tile.x + width - mark * 0.4, tile.y + mark * 0.4), mark * 0.22);
            }
        }
        // Last, and larger than a small cell, so that one violation among thousands of lectures is seen.
        brush.colour(&bad);
        for (point, size, opacity) in corners {
            brush.opacity(opacity);
            brush.corner(point, (-size, size));
        }
        brush.opacity(1.0);
    }

    /// Whether the cells are so tall and narrow that a name fits best along them.
    fn is_tall(&self) -> bool {
        self.grid.rows.step > (5.0 * self.grid.size.em).max(1.5 * self.grid.columns.step)
    }

    fn label(&self, course: CourseId, tile: Rect) {
        let (brush, name) = (&self.brush, &self.term[course].name);
        if self.is_tall() {
            if tile.width >= 0.8 * self.grid.size.em {
                brush.upright(&brush.clipped(name, tile.height - self.grid.size.em), tile.centre());
            }
            return;
        }
        // One length serves a whole size of tile, so that a short code never stands beside a longer one like it.
        let space = tile.width - 2.0;
        let code = &self.codes[usize::from(!brush.fits("Ooo", 1.15 * space))][course.index()];
        let text = if brush.fits(name, space) { name } else { code };
        if brush.fits(text, MOST_SQUEEZE * space) {
            brush.squeezed(text, tile.centre(), space);
        }
    }

    fn heat(&self, heat: &Heat) {
        let brush = &self.brush;
        let [good, same, worse, bad, ink, muted] =
            ["--good", "--accent", "--mark", "--bad", "--ink", "--muted"].map(|name| brush.token(name));
        let has_text = self.cell_font(1);
        for target in heat.targets.values() {
            let tile = brush.tile(self.grid.rect(self.grid.cell_of(target.transfers[0].to)));
            let strength = ((target.delta.cost.abs() as f64).ln_1p() / 12.0).min(0.4);
            let (colour, opacity) = match target.effect() {
                Effect::Better => (&good, 0.5),
                Effect::Same => (&same, 0.25),
                Effect::Worse => (&worse, 0.1 + strength),
                Effect::Breaks | Effect::Closed => (&bad, 0.1),
            };
            brush.opacity(opacity);
            brush.colour(colour);
            brush.fill(tile);
            brush.opacity(1.0);
            if has_text {
                let figure = target.figure(self.scene.costs());
                let sign: String = figure.chars().take(1).collect();
                brush.colour(if target.effect() == Effect::Breaks { &muted } else { &ink });
                brush.text(if brush.fits(&figure, tile.width) { &figure } else { &sign }, tile.centre());
            }
        }
        self.lectures(self.scene.lectures().filter(|(lecture, _)| lecture.lecture == heat.lecture.lecture));
    }
}
