//! Traction: a non-Newtonian film, asperities that touch through it, and the oil around both.

use std::f64::consts::{LN_2, LOG2_E, PI};

use super::inlet::{Inlet, OIL_CONDUCTIVITY, STANDSTILL};
use super::load::Load;
use crate::base::numeric::{Simd, Singles};
use crate::film::line::{LineContact, Partner};

/// The reference pressure of Roelands' equation, in Pa.
const ROELANDS_PRESSURE: f64 = 196e6;

/// Density, heat capacity and conductivity of hardened steel, multiplied.
const STEEL_THERMAL_INERTIA: f32 = 7850.0 * 470.0 * 30.0;

/// What a sticking contact has reached at its sticking speed.
const USUAL_FRICTION: f64 = 0.1;

pub(super) struct TractionLaw {
    viscosity: f32,
    eyring_stress: f32,
    /// (ln η₀ + 9.67) / ln 2, and z.
    roelands_factor: f32,
    roelands_exponent: f32,
    /// β τ₀.
    heating: f32,
    roughness: f32,
    /// log₂ of B / (σ^C ln 2), and C.
    log_asperity_factor: f32,
    asperity_exponent: f32,
    dry_friction: f32,
    /// π E′ / 4.
    creep: f32,
    /// The steepest rise of the coefficient of friction with the sliding speed.
    steepest: f32,
}

/// Per length.
pub(super) struct Traction<S: Simd> {
    /// The force over the sliding speed.
    pub secant: Singles<S>,
    pub slope: Singles<S>,
    pub per_load: Singles<S>,
}

impl TractionLaw {
    pub fn new(contact: &LineContact) -> Self {
        let (oil, viscosity) = (&contact.oil, contact.oil.dynamic_viscosity());
        let roelands = (viscosity.ln() + 9.67).max(1.0);
        // B and C of a raceway, and of a rib, which slides as a pocket does (Wingertszahn et al.
        // 2023, table 4).
        let (factor, exponent): (f64, f64) = if matches!(contact.partner, Partner::Cage { .. }) {
            (1.90, 0.99)
        } else {
            (2.32, 0.97)
        };
        Self {
            viscosity: viscosity as f32,
            eyring_stress: contact.eyring_stress as f32,
            roelands_factor: (roelands * LOG2_E) as f32,
            roelands_exponent: (oil.pressure_coefficient() * ROELANDS_PRESSURE / roelands) as f32,
            heating: (oil.temperature_coefficient() * contact.eyring_stress) as f32,
            roughness: contact.roughness as f32,
            log_asperity_factor: (factor * LOG2_E / contact.roughness.powf(exponent)).log2() as f32,
            asperity_exponent: exponent as f32,
            dry_friction: contact.dry_friction as f32,
            creep: (PI * contact.plane_modulus() / 4.0) as f32,
            steepest: (USUAL_FRICTION / contact.sticking_speed.max(1e-9)) as f32,
        }
    }

    /// `thinning` is the factor for inlet heating.
    #[inline(always)]
    pub fn at<S: Simd>(
        &self,
        inlet: &Inlet<S>,
        load: &Load<S>,
        thinning: Singles<S>,
    ) -> Traction<S> {
        let (gap, film, width) = (&inlet.gap, load.film + 1e-9, load.half_width * 2.0);
        let sliding = gap.sliding.abs() + 1e-9;
        let per_surface_speed = 1.0 / sliding.times_plus(0.5, gap.rolling.abs() + STANDSTILL);

        // Asperities carry the share exp(−B Λ^C), with Λ = h/σ (Zhou and Hoeprich 1991, eq. 29).
        let log_power =
            film.quick_log2().times_plus(self.asperity_exponent, self.log_asperity_factor);
        let dry_share = (-log_power.quick_exp2()).quick_exp2();

        // The load spreads over Hertz's width 2b, or over about 2.9 √(Rh) in Martin's film.
        let spread = width.times_plus(width, gap.radius * load.rigid_film * 8.4).sqrt();
        let pressure = load.per_length / spread;
        // η = η₀ exp((ln η₀ + 9.67) ((1 + p/196 MPa)^z − 1)) (Roelands). β grows by the same power.
        let power = pressure.times_plus(1.0 / ROELANDS_PRESSURE as f32, 1.0).quick_log2();
        let power = (power * self.roelands_exponent).quick_exp2();
        let thickening = ((power - 1.0) * self.roelands_factor).quick_exp2();
        // τ = τ₀ asinh(η s / (h τ₀)) (Eyring).
        let newtonian =
            (thickening * (sliding * (self.viscosity / self.eyring_stress) / film)).min(1e18);
        let cosh = newtonian.times_plus(newtonian, 1.0).sqrt();
        let asinh =
            newtonian.lt(0.02).select(newtonian, (newtonian + cosh).quick_log2() * LN_2 as f32);
        let tanh = newtonian / cosh;
        // The heat τ s warms the film by τ s h/(12k), and both surfaces by their mean flash
        // temperature 0.376 τ s √(2b/(ρ c K u)). Each kelvin takes β τ₀ tanh(τ/τ₀) off the stress.
        let flash = (width * per_surface_speed * (1.0 / STEEL_THERMAL_INERTIA)).sqrt();
        let warming = flash.times_plus(0.376, film * (1.0 / (12.0 * OIL_CONDUCTIVITY as f32)));
        let cooling = 1.0 / (power * tanh).times_plus(warming * sliding * self.heating, 1.0);
        let wet_scale = width * (1.0 - dry_share) * cooling * self.eyring_stress;
        let per_sliding = 1.0 / sliding;
        let plastic = wet_scale.times_plus(asinh, load.per_length * dry_share * self.dry_friction)
            * per_sliding;
        let plastic_slope = wet_scale * tanh * cooling * per_sliding;

        // Before it slides, the contact creeps: s/u = b T/(2 R w) (Carter). The two are in series.
        let creep =
            (load.half_width * per_surface_speed * self.creep).min(load.per_length * self.steepest);
        let per_norm = 1.0 / creep.times_plus(creep, plastic.times_plus(plastic, 1e-20)).sqrt();
        let (sliding_share, creeping_share) = (creep * per_norm, plastic * per_norm);
        let pressed = plastic * sliding_share;
        let pressed_slope = pressed * creeping_share.squared()
            + plastic_slope * sliding_share * sliding_share.squared();

        // Around the pressed zone the oil is sheared at its own viscosity: 2.84 η s √(R/h), which is
        // the integral of η s/h over Martin's film.
        let wetted = (gap.radius / (film + self.roughness)).sqrt() * inlet.supply;
        let viscous = wetted * thinning * (2.84 * self.viscosity);
        let is_wet = inlet.supply.gt(0.0);
        let pressed = is_wet.select(pressed, 0.0);
        Traction {
            secant: pressed + viscous,
            slope: is_wet.select(pressed_slope, 0.0) + viscous,
            per_load: (pressed * gap.sliding / (load.per_length + load.steady * 0.01))
                .max(-1.0)
                .min(1.0),
        }
    }
}
