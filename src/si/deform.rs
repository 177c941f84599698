//! DEFORM: the elastic cage creeps towards the static shape under its loads.

use super::Real;
use super::push::Push;
use crate::base::numeric::{Beside, Circle, Simd};
use crate::bearing::{Deflection, Influence};

/// Kept defect 10: the cage has no inertia against bending, only these limits.
///
/// How fast the radial and tangential deflections (m/s) and the rotation (1/s) may change.
const GREATEST_RATES: [f32; 3] = [1.0, 1.0, 20.0];

/// The influence numbers of one cage (UR, UT, UM).
pub(super) struct Compliance {
    /// By load and deflection. Each list repeats, so that any block's share is one slice.
    tables: [[Vec<f32>; 3]; 3],
}

impl Compliance {
    pub(super) fn new<S: Simd>(influence: &Influence, modulus: f32) -> Self {
        let table = |list: &Vec<Deflection>| {
            std::array::from_fn(|k| {
                let number = |d: &Deflection| [d.radial, d.tangential, d.rotation][k] as f32;
                let repeated = list.iter().cycle().take(2 * list.len() + Real::<S>::COUNT);
                repeated.map(|deflection| number(deflection) / modulus).collect()
            })
        };
        Self { tables: [&influence.radial, &influence.tangential, &influence.moment].map(table) }
    }

    /// The deflections of a block of webs, a time `step` after they were `before`.
    #[inline(always)]
    pub(super) fn deform<S: Simd>(
        &self,
        circle: &Circle<S, f32>,
        loads: &[Push<Real<S>>],
        block: usize,
        before: &[Real<S>; 3],
        step: f32,
    ) -> [Real<S>; 3] {
        let mut deflections = self.static_shape(circle, loads, block);
        for k in 0..3 {
            let (change, limit) = (deflections[k] - before[k], GREATEST_RATES[k] * step);
            let limited = change.like(limit).with_sign_of(change) + before[k];
            deflections[k] = change.abs().gt(limit.abs()).select(limited, deflections[k]);
        }
        deflections
    }

    #[inline(always)]
    fn static_shape<S: Simd>(
        &self,
        circle: &Circle<S, f32>,
        loads: &[Push<Real<S>>],
        block: usize,
    ) -> [Real<S>; 3] {
        let width = Real::<S>::COUNT;
        let mut shape = [Real::splat(circle.simd, 0.0); 3];
        for (index, (source, load)) in circle.blocks.iter().beside(loads).enumerate() {
            for lane in (source.used & load.acts()).lanes() {
                let start = block * width + circle.members - (index * width + lane);
                let Push { radial, tangential, moment } = load.lane(lane);
                for (size, table) in [radial, tangential, moment].into_iter().beside(&self.tables) {
                    for (deflection, numbers) in shape.iter_mut().beside(table) {
                        *deflection += Real::load(circle.simd, &numbers[start..]) * size;
                    }
                }
            }
        }
        shape
    }
}
