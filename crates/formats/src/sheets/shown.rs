//! Numbers, times and errors as their cells show them.

use jiff::ToSpan;
use jiff::civil::date;
use kicktable_model::ClockTime;

/// Stands for the result of a formula that has none.
pub(crate) const UNCALCULATED: &str = "#UNCALCULATED!";
const MINUTES_A_DAY: f64 = 24.0 * 60.0;
const MOST_DIGITS: usize = 15;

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
        1 | 3 => "0",
        2 | 4 => "0.00",
        14..=22 | 45..=47 => "d",
        _ => "General",
    }
}

/// The part of a format's code that is for positive numbers.
#[derive(Default)]
struct Format {
    before: String,
    digits: String,
    after: String,
    is_date: bool,
}

impl Format {
    fn of(code: &str) -> Self {
        let (mut format, mut letters) = (Self::default(), code.chars().take(255));
        while let Some(letter) = letters.next() {
            let literal = if format.digits.is_empty() { &mut format.before } else { &mut format.after };
            match letter {
                ';' => break,
                '"' => literal.extend(letters.by_ref().take_while(|&c| c != '"')),
                '\\' => literal.extend(letters.next()),
                '[' => letters.by_ref().take_while(|&c| c != ']').for_each(drop),
                '_' | '*' => drop(letters.next()),
                '0' | '#' | '?' | '.' => format.digits.push(letter),
                _ => format.is_date |= "dmyhs".contains(letter.to_ascii_lowercase()),
            }
        }
        format
    }
}

/// Thousands are never grouped, since a count would then be ambiguous.
pub(super) fn number(value: f64, code: &str, counts_from_1904: bool) -> String {
    let Format { before, digits, after, is_date } = Format::of(code);
    if is_date {
        return moment(value, counts_from_1904);
    }
    let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
    if !digits.contains('0') || fraction.contains(['#', '?']) || code.contains(['%', 'E', '/']) {
        // This hides the noise of formulas, as the spreadsheet itself does.
        return ((value * 1e9).round() / 1e9 + 0.0).to_string();
    }
    let decimals = fraction.len().min(MOST_DIGITS);
    let width = whole.matches('0').count() + decimals + usize::from(decimals > 0);
    // Spreadsheets round halves away from zero.
    let scale = 10_f64.powi(decimals as i32);
    format!("{before}{:0width$.decimals$}{after}", (value * scale).round() / scale)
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
