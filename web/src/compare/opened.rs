//! The result files that are open, and the form in which they are saved: a part `file/N` for each.

use std::collections::BTreeMap;
use std::rc::Rc;

use kicktable_experiment::Results;
use kicktable_project::{Diagnostic, File};
use serde::{Deserialize, Serialize};

use crate::storage::{Damage, Part, Saver, Snapshot, Summary};
use crate::ui::format;

/// Their kind among the saved studies.
pub(super) const KIND: &str = "results";

#[derive(Default)]
pub(super) struct Opened {
    pub(super) files: Vec<Rc<File>>,
    pub(super) results: Option<Rc<Results>>,
    pub(super) warnings: Vec<Diagnostic>,
    /// The files that are being read, to take the place of these.
    pub(super) wanted: Option<Rc<[Rc<File>]>>,
    pub(super) saver: Option<Rc<Saver>>,
}

impl Opened {
    pub(super) fn is_untouched(&self) -> bool {
        self.saver.is_none() && self.wanted.is_none()
    }
}

/// The first line of a part. The file follows as it is if it is UTF-8, and otherwise as a character for each byte.
#[derive(Serialize, Deserialize)]
struct Heading {
    name: String,
    is_utf8: bool,
}

impl Part for File {
    fn text(&self) -> String {
        let text = str::from_utf8(&self.bytes).ok();
        let heading = Heading { name: self.name.clone(), is_utf8: text.is_some() };
        let mut part = serde_json::to_string(&heading).expect("a heading is plain data") + "\n";
        match text {
            Some(text) => part.push_str(text),
            None => part.extend(self.bytes.iter().map(|&byte| char::from(byte))),
        }
        part
    }
}

pub(super) fn title(files: &[Rc<File>]) -> String {
    match files {
        [] => "no file".into(),
        [only] => only.name.clone(),
        [first, rest @ ..] => format!("{} and {}", first.name, format::count(rest.len(), "other file")),
    }
}

pub(super) fn snapshot(files: &[Rc<File>], runs: usize) -> Snapshot {
    let part = |(place, file): (usize, &Rc<File>)| (format!("file/{place:05}"), file.clone() as Rc<dyn Part>);
    let title = format!("Results in {}", title(files));
    Snapshot {
        summary: Summary { kind: KIND.into(), title, finished_runs: runs, runs: Some(runs) },
        parts: files.iter().enumerate().map(part).collect(),
    }
}

pub(super) fn read(texts: &BTreeMap<String, String>) -> Result<Vec<Rc<File>>, Damage> {
    let file = |(part, text): (&String, &String)| {
        let (heading, text) = text.split_once('\n').unwrap_or_default();
        let Heading { name, is_utf8 } =
            serde_json::from_str(heading).map_err(|error| Damage::DamagedPart(part.clone(), error))?;
        let bytes = if is_utf8 { text.into() } else { text.chars().map(|byte| byte as u8).collect() };
        Ok(Rc::new(File { name, bytes }))
    };
    texts.iter().map(file).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn files_come_back_byte_for_byte_and_in_order() {
        let file =
            |number: u8| Rc::new(File { name: format!("é\n{number}"), bytes: vec![10, number * 20, 0] });
        let files = Vec::from_iter((0..12).map(file));
        let texts = snapshot(&files, 0).parts.into_iter().map(|(name, part)| (name, part.text())).collect();
        assert_eq!(read(&texts).unwrap(), files);
    }
}
