//! The output files, which gain lines as each run ends and can be taken up again.

use std::collections::BTreeSet;
use std::path::Path;

use kicktable_experiment::{COLUMNS, Experiment, Outcome, Reader, Results, TRACE_COLUMNS, Trace, Trial};
use kicktable_project::Rejected;

use super::appended::Appended;
use crate::output;

pub(super) struct Journal<'a> {
    rows: Appended<'a>,
    traces: Option<Appended<'a>>,
    pub(super) results: Results,
}

impl<'a> Journal<'a> {
    /// A file that is refused is left as it was. Rows that are no part of the experiment stay in it.
    pub(super) fn open(
        path: &'a Path,
        traces: Option<&'a Path>,
        experiment: &Experiment,
    ) -> Result<Self, Rejected> {
        let mut results = experiment.results();
        let (mut rows, text) = Appended::open(path, &COLUMNS)?;
        let mut reader = Reader::expecting(&results);
        let sound = reader.read(&path.display().to_string(), &text)?;
        reader.warnings.iter().for_each(output::warn);
        results.record(reader.runs_of(experiment).map(|(trial, outcome)| (trial, outcome, None)));
        let traces = traces.map(|traces| open_traces(traces, path, experiment, &results)).transpose()?;
        rows.keep(&text[..sound])?;
        Ok(Self { rows, traces, results })
    }

    /// The trace goes first, so that a run with a row has its whole trace.
    pub(super) fn record(&mut self, trial: Trial, outcome: Outcome, trace: &Trace) -> Result<(), Rejected> {
        if let Some(traces) = &self.traces {
            traces.append(&self.results.trace_rows(trial, trace))?;
        }
        self.rows.append(&self.results.csv_row(trial, &outcome))?;
        self.results.record([(trial, outcome, None)]);
        Ok(())
    }
}

/// Drops the last traces, if their runs have no row and so are made again.
fn open_traces<'a>(
    path: &'a Path,
    rows: &Path,
    experiment: &Experiment,
    results: &Results,
) -> Result<Appended<'a>, Rejected> {
    let (mut file, text) = Appended::open(path, &TRACE_COLUMNS)?;
    let trials = (0..experiment.trial_count()).map(|number| experiment.trial(number));
    let (done, lacking): (Vec<_>, Vec<_>) = trials.partition(|&trial| results.has(trial));
    let lacking = BTreeSet::from_iter(lacking.into_iter().map(|trial| results.trace_opening(trial)));
    let whole_lines = &text[..text.rfind('\n').map_or(0, |end| end + 1)];
    let lines = Vec::from_iter(whole_lines.split_inclusive('\n'));
    let kept = lines.iter().rposition(|line| !lacking.contains(opening(line))).map_or(0, |last| last + 1);
    let dropped = BTreeSet::from_iter(lines[kept..].iter().map(|line| opening(line)));
    let traced = BTreeSet::from_iter(lines[..kept].iter().map(|line| opening(line)));
    if (done.is_empty() && dropped.len() > 1)
        || !traced.is_disjoint(&lacking.iter().map(String::as_str).collect())
    {
        let cause =
            format!("it has traces of runs that {} lacks; give each file of results its own", rows.display());
        return Err(output::failure(path, cause));
    }
    let untraced =
        done.iter().filter(|&&trial| !traced.contains(results.trace_opening(trial).as_str())).count();
    if untraced > 0 {
        output::warn(format!(
            "{}: finished runs that have no trace, and are not made again: {untraced}",
            path.display()
        ));
    }
    file.keep(&text[..lines[..kept].iter().map(|line| line.len()).sum()])?;
    Ok(file)
}

/// The instance, strategy and seed of a line of a trace: all but its last four fields, which are numbers.
fn opening(line: &str) -> &str {
    line.rmatch_indices(',').nth(3).map_or(line, |(comma, _)| &line[..=comma])
}
