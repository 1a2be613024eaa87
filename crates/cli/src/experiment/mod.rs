//! `kicktable experiment`.

mod fellows;
mod journal;
mod results;
mod runner;
mod subjects;
pub(crate) mod summarise;
mod table;

use std::collections::BTreeSet;
use std::error::Error;
use std::path::PathBuf;

use journal::Journal;
use kicktable_experiment::{Experiment, Shard, Subject, paper};
use kicktable_model::Standing;
use kicktable_solver::Plan;

use crate::choices::TableFlags;
use crate::options::{self, BudgetFlags, RuleFlags};
use crate::report::TEACHERS_MAY_CLASH;
use crate::{Outcome, interrupt, output, wildcards};

const MOST_TRIALS: usize = 10_000_000;
/// What a shell reports for a command that Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

#[derive(clap::Args)]
#[command(
    mut_group("budget", |group| group.required(true)),
    after_help = "Each run takes one thread, and its row is written as it ends. After Ctrl-C, SIGTERM or a crash, \
                  the same command does the runs that the file still lacks."
)]
pub(crate) struct Args {
    /// Instances or projects in any format, or folders of them
    #[arg(value_name = "INSTANCE", required = true)]
    instances: Vec<PathBuf>,
    /// Strategies such as "HC(T+R)" "TS(T+R) > BestKick(2)" auto
    #[arg(long, value_name = "EXPR", num_args = 1.., required_unless_present = "paper_grid")]
    strategy: Vec<String>,
    /// Also run the 42 strategies of the paper's Tables 2 to 4
    #[arg(long)]
    paper_grid: bool,
    /// How many seeds each strategy gets on each instance
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
    /// The seeds are this one and those after it
    #[arg(long, value_name = "N", default_value_t = 1)]
    first_seed: u64,
    #[command(flatten)]
    budget: BudgetFlags,
    #[command(flatten)]
    rules: RuleFlags,
    /// How many runs go on at once [default: all cores]
    #[arg(long, value_name = "N", value_parser = options::threads)]
    threads: Option<usize>,
    /// Do only the Ith of N even parts of the runs, counting from 1
    #[arg(long, value_name = "I/N", value_parser = shard, default_value = "1/1")]
    shard: Shard,
    #[command(flatten)]
    baseline: table::BaselineFlag,
    /// The CSV file, with one row a run
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    tables: TableFlags,
}

fn shard(text: &str) -> Result<Shard, &'static str> {
    let shard = text
        .split_once('/')
        .and_then(|(number, count)| Shard::new(number.parse().ok()?, count.parse().ok()?));
    shard.ok_or("expected I/N with I from 1 to N, as in 2/8")
}

pub(crate) fn run(args: &Args) -> Outcome {
    let experiment = experiment(args)?;
    let baseline = args.baseline.among(&experiment.plans)?;
    let mut journal = Journal::open(&args.output, &experiment)?;
    let mut done = fellows::runs(&args.output, args.shard, &experiment);
    let elsewhere: usize = done.values().map(BTreeSet::len).sum();
    if elsewhere > 0 {
        output::tell(format!("the other shards' files hold {elsewhere} runs, which are not made again"));
    }
    done.insert(args.shard, journal.outcomes().keys().copied().collect());
    let ours = args.shard.trials(&experiment, &done);
    let missing: Vec<_> =
        ours.iter().copied().filter(|trial| !journal.outcomes().contains_key(trial)).collect();
    let found = ours.len() - missing.len();
    if found > 0 {
        output::tell(format!("{} already holds {found} of the {} runs", args.output.display(), ours.len()));
    }
    let threads = args.threads.unwrap_or_else(options::all_cores);
    runner::warn_of_crowding(&experiment, threads.min(missing.len()));
    interrupt::catch()?;
    runner::run(&experiment, &missing, threads, |trial, outcome| journal.record(trial, outcome))?;

    let names: Vec<_> = experiment.subjects.iter().map(|subject| subject.name()).collect();
    let has_real_terms = experiment.subjects.iter().any(Subject::has_own_rules);
    let tables = table::Tables { instances: &names, plans: &experiment.plans, baseline, has_real_terms };
    output::print(&tables.text(&experiment.conditions(), journal.outcomes()))?;
    let left = missing.iter().filter(|trial| !journal.outcomes().contains_key(trial)).count();
    if left > 0 {
        output::tell(format!(
            "interrupted with {left} of the {} runs left; the same command resumes",
            ours.len()
        ));
        std::process::exit(INTERRUPTED);
    }
    Ok(Standing::Sound)
}

fn experiment(args: &Args) -> Result<Experiment, Box<dyn Error>> {
    let named = args.strategy.iter().map(|text| options::notation(text)).collect::<Result<Vec<_>, _>>()?;
    let mut plans: Vec<Plan> = Vec::new();
    for plan in named.into_iter().chain(args.paper_grid.then(paper::plans).into_iter().flatten()) {
        if !plans.contains(&plan) {
            plans.push(plan);
        }
    }
    args.first_seed
        .checked_add(u64::from(args.runs) - 1)
        .ok_or("--first-seed leaves no room for the seeds")?;
    let (subjects, rules) = subjects::load(&wildcards::expand(&args.instances)?, &args.rules, &args.tables)?;
    if !rules.teachers_clash {
        output::tell(TEACHERS_MAY_CLASH);
    }
    let budget = args.budget.budget().ok_or("give --time or --evaluations")?;
    let experiment =
        Experiment { subjects, plans, rules, budget, first_seed: args.first_seed, runs: args.runs as usize };
    match experiment.trial_count() {
        count @ MOST_TRIALS.. => {
            Err(format!("an experiment has under {MOST_TRIALS} runs, not {count}").into())
        }
        _ => Ok(experiment),
    }
}
