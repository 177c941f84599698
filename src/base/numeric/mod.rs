//! Arithmetic that gives the same bits on every machine, one number or a vector of them at a time.
//!
//! Functions on lanes are `#[inline(always)]`: they are compiled for an instruction set only
//! where they land inside `Simd::vectorize`.

mod batch;
mod bits;
mod circle;
mod functions;
mod inlined;
mod instruction_set;
mod lanes;
pub(crate) mod linear;
mod memo;
pub(crate) mod noise;
mod quick;
pub(crate) mod rainflow;
pub(crate) mod rounded;
pub(crate) mod search;
mod series;
pub(crate) mod statistics;
#[cfg(test)]
pub(crate) mod testing;
mod vector;

pub(crate) use circle::{Block, Circle};
pub(crate) use fearless_simd::Simd;
pub(crate) use functions::{Precision, small_asin, small_atan, small_sin_cos, tan_sin};
pub(crate) use inlined::{Beside, set_all};
pub(crate) use instruction_set::{InstructionSet, Job, UnknownSet, baseline};
pub(crate) use lanes::{Lanes, Mask};
pub(crate) use memo::{Directions, Memo};
pub(crate) use quick::Singles;
pub(crate) use vector::Vec2;

#[cfg(test)]
mod tests;
