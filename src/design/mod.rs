//! What a planet bearing loses and whether it survives: a [`Case`] in, its [`Statics`] or a simulated
//! [`Solution`] out.
//!
//! A case comes from a [`CaseFile`], a [`PrintedBearing`] or a [`CatalogueBearing`], and its
//! `with_*` methods change it. All values are in SI units, with temperatures in °C.
//!
//! ```
//! use rlsi::design::PrintedBearing;
//!
//! let case = "NJ2309-MPA".parse::<PrintedBearing>()?.case();
//! let case = case.with_speed(800.0)?.with_force(8e3, 1.2)?.with_revolutions(1)?;
//! let torque = case.solve(|_| ())?.friction_torque;
//! println!("{} ± {} N m", torque.mean, torque.half_width);
//! assert!(torque.mean > 0.0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod accuracy;
mod answer;
mod baseline;
pub(crate) mod case;
mod catalogue;
mod checks;
mod contacts;
mod error;
mod files;
mod heat;
pub(crate) mod measured_slip;
mod operating_case;
mod report;
mod search;
mod simulation;
mod solution;
mod survival;
mod sweep;

pub use accuracy::ExpectedError;
pub use answer::{Assessment, Comparison, Finding, Influence, Sensitivity, Shifts, Trial};
pub use baseline::{PalmgrenTorque, SkfTorque};
pub use case::{Assumed, Assumption, Case, CatalogueBearing, Override, Ratings};
pub use catalogue::PrintedBearing;
pub use checks::{CageLoads, Life, Raceways, Skidding};
pub use contacts::{Losses, PeakForces, StageLoss, Stiffness};
pub use error::{Error, ParseError};
pub use files::case_text_of_ein;
pub use operating_case::OperatingCase;
pub use search::{Design, Designs, Search};
pub use simulation::Estimate;
pub use solution::Solution;
pub use survival::Statics;
#[cfg(feature = "python")]
pub(crate) use sweep::Array;
pub use sweep::{Cells, DutyCycle, Results, Row, Shard, Status, Sweep};
pub(crate) use sweep::{Outcome, solve_all};

pub use crate::base::case_file::{CaseError, CaseFile};
pub use crate::base::report::{Report, Warning};
