//! DELTAT: one time step, of a constant size or checked by step doubling.

use std::ops::{Add, Div, Sub};

use super::Real;
use super::druck::Overflow;
use super::grenze::{Bounds, Limits};
use super::motion::Motion;
use super::ruku::RungeKutta;
use crate::base::numeric::{Beside, Simd};
use crate::run::{Failure, Observer, Rejection};

const LEAST_STEP: f32 = 1e-10;

/// COMMON /ZEIT/.
#[derive(Clone, Copy)]
pub(super) struct Clock {
    pub time: f32,
    pub step: u64,
    pub step_size: f32,
    pub rejected_steps: u64,
}

pub(super) struct Stepper<S: Simd> {
    pub method: RungeKutta<S>,
    pub limits: Limits,
    /// The result of the latest step.
    pub next: Motion<S>,
    coarse: Motion<S>,
    halfway: Motion<S>,
}

enum Verdict {
    Grow,
    Hold,
    /// `variable` is 0 to 4 for a roller and 5 to 10 for the cage.
    Refuse {
        variable: usize,
        roller: usize,
    },
}

impl From<Overflow> for Failure {
    fn from(_: Overflow) -> Self {
        Self::ContactOverflow
    }
}

impl<S: Simd> Stepper<S> {
    pub(super) fn new(method: RungeKutta<S>, limits: Limits) -> Self {
        let [next, coarse, halfway] = std::array::from_fn(|_| method.trial.clone());
        Self { method, limits, next, coarse, halfway }
    }

    /// Returns the time covered.
    #[inline(always)]
    pub(super) fn constant_step(
        &mut self,
        start: &Motion<S>,
        clock: &mut Clock,
    ) -> Result<f32, Failure> {
        self.method.begin_at(start)?;
        self.method.step(start, clock.step_size, clock.step_size, &mut self.next)?;
        clock.time += clock.step_size;
        Ok(clock.step_size)
    }

    /// Covers twice the step size, once in one go and once in two. Returns the time covered.
    #[inline(always)]
    pub(super) fn checked_step(
        &mut self,
        start: &Motion<S>,
        clock: &mut Clock,
        end_time: f32,
        observer: &mut dyn Observer,
    ) -> Result<f32, Failure> {
        loop {
            let size = clock.step_size;
            self.method.begin_at(start)?;
            self.method.step(start, 2.0 * size, size, &mut self.coarse)?;
            self.method.step(start, size, size, &mut self.halfway)?;
            self.method.begin_at(&self.halfway)?;
            self.method.step(&self.halfway, size, size, &mut self.next)?;
            match self.extrapolate() {
                Verdict::Refuse { variable, roller } => {
                    clock.refuse_step(variable, observer);
                    if clock.step_size < LEAST_STEP {
                        self.abandon(variable, roller);
                        return Err(Failure::StepTooSmall);
                    }
                    continue;
                }
                Verdict::Grow => clock.step_size *= 1.25,
                Verdict::Hold => {}
            }
            clock.time += 2.0 * size;
            if clock.time + 2.0 * clock.step_size > end_time {
                clock.step_size = (end_time - clock.time) / 2.0;
            }
            return Ok(2.0 * size);
        }
    }

    /// Improves the fine result by Richardson's rule, up to the first variable whose error is too
    /// large. Kept defect 8: an error that is not a number passes.
    #[inline(always)]
    fn extrapolate(&mut self) -> Verdict {
        let mut may_grow = true;
        let blocks = &self.method.forces.circle.blocks;
        for (variable, Bounds { refuse, hold }) in self.limits.rollers.into_iter().enumerate() {
            let pairs = self.next.rollers.iter_mut().beside(&self.coarse.rollers);
            for (index, (block, (fine, coarse))) in blocks.iter().beside(pairs).enumerate() {
                let error = improve(&mut fine[variable], coarse[variable]).abs();
                if let Some(lane) = (block.used & error.gt(refuse)).lanes().next() {
                    return Verdict::Refuse { variable, roller: index * Real::<S>::COUNT + lane };
                }
                may_grow &= !(block.used & error.gt(hold)).any();
            }
        }
        if self.method.forces.setup.cage.is_some() {
            for (k, Bounds { refuse, hold }) in self.limits.cage.into_iter().enumerate() {
                let error = improve(&mut self.next.cage[k], self.coarse.cage[k]).abs();
                if error > refuse {
                    return Verdict::Refuse { variable: 5 + k, roller: 0 };
                }
                may_grow &= error <= hold || error.is_nan();
            }
        }
        for (fine, coarse) in self.next.webs.iter_mut().beside(&self.coarse.webs) {
            for k in 0..3 {
                improve(&mut fine[k], coarse[k]);
            }
        }
        if may_grow { Verdict::Grow } else { Verdict::Hold }
    }

    /// Kept defect 22: what the error test had not reached stays at the last trial state.
    #[cold]
    fn abandon(&mut self, variable: usize, roller: usize) {
        let (trial, circle) = (&self.method.trial, &self.method.forces.circle);
        for k in variable..5 {
            for number in (if k == variable { roller + 1 } else { 0 })..circle.members {
                let (block, lane) = circle.place(number);
                self.next.rollers[block][k].values_mut()[lane] =
                    trial.rollers[block][k].values()[lane];
            }
        }
        let reached = variable.saturating_sub(4);
        self.next.cage[reached..].copy_from_slice(&trial.cage[reached..]);
    }
}

impl Clock {
    fn refuse_step(&mut self, variable: usize, observer: &mut dyn Observer) {
        self.step_size *= 0.49;
        self.rejected_steps += 1;
        observer.rejected(&Rejection {
            step: self.step,
            time: self.time.into(),
            step_size: self.step_size.into(),
            variable: if variable < 5 { 11 + variable } else { 16 + variable } as u8,
        });
    }
}

/// Returns the estimated error.
#[inline(always)]
fn improve<T>(fine: &mut T, coarse: T) -> T
where
    T: Copy + Add<Output = T> + Sub<Output = T> + Div<f32, Output = T>,
{
    let error = (*fine - coarse) / 15.0;
    *fine = *fine + error;
    error
}
