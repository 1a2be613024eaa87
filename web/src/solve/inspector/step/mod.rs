//! One step of the search, told in words.

use kicktable_bridge::{Event, Leap, Step};
use kicktable_engine::Kind;
use kicktable_model::{Score, Term, Transfer};
use kicktable_search::methods::LateAcceptance;
use kicktable_search::{Candidate, Decision, Detail, Method, Mode, Objective, TabuEntry, Verdict};
use yew::prelude::*;

use super::{change_of, entry, part};
use crate::forms::Member;
use crate::solve::words;
use crate::ui::format::{self, Costs};

const MOST_LISTED: usize = 40;

const LEARNING: &str = "It judges by learnt weights: a hard rule that has long been broken counts for more than the figures below.";
const DEFERRING: &str = "Rooms come later: it judges a chain as if the largest course of each period had the largest room, and so on down.";

const REBUILDING: &str = "The first lecture took a new period. Those related to it were lifted, and each went back where it cost least.";

type Change = Vec<Transfer>;

/// A step in words.
struct Telling {
    sentence: String,
    badge: &'static str,
    tone: Option<&'static str>,
    reason: String,
}

fn tell_decision(term: &Term, member: &Member, decision: &Decision<Change>, price: Score) -> Telling {
    let who = member.method.name();
    let (verb, badge, tone) = match decision.verdict {
        Verdict::Rejected => ("tried to move", "Rejected", Some("tone-error")),
        Verdict::Aspiration => ("moved", "Aspiration", Some("tone-warning")),
        Verdict::Kicked => ("moved", "Kick", None),
        _ => ("moved", "Accepted", Some("tone-success")),
    };
    let sentence = match decision.chain.as_slice() {
        [only] => format!("{who} {verb} {}.", words::change(term, &only.change)),
        chain if decision.verdict == Verdict::Rejected => {
            format!("{who} tried a chain of {} moves.", chain.len())
        }
        chain => format!("{who} made a chain of {} moves.", chain.len()),
    };
    Telling { sentence, badge, tone, reason: reason(member, decision, price) }
}

fn tell_leap(cause: Leap, member: &Member, moved: usize) -> Telling {
    let who = member.method.name();
    let (sentence, badge, reason) = match cause {
        Leap::Handover => (
            format!("{who} went back to the best timetable of its turn."),
            "Handover",
            "That is the one that a runner hands on with the token.",
        ),
        Leap::Restart => (
            "The search began again from a random timetable.".to_owned(),
            "Restart",
            "It had stalled with budget left. The best timetable is kept.",
        ),
        Leap::Zones => (
            format!("{who} went back to an earlier timetable."),
            "Undone",
            "What it has since made of its zones is worse.",
        ),
        Leap::Undone => (
            "The ring went back to the timetable of the round before.".to_owned(),
            "Undone",
            "This round ended worse, and the ring keeps the better of the two.",
        ),
        Leap::Meeting => (
            "This worker went on from the best timetable of another.".to_owned(),
            "Meeting",
            "The workers that are behind follow those that are ahead.",
        ),
    };
    let reason = format!("{reason} It moves {}.", format::count(moved, "lecture"));
    Telling { sentence, badge, tone: None, reason }
}

