//! Groups of courses that all conflict with each other, though no one curriculum holds them.

use std::cmp::Reverse;

use super::matching::ones;
use super::needs::{Lack, Needs};
use crate::bits::BitMatrix;
use crate::{CourseId, sort_by_key};

/// Finding the worst group is NP-hard, so the search ends after about this many word operations.
const EFFORT: usize = 30_000_000;

/// Grows groups greedily from each course, the most pressed first, and keeps those that do not
/// fit. No two of them share a course, and none holds one that is `blamed` already.
pub(super) fn overfull(needs: &Needs, conflicts: &BitMatrix, mut blamed: Vec<bool>) -> Vec<Lack> {
    // The share of its open periods that a course fills, in thousandths.
    let pressure: Vec<usize> = (0..blamed.len())
        .map(|course| 1000 * needs.lectures[course] / needs.open_count(course).max(1))
        .collect();
    let mut seeds: Vec<usize> = (0..blamed.len()).collect();
    sort_by_key(&mut seeds, |&course| Reverse(pressure[course]));

    let (mut found, mut effort) = (Vec::new(), 0);
    for seed in seeds {
        let usable = |course: &usize| pressure[*course] > 0 && !blamed[*course];
        let row = conflicts.row(seed);
        let neighbours: Vec<usize> = ones(row).filter(usable).collect();
        let total: usize = neighbours.iter().map(|&course| pressure[course] + 1).sum();
        // Courses that each fill less than their share always fit together.
        if !usable(&seed) || pressure[seed] + total < 1000 {
            continue;
        }
        let words: Vec<usize> = (0..row.len()).filter(|&word| row[word] != 0).collect();
        effort += neighbours.len() * (words.len() + 16);
        if effort > EFFORT {
            break;
        }
        let shared = |course: usize| -> usize {
            words.iter().map(|&word| (row[word] & conflicts.row(course)[word]).count_ones() as usize).sum()
        };
        let orders: [&dyn Fn(usize) -> (usize, usize); 2] =
            [&|course| (shared(course), pressure[course]), &|course| (pressure[course], 0)];
        let lack = orders.into_iter().find_map(|rank| {
            let mut candidates = neighbours.clone();
            sort_by_key(&mut candidates, |&course| rank(course));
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
