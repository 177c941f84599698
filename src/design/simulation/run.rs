//! Drops the start-up, and runs until the mean is known.

use std::ops::ControlFlow;
use std::time::Instant;

use super::interval::{self, Estimate, FEWEST_VALUES};
use super::laps::{self, Lap};
use super::rig::Rig;
use super::row_run::RowRun;
use super::stretch::Stretch;
use crate::base::numeric::Vec2;
use crate::base::report::unit::{MILLISECOND, MINUTE, SECOND};
use crate::corrected::Profile;
use crate::design::Error;
use crate::design::case::Case;

/// The search for the 1987 model's offset aims this close to the load, so that scatter does not
/// carry the mean past the tolerance.
const LOAD_AIM: f64 = 0.004;
/// Moves of its ring during the start-up, and after it.
const MOST_MOVES: [usize; 2] = [11, 3];

/// A start-up has stalled if it has taken so many steps, and the run would need more seconds than this.
const STALLED_STEPS: u64 = 100_000;
const HOPELESS: f64 = 3600.0;

impl Case {
    /// Runs a case of one row. `progress` hears the result so far, and can end the run with it.
    pub(in crate::design) fn simulate(
        &self,
        mut progress: impl FnMut(&RowRun) -> ControlFlow<()>,
    ) -> Result<RowRun, Error> {
        let mut run = Run::new(self)?;
        run.start_up()?;
        let (mut moves, most) = (0, self.most_passages());
        loop {
            run.add_chunk()?;
            if run.series.len() < FEWEST_VALUES && !run.is_out_of_time {
                continue;
            }
            let solution = run.solution()?;
            let is_long = run.series.len() >= most && !solution.may_go_on();
            if progress(&solution).is_break() || solution.is_finished() || run.is_out_of_time {
                return Ok(solution);
            } else if !solution.is_load_met()
                && moves < MOST_MOVES[1]
                && run.move_ring(solution.means.force, 1.0)
            {
                moves += 1;
                run.passages(run.quarter())?;
                if run.is_out_of_time {
                    return Ok(RowRun { is_out_of_time: true, ..solution });
                }
                run.series.clear();
            } else if is_long || moves == MOST_MOVES[1] && solution.is_precise() {
                return Ok(solution);
            }
        }
    }

    /// Refuses a load that no offset can give.
    pub(in crate::design) fn checked_offset(&self) -> Result<Vec2<f64>, Error> {
        self.load_fault()
            .map_or_else(|| Ok(self.first_offset()), |fault| Err(Error::Refused(fault)))
    }
}

struct Run<'a> {
    case: &'a Case,
    rig: Rig<'a>,
    /// One for each roller passage since the start-up, so that their ripple drops out.
    series: Vec<Stretch>,
    /// One for each chunk of the series, if the model gives any.
    profiles: Vec<Profile>,
    laps: Vec<Lap>,
    /// The passages between two looks at the result, which cover a revolution.
    chunk: usize,
    passages_run: usize,
    is_out_of_time: bool,
    began: Instant,
}

impl<'a> Run<'a> {
    fn new(case: &'a Case) -> Result<Self, Error> {
        let offset = case.checked_offset()?;
        Ok(Self {
            case,
            rig: Rig::loaded(case, offset, case.start(&case.placed(offset)))?,
            series: Vec::new(),
            profiles: Vec::new(),
            laps: Vec::new(),
            chunk: case.passages_in(1.0),
            passages_run: 0,
            is_out_of_time: false,
            began: Instant::now(),
        })
    }

    /// The passages in a quarter of a revolution.
    fn quarter(&self) -> usize {
        self.case.passages_in(0.25)
    }

    /// Fewer if the time runs out.
    fn passages(&mut self, count: usize) -> Result<Vec<Stretch>, Error> {
        let mut stretches = Vec::new();
        while stretches.len() < count && !self.is_out_of_time {
            let stretch = self.rig.advance(self.case.passage())?;
            self.is_out_of_time = stretch.is_none();
            stretches.extend(stretch);
        }
        self.passages_run += stretches.len();
        Ok(stretches)
    }

    fn add_chunk(&mut self) -> Result<(), Error> {
        let chunk = self.passages(self.chunk)?;
        if let Some((window, (profile, damage))) =
            Stretch::mean(&chunk).window.zip(self.rig.take_profile())
        {
            let revolutions = window.duration / self.case.revolution();
            self.laps.push(Lap::new(revolutions, window.peaks, &profile, &damage));
            self.profiles.push(profile);
        }
        self.series.extend(chunk);
        Ok(())
    }

