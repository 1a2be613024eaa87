//! A run's settings.

use std::fmt;
use std::str::FromStr;

use crate::LinkError;
use crate::fields::{Fields, budget_field, plan, write};
use kicktable_examples::Example;
use kicktable_model::Weights;
use kicktable_project::rules_text;
use kicktable_solver::{Budget, Plan};

#[derive(Clone, Debug, PartialEq)]
pub enum LinkedInstance {
    Example(Example),
    /// The data stays with its owner. The link holds its name and its fingerprint.
    File {
        name: String,
        fingerprint: String,
    },
}

impl LinkedInstance {
    pub(crate) fn fields(&self) -> Vec<(&'static str, String)> {
        match self {
            Self::Example(example) => vec![("example", example.key().to_owned())],
            Self::File { name, fingerprint } => {
                vec![("file", name.clone()), ("fingerprint", fingerprint.clone())]
            }
        }
    }
}

/// Its text is the fragment without the `#`.
#[derive(Clone, Debug, PartialEq)]
pub struct Permalink {
    pub instance: LinkedInstance,
    pub rules: Weights,
    pub plan: Plan,
    pub seed: u64,
    pub budget: Budget,
    pub workers: usize,
}

/// The rules come last because no beginning of them is valid, so a link that is cut short never
/// passes for another.
impl fmt::Display for Permalink {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut fields = self.instance.fields();
        fields.extend([
            ("strategy", self.plan.to_string()),
            ("seed", self.seed.to_string()),
            budget_field(self.budget),
        ]);
        fields.extend([("workers", self.workers.to_string()), ("rules", rules_text::write(&self.rules))]);
        write(f, fields)
    }
}

impl FromStr for Permalink {
    type Err = LinkError;

    fn from_str(fragment: &str) -> Result<Self, LinkError> {
        let fields = Fields::of(fragment)?;
        let instance = if fields.has("file") {
            LinkedInstance::File { name: fields.text("file")?, fingerprint: fields.text("fingerprint")? }
        } else {
            LinkedInstance::Example(fields.read("example", Example::from_key)?)
        };
        let plan = plan(&fields.text("strategy")?)?;
        let seed = fields.read("seed", |text| text.parse().ok())?;
        let (budget, workers) = (fields.budget()?, fields.count("workers")?);
        Ok(Self { instance, rules: fields.read("rules", rules_text::read)?, plan, seed, budget, workers })
    }
}

#[cfg(test)]
mod tests {
    use kicktable_model::{Constraint, Formulation, Weight};

    use super::*;

    /// Links in the wild look like these for ever.
    const VERSION_1: [&str; 2] = [
        "v=1&example=faculty&strategy=TS%28T%2BR%29%20%3E%20BestKick%282%29&seed=18446744073709551615\
         &evaluations=500000&workers=3&rules=PATAT02",
        "v=1&file=%C3%A9t%C3%A9%20%26%20%3Cb%3E.ectt&fingerprint=x0123456789ab&strategy=auto&seed=7&seconds=2.5\
         &workers=1&rules=room_capacity.1-min_working_days.1-windows.30-student_load.1-room_suitability.hard\
         -double_lectures.1-teachers.on",
    ];

    fn their_meanings() -> [Permalink; 2] {
        let mut rules = Formulation::Ud4.weights();
        rules.set_weight(Constraint::Windows, Weight::Soft(30));
        let file =
            LinkedInstance::File { name: "été & <b>.ectt".into(), fingerprint: "x0123456789ab".into() };
        [
            Permalink {
                instance: LinkedInstance::Example(Example::Faculty),
                rules: Formulation::Patat02.weights(),
                plan: "TS(T+R) > BestKick(2)".parse().unwrap(),
                seed: u64::MAX,
                budget: Budget::Evaluations(500_000),
                workers: 3,
            },
            Permalink {
                instance: file,
                rules,
                plan: Plan::Auto,
                seed: 7,
                budget: Budget::Seconds(2.5),
                workers: 1,
            },
        ]
    }

    #[test]
    fn version_1_reads_and_writes_as_it_always_did() {
        for (text, link) in VERSION_1.into_iter().zip(their_meanings()) {
            assert_eq!(link.to_string(), text);
            assert_eq!(text.parse(), Ok(link));
        }
    }

    #[test]
    fn a_link_cut_anywhere_is_refused() {
        for text in VERSION_1 {
            assert!((0..text.len()).all(|end| text[..end].parse::<Permalink>().is_err()));
        }
    }

    #[test]
    fn damage_is_named() {
        for (link, from, to, cause) in [
            (0, "v=1", "v=2", "another version"),
            (0, "faculty", "%FF%", "for “example”"),
            (0, "%2BR", "%2B", "strategy has a mistake"),
            (0, "615", "616", "for “seed”"),
            (0, "workers=3", "workers=0", "for “workers”"),
            (1, "2.5", "NaN", "for “seconds”"),
            (1, "windows.30", "windows.hard", "for “rules”"),
            (1, "windows.30", "windows.4000000000", "for “rules”"),
            (1, "fingerprint", "finger", "no “fingerprint”"),
        ] {
            let error = VERSION_1[link].replace(from, to).parse::<Permalink>().unwrap_err();
            assert!(error.to_string().contains(cause), "{error}");
        }
    }
}
