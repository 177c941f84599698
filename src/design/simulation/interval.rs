//! The mean of a series whose neighbours are not independent, and how well it is known.

use crate::base::numeric::statistics::Sample;

/// Numbers of batches, and Student's 97.5 % quantile for one fewer.
const BATCHINGS: [(usize, f64); 3] = [(4, 3.182), (8, 2.365), (16, 2.131)];

/// The fewest values that give an interval.
pub(in crate::design) const FEWEST_VALUES: usize = BATCHINGS[0].0;

/// A mean over time with its 95 % interval.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    /// The mean.
    pub mean: f64,
    /// How far the interval reaches to either side.
    pub half_width: f64,
}

impl Estimate {
    /// By batch means. Few long batches allow for slow modes. The widest of several batchings
    /// counts, because a run that ends on a narrow interval would else favour a lucky one.
    pub(in crate::design) fn of(series: &[f64]) -> Self {
        let half_width = |(batches, quantile): (usize, f64)| {
            let edge = |batch: usize| batch * series.len() / batches;
            let means: Vec<_> = (0..batches).map(|i| mean(&series[edge(i)..edge(i + 1)])).collect();
            quantile * Sample::of(&means).deviation / (batches as f64).sqrt()
        };
        let possible = BATCHINGS.into_iter().filter(|&(batches, _)| batches <= series.len());
        let widest = possible.map(half_width).reduce(f64::max);
        Self { mean: mean(series), half_width: widest.unwrap_or(f64::INFINITY) }
    }

    /// Of values that do not depend on each other.
    pub(super) fn of_independent(values: &[f64]) -> Self {
        let Sample { count, mean, deviation, .. } = Sample::of(values);
        let error = if count > 1 { deviation / (count as f64).sqrt() } else { 1.0 };
        Self { mean, half_width: student(count.saturating_sub(1)) * error }
    }

    /// The half width, unless a single value has left it unknown.
    pub(in crate::design) fn scatter(self) -> Option<f64> {
        Some(self.half_width).filter(|it| it.is_finite())
    }
}

/// Student's 97.5 % quantile. From four degrees of freedom on, its series is good to 1 %.
fn student(freedom: usize) -> f64 {
    match freedom {
        ..=3 => [f64::INFINITY, 12.71, 4.303, 3.182][freedom],
        _ => 1.96 + 2.4 / freedom as f64 + 3.2 / (freedom as f64).powi(2),
    }
}

/// How far the straight line through a series rises or falls over its length. It is zero unless that
/// stands out from the scatter about the line, at 95 %.
pub(super) fn drift(series: &[f64]) -> f64 {
    let (count, mean) = (series.len() as f64, mean(series));
    let (mut cross, mut squares) = (0.0, 0.0);
    for (index, value) in series.iter().enumerate() {
        cross += (index as f64 - (count - 1.0) / 2.0) * (value - mean);
        squares += (value - mean).powi(2);
    }
    let spread = count * (count * count - 1.0) / 12.0;
    let slope = cross / spread;
    let error = ((squares - slope * cross).max(0.0) / (count - 2.0) / spread).sqrt();
    let stands_out = slope.abs() > student(series.len().saturating_sub(2)) * error;
    if stands_out { slope.abs() * count } else { 0.0 }
}

/// By how much likeness of neighbours widens the interval of a mean: √((1 + r)/(1 − r)), with their
/// correlation r. It never narrows it.
pub(super) fn widening(series: &[f64]) -> f64 {
    let mean = mean(series);
    let moment = |lag: usize| {
        series.iter().zip(&series[lag..]).map(|(a, b)| (a - mean) * (b - mean)).sum::<f64>()
    };
    // `max` turns the 0/0 of an even series into zero.
    let likeness = (moment(1) / moment(0)).max(0.0);
    ((1.0 + likeness) / (1.0 - likeness)).sqrt()
}

pub(in crate::design) fn mean(series: &[f64]) -> f64 {
    series.iter().sum::<f64>() / series.len() as f64
}

/// How many values at the start still belong to a transient, by White's marginal standard error
/// rule: a multiple of `stride`, at most half of all, and leaving at least `keep`.
pub(in crate::design) fn transient(series: &[f64], stride: usize, keep: usize) -> usize {
    let most = (series.len() / 2).min(series.len().saturating_sub(keep));
    // Welford's sums, from the end. Of equal errors the earliest counts.
    let (mut mean, mut squares, mut best) = (0.0, 0.0, (f64::INFINITY, 0));
    for (start, value) in series.iter().enumerate().rev() {
        let (count, miss) = ((series.len() - start) as f64, value - mean);
        mean += miss / count;
        squares += miss * (value - mean);
        let error = squares / (count * (count - 1.0));
        if start <= most && start.is_multiple_of(stride) && error <= best.0 {
            best = (error, start);
        }
    }
    best.1
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::numeric::noise::noise;

    #[test]
    fn it_covers_the_mean_of_a_series_with_a_long_memory() {
        // Four revolutions of 17 passages; the memory fades to 2 % within one.
        let covers = |run: &usize| {
            let mut value = 0.0;
            let next = |index| {
                value = 0.8 * value + noise(*run, index);
                value
            };
            let series: Vec<_> = (0..100 + 68).map(next).collect();
            let estimate = Estimate::of(&series[100..]);
            estimate.mean.abs() <= estimate.half_width
        };
        let covered = (1..=2000).filter(covers).count();
        assert!((1840..=1980).contains(&covered), "{covered} of 2000");
    }

    #[test]
    fn a_drift_is_found_in_a_ramp_and_seldom_in_noise() {
        let series = |run, slope: f64| {
            Vec::from_iter((0..12).map(|index| slope * index as f64 + noise(run, index)))
        };
        assert!((drift(&series(1, 2.0)) / 24.0 - 1.0).abs() < 0.1);
        let alarms = (1..=2000).filter(|&run| drift(&series(run, 0.0)) > 0.0).count();
        assert!((60..=140).contains(&alarms), "{alarms} of 2000");
        assert_eq!([drift(&[1.0]), drift(&[1.0, 2.0]), drift(&[3.0; 5])], [0.0; 3]);
    }

    #[test]
    fn likeness_of_neighbours_widens_the_interval() {
        let mut value = 0.0;
        let next = |index| {
            value = 0.8 * value + noise(1, index);
            value
        };
        assert!((widening(&Vec::from_iter((0..20_000).map(next))) / 3.0 - 1.0).abs() < 0.05);
        assert_eq!([widening(&[1.0, -1.0, 1.0, -1.0]), widening(&[2.0; 3])], [1.0; 2]);
    }

    #[test]
    fn it_drops_a_transient_and_keeps_a_steady_series() {
        let steady: Vec<_> = (0..100).map(|index| f64::from(index % 2)).collect();
        assert_eq!(transient(&steady, 10, 40), 0);
        let late: Vec<_> = [vec![9.0; 25], steady].concat();
        assert_eq!(transient(&late, 10, 40), 30);
        assert_eq!(transient(&late[..45], 10, 40), 0);
    }
}
