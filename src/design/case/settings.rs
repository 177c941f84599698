//! The table `[run]`.

use super::assumption::Assumption;
use super::form::Form;
use crate::base::case_file::{By, Choice, Count, Flag, Quantity, keys};
use crate::base::report::unit::{MINUTE, ONE, PERCENT};
use crate::corrected::{Conditions, Integrator, Law};
use crate::model::Model;

keys! {
    pub(in crate::design) struct RunKeys in "run" {
        model: Model = By(|entry| match entry.count(1987..=1987) {
            Ok(_) => Ok(Model::Original),
            Err(_) => entry.choice(&Model::ALL.map(|it| (it.traits().name, it))),
        }),
        law: Law = Choice(&Law::ALL.map(|law| (law.name(), law))),
        micro_slip: bool = Flag,
        starvation: bool = Flag,
        integrator: Integrator =
            Choice(&[("implicit", Integrator::Implicit), ("explicit", Integrator::Explicit)]),
        precision: f64 = Quantity(PERCENT, 1e-4..=0.5),
        revolutions: usize = Count(1..=1000),
        least_revolutions: usize = Count(1..=10_000),
        wait_for_peaks: bool = Flag,
        time_limit: f64 = Quantity(MINUTE, 1e-3..=1e6),
        dry_friction: f64 = Quantity(ONE, 1e-3..=1.0),
        tolerance: f64 = Quantity(ONE, 1e-7..=0.1),
        seed: usize = Count(0..=1_000_000),
    }
}

/// How a case is simulated.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Settings {
    pub model: Model,
    /// The wanted half width of the torque's interval, over its mean.
    pub precision: f64,
    /// The most revolutions of the roller set after the start-up.
    pub revolutions: usize,
    /// The fewest that are averaged.
    pub least_revolutions: usize,
    /// Whether the run goes on for the peaks and the cage's stress once the means are known.
    pub waits_for_peaks: bool,
    /// In seconds on the wall clock.
    pub time_limit: f64,
    pub dry_friction: f64,
    pub tolerance: f64,
    /// Other than 0, it disturbs the start.
    pub seed: usize,
}

pub(super) fn read(form: &mut Form) -> Settings {
    let keys = &form.given.run;
    let model = keys.model.unwrap_or(Model::Corrected);
    if !model.traits().takes_conditions {
        form.refuse(&["run.tolerance"], "the 1987 model has fixed error limits");
    }
    let usual = Conditions::default();
    let dry_friction = keys.dry_friction.unwrap_or(usual.dry_friction);
    let how = "assumed for surfaces that touch";
    let constant = Assumption::number("run.dry_friction", dry_friction, ONE, how).constant();
    form.assumptions.push(constant.within_factor(1.5));
    let least_revolutions = keys.least_revolutions.unwrap_or(1);
    Settings {
        model,
        precision: keys.precision.unwrap_or(0.02),
        revolutions: keys.revolutions.unwrap_or(24).max(least_revolutions),
        least_revolutions,
        waits_for_peaks: keys.wait_for_peaks.unwrap_or(true),
        time_limit: keys.time_limit.unwrap_or(600.0),
        dry_friction,
        tolerance: keys.tolerance.unwrap_or(usual.tolerance),
        seed: keys.seed.unwrap_or(0),
    }
}
