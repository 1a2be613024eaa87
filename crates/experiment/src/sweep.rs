//! One text that stands for several strategies, as `TS(T+R, tenure={5,10,20})` does.
//!
//! It expands as text, before any strategy is parsed, so whatever the notation has can be swept.

use std::collections::BTreeSet;
use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use kicktable_search::NotationError;
use kicktable_solver::Plan;

/// A strategy without braces is a sweep of one.
#[derive(Clone, Debug, PartialEq)]
pub struct Sweep {
    text: String,
    plans: Vec<Plan>,
}

/// The stretches of the text that can stand in one place. Outside braces there is one.
type Choices = Vec<Range<usize>>;

impl Sweep {
    pub const MOST_STRATEGIES: usize = 1000;

    /// Each once. The last braces change fastest.
    pub fn plans(&self) -> &[Plan] {
        &self.plans
    }
}

impl From<Plan> for Sweep {
    fn from(plan: Plan) -> Self {
        Self { text: plan.to_string(), plans: vec![plan] }
    }
}

impl fmt::Display for Sweep {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl FromStr for Sweep {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, NotationError> {
        if !text.contains(['{', '}']) {
            return text.parse::<Plan>().map(Self::from);
        }
        let characters = Vec::from_iter(text.chars());
        let places = places(&characters)?;
        let (mut plans, mut seen) = (Vec::new(), BTreeSet::new());
        for number in 0..size(&places)? {
            let plan = parse(&characters, &chosen(&places, number))?;
            if seen.insert(plan.to_string()) {
                plans.push(plan);
            }
        }
        Ok(Self { text: Vec::from_iter(text.split_whitespace()).join(" "), plans })
    }
}

/// A comma within brackets belongs to its choice, as in `{0, max(0, best - cost)}`.
fn places(characters: &[char]) -> Result<Vec<Choices>, NotationError> {
    let mistake = |at: usize, message: &str| NotationError { span: at..at + 1, message: message.into() };
    let (mut places, mut choices) = (Vec::new(), Choices::new());
    let (mut start, mut opening, mut brackets) = (0, None, 0);
    for (at, character) in characters.iter().enumerate() {
        match (character, opening) {
            ('{', Some(_)) => return Err(mistake(at, "expected “}”, since braces do not nest")),
            ('}', None) => return Err(mistake(at, "this “}” has no “{”")),
            ('{' | '}', _) => {
                choices.push(start..at);
                places.push(std::mem::take(&mut choices));
                (start, opening, brackets) = (at + 1, opening.is_none().then_some(at), 0);
            }
            (',', Some(_)) if brackets <= 0 => {
                choices.push(start..at);
                start = at + 1;
            }
            ('(', _) => brackets += 1,
            (')', _) => brackets -= 1,
            _ => {}
        }
    }
    if let Some(at) = opening {
        return Err(mistake(at, "this “{” has no “}”"));
    }
    choices.push(start..characters.len());
    places.push(choices);
    Ok(places)
}

fn size(places: &[Choices]) -> Result<usize, NotationError> {
    let size = match places.iter().try_fold(1_u64, |size, choices| size.checked_mul(choices.len() as u64)) {
        Some(size) if size <= Sweep::MOST_STRATEGIES as u64 => return Ok(size as usize),
        Some(size) => size.to_string(),
        None => format!("about 10^{:.0}", places.iter().map(|one| (one.len() as f64).log10()).sum::<f64>()),
    };
    Err(NotationError {
        span: places[0][0].end..places[places.len() - 1][0].start,
        message: format!(
            "this sweep stands for {size} strategies, and the limit is {}",
            Sweep::MOST_STRATEGIES
        ),
    })
}

fn chosen(places: &[Choices], mut number: usize) -> Vec<Range<usize>> {
    let mut chosen = Vec::new();
    for choices in places.iter().rev() {
        chosen.push(choices[number % choices.len()].clone());
        number /= choices.len();
    }
    chosen.reverse();
    chosen
}

/// An error points into what was typed.
fn parse(characters: &[char], stretches: &[Range<usize>]) -> Result<Plan, NotationError> {
    let origins = Vec::from_iter(stretches.iter().cloned().flatten());
    let text = String::from_iter(origins.iter().map(|&at| characters[at]));
    text.parse().map_err(|NotationError { span, message }| {
        let origin = |at: usize| origins.get(at).copied().unwrap_or(characters.len());
        let start = origin(span.start);
        let end = if span.is_empty() { start } else { (origin(span.end - 1) + 1).min(characters.len()) };
        NotationError { span: start..end, message: format!("{message} (in {:.80})", text.trim()) }
    })
}
