//! Elementary functions of lanes, several arguments at a time.
//!
//! Single lanes get exactly the bits of [`rounded`]. A series in double decides nearly every
//! rounding; the lane that lies too near a tie, or outside the series' range, goes to the scalar
//! function. Double lanes get the series as it is.

use std::f64::consts::{LOG2_10, LOG10_2};
use std::ops::Range;

use fearless_simd::prelude::*;

use super::batch::Batch;
use super::bits::Bits;
use super::lanes::Element;
use super::series::{ATAN_LIMIT, Quartered, SIN_COS_LIMIT, SMALL_ANGLE_LIMIT};
use super::{Beside, Lanes, Mask, Vec2, rounded};

type Singles<S> = Lanes<S, f32>;

/// The elementary functions of lanes, in single or double precision.
pub(crate) trait Precision: Element {
    /// (sin, cos) of each angle.
    fn directions<S: Simd, const N: usize>(
        angles: [Lanes<S, Self>; N],
    ) -> [Vec2<Lanes<S, Self>>; N];

    /// For exponents above 0 and up to 1.1.
    fn powers<S: Simd, const N: usize>(
        bases: [Lanes<S, Self>; N],
        exponents: [f64; N],
    ) -> [Lanes<S, Self>; N];

    /// For exponents between -30 and 30.
    fn powers_of_ten<S: Simd, const N: usize>(x: [Lanes<S, Self>; N]) -> [Lanes<S, Self>; N];

    fn log10s<S: Simd, const N: usize>(x: [Lanes<S, Self>; N]) -> [Lanes<S, Self>; N];
}

impl Precision for f32 {
    #[inline(always)]
    fn directions<S: Simd, const N: usize>(angles: [Singles<S>; N]) -> [Vec2<Singles<S>>; N] {
        let Quartered { sin, cos, quadrant } = widened(angles).quartered();
        let (mut sines, mut cosines) = (angles, angles);
        let mut sure = [Mask::from_bits(angles[0].simd(), u64::MAX); N];
        let mut all_sure = sure[0];
        // The quadrant only swaps and negates, which costs half as much after the rounding.
        for n in 0..N {
            let ([sin_low, sin_high], [cos_low, cos_high]) = (sin.0[n], cos.0[n]);
            let quadrant: S::u32s = quadrant.0[n][0].bits().narrow(quadrant.0[n][1].bits());
            let (sin, cos): (S::f32s, S::f32s) =
                (sin_low.narrow(sin_high), cos_low.narrow(cos_high));
            let (is_even, half_turn) = ((quadrant & 1).simd_eq(0), (quadrant & 2) << 30);
            sines[n] = Lanes(S::f32s::with_bits(is_even.select(sin, cos).bits() ^ half_turn));
            cosines[n] = Lanes(S::f32s::with_bits(is_even.select(cos, -sin).bits() ^ half_turn));
            sure[n] = angles[n].abs().lt(SIN_COS_LIMIT)
                & is_clear_of_tie(sin_low, sin_high)
                & is_clear_of_tie(cos_low, cos_high);
            all_sure = all_sure & sure[n];
        }
        if !all_sure.0.all_true() {
            sines = redo(sines, angles, sure, &|_, x| rounded::sin(x));
            cosines = redo(cosines, angles, sure, &|_, x| rounded::cos(x));
        }
        let mut directions = [Vec2::new(angles[0], angles[0]); N];
        for n in 0..N {
            directions[n] = Vec2::new(sines[n], cosines[n]);
        }
        directions
    }

    #[inline(always)]
    fn powers<S: Simd, const N: usize>(
        bases: [Singles<S>; N],
        mut exponents: [f64; N],
    ) -> [Singles<S>; N] {
        for exponent in &mut exponents {
            *exponent = f64::from(*exponent as f32);
        }
        let mut nonzero = bases;
        for base in &mut nonzero {
            *base = base.eq(0.0).select(1.0, *base);
        }
        let wide = widened(nonzero);
        let powers = wide.log2().exp2_times(wide.per_argument(exponents));
        let mut powers =
            round(powers, nonzero, MODERATE, move |n, x| rounded::pow(x, exponents[n] as f32));
        for (power, base) in powers.iter_mut().beside(bases) {
            *power = base.eq(0.0).select(0.0, *power);
        }
        powers
    }

    #[inline(always)]
    fn powers_of_ten<S: Simd, const N: usize>(x: [Singles<S>; N]) -> [Singles<S>; N] {
        let wide = widened(x);
        let powers = wide.exp2_times(wide.like(LOG2_10));
        round(powers, x, within(30.0), |_, x| rounded::pow(10.0, x))
    }

    #[inline(always)]
    fn log10s<S: Simd, const N: usize>(x: [Singles<S>; N]) -> [Singles<S>; N] {
        round(widened(x).log2() * LOG10_2, x, MODERATE, |_, x| rounded::log10(x))
    }
}

/// The `small_` functions are right for any argument, but fast only for small ones.
#[inline(always)]
pub(crate) fn small_asin<S: Simd>(x: Singles<S>) -> Singles<S> {
    round_one(widened([x]).small_asin(), x, SMALL_ANGLE_LIMIT, rounded::asin)
}

#[inline(always)]
pub(crate) fn small_atan<S: Simd>(x: Singles<S>) -> Singles<S> {
    round_one(widened([x]).small_atan(), x, ATAN_LIMIT, rounded::atan)
}

#[inline(always)]
pub(crate) fn small_sin_cos<S: Simd>(x: Singles<S>) -> (Singles<S>, Singles<S>) {
    let (sin, cos) = widened([x]).small_sin_cos();
    (
        round_one(sin, x, SMALL_ANGLE_LIMIT, rounded::sin),
        round_one(cos, x, SMALL_ANGLE_LIMIT, rounded::cos),
    )
}

