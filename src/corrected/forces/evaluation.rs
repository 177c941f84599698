//! All forces at one state, and the accelerations that follow.

use crate::base::numeric::{Beside, Circle, Precision, Simd, Vec2, set_all};
use crate::bearing::{Bearing, CageRing};
use crate::corrected::cage::{Guide, Pose, RingMotion, Webs};
use crate::corrected::carrier::{Course, Frame};
use crate::corrected::conditions::Conditions;
use crate::corrected::contact::{Body, Contact, Roller};
use crate::corrected::lanes::{Real, Triple};
use crate::corrected::layout::{CAGE, CAGE_ROTATION, Layout, MODES, Motion, RING, Row, point};
use crate::corrected::modes::Modes;
use crate::corrected::ring::{MovableRing, ring_centre};
use crate::corrected::shape::Shape;
use crate::corrected::unseen::UnseenLosses;
use crate::film::{ContactLaw, LineGap, Response};

/// What a bearing's equations are built from.
#[derive(Clone, Copy)]
pub(in crate::corrected) struct Parts<'a> {
    pub bearing: &'a Bearing,
    /// An elastic cage needs it.
    pub side_ring: Option<&'a CageRing>,
    pub conditions: &'a Conditions,
}

/// Two contacts of each roller, by block, in the latest evaluation.
pub(super) struct Contacts<S: Simd> {
    pub law: ContactLaw,
    pub places: Vec<[Contact<S>; 2]>,
    pub gaps: Vec<[LineGap<Real<S>>; 2]>,
    pub responses: Vec<[Response<Real<S>>; 2]>,
}

pub(in crate::corrected) struct Forces<S: Simd> {
    pub bearing: Bearing,
    pub layout: Layout,
    pub circle: Circle<S, f64>,
    pub modes: Modes,
    pub movable: MovableRing,
    pub(super) course: Course,
    pub(super) unseen: UnseenLosses,
    pub(super) guide: Option<Guide<S>>,
    webs: Option<Webs<S>>,
    shape: Shape,
    /// The planet's mass, and the field whose force on it the ring's load already holds.
    planet: (f64, Vec2<f64>),

    // The rest is that of the latest evaluation.
    pub(super) frame: Frame,
    pub(super) rings: [RingMotion; 2],
    pub(super) rollers: Vec<Roller<S>>,
    /// On the inner and on the outer raceway.
    pub(super) races: Contacts<S>,
    /// Behind and ahead: on webs, or without a cage on the next rollers.
    pub(super) sides: Contacts<S>,
    /// By block, side and coordinate of the cage: the relative speeds that it gives.
    pub(super) web_columns: Vec<Triple<S>>,
    /// By coordinate of the hub, still in lanes.
    hub_forces: Vec<Real<S>>,
}

impl<S: Simd> Contacts<S> {
    fn new(simd: S, blocks: usize, law: ContactLaw) -> Self {
        let responses = vec![[Response::open(simd); 2]; blocks];
        Self {
            law,
            places: Vec::with_capacity(blocks),
            gaps: Vec::with_capacity(blocks),
            responses,
        }
    }

    #[inline(always)]
    fn clear(&mut self) {
        self.places.clear();
        self.gaps.clear();
    }

    #[inline(always)]
    fn push(&mut self, [first, second]: [(Contact<S>, LineGap<Real<S>>); 2]) {
        self.places.push([first.0, second.0]);
        self.gaps.push([first.1, second.1]);
    }
}

impl<S: Simd> Forces<S> {
    pub fn new(simd: S, Parts { bearing, side_ring, conditions }: Parts) -> Self {
        let Bearing { rollers, inner, outer, cage, .. } = bearing;
        let circle = Circle::new(simd, rollers.count);
        let elastic = cage.zip(side_ring).filter(|_| bearing.has_elastic_cage());
        let modes =
            elastic.map(|(cage, ring)| Modes::new(&cage, ring, rollers.count)).unwrap_or_default();
        let (layout, blocks) =
            (Layout::new(bearing, &modes, Real::<S>::COUNT), circle.blocks.len());
        let course = conditions.course(bearing);
        let movable = MovableRing::new(bearing, conditions.load, course.resolution());
        let [races, sides] =
            conditions.contact_laws(bearing).map(|law| Contacts::new(simd, blocks, law));
        Self {
            bearing: *bearing,
            layout,
            movable,
            course,
            unseen: UnseenLosses::new(bearing, conditions),
            guide: cage
                .and_then(|it| Guide::new(simd, &it, side_ring, &modes, conditions, movable.index)),
            webs: cage.map(|it| Webs::new(&circle, &it, rollers, &modes)),
            shape: Shape::new(&conditions.outer_raceway),
            planet: (conditions.planet_mass, Course::even(bearing.carrier).at(0.0).field),
            frame: Frame::default(),
            rings: [inner, outer].map(|ring| RingMotion {
                centre: ring_centre(ring),
                velocity: Vec2::default(),
                speed: ring.speed,
            }),
            rollers: Vec::with_capacity(blocks),
            races,
            sides,
            web_columns: vec![Triple::zero(simd); 2 * blocks * (layout.hub_length - CAGE)],
            hub_forces: vec![Real::splat(simd, 0.0); layout.hub_length],
            circle,
            modes,
        }
    }

