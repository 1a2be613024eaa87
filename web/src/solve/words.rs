//! Lectures, moves and changes of cost, in words.

use kicktable_model::{Instance, Lecture, Relocation, Score};

use crate::ui::format;

/// "Monday 09:00, Hall A".
pub(super) fn place(instance: &Instance, lecture: Lecture) -> String {
    format!("{}, {}", instance.week.slot_label(lecture.slot), instance[lecture.room].name)
}

/// "Algebra from Monday 09:00 to Friday 11:00". What does not change is left out.
pub(super) fn relocation(instance: &Instance, Relocation { from, to }: Relocation) -> String {
    let end = |lecture: Lecture| match (from.slot == to.slot, from.room == to.room) {
        (true, _) => instance[lecture.room].name.clone(),
        (_, true) => instance.week.slot_label(lecture.slot),
        _ => format!("{} in {}", instance.week.slot_label(lecture.slot), instance[lecture.room].name),
    };
    format!("{} from {} to {}", instance[from.course].name, end(from), end(to))
}

/// A move of any number of lectures, of which the first two are named.
pub(super) fn change(instance: &Instance, relocations: &[Relocation]) -> String {
    let mut parts: Vec<_> = relocations.iter().take(2).map(|&one| relocation(instance, one)).collect();
    if relocations.len() > 2 {
        parts.push(format::count(relocations.len() - 2, "more lecture"));
    }
    parts.join(", and ")
}

/// "+3", or "−1 hard, +3".
pub(super) fn delta(delta: Score) -> String {
    match delta.violations {
        0 => format::signed(delta.cost),
        hard => format!("{} hard, {}", format::signed(hard), format::signed(delta.cost)),
    }
}

/// The class that colours a change.
pub(super) fn delta_class<T: Ord + Default>(delta: T) -> &'static str {
    match delta.cmp(&T::default()) {
        std::cmp::Ordering::Less => "good",
        std::cmp::Ordering::Equal => "muted",
        std::cmp::Ordering::Greater => "bad",
    }
}
