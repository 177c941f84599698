//! The cage on a guiding flange: a short journal bearing with mixed friction.
//!
//! Pressure and shear are integrated over points round the flange. The points crowd towards the
//! narrowest gap and follow it, so a few of them resolve even a thin film.

use std::f64::consts::TAU;

use super::pose::Pose;
use crate::base::numeric::{Beside, Simd, Vec2};
use crate::bearing::{Cage, CageRing, Guidance};
use crate::corrected::conditions::Conditions;
use crate::corrected::lanes::{Real, Vector};
use crate::corrected::layout::{CAGE, CAGE_ROTATION, MODES, RING};
use crate::corrected::modes::{MOST_WAVES, Modes};
use crate::film::{Law, plane_modulus};

/// For a rigid cage. An elastic one has twice as many, since it touches over a longer arc.
const POINTS: usize = 32;

/// Below this sliding speed, in m/s, dry friction fades out instead of jumping.
const STANDSTILL: f64 = 1e-3;

/// The flange's ring at one instant.
#[derive(Clone, Copy)]
pub(in crate::corrected) struct RingMotion {
    pub centre: Vec2<f64>,
    pub velocity: Vec2<f64>,
    pub speed: f64,
}

pub(in crate::corrected) struct Guide<S: Simd> {
    /// 0 on the inner ring and 1 on the outer.
    pub ring: usize,
    /// 1 if the flange is outside the cage, -1 if inside.
    side: f64,
    /// Whether that ring's centre belongs to the hub.
    is_movable: bool,
    radius: f64,
    clearance: f64,
    surfaces: Surfaces,
    least_crowding: f64,
    /// By block: the points' directions before they crowd, from the narrowest gap.
    even: Vec<Vector<S>>,
    /// By mode: its number of waves, and its radial deflection's cosine and sine part.
    waves: Vec<(usize, [f64; 2])>,
    points: Vec<Points<S>>,
    /// By block and hub coordinate.
    columns: Vec<Column<S>>,
    /// The sums over the points in the latest evaluation, still in lanes.
    pub force_on_ring: Vector<S>,
    pub torque_on_ring: Real<S>,
    pub loss: Real<S>,
}

/// Oil and surfaces, for the arc of one evenly spaced point.
struct Surfaces {
    /// η B Δx, and η B b² Δx for lands of width b.
    shear: f64,
    squeeze: f64,
    /// b²/(8R). In a thinner film the oil leaves along the flange rather than sideways.
    long_below: f64,
    /// The stiffness of an elastic foundation, about E′ per length for each land (Johnson, section 4.3).
    foundation: f64,
    roughness: f64,
    /// Added to every gap.
    standing_oil: f64,
    dry_friction: f64,
}

/// The slopes of a block of points in the latest evaluation.
#[derive(Clone, Copy)]
struct Points<S: Simd> {
    stiffness: Real<S>,
    damping: Real<S>,
    /// ∂drag/∂sliding, and the part of ∂drag/∂(−gap) that comes from the asperities.
    drag_slope: Real<S>,
    dry_stiffness: Real<S>,
}

/// What one hub coordinate does to a block of points.
#[derive(Clone, Copy)]
struct Column<S: Simd> {
    /// Per unit of its speed.
    opening: Real<S>,
    sliding: Real<S>,
    /// The change of `opening` per unit of the coordinate itself.
    wedge: Real<S>,
}

impl<S: Simd> Guide<S> {
    /// `None` if the rollers guide the cage. `movable` is the index of the ring that the hub holds.
    pub fn new(
        simd: S,
        cage: &Cage,
        side_ring: Option<&CageRing>,
        modes: &Modes,
        conditions: &Conditions,
        movable: usize,
    ) -> Option<Self> {
        let (ring, flange) = match cage.guidance {
            Guidance::Rollers => return None,
            Guidance::InnerFlange(flange) => (0, flange),
            Guidance::OuterFlange(flange) => (1, flange),
        };
        let (side, is_rigid) = (2.0 * ring as f64 - 1.0, modes.len() == 0);
        let count = POINTS * conditions.flange_refinement * if is_rigid { 1 } else { 2 };
        let radius = (flange.ring_radius + flange.cage_radius) / 2.0;
        let clearance = side * (flange.ring_radius - flange.cage_radius);
        let is_wide = side_ring.is_some_and(|it| flange.width > 1.05 * it.width);
        let lands = conditions.lands.unwrap_or(if is_wide { 2 } else { 1 }) as f64;
        let (arc, land) = (TAU * radius / count as f64, flange.width / lands);
        let shear = conditions.oil.dynamic_viscosity() * flange.width * arc;
        let (roughness, standing_oil) = match conditions.law {
            Law::Physical => (conditions.roughness.cage.hypot(conditions.roughness.flange), 0.0),
            // His fit knows no roughness, and takes up the load within about 1 µm.
            Law::Potthoff => (0.3e-6, 4e-6),
        };
        let surfaces = Surfaces {
            shear,
            squeeze: shear * land * land,
            long_below: land * land * clearance / (8.0 * radius * radius),
            foundation: lands * plane_modulus(cage.modulus) * arc,
            roughness,
            standing_oil,
            dry_friction: conditions.dry_friction,
        };
        let even = |block: usize| {
            let angle =
                |lane| TAU * ((block * Real::<S>::COUNT + lane) as f64 + 0.5) / count as f64;
            Vec2::new(
                Real::from_fn(simd, |it| angle(it).sin()),
                Real::from_fn(simd, |it| angle(it).cos()),
            )
        };
        let (zero, blocks) = (Real::splat(simd, 0.0), count / Real::<S>::COUNT);
        let point =
            Points { stiffness: zero, damping: zero, drag_slope: zero, dry_stiffness: zero };
        let column = Column { opening: zero, sliding: zero, wedge: zero };
        Some(Self {
            ring,
            side,
            is_movable: ring == movable,
            radius,
            clearance,
            surfaces,
            least_crowding: if is_rigid { 0.1 } else { 0.4 },
            even: (0..blocks).map(even).collect(),
            waves: modes.0.iter().map(|mode| mode.radial_wave()).collect(),
            points: vec![point; blocks],
            columns: vec![column; blocks * (MODES + modes.len())],
            force_on_ring: Vec2::new(zero, zero),
            torque_on_ring: zero,
            loss: zero,
        })
    }

