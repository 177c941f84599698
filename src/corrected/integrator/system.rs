//! What the two integrators share: the equations, the state and the loop that accepts a step.

use crate::base::numeric::Beside;
use crate::corrected::layout::Motion;
use crate::run::Failure;

const SHORTEST_STEP: f64 = 1e-13;

/// The next step is this share of the one that would just meet the tolerance.
pub(super) const SAFETY: f64 = 0.8;

/// Equations of motion of the second order.
pub(in crate::corrected) trait System {
    fn accelerate(&mut self, time: f64, motion: &Motion, accelerations: &mut [f64]);

    /// Turns `speeds` from r into the solution of (M + span C + span² K) x = M r, with the damping C
    /// and the stiffness K of the latest evaluation.
    fn solve(&mut self, span: f64, speeds: &mut [f64]);

    /// How far the forces on webs or between rollers have moved since the last call, as a share of
    /// their recent peak.
    fn force_shift(&mut self) -> f64;

    /// What a correction of a stage's `speeds` would do to those forces, as the same share.
    fn force_change(&self, span: f64, speeds: &[f64]) -> f64;

    /// When the first of those contacts would close at its present speed, of those wider than `gap`.
    fn time_to_contact(&self, gap: f64) -> f64;

    /// What these errors in the `speeds` after a step of this `size` do to those forces, as the same
    /// share.
    fn force_error(&self, size: f64, speeds: &[f64]) -> f64;
}

/// What one step may do.
pub(in crate::corrected) struct Tolerances {
    /// For each coordinate, the distance that a surface moves per unit of it.
    pub levers: Vec<f64>,
    /// The same, but zero for a roller's rotation, on which no force depends.
    pub position_levers: Vec<f64>,
    /// The share of the three scales below that a step may err by.
    pub share: f64,
    pub length: f64,
    /// The rolling speed, or a greater one where that says too little about the motion.
    pub speed: f64,
    pub rolling_speed: f64,
    pub longest_step: f64,
}

/// The integration so far.
pub(in crate::corrected) struct Trajectory {
    pub time: f64,
    pub motion: Motion,
    pub accelerations: Vec<f64>,
    pub step_size: f64,
    pub rejected_steps: u64,
}

pub(super) trait Method {
    /// Tries a step, and returns its error as a multiple of what is allowed, or not a number.
    fn attempt(&mut self, system: &mut dyn System, from: &Trajectory, size: f64) -> f64;

    /// Moves the end of the last attempt into `to`, and returns the size of the next step.
    fn accept(&mut self, to: &mut Trajectory, size: f64, error: f64) -> f64;
}

impl Trajectory {
    pub fn new(time: f64, motion: Motion, accelerations: Vec<f64>) -> Self {
        Self { time, motion, accelerations, step_size: 1e-8, rejected_steps: 0 }
    }

    pub(super) fn step(
        &mut self,
        method: &mut impl Method,
        system: &mut dyn System,
        limit: f64,
    ) -> Result<(), Failure> {
        loop {
            let left = limit - self.time;
            let is_last = self.step_size >= left;
            // Two even steps are better than a full one and a sliver.
            let size = if is_last { left } else { self.step_size.min(left / 2.0) };
            let error = method.attempt(system, self, size);
            if error <= 1.0 {
                self.time = if is_last { limit } else { self.time + size };
                let next = method.accept(self, size, error);
                self.step_size =
                    if is_last && next > size { next.max(self.step_size) } else { next };
                return Ok(());
            }
            // Both methods err by the cube of the step. `max` turns not a number into its bound.
            self.step_size = size * (SAFETY / error.cbrt()).max(0.25);
            self.rejected_steps += 1;
            if self.step_size < SHORTEST_STEP || self.time + self.step_size == self.time {
                system.accelerate(self.time, &self.motion, &mut self.accelerations);
                return Err(Failure::StepTooSmall);
            }
        }
    }
}

/// The greatest size of `values` times `levers`; not a number if any is not finite.
pub(super) fn greatest(values: &[f64], levers: &[f64]) -> f64 {
    // Several maxima side by side become vector code. A sum keeps what is not finite.
    let (mut most, mut sums) = ([0.0; 4], [0.0; 4]);
    let mut note = |lane: usize, size: f64| {
        most[lane] = if size > most[lane] { size } else { most[lane] };
        sums[lane] += size;
    };
    let ((values, last_values), (levers, last_levers)) =
        (values.as_chunks::<4>(), levers.as_chunks::<4>());
    for (values, levers) in values.iter().beside(levers) {
        (0..4).for_each(|lane| note(lane, (values[lane] * levers[lane]).abs()));
    }
    for (&value, lever) in last_values.iter().beside(last_levers) {
        note(0, (value * lever).abs());
    }
    let sum: f64 = sums.iter().sum();
    if sum.is_finite() { most.into_iter().fold(0.0, f64::max) } else { f64::NAN }
}
