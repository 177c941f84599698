//! Identifies the rig by least squares, on a table of runs between which it interpolates.
//!
//! The slip jumps where a roller changes sides in its pocket, so a search by slopes would not do.
//! The table also serves any number of fits, and shows how well each unknown is determined.

use serde::Serialize;

use super::cell::{Cell, Specimen};
use super::programme::Programme;
use super::rig::{Rig, Simulator};
use super::runs::Runs;
use crate::base::report::unit::{KG, KILONEWTON, MICROMETRE, Unit};
use crate::design::Error;

/// Values that are tried from one run's to the next.
const STEPS: usize = 8;

/// The slip of the fitted cells on every rig of a grid.
pub(super) struct Table {
    /// Clamp forces, masses and clearances.
    axes: [Axis; 3],
    cells: Vec<Tabulated>,
}

struct Tabulated {
    cell: Cell,
    measured: f64,
    /// The last axis runs fastest. A failed run is infinite, so that no fit comes near it.
    simulated: Vec<f64>,
}

/// The values that were run. Those between them are spaced evenly in the logarithm.
#[derive(Clone, Copy)]
struct Axis(&'static [f64]);

impl Axis {
    fn steps(self) -> std::ops::Range<usize> {
        0..(self.0.len() - 1) * STEPS + 1
    }

    /// The runs on either side of a step, with their weights.
    fn neighbours(self, step: usize) -> impl Iterator<Item = (usize, f64)> {
        let (below, share) = (step / STEPS, (step % STEPS) as f64 / STEPS as f64);
        [(below, 1.0 - share), (below + 1, share)].into_iter().filter(|it| it.1 > 0.0)
    }

    /// To three digits, so that the same fit gives the same cases on every machine.
    fn value(self, step: usize) -> f64 {
        let value: f64 = self.neighbours(step).map(|(at, share)| self.0[at].powf(share)).product();
        format!("{value:.2e}").parse().unwrap_or(value)
    }
}

#[derive(Debug, Clone, Serialize)]
pub(super) struct Fit {
    #[serde(flatten)]
    pub rig: Rig,
    pub cells: usize,
    /// A rig whose interpolated RMS stays below this fits about as well as the best.
    pub plausible_rms: f64,
    pub unknowns: Vec<Unknown>,
}

/// In SI units.
#[derive(Debug, Clone, Serialize)]
pub(super) struct Unknown {
    pub name: String,
    #[serde(skip)]
    pub unit: Unit,
    pub value: f64,
    /// The least and the greatest value with a plausible RMS, and of those tried.
    pub plausible: (f64, f64),
    pub searched: (f64, f64),
    /// Each value that was tried, with the least RMS that the other unknowns can give beside it.
    #[serde(skip)]
    pub profile: Vec<(f64, f64)>,
}

/// One clamp force and one mass, with the sum of squares of each bearing at each clearance.
struct Candidate {
    steps: [usize; 2],
    squares: Vec<Vec<f64>>,
}

impl Candidate {
    /// With each bearing at its best clearance.
    fn total(&self) -> f64 {
        self.squares.iter().map(|it| least(it.iter().copied())).sum()
    }

    /// With one `bearing` at the clearance of this `step` instead.
    fn total_with(&self, bearing: usize, step: usize) -> f64 {
        let of_bearing = |(index, squares): (usize, &Vec<f64>)| {
            if index == bearing { squares[step] } else { least(squares.iter().copied()) }
        };
        self.squares.iter().enumerate().map(of_bearing).sum()
    }
}

fn least(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(f64::INFINITY, f64::min)
}

impl Table {
    pub fn run(
        programme: &Programme,
        cells: &[(Cell, f64)],
        runs: &mut Runs,
    ) -> Result<Self, Error> {
        let mut rigs = Vec::new();
        for &clamp_force in programme.clamp_forces {
            for &mass in programme.masses {
                let rig = |&clearance| Rig { clamp_force, mass, clearances: [Some(clearance); 5] };
                rigs.extend(programme.clearances.iter().map(rig));
            }
        }
        let cases = cells
            .iter()
            .flat_map(|(cell, _)| rigs.iter().map(|rig| rig.case(cell, Simulator::Corrected)));
        let outcomes = runs.stage("fit", cases)?;
        let cells =
            cells.iter().zip(outcomes.chunks(rigs.len())).map(|(&(cell, measured), outcomes)| {
                let simulated =
                    outcomes.iter().map(|outcome| outcome.slip.unwrap_or(f64::INFINITY)).collect();
                Tabulated { cell, measured, simulated }
            });
        let axes = [programme.clamp_forces, programme.masses, programme.clearances].map(Axis);
        Ok(Self { axes, cells: cells.collect() })
    }

    fn interpolated(&self, cell: &Tabulated, steps: [usize; 3]) -> f64 {
        let [forces, masses, clearances] = self.axes;
        let mut slip = 0.0;
        for (force, a) in forces.neighbours(steps[0]) {
            for (mass, b) in masses.neighbours(steps[1]) {
                for (clearance, c) in clearances.neighbours(steps[2]) {
                    let index = (force * masses.0.len() + mass) * clearances.0.len() + clearance;
                    slip += a * b * c * cell.simulated[index];
                }
            }
        }
        slip
    }

    fn candidate(&self, [force, mass]: [usize; 2], groups: &[Vec<&Tabulated>]) -> Candidate {
        let squares = |cells: &[&Tabulated], clearance| -> f64 {
            let miss =
                |it: &&Tabulated| self.interpolated(it, [force, mass, clearance]) - it.measured;
            cells.iter().map(|it| miss(it).powi(2)).sum()
        };
        let of_group = |cells: &Vec<_>| self.axes[2].steps().map(|it| squares(cells, it)).collect();
        Candidate { steps: [force, mass], squares: groups.iter().map(of_group).collect() }
    }

    /// To those cells that it `uses`. A bearing without any gets no clearance.
    pub fn fit(&self, uses: impl Fn(&Cell) -> bool) -> Result<Fit, Error> {
        let [forces, masses, clearances] = self.axes;
        let used = || self.cells.iter().filter(|it| uses(&it.cell));
        let group = |bearing| Vec::from_iter(used().filter(|it| it.cell.bearing == bearing));
        let bearings =
            Vec::from_iter(Specimen::ALL.into_iter().filter(|&it| !group(it).is_empty()));
        let groups: Vec<_> = bearings.iter().copied().map(group).collect();
        let pairs = forces.steps().flat_map(|force| masses.steps().map(move |mass| [force, mass]));
        let candidates: Vec<_> = pairs.map(|steps| self.candidate(steps, &groups)).collect();
        let best = candidates.iter().filter(|it| it.total().is_finite());
        let Some(best) = best.min_by(|a, b| a.total().total_cmp(&b.total())) else {
            return Err(Error::Failed("no rig can be fitted, since too many runs failed".into()));
        };

        let cells = used().count();
        let rms = |squares: f64| (squares / cells as f64).sqrt();
        // The 95 % bound of a profile likelihood, if the misses were independent and normal.
        let freedom = cells.saturating_sub(2 + bearings.len()).max(1) as f64;
        let plausible_rms = rms(best.total() * (1.0 + 4.0 / freedom));
        let unknown = |name: String, unit, axis: Axis, step, squares_at: &dyn Fn(usize) -> f64| {
            let profile: Vec<_> =
                axis.steps().map(|it| (axis.value(it), rms(squares_at(it)))).collect();
            let value = axis.value(step);
            let inside = profile.iter().filter(|it| it.1 <= plausible_rms).map(|it| it.0);
            let plausible =
                inside.fold((value, value), |(low, high), it| (it.min(low), it.max(high)));
            let searched = (axis.0[0], axis.0[axis.0.len() - 1]);
            Unknown { name, unit, value, plausible, searched, profile }
        };

        let mut unknowns = Vec::new();
        for (index, (name, unit)) in
            [("Clamp force", KILONEWTON), ("Mass", KG)].into_iter().enumerate()
        {
            let squares_at = |step| {
                least(candidates.iter().filter(|it| it.steps[index] == step).map(Candidate::total))
            };
            unknowns.push(unknown(
                name.into(),
                unit,
                self.axes[index],
                best.steps[index],
                &squares_at,
            ));
        }
        let mut rig =
            Rig { clamp_force: unknowns[0].value, mass: unknowns[1].value, clearances: [None; 5] };
        for (index, (bearing, squares)) in bearings.into_iter().zip(&best.squares).enumerate() {
            let step =
                clearances.steps().min_by(|&a, &b| squares[a].total_cmp(&squares[b])).unwrap_or(0);
            let squares_at = |step| least(candidates.iter().map(|it| it.total_with(index, step)));
            let name = format!("Clearance of {}", bearing.name());
            unknowns.push(unknown(name, MICROMETRE, clearances, step, &squares_at));
            rig.clearances[bearing as usize] = Some(clearances.value(step));
        }
        Ok(Fit { rig, cells, plausible_rms, unknowns })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::numeric::testing::near;

    /// Three cells, whose slips are the logarithms of force, mass and clearance.
    fn table(truth: [f64; 3]) -> Table {
        let nodes: &[f64] = &[1.0, 2.0, 4.0];
        let tabulated = |unknown: usize| {
            let node = |index: usize| nodes[index / 3_usize.pow(2 - unknown as u32) % 3].log2();
            let cell = Cell {
                bearing: Specimen::BrassCage,
                case: "a1",
                rpm: 1600.0,
                field: unknown as f64,
            };
            Tabulated {
                cell,
                measured: truth[unknown].log2(),
                simulated: (0..27).map(node).collect(),
            }
        };
        Table { axes: [Axis(nodes); 3], cells: (0..3).map(tabulated).collect() }
    }

    #[test]
    fn it_finds_a_rig_between_those_that_were_run() {
        let rig = table([1.4, 3.1, 2.0]).fit(|_| true).unwrap().rig;
        near(rig.clamp_force, 1.4, 0.02);
        near(rig.mass, 3.1, 0.02);
        assert_eq!(rig.clearances, [None, None, Some(2.0), None, None]);
    }

    #[test]
    fn an_unknown_that_no_cell_feels_is_plausible_everywhere() {
        let fit = table([1.4, 3.1, 2.0]).fit(|cell| cell.field != 1.0).unwrap();
        assert_eq!(fit.unknowns[0].plausible, (1.41, 1.41));
        assert_eq!(fit.unknowns[1].plausible, (1.0, 4.0));
    }

    #[test]
    fn it_keeps_away_from_a_failed_run() {
        let mut table = table([1.0; 3]);
        table.cells[0].simulated[0] = f64::INFINITY;
        let Rig { clamp_force, mass, clearances } = table.fit(|_| true).unwrap().rig;
        assert_eq!(clamp_force * mass * clearances[2].unwrap(), 2.0);
    }
}
