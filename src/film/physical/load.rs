//! The normal force: the bodies' elasticity in series with the oil film.
//!
//! The distance of the rigid contours is the film less the bodies' approach δ. The film has a rigid
//! part A/w and an elastohydrodynamic part that hardly depends on the load. With that part and the
//! stiffness k = w/δ held fixed, the load follows from a quadratic equation. It is solved twice:
//! first with their values at a reference load, and then with those at the load found. A third one
//! adds the squeeze.

use std::f64::consts::{PI, SQRT_2};

use super::inlet::{Inlet, OIL_CONDUCTIVITY};
use crate::base::numeric::{Simd, Singles};
use crate::film::line::{Elasticity, LineContact, STEEL_MODULUS, plane_modulus};

/// The reference load between steel parts, in N/m. The result hardly depends on it.
const REFERENCE_LOAD: f64 = 1e5;

/// A dry contact closes over this distance, in m, and not at a kink.
const ROUNDING: f64 = 2e-9;

pub(super) struct LoadLaw {
    /// δ and k at the reference load.
    reference_approach: f32,
    reference_stiffness: f32,
    /// log₂ of the two elastic films at the reference load, for u = R = 1.
    log_piezoviscous: f32,
    log_isoviscous: f32,
    /// 4.9 η and 3√2 π η.
    martin: f32,
    squeeze: f32,
    rounding: f32,
    roughness: f32,
    oil_layer: f32,
    /// 8 / (π E′).
    hertz: f32,
}

/// Per length.
pub(super) struct Load<S: Simd> {
    pub per_length: Singles<S>,
    /// The same without the squeeze.
    pub steady: Singles<S>,
    pub film: Singles<S>,
    /// The part of `film` that rigid bodies in an oil of constant viscosity would have.
    pub rigid_film: Singles<S>,
    /// Hertz's half width b.
    pub half_width: Singles<S>,
    pub stiffness: Singles<S>,
    pub damping: Singles<S>,
    pub lift: Singles<S>,
    /// ∂ln(steady)/∂ln(u).
    pub lift_exponent: Singles<S>,
}

/// The solution of `approach · film = product` and `film − approach = distance`.
struct Split<S: Simd> {
    approach: Singles<S>,
    film: Singles<S>,
    /// 1 / (approach + film).
    per_sum: Singles<S>,
}

impl<S: Simd> Split<S> {
    #[inline(always)]
    fn new(distance: Singles<S>, product: Singles<S>) -> Self {
        let sum = distance.times_plus(distance, product * 4.0).sqrt();
        // The smaller root comes from the product, since the difference would cancel.
        let greater = (sum + distance.abs()) * 0.5;
        let (smaller, is_open) = (product / greater, distance.gt(0.0));
        Self {
            approach: is_open.select(smaller, greater),
            film: is_open.select(greater, smaller),
            per_sum: 1.0 / sum,
        }
    }
}

impl LineContact {
    /// The films of three regimes before the inlet heats them. The inlet that is starved for the rolling
    /// resistance is starved for them too.
    fn cool_films(&self, radius: f64, speed: f64, load: f64) -> [f64; 3] {
        let modulus = self.plane_modulus();
        let speed_group = self.oil.dynamic_viscosity() * speed / (modulus * radius);
        let (load_group, material_group) =
            (load / (modulus * radius), self.oil.pressure_coefficient() * modulus);
        [
            // h/R = 3.06 U^0.69 G^0.56 W^-0.10 (Dowson and Toyoda).
            3.06 * speed_group.powf(0.69) * material_group.powf(0.56) * load_group.powf(-0.1),
            // h/R = 2.621 (2U)^0.6 W^-0.2 (Moes), which is the thicker one on a soft cage.
            2.621 * (2.0 * speed_group).powf(0.6) * load_group.powf(-0.2),
            // h/R = 4.9 U/W (Martin).
            4.9 * speed_group / load_group,
        ]
        .map(|film| self.replenishment * radius * film)
    }

    /// The physical law's central film in steady rolling, under a `load` per length that flattens the
    /// bodies.
    pub fn film(&self, radius: f64, speed: f64, load: f64) -> f64 {
        let [piezoviscous, isoviscous, rigid] = self.cool_films(radius, speed, load);
        let heating = self.oil.temperature_coefficient() * self.oil.dynamic_viscosity();
        let thermal_load = heating * speed * speed / OIL_CONDUCTIVITY;
        rigid.hypot(piezoviscous.max(isoviscous) / (1.0 + 0.213 * thermal_load.powf(0.64)))
    }
}

impl LoadLaw {
    pub fn new(contact: &LineContact) -> Self {
        let (modulus, viscosity) = (contact.plane_modulus(), contact.oil.dynamic_viscosity());
        let load = REFERENCE_LOAD * modulus / plane_modulus(STEEL_MODULUS);
        // A softer pair has the same approach under a load that is smaller in the ratio of E′.
        let approach =
            Elasticity::of_standard(contact.length).approach(REFERENCE_LOAD * contact.length);
        let [piezoviscous, isoviscous, rigid] = contact.cool_films(1.0, 1.0, load);
        Self {
            reference_approach: approach as f32,
            reference_stiffness: (load / approach) as f32,
            log_piezoviscous: piezoviscous.log2() as f32,
            log_isoviscous: isoviscous.log2() as f32,
            martin: (rigid * load) as f32,
            squeeze: (3.0 * SQRT_2 * PI * viscosity) as f32,
            rounding: (load / approach * ROUNDING * ROUNDING / 4.0) as f32,
            roughness: contact.roughness as f32,
            oil_layer: contact.oil_layer as f32,
            hertz: (8.0 / (PI * modulus)) as f32,
        }
    }

