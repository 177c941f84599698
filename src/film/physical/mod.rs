//! A contact law from published formulas. `docs/contact-law.md` has the sources and the limits.
//!
//! u is the rolling speed, s the sliding speed, w the load per length and h the film's thickness.
//! U = ηu/(E′R), W = w/(E′R) and G = αE′ are the usual groups, and Lt = βηu²/k is the thermal load.
//! The formulas are empirical, so they run in single precision.

mod inlet;
mod load;
mod resistance;
mod traction;

use std::f64::consts::PI;

use inlet::{Inlet, OIL_CONDUCTIVITY, STANDSTILL};
use load::{Load, LoadLaw};
use resistance::ResistanceLaw;
use traction::TractionLaw;

use super::line::{LineContact, LineGap, Outside, Response};
use crate::base::numeric::{Beside, Lanes, Mask, Simd, Singles};

/// The range over which the law is tested, in m/s and Pa.
const FASTEST: f64 = 60.0;
const HIGHEST_PRESSURE: f64 = 4e9;

pub(crate) struct PhysicalLaw {
    load: LoadLaw,
    resistance: ResistanceLaw,
    traction: TractionLaw,
    length: f32,
    oil_layer: f32,
    /// log₂(Lt/u²).
    log_thermal_load: f32,
    /// The load per reduced radius at [`HIGHEST_PRESSURE`].
    heaviest: f64,
}

impl PhysicalLaw {
    pub fn new(contact: &LineContact) -> Self {
        let oil = &contact.oil;
        let heating = oil.temperature_coefficient() * oil.dynamic_viscosity() / OIL_CONDUCTIVITY;
        Self {
            load: LoadLaw::new(contact),
            resistance: ResistanceLaw::new(contact),
            traction: TractionLaw::new(contact),
            length: contact.length as f32,
            oil_layer: contact.oil_layer as f32,
            log_thermal_load: heating.max(1e-12).log2() as f32,
            // Hertz: p₀² = w E′ / (2π R).
            heaviest: 2.0 * PI * HIGHEST_PRESSURE.powi(2) * contact.length
                / contact.plane_modulus(),
        }
    }

    #[inline(always)]
    pub fn respond<S: Simd>(
        &self,
        gaps: &[[LineGap<Lanes<S, f64>>; 2]],
        responses: &mut [[Response<Lanes<S, f64>>; 2]],
    ) {
        for (pairs, responses) in gaps.chunks(2).beside(responses.chunks_mut(2)) {
            let inlet = self.inlet(&pairs[0], &pairs[pairs.len() - 1]);
            let all = self.with_friction(&inlet, &self.load.carried(&inlet));
            responses[0] = [all.quarter(0), all.quarter(1)];
            if let Some(second) = responses.get_mut(1) {
                *second = [all.quarter(2), all.quarter(3)];
            }
        }
    }

    #[inline(always)]
    fn inlet<S: Simd>(
        &self,
        [a, b]: &[LineGap<Lanes<S, f64>>; 2],
        [c, d]: &[LineGap<Lanes<S, f64>>; 2],
    ) -> Inlet<S> {
        let height = Singles::of_quarters([a.height, b.height, c.height, d.height]);
        let gap = LineGap {
            height: height.min(self.oil_layer),
            opening: Singles::of_quarters([a.opening, b.opening, c.opening, d.opening]),
            rolling: Singles::of_quarters([a.rolling, b.rolling, c.rolling, d.rolling]),
            sliding: Singles::of_quarters([a.sliding, b.sliding, c.sliding, d.sliding]),
            radius: Singles::of_quarters([a.radius, b.radius, c.radius, d.radius]),
        };
        let speed = gap.rolling.abs() + STANDSTILL;
        let log_speed = speed.quick_log2();
        // A layer H leaves (1 − h/H)² of Martin's load. That is a fit to Reynolds' equation.
        let root_supply = (self.oil_layer - gap.height.max(0.0)) * (1.0 / self.oil_layer);
        Inlet {
            speed,
            log_speed,
            log_radius: gap.radius.quick_log2(),
            log_thermal_load: log_speed.times_plus(2.0, self.log_thermal_load),
            supply: root_supply.squared(),
            root_supply,
            gap,
        }
    }

    #[inline(always)]
    fn with_friction<S: Simd>(&self, inlet: &Inlet<S>, load: &Load<S>) -> Response<Singles<S>> {
        // Inlet heating thins the oil that is sheared outside the pressed zone by
        // 1 / (1 + 0.29 Lt^0.78) (Aihara 1987, eq. 27).
        let thinning = 1.0 / (inlet.log_thermal_load * 0.78).quick_exp2().times_plus(0.29, 1.0);
        let resistance = self.resistance.at(inlet, load, thinning);
        let traction = self.traction.at(inlet, load, thinning);
        Response {
            normal: load.per_length * self.length,
            traction: traction.secant * inlet.gap.sliding * self.length,
            resistance: resistance.force * self.length,
            film: load.film,
            stiffness: load.stiffness * self.length,
            damping: load.damping * self.length,
            lift: load.lift * self.length,
            traction_secant: traction.secant * self.length,
            traction_slope: traction.slope * self.length,
            resistance_slope: resistance.slope * self.length,
            traction_per_load: traction.per_load,
        }
    }

    #[inline(always)]
    pub fn outside<S: Simd>(
        &self,
        gap: &LineGap<Lanes<S, f64>>,
        normal: Lanes<S, f64>,
    ) -> Outside<S> {
        Outside {
            too_slow: Mask::from_bits(normal.simd(), 0),
            too_fast: gap.rolling.abs().gt(FASTEST),
            too_heavy: normal.gt(gap.radius * self.heaviest),
        }
    }
}
