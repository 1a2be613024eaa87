//! Results as CSV text.

use super::row::{COLUMNS, TRACE_COLUMNS, budget_field, format_field};
use crate::{Outcome, Point, Results, Trace, Trial};

impl Results {
    /// A header, and a row for each run.
    pub fn csv(&self) -> String {
        csv_line(&COLUMNS)
            + &String::from_iter(self.runs().map(|(trial, outcome)| self.csv_row(*trial, outcome)))
    }

    /// One line, with its end.
    pub fn csv_row(&self, trial: Trial, outcome: &Outcome) -> String {
        let instance = &self.instances[trial.subject];
        csv_line(&[
            as_text(&instance.name),
            as_text(&self.strategies[trial.plan].name),
            trial.seed.to_string(),
            outcome.score.violations.to_string(),
            outcome.score.cost.to_string(),
            outcome.evaluations.to_string(),
            format!("{:.6}", outcome.seconds),
            outcome.seconds_to_feasible.map_or(String::new(), |seconds| format!("{seconds:.6}")),
            as_text(&budget_field(&self.conditions)),
            as_text(&instance.rules),
            as_text(&instance.fingerprint),
            format_field(outcome.version),
        ])
    }

    /// A header, and a row for each point of each trace.
    pub fn traces_csv(&self) -> String {
        let rows = |&(trial, _): &(Trial, Outcome)| {
            let trace = self.cells(trial.subject)[trial.plan].traces.get(&trial.seed)?;
            Some(self.trace_rows(trial, trace))
        };
        csv_line(&TRACE_COLUMNS) + &String::from_iter(self.runs().filter_map(rows))
    }

    pub fn trace_rows(&self, trial: Trial, trace: &Trace) -> String {
        let opening = self.trace_opening(trial);
        let row = |Point { evaluations, seconds, best }: &Point| {
            format!("{opening}{evaluations},{seconds:.6},{},{}\n", best.violations, best.cost)
        };
        trace.points().iter().map(row).collect()
    }

    /// What each line of a run's trace begins with.
    pub fn trace_opening(&self, trial: Trial) -> String {
        let names = [&self.instances[trial.subject].name, &self.strategies[trial.plan].name];
        format!("{},{},", csv_line(&names.map(|name| as_text(name))).trim_end_matches('\n'), trial.seed)
    }
}

/// An apostrophe keeps a spreadsheet from taking text for a formula.
pub fn as_text(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@', '\'']) { "'" } else { "" };
    format!("{guard}{text}")
}

pub fn csv_line(fields: &[impl AsRef<[u8]>]) -> String {
    // A spreadsheet that separates columns by semicolons would find a formula after one, unless the
    // field is in quotes. The writer quotes any field that holds its mark for comments.
    let mut writer = csv::WriterBuilder::new().comment(Some(b';')).from_writer(Vec::new());
    writer.write_record(fields).expect("memory can be written to");
    String::from_utf8(writer.into_inner().expect("memory can be written to")).expect("the fields are text")
}
