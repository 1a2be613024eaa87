//! The answer to "Go on without them?". It names the cells that it was given for, and holds for no others.

use std::collections::BTreeSet;

use kicktable_project::reading::Spot;
use uuid::Uuid;

use crate::sheets::Sheet;

const YES: &str = "yes";

/// Stands for a cell by its column and the texts of its row, wherever that row moves.
pub(super) fn mark_of(sheet: Option<&Sheet>, spot: Spot) -> String {
    let (row, column) = match spot {
        Spot::Cell { row, column } | Spot::Field { row, column } => (row, column),
        _ => (0, u32::MAX),
    };
    let cells = sheet.and_then(|sheet| {
        let row = sheet.rows.get(sheet.rows.partition_point(|one| one.number < row))?;
        Some(Vec::from_iter(sheet.cells(row).map(|(_, text)| text)).join("\t"))
    });
    let text = format!("{column}\t{}", cells.unwrap_or_default());
    format!("{:08x}", Uuid::new_v5(&Uuid::nil(), text.as_bytes()).as_fields().0)
}

/// The cells of one sheet that are not understood.
pub(super) struct Skipping<'a> {
    /// The marks after the user's "yes". A bare "yes" has none, and holds for whatever is there.
    allowed: Option<BTreeSet<&'a str>>,
    met: BTreeSet<String>,
    pub(super) is_refused: bool,
}

impl<'a> Skipping<'a> {
    pub(super) fn new(answer: Option<&'a str>) -> Self {
        let mut words = answer.unwrap_or_default().split_whitespace();
        let is_yes = words.next().is_some_and(|word| word.eq_ignore_ascii_case(YES));
        Self { allowed: is_yes.then(|| words.collect()), met: BTreeSet::new(), is_refused: !is_yes }
    }

    pub(super) fn allows(&mut self, mark: String) -> bool {
        let is_allowed =
            self.allowed.as_ref().is_some_and(|marks| marks.is_empty() || marks.contains(&*mark));
        self.is_refused |= !is_allowed;
        self.met.insert(mark);
        is_allowed
    }

    /// The answer that leaves out all these cells.
    pub(super) fn yes(&self) -> String {
        let mut marks = self.allowed.clone().unwrap_or_default();
        marks.extend(self.met.iter().map(String::as_str));
        Vec::from_iter([YES].into_iter().chain(marks)).join(" ")
    }
}
