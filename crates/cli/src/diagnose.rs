//! `kicktable diagnose`.

use std::collections::BTreeSet;
use std::path::PathBuf;

use kicktable_fet::Import;
use kicktable_model::{Instance, Rules, Timetable, diagnose, lower_bound};
use kicktable_term::{Diagnosis, Term};
use serde::Serialize;
use serde_json::Number;

use crate::fet_report::warn_of_what_is_not_applied;
use crate::input::Document;
use crate::options::RuleFlags;
use crate::{Outcome, input, output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An instance, a project or a FET file
    instance: PathBuf,
    #[command(flatten)]
    rules: RuleFlags,
    /// Print the findings as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Findings<'a> {
    counts: Counts,
    infeasibilities: Vec<Infeasibility<'a>>,
    lower_bound: Number,
    #[serde(skip_serializing_if = "Option::is_none")]
    not_applied: Option<&'a [String]>,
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
    let document = input::document(&args.instance)?;
    let findings = match &document {
        Document::Project(project) => {
            of_instance(&project.instance, &args.rules.applied_to(project.rules)?, &project.pins)
        }
        Document::Fet(import) => {
            args.rules.refuse_for_fet()?;
            warn_of_what_is_not_applied(import);
            of_fet(import)
        }
    };
    let Findings { infeasibilities, lower_bound, .. } = &findings;
    if args.json {
        output::print_json(&findings)?;
    } else if infeasibilities.is_empty() {
        output::print(&format!(
            "Nothing was found that rules out a timetable.\nAny timetable costs at least {lower_bound}.\n"
        ))?;
    } else {
        let reasons: String = infeasibilities.iter().flat_map(|proof| ["  ", &proof.message, "\n"]).collect();
        output::print(&format!("No timetable is possible:\n{reasons}"))?;
    }
    Ok(infeasibilities.is_empty())
}

fn of_instance<'a>(instance: &'a Instance, rules: &Rules, pins: &Timetable) -> Findings<'a> {
    let infeasibilities = diagnose(instance, rules, pins).into_iter().map(|proof| Infeasibility {
        courses: proof.courses.iter().map(|&course| instance[course].name.as_str()).collect(),
        message: proof.message,
    });
    let counts = Counts {
        courses: instance.courses.len(),
        lectures: instance.lecture_count(),
        periods_taught: instance.lecture_count(),
        teachers: instance.teachers.len(),
        curricula: instance.curricula.len(),
        rooms: instance.rooms.len(),
        days: instance.week.days.len(),
        periods_per_day: instance.week.periods.len(),
    };
    let lower_bound = lower_bound(instance, rules).into();
    Findings { counts, infeasibilities: infeasibilities.collect(), lower_bound, not_applied: None }
}

fn of_fet(Import { term, not_applied, .. }: &Import) -> Findings<'_> {
    let Diagnosis { proofs, lower_bound } = Diagnosis::of(term);
    let infeasibilities = proofs.into_iter().map(|proof| {
        let courses = BTreeSet::from_iter(proof.lectures.iter().map(|&lecture| term[lecture].course));
        let courses = courses.into_iter().map(|course| term[course].name.as_str()).collect();
        Infeasibility { courses, message: proof.message }
    });
    Findings {
        counts: counts_of(term),
        infeasibilities: infeasibilities.collect(),
        lower_bound: Number::from_f64(term.decimal(lower_bound)).expect("a cost is finite"),
        not_applied: Some(not_applied),
    }
}

fn counts_of(term: &Term) -> Counts {
    Counts {
        courses: term.courses.len(),
        lectures: term.lectures.len(),
        periods_taught: term.periods_of(&Vec::from_iter(term.lecture_ids())),
        teachers: term.teachers.len(),
        curricula: term.curricula.iter().filter(|curriculum| curriculum.parts.is_empty()).count(),
        rooms: term.rooms.len(),
        days: term.week.days.len(),
        periods_per_day: term.week.periods.len(),
    }
}
