//! The settings of a race or an experiment.

use std::fmt;

use kicktable_examples::Example;
use kicktable_experiment::Sweep;
use kicktable_model::Weights;
use kicktable_project::rules_text;
use kicktable_solver::Budget;

use crate::fields::{Fields, budget_field, valid, write};
use crate::{LinkError, LinkedInstance};

const KINDS: [&str; 2] = ["experiment", "race"];
const ON: &str = "on";

#[derive(Clone, Debug, PartialEq)]
pub struct StudyLink {
    pub is_race: bool,
    pub instances: Vec<LinkedInstance>,
    pub strategies: Vec<Sweep>,
    pub budget: Budget,
    pub first_seed: u64,
    pub runs: usize,
    /// Whether an experiment drops the strategies that are beaten.
    pub is_racing: bool,
    pub rules: Weights,
}

impl fmt::Display for StudyLink {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut fields = vec![("compare", KINDS[usize::from(self.is_race)].to_owned())];
        fields.extend(self.instances.iter().flat_map(LinkedInstance::fields));
        fields.extend(self.strategies.iter().map(|sweep| ("strategy", sweep.to_string())));
        fields.extend(self.is_racing.then(|| ("racing", ON.to_owned())));
        fields.extend([
            ("seed", self.first_seed.to_string()),
            ("runs", self.runs.to_string()),
            budget_field(self.budget),
        ]);
        fields.push(("rules", rules_text::write(&self.rules)));
        write(f, fields)
    }
}

impl StudyLink {
    pub(crate) fn read(fields: &Fields) -> Result<Self, LinkError> {
        let example =
            |key: String| valid("example", &key, Example::from_key(&key)).map(LinkedInstance::Example);
        if fields.all("file").count() != fields.all("fingerprint").count() {
            return Err(LinkError::Fingerprints);
        }
        let files = fields.all("file").zip(fields.all("fingerprint"));
        let files = files.map(|(name, fingerprint)| Ok(LinkedInstance::File { name, fingerprint }));
        Ok(Self {
            is_race: fields.read("compare", |text| KINDS.iter().position(|&kind| kind == text))? == 1,
            instances: files.chain(fields.all("example").map(example)).collect::<Result<_, _>>()?,
            strategies: sweeps(fields)?,
            budget: fields.budget()?,
            first_seed: fields.read("seed", |text| text.parse().ok())?,
            runs: fields.count("runs")?,
            is_racing: fields.has("racing") && fields.read("racing", |text| (text == ON).then_some(true))?,
            rules: fields.read("rules", rules_text::read)?,
        })
    }
}

/// A short link could otherwise stand for millions of strategies.
fn sweeps(fields: &Fields) -> Result<Vec<Sweep>, LinkError> {
    let mut strategies = 0;
    let read = |text: String| {
        let sweep = text.parse::<Sweep>().map_err(|error| LinkError::Strategy(error.message))?;
        strategies += sweep.plans().len();
        if strategies > Sweep::MOST_STRATEGIES { Err(LinkError::TooLarge("study")) } else { Ok(sweep) }
    };
    fields.all("strategy").map(read).collect()
}

#[cfg(test)]
mod tests {
    use crate::Link;

    #[test]
    fn a_sweep_travels_as_it_was_typed() {
        let text = "v=1&compare=experiment&example=small&strategy=RandomKick%28%7B3%2C10%7D%29&racing=on\
            &seed=3&runs=8&evaluations=500&rules=UD2";
        let Ok(Link::Study(link)) = text.parse() else { panic!("it is a study") };
        assert_eq!(
            (link.strategies[0].plans().len(), link.is_racing, link.to_string()),
            (2, true, text.into())
        );
    }

    #[test]
    fn version_1_reads_and_writes_as_it_always_did() {
        let text = "v=1&compare=experiment&file=a.ctt&fingerprint=x01&example=small&strategy=auto&strategy=TS%28T%29\
            &seed=3&runs=8&evaluations=500&rules=UD2";
        let Ok(Link::Study(link)) = text.parse() else { panic!("it is a study") };
        assert_eq!(
            (link.is_race, link.instances.len(), link.strategies.len(), link.first_seed, link.runs),
            (false, 2, 2, 3, 8)
        );
        assert_eq!(link.to_string(), text);
        for field in ["&file=a.ctt", "&fingerprint=x01"] {
            assert!(text.replace(field, "").parse::<Link>().is_err(), "without {field}");
        }
        assert!((0..text.len()).all(|end| text[..end].parse::<Link>().is_err()));
    }
}
