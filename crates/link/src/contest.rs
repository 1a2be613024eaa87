//! The contest's rules and its rings. A link holds no scores: whoever opens it runs the rings again.

use std::ops::RangeInclusive;

use kicktable_examples::Example;

use crate::fields::Fields;
use crate::{LinkError, Part};

#[derive(Clone, Debug, PartialEq)]
pub struct ContestRules {
    pub example: Example,
    /// For each run.
    pub evaluations: u64,
    pub first_seed: u64,
    /// How many seeds each ring gets.
    pub runs: u64,
    /// Those that a ring may use. Without a list, any.
    pub parts: Option<Vec<Part>>,
}

/// Links that leave a rule out mean these, so they must not change.
impl Default for ContestRules {
    fn default() -> Self {
        Self { example: Example::Faculty, evaluations: 3_000_000, first_seed: 1, runs: 3, parts: None }
    }
}

impl ContestRules {
    pub const EVALUATIONS: RangeInclusive<u64> = 1_000..=100_000_000;
    pub const FIRST_SEEDS: RangeInclusive<u64> = 0..=1_000_000_000;
    pub const RUNS: RangeInclusive<u64> = 1..=10;

    pub fn seeds(&self) -> impl Iterator<Item = u64> + use<> {
        self.first_seed..self.first_seed + self.runs
    }

    pub fn allows(&self, part: Part) -> bool {
        self.parts.as_ref().is_none_or(|parts| parts.contains(&part))
    }

    pub fn allow(&mut self, part: Part, is_allowed: bool) {
        let mut parts = Part::all();
        parts.retain(|&other| if other == part { is_allowed } else { self.allows(other) });
        self.parts = (parts != Part::all()).then_some(parts);
    }

    fn fields(&self) -> Vec<(&'static str, String)> {
        let mut fields = vec![
            ("example", self.example.key().to_owned()),
            ("evaluations", self.evaluations.to_string()),
            ("seed", self.first_seed.to_string()),
            ("runs", self.runs.to_string()),
        ];
        if let Some(parts) = &self.parts {
            fields.push(("parts", Vec::from_iter(parts.iter().map(|part| part.symbol)).join(".")));
        }
        fields
    }

    fn read(fields: &Fields) -> Result<Option<Self>, LinkError> {
        let number = |key, range: RangeInclusive<u64>| {
            fields.optional(key, |text| text.parse().ok().filter(|number| range.contains(number)))
        };
        let example = fields.optional("example", Example::from_key)?;
        let evaluations = number("evaluations", Self::EVALUATIONS)?;
        let first_seed = number("seed", Self::FIRST_SEEDS)?;
        let runs = number("runs", Self::RUNS)?;
        let parts = fields.optional("parts", read_parts)?;
        let has_any = example.is_some() || evaluations.or(first_seed).or(runs).is_some() || parts.is_some();
        let usual = Self::default();
        Ok(has_any.then(|| Self {
            example: example.unwrap_or(usual.example),
            evaluations: evaluations.unwrap_or(usual.evaluations),
            first_seed: first_seed.unwrap_or(usual.first_seed),
            runs: runs.unwrap_or(usual.runs),
            parts,
        }))
    }
}

/// In the order of [`Part::all`], so that equal rules have equal links.
fn read_parts(text: &str) -> Option<Vec<Part>> {
    let mut parts = Part::all();
    let find = |symbol: &str| parts.iter().copied().find(|part| part.symbol.eq_ignore_ascii_case(symbol));
    let named: Vec<_> = text.split('.').map(find).collect::<Option<_>>()?;
    parts.retain(|part| named.contains(part));
    Some(parts)
}

/// A ring as somebody wrote it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    /// It may be empty.
    pub name: String,
    pub ring: String,
}

impl Entry {
    pub fn title(&self) -> &str {
        if self.name.trim().is_empty() { &self.ring } else { &self.name }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ContestLink {
    pub rules: Option<ContestRules>,
    pub entries: Vec<Entry>,
}

impl ContestLink {
    pub(crate) fn fields(&self) -> Vec<(&'static str, String)> {
        let mut fields = self.rules.as_ref().map(ContestRules::fields).unwrap_or_default();
        let has_names = self.entries.iter().any(|entry| !entry.name.is_empty());
        for Entry { name, ring } in &self.entries {
            fields.push(("ring", ring.clone()));
            fields.extend(has_names.then(|| ("name", name.clone())));
        }
        fields
    }

    pub(crate) fn read(fields: &Fields) -> Result<Self, LinkError> {
        if fields.has("name") && fields.all("name").count() != fields.all("ring").count() {
            return Err(LinkError::Names);
        }
        let mut names = fields.all("name");
        let entry = |ring| Entry { name: names.next().unwrap_or_default(), ring };
        Ok(Self { rules: ContestRules::read(fields)?, entries: fields.all("ring").map(entry).collect() })
    }
}
