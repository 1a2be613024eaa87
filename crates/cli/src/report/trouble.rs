//! Why there is no timetable, as `diagnose` and a failed `solve` both tell it.

use kicktable_advice::{Condition, Outlook, Trouble};
use serde::Serialize;

#[derive(Serialize)]
pub(crate) struct Obstacle<'a> {
    /// `proof` or `hint`.
    evidence: &'static str,
    facts: &'a [String],
    suspects: Vec<Suspect<'a>>,
    #[serde(skip)]
    trouble: &'a Trouble,
}

#[derive(Serialize)]
struct Suspect<'a> {
    condition: &'a str,
    /// Its place among the project's rules, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    rule: Option<usize>,
    remedy: &'static str,
    is_enough: bool,
}

impl<'a> Obstacle<'a> {
    pub(crate) fn of(outlook: &'a Outlook) -> Option<Self> {
        let Outlook::Troubled(trouble) = outlook else { return None };
        let suspects = trouble.suspects.iter().map(|suspect| Suspect {
            condition: &suspect.words,
            rule: if let Condition::Rule(position) = suspect.condition { Some(position + 1) } else { None },
            remedy: suspect.condition.remedy(),
            is_enough: suspect.is_enough,
        });
        let evidence = if trouble.is_proof { "proof" } else { "hint" };
        Some(Self { evidence, facts: &trouble.facts, suspects: suspects.collect(), trouble })
    }

    pub(crate) fn text(&self) -> String {
        let trouble = self.trouble;
        let mut lines = vec![format!("{}:", trouble.headline())];
        lines.extend(trouble.facts.iter().map(|fact| format!("  {fact}")));
        lines.push(trouble.lead().to_owned());
        for (suspect, number) in trouble.suspects.iter().zip(1..) {
            let prospect = trouble.prospect(suspect).map(|words| format!(" {words}")).unwrap_or_default();
            lines.push(format!("  {number}. {}", suspect.words));
            lines.push(format!("     {}.{prospect}", suspect.condition.remedy()));
        }
        lines.join("\n") + "\n"
    }
}
