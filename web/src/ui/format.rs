//! Numbers and lists as people read them.

use kicktable_model::Score;

/// With thousands separated and at most three decimals: "12,345.5".
pub(crate) fn number(value: f64) -> String {
    let text = format!("{:.3}", value.abs());
    let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
    let mut grouped = String::from(if value < 0.0 { "−" } else { "" });
    for (place, digit) in whole.chars().enumerate() {
        if place > 0 && (whole.len() - place) % 3 == 0 {
            grouped.push(',');
        }
        grouped.push(digit);
    }
    match fraction.trim_end_matches('0') {
        "" => grouped,
        fraction => format!("{grouped}.{fraction}"),
    }
}

/// About three digits: "950", "1.2 k", "14.3 M".
pub(crate) fn compact(value: f64) -> String {
    let units = [(1e12, " T"), (1e9, " G"), (1e6, " M"), (1e3, " k")];
    let (size, unit) = units.into_iter().find(|(size, _)| value >= *size).unwrap_or((1.0, ""));
    let scaled = value / size;
    let precision = if scaled >= 100.0 {
        1.0
    } else if scaled >= 1.0 {
        10.0
    } else {
        1000.0
    };
    format!("{}{unit}", number((scaled * precision).round() / precision))
}

/// "+3", "−3" or "0".
pub(crate) fn signed(change: i64) -> String {
    format!("{}{}", if change > 0 { "+" } else { "" }, number(change as f64))
}

/// "1 lecture", "2 lectures".
pub(crate) fn count(amount: usize, noun: &str) -> String {
    format!("{} {noun}{}", number(amount as f64), if amount == 1 { "" } else { "s" })
}

/// "52", or "52 with 2 violations".
pub(crate) fn score(score: Score) -> String {
    match score.violations {
        0 => number(score.cost as f64),
        hard => format!("{} with {}", number(score.cost as f64), count(hard as usize, "violation")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_grouped_and_trimmed() {
        assert_eq!([0.0, 999.0, 1000.0, -1234567.25].map(number), ["0", "999", "1,000", "−1,234,567.25"]);
        assert_eq!([950.0, 1240.0, 14_260_000.0, 2e9].map(compact), ["950", "1.2 k", "14.3 M", "2 G"]);
        assert_eq!([3, 0, -3].map(signed), ["+3", "0", "−3"]);
    }
}
