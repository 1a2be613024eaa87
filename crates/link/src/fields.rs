//! The keys and values of a fragment, and those that several kinds of link have.

use std::fmt;

use kicktable_search::NotationError;
use kicktable_solver::{Budget, Plan};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::LinkError;

const VERSION: &str = "1";
/// Mail and chat programs end a link at a bracket, and read an asterisk as emphasis.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'.').remove(b'-').remove(b'_');

pub(crate) fn write(
    f: &mut fmt::Formatter,
    fields: impl IntoIterator<Item = (&'static str, String)>,
) -> fmt::Result {
    write!(f, "v={VERSION}")?;
    fields
        .into_iter()
        .try_for_each(|(key, value)| write!(f, "&{key}={}", utf8_percent_encode(&value, ESCAPED)))
}

pub(crate) fn budget_field(budget: Budget) -> (&'static str, String) {
    match budget {
        Budget::Seconds(seconds) => ("seconds", seconds.to_string()),
        Budget::Evaluations(evaluations) => ("evaluations", evaluations.to_string()),
    }
}

pub(crate) fn plan(text: &str) -> Result<Plan, LinkError> {
    text.parse().map_err(|error: NotationError| LinkError::Strategy(error.message))
}

pub(crate) fn valid<T>(key: &'static str, text: &str, value: Option<T>) -> Result<T, LinkError> {
    value.ok_or_else(|| LinkError::Invalid { key, text: text.to_owned() })
}

pub(crate) struct Fields<'a>(Vec<(&'a str, &'a str)>);

impl<'a> Fields<'a> {
    pub(crate) fn of(fragment: &'a str) -> Result<Self, LinkError> {
        let fields = Self(fragment.split('&').filter_map(|field| field.split_once('=')).collect());
        let is_known = fields.read("v", |text| text.parse::<u32>().ok())?.to_string() == VERSION;
        if is_known { Ok(fields) } else { Err(LinkError::OtherVersion) }
    }

    pub(crate) fn all(&self, key: &'static str) -> impl Iterator<Item = String> {
        let own = self.0.iter().filter(move |(name, _)| *name == key);
        own.map(|(_, value)| percent_decode_str(value).decode_utf8_lossy().into_owned())
    }

    pub(crate) fn has(&self, key: &'static str) -> bool {
        self.all(key).next().is_some()
    }

    pub(crate) fn text(&self, key: &'static str) -> Result<String, LinkError> {
        self.all(key).next().ok_or(LinkError::Missing(key))
    }

    pub(crate) fn read<T>(
        &self,
        key: &'static str,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Result<T, LinkError> {
        let text = self.text(key)?;
        valid(key, &text, parse(&text))
    }

    pub(crate) fn optional<T>(
        &self,
        key: &'static str,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Result<Option<T>, LinkError> {
        self.has(key).then(|| self.read(key, parse)).transpose()
    }

    pub(crate) fn count(&self, key: &'static str) -> Result<usize, LinkError> {
        self.read(key, |text| text.parse().ok().filter(|&count| count > 0))
    }

    pub(crate) fn budget(&self) -> Result<Budget, LinkError> {
        if self.has("seconds") {
            let is_time = |seconds: &f64| seconds.is_finite() && *seconds > 0.0;
            self.read("seconds", |text| text.parse().ok().filter(is_time)).map(Budget::Seconds)
        } else {
            self.read("evaluations", |text| text.parse().ok()).map(Budget::Evaluations)
        }
    }
}
