//! Reasons to doubt a solution.

use super::row_run::SLIP_PRECISION;
use super::{RowRun, laps};
use crate::base::report::unit::RPM;
use crate::base::report::{Warning, significant};
use crate::film::Law;
use crate::lubricant::Oil;

/// The share of the contact load that may lie outside the contact law's range without a warning.
const TOLERATED_SHARE: f64 = 0.05;

/// A load below the static rating over this counts as light.
const LEAST_LOAD: f64 = 60.0;

/// Laps whose web forces scatter by more than this share are irregular.
const IRREGULAR: f64 = 0.05;

fn percent(share: f64) -> String {
    format!("{} %", significant(100.0 * share, 2))
}

impl RowRun {
    pub(in crate::design) fn warnings(&self) -> Vec<Warning> {
        let mut warnings = self.outside_fit();
        let doubts = [
            ("cage-fatigue", self.cage_fatigue()),
            ("cage-verdict-open", self.open_cage_verdict()),
            ("cage-not-known", self.unsettled_cage()),
            ("other-oil", self.other_oil()),
            ("carrier-speed-changes", self.changing_carrier()),
            ("gross-slip", self.gross_slip()),
            ("model-1987", self.old_model()),
            ("constant-step", self.rescued()),
            ("load-not-met", self.missed_load()),
            ("not-converged", self.imprecision()),
        ];
        warnings.extend(doubts.into_iter().filter_map(|(code, it)| Some(Warning::new(code, it?))));
        warnings
    }

    fn cage_fatigue(&self) -> Option<String> {
        let verdict = self.cage_verdict().filter(|it| it.ratio > 1.0)?;
        let (ratio, how) =
            (verdict.ratio_in_words(), if verdict.is_open() { "may be" } else { "is" });
        Some(format!("the cage's stress amplitude {how} {ratio} times cage.fatigue_strength"))
    }

    fn open_cage_verdict(&self) -> Option<String> {
        let doubts = self.cage_verdict().filter(|it| it.is_open())?.doubts_in_words();
        Some(format!("the verdict on the cage's fatigue is open: {doubts}"))
    }

    /// Of a run that has tried. One that was cut short on purpose says so only among its results.
    fn unsettled_cage(&self) -> Option<String> {
        let has_tried =
            self.case.settings.waits_for_peaks && self.laps.len() >= self.case.fewest_laps();
        let cage = self.cage_loads().filter(|it| has_tried && !it.is_stress_known)?;
        Some(format!(
            "the cage's stress amplitude is not known: rare blows or jams of the rollers leave it a scatter of ±{}; \
             raise `revolutions` in [run]",
            percent(cage.stress_scatter / cage.stress_amplitude)
        ))
    }

    fn outside_fit(&self) -> Vec<Warning> {
        let means = self.means.window.unwrap_or_default().means;
        let is_fit = self.case.law() == Law::Potthoff;
        let too_fast = if is_fit { "whose film is thicker" } else { "that roll faster" };
        let limits = [
            ("contact-too-slow", means.too_slow_load, "whose film is thinner"),
            ("contact-too-fast", means.too_fast_load, too_fast),
            ("contact-too-heavy", means.too_heavy_load, "pressed harder"),
        ];
        let passed = limits.into_iter().filter(|it| it.1 > TOLERATED_SHARE * means.contact_load);
        let warning = |(code, load, how): (_, f64, _)| {
            let share = percent(load / means.contact_load);
            let message = format!(
                "{share} of the contact load lies on contacts {how} than the contact law was \
                 made for, so their friction is extrapolated"
            );
            Warning::new(code, message)
        };
        passed.map(warning).collect()
    }

    fn other_oil(&self) -> Option<String> {
        let (oil, fitted) = (&self.case.oil, Oil::OF_1987);
        (self.case.law() == Law::Potthoff && !oil.is_of_1987()).then(|| {
            format!(
                "Potthoff's law is scaled to {} times the viscosity of FVA oil 3 at 70 °C, and \
                 keeps that oil's pressure-viscosity coefficient",
                significant(oil.dynamic_viscosity() / fitted.dynamic_viscosity(), 3)
            )
        })
    }

