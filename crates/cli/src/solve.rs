//! `kicktable solve`.

use std::error::Error;
use std::path::PathBuf;

use kicktable_advice::{Disturbance, Outlook};
use kicktable_formats::{Carried, OnUnknown, export};
use kicktable_model::{Diagnosis, Problem, Standing, Timetable};
use kicktable_project::{Export, Project, Rejected};
use kicktable_solver::{Budget, Job, Plan, Refusal, Round, Team};
use serde::Serialize;

use crate::choices::TableFlags;
use crate::export::{HandoutFlags, Target};
use crate::misuse::Misuse;
use crate::options::{self, BudgetFlags, RuleFlags};
use crate::report::{Obstacle, Report};
use crate::{Outcome, input, interrupt, output, pool};

const DEFAULT_BUDGET: Budget = Budget::Seconds(10.0);
/// After a failed search, looking for the cause may take as long again, and at least this long.
const LEAST_SECONDS_FOR_CAUSE: f64 = 2.0;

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
    /// Go on from this timetable: a solution, a list, week grids or a project
    #[arg(long, value_name = "FILE")]
    from: Option<PathBuf>,
    /// Make the timetable of --from feasible, and disturb it as little as possible
    #[arg(long, requires = "from", conflicts_with = "strategy")]
    repair: bool,
    /// Search in ever longer rounds until more time is unlikely to help, as the page's Make timetable does
    #[arg(long, conflicts_with_all = ["strategy", "budget", "repair"])]
    rounds: bool,
    /// Write the timetable here, not to standard output: .xlsx, .html, .csv, .ics, .zip (calendars), .json (a project), or else a solution, which for a real term is FET's .xml
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Print the costs and the run's figures as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    handout: HandoutFlags,
    #[command(flatten)]
    tables: TableFlags,
}

#[derive(Serialize)]
struct Summary<'a> {
    #[serde(flatten)]
    report: &'a Report,
    #[serde(flatten)]
    work: Work,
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
    #[serde(skip_serializing_if = "Option::is_none")]
    obstacle: Option<Obstacle<'a>>,
}

/// Of all threads and rounds.
#[derive(Clone, Copy, Default, Serialize)]
struct Work {
    evaluations: u64,
    seconds: f64,
    /// The seconds of search before the first timetable without violations.
    feasible_after: Option<f64>,
}

impl Work {
    fn add(&mut self, team: &Team) {
        let feasible_after = team.runs().iter().filter_map(|run| run.feasible_after()).reduce(f64::min);
        self.feasible_after = self.feasible_after.or(feasible_after.map(|own| self.seconds + own));
        self.evaluations += team.runs().iter().map(|run| run.evaluations()).sum::<u64>();
        self.seconds += team.runs().iter().map(|run| run.seconds()).fold(0.0, f64::max);
    }
}

impl Summary<'_> {
    fn text(&self) -> String {
        let Self { report, work: Work { evaluations, seconds, .. }, seed, threads, strategy, .. } = self;
        let moved = self.moved.zip(self.retimed).map_or(String::new(), |(moved, retimed)| {
            format!("Lectures moved: {moved}\nOf those, to another time: {retimed}\n")
        });
        let run = format!("{evaluations} evaluations in {seconds:.2} s, seed {seed}, threads {threads}");
        let obstacle = self.obstacle.as_ref().map(Obstacle::text).unwrap_or_default();
        format!("{}{obstacle}{moved}{run}\n{strategy}\n", report.text())
    }
}

