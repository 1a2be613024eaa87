//! A sort that is compiled once.

use std::cmp::Ordering;

/// A stable sort for code that is not hot. Each use of the standard one adds about 5 kB of its own
/// to the page, and this adds next to nothing.
pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl FnMut(&T) -> K) {
    let keys: Vec<K> = items.iter().map(key).collect();
    for (place, other) in swaps(items.len(), &|a, b| keys[a].cmp(&keys[b])).into_iter().enumerate() {
        items.swap(place, other);
    }
}

/// For each place in turn, the place to swap it with.
#[inline(never)]
fn swaps(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut sources: Vec<usize> = (0..length).collect();
    sources.sort_by(|&a, &b| compare(a, b));
    // Where each item is now, and which item each place holds.
    let (mut places, mut held): (Vec<usize>, Vec<usize>) = (0..length).map(|item| (item, item)).unzip();
    for (place, source) in sources.iter_mut().enumerate() {
        *source = places[*source];
        places[held[place]] = *source;
        held[*source] = held[place];
    }
    sources
}

#[cfg(test)]
mod tests {
    use kicktable_search::Random;

    #[test]
    fn agrees_with_the_standard_stable_sort() {
        let mut random = Random::new(1);
        for length in 0..200 {
            let mut ours: Vec<_> = (0..length).map(|tag| (random.below(9), tag)).collect();
            let mut standard = ours.clone();
            super::sort_by_key(&mut ours, |item| item.0);
            standard.sort_by_key(|item| item.0);
            assert_eq!(ours, standard);
        }
    }
}
