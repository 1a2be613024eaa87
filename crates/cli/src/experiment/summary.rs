//! The summary of a study as text.

use kicktable_experiment::{Ranking, Report, Results, Table, Target};
use kicktable_solver::Plan;

use crate::misuse::Misuse;
use crate::options;

const NOTE: &str = "Costs are those of feasible runs. The rank test takes every run, paired by seed, and judges at the\n\
                    5% level. Its p is corrected for the number of comparisons in the table (Holm).\n";

#[derive(clap::Args)]
pub(super) struct BaselineFlag {
    /// Measure every strategy against this one [default: the same without its kickers, or the first]
    #[arg(long, value_name = "EXPR")]
    baseline: Option<String>,
}

impl BaselineFlag {
    pub(super) fn among(&self, results: &Results) -> Result<Option<usize>, Misuse> {
        let named = |name: &str| results.strategies.iter().position(|strategy| strategy.name == name);
        let place = |text: &String| match named(text) {
            Some(place) => Ok(place),
            None => {
                let wanted = options::notation::<Plan>(text)?.to_string();
                named(&wanted).ok_or(Misuse::UnknownBaseline(wanted))
            }
        };
        self.baseline.as_ref().map(place).transpose()
    }
}

/// The answer comes last, where a terminal leaves it in sight.
pub(super) fn text(report: &Report, baseline: Option<usize>, target: Target, is_whole: bool) -> String {
    let instances = 0..report.results.instances.len();
    let of_instance =
        |instance| [report.instance_table(instance, baseline), report.target_table(instance, target)];
    let details = instances.flat_map(of_instance).chain([report.pairs_table(baseline)]).flatten();
    let mut parts = vec![report.results.heading() + "\n"];
    parts.extend(details.map(|table| table.text()));
    parts.push(NOTE.into());
    parts.push(report.costs_table().text());
    if !is_whole {
        parts.push("These runs are only a part of the study, so there is no answer yet.\n".into());
    } else if report.results.strategies.len() > 1 {
        parts.extend(report.ranks_table().as_ref().map(Table::text));
        parts.extend(report.ranking.as_ref().and_then(Ranking::sentence).map(|sentence| sentence + "\n"));
        parts.push(report.conclusion().sentence + "\n");
    }
    parts.join("\n")
}
