//! Many cases on all cores, into a CSV file from which an interrupted sweep goes on.

mod agreement;
#[cfg(feature = "python")]
mod arrays;
mod column;
mod duty;
mod grid;
mod journal;
mod key;
mod list;
mod measured;
mod plan;
mod plot;
mod read;
mod results;
mod row;
mod run;
mod sheet;
mod table;
mod varied;

#[cfg(feature = "python")]
pub(crate) use arrays::Array;
pub(super) use duty::Duty;
pub use duty::DutyCycle;
pub(crate) use list::{Outcome, solve_all};
pub use measured::Cells;
pub use plan::{Shard, Sweep};
pub(super) use read::left_to_the_table;
pub use results::Results;
pub use row::{Row, Status};
