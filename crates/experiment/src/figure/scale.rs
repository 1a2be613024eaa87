//! Axes: where a value is drawn, and which values are labelled.

/// The ratio of a range that holds too few of the round numbers to be labelled by them.
const NARROW: f64 = 2.5;
/// Up to this ratio, even steps give more labels than the round numbers do.
const EVENLY_LABELLED: f64 = 5.0;

/// Maps values to pixels, linearly or by log(1 + value), which has a place for 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    logarithmic: bool,
    values: (f64, f64),
    pixels: (f64, f64),
}

impl Scale {
    pub fn linear(low: f64, high: f64, pixels: (f64, f64)) -> Self {
        Self { logarithmic: false, values: (low, if high > low { high } else { low + 1.0 }), pixels }
    }

    /// Reaches from a round number at or below `low` to one at or above `high`. A narrow range is
    /// left as it is, or it would shrink to a flat line.
    pub fn logarithmic(low: f64, high: f64, pixels: (f64, f64)) -> Self {
        if high < NARROW * low {
            return Self { logarithmic: true, values: ((low - 2.0).max(0.0), high + 2.0), pixels };
        }
        let low = round_numbers().take_while(|&round| round <= low).last().unwrap_or(0.0);
        let high = round_numbers().find(|&round| round >= high && round > low).unwrap_or(high);
        Self { logarithmic: true, values: (low, high), pixels }
    }

    /// A logarithmic scale that ends at `low` and `high`, and so follows a curve closely.
    pub fn tight(low: f64, high: f64, pixels: (f64, f64)) -> Self {
        Self { logarithmic: true, values: (low, high.max(low + 2.0)), pixels }
    }

    pub fn low(&self) -> f64 {
        self.values.0
    }

    fn stretch(&self, value: f64) -> f64 {
        if self.logarithmic { value.max(0.0).ln_1p() } else { value }
    }

    pub fn pixel(&self, value: f64) -> f64 {
        let (low, high) = (self.stretch(self.values.0), self.stretch(self.values.1));
        let pixel =
            self.pixels.0 + (self.stretch(value) - low) / (high - low) * (self.pixels.1 - self.pixels.0);
        (pixel * 10.0).round() / 10.0
    }

    pub fn middle(&self) -> f64 {
        f64::midpoint(self.pixels.0, self.pixels.1)
    }

    /// Round values that lie at least `spacing` pixels apart.
    pub fn ticks(&self, spacing: f64) -> Vec<f64> {
        self.ticks_from(if self.logarithmic { 1.0 } else { 0.0 }, spacing)
    }

    /// The same for values that have no fractions.
    pub fn whole_ticks(&self, spacing: f64) -> Vec<f64> {
        self.ticks_from(1.0, spacing)
    }

    fn ticks_from(&self, finest_step: f64, spacing: f64) -> Vec<f64> {
        let (low, high) = self.values;
        if !self.logarithmic || high < EVENLY_LABELLED * low {
            let least = (high - low) * spacing / (self.pixels.1 - self.pixels.0).abs().max(spacing);
            let least = least.max(finest_step);
            let unit = 10f64.powf(least.log10().floor());
            let step = [1.0, 2.0, 5.0].map(|n| n * unit).into_iter().find(|&step| step >= least);
            let step = step.unwrap_or(10.0 * unit);
            let mut ticks: Vec<_> =
                ((low / step).ceil() as i64..=(high / step) as i64).map(|n| n as f64 * step).collect();
            ticks.dedup_by(|next, kept| self.logarithmic && self.apart(*next, *kept) < spacing);
            return if self.logarithmic && ticks.len() < 2 { vec![low, high] } else { ticks };
        }
        let inside = || round_numbers().filter(|round| (low..=high).contains(round));
        let is_decade = |round: &f64| *round == 0.0 || round.log10().fract() == 0.0;
        let roomy = |ticks: &[f64]| ticks.windows(2).all(|two| self.apart(two[0], two[1]) >= spacing);
        let mut ticks: Vec<_> = inside().collect();
        if !roomy(&ticks) {
            if inside().filter(is_decade).count() > 1 {
                ticks.retain(is_decade);
            }
            ticks.dedup_by(|next, kept| self.apart(*next, *kept) < spacing);
        }
        if ticks.len() < 2 { vec![low, high] } else { ticks }
    }

    fn apart(&self, a: f64, b: f64) -> f64 {
        (self.pixel(a) - self.pixel(b)).abs()
    }
}

/// 0, 1, 2, 5, 10, 20, 50 and so on, past the largest cost.
fn round_numbers() -> impl Iterator<Item = f64> {
    let decades = (0..20).flat_map(|power| [1.0, 2.0, 5.0].map(|n| n * 10f64.powi(power)));
    std::iter::once(0.0).chain(decades)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_logarithmic_scale_holds_zero_and_tens_of_thousands() {
        let scale = Scale::logarithmic(0.0, 43_000.0, (500.0, 0.0));
        assert_eq!((scale.pixel(0.0), scale.pixel(50_000.0)), (500.0, 0.0));
        assert_eq!(scale.ticks(25.0), [0.0, 1.0, 10.0, 100.0, 1000.0, 10_000.0]);
    }

    #[test]
    fn a_constant_still_has_an_axis() {
        assert_eq!(Scale::logarithmic(0.0, 0.0, (100.0, 0.0)).ticks(20.0), [0.0, 1.0]);
        assert_eq!(Scale::linear(0.0, 0.0, (0.0, 100.0)).pixel(0.0), 0.0);
    }

    #[test]
    fn a_narrow_range_fills_its_axis() {
        let scale = Scale::logarithmic(3900.0, 3950.0, (100.0, 0.0));
        assert!(scale.pixel(3900.0) - scale.pixel(3950.0) > 90.0);
        assert_eq!(scale.ticks(30.0), [3900.0, 3920.0, 3940.0]);
    }

    #[test]
    fn whole_values_get_no_ticks_between_them() {
        assert_eq!(Scale::linear(214.0, 217.0, (0.0, 900.0)).whole_ticks(80.0), [214.0, 215.0, 216.0, 217.0]);
    }

    #[test]
    fn linear_ticks_are_round() {
        assert_eq!(Scale::linear(0.0, 73.0, (0.0, 400.0)).ticks(80.0), [0.0, 20.0, 40.0, 60.0]);
    }
}
