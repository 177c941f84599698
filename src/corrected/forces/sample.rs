//! What can be read off the latest evaluation.

use super::evaluation::{Contacts, Forces};
use crate::base::numeric::{Beside, Simd, Vec2};
use crate::corrected::lanes::{Real, Vector};
use crate::corrected::layout::{CAGE, CAGE_ROTATION, MODES, Motion, Row, point};
use crate::corrected::window::{Flows, Peaks};

/// A flow is the sum of its lanes, and a peak their greatest. The losses of the line contacts are
/// those of friction alone; the work of their normal forces takes two samples.
#[derive(Clone, Copy)]
pub(super) struct Sample<S: Simd> {
    pub flows: Flows<Real<S>>,
    pub peaks: Peaks<Real<S>>,
}

impl<S: Simd> Sample<S> {
    #[inline(always)]
    pub fn zero(simd: S) -> Self {
        let zero = Real::splat(simd, 0.0);
        Self { flows: Flows::all(zero), peaks: Peaks::all(zero) }
    }

    /// Notes a contact's load, and returns the power of its friction. `share` is 1/2 for a contact
    /// that is found twice.
    #[inline(always)]
    fn friction_loss(
        &mut self,
        contacts: &Contacts<S>,
        block: usize,
        side: usize,
        share: f64,
    ) -> Real<S> {
        let (gap, response) = (&contacts.gaps[block][side], &contacts.responses[block][side]);
        let (outside, load) = (contacts.law.outside(gap, response.normal), response.normal * share);
        self.flows.contact_load += load;
        self.flows.too_slow_load += outside.too_slow.select(load, 0.0);
        self.flows.too_fast_load += outside.too_fast.select(load, 0.0);
        self.flows.too_heavy_load += outside.too_heavy.select(load, 0.0);
        response.traction.mul_add(gap.sliding, response.resistance * gap.rolling * 2.0) * share
    }
}

/// A value of the whole bearing, as a flow.
#[inline(always)]
fn spread<S: Simd>(simd: S, value: f64) -> Real<S> {
    Real::splat(simd, value / Real::<S>::COUNT as f64)
}

#[inline(always)]
fn size<S: Simd>(force: Vector<S>) -> f64 {
    let total = Vec2::new(force.x.sum(), force.y.sum());
    total.dot(total).sqrt()
}

impl<S: Simd> Forces<S> {
    /// `motion` is the one that was evaluated.
    #[inline(always)]
    pub(super) fn sample(&self, motion: &Motion) -> Sample<S> {
        let (simd, mut sample) = (self.circle.simd, Sample::zero(self.circle.simd));
        self.sample_rollers(motion, &mut sample.flows);
        let [inner, outer] = [self.sample_ring(0, &mut sample), self.sample_ring(1, &mut sample)];
        self.sample_sides(&mut sample);
        self.sample_cage(motion, &mut sample.flows);

        let Sample { flows, peaks } = &mut sample;
        (flows.inner_force_x, flows.inner_force_y) = (inner.x, inner.y);
        (flows.outer_force_x, flows.outer_force_y) = (outer.x, outer.y);
        peaks.race = peaks.inner_race.max(peaks.outer_race);
        let centre = self.movable_centre();
        (flows.offset_x, flows.offset_y) = (spread(simd, centre.x), spread(simd, centre.y));
        let (inertia, field) = (self.planet_inertia(), self.frame.field);
        (flows.inertia_x, flows.inertia_y) = (spread(simd, inertia.x), spread(simd, inertia.y));
        let load = size(if self.movable.index == 0 { inner } else { outer });
        (flows.load, peaks.load) = (spread(simd, load), Real::splat(simd, load));
        peaks.field = Real::splat(simd, field.dot(field).sqrt());
        flows.micro_slip_loss = flows.load * self.unseen.micro_slip;
        flows.drive_power += flows.micro_slip_loss;
        sample
    }

    #[inline(always)]
    fn sample_rollers(&self, motion: &Motion, flows: &mut Flows<Real<S>>) {
        let rollers = &self.bearing.rollers;
        let (field, share) =
            (Vec2::splat(self.circle.simd, self.frame.field), 1.0 / rollers.count as f64);
        // Idle lanes are at rest, and add nothing.
        for (index, roller) in self.rollers.iter().enumerate() {
            let (velocity, spin) = (roller.body.velocity, roller.body.spin);
            let (momentum, orbit_speed) =
                (spin * rollers.inertia, self.load(&motion.speeds, Row::Angle, index));
            let pull = field + self.frame.off_axis(roller.body.position, velocity);
            flows.field_power +=
                pull.dot(velocity) * rollers.mass - momentum * self.frame.acceleration;
            flows.kinetic_energy += (velocity.dot(velocity) * rollers.mass + momentum * spin) * 0.5;
            flows.drag_loss += orbit_speed.squared() * orbit_speed.abs() * self.unseen.roller_drag;
            flows.orbit_speed += orbit_speed * share;
            flows.spin += spin * share;
        }
    }

