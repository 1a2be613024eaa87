//! Who wins, or how many more runs it would take to tell.

use super::{Ranking, Report, count};
use crate::race::test;
use crate::statistics::{RankTest, p_text, pairs_needed, sample_needed};
use crate::{Finding, Outcome, Race, Trial, compare, compare_across_instances};

/// An estimate beyond this says only that the strategies are very close.
const MOST_FORESEEN_RUNS: usize = 1000;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Conclusion {
    /// The strategy that has beaten every other at the 5% level.
    pub winner: Option<usize>,
    /// For each strategy on each instance, to give the leader four chances in five, if its lead is real.
    pub more_runs: Option<usize>,
    pub sentence: String,
}

impl Conclusion {
    fn open(sentence: String) -> Self {
        Self { sentence, ..Self::default() }
    }
}

impl Report {
    /// It is about these instances, and takes every run. Whether it would hold on others is Friedman's question.
    pub fn conclusion(&self) -> Conclusion {
        match (&self.ranking, self.results.race()) {
            _ if self.results.strategies.len() < 2 => {
                Conclusion::open("One strategy has none to beat.".into())
            }
            (None, _) => {
                Conclusion::open("It is too early to say: no instance has runs of every strategy.".into())
            }
            (Some(ranking), _) if self.are_all_alike(&ranking.instances) => {
                Conclusion::open(self.with_no_difference())
            }
            (Some(ranking), None) => self.of_grid(ranking),
            (Some(_), Some(race)) => self.of_race(race),
        }
    }

    /// What may be said while runs still come in. Testing after each would name false winners.
    pub fn standing(&self) -> Option<String> {
        match self.results.race() {
            Some(race) => Some(match race.chosen() {
                Some(chosen) => format!(
                    "The race has chosen {}, which fresh seeds have yet to confirm.",
                    self.name(chosen)
                ),
                None => format!(
                    "{} of the {} strategies are still in the race.",
                    race.rivals().len(),
                    self.results.strategies.len()
                ),
            }),
            None => Some(format!("{} leads so far.", self.name(self.ranking.as_ref()?.order[0]))),
        }
    }

    /// Whether every strategy has ended with the same score from the same seed.
    fn are_all_alike(&self, instances: &[usize]) -> bool {
        let end = |(trial, outcome): &(Trial, Outcome)| (trial.seed, outcome.score);
        let mut neighbours = instances.iter().flat_map(|&instance| self.results.cells(instance).windows(2));
        neighbours.all(|two| two[0].runs.iter().map(end).eq(two[1].runs.iter().map(end)))
    }

    fn with_no_difference(&self) -> String {
        let advice = if self.results.runs().all(|(_, outcome)| outcome.score.violations > 0) {
            "No run was feasible: raise the budget."
        } else {
            "Try another budget, or harder instances."
        };
        format!("There is no winner: every strategy ended with the same score from each seed. {advice}")
    }

    fn name(&self, strategy: usize) -> &str {
        &self.results.strategies[strategy].name
    }

    pub(super) fn pooled(&self, instances: &[usize]) -> Vec<Vec<(Trial, Outcome)>> {
        let runs = |strategy: usize| {
            instances
                .iter()
                .flat_map(|&instance| &self.results.cells(instance)[strategy].runs)
                .copied()
                .collect()
        };
        (0..self.results.strategies.len()).map(runs).collect()
    }

    /// The leader by mean rank is the baseline of all the others.
    fn of_grid(&self, Ranking { instances, order, mean_ranks, .. }: &Ranking) -> Conclusion {
        let (leader, pooled) = (order[0], self.pooled(instances));
        let compare = if instances.len() == 1 { compare } else { compare_across_instances };
        let comparisons =
            compare(&Vec::from_iter(pooled.iter().map(Vec::as_slice)), &vec![leader; pooled.len()]);
        let unbeaten = |&rival: &usize| {
            let test = comparisons[rival].filter(|comparison| comparison.finding != Finding::Worse)?.test;
            Some((rival, RankTest { lead: -test.lead, ..test }))
        };
        let rivals = Vec::from_iter(order.iter().filter_map(unbeaten));
        if rivals.is_empty() {
            let p = comparisons.iter().flatten().map(|comparison| comparison.p).fold(0.0, f64::max);
            return self.victory(leader, instances, &format!(" ({})", p_text(p)));
        }
        if let Some(&(stranger, _)) = rivals.iter().find(|(_, test)| test.sample == 0) {
            let (leader, stranger) = (self.name(leader), self.name(stranger));
            return Conclusion::open(format!(
                "It is too early to say. {leader} leads, but shares no seed with {stranger}: run both on the same seeds."
            ));
        }
        let more_runs = more_runs(&rivals, rivals.len(), pairs_needed(pooled.len() - 1), instances.len());
        let outlook = self.outlook(&rivals, more_runs, |runs| {
            let all = runs + pooled[leader].len() / instances.len();
            format!("about {} of each strategy ({all} in all)", count(runs, "more run"))
        });
        let sentence = format!(
            "It is too early to say. {} {}, but is not clearly better than {}. {outlook}",
            self.name(leader),
            if mean_ranks[leader] < mean_ranks[order[1]] { "ranks first" } else { "shares the first rank" },
            self.named(&rivals)
        );
        Conclusion { winner: None, more_runs, sentence }
    }

