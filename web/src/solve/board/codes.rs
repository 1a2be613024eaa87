//! Short labels for courses, for cells that have no room for a name. No two courses share one.

use std::collections::{HashMap, HashSet};

/// "Linear Algebra II" becomes "LAI", "c0147" becomes "147" and "Optics" becomes "Opt", unless that is taken.
pub(super) fn codes<'a>(names: impl Iterator<Item = &'a str>, length: usize) -> Vec<String> {
    let mut taken = HashSet::new();
    // Each stem goes on counting where it left off, since thousands of courses can share one.
    let mut numbers = HashMap::new();
    let code = |name: &str| {
        let letters = Vec::from_iter(name.chars().filter(|letter| letter.is_alphanumeric()));
        let digits = String::from_iter(letters.iter().filter(|letter| letter.is_numeric()));
        // A course that goes by a number keeps it, so that its code is not another's number.
        let number = format!("{:0>length$}", digits.trim_start_matches('0'));
        let number = Some(number).filter(|number| digits.len() >= length && number.len() == length);
        let is_mark = |letter: &&char| letter.is_uppercase() || letter.is_numeric();
        let marks = Vec::from_iter(letters.iter().filter(is_mark));
        let marks = (marks.len() > 1).then(|| String::from_iter(marks.into_iter().take(length)));
        let stem = String::from_iter(letters.iter().take(length - 1));
        let with_own_letter = letters.iter().skip(length - 1).map(|last| format!("{stem}{last}"));
        let unused = numbers.entry(stem.to_lowercase()).or_insert(1_u32..);
        let with_number = unused.map(|number| format!("{stem}{number}"));
        let mut wishes = number.into_iter().chain(marks).chain(with_own_letter).chain(with_number);
        wishes.find(|code| taken.insert(code.to_lowercase())).unwrap_or_default()
    };
    names.map(code).collect()
}

#[cfg(test)]
mod tests {
    use super::codes;

    #[test]
    fn codes_tell_courses_apart() {
        let names = ["Linear Algebra II", "c0147", "Probability", "Programming", "Pro", "数学分析"];
        assert_eq!(codes(names.into_iter(), 3), ["LAI", "147", "Pro", "Prg", "Pr1", "数学分"]);
        assert_eq!(codes(names.into_iter(), 2), ["LA", "01", "Pr", "Po", "P1", "数学"]);
        assert_eq!(codes(["c0001", "c0025", "c0063"].into_iter(), 3), ["001", "025", "063"]);
    }

    /// Counting from 1 for each would take five thousand million tries.
    #[test]
    fn a_hundred_thousand_courses_may_share_a_stem() {
        let codes = codes(["Co", "CO"].into_iter().cycle().take(100_000), 3);
        assert_eq!([&codes[2], &codes[99_998]], ["Co2", "Co99998"]);
    }
}
