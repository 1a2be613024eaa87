//! Rows of bits in one flat allocation.

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BitMatrix {
    words: Vec<u64>,
    width: usize,
}

impl BitMatrix {
    pub fn new(rows: usize, columns: usize) -> Self {
        let width = columns.div_ceil(64);
        Self { words: vec![0; rows * width], width }
    }

    #[inline]
    pub fn row(&self, row: usize) -> &[u64] {
        &self.words[row * self.width..][..self.width]
    }

    #[inline]
    pub fn contains(&self, row: usize, column: usize) -> bool {
        self.words[row * self.width + column / 64] >> (column % 64) & 1 == 1
    }

    #[inline]
    pub fn insert(&mut self, row: usize, column: usize) {
        self.words[row * self.width + column / 64] |= 1 << (column % 64);
    }

    #[inline]
    pub fn remove(&mut self, row: usize, column: usize) {
        self.words[row * self.width + column / 64] &= !(1 << (column % 64));
    }

    pub fn merge(&mut self, row: usize, other: &[u64]) {
        for (word, more) in self.words[row * self.width..].iter_mut().zip(other) {
            *word |= more;
        }
    }

    pub fn subtract(&mut self, row: usize, other: &[u64]) {
        for (word, less) in self.words[row * self.width..][..self.width].iter_mut().zip(other) {
            *word &= !less;
        }
    }

    pub fn count(&self, row: usize) -> usize {
        self.row(row).iter().map(|word| word.count_ones() as usize).sum()
    }
}

/// The positions of the set bits, lowest first.
pub fn ones(words: &[u64]) -> impl Iterator<Item = usize> {
    words.iter().enumerate().flat_map(|(index, &word)| {
        let rests = std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
        rests.take_while(|&rest| rest != 0).map(move |rest| index * 64 + rest.trailing_zeros() as usize)
    })
}

/// As [`ones`], in the plain loop that hot code needs.
#[inline(always)]
pub fn for_each_one(words: impl Iterator<Item = u64>, mut visit: impl FnMut(usize)) {
    for (index, mut word) in words.enumerate() {
        while word != 0 {
            visit(index * 64 + word.trailing_zeros() as usize);
            word &= word - 1;
        }
    }
}

/// The first set bit at or after `start`, among `width` words.
#[inline]
pub fn first_from(start: usize, width: usize, word_at: impl Fn(usize) -> u64) -> Option<usize> {
    (start / 64..width).find_map(|index| {
        let word = word_at(index) & (u64::MAX << if index == start / 64 { start % 64 } else { 0 });
        (word != 0).then(|| index * 64 + word.trailing_zeros() as usize)
    })
}

/// The last set bit before `end`.
#[inline]
pub fn last_before(end: usize, word_at: impl Fn(usize) -> u64) -> Option<usize> {
    let last = end.checked_sub(1)?;
    (0..=last / 64).rev().find_map(|index| {
        let word = word_at(index) & (u64::MAX >> if index == last / 64 { 63 - last % 64 } else { 0 });
        (word != 0).then(|| index * 64 + 63 - word.leading_zeros() as usize)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn searches_cross_word_boundaries() {
        let words = [1 << 63 | 1 << 2, 0, 1];
        let firsts = [0, 3, 64, 129].map(|start| first_from(start, 3, |index| words[index]));
        assert_eq!(firsts, [Some(2), Some(63), Some(128), None]);
        let lasts = [0, 2, 63, 128, 129].map(|end| last_before(end, |index| words[index]));
        assert_eq!(lasts, [None, None, Some(2), Some(63), Some(128)]);
    }
}
