//! `kicktable summarise`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::PathBuf;

use kicktable_experiment::{OWN_RULES, Row, Trial, csv_header, paper};
use kicktable_model::Standing;

use super::results::Results;
use super::table::{BaselineFlag, Tables};
use crate::{Outcome, destination, options, output, wildcards};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Result files from `kicktable experiment` or from the page
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    #[command(flatten)]
    baseline: BaselineFlag,
    /// Also write all the rows, in order, to this new file
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub(crate) fn run(args: &Args) -> Outcome {
    let mut results = Results::default();
    for path in &wildcards::expand(&args.files)? {
        results.read(path, &fs::read(path).map_err(|error| output::failure(path, error))?)?;
    }
    let conditions = results.conditions.ok_or("the files hold no runs")?;
    let instances = Vec::from_iter(BTreeSet::from_iter(results.rows.iter().map(|row| row.instance.as_str())));
    let strategies = strategies(&results.rows);
    let plans = strategies.iter().map(|text| options::notation(text)).collect::<Result<Vec<_>, _>>()?;
    let place = |names: &[&str], name: &str| names.iter().take_while(|other| **other != name).count();
    let trial = |row: &Row| Trial {
        subject: place(&instances, &row.instance),
        plan: place(&strategies, &row.strategy),
        seed: row.seed,
    };
    let rows: BTreeMap<_, _> = results.rows.iter().map(|row| (trial(row), row)).collect();
    let has_real_terms = results.rows.iter().any(|row| row.conditions.rules == OWN_RULES);
    let tables = Tables {
        instances: &instances,
        plans: &plans,
        baseline: args.baseline.among(&plans)?,
        has_real_terms,
    };
    if let Some(path) = &args.output {
        let text = csv_header() + &String::from_iter(rows.values().map(|row| row.to_csv()));
        // Results can stand for days of work, so no file is ever written over.
        destination::write_new(path, text.as_bytes()).map_err(|error| output::failure(path, error))?;
    }
    let seeds = BTreeSet::from_iter(rows.keys().map(|trial| trial.seed));
    let whole = instances.len() * plans.len() * seeds.len();
    if rows.len() < whole {
        output::warn(format!("the files hold {} of the {whole} runs of a full grid", rows.len()));
    }
    let outcomes = rows.iter().map(|(trial, row)| (*trial, row.outcome)).collect();
    output::print(&tables.text(&conditions, &outcomes))?;
    Ok(Standing::Sound)
}

/// In the order in which they appear, or in the paper's if they are all from its grid.
fn strategies(rows: &[Row]) -> Vec<&str> {
    let mut seen = BTreeSet::new();
    let mut names: Vec<_> =
        rows.iter().map(|row| row.strategy.as_str()).filter(|&name| seen.insert(name)).collect();
    let grid: Vec<_> = paper::plans().iter().map(ToString::to_string).collect();
    let place = |name: &&str| grid.iter().position(|known| known == name);
    if names.iter().all(|name| place(name).is_some()) {
        names.sort_by_key(place);
    }
    names
}
