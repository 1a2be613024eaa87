//! Short labels for courses, for cells that have no room for a name. No two courses share one.

use std::collections::{HashMap, HashSet};

/// "Linear Algebra II" becomes "LAI", "c0147" becomes "147" and "Optics" becomes "Opt", unless that is taken.
/// A course that goes by a number keeps all of it, however long: a part would be another's number.
pub(super) fn codes<'a>(names: impl Iterator<Item = &'a str>, length: usize) -> Vec<String> {
    let mut taken = HashSet::new();
    // Each stem goes on counting where it left off, since thousands of courses can share one.
    let mut numbers = HashMap::new();
    let code = |name: &str| {
        let letters = Vec::from_iter(name.chars().filter(|letter| letter.is_alphanumeric()));
        if let Some(number) = number_in(name, length) {
            let wishes = [number.clone(), format!("{}{number}", letters[0]), String::from_iter(letters)];
            // Where even the whole name is another's, the cell stays blank.
            return wishes.into_iter().find(|code| taken.insert(code.to_lowercase())).unwrap_or_default();
        }
        let is_mark = |letter: &&char| letter.is_uppercase() || letter.is_numeric();
        let marks = Vec::from_iter(letters.iter().filter(is_mark));
        let marks = (marks.len() > 1).then(|| String::from_iter(marks.into_iter().take(length)));
        let stem = String::from_iter(letters.iter().take(length - 1));
        let with_own_letter = letters.iter().skip(length - 1).map(|last| format!("{stem}{last}"));
        let unused = numbers.entry(stem.to_lowercase()).or_insert(1_u32..);
        let with_number = unused.map(|number| format!("{stem}{number}"));
        let mut wishes = marks.into_iter().chain(with_own_letter).chain(with_number);
        wishes.find(|code| taken.insert(code.to_lowercase())).unwrap_or_default()
    };
    names.map(code).collect()
}

/// Its longest run of two digits or more, with only those leading zeros that fit in `length`.
fn number_in(name: &str, length: usize) -> Option<String> {
    let runs = name.rsplit(|letter: char| !letter.is_ascii_digit()).filter(|run| run.len() > 1);
    let digits = runs.max_by_key(|run| run.len())?;
    let width = length.min(digits.len());
    Some(format!("{:0>width$}", digits.trim_start_matches('0')))
}

#[cfg(test)]
mod tests {
    use super::codes;

    #[test]
    fn codes_tell_courses_apart() {
        let names = ["Linear Algebra II", "c0147", "Probability", "Programming", "Pro", "数学分析"];
        assert_eq!(codes(names.into_iter(), 3), ["LAI", "147", "Pro", "Prg", "Pr1", "数学分"]);
        assert_eq!(codes(names.into_iter(), 2), ["LA", "147", "Pr", "Po", "P1", "数学"]);
        assert_eq!(codes(["c0001", "c0025", "c0063"].into_iter(), 3), ["001", "025", "063"]);
    }

    #[test]
    fn a_number_is_never_cut_short() {
        let names = ["c1016", "c1017", "c0016", "MA 1016", "Lab 12", "m1016b"];
        assert_eq!(codes(names.into_iter(), 3), ["1016", "1017", "016", "M1016", "12", "m1016b"]);
        assert_eq!(codes(names.into_iter(), 2), ["1016", "1017", "16", "M1016", "12", "m1016b"]);
    }

    /// Counting from 1 for each would take five thousand million tries.
    #[test]
    fn a_hundred_thousand_courses_may_share_a_stem() {
        let codes = codes(["Co", "CO"].into_iter().cycle().take(100_000), 3);
        assert_eq!([&codes[2], &codes[99_998]], ["Co2", "Co99998"]);
    }
}
