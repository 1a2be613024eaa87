//! From a strategy to the shortest text that reads back as the same strategy.

use std::fmt::{self, Display, Formatter};

use super::SYNERGIES;
use crate::{Basic, Keep, Member, Modes, Neighbourhood, Objective, Strategy, Synergy, Union};

fn join<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

impl<B: Basic> Display for Strategy<B> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(&join(&self.members, " > "))?;
        let rounds = (self.rounds != Self::DEFAULT_ROUNDS).then(|| format!("rounds={}", self.rounds));
        let restarts = (!self.restarts).then(|| "restarts=off".to_owned());
        let keep = (self.keep == Keep::Better).then(|| "keep=better".to_owned());
        let settings = join([rounds, restarts, keep].into_iter().flatten(), ", ");
        if settings.is_empty() { Ok(()) } else { write!(f, "; {settings}") }
    }
}

impl<B: Basic> Member<B> {
    /// Its neighbourhood in the notation, such as `T+R`, or a kick's length.
    fn moves(&self) -> String {
        let Neighbourhood { steps, shortest, .. } = &self.neighbourhood;
        let is_usual_kick = self.method.is_kicker()
            && self.modes == Modes::default()
            && *steps == Neighbourhood::kick_steps(steps.len());
        let from = shortest.map_or(String::new(), |shortest| format!("{shortest}.."));
        if is_usual_kick { format!("{from}{}", steps.len()) } else { composition(steps, self.modes, &from) }
    }
}

fn synergy<B: Basic>(synergy: Synergy) -> String {
    if let Synergy::Equal(features) = synergy {
        let named = B::FEATURES.iter().enumerate().filter(|&(position, _)| features.has(position));
        return join(named.map(|(_, (name, _))| name), "+");
    }
    join(SYNERGIES.iter().filter(|(_, named)| *named == synergy).map(|(name, _)| name), "")
}

/// `{:#}` writes its numbers even where they are the defaults.
impl<B: Basic> Display for Member<B> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{}({}", self.method.symbol(), self.moves())?;
        self.method.parameters().write(f)?;
        if self.neighbourhood.synergy != self.default_synergy() {
            write!(f, ", synergy={}", synergy::<B>(self.neighbourhood.synergy))?;
        }
        if self.adapts {
            f.write_str(", adapt=on")?;
        }
        match self.objective {
            Objective::PAPER if !f.alternate() => {}
            Objective::Weighted(hard) => write!(f, ", hard={hard}")?,
            Objective::Feasibility => f.write_str(", until=feasible")?,
        }
        if self.share != 100 || f.alternate() {
            write!(f, ", share={}%", self.share)?;
        }
        f.write_str(")")
    }
}

/// The modes stand at the end of every step, and `from` before a power.
fn composition<B: Basic>(steps: &[Union<B>], modes: Modes, from: &str) -> String {
    let term = |(symbol, weight): (&str, u32)| {
        if weight == 1 { symbol.to_owned() } else { format!("{weight}{symbol}") }
    };
    let factor = |repeats: &[Union<B>]| {
        let moves = repeats[0].iter().map(|&(basic, weight)| (basic.symbol(), weight));
        let terms =
            Vec::from_iter(moves.chain(modes.iter().map(|(mode, weight)| (mode.symbol(), weight))).map(term));
        let union = terms.join("+");
        let base = if steps.len() > 1 && terms.len() > 1 { format!("({union})") } else { union };
        if repeats.len() > 1 { format!("{base}^{from}{}", repeats.len()) } else { base }
    };
    join(steps.chunk_by(|a, b| a == b).map(factor), "*")
}