    /// Adds the flange's forces to those on the hub.
    #[inline(always)]
    pub fn evaluate(&mut self, simd: S, pose: &Pose, ring: RingMotion, hub_forces: &mut [Real<S>]) {
        let (offset, side, zero) = (pose.centre - ring.centre, self.side, Real::splat(simd, 0.0));
        // The points lie at θ from the narrowest gap, with tan(θ/2) = crowding · tan(ψ/2) for even ψ.
        let size = offset.dot(offset).sqrt();
        let narrowest = if size > 0.0 { offset * (side / size) } else { Vec2::new(0.0, 1.0) };
        let least =
            (self.clearance - size).max(0.0) + self.surfaces.roughness + self.surfaces.standing_oil;
        let crowding =
            (least / (self.clearance + size)).sqrt().sqrt().clamp(self.least_crowding, 1.0);
        let bias = (1.0 - crowding * crowding) / (1.0 + crowding * crowding);
        let stretch = 2.0 * crowding / (1.0 + crowding * crowding);

        let (mean_speed, overtaking) = ((ring.speed + pose.speed) / 2.0, ring.speed - pose.speed);
        let (offset, velocity) =
            (Vec2::splat(simd, offset), Vec2::splat(simd, pose.velocity - ring.velocity));
        (self.force_on_ring, self.torque_on_ring, self.loss) = (Vec2::new(zero, zero), zero, zero);
        let all_columns = self.columns.chunks_exact_mut(hub_forces.len());
        for ((even, points), columns) in
            self.even.iter().beside(&mut self.points).beside(all_columns)
        {
            let scale = 1.0 / (even.y * bias + 1.0);
            let direction = (Vec2::new(even.x * stretch, even.y + bias) * scale)
                .out_of_frame(Vec2::splat(simd, narrowest));
            let (offset, velocity) = (offset.in_frame(direction), velocity.in_frame(direction));
            let (mut bulge, mut bulge_slope, mut bulge_rate) = (zero, zero, zero);
            if !self.waves.is_empty() {
                let turns = multiples(direction.in_frame(Vec2::splat(simd, pose.axis)));
                for (k, (&(waves, [cos, sin]), column)) in
                    self.waves.iter().beside(&mut columns[MODES..]).enumerate()
                {
                    let turn = turns[waves];
                    let shape = turn.y.mul_add(cos, turn.x * sin);
                    let slope = turn.y.mul_add(sin, turn.x * -cos) * waves as f64;
                    bulge = shape.mul_add(pose.amplitudes[k], bulge);
                    bulge_slope = slope.mul_add(pose.amplitudes[k], bulge_slope);
                    bulge_rate = shape.mul_add(pose.amplitude_rates[k], bulge_rate);
                    (column.opening, column.wedge) =
                        (shape * -side, slope * (-side * overtaking / 2.0));
                }
            }
            let gap = self.clearance - (offset.y + bulge) * side;
            // The right side of Reynolds' equation: ∂h/∂t + (ω_ring + ω_cage)/2 · ∂h/∂θ.
            let opening = (velocity.y
                + bulge_rate
                + offset.x * mean_speed
                + bulge_slope * (overtaking / 2.0))
                * -side;
            let sliding = offset.y * ring.speed + overtaking * self.radius - velocity.x;
            let (normal, drag) =
                self.surfaces.forces(gap, opening, sliding, scale * stretch, points);

            let (outward, along) = (direction * -side, direction.turned());
            let shifts = [
                Column {
                    opening: outward.x,
                    sliding: -along.x,
                    wedge: along.x * (-side * mean_speed),
                },
                Column {
                    opening: outward.y,
                    sliding: -along.y,
                    wedge: along.y * (-side * mean_speed),
                },
            ];
            columns[CAGE..CAGE_ROTATION].copy_from_slice(&shifts);
            if self.is_movable {
                for (column, it) in columns[RING..].iter_mut().beside(shifts) {
                    *column =
                        Column { opening: -it.opening, sliding: -it.sliding, wedge: -it.wedge };
                }
            }
            columns[CAGE_ROTATION].opening = (offset.x - bulge_slope) * (-side / 2.0);
            columns[CAGE_ROTATION].sliding = zero - self.radius;
            for (force, column) in hub_forces.iter_mut().beside(&*columns) {
                *force = column.opening.mul_add(normal, column.sliding.mul_add(-drag, *force));
            }
            self.force_on_ring = self.force_on_ring - outward * normal - along * drag;
            self.torque_on_ring +=
                normal * (offset.x + bulge_slope) * (-side / 2.0) - drag * (offset.y + self.radius);
            self.loss += drag * sliding - normal * opening;
        }
    }

