//! The words by which tables, columns and cells are understood. The lists beside this file hold them.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use kicktable_project::text::folded;
use unicode_normalization::UnicodeNormalization;

use super::schema::{Field, Table};

/// Longer text is no header.
const HEADER_BYTES: usize = 120;

/// The lines of a list, each as what is before and after its colon.
fn entries(list: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    list.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(": "))
}

/// In lower case, without accents, spaces or punctuation.
pub(super) fn plain(text: &str) -> String {
    let is_accent = |letter: &char| ('\u{300}'..='\u{36F}').contains(letter);
    if text.is_ascii() {
        folded(text).collect()
    } else {
        folded(text).nfd().filter(|c| !is_accent(c)).collect()
    }
}

/// Whether the whole text is in one of these lists of `cells.txt`.
pub(super) fn means(text: &str, meanings: &str) -> bool {
    static LISTS: LazyLock<HashMap<&str, HashSet<&str>>> = LazyLock::new(|| {
        entries(include_str!("cells.txt"))
            .map(|(meaning, words)| (meaning, words.split(' ').collect()))
            .collect()
    });
    let word = plain(text);
    meanings.split(' ').any(|meaning| LISTS[meaning].contains(word.as_str()))
}

/// Whether a cell says that there is nothing to say.
pub(super) fn is_blank(text: &str) -> bool {
    text.chars().all(|c| "-–—".contains(c)) || text == "[]" || text != "Na" && means(text, "nothing")
}

pub(super) fn yes_or_no(text: &str) -> Option<bool> {
    match text {
        "✓" | "✔" | "1.0" => Some(true),
        "✗" | "✘" | "0.0" => Some(false),
        _ => means(text, "yes no").then(|| means(text, "yes")),
    }
}

struct Dictionary {
    /// Each meaning has a bit.
    meanings: HashMap<&'static str, u128>,
    words: HashMap<&'static str, u128>,
}

static DICTIONARY: LazyLock<Dictionary> = LazyLock::new(|| {
    let (mut meanings, mut words) = (HashMap::new(), HashMap::new());
    for ((meaning, list), position) in entries(include_str!("headers.txt")).zip(0..) {
        let bit = if meaning == "filler" { 0 } else { 1 << position };
        meanings.insert(meaning, bit);
        words.extend(list.split(' ').map(|word| (word, bit)));
    }
    Dictionary { meanings, words }
});

fn bits(meanings: &str) -> u128 {
    meanings.split_whitespace().fold(0, |bits, meaning| bits | DICTIONARY.meanings[meaning])
}

fn look_up(word: &str) -> Option<u128> {
    let singulars = ["s", "es", "n", "en"].iter().filter_map(|ending| word.strip_suffix(ending));
    [word]
        .into_iter()
        .chain(singulars.filter(|stem| stem.len() > 1))
        .find_map(|word| DICTIONARY.words.get(word))
        .copied()
}

/// A word, or a compound such as "coursecode" or "Raumnummer".
fn meanings_in(word: &str, parts_left: usize) -> Option<u128> {
    look_up(word).or_else(|| {
        let mut cuts =
            (3..word.len().saturating_sub(1)).rev().filter(|&at| parts_left > 1 && word.is_char_boundary(at));
        cuts.find_map(|at| {
            let rest = &word[at..];
            let head =
                look_up(&word[..at]).filter(|_| rest.len() > 2 || ["id", "no", "nr"].contains(&rest))?;
            Some(head | meanings_in(rest, parts_left - 1)?)
        })
    })
}

/// Cuts at anything but letters, and where a capital follows a small letter.
pub(super) fn split_words(text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for run in text.split(|c: char| !c.is_alphabetic()) {
        let mut start = 0;
        for (before, (at, letter)) in run.chars().zip(run.char_indices().skip(1)) {
            if before.is_lowercase() && letter.is_uppercase() {
                words.push(&run[std::mem::replace(&mut start, at)..at]);
            }
        }
        words.extend((!run.is_empty()).then(|| &run[start..]));
    }
    words
}

/// What the words of a header or a title mean.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Words {
    meanings: u128,
    pub(super) has_unknown: bool,
}

impl Words {
    pub(super) fn of(text: &str) -> Self {
        let text = &text[..text.floor_char_boundary(HEADER_BYTES)];
        let mut words =
            Self { meanings: if text.contains('#') { bits("number") } else { 0 }, has_unknown: false };
        if let Some(whole) = look_up(&plain(text)) {
            words.meanings |= whole;
            return words;
        }
        for word in split_words(text).into_iter().map(plain) {
            match meanings_in(&word, 4) {
                Some(meanings) => words.meanings |= meanings,
                None => words.has_unknown |= word.chars().count() > 1,
            }
        }
        for (negated, opposite) in [("not open", "closed"), ("not prefer", "dislike")] {
            if words.meanings & bits(negated) == bits(negated) {
                words.meanings = words.meanings & !bits(negated) | bits(opposite);
            }
        }
        words
    }

    /// Whether it has any of these meanings.
    pub(super) fn has(self, meanings: &str) -> bool {
        self.meanings & bits(meanings) != 0
    }

    pub(super) fn is_only(self, meanings: &str) -> bool {
        !self.has_unknown && self.meanings != 0 && self.meanings & !bits(meanings) == 0
    }
}

/// One way to head a field's column.
struct Pattern {
    field: Field,
    tables: Vec<Table>,
    needed: u128,
    allowed: u128,
}

static PATTERNS: LazyLock<Vec<Pattern>> = LazyLock::new(|| {
    let mut patterns = Vec::new();
    for (head, headers) in entries(include_str!("columns.txt")) {
        let (label, tables) = head.split_once(" in ").unwrap_or((head, ""));
        let field = Field::named(label).expect("the list names fields");
        let tables =
            tables.split_terminator(", ").map(|table| Table::named(table).expect("the list names tables"));
        patterns.extend(headers.split('|').map(|header| Pattern {
            field,
            tables: tables.clone().collect(),
            needed: header.split_whitespace().filter(|word| !word.ends_with('?')).map(bits).sum(),
            allowed: bits(&header.replace('?', "")),
        }));
    }
    patterns
});

/// What a header means in a table. A remark in brackets counts only if it is understood.
pub(super) fn field_of(header: &str, table: Table) -> Option<Field> {
    let fitting = |words: Words| {
        (!words.has_unknown).then_some(())?;
        let fits = |pattern: &&Pattern| {
            words.meanings & pattern.needed == pattern.needed
                && words.meanings & !pattern.allowed == 0
                && (pattern.tables.is_empty() || pattern.tables.contains(&table))
                && table.fields().contains(&pattern.field)
        };
        PATTERNS.iter().find(fits).map(|pattern| pattern.field)
    };
    let labelled = table.fields().iter().copied().find(|field| field.label().eq_ignore_ascii_case(header));
    let words = Words::of(header);
    // "Course duration" and "turma_alunos" say whose figure it is.
    let without_owner =
        Words { meanings: words.meanings & !bits("course subject group section class"), ..words };
    let is_a_figure = |field: &Field| {
        field.is_single() || [Field::OpenTimes, Field::Features, Field::HasFeature].contains(field)
    };
    (labelled.or_else(|| fitting(words)))
        .or_else(|| fitting(Words::of(header.split_once(['(', '['])?.0)))
        .or_else(|| fitting(without_owner).filter(is_a_figure))
}

/// Whether all its words are among those of headers.
pub(crate) fn is_header(text: &str) -> bool {
    let words = Words::of(text.split(['(', '[']).next().unwrap_or(text));
    !words.has_unknown && words.meanings != 0
}
