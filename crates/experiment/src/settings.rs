//! Finds the swept settings again in the names of a study's strategies, which is all that a file has of them.

use std::collections::{BTreeMap, BTreeSet};

use kicktable_solver::Strategy;

/// For a setting that is no number, which the notation leaves out while it has its default.
const DEFAULT: &str = "default";
const MOVES: &str = "moves";

/// A setting that differs among strategies that are otherwise alike.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Setting {
    pub(crate) key: String,
    /// The key, with whatever the values share: `limit=-… * ln(random)`.
    pub(crate) title: String,
    /// In order.
    pub(crate) values: Vec<String>,
    /// For each member of the family, the place of its value.
    pub(crate) levels: Vec<usize>,
}

/// Strategies with the same methods in the same order.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Family {
    pub(crate) methods: Vec<String>,
    pub(crate) members: Vec<usize>,
    pub(crate) settings: Vec<Setting>,
}

impl Family {
    /// Whether it can be drawn. Two runners on different moves are a comparison, and no sweep.
    pub(crate) fn is_sweep(&self) -> bool {
        matches!(self.settings.len(), 1 | 2) && (self.members.len() > 2 || self.settings[0].key != MOVES)
    }
}

/// By the place of the member, or one past the last for the ring's own, and the key.
type Values = BTreeMap<(usize, String), String>;

/// Those of two or more.
pub(crate) fn families(names: &[&str]) -> Vec<Family> {
    let mut groups = BTreeMap::<Vec<String>, Vec<(usize, Values)>>::new();
    for (place, name) in names.iter().enumerate() {
        if let Ok(strategy) = name.parse() {
            let (methods, values) = take_apart(&strategy);
            groups.entry(methods).or_default().push((place, values));
        }
    }
    let family = |(methods, group): (_, Vec<(usize, Values)>)| {
        let (members, values): (Vec<_>, Vec<_>) = group.into_iter().unzip();
        Family { methods, members, settings: differences(&values) }
    };
    let mut families = Vec::from_iter(groups.into_iter().filter(|(_, group)| group.len() > 1).map(family));
    families.sort_by_key(|family| family.members[0]);
    families
}

fn take_apart(strategy: &Strategy) -> (Vec<String>, Values) {
    let mut values = Values::new();
    let mut add = |place: usize, unnamed: &str, list: &str| {
        for argument in arguments(list) {
            let (key, value) = argument.split_once('=').unwrap_or((unnamed, argument));
            let value = value.split_once("..").filter(|(from, to)| from == to).map_or(value, |(one, _)| one);
            values.insert((place, key.to_owned()), value.to_owned());
        }
    };
    for (place, member) in strategy.members.iter().enumerate() {
        let text = format!("{member:#}");
        let list = text.split_once('(').and_then(|(_, rest)| rest.strip_suffix(')')).unwrap_or_default();
        add(place, if member.method.is_kicker() { "kick" } else { MOVES }, list);
    }
    if let Some((_, list)) = strategy.to_string().split_once(';') {
        add(strategy.members.len(), "", list);
    }
    (strategy.members.iter().map(|member| member.method.symbol().to_owned()).collect(), values)
}

/// A formula has commas of its own, within brackets.
fn arguments(list: &str) -> impl Iterator<Item = &str> {
    let mut brackets = 0;
    let is_between = move |character| {
        brackets += i32::from(character == '(') - i32::from(character == ')');
        character == ',' && brackets == 0
    };
    list.split(is_between).map(str::trim)
}

fn differences(members: &[Values]) -> Vec<Setting> {
    let keys = BTreeSet::from_iter(members.iter().flat_map(Values::keys));
    let column = |key: &(usize, String)| {
        Vec::from_iter(members.iter().map(|values| values.get(key).map_or(DEFAULT, String::as_str)))
    };
    let mut all = Vec::from_iter(keys.into_iter().map(|key| (key.0, setting(&key.1, &column(key)))));
    all.retain(|(_, setting)| setting.values.len() > 1);
    // A setting whose value follows from another's, as in `{HC(T, idle=5), HC(R, idle=9)}`, needs no axis.
    while let Some(place) = (0..all.len()).find(|&place| {
        all.iter().enumerate().any(|(other, (_, leading))| other != place && follows(&all[place].1, leading))
    }) {
        all.remove(place);
    }
    if let [(member, only)] = &all[..]
        && let Some(ends) = ends_of_range(&only.key, &column(&(*member, only.key.clone())))
    {
        return ends.into();
    }
    let is_shared = |key: &str| all.iter().filter(|(_, setting)| setting.key == key).count() > 1;
    let numbered = |(member, setting): &(usize, Setting)| {
        let mut setting = setting.clone();
        if is_shared(&setting.key) {
            let key = format!("{} {}", setting.key, member + 1);
            setting.title = setting.title.replacen(&setting.key, &key, 1);
            setting.key = key;
        }
        setting
    };
    all.iter().map(numbered).collect()
}

