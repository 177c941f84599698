//! Peaks and cycles, revolution by revolution.
//!
//! The greatest blow of an irregular motion grows with the length of the run. The mean of each
//! revolution's greatest does not, and neither does the damage per revolution.

use super::interval::{self, Estimate};
use crate::base::numeric::statistics::Sample;
use crate::corrected::{FATIGUE_EXPONENT, Peaks, Profile, Spread};

/// Laps count as start-up if their mean lies so many standard deviations from that of the later ones.
const OUTLYING: f64 = 3.0;

/// A drift may go on for so many times as far as it has come.
const FURTHER_DRIFT: f64 = 2.0;

/// One revolution of the roller set, or the whole periods of a changing field that cover it.
#[derive(Debug, Clone)]
pub(in crate::design) struct Lap {
    pub peaks: Peaks,
    /// From the greatest force on a roller backwards to the greatest forwards.
    pub web_force_range: f64,
    pub greatest_spin_slip: f64,
    /// `None` if no roller was pinched.
    pub entry_spin_slip: Option<f64>,
    pub friction_flux: Option<f64>,
    /// For each web, Σ amplitude^m over the cycles of its force, per revolution.
    web_damage: Vec<f64>,
}

fn furthest_from_zero(spreads: impl Iterator<Item = Spread>) -> Option<f64> {
    spreads.flat_map(|it| [it.least, it.greatest]).max_by(|a, b| a.abs().total_cmp(&b.abs()))
}

fn amplitude(damage: f64) -> f64 {
    damage.powf(1.0 / f64::from(FATIGUE_EXPONENT))
}

impl Lap {
    pub(super) fn new(revolutions: f64, peaks: Peaks, profile: &Profile, damage: &[f64]) -> Self {
        let load_zone = profile.sectors.iter().filter(|it| it.friction_flux.greatest > 0.0);
        let spin_slips = profile.sectors.iter().map(|it| it.spin_slip);
        let forces = profile.sectors.iter().map(|it| it.web_force);
        let (backwards, forwards) =
            forces.fold((0.0, 0.0), |all, it| (it.least.min(all.0), it.greatest.max(all.1)));
        Self {
            peaks,
            web_force_range: forwards - backwards,
            greatest_spin_slip: furthest_from_zero(spin_slips).unwrap_or(0.0),
            entry_spin_slip: furthest_from_zero(load_zone.clone().map(|it| it.pinched_spin_slip)),
            friction_flux: load_zone.map(|it| it.friction_flux.greatest).reduce(f64::max),
            web_damage: damage.iter().map(|it| it / revolutions).collect(),
        }
    }

    fn damage(&self) -> f64 {
        interval::mean(&self.web_damage)
    }
}

/// The mean of a figure over the laps that have it. One that is furthest from zero may change its sign,
/// so the sizes are averaged.
pub(super) fn mean_of(laps: &[Lap], of: impl Fn(&Lap) -> Option<f64>) -> Option<Estimate> {
    let values = Vec::from_iter(laps.iter().filter_map(of));
    let sign = values.iter().copied().reduce(|sum, it| sum + it)?.signum();
    let sizes = Estimate::of_independent(&Vec::from_iter(values.iter().map(|it| it.abs())));
    Some(Estimate { mean: sign * sizes.mean, ..sizes })
}

/// The amplitude of the web force that, once in each revolution, does the damage of all its cycles.
///
/// The scatter between laps shows a slow change, and that between webs shows that a few blows do most
/// of the damage. A drift shows rollers that still wander through their pockets, which can take a
/// hundred revolutions. The widest of the three counts.
pub(in crate::design) fn equivalent_web_force(laps: &[Lap]) -> Option<Estimate> {
    let by_web = Vec::from_iter(laps.iter().flat_map(|it| it.web_damage.iter().copied()));
    let Estimate { mean, mut half_width } =
        (!by_web.is_empty()).then(|| Estimate::of_independent(&by_web))?;
    let amplitudes = amplitudes(laps);
    if laps.len() > 1 {
        let by_lap = Estimate::of_independent(&Vec::from_iter(laps.iter().map(Lap::damage)));
        half_width = half_width.max(by_lap.half_width * interval::widening(&amplitudes));
    }
    // The root's tangent, which is steeper than its secant to the upper end.
    let share = if mean > 0.0 { half_width / mean / f64::from(FATIGUE_EXPONENT) } else { 0.0 };
    let half_width = (share * amplitude(mean)).max(FURTHER_DRIFT * interval::drift(&amplitudes));
    Some(Estimate { mean: amplitude(mean), half_width })
}

