//! The meetings at which the workers of an `auto` run share their progress.
//!
//! Every worker waits for the others at the same shares of its budget. The worse half then go on
//! from the timetables of the better half. Since nobody runs ahead, timing decides nothing.

use kicktable_timetable::Score;
use kicktable_timetable::internal::sort_by_key;

/// Meetings are held at each tenth of the budget from this one on. Before it, the search is so hot
/// that a lead is mere luck.
pub(crate) const FIRST_TENTH: u8 = 4;

/// Given the best score of each worker at a meeting, and `None` for those that have left the run,
/// says which worker's best timetable each should go on from.
pub fn leaders(scores: &[Option<Score>]) -> Vec<Option<usize>> {
    let mut ranking: Vec<_> =
        scores.iter().enumerate().filter_map(|(worker, score)| Some(((*score)?, worker))).collect();
    sort_by_key(&mut ranking, |&rank| rank);
    let mut leaders = vec![None; scores.len()];
    for (&(better, leader), &(worse, follower)) in ranking.iter().zip(ranking.iter().rev()) {
        if better < worse {
            leaders[follower] = Some(leader);
        }
    }
    leaders
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_worst_follows_the_best_and_equals_keep_their_own() {
        let scores = |costs: &[Option<i64>]| {
            Vec::from_iter(costs.iter().map(|cost| cost.map(|cost| Score { violations: 0, cost })))
        };
        let spread = scores(&[Some(7), Some(1), None, Some(9), Some(5), Some(3)]);
        assert_eq!(leaders(&spread), [Some(5), None, None, Some(1), None, None]);
        assert_eq!(leaders(&scores(&[Some(4), Some(4), Some(4), Some(2)])), [None, None, Some(3), None]);
    }
}
