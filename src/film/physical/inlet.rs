//! What the parts of the physical law share.

use crate::base::numeric::{Simd, Singles};
use crate::film::line::LineGap;

/// k of FVA oil 3, in W/(m K) (Wingertszahn et al. 2023, table A1). It serves for all oils.
pub(super) const OIL_CONDUCTIVITY: f64 = 0.134;

/// Below this speed, in m/s, a force that opposes the motion fades out instead of jumping.
pub(super) const STANDSTILL: f32 = 1e-5;

/// A gap, and what several formulas need of it.
pub(super) struct Inlet<S: Simd> {
    pub gap: LineGap<Singles<S>>,
    /// |u|, kept above zero.
    pub speed: Singles<S>,
    pub log_speed: Singles<S>,
    pub log_radius: Singles<S>,
    pub log_thermal_load: Singles<S>,
    /// The share of a flooded contact's forces that the oil layer supplies, and its square root.
    pub supply: Singles<S>,
    pub root_supply: Singles<S>,
}
