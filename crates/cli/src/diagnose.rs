//! `kicktable diagnose`.

use std::path::PathBuf;

use kicktable_model::{diagnose, lower_bound};
use serde_json::json;

use crate::options::RuleFlags;
use crate::{Outcome, input, output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An instance or a project
    instance: PathBuf,
    #[command(flatten)]
    rules: RuleFlags,
    /// Print the findings as JSON
    #[arg(long)]
    json: bool,
}

pub(crate) fn run(args: &Args) -> Outcome {
    let project = input::project(&args.instance)?;
    let (instance, rules) = (&*project.instance, args.rules.applied_to(project.rules)?);
    let (proofs, bound) = (diagnose(instance, &rules, &project.pins), lower_bound(instance, &rules));
    if args.json {
        let proofs = proofs.iter().map(|proof| {
            let courses: Vec<_> = proof.courses.iter().map(|&course| &instance[course].name).collect();
            json!({ "message": proof.message, "courses": courses })
        });
        output::print_json(&json!({ "lower_bound": bound, "infeasibilities": proofs.collect::<Vec<_>>() }))?;
    } else if proofs.is_empty() {
        output::print(&format!(
            "Nothing was found that rules out a timetable.\nAny timetable costs at least {bound}.\n"
        ))?;
    } else {
        let reasons: String = proofs.iter().flat_map(|proof| ["  ", &proof.message, "\n"]).collect();
        output::print(&format!("No timetable is possible:\n{reasons}"))?;
    }
    Ok(proofs.is_empty())
}
