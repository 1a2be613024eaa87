//! Kicks and synergy.

use kicktable_model::{Timetable, Transfer};
use kicktable_search::{SearchSpace, Synergy};

use crate::workbench::*;
use crate::{Branch, Lesson, Panel, Picture, Step, Tone};

const BRANCHES_SHOWN: usize = 4;

pub(crate) const LESSON: Lesson = Lesson {
    key: "kicks",
    number: "5",
    short_title: "Kicks",
    title: "Kicks and synergy",
    algorithm: &[
        "climb until stuck",
        "for each first move",
        "  for each second move",
        "    skip it if it is unrelated",
        "    price the two together",
        "make the cheapest chain",
    ],
    steps: &[
        Step {
            title: "The first link",
            text: "A kick is a chain of moves that is judged only by where it ends. From this local minimum, its first move is one that hill climbing would never make.",
            scene: |seed| Box::new(Kick::find(seed).first_link()),
        },
        Step {
            title: "Through a clash",
            text: "Now two lectures are in one place. A search that judges each move would have turned back. The kick goes on, with a second move.",
            scene: |seed| Box::new(Kick::find(seed).second_link()),
        },
        Step {
            title: "Out on the other side",
            text: "The clash is gone, and the cost is below the minimum that we left. Hill climbing can take over again from here.",
            scene: |seed| Box::new(Kick::find(seed).end()),
        },
        Step {
            title: "Too many chains",
            text: "To find that chain, every first move must be tried with every second. Each dot is one chain, and only four of the first moves are drawn.",
            scene: |seed| Box::new(Kick::find(seed).tree(Synergy::None)),
        },
        Step {
            title: "Synergy",
            text: "Most pairs have nothing to do with each other. Synergy keeps a second move only if it takes the same lecture on, clears the place entered, or fills the place left. The best chain is still there.",
            scene: |seed| Box::new(Kick::find(seed).tree(Synergy::Strict)),
        },
    ],
};

struct Kick {
    start: Timetable,
    links: [Transfer; 2],
    /// Before, between and after.
    costs: [i64; 3],
}

impl Kick {
    /// A best kick that gains, and whose second move clears the place that its first one entered.
    fn find(seed: u64) -> Self {
        endless(minima(seed, 0).find_map(|start| {
            let decision = decide(&mut search(state_of(&start), "BestKick(2)", seed, PLENTY))?;
            let links = [0, 1].map(|link| decision.chain[link].change[0]);
            let (entered, left) = (links[0].to, links[1].from);
            let costs = [decision.before, decision.chain[0].after, decision.chain[1].after].map(total);
            let clears = (entered.start(), entered.room()) == (left.start(), left.room())
                && course(entered) != course(left);
            (clears && decision.delta < 0).then_some(Self { start, links, costs })
        }))
    }

    fn after(&self, links: usize) -> Timetable {
        self.links[..links].iter().fold(self.start.clone(), |timetable, &link| timetable.after(&[link]))
    }

    fn prices(&self, known: usize) -> Panel {
        let [before, between, after] = self.costs;
        revealed(
            &[
                ("First move", between - before),
                ("Second move", after - between),
                ("The kick", after - before),
            ],
            known,
        )
    }

    fn first_link(&self) -> Picture {
        let meaning = format!(
            "{} would raise the cost from {} to {}.",
            told(self.links[0]),
            self.costs[0],
            number(self.costs[1])
        );
        Picture::new(
            1,
            vec![with_arrows(&self.start, [arrow(self.links[0], Tone::Bad, "1")]), self.prices(1)],
            meaning,
        )
    }

    fn second_link(&self) -> Picture {
        let meaning = format!(
            "{} clashes with {}. The second move takes {}.",
            course(self.links[0].to),
            course(self.links[1].from),
            told(self.links[1])
        );
        Picture::new(
            2,
            vec![with_arrows(&self.after(1), [arrow(self.links[1], Tone::Good, "2")]), self.prices(2)],
            meaning,
        )
    }

    fn end(&self) -> Picture {
        let arrows = [arrow(self.links[0], Tone::Plain, "1"), arrow(self.links[1], Tone::Plain, "2")];
        let meaning = format!(
            "The cost went from {} by way of {} to {}.",
            self.costs[0],
            number(self.costs[1]),
            self.costs[2]
        );
        Picture::new(5, vec![with_arrows(&self.after(2), arrows), self.prices(3)], meaning)
    }

    fn tree(&self, synergy: Synergy) -> Picture {
        let mut state = state_of(&self.start);
        let firsts = neighbours(&mut state, None);
        let mut seconds = |first: &Neighbour, synergy| {
            state.make(first.step);
            let found = Vec::from_iter(
                neighbours(&mut state, Some((first.step, synergy))).iter().map(|second| second.change),
            );
            state.undo();
            found
        };
        let [examined, all] = [synergy, Synergy::None]
            .map(|synergy| firsts.iter().map(|first| seconds(first, synergy).len() as i64).sum::<i64>());
        let (best, others): (Vec<_>, Vec<_>) = firsts.iter().partition(|first| first.change == self.links[0]);
        let mut shown = Vec::from_iter(
            others.iter().copied().step_by(others.len() / BRANCHES_SHOWN).skip(1).take(BRANCHES_SHOWN - 1),
        );
        shown.splice(1..1, best);
        let branch = |first: &Neighbour| {
            let (all, kept) = (seconds(first, Synergy::None), seconds(first, synergy));
            let leaf = all.iter().position(|&second| [first.change, second] == self.links);
            let leaves = all.iter().map(|second| kept.contains(second)).collect();
            Branch {
                label: told(first.change),
                leaves,
                best: leaf.map(|leaf| (leaf, self.costs[2] - self.costs[0])),
            }
        };
        let (line, meaning) = match synergy {
            Synergy::None => {
                (4, format!("{} first moves make {} chains to price.", firsts.len(), number(all)))
            }
            _ => (
                3,
                format!(
                    "Synergy leaves {} of the {} chains: one in {}.",
                    number(examined),
                    number(all),
                    all / examined
                ),
            ),
        };
        Picture::new(line, vec![Panel::Tree(shown.into_iter().map(branch).collect())], meaning)
    }
}
