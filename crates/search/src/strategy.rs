//! Strategies as data: forms, the text notation and links all produce this tree.

use std::fmt::Debug;

use serde::{Deserialize, Serialize};

use crate::{Mode, Modes, Objective};

/// The basic neighbourhoods of a problem, usually an enum.
pub trait Basic: Copy + Eq + Debug + 'static {
    /// Those that the notation offers.
    const ALL: &'static [Self];
    /// The union that a kicker uses when it names none.
    const KICKS: &'static [Self];
    /// The modes that the problem heeds, each with what it does there, in a line.
    const MODES: &'static [(Mode, &'static str)] = &[];

    /// The short name in the notation, such as `T`.
    fn symbol(self) -> &'static str;
    /// The long name, such as `Time`, which the notation also accepts.
    fn name(self) -> &'static str;
}

/// Basic neighbourhoods with weights. A random move picks a neighbourhood by weight, then a move.
pub type Union<B> = Vec<(B, u32)>;

/// Which moves may follow one another in a composition. The problem gives each level its meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Synergy {
    /// The second move changes another aspect of what the first one moved.
    Paired,
    Strict,
    Relaxed,
    /// Any move may follow any other.
    None,
}

/// A composition of unions. One step is a plain union; equal steps are a total composition.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Neighbourhood<B> {
    pub steps: Vec<Union<B>>,
    pub synergy: Synergy,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Method {
    /// Takes each random move that is no worse, until `idle` moves in a row bring no gain.
    HillClimbing {
        idle: u64,
    },
    /// Takes the best move that is not tabu, until `idle` iterations bring no new best.
    TabuSearch {
        tenure: (u32, u32),
        idle: u64,
    },
    /// Cools geometrically through `temperatures`, which lie evenly spaced over `steps` draws or,
    /// without them, over the member's share of the budget.
    Annealing {
        temperatures: Vec<f64>,
        steps: Option<u64>,
    },
    BestKick,
    RandomKick,
}

/// A runner or a kicker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Member<B> {
    pub method: Method,
    pub neighbourhood: Neighbourhood<B>,
    pub modes: Modes,
    pub objective: Objective,
    /// The most that one turn may take of the budget then left, in per cent.
    pub share: u32,
}

/// A token ring of runners and kickers. It reads from the notation and prints as it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Strategy<B> {
    pub members: Vec<Member<B>>,
    /// The ring stops after this many rounds without a new best. A lone runner runs once.
    pub rounds: u32,
    /// Whether a ring that stops with budget left starts again from a new random state.
    pub restarts: bool,
}

const MAX_MEMBERS: usize = 32;
pub(crate) const MAX_STEPS: usize = 1000;
const MAX_WEIGHT: u32 = 1000;
const MAX_HARD_WEIGHT: i64 = 1_000_000_000;
const MAX_TEMPERATURES: usize = 16;
const MAX_TENURE: u32 = 10_000;

/// Why a strategy cannot run.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct InvalidStrategy(String);

fn ensure(holds: bool, complaint: impl FnOnce() -> String) -> Result<(), InvalidStrategy> {
    if holds { Ok(()) } else { Err(InvalidStrategy(complaint())) }
}

pub(crate) fn check_weight(symbol: &str, weight: u32) -> Result<(), InvalidStrategy> {
    ensure((1..=MAX_WEIGHT).contains(&weight), || format!("the weight of {symbol} must be 1 to {MAX_WEIGHT}"))
}

impl Method {
    /// Each method with its default parameters, which are the paper's where it has them.
    pub fn defaults() -> [Self; 5] {
        [
            Self::HillClimbing { idle: 1_000_000 },
            Self::TabuSearch { tenure: (20, 30), idle: 1000 },
            Self::Annealing { temperatures: vec![10.0, 0.1], steps: None },
            Self::BestKick,
            Self::RandomKick,
        ]
    }

