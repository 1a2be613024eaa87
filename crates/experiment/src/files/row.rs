//! The columns of the files, and what one line of them says.

use std::str::FromStr;

use kicktable_model::Score;

use crate::{Conditions, Outcome, Point, Seeds, Version};

/// The number of the format comes last, where it also shows that a line is whole.
pub const COLUMNS: [&str; 12] = [
    "instance",
    "strategy",
    "seed",
    "violations",
    "cost",
    "evaluations",
    "seconds",
    "seconds_to_feasible",
    "budget",
    "rules",
    "fingerprint",
    "format",
];
pub const TRACE_COLUMNS: [&str; 7] =
    ["instance", "strategy", "seed", "evaluations", "seconds", "violations", "cost"];

const FORMAT: &str = "1";
const PROGRAM: &str = "kicktable-";
const RACING: &str = " racing over ";

/// As in `kicktable-0.1.0/1`. Scripts rely on the columns, so the version has none of its own.
pub(super) fn format_field(version: Option<Version>) -> String {
    version.map_or(FORMAT.into(), |version| format!("{PROGRAM}{version}/{FORMAT}"))
}

/// A race is a part of the budget, so that its rows are never taken for those of a whole grid.
pub(super) fn budget_field(Conditions { budget, race, .. }: &Conditions) -> String {
    race.map_or_else(|| budget.clone(), |seeds| format!("{budget}{RACING}{seeds}"))
}

/// What is wrong with the fields of a line.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum InvalidRow {
    #[error("the row ends before the column {0}")]
    Short(&'static str),
    #[error("the format is “{0:.40}”, and this Kicktable reads format {FORMAT}")]
    Format(String),
    #[error("“{text:.40}” is not a valid number for {column}")]
    Number { text: String, column: &'static str },
    #[error("the {0} has no name")]
    Nameless(&'static str),
}

pub(super) struct Row<'a> {
    pub(super) instance: &'a str,
    pub(super) strategy: &'a str,
    pub(super) seed: u64,
    pub(super) content: Content<'a>,
}

pub(super) enum Content<'a> {
    Run { outcome: Outcome, conditions: Conditions, fingerprint: &'a str },
    Point(Point),
}

/// The fields of a line, in the order of [`COLUMNS`]. A trace has the first seven.
pub(super) struct Fields<'a> {
    pub(super) fields: Vec<Option<&'a str>>,
    pub(super) has_decimal_commas: bool,
}

impl<'a> Fields<'a> {
    pub(super) fn row(&self) -> Result<Row<'a>, InvalidRow> {
        let name = |column| match self.text(column)? {
            "" => Err(InvalidRow::Nameless(COLUMNS[column])),
            name => Ok(name),
        };
        let count = |column| self.number(column, |count: &i64| *count >= 0);
        let (instance, strategy, seed) = (name(0)?, name(1)?, self.number(2, |_| true)?);
        let score = Score { violations: count(3)?, cost: count(4)? };
        let (evaluations, seconds) = (self.number(5, |_| true)?, self.seconds(6)?);
        let content = if self.fields.len() == TRACE_COLUMNS.len() {
            Content::Point(Point { evaluations, seconds, best: score })
        } else {
            let seconds_to_feasible = (!self.text(7)?.is_empty()).then(|| self.seconds(7)).transpose()?;
            let outcome =
                Outcome { score, evaluations, seconds, seconds_to_feasible, version: self.version()? };
            Content::Run { outcome, conditions: self.conditions()?, fingerprint: self.text(10)? }
        };
        Ok(Row { instance, strategy, seed, content })
    }

    fn text(&self, column: usize) -> Result<&'a str, InvalidRow> {
        let field = self.fields[column].ok_or(InvalidRow::Short(COLUMNS[column]))?;
        Ok(field.strip_prefix('\'').unwrap_or(field))
    }

    /// A table that has been through a spreadsheet or a data frame may have 12.0 for 12.
    fn number<T: FromStr>(&self, column: usize, is_sound: fn(&T) -> bool) -> Result<T, InvalidRow> {
        let text = self.text(column)?;
        let plain = if self.has_decimal_commas { &text.replace(',', ".") } else { text };
        let number = plain.strip_suffix(".0").unwrap_or(plain).parse().ok().filter(is_sound);
        number.ok_or_else(|| InvalidRow::Number { text: text.to_owned(), column: COLUMNS[column] })
    }

    fn seconds(&self, column: usize) -> Result<f64, InvalidRow> {
        self.number(column, |seconds: &f64| (0.0..1e12).contains(seconds))
    }

    fn conditions(&self) -> Result<Conditions, InvalidRow> {
        let field = self.text(8)?;
        let raced =
            field.split_once(RACING).and_then(|(budget, seeds)| Some((budget, Some(Seeds::parse(seeds)?))));
        let (budget, race) = raced.unwrap_or((field, None));
        Ok(Conditions { budget: budget.to_owned(), rules: self.text(9)?.to_owned(), race })
    }

    fn version(&self) -> Result<Option<Version>, InvalidRow> {
        let field = self.text(11)?;
        let version =
            || Version::parse(field.strip_prefix(PROGRAM)?.strip_suffix(FORMAT)?.strip_suffix('/')?);
        match field {
            FORMAT => Ok(None),
            _ => version().map(Some).ok_or_else(|| InvalidRow::Format(field.to_owned())),
        }
    }
}
