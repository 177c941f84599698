//! Single-precision arithmetic for empirical formulas, whose last bits do not matter.
//!
//! A register holds twice as many singles as doubles, and their series are half as long. The
//! results are good to about 3e-7, and may depend on the instruction set.

use std::ops::{Add, BitAnd, Div, Mul, Neg, Sub};

use fearless_simd::prelude::*;

use super::bits::Bits;
use super::{Lanes, Mask};

/// Two registers that read like one float. A long formula mostly waits for its own results, so the
/// second register costs little.
#[derive(Clone, Copy)]
pub(crate) struct Singles<S: Simd>([Lanes<S, f32>; 2]);

/// One truth value for each lane of [`Singles`].
#[derive(Clone, Copy)]
pub(crate) struct Truths<S: Simd>([Mask<S, f32>; 2]);

/// [`Singles`], or a number that stands for itself in every lane.
pub(crate) trait Term<S: Simd>: Copy {
    fn register(self, simd: S, index: usize) -> Lanes<S, f32>;
}

impl<S: Simd> Term<S> for Singles<S> {
    #[inline(always)]
    fn register(self, _: S, index: usize) -> Lanes<S, f32> {
        self.0[index]
    }
}

impl<S: Simd> Term<S> for f32 {
    #[inline(always)]
    fn register(self, simd: S, _: usize) -> Lanes<S, f32> {
        Lanes::splat(simd, self)
    }
}

/// `$value` for the `$index` of each register.
macro_rules! both {
    ($index:ident => $value:expr) => {
        [both!($index = 0 => $value), both!($index = 1 => $value)]
    };
    ($index:ident = $number:literal => $value:expr) => {{
        let $index = $number;
        $value
    }};
}

macro_rules! of_two {
    ($($visible:vis $name:ident -> $result:ident),*) => {$(
        #[inline(always)]
        $visible fn $name(self, other: impl Term<S>) -> $result<S> {
            $result(both!(k => self.0[k].$name(other.register(self.simd(), k))))
        }
    )*};
}

impl<S: Simd> Singles<S> {
    of_two!(pub max -> Singles, pub min -> Singles, pub lt -> Truths, pub gt -> Truths);

    /// Four registers of doubles, side by side.
    #[inline(always)]
    pub fn of_quarters(quarters: [Lanes<S, f64>; 4]) -> Self {
        Self(both!(k => Lanes(quarters[2 * k].0.narrow(quarters[2 * k + 1].0))))
    }

    /// Undoes [`Self::of_quarters`].
    #[inline(always)]
    pub fn quarter(self, index: usize) -> Lanes<S, f64> {
        let (low, high) = self.0[index / 2].0.widen();
        Lanes([low, high][index % 2])
    }

    #[inline(always)]
    fn simd(self) -> S {
        self.0[0].simd()
    }

    /// Has both registers computed up to here. The compiler would else do one whole formula after the other.
    #[inline(always)]
    fn in_step(self) -> Self {
        std::hint::black_box(self);
        self
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        Self(both!(k => self.0[k].abs()))
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Self(both!(k => self.0[k].sqrt())).in_step()
    }

    #[inline(always)]
    pub fn squared(self) -> Self {
        self * self
    }

    /// `self * factor + addend`, fused where the processor can.
    #[inline(always)]
    pub fn times_plus(self, factor: impl Term<S>, addend: impl Term<S>) -> Self {
        let simd = self.simd();
        Self(both!(k => {
            Lanes(self.0[k].0.mul_add(factor.register(simd, k).0, addend.register(simd, k).0))
        }))
    }

    #[inline(always)]
    fn with_bits(bits: [S::u32s; 2]) -> Self {
        Self(both!(k => Lanes(S::f32s::with_bits(bits[k]))))
    }

    /// Of a positive normal number.
    #[inline(always)]
    pub fn quick_log2(self) -> Self {
        const LOWEST: u32 = std::f32::consts::FRAC_1_SQRT_2.to_bits();
        const WHOLE: f32 = (1 << 23) as f32;
        // x = mantissa * 2^exponent, with the mantissa between 1/√2 and √2.
        let shifted = both!(k => self.0[k].0.bits() + (1.0_f32.to_bits() - LOWEST));
        let exponent = Self::with_bits(both!(k => (shifted[k] >> 23) | WHOLE.to_bits()));
        let mantissa = Self::with_bits(both!(k => (shifted[k] & ((1 << 23) - 1)) + LOWEST));
        // The series of 2 artanh(x) / ln 2.
        let ratio = (mantissa - 1.0) / (mantissa + 1.0);
        let square = ratio * ratio;
        let low = square.times_plus(0.961_796_7, 2.885_39);
        let series = square.times_plus(0.421_7, 0.577_078).times_plus(square * square, low);
        ratio.times_plus(series, exponent - (WHOLE + 127.0)).in_step()
    }

    /// Two to this power, which is kept between -60 and 60.
    #[inline(always)]
    pub fn quick_exp2(self) -> Self {
        // Adding this rounds to a whole number and leaves it in the low bits.
        const ROUNDER: f32 = (3 << 22) as f32;
        let exponent = self.max(-60.0).min(60.0);
        let whole = exponent + ROUNDER;
        let rest = exponent - (whole - ROUNDER);
        // Taylor's series, in pairs of terms, so that few operations wait for each other.
        let square = rest * rest;
        let high = square.times_plus(1.540_353e-4, rest.times_plus(1.339_5e-3, 9.618_129e-3));
        let middle = high.times_plus(square, rest.times_plus(5.550_36e-2, 0.240_226_5));
        let power = middle.times_plus(square, rest.times_plus(std::f32::consts::LN_2, 1.0));
        Self::with_bits(both!(k => power.0[k].0.bits() + (whole.0[k].0.bits() << 23))).in_step()
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident),*) => {$(
        impl<S: Simd, R: Term<S>> $operator<R> for Singles<S> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, right: R) -> Self {
                Self(both!(k => self.0[k].$method(right.register(self.simd(), k))))
            }
        }

        impl<S: Simd> $operator<Singles<S>> for f32 {
            type Output = Singles<S>;
            #[inline(always)]
            fn $method(self, right: Singles<S>) -> Singles<S> {
                Singles(both!(k => self.$method(right.0[k])))
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div);

impl<S: Simd> Neg for Singles<S> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self(both!(k => -self.0[k]))
    }
}

impl<S: Simd> Truths<S> {
    #[inline(always)]
    pub fn select(self, yes: impl Term<S>, no: impl Term<S>) -> Singles<S> {
        let simd = self.0[0].0.token();
        Singles(both!(k => self.0[k].select(yes.register(simd, k), no.register(simd, k))))
    }
}

impl<S: Simd> BitAnd for Truths<S> {
    type Output = Self;
    #[inline(always)]
    fn bitand(self, right: Self) -> Self {
        Self(both!(k => self.0[k] & right.0[k]))
    }
}

#[cfg(test)]
mod tests {
    use fearless_simd::Fallback;

    use super::*;

    #[test]
    fn logarithm_and_power_are_good_to_six_digits() {
        for step in -4000..4000 {
            let exponent = step as f32 * 0.0123;
            let lanes = |value: f32| Singles([Lanes::splat(Fallback::new(), value); 2]);
            let power = lanes(exponent).quick_exp2().0[1].values()[0];
            assert!((f64::from(power) / f64::from(exponent).exp2() - 1.0).abs() < 5e-7);
            let error =
                f64::from(lanes(power).quick_log2().0[1].values()[0]) - f64::from(power).log2();
            assert!(error.abs() < 2e-7 * f64::from(exponent).abs().max(1.0));
        }
    }
}
