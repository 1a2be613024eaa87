//! The 42 strategies of the paper's Tables 2 to 4: six plain ones, each also with six kickers.

use kicktable_solver::Plan;

/// The columns of the tables: hill climbing, then tabu search.
pub const RUNNERS: [&str; 6] = ["HC(T+R)", "HC(T*R)", "HC(T) > HC(R)", "TS(T+R)", "TS(T*R)", "TS(T) > TS(R)"];

/// The rows of Tables 3 and 4: the paper's name and our notation.
pub const KICKERS: [(&str, &str); 6] = [
    ("b2", "BestKick(2)"),
    ("b2*", "BestKick(2, synergy=relaxed)"),
    ("b3", "BestKick(3)"),
    ("b3*", "BestKick(3, synergy=relaxed)"),
    ("r10", "RandomKick(10)"),
    ("r20", "RandomKick(20)"),
];

/// Where in [`plans`] a runner is, alone or with a kicker.
pub fn place(runner: usize, kicker: Option<usize>) -> usize {
    runner * (KICKERS.len() + 1) + kicker.map_or(0, |kicker| kicker + 1)
}

pub fn plans() -> Vec<Plan> {
    let family = |runner: &str| {
        let kicked = KICKERS.map(|(_, kicker)| format!("{runner} > {kicker}"));
        std::iter::once(runner.to_owned()).chain(kicked)
    };
    RUNNERS.into_iter().flat_map(family).map(|text| text.parse().expect("the notation is valid")).collect()
}

/// The name of one of the grid's strategies with the paper's name for its kicker, as in `HC(T+R) b2`.
pub(crate) fn label(name: &str) -> Option<String> {
    let (runner, kicker) = position(name)?;
    Some(kicker.map_or(RUNNERS[runner].into(), |kicker| format!("{} {}", RUNNERS[runner], KICKERS[kicker].0)))
}

/// The runner and the kicker of one of the grid's strategies.
pub(crate) fn position(name: &str) -> Option<(usize, Option<usize>)> {
    let kicked = KICKERS.iter().zip(0..).find_map(|((_, kicker), place)| {
        Some((name.strip_suffix(kicker)?.strip_suffix(" > ")?, Some(place)))
    });
    let (plain, kicker) = kicked.unwrap_or((name, None));
    Some((RUNNERS.iter().position(|&runner| runner == plain)?, kicker))
}

/// Whether the first of these strategies are the whole grid, in its order.
pub fn is_at_the_head<'a>(names: impl IntoIterator<Item = &'a str>) -> bool {
    let size = RUNNERS.len() * (KICKERS.len() + 1);
    let places = names.into_iter().map_while(position).map(|(runner, kicker)| place(runner, kicker));
    places.take(size).eq(0..size)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn the_grid_has_42_strategies_in_their_places() {
        let names: Vec<_> = plans().iter().map(Plan::to_string).collect();
        assert_eq!(BTreeSet::from_iter(&names).len(), 42);
        assert_eq!(names[place(3, None)], "TS(T+R)");
        assert_eq!(names[place(2, Some(3))], "HC(T) > HC(R) > BestKick(3, synergy=relaxed)");
    }
}
