//! The settings of a race or an experiment.

use std::fmt;

use kicktable_examples::Example;
use kicktable_model::Weights;
use kicktable_project::rules_text;
use kicktable_solver::{Budget, Plan};

use crate::fields::{Fields, budget_field, plan, valid, write};
use crate::{LinkError, LinkedInstance};

const KINDS: [&str; 2] = ["experiment", "race"];

#[derive(Clone, Debug, PartialEq)]
pub struct StudyLink {
    pub is_race: bool,
    pub instances: Vec<LinkedInstance>,
    pub plans: Vec<Plan>,
    pub budget: Budget,
    pub first_seed: u64,
    pub runs: usize,
    pub rules: Weights,
}

impl fmt::Display for StudyLink {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut fields = vec![("compare", KINDS[usize::from(self.is_race)].to_owned())];
        fields.extend(self.instances.iter().flat_map(LinkedInstance::fields));
        fields.extend(self.plans.iter().map(|plan| ("strategy", plan.to_string())));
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
            plans: fields.all("strategy").map(|text| plan(&text)).collect::<Result<_, _>>()?,
            budget: fields.budget()?,
            first_seed: fields.read("seed", |text| text.parse().ok())?,
            runs: fields.count("runs")?,
            rules: fields.read("rules", rules_text::read)?,
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::Link;

    #[test]
    fn version_1_reads_and_writes_as_it_always_did() {
        let text = "v=1&compare=experiment&file=a.ctt&fingerprint=x01&example=small&strategy=auto&strategy=TS%28T%29\
            &seed=3&runs=8&evaluations=500&rules=UD2";
        let Ok(Link::Study(link)) = text.parse() else { panic!("it is a study") };
        assert_eq!(
            (link.is_race, link.instances.len(), link.plans.len(), link.first_seed, link.runs),
            (false, 2, 2, 3, 8)
        );
        assert_eq!(link.to_string(), text);
        for field in ["&file=a.ctt", "&fingerprint=x01"] {
            assert!(text.replace(field, "").parse::<Link>().is_err(), "without {field}");
        }
        assert!((0..text.len()).all(|end| text[..end].parse::<Link>().is_err()));
    }
}
