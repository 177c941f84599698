//! Any list of cases, solved on all cores.

use std::collections::HashMap;
use std::path::Path;

use super::column::Column;
use super::measured::BEARING;
use super::plan::{Kind, Point, Sweep};
use super::row::{Row, Status};
use crate::base::report::unit::MICROMETRE;
use crate::design::report::list::FILM_RATIO;
use crate::design::{Case, Error, Warning};

const CLEARANCE: &str = "clearance";

/// What came of one case, in SI units. A case that failed has no figures.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Outcome {
    pub torque: Option<f64>,
    pub slip: Option<f64>,
    pub film_ratio: Option<f64>,
    pub micro_slip_loss: Option<f64>,
    pub is_converged: bool,
}

impl Outcome {
    fn of(row: &Row) -> Self {
        Self {
            torque: row.friction_torque().map(|it| it.mean),
            slip: row.slip().map(|it| it.mean),
            film_ratio: row.result(&FILM_RATIO),
            micro_slip_loss: row.number("micro_slip_loss"),
            is_converged: row.status() == Status::Converged,
        }
    }
}

/// One outcome for each case, and what failed or was odd about the `journal`. That is a sweep's
/// table, from which an interrupted call goes on.
pub(crate) fn solve_all(
    cases: Vec<Case>,
    journal: &Path,
    progress: impl Fn(usize, usize) + Sync,
) -> Result<(Vec<Outcome>, Vec<Warning>), Error> {
    let (sweep, indices) = Sweep::of_cases(cases);
    let results = sweep.run(journal, progress)?;
    let mut warnings = results.warnings();
    warnings.retain(|it| it.code != "point-warnings");
    Ok((indices.into_iter().map(|index| Outcome::of(&results.rows[index])).collect(), warnings))
}

impl Sweep {
    /// Equal cases become one point. The second result says which row belongs to each case.
    fn of_cases(cases: Vec<Case>) -> (Self, Vec<usize>) {
        let (mut points, mut known) = (Vec::new(), HashMap::new());
        let index_of = |case: Case| {
            let inputs = vec![
                (BEARING.into(), case.title().into()),
                (CLEARANCE.into(), case.bearing.clearance().into()),
            ];
            let point = Point::new(case, inputs);
            *known.entry(point.key.clone()).or_insert_with(|| {
                points.push(point);
                points.len() - 1
            })
        };
        let indices = cases.into_iter().map(index_of).collect();
        let axes = vec![
            Column::new(BEARING, "Bearing", None),
            Column::new(CLEARANCE, "Clearance", Some(MICROMETRE)),
        ];
        (Self::new(Kind::Grid, String::new(), axes, points), indices)
    }
}