    fn of_race(&self, race: &Race) -> Conclusion {
        let Some(chosen) = race.chosen().filter(|_| race.is_over()) else {
            let standing = self.standing().unwrap_or_default();
            return Conclusion::open(format!("It is too early to say: the race is not finished. {standing}"));
        };
        let (seeds, instances) = (race.fresh_seeds(), Vec::from_iter(0..self.results.instances.len()));
        let against = |rival| (rival, test(&self.results, seeds, chosen, rival));
        let mut rivals = Vec::from_iter(race.rivals().into_iter().map(against));
        if rivals.is_empty() {
            return self.victory(
                chosen,
                &instances,
                &format!(", confirmed on {seeds}, which did not choose it"),
            );
        }
        rivals.sort_by(|a, b| a.1.lead.total_cmp(&b.1.lead));
        let others = self.results.strategies.len() - 1;
        // Only half the seeds of a race confirm.
        let more_runs = more_runs(&rivals, 1, pairs_needed(1), instances.len()).map(|runs| 2 * runs);
        let outlook = self.outlook(&rivals, more_runs, |runs| {
            format!("a new race of about {} runs", 2 * seeds.count as usize + runs)
        });
        let sentence = format!(
            "It is too early to say. The race chose {}. On fresh seeds it beats {} of the {others} others, but is not clearly better than {}. {outlook}",
            self.name(chosen),
            others - rivals.len(),
            self.named(&rivals)
        );
        Conclusion { winner: None, more_runs, sentence }
    }

    fn victory(&self, winner: usize, instances: &[usize], evidence: &str) -> Conclusion {
        let all = self.results.instances.len();
        let scope = match instances {
            [only] => format!("on {}", self.results.instances[*only].name),
            some if some.len() < all => {
                format!("over the {} of {all} instances that all have run on", some.len())
            }
            _ => format!("over these {all} instances"),
        };
        let rivals =
            if self.results.strategies.len() == 2 { self.name(1 - winner) } else { "every other strategy" };
        let runs =
            Vec::from_iter(instances.iter().flat_map(|&instance| &self.results.cells(instance)[winner].runs));
        let caution = match runs.iter().filter(|(_, outcome)| outcome.score.violations > 0).count() {
            0 => String::new(),
            broken => format!(" But it found no feasible timetable in {broken} of its {} runs.", runs.len()),
        };
        let sentence = format!("{} wins: it beats {rivals} {scope}{evidence}.{caution}", self.name(winner));
        Conclusion { winner: Some(winner), more_runs: None, sentence }
    }

    fn outlook(
        &self,
        rivals: &[(usize, RankTest)],
        more_runs: Option<usize>,
        effort: impl Fn(usize) -> String,
    ) -> String {
        match (more_runs, rivals.iter().find(|(_, test)| test.lead <= 0.0)) {
            (Some(runs), _) => format!("If its lead holds, {} on each instance would show it.", effort(runs)),
            (None, None) => format!(
                "Its lead is so slight that it would take over {MOST_FORESEEN_RUNS} more runs to show."
            ),
            (None, Some(&(level, _))) => format!(
                "Run by run it is not ahead of {}, so there is no telling how many more runs it would take.",
                self.name(level)
            ),
        }
    }

    fn named(&self, rivals: &[(usize, RankTest)]) -> String {
        match rivals {
            [(only, _)] => self.name(*only).to_owned(),
            [(first, _), (second, _)] => format!("{} or {}", self.name(*first), self.name(*second)),
            _ => format!("{} or {} others", self.name(rivals[0].0), rivals.len() - 1),
        }
    }
}

/// Nothing if the leader is not ahead of each rival, or hardly.
fn more_runs(
    rivals: &[(usize, RankTest)],
    comparisons: usize,
    fewest: usize,
    instances: usize,
) -> Option<usize> {
    let lacking = |&(_, test): &(usize, RankTest)| {
        Some(sample_needed(test, comparisons)?.max(fewest as f64) - test.sample as f64)
    };
    let most = rivals.iter().try_fold(1.0, |most: f64, rival| Some(most.max(lacking(rival)?)))?;
    Some((most / instances as f64).ceil() as usize).filter(|&runs| runs <= MOST_FORESEEN_RUNS)
}
