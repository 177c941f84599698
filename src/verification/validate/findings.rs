//! The dissertation's five findings on its measured torque (section 8.4.1), whose curves are lost.
//!
//! It gives them in words. Each becomes ratios of simulated torques, and a bound that they must keep.

use serde::Serialize;

use super::cell::Specimen::{BrassCage, FullComplement, LargeNeedles, PolyamideCage, SmallNeedles};
use super::cell::{CASES, Cell, FITTED_RPM, Specimen};
use super::rig::{Rig, Simulator, changed};
use super::runs::Runs;
use crate::base::case_file::Change;
use crate::design::Error;
use crate::design::measured_slip::AT_REST;

const SLOWEST_RPM: f64 = 250.0;

/// The simulated torque of each cell that has one.
pub(super) struct Torques(pub Vec<(Cell, f64)>);

#[derive(Debug, Clone, Serialize)]
pub(super) struct Finding {
    pub number: usize,
    pub statement: &'static str,
    /// What the ratios are, and what they must do.
    pub test: &'static str,
    pub ratios: Vec<Ratio>,
    /// `None` if a run is missing.
    pub met: Option<bool>,
}

#[derive(Debug, Clone, Serialize)]
pub(super) struct Ratio {
    pub of: String,
    pub value: Option<f64>,
}

/// Those whose torque the findings need.
pub(super) fn cells() -> impl Iterator<Item = Cell> {
    let fast = Specimen::ALL.into_iter().flat_map(|bearing| {
        bearing.fields().iter().map(move |&field| (bearing, FITTED_RPM, field))
    });
    let points = fast.chain([(BrassCage, SLOWEST_RPM, strongest(BrassCage))]);
    points.flat_map(|(bearing, rpm, field)| CASES.map(|case| Cell { bearing, case, rpm, field }))
}

fn strongest(bearing: Specimen) -> f64 {
    bearing.fields().iter().copied().fold(AT_REST, f64::max)
}

