//! The equations of one bearing behind an interface that hides the instruction set.

use super::forces::{Forces, Gauge, Newton, Parts, Tally};
use super::integrator::{System, Trajectory};
use super::layout::{Layout, Motion};
use super::profile::Profile;
use super::window::{Flows, Window};
use crate::base::numeric::{Job, Simd};
use crate::bearing::{Contact, Record, RollerContacts, State};

/// The last four methods read the latest evaluation.
pub(super) trait Engine: System + Send {
    fn layout(&self) -> &Layout;
    fn evaluations(&self) -> u64;
    /// Adds the step that has just ended to the window and the profile.
    fn note(&mut self, now: &Trajectory);
    /// The energy lost since the last window was taken.
    fn lost_work(&self) -> f64;
    fn take_window(&mut self) -> Window;
    fn take_profile(&mut self, motion: &Motion) -> Profile;
    fn take_web_damage(&mut self) -> Vec<f64>;
    fn flows(&self, motion: &Motion) -> Flows;
    fn first_contacts(&self) -> RollerContacts;
    fn contacts(&self) -> Vec<Contact>;
    fn write_state(&self, motion: &Motion, state: &mut State);
}

pub(super) struct Build<'a> {
    pub parts: Parts<'a>,
    pub start: &'a Record,
}

impl Job for Build<'_> {
    type Output = (Box<dyn Engine>, Trajectory);

    fn run<S: Simd>(self, simd: S) -> Self::Output {
        let Self { parts, start } = self;
        let mut forces = Forces::new(simd, parts);
        let motion =
            forces.layout.pack(parts.bearing, &forces.modes, &start.state, forces.movable_centre());
        let mut accelerations = vec![0.0; motion.speeds.len()];
        forces.evaluate(start.time, &motion, &mut accelerations);
        let tally = Tally::new(&forces, parts.conditions, start.time, &motion);
        let gauge = Gauge::new(&forces, start.time);
        let engine = Machine { newton: Newton::new(&forces), gauge, tally, forces, evaluations: 0 };
        (Box::new(engine), Trajectory::new(start.time, motion, accelerations))
    }
}

struct Machine<S: Simd> {
    forces: Forces<S>,
    newton: Newton<S>,
    gauge: Gauge<S>,
    tally: Tally<S>,
    evaluations: u64,
}

impl<S: Simd> System for Machine<S> {
    fn accelerate(&mut self, time: f64, motion: &Motion, accelerations: &mut [f64]) {
        self.evaluations += 1;
        self.forces.evaluate(time, motion, accelerations);
    }

    fn solve(&mut self, span: f64, speeds: &mut [f64]) {
        self.newton.solve(&self.forces, span, speeds);
    }

    fn force_shift(&mut self) -> f64 {
        self.gauge.shift(&self.forces)
    }

    fn force_change(&self, span: f64, speeds: &[f64]) -> f64 {
        self.gauge.change(&self.forces, span, speeds)
    }

    fn time_to_contact(&self, gap: f64) -> f64 {
        self.forces.time_to_contact(gap)
    }

    fn force_error(&self, size: f64, speeds: &[f64]) -> f64 {
        self.gauge.error(&self.forces, size, speeds)
    }
}

impl<S: Simd> Engine for Machine<S> {
    fn layout(&self) -> &Layout {
        &self.forces.layout
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn note(&mut self, now: &Trajectory) {
        self.tally.note(&self.forces, now.time, &now.motion);
        self.gauge.note(now.time, self.tally.side_force());
    }

    fn lost_work(&self) -> f64 {
        self.tally.lost_work()
    }

    fn take_window(&mut self) -> Window {
        self.tally.take_window()
    }

    fn take_profile(&mut self, motion: &Motion) -> Profile {
        self.tally.take_profile(&self.forces, motion)
    }

    fn take_web_damage(&mut self) -> Vec<f64> {
        self.tally.take_web_damage()
    }

    fn flows(&self, motion: &Motion) -> Flows {
        self.forces.flows(motion)
    }

    fn first_contacts(&self) -> RollerContacts {
        self.forces.first_contacts()
    }

    fn contacts(&self) -> Vec<Contact> {
        self.forces.contacts()
    }

    fn write_state(&self, motion: &Motion, state: &mut State) {
        self.forces.layout.unpack(&self.forces.modes, motion, state);
    }
}
