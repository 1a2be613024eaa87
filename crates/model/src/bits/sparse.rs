//! Rows of bits that are mostly clear, such as the conflicts of thousands of courses.

use super::for_each_one;

/// The 64 columns from `index * 64` on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word {
    pub index: u32,
    /// How many bits of the whole matrix are set before this word.
    pub rank: u32,
    pub bits: u64,
}

/// Keeps only the words with a set bit, so it grows with those and not with rows × columns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SparseMatrix {
    words: Vec<Word>,
    /// Where each row begins, and where the last one ends.
    starts: Vec<u32>,
}

impl SparseMatrix {
    /// `fill` sets the bits of each row in turn, in words that begin clear.
    pub fn new(rows: usize, columns: usize, mut fill: impl FnMut(usize, &mut [u64])) -> Self {
        let (mut words, mut starts) = (Vec::new(), vec![0]);
        let (mut dense, mut rank) = (vec![0; columns.div_ceil(64)], 0);
        for row in 0..rows {
            fill(row, &mut dense);
            for (index, word) in (0..).zip(&mut dense).filter(|(_, word)| **word != 0) {
                words.push(Word { index, rank, bits: *word });
                rank += std::mem::take(word).count_ones();
            }
            starts.push(words.len() as u32);
        }
        Self { words, starts }
    }

    /// The symmetric matrix that joins any two of `count` items that share a group. None is joined to itself.
    pub fn joining(count: usize, groups: &[impl AsRef<[usize]>]) -> Self {
        let mut groups_of = vec![Vec::new(); count];
        // A large group is cheaper to add a word at a time than a pair at a time.
        let members = Self::new(groups.len(), count, |group, row| {
            for &item in groups[group].as_ref() {
                row[item / 64] |= 1 << (item % 64);
                groups_of[item].push(group);
            }
        });
        Self::new(count, count, |item, row| {
            groups_of[item].iter().for_each(|&group| members.add_row_to(group, row));
            row[item / 64] &= !(1 << (item % 64));
        })
    }

    #[inline]
    pub fn row(&self, row: usize) -> &[Word] {
        &self.words[self.starts[row] as usize..self.starts[row + 1] as usize]
    }

    /// The set bits of all rows.
    pub fn count(&self) -> usize {
        self.words.last().map_or(0, |last| (last.rank + last.bits.count_ones()) as usize)
    }

    #[inline]
    pub fn contains(&self, row: usize, column: usize) -> bool {
        let words = self.row(row);
        let found = words.binary_search_by_key(&(column / 64), |word| word.index as usize);
        found.is_ok_and(|place| words[place].bits >> (column % 64) & 1 == 1)
    }

    /// Visits the row's set columns, lowest first.
    #[inline(always)]
    pub fn for_each(&self, row: usize, mut visit: impl FnMut(usize)) {
        for word in self.row(row) {
            for_each_one([word.bits].into_iter(), |bit| visit(word.index as usize * 64 + bit));
        }
    }

    /// Visits the columns that are set both in the row and in `among`, each with its word.
    #[inline(always)]
    pub fn for_each_among(&self, row: usize, among: &[u64], mut visit: impl FnMut(usize, Word)) {
        for &word in self.row(row) {
            let common = word.bits & among[word.index as usize];
            for_each_one([common].into_iter(), |bit| visit(word.index as usize * 64 + bit, word));
        }
    }

    /// Sets the row's bits in `dense`.
    pub fn add_row_to(&self, row: usize, dense: &mut [u64]) {
        self.row(row).iter().for_each(|word| dense[word.index as usize] |= word.bits);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn holds_its_bits_in_as_many_words_as_have_any() {
        let rows: [&[usize]; 3] = [&[0, 63, 64, 9_999], &[], &[640]];
        let matrix = SparseMatrix::new(3, 10_000, |row, dense| {
            rows[row].iter().for_each(|column| dense[column / 64] |= 1 << (column % 64));
        });
        assert_eq!((matrix.count(), matrix.words.len()), (5, 4));
        for (row, expected) in rows.into_iter().enumerate() {
            let mut visited = Vec::new();
            matrix.for_each(row, |column| visited.push(column));
            assert_eq!(visited, expected);
            assert_eq!(Vec::from_iter((0..10_000).filter(|&column| matrix.contains(row, column))), expected);
        }
    }
}
