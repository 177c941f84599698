//! The results of one step. The forces are those of its last trial state, not of its end.

use std::f32::consts::PI;

use super::druck::Ticket;
use super::kraft::Forces;
use super::motion::Motion;
use super::race::RaceContacts;
use crate::base::numeric::rounded::asin;
use crate::base::numeric::{Beside, Simd, Vec2};
use crate::bearing::{ContactForce, Readings, RollerContacts};

impl<S: Simd> Forces<S> {
    /// `trial` is the state of the latest evaluation.
    #[inline(always)]
    pub(super) fn readings(&self, trial: &Motion<S>, motion: &Motion<S>) -> Readings {
        let (force, friction_power) = self.on_turning_ring(trial);
        let load = (force.y * force.y + force.x * force.x).sqrt();
        // Kept defect 14: the arcsine loses the quadrant.
        let load_angle = if load == 0.0 { 0.0 } else { asin(-force.x / load) / PI * 180.0 };
        let (mut orbit_speeds, mut spins) = (0.0, 0.0);
        for (index, block) in self.circle.blocks.iter().enumerate() {
            motion.roller(index).orbit_speed.add_in_order(block.used, &mut orbit_speeds);
            motion.roller(index).spin.add_in_order(block.used, &mut spins);
        }
        let slip = |sum: f32, rolling: f32| {
            let mean = sum / self.circle.members as f32;
            if rolling == 0.0 { 0.0 } else { f64::from((mean - rolling) / rolling * 100.0) }
        };
        Readings {
            kinetic_energy: self.kinetic_energy(motion).into(),
            friction_power: friction_power.into(),
            load: load.into(),
            load_angle: load_angle.into(),
            orbit_slip: slip(orbit_speeds, self.setup.rolling_orbit_speed()),
            spin_slip: slip(spins, self.setup.rolling_spin()),
            contacts: self.first_contacts(),
        }
    }

    #[inline(always)]
    pub(super) fn kinetic_energy(&self, motion: &Motion<S>) -> f32 {
        let rollers = &self.setup.rollers;
        let mut energy = 0.0;
        for (index, block) in self.circle.blocks.iter().enumerate() {
            let roller = motion.roller(index);
            let square =
                roller.radial_speed.squared() + (roller.radius * roller.orbit_speed).squared();
            let twice = square * rollers.mass + roller.spin.squared() * rollers.inertia;
            (twice * 0.5).add_in_order(block.used, &mut energy);
        }
        let Some(cage) = &self.setup.cage else { return energy };
        let motion = motion.cage();
        let velocity = Vec2::new(motion.offset_rate, motion.offset * motion.whirl_speed);
        let twice =
            cage.mass * velocity.dot(velocity) + cage.inertia * (motion.speed * motion.speed);
        energy + twice / 2.0
    }

    /// Force and power of the rollers. Kept defect 4: the flange adds nothing to either.
    #[inline(always)]
    fn on_turning_ring(&self, trial: &Motion<S>) -> (Vec2<f32>, f32) {
        let (mut force, mut power) = (Vec2::default(), 0.0);
        let is_outer = self.setup.outer.speed != 0.0;
        let ring = if is_outer { &self.setup.outer } else { &self.setup.inner };
        if ring.speed == 0.0 {
            return (force, power);
        }
        for (index, (block, races)) in self.circle.blocks.iter().beside(&self.races).enumerate() {
            let contact = if is_outer { &races.outer } else { &races.inner };
            let (film, outward) =
                (self.gaps.film(&contact.ticket), contact.outward(&trial.roller(index)));
            let each = outward * film.normal + outward.turned() * film.friction[1];
            each.x.add_in_order(block.used, &mut force.x);
            each.y.add_in_order(block.used, &mut force.y);
            (film.friction[0] * ring.radius * ring.speed).add_in_order(block.used, &mut power);
        }
        if is_outer { (force, -power) } else { (-force, power) }
    }

    #[inline(always)]
    fn first_contacts(&self) -> RollerContacts {
        let RaceContacts { inner, outer } = &self.races[0];
        let mut contacts = RollerContacts {
            inner_race: self.contact_force(&inner.ticket, 0, true),
            outer_race: self.contact_force(&outer.ticket, 0, true),
            ..RollerContacts::default()
        };
        if let Some([behind, ahead]) = self.pockets.first() {
            contacts.behind = self.contact_force(&behind.ticket, 0, false);
            contacts.ahead = self.contact_force(&ahead.ticket, 0, false);
        }
        // Kept defect 22: these are the last roller's forces, not the first one's.
        if let Some(last) = self.neighbours.last() {
            let (_, lane) = self.circle.place(self.circle.members - 1);
            contacts.behind = self.contact_force(&last.ticket, lane, true);
        }
        contacts
    }

    #[inline(always)]
    fn contact_force(&self, ticket: &Ticket<S>, lane: usize, is_on_roller: bool) -> ContactForce {
        let film = self.gaps.film(ticket);
        let normal = if is_on_roller { film.normal } else { -film.normal };
        let friction = film.friction[usize::from(is_on_roller)];
        ContactForce {
            normal: normal.values()[lane].into(),
            friction: friction.values()[lane].into(),
        }
    }
}