impl Torques {
    fn sum(&self, bearing: Specimen, cases: &[&'static str], rpm: f64, field: f64) -> Option<f64> {
        let torque = |&case| self.0.iter().find(|it| it.0 == Cell { bearing, case, rpm, field });
        cases.iter().map(|case| Some(torque(case)?.1)).sum()
    }

    /// Of some cases over others, in the bearing's strongest field.
    fn between(
        &self,
        bearing: Specimen,
        these: &[&'static str],
        those: &[&'static str],
    ) -> Option<f64> {
        let sum = |cases| self.sum(bearing, cases, FITTED_RPM, strongest(bearing));
        Some(sum(these)? / sum(those)?)
    }

    fn least_rise(&self, bearing: Specimen) -> Option<f64> {
        let at = |field| self.sum(bearing, &CASES, FITTED_RPM, field);
        let mut rises = bearing.fields().windows(2).map(|pair| Some(at(pair[1])? / at(pair[0])?));
        rises.try_fold(f64::INFINITY, |least, rise| Some(least.min(rise?)))
    }

    fn fast_over_slow(&self, case: &'static str) -> Option<f64> {
        let at = |rpm| self.sum(BrassCage, &[case], rpm, strongest(BrassCage));
        Some(at(FITTED_RPM)? / at(SLOWEST_RPM)?)
    }

    fn widest_pair(&self, bearing: Specimen) -> Option<f64> {
        let (outer, inner) = CASES.split_at(4);
        outer.iter().zip(inner).try_fold(1.0, |widest: f64, (&outer, &inner)| {
            let ratio = self.between(bearing, &[outer], &[inner])?;
            Some(widest.max(ratio).max(1.0 / ratio))
        })
    }

    /// For each bearing and each turning ring: the `higher` cases over that ring's other two.
    fn by_ring(&self, bearings: [Specimen; 2], higher: [&'static str; 4]) -> Vec<Ratio> {
        let of_ring = |bearing: Specimen, (cases, ring): (&[&'static str], &str)| {
            let (these, those): (Vec<_>, Vec<_>) =
                cases.iter().copied().partition(|it| higher.contains(it));
            let of = format!("{}, {ring} ring turning", bearing.name());
            Ratio { of, value: self.between(bearing, &these, &those) }
        };
        let rings = || CASES.chunks(4).zip(["outer", "inner"]);
        bearings.into_iter().flat_map(|it| rings().map(move |ring| of_ring(it, ring))).collect()
    }
}

pub(super) fn judge(torques: &Torques) -> Vec<Finding> {
    let finding = |number, statement, test, ratios: Vec<Ratio>, holds: fn(f64) -> bool| {
        let met = ratios.iter().try_fold(true, |all, it| Some(holds(it.value?) && all));
        Finding { number, statement, test, ratios, met }
    };
    let each = |bearings: &[Specimen], ratio: fn(&Torques, Specimen) -> Option<f64>| {
        Vec::from_iter(
            bearings.iter().map(|&it| Ratio { of: it.name().into(), value: ratio(torques, it) }),
        )
    };
    let speeds =
        CASES.map(|it| Ratio { of: format!("Case {it}"), value: torques.fast_over_slow(it) });
    vec![
        finding(
            1,
            "The torque rises with the field",
            "The least ratio from one field to the next, over the mean of all cases, must be above 1",
            each(&Specimen::ALL, Torques::least_rise),
            |ratio| ratio > 1.0,
        ),
        finding(
            2,
            "That of NJ2211 ECMA at 300 g falls strongly as the speed rises",
            "The torque at 1600 rpm over that at 250 rpm must be below 0.8",
            speeds.into(),
            |ratio| ratio < 0.8,
        ),
        finding(
            3,
            "SL18 2211 and NJ2211 ECP lose clearly more in cases b1, b3, c4 and c2",
            "These cases over the others must be above 1.1 in the strongest field",
            torques.by_ring([FullComplement, PolyamideCage], ["b1", "b3", "c4", "c2"]),
            |ratio| ratio > 1.1,
        ),
        finding(
            4,
            "The needle bearings lose more in cases b1, a3, c4 and d2",
            "These cases over the others must be above 1 in the strongest field",
            torques.by_ring([SmallNeedles, LargeNeedles], ["b1", "a3", "c4", "d2"]),
            |ratio| ratio > 1.0,
        ),
        finding(
            5,
            "In the cylindrical bearings, a1 and d4, b1 and c4, a3 and d2, b3 and c2 lose about the same",
            "The greatest ratio within a pair must be below 1.2 in the strongest field",
            each(&[FullComplement, PolyamideCage, BrassCage], Torques::widest_pair),
            |ratio| ratio < 1.2,
        ),
    ]
}

/// What [`trial`] changes, in the strongest fields.
pub(super) const TRIAL: &str =
    "a rigid cage in NJ2211 ECP and a cage of 1.6 µm roughness in NJ2211 ECMA";

/// The findings that hang on two uncertain inputs, with both changed. They were chosen after seeing
/// the misses, so this shows how much they matter and predicts nothing.
pub(super) fn trial(rig: &Rig, torques: &Torques, runs: &mut Runs) -> Result<Vec<Finding>, Error> {
    let change = |cell: Cell| match cell.bearing {
        PolyamideCage => Some((cell, Change::text("cage.elastic", "false"))),
        BrassCage => Some((cell, Change::text("roughness.cage", "1.6 um"))),
        _ => None,
    };
    let tried: Vec<_> =
        cells().filter(|it| it.field == strongest(it.bearing)).filter_map(change).collect();
    let cases = tried.iter().map(|(cell, change)| {
        changed(&rig.case(cell, Simulator::Corrected)?, std::slice::from_ref(change))
    });
    let outcomes = runs.stage("trial-cages", cases)?;
    let new = tried.iter().zip(&outcomes).filter_map(|(it, outcome)| Some((it.0, outcome.torque?)));
    let kept = torques.0.iter().copied().filter(|old| tried.iter().all(|it| it.0 != old.0));
    let mut findings = judge(&Torques(new.chain(kept).collect()));
    findings.retain(|it| [2, 3, 5].contains(&it.number));
    Ok(findings)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn verdicts(torque: impl Fn(&Cell) -> f64) -> Vec<Option<bool>> {
        let torques = Torques(cells().map(|cell| (cell, torque(&cell))).collect());
        judge(&torques).into_iter().map(|it| it.met).collect()
    }

    #[test]
    fn torques_as_the_text_describes_them_meet_all_five() {
        let described = |cell: &Cell| {
            let has_needles = [SmallNeedles, LargeNeedles].contains(&cell.bearing);
            let higher =
                if has_needles { ["b1", "c4", "a3", "d2"] } else { ["b1", "c4", "b3", "c2"] };
            cell.field / cell.rpm * if higher.contains(&cell.case) { 1.3 } else { 1.0 }
        };
        assert_eq!(verdicts(described), [Some(true); 5]);
    }

    #[test]
    fn a_constant_torque_meets_only_the_last_and_no_torque_none() {
        assert_eq!(verdicts(|_| 1.0), [false, false, false, false, true].map(Some));
        assert!(judge(&Torques(Vec::new())).iter().all(|it| it.met.is_none()));
    }
}
