//! Runners and kickers. Each is one file, with its parameters, their notation and its work.

mod accept;
mod annealing;
mod best_kick;
mod great_deluge;
mod hill_climbing;
mod late_acceptance;
mod random_kick;
mod runner;
mod sampler;
mod tabu_list;
mod tabu_search;
mod zones;

pub(crate) use runner::Elapsed;
pub use runner::Heat;
use runner::{Parameters, Runner};
use serde::{Deserialize, Serialize};

use crate::scanner::{Parsed, Scanner};
use crate::{Formula, SearchSpace};

macro_rules! methods {
    ($($file:ident::$method:ident $symbol:literal $name:literal $help:literal,)*) => {
        /// The parameters of each method.
        pub mod methods {
            $(pub use super::$file::$method;)*
        }

        /// What a runner or kicker does with its moves.
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        pub enum Method {
            $(#[doc = $help] $method($file::$method),)*
        }

        impl Method {
            /// Each method with its default parameters, which are the paper's where it has them.
            pub fn defaults() -> Vec<Self> {
                vec![$(Self::$method(Default::default())),*]
            }

            fn words(&self) -> [&'static str; 3] {
                match self { $(Self::$method(_) => [$symbol, $name, $help],)* }
            }

            pub(crate) fn parameters(&self) -> &dyn Parameters {
                match self { $(Self::$method(parameters) => parameters,)* }
            }

            pub(crate) fn read(&mut self, key: &str, scanner: &mut Scanner) -> Parsed<()> {
                match self { $(Self::$method(parameters) => parameters.read(key, scanner),)* }
            }
        }

        /// A method at work. Behind a box, a search could change threads only if every problem could.
        pub(crate) enum AnyRunner<P: SearchSpace> {
            $($method($file::AtWork<P>),)*
        }

        impl<P: SearchSpace> AnyRunner<P> {
            pub(crate) fn new(method: &Method) -> Self {
                match method { $(Method::$method(own) => Self::$method($file::AtWork::new(own)),)* }
            }

            pub(crate) fn get(&self) -> &dyn Runner<P> {
                match self { $(Self::$method(runner) => runner,)* }
            }

            pub(crate) fn get_mut(&mut self) -> &mut dyn Runner<P> {
                match self { $(Self::$method(runner) => runner,)* }
            }
        }
    };
}

methods! {
    hill_climbing::HillClimbing "HC" "Hill climbing" "Tries random moves and takes each that is no worse.",
    tabu_search::TabuSearch "TS" "Tabu search" "Takes the best move, even a worse one, and may not undo it for a while.",
    annealing::Annealing "SA" "Simulated annealing" "Takes worse moves by chance, ever more rarely as it cools.",
    late_acceptance::LateAcceptance "LA" "Late acceptance" "Takes a move that is no worse than now, or than some moves ago.",
    great_deluge::GreatDeluge "GD" "Great deluge" "Takes any move that keeps the cost under a level, which falls.",
    accept::Accept "Accept" "Own rule" "Takes a move if it raises the cost by no more than your formula.",
    best_kick::BestKick "BestKick" "Best kick" "Makes the cheapest chain of moves, even if it is worse.",
    random_kick::RandomKick "RandomKick" "Random kick" "Makes a random chain of moves.",
}

impl Method {
    /// The name in the notation.
    pub fn symbol(&self) -> &'static str {
        self.words()[0]
    }

    pub fn name(&self) -> &'static str {
        self.words()[1]
    }

    /// What it does, in a line.
    pub fn help(&self) -> &'static str {
        self.words()[2]
    }

    /// The most by which it lets a move raise the cost, if it goes by a formula.
    pub fn formula(&self) -> Option<Formula> {
        self.parameters().rule().map(|rule| rule.limit)
    }

    pub fn is_kicker(&self) -> bool {
        self.parameters().kick().is_some()
    }
}
