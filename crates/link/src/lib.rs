//! A run's settings as the fragment of a URL.

use std::fmt;
use std::str::FromStr;

use kicktable_model::Rules;
use kicktable_project::rules_text;
use kicktable_search::NotationError;
use kicktable_solver::{Budget, Plan, Sample};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const VERSION: &str = "1";
/// Mail and chat programs end a link at a bracket, and read an asterisk as emphasis.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'.').remove(b'-').remove(b'_');
const MOST_QUOTED: usize = 40;

#[derive(Clone, Debug, PartialEq)]
pub enum LinkedInstance {
    Example(Sample),
    /// The data stays with its owner. The link holds its name and its fingerprint.
    File {
        name: String,
        fingerprint: String,
    },
}

/// Its text is the fragment without the `#`.
#[derive(Clone, Debug, PartialEq)]
pub struct Permalink {
    pub instance: LinkedInstance,
    pub rules: Rules,
    pub plan: Plan,
    pub seed: u64,
    pub budget: Budget,
    pub workers: usize,
}

/// The rules come last because no beginning of them is valid, so a link that is cut short never
/// passes for another.
impl fmt::Display for Permalink {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "v={VERSION}")?;
        let mut field = |key: &str, value: &str| write!(f, "&{key}={}", utf8_percent_encode(value, ESCAPED));
        match &self.instance {
            LinkedInstance::Example(example) => field("example", example.key())?,
            LinkedInstance::File { name, fingerprint } => {
                field("file", name)?;
                field("fingerprint", fingerprint)?;
            }
        }
        field("strategy", &self.plan.to_string())?;
        field("seed", &self.seed.to_string())?;
        match self.budget {
            Budget::Seconds(seconds) => field("seconds", &seconds.to_string())?,
            Budget::Evaluations(evaluations) => field("evaluations", &evaluations.to_string())?,
        }
        field("workers", &self.workers.to_string())?;
        field("rules", &rules_text::write(&self.rules))
    }
}

/// The error says what is wrong with the link, as a sentence.
impl FromStr for Permalink {
    type Err = String;

    fn from_str(fragment: &str) -> Result<Self, String> {
        let fields = Fields(fragment.split('&').filter_map(|field| field.split_once('=')).collect());
        if fields.read("v", |text| text.parse::<u32>().ok())?.to_string() != VERSION {
            return Err("It was made by another version of Kicktable.".into());
        }
        let instance = if fields.find("file").is_some() {
            LinkedInstance::File { name: fields.text("file")?, fingerprint: fields.text("fingerprint")? }
        } else {
            LinkedInstance::Example(fields.read("example", Sample::from_key)?)
        };
        let mistake = |error: NotationError| format!("Its strategy has a mistake: {}.", error.message);
        let plan = fields.text("strategy")?.parse().map_err(mistake)?;
        let seed = fields.read("seed", |text| text.parse().ok())?;
        let budget = if fields.find("seconds").is_some() {
            let is_time = |seconds: &f64| seconds.is_finite() && *seconds > 0.0;
            Budget::Seconds(fields.read("seconds", |text| text.parse().ok().filter(is_time))?)
        } else {
            Budget::Evaluations(fields.read("evaluations", |text| text.parse().ok())?)
        };
        let workers = fields.read("workers", |text| text.parse().ok().filter(|&count| count > 0))?;
        Ok(Self { instance, rules: fields.read("rules", rules_text::read)?, plan, seed, budget, workers })
    }
}

struct Fields<'a>(Vec<(&'a str, &'a str)>);

impl Fields<'_> {
    fn find(&self, key: &str) -> Option<&str> {
        self.0.iter().find(|(name, _)| *name == key).map(|(_, value)| *value)
    }

    fn text(&self, key: &str) -> Result<String, String> {
        let value =
            self.find(key).ok_or_else(|| format!("It has no “{key}”, so it may have been cut short."))?;
        Ok(percent_decode_str(value).decode_utf8_lossy().into_owned())
    }

    fn read<T>(&self, key: &str, parse: impl Fn(&str) -> Option<T>) -> Result<T, String> {
        let text = self.text(key)?;
        let quoted = || String::from_iter(text.chars().take(MOST_QUOTED));
        parse(&text).ok_or_else(|| format!("“{}” is not a valid value for “{key}”.", quoted()))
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
        let mut rules = Formulation::Ud4.rules();
        rules.set_weight(Constraint::Windows, Weight::Soft(30));
        let file =
            LinkedInstance::File { name: "été & <b>.ectt".into(), fingerprint: "x0123456789ab".into() };
        [
            Permalink {
                instance: LinkedInstance::Example(Sample::Instance(kicktable_solver::Example::Faculty)),
                rules: Formulation::Patat02.rules(),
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
            assert!(error.contains(cause), "{error}");
        }
    }
}
