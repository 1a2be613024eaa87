//! Short names for strategies, for figures and the heads of tables.

use std::collections::BTreeMap;

use crate::figure::shortened;
use crate::paper;
use crate::settings::families;

const LONGEST: usize = 26;

pub(crate) fn labels(names: &[String]) -> Vec<String> {
    let names = Vec::from_iter(names.iter().map(String::as_str));
    let is_long = |name: &str| name.chars().count() > LONGEST;
    let mut labels = Vec::from_iter(names.iter().map(|&name| name.to_owned()));
    if !names.iter().any(|name| is_long(name)) {
        return labels;
    }
    if let Some(papers) = names.iter().map(|name| paper::label(name)).collect() {
        return papers;
    }
    for family in families(&names) {
        if family.settings.is_empty() || !family.members.iter().any(|&member| is_long(names[member])) {
            continue;
        }
        let is_alone = family.members.len() == names.len();
        for (place, &member) in family.members.iter().enumerate() {
            let settings =
                family.settings.iter().map(|one| format!("{}={}", one.key, one.values[one.levels[place]]));
            let settings = Vec::from_iter(settings).join(", ");
            labels[member] = if is_alone { settings } else { format!("{} {settings}", family.methods[0]) };
        }
    }
    told_apart(&Vec::from_iter(labels.iter().map(|label| shortened(label, LONGEST))))
}

/// Like labels get their strategies' numbers.
fn told_apart(labels: &[String]) -> Vec<String> {
    let mut counts = BTreeMap::<&str, usize>::new();
    labels.iter().for_each(|label| *counts.entry(label).or_default() += 1);
    let own = |(label, number): (&String, usize)| match counts[label.as_str()] {
        1 => label.clone(),
        _ => shortened(&format!("{number}: {label}"), LONGEST),
    };
    labels.iter().zip(1..).map(own).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of(names: &[&str]) -> Vec<String> {
        labels(&Vec::from_iter(names.iter().map(|&name| name.to_owned())))
    }

    #[test]
    fn a_label_keeps_what_tells_its_strategy_from_the_others() {
        assert_eq!(of(&["HC(T+R)", "auto"]), ["HC(T+R)", "auto"]);
        assert_eq!(
            of(&["HC(T+R)", "TS(T) > TS(R) > BestKick(2, synergy=relaxed)"]),
            ["HC(T+R)", "TS(T) > TS(R) b2*"]
        );
        let swept =
            ["TS(T+R, tenure=5..5, idle=9) > RandomKick(3)", "TS(T+R, tenure=8..8, idle=9) > RandomKick(3)"];
        assert_eq!(of(&swept), ["tenure=5", "tenure=8"]);
        assert_eq!(of(&[swept[0], swept[1], "auto"]), ["TS tenure=5", "TS tenure=8", "auto"]);
        let foreign = of(&["another solver with a long name, one", "another solver with a long name, two"]);
        assert_eq!(foreign, ["1: another solver with a …", "2: another solver with a …"]);
    }
}
