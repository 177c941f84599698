//! The torque without a field, beside the formulas of SKF and Palmgren.

use std::ops::RangeInclusive;

use serde::Serialize;

use super::programme::Programme;
use super::rig::changed;
use super::runs::Runs;
use crate::base::case_file::Change;
use crate::base::report::unit::{MM, RPM};
use crate::design::{Case, CatalogueBearing, Error, Outcome};

/// Of the sizes 206, 210, 2310, 1016, 220, 2326 and 240. All inside them is estimated.
const BEARINGS: [&str; 7] =
    ["30x62x16", "50x90x20", "50x110x40", "80x125x22", "100x180x34", "130x280x93", "200x360x58"];

/// In rpm, but no faster than this speed times the pitch diameter, in rpm and mm.
const SPEEDS: (f64, f64) = (40.0, 8000.0);
const HIGHEST_SPEED_FACTOR: f64 = 800e3;
/// C/P under the heavier of two loads. The lighter is half of it.
const RATING_OVER_LOAD: (f64, f64) = (3.0, 25.0);
/// In mm²/s.
const VISCOSITIES: (f64, f64) = (8.0, 300.0);

/// From this film over roughness on, the surfaces are apart.
const FULL_FILM: f64 = 3.0;

/// The ratios of torques, and the exponents of the load, that count as agreement.
pub(super) const AGREEING_RATIOS: RangeInclusive<f64> = 0.7..=1.5;
pub(super) const AGREEING_EXPONENTS: RangeInclusive<f64> = 0.25..=0.45;

#[derive(Debug, Clone, Serialize)]
pub(super) struct Evidence {
    pub over_skf: Spread,
    /// Without the sliding term, which both share.
    pub own_terms_over_skf_rolling: Spread,
    /// Ours without the factor for starvation, which was adopted after this comparison.
    pub unstarved_over_skf: Spread,
    /// The same sizes without a cage, under the heavier loads.
    pub full_complement_over_skf: Spread,
    pub over_palmgren: Spread,
    pub palmgren_over_skf: Spread,
    /// In a full film.
    pub load_exponent: Spread,
    pub skf_load_exponent: Spread,
    /// Nine of ten torques lie within this factor of SKF's.
    pub torque_factor: Option<f64>,
    pub full_complement_torque_factor: Option<f64>,
    pub unconverged: usize,
    pub unstarved_unconverged: usize,
    pub points: Vec<Point>,
}

#[derive(Debug, Clone, Serialize)]
pub(super) struct Point {
    bearing: &'static str,
    pub speed_rad_per_s: f64,
    pub rating_over_load: f64,
    pub viscosity_m2_per_s: f64,
    film_ratio: Option<f64>,
    #[serde(rename = "torque_N_m")]
    pub torque: Option<f64>,
    converged: bool,
    #[serde(rename = "torque_without_starvation_N_m")]
    unstarved: Option<f64>,
    /// The part of the torque that is SKF's sliding term.
    #[serde(rename = "micro_slip_torque_N_m")]
    micro_slip: Option<f64>,
    #[serde(rename = "skf_torque_N_m")]
    pub skf: Option<f64>,
    #[serde(rename = "palmgren_torque_N_m")]
    pub palmgren: Option<f64>,
}

/// How some numbers are distributed. One that is missing counts as not agreeing.
#[derive(Debug, Clone, Serialize)]
pub(super) struct Spread {
    pub count: usize,
    pub agreeing: usize,
    pub least: Option<f64>,
    pub median: Option<f64>,
    pub greatest: Option<f64>,
}

impl Spread {
    fn of(values: impl Iterator<Item = Option<f64>> + Clone, wanted: RangeInclusive<f64>) -> Self {
        let known = || values.clone().flatten();
        let [least, median, greatest] = [0.0, 0.5, 1.0].map(|share| quantile(known(), share));
        let agreeing = known().filter(|it| wanted.contains(it)).count();
        Self { count: values.clone().count(), agreeing, least, median, greatest }
    }
}

/// The least value that this `share` of all does not exceed.
fn quantile(values: impl Iterator<Item = f64>, share: f64) -> Option<f64> {
    let mut sorted: Vec<_> = values.collect();
    sorted.sort_by(f64::total_cmp);
    sorted.get(((share * sorted.len() as f64).ceil() as usize).saturating_sub(1)).copied()
}

/// Halton's sequence, which fills 0 to 1 evenly and independently for each prime `base`.
fn halton(index: usize, base: usize) -> f64 {
    if index == 0 {
        0.0
    } else {
        ((index % base) as f64 + halton(index / base, base)) / base as f64
    }
}

/// Evenly in the logarithm, and to three digits.
fn between((low, high): (f64, f64), share: f64) -> f64 {
    format!("{:.2e}", low * (high / low).powf(share)).parse().unwrap_or(low)
}

/// The `index`-th operating point, with its load times `share`.
fn case(base: &Case, index: usize, share: f64) -> Result<Case, Error> {
    let fastest = HIGHEST_SPEED_FACTOR / MM.count(2.0 * base.bearing.pitch_radius());
    let rpm = between((SPEEDS.0, SPEEDS.1.min(fastest)), halton(index + 1, 2));
    let load = base.ratings().dynamic_rating / between(RATING_OVER_LOAD, halton(index + 1, 3));
    let viscosity = between(VISCOSITIES, halton(index + 1, 5));
    let changes = [
        Change::si("operation.speed", RPM.to_si(rpm)),
        Change::si("load.force", (share * load).round()),
        Change::text("oil.viscosity", &format!("{viscosity} cSt")),
        Change::text("run.wait_for_peaks", "false"),
    ];
    changed(base, &changes)
}

