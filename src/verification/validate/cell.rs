//! The operating points of the dissertation's rig, and the slip that it measured there.

use serde::Serialize;

use crate::base::report::unit::PERCENT;
use crate::design::measured_slip::{AT_REST, MeasuredCell};

/// Those with the outer ring turning, then their equivalents with the inner (table 1).
pub(super) const CASES: [&str; 8] = ["a1", "b1", "a3", "b3", "d4", "c4", "d2", "c2"];
const RINGS: [&str; 2] = ["outer", "inner"];

/// The rig is fitted to these cases at this speed.
const FITTED_CASES: [&str; 4] = ["a1", "b1", "d4", "c4"];
pub(super) const FITTED_RPM: f64 = 1600.0;

/// A bearing that ran on the rig.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(into = "&str")]
pub(super) enum Specimen {
    FullComplement,
    PolyamideCage,
    BrassCage,
    SmallNeedles,
    LargeNeedles,
}

impl Specimen {
    pub const ALL: [Self; 5] = [
        Self::FullComplement,
        Self::PolyamideCage,
        Self::BrassCage,
        Self::SmallNeedles,
        Self::LargeNeedles,
    ];

    pub fn name(self) -> &'static str {
        ["SL18 2211", "NJ2211 ECP", "NJ2211 ECMA", "NKI 55/25", "NA4911"][self as usize]
    }

    /// NA4911 was measured near −2.9 % whatever its load and field, which suggests a wrong
    /// reference speed. It enters no fit and no total.
    pub fn has_credible_slip(self) -> bool {
        self != Self::LargeNeedles
    }

    /// The fields in which it ran, in g.
    pub fn fields(self) -> &'static [f64] {
        match self {
            Self::FullComplement => &[AT_REST, 12.5, 25.0],
            Self::PolyamideCage => &[AT_REST, 50.0, 75.0, 100.0, 125.0],
            Self::BrassCage => &[AT_REST, 50.0, 100.0, 200.0, 300.0],
            Self::SmallNeedles | Self::LargeNeedles => &[AT_REST, 100.0, 200.0, 300.0],
        }
    }
}

impl From<Specimen> for &str {
    fn from(specimen: Specimen) -> Self {
        specimen.name()
    }
}

/// One operating point, in the units of the tables.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Cell {
    pub bearing: Specimen,
    /// The operating case, or without a load the turning ring.
    pub case: &'static str,
    pub rpm: f64,
    /// In g.
    pub field: f64,
}

impl Cell {
    pub fn is_unloaded(&self) -> bool {
        RINGS.contains(&self.case)
    }

    pub fn is_fitted(&self) -> bool {
        self.rpm == FITTED_RPM && FITTED_CASES.contains(&self.case)
    }

    /// The fitted case that is this one or its mirror image.
    pub fn fitted_case(&self) -> Option<&'static str> {
        let index = CASES.iter().position(|&case| case == self.case)?;
        Some(FITTED_CASES[index / 4 * 2 + index % 2])
    }

    /// Every legible cell with its slip, as a ratio.
    pub fn measured() -> impl Iterator<Item = (Self, f64)> {
        MeasuredCell::all().into_iter().filter_map(|it| {
            let bearing = Specimen::ALL.into_iter().find(|known| known.name() == it.bearing)?;
            let name = if it.case.is_empty() { &it.rotating_ring } else { &it.case };
            let case = CASES.into_iter().chain(RINGS).find(|known| known == name)?;
            let cell = Self { bearing, case, rpm: it.speed_rpm, field: it.accel_g };
            Some((cell, PERCENT.to_si(it.slip_percent)))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_measured_cell_is_lost() {
        assert_eq!(Cell::measured().count(), 331);
        assert_eq!(Cell::measured().filter(|(cell, _)| cell.is_unloaded()).count(), 23);
    }
}
