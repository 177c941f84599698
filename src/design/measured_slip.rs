//! The slip that the dissertation's rig measured (tables 3 to 7), and how a simulation is set beside it.

use crate::base::case_file::Change;
use crate::base::chart::{Axis, Colour, Panel, Series};
use crate::base::report::unit::{GRAVITY, PERCENT, RPM};

pub(super) const TABLE: &str = include_str!("../../fixtures/printed/measured-slip.csv");

/// How the tables write the field of a carrier at rest.
pub(crate) const AT_REST: f64 = 1.0;

/// A full complement, a roller-guided and a flange-guided cage, each at one acceleration.
const SHORT_SET: [(&str, f64); 3] =
    [("SL18 2211", 25.0), ("NJ2211 ECP", 75.0), ("NJ2211 ECMA", 100.0)];

/// One cell of the tables, in their units.
#[derive(serde::Deserialize)]
pub(crate) struct MeasuredCell {
    pub bearing: String,
    pub rotating_ring: String,
    /// Empty if the bearing had no load.
    pub case: String,
    pub speed_rpm: f64,
    pub accel_g: f64,
    pub slip_percent: f64,
}

impl MeasuredCell {
    pub fn all() -> Vec<Self> {
        csv::Reader::from_reader(TABLE.as_bytes()).deserialize().flatten().collect()
    }
}

/// The few operating points for which slow runs have time.
pub(crate) fn is_in_short_set(bearing: &str, rpm: f64, accel_g: f64) -> bool {
    rpm == 1600.0 && SHORT_SET.contains(&(bearing, accel_g))
}

/// In m/s².
pub(crate) fn field(accel_g: f64) -> f64 {
    if accel_g == AT_REST { 0.0 } else { GRAVITY.to_si(accel_g) }
}

/// What makes a printed bearing move as in a cell.
pub(crate) fn motion(rpm: f64, accel_g: f64) -> Vec<Change> {
    vec![
        Change::si("operation.speed", RPM.to_si(rpm)),
        Change::si("carrier.acceleration", field(accel_g)),
    ]
}

/// The measured and another slip of some cells, as ratios.
pub(crate) struct Pairs(pub Vec<(f64, f64)>);

impl Pairs {
    fn moment(&self, power: i32) -> Option<f64> {
        let terms = self.0.iter().map(|(measured, other)| (other - measured).powi(power));
        (!self.0.is_empty()).then(|| terms.sum::<f64>() / self.0.len() as f64)
    }

    pub fn mean_miss(&self) -> Option<f64> {
        self.moment(1)
    }

    pub fn rms_miss(&self) -> Option<f64> {
        self.moment(2).map(f64::sqrt)
    }

    /// The same for the guess that nothing slips.
    pub fn rms_miss_of_no_slip(&self) -> Option<f64> {
        Self(self.0.iter().map(|it| (it.0, 0.0)).collect()).rms_miss()
    }

    pub fn same_sign(&self) -> usize {
        self.0.iter().filter(|(measured, other)| measured * other > 0.0).count()
    }
}

/// Two named sets of simulated slips over the measured ones. The second has hollow marks.
pub(crate) fn panel(bearing: &str, sets: [(&str, Pairs); 2]) -> Panel {
    let in_percent = |&(x, y): &(f64, f64)| (PERCENT.count(x), PERCENT.count(y));
    let [first, second] =
        sets.map(|(name, pairs)| Series::scatter(name, pairs.0.iter().map(in_percent)));
    let ends = first.points.iter().chain(&second.points).flat_map(|&(x, y)| [x, y]);
    let (low, high) = ends.fold((0.0, 0.0), |(low, high), it| (it.min(low), it.max(high)));
    let margin = (0.08 * (high - low)).max(0.02);
    let (low, high) = (low - margin, high + margin);
    let axis = |label| Axis::new(label).range(low, high);
    let equal = Series::line("", [(low, low), (high, high)]).colour(Colour::GREY).width(1.0);
    let mut panel = Panel::new(axis("Measured, %"), axis("Simulated, %")).with(equal);
    let marks = [first.nth(0), second.nth(1).hollow()];
    panel.series.extend(marks.into_iter().filter(|series| !series.points.is_empty()));
    panel.heading(bearing)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn misses_are_those_found_by_hand() {
        let pairs = Pairs(vec![(1.0, 2.0), (7.0, 0.0)]);
        assert_eq!((pairs.mean_miss(), pairs.rms_miss()), (Some(-3.0), Some(5.0)));
        assert_eq!((pairs.rms_miss_of_no_slip(), pairs.same_sign()), (Some(5.0), 1));
        assert_eq!(Pairs(Vec::new()).rms_miss(), None);
    }
}
