//! Lectures, moves and changes of cost, in words.

use kicktable_model::{Placement, Term, Transfer};

use crate::ui::format;

fn room(term: &Term, placement: Placement) -> &str {
    placement.room().map_or("no room", |room| &term[room].name)
}

/// "Monday 09:00, Hall A".
pub(super) fn place(term: &Term, placement: Placement) -> String {
    let time = term.week.slot_name(placement.start());
    if placement.room().is_some() { format!("{time}, {}", room(term, placement)) } else { time }
}

/// "Algebra from Monday 09:00 to Friday 11:00". What does not change is left out.
pub(super) fn transfer(term: &Term, Transfer { from, to }: Transfer) -> String {
    let end = |placement: Placement| match (from.start() == to.start(), from.room() == to.room()) {
        (true, _) => room(term, placement).to_owned(),
        (_, true) => term.week.slot_name(placement.start()),
        _ => format!("{} in {}", term.week.slot_name(placement.start()), room(term, placement)),
    };
    format!("{} from {} to {}", term.title_of(from.lecture), end(from), end(to))
}

/// A move of any number of lectures, of which the first two are named.
pub(super) fn change(term: &Term, transfers: &[Transfer]) -> String {
    let mut parts: Vec<_> = transfers.iter().take(2).map(|&one| transfer(term, one)).collect();
    match transfers.len() {
        0 => parts.push("no lecture, and raised the weight of each broken rule".to_owned()),
        1 | 2 => {}
        all => parts.push(format::count(all - 2, "more lecture")),
    }
    parts.join(", and ")
}

/// The class that colours a change.
pub(super) fn delta_class<T: Ord + Default>(delta: T) -> &'static str {
    match delta.cmp(&T::default()) {
        std::cmp::Ordering::Less => "good",
        std::cmp::Ordering::Equal => "muted",
        std::cmp::Ordering::Greater => "bad",
    }
}
