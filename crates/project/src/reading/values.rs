//! Numbers and flags as people and spreadsheets write them.

use kicktable_model::limits::COUNT;

use crate::reading::{Quoted, Report, Spot};

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// A whole number from 0 to [`COUNT`], or the end of a sentence that says why `text` is none.
pub fn parse_count(text: &str) -> Result<u32, &'static str> {
    // A spreadsheet marks a number that is stored as text with an apostrophe.
    let text = text.trim().trim_start_matches(['\'', '+']);
    if text.strip_prefix(['-', '−']).is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) {
        return Err("is negative");
    }
    if text.contains("E+") || text.contains("e+") {
        let number = text.replace(',', ".").parse::<f64>().map_err(|_| "is not a number")?;
        return parse_count(&format!("{:.4}", number.min(f64::from(COUNT + 1))));
    }
    let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, "0"));
    let groups = || whole.split([' ', '\u{A0}', '\u{202F}', '\'', '’']);
    if !groups().all(is_digits) || groups().skip(1).any(|group| group.len() != 3) || !is_digits(fraction) {
        return Err("is not a number");
    }
    if fraction.len() == 3 && whole.len() <= 3 && !whole.starts_with('0') {
        return Err("could have a thousands separator or a decimal mark; write it without either");
    }
    if fraction.bytes().any(|digit| digit != b'0') {
        return Err("is not a whole number");
    }
    let mut digits = whole.bytes().filter(u8::is_ascii_digit);
    let value =
        digits.try_fold(0, |sum, digit| Some(sum * 10 + u32::from(digit - b'0')).filter(|&n| n <= COUNT));
    value.ok_or("is too large; the limit is 1000000")
}

impl Report {
    pub fn count(&mut self, spot: Spot, what: &str, text: &str) -> Option<u32> {
        match parse_count(text) {
            Ok(count) => Some(count),
            Err(_) if text.is_empty() => self.refuse(spot, format_args!("{what}: the number is missing")),
            Err(why) => self.refuse(spot, format_args!("{what}: {} {why}", Quoted(text))),
        }
    }

    pub fn flag(&mut self, spot: Spot, what: &str, text: &str) -> bool {
        match (parse_count(text), text.trim().to_lowercase().as_str()) {
            (Ok(1), _) | (_, "yes" | "y" | "true" | "x" | "✓") => true,
            (Ok(0), _) | (_, "no" | "n" | "false" | "" | "-") => false,
            _ => {
                self.error(spot, format_args!("{what}: {} is none of 1, 0, yes and no", Quoted(text)));
                false
            }
        }
    }
}
