//! What each member of the ring, and each of its neighbourhoods, has gained.

use kicktable_model::Score;
use kicktable_search::{Basic, Keep, Method, Mode, Part, Tally};
use yew::prelude::*;

use super::{change_of, part};
use crate::chart::series_class;
use crate::forms::Member;
use crate::ring::{aim, short_name};
use crate::solve::words::delta_class;
use crate::state::{Frame, Report};
use crate::ui::format::{self, Costs};

/// In a larger ring only the holder of the token is unfolded.
const MOST_UNFOLDED: usize = 2;

pub(super) fn gains(costs: Costs, report: &Report, frame: &Frame, is_active: bool) -> Html {
    let members = &report.strategy.members;
    let row = |(place, (member, tally)): (usize, (&Member, &Tally))| {
        let (holds_token, defers) = (is_active && place == frame.holder, member.modes.has(Mode::Defer));
        html! {
            <li class={series_class(place + 1)} aria-current={holds_token.then_some("step")}>
                <details open={members.len() <= MOST_UNFOLDED || place == frame.holder}>
                    <summary class="tally" title={member.to_string()}>
                        <span class="swatch" />
                        <span>
                            {short_name(&member.method)}
                            <span class="muted">{aim(members, place).map(|aim| format!(" {aim}"))}</span>
                        </span>
                        if holds_token {
                            <span class="visually-hidden">{" has the token"}</span>
                        }
                        // A rise is no loss while rooms are left to themselves.
                        <span class={classes!("push", defers.then_some("neutral"))}>{change_of(costs, Score::default() - tally.gain)}</span>
                    </summary>
                    {neighbourhoods(costs, member, tally)}
                    if member.adapts {
                        <p class="help">{"A bar is a move's share of the draws now."}</p>
                    }
                    if defers {
                        <p class="help">{"Its moves count the times alone, and its total the waiting rooms too."}</p>
                    }
                </details>
            </li>
        }
    };
    let evaluations = match report.evaluations {
        1 => "1 evaluation".to_owned(),
        many => format!("{} evaluations", format::compact(many as f64)),
    };
    let body = html! {
        <>
            <ol class="plain-list gains">{for members.iter().zip(&frame.members).enumerate().map(row)}</ol>
            <p class="help">
                {format!("{} in {}.", evaluations, format::count(frame.restarts as usize + 1, "attempt"))}
                if report.strategy.keep == Keep::Better {
                    {format!(" {} undone.", format::count(frame.undone as usize, "round"))}
                }
                if report.workers > 1 {
                    {format!(" The gains are those of the first of {} workers. The best timetable may be another's.", report.workers)}
                }
            </p>
        </>
    };
    part("Gains", "ring", body)
}

fn neighbourhoods(costs: Costs, member: &Member, tally: &Tally) -> Html {
    let name = |place: usize| match member.neighbourhood.steps.as_slice() {
        [union] if member.has_parts() => {
            union.get(place).map(|(kind, _)| kind.name().to_owned()).unwrap_or_default()
        }
        _ if member.method.is_kicker() => "Kicks".into(),
        _ => "Chains".into(),
    };
    let row = |(place, part): (usize, &Part)| {
        let Score { violations, cost } = Score::default() - part.gain;
        html! {
            <tr>
                <th scope="row" style={member.adapts.then(|| format!("--share: {:.0}%", 100.0 * part.share))}
                    title={format!("{:.1}% of the draws now", 100.0 * part.share)}>{name(place)}</th>
                for count in [part.drawn, part.accepted, part.improving] {
                    <td>{format::compact(count as f64)}</td>
                }
                <td>
                    if violations != 0 {
                        <div class={delta_class(violations)}>{format!("{} hard", Costs::WHOLE.signed(violations))}</div>
                    }
                    <div class={delta_class(cost)}>{costs.signed(cost)}</div>
                </td>
            </tr>
        }
    };
    let scans = matches!(member.method, Method::TabuSearch(_) | Method::BestKick(_));
    html! {
        <table class="neighbourhoods">
            <thead>
                <tr>
                    <th scope="col">{format::count(tally.turns as usize, "turn")}</th>
                    for heading in [if scans { "Scanned" } else { "Drawn" }, "Accepted", "Improving", "Change"] {
                        <th scope="col">{heading}</th>
                    }
                </tr>
            </thead>
            <tbody>{for tally.parts.iter().enumerate().map(row)}</tbody>
        </table>
    }
}
