//! Rules in one line of text, for links and result files.

use kicktable_model::{Constraint, Formulation, Weight, Weights};

const TEACHERS: [&str; 2] = ["teachers.off", "teachers.on"];

/// A formulation's name, or each weight that counts, as in `room_capacity.1-windows.3-teachers.on`.
pub fn write(rules: &Weights) -> String {
    if let Some(formulation) = rules.formulation() {
        return formulation.name().into();
    }
    let weight = |constraint: Constraint| match rules.weight(constraint) {
        Weight::Soft(0) => None,
        Weight::Soft(weight) => Some(format!("{}.{weight}-", constraint.key())),
        Weight::Hard => Some(format!("{}.hard-", constraint.key())),
    };
    Constraint::ALL.into_iter().filter_map(weight).collect::<String>()
        + TEACHERS[usize::from(rules.teachers_clash)]
}

pub fn read(text: &str) -> Option<Weights> {
    if let Ok(formulation) = text.parse::<Formulation>() {
        return Some(formulation.weights());
    }
    let mut parts = text.split('-');
    let teachers = parts.next_back().filter(|last| TEACHERS.contains(last))?;
    let mut rules = Weights::default();
    rules.teachers_clash = teachers == TEACHERS[1];
    Constraint::ALL.into_iter().for_each(|constraint| rules.set_weight(constraint, Weight::Soft(0)));
    for part in parts {
        let (key, weight) = part.split_once('.')?;
        let constraint = Constraint::from_key(key)?;
        rules.set_weight(
            constraint,
            if weight == "hard" { Weight::Hard } else { Weight::Soft(weight.parse().ok()?) },
        );
    }
    rules.validate().ok().map(|()| rules)
}
