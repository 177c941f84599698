//! RUKU: one step of the classical Runge-Kutta method.

use std::ops::{Add, Div, Mul};

use super::deform::Compliance;
use super::druck::Overflow;
use super::kraft::Forces;
use super::motion::Motion;
use crate::base::numeric::{Beside, Simd};

pub(super) struct RungeKutta<S: Simd> {
    pub forces: Forces<S>,
    /// The state of the latest evaluation.
    pub trial: Motion<S>,
    compliance: Option<Compliance>,
    /// Kept apart, since the coarse step and the first fine one begin with them.
    first_rates: Motion<S>,
    rates: Motion<S>,
    weighted_sum: Motion<S>,
}

impl<S: Simd> RungeKutta<S> {
    pub(super) fn new(forces: Forces<S>, compliance: Option<Compliance>, like: &Motion<S>) -> Self {
        let [trial, first_rates, rates, weighted_sum] = std::array::from_fn(|_| like.clone());
        Self { forces, trial, compliance, first_rates, rates, weighted_sum }
    }

    /// Evaluates the first stage for the steps from `start`.
    #[inline(always)]
    pub(super) fn begin_at(&mut self, start: &Motion<S>) -> Result<(), Overflow> {
        self.forces.bend_like(start);
        self.forces.evaluate(start, &mut self.first_rates)
    }

    /// Kept defect 10: the cage bends for `bending_time` even if the step is twice as long.
    #[inline(never)]
    pub(super) fn step(
        &mut self,
        start: &Motion<S>,
        size: f32,
        bending_time: f32,
        end: &mut Motion<S>,
    ) -> Result<(), Overflow> {
        self.forces.circle.simd.vectorize(
            #[inline(always)]
            || {
                self.stage::<1>(start, size, end);
                self.forces.evaluate(&self.trial, &mut self.rates)?;
                self.stage::<2>(start, size, end);
                self.forces.evaluate(&self.trial, &mut self.rates)?;
                self.stage::<3>(start, size, end);
                self.forces.evaluate(&self.trial, &mut self.rates)?;
                self.stage::<4>(start, size, end);
                if let Some(compliance) = &self.compliance {
                    self.forces.deform(compliance, start, bending_time, end);
                }
                Ok(())
            },
        )
    }

    /// Stages 1 to 3 give the next trial state, and stage 4 gives `end`.
    #[inline(always)]
    fn stage<const K: u8>(&mut self, start: &Motion<S>, size: f32, end: &mut Motion<S>) {
        let rates = if K == 1 { &self.first_rates } else { &self.rates };
        let (sum, next) = (&mut self.weighted_sum, if K == 4 { end } else { &mut self.trial });
        let blocks = start.rollers.iter().beside(&rates.rollers).beside(&mut sum.rollers);
        for (((start, rates), sum), next) in blocks.beside(&mut next.rollers) {
            advance::<K, _, 5>(start, rates, size, sum, next);
        }
        if self.forces.setup.cage.is_some() {
            advance::<K, _, 6>(&start.cage, &rates.cage, size, &mut sum.cage, &mut next.cage);
        }
    }
}

#[inline(always)]
fn advance<const K: u8, T, const N: usize>(
    start: &[T; N],
    rates: &[T; N],
    size: f32,
    sum: &mut [T; N],
    next: &mut [T; N],
) where
    T: Copy + Add<Output = T> + Mul<f32, Output = T> + Div<f32, Output = T>,
{
    for k in 0..N {
        let change = rates[k] * size;
        (sum[k], next[k]) = match K {
            1 => (change, start[k] + change * 0.5),
            2 => (sum[k] + change * 2.0, start[k] + change * 0.5),
            3 => (sum[k] + change * 2.0, start[k] + change),
            _ => (sum[k], start[k] + (sum[k] + change) / 6.0),
        };
    }
}
