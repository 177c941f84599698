//! The slip under load: fit the rig, predict the other cells, and score them beside baselines.

use serde::Serialize;

use super::cell::{Cell, FITTED_RPM, Specimen};
use super::findings::{self, Torques};
use super::fit::{Fit, Table};
use super::programme::Programme;
use super::rig::{Rig, Simulator, changed};
use super::runs::Runs;
use crate::base::case_file::Change;
use crate::base::report::unit::{GRAVITY, RPM};
use crate::design::measured_slip::{Pairs, is_in_short_set};
use crate::design::{Case, Error};

/// In g. A second fit does without this field, and then predicts it.
pub(super) const UNSEEN_FIELD: f64 = 100.0;

#[derive(Debug, Clone, Serialize)]
pub(super) struct Evidence {
    pub fit: Fit,
    pub fit_without_unseen_field: Fit,
    pub scores: Vec<Score>,
    /// The RMS of what the slower default settings change in a sample.
    pub settings_effect: Option<f64>,
    pub trials: Vec<Trial>,
    pub cells: Vec<Comparison>,
}

/// The slips of one cell, as ratios.
#[derive(Debug, Clone, Serialize)]
pub(super) struct Comparison {
    #[serde(skip)]
    pub cell: Cell,
    bearing: Specimen,
    case: &'static str,
    speed_rad_per_s: f64,
    acceleration_m_per_s2: f64,
    fitted: bool,
    pub measured: f64,
    pub corrected: Option<f64>,
    /// Two baselines that copy a fitted cell's measurement; see [`copied`].
    mirrored: f64,
    nearest_mirrored: f64,
    on_rig_without_this_field: Option<f64>,
    with_default_settings: Option<f64>,
    potthoff: Option<f64>,
    model_1987: Option<f64>,
}

/// The RMS misses of one set of cells. A baseline has one only if it has a slip for each cell.
#[derive(Debug, Clone, Serialize)]
pub(super) struct Score {
    pub set: Set,
    /// `None` for all bearings but NA4911.
    pub bearing: Option<Specimen>,
    pub cells: usize,
    pub same_sign: usize,
    pub corrected: Option<f64>,
    pub no_slip: Option<f64>,
    /// Only for cells that they do not copy themselves.
    pub mirrored: Option<f64>,
    pub nearest_mirrored: Option<f64>,
    pub potthoff: Option<f64>,
    pub model_1987: Option<f64>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Set {
    Fitted,
    OtherCases,
    OtherSpeeds,
    Predicted,
    UnseenField,
    FittedSample,
    PredictedSample,
    Apart,
}

/// A change that was chosen after seeing the misses. It shows a cause, and predicts nothing.
#[derive(Debug, Clone, Serialize)]
pub(super) struct Trial {
    pub change: &'static str,
    pub cells: usize,
    pub rms_before: Option<f64>,
    pub rms_after: Option<f64>,
}

impl Set {
    pub const ALL: [Self; 8] = [
        Self::Fitted,
        Self::OtherCases,
        Self::OtherSpeeds,
        Self::Predicted,
        Self::UnseenField,
        Self::FittedSample,
        Self::PredictedSample,
        Self::Apart,
    ];