pub(crate) fn run(args: &Args) -> Outcome {
    let mut reader = input::Reader::new(&args.tables)?;
    let project = reader.project(&args.instance)?;
    // The first sentence only counts what was read.
    reader.account().iter().skip(1).for_each(output::warn);
    let origin = args
        .from
        .as_ref()
        .map(|path| reader.timetable(path, &project.problem, OnUnknown::Skip))
        .transpose()?;
    let sources = reader.finish();
    let round = args.rounds.then(|| Round::first(project.problem.term.lectures.len()));
    let job = job(args, &project, origin.as_ref(), round)?;
    let threads = args
        .threads
        .or(project.workers.map(|workers| workers.clamp(1, 1024) as usize))
        .unwrap_or(default_threads(job.budget));
    let prepare = |path| Target::prepare(path, &args.handout, &sources, &project);
    let target = args.output.as_deref().map(prepare).transpose()?;
    interrupt::catch()?;
    for proof in Diagnosis::of(&job.problem).proofs {
        output::warn(format!("no timetable can be feasible: {}", proof.message));
    }

    let (team, work) = search(job.clone(), round, threads)?;
    let (runs, winner) = (team.runs(), team.winner());
    let has_idle_member = runs.iter().all(|run| run.tallies().iter().any(|member| member.turns == 0));
    if matches!(job.plan, Plan::Custom(_))
        && has_idle_member
        && !winner.is_optimal()
        && !interrupt::is_requested()
    {
        output::warn(
            "the budget ended before every runner and kicker had had a turn; raise it to see what they add",
        );
    }
    let timetable = winner.best_timetable();
    let strategy = if args.repair { job.plan.to_string() } else { winner.strategy().to_string() };
    // The report needs memory of its own.
    drop(team);
    let project = solved(project, args, &job, threads, timetable.clone());
    let solution = String::from_utf8(export(&project, &Export::Solution)?.file.bytes)?;
    let report = Report::new(&job.problem, &timetable);
    // The file of `--from` may be the only copy of a timetable that is better than this one.
    let replaces_origin =
        args.from.iter().zip(&args.output).any(|(from, output)| input::is_same_file(from, output));
    if replaces_origin && report.standing == Standing::Broken {
        output::warn("the timetable is not feasible, so the file of --from is left as it was");
    } else if let Some(target) = target {
        rescue(target.write(&project), &solution, args.json)?;
    }
    let disturbance = origin
        .filter(|_| args.repair)
        .map(|origin| Disturbance::of(&job.problem, &origin.timetable, &origin.timeless, &timetable));

    let outlook = if report.standing != Standing::Broken || interrupt::is_requested() {
        Outlook::Unknown
    } else {
        look_for_cause(&job.problem, work.seconds.clamp(LEAST_SECONDS_FOR_CAUSE, Outlook::SECONDS))
    };
    let summary = Summary {
        report: &report,
        work,
        seed: job.seed,
        threads,
        strategy,
        moved: disturbance.map(|disturbance| disturbance.moved),
        retimed: disturbance.map(|disturbance| disturbance.retimed),
        solution: args.output.is_none().then_some(&solution),
        obstacle: Obstacle::of(&outlook),
    };
    match summary.solution {
        _ if args.json => output::print_json(&summary),
        None => output::print(&summary.text()),
        Some(solution) => output::print(solution).map(|()| output::tell(summary.text().trim_end())),
    }?;
    Ok(report.standing)
}

/// Runs the job, which may be the first of several rounds. The team is the last round's.
fn search(mut job: Job, mut round: Option<Round>, threads: usize) -> Result<(Team, Work), Refusal> {
    let mut work = Work::default();
    loop {
        let team = pool::solve(&job, threads)?;
        work.add(&team);
        let winner = team.winner();
        round = round.and_then(|round| round.next(winner.best(), winner.spent()));
        match round.filter(|_| !interrupt::is_requested()) {
            Some(next) => {
                job = next.job(job.problem, Some(winner.best_timetable()), job.seed.wrapping_add(1))
            }
            None => return Ok((team, work)),
        }
    }
}

/// An interrupt ends it as if its time had run out.
fn look_for_cause(problem: &Problem, seconds: f64) -> Outlook {
    let clock = pool::clock();
    let outlook =
        Outlook::of(problem, seconds, &|| clock() + if interrupt::is_requested() { seconds } else { 0.0 });
    if outlook == Outlook::Solvable {
        output::tell("A feasible timetable exists: give the search more time, or use the strategy `auto`.");
    }
    outlook
}

fn default_threads(budget: Budget) -> usize {
    if matches!(budget, Budget::Seconds(_)) { options::all_cores() } else { 1 }
}

fn fresh_seed() -> Result<u64, Misuse> {
    getrandom::u32().map(u64::from).map_err(Misuse::NoSeed)
}

fn job(
    args: &Args,
    project: &Project,
    origin: Option<&Carried>,
    round: Option<Round>,
) -> Result<Job, Box<dyn Error>> {
    let notation = args.strategy.as_ref().unwrap_or(&project.strategy);
    let problem = args.rules.applied(project.problem.clone())?;
    let seed = args.seed.or(project.seed).map_or_else(fresh_seed, Ok)?;
    let start = origin.map(|origin| origin.timetable.clone());
    if let Some(round) = round {
        return Ok(round.job(problem, start, seed));
    }
    let plan = if args.repair { Plan::Repair } else { options::notation(notation)? };
    let budget = args.budget.budget().or(project.budget).unwrap_or(DEFAULT_BUDGET);
    Ok(Job { start, ..Job::new(problem, plan, budget, seed) })
}

/// The project with its new timetable, and with the settings that made it.
fn solved(project: Project, args: &Args, job: &Job, threads: usize, timetable: Timetable) -> Project {
    let project = Project { problem: job.problem.clone(), timetable: Some(timetable), ..project };
    // Neither has settings with which to solve the project again.
    if args.repair || args.rounds {
        return project;
    }
    Project {
        strategy: job.plan.to_string(),
        seed: Some(job.seed),
        budget: Some(job.budget),
        workers: Some(threads as u32),
        ..project
    }
}

/// If the file cannot be written after all, the timetable goes to standard output and is not lost.
fn rescue(written: Result<(), Rejected>, solution: &str, as_json: bool) -> Result<(), Box<dyn Error>> {
    written.or_else(|failure| {
        if as_json {
            output::print_json(&serde_json::json!({ "solution": solution }))
        } else {
            output::print(solution)
        }?;
        Err(format!("{}; the timetable went to standard output instead", failure.to_string().trim_end())
            .into())
    })
}