    /// A revolution, in which every roller passes the load zone and finds its place in its pocket. A
    /// ring that is moved by hand must also have stood still for the last quarter.
    fn start_up(&mut self) -> Result<(), Error> {
        let mut moves = 0;
        loop {
            let stretches = self.passages(self.quarter())?;
            if self.is_out_of_time {
                return Ok(());
            }
            let force = Stretch::mean(&stretches).force;
            let is_off = self.case.load_error(force).is_some_and(|error| error > LOAD_AIM);
            // What is left after a few moves is mostly scatter, which should not be followed.
            if is_off
                && moves < MOST_MOVES[0]
                && self.move_ring(force, if moves < 5 { 1.0 } else { 0.5 })
            {
                moves += 1;
            } else if self.passages_run >= self.case.passages_in(1.0) {
                self.rig.take_profile();
                return Ok(());
            }
        }
    }

    /// Moves a held ring by `gain` times what the bearing at rest needs to go from `force` to the
    /// load. Says whether there is such a ring.
    fn move_ring(&mut self, force: Vec2<f64>, gain: f64) -> bool {
        let Some((wanted, offset)) = self.case.wanted_force().zip(self.rig.held_offset()) else {
            return false;
        };
        let spring = self.case.spring();
        let further = spring.offset(wanted.norm()) - spring.offset(force.norm());
        let turn = force.in_frame(wanted).angle().clamp(-0.5, 0.5);
        let size = (offset.norm() + gain * further).max(offset.norm() / 2.0);
        *offset = Vec2::direction(offset.angle() - gain * turn) * size;
        true
    }

    fn solution(&mut self) -> Result<RowRun, Error> {
        let (case, last) = (self.case, self.rig.record().clone());
        if self.series.len() < FEWEST_VALUES {
            let limit = case.settings.time_limit;
            let needed =
                limit * (1 + case.fewest_revolutions()) as f64 * case.revolution() / last.time;
            let advice = if needed < HOPELESS
                || case.settings.model.traits().keeps_defects
                || last.step < STALLED_STEPS
            {
                "raise time_limit in [run]"
            } else {
                "its steps are far too short, as when a roller jams or squeals, so more time will \
                 hardly help; check the play of rollers and pockets"
            };
            return Err(Error::Failed(format!(
                "the time limit of {} ran out after {}, in the start-up, which lasts at least {}; \
                 {advice}",
                if limit < 120.0 { SECOND.show(limit) } else { MINUTE.show(limit) },
                MILLISECOND.show(last.time),
                MILLISECOND.show(case.revolution())
            )));
        }
        let column = |of: fn(&Stretch) -> f64| self.series.iter().map(of).collect::<Vec<_>>();
        let (torques, losses, slips) =
            (column(|it| it.torque), column(|it| it.power_loss), column(|it| it.slip));
        let keep = case.fewest_passages().max(FEWEST_VALUES);
        let transient = |series| interval::transient(series, self.chunk, keep);
        let start = transient(&losses).max(transient(&slips));
        let means = Stretch::mean(&self.series[start..]);
        let mut profiles = self.profiles.iter().skip(start / self.chunk);
        let mut profile = profiles.next().cloned();
        profile.iter_mut().for_each(|all| profiles.by_ref().for_each(|it| all.join(it)));
        let spare = self.laps.len().saturating_sub(case.fewest_laps());
        let start_up = laps::start_up(&self.laps);
        let first_lap = start_up.laps.max(spare.min(start / self.chunk));
        let (step_size, rejected_steps) = self.rig.stepping();
        let mut solution = RowRun {
            friction_torque: Estimate::of(&torques[start..]),
            power_loss: Estimate::of(&losses[start..]),
            slip: Estimate::of(&slips[start..]),
            is_converged: false,
            case: case.clone(),
            means,
            profile,
            laps: self.laps[first_lap..].to_vec(),
            start_up,
            offset: means.offset,
            passages: self.series.len() - start,
            passages_run: self.passages_run,
            last,
            step_size,
            rejected_steps,
            evaluations: self.rig.evaluations(),
            rescues: self.rig.rescues(),
            is_out_of_time: self.is_out_of_time,
            seconds: self.began.elapsed().as_secs_f64(),
        };
        solution.is_converged = solution.is_precise() && solution.is_load_met();
        Ok(solution)
    }
}
