//! One correction of Newton's method, in a time that grows with the number of rollers.
//!
//! A roller couples only with the hub, and without a cage with its two neighbours. So the matrix is
//! an arrow: a 3 × 3 block A for each roller, a border B and C, and a small corner H for the hub.
//! The rollers are eliminated in lanes, which leaves (H − C A⁻¹ B) x = r − C A⁻¹ r for the hub.

use super::chain::Chain;
use super::evaluation::Forces;
use crate::base::numeric::linear::solve_dense;
use crate::base::numeric::{Beside, Simd, set_all};
use crate::corrected::contact::{Contact, Roller};
use crate::corrected::lanes::{Matrix, Real, Triple};
use crate::corrected::layout::{CAGE, CAGE_ROTATION, MODES, RING};
use crate::film::{LineGap, Response};

pub(in crate::corrected) struct Newton<S: Simd> {
    /// By block: the columns of B and the rollers' right side, and then A⁻¹ times them.
    right: Vec<Triple<S>>,
    /// By block: the rows of C.
    below: Vec<Triple<S>>,
    /// The hub's rows with their right sides, in lanes and then summed.
    corner: Vec<Real<S>>,
    rows: Vec<f64>,
    /// A contact's tangent times each of its columns.
    impulses: Vec<Triple<S>>,
    flange_impulses: Vec<[Real<S>; 2]>,
    chain: Option<Chain<S>>,
    /// By block: the two raceways, and then the two sides.
    tractions: Vec<[Traction<S>; 4]>,
    /// By block: the two sides.
    pressures: Vec<[Pressure<S>; 2]>,
}

/// The plane along which the last correction took a contact's normal force to run.
#[derive(Clone, Copy)]
struct Pressure<S: Simd> {
    at_rest: Real<S>,
    stiffness: Real<S>,
    damping: Real<S>,
    lift: Real<S>,
}

impl<S: Simd> Pressure<S> {
    /// A correction that aims at a small force may just miss it, and tear the film. Without slopes, the
    /// next would plunge back in, and so on for ever. So the contact keeps them while it is asked to carry.
    #[inline(always)]
    fn held(&mut self, gap: &LineGap<Real<S>>, response: &Response<Real<S>>) -> Response<Real<S>> {
        let is_missed = (self.at_rest + self.change(gap)).gt(0.0) & !response.normal.gt(0.0);
        self.stiffness = is_missed.select(self.stiffness, response.stiffness);
        self.damping = is_missed.select(self.damping, response.damping);
        self.lift = is_missed.select(self.lift, response.lift);
        self.at_rest = response.normal - self.change(gap);
        Response { stiffness: self.stiffness, damping: self.damping, lift: self.lift, ..*response }
    }

    #[inline(always)]
    fn change(&self, gap: &LineGap<Real<S>>) -> Real<S> {
        self.lift * gap.rolling - self.stiffness.mul_add(gap.height, self.damping * gap.opening)
    }
}

/// The line along which the last correction took a contact's traction to run.
#[derive(Clone, Copy)]
struct Traction<S: Simd> {
    at_rest: Real<S>,
    slope: Real<S>,
    per_load: Real<S>,
}

impl<S: Simd> Traction<S> {
    /// Traction flattens out, so its tangent would throw the sliding speed from one side of zero to
    /// the other. If the last correction asked for less traction than it found, the slope moves
    /// towards the secant, as in the primal-dual method of Chan, Golub and Mulet (1999).
    #[inline(always)]
    fn safe_slope(&mut self, sliding: Real<S>, response: &Response<Real<S>>) -> Real<S> {
        let Response {
            normal, traction, traction_secant: secant, traction_per_load: per_load, ..
        } = *response;
        let asked = self.slope.mul_add(sliding, self.per_load.mul_add(normal, self.at_rest));
        let met = (asked * traction / (traction.squared() + 1e-30)).max(0.0).min(1.0);
        let slope = (response.traction_slope - secant).mul_add(met, secant);
        *self = Self { at_rest: traction - slope * sliding - per_load * normal, slope, per_load };
        slope
    }
}

