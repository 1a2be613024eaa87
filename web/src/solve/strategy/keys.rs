//! Which form belongs to which member, so that what is open in a form goes along with it.

use crate::forms::Member;

#[derive(Default)]
pub(super) struct Keys {
    known: Vec<(Member, usize)>,
    issued: usize,
}

impl Keys {
    /// A member keeps its key if it has stayed, or else moved, or else been edited in its place.
    pub(super) fn follow(&mut self, members: &[Member]) -> Vec<usize> {
        let mut free = Vec::from_iter(self.known.drain(..).enumerate());
        let mut keys = vec![None; members.len()];
        for (needs_place, needs_likeness) in [(true, true), (false, true), (true, false)] {
            for (place, key) in keys.iter_mut().enumerate().filter(|(_, key)| key.is_none()) {
                let found = free.iter().position(|(earlier, (member, _))| {
                    (!needs_place || *earlier == place) && (!needs_likeness || *member == members[place])
                });
                *key = found.map(|found| free.remove(found).1.1);
            }
        }
        let mut issue = || {
            self.issued += 1;
            self.issued
        };
        let keys = Vec::from_iter(keys.into_iter().map(|key| key.unwrap_or_else(&mut issue)));
        self.known = members.iter().cloned().zip(keys.iter().copied()).collect();
        keys
    }
}

#[cfg(test)]
mod tests {
    use kicktable_solver::Strategy;

    use super::Keys;

    #[test]
    fn a_key_goes_with_its_member() {
        let mut keys = Keys::default();
        let mut follow = |ring: &str| keys.follow(&ring.parse::<Strategy>().unwrap().members);
        assert_eq!(follow("HC(T) > TS(R) > BestKick(2)"), [1, 2, 3]);
        assert_eq!(follow("TS(R) > HC(T) > BestKick(2)"), [2, 1, 3]);
        assert_eq!(follow("TS(R) > HC(M) > BestKick(2)"), [2, 1, 3]);
        assert_eq!(follow("HC(M) > BestKick(2)"), [1, 3]);
        assert_eq!(follow("HC(M) > BestKick(2) > HC(M)"), [1, 3, 4]);
    }
}
