//! Numbers, times and errors as their cells show them.

use jiff::ToSpan;
use jiff::civil::date;
use kicktable_model::ClockTime;
use ssfmt::ast::{DigitPlaceholder, FormatPart};
use ssfmt::{FormatOptions, NumberFormat};

/// Stands for the result of a formula that has none.
pub(crate) const UNCALCULATED: &str = "#UNCALCULATED!";
const MINUTES_A_DAY: f64 = 24.0 * 60.0;
/// Excel allows no longer code.
const MOST_CODE_BYTES: usize = 255;

/// Such as `#REF!`, `#NAME?` or `Err:502`, in any language.
pub(crate) fn is_error_value(text: &str) -> bool {
    let is_code = |code: &str| code.chars().all(|c| c.is_uppercase() || "/0_¡¿".contains(c));
    let code = text.strip_prefix('#').and_then(|rest| rest.strip_suffix(['!', '?']));
    code.is_some_and(|code| code.len() > 2 && is_code(code))
        || ["#N/A", "#NV", "#N/D", "#N/B", "#GETTING_DATA"].contains(&text)
        || text.strip_prefix("Err:").is_some_and(|number| number.parse::<u16>().is_ok())
}

/// The code of a format that workbooks give only by its number.
pub(super) fn built_in(id: u32) -> &'static str {
    match id {
        // East Asian dates and times, which the library does not list.
        27..=36 | 50..=58 => "d",
        _ => ssfmt::format_code_from_id(id).unwrap_or_default(),
    }
}

/// A date or a time is always written as [`moment`] has it, whatever its format.
pub(super) fn number(value: f64, code: &str, counts_from_1904: bool) -> String {
    let shown = match parse(code, value) {
        Some(format) if format.is_date_format() => Some(moment(value, counts_from_1904)),
        format => format.and_then(|format| with_digits(value, &format)),
    };
    // Rounding hides the noise of formulas, as the spreadsheet itself does.
    shown.unwrap_or_else(|| ((value * 1e9).round() / 1e9 + 0.0).to_string())
}

fn parse(code: &str, value: f64) -> Option<NumberFormat> {
    let code = Some(code.trim_end()).filter(|code| code.len() <= MOST_CODE_BYTES)?;
    // ssfmt 0.1.2 drops the number of `"Lab "General`, and panics on some damaged codes that end so.
    match code.to_ascii_lowercase().strip_suffix("general") {
        Some(before) if before.is_empty() || value.fract() != 0.0 => None,
        Some(before) => NumberFormat::parse(&format!("{}0", &code[..before.len()])).ok(),
        None => NumberFormat::parse(code).ok(),
    }
}

/// Nothing where the format would change the number or leave it open, as `0%` and `0.##` do.
fn with_digits(value: f64, format: &NumberFormat) -> Option<String> {
    let mut section = format.sections().first()?.clone();
    let (mut is_fixed, mut is_whole) = (false, value.fract() == 0.0 && value != 0.0);
    for part in &section.parts {
        match part {
            FormatPart::Percent | FormatPart::Scientific { .. } | FormatPart::Fraction { .. } => return None,
            FormatPart::Digit(digit) => is_fixed = is_whole || *digit == DigitPlaceholder::Zero,
            FormatPart::DecimalPoint => is_whole = false,
            _ => {}
        }
    }
    // Grouped thousands or a currency would make a count ambiguous.
    section.parts.retain(|part| !matches!(part, FormatPart::ThousandsSeparator | FormatPart::Locale(_)));
    is_fixed.then(|| NumberFormat::from_sections(vec![section]).format(value, &FormatOptions::default()))
}

/// "09:30", "2027-02-15", or both.
pub(super) fn moment(days: f64, counts_from_1904: bool) -> String {
    let clock = |part: f64| ClockTime((part * MINUTES_A_DAY).round() as u16);
    if (0.0..=1.0).contains(&days) {
        return clock(days).to_string();
    }
    let first = if counts_from_1904 { date(1904, 1, 1) } else { date(1899, 12, 30) };
    match (1.0..2e6).contains(&days).then(|| first.checked_add((days as i32).days())) {
        Some(Ok(day)) if days.fract() == 0.0 => day.to_string(),
        Some(Ok(day)) => format!("{day} {}", clock(days.fract())),
        _ => "#NUM!".to_owned(),
    }
}