    pub fn name(&self) -> &'static str {
        self.words().1
    }

    /// The name in the notation.
    pub fn symbol(&self) -> &'static str {
        self.words().0
    }

    pub fn is_kicker(&self) -> bool {
        matches!(self, Self::BestKick | Self::RandomKick)
    }

    fn words(&self) -> (&'static str, &'static str) {
        match self {
            Self::HillClimbing { .. } => ("HC", "Hill climbing"),
            Self::TabuSearch { .. } => ("TS", "Tabu search"),
            Self::Annealing { .. } => ("SA", "Simulated annealing"),
            Self::BestKick => ("BestKick", "Best kick"),
            Self::RandomKick => ("RandomKick", "Random kick"),
        }
    }

    fn validate(&self) -> Result<(), InvalidStrategy> {
        match self {
            Self::HillClimbing { idle: 0 } | Self::TabuSearch { idle: 0, .. } => {
                Err(InvalidStrategy("idle must be at least 1".into()))
            }
            Self::TabuSearch { tenure: (low, high), .. } => {
                ensure(low <= high && *high <= MAX_TENURE, || {
                    format!("tenure must go from the shorter to the longer, and to at most {MAX_TENURE}")
                })
            }
            Self::Annealing { temperatures, steps } => {
                ensure(*steps != Some(0), || "steps must be at least 1".into())?;
                ensure((1..=MAX_TEMPERATURES).contains(&temperatures.len()), || {
                    format!("temp takes 1 to {MAX_TEMPERATURES} temperatures")
                })?;
                ensure(temperatures.iter().all(|value| (1e-6..=1e12).contains(value)), || {
                    "a temperature must be between 0.000001 and 1e12".into()
                })
            }
            _ => Ok(()),
        }
    }
}

impl<B: Basic> Neighbourhood<B> {
    /// The total composition of step `length` of the kickers' default union.
    pub(crate) fn kick_steps(length: usize) -> Vec<Union<B>> {
        vec![B::KICKS.iter().map(|&basic| (basic, 1)).collect(); length]
    }

    fn validate(&self, modes: Modes) -> Result<(), InvalidStrategy> {
        ensure((1..=MAX_STEPS).contains(&self.steps.len()), || {
            format!("a composition must have 1 to {MAX_STEPS} steps")
        })?;
        for union in &self.steps {
            ensure(!union.is_empty() || modes != Modes::default(), || {
                "each step needs at least one neighbourhood".into()
            })?;
            for (index, &(basic, weight)) in union.iter().enumerate() {
                check_weight(basic.symbol(), weight)?;
                ensure(union[..index].iter().all(|&(other, _)| other != basic), || {
                    format!("{0} is in one union twice; write 2{0} to draw it more often", basic.symbol())
                })?;
            }
        }
        Ok(())
    }
}

impl<B: Basic> Member<B> {
    /// A member with the paper's neighbourhood and settings for its method.
    pub fn new(method: Method) -> Self {
        let length = match method {
            Method::BestKick => 2,
            Method::RandomKick => 10,
            _ => 1,
        };
        Self::on(method, Neighbourhood::kick_steps(length))
    }

    /// A member on the composition of `steps`, with the default settings.
    pub fn on(method: Method, steps: Vec<Union<B>>) -> Self {
        let neighbourhood = Neighbourhood { steps, synergy: Synergy::None };
        let mut member =
            Self { method, neighbourhood, modes: Modes::default(), objective: Objective::PAPER, share: 100 };
        member.neighbourhood.synergy = member.default_synergy();
        member
    }

    /// The synergy that the notation takes when none is written. As in the paper, a runner on the
    /// composition of two basic neighbourhoods pairs them, and a random kick is a free walk.
    pub fn default_synergy(&self) -> Synergy {
        let lone = |union: &Union<B>| union.len() == 1 && B::KICKS.contains(&union[0].0);
        match (&self.method, self.neighbourhood.steps.as_slice()) {
            (Method::RandomKick, _) => Synergy::None,
            (Method::BestKick, _) => Synergy::Strict,
            (_, [a, b]) if lone(a) && lone(b) && a[0].0 != b[0].0 => Synergy::Paired,
            _ => Synergy::Strict,
        }
    }

    pub(crate) fn validate(&self) -> Result<(), InvalidStrategy> {
        self.method.validate()?;
        self.neighbourhood.validate(self.modes)?;
        self.modes.iter().try_for_each(|(mode, weight)| check_weight(mode.symbol(), weight))?;
        ensure((1..=100).contains(&self.share), || "share must be 1% to 100%".into())?;
        match self.objective {
            Objective::Weighted(hard) => ensure((1..=MAX_HARD_WEIGHT).contains(&hard), || {
                format!("hard must be 1 to {MAX_HARD_WEIGHT}")
            }),
            Objective::Feasibility => Ok(()),
        }
    }
}

impl<B: Basic> Strategy<B> {
    pub(crate) const DEFAULT_ROUNDS: u32 = 10;

    pub fn new(members: Vec<Member<B>>) -> Self {
        Self { members, rounds: Self::DEFAULT_ROUNDS, restarts: true }
    }

    pub fn validate(&self) -> Result<(), InvalidStrategy> {
        ensure((1..=MAX_MEMBERS).contains(&self.members.len()), || {
            format!("a ring must have 1 to {MAX_MEMBERS} runners and kickers")
        })?;
        ensure(self.rounds > 0, || "rounds must be at least 1".into())?;
        self.members.iter().try_for_each(Member::validate)
    }
}