    /// Adds the impulses that resist a change of the hub's speeds during the time `span`. `rows` has
    /// one entry more than the hub is long, and `scratch` as many.
    #[inline(always)]
    pub fn add_tangent(&self, span: f64, rows: &mut [Real<S>], scratch: &mut [[Real<S>; 2]]) {
        let length = scratch.len();
        for (points, columns) in self.points.iter().beside(self.columns.chunks_exact(length)) {
            // A torn film only shears, which is not stiff.
            if !(points.damping + points.stiffness).gt(0.0).any() {
                continue;
            }
            for (k, (impulses, column)) in scratch.iter_mut().beside(columns).enumerate() {
                let shift = if k == CAGE_ROTATION {
                    column.opening.like(0.0)
                } else {
                    column.opening * span
                };
                let normal = column.wedge.mul_add(span, column.opening) * points.damping
                    + shift * points.stiffness;
                let drag = column.sliding * points.drag_slope - shift * points.dry_stiffness;
                *impulses = [normal * span, drag * span];
            }
            for (row, column) in rows.chunks_exact_mut(length + 1).beside(columns) {
                for (entry, [normal, drag]) in row.iter_mut().beside(&*scratch) {
                    *entry = column.opening.mul_add(*normal, column.sliding.mul_add(*drag, *entry));
                }
            }
        }
    }
}

impl Surfaces {
    /// The normal force and the drag of points whose arcs are `weight` times the even one.
    #[inline(always)]
    fn forces<S: Simd>(
        &self,
        gap: Real<S>,
        opening: Real<S>,
        sliding: Real<S>,
        weight: Real<S>,
        points: &mut Points<S>,
    ) -> (Real<S>, Real<S>) {
        // Asperities begin to carry at a gap of 3σ, and the oil between them keeps the mean film at σ
        // or more. What the surfaces yield grows as a parabola, and from a gap of −σ on as a line.
        let depth = (3.0 * self.roughness - gap).max(0.0);
        let touching = (depth * (0.25 / self.roughness)).min(1.0);
        let yielded = touching * (depth - touching * (2.0 * self.roughness));
        let film = gap + yielded + self.standing_oil;
        let solid = yielded * weight * self.foundation;

        // Ocvirk's short bearing carries −η B b² ḣ / h³ per length. It is put in series with the long
        // one, whose squeeze force is 8Rh/b² times as great. The film tears where the gap widens.
        let per_product = 1.0 / (film * (film + self.long_below));
        let thinness = per_product * (film + self.long_below);
        let damping = opening.lt(0.0).select(per_product * thinness * weight * self.squeeze, 0.0);
        let oil = -opening * damping;

        let per_sliding = 1.0 / (sliding.squared() + STANDSTILL * STANDSTILL).sqrt();
        let dry = sliding * per_sliding * self.dry_friction;
        let viscous = thinness * weight * self.shear;
        let solid_stiffness = touching * weight * self.foundation;
        let fading = (per_sliding * STANDSTILL).squared() * per_sliding * self.dry_friction;
        *points = Points {
            stiffness: oil * per_product.mul_add(film, thinness * 2.0) * (1.0 - touching)
                + solid_stiffness,
            damping,
            drag_slope: solid.mul_add(fading, viscous),
            dry_stiffness: solid_stiffness * dry,
        };
        (oil + solid, viscous.mul_add(sliding, solid * dry))
    }
}

/// The directions at 0, 1, 2 and more times the angle of `direction`.
#[inline(always)]
fn multiples<S: Simd>(direction: Vector<S>) -> [Vector<S>; MOST_WAVES + 1] {
    let mut turns = [Vec2::new(direction.x.like(0.0), direction.x.like(1.0)); MOST_WAVES + 1];
    for k in 1..=MOST_WAVES {
        turns[k] = turns[k - 1].out_of_frame(direction);
    }
    turns
}
