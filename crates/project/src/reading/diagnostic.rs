//! What is wrong with a file, and where.

use std::fmt;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

/// More errors or warnings than this are counted but not listed.
const MOST_LISTED: usize = 1000;
const MOST_QUOTED_CHARS: usize = 60;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnostic {
    /// The file, with its line or its sheet and cell: "term.xlsx, sheet Rooms, cell B4".
    pub place: String,
    pub message: String,
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}", self.place, self.message)
    }
}

/// What was read, and what its user should know about it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Loaded<T> {
    pub value: T,
    pub warnings: Vec<Diagnostic>,
}

/// Every reason why the files cannot be used. It displays as one error a line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rejected {
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
}

impl From<Diagnostic> for Rejected {
    fn from(error: Diagnostic) -> Self {
        Self { errors: vec![error], warnings: Vec::new() }
    }
}

impl fmt::Display for Rejected {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.errors.iter().map(Diagnostic::to_string).collect::<Vec<_>>().join("\n"))
    }
}

impl std::error::Error for Rejected {}

/// A place within a file or a sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spot {
    Whole,
    /// Counted from 1.
    Line(usize),
    /// An entry of a JSON list, counted from 0.
    Entry(&'static str, usize),
    /// Both counted from 0.
    Cell {
        row: u32,
        column: u32,
    },
    /// A cell of a CSV file. Both counted from 0.
    Field {
        row: u32,
        column: u32,
    },
}

impl Spot {
    /// The whole place, with the file or the sheet that it is in.
    pub fn within(self, source: &str) -> String {
        if self == Self::Whole { source.to_owned() } else { format!("{source}, {self}") }
    }
}

impl fmt::Display for Spot {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Whole => Ok(()),
            Self::Line(line) => write!(f, "line {line}"),
            Self::Entry(list, index) => write!(f, "{list}[{index}]"),
            Self::Cell { row, column } => {
                write!(f, "cell {}{}", column_letters(column), u64::from(row) + 1)
            }
            Self::Field { row, column } => {
                write!(f, "line {}, column {}", row + 1, column_letters(column))
            }
        }
    }
}

/// A spreadsheet's name for a column that is counted from 0.
pub fn column_letters(column: u32) -> String {
    let letter = char::from(b'A' + (column % 26) as u8);
    if column < 26 { letter.to_string() } else { format!("{}{letter}", column_letters(column / 26 - 1)) }
}

#[derive(Default)]
struct List {
    listed: Vec<Diagnostic>,
    count: usize,
}

impl List {
    fn push(&mut self, source: &str, spot: Spot, message: impl fmt::Display) {
        self.count += 1;
        if self.listed.len() < MOST_LISTED {
            self.listed.push(Diagnostic { place: spot.within(source), message: message.to_string() });
        }
    }

    fn finish(mut self, source: &str, what: &str) -> Vec<Diagnostic> {
        if self.count > MOST_LISTED {
            let message = format!("{} more {what} are not listed", self.count - MOST_LISTED);
            self.listed.push(Diagnostic { place: source.to_owned(), message });
        }
        self.listed
    }
}

/// Counts what was left out, and keeps the first few to name it by.
#[derive(Default)]
pub struct Omissions {
    named: Vec<String>,
    count: usize,
}

impl Omissions {
    const MOST_NAMED: usize = 5;

    pub fn add(&mut self, spot: Spot, message: impl fmt::Display) {
        self.count += 1;
        if self.named.len() < Self::MOST_NAMED {
            self.named.push(if spot == Spot::Whole {
                message.to_string()
            } else {
                format!("{spot}: {message}")
            });
        }
    }

    /// "`what` (line 2: …; and 3 more)", if there is any.
    pub fn phrase(&self, what: &str) -> Option<String> {
        let more = match self.count - self.named.len() {
            0 => String::new(),
            more => format!("; and {more} more"),
        };
        (self.count > 0).then(|| format!("{what} ({}{more})", self.named.join("; ")))
    }
}

/// Collects problems, so that a reader can go on and report them all at once.
#[derive(Default)]
pub struct Report {
    source: Rc<str>,
    errors: List,
    warnings: List,
    skipped: Omissions,
}

impl Report {
    /// Names the file or sheet in which the problems from now on lie.
    pub fn enter(&mut self, source: &str) {
        self.source = source.into();
    }

    pub fn source(&self) -> Rc<str> {
        self.source.clone()
    }

    pub fn error(&mut self, spot: Spot, message: impl fmt::Display) {
        self.errors.push(&self.source, spot, message);
    }

    pub fn warn(&mut self, spot: Spot, message: impl fmt::Display) {
        self.warnings.push(&self.source, spot, message);
    }

    /// Warns of a row or a line of a timetable that is passed over.
    pub fn skip(&mut self, spot: Spot, message: impl fmt::Display) {
        self.warn(spot, format_args!("skipped: {message}"));
        self.skipped.add(spot, message);
    }

    /// What [`Self::skip`] was told, as a phrase for a verdict.
    pub fn skipped(&self) -> Option<String> {
        self.skipped.phrase("some of the timetable")
    }

    /// Records an error in place of a value.
    pub fn refuse<T>(&mut self, spot: Spot, message: impl fmt::Display) -> Option<T> {
        self.error(spot, message);
        None
    }

    pub fn has_errors(&self) -> bool {
        self.errors.count > 0
    }

    /// Whether `count` is within `limit`; an error if it is not.
    pub fn within(&mut self, spot: Spot, what: &str, count: usize, limit: usize) -> bool {
        if count > limit {
            self.error(spot, format_args!("there are too many {what}; the limit is {limit}"));
        }
        count <= limit
    }

    /// A reader that gives no value has recorded why.
    pub fn finish<T>(self, value: Option<T>) -> Result<Loaded<T>, Rejected> {
        let errors = self.errors.finish(&self.source, "errors");
        let warnings = self.warnings.finish(&self.source, "warnings");
        match value {
            Some(value) if errors.is_empty() => Ok(Loaded { value, warnings }),
            _ => Err(Rejected { errors, warnings }),
        }
    }
}

impl AsMut<Report> for Report {
    fn as_mut(&mut self) -> &mut Report {
        self
    }
}

/// Text from a file as a message shows it: in quotes, short, and without control characters.
pub struct Quoted<'a>(pub &'a str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut chars = self.0.chars().map(|c| if c.is_control() { ' ' } else { c });
        let shown: String = chars.by_ref().take(MOST_QUOTED_CHARS).collect();
        write!(f, "“{shown}{}”", if chars.next().is_some() { "…" } else { "" })
    }
}
