//! The means of a run, and whether they are good enough.

use std::f64::consts::TAU;

use super::interval::Estimate;
use super::laps::{self, Lap, StartUp};
use super::stretch::Stretch;
use crate::base::numeric::Vec2;
use crate::bearing::Record;
use crate::corrected::{Conditions, Profile};
use crate::design::case::Case;

/// How far the mean force, as a vector, may lie from the wanted one.
pub(super) const LOAD_TOLERANCE: f64 = 0.01;

/// A wider interval of the slip shows a roller set that is still changing its speed.
pub(super) const SLIP_PRECISION: f64 = 0.0025;

/// An interval needs this many periods of a carrier's changing motion.
const FEWEST_PERIODS: usize = 4;

/// An interval of the peaks needs so many laps. One will do where the webs alone are so many samples.
const FEWEST_LAPS: usize = 3;
const MANY_WEBS: usize = 120;

/// Laps whose stresses differ need so many times that number before a drift can show.
const TO_SHOW_DRIFT: usize = 2;

/// A run that needs more laps than this has rare blows, and may have missed the greatest. So it goes on
/// to half the usual scatter.
const MANY_LAPS: usize = 24;

/// A long start-up shows a slow motion, so the laps that follow it should last so many times as long.
const BEYOND_START_UP: usize = 4;

/// The cage's stress is wanted to this multiple of the torque's precision.
const CAGE_PRECISION: f64 = 2.5;

/// The work, as evaluations times rollers, that one allowed revolution is worth. A run spends no more
/// on the cage's stress. If the case sets no limit, it may spend that on further revolutions.
const WORK_PER_REVOLUTION: f64 = 1.25e6;

/// The cage and the ring take as long as so many rollers.
const WORK_OF_HUB: usize = 8;

/// The means of one row. Its case has that row alone.
#[derive(Debug, Clone)]
pub(in crate::design) struct RowRun {
    /// The torque against the turning ring, in N m; a loss is positive.
    pub friction_torque: Estimate,
    /// In W.
    pub power_loss: Estimate,
    /// The speed of the roller set against pure rolling, as a ratio (eq. 270).
    pub slip: Estimate,
    /// Whether the means are as precise as asked, and the load is the one asked for.
    pub is_converged: bool,
    pub case: Case,
    pub means: Stretch,
    /// Only the corrected model has one.
    pub profile: Option<Profile>,
    /// Those after the start-up. Only the corrected model has any.
    pub laps: Vec<Lap>,
    pub start_up: StartUp,
    pub offset: Vec2<f64>,
    /// The number of roller passages that the means cover.
    pub passages: usize,
    pub last: Record,
    pub step_size: f64,
    pub rejected_steps: u64,
    pub evaluations: u64,
    /// The passages on which the automatic step of 1987 failed.
    pub rescues: usize,
    pub is_out_of_time: bool,
    pub seconds: f64,
    /// All passages that were run, with those of the start-up.
    pub passages_run: usize,
}

impl Case {
    /// The wanted force, or on a path its peak. Zero if the case gives the offset.
    pub(in crate::design) fn greatest_force(&self) -> f64 {
        let stations = self.path.iter().flat_map(|path| path.stations());
        stations.map(|it| it.load.norm()).fold(self.force().unwrap_or(0.0), f64::max)
    }

    /// The distance of a mean `force` from the wanted one, over the size of that.
    pub(in crate::design) fn load_error(&self, force: Vec2<f64>) -> Option<f64> {
        self.wanted_force().map(|wanted| (force - wanted).norm() / self.greatest_force())
    }

    /// The time in which each roller moves on to the next one's place. It is rounded up to whole periods of a
    /// path or of gravity, whose ripple is the greater one.
    pub(in crate::design) fn passage(&self) -> f64 {
        let passage = self.revolution() / self.bearing.rollers.count as f64;
        let of_gravity = self.contacts.gravity.filter(|&it| it != 0.0).map(|it| TAU / it.abs());
        let period = self.path.as_ref().map(|path| path.period()).or(of_gravity);
        period.map_or(passage, |period| period * (passage / period).ceil())
    }

    /// The passages that cover so many revolutions of the roller set.
    pub(in crate::design) fn passages_in(&self, revolutions: f64) -> usize {
        (revolutions * self.revolution() / self.passage() - 1e-9).ceil().max(1.0) as usize
    }

    pub(in crate::design) fn most_passages(&self) -> usize {
        self.passages_in(self.settings.revolutions as f64)
    }

    /// How many revolutions of the roller set an interval needs to be trusted. The 1987 model has
    /// motions that last a whole one, and each of four batches should hold that.
    pub(in crate::design) fn fewest_revolutions(&self) -> usize {
        if self.settings.model.traits().keeps_defects { 4 } else { 1 }
    }

    /// The same in roller passages, and with enough periods of the carrier's motion.
    pub(in crate::design) fn fewest_passages(&self) -> usize {
        let periods = self.ripples.iter().map(|it| (1.0 / it.frequency / self.passage()).ceil());
        let longest = periods.fold(0.0, f64::max) as usize;
        let revolutions = self.fewest_revolutions().max(self.settings.least_revolutions);
        self.passages_in(revolutions as f64).max(FEWEST_PERIODS * longest)
    }

