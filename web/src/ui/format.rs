//! Numbers and lists as people read them.

use kicktable_model::{Score, Term};

/// With thousands separated and at most three decimals: "12,345.5".
pub(crate) fn number(value: f64) -> String {
    rounded(value, 3)
}

fn rounded(value: f64, decimals: usize) -> String {
    let text = format!("{:.decimals$}", value.abs());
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

/// "1 lecture", "2 lectures".
pub(crate) fn count(amount: usize, noun: &str) -> String {
    format!("{} {noun}{}", number(amount as f64), if amount == 1 { "" } else { "s" })
}

/// Writes costs, which are whole numbers whose last digits may be decimals.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Costs {
    pub(crate) decimals: u8,
}

impl Costs {
    pub(crate) const WHOLE: Self = Self { decimals: 0 };

    pub(crate) fn of(term: &Term) -> Self {
        Self { decimals: term.cost_decimals }
    }

    pub(crate) fn value(self, cost: f64) -> f64 {
        cost / 10_f64.powi(self.decimals.into())
    }

    pub(crate) fn number(self, cost: i64) -> String {
        rounded(self.value(cost as f64), self.decimals.into())
    }

    /// "+3", "−3" or "0".
    pub(crate) fn signed(self, change: i64) -> String {
        format!("{}{}", if change > 0 { "+" } else { "" }, self.number(change))
    }

    /// "52", or "52 with 2 violations".
    pub(crate) fn score(self, score: Score) -> String {
        match score.violations {
            0 => self.number(score.cost),
            hard => format!("{} with {}", self.number(score.cost), count(hard as usize, "violation")),
        }
    }

    /// "+3", or "−1 hard, +3".
    pub(crate) fn delta(self, delta: Score) -> String {
        match delta.violations {
            0 => self.signed(delta.cost),
            hard => format!("{} hard, {}", Self::WHOLE.signed(hard), self.signed(delta.cost)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_grouped_and_trimmed() {
        assert_eq!([0.0, 999.0, 1000.0, -1234567.25].map(number), ["0", "999", "1,000", "−1,234,567.25"]);
        assert_eq!([950.0, 1240.0, 14_260_000.0, 2e9].map(compact), ["950", "1.2 k", "14.3 M", "2 G"]);
        assert_eq!([3, 0, -3].map(|cost| Costs { decimals: 4 }.signed(cost)), ["+0.0003", "0", "−0.0003"]);
    }
}
