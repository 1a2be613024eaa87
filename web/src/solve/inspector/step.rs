//! One decision of the search, told in words.

use kicktable_bridge::Step;
use kicktable_search::{Candidate, Decision, Detail, TabuEntry, Verdict};
use kicktable_term::{Score, Term, Transfer};
use yew::prelude::*;

use super::{change_of, entry, part};
use crate::forms::Member;
use crate::solve::words;
use crate::ui::format::{self, Costs};

const MOST_LISTED: usize = 40;

const LEARNING: &str = "It judges by learnt weights: a hard rule that has long been broken counts for more than the figures below.";
const DEFERRING: &str = "Rooms come later: it judges a chain as if the largest course of each period had the largest room, and so on down.";

type Change = Vec<Transfer>;

pub(super) fn account(term: &Term, title: &str, member: Option<&Member>, step: &Step) -> Html {
    let (Step { decision, changes }, costs) = (step, Costs::of(term));
    let who = member.map_or("The search", |member| member.method.name());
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
    let line = |label: String, change: i64, figure: String| {
        html! { <li class="entry">{entry(label, html! { <span class={words::delta_class(change)}>{figure}</span> })}</li> }
    };
    let in_all: Score = changes.iter().map(|&(_, change)| change).sum();
    let body = html! {
        <>
            <p data-testid="step-sentence">{sentence}</p>
            <p class="help"><span class={classes!("badge", tone)}>{badge}</span>{" "}{reason(decision)}</p>
            if member.is_some_and(kicktable_timetable::learns) {
                <p class="help">{LEARNING}</p>
            } else if member.is_some_and(kicktable_timetable::defers_rooms) {
                <p class="help">{DEFERRING}</p>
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
            if decision.chain.len() > 1 {
                {chain(term, decision)}
            }
            if let Detail::TabuSearch { list, candidates, .. } = &decision.detail {
                {best_candidates(term, decision.before, candidates)}
                {tabu_list(term, list)}
            }
        </>
    }
}

fn reason(decision: &Decision<Change>) -> String {
    let many = |count: u64| format::number(count as f64);
    let verdict = match decision.verdict {
        Verdict::Improves => "It lowers the cost.",
        Verdict::Sideways => "It costs nothing, and may open the way to a gain.",
        Verdict::Lucky => "It raises the cost, but won the draw.",
        Verdict::Rejected => "It would raise the cost.",
        Verdict::BestAllowed => "It is the best move that is not tabu.",
        Verdict::Aspiration => "It is tabu, but beats the best timetable of this run.",
        Verdict::AllTabu => "Every move is tabu, and this is the best of them.",
        Verdict::Kicked => "A kick is made whatever it costs.",
    };
    let detail = match decision.detail {
        Detail::HillClimbing { idle: 0 } => String::new(),
        Detail::HillClimbing { idle } => format!("Tries since the last gain: {}.", many(idle)),
        Detail::TabuSearch { examined, .. } => format!("{} moves were examined.", many(examined)),
        Detail::Annealing { .. } if decision.delta <= 0 => String::new(),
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
    };
    format!("{verdict} {detail}")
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