/// A block's part of the matrix while it is put together.
struct Rows<'a, S: Simd> {
    roller: &'a Roller<S>,
    /// A, transposed.
    own: Matrix<S>,
    right: &'a mut [Triple<S>],
    below: &'a mut [Triple<S>],
    corner: &'a mut [Real<S>],
    impulses: &'a mut [Triple<S>],
}

impl<S: Simd> Rows<'_, S> {
    /// Adds Jᵀ D J for a contact's `tangent` D. J has `columns` for the hub's coordinates from `first` on.
    #[inline(always)]
    fn add(
        &mut self,
        contact: &Contact<S>,
        tangent: &Matrix<S>,
        first: usize,
        columns: &[Triple<S>],
    ) {
        let roller = self.roller;
        let per_roller = Matrix(
            contact.on_roller(roller, tangent.0),
            contact.on_roller(roller, tangent.1),
            contact.on_roller(roller, tangent.2),
        )
        .transposed();
        self.own = Matrix(
            self.own.0 + contact.on_roller(roller, per_roller.0),
            self.own.1 + contact.on_roller(roller, per_roller.1),
            self.own.2 + contact.on_roller(roller, per_roller.2),
        );
        let impulses = &mut self.impulses[..columns.len()];
        let border = self.right[first..].iter_mut().beside(&mut self.below[first..]);
        for ((right, below), (impulse, &column)) in
            border.beside(impulses.iter_mut().beside(columns))
        {
            *impulse = tangent.times(column);
            *right = *right + contact.on_roller(roller, *impulse);
            *below = *below + per_roller.times(column);
        }
        let width = self.right.len();
        for (k, column) in (first..).beside(columns) {
            for (entry, &impulse) in self.corner[k * width + first..].iter_mut().beside(&*impulses)
            {
                *entry = column.dot_onto(impulse, *entry);
            }
        }
    }
}

impl<S: Simd> Newton<S> {
    pub fn new(forces: &Forces<S>) -> Self {
        let (simd, blocks, hub) =
            (forces.circle.simd, forces.circle.blocks.len(), forces.layout.hub_length);
        let zero = Real::splat(simd, 0.0);
        Self {
            right: vec![Triple::zero(simd); blocks * (hub + 1)],
            below: vec![Triple::zero(simd); blocks * hub],
            corner: vec![zero; hub * (hub + 1)],
            rows: vec![0.0; hub * (hub + 1)],
            impulses: vec![Triple::zero(simd); hub],
            flange_impulses: vec![[zero; 2]; hub],
            chain: forces.bearing.cage.is_none().then(|| Chain::new(&forces.circle)),
            pressures: vec![
                [Pressure { at_rest: zero, stiffness: zero, damping: zero, lift: zero };
                    2];
                blocks
            ],
            tractions: vec![[Traction { at_rest: zero, slope: zero, per_load: zero }; 4]; blocks],
        }
    }

    /// See [`System::solve`](crate::corrected::integrator::System::solve).
    #[inline(never)]
    pub fn solve(&mut self, forces: &Forces<S>, span: f64, speeds: &mut [f64]) {
        let (simd, hub) = (forces.circle.simd, forces.layout.hub_length);
        simd.vectorize(
            #[inline(always)]
            || {
                set_all(&mut self.corner, Real::splat(simd, 0.0));
                for block in 0..forces.rollers.len() {
                    self.eliminate_block(forces, block, span, speeds);
                }
                if let Some(chain) = &mut self.chain {
                    chain.couple(&mut self.right);
                }
                if let Some(guide) = &forces.guide {
                    guide.add_tangent(span, &mut self.corner, &mut self.flange_impulses);
                }
                // With a rigid cage's length as a constant, the loops unroll.
                match &mut speeds[forces.layout.hub()..] {
                    rigid @ [_, _, _, _, _] => self.solve_hub(forces, span, &mut rigid[..MODES]),
                    any => self.solve_hub(forces, span, any),
                }
                for (block, solved) in self.right.chunks_exact(hub + 1).enumerate() {
                    let mut change = solved[hub];
                    for (column, &speed) in solved.iter().beside(&speeds[forces.layout.hub()..]) {
                        change = column.mul_add(Real::splat(simd, -speed), change);
                    }
                    forces.store_all(change, speeds, block);
                }
            },
        );
    }