    /// Where the movable ring is in the latest evaluation, or else at the start.
    pub fn movable_centre(&self) -> Vec2<f64> {
        self.rings[self.movable.index].centre
    }

    /// What the field's changes and gravity add to the load through the planet's mass.
    #[inline(always)]
    pub(super) fn planet_inertia(&self) -> Vec2<f64> {
        (self.frame.field - self.planet.1) * self.planet.0
    }

    #[inline(never)]
    pub fn evaluate(&mut self, time: f64, motion: &Motion, accelerations: &mut [f64]) {
        let simd = self.circle.simd;
        simd.vectorize(
            #[inline(always)]
            || {
                let hub = self.layout.hub();
                let (positions, speeds) = (&motion.positions[hub..], &motion.speeds[hub..]);
                self.frame = self.course.at(time);
                let ring = &mut self.rings[self.movable.index];
                (ring.centre, ring.velocity) = (point(positions, RING), point(speeds, RING));
                set_all(&mut self.hub_forces, Real::splat(simd, 0.0));
                self.find_race_gaps(motion);
                if self.webs.is_some() {
                    self.find_cage_gaps(&Pose::new(simd, positions, speeds));
                } else {
                    self.find_roller_gaps();
                }
                for Contacts { law, gaps, responses, .. } in [&mut self.races, &mut self.sides] {
                    law.respond(simd, gaps, responses);
                }
                self.accelerate_rollers(motion, accelerations);
                self.accelerate_hub(positions, speeds, &mut accelerations[hub..]);
            },
        );
    }

    #[inline(always)]
    pub(super) fn load(&self, values: &[f64], row: Row, block: usize) -> Real<S> {
        Real::load(self.circle.simd, &values[self.layout.row(row) + block * Real::<S>::COUNT..])
    }

    /// A block's radial, orbital and spinning part of `values`.
    #[inline(always)]
    pub(super) fn load_all(&self, values: &[f64], block: usize) -> Triple<S> {
        Triple(
            self.load(values, Row::Radius, block),
            self.load(values, Row::Angle, block),
            self.load(values, Row::Rotation, block),
        )
    }

    /// Idle lanes get zero.
    #[inline(always)]
    pub(super) fn store_all(&self, triple: Triple<S>, values: &mut [f64], block: usize) {
        for (row, value) in
            [(Row::Radius, triple.0), (Row::Angle, triple.1), (Row::Rotation, triple.2)]
        {
            let start = self.layout.row(row) + block * Real::<S>::COUNT;
            self.rollers[block].used.select(value, 0.0).store(&mut values[start..]);
        }
    }

    /// The relative speeds that the cage's coordinates give on one side of a block.
    #[inline(always)]
    pub(super) fn columns(&self, block: usize, side: usize) -> &[Triple<S>] {
        let length = self.layout.hub_length - CAGE;
        &self.web_columns[(2 * block + side) * length..][..length]
    }

    #[inline(always)]
    fn ring(&self, index: usize) -> Body<S> {
        let (simd, ring) = (self.circle.simd, &self.rings[index]);
        Body {
            position: Vec2::splat(simd, ring.centre),
            velocity: Vec2::splat(simd, ring.velocity),
            spin: Real::splat(simd, ring.speed),
        }
    }

    #[inline(always)]
    fn find_race_gaps(&mut self, Motion { positions, speeds }: &Motion) {
        let (inner, outer, radius) = (self.ring(0), self.ring(1), self.bearing.rollers.radius);
        let (lowest, highest) = (
            self.bearing.inner.raceway_radius + radius,
            self.bearing.outer.raceway_radius - radius,
        );
        self.rollers.clear();
        self.races.clear();
        for index in 0..self.circle.blocks.len() {
            let [direction] = f64::directions([self.load(positions, Row::Angle, index)]);
            let orbit_radius = self.load(positions, Row::Radius, index);
            let Triple(radial_speed, orbit_speed, spin) = self.load_all(speeds, index);
            let velocity =
                Vec2::new(orbit_radius * orbit_speed, radial_speed).out_of_frame(direction);
            let body = Body { position: direction * orbit_radius, velocity, spin };
            let roller = Roller {
                body,
                direction,
                orbit_radius,
                radius,
                used: self.circle.blocks[index].used,
            };
            let mut outer = outer;
            if !self.shape.is_round() {
                outer.position = outer.position + self.shape.shift(direction);
            }
            self.races.push([
                Contact::new(&inner, &roller, &inner.touch(&body, lowest)),
                Contact::new(&outer, &roller, &outer.touch(&body, -highest)),
            ]);
            self.rollers.push(roller);
        }
    }

