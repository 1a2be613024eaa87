//! The contest's table, its curves and its CSV file.

use std::fmt;

use kicktable_experiment::{as_text, csv_line};
use kicktable_link::{Entry, Part};
use kicktable_model::Score;

use super::entering::Entrant;
use super::{Contest, Outcome, Trial};
use crate::{Curve, Line};

/// The last of the colours, grey, is the baseline's alone.
const BASELINES_COLOUR: usize = 5;
/// Without it, a spreadsheet garbles accented names.
const BYTE_ORDER_MARK: char = '\u{feff}';

#[derive(Clone, Debug, PartialEq)]
pub struct Standing {
    /// Its place in the order of entry, where the baseline is 0.
    pub number: usize,
    pub entry: Entry,
    /// From 1. Equals share the best of their places, and the baseline has none.
    pub place: Option<usize>,
    pub remark: Option<Remark>,
    /// For each seed, with its score once it has run.
    pub runs: Vec<(Trial, Option<Score>)>,
}

/// Why a ring has no place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Remark {
    Forbidden(Part),
    /// A name takes one place, however many rings it has.
    NotItsBest,
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Forbidden(part) => write!(f, "Refused: {part} is not allowed"),
            Self::NotItsBest => f.write_str("Another ring of this name counts"),
        }
    }
}

fn colour(number: usize) -> usize {
    number.checked_sub(1).map_or(BASELINES_COLOUR, |earlier| earlier % BASELINES_COLOUR)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mean {
    pub violations: f64,
    pub cost: f64,
}

impl Standing {
    pub fn is_baseline(&self) -> bool {
        self.number == 0
    }

    pub fn colour(&self) -> usize {
        colour(self.number)
    }

    /// Sums rank as the means do, and tie exactly.
    fn sum(&self) -> Option<Score> {
        self.runs.iter().map(|&(_, score)| score).reduce(|sum, score| Some(sum? + score?))?
    }

    /// Once all its seeds have run.
    pub fn mean(&self) -> Option<Mean> {
        let runs = self.runs.len() as f64;
        self.sum().map(|sum| Mean { violations: sum.violations as f64 / runs, cost: sum.cost as f64 / runs })
    }
}

impl Contest {
    /// The best first: by mean violations, and then by mean cost. Those without a score come last.
    pub fn standings(&self) -> Vec<Standing> {
        let run = |trial: Trial| (trial.clone(), self.outcomes.get(&trial).map(|outcome| outcome.score));
        let standing = |(number, entrant): (usize, &Entrant)| Standing {
            number,
            entry: entrant.entry.clone(),
            place: None,
            remark: entrant.forbidden.map(Remark::Forbidden),
            runs: self.trials_of(entrant).map(run).collect(),
        };
        let mut standings = Vec::from_iter(self.rows().enumerate().map(standing));
        standings
            .sort_by_key(|standing| (standing.sum().is_none(), standing.sum(), standing.remark.is_some()));
        let mut placed: Vec<(String, Score)> = Vec::new();
        for standing in standings.iter_mut().filter(|standing| !standing.is_baseline()) {
            let (Some(sum), name) = (standing.sum(), &standing.entry.name) else { break };
            if !name.is_empty() && placed.iter().any(|(other, _)| other == name) {
                standing.remark = Some(Remark::NotItsBest);
            } else {
                standing.place = Some(1 + placed.iter().filter(|&&(_, other)| other < sum).count());
                placed.push((name.clone(), sum));
            }
        }
        standings
    }

    /// A line for each ring: its best cost, as a mean over the seeds that have run.
    /// If the number of one is given, the others are faint.
    pub fn curve(&self, singled_out: Option<usize>) -> Curve {
        let line = |(number, entrant)| Line {
            is_faint: singled_out.is_some_and(|singled_out| singled_out != number),
            ..Line::new("", colour(number), self.mean_curve(entrant))
        };
        let lines = Vec::from_iter(self.rows().enumerate().map(line));
        Curve::of_evaluations(lines, self.rules.evaluations).close_up()
    }

    fn mean_curve(&self, entrant: &Entrant) -> Vec<(f64, i64)> {
        let runs: Vec<&Outcome> = self.trials_of(entrant).filter_map(|one| self.outcomes.get(&one)).collect();
        let mean = |point: usize| {
            let sum: i64 = runs.iter().map(|run| run.curve[point]).sum();
            (self.evaluations_at(point as u64 + 1) as f64, sum / runs.len() as i64)
        };
        (0..runs.iter().map(|run| run.curve.len()).min().unwrap_or(0)).map(mean).collect()
    }

    /// A row for each ring, as in the table. What has not run yet is left empty.
    pub fn to_csv(&self) -> String {
        let columns =
            ["place", "name", "ring", "mean_violations", "mean_cost", "remark", "instance", "evaluations"];
        let mut header = Vec::from(columns.map(String::from));
        for seed in self.rules.seeds() {
            header.extend([format!("violations_seed_{seed}"), format!("cost_seed_{seed}")]);
        }
        let rows =
            String::from_iter(self.standings().iter().map(|standing| csv_line(&self.fields(standing))));
        format!("{BYTE_ORDER_MARK}{}{rows}", csv_line(&header))
    }

    fn fields(&self, standing: &Standing) -> Vec<String> {
        let mean = standing.mean().map(|mean| [mean.violations, mean.cost].map(|mean| format!("{mean:.2}")));
        let mut fields = vec![
            standing.place.map(|place| place.to_string()).unwrap_or_default(),
            as_text(&standing.entry.name),
            as_text(&standing.entry.ring),
        ];
        fields.extend(mean.unwrap_or_default());
        fields.push(standing.remark.map(|remark| remark.to_string()).unwrap_or_default());
        fields.extend([self.rules.example.title().to_owned(), self.rules.evaluations.to_string()]);
        for run in 0..self.rules.runs as usize {
            let score = standing.runs.get(run).and_then(|&(_, score)| score);
            let figures = score.map(|score| [score.violations, score.cost].map(|figure| figure.to_string()));
            fields.extend(figures.unwrap_or_default());
        }
        fields
    }
}