fn point(bearing: &'static str, case: &Case, outcome: &Outcome) -> Point {
    let force = case.force().unwrap_or_default();
    Point {
        bearing,
        speed_rad_per_s: case.speed(),
        rating_over_load: case.ratings().dynamic_rating / force,
        viscosity_m2_per_s: case.oil().kinematic_viscosity(),
        film_ratio: outcome.film_ratio,
        torque: outcome.torque,
        converged: outcome.is_converged,
        unstarved: None,
        micro_slip: outcome.micro_slip_loss.map(|loss| loss / case.speed()),
        skf: case.skf_torque(force).map(|it| it.total()),
        palmgren: case.palmgren_torque(force).map(|it| it.total()),
    }
}

/// The first `count` operating points, each under these `shares` of its load.
fn cases(
    count: usize,
    shares: &[f64],
    changes: &[Change],
) -> Result<Vec<(&'static str, Case)>, Error> {
    let base = |name: &str| name.parse::<CatalogueBearing>().ok()?.case().ok();
    let bases = BEARINGS.map(|name| (name, base(name).expect("a test reads each of them")));
    let mut cases = Vec::new();
    for (index, (name, base)) in bases.iter().cycle().take(count).enumerate() {
        for &share in shares {
            cases.push((*name, case(&changed(base, changes)?, index, share)?));
        }
    }
    Ok(cases)
}

/// Nine of ten torques lie within this factor of SKF's.
fn torque_factor(points: &[Point]) -> Option<f64> {
    let factor = |it: &Point| Some((it.torque? / it.skf?).max(it.skf? / it.torque?));
    quantile(points.iter().filter_map(factor), 0.9)
}

pub(super) fn compare(programme: &Programme, runs: &mut Runs) -> Result<Evidence, Error> {
    let mut run = |stage, shares: &[f64], changes: &[Change]| {
        let cases = cases(programme.catalogue_pairs, shares, changes)?;
        let outcomes = runs.stage(stage, cases.iter().map(|it| Ok(it.1.clone())))?;
        let points =
            cases.iter().zip(&outcomes).map(|((name, case), outcome)| point(name, case, outcome));
        Ok::<Vec<_>, Error>(points.collect())
    };
    let mut points = run("catalogue", &[1.0, 0.5], &[])?;
    let unstarved = run("unstarved", &[1.0, 0.5], &[Change::text("run.starvation", "false")])?;
    points.iter_mut().zip(&unstarved).for_each(|(point, it)| point.unstarved = it.torque);
    let full = run(
        "full-complement",
        &[1.0],
        &[Change::removal("cage"), Change::text("bearing.full_complement", "true")],
    )?;
    let unconverged = |points: &[Point]| points.iter().filter(|it| !it.converged).count();

    let ratios = |of: fn(&Point) -> Option<f64>| Spread::of(points.iter().map(of), AGREEING_RATIOS);
    let exponents = |of: fn(&Point) -> Option<f64>| {
        let is_apart = |point: &Point| point.film_ratio.is_some_and(|ratio| ratio >= FULL_FILM);
        let pairs = points.chunks(2).filter(|pair| pair.iter().all(is_apart));
        Spread::of(
            pairs.map(|pair| Some((of(&pair[0])? / of(&pair[1])?).log2())),
            AGREEING_EXPONENTS,
        )
    };
    Ok(Evidence {
        over_skf: ratios(|it| Some(it.torque? / it.skf?)),
        own_terms_over_skf_rolling: ratios(|it| {
            Some((it.torque? - it.micro_slip?) / (it.skf? - it.micro_slip?))
        }),
        unstarved_over_skf: ratios(|it| Some(it.unstarved? / it.skf?)),
        full_complement_over_skf: Spread::of(
            full.iter().map(|it| Some(it.torque? / it.skf?)),
            AGREEING_RATIOS,
        ),
        over_palmgren: ratios(|it| Some(it.torque? / it.palmgren?)),
        palmgren_over_skf: ratios(|it| Some(it.palmgren? / it.skf?)),
        load_exponent: exponents(|it| it.torque),
        skf_load_exponent: exponents(|it| it.skf),
        torque_factor: torque_factor(&points),
        full_complement_torque_factor: torque_factor(&full),
        unconverged: unconverged(&points),
        unstarved_unconverged: unconverged(&unstarved),
        points,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_value_does_not_agree() {
        let spread =
            Spread::of([Some(2.0), None, Some(0.5), Some(1.0)].into_iter(), AGREEING_RATIOS);
        assert_eq!((spread.count, spread.agreeing), (4, 1));
        assert_eq!([spread.least, spread.median, spread.greatest], [0.5, 1.0, 2.0].map(Some));
    }

    #[test]
    fn the_points_fill_their_range_evenly() {
        assert_eq!([1, 2, 3, 4].map(|index| halton(index, 2)), [0.5, 0.25, 0.75, 0.125]);
        assert_eq!(between((3.0, 300.0), 0.5), 30.0);
    }
}
