//! A bearing in motion, to be advanced and read.

use std::f64::consts::TAU;

use super::check;
use super::conditions::{Conditions, rolling_speed};
use super::engine::{Build, Engine};
use super::forces::Parts;
use super::integrator::{Stepper, Tolerances, Trajectory};
use super::layout::Layout;
use super::profile::{Profile, SECTORS};
use super::start::fitted;
use super::window::{Flows, Window};
use crate::base::numeric::InstructionSet;
use crate::bearing::Contact;
use crate::bearing::{Bearing, CageRing, Readings, Record, slip};
use crate::run::{Failure, SetupError, check_state};

/// In m/s. Against a lower speed, the steps of a slow bearing would follow vibrations of a few
/// micrometres per second, which carry neither force nor loss.
const LEAST_SPEED: f64 = 5.0;

pub(crate) struct Simulation {
    engine: Box<dyn Engine>,
    stepper: Stepper,
    now: Trajectory,
    bearing: Bearing,
    /// Its step number is always current; the rest only after [`Self::record`].
    record: Record,
}

impl Simulation {
    /// An elastic cage needs its `ring`.
    pub(crate) fn new(
        bearing: &Bearing,
        ring: Option<&CageRing>,
        conditions: &Conditions,
        start: &Record,
    ) -> Result<Self, SetupError> {
        Self::on(InstructionSet::chosen()?, bearing, ring, conditions, start)
    }

    pub(super) fn on(
        set: InstructionSet,
        bearing: &Bearing,
        ring: Option<&CageRing>,
        conditions: &Conditions,
        start: &Record,
    ) -> Result<Self, SetupError> {
        check::bearing(bearing, ring).map_err(SetupError::Geometry)?;
        check_state(bearing, &start.state)?;
        check::conditions(conditions).map_err(SetupError::Geometry)?;
        let start = &fitted(bearing, conditions, start);
        let parts = Parts { bearing, side_ring: ring, conditions };
        let (engine, now) = set.run(Build { parts, start });
        let tolerances = tolerances(bearing, conditions, engine.layout());
        let stepper = Stepper::new(conditions.integrator, tolerances);
        Ok(Self { engine, stepper, now, bearing: *bearing, record: start.clone() })
    }

    pub(crate) fn time(&self) -> f64 {
        self.now.time
    }

    pub(crate) fn step_size(&self) -> f64 {
        self.now.step_size
    }

    pub(crate) fn rejected_steps(&self) -> u64 {
        self.now.rejected_steps
    }

    /// How often the forces have been computed, which measures the work.
    pub(crate) fn evaluations(&self) -> u64 {
        self.engine.evaluations()
    }

    /// One step, not past the time `limit`. After a failure the state is the last good one.
    pub(crate) fn step(&mut self, limit: f64) -> Result<(), Failure> {
        self.stepper.step(self.engine.as_mut(), &mut self.now, limit)?;
        self.engine.note(&self.now);
        self.record.step = self.record.step.saturating_add(1);
        Ok(())
    }

    /// Runs to `time`, and returns the window since the last one was taken.
    #[cfg(test)]
    pub(crate) fn advance_to(&mut self, time: f64) -> Result<Window, Failure> {
        while self.time() < time {
            self.step(time)?;
        }
        Ok(self.take_window())
    }

    /// The energy lost since the last window was taken.
    pub(super) fn lost_work(&self) -> f64 {
        self.engine.lost_work()
    }

    pub(crate) fn take_window(&mut self) -> Window {
        self.engine.take_window()
    }

    /// The profile since the last one was taken.
    pub(crate) fn take_profile(&mut self) -> Profile {
        self.engine.take_profile(&self.now.motion)
    }

    /// For each web, Σ amplitude^[`FATIGUE_EXPONENT`](super::FATIGUE_EXPONENT) over the cycles of its
    /// force since the last call.
    pub(crate) fn take_web_damage(&mut self) -> Vec<f64> {
        self.engine.take_web_damage()
    }

    /// The values of this instant.
    pub(crate) fn flows(&self) -> Flows {
        self.engine.flows(&self.now.motion)
    }

    pub(crate) fn record(&mut self) -> &mut Record {
        let flows = self.flows();
        let (load, load_angle) = load(&self.bearing, &flows);
        self.record.time = self.time();
        self.record.readings = Readings {
            kinetic_energy: flows.kinetic_energy,
            friction_power: -flows.drive_power,
            load,
            load_angle,
            orbit_slip: slip(flows.orbit_speed, self.bearing.rolling_orbit_speed()),
            spin_slip: slip(flows.spin, self.bearing.rolling_spin()),
            contacts: self.engine.first_contacts(),
        };
        self.engine.write_state(&self.now.motion, &mut self.record.state);
        &mut self.record
    }
}

/// The errors of a step are measured against the bearing's own size and speeds, so that a revolution takes
/// about as many steps at any speed.
fn tolerances(bearing: &Bearing, conditions: &Conditions, layout: &Layout) -> Tolerances {
    let (course, radius) = (conditions.course(bearing), bearing.rollers.radius);
    let rolling_speed = rolling_speed(bearing);
    // A roller that falls through a play of 3 % of its radius reaches √(2 a s). That speed counts
    // threefold, since a fall is over within a few steps.
    let falling_speed = 3.0 * (2.0 * course.at(0.0).field.norm() * 0.03 * radius).sqrt();
    let sector = TAU / SECTORS as f64 / bearing.rolling_orbit_speed().abs();
    Tolerances {
        levers: layout.levers(bearing, radius),
        position_levers: layout.levers(bearing, 0.0),
        share: conditions.tolerance,
        length: 0.01 * radius,
        speed: rolling_speed.max(falling_speed).max(LEAST_SPEED),
        rolling_speed,
        longest_step: (sector / 2.0).min(course.resolution()).min(1.0),
    }
}

/// The rollers' contacts at one record, for drawings. Empty if the model refuses the bearing.
pub(crate) fn contact_forces(
    bearing: &Bearing,
    conditions: &Conditions,
    record: &Record,
) -> Vec<Contact> {
    // Only the shapes of the modes count here, and they hardly depend on the ring.
    let ring = bearing.cage.map(|cage| CageRing {
        outer_radius: cage.outer_radius,
        inner_radius: cage.inner_radius,
        width: bearing.rollers.width,
    });
    let simulation =
        Simulation::on(InstructionSet::fastest(), bearing, ring.as_ref(), conditions, record);
    simulation.map(|simulation| simulation.engine.contacts()).unwrap_or_default()
}

/// The force that holds the turning ring, and its direction in degrees (RES, GAMMA).
pub(super) fn load(bearing: &Bearing, flows: &Flows) -> (f64, f64) {
    let force = if bearing.inner.speed == 0.0 { flows.outer_force() } else { flows.inner_force() };
    (force.norm(), if force.norm() == 0.0 { 0.0 } else { (-force).angle().to_degrees() })
}
