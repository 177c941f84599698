//! Bogacki and Shampine's embedded Runge-Kutta pair 3(2), with Gustafsson's step-size control.
//!
//! The films' damping limits its step, which favours a low order.

use super::system::{Method, System, Tolerances, Trajectory, greatest};
use crate::corrected::layout::Motion;

/// In a longer step a roller could fly through a film unnoticed.
const LONGEST_STEP: f64 = 2e-5;

/// It rides its limit of stability, where the error shows as a jitter of the stiff contacts. So it
/// may use only this part of the tolerance.
const STRICTNESS: f64 = 0.01;

/// The time of each stage after the first, and the weights of the stages before it.
const STAGES: [(f64, &[f64]); 3] =
    [(0.5, &[0.5]), (0.75, &[0.0, 0.75]), (1.0, &[2.0 / 9.0, 1.0 / 3.0, 4.0 / 9.0])];
const ERROR_WEIGHTS: [f64; 4] = [-5.0 / 72.0, 1.0 / 12.0, 1.0 / 9.0, -0.125];

pub(in crate::corrected) struct Explicit {
    tolerances: Tolerances,
    trial: Motion,
    /// By stage.
    speeds: [Vec<f64>; 4],
    accelerations: [Vec<f64>; 4],
    sum: Vec<f64>,
    last_error: f64,
}

impl Explicit {
    pub fn new(tolerances: Tolerances) -> Self {
        let zeros = || vec![0.0; tolerances.levers.len()];
        Self {
            trial: Motion { positions: zeros(), speeds: zeros() },
            speeds: std::array::from_fn(|_| zeros()),
            accelerations: std::array::from_fn(|_| zeros()),
            sum: zeros(),
            last_error: 1.0,
            tolerances,
        }
    }
}

impl Method for Explicit {
    fn attempt(&mut self, system: &mut dyn System, from: &Trajectory, size: f64) -> f64 {
        self.speeds[0].copy_from_slice(&from.motion.speeds);
        self.accelerations[0].copy_from_slice(&from.accelerations);
        for (stage, (share, weights)) in (1..).zip(STAGES) {
            self.trial.positions.copy_from_slice(&from.motion.positions);
            self.trial.speeds.copy_from_slice(&from.motion.speeds);
            add(&mut self.trial.positions, &self.speeds, weights, size);
            add(&mut self.trial.speeds, &self.accelerations, weights, size);
            self.speeds[stage].copy_from_slice(&self.trial.speeds);
            system.accelerate(
                from.time + share * size,
                &self.trial,
                &mut self.accelerations[stage],
            );
        }
        let Tolerances { levers, share, length, rolling_speed, .. } = &self.tolerances;
        let errors =
            [(&self.speeds, length), (&self.accelerations, rolling_speed)].map(|(rates, scale)| {
                self.sum.fill(0.0);
                add(&mut self.sum, rates, &ERROR_WEIGHTS, size);
                greatest(&self.sum, levers) / (STRICTNESS * share * scale)
            });
        errors[0] + errors[1]
    }

    fn accept(&mut self, to: &mut Trajectory, size: f64, error: f64) -> f64 {
        std::mem::swap(&mut to.motion, &mut self.trial);
        std::mem::swap(&mut to.accelerations, &mut self.accelerations[3]);
        let error = error.max(1e-4);
        let growth = 0.85 * (self.last_error / (error * error)).powf(0.125);
        self.last_error = error;
        (size * growth.min(2.0)).min(LONGEST_STEP)
    }
}

fn add(sums: &mut [f64], rates: &[Vec<f64>], weights: &[f64], size: f64) {
    for (rates, weight) in rates.iter().zip(weights) {
        sums.iter_mut().zip(rates).for_each(|(sum, rate)| *sum += size * weight * rate);
    }
}
