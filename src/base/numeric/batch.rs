//! Several registers of doubles that advance in lockstep.
//!
//! A polynomial is one long chain of dependent operations. Evaluating several side by side lets
//! the processor overlap them.

use std::ops::{Add, Div, Mul, Sub};

use fearless_simd::prelude::*;

use super::Beside;

/// `N` arguments of `H` registers each: two for single-precision lanes, one for double.
#[derive(Clone, Copy)]
pub(super) struct Batch<S: Simd, const N: usize, const H: usize>(pub [[S::f64s; H]; N]);

/// Evaluates `$value` for each register of the named batches, whose names stand for that register.
macro_rules! each {
    ($first:ident $(, $other:ident)* => $value:expr) => {{
        let mut result = $first;
        for n in 0..N {
            for h in 0..H {
                let $first = $first.0[n][h];
                $(let $other = $other.0[n][h];)*
                result.0[n][h] = $value;
            }
        }
        result
    }};
}
pub(super) use each;

impl<S: Simd, const N: usize, const H: usize> Batch<S, N, H> {
    #[inline(always)]
    pub(super) fn like(self, value: f64) -> Self {
        Self([[S::f64s::splat(self.0[0][0].token(), value); H]; N])
    }

    /// One value per argument.
    #[inline(always)]
    pub(super) fn per_argument(mut self, values: [f64; N]) -> Self {
        for (registers, value) in self.0.iter_mut().beside(values) {
            *registers = [S::f64s::splat(registers[0].token(), value); H];
        }
        self
    }

    /// Fused where the processor can. Callers allow for either rounding.
    #[inline(always)]
    pub(super) fn mul_add(self, factor: Self, addend: Self) -> Self {
        let x = self;
        each!(x, factor, addend => x.mul_add(factor, addend))
    }

    /// The polynomial with these coefficients, lowest first.
    #[inline(always)]
    pub(super) fn polynomial<const K: usize>(self, coefficients: [f64; K]) -> Self {
        let mut sum = self.like(coefficients[K - 1]);
        for k in (0..K - 1).rev() {
            sum = sum.mul_add(self, self.like(coefficients[k]));
        }
        sum
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident),*) => {$(
        impl<S: Simd, const N: usize, const H: usize> $operator for Batch<S, N, H> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, right: Self) -> Self {
                let left = self;
                each!(left, right => left.$method(right))
            }
        }
        impl<S: Simd, const N: usize, const H: usize> $operator<f64> for Batch<S, N, H> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, right: f64) -> Self {
                self.$method(self.like(right))
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div);
