//! `kicktable summarise`.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use kicktable_experiment::figure::Look;
use kicktable_experiment::{Report, Target, is_result_file, latex, read_results};
use kicktable_model::Standing;
use kicktable_project::text::unused_name;
use kicktable_project::{File, Loaded, Rejected};

use super::json;
use super::summary::{self, BaselineFlag};
use crate::destination::{self, Destination};
use crate::{Outcome, output, wildcards};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Files of results and of traces, from `kicktable experiment` or from the page
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// More files to read, such as those that `experiment --trace` wrote
    #[arg(long, value_name = "FILE", num_args = 1..)]
    trace: Vec<PathBuf>,
    #[command(flatten)]
    baseline: BaselineFlag,
    /// The cost to reach, or a gap to the best known such as 10% [default: each instance's median]
    #[arg(long, value_name = "COST")]
    target: Option<Target>,
    /// Write the figures into this folder, as SVG
    #[arg(long, value_name = "FOLDER")]
    plots: Option<PathBuf>,
    /// Write the tables to this file, as LaTeX
    #[arg(long, value_name = "FILE")]
    latex: Option<PathBuf>,
    /// Print the summary as JSON
    #[arg(long)]
    json: bool,
    /// Also write all the rows, in order, to this new file
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub(crate) fn run(args: &Args) -> Outcome {
    let paths = wildcards::expand(&[&args.files[..], &args.trace].concat())?;
    let read = |path: &PathBuf| {
        let bytes = fs::read(path).map_err(|error| output::failure(path, error))?;
        Ok(File { name: path.display().to_string(), bytes })
    };
    let files = paths.iter().map(read).collect::<Result<Vec<_>, Rejected>>()?;
    let Loaded { value: results, warnings } = read_results(files, kicktable_formats::text)?;
    let (baseline, target) = (args.baseline.among(&results)?, args.target.unwrap_or_default());
    if let Some(path) = &args.output {
        // Results can stand for days of work, so no file of them is ever written over.
        destination::write_new(path, results.csv().as_bytes())
            .map_err(|error| output::failure(path, error))?;
    }
    warnings.iter().for_each(output::warn);
    let report = Report::new(Rc::new(results));
    if let Some(path) = &args.latex {
        write(path, &latex(&report.tables(baseline, target)))?;
    }
    if let Some(folder) = &args.plots {
        write_plots(&report, target, folder)?;
    }
    if args.json {
        output::print_json(&json::summary(&report, target))?;
    } else {
        output::print(&summary::text(&report, baseline, target, true))?;
    }
    Ok(Standing::Sound)
}

fn write_plots(report: &Report, target: Target, folder: &Path) -> Result<(), Rejected> {
    fs::create_dir_all(folder).map_err(|error| output::failure(folder, error))?;
    // Two instances may have one stem, and some file systems are blind to case.
    let mut taken = BTreeSet::new();
    for figure in report.figures(target) {
        let stem = unused_name(&report.stem(figure), |stem| taken.contains(&stem.to_lowercase()));
        taken.insert(stem.to_lowercase());
        write(&folder.join(format!("{stem}.svg")), &report.draw(figure, Look::PAPER))?;
    }
    Ok(())
}

fn write(path: &Path, text: &str) -> Result<(), Rejected> {
    if path.is_file() && fs::read(path).is_ok_and(|bytes| is_result_file(&bytes[..bytes.len().min(100)])) {
        return Err(output::failure(path, "it holds results, and is not written over"));
    }
    let written = Destination::prepare(path).and_then(|destination| destination.write(text.as_bytes()));
    written.map_err(|error| output::failure(path, error))
}
