//! Small systems of linear equations, solved in place and without allocation.
//!
//! They are solved several times per time step, and are too small to repay a library's set-up.
//! A singular system gives numbers that are not finite.

use nalgebra::{Matrix2, SMatrix};

use super::Beside;

/// Gaussian elimination with row pivoting. Each of the `size` rows ends with its right side, which
/// becomes the solution.
#[inline(always)]
pub(crate) fn solve_dense(rows: &mut [f64], size: usize) {
    let width = size + 1;
    for column in 0..size {
        let size_in = |row: usize| rows[row * width + column].abs();
        let best = (column..size).fold(column, |a, b| if size_in(b) > size_in(a) { b } else { a });
        if best != column {
            (column..width).for_each(|k| rows.swap(column * width + k, best * width + k));
        }
        let (pivot_row, below) = rows[column * width..].split_at_mut(width);
        let per_pivot = 1.0 / pivot_row[column];
        pivot_row[column..].iter_mut().for_each(|value| *value *= per_pivot);
        for row in below.chunks_exact_mut(width) {
            let factor = row[column];
            row[column..]
                .iter_mut()
                .beside(&pivot_row[column..])
                .for_each(|(it, p)| *it -= factor * p);
        }
    }
    for column in (1..size).rev() {
        let unknown = rows[column * width + size];
        for row in rows.chunks_exact_mut(width).take(column) {
            row[size] -= row[column] * unknown;
        }
    }
}

/// Two equations of a closed chain: they link their pair of unknowns with the pairs before and after.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Link<const N: usize> {
    pub before: Matrix2<f64>,
    pub own: Matrix2<f64>,
    pub after: Matrix2<f64>,
    /// `N` right sides, which become the solutions.
    pub right: SMatrix<f64, 2, N>,
}

#[inline(always)]
fn inverse(matrix: Matrix2<f64>) -> Matrix2<f64> {
    let [[a, c], [b, d]] = matrix.data.0;
    Matrix2::new(d, -b, -c, a) * (1.0 / (a * d - b * c))
}

/// Solves a cyclic block-tridiagonal system of two or more links, without pivoting. Thomas's
/// algorithm runs over all but the first link, whose coefficients `before` carries along.
#[inline(never)]
pub(crate) fn solve_chain<const N: usize>(links: &mut [Link<N>]) {
    let Some((first, rest)) = links.split_first_mut() else { return };
    // x[j] + after · x[j + 1] + before · x[0] = right, which holds for j = 0 to begin with.
    let one = Matrix2::identity();
    let start = Link { before: -one, own: one, after: Matrix2::zeros(), right: SMatrix::zeros() };
    let mut previous = start;
    for link in rest.iter_mut() {
        let per_own = inverse(link.own - link.before * previous.after);
        link.right = per_own * (link.right - link.before * previous.right);
        link.after = per_own * link.after;
        link.before = -(per_own * link.before * previous.before);
        previous = *link;
    }
    // x[j] + before · x[0] = right.
    let mut next = start;
    for link in rest.iter_mut().rev() {
        link.right -= link.after * next.right;
        link.before -= link.after * next.before;
        next = *link;
    }
    let last = rest.last().copied().unwrap_or(next);
    let per_own = inverse(first.own - first.after * next.before - first.before * last.before);
    first.right = per_own * (first.right - first.after * next.right - first.before * last.right);
    for link in rest {
        link.right -= link.before * first.right;
    }
}

#[cfg(test)]
mod tests {
    use nalgebra::Vector2;

    use super::*;

    #[test]
    fn both_solvers_find_the_unknowns_of_a_chain() {
        for count in [2, 3, 7] {
            let wanted = |j: usize| Vector2::new(1.0 + (j % count) as f64 * 0.7, -0.4);
            let link = |j: usize| {
                let before = Matrix2::new(0.3 * j as f64 - 1.0, 0.2, -0.5, 0.1);
                let own = Matrix2::new(4.0 + j as f64, 1.0, -0.7, 3.0);
                let after = Matrix2::new(0.9, -0.3, 0.4, 0.6);
                let right =
                    before * wanted(j + count - 1) + own * wanted(j) + after * wanted(j + 1);
                Link { before, own, after, right }
            };
            let (mut links, size) = (Vec::from_iter((0..count).map(link)), 2 * count);
            let mut rows = vec![0.0; size * (size + 1)];
            // In reverse order, so that rows must be swapped.
            for (number, row) in rows.rchunks_mut(size + 1).enumerate() {
                let (j, part) = (number / 2, number % 2);
                let Link { before, own, after, right } = links[j];
                for (other, block) in [(j + count - 1, before), (j, own), (j + 1, after)] {
                    (0..2).for_each(|k| row[2 * (other % count) + k] += block[(part, k)]);
                }
                row[size] = right[part];
            }
            solve_chain(&mut links);
            solve_dense(&mut rows, size);
            for (number, row) in rows.chunks(size + 1).enumerate() {
                let (j, part) = (number / 2, number % 2);
                assert!((links[j].right[part] - wanted(j)[part]).abs() < 1e-12);
                assert!((row[size] - wanted(j)[part]).abs() < 1e-12);
            }
        }
    }
}
