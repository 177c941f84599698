//! The coupling of each roller with its neighbours in a full complement.
//!
//! Two forces between rollers are stiff: the normal one, and the traction where they stick. So each
//! contact adds two unknowns, the falls of those impulses. These form a cyclic block-tridiagonal
//! system (Woodbury's identity).

use nalgebra::{Matrix2, SMatrix};

use crate::base::numeric::linear::{Link, solve_chain};
use crate::base::numeric::{Circle, Simd, set_all};
use crate::corrected::contact::StiffForce;
use crate::corrected::lanes::{Matrix, Real, Triple};
use crate::corrected::layout::CAGE;

/// The ring's two columns, and the right side.
const COLUMNS: usize = CAGE + 1;

pub(super) struct Chain<S: Simd> {
    /// By block: A⁻¹ of the rollers on their own.
    pub inverses: Vec<Matrix<S>>,
    /// By block, behind and ahead, in the roller's coordinates.
    pub forces: Vec<[[StiffForce<S>; 2]; 2]>,
    /// Link `j` is the contact of roller `j` with the next.
    links: Vec<Link<COLUMNS>>,
}

impl<S: Simd> Chain<S> {
    pub fn new(circle: &Circle<S, f64>) -> Self {
        let (zero, blocks) = (Triple::zero(circle.simd), circle.blocks.len());
        Self {
            inverses: vec![Matrix::diagonal(zero); blocks],
            forces: vec![[[StiffForce { effect: zero, fall: zero }; 2]; 2]; blocks],
            links: vec![uncoupled(); circle.members],
        }
    }

    /// Corrects the solutions for rollers on their own, [`COLUMNS`] to a block, for their contacts.
    #[inline(always)]
    pub fn couple(&mut self, solved: &mut [Triple<S>]) {
        let (count, lanes) = (self.links.len(), Real::<S>::COUNT);
        let link_of = |roller: usize, side: usize| match (side, roller) {
            (0, 0) => count - 1,
            _ => roller + side - 1,
        };
        set_all(&mut self.links, uncoupled());
        for (block, solved) in solved.chunks_exact(COLUMNS).enumerate() {
            let forces = &mut self.forces[block];
            for force in forces.as_flattened_mut() {
                force.effect = self.inverses[block].times(force.effect);
            }
            for (number, StiffForce { fall, .. }) in forces.as_flattened().iter().enumerate() {
                let (side, row) = (number / 2, number % 2);
                let [here, there] = [&forces[side], &forces[1 - side]];
                let own = [fall.dot(here[0].effect), fall.dot(here[1].effect)];
                let other = [fall.dot(there[0].effect), fall.dot(there[1].effect)];
                let right = [fall.dot(solved[0]), fall.dot(solved[1]), fall.dot(solved[2])];
                for (lane, roller) in (block * lanes..count).take(lanes).enumerate() {
                    let link = &mut self.links[link_of(roller, side)];
                    let neighbour = if side == 0 { &mut link.after } else { &mut link.before };
                    for column in 0..2 {
                        link.own[(row, column)] += own[column].values()[lane];
                        neighbour[(row, column)] = other[column].values()[lane];
                    }
                    for (column, right) in right.iter().enumerate() {
                        link.right[(row, column)] += right.values()[lane];
                    }
                }
            }
        }
        solve_chain(&mut self.links);
        for (block, solved) in solved.chunks_exact_mut(COLUMNS).enumerate() {
            for (number, force) in self.forces[block].as_flattened().iter().enumerate() {
                for (column, speeds) in solved.iter_mut().enumerate() {
                    let mut fall = speeds.0.like(0.0);
                    for (lane, roller) in (block * lanes..count).take(lanes).enumerate() {
                        fall.values_mut()[lane] =
                            -self.links[link_of(roller, number / 2)].right[(number % 2, column)];
                    }
                    *speeds = force.effect.mul_add(fall, *speeds);
                }
            }
        }
    }
}

fn uncoupled() -> Link<COLUMNS> {
    let zero = Matrix2::zeros();
    Link { before: zero, own: Matrix2::identity(), after: zero, right: SMatrix::zeros() }
}
