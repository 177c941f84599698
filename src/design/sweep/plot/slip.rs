//! The simulated slip over the measured.

use crate::base::chart::{Figure, Panel};
use crate::design::measured_slip;
use crate::design::sweep::agreement::slips;
use crate::design::sweep::column::MODEL;
use crate::design::sweep::measured::{ASSUMPTION, BEARING};
use crate::design::sweep::results::Results;
use crate::model::Model;

pub(super) fn figure(results: &Results) -> Figure {
    let panels = results.distinct(BEARING).into_iter().map(|it| panel(results, it)).collect();
    let failed = results.rows.iter().filter(|row| !row.has_result()).count();
    let subtitle = format!(
        "Measurements: T. Siepmann (1987). {ASSUMPTION} On the line, the two agree. \
         Failed runs, not shown: {failed}."
    );
    Figure::new(&results.sweep.title, panels).subtitle(subtitle).columns(2)
}

fn panel(results: &Results, bearing: &str) -> Panel {
    let of = |model: Model| {
        let rows = results.rows.iter().filter(|row| row.text(BEARING) == bearing);
        slips(rows.filter(|row| row.text(MODEL) == model.traits().name))
    };
    let models = [("Corrected model", of(Model::Corrected)), ("1987 model", of(Model::Original))];
    measured_slip::panel(bearing, models)
}
