//! The points that the user has changed since the files were read.

use std::collections::{BTreeSet, HashMap};

use super::subject;
use crate::revision::Renumbering;
use crate::{List, Term, Timetable};

/// The keys of their differences, such as "seats of room: Hall".
pub type OwnEdits = BTreeSet<String>;

/// The same points, by the names that things have in a later state of the term.
pub fn carried_edits(own: &OwnEdits, old: &Term, new: &Term) -> OwnEdits {
    if own.is_empty() {
        return OwnEdits::new();
    }
    let mut found = Renumbering::between(old, new, [&Timetable::default(); 2]);
    let mut renamed = HashMap::new();
    for list in List::ALL {
        let names = list.names(new);
        for (name, position) in list.names(old).into_iter().zip(0..) {
            let now =
                found.numbering(list).get(position).map(|now| names[now as usize]).filter(|&now| now != name);
            renamed.extend(now.map(|now| (subject(list, name), subject(list, now))));
        }
    }
    let carried = |key: &String| {
        let mut cuts = key.match_indices(" of ").map(|(at, of)| key.split_at(at + of.len()));
        cuts.find_map(|(what, whose)| Some(format!("{what}{}", renamed.get(whose)?)))
            .unwrap_or_else(|| key.clone())
    };
    let mut edits = OwnEdits::from_iter(own.iter().map(carried));
    // A rule goes by its sentence, which holds names too.
    if own.iter().any(|key| key.starts_with("rule: ")) {
        for mut rule in
            old.rules.iter().filter(|rule| own.contains(&format!("rule: {}", rule.clause(old)))).cloned()
        {
            edits.extend(found.rule(&mut rule).then(|| format!("rule: {}", rule.clause(new))));
        }
    }
    edits
}
