//! The lessons. `tests.rs` holds each demonstration to what its text says.

use kicktable_bridge::{Pace, Until};
use kicktable_solver::{Budget, Example, Plan, Sample};

use crate::state::Document;

/// Three lessons meet the same local minimum, so they share a seed and the first runner.
const SMALL_SEED: u64 = 19;

pub(super) enum Staging {
    /// In Solve, at this pace.
    Run(Pace),
    /// In Solve, straight to this event, and on from there one move a second.
    Leap(Until),
    /// In Compare.
    Race,
}

pub(super) struct Lesson {
    pub(super) title: &'static str,
    pub(super) text: [&'static str; 2],
    /// What to look for. It stays on show during the demonstration.
    pub(super) watch: &'static str,
    pub(super) exercise: &'static str,
    pub(super) button: &'static str,
    pub(super) example: Example,
    pub(super) strategies: &'static [&'static str],
    pub(super) staging: Staging,
    seed: u64,
    evaluations: u64,
}

impl Lesson {
    pub(super) fn plans(&self) -> Vec<Plan> {
        self.strategies.iter().map(|text| text.parse().expect("the notation is valid")).collect()
    }

    /// One worker and a budget of evaluations, so that it is the same on every machine.
    pub(super) fn document(&self) -> Document {
        Document {
            plan: self.plans().swap_remove(0),
            seed: self.seed,
            budget: Budget::Evaluations(self.evaluations),
            workers: Some(1),
            ..Document::of_sample(Sample::Instance(self.example))
        }
    }
}

pub(super) const LESSONS: [Lesson; 6] = [
    Lesson {
        title: "A move and its cost",
        text: [
            "Local search begins with any timetable, however bad, and changes it a little at a time. There \
             are two kinds of move here. A Time move (T) takes a lecture to another period, and a Room move \
             (R) takes it to another room.",
            "One number judges a move: the change in cost. A broken wish, such as a student without a seat, \
             costs a few points. A broken rule, such as two lectures in one room, counts as 1,000. Hill \
             climbing draws a move at random, and makes it unless the total would rise.",
        ],
        watch: "Each move is drawn as an arrow and priced in the Search panel. Some are made and some are \
                rejected. Step 7 is made although it adds soft cost, because it mends a hard violation.",
        exercise: "Pause, and press Step. Before you read the verdict, guess it from the arrow.",
        button: "Watch move by move",
        example: Example::Small,
        strategies: &["HC(T+R)"],
        staging: Staging::Run(Pace::Decisions(1.0)),
        seed: SMALL_SEED,
        evaluations: 100_000,
    },
    Lesson {
        title: "A local minimum",
        text: [
            "The timetables that are one move away make up the neighbourhood. Hill climbing ends where none \
             of them is better: at a local minimum.",
            "That need not be a good timetable. If two lectures would each do better in the other's place, \
             neither can go first, because for a moment both would be in one room. A minimum is only local \
             to the moves that you allow. The next lessons are ways out of it.",
        ],
        watch: "Hill climbing has given up. Click any lecture to see the cost of each of its moves. No Time \
                or Room move helps, and yet for some lectures a swap would.",
        exercise: "Change the seed and press Start. Each start ends in a minimum of its own.",
        button: "Get stuck",
        example: Example::Small,
        strategies: &["HC(T+R, idle=20000); restarts=off"],
        staging: Staging::Run(Pace::Full),
        seed: SMALL_SEED,
        evaluations: 1_000_000,
    },
    Lesson {
        title: "Tabu search",
        text: [
            "Tabu search examines every move and makes the best one, even when that is a step for the worse. \
             Left at that, its next move would be straight back.",
            "So undoing a move is forbidden, or tabu, for a number of moves called its tenure. There is one \
             exception, aspiration: a tabu move is allowed if it leads to the best timetable yet.",
        ],
        watch: "This is the local minimum of lesson 2, and tabu search has just made its first move, for the \
                worse. Press Step. The tabu list grows, and the fourth move beats the minimum by aspiration.",
        exercise: "Set the tenure to 0..0, press Reset, skip to the next runner and step. Now it goes to and fro.",
        button: "Climb out",
        example: Example::Small,
        strategies: &["HC(T+R, idle=20000) > TS(T+R, tenure=10..15)"],
        staging: Staging::Leap(Until::Runner),
        seed: SMALL_SEED,
        evaluations: 1_000_000,
    },
    Lesson {
        title: "Union, composition and token ring",
        text: [
            "Time moves cannot mend a bad room, and Room moves cannot mend a bad time, so a search needs \
             both. There are three ways to combine them.",
            "The union T ⊕ R, written T+R, draws either kind at each step. The composition T ⊗ R, written \
             T*R, makes a Time move and a Room move as one. The token ring ▷, written >, lets one runner \
             work until it is stuck and then hands its timetable to the next.",
        ],
        watch: "Four hill climbers start from one timetable. Time moves alone never get rid of the hard \
                violations. All three combinations do, and with this seed the union ends lowest.",
        exercise: "One race proves little. Give the same strategies ten seeds each in an experiment.",
        button: "Race them",
        example: Example::Faculty,
        strategies: &["HC(T+R)", "HC(T*R)", "HC(T, idle=20000) > HC(R, idle=20000)", "HC(T)"],
        staging: Staging::Race,
        seed: 4,
        evaluations: 2_000_000,
    },
    Lesson {
        title: "Kicks and synergy",
        text: [
            "A kick is a chain of moves that is judged only by where it ends, so it can pass through a clash \
             that hill climbing would refuse. A best kick examines the chains and makes the cheapest.",
            "With n moves there are about n² chains of two, and most join moves that have nothing to do with \
             each other. Synergy keeps the related ones: the second move takes the same lecture further, \
             clears the place that it entered, or fills the place that it left.",
        ],
        watch: "The local minimum of lesson 2 has just been kicked. Arrow 1 causes a hard violation, arrow 2 \
                mends it, and the cost ends lower. Synergy left under a tenth of the chains to examine.",
        exercise: "Set the synergy to none, press Reset, and skip to the next kick. How many chains now?",
        button: "Kick it",
        example: Example::Small,
        strategies: &["HC(T+R, idle=20000) > BestKick(2)"],
        staging: Staging::Leap(Until::Kick),
        seed: SMALL_SEED,
        evaluations: 1_000_000,
    },
    Lesson {
        title: "Simulated annealing",
        text: [
            "Annealing draws moves as hill climbing does, but gives a bad one a chance. A move that adds Δ to \
             the cost is made with probability exp(−Δ/t), where t is the temperature.",
            "While it is hot, the search roams, and no minimum can hold it. As it cools, it settles into a \
             deep one. Here a hard violation counts as only 20, so that the hot search can pass through \
             clashes. The automatic strategy is built on this method.",
        ],
        watch: "The current cost jumps up and down at first. As the temperature falls, fewer moves are \
                accepted. It ends with no hard violations, at under half the cost that hill climbing reaches.",
        exercise: "Race it against HC(T+R). Which leads early on, and which at the end?",
        button: "Cool it down",
        example: Example::Faculty,
        strategies: &["SA(T+R, temp=10..0.1, hard=20)"],
        staging: Staging::Run(Pace::Evaluations(1e6)),
        seed: 1,
        evaluations: 8_000_000,
    },
];
