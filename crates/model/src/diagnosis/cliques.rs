//! Groups of courses that all conflict with each other, though no one curriculum holds them.

use std::cmp::Reverse;

use super::needs::{Lack, Needs};
use crate::CourseId;
use crate::bits::{SparseMatrix, Word};

/// Finding the worst group is NP-hard, so the search ends after about this many word operations.
const EFFORT: usize = 30_000_000;

/// Grows groups greedily from each course, the most pressed first, and keeps those that do not
/// fit. No two of them share a course, and none holds one that is `blamed` already.
pub(super) fn overfull(needs: &Needs, conflicts: &SparseMatrix, mut blamed: Vec<bool>) -> Vec<Lack> {
    // The share of its open periods that a course fills, in thousandths.
    let pressure: Vec<usize> = (0..blamed.len())
        .map(|course| 1000 * needs.lectures[course] / needs.open_count(course).max(1))
        .collect();
    let mut seeds: Vec<usize> = (0..blamed.len()).collect();
    seeds.sort_by_key(|&course| Reverse(pressure[course]));

    let (mut found, mut effort) = (Vec::new(), 0);
    for seed in seeds {
        let usable = |course: &usize| pressure[*course] > 0 && !blamed[*course];
        let mut neighbours = Vec::new();
        conflicts.for_each(seed, |course| neighbours.extend(Some(course).filter(usable)));
        let total: usize = neighbours.iter().map(|&course| pressure[course] + 1).sum();
        // Courses that each fill less than their share always fit together.
        if !usable(&seed) || pressure[seed] + total < 1000 {
            continue;
        }
        effort += neighbours.iter().map(|&course| conflicts.row(course).len() + 16).sum::<usize>();
        if effort > EFFORT {
            break;
        }
        let mut row = vec![0; blamed.len().div_ceil(64)];
        conflicts.add_row_to(seed, &mut row);
        let in_common = |word: &Word| (word.bits & row[word.index as usize]).count_ones() as usize;
        let shared = |course: usize| -> usize { conflicts.row(course).iter().map(in_common).sum() };
        let orders: [&dyn Fn(usize) -> (usize, usize); 2] =
            [&|course| (shared(course), pressure[course]), &|course| (pressure[course], 0)];
        let lack = orders.into_iter().find_map(|rank| {
            let mut candidates = neighbours.clone();
            candidates.sort_by_key(|&course| rank(course));
            let mut group = vec![CourseId::new(seed)];
            while let Some(next) = candidates.pop() {
                effort += candidates.len();
                candidates.retain(|&other| conflicts.contains(next, other));
                group.push(CourseId::new(next));
            }
            needs.lack_of_periods(&group)
        });
        if let Some(lack) = lack {
            lack.courses.iter().for_each(|course| blamed[course.index()] = true);
            found.push(lack);
        }
    }
    found
}