pub(super) fn account(term: &Term, title: &str, members: &[Member], step: &Step) -> Html {
    let (Step { event, changes, .. }, costs) = (step, Costs::of(term));
    let in_all: Score = changes.iter().map(|&(_, change)| change).sum();
    let (Telling { sentence, badge, tone, reason }, decision) = match event {
        Event::Decision(decision) => {
            (tell_decision(term, &members[decision.member], decision, in_all), Some(decision))
        }
        Event::Leap { cause, member, transfers } => {
            (tell_leap(*cause, &members[*member], transfers.len()), None)
        }
    };
    let member = decision.map(|decision| &members[decision.member]);
    let line = |label: String, change: i64, figure: String| {
        html! { <li class="entry">{entry(label, html! { <span class={words::delta_class(change)}>{figure}</span> })}</li> }
    };
    let body = html! {
        <>
            <p data-testid="step-sentence">{sentence}</p>
            <p class="help"><span class={classes!("badge", tone)}>{badge}</span>{" "}
                <span class="price">{change_of(costs, in_all)}</span>{" "}{reason}
            </p>
            if member.is_some_and(|member| member.modes.has(Mode::Reweigh)) {
                <p class="help">{LEARNING}</p>
            } else if member.is_some_and(|member| member.modes.has(Mode::Defer)) {
                <p class="help">{DEFERRING}</p>
            }
            if member.is_some_and(always_rebuilds) {
                <p class="help">{REBUILDING}</p>
            }
            <ul class="plain-list">
                for (label, Score { violations, cost }) in changes.iter().cloned() {
                    {(violations != 0).then(|| line(format!("{label} (hard)"), violations, Costs::WHOLE.signed(violations)))}
                    {(cost != 0).then(|| line(label, cost, costs.signed(cost)))}
                }
                <li class="entry total">{entry("In all".into(), change_of(costs, in_all))}</li>
            </ul>
        </>
    };
    html! {
        <>
            {part(title, "step", body)}
            {decision.filter(|decision| decision.chain.len() > 1).map(|decision| chain(term, decision))}
            if let Some(Decision { before, detail: Detail::TabuSearch { list, candidates, .. }, .. }) = decision {
                {best_candidates(term, *before, candidates)}
                {tabu_list(term, list)}
            }
        </>
    }
}

/// A decision does not tell which kind of move it drew.
fn always_rebuilds(member: &Member) -> bool {
    member.neighbourhood.steps.iter().flatten().all(|(kind, _)| *kind == Kind::Rebuild)
}

fn has_own_measure(member: &Member) -> bool {
    member.modes.has(Mode::Reweigh) || member.modes.has(Mode::Defer)
}

/// What a move does in the eyes of its runner, which need not be those of the figures below it.
fn judgement(member: &Member, decision: &Decision<Change>, price: Score) -> String {
    let change = decision.chain.last().map(|last| last.after - decision.before).unwrap_or_default();
    let judged = match member.objective {
        _ if member.modes.has(Mode::Reweigh) => "the sum of the learnt weights",
        Objective::Feasibility => "the number of hard violations, which is all that this runner counts",
        _ if member.modes.has(Mode::Defer) => "the cost of the times",
        _ if change != price => "this search's own count, which among clashes differs from the figures below",
        _ if change.violations.signum() * change.cost.signum() < 0 => {
            "the weighted sum of violations and cost"
        }
        _ => "the cost",
    };
    let judged = match member.objective {
        Objective::Weighted(hard)
            if change.violations != 0 && change == price && !has_own_measure(member) =>
        {
            format!("{judged}, with a violation counted as {}", format::number(hard as f64))
        }
        _ => judged.to_owned(),
    };
    match decision.verdict {
        Verdict::Improves => format!("It lowers {judged}."),
        Verdict::Sideways if price == Score::default() => {
            "It costs nothing, and may open the way to a gain.".into()
        }
        Verdict::Sideways => format!("It does not change {judged}."),
        Verdict::Lucky if matches!(decision.detail, Detail::Accept { .. }) => {
            format!("It is within the limit, although it raises {judged}.")
        }
        Verdict::Lucky => format!("It won the draw, although it raises {judged}."),
        // A formula's limit can be below 0.
        _ if decision.delta < 0 => format!("It would lower {judged}, but not by enough."),
        _ if decision.delta == 0 && matches!(decision.detail, Detail::Accept { .. }) => {
            format!("It would not lower {judged}.")
        }
        _ => format!("It would raise {judged}."),
    }
}

