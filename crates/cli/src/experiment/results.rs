//! Reads result files, and refuses to mix runs that cannot be compared.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::Path;

use kicktable_experiment::{COLUMNS, Conditions, Experiment, OWN_RULES, Outcome, Row, Trial, csv_header};
use kicktable_project::{Diagnostic, Rejected};

use crate::output;

#[derive(Default)]
pub(super) struct Results {
    pub(super) rows: Vec<Row>,
    pub(super) conditions: Option<Conditions>,
    fingerprints: HashMap<String, String>,
    runs: HashSet<(String, String, u64)>,
}

impl Results {
    /// Results that take only rows made under the experiment's conditions, and on its instances where
    /// they bear the same names.
    pub(super) fn expecting(experiment: &Experiment) -> Self {
        let subjects = experiment.subjects.iter();
        let fingerprints =
            subjects.map(|subject| (subject.name().into(), subject.fingerprint().into())).collect();
        Self { conditions: Some(experiment.conditions()), fingerprints, ..Self::default() }
    }

    /// Those of the rows that are a part of the experiment.
    pub(super) fn outcomes(&self, experiment: &Experiment) -> BTreeMap<Trial, Outcome> {
        let subjects: HashMap<_, _> =
            experiment.subjects.iter().map(|subject| subject.name()).zip(0..).collect();
        let plans: HashMap<_, _> = experiment.plans.iter().map(ToString::to_string).zip(0..).collect();
        let entry = |row: &Row| {
            row.seed.checked_sub(experiment.first_seed).filter(|&run| run < experiment.runs as u64)?;
            let (subject, plan) = (*subjects.get(row.instance.as_str())?, *plans.get(&row.strategy)?);
            Some((Trial { subject, plan, seed: row.seed }, row.outcome))
        };
        self.rows.iter().filter_map(entry).collect()
    }

    /// Adds a file's rows. Returns how many of its bytes are sound: all but a last line that a
    /// crash has cut short.
    pub(super) fn read(&mut self, path: &Path, bytes: &[u8]) -> Result<usize, Rejected> {
        let (mut sound, mut repeats) = (0, 0);
        for (index, line) in bytes.split_inclusive(|&byte| byte == b'\n').enumerate() {
            let place = || format!("{}, line {}", path.display(), index + 1);
            let is_torn = !line.ends_with(b"\n") && (index > 0 || csv_header().as_bytes().starts_with(line));
            match parse(line, index == 0) {
                Ok(Some(row)) => {
                    let is_new = self
                        .add(row)
                        .map_err(|cause| Diagnostic { place: place(), message: cause.to_string() })?;
                    repeats += usize::from(!is_new);
                }
                Ok(None) => {}
                Err(_) if is_torn => {
                    output::warn(format!("{}: the line was cut short, and is left out", place()));
                    break;
                }
                Err(cause) => return Err(Diagnostic { place: place(), message: cause.to_string() }.into()),
            }
            sound += line.len();
        }
        if repeats > 0 {
            output::warn(format!("{}: rows left out because they repeat a run: {repeats}", path.display()));
        }
        Ok(sound)
    }

    fn add(&mut self, row: Row) -> Result<bool, BadRow> {
        let Conditions { budget, rules } = self.conditions.get_or_insert_with(|| row.conditions.clone());
        // A real term's rules are in its fingerprint, so its runs go with those under any others.
        if rules == OWN_RULES {
            rules.clone_from(&row.conditions.rules);
        }
        let fingerprint = self.fingerprints.entry(row.instance.clone()).or_insert(row.fingerprint.clone());
        let difference = if row.conditions.budget != *budget {
            format!("a budget of {}, not {budget}", row.conditions.budget)
        } else if row.conditions.rules != *rules && row.conditions.rules != OWN_RULES {
            format!("the rules {}, not {rules}", row.conditions.rules)
        } else if row.fingerprint != *fingerprint {
            format!("other data under the name {}", row.instance)
        } else {
            let is_new = self.runs.insert((row.instance.clone(), row.strategy.clone(), row.seed));
            self.rows.extend(is_new.then_some(row));
            return Ok(is_new);
        };
        Err(BadRow::OtherExperiment(difference))
    }
}

#[derive(Debug, thiserror::Error)]
enum BadRow {
    #[error("the text is not UTF-8")]
    Encoding,
    #[error("expected the header of an experiment's results: {}", COLUMNS.join(","))]
    Header,
    #[error(transparent)]
    Fields(#[from] kicktable_experiment::InvalidRow),
    #[error("this run had {0}; keep different experiments in different files")]
    OtherExperiment(String),
}

/// Files that were joined end to end have a header in the middle, which like an empty line is no row.
fn parse(line: &[u8], is_first: bool) -> Result<Option<Row>, BadRow> {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(line);
    let record = reader.records().next().transpose().map_err(|_| BadRow::Encoding)?.unwrap_or_default();
    match Vec::from_iter(&record) {
        fields if fields == COLUMNS => Ok(None),
        _ if is_first => Err(BadRow::Header),
        fields if fields.is_empty() => Ok(None),
        fields => Ok(Some(Row::from_fields(&fields)?)),
    }
}
