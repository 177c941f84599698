//! Whether the cage outlasts its stress, and what could overturn that verdict.

use crate::base::report::significant;
use crate::base::report::unit::GRAVITY;
use crate::design::simulation::RowRun;

/// Estimates of a cage's shape can move its stress by about this factor.
const BY_ESTIMATES: f64 = 3.0;

/// A jam that the run has missed can move it by this factor, however small its scatter is (docs/cage.md).
const BY_MISSED_JAM: f64 = 1.6;

/// In g. In a weaker field or orbit, gravity makes the rollers fall through their pockets.
const OUTWEIGHS_GRAVITY: f64 = 5.0;

/// The estimates on which the web force hangs most, the strongest first.
const DECIDING: [&str; 6] = [
    "cage.pocket_clearance",
    "cage.material",
    "cage.guidance",
    "cage.flange_clearance",
    "cage.web_outer_diameter",
    "cage.ring.width",
];

#[derive(Debug, Clone, PartialEq)]
pub(in crate::design) struct CageVerdict {
    /// The stress amplitude over the fatigue strength.
    pub ratio: f64,
    /// What could put that ratio on the other side of 1.
    pub doubts: Vec<String>,
}

impl CageVerdict {
    pub fn is_open(&self) -> bool {
        !self.doubts.is_empty()
    }

    /// "The verdict is open: " and this make a sentence.
    pub fn doubts_in_words(&self) -> String {
        format!("{} could overturn it", self.doubts.join(", or "))
    }

    pub fn ratio_in_words(&self) -> String {
        significant(self.ratio, if self.is_open() { 2 } else { 3 })
    }
}

impl RowRun {
    /// `None` without a fatigue strength.
    pub fn cage_verdict(&self) -> Option<CageVerdict> {
        let cage = self.cage_loads()?;
        let ratio = cage.fatigue_ratio?;
        let is_within = |factor: f64| (1.0 / factor..=factor).contains(&ratio);
        // A run that has not settled may be further off than its interval says.
        let caution = if cage.is_stress_known { 1.0 } else { 2.0 };
        let scatter = caution * (1.0 + 2.0 * cage.stress_scatter / cage.stress_amplitude);
        let doubts = [
            is_within(scatter.max(caution * BY_MISSED_JAM))
                .then(|| "the simulation's scatter".into()),
            (self.deciding_estimate().filter(|_| is_within(BY_ESTIMATES * scatter)))
                .map(|key| format!("an estimate such as {key}")),
            (self.misses_gravity() && ratio < 1.0).then(|| "gravity on a level axis".into()),
        ];
        Some(CageVerdict { ratio, doubts: doubts.into_iter().flatten().collect() })
    }

    pub fn deciding_estimate(&self) -> Option<&'static str> {
        DECIDING.into_iter().find(|&key| self.case.assumptions().iter().any(|it| it.key == key))
    }

    /// Whether the case is silent about its axis, although gravity could rule the cage's load.
    pub fn misses_gravity(&self) -> bool {
        let (case, bearing) = (&self.case, self.case.bearing());
        let orbit = (bearing.carrier.speed + bearing.rolling_orbit_speed()).powi(2);
        let strongest = case.greatest_field().max(orbit * bearing.pitch_radius());
        let is_silent = case.description().operation.is_level.is_none();
        is_silent && case.contacts.gravity.is_none() && GRAVITY.count(strongest) < OUTWEIGHS_GRAVITY
    }
}