    #[inline(always)]
    fn find_cage_gaps(&mut self, pose: &Pose) {
        let Some(webs) = &self.webs else { return };
        let length = self.layout.hub_length - CAGE;
        self.sides.clear();
        let columns = self.web_columns.chunks_exact_mut(2 * length);
        for (index, (roller, columns)) in self.rollers.iter().beside(columns).enumerate() {
            let (behind, ahead) = columns.split_at_mut(length);
            self.sides.push([
                webs.contact(index, 0, pose, roller, behind),
                webs.contact(index, 1, pose, roller, ahead),
            ]);
        }
        if let Some(guide) = &mut self.guide {
            guide.evaluate(self.circle.simd, pose, self.rings[guide.ring], &mut self.hub_forces);
        }
    }

    /// Each contact between rollers is found twice, once for each of them.
    #[inline(always)]
    fn find_roller_gaps(&mut self) {
        self.sides.clear();
        for (block, roller) in self.circle.blocks.iter().beside(&self.rollers) {
            let behind = roller.body.behind(block, &self.rollers[block.before].body);
            let ahead = roller.body.ahead(block, &self.rollers[block.after].body);
            self.sides.push([
                Contact::new(&behind, roller, &behind.touch(&roller.body, 2.0 * roller.radius)),
                Contact::new(&ahead, roller, &ahead.touch(&roller.body, 2.0 * roller.radius)),
            ]);
        }
    }

    /// Also adds the rollers' forces to those on the hub.
    #[inline(always)]
    fn accelerate_rollers(&mut self, motion: &Motion, accelerations: &mut [f64]) {
        let (simd, rollers) = (self.circle.simd, self.bearing.rollers);
        let mut hub_forces = std::mem::take(&mut self.hub_forces);
        for (index, roller) in self.rollers.iter().enumerate() {
            let mut sum = Triple::zero(simd);
            for side in 0..2 {
                let (race, beside) =
                    (&self.races.places[index][side], &self.sides.places[index][side]);
                let from_race = race.forces(&self.races.responses[index][side]);
                let from_beside = beside.forces(&self.sides.responses[index][side]);
                sum =
                    sum + race.on_roller(roller, from_race) + beside.on_roller(roller, from_beside);
                if side == self.movable.index {
                    for (force, column) in hub_forces[RING..].iter_mut().beside(race.shifts()) {
                        *force = column.dot_onto(from_race, *force);
                    }
                }
                for (force, column) in
                    hub_forces[CAGE..].iter_mut().beside(self.columns(index, side))
                {
                    *force = column.dot_onto(from_beside, *force);
                }
            }
            let Body { position, velocity, .. } = roller.body;
            let apparent =
                Vec2::splat(simd, self.frame.field) + self.frame.off_axis(position, velocity);
            let Vec2 { x: across, y: outward } = apparent.in_frame(roller.direction);
            let Triple(radial_speed, orbit_speed, _) = self.load_all(&motion.speeds, index);
            let torque = sum.1 - orbit_speed * orbit_speed.abs() * self.unseen.roller_drag;
            let (radius, per_radius) = (roller.orbit_radius, 1.0 / roller.orbit_radius);
            // Newton's law in polar coordinates: r̈ = a_r + r Ω², and r Ω̇ = a_t − 2 ṙ Ω.
            let rates = Triple(
                sum.0 * (1.0 / rollers.mass) + outward + radius * orbit_speed.squared(),
                (torque * per_radius * (1.0 / rollers.mass) + across
                    - radial_speed * orbit_speed * 2.0)
                    * per_radius,
                sum.2 * (1.0 / rollers.inertia) - self.frame.acceleration,
            );
            self.store_all(rates, accelerations, index);
        }
        self.hub_forces = hub_forces;
    }

    #[inline(always)]
    fn accelerate_hub(&self, positions: &[f64], speeds: &[f64], accelerations: &mut [f64]) {
        for (acceleration, force) in accelerations.iter_mut().beside(&self.hub_forces) {
            *acceleration = force.sum();
        }
        let MovableRing { mass, damping, load, .. } = self.movable;
        let ring = match load {
            Some(load) => {
                let load = self.frame.load.unwrap_or(load) + self.planet_inertia();
                (point(accelerations, RING) + load - point(speeds, RING) * damping) / mass
            }
            None => Vec2::default(),
        };
        accelerations[RING..CAGE].copy_from_slice(&[ring.x, ring.y]);
        let Some(cage) = &self.bearing.cage else { return };
        let (per_mass, speed) = (1.0 / cage.mass, speeds[CAGE_ROTATION]);
        let linear = point(accelerations, CAGE) * per_mass
            + self.frame.field
            + self.frame.off_axis(point(positions, CAGE), point(speeds, CAGE));
        let torque = accelerations[CAGE_ROTATION] - speed * speed.abs() * self.unseen.cage_drag;
        let angular = torque / cage.inertia - self.frame.acceleration;
        accelerations[CAGE..MODES].copy_from_slice(&[linear.x, linear.y, angular]);
        for (k, mode) in (MODES..).beside(&self.modes.0) {
            accelerations[k] = accelerations[k] * per_mass
                - mode.stiffness * positions[k]
                - mode.damping * speeds[k];
        }
    }
}
