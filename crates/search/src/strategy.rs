//! Strategies as data: forms, the text notation and links all produce this tree.

use serde::{Deserialize, Serialize};

use crate::invalid::{InvalidStrategy, ensure};
use crate::neighbourhood::check_weight;
use crate::{Basic, Keep, Method, Modes, Neighbourhood, Objective, Synergy, Union};

/// A runner or a kicker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Member<B> {
    pub method: Method,
    pub neighbourhood: Neighbourhood<B>,
    pub modes: Modes,
    pub objective: Objective,
    /// The most that one turn may take of the budget then left, in per cent.
    pub share: u32,
    /// Whether the weights of its union follow what each part has lately gained.
    pub adapts: bool,
}

/// A token ring of runners and kickers. It reads from the notation and prints as it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Strategy<B> {
    pub members: Vec<Member<B>>,
    /// The ring stops after this many rounds without a new best. A lone runner runs once.
    pub rounds: u32,
    /// Whether a ring that stops with budget left starts again from a new random state.
    pub restarts: bool,
    pub keep: Keep,
}

const MAX_MEMBERS: usize = 32;
const MAX_HARD_WEIGHT: i64 = 1_000_000_000;

impl<B: Basic> Member<B> {
    /// A member with the paper's neighbourhood and settings for its method.
    pub fn new(method: Method) -> Self {
        let length = method.parameters().kick().map_or(1, |kick| kick.length);
        Self::on(method, Neighbourhood::kick_steps(length))
    }

    /// A member on the composition of `steps`, with the default settings.
    pub fn on(method: Method, steps: Vec<Union<B>>) -> Self {
        let neighbourhood = Neighbourhood { steps, synergy: Synergy::None, shortest: None };
        let mut member = Self {
            method,
            neighbourhood,
            modes: Modes::default(),
            objective: Objective::PAPER,
            share: 100,
            adapts: false,
        };
        member.neighbourhood.synergy = member.default_synergy();
        member
    }

    /// The synergy that the notation takes when none is written. As in the paper, a runner on the
    /// composition of two basic neighbourhoods pairs them.
    pub fn default_synergy(&self) -> Synergy {
        let lone = |union: &Union<B>| union.len() == 1 && B::KICKS.contains(&union[0].0);
        match (self.method.parameters().kick(), self.neighbourhood.steps.as_slice()) {
            (Some(kick), _) => kick.synergy,
            (_, [a, b]) if lone(a) && lone(b) && a[0].0 != b[0].0 => Synergy::Paired,
            _ => Synergy::Strict,
        }
    }

    /// Whether it runs on a plain union, whose neighbourhoods are then [tallied](crate::Tally::parts) one by one.
    pub fn has_parts(&self) -> bool {
        self.neighbourhood.steps.len() == 1 && !self.method.is_kicker()
    }

    /// A scan tries every move, so it has no weights to adapt.
    pub fn can_adapt(&self) -> bool {
        self.has_parts() && !self.method.parameters().scans()
    }

    pub(crate) fn validate(&self) -> Result<(), InvalidStrategy> {
        self.method.parameters().validate()?;
        ensure(!self.adapts || self.can_adapt(), || {
            "adapt is for a runner that draws its moves from a plain union".into()
        })?;
        ensure(self.neighbourhood.shortest.is_none() || self.method.is_kicker(), || {
            "only a kick can have a range of lengths".into()
        })?;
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
        Self { members, rounds: Self::DEFAULT_ROUNDS, restarts: true, keep: Keep::Last }
    }

    pub fn validate(&self) -> Result<(), InvalidStrategy> {
        ensure((1..=MAX_MEMBERS).contains(&self.members.len()), || {
            format!("a ring must have 1 to {MAX_MEMBERS} runners and kickers")
        })?;
        ensure(self.rounds > 0, || "rounds must be at least 1".into())?;
        self.members.iter().try_for_each(Member::validate)
    }
}
