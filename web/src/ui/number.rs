//! Numbers as people type them, with a point or a comma, and with their thousands set apart.

use super::format;

const SEPARATORS: [char; 8] = ['.', ',', ' ', '\u{a0}', '\u{202f}', '_', '\'', '’'];

/// What is wrong with the text in a field, as a sentence.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub(crate) enum Mistake {
    /// With what it should be, such as "a time".
    #[error("Enter {0}.")]
    IsNot(&'static str),
    #[error("Write {0} or {1}.")]
    Ambiguous(f64, f64),
    #[error("At most {}.", format::number(*.0))]
    Above(f64),
    #[error("At least {}.", format::number(*.0))]
    Below(f64),
    /// A rule of the field's own.
    #[error("{0}")]
    Breaks(&'static str),
}

/// What could be meant in two ways is refused.
pub(crate) fn read(text: &str, fractions: bool) -> Result<f64, Mistake> {
    let text = text.trim();
    let as_decimal = text.replace(',', ".").parse::<f64>().ok().filter(|number| number.is_finite());
    match (in_thousands(text), as_decimal) {
        // The page itself writes 1.125 so, but never 1.500.
        (Some(_), Some(small)) if fractions && small.to_string() == text => Ok(small),
        (Some(large), Some(small)) if fractions => Err(Mistake::Ambiguous(large, small)),
        (Some(number), _) => Ok(number),
        (None, Some(number)) if fractions || number.fract() == 0.0 => Ok(number),
        _ => Err(Mistake::IsNot(if fractions { "a number" } else { "a whole number" })),
    }
}

/// "12,000" or "1.000.000": groups of three digits, with one separator throughout.
fn in_thousands(text: &str) -> Option<f64> {
    let separator = text.chars().find(|character| SEPARATORS.contains(character))?;
    let groups = Vec::from_iter(text.split(separator));
    let is_grouped = (1..=3).contains(&groups[0].len())
        && !text.starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3);
    groups.concat().parse::<u64>().ok().filter(|_| is_grouped).map(|number| number as f64)
}

/// What an arrow key makes of a whole number, or of an empty field.
pub(super) fn stepped(text: &str, key: &str) -> Option<String> {
    let step = match key {
        "ArrowUp" => 1,
        "ArrowDown" => -1,
        _ => return None,
    };
    let number: u64 = if text.is_empty() { 0 } else { text.parse().ok()? };
    Some(number.saturating_add_signed(step).to_string())
}

#[cfg(test)]
mod tests {
    use super::read;

    #[test]
    fn a_number_is_read_as_it_was_meant_or_not_at_all() {
        // As a whole number, and where fractions are allowed.
        for (text, whole, any) in [
            (" 12 ", Some(12.0), Some(12.0)),
            ("1e6", Some(1e6), Some(1e6)),
            ("1,5", None, Some(1.5)),
            ("1.5", None, Some(1.5)),
            ("0,125", None, Some(0.125)),
            ("1.000.000", Some(1e6), Some(1e6)),
            ("1,000,000", Some(1e6), Some(1e6)),
            ("2 500", Some(2500.0), Some(2500.0)),
            ("1.000", Some(1000.0), None),
            ("1,125", Some(1125.0), None),
            ("1.125", Some(1125.0), Some(1.125)),
            ("1.000,500", None, None),
            ("1.00.0", None, None),
            ("1 5", None, None),
            ("NaN", None, None),
            ("inf", None, None),
            ("", None, None),
        ] {
            assert_eq!((read(text, false).ok(), read(text, true).ok()), (whole, any), "{text}");
        }
    }
}