    fn holds(self, cell: &Cell) -> bool {
        let is_credible = cell.bearing.has_credible_slip();
        is_credible != (self == Self::Apart)
            && match self {
                Self::Fitted => cell.is_fitted(),
                Self::OtherCases => !cell.is_fitted() && cell.rpm == FITTED_RPM,
                Self::OtherSpeeds => cell.rpm != FITTED_RPM,
                Self::Predicted => !cell.is_fitted(),
                Self::UnseenField => is_unseen(cell),
                Self::FittedSample => suits_1987(cell) && cell.is_fitted(),
                Self::PredictedSample => suits_1987(cell) && !cell.is_fitted(),
                Self::Apart => true,
            }
    }
}

fn is_unseen(cell: &Cell) -> bool {
    cell.field == UNSEEN_FIELD && cell.rpm == FITTED_RPM && cell.bearing.has_credible_slip()
}

/// The cells for which slow runs have time: each cylindrical bearing in one field, and one case of
/// each pair of mirror images.
fn is_sampled(cell: &Cell) -> bool {
    is_in_short_set(cell.bearing.name(), cell.rpm, cell.field)
        && ["a1", "c4", "b3", "d2"].contains(&cell.case)
}

/// With the polyamide cage on this rig, the 1987 model takes many minutes for one revolution.
fn suits_1987(cell: &Cell) -> bool {
    is_sampled(cell) && cell.bearing != Specimen::PolyamideCage
}

/// Of the second slip of each pair against the first. `None` if there is no pair, or one is unknown.
fn rms(pairs: impl Iterator<Item = Option<(f64, f64)>>) -> Option<f64> {
    Pairs(pairs.collect::<Option<_>>()?).rms_miss()
}

/// The slip that was measured in the `fitted` cell that mirrors this one, in the nearest field that is
/// at most `reach` g away. Without such a cell it is zero.
fn copied(cell: &Cell, fitted: &[(Cell, f64)], reach: f64) -> f64 {
    let distance = |other: &Cell| (other.field - cell.field).abs();
    let is_like = |(other, _): &&(Cell, f64)| {
        (other.bearing, Some(other.case)) == (cell.bearing, cell.fitted_case())
            && distance(other) <= reach
    };
    let nearest =
        fitted.iter().filter(is_like).min_by(|a, b| distance(&a.0).total_cmp(&distance(&b.0)));
    nearest.map_or(0.0, |it| it.1)
}

/// Also gives the torques that the findings need, since most of their runs are the same.
pub(super) fn compare(
    programme: &Programme,
    runs: &mut Runs,
) -> Result<(Evidence, Torques), Error> {
    let is_wanted = |cell: &Cell| {
        let is_worth_running = cell.bearing.has_credible_slip() || cell.rpm == FITTED_RPM;
        (programme.includes)(cell) && !cell.is_unloaded() && is_worth_running
    };
    let measured: Vec<_> = Cell::measured().filter(|it| is_wanted(&it.0)).collect();
    let fitted: Vec<_> = measured.iter().copied().filter(|it| Set::Fitted.holds(&it.0)).collect();
    let table = Table::run(programme, &fitted, runs)?;
    let (fit, blind) = (table.fit(|_| true)?, table.fit(|cell| cell.field != UNSEEN_FIELD)?);

    let for_torque = findings::cells().filter(is_wanted);
    let all: Vec<_> = measured.iter().map(|it| it.0).chain(for_torque).collect();
    let outcomes =
        runs.stage("rig", all.iter().map(|it| fit.rig.case(it, Simulator::Corrected)))?;
    let torques =
        all.iter().zip(&outcomes).filter_map(|(&cell, outcome)| Some((cell, outcome.torque?)));
    let torques = Torques(torques.collect());

    let mut slips = |name, rig: &Rig, simulator, has: &dyn Fn(&Cell) -> bool| {
        let cells = measured.iter().map(|it| &it.0);
        let cases = cells.clone().filter(|it| has(it)).map(|it| rig.case(it, simulator));
        let mut outcomes = runs.stage(name, cases)?.into_iter();
        let slip = |cell| if has(cell) { outcomes.next()?.slip } else { None };
        Ok::<Vec<_>, Error>(cells.map(slip).collect())
    };
    let in_sample = |cell: &Cell| programme.has_baselines && is_sampled(cell);
    let at_fitted_speed = |cell: &Cell| programme.has_baselines && cell.rpm == FITTED_RPM;
    let unseen = slips("unseen-field", &blind.rig, Simulator::Corrected, &is_unseen)?;
    let precise = slips("default-settings", &fit.rig, Simulator::Precise, &in_sample)?;
    let potthoff = slips("potthoff", &fit.rig, Simulator::Potthoff, &at_fitted_speed)?;
    let for_1987 = |cell: &Cell| programme.has_baselines && suits_1987(cell);
    let original = slips("1987", &fit.rig, Simulator::Original, &for_1987)?;

    let comparison = |(index, &(cell, measured)): (usize, &(Cell, f64))| Comparison {
        cell,
        bearing: cell.bearing,
        case: cell.case,
        speed_rad_per_s: RPM.to_si(cell.rpm),
        acceleration_m_per_s2: GRAVITY.to_si(cell.field),
        fitted: Set::Fitted.holds(&cell),
        measured,
        corrected: outcomes[index].slip,
        mirrored: copied(&cell, &fitted, 0.0),
        nearest_mirrored: copied(&cell, &fitted, f64::INFINITY),
        on_rig_without_this_field: unseen[index],
        with_default_settings: precise[index],
        potthoff: potthoff[index],
        model_1987: original[index],
    };
    let cells: Vec<_> = measured.iter().enumerate().map(comparison).collect();
    let sample = cells.iter().filter(|it| is_sampled(&it.cell));
    let evidence = Evidence {
        scores: scores(&cells),
        settings_effect: rms(sample.map(|it| it.corrected.zip(it.with_default_settings))),
        trials: if programme.has_baselines { trials(&fit.rig, &cells, runs)? } else { Vec::new() },
        fit,
        fit_without_unseen_field: blind,
        cells,
    };
    Ok((evidence, torques))
}

fn scores(cells: &[Comparison]) -> Vec<Score> {
    let mut scores = Vec::new();
    for set in Set::ALL {
        let total = (set != Set::Apart).then_some(None);
        let bearings = Specimen::ALL.map(Some).into_iter().chain(total);
        scores.extend(bearings.map(|it| score(set, it, cells)).filter(|score| score.cells > 0));
    }
    scores
}

fn score(set: Set, bearing: Option<Specimen>, cells: &[Comparison]) -> Score {
    let is_meant =
        |it: &&Comparison| set.holds(&it.cell) && bearing.is_none_or(|b| b == it.bearing);
    let cells = cells.iter().filter(is_meant);
    let missed_by = |slip: &dyn Fn(&Comparison) -> Option<f64>| {
        rms(cells.clone().map(|it| Some((it.measured, slip(it)?))))
    };
    let is_blind = set == Set::UnseenField;
    let ours = |it: &Comparison| if is_blind { it.on_rig_without_this_field } else { it.corrected };
    let known = Pairs(cells.clone().filter_map(|it| Some((it.measured, ours(it)?))).collect());
    let may_copy = |it: &Comparison| !it.cell.is_fitted() && !is_blind;
    Score {
        set,
        bearing,
        cells: cells.clone().count(),
        same_sign: known.same_sign(),
        corrected: missed_by(&ours),
        no_slip: missed_by(&|_| Some(0.0)),
        mirrored: missed_by(&|it| may_copy(it).then_some(it.mirrored)),
        nearest_mirrored: missed_by(&|it| may_copy(it).then_some(it.nearest_mirrored)),
        // It ran on the rig that has seen this field.
        potthoff: missed_by(&|it| it.potthoff.filter(|_| !is_blind)),
        model_1987: missed_by(&|it| it.model_1987),
    }
}

fn trials(rig: &Rig, cells: &[Comparison], runs: &mut Runs) -> Result<Vec<Trial>, Error> {
    let mut trial =
        |name, change, has: fn(&Cell) -> bool, case: &dyn Fn(&Cell) -> Result<Case, Error>| {
            let cells = cells.iter().filter(|it| it.cell.rpm == FITTED_RPM && has(&it.cell));
            let outcomes = runs.stage(name, cells.clone().map(|it| case(&it.cell)))?;
            Ok::<_, Error>(Trial {
                change,
                cells: outcomes.len(),
                rms_before: rms(cells.clone().map(|it| Some((it.measured, it.corrected?)))),
                rms_after: rms(cells
                    .zip(&outcomes)
                    .map(|(it, outcome)| Some((it.measured, outcome.slip?)))),
            })
        };
    let tighter = [Change::text("rings.inner_raceway_diameter", "64.85 mm")];
    Ok(vec![
        trial(
            "trial-play",
            "SL18 2211 with half the play between its rollers",
            |cell| cell.bearing == Specimen::FullComplement,
            &|cell| changed(&rig.case(cell, Simulator::Corrected)?, &tighter),
        )?,
        trial(
            "trial-clamp",
            "NJ2211 ECMA from 200 g on, without the clamp force",
            |cell| cell.bearing == Specimen::BrassCage && cell.field >= 200.0,
            &|cell| Rig { clamp_force: 0.0, ..*rig }.case(cell, Simulator::Corrected),
        )?,
    ])
}

impl Evidence {
    /// Of all bearings together.
    pub fn total(&self, set: Set) -> Option<&Score> {
        self.scores.iter().find(|score| score.set == set && score.bearing.is_none())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The values were worked out from the printed tables apart from this code.
    #[test]
    fn copying_the_mirrored_cell_is_a_strong_baseline() {
        let of = |set: Set| {
            Vec::from_iter(Cell::measured().filter(|it| !it.0.is_unloaded() && set.holds(&it.0)))
        };
        let (fitted, predicted) = (of(Set::Fitted), of(Set::Predicted));
        for (reach, wanted) in [(0.0, 0.003_734), (f64::INFINITY, 0.003_189)] {
            let misses = predicted.iter().map(|it| Some((it.1, copied(&it.0, &fitted, reach))));
            crate::base::numeric::testing::near(rms(misses).unwrap(), wanted, 1e-3);
        }
    }

    #[test]
    fn no_fitted_cell_counts_as_predicted() {
        let count = |sets: &[Set]| {
            let is_in_all = |cell: &Cell| sets.iter().all(|set| set.holds(cell));
            Cell::measured().filter(|it| !it.0.is_unloaded() && is_in_all(&it.0)).count()
        };
        assert_eq!(count(&[Set::Fitted, Set::Predicted]), 0);
        assert_eq!(count(&[Set::Fitted]) + count(&[Set::Predicted]) + count(&[Set::Apart]), 308);
        assert_eq!(
            count(&[Set::OtherCases]) + count(&[Set::OtherSpeeds]),
            count(&[Set::Predicted])
        );
    }
}
