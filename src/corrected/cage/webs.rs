//! The two webs that each roller lies between.

use std::f64::consts::TAU;

use super::contour::Contour;
use super::pose::Pose;
use crate::base::numeric::{Beside, Circle, Simd, Vec2};
use crate::bearing::{Cage, Rollers};
use crate::corrected::contact::{Body, Contact, Roller};
use crate::corrected::lanes::{Real, Triple, Vector};
use crate::corrected::layout::{CAGE, MODES};
use crate::corrected::modes::{Mode, Modes};
use crate::film::LineGap;

pub(in crate::corrected) struct Webs<S: Simd> {
    contour: Contour,
    node_radius: f64,
    /// By block: the webs behind its rollers, and those ahead of them.
    slots: Vec<[Slot<S>; 2]>,
}

/// A block of webs in the cage's frame.
struct Slot<S: Simd> {
    direction: Vector<S>,
    /// 1 if the roller lies ahead of the web, and -1 if behind it.
    mirror: f64,
    /// By mode: the radial, tangential and angular part of a [`crate::bearing::Deflection`].
    shapes: Vec<Triple<S>>,
}

impl<S: Simd> Webs<S> {
    pub fn new(circle: &Circle<S, f64>, cage: &Cage, rollers: &Rollers, modes: &Modes) -> Self {
        let slot = |block: usize, ahead: usize| {
            let gather = |value: &dyn Fn(usize) -> f64| {
                circle.gather(block, |roller| value((roller + ahead) % circle.members))
            };
            let angle = |web: usize| TAU * web as f64 / circle.members as f64;
            let shape = |mode: &Mode| {
                Triple(
                    gather(&|web| mode.webs[web].radial),
                    gather(&|web| mode.webs[web].tangential),
                    gather(&|web| mode.webs[web].rotation),
                )
            };
            Slot {
                direction: Vec2::new(
                    gather(&|web| angle(web).sin()),
                    gather(&|web| angle(web).cos()),
                ),
                mirror: 1.0 - 2.0 * ahead as f64,
                shapes: modes.0.iter().map(shape).collect(),
            }
        };
        Self {
            contour: Contour::new(cage, rollers),
            node_radius: cage.node_radius,
            slots: (0..circle.blocks.len()).map(|block| [slot(block, 0), slot(block, 1)]).collect(),
        }
    }

    /// A block of rollers on the webs behind them (`side` 0) or ahead of them (1). `columns` gets the
    /// relative speeds that each of the cage's coordinates gives.
    #[inline(always)]
    pub fn contact(
        &self,
        block: usize,
        side: usize,
        pose: &Pose,
        roller: &Roller<S>,
        columns: &mut [Triple<S>],
    ) -> (Contact<S>, LineGap<Real<S>>) {
        let (slot, simd) = (&self.slots[block][side], roller.orbit_radius.simd());
        let outward = slot.direction.out_of_frame(Vec2::splat(simd, pose.axis));
        let Triple(radial, back, tilt) = superpose(simd, &slot.shapes, pose.amplitudes);
        let Triple(radial_rate, back_rate, tilt_rate) =
            superpose(simd, &slot.shapes, pose.amplitude_rates);
        let node = Vec2::new(-back, radial + self.node_radius).out_of_frame(outward);
        let web = Body {
            position: node + Vec2::splat(simd, pose.centre),
            velocity: Vec2::splat(simd, pose.velocity)
                + node.turned() * pose.speed
                + Vec2::new(-back_rate, radial_rate).out_of_frame(outward),
            spin: pose.speed - tilt_rate,
        };
        // Sine and cosine of a small angle.
        let square = tilt.squared();
        let axis = Vec2::new(tilt * (square * (1.0 / 6.0) - 1.0), 1.0 - square * 0.5)
            .out_of_frame(outward);
        let Vec2 { x, y } = (roller.body.position - web.position).in_frame(axis);
        let mut touch = self.contour.touch(Vec2::new(x * slot.mirror, y));
        touch.normal = Vec2::new(touch.normal.x * slot.mirror, touch.normal.y).out_of_frame(axis);
        let (contact, gap) = Contact::new(&web, roller, &touch);

        let (rigid, elastic) = columns.split_at_mut(MODES - CAGE);
        let [along_x, along_y] = contact.shifts();
        let turning = contact.moved(roller, node.turned().in_frame(touch.normal), tilt.like(1.0));
        rigid.copy_from_slice(&[along_x, along_y, turning]);
        let outward = outward.in_frame(touch.normal);
        for (column, &Triple(radial, back, tilt)) in elastic.iter_mut().beside(&slot.shapes) {
            *column = contact.moved(roller, Vec2::new(-back, radial).out_of_frame(outward), -tilt);
        }
        (contact, gap)
    }
}

#[inline(always)]
fn superpose<S: Simd>(simd: S, shapes: &[Triple<S>], amplitudes: &[f64]) -> Triple<S> {
    let mut sum = Triple::zero(simd);
    for (shape, &amplitude) in shapes.iter().beside(amplitudes) {
        sum = shape.mul_add(Real::splat(simd, amplitude), sum);
    }
    sum
}
