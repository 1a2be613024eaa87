//! `kicktable solve`.

mod fet;

use std::error::Error;
use std::path::PathBuf;

use kicktable_formats::{Project, Rejected, write_solution};
use kicktable_model::{Earlier, Timetable, diagnose};
use kicktable_solver::{Budget, Job, Plan, Run};
use serde::Serialize;

use crate::export::{HandoutFlags, Target};
use crate::input::Document;
use crate::options::{self, BudgetFlags, RuleFlags};
use crate::report::Report;
use crate::{Outcome, input, interrupt, output, pool};

const DEFAULT_BUDGET: Budget = Budget::Seconds(10.0);

#[derive(clap::Args)]
#[command(
    after_help = "Without a budget the search takes 10 seconds. Ctrl-C, SIGTERM or SIGHUP ends it early, \
                  and the best timetable so far is written."
)]
pub(crate) struct Args {
    /// An instance in any format, a folder of CSV files, a FET file, or a project, whose settings are the defaults
    instance: PathBuf,
    #[command(flatten)]
    rules: RuleFlags,
    /// A strategy such as "TS(T+R) > BestKick(2)" [default: auto]
    #[arg(long, value_name = "EXPR")]
    strategy: Option<String>,
    #[command(flatten)]
    budget: BudgetFlags,
    /// [default: a fresh one]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// [default: all cores, or 1 with --evaluations]
    #[arg(long, value_name = "N", value_parser = options::threads)]
    threads: Option<usize>,
    /// Go on from this timetable
    #[arg(long, value_name = "FILE")]
    from: Option<PathBuf>,
    /// Make the timetable of --from feasible, and disturb it as little as possible
    #[arg(long, requires = "from", conflicts_with = "strategy")]
    repair: bool,
    /// Write the timetable here, not to standard output: .xlsx, .csv, .ics, .zip (calendars), .json (a project), or else a solution. A FET file's goes to .xml
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Print the costs and the run's figures as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    handout: HandoutFlags,
}

#[derive(Serialize)]
struct Summary<'a> {
    #[serde(flatten)]
    report: &'a Report,
    evaluations: u64,
    seconds: f64,
    seed: u64,
    threads: usize,
    strategy: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    moved: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    retimed: Option<usize>,
    /// The timetable, if it goes to no file.
    #[serde(skip_serializing_if = "Option::is_none")]
    solution: Option<&'a str>,
}

impl Summary<'_> {
    fn text(&self) -> String {
        let Self { report, evaluations, seconds, seed, threads, strategy, .. } = self;
        let moved = self.moved.zip(self.retimed).map_or(String::new(), |(moved, retimed)| {
            format!("Lectures moved: {moved}\nOf those, to another time: {retimed}\n")
        });
        let run = format!("{evaluations} evaluations in {seconds:.2} s, seed {seed}, threads {threads}");
        format!("{}{moved}{run}\n{strategy}\n", report.text)
    }
}

pub(crate) fn run(args: &Args) -> Outcome {
    match input::document(&args.instance)? {
        Document::Project(project) => solve(args, *project),
        Document::Fet(import) => fet::solve(args, &import),
    }
}

fn solve(args: &Args, project: Project) -> Outcome {
    let earlier = args.from.as_ref().map(|path| input::earlier(path, &project.instance)).transpose()?;
    let job = job(args, &project, earlier.as_ref())?;
    let threads = args
        .threads
        .or(project.workers.map(|workers| workers.clamp(1, 1024) as usize))
        .unwrap_or(default_threads(job.budget));
    let prepare = |path| Target::prepare(path, &args.handout, &args.instance, &project);
    let target = args.output.as_deref().map(prepare).transpose()?;
    interrupt::catch()?;
    for proof in diagnose(&job.instance, &job.rules, &job.pins) {
        output::warn(format!("no timetable can be feasible: {}", proof.message));
    }

    let team = pool::solve(&job, threads, |cost| cost.to_string())?;
    let (runs, winner) = (team.runs(), team.winner());
    let timetable = winner.best_timetable();
    let solution = write_solution(&job.instance, &timetable);
    if let Some(target) = target {
        rescue(target.write(&solved(project, &job, threads, timetable.clone())), &solution)?;
    }
    let report = Report::new(&job.instance, &job.rules, &timetable);
    let disturbance =
        earlier.filter(|_| args.repair).map(|earlier| earlier.disturbance(&job.instance, &timetable));
    let summary = Summary {
        report: &report,
        evaluations: runs.iter().map(Run::evaluations).sum(),
        seconds: runs.iter().map(Run::seconds).fold(0.0, f64::max),
        seed: job.seed,
        threads,
        strategy: if args.repair { job.plan.to_string() } else { winner.strategy().to_string() },
        moved: disturbance.map(|disturbance| disturbance.moved),
        retimed: disturbance.map(|disturbance| disturbance.retimed),
        solution: args.output.is_none().then_some(&solution),
    };
    show(args, &summary, &summary.text(), summary.solution)?;
    Ok(report.violations == 0)
}

/// Prints the summary, and the timetable if it goes to no file.
fn show(args: &Args, summary: &impl Serialize, text: &str, solution: Option<&str>) -> std::io::Result<()> {
    match solution {
        _ if args.json => output::print_json(summary),
        None => output::print(text),
        Some(solution) => output::print(solution).map(|()| output::tell(text.trim_end())),
    }
}

fn default_threads(budget: Budget) -> usize {
    if matches!(budget, Budget::Seconds(_)) { options::all_cores() } else { 1 }
}

fn fresh_seed() -> Result<u64, String> {
    getrandom::u32().map(u64::from).map_err(|error| format!("no fresh seed ({error}); give --seed"))
}

fn job(args: &Args, project: &Project, earlier: Option<&Earlier>) -> Result<Job, Box<dyn Error>> {
    let notation = args.strategy.as_ref().unwrap_or(&project.strategy);
    Ok(Job {
        instance: project.instance.clone(),
        rules: args.rules.applied_to(project.rules)?,
        plan: if args.repair { Plan::Repair } else { options::notation(notation)? },
        budget: args.budget.budget().or(project.budget).unwrap_or(DEFAULT_BUDGET),
        seed: args.seed.or(project.seed).map_or_else(fresh_seed, Ok)?,
        start: earlier.map(|earlier| earlier.rehoused(&project.instance, &project.pins)),
        pins: project.pins.clone(),
        has_team: false,
    })
}

/// The project with its new timetable, and with the settings that made it.
fn solved(project: Project, job: &Job, threads: usize, timetable: Timetable) -> Project {
    let project = Project { rules: job.rules, timetable: Some(timetable), ..project };
    match job.plan {
        // A repair is no way to solve the project again.
        Plan::Repair => project,
        _ => Project {
            strategy: job.plan.to_string(),
            seed: Some(job.seed),
            budget: Some(job.budget),
            workers: Some(threads as u32),
            ..project
        },
    }
}

/// If the file cannot be written after all, the timetable goes to standard output and is not lost.
fn rescue(written: Result<(), Rejected>, solution: &str) -> Result<(), Box<dyn Error>> {
    written.or_else(|failure| {
        output::print(solution)?;
        Err(format!("{}; the timetable went to standard output instead", failure.to_string().trim_end())
            .into())
    })
}