fn reason(member: &Member, decision: &Decision<Change>, price: Score) -> String {
    let many = |count: u64| format::number(count as f64);
    let verdict = match decision.verdict {
        Verdict::Improves | Verdict::Sideways | Verdict::Lucky | Verdict::Rejected => {
            &judgement(member, decision, price)
        }
        Verdict::BestAllowed => "It is the best move that is not tabu.",
        Verdict::Aspiration => "It is tabu, but beats the best timetable of this run.",
        Verdict::AllTabu => "Every move is tabu, and this is the best of them.",
        Verdict::Kicked => "A kick is made whatever it costs.",
    };
    let detail = match decision.detail {
        Detail::HillClimbing { idle: 0 } => String::new(),
        Detail::HillClimbing { idle } => format!("Evaluations since the last gain: {}.", many(idle)),
        Detail::TabuSearch { examined, .. } => format!("{} moves were examined.", many(examined)),
        // The chance is that of the plain change in cost, by which not every runner judges.
        Detail::Annealing { .. } if decision.delta <= 0 || has_own_measure(member) => String::new(),
        Detail::Annealing { chance: ..0.001, .. } => "At this temperature its chance was under 0.1%.".into(),
        Detail::Annealing { chance, .. } => {
            format!("At this temperature its chance was {:.1}%.", chance * 100.0)
        }
        Detail::BestKick { examined, unrestricted } => format!(
            "This is the cheapest of the {} chains that {} left to examine, out of about {}.",
            many(examined),
            if decision.chain.len() > 2 { "synergy and a bound on the cost" } else { "synergy" },
            format::compact(unrestricted)
        ),
        Detail::RandomKick => "Its moves are drawn at random.".into(),
        Detail::Accept { limit } => allowance(member, decision, limit),
    };
    let growth = member.neighbourhood.shortest.map(|shortest| {
        let longest = member.neighbourhood.steps.len();
        format!(" The kick grows from {shortest} to {longest} moves while rounds are in vain.")
    });
    format!("{verdict} {detail}{}", growth.unwrap_or_default())
}

/// Where an acceptance rule's limit came from. Both figures are in the runner's own measure.
fn allowance(member: &Member, decision: &Decision<Change>, limit: f64) -> String {
    let (most, change) = (format::number(limit), Costs::WHOLE.signed(decision.delta));
    let rule = match &member.method {
        Method::LateAcceptance(LateAcceptance { history, .. }) => {
            let then = if limit > 0.0 { format!("{most} higher") } else { "no higher".to_owned() };
            let ago = format::count(*history as usize, "move");
            format!("Its count was {then} {ago} ago, or at the start if it has tried fewer")
        }
        Method::GreatDeluge(_) if limit > 0.0 => match member.objective {
            Objective::Weighted(hard) if !has_own_measure(member) => {
                let count = decision.before.violations as f64 * hard as f64 + decision.before.cost as f64;
                format!("The level is {}, which is {most} above its count", format::number(count + limit))
            }
            _ => format!("The level is {most} above its count"),
        },
        Method::GreatDeluge(_) => "The level has not left room for a worse move".to_owned(),
        _ if limit.is_finite() => format!("The formula gives a limit of {most}"),
        _ if limit > 0.0 => "The formula sets no limit".to_owned(),
        _ => "The formula allows no move here".to_owned(),
    };
    format!("{rule}, and this move counts as {change}.")
}

fn chain(term: &Term, decision: &Decision<Change>) -> Html {
    let body = html! {
        <ol class="plain-list">
            for (place, link) in decision.chain.iter().enumerate().take(MOST_LISTED) {
                <li class="entry stacked">
                    {entry(
                        format!("{}. {}", place + 1, words::change(term, &link.change)),
                        html! { <span class="muted">{format!("Cost then {}", Costs::of(term).score(link.after))}</span> },
                    )}
                </li>
            }
        </ol>
    };
    part("The chain", "chain", body)
}

fn best_candidates(term: &Term, before: Score, candidates: &[Candidate<Change>]) -> Html {
    let row = |candidate: &Candidate<Change>| {
        let links: Vec<_> = candidate.chain.iter().map(|link| words::change(term, &link.change)).collect();
        let figure = html! {
            <>
                {candidate.chain.last().map(|last| change_of(Costs::of(term), last.after - before))}
                if candidate.tabu {
                    <span class="badge tone-warning">{"tabu"}</span>
                }
            </>
        };
        html! { <li class="entry">{entry(links.join(", then "), figure)}</li> }
    };
    part(
        "Best candidates",
        "candidates",
        html! { <ol class="plain-list">{for candidates.iter().map(row)}</ol> },
    )
}

fn tabu_list(term: &Term, list: &[TabuEntry<Change>]) -> Html {
    let body = html! {
        <>
            <p class="help">{"These may not be undone for so many more moves."}</p>
            <ol class="plain-list">
                for tabu in list.iter().take(MOST_LISTED) {
                    <li class="entry">{entry(words::change(term, &tabu.change), html! { {tabu.remaining} })}</li>
                }
            </ol>
        </>
    };
    part(&format!("Tabu list ({})", list.len()), "tabu-list", body)
}

#[cfg(test)]
mod tests;
