//! The shapes and the text of an SVG figure.

use kicktable_project::text::printable;
use maud::{Markup, PreEscaped, html};

/// A generous width for a character, in em.
pub const CHARACTER: f64 = 0.6;
const WIDE_CHARACTER: f64 = 0.75;

/// Text in SVG neither wraps nor is cut off by itself.
pub fn shortened(text: &str, most: usize) -> String {
    if text.chars().count() <= most {
        text.into()
    } else {
        text.chars().take(most.max(1) - 1).chain(['…']).collect()
    }
}

/// Lengths are in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Look {
    pub width: f64,
    /// The size of the text.
    pub em: f64,
    /// Whether it takes its colours and its font from the page.
    pub is_on_page: bool,
}

impl Look {
    /// A journal's column: 89 mm wide, with text of 8 points.
    pub const PAPER: Self = Self { width: 336.0, em: 10.7, is_on_page: false };
}

#[derive(Clone, Copy)]
pub(super) enum Ink {
    Paper,
    Text,
    Muted,
    Rule,
    Axis,
    /// For the best known.
    Good,
    Series(usize),
}

/// So many curves can be told apart, by their colours or, in print, by their dashes.
pub(super) const SERIES: usize = 6;
const COLOURS: [&str; SERIES] = ["#3554c7", "#c2610a", "#0c8578", "#a23fa8", "#6d7a12", "#596275"];
const DASHES: [&str; SERIES] = ["none", "8 3", "2 2", "7 2 2 2", "4 4", "1 3"];

#[derive(Clone, Copy)]
pub(super) enum Anchor {
    Start,
    Middle,
    End,
}

pub(super) struct Canvas {
    pub(super) look: Look,
    pub(super) height: f64,
    body: String,
}

fn rounded(length: f64) -> f64 {
    (length * 10.0).round() / 10.0
}

/// The outline through these points.
pub(super) fn through(points: impl IntoIterator<Item = (f64, f64)>) -> String {
    let step = |(place, (x, y))| format!("{}{x:.1} {y:.1}", if place == 0 { 'M' } else { 'L' });
    points.into_iter().enumerate().map(step).collect()
}

pub(super) fn rectangle((left, top): (f64, f64), (right, bottom): (f64, f64)) -> String {
    through([(left, top), (right, top), (right, bottom), (left, bottom)]) + "z"
}

impl Canvas {
    pub(super) fn new(look: Look) -> Self {
        Self { look, height: 0.0, body: String::new() }
    }

    /// One that only says why there is nothing to draw.
    pub(super) fn saying(look: Look, words: &str) -> Self {
        let mut canvas = Self { height: 6.0 * look.em, ..Self::new(look) };
        canvas.text((look.width / 2.0, 3.0 * look.em), Anchor::Middle, Ink::Muted, words);
        canvas
    }

    pub(super) fn width_of(&self, words: &str) -> f64 {
        let is_wide = |letter: char| letter.is_uppercase() || "+=>&".contains(letter);
        words.chars().map(|letter| if is_wide(letter) { WIDE_CHARACTER } else { CHARACTER }).sum::<f64>()
            * self.look.em
    }

    pub(super) fn fitted(&self, words: &str, width: f64) -> String {
        shortened(words, (width / (CHARACTER * self.look.em) + 0.01) as usize)
    }

    fn colour(&self, ink: Ink) -> String {
        let (token, on_paper) = match ink {
            Ink::Paper => ("surface".into(), "#fff"),
            Ink::Text => ("ink".into(), "#1b2130"),
            Ink::Muted => ("muted".into(), "#596275"),
            Ink::Rule => ("line".into(), "#e0e3e9"),
            Ink::Axis => ("line-strong".into(), "#b9bfca"),
            Ink::Good => ("good".into(), "#146c43"),
            Ink::Series(number) => (format!("series-{number}"), COLOURS[number]),
        };
        if self.look.is_on_page { format!("var(--{token})") } else { on_paper.into() }
    }

    fn add(&mut self, markup: Markup) {
        self.body += &markup.into_string();
        self.body.push('\n');
    }

    pub(super) fn stroke(&mut self, outline: &str, ink: Ink, width: f64) {
        let dashes = match ink {
            Ink::Series(number) => DASHES[number],
            Ink::Good => DASHES[4],
            _ => DASHES[0],
        };
        let style =
            format!("fill:none;stroke:{};stroke-width:{width};stroke-dasharray:{dashes}", self.colour(ink));
        self.add(html! { path d=(outline) style=(style) {} });
    }

    pub(super) fn line(&mut self, from: (f64, f64), to: (f64, f64), ink: Ink) {
        self.stroke(&through([from, to]), ink, 1.0);
    }

    pub(super) fn fill(&mut self, outline: &str, ink: Ink, opacity: f64) {
        let style = format!("fill:{};fill-opacity:{opacity:.2}", self.colour(ink));
        self.add(html! { path d=(outline) style=(style) {} });
    }

    /// `run` is the place of its strategy and its seed, by which the page opens it.
    pub(super) fn dot(&mut self, (x, y): (f64, f64), ink: Ink, title: &str, run: Option<(usize, u64)>) {
        let (radius, opacity) = if run.is_some() { (0.26, 0.6) } else { (0.34, 1.0) };
        let style = format!("fill:{};fill-opacity:{opacity}", self.colour(ink));
        let run = run.filter(|_| self.look.is_on_page).map(|(strategy, seed)| format!("{strategy} {seed}"));
        self.add(html! {
            circle cx=(rounded(x)) cy=(rounded(y)) r=(rounded(radius * self.look.em)) style=(style) data-run=[run] {
                title { (printable(title)) }
            }
        });
    }

    /// `y` is the middle of the line.
    pub(super) fn text(&mut self, at: (f64, f64), anchor: Anchor, ink: Ink, words: &str) {
        self.write(at, anchor, &format!("fill:{}", self.colour(ink)), words);
    }

    pub(super) fn bold(&mut self, at: (f64, f64), anchor: Anchor, words: &str) {
        self.write(at, anchor, &format!("fill:{};font-weight:700", self.colour(Ink::Text)), words);
    }

    fn write(&mut self, (x, y): (f64, f64), anchor: Anchor, style: &str, words: &str) {
        let (anchor, y) = (["start", "middle", "end"][anchor as usize], y + 0.35 * self.look.em);
        self.add(html! { text x=(rounded(x)) y=(rounded(y)) text-anchor=(anchor) style=(style) { (printable(words)) } });
    }

    pub(super) fn finish(self, title: &str) -> String {
        let (width, height) = (self.look.width.round(), self.height.ceil());
        let font = (!self.look.is_on_page).then_some("Helvetica, Arial, sans-serif");
        let svg = html! {
            svg xmlns="http://www.w3.org/2000/svg" width=(width) height=(height) viewBox={ "0 0 " (width) " " (height) }
                font-family=[font] font-size=(self.look.em) role="img" aria-label=(printable(title)) {
                rect width=(width) height=(height) style={ "fill:" (self.colour(Ink::Paper)) } {}
                (PreEscaped(&self.body))
            }
        };
        svg.into_string() + "\n"
    }
}
