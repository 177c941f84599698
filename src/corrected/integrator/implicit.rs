//! TR-BDF2 (Bank et al. 1985), with Hosea and Shampine's estimate of its error (1996).
//!
//! A step of the trapezoidal rule is followed by one of the backward differentiation formula of
//! order 2. The pair is L-stable, so the contacts' fast motion dies out within one step, and it needs
//! no history, so the step can change at once when a roller strikes. Newton's method solves each
//! stage for its speeds.

use std::f64::consts::SQRT_2;

use super::system::{Method, SAFETY, System, Tolerances, Trajectory, greatest};
use crate::base::numeric::Beside;
use crate::corrected::layout::Motion;

/// Each stage weights its own rates by d. The second weights both earlier ones by w.
const OWN: f64 = 1.0 - SQRT_2 / 2.0;
const EARLIER: f64 = SQRT_2 / 4.0;
const ERROR_WEIGHTS: [f64; 3] = [(4.0 * EARLIER - 1.0) / 3.0, -1.0 / 3.0, 2.0 * OWN / 3.0];

const MOST_ITERATIONS: usize = 12;

/// The iteration ends once it changes speeds and positions by less than these parts of what a step
/// may err by.
const SPEED_CONVERGENCE: f64 = 0.4;
const POSITION_CONVERGENCE: f64 = 0.2;

/// The forces on webs or between rollers may err by these multiples of the tolerance, as a share of
/// their recent peak: through the step itself, and through the iteration.
const FORCE_ERROR: f64 = 30.0;
const FORCE_CONVERGENCE: f64 = 50.0;

/// The rounding of the contact law can keep a speed from settling any better than this, in m/s.
const NOISE: f64 = 1e-5;

/// After a correction this much smaller than enough, the last evaluation stands for the step's end.
const NEGLIGIBLE: f64 = 0.3;

/// A step errs by about as much as its first correction moves a surface. It is given up at once if
/// that is so many times what is allowed.
const HOPELESS: f64 = 15.0;

/// A step ends where a roller would reach a web or its neighbour, unless they are already nearer
/// than so many allowed errors.
const NEAR: f64 = 6.0;

const MOST_GROWTH: f64 = 4.0;

pub(in crate::corrected) struct Implicit {
    tolerances: Tolerances,
    /// What a stage would reach without its own rates.
    base: Motion,
    stages: [Stage; 2],
    correction: Vec<f64>,
    last_correction: Vec<f64>,
    was_rejected: bool,
    is_pending: bool,
    /// At the end of the last attempt.
    time_to_contact: f64,
}

struct Stage {
    motion: Motion,
    accelerations: Vec<f64>,
}

impl Implicit {
    pub fn new(tolerances: Tolerances) -> Self {
        let zeros = || vec![0.0; tolerances.levers.len()];
        let motion = || Motion { positions: zeros(), speeds: zeros() };
        Self {
            base: motion(),
            stages: std::array::from_fn(|_| Stage { motion: motion(), accelerations: zeros() }),
            correction: zeros(),
            last_correction: zeros(),
            was_rejected: false,
            is_pending: false,
            time_to_contact: f64::INFINITY,
            tolerances,
        }
    }

    /// Iterates a stage from the speeds that it holds. If that fails, it gives the step's likely error.
    fn converge(
        &mut self,
        system: &mut dyn System,
        stage: usize,
        time: f64,
        span: f64,
    ) -> Result<(), f64> {
        let Tolerances { levers, position_levers, share, length, rolling_speed, .. } =
            &self.tolerances;
        let for_positions = share * POSITION_CONVERGENCE * length / span;
        let enough = for_positions.min(share * SPEED_CONVERGENCE * rolling_speed);
        let (Stage { motion, accelerations }, base) = (&mut self.stages[stage], &self.base);
        let (mut is_close, mut last_change) = (false, 0.0);
        // The forces at the end of the step are read. A stiff film turns the least error in a speed
        // into a blow that never was, so they must have settled too.
        let is_read = stage == 1;
        for iteration in 0.. {
            combine(&mut motion.positions, [&base.positions, &motion.speeds], [1.0, span]);
            if is_close && !is_read {
                break;
            }
            system.accelerate(time, motion, accelerations);
            if is_read && system.force_shift() <= FORCE_CONVERGENCE * share && is_close {
                break;
            } else if iteration == MOST_ITERATIONS {
                return Err(f64::NAN);
            }
            combine(
                &mut self.correction,
                [&base.speeds, &motion.speeds, accelerations],
                [1.0, -1.0, span],
            );
            system.solve(span, &mut self.correction);
            let change = greatest(&self.correction, levers);
            if !change.is_finite() {
                return Err(f64::NAN);
            } else if iteration == 0 {
                let error = greatest(&self.correction, position_levers) * span / (share * length);
                if error > HOPELESS {
                    return Err(error);
                }
            } else if change > enough || is_close {
                shorten_reversals(&mut self.correction, &self.last_correction, levers);
            }
            motion
                .speeds
                .iter_mut()
                .beside(&self.correction)
                .for_each(|(speed, change)| *speed += change);
            self.last_correction.copy_from_slice(&self.correction);
            let is_stuck = iteration > 1 && change > last_change / 2.0;
            is_close = change <= enough || is_stuck && change <= NOISE.min(for_positions);
            last_change = change;
            if is_read
                && change <= NEGLIGIBLE * enough
                && system.force_change(span, &self.correction) <= FORCE_CONVERGENCE * share
            {
                combine(&mut motion.positions, [&base.positions, &motion.speeds], [1.0, span]);
                break;
            }
        }
        // The stage's equation gives the rates without the stiff forces' noise.
        combine(accelerations, [&motion.speeds, &base.speeds], [1.0 / span, -1.0 / span]);
        Ok(())
    }
}