    fn changing_carrier(&self) -> Option<String> {
        let carrier = &self.case.bearing.carrier;
        let change = carrier.acceleration * self.last.time;
        let changes = self.case.settings.model.traits().takes_conditions
            && change.abs() > 0.01 * carrier.speed.abs();
        changes.then(|| {
            let rpm = |speed| RPM.show(speed);
            format!(
                "the carrier went from {} to {}, so the means belong to no one speed",
                rpm(carrier.speed),
                rpm(carrier.speed + change)
            )
        })
    }

    pub(in crate::design) fn has_gross_slip(&self) -> bool {
        self.slip.mean.abs() > 0.05
    }

    fn gross_slip(&self) -> Option<String> {
        self.has_gross_slip().then(|| {
            let slip = percent(self.slip.mean);
            format!("the roller set slips by {slip}: {}", self.cause_of_slip())
        })
    }

    /// The set skids when something drags at it harder than the raceways can hold it.
    pub(in crate::design) fn cause_of_slip(&self) -> String {
        let rating = self.case.ratings().static_rating / self.case.catalogue.rows as f64;
        let is_light = self.means.force.norm() < rating / LEAST_LOAD;
        let grip = if is_light {
            format!("the load is below C0/{LEAST_LOAD}, and too light to make it roll")
        } else {
            "the oil film in the load zone grips too little to make it roll".into()
        };
        let Some(means) = self.means.window.map(|it| it.means) else { return grip };
        let drags = [
            ("the oil's drag", means.drag_loss),
            ("the cage's friction on its flange", means.flange_loss),
            ("the friction in the pockets", means.pocket_loss),
            ("the friction between the rollers", means.roller_loss),
            (
                "the rollers' running on the outer raceway",
                means.outer_race_loss - means.inner_race_loss,
            ),
        ];
        let (name, _) = drags.into_iter().fold(drags[0], |a, b| if b.1 > a.1 { b } else { a });
        format!("{grip} against {name}")
    }

    fn old_model(&self) -> Option<String> {
        self.case.settings.model.traits().keeps_defects.then(|| {
            "the 1987 model keeps its known defects: a flange adds nothing to its torque and load, \
             and it gives no loss split and no peak forces"
                .into()
        })
    }

    fn rescued(&self) -> Option<String> {
        (self.rescues > 0).then(|| {
            format!(
                "the automatic step of the 1987 model failed in {} of the roller passages, where \
                 si would have stopped; they were repeated with a constant step",
                self.rescues
            )
        })
    }

    fn missed_load(&self) -> Option<String> {
        let error = self.load_error().filter(|_| !self.is_load_met())?;
        Some(format!(
            "the mean load is {} off the one asked for. A load near the weight of rollers and cage \
             in the carrier's field may have no steady offset; try giving `offset`",
            percent(error)
        ))
    }

    fn imprecision(&self) -> Option<String> {
        let (torque, settings) = (self.friction_torque, &self.case.settings);
        let spread = torque.half_width / torque.mean.abs();
        let lack = if self.is_precise() {
            return None;
        } else if self.passages < self.case.fewest_passages() {
            format!(
                "an interval needs {} of the roller set, and 4 periods of any ripple",
                match self.case.fewest_revolutions().max(settings.least_revolutions) {
                    1 => "a whole revolution".into(),
                    count => format!("{count} revolutions"),
                }
            )
        } else if spread > settings.precision {
            let (found, wanted) = (percent(spread), percent(settings.precision));
            format!("the torque is known to ±{found}, not ±{wanted}")
        } else {
            let (found, wanted) = (percent(self.slip.half_width), percent(SLIP_PRECISION));
            format!("the slip is known to ±{found}, not ±{wanted}, and may still drift")
        };
        let cause = if self.has_gross_slip() {
            ", because the roller set skids"
        } else if laps::irregularity(&self.laps) > IRREGULAR {
            ", because the rollers strike or jam in their pockets irregularly"
        } else {
            ""
        };
        let limit = if self.is_out_of_time { "time_limit" } else { "revolutions" };
        Some(format!("the run has not converged: {lack}{cause}; raise `{limit}` in [run]"))
    }
}
