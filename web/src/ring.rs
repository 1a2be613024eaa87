//! A strategy as a picture: its members on a ring, and the token that goes round it.

use std::rc::Rc;

use kicktable_search::{Basic, Method, Mode, Objective};
use kicktable_solver::Strategy;
use yew::prelude::*;

use crate::chart::series_class;
use crate::forms::Member;

/// More members leave no room for words beside them.
const MOST_LABELLED: usize = 6;
const MOST_SPELT_OUT: usize = 11;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) strategy: Rc<Strategy>,
    /// The member that has the token.
    #[prop_or_default]
    pub(crate) holder: Option<usize>,
    /// With it the members are buttons.
    #[prop_or_default]
    pub(crate) onopen: Option<Callback<usize>>,
    #[prop_or_default]
    pub(crate) open: Option<usize>,
    /// What stands in the middle.
    #[prop_or_default]
    pub(crate) children: Html,
}

/// In degrees, clockwise from the top. No member stands at the top or the bottom, where its words would not fit.
fn angle(place: f64, count: usize) -> f64 {
    let first = if count == 4 { -45.0 } else { -90.0 };
    first + 360.0 * place / count as f64
}

#[component]
pub(crate) fn RingPicture(props: &Props) -> Html {
    let count = props.strategy.members.len();
    // The token counts its laps, so that it never turns back.
    let travelled = use_mut_ref(|| 0);
    let token = props.holder.map(|holder| {
        let mut travelled = travelled.borrow_mut();
        *travelled += (holder + count - *travelled % count) % count;
        angle(*travelled as f64, count)
    });
    let turned = |degrees: f64| format!("rotate: {degrees:.1}deg");
    html! {
        <div class={classes!("ring", (count > MOST_LABELLED).then_some("crowded"))} style={format!("--members: {count}")}>
            for place in 0..count {
                <span class="ring-arrow" style={turned(angle(place as f64 + 0.5, count))} />
            }
            <ol class="plain-list" aria-label="Runners and kickers">
                {for (0..count).map(|place| member(props, place))}
            </ol>
            if let Some(degrees) = token {
                <span class="ring-token" style={turned(degrees)} />
            }
            <div class="ring-middle">{props.children.clone()}</div>
        </div>
    }
}

fn member(props: &Props, place: usize) -> Html {
    let members = &props.strategy.members;
    let (member, has_token) = (&members[place], props.holder == Some(place));
    let (across, up) = angle(place as f64, members.len()).to_radians().sin_cos();
    let class = classes!("ring-member", series_class(place + 1), (across < 0.0).then_some("at-left"));
    let face = html! {
        <>
            <span class={classes!("ring-sign", member.method.is_kicker().then_some("kicker"))} aria-hidden="true">{sign(member)}</span>
            <span class="ring-words">
                <strong>{short_name(&member.method)}</strong>{" "}
                <span>{aim(members, place).map_or_else(|| moves(member), String::from)}</span>
                if has_token {
                    <span class="visually-hidden">{", has the token"}</span>
                }
            </span>
        </>
    };
    html! {
        <li {class} style={format!("--across: {across:.3}; --up: {up:.3}")} title={member.to_string()}
            aria-current={has_token.then_some("step")}>
            if let Some(onopen) = &props.onopen {
                <button type="button" aria-expanded={(props.open == Some(place)).to_string()}
                    onclick={onopen.reform(move |_| place)}>{face}</button>
            } else {
                <div>{face}</div>
            }
        </li>
    }
}

/// Kickers go by the paper's names, such as b2 and r10.
fn sign(member: &Member) -> String {
    let length = match member.neighbourhood.shortest {
        Some(shortest) => format!("{shortest}+"),
        None => member.neighbourhood.steps.len().to_string(),
    };
    match member.method {
        Method::BestKick(_) => format!("b{length}"),
        Method::RandomKick(_) => format!("r{length}"),
        Method::Accept(_) => "f(x)".into(),
        _ => member.method.symbol().into(),
    }
}

pub(crate) fn short_name(method: &Method) -> &'static str {
    match method {
        Method::Annealing(_) => "Annealing",
        _ => method.name(),
    }
}

/// As the notation has them but without weights, or else by their number.
fn moves(member: &Member) -> String {
    let steps = &member.neighbourhood.steps;
    let union = |step: &Vec<(kicktable_engine::Kind, u32)>| {
        Vec::from_iter(step.iter().map(|(kind, _)| kind.symbol())).join("+")
    };
    let written = match steps.as_slice() {
        [only] => union(only),
        _ if steps.iter().all(|step| step.len() == 1) => Vec::from_iter(steps.iter().map(union)).join("*"),
        [first, rest @ ..] if rest.iter().all(|step| step == first) => {
            let shortest = member.neighbourhood.shortest.map(|shortest| format!("{shortest}.."));
            format!("({})^{}{}", union(first), shortest.unwrap_or_default(), steps.len())
        }
        _ => String::new(),
    };
    match steps.as_slice() {
        _ if (1..=MOST_SPELT_OUT).contains(&written.len()) => written,
        [only] => format!("{} moves", only.len()),
        _ => format!("chain of {}", steps.len()),
    }
}

/// A member in as few words as tell it from the others: "SA times only".
pub(crate) fn title(members: &[Member], place: usize) -> String {
    let member = &members[place];
    let has_namesake =
        members.iter().filter(|other| other.method.symbol() == member.method.symbol()).count() > 1;
    match aim(members, place) {
        Some(aim) => format!("{} {aim}", member.method.symbol()),
        None if has_namesake => format!("{} {}", member.method.symbol(), moves(member)),
        None => member.method.symbol().into(),
    }
}

/// What a member works on, if that sets it apart from the others.
pub(crate) fn aim(members: &[Member], place: usize) -> Option<&'static str> {
    let (member, defers) = (&members[place], |member: &Member| member.modes.has(Mode::Defer));
    match member.objective {
        Objective::Feasibility => Some("until feasible"),
        _ if member.modes.has(Mode::Zones) => Some("by zones"),
        _ if defers(member) => Some("times only"),
        _ if members[..place].iter().any(defers) => Some("with rooms"),
        _ => members.iter().any(defers).then_some("first look"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_member_is_named_by_its_moves_or_their_number() {
        let ring = "HC(3T+R) > TS(T*R) > BestKick(2) > SA(T+R+M+S+K+W+E) > RandomKick((T+R)*K)";
        let members = ring.parse::<Strategy>().unwrap().members;
        assert_eq!(
            Vec::from_iter(members.iter().map(moves)),
            ["T+R", "T*R", "(T+R)^2", "7 moves", "chain of 2"]
        );
    }
}