    #[inline(always)]
    pub fn carried<S: Simd>(&self, inlet: &Inlet<S>) -> Load<S> {
        let Inlet { gap, speed, log_speed, log_radius, supply, .. } = *inlet;
        // Inlet heating: 1 / (1 + 0.213 Lt^0.64) (Zhu and Cheng, in pure rolling and without their
        // small term for the pressure).
        let heating = 1.0 / (inlet.log_thermal_load * 0.64).quick_exp2().times_plus(0.213, 1.0);
        let log_piezoviscous =
            log_speed.times_plus(0.69, log_radius.times_plus(0.41, self.log_piezoviscous));
        let log_isoviscous = (log_speed + log_radius).times_plus(0.6, self.log_isoviscous);
        let (piezoviscous, isoviscous) =
            (log_piezoviscous.quick_exp2() * heating, log_isoviscous.quick_exp2() * heating);
        let thickest = 0.5 * self.oil_layer;
        let reference_film = piezoviscous.max(isoviscous).min(thickest);

        // A rigid cylinder carries w h = 4.9 η u R (Martin).
        let wedge_slope = gap.radius * self.martin;
        let wedge = wedge_slope.times_plus(gap.rolling.abs(), self.rounding);
        let first = Split::new(
            gap.height - reference_film,
            wedge * supply * (1.0 / self.reference_stiffness),
        );
        let floored =
            first.approach + reference_film.times_plus(0.5, 0.01 * self.reference_approach);
        // (w / reference load)^0.1, by which k grows and Dowson and Toyoda's film thins.
        let growth =
            ((floored * (1.0 / self.reference_approach)).quick_log2() * (1.0 / 9.0)).quick_exp2();
        let shrinking = 1.0 / growth;
        let elastic = (piezoviscous.max(isoviscous * shrinking) * shrinking).min(thickest);
        // The two films combine as the root of their squares; this is what that adds to the rigid one.
        let combined = first.film.times_plus(first.film, elastic.squared()).sqrt();
        let added = elastic.squared() / (first.film + combined);
        let compliance = shrinking * (1.0 / self.reference_stiffness);
        let second = Split::new(gap.height - added, wedge.times_plus(supply, 1e-12) * compliance);
        let spring = growth * self.reference_stiffness;
        let steady = second.approach * spring;

        // A rigid cylinder resists closing with w = 3√2 π η (−ḣ) (R/h)^1.5 (Reynolds). Roughness lets
        // oil escape, and the bodies flatten by as much as the film stays thicker.
        let per_leak = 1.0 / (gap.height.max(0.0) + reference_film + self.roughness);
        let squeeze_slope = (gap.radius * per_leak).sqrt() * gap.radius * self.squeeze;
        let product = -gap.opening * squeeze_slope * supply;
        let depth = second.approach + second.film + self.roughness;
        let deeper = depth.times_plus(depth, product.max(0.0) * compliance * 4.0).sqrt();
        let squeeze = product * 2.0 / (depth + deeper);
        // The film tears where the gap opens faster than the wedge fills it.
        let is_whole = (steady + squeeze).gt(0.0) & supply.gt(0.0);

        // The chain rule through all three, for a gap that closes.
        let growth_slope = first.approach * first.per_sum / (floored * 9.0);
        let rigid_share = first.film / combined;
        let added_slope =
            added * (rigid_share * first.per_sum - growth_slope * (rigid_share + 1.0));
        let is_open = gap.height.gt(0.0);
        let fading = is_open.select(2.0 / inlet.root_supply.times_plus(self.oil_layer, 1e-12), 0.0);
        let closing = second.approach.times_plus(growth_slope, added_slope + 1.0);
        let steady_stiffness = steady.times_plus(closing, wedge * supply * fading) * second.per_sum;
        let per_deeper = 1.0 / deeper;
        let deepening = (second.approach - second.film) * second.per_sum;
        let narrowing = product * is_open.select(per_leak.times_plus(0.5, fading), 0.0);
        let stiffness = (narrowing - squeeze * deepening).times_plus(per_deeper, steady_stiffness);
        let lift = (supply * wedge_slope + steady * added * 0.69 / speed) * second.per_sum;
        let thickening = (squeeze * compliance).max(0.0);
        Load {
            per_length: is_whole.select(steady + squeeze, 0.0),
            steady,
            film: second.film + added + thickening,
            rigid_film: second.film + thickening,
            half_width: (steady * gap.radius * self.hertz).sqrt(),
            stiffness: is_whole.select(stiffness.max(0.0), 0.0),
            damping: is_whole.select(squeeze_slope * supply * per_deeper, 0.0),
            lift: is_whole.select(lift * gap.rolling / speed, 0.0),
            lift_exponent: lift * speed / steady,
        }
    }
}
