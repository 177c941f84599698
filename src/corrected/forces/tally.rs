//! Sums and extremes over the steps, kept in lanes until they are asked for.

use std::f64::consts::{PI, TAU};

use super::evaluation::Forces;
use super::sample::Sample;
use crate::base::numeric::rainflow::Rainflow;
use crate::base::numeric::{Beside, Simd};
use crate::corrected::conditions::Conditions;
use crate::corrected::lanes::Real;
use crate::corrected::layout::{Motion, Row};
use crate::corrected::profile::{Profile, SECTORS, Sector, Spread};
use crate::corrected::window::{Flows, Window};
use crate::film::Solid;

/// A roller's values are filed under its angle this often while it crosses a sector.
const FILINGS_PER_SECTOR: f64 = 4.0;

/// A cycle's damage grows with this power of its amplitude. It is the usual slope of a Wöhler curve
/// for a notched metal part under normal stress.
pub(crate) const FATIGUE_EXPONENT: i32 = 5;

pub(in crate::corrected) struct Tally<S: Simd> {
    /// The end of the last step, and its size.
    time: f64,
    step: f64,
    latest: Sample<S>,
    /// Integrals and peaks from the time `since` on.
    sums: Sample<S>,
    since: f64,
    /// By block, for both raceways and then both sides: normal force and gap at `time`.
    pressed: Vec<[[Real<S>; 2]; 4]>,
    /// By block, from the time `filed` on. The means are still integrals.
    rollers: Vec<Sector<Spread<Real<S>>>>,
    filed: f64,
    filing_period: f64,
    profile: Profile,
    roughness: f64,
    /// E′ of a roller on a raceway.
    race_modulus: f64,
    /// The cycles of the force on each web.
    webs: Vec<Rainflow<FATIGUE_EXPONENT>>,
}

impl<S: Simd> Tally<S> {
    pub fn new(forces: &Forces<S>, conditions: &Conditions, time: f64, motion: &Motion) -> Self {
        let (simd, blocks) = (forces.circle.simd, forces.circle.blocks.len());
        let revolution = TAU / forces.bearing.rolling_orbit_speed().abs();
        let mut tally = Self {
            time,
            step: 0.0,
            latest: Sample::zero(simd),
            sums: Sample::zero(simd),
            since: time,
            pressed: vec![[[Real::splat(simd, 0.0); 2]; 4]; blocks],
            rollers: vec![Self::nothing(simd); blocks],
            filed: time,
            filing_period: revolution / SECTORS as f64 / FILINGS_PER_SECTOR,
            profile: Profile::default(),
            race_modulus: conditions.rollers.plane_modulus(Solid::STEEL),
            webs: vec![
                Rainflow::default();
                forces.bearing.cage.map_or(0, |_| forces.circle.members)
            ],
            roughness: conditions.roughness.rollers.hypot(conditions.roughness.raceways),
        };
        tally.note(forces, time, motion);
        tally.sums = Sample::zero(simd);
        tally
    }

    fn nothing(simd: S) -> Sector<Spread<Real<S>>> {
        Sector::all(Spread::NOTHING.map(|it| Real::splat(simd, it)))
    }

    /// Adds the step that ends in the latest evaluation, by the trapezoidal rule.
    #[inline(never)]
    pub fn note(&mut self, forces: &Forces<S>, time: f64, motion: &Motion) {
        forces.circle.simd.vectorize(
            #[inline(always)]
            || {
                let (step, sample) = (time - self.time, forces.sample(motion));
                for end in [&self.latest, &sample] {
                    self.sums.flows = self.sums.flows.zip(
                        &end.flows,
                        #[inline(always)]
                        |sum, flow| flow.mul_add(step / 2.0, sum),
                    );
                }
                self.sums.peaks = self.sums.peaks.zip(
                    &sample.peaks,
                    #[inline(always)]
                    |peak, force| peak.max(force),
                );
                (self.time, self.step, self.latest) = (time, step, sample);
                self.add_normal_work(forces);
                self.note_rollers(forces, motion, step);
                self.note_webs(forces);
            },
        );
        if time - self.filed >= self.filing_period {
            self.file(forces, motion);
        }
    }

    /// −∫ N dh. The gaps give it far more exactly than their rates, which the stiff forces shake.
    #[inline(always)]
    fn add_normal_work(&mut self, forces: &Forces<S>) {
        let mut work = [Real::splat(forces.circle.simd, 0.0); 4];
        for (block, pressed) in self.pressed.iter_mut().enumerate() {
            for (number, [normal, height]) in pressed.iter_mut().enumerate() {
                let contacts = if number < 2 { &forces.races } else { &forces.sides };
                let now = (
                    contacts.responses[block][number % 2].normal,
                    contacts.gaps[block][number % 2].height,
                );
                work[number] += (*normal + now.0) * (*height - now.1) * 0.5;
                (*normal, *height) = now;
            }
        }
        let flows = &mut self.sums.flows;
        flows.inner_race_loss += work[0];
        flows.outer_race_loss += work[1];
        match forces.bearing.cage {
            Some(_) => flows.pocket_loss += work[2] + work[3],
            None => flows.roller_loss += (work[2] + work[3]) * 0.5,
        }
    }

