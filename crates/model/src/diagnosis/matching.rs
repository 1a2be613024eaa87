//! Bipartite matching with capacities, for the proof that it leaves when it fails.

use std::collections::VecDeque;

use crate::bits::{BitMatrix, ones};

/// A wish for `amount` different places among those that are `open`.
#[derive(Clone, Copy)]
pub(super) struct Demand<'a> {
    pub(super) amount: usize,
    pub(super) open: &'a [u64],
}

/// Demands that need more than the places open to them can give (Hall's condition).
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Shortfall {
    /// Positions among the demands, in order.
    pub(super) members: Vec<usize>,
    pub(super) need: usize,
    pub(super) have: usize,
}

impl Shortfall {
    /// Plain counting decides, so that no mistake in the matching could make a false proof.
    fn count(members: Vec<usize>, demands: &[Demand], capacity: &[usize]) -> Option<Self> {
        let (mut left, mut need, mut have) = (capacity.to_vec(), 0, 0);
        for &member in &members {
            need += demands[member].amount;
            for place in ones(demands[member].open) {
                have += left[place].min(1);
                left[place] = left[place].saturating_sub(1);
            }
        }
        (need > have).then_some(Self { members, need, have })
    }
}

/// The demands that fall furthest short, or `None` if all can be met. Of two proofs of the same
/// shortfall, the one about all the demands is preferred, as it is the easier to state.
pub(super) fn shortfall(demands: &[Demand], capacity: &[usize]) -> Option<Shortfall> {
    let room = |demand: &Demand| demand.open.iter().map(|word| word.count_ones() as usize).sum::<usize>();
    let mut order: Vec<usize> = (0..demands.len()).filter(|&index| demands[index].amount > 0).collect();
    order.sort_by_key(|&index| room(&demands[index]));

    // Usually each demand has places to spare even if all before it filled only those open to it.
    let smallest = capacity.iter().copied().min().unwrap_or(0);
    let mut before = 0;
    let plenty = order.iter().map(|&index| &demands[index]).all(|demand| {
        let enough = smallest > 0 && before / smallest + demand.amount <= room(demand);
        before += demand.amount;
        enough
    });
    if plenty {
        return None;
    }

    let mut matching = Matching::new(demands, capacity);
    for &index in &order {
        for _ in 0..demands[index].amount {
            if !matching.augment(index) {
                break;
            }
        }
    }
    order.sort();
    let stuck = order.iter().copied().filter(|&index| matching.reached[index].is_some()).collect();
    let some = Shortfall::count(stuck, demands, capacity)?;
    let all = Shortfall::count(order, demands, capacity);
    Some(all.filter(|all| all.need - all.have == some.need - some.have).unwrap_or(some))
}

/// How a search came to a demand.
#[derive(Clone, Copy)]
enum Reached {
    First,
    /// The demand `by` wants this one's `place`.
    Asked {
        by: usize,
        place: usize,
    },
}

/// The marks of a failed search stay: no later search could get anywhere through them, and
/// together they are the proof.
struct Matching<'a> {
    demands: &'a [Demand<'a>],
    capacity: &'a [usize],
    held: BitMatrix,
    holders: Vec<Vec<usize>>,
    /// The places that are not full, and those that no search has marked.
    places: BitMatrix,
    reached: Vec<Option<Reached>>,
}

const SPARE: usize = 0;
const UNSEEN: usize = 1;

impl<'a> Matching<'a> {
    fn new(demands: &'a [Demand<'a>], capacity: &'a [usize]) -> Self {
        let mut places = BitMatrix::new(2, capacity.len());
        for place in (0..capacity.len()).filter(|&place| capacity[place] > 0) {
            places.insert(SPARE, place);
            places.insert(UNSEEN, place);
        }
        let held = BitMatrix::new(demands.len(), capacity.len());
        let (holders, reached) = (vec![Vec::new(); capacity.len()], vec![None; demands.len()]);
        Self { demands, capacity, held, holders, places, reached }
    }

    /// The first place of the given kind that the demand could add to those that it holds.
    fn next_place(&self, demand: usize, kind: usize) -> Option<usize> {
        let words = self.demands[demand].open.iter().zip(self.held.row(demand)).zip(self.places.row(kind));
        let (index, word) =
            words.map(|((open, held), kind)| open & !held & kind).enumerate().find(|&(_, word)| word != 0)?;
        Some(index * 64 + word.trailing_zeros() as usize)
    }

    /// Finds one more place for `first`, moving others along if need be.
    fn augment(&mut self, first: usize) -> bool {
        if self.reached[first].is_some() {
            return false;
        }
        self.reached[first] = Some(Reached::First);
        let (mut marked, mut seen) = (vec![first], Vec::new());
        let Some((last, place)) = self.search(first, &mut marked, &mut seen) else { return false };
        self.shift(last, place);
        marked.into_iter().for_each(|demand| self.reached[demand] = None);
        seen.into_iter().for_each(|place| self.places.insert(UNSEEN, place));
        true
    }

    /// Breadth first, for a demand that can take a spare place.
    fn search(
        &mut self,
        first: usize,
        marked: &mut Vec<usize>,
        seen: &mut Vec<usize>,
    ) -> Option<(usize, usize)> {
        if let Some(spare) = self.next_place(first, SPARE) {
            return Some((first, spare));
        }
        let mut queue = VecDeque::from([first]);
        while let Some(by) = queue.pop_front() {
            while let Some(place) = self.next_place(by, UNSEEN) {
                self.places.remove(UNSEEN, place);
                seen.push(place);
                for &holder in &self.holders[place] {
                    if self.reached[holder].is_none() {
                        self.reached[holder] = Some(Reached::Asked { by, place });
                        marked.push(holder);
                        queue.push_back(holder);
                        if let Some(spare) = self.next_place(holder, SPARE) {
                            return Some((holder, spare));
                        }
                    }
                }
            }
        }
        None
    }

    /// `demand` takes the spare place, and each demand on the way to it takes the place that frees.
    fn shift(&mut self, mut demand: usize, mut taken: usize) {
        if self.holders[taken].len() + 1 == self.capacity[taken] {
            self.places.remove(SPARE, taken);
        }
        loop {
            self.held.insert(demand, taken);
            self.holders[taken].push(demand);
            let Some(Reached::Asked { by, place }) = self.reached[demand] else { return };
            self.held.remove(demand, place);
            self.holders[place].retain(|&holder| holder != demand);
            (demand, taken) = (by, place);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::with_cases(3000) })]

        #[test]
        fn finds_the_largest_shortfall_of_any_subset(
            rows in prop::collection::vec((0..4usize, 0..64u64), 0..8),
            capacity in prop::array::uniform6(0..3usize),
            least in 0..2usize,
        ) {
            let capacity = capacity.map(|places| places.max(least));
            let demands: Vec<_> =
                rows.iter().map(|(amount, open)| Demand { amount: *amount, open: std::slice::from_ref(open) }).collect();
            let gap = |found: Shortfall| found.need - found.have;
            let subsets = (0..1u64 << rows.len()).map(|subset| ones(&[subset]).collect());
            let largest = subsets.filter_map(|members| Shortfall::count(members, &demands, &capacity)).map(gap).max();
            prop_assert_eq!(shortfall(&demands, &capacity).map(gap), largest);
        }
    }
}
