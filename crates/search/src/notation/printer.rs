//! From a strategy to the shortest text that reads back as the same strategy.

use std::fmt::{self, Display, Formatter};

use super::SYNERGIES;
use crate::{Basic, Member, Modes, Neighbourhood, Objective, Strategy, Union};

fn join<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

impl<B: Basic> Display for Strategy<B> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(&join(&self.members, " > "))?;
        let rounds = (self.rounds != Self::DEFAULT_ROUNDS).then(|| format!("rounds={}", self.rounds));
        let restarts = (!self.restarts).then(|| "restarts=off".to_owned());
        let settings = join(rounds.into_iter().chain(restarts), ", ");
        if settings.is_empty() { Ok(()) } else { write!(f, "; {settings}") }
    }
}

impl<B: Basic> Display for Member<B> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let Neighbourhood { steps, synergy } = &self.neighbourhood;
        if self.method.is_kicker()
            && self.modes == Modes::default()
            && *steps == Neighbourhood::kick_steps(steps.len())
        {
            write!(f, "{}({}", self.method.symbol(), steps.len())?;
        } else {
            write!(f, "{}({}", self.method.symbol(), composition(steps, self.modes))?;
        }
        self.method.parameters().write(f)?;
        for (name, _) in
            SYNERGIES.iter().filter(|(_, named)| named == synergy && *named != self.default_synergy())
        {
            write!(f, ", synergy={name}")?;
        }
        match self.objective {
            Objective::PAPER => {}
            Objective::Weighted(hard) => write!(f, ", hard={hard}")?,
            Objective::Feasibility => f.write_str(", until=feasible")?,
        }
        if self.share != 100 {
            write!(f, ", share={}%", self.share)?;
        }
        f.write_str(")")
    }
}

/// The modes stand at the end of every step.
fn composition<B: Basic>(steps: &[Union<B>], modes: Modes) -> String {
    let term = |(symbol, weight): (&str, u32)| {
        if weight == 1 { symbol.to_owned() } else { format!("{weight}{symbol}") }
    };
    let factor = |repeats: &[Union<B>]| {
        let moves = repeats[0].iter().map(|&(basic, weight)| (basic.symbol(), weight));
        let terms =
            Vec::from_iter(moves.chain(modes.iter().map(|(mode, weight)| (mode.symbol(), weight))).map(term));
        let union = terms.join("+");
        let base = if steps.len() > 1 && terms.len() > 1 { format!("({union})") } else { union };
        if repeats.len() > 1 { format!("{base}^{}", repeats.len()) } else { base }
    };
    join(steps.chunk_by(|a, b| a == b).map(factor), "*")
}
