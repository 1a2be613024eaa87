//! `kicktable diagnose`.

use std::collections::BTreeSet;
use std::path::PathBuf;

use kicktable_advice::Outlook;
use kicktable_model::{Diagnosis, Problem, Standing, Term};
use serde::Serialize;
use serde_json::Number;

use crate::choices::TableFlags;
use crate::options::RuleFlags;
use crate::report::{Obstacle, figure};
use crate::{Outcome, input, output, pool};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An instance, a project or a FET file
    instance: PathBuf,
    #[command(flatten)]
    rules: RuleFlags,
    /// Only count, and search neither for a timetable nor for hints
    #[arg(long)]
    no_search: bool,
    /// Print the findings as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    tables: TableFlags,
}

#[derive(Serialize)]
struct Findings<'a> {
    counts: Counts,
    infeasibilities: Vec<Infeasibility<'a>>,
    lower_bound: Number,
    not_applied: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    obstacle: Option<Obstacle<'a>>,
}

#[derive(Serialize)]
struct Infeasibility<'a> {
    courses: Vec<&'a str>,
    message: String,
}

#[derive(Serialize)]
struct Counts {
    courses: usize,
    lectures: usize,
    periods_taught: usize,
    teachers: usize,
    /// Those without parts.
    curricula: usize,
    rooms: usize,
    days: usize,
    periods_per_day: usize,
}

pub(crate) fn run(args: &Args) -> Outcome {
    let mut reader = input::Reader::new(&args.tables)?;
    let problem = args.rules.applied(reader.project(&args.instance)?.problem)?;
    reader.account().iter().for_each(output::tell);
    reader.finish();
    let diagnosis = Diagnosis::of(&problem);
    let is_possible = diagnosis.proofs.is_empty();
    let standing = if is_possible { Standing::Sound } else { Standing::Broken };
    let outlook = if is_possible && args.no_search {
        Outlook::Unknown
    } else {
        Outlook::of(&problem, Outlook::SECONDS, &pool::clock())
    };
    let findings = findings(&problem, diagnosis, &outlook);
    if args.json {
        output::print_json(&findings)?;
        return Ok(standing);
    }
    if is_possible && findings.obstacle.is_none() {
        let bound = &findings.lower_bound;
        output::print(&format!(
            "Nothing was found that rules out a timetable.\nAny timetable costs at least {bound}.\n"
        ))?;
    }
    output::print(&findings.obstacle.as_ref().map(Obstacle::text).unwrap_or_default())?;
    Ok(standing)
}

fn findings<'a>(problem: &'a Problem, diagnosis: Diagnosis, outlook: &'a Outlook) -> Findings<'a> {
    let (term, Diagnosis { proofs, lower_bound }) = (&problem.term, diagnosis);
    let infeasibilities = proofs.into_iter().map(|proof| {
        let courses = BTreeSet::from_iter(proof.lectures.iter().map(|&lecture| term[lecture].course));
        let courses = courses.into_iter().map(|course| term[course].name.as_str()).collect();
        Infeasibility { courses, message: proof.message }
    });
    Findings {
        counts: counts_of(term),
        infeasibilities: infeasibilities.collect(),
        lower_bound: figure(term, lower_bound),
        not_applied: &term.not_applied,
        obstacle: Obstacle::of(outlook),
    }
}

fn counts_of(term: &Term) -> Counts {
    Counts {
        courses: term.courses.len(),
        lectures: term.lectures.len(),
        periods_taught: term.lectures.iter().map(|lecture| usize::from(lecture.length)).sum(),
        teachers: term.teachers.len(),
        curricula: term.curricula.iter().filter(|curriculum| curriculum.parts.is_empty()).count(),
        rooms: term.rooms.len(),
        days: term.week.days.len(),
        periods_per_day: term.week.periods.len(),
    }
}
