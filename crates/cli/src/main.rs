//! The `kicktable` command.

// These macros panic once the terminal is closed. The module `output` does not.
#![deny(clippy::print_stdout, clippy::print_stderr)]

mod check;
mod choices;
mod convert;
mod destination;
mod diagnose;
mod experiment;
mod export;
mod input;
mod interrupt;
mod misuse;
mod options;
mod output;
mod pool;
mod report;
mod solve;
mod wildcards;

use std::process::ExitCode;

use clap::Parser;
use kicktable_model::Standing;

/// University course timetabling by multi-neighbourhood local search.
#[derive(Parser)]
#[command(name = "kicktable", version, after_help = EXIT_STATUS)]
enum Command {
    /// Build a timetable
    Solve(solve::Args),
    /// Score a timetable
    Check(check::Args),
    /// Look for proof that no timetable is possible, and bound the cost from below
    Diagnose(diagnose::Args),
    /// Write a timetable as a workbook, a CSV file, calendars or a project
    Export(export::Args),
    /// Write an instance or a project in another format
    Convert(convert::Args),
    /// Run instances × strategies × seeds into a CSV file
    Experiment(experiment::Args),
    /// Summarise the CSV files of an experiment, or merge its shards
    #[command(alias = "summarize")]
    Summarise(experiment::summarise::Args),
}

const EXIT_STATUS: &str = "Exit status: 0 for success, 1 for hard violations or an instance shown to be infeasible, \
                           2 for bad input or usage, 3 for a timetable that is valid but only partly checked.";

/// How the timetable or the instance stands, or why the command could not tell.
type Outcome = Result<Standing, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Solve(args) => solve::run(&args),
        Command::Check(args) => check::run(&args),
        Command::Diagnose(args) => diagnose::run(&args),
        Command::Export(args) => export::run(&args),
        Command::Convert(args) => convert::run(&args),
        Command::Experiment(args) => experiment::run(&args),
        Command::Summarise(args) => experiment::summarise::run(&args),
    };
    match outcome {
        Ok(Standing::Sound) => ExitCode::SUCCESS,
        Ok(Standing::Broken) => ExitCode::from(1),
        Ok(Standing::PartlyChecked) => ExitCode::from(3),
        Err(error) => {
            // Indented lines belong to the line above them.
            for line in error.to_string().lines() {
                output::tell(format!("{}{line}", if line.starts_with(' ') { "" } else { "error: " }));
            }
            ExitCode::from(2)
        }
    }
}
