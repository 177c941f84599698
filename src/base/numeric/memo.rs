//! Remembers a function's last result, for arguments that often stay the same to the last bit.

use fearless_simd::prelude::*;

use super::bits::Bits;
use super::{Lanes, Precision, Vec2};

/// The last `N` arguments of a pure function, and its result.
#[derive(Clone, Copy)]
pub(crate) struct Memo<S: Simd, const N: usize, T>(Option<([Lanes<S, f32>; N], T)>);

/// A memo of sines and cosines.
pub(crate) type Directions<S, const N: usize> = Memo<S, N, [Vec2<Lanes<S, f32>>; N]>;

impl<S: Simd, const N: usize, T: Copy> Memo<S, N, T> {
    pub(crate) const EMPTY: Self = Self(None);

    /// `function` must be the same in every call, and depend on nothing but its arguments.
    #[inline(always)]
    pub(crate) fn get(
        &mut self,
        arguments: [Lanes<S, f32>; N],
        function: impl FnOnce([Lanes<S, f32>; N]) -> T,
    ) -> T {
        if let Some((known, result)) = &self.0 {
            let mut changed_bits = S::u32s::splat(arguments[0].simd(), 0);
            for n in 0..N {
                changed_bits |= known[n].0.bits() ^ arguments[n].0.bits();
            }
            if changed_bits.simd_eq(0).all_true() {
                return *result;
            }
        }
        let result = function(arguments);
        self.0 = Some((arguments, result));
        result
    }
}

impl<S: Simd, const N: usize> Directions<S, N> {
    /// As [`Precision::directions`].
    #[inline(always)]
    pub(crate) fn of(&mut self, angles: [Lanes<S, f32>; N]) -> [Vec2<Lanes<S, f32>>; N] {
        self.get(
            angles,
            #[inline(always)]
            |angles| f32::directions(angles),
        )
    }
}
