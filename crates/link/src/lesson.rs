//! A step of a lesson.

use std::fmt;

use kicktable_search::Formula;

use crate::fields::{Fields, write};
use crate::{ContestLink, LinkError};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LessonLink {
    /// Its key. An empty one is the first lesson's.
    pub lesson: String,
    /// From 0, though links count from 1.
    pub step: usize,
    /// The class's own acceptance rule.
    pub formula: Option<Formula>,
    pub contest: ContestLink,
}

/// The step comes last, so that a link that is cut short is refused.
impl fmt::Display for LessonLink {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut fields = vec![("lesson", self.lesson.clone())];
        fields.extend(self.formula.as_ref().map(|formula| ("limit", formula.to_string())));
        fields.extend(self.contest.fields());
        fields.push(("step", (self.step + 1).to_string()));
        write(f, fields)
    }
}

impl LessonLink {
    /// To a step, and no more.
    pub fn to(lesson: &str, step: usize) -> Self {
        Self { lesson: lesson.into(), step, ..Self::default() }
    }

    pub(crate) fn read(fields: &Fields) -> Result<Self, LinkError> {
        Ok(Self {
            lesson: fields.text("lesson")?,
            step: fields.count("step")? - 1,
            formula: fields.optional("limit", |text| text.parse().ok())?,
            contest: ContestLink::read(fields)?,
        })
    }
}

#[cfg(test)]
mod tests {
    use kicktable_examples::Example;

    use super::*;
    use crate::{ContestRules, Entry, Link, Part};

    const RINGS: &str = "v=1&lesson=ring&ring=HC%28T%2BR%29&ring=TS%28T%29&step=1";
    const CONTEST: &str = "v=1&lesson=ring&example=small&evaluations=5000&seed=7&runs=4&parts=HC.TS.T.R\
        &ring=HC%28T%2BR%29&name=Zo%C3%AB%20%26%20Al&ring=TS%28T%29&name=&step=1";

    fn contest_of(text: &str) -> Result<ContestLink, LinkError> {
        let Link::Lesson(link) = text.parse()? else { panic!("it is a lesson's") };
        Ok(link.contest)
    }

    #[test]
    fn version_1_reads_and_writes_as_it_always_did() {
        let mut parts = Part::all();
        parts.retain(|part| ["HC", "TS", "T", "R"].contains(&part.symbol));
        let rules = ContestRules {
            example: Example::Small,
            evaluations: 5000,
            first_seed: 7,
            runs: 4,
            parts: Some(parts),
        };
        let entry = |name: &str, ring: &str| Entry { name: name.into(), ring: ring.into() };
        for (text, rules, name) in [(RINGS, None, ""), (CONTEST, Some(rules), "Zoë & Al")] {
            let contest = ContestLink { rules, entries: vec![entry(name, "HC(T+R)"), entry("", "TS(T)")] };
            let link = LessonLink { contest, ..LessonLink::to("ring", 0) };
            assert_eq!((link.to_string(), text.parse()), (text.to_owned(), Ok(Link::Lesson(link))));
            assert!((0..text.len()).all(|end| text[..end].parse::<Link>().is_err()));
        }
    }

    #[test]
    fn a_link_written_by_hand_may_leave_rules_out_and_list_parts_in_any_order() {
        let rules = contest_of("v=1&lesson=ring&parts=r.ts.T.HC.T&step=1").unwrap().rules.unwrap();
        let parts = contest_of(CONTEST).unwrap().rules.unwrap().parts;
        assert_eq!(rules, ContestRules { parts, ..ContestRules::default() });
    }

    #[test]
    fn a_formula_travels() {
        let link = LessonLink { formula: "-2 * ln(random)".parse().ok(), ..LessonLink::to("acceptance", 6) };
        assert!(link.formula.is_some());
        assert_eq!(link.to_string().parse(), Ok(Link::Lesson(link.clone())));
        let error = link.to_string().replace("random", "rand").parse::<Link>().unwrap_err();
        assert!(error.to_string().contains("for “limit”"), "{error}");
    }

    #[test]
    fn damage_is_named() {
        for (from, to, cause) in [
            ("small", "huge", "for “example”"),
            ("5000", "5000000000", "for “evaluations”"),
            ("seed=7", "seed=18446744073709551615", "for “seed”"),
            ("runs=4", "runs=0", "for “runs”"),
            ("HC.TS", "HC.QQ", "for “parts”"),
            ("&name=&", "&", "one “name” for each “ring”"),
        ] {
            let error = contest_of(&CONTEST.replace(from, to)).unwrap_err();
            assert!(error.to_string().contains(cause), "{error}");
        }
    }
}