/// A range whose ends were swept apart, as in `temp={1,3}..{0.1,0.5}`, is two settings.
fn ends_of_range(key: &str, column: &[&str]) -> Option<[Setting; 2]> {
    let (from, to): (Vec<_>, Vec<_>) =
        column.iter().map(|value| value.rsplit_once("..")).collect::<Option<_>>()?;
    let [from, to] = [setting(&format!("first {key}"), &from), setting(&format!("last {key}"), &to)];
    (!follows(&from, &to) && !follows(&to, &from)).then_some([from, to])
}

fn follows(setting: &Setting, leading: &Setting) -> bool {
    BTreeSet::from_iter(setting.levels.iter().zip(&leading.levels)).len() == leading.values.len()
}

fn setting(key: &str, column: &[&str]) -> Setting {
    let mut values = Vec::from_iter(BTreeSet::from_iter(column.iter().copied()));
    let (before, after) = shared_ends(&values);
    let own = |value: &str| value[before.len()..value.len() - after.len()].to_owned();
    let size = |value: &str| own(value).split("..").next()?.trim_end_matches('%').parse::<f64>().ok();
    values.sort_by(|a, b| size(a).unwrap_or(f64::MAX).total_cmp(&size(b).unwrap_or(f64::MAX)));
    let places = BTreeMap::from_iter(values.iter().copied().zip(0..));
    Setting {
        key: key.to_owned(),
        title: if before.is_empty() && after.is_empty() {
            key.to_owned()
        } else {
            format!("{key}={before}…{after}")
        },
        values: values.iter().map(|value| own(value)).collect(),
        levels: column.iter().map(|value| places[value]).collect(),
    }
}

/// What stands before and after a number, if the values differ in that number alone.
fn shared_ends<'a>(values: &[&'a str]) -> (&'a str, &'a str) {
    let first = values[0];
    let is_numeral = |character: char| character.is_ascii_digit() || character == '.';
    let fits = |&(before, after): &(&str, &str)| {
        let middle = |value: &'a str| value.strip_prefix(before)?.strip_suffix(after);
        values.iter().all(|value| middle(value).is_some_and(|middle| middle.parse::<f64>().is_ok()))
    };
    let starts =
        first.match_indices(is_numeral).map(|(at, _)| at).filter(|&at| !first[..at].ends_with(is_numeral));
    let mut ends = starts.map(|at| (&first[..at], first[at..].trim_start_matches(is_numeral)));
    ends.find(fits).filter(|&ends| ends != ("", "%")).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Sweep;

    fn found(sweep: &str) -> Vec<String> {
        let names = Vec::from_iter(sweep.parse::<Sweep>().unwrap().plans().iter().map(ToString::to_string));
        let family = families(&Vec::from_iter(names.iter().map(String::as_str))).remove(0);
        family
            .settings
            .iter()
            .map(|setting| format!("{}: {}", setting.title, setting.values.join(" ")))
            .collect()
    }

    #[test]
    fn the_swept_settings_are_found_and_their_values_put_in_order() {
        assert_eq!(
            found("TS(T+R, tenure={20,5,10}) > RandomKick({10,3})"),
            ["tenure: 5 10 20", "kick: 3 10"]
        );
        assert_eq!(found("TS(T+R, tenure={20..30,5})"), ["tenure: 5 20..30"]);
        assert_eq!(found("HC(T, idle={5,6}) > HC(R, idle={7,8})"), ["idle 1: 5 6", "idle 2: 7 8"]);
        assert_eq!(found("SA(M, temp={1,3}..{0.1,0.5})"), ["first temp: 1 3", "last temp: 0.1 0.5"]);
        assert_eq!(found("HC({T,R}); rounds={77,88}"), ["moves: R T", "rounds: 77 88"]);
        assert_eq!(found("BestKick(2, synergy={strict,relaxed})"), ["synergy: default relaxed"]);
        assert_eq!(
            found("Accept(T, limit=max(1, -{10,0.5} * ln(random)))"),
            ["limit=max(1, -… * ln(random)): 0.5 10"]
        );
    }
}
