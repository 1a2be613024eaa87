//! Drawing on a canvas in the page's own colours.

use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, CssStyleDeclaration, HtmlCanvasElement};

use super::grid::Rect;
use crate::browser::Size;

pub(super) struct Brush {
    context: CanvasRenderingContext2d,
    style: CssStyleDeclaration,
    density: f64,
}

impl Brush {
    /// Clears the canvas and gives it as many pixels as the screen has there.
    pub(super) fn new(canvas: &HtmlCanvasElement, size: Size) -> Option<Self> {
        let window = gloo::utils::window();
        let density = window.device_pixel_ratio();
        canvas.set_width((size.width * density).round() as u32);
        canvas.set_height((size.height * density).round() as u32);
        let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
        context.scale(density, density).ok()?;
        context.set_text_baseline("middle");
        Some(Self { context, style: window.get_computed_style(canvas).ok()??, density })
    }

    /// The value of a custom property of tokens.css.
    pub(super) fn token(&self, name: &str) -> String {
        self.style.get_property_value(name).unwrap_or_default()
    }

    pub(super) fn colour(&self, colour: &str) {
        self.context.set_fill_style_str(colour);
    }

    pub(super) fn opacity(&self, opacity: f64) {
        self.context.set_global_alpha(opacity);
    }

    pub(super) fn font(&self, pixels: f64, align: &str) {
        self.context.set_font(&format!("{pixels}px {}", self.token("--font")));
        self.context.set_text_align(align);
    }

    /// The rectangle on whole pixels, less a hairline between it and its neighbours if it can spare one.
    pub(super) fn tile(&self, rect: Rect) -> Rect {
        let snap = |value: f64| (value * self.density).round() / self.density;
        let side = |start: f64, length: f64| {
            let line = if length >= 4.0 { 1.0 } else { 0.0 };
            (snap(start + length) - snap(start) - line).max(1.0 / self.density)
        };
        Rect {
            x: snap(rect.x),
            y: snap(rect.y),
            width: side(rect.x, rect.width),
            height: side(rect.y, rect.height),
        }
    }

    pub(super) fn fill(&self, rect: Rect) {
        self.context.fill_rect(rect.x, rect.y, rect.width, rect.height);
    }

    /// A triangle with its right angle at a point, and legs of these lengths.
    pub(super) fn corner(&self, (x, y): (f64, f64), (across, down): (f64, f64)) {
        self.context.begin_path();
        self.context.move_to(x, y);
        self.context.line_to(x + across, y);
        self.context.line_to(x, y + down);
        self.context.fill();
    }

    pub(super) fn dot(&self, (x, y): (f64, f64), radius: f64) {
        self.context.begin_path();
        self.context.arc(x, y, radius, 0.0, std::f64::consts::TAU).ok();
        self.context.fill();
    }

    pub(super) fn text(&self, text: &str, (x, y): (f64, f64)) {
        self.context.fill_text(text, x, y + 0.5).ok();
    }

    /// Text that is narrowed to the width if need be.
    pub(super) fn squeezed(&self, text: &str, (x, y): (f64, f64), width: f64) {
        self.context.fill_text_with_max_width(text, x, y + 0.5, width).ok();
    }

    /// Text that reads from the bottom up.
    pub(super) fn upright(&self, text: &str, (x, y): (f64, f64)) {
        self.context.save();
        self.context.transform(0.0, -1.0, 1.0, 0.0, x, y).ok();
        self.text(text, (0.0, 0.0));
        self.context.restore();
    }

    pub(super) fn fits(&self, text: &str, width: f64) -> bool {
        self.context.measure_text(text).is_ok_and(|metrics| metrics.width() <= width)
    }

    /// The text, or as much of it as fits before an ellipsis.
    pub(super) fn clipped(&self, text: &str, width: f64) -> String {
        if self.fits(text, width) {
            return text.to_owned();
        }
        let shorter = text.char_indices().take(40).map(|(end, _)| format!("{}…", text[..end].trim_end()));
        shorter.take_while(|short| self.fits(short, width)).last().unwrap_or_default()
    }
}
