//! The loaded cells of the measured slip (tables 3 to 7), as a sweep.

use super::column::Column;
use super::plan::{Kind, Point, Sweep};
use crate::base::case_file::Change;
use crate::base::report::unit::PERCENT;
use crate::design::measured_slip::{self, MeasuredCell};
use crate::design::{Error, OperatingCase, PrintedBearing};
use crate::model::Model;

/// The names of this sweep's own columns.
pub(super) const BEARING: &str = "bearing";
pub(super) const MEASURED_SLIP: &str = "measured_slip";

/// The rig's load is not stated. This offset is assumed for every cell.
const OFFSET: f64 = 20e-6;
const DIRECTION_OF_TABLE_18: f64 = 70.0;

pub(super) const ASSUMPTION: &str =
    "Assumed for every cell: 20 µm diametral clearance and 20 µm ring offset. Nothing is fitted.";

/// Which measured cells to run, and how. An empty list stands for all.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Cells {
    /// The bearings.
    pub bearings: Vec<PrintedBearing>,
    /// The operating cases.
    pub cases: Vec<OperatingCase>,
    /// In rpm, as the tables give them.
    pub speeds: Vec<f64>,
    /// In g, as the tables give them. 1 is a carrier at rest.
    pub accelerations: Vec<f64>,
    /// Only 1600 rpm, with SL18 2211 at 25 g, NJ2211 ECP at 75 g and NJ2211 ECMA at 100 g.
    pub short_set: bool,
    /// The models.
    pub models: Vec<Model>,
    /// Let the cages bend.
    pub elastic: bool,
    /// Of the load in case a1, in degrees from the carrier's radius. By default that of table 18.
    pub direction: f64,
    /// The most revolutions of the roller set after the start-up; at least 1.
    pub revolutions: usize,
}

impl Default for Cells {
    fn default() -> Self {
        let (bearings, cases, speeds, accelerations, models) = Default::default();
        let (short_set, elastic, direction, revolutions) = (false, false, DIRECTION_OF_TABLE_18, 4);
        Self {
            bearings,
            cases,
            speeds,
            accelerations,
            short_set,
            models,
            elastic,
            direction,
            revolutions,
        }
    }
}

fn allows<T: PartialEq>(list: &[T], item: &T) -> bool {
    list.is_empty() || list.contains(item)
}

impl Cells {
    fn point(&self, cell: &MeasuredCell, model: Model) -> Option<Point> {
        let MeasuredCell { bearing: name, case, .. } = cell;
        let (speed, acceleration, slip) = (cell.speed_rpm, cell.accel_g, cell.slip_percent);
        // An unloaded cell names no operating case.
        let (printed, operating_case): (PrintedBearing, OperatingCase) =
            (name.parse().ok()?, case.parse().ok()?);
        let is_short = measured_slip::is_in_short_set(name, speed, acceleration);
        let is_wanted = allows(&self.bearings, &printed)
            && allows(&self.cases, &operating_case)
            && allows(&self.speeds, &speed)
            && allows(&self.accelerations, &acceleration)
            && allows(&self.models, &model)
            && (is_short || !self.short_set);
        let case = is_wanted.then(|| printed.case())?;
        let mut changes = measured_slip::motion(speed, acceleration);
        changes.extend([
            Change::name("operation.case", &operating_case.to_string()),
            Change::si("load.offset", OFFSET),
            Change::si("load.direction", self.direction.to_radians()),
            Change::name("run.model", model.traits().name),
            Change::si("run.revolutions", self.revolutions.clamp(1, 1000) as f64),
        ]);
        let bends = self.elastic && printed.cage_ring().is_some();
        changes.extend(bends.then(|| Change::text("cage.elastic", "true")));
        let case = case.changed(&changes).ok()?;
        let inputs = vec![
            (BEARING.into(), case.title.as_str().into()),
            (MEASURED_SLIP.into(), PERCENT.to_si(slip).into()),
        ];
        Some(Point::new(case, inputs))
    }
}

impl Sweep {
    /// The operating points at which the dissertation's rig measured the slip under load.
    pub fn measured_slip(cells: &Cells) -> Result<Self, Error> {
        if !(0.0..=90.0).contains(&cells.direction) {
            let cause =
                format!("the load's direction is {}°, but must be 0 to 90", cells.direction);
            return Err(Error::Refused(cause));
        }
        let all = MeasuredCell::all();
        let of_model = |model| all.iter().filter_map(move |cell| cells.point(cell, model));
        let points: Vec<_> = Model::ALL.into_iter().flat_map(of_model).collect();
        if points.is_empty() {
            return Err(Error::Refused(
                "no measured cell fits this choice. The rig ran every bearing but the NJ2309, at \
                 250, 800 and 1600 rpm and some of 1, 12.5, 25, 50, 75, 100, 125, 200 and 300 g"
                    .into(),
            ));
        }
        let cages = if cells.elastic { "elastic" } else { "rigid" };
        let title = format!(
            "Slip of the roller set, with {cages} cages and the load at {}°",
            cells.direction
        );
        let axes = vec![
            Column::new(BEARING, "Bearing", None),
            Column::new(MEASURED_SLIP, "Measured slip", Some(PERCENT)),
        ];
        Ok(Self::new(Kind::MeasuredSlip, title, axes, points))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_loaded_cell_becomes_a_point_with_its_ring() {
        let cells = Cells { models: vec![Model::Corrected], ..Cells::default() };
        let points = Sweep::measured_slip(&cells).unwrap().points;
        let loaded: Vec<_> =
            measured_slip::TABLE.lines().filter(|line| line.contains(",yes,")).collect();
        assert_eq!(points.len(), loaded.len());
        for (point, line) in points.iter().zip(loaded) {
            assert!(line.contains(point.case.turning.name()), "{line}");
        }
        // One of the 3 × 8 cells is illegible.
        let short = Sweep::measured_slip(&Cells { short_set: true, ..cells }).unwrap();
        assert_eq!(short.points.len(), 23);
    }
}