impl Method for Implicit {
    fn attempt(&mut self, system: &mut dyn System, from: &Trajectory, size: f64) -> f64 {
        self.was_rejected = std::mem::replace(&mut self.is_pending, true);
        let (Motion { positions, speeds }, accelerations) = (&from.motion, &from.accelerations);
        let (span, earlier) = (OWN * size, EARLIER * size);
        combine(&mut self.base.positions, [positions, speeds], [1.0, span]);
        combine(&mut self.base.speeds, [speeds, accelerations], [1.0, span]);
        combine(&mut self.stages[0].motion.speeds, [speeds, accelerations], [1.0, 2.0 * span]);
        if let Err(error) = self.converge(system, 0, from.time + 2.0 * span, span) {
            return error;
        }

        let [first, second] = &mut self.stages;
        combine(
            &mut self.base.positions,
            [positions, speeds, &first.motion.speeds],
            [1.0, earlier, earlier],
        );
        combine(
            &mut self.base.speeds,
            [speeds, accelerations, &first.accelerations],
            [1.0, earlier, earlier],
        );
        // The accelerations of stiff contacts ring, so the speeds alone predict better.
        let beyond = (1.0 - 2.0 * OWN) / (2.0 * OWN);
        combine(&mut second.motion.speeds, [&first.motion.speeds, speeds], [1.0 + beyond, -beyond]);
        if let Err(error) = self.converge(system, 1, from.time + size, span) {
            return error;
        }

        let [first, second] = &self.stages;
        let Tolerances { levers, position_levers, share, length, speed, .. } = &self.tolerances;
        combine(
            &mut self.correction,
            [accelerations, &first.accelerations, &second.accelerations],
            ERROR_WEIGHTS,
        );
        let in_speeds = greatest(&self.correction, levers) / speed;
        let in_forces = system.force_error(size, &self.correction) / FORCE_ERROR;
        combine(
            &mut self.correction,
            [speeds, &first.motion.speeds, &second.motion.speeds],
            ERROR_WEIGHTS,
        );
        let in_positions = greatest(&self.correction, position_levers) / length;
        self.time_to_contact = system.time_to_contact(NEAR * share * length);
        in_speeds.max(in_positions).max(in_forces) * size / share
    }

    fn accept(&mut self, to: &mut Trajectory, size: f64, error: f64) -> f64 {
        self.is_pending = false;
        std::mem::swap(&mut to.motion, &mut self.stages[1].motion);
        std::mem::swap(&mut to.accelerations, &mut self.stages[1].accelerations);
        // What refused the last attempt still lies ahead.
        let most = if self.was_rejected { 1.0 } else { MOST_GROWTH };
        let longest = self.tolerances.longest_step.min(self.time_to_contact);
        (size * (SAFETY / error.cbrt()).min(most)).min(longest)
    }
}

/// A correction that undoes much of the last one has jumped over a kink, and may do so for ever. It is
/// shortened to where the secant through the two has its zero.
fn shorten_reversals(correction: &mut [f64], last: &[f64], levers: &[f64]) {
    let dot = |a: &[f64], b: &[f64]| {
        a.iter().beside(b).beside(levers).map(|((a, b), it)| a * b * it * it).sum::<f64>()
    };
    let undone = -dot(correction, last) / dot(last, last);
    if undone > 0.5 {
        correction.iter_mut().for_each(|change| *change /= 1.0 + undone);
    }
}

/// The sum of `terms`, each times its weight.
#[inline(always)]
fn combine<const N: usize>(sums: &mut [f64], mut terms: [&[f64]; N], weights: [f64; N]) {
    terms.iter_mut().for_each(|term| *term = &term[..sums.len()]);
    for (k, sum) in sums.iter_mut().enumerate() {
        *sum = (1..N).fold(terms[0][k] * weights[0], |sum, n| sum + terms[n][k] * weights[n]);
    }
}
