//! The slip without a load, where only the light contacts and the oil's drag move the rollers.

use serde::Serialize;

use super::cell::{Cell, Specimen};
use super::programme::Programme;
use super::rig::{Rig, Simulator, changed};
use super::runs::Runs;
use crate::base::case_file::Change;
use crate::base::report::unit::RPM;
use crate::design::Error;

/// A cell is met if its slip, as a ratio, is missed by less.
pub(super) const ALLOWED_MISS: f64 = 0.15;

/// The slips of one cell, as ratios.
#[derive(Debug, Clone, Serialize)]
pub(super) struct Comparison {
    pub bearing: Specimen,
    pub turning_ring: &'static str,
    pub speed_rad_per_s: f64,
    pub measured: f64,
    /// Without drag, like every other run on the rig.
    pub corrected: Option<f64>,
    pub with_jet: Option<f64>,
    pub met: bool,
}

pub(super) fn compare(
    programme: &Programme,
    rig: &Rig,
    runs: &mut Runs,
) -> Result<Vec<Comparison>, Error> {
    let is_wanted =
        |it: &Cell| it.is_unloaded() && it.bearing.has_credible_slip() && (programme.includes)(it);
    let cells: Vec<_> = Cell::measured().filter(|it| is_wanted(&it.0)).collect();
    let cases = cells.iter().flat_map(|(cell, _)| {
        let plain = || rig.case(cell, Simulator::Corrected);
        [plain(), plain().and_then(|it| changed(&it, &[Change::name("lubrication.kind", "jet")]))]
    });
    let outcomes = runs.stage("unloaded", cases)?;
    let comparisons =
        cells.iter().zip(outcomes.chunks(2)).map(|(&(cell, measured), outcomes)| Comparison {
            bearing: cell.bearing,
            turning_ring: cell.case,
            speed_rad_per_s: RPM.to_si(cell.rpm),
            measured,
            corrected: outcomes[0].slip,
            with_jet: outcomes[1].slip,
            met: outcomes[0].slip.is_some_and(|slip| (slip - measured).abs() < ALLOWED_MISS),
        });
    Ok(comparisons.collect())
}