#[inline(always)]
pub(crate) fn tan_sin<S: Simd>(x: Singles<S>) -> (Singles<S>, Singles<S>) {
    let (sin, cos) = widened([x]).sin_cos();
    (
        round_one(sin / cos, x, SIN_COS_LIMIT, rounded::tan),
        round_one(sin, x, SIN_COS_LIMIT, rounded::sin),
    )
}

/// Positive, and with powers that stay normal floats.
const MODERATE: Range<f32> = 1e-33..1e33;

const fn within(limit: f32) -> Range<f32> {
    -limit..limit
}

#[inline(always)]
fn widened<S: Simd, const N: usize>(singles: [Singles<S>; N]) -> Batch<S, N, 2> {
    let mut batch = Batch([[S::f64s::splat(singles[0].simd(), 0.0); 2]; N]);
    for (halves, single) in batch.0.iter_mut().beside(singles) {
        *halves = single.0.widen().into();
    }
    batch
}

/// Rounds a series' results to single, or asks `scalar` where the series' error could change the rounding.
#[inline(always)]
fn round<S: Simd, const N: usize>(
    series: Batch<S, N, 2>,
    arguments: [Singles<S>; N],
    range: Range<f32>,
    scalar: impl Fn(usize, f32) -> f32,
) -> [Singles<S>; N] {
    let mut results = arguments;
    let mut sure = [Mask::from_bits(arguments[0].simd(), u64::MAX); N];
    let mut all_sure = sure[0];
    for (n, [low, high]) in series.0.into_iter().enumerate() {
        results[n] = Lanes(low.narrow(high));
        sure[n] =
            arguments[n].gt(range.start) & arguments[n].lt(range.end) & is_clear_of_tie(low, high);
        all_sure = all_sure & sure[n];
    }
    if all_sure.0.all_true() { results } else { redo(results, arguments, sure, &scalar) }
}

#[inline(always)]
fn round_one<S: Simd>(
    series: Batch<S, 1, 2>,
    argument: Singles<S>,
    limit: f32,
    scalar: fn(f32) -> f32,
) -> Singles<S> {
    round(series, [argument], within(limit), move |_, x| scalar(x))[0]
}

#[inline(always)]
fn is_clear_of_tie<S: Simd>(low: S::f64s, high: S::f64s) -> Mask<S, f32> {
    // Rounding drops 29 bits. The margin, in units of the last one, exceeds the series' error.
    const TIE: u32 = 1 << 28;
    const MARGIN: u32 = 1 << 13;
    let last_bits: S::u32s = low.bits().narrow(high.bits());
    Mask(!((last_bits + (TIE + MARGIN)) & (2 * TIE - 2 * MARGIN)).simd_eq(0))
}

#[cold]
#[inline(never)]
fn redo<S: Simd, const N: usize>(
    mut results: [Singles<S>; N],
    arguments: [Singles<S>; N],
    sure: [Mask<S, f32>; N],
    scalar: &dyn Fn(usize, f32) -> f32,
) -> [Singles<S>; N] {
    for n in 0..N {
        for lane in (!sure[n]).lanes() {
            results[n].values_mut()[lane] = scalar(n, arguments[n].values()[lane]);
        }
    }
    results
}

type Doubles<S> = Lanes<S, f64>;

/// Arguments must be finite. Angles lose accuracy beyond a million, as they do in any double.
impl Precision for f64 {
    #[inline(always)]
    fn directions<S: Simd, const N: usize>(angles: [Doubles<S>; N]) -> [Vec2<Doubles<S>>; N] {
        let (sin, cos) = batched(angles).sin_cos();
        let mut directions = [Vec2::new(angles[0], angles[0]); N];
        for (n, direction) in directions.iter_mut().enumerate() {
            *direction = Vec2::new(Lanes(sin.0[n][0]), Lanes(cos.0[n][0]));
        }
        directions
    }

    #[inline(always)]
    fn powers<S: Simd, const N: usize>(
        mut bases: [Doubles<S>; N],
        exponents: [f64; N],
    ) -> [Doubles<S>; N] {
        for base in &mut bases {
            // Zero has no logarithm.
            *base = *base + 1e-200;
        }
        let batch = batched(bases);
        unbatched(batch.log2().exp2_times(batch.per_argument(exponents)))
    }

    #[inline(always)]
    fn powers_of_ten<S: Simd, const N: usize>(x: [Doubles<S>; N]) -> [Doubles<S>; N] {
        let batch = batched(x);
        unbatched(batch.exp2_times(batch.like(LOG2_10)))
    }

    #[inline(always)]
    fn log10s<S: Simd, const N: usize>(x: [Doubles<S>; N]) -> [Doubles<S>; N] {
        unbatched(batched(x).log2() * LOG10_2)
    }
}

#[inline(always)]
fn batched<S: Simd, const N: usize>(doubles: [Doubles<S>; N]) -> Batch<S, N, 1> {
    let mut batch = Batch([[doubles[0].0]; N]);
    for (register, double) in batch.0.iter_mut().beside(doubles) {
        *register = [double.0];
    }
    batch
}

#[inline(always)]
fn unbatched<S: Simd, const N: usize>(batch: Batch<S, N, 1>) -> [Doubles<S>; N] {
    let mut doubles = [Lanes(batch.0[0][0]); N];
    for (double, [register]) in doubles.iter_mut().beside(batch.0) {
        *double = Lanes(register);
    }
    doubles
}
