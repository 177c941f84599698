//! The pictures of the evidence.

use super::catalogue::{self, AGREEING_RATIOS, Point};
use super::cell::Specimen;
use super::fit::{Fit, Unknown};
use super::slip;
use crate::base::chart::{Axis, Colour, Figure, Panel, Series};
use crate::base::report::unit::{MM2_PER_S, PERCENT, RPM};
use crate::design::measured_slip::{self, Pairs};

fn guide(points: impl IntoIterator<Item = (f64, f64)>) -> Series {
    Series::line("", points).colour(Colour::GREY).width(1.0)
}

/// For values that are plotted as their logarithm, from the first tick to the last.
fn logarithmic(label: impl Into<String>, ticks: &[f64]) -> Axis {
    let axis = Axis::new(label).range(ticks[0].ln(), ticks[ticks.len() - 1].ln());
    axis.ticks(ticks.iter().map(|tick| (tick.ln(), tick.to_string())))
}

pub(super) fn slip(evidence: &slip::Evidence) -> Figure {
    let panel = |bearing: Specimen| {
        let slips = |is_fitted: bool| {
            let cells = evidence.cells.iter();
            let cells =
                cells.filter(|it| it.cell.bearing == bearing && it.cell.is_fitted() == is_fitted);
            Pairs(cells.filter_map(|it| Some((it.measured, it.corrected?))).collect())
        };
        let sets = [("Predicted", slips(false)), ("Fitted", slips(true))];
        let has_any = sets.iter().any(|(_, pairs)| !pairs.0.is_empty());
        has_any.then(|| measured_slip::panel(bearing.name(), sets))
    };
    let panels = Specimen::ALL.into_iter().filter(|it| it.has_credible_slip()).filter_map(panel);
    Figure::new("Slip of the roller set under load", panels.collect())
        .subtitle(
            "Measurements: T. Siepmann (1987). On the line, the corrected model and the rig agree.",
        )
        .columns(2)
}

pub(super) fn rig(fit: &Fit) -> Figure {
    let limit = PERCENT.count(fit.plausible_rms);
    let panel = |Unknown { name, unit, searched, profile, .. }: &Unknown| {
        let [low, high] = [searched.0, searched.1].map(|it| unit.count(it).round());
        let doubled = std::iter::successors(Some(low), |it| Some(2.0 * it));
        let ticks: Vec<_> = doubled.take_while(|&it| it <= high).collect();
        let best = PERCENT.count(profile.iter().map(|it| it.1).fold(f64::INFINITY, f64::min));
        let known = profile.iter().filter(|it| it.1.is_finite());
        let curve = known.map(|&(value, rms)| (unit.count(value).ln(), PERCENT.count(rms)));
        let misses = Axis::new("RMS miss, points").range(0.9 * best, 1.3 * limit);
        Panel::new(logarithmic(format!("{name}, {}", unit.symbol), &ticks), misses)
            .with(guide([(low.ln(), limit), (high.ln(), limit)]))
            .with(Series::line("", curve).nth(0))
    };
    Figure::new("How well the slip determines the rig", fit.unknowns.iter().map(panel).collect())
        .subtitle(
            "Each curve holds one unknown and fits the others again. Below the grey line, a rig \
             fits about as well as the best.",
        )
        .columns(2)
}

pub(super) fn catalogue(evidence: &catalogue::Evidence) -> Figure {
    let panel = |label, ticks: &[f64], x: fn(&Point) -> f64| {
        let over_skf = |of: fn(&Point) -> Option<f64>| {
            evidence
                .points
                .iter()
                .filter_map(move |it| Some((x(it).ln(), (of(it)? / it.skf?).ln())))
        };
        let bound =
            |ratio: f64| guide([ticks[0], ticks[ticks.len() - 1]].map(|x| (x.ln(), ratio.ln())));
        let ratios = logarithmic("Torque over SKF's", &[0.25, 0.5, 0.7, 1.0, 1.5, 2.0, 4.0, 8.0]);
        Panel::new(logarithmic(label, ticks), ratios)
            .with(bound(*AGREEING_RATIOS.start()))
            .with(bound(*AGREEING_RATIOS.end()))
            .with(Series::scatter("Palmgren", over_skf(|it| it.palmgren)).nth(1).hollow())
            .with(Series::scatter("Corrected model", over_skf(|it| it.torque)).nth(0))
    };
    let panels = vec![
        panel(
            "Speed times viscosity, 1000 rpm mm²/s",
            &[0.2, 1.0, 10.0, 100.0, 1000.0, 3000.0],
            |it| RPM.count(it.speed_rad_per_s) * MM2_PER_S.count(it.viscosity_m2_per_s) / 1000.0,
        ),
        panel("Dynamic rating over load, C/P", &[2.5, 5.0, 10.0, 20.0, 60.0], |it| {
            it.rating_over_load
        }),
    ];
    Figure::new("Friction torque without a field", panels)
        .subtitle("Bearings of 30 to 200 mm bore. SKF's model is a catalogue's formula, not a measurement.")
        .columns(2)
}
