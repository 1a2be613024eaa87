//! An acceptance rule as one line of arithmetic, such as `-2 * ln(random)`. It is data, never code.

mod parser;
mod printer;
mod program;

use std::str::FromStr;

pub(crate) use parser::formula;
pub(crate) use program::Program;
use serde::{Deserialize, Serialize};

use crate::NotationError;
use crate::scanner::Scanner;

/// The furthest that `past` looks back.
pub(crate) const LONGEST_MEMORY: u32 = 1_000_000;

/// The most by which a move may raise the cost. It reads from text and prints as it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Formula {
    /// Each operation follows its operands.
    terms: Vec<Term>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Term {
    Number(f64),
    Variable(Variable),
    Past(u32),
    Operation(Operation),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Variable {
    Cost,
    Best,
    Start,
    Progress,
    Idle,
    Random,
}

const VARIABLES: [(&str, Variable); 6] = [
    ("cost", Variable::Cost),
    ("best", Variable::Best),
    ("start", Variable::Start),
    ("progress", Variable::Progress),
    ("idle", Variable::Idle),
    ("random", Variable::Random),
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
    Negate,
    Ln,
    Exp,
}

impl Operation {
    fn is_unary(self) -> bool {
        matches!(self, Self::Negate | Self::Ln | Self::Exp)
    }

    /// A unary operation ignores `b`. Each gives the same bits on every platform, except that `min`
    /// and `max` could not be trusted to order 0 and −0, and so are spelt out.
    #[inline(always)]
    fn apply(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
            Self::Divide => a / b,
            Self::Power => libm::pow(a, b),
            Self::Min if b < a || a.is_nan() => b,
            Self::Max if b > a || a.is_nan() => b,
            Self::Min | Self::Max => a,
            Self::Negate => -a,
            Self::Ln => libm::log(a),
            Self::Exp => libm::exp(a),
        }
    }
}

impl Formula {
    /// The names that a formula may use, each with its meaning.
    pub const WORDS: &[(&str, &str)] = &[
        ("cost", "the cost now, with each violation at its weight"),
        ("best", "the lowest cost in this turn"),
        ("start", "the cost at the start of this turn"),
        ("progress", "the share of its budget that is spent, from 0 to 1"),
        ("idle", "the moves tried since the cost last fell"),
        ("random", "a number between 0 and 1, drawn anew for each move"),
        ("past(n)", "the cost after the nth last move tried"),
        ("min(a, b)", "the smaller"),
        ("max(a, b)", "the larger"),
        ("ln(a)", "the natural logarithm"),
        ("exp(a)", "e to that power"),
    ];
}

/// `0`, which is hill climbing.
impl Default for Formula {
    fn default() -> Self {
        Self { terms: vec![Term::Number(0.0)] }
    }
}

impl FromStr for Formula {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, NotationError> {
        let scanner = &mut Scanner::new(text)?;
        let formula = formula(scanner)?;
        match scanner.peek() {
            None => Ok(formula),
            Some(')') => Err(scanner.error(scanner.position, "this bracket closes nothing")),
            Some(_) => Err(scanner.expected(scanner.position, "+, -, *, /, ^ or the end")),
        }
    }
}

impl TryFrom<String> for Formula {
    type Error = NotationError;

    fn try_from(text: String) -> Result<Self, NotationError> {
        text.parse()
    }
}

impl From<Formula> for String {
    fn from(formula: Formula) -> Self {
        formula.to_string()
    }
}
