//! The rules for people's own data, under which every column that they filled takes effect.

use crate::{Constraint, Instance, Rules, Weight, can_break};

const SEATS: Constraint = Constraint::RoomCapacity;

/// What the default formulation leaves out, each with the weight that switches it on.
const EXTRAS: [(Constraint, Weight); 4] = [
    (Constraint::RoomSuitability, Weight::Hard),
    (Constraint::DoubleLectures, Weight::Soft(5)),
    (Constraint::TravelDistance, Weight::Soft(2)),
    (Constraint::StudentLoad, Weight::Soft(2)),
];

/// `rules`, with a weight for each column that `instance` fills and they would ignore. Columns that
/// `earlier` filled too are left as they are: those were switched off on purpose. Seats become a must
/// when students and seats are first given, unless they have a weight other than the default.
pub fn heeding(mut rules: Rules, instance: &Instance, earlier: Option<&Instance>) -> Rules {
    for (constraint, weight) in EXTRAS {
        let is_new =
            can_break(instance, constraint) && !earlier.is_some_and(|old| can_break(old, constraint));
        if is_new && rules.weight(constraint) == Weight::Soft(0) {
            rules.set_weight(constraint, weight);
        }
    }
    if gives_seats(instance)
        && !earlier.is_some_and(gives_seats)
        && rules.weight(SEATS) == Rules::default().weight(SEATS)
    {
        rules.set_weight(SEATS, Weight::Hard);
    }
    rules
}

fn gives_seats(instance: &Instance) -> bool {
    instance.courses.iter().any(|course| course.students > 0)
        && instance.rooms.iter().any(|room| room.seats > 0)
}

/// Whether these are the default rules, with at most what [`heeding`] adds.
pub fn are_default_rules(mut rules: Rules) -> bool {
    for (constraint, weight) in EXTRAS {
        if rules.weight(constraint) == weight {
            rules.set_weight(constraint, Weight::Soft(0));
        }
    }
    if rules.is_hard(SEATS) {
        rules.set_weight(SEATS, Rules::default().weight(SEATS));
    }
    rules == Rules::default()
}
