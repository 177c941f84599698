//! The choice between the contact laws.

use super::line::{Elasticity, LineContact, LineGap, Outside, Response};
use super::physical::PhysicalLaw;
use super::potthoff::ScaledFit;
use crate::base::numeric::{Beside, Lanes, Simd};

type Real<S> = Lanes<S, f64>;

/// The law that gives the forces in a lubricated line contact.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Law {
    /// Published formulas for film, rolling resistance, traction and mixed friction.
    #[default]
    Physical,
    /// Potthoff's fit for one oil on one pair of discs, as in 1987, scaled to other sizes.
    Potthoff,
}

impl Law {
    pub(crate) const ALL: [Self; 2] = [Self::Physical, Self::Potthoff];

    /// Of a contact with this reduced radius and length.
    pub(crate) fn elasticity(self, radius: f64, length: f64) -> Elasticity {
        match self {
            Self::Physical => Elasticity::of_standard(length),
            Self::Potthoff => ScaledFit::elasticity(radius, length),
        }
    }

    /// What case files, flags and tables call it.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Physical => "physical",
            Self::Potthoff => "potthoff",
        }
    }
}

/// A law, prepared for one kind of contact.
pub(crate) enum ContactLaw {
    Physical(PhysicalLaw),
    Potthoff(ScaledFit),
}

impl ContactLaw {
    pub fn new(law: Law, contact: &LineContact) -> Self {
        match law {
            Law::Physical => Self::Physical(PhysicalLaw::new(contact)),
            Law::Potthoff => Self::Potthoff(ScaledFit::new(contact)),
        }
    }

    /// Answers each pair of gaps. A roller has two of each kind. A gap of a metre gives no force.
    #[inline(never)]
    pub fn respond<S: Simd>(
        &self,
        simd: S,
        gaps: &[[LineGap<Real<S>>; 2]],
        responses: &mut [[Response<Real<S>>; 2]],
    ) {
        match self {
            Self::Physical(law) => simd.vectorize(
                #[inline(always)]
                || law.respond(gaps, responses),
            ),
            Self::Potthoff(law) => simd.vectorize(
                #[inline(always)]
                || {
                    for (gap, response) in
                        gaps.as_flattened().iter().beside(responses.as_flattened_mut())
                    {
                        *response = law.respond(gap);
                    }
                },
            ),
        }
    }

    #[inline(always)]
    pub fn outside<S: Simd>(&self, gap: &LineGap<Real<S>>, normal: Real<S>) -> Outside<S> {
        match self {
            Self::Physical(law) => law.outside(gap, normal),
            Self::Potthoff(law) => law.outside(gap, normal),
        }
    }
}
