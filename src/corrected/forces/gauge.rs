//! How well a step knows the forces on the cage's webs, or between the rollers.
//!
//! These contacts are stiff and lightly loaded. An error in a speed that is nothing beside the
//! rolling speed can be many times their force, so they are measured against their own recent peak.

use std::f64::consts::TAU;

use super::evaluation::Forces;
use crate::base::numeric::{Beside, Simd};
use crate::base::report::unit::GRAVITY;
use crate::corrected::lanes::{Real, Triple};
use crate::corrected::layout::CAGE;
use crate::film::Response;

/// The revolutions of the roller set in which a peak fades to 1/e.
const MEMORY: f64 = 0.25;

pub(in crate::corrected) struct Gauge<S: Simd> {
    /// The fading peak at `time`.
    peak: f64,
    time: f64,
    memory: f64,
    /// A roller's weight. No smaller force is worth resolving.
    least: f64,
    /// By block: the normal forces that were last compared.
    normals: Vec<[Real<S>; 2]>,
}

impl<S: Simd> Gauge<S> {
    pub fn new(forces: &Forces<S>, time: f64) -> Self {
        let (bearing, zero) = (&forces.bearing, Real::splat(forces.circle.simd, 0.0));
        Self {
            peak: 0.0,
            time,
            memory: MEMORY * TAU / bearing.rolling_orbit_speed().abs(),
            least: GRAVITY.to_si(bearing.rollers.mass),
            normals: vec![[zero; 2]; forces.circle.blocks.len()],
        }
    }

    /// The greatest `force` at the end of a step.
    pub fn note(&mut self, time: f64, force: f64) {
        let fading = ((self.time - time) / self.memory).exp();
        (self.peak, self.time) = (force.max(self.peak * fading), time);
    }

    /// See [`System::force_shift`](crate::corrected::integrator::System::force_shift).
    #[inline(never)]
    pub fn shift(&mut self, forces: &Forces<S>) -> f64 {
        forces.circle.simd.vectorize(
            #[inline(always)]
            || {
                let mut shift = Real::splat(forces.circle.simd, 0.0);
                let responses = forces.sides.responses.as_flattened();
                for (last, response) in self.normals.as_flattened_mut().iter_mut().beside(responses)
                {
                    let scale = response.normal.max(self.peak.max(self.least));
                    shift = shift.max((response.normal - *last).abs() / scale);
                    *last = response.normal;
                }
                shift.greatest()
            },
        )
    }

    /// See [`System::force_error`](crate::corrected::integrator::System::force_error).
    #[inline(never)]
    pub fn error(&self, forces: &Forces<S>, size: f64, speeds: &[f64]) -> f64 {
        let mass = forces.bearing.rollers.mass;
        // A mass that meets a spring at the speed v presses it with v √(k m).
        self.effect(
            forces,
            speeds,
            #[inline(always)]
            |it| (it.stiffness * mass).sqrt() + it.damping.min(mass / size),
        )
    }

    /// See [`System::force_change`](crate::corrected::integrator::System::force_change).
    #[inline(never)]
    pub fn change(&self, forces: &Forces<S>, span: f64, speeds: &[f64]) -> f64 {
        self.effect(
            forces,
            speeds,
            #[inline(always)]
            |it| it.stiffness.mul_add(span, it.damping),
        )
    }

    /// The greatest force that these `speeds` cause against a contact's `impedance`, over the peak.
    #[inline(always)]
    fn effect(
        &self,
        forces: &Forces<S>,
        speeds: &[f64],
        impedance: impl Fn(&Response<Real<S>>) -> Real<S>,
    ) -> f64 {
        let (simd, of_cage) = (forces.circle.simd, &speeds[forces.layout.hub() + CAGE..]);
        simd.vectorize(
            #[inline(always)]
            || {
                let mut error = Real::splat(simd, 0.0);
                let normal = Triple(error.like(1.0), error, error);
                for (block, roller) in forces.rollers.iter().enumerate() {
                    let of_roller = forces.load_all(speeds, block);
                    for (side, response) in forces.sides.responses[block].iter().enumerate() {
                        let contact = &forces.sides.places[block][side];
                        let mut opening = contact.on_roller(roller, normal).dot(of_roller);
                        for (column, &speed) in forces.columns(block, side).iter().beside(of_cage) {
                            opening = column.0.mul_add(speed, opening);
                        }
                        let scale = response.normal.max(self.peak.max(self.least));
                        error = error.max(opening.abs() * impedance(response) / scale);
                    }
                }
                error.greatest()
            },
        )
    }
}

impl<S: Simd> Forces<S> {
    /// See [`System::time_to_contact`](crate::corrected::integrator::System::time_to_contact).
    #[inline(never)]
    pub(in crate::corrected) fn time_to_contact(&self, least: f64) -> f64 {
        self.circle.simd.vectorize(
            #[inline(always)]
            || {
                let mut rate = Real::splat(self.circle.simd, 0.0);
                for gap in self.sides.gaps.as_flattened() {
                    rate = rate.max(gap.height.gt(least).select(-gap.opening / gap.height, 0.0));
                }
                1.0 / rate.greatest().abs()
            },
        )
    }
}
