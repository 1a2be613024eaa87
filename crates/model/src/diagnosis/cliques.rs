//! Classes that all conflict with each other, though nobody attends them all.

use std::cmp::Reverse;

use super::needs::{Group, Lack, Needs};
use crate::bits::{SparseMatrix, Word};

/// Finding the worst group is NP-hard, so the search ends after about this many word operations.
const EFFORT: usize = 30_000_000;
/// Their conflicts may take a bit for each pair.
const MOST_CLASSES: usize = 10_000;

/// Grows groups greedily from each class, the most pressed first, and keeps those that do not
/// fit. No two of them share a class, and none holds one that is `blamed` already.
pub(super) fn overfull(needs: &Needs, groups: &[Group], mut blamed: Vec<bool>) -> Vec<Lack> {
    if !needs.is_thorough || blamed.len() > MOST_CLASSES {
        return Vec::new();
    }
    let conflicts =
        SparseMatrix::joining(blamed.len(), &Vec::from_iter(groups.iter().map(|group| &group.classes)));
    // The share of its open periods that a class fills, in thousandths.
    let pressure: Vec<usize> =
        (0..blamed.len()).map(|class| 1000 * needs.periods[class] / needs.open_count(class).max(1)).collect();
    let mut seeds: Vec<usize> = (0..blamed.len()).collect();
    seeds.sort_by_key(|&class| Reverse(pressure[class]));

    let (mut found, mut effort) = (Vec::new(), 0);
    for seed in seeds {
        let usable = |class: &usize| pressure[*class] > 0 && !blamed[*class];
        let mut neighbours = Vec::new();
        conflicts.for_each(seed, |class| neighbours.extend(Some(class).filter(usable)));
        let total: usize = neighbours.iter().map(|&class| pressure[class] + 1).sum();
        // Classes that each fill less than their share always fit together.
        if !usable(&seed) || pressure[seed] + total < 1000 {
            continue;
        }
        effort += neighbours.iter().map(|&class| conflicts.row(class).len() + 16).sum::<usize>();
        if effort > EFFORT {
            break;
        }
        let mut row = vec![0; blamed.len().div_ceil(64)];
        conflicts.add_row_to(seed, &mut row);
        let in_common = |word: &Word| (word.bits & row[word.index as usize]).count_ones() as usize;
        let shared = |class: usize| -> usize { conflicts.row(class).iter().map(in_common).sum() };
        let orders: [&dyn Fn(usize) -> (usize, usize); 2] =
            [&|class| (shared(class), pressure[class]), &|class| (pressure[class], 0)];
        let lack = orders.into_iter().find_map(|rank| {
            let mut candidates = neighbours.clone();
            candidates.sort_by_key(|&class| rank(class));
            let mut group = vec![seed];
            while let Some(next) = candidates.pop() {
                effort += candidates.len();
                candidates.retain(|&other| conflicts.contains(next, other));
                group.push(next);
            }
            needs.lack_of_periods(&group)
        });
        if let Some(lack) = lack {
            lack.classes.iter().for_each(|&class| blamed[class] = true);
            found.push(lack);
        }
    }
    found
}
