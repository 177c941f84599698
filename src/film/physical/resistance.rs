//! Rolling resistance: the oil that is pushed aside in the inlet, and the steel's hysteresis.

use std::f32::consts::PI;

use super::inlet::{Inlet, STANDSTILL};
use super::load::Load;
use crate::base::numeric::{Simd, Singles};
use crate::film::line::LineContact;

/// The share of the elastic energy that steel loses (Wingertszahn et al. 2023, eq. 20).
const HYSTERESIS: f32 = 0.005;

pub(super) struct ResistanceLaw {
    /// log₂ of Aihara's two laws for u = R = w = 1.
    log_loaded: f32,
    log_light: f32,
    per_oil_layer: f32,
}

/// Per length, on each surface.
pub(super) struct Resistance<S: Simd> {
    pub force: Singles<S>,
    pub slope: Singles<S>,
}

impl ResistanceLaw {
    pub fn new(contact: &LineContact) -> Self {
        let (alpha, viscosity) =
            (contact.oil.pressure_coefficient(), contact.oil.dynamic_viscosity());
        // 88 (R/α) (GU)^0.658 W^0.31, with the roller's radius in W (Aihara 1987, eq. 27).
        let loaded = 88.0 / alpha
            * (alpha * viscosity).powf(0.658)
            * (contact.plane_modulus() * contact.roller_radius).powf(-0.31);
        // 2.08 √(η u w) (his eq. 18).
        let light = 2.08 * viscosity.sqrt();
        let [log_loaded, log_light] =
            [loaded, light].map(|it| (it * contact.replenishment).log2() as f32);
        Self { log_loaded, log_light, per_oil_layer: (1.0 / contact.oil_layer) as f32 }
    }

    /// The lesser of the two laws holds. A squeeze's pressure is symmetric, and adds nothing.
    /// `thinning` is the factor for inlet heating.
    #[inline(always)]
    pub fn at<S: Simd>(
        &self,
        inlet: &Inlet<S>,
        load: &Load<S>,
        thinning: Singles<S>,
    ) -> Resistance<S> {
        let Inlet { gap, speed, log_speed, log_radius, .. } = *inlet;
        let log_load = load.steady.quick_log2();
        let unloaded =
            log_speed.times_plus(0.658, log_radius.times_plus(1.0 - 0.658, self.log_loaded));
        let (loaded, light) = (
            log_load.times_plus(0.31, unloaded),
            (log_speed + log_load).times_plus(0.5, self.log_light),
        );
        // A moment of 0.005 w · 2b/(3π) takes the power of this force on each surface.
        let hysteresis = load.steady * load.half_width * (HYSTERESIS / (3.0 * PI)) / gap.radius;
        // The first law was measured. The second is that of an endless inlet, of which a layer H fills
        // the share (1 − √(h/H)) / (1 + √(h/H)). That is a fit to Reynolds' equation.
        let root = (load.rigid_film * self.per_oil_layer).min(1.0).sqrt();
        let light = light.quick_exp2() * (1.0 - root) / (root + 1.0);
        let viscous = loaded.quick_exp2().min(light) * thinning;
        let size = inlet.supply.gt(0.0).select(viscous + hysteresis, 0.0);
        let per_speed = 1.0 / speed;
        let direction = gap.rolling * per_speed;
        Resistance {
            force: size * direction,
            slope: size
                * per_speed
                * per_speed
                    .times_plus(STANDSTILL, load.lift_exponent.times_plus(0.4, 0.6))
                    .min(1.0),
        }
    }
}
