//! The lowest published costs of the public instances. They are only shown: no search sees them.

use kicktable_model::{Formulation, Problem};
use kicktable_project::fingerprint;

const SOURCE: &str = "Banbara et al. 2019, and the survey of Ceschia, Di Gaspero and Schaerf 2023";
const TABLE: &str = include_str!("best_known.txt");
const FORMULATIONS: [Formulation; 5] =
    [Formulation::Ud1, Formulation::Ud2, Formulation::Ud3, Formulation::Ud4, Formulation::Ud5];
/// The later formulations weigh data that a .ctt file lacks.
const FORMULATIONS_OF_CTT: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BestKnown {
    pub cost: i64,
    pub source: &'static str,
}

/// Nothing for other data, for pins, or for weights that are no published formulation.
pub fn best_known(problem: &Problem) -> Option<BestKnown> {
    let formulation = problem.weights.formulation().filter(|_| !problem.term.has_own_rules())?;
    by_fingerprint(&fingerprint(problem), formulation)
}

pub(crate) fn by_fingerprint(fingerprint: &str, formulation: Formulation) -> Option<BestKnown> {
    let column = FORMULATIONS.iter().position(|&known| known == formulation)?;
    TABLE.lines().filter(|line| !line.starts_with('#')).find_map(|line| {
        let fields = Vec::from_iter(line.split_whitespace());
        let [_name, extended, plain, costs @ ..] = &fields[..] else { return None };
        let is_known = *extended == fingerprint || (*plain == fingerprint && column < FORMULATIONS_OF_CTT);
        is_known
            .then(|| BestKnown { cost: costs[column].parse().expect("the table is valid"), source: SOURCE })
    })
}
