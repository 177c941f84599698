//! The dissertation's rig (section 8.2): a clamp pushes the planet ahead or back, and a mass
//! pulls it outward.

use std::sync::LazyLock;

use serde::Serialize;

use super::cell::{Cell, Specimen};
use crate::base::case_file::Change;
use crate::base::numeric::Vec2;
use crate::design::measured_slip;
use crate::design::{Case, Error, PrintedBearing};

/// The integrator's tolerance. At its default the runs would take four times as long, and a
/// validation measures what that would change.
const LOOSE_TOLERANCE: f64 = 0.03;

/// For a bearing whose clearance no fit gives.
const ASSUMED_CLEARANCE: f64 = 20e-6;

/// The numbers that the dissertation does not print.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub(super) struct Rig {
    /// On one bearing, like the mass.
    #[serde(rename = "clamp_force_N")]
    pub clamp_force: f64,
    #[serde(rename = "mass_kg")]
    pub mass: f64,
    /// Diametral, in the order of [`Specimen::ALL`].
    #[serde(rename = "clearances_m")]
    pub clearances: [Option<f64>; 5],
}

/// What simulates a cell.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Simulator {
    /// The corrected model with its physical law.
    Corrected,
    /// The same with the default tolerance, and for as many revolutions as it needs.
    Precise,
    Potthoff,
    Original,
}

/// The polyamide cage bends. Those of metal are taken as rigid.
static BASE_CASES: LazyLock<[Case; 5]> = LazyLock::new(|| {
    Specimen::ALL.map(|specimen| {
        let printed: PrintedBearing = specimen.name().parse().expect("the rig's are printed");
        let is_elastic = specimen == Specimen::PolyamideCage;
        printed.case().with_elastic_cage(is_elastic).expect("its side ring is printed")
    })
});

pub(super) fn changed(case: &Case, changes: &[Change]) -> Result<Case, Error> {
    case.changed(changes).map_err(|error| Error::Failed(error.to_string()))
}

impl Rig {
    pub fn case(&self, cell: &Cell, simulator: Simulator) -> Result<Case, Error> {
        let clearance = self.clearances[cell.bearing as usize].unwrap_or(ASSUMED_CLEARANCE);
        let mut changes = measured_slip::motion(cell.rpm, cell.field);
        changes.extend([
            Change::si("rings.clearance", clearance),
            Change::text("run.wait_for_peaks", "false"),
        ]);
        if cell.is_unloaded() {
            changes.push(Change::name("operation.turning_ring", cell.case));
            changes.push(Change::si("load.offset", 0.0));
        } else {
            let load = Vec2::new(self.clamp_force, self.mass * measured_slip::field(cell.field));
            // The heavy brass cage swings in its pockets, so its mean needs longer.
            let swings = cell.bearing == Specimen::BrassCage && simulator != Simulator::Original;
            changes.extend([
                Change::name("operation.case", cell.case),
                Change::si("load.force", load.norm()),
                Change::si("load.direction", load.angle()),
            ]);
            let brief = Change::si("run.revolutions", if swings { 2.0 } else { 1.0 });
            changes.extend((simulator != Simulator::Precise).then_some(brief));
        }
        let loose = Change::si("run.tolerance", LOOSE_TOLERANCE);
        match simulator {
            Simulator::Corrected => changes.push(loose),
            Simulator::Precise => {}
            Simulator::Potthoff => changes.extend([loose, Change::name("run.law", "potthoff")]),
            Simulator::Original => changes.push(Change::name("run.model", "1987")),
        }
        let case = changed(&BASE_CASES[cell.bearing as usize], &changes)?;
        if simulator != Simulator::Original {
            return Ok(case);
        }
        // Its search for the load would take several revolutions, so its ring is held where the
        // bearing at rest carries the load.
        let offset = case.first_offset();
        let held = [
            Change::si("load.offset", offset.norm()),
            Change::si("load.direction", offset.angle()),
        ];
        changed(&case, &held)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::numeric::testing::near;
    use crate::design::measured_slip::AT_REST;

    #[test]
    fn the_load_grows_and_turns_outward_with_the_field() {
        let rig = Rig { clamp_force: 3e3, mass: 4.0, clearances: [None; 5] };
        let load = |case, field| {
            let cell = Cell { bearing: Specimen::BrassCage, case, rpm: 800.0, field };
            rig.case(&cell, Simulator::Corrected).unwrap().wanted_force().unwrap()
        };
        near(load("a1", AT_REST).angle().to_degrees(), 90.0, 1e-9);
        near(load("a1", AT_REST).norm(), 3e3, 1e-9);
        near(load("a1", 1e3 / 9.806_65).norm(), 5e3, 1e-9);
        near(load("a3", 1e3 / 9.806_65).angle().tan(), -0.75, 1e-9);
    }
}
