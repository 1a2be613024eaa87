//! The recent moves, which tabu search may not reverse.

use crate::{SearchSpace, TabuEntry};

pub(super) struct Entry<P: SearchSpace> {
    parts: Vec<P::Move>,
    /// Kept only for a problem that cannot recall its moves.
    change: Option<P::Change>,
    remaining: u32,
}

pub(super) struct TabuList<P: SearchSpace> {
    entries: Vec<Entry<P>>,
    /// The parts of all the entries, side by side for a quick search.
    banned: Vec<P::Move>,
    /// The parts of the chain in hand.
    parts: Vec<P::Move>,
    can_recall: Option<bool>,
}

impl<P: SearchSpace> TabuList<P> {
    pub(super) fn new() -> Self {
        Self { entries: Vec::new(), banned: Vec::new(), parts: Vec::new(), can_recall: None }
    }

    /// Whether any part of a chain is tabu. All its moves but the last are made.
    pub(super) fn forbids_last(&mut self, space: &mut P, chain: &[P::Move]) -> bool {
        self.parts.clear();
        space.list_parts(chain, &mut self.parts);
        self.parts.iter().any(|&part| self.banned.iter().any(|&earlier| space.reverses(part, earlier)))
    }

    /// The same for a chain of which no move is made.
    pub(super) fn forbids(&mut self, space: &mut P, chain: &[P::Move]) -> bool {
        let made = chain[..chain.len() - 1].iter().take_while(|&&step| space.make(step)).count();
        let is_tabu = self.forbids_last(space, &chain[..=made]);
        (0..made).for_each(|_| space.undo());
        is_tabu
    }

    /// An entry for each move of the chain that is about to be made.
    pub(super) fn entries_for(&mut self, space: &mut P, chain: &[P::Move], tenure: u32) -> Vec<Entry<P>> {
        let mut entries = Vec::new();
        let mut listed = 0;
        for (index, &step) in chain.iter().enumerate() {
            self.parts.clear();
            space.list_parts(&chain[..=index], &mut self.parts);
            let parts = self.parts[listed..].to_vec();
            listed = self.parts.len();
            space.make(step);
            let can_recall = *self.can_recall.get_or_insert_with(|| space.recall(&parts).is_some());
            let change = (!can_recall).then(|| space.last_change());
            entries.push(Entry { parts, change, remaining: tenure });
        }
        chain.iter().for_each(|_| space.undo());
        entries
    }

    /// Ages the list by one iteration, and adds that iteration's entries.
    pub(super) fn advance(&mut self, entries: Vec<Entry<P>>) {
        self.entries.iter_mut().for_each(|entry| entry.remaining -= 1);
        self.entries.extend(entries);
        self.entries.retain(|entry| entry.remaining > 0);
        self.banned.clear();
        self.banned.extend(self.entries.iter().flat_map(|entry| &entry.parts));
    }

    #[cold]
    pub(super) fn describe(&self, space: &P) -> Vec<TabuEntry<P::Change>> {
        let describe = |entry: &Entry<P>| {
            let change = entry.change.clone().or_else(|| space.recall(&entry.parts))?;
            Some(TabuEntry { change, remaining: entry.remaining })
        };
        self.entries.iter().filter_map(describe).collect()
    }
}
