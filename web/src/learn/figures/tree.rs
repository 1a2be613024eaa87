//! The chains of a kick: a branch for a first move, and a dot for each second one.

use kicktable_lessons::Branch;
use yew::prelude::*;

use crate::ui::format::Costs;

const DOTS_A_ROW: usize = 11;

pub(super) fn tree(branches: &[Branch]) -> Html {
    let rows =
        branches.iter().map(|branch| branch.leaves.len().div_ceil(DOTS_A_ROW)).max().unwrap_or_default();
    let branch = |Branch { label, leaves, best }: &Branch| {
        let dot = |leaf: usize| format!("M{} {}h0", leaf % DOTS_A_ROW + 1, leaf / DOTS_A_ROW + 1);
        let dots = |is_examined| {
            String::from_iter((0..leaves.len()).filter(|&leaf| leaves[leaf] == is_examined).map(dot))
        };
        let examined = leaves.iter().filter(|&&is_examined| is_examined).count();
        html! {
            <li>
                <p>{label}</p>
                <svg viewBox={format!("0 0 {} {}", DOTS_A_ROW + 1, rows + 1)} preserveAspectRatio="xMidYMin" aria-hidden="true">
                    <path class="pruned" d={dots(false)} />
                    <path d={dots(true)} />
                    <path class="cheapest" d={best.map(|(leaf, _)| dot(leaf))} />
                </svg>
                <span>{format!("{examined} of {}", leaves.len())}</span>
                <strong class="good">{best.map(|(_, price)| format!("best: {}", Costs::WHOLE.signed(price)))}</strong>
            </li>
        }
    };
    html! {
        <div class="panel tree">
            <p>{"The local minimum"}</p>
            <ul class="plain-list">{for branches.iter().map(branch)}</ul>
        </div>
    }
}
