//! Who follows whom after a meeting.

use kicktable_model::Score;

/// Given the best score of each worker at a meeting, and `None` for those that have left the run,
/// says which worker's best timetable each should go on from.
pub(super) fn leaders(scores: &[Option<Score>]) -> Vec<Option<usize>> {
    let mut ranking: Vec<_> =
        scores.iter().enumerate().filter_map(|(worker, score)| Some(((*score)?, worker))).collect();
    ranking.sort();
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
