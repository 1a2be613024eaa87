//! Why a link cannot be read.

/// Each is a sentence.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LinkError {
    #[error("It was made by another version of Kicktable.")]
    OtherVersion,
    #[error("It has no “{0}”, so it may have been cut short.")]
    Missing(&'static str),
    #[error("“{text:.40}” is not a valid value for “{key}”.")]
    Invalid { key: &'static str, text: String },
    #[error("Its strategy has a mistake: {0}.")]
    Strategy(String),
    #[error("It does not have one “fingerprint” for each “file”.")]
    Fingerprints,
    #[error("It does not have one “name” for each “ring”.")]
    Names,
    #[error("It asks for more than {0} workers.")]
    TooManyWorkers(usize),
    /// With the kind of study.
    #[error("Its strategies, runs or seed are beyond what a {0} can have.")]
    TooLarge(&'static str),
}
