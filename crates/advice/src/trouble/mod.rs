//! Why a term has no timetable: a proof where counting gives one, and else a hint from the search.

mod hint;
mod proof;

use kicktable_model::{Diagnosis, Problem, listed};
use serde::{Deserialize, Serialize};

use crate::Condition;

const MOST_SUSPECTS: usize = 5;
/// With more, a search cannot get far enough to give a hint.
const MOST_LECTURES: usize = 10_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Outlook {
    /// A timetable that breaks no must was found.
    Solvable,
    Troubled(Trouble),
    /// Nothing was proved, and the term is too large to search for hints.
    Unknown,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trouble {
    pub is_proof: bool,
    /// Counting is no proof where the term is applied only in part.
    is_counted: bool,
    /// What counting shows, or where the search kept failing.
    pub facts: Vec<String>,
    /// The likeliest first.
    pub suspects: Vec<Suspect>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Suspect {
    pub condition: Condition,
    pub words: String,
    /// Whether without it alone counting objects no more or, for a hint, a timetable was found.
    pub is_enough: bool,
}

/// A term under examination.
struct Case<'a> {
    problem: Problem,
    conditions: Vec<Condition>,
    now: &'a dyn Fn() -> f64,
    began: f64,
    seconds: f64,
}

impl Case<'_> {
    /// The share of the time that has gone.
    fn spent(&self) -> f64 {
        ((self.now)() - self.began) / self.seconds
    }

    fn suspect(&self, condition: Condition, is_enough: bool) -> Suspect {
        Suspect { condition, words: condition.words(&self.problem), is_enough }
    }
}

impl Outlook {
    /// What the page and `diagnose` allow it.
    pub const SECONDS: f64 = 20.0;

    /// It takes about `seconds` at most. Unless those run out, the answer depends on the problem alone.
    pub fn of(problem: &Problem, seconds: f64, now: &dyn Fn() -> f64) -> Self {
        let began = now();
        let mut facts =
            Vec::from_iter(Diagnosis::as_applied(problem).proofs.into_iter().map(|proof| proof.message));
        let case =
            Case { problem: problem.clone(), conditions: Condition::all(problem), now, began, seconds };
        if facts.is_empty() {
            let can_search = problem.term.lectures.len() <= MOST_LECTURES && case.spent() < 1.0;
            return if can_search { hint::search(&case) } else { Self::Unknown };
        }
        let suspects = proof::suspects(&case);
        let not_applied = &problem.term.not_applied;
        if !not_applied.is_empty() {
            let what = listed(not_applied.iter().map(String::as_str));
            facts.push(format!("That may be owed to what was not applied: {what}."));
        }
        Self::Troubled(Trouble { is_proof: not_applied.is_empty(), is_counted: true, facts, suspects })
    }
}

impl Trouble {
    pub fn headline(&self) -> &'static str {
        if self.is_proof { "No timetable is possible" } else { "No timetable was found" }
    }

    /// How far the suspects can be trusted, or what to do without any.
    pub fn lead(&self) -> &'static str {
        match (self.is_proof, self.suspects.len()) {
            (true, 0) => "Share out or drop some of these lectures, or add periods or rooms.",
            (true, 1) => "This cannot hold:",
            (true, _) => "These cannot all hold:",
            (false, 0) => "This is a hint, not a proof. More time, periods or rooms may help.",
            (false, _) => "This is a hint, not a proof, and more time may help. The likeliest causes:",
        }
    }

    /// What is known of giving way on one suspect.
    pub fn prospect(&self, suspect: &Suspect) -> Option<&'static str> {
        let words = if self.is_counted {
            "Without it, counting finds no obstacle."
        } else {
            "Without it, a timetable was found."
        };
        suspect.is_enough.then_some(words)
    }
}
