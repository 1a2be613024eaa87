//! Rules in one line of text, for links and result files.

use kicktable_timetable::{Constraint, Rules, Weight};

const TEACHERS: [&str; 2] = ["teachers.off", "teachers.on"];

/// A formulation's name, or each weight that counts, as in `room_capacity.1-windows.3-teachers.on`.
pub(crate) fn write(rules: &Rules) -> String {
    if let Some(formulation) = rules.formulation() {
        return formulation.name().into();
    }
    let weight = |constraint: Constraint| match rules.weight(constraint) {
        Weight::Soft(0) => None,
        Weight::Soft(weight) => Some(format!("{}.{weight}-", constraint.key())),
        Weight::Hard => Some(format!("{}.hard-", constraint.key())),
    };
    Constraint::SOFT.into_iter().filter_map(weight).collect::<String>()
        + TEACHERS[usize::from(rules.teachers_clash)]
}