    /// One, unless a lap is rounded up to whole periods.
    pub(in crate::design) fn lap_revolutions(&self) -> f64 {
        self.passages_in(1.0) as f64 * self.passage() / self.revolution()
    }

    pub(in crate::design) fn fewest_laps(&self) -> usize {
        if self.bearing.rollers.count < MANY_WEBS { FEWEST_LAPS } else { 1 }
    }
}

impl RowRun {
    /// While the run goes on: a forecast of the time that it still needs, in seconds.
    pub fn seconds_left(&self) -> f64 {
        if self.is_finished() {
            return 0.0;
        }
        // An interval narrows with the root of the run's length.
        let needed =
            self.passages as f64 * self.excess_width().max(self.excess_for_peaks()).powi(2);
        let most = self.case.most_passages();
        let needed = needed.max(self.case.fewest_passages() as f64).min(most as f64);
        let left =
            (needed - self.passages as f64).max(1.0) * self.seconds / self.passages_run as f64;
        left.min(self.case.settings.time_limit - self.seconds).max(0.0)
    }

    /// Whether the means have converged, and the peaks need no more time either.
    pub(super) fn is_finished(&self) -> bool {
        self.is_converged && self.excess_for_peaks() <= 1.0
    }

    fn has_work_left(&self) -> bool {
        let work = self.evaluations as f64 * (self.case.bearing.rollers.count + WORK_OF_HUB) as f64;
        let finer =
            (Conditions::default().tolerance / self.case.settings.tolerance).cbrt().max(1.0);
        work < WORK_PER_REVOLUTION * finer * self.case.settings.revolutions as f64
    }

    /// Whether it may go on beyond the usual number of revolutions. A set that skids would never settle.
    pub(super) fn may_go_on(&self) -> bool {
        let is_free = self.case.description().run.revolutions.is_none();
        is_free && !self.laps.is_empty() && self.has_work_left() && !self.has_gross_slip()
    }

    /// The root of how many times longer the run should be for the peaks and the cage's stress.
    fn excess_for_peaks(&self) -> f64 {
        let settings = &self.case.settings;
        if !settings.waits_for_peaks || self.laps.is_empty() {
            return 0.0;
        } else if self.laps.len() < self.case.fewest_laps() {
            return (self.case.fewest_laps() as f64 / self.laps.len() as f64).sqrt();
        }
        let caution = if self.laps.len() > MANY_LAPS { 0.5 } else { 1.0 };
        let wanted = caution * CAGE_PRECISION * settings.precision;
        let cage = self.cage_loads().filter(|_| self.has_work_left());
        let Some(cage) = cage else { return 0.0 };
        let share = 1.0 - cage.field_stress / cage.stress_amplitude;
        let matters = |change: f64| usize::from(share * change > wanted / 2.0);
        let to_show_drift = matters(laps::irregularity(&self.laps)) * TO_SHOW_DRIFT;
        let beyond_start_up = matters(self.start_up.change / 2.0) * BEYOND_START_UP;
        let laps =
            (to_show_drift * self.case.fewest_laps()).max(beyond_start_up * self.start_up.laps);
        let for_scatter = cage.stress_scatter / (wanted * cage.stress_amplitude);
        for_scatter.max((laps as f64 / self.laps.len() as f64).sqrt())
    }

    /// The mean of a figure that each lap has the extreme of.
    pub fn peak(&self, of: impl Fn(&Lap) -> Option<f64>) -> Option<Estimate> {
        laps::mean_of(&self.laps, of)
    }

    pub fn is_load_met(&self) -> bool {
        self.load_error().is_none_or(|error| error <= LOAD_TOLERANCE)
    }

    /// What the planet's inertia and weight add is no error.
    pub(super) fn load_error(&self) -> Option<f64> {
        let means = self.means.window.unwrap_or_default().means;
        self.case.load_error(self.means.force - Vec2::new(means.inertia_x, means.inertia_y))
    }

    pub fn is_precise(&self) -> bool {
        self.passages >= self.case.fewest_passages() && self.excess_width() <= 1.0
    }

    /// Whatever the slip still does.
    pub fn is_torque_known(&self) -> bool {
        self.passages >= self.case.fewest_passages()
            && self.is_load_met()
            && self.excess_torque_width() <= 1.0
    }

    fn excess_torque_width(&self) -> f64 {
        let Estimate { mean, half_width } = self.friction_torque;
        half_width / (self.case.settings.precision * mean.abs())
    }

    /// The wider of the intervals of torque and slip, as a multiple of what is wanted.
    fn excess_width(&self) -> f64 {
        self.excess_torque_width().max(self.slip.half_width / SLIP_PRECISION)
    }

    /// The time that the means cover.
    pub fn duration(&self) -> f64 {
        self.passages as f64 * self.case.passage()
    }
}
