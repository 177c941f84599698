//! Twins of `zip` and `fill` for the innermost loops.
//!
//! The standard ones are not marked for inlining. In a build of several code units without link-time
//! optimisation, each is a call that spills every vector register.

pub(crate) trait Beside: Iterator + Sized {
    /// Like `zip`.
    #[inline(always)]
    fn beside<B: IntoIterator>(self, other: B) -> Pairs<Self, B::IntoIter> {
        Pairs(self, other.into_iter())
    }
}

impl<A: Iterator> Beside for A {}

pub(crate) struct Pairs<A, B>(A, B);

impl<A: Iterator, B: Iterator> Iterator for Pairs<A, B> {
    type Item = (A::Item, B::Item);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        Some((self.0.next()?, self.1.next()?))
    }
}

#[inline(always)]
pub(crate) fn set_all<T: Copy>(places: &mut [T], value: T) {
    places.iter_mut().for_each(|place| *place = value);
}