    /// Returns the force on the ring.
    #[inline(always)]
    fn sample_ring(&self, ring: usize, sample: &mut Sample<S>) -> Vector<S> {
        let zero = Real::splat(self.circle.simd, 0.0);
        let (mut force, mut torque, mut loss, mut peak) = (Vec2::new(zero, zero), zero, zero, zero);
        let (mut fourth, mut higher) = (zero, zero);
        for (index, roller) in self.rollers.iter().enumerate() {
            let contact = &self.races.places[index][ring];
            let forces = contact.forces(&self.races.responses[index][ring]);
            force = force - Vec2::new(forces.1, forces.0).out_of_frame(contact.normal);
            torque += contact.torque_on_body(roller, forces);
            loss += sample.friction_loss(&self.races, index, ring, 1.0);
            peak = peak.max(forces.0);
            let power = forces.0.squared().squared() * (1.0 / self.circle.members as f64);
            fourth += power;
            higher += power * forces.0.sqrt();
        }
        let Sample { flows, peaks } = sample;
        if let Some(guide) = self.guide.as_ref().filter(|guide| guide.ring == ring) {
            force = force + guide.force_on_ring;
            torque += guide.torque_on_ring;
            flows.flange_loss = guide.loss;
            peaks.flange = zero.like(size(guide.force_on_ring));
            flows.flange_force = peaks.flange * (1.0 / Real::<S>::COUNT as f64);
        }
        flows.drive_power += torque * -self.rings[ring].speed;
        if ring == 0 {
            (flows.inner_race_loss, peaks.inner_race) = (loss, peak);
            (flows.inner_load_4, flows.inner_load_4_5) = (fourth, higher);
        } else {
            (flows.outer_race_loss, peaks.outer_race) = (loss, peak);
            (flows.outer_load_4, flows.outer_load_4_5) = (fourth, higher);
        }
        force
    }

    #[inline(always)]
    fn sample_sides(&self, sample: &mut Sample<S>) {
        let (has_cage, zero) = (self.bearing.cage.is_some(), Real::splat(self.circle.simd, 0.0));
        let (mut loss, mut peak) = (zero, zero);
        for (index, responses) in self.sides.responses.iter().enumerate() {
            for (side, response) in responses.iter().enumerate() {
                loss += sample.friction_loss(
                    &self.sides,
                    index,
                    side,
                    if has_cage { 1.0 } else { 0.5 },
                );
                peak = peak.max(response.normal);
            }
        }
        if has_cage {
            (sample.flows.pocket_loss, sample.peaks.web) = (loss, peak);
        } else {
            (sample.flows.roller_loss, sample.peaks.roller) = (loss, peak);
        }
    }

    #[inline(always)]
    fn sample_cage(&self, motion: &Motion, flows: &mut Flows<Real<S>>) {
        let (Some(cage), simd) = (&self.bearing.cage, self.circle.simd) else { return };
        let (positions, speeds) =
            (&motion.positions[self.layout.hub()..], &motion.speeds[self.layout.hub()..]);
        let (velocity, speed) = (point(speeds, CAGE), speeds[CAGE_ROTATION]);
        let (mut squared_speed, mut strain, mut loss) = (velocity.dot(velocity), 0.0, 0.0);
        for (k, mode) in (MODES..).beside(&self.modes.0) {
            squared_speed += speeds[k] * speeds[k];
            strain += mode.stiffness * positions[k] * positions[k];
            loss += mode.damping * speeds[k] * speeds[k];
        }
        let momentum = cage.inertia * speed;
        let pull = self.frame.field + self.frame.off_axis(point(positions, CAGE), velocity);
        flows.kinetic_energy += spread(simd, (cage.mass * squared_speed + momentum * speed) / 2.0);
        flows.strain_energy = spread(simd, cage.mass * strain / 2.0);
        flows.cage_loss = spread(simd, cage.mass * loss);
        flows.drag_loss += spread(simd, speed * speed * speed.abs() * self.unseen.cage_drag);
        flows.field_power +=
            spread(simd, cage.mass * pull.dot(velocity) - momentum * self.frame.acceleration);
    }
}
