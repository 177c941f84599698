//! A bearing running in either model, piece by piece.

use std::time::{Duration, Instant};

use super::restarts::Restarts;
use super::stretch::{Stretch, failed};
use crate::base::numeric::Vec2;
use crate::base::numeric::noise::noise;
use crate::bearing::{Bearing, Influence, Record};
use crate::corrected::{Profile, RingLoad, Simulation, Window};
use crate::design::Error;
use crate::design::case::{Case, Side};
use crate::kv;
use crate::run::{Control, Span};

/// The corrected model takes this many steps between two looks at the clock.
const STEPS_PER_GLANCE: usize = 256;

/// How much a seed changes the rollers' first speeds.
const DISTURBANCE: f64 = 0.02;

pub(in crate::design) struct Rig<'a> {
    case: &'a Case,
    /// Where the turning ring is held, or where it started.
    offset: Vec2<f64>,
    engine: Engine,
    deadline: Instant,
}

enum Engine {
    Corrected(Box<Simulation>),
    Original(Box<Restarts>),
}

impl Case {
    /// Rollers and cage as the case's model places them.
    pub(in crate::design) fn start(&self, bearing: &Bearing) -> Record {
        let mut state = self.settings.model.start_state(bearing);
        let seed = self.settings.seed;
        for (number, roller) in state.rollers.iter_mut().enumerate().filter(|_| seed != 0) {
            roller.orbit_speed *= 1.0 + DISTURBANCE * noise(seed, 2 * number);
            roller.spin *= 1.0 + DISTURBANCE * noise(seed, 2 * number + 1);
        }
        Record { state, ..Record::default() }
    }

    /// The VRTM that suits the case's model, if the cage is elastic.
    pub(in crate::design) fn influence(&self) -> Result<Option<Influence>, Error> {
        let numbers = self.settings.model.traits().influence_numbers;
        let table = |ring| kv::influence(&ring, self.bearing.rollers.count, numbers);
        let influence = self.cage_ring.map(table).transpose();
        influence.map_err(|error| Error::Refused(format!("cage.ring: {error}")))
    }

    pub(in crate::design) fn control(&self, until: f64) -> Control {
        Control { dry_friction: self.settings.dry_friction, ..Control::new(Span::Until(until)) }
    }

    /// Whether the carrier's field can feed energy into rollers and cage, or take it out.
    fn has_changing_field(&self) -> bool {
        self.path.is_some() || !self.ripples.is_empty() || self.bearing.carrier.acceleration != 0.0
    }
}

impl<'a> Rig<'a> {
    /// With the turning ring held at `offset`. The case's time limit counts from now.
    pub fn new(case: &'a Case, offset: Vec2<f64>, record: Record) -> Result<Self, Error> {
        Self::with_load(case, offset, record, None)
    }

    /// With the turning ring free under the case's force, if it has one and the model allows it.
    pub fn loaded(case: &'a Case, offset: Vec2<f64>, record: Record) -> Result<Self, Error> {
        let load = |force: Vec2<f64>| RingLoad {
            force,
            stiffness: case.spring().tangent_stiffness(case.greatest_force()),
        };
        Self::with_load(case, offset, record, case.wanted_force().map(load))
    }

    fn with_load(
        case: &'a Case,
        offset: Vec2<f64>,
        record: Record,
        load: Option<RingLoad>,
    ) -> Result<Self, Error> {
        let mut physics = case.physics();
        physics.conditions.load = load;
        let engine =
            match physics.simulation(&case.placed(offset), case.cage_ring.as_ref(), &record)? {
                Some(simulation) => Engine::Corrected(Box::new(simulation)),
                None => Engine::Original(Box::new(Restarts::new(case.influence()?, record))),
            };
        let deadline = Instant::now() + Duration::from_secs_f64(case.settings.time_limit);
        Ok(Self { case, offset, engine, deadline })
    }

    /// The offset of a ring that must be moved by hand to meet the load, as in the 1987 model.
    pub fn held_offset(&mut self) -> Option<&mut Vec2<f64>> {
        matches!(self.engine, Engine::Original(_)).then_some(&mut self.offset)
    }

    /// The profile and each web's damage since they were last taken. Only the corrected model has them.
    pub fn take_profile(&mut self) -> Option<(Profile, Vec<f64>)> {
        let Engine::Corrected(simulation) = &mut self.engine else { return None };
        Some((simulation.take_profile(), simulation.take_web_damage()))
    }

    pub fn record(&mut self) -> &Record {
        match &mut self.engine {
            Engine::Corrected(simulation) => simulation.record(),
            Engine::Original(restarts) => &restarts.record,
        }
    }

    /// The size of the next step, and the number of those rejected.
    pub fn stepping(&self) -> (f64, u64) {
        match &self.engine {
            Engine::Corrected(it) => (it.step_size(), it.rejected_steps()),
            Engine::Original(it) => (it.step_size, it.rejected_steps),
        }
    }

    /// How often the corrected model has computed its forces.
    pub fn evaluations(&self) -> u64 {
        if let Engine::Corrected(it) = &self.engine { it.evaluations() } else { 0 }
    }

    /// How many stretches the automatic step of 1987 failed on.
    pub fn rescues(&self) -> usize {
        if let Engine::Original(restarts) = &self.engine { restarts.rescues } else { 0 }
    }

    /// `None` if the time limit came first.
    pub fn advance(&mut self, duration: f64) -> Result<Option<Stretch>, Error> {
        let Self { case, offset, deadline, .. } = *self;
        let simulation = match &mut self.engine {
            Engine::Original(it) => return it.advance(case, offset, duration, deadline),
            Engine::Corrected(simulation) => simulation,
        };
        let end = simulation.time() + duration;
        for step in 0.. {
            if simulation.time() >= end {
                break;
            } else if step % STEPS_PER_GLANCE == 0 && Instant::now() > deadline {
                return Ok(None);
            }
            simulation
                .step(end)
                .map_err(|it| failed(case.settings.model, it, simulation.time()))?;
        }
        Ok(Some(stretch(case, simulation.take_window())))
    }
}

fn stretch(case: &Case, window: Window) -> Stretch {
    let means = &window.means;
    // In a steady field the ring pays for all losses, whose sum scatters far less than its torque.
    let power = if case.has_changing_field() { means.drive_power } else { means.loss() };
    Stretch {
        power_loss: means.loss(),
        torque: power / case.speed.abs(),
        slip: means.orbit_speed / case.placed(Vec2::default()).rolling_orbit_speed() - 1.0,
        force: -if case.turning == Side::Inner { means.inner_force() } else { means.outer_force() },
        offset: Vec2::new(means.offset_x, means.offset_y),
        window: Some(window),
    }
}