fn amplitudes(laps: &[Lap]) -> Vec<f64> {
    laps.iter().map(|it| amplitude(it.damage())).collect()
}

/// The standard deviation of the laps' amplitudes, over their mean.
pub(super) fn irregularity(laps: &[Lap]) -> f64 {
    let Sample { mean, deviation, .. } = Sample::of(&amplitudes(laps));
    // `max` turns the 0/0 of a single lap, or of idle webs, into zero.
    (deviation / mean).max(0.0)
}

/// The laps that still belong to the cage's start-up.
#[derive(Debug, Clone, Copy, Default)]
pub(in crate::design) struct StartUp {
    pub laps: usize,
    /// How far their amplitude lies from that of the later ones, over the greater of the two.
    pub change: f64,
}

/// It leaves at least three laps. White's rule alone would also drop a rare blow that happens to
/// come early.
pub(super) fn start_up(laps: &[Lap]) -> StartUp {
    if laps.is_empty() || laps.iter().any(|it| it.web_damage.is_empty()) {
        return StartUp::default();
    }
    let amplitudes = amplitudes(laps);
    let (early, late) = amplitudes.split_at(interval::transient(&amplitudes, 1, 3));
    let late = Sample::of(late);
    let (laps, early) = (early.len(), interval::mean(early));
    let change = (early - late.mean).abs();
    if change > OUTLYING * late.deviation {
        StartUp { laps, change: change / early.max(late.mean) }
    } else {
        StartUp::default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::numeric::noise::noise;

    fn lap(amplitudes: impl Iterator<Item = f64>) -> Lap {
        let damage = Vec::from_iter(amplitudes.map(|it| it.powi(FATIGUE_EXPONENT)));
        Lap::new(1.0, Peaks::default(), &Profile::default(), &damage)
    }

    #[test]
    fn the_interval_covers_the_amplitude_of_random_blows() {
        // Amplitudes from 0 to 2 have the mean fifth power 32/6.
        let covers = |run: &usize| {
            let laps = (0..4).map(|it| lap((0..16).map(|web| 1.0 + noise(*run, 16 * it + web))));
            let found = equivalent_web_force(&Vec::from_iter(laps)).unwrap();
            (found.mean - amplitude(32.0 / 6.0)).abs() <= found.half_width
        };
        let covered = (1..=1000).filter(covers).count();
        assert!((940..1000).contains(&covered), "{covered} of 1000");
    }

    #[test]
    fn an_amplitude_that_still_climbs_has_a_wide_interval() {
        let scatter = |amplitudes: [f64; 4]| {
            let laps = amplitudes.map(|it| lap([it; 16].into_iter()));
            equivalent_web_force(&laps).unwrap().half_width
        };
        assert!(scatter([100.0, 103.0, 101.0, 102.0]) < 3.0);
        assert!(scatter([100.0, 101.0, 102.0, 103.0]) > 7.0);
    }

    #[test]
    fn a_start_up_is_dropped_but_not_an_early_blow() {
        let laps = |amplitudes: [f64; 8]| amplitudes.map(|it| lap([it].into_iter()));
        assert_eq!(start_up(&laps([5.1, 4.8, 4.6, 1.8, 1.9, 1.8, 1.9, 1.8])).laps, 3);
        assert_eq!(start_up(&laps([57.0, 45.0, 47.0, 37.0, 46.0, 33.0, 42.0, 48.0])).laps, 0);
    }
}
