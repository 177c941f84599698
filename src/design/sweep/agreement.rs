//! How well the simulated slip meets the measured one.

use super::column::MODEL;
use super::measured::{BEARING, MEASURED_SLIP};
use super::results::Results;
use super::row::Row;
use crate::design::measured_slip::Pairs;

/// For one model and one bearing, or all.
#[derive(serde::Serialize)]
pub(super) struct Agreement<'a> {
    pub model: &'a str,
    pub bearing: &'a str,
    pub cells: usize,
    pub failed: usize,
    pub same_sign: usize,
    /// Of simulated less measured slip, as ratios.
    pub mean_difference: Option<f64>,
    pub rms_difference: Option<f64>,
    pub rms_difference_of_no_slip: Option<f64>,
}

/// The measured and the simulated slip of those rows that have both.
pub(super) fn slips<'a>(rows: impl Iterator<Item = &'a Row>) -> Pairs {
    Pairs(rows.filter_map(|row| Some((row.number(MEASURED_SLIP)?, row.slip()?.mean))).collect())
}

impl Results {
    pub(super) fn agreements(&self) -> Vec<Agreement<'_>> {
        let mut bearings = self.distinct(BEARING);
        bearings.extend((bearings.len() > 1).then_some("all"));
        let of_model = |model| bearings.iter().map(move |bearing| self.agreement(model, bearing));
        self.distinct(MODEL).into_iter().flat_map(of_model).filter(|it| it.cells > 0).collect()
    }

    fn agreement<'a>(&self, model: &'a str, bearing: &'a str) -> Agreement<'a> {
        let is_meant =
            |row: &&Row| row.text(MODEL) == model && [row.text(BEARING), "all"].contains(&bearing);
        let rows = self.rows.iter().filter(is_meant);
        let (cells, pairs) = (rows.clone().count(), slips(rows));
        Agreement {
            model,
            bearing,
            cells,
            failed: cells - pairs.0.len(),
            same_sign: pairs.same_sign(),
            mean_difference: pairs.mean_miss(),
            rms_difference: pairs.rms_miss(),
            rms_difference_of_no_slip: pairs.rms_miss_of_no_slip(),
        }
    }
}