    #[inline(always)]
    fn eliminate_block(&mut self, forces: &Forces<S>, block: usize, span: f64, speeds: &[f64]) {
        let (simd, hub, roller) =
            (forces.circle.simd, forces.layout.hub_length, &forces.rollers[block]);
        let (rollers, radius) = (&forces.bearing.rollers, roller.orbit_radius);
        let inertia = Triple(
            radius.like(rollers.mass),
            radius.squared() * rollers.mass,
            radius.like(rollers.inertia),
        );
        let mut rows = Rows {
            roller,
            own: Matrix::diagonal(inertia),
            right: &mut self.right[block * (hub + 1)..][..=hub],
            below: &mut self.below[block * hub..][..hub],
            corner: &mut self.corner,
            impulses: &mut self.impulses,
        };
        set_all(rows.right, Triple::zero(simd));
        set_all(rows.below, Triple::zero(simd));
        rows.right[hub] = rows.own.times(forces.load_all(speeds, block));
        rows.own.1.1 += radius.like(span * forces.unseen.slope(forces.unseen.roller_drag));
        for (number, traction) in self.tractions[block].iter_mut().enumerate() {
            let (is_race, side) = (number < 2, number % 2);
            let contacts = if is_race { &forces.races } else { &forces.sides };
            let (contact, gap) = (&contacts.places[block][side], &contacts.gaps[block][side]);
            let response = &match &contacts.responses[block][side] {
                response if is_race => *response,
                response => self.pressures[block][side].held(gap, response),
            };
            let slope = traction.safe_slope(gap.sliding, response);
            let tangent = contact.tangent(response, slope, span);
            if let Some(chain) = self.chain.as_mut().filter(|_| !is_race) {
                let [normal, traction] = tangent.stiff;
                chain.forces[block][side] =
                    [contact.seen_by(roller, normal), contact.seen_by(roller, traction)];
                rows.add(contact, &tangent.soft, CAGE, &[]);
            } else if (response.normal + response.damping).gt(0.0).any() {
                let shifts = contact.shifts();
                let (first, columns) = match is_race {
                    true if side == forces.movable.index => (RING, &shifts[..]),
                    true => (RING, &[][..]),
                    false => (CAGE, forces.columns(block, side)),
                };
                rows.add(contact, &tangent.whole(), first, columns);
            }
        }
        let inverse = rows.own.transposed().inverse();
        for column in rows.right {
            *column = inverse.times(*column);
        }
        if let Some(chain) = &mut self.chain {
            chain.inverses[block] = inverse;
        }
    }

    #[inline(always)]
    fn solve_hub(&mut self, forces: &Forces<S>, span: f64, speeds: &mut [f64]) {
        let hub = speeds.len();
        let (corner, rows) =
            (&mut self.corner[..hub * (hub + 1)], &mut self.rows[..hub * (hub + 1)]);
        for (solved, below) in self.right.chunks_exact(hub + 1).beside(self.below.chunks_exact(hub))
        {
            for (row, below) in corner.chunks_exact_mut(hub + 1).beside(below) {
                let below = Triple::zero(forces.circle.simd) - *below;
                for (entry, &column) in row.iter_mut().beside(solved) {
                    *entry = below.dot_onto(column, *entry);
                }
            }
        }
        for (entry, lanes) in rows.iter_mut().beside(&*corner) {
            *entry = lanes.sum();
        }
        let (ring, cage) = (&forces.movable, forces.bearing.cage.as_ref());
        for (k, (row, speed)) in rows.chunks_exact_mut(hub + 1).beside(&*speeds).enumerate() {
            let (mass, resistance) = match cage.filter(|_| k >= CAGE) {
                None => (ring.mass, ring.damping * span),
                Some(cage) if k == CAGE_ROTATION => {
                    (cage.inertia, span * forces.unseen.slope(forces.unseen.cage_drag))
                }
                Some(cage) if k < MODES => (cage.mass, 0.0),
                Some(cage) => {
                    let mode = &forces.modes.0[k - MODES];
                    (cage.mass, cage.mass * span * (mode.damping + span * mode.stiffness))
                }
            };
            row[k] += mass + resistance;
            row[hub] += mass * speed;
        }
        solve_dense(rows, hub);
        for (speed, row) in speeds.iter_mut().beside(rows.chunks_exact(hub + 1)) {
            *speed = row[hub];
        }
    }
}
