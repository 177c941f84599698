//! What a contact law sees, and what it answers. All values are in SI units.

use crate::base::numeric::{Lanes, Mask, Simd, Singles};
use crate::lubricant::Oil;

pub(crate) const STEEL_MODULUS: f64 = 2.1e11;

/// The elastic constants of a material.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Solid {
    pub modulus: f64,
    pub poisson_ratio: f64,
}

impl Solid {
    pub const STEEL: Self = Self { modulus: STEEL_MODULUS, poisson_ratio: 0.3 };

    /// E′ of the pair: 2/E′ = Σ (1 − ν²)/E.
    pub fn plane_modulus(self, other: Self) -> f64 {
        let compliance = |it: Self| (1.0 - it.poisson_ratio.powi(2)) / it.modulus;
        2.0 / (compliance(self) + compliance(other))
    }
}

/// E′ of steel on a body of this modulus and of steel's Poisson ratio.
pub(crate) fn plane_modulus(modulus: f64) -> f64 {
    Solid::STEEL.plane_modulus(Solid { modulus, ..Solid::STEEL })
}

/// The elastic part of a law between steel parts: the approach is `compliance · force^(1/exponent)`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Elasticity {
    pub compliance: f64,
    pub exponent: f64,
}

impl Elasticity {
    /// Q = 35948 L^(8/9) δ^(10/9) in N and mm, for both raceways together (ISO/TS 16281).
    pub(super) fn of_standard(length: f64) -> Self {
        let stiffness = 35948.0 * (1e3 * length).powf(8.0 / 9.0);
        Self { compliance: 0.5e-3 / stiffness.powf(0.9), exponent: 10.0 / 9.0 }
    }

    pub fn approach(&self, force: f64) -> f64 {
        self.compliance * force.powf(1.0 / self.exponent)
    }
}

/// A roller on another body: all that does not change while the bearing runs.
#[derive(Debug, Clone, Copy)]
pub(crate) struct LineContact {
    pub roller_radius: f64,
    pub length: f64,
    pub roller: Solid,
    pub partner: Partner,
    /// Of both surfaces together: σ = √(Rq₁² + Rq₂²).
    pub roughness: f64,
    pub dry_friction: f64,
    pub oil: Oil,
    pub eyring_stress: f64,
    /// The widest gap that the oil bridges.
    pub oil_layer: f64,
    /// The share of the film and of its rolling resistance that is left when the rollers wipe the oil off their track.
    pub replenishment: f64,
    /// Surfaces that stick may still slide at up to this speed, so that friction does not jump.
    pub sticking_speed: f64,
}

/// What the roller touches.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Partner {
    /// A raceway.
    Steel,
    Roller,
    Cage {
        modulus: f64,
    },
}

impl LineContact {
    pub fn plane_modulus(&self) -> f64 {
        self.roller.plane_modulus(match self.partner {
            Partner::Steel => Solid::STEEL,
            Partner::Roller => self.roller,
            Partner::Cage { modulus } => Solid { modulus, ..Solid::STEEL },
        })
    }
}

/// The state of a contact.
#[derive(Clone, Copy)]
pub(crate) struct LineGap<T> {
    /// The distance of the rigid contours; negative where they overlap.
    pub height: T,
    /// The rate of `height`.
    pub opening: T,
    /// u: the mean speed of the two surfaces against the point of contact.
    pub rolling: T,
    /// s: the roller's surface speed less its partner's.
    pub sliding: T,
    /// The reduced radius R, with 1/R = 1/R₁ + 1/R₂.
    pub radius: T,
}

/// The forces in a contact, and their slopes for an implicit integrator. The slopes need only be
/// close: they decide how fast its iteration converges, but not to what.
///
/// The contact takes the power `traction · s + 2 · resistance · u − normal · opening`.
#[derive(Clone, Copy)]
pub(crate) struct Response<T> {
    pub normal: T,
    /// Has the sign of s.
    pub traction: T,
    /// The rolling resistance on each surface. It has the sign of u.
    pub resistance: T,
    /// The oil film's central thickness.
    pub film: T,
    /// −∂normal/∂height, −∂normal/∂opening and ∂normal/∂u.
    pub stiffness: T,
    pub damping: T,
    pub lift: T,
    /// traction / s, and ∂traction/∂s.
    pub traction_secant: T,
    pub traction_slope: T,
    /// ∂resistance/∂u.
    pub resistance_slope: T,
    /// ∂traction/∂normal.
    pub traction_per_load: T,
}

/// Builds a [`Response`] by evaluating `$value` for each field of `$from`, which stands in `$it`.
macro_rules! each_field {
    ($from:expr, $it:ident => $value:expr) => {
        each_field!($from, $it => $value; normal traction resistance film stiffness damping lift
            traction_secant traction_slope resistance_slope traction_per_load)
    };
    ($from:expr, $it:ident => $value:expr; $($field:ident)*) => {
        Response { $($field: { let $it = $from.$field; $value },)* }
    };
}

impl<S: Simd> Response<Singles<S>> {
    #[inline(always)]
    pub(super) fn quarter(&self, index: usize) -> Response<Lanes<S, f64>> {
        each_field!(self, it => it.quarter(index))
    }
}

impl<S: Simd> Response<Lanes<S, f64>> {
    /// That of a gap too wide for any force.
    #[inline(always)]
    pub fn open(simd: S) -> Self {
        let zero = Lanes::splat(simd, 0.0);
        Self {
            normal: zero,
            traction: zero,
            resistance: zero,
            film: zero,
            stiffness: zero,
            damping: zero,
            lift: zero,
            traction_secant: zero,
            traction_slope: zero,
            resistance_slope: zero,
            traction_per_load: zero,
        }
    }

    /// No force and no slope in the other lanes.
    #[inline(always)]
    pub(super) fn only(&self, chosen: Mask<S, f64>) -> Self {
        Self { film: self.film, ..each_field!(self, it => chosen.select(it, 0.0)) }
    }
}

/// The lanes in which a contact lies outside the range where its law can be trusted.
pub(crate) struct Outside<S: Simd> {
    pub too_slow: Mask<S, f64>,
    pub too_fast: Mask<S, f64>,
    pub too_heavy: Mask<S, f64>,
}
