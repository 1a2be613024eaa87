//! The words that sentences about timetables are made of.

use std::borrow::Cow;

/// The most names that a sentence lists.
const NAMES: usize = 8;

/// "1 period", "2 periods".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// A name, fit to stand among other words. One that runs from right to left would drag its neighbours
/// along, and is put between Unicode's invisible isolates. Files that are read back take the bare name.
pub fn isolated(name: &str) -> Cow<'_, str> {
    if name.is_ascii() {
        return name.into();
    }
    let (mut depth, mut leaks, mut balanced) = (0_usize, false, String::new());
    for letter in name.chars() {
        match letter {
            '\u{2066}'..='\u{2068}' => depth += 1,
            // It would close our own isolate.
            '\u{2069}' if depth == 0 => continue,
            '\u{2069}' => depth -= 1,
            '\u{590}'..='\u{8FF}'
            | '\u{200F}'
            | '\u{202A}'..='\u{202E}'
            | '\u{FB1D}'..='\u{FDFF}'
            | '\u{FE70}'..='\u{FEFC}'
            | '\u{10800}'..='\u{10FFF}'
            | '\u{1E800}'..='\u{1EFFF}' => leaks |= depth == 0,
            _ => {}
        }
        balanced.push(letter);
    }
    match leaks || depth > 0 {
        true => format!("\u{2068}{balanced}{}", "\u{2069}".repeat(depth + 1)).into(),
        false => name.into(),
    }
}

/// "A", "A and B", "A, B and C", and for a long list "A, B, … and 5 others".
pub fn listed<'a>(names: impl ExactSizeIterator<Item = &'a str>) -> String {
    let total = names.len();
    let mut shown: Vec<_> = names.take(NAMES).map(isolated).collect();
    let others = format!("{} others", total + 1 - shown.len());
    match shown.pop() {
        Some(_) if total > NAMES => format!("{} and {others}", shown.join(", ")),
        Some(last) if total > 1 => format!("{} and {last}", shown.join(", ")),
        only => only.unwrap_or_default().into_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_names_that_would_disturb_their_neighbours_are_isolated() {
        assert_eq!(listed(["Algèbre", "教室 1"].into_iter()), "Algèbre and 教室 1");
        let sentence = listed(["אולם 3", "جبر"].into_iter());
        assert_eq!(sentence, "\u{2068}אולם 3\u{2069} and \u{2068}جبر\u{2069}");
        assert_eq!(isolated(&sentence), sentence);
        assert_eq!(isolated("\u{2069}\u{202E}A\u{2067}"), "\u{2068}\u{202E}A\u{2067}\u{2069}\u{2069}");
    }
}
