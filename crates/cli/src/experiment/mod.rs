//! `kicktable experiment`.

mod appended;
mod fellows;
mod journal;
mod json;
mod runner;
mod subjects;
pub(crate) mod summarise;
mod summary;

use std::collections::BTreeSet;
use std::error::Error;
use std::path::PathBuf;
use std::rc::Rc;

use journal::Journal;
use kicktable_experiment::{Experiment, Race, Report, Results, Shard, Sweep, Trial, paper};
use kicktable_model::Standing;
use runner::Runner;

use crate::choices::TableFlags;
use crate::misuse::Misuse;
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
    /// Strategies such as "HC(T+R)" "TS(T+R) > BestKick(2)" auto. Braces sweep a setting: "TS(T+R, tenure={5,10,20})"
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
    /// Drop beaten strategies over the first half of the seeds, and confirm the best on the second half
    #[arg(long, conflicts_with = "shard")]
    race: bool,
    #[command(flatten)]
    baseline: summary::BaselineFlag,
    /// The CSV file, with one row a run
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
    /// Also write each run's best cost against evaluations and time to this CSV file
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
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
    let baseline = args.baseline.among(&experiment.results())?;
    let mut journal = Journal::open(&args.output, args.trace.as_deref(), &experiment)?;
    let share = share(args, &experiment, &journal.results);
    let due = |results: &Results| match &share {
        Some(share) => share.iter().copied().filter(|&trial| !results.has(trial)).collect(),
        None => experiment.due(results),
    };
    let whole = share.as_ref().map_or(experiment.trial_count(), Vec::len);
    let found =
        if experiment.is_racing { journal.results.run_count() } else { whole - due(&journal.results).len() };
    if found > 0 {
        output::tell(format!("{} already holds {found} of the {whole} runs", args.output.display()));
    }
    let threads = args.threads.unwrap_or_else(options::all_cores);
    runner::warn_of_crowding(&experiment, threads.min(due(&journal.results).len()));
    interrupt::catch()?;
    let mut runner = Runner::new(&experiment, threads);
    let left = loop {
        let trials = due(&journal.results);
        if trials.is_empty() || interrupt::is_requested() {
            break trials.len();
        }
        runner.run(&trials, &mut journal)?;
    };
    runner.finish();

    journal.results.mixed_versions().into_iter().for_each(output::warn);
    let is_whole = experiment.due(&journal.results).is_empty();
    output::print(&summary::text(
        &Report::new(Rc::new(journal.results)),
        baseline,
        Default::default(),
        is_whole,
    ))?;
    if left > 0 {
        let rest = if experiment.is_racing {
            "the race unfinished".into()
        } else {
            format!("{left} of the {whole} runs left")
        };
        output::tell(format!("interrupted with {rest}; the same command resumes"));
        std::process::exit(INTERRUPTED);
    }
    Ok(Standing::Sound)
}

/// This shard's trials, done or not. A race picks its own as it goes.
fn share(args: &Args, experiment: &Experiment, results: &Results) -> Option<Vec<Trial>> {
    if experiment.is_racing {
        return None;
    }
    let mut done = fellows::runs(&args.output, args.shard, experiment);
    let elsewhere: usize = done.values().map(BTreeSet::len).sum();
    if elsewhere > 0 {
        output::tell(format!("the other shards' files hold {elsewhere} runs, which are not made again"));
    }
    done.insert(args.shard, results.runs().map(|&(trial, _)| trial).collect());
    Some(args.shard.trials(experiment, &done))
}

fn experiment(args: &Args) -> Result<Experiment, Box<dyn Error>> {
    let sweeps =
        args.strategy.iter().map(|text| options::notation(text)).collect::<Result<Vec<Sweep>, _>>()?;
    let mut plans = Vec::from_iter(sweeps.iter().flat_map(Sweep::plans).cloned());
    plans.extend(args.paper_grid.then(paper::plans).into_iter().flatten());
    let mut seen = BTreeSet::new();
    plans.retain(|plan| seen.insert(plan.to_string()));
    let (first_seed, runs, is_racing) = (args.first_seed, args.runs as usize, args.race);
    if is_racing && (plans.len() < 2 || runs < Race::FEWEST_RUNS) {
        return Err(Misuse::Race.into());
    }
    args.first_seed
        .checked_add(u64::from(args.runs) - 1)
        .ok_or("--first-seed leaves no room for the seeds")?;
    let (subjects, rules) = subjects::load(&wildcards::expand(&args.instances)?, &args.rules, &args.tables)?;
    if !rules.teachers_clash {
        output::tell(TEACHERS_MAY_CLASH);
    }
    let budget = args.budget.budget().ok_or("give --time or --evaluations")?;
    let experiment = Experiment { subjects, plans, rules, budget, first_seed, runs, is_racing };
    match experiment.trial_count() {
        count @ MOST_TRIALS.. => {
            Err(format!("an experiment has under {MOST_TRIALS} runs, not {count}").into())
        }
        _ => Ok(experiment),
    }
}
