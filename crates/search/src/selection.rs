//! Which part of its union a member draws from, and what each part has achieved.

use serde::{Deserialize, Serialize};

use crate::{Basic, Member, Mode, Random, Score};

/// Picks between two revisions of the weights.
const SEGMENT: u64 = 256;
/// Of the draws, these go by the weights as written, so that a part that has not paid can show that it does now.
const EXPLORATION: f64 = 0.2;
/// Adapted weights are whole numbers too, on a scale that is finer by this.
const FINENESS: u32 = 1024;

/// What one neighbourhood of a member has done so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Part {
    /// Its draws, or the nodes of its scans.
    pub drawn: u64,
    pub accepted: u64,
    pub improving: u64,
    /// How far its moves have lowered the working score, less what they have raised it.
    pub gain: Score,
    /// Its share of the union's draws now.
    pub share: f64,
}

/// What a draw has fallen on.
#[derive(Clone, Copy)]
pub(crate) enum Pick<B> {
    /// With its position in the union.
    Move(B, usize),
    Reweigh,
    Nothing,
}

/// The position at which a ticket below the sum of the weights falls.
#[inline]
pub(crate) fn position_of<B>(ticket: u32, union: &[(B, u32)]) -> usize {
    // Counting instead of searching spares a branch that could never be predicted.
    let (mut reached, mut position) = (0, 0);
    for (_, weight) in union {
        reached += weight;
        position += usize::from(reached <= ticket);
    }
    position
}

pub(crate) struct Selection<B> {
    /// The first step, with the weights that it has now.
    union: Vec<(B, u32)>,
    /// Tickets below these fall on a move, on Reweigh, and on any other mode.
    tickets: [u32; 3],
    /// By position in the union.
    parts: Vec<Part>,
    /// By position, the falls in the objective, which no rise offsets.
    falls: Vec<f64>,
    adaptation: Option<Adaptation>,
}

/// Probability matching: a part's share follows what it has lately gained for each draw.
struct Adaptation {
    written: Vec<f64>,
    /// By position, the draws that were counted at the last revision, and a count of them that fades.
    draws: Vec<(u64, f64)>,
    picks: u64,
}

impl<B: Basic> Selection<B> {
    pub(crate) fn new(member: &Member<B>) -> Self {
        let scale = if member.adapts { FINENESS } else { 1 };
        let union = Vec::from_iter(
            member.neighbourhood.steps[0].iter().map(|&(basic, weight)| (basic, scale * weight)),
        );
        let total: u32 = union.iter().map(|&(_, weight)| weight).sum();
        let written = Vec::from_iter(union.iter().map(|&(_, weight)| f64::from(weight) / f64::from(total)));
        Self {
            tickets: [0, member.modes.weight(Mode::Reweigh), member.modes.total()]
                .map(|modes| total + scale * modes),
            parts: written.iter().map(|&share| Part { share, ..Part::default() }).collect(),
            falls: vec![0.0; union.len()],
            adaptation: member.adapts.then(|| Adaptation {
                written,
                draws: vec![(0, 0.0); union.len()],
                picks: 0,
            }),
            union,
        }
    }

    /// Picks a basic neighbourhood, or one of the modes, by weight.
    #[inline]
    pub(crate) fn pick(&mut self, random: &mut Random) -> Pick<B> {
        if let Some(adaptation) = &mut self.adaptation {
            adaptation.picks += 1;
            if adaptation.picks.is_multiple_of(SEGMENT) {
                self.adapt();
            }
        }
        let [moves, reweighs, all] = self.tickets;
        let ticket = random.below(all as usize) as u32;
        if ticket >= moves {
            return if ticket < reweighs { Pick::Reweigh } else { Pick::Nothing };
        }
        let position = position_of(ticket, &self.union);
        Pick::Move(self.union[position].0, position)
    }

    #[inline]
    pub(crate) fn count(&mut self, pick: Pick<B>, draws: u64) {
        if let Pick::Move(_, position) = pick {
            self.count_at(position, draws);
        }
    }

    #[inline]
    pub(crate) fn count_at(&mut self, position: usize, draws: u64) {
        self.parts[position].drawn += draws;
    }

    /// Books a move that was made, which lowered the working score by `gain` and the objective by `fall`.
    #[inline]
    pub(crate) fn credit(&mut self, position: usize, gain: Score, fall: i64) {
        let part = &mut self.parts[position];
        part.accepted += 1;
        part.improving += u64::from(fall > 0);
        part.gain += gain;
        self.falls[position] += fall.max(0) as f64;
    }

    #[cold]
    fn adapt(&mut self) {
        let Some(Adaptation { written, draws, picks }) = &mut self.adaptation else { return };
        // "Lately" is about the last tenth of the run, since gains grow ever rarer.
        let kept = (1.0 - 10.0 * SEGMENT as f64 / *picks as f64).max(0.5);
        for ((counted, fading), part) in draws.iter_mut().zip(&self.parts) {
            *fading = (*fading + (part.drawn - *counted) as f64) * kept;
            *counted = part.drawn;
        }
        self.falls.iter_mut().for_each(|fall| *fall *= kept);
        let rates =
            Vec::from_iter(self.falls.iter().zip(draws).map(|(fall, (_, fading))| fall / fading.max(1.0)));
        let (all_rates, tickets) = (rates.iter().sum::<f64>(), f64::from(self.tickets[0]));
        if all_rates == 0.0 {
            return;
        }
        // Rounding the running sum keeps the total as it was.
        let (mut reached, mut dealt) = (0.0, 0);
        for (position, part) in self.parts.iter_mut().enumerate() {
            part.share = EXPLORATION * written[position] + (1.0 - EXPLORATION) * rates[position] / all_rates;
            reached += part.share;
            let bound = libm::round(reached * tickets) as u32;
            self.union[position].1 = bound - std::mem::replace(&mut dealt, bound);
        }
    }

    pub(crate) fn parts(&self) -> &[Part] {
        &self.parts
    }
}

impl Part {
    /// A composition or a kick is one neighbourhood, whichever part its chains began with.
    pub(crate) fn whole(parts: &[Self], evaluations: u64) -> Self {
        Self {
            drawn: evaluations,
            accepted: parts.iter().map(|part| part.accepted).sum(),
            improving: parts.iter().map(|part| part.improving).sum(),
            gain: parts.iter().map(|part| part.gain).sum(),
            share: 1.0,
        }
    }
}
