//! KRAFT: all forces at one state, and the rates that follow.
//!
//! The gaps are found first, then the films of all closed gaps together, then the sums.

mod forces;
mod gaps;
mod sums;

pub(super) use forces::Forces;

use super::deform::Compliance;
use super::druck::Overflow;
use super::motion::Motion;
use super::web::Bend;
use crate::base::numeric::{Beside, Simd};

impl<S: Simd> Forces<S> {
    /// Gives the cage the shape that it has in `motion`, for the evaluations that follow.
    #[inline(always)]
    pub(super) fn bend_like(&mut self, motion: &Motion<S>) {
        let Some(cage) = &self.setup.cage else { return };
        for (bend, deflection) in self.bends.iter_mut().beside(&motion.webs) {
            *bend = Bend::new(cage, bend.slot, *deflection);
        }
    }

    #[inline(never)]
    pub(super) fn evaluate(
        &mut self,
        motion: &Motion<S>,
        rates: &mut Motion<S>,
    ) -> Result<(), Overflow> {
        self.circle.simd.vectorize(
            #[inline(always)]
            || {
                self.find_gaps(motion);
                self.gaps.solve()?;
                self.sum_up(motion, rates);
                Ok(())
            },
        )
    }

    /// Lets the loads of the latest evaluation bend the cage of `before` for a time `step`.
    #[inline(always)]
    pub(super) fn deform(
        &mut self,
        compliance: &Compliance,
        before: &Motion<S>,
        step: f32,
        after: &mut Motion<S>,
    ) {
        self.web_loads.clear();
        for (index, (web, [behind, ahead])) in self.webs.iter().beside(&self.pockets).enumerate() {
            let mut load = behind.load(&self.gaps.film(&behind.ticket), web)
                + ahead.load(&self.gaps.film(&ahead.ticket), web);
            if let Some(flange) = self.flange.get(index) {
                load = load + flange.load(&self.gaps.film(&flange.ticket), web);
            }
            self.web_loads.push(load);
        }
        for (block, (before, after)) in before.webs.iter().beside(&mut after.webs).enumerate() {
            *after = compliance.deform(&self.circle, &self.web_loads, block, before, step);
        }
    }
}
