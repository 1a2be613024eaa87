//! Summaries and rank tests. The distributions are those of `statrs`, but for the exact ones under ties.

mod comparison;
mod friedman;
mod mean_ranks;
mod rank_sum;
mod signed_rank;
mod significance;
mod summary;

pub use comparison::{Comparison, Finding, advice, compare, compare_across_instances, runs_needed};
pub(crate) use comparison::{baselines, paired_test};
pub use friedman::Friedman;
pub(crate) use mean_ranks::{Ranks, leaders};
pub(crate) use significance::{RankTest, is_significant, p_text, pairs_needed, sample_needed};
pub(crate) use summary::quartiles;
pub use summary::{Spread, Summary};

/// The finished runs of one strategy, in order of instance and seed.
pub(crate) type Runs<'a> = &'a [(crate::Trial, crate::Outcome)];