    #[inline(always)]
    fn note_rollers(&mut self, forces: &Forces<S>, motion: &Motion, step: f64) {
        let (bearing, races) = (&forces.bearing, &forces.races);
        // Hertz: the area 2 b L is the root of this times N R.
        let squared_area = 32.0 * bearing.rollers.width / (PI * self.race_modulus);
        let per_spin = 1.0 / bearing.rolling_spin();
        for (block, spreads) in self.rollers.iter_mut().enumerate() {
            let ([inner, outer], gaps) = (&races.responses[block], &races.gaps[block]);
            let mut flux = inner.normal.like(0.0);
            for (response, gap) in [inner, outer].into_iter().beside(gaps) {
                let area = (response.normal * gap.radius * squared_area + 1e-30).sqrt();
                // The oil around a contact is sheared even without a load, but not on that area.
                let friction = response.traction.abs().min(response.normal);
                flux = flux.max(friction * gap.sliding.abs() / area);
            }
            // Only a roller that is pinched has a Hertzian area on both raceways.
            let is_pinched = (gaps[0].height + gaps[1].height).lt(0.0);
            let [behind, ahead] = &forces.sides.responses[block];
            let spin_slip = forces.load(&motion.speeds, Row::Rotation, block) * per_spin - 1.0;
            let now = Sector {
                inner_load: inner.normal,
                outer_load: outer.normal,
                spin_slip,
                pinched_spin_slip: is_pinched.select(spin_slip, 0.0),
                web_force: behind.normal - ahead.normal,
                friction_flux: is_pinched.select(flux, 0.0),
                film_ratio: is_pinched
                    .select(inner.film.min(outer.film) * (1.0 / self.roughness), 1e3),
            };
            *spreads = spreads.zip(
                &now,
                #[inline(always)]
                |spread, value| Spread {
                    mean: value.mul_add(step, spread.mean),
                    least: spread.least.min(value),
                    greatest: spread.greatest.max(value),
                },
            );
        }
    }

    /// A web lies behind the roller of its number, and ahead of the one before.
    #[inline(always)]
    fn note_webs(&mut self, forces: &Forces<S>) {
        let (sides, webs) = (&forces.sides.responses, self.webs.chunks_mut(Real::<S>::COUNT));
        for ((block, [behind, ahead]), webs) in
            forces.circle.blocks.iter().beside(sides).beside(webs)
        {
            let force = block.behind(&ahead.normal, &sides[block.before][1].normal) - behind.normal;
            webs.iter_mut().beside(force.values()).for_each(|(web, &force)| web.add(force));
        }
    }

    pub fn take_web_damage(&mut self) -> Vec<f64> {
        self.webs.iter_mut().map(Rainflow::take).collect()
    }

    fn file(&mut self, forces: &Forces<S>, motion: &Motion) {
        let (duration, angles) = (self.time - self.filed, forces.layout.row(Row::Angle));
        if duration > 0.0 {
            for roller in 0..forces.circle.members {
                let (block, lane) = forces.circle.place(roller);
                // The values are those at the ends of the steps.
                let angle = motion.positions[angles + roller]
                    - motion.speeds[angles + roller] * (duration - self.step) / 2.0;
                let sector = self.rollers[block].zip(&self.rollers[block], |lanes, _| {
                    let spread = lanes.map(|it| it.values()[lane]);
                    Spread { mean: spread.mean / duration, ..spread }
                });
                self.profile.add(angle, duration, &sector);
            }
            self.rollers.fill(Self::nothing(forces.circle.simd));
        }
        self.filed = self.time;
    }

    /// The profile since the last one was taken.
    pub fn take_profile(&mut self, forces: &Forces<S>, motion: &Motion) -> Profile {
        self.file(forces, motion);
        std::mem::take(&mut self.profile)
    }

    /// The greatest force on a web or between rollers at the end of the last step.
    pub fn side_force(&self) -> f64 {
        self.latest.peaks.web.max(self.latest.peaks.roller).greatest()
    }

    pub fn lost_work(&self) -> f64 {
        let flows = &self.sums.flows;
        flows.zip(flows, |integral, _| integral.sum()).loss()
    }

    /// The window since the last one was taken.
    pub fn take_window(&mut self) -> Window {
        let duration = self.time - self.since;
        let Sample { flows, peaks } =
            std::mem::replace(&mut self.sums, Sample::zero(self.latest.peaks.web.simd()));
        self.since = self.time;
        let mean = |integral: Real<S>, latest: Real<S>| {
            if duration > 0.0 { integral.sum() / duration } else { latest.sum() }
        };
        Window {
            duration,
            means: flows.zip(&self.latest.flows, mean),
            peaks: peaks.zip(&self.latest.peaks, |peak, latest| peak.max(latest).greatest()),
        }
    }
}

impl<S: Simd> Forces<S> {
    /// The values of the latest evaluation.
    pub(in crate::corrected) fn flows(&self, motion: &Motion) -> Flows {
        let flows = self.sample(motion).flows;
        flows.zip(&flows, |flow, _| flow.sum())
    }
}
