//! The results of a sweep as a printed table and as JSON.

use std::fmt;

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::column::{self, Column, name_of};
use super::measured::{ASSUMPTION, BEARING, MEASURED_SLIP};
use super::plan::Kind;
use super::results::Results;
use super::row::Row;
use crate::base::report::columns::Columns;
use crate::base::report::{Value, roughly, significant};
use crate::design::report::list::{
    FORCE, PLANET_LIFE, POWER_LOSS, PRESSURE, SLIP, SLIP_SCATTER, STATIC_SAFETY, TORQUE,
    TORQUE_SCATTER,
};

/// The heading of a scatter, of which two digits are shown.
const SCATTER: &str = "±";

/// A printed column: its name, and its heading.
type Printed<'a> = (&'a str, &'a str);

const POINT: [Printed; 3] =
    [(column::CASE, "Case"), (column::SPEED, "rpm"), (column::ACCELERATION, "g")];

impl Results {
    fn table(&self, printed: &[Printed]) -> Columns {
        let find = |&(name, heading): &Printed| {
            Some((self.sweep.columns.iter().find(|it| it.name == name)?, heading == SCATTER))
        };
        let columns: Vec<_> = printed.iter().filter_map(find).collect();
        let side = |(column, _): &(&Column, _)| if column.unit.is_some() { '>' } else { '<' };
        let headings: Vec<_> = printed.iter().map(|column| column.1).collect();
        let mut table = Columns::new(&String::from_iter(columns.iter().map(side)), &headings);
        for row in &self.rows {
            table.row(columns.iter().map(|&(Column { name, unit, .. }, is_scatter)| {
                match (unit.zip(row.number(name)).map(|(unit, si)| unit.count(si)), row.text(name))
                {
                    (Some(number), _) if is_scatter => roughly(number),
                    (Some(number), _) => significant(number, 4),
                    (None, "") => "-".into(),
                    (None, text) => text.replace(char::is_control, " "),
                }
            }));
        }
        table
    }

    fn grid_table(&self) -> Columns {
        let simulated = [
            (name_of(&FORCE), "Load, N"),
            (name_of(&TORQUE), "Torque, N m"),
            (name_of(&TORQUE_SCATTER), SCATTER),
            (name_of(&POWER_LOSS), "Loss, W"),
            (name_of(&SLIP), "Slip, %"),
            (name_of(&PLANET_LIFE), "Life, h"),
        ];
        let steady = [
            (column::GIVEN_FORCE, "Load, N"),
            (name_of(&PRESSURE), "Pressure, MPa"),
            (name_of(&STATIC_SAFETY), "Static safety"),
            (name_of(&PLANET_LIFE), "Life, h"),
        ];
        let results = if self.sweep.is_static { &steady[..] } else { &simulated };
        let own = self.sweep.columns.iter().take_while(|it| it.name != column::MODEL);
        let shown = Some(&self.sweep.shown).filter(|it| results.iter().all(|r| r.0 != it.name));
        let headed = |it: &Column| (it.name.clone(), it.label_with_unit());
        let (own, shown) = (Vec::from_iter(own.map(headed)), shown.map(headed));
        let mut printed: Vec<Printed> = own.iter().map(|it| (&*it.0, &*it.1)).collect();
        printed.extend(POINT.into_iter().chain(results.iter().copied()));
        printed.extend(shown.iter().map(|it| (&*it.0, &*it.1)));
        printed.push((column::STATUS, "Status"));
        self.table(&printed)
    }

    pub(super) fn duty_table(&self) -> Columns {
        let heading = |it: &Column| it.label_with_unit().rsplit('.').next().map(String::from);
        let inputs = self.sweep.axes.iter().filter_map(|it| Some((&*it.name, heading(it)?)));
        let inputs: Vec<_> = inputs.collect();
        let results = [
            (name_of(&POWER_LOSS), "Loss, W"),
            (name_of(&PRESSURE), "Pressure, MPa"),
            (name_of(&PLANET_LIFE), "Life, h"),
            (column::STATUS, "Status"),
        ];
        let results = results.into_iter().skip(usize::from(self.sweep.is_static));
        self.table(&Vec::from_iter(inputs.iter().map(|it| (it.0, &*it.1)).chain(results)))
    }

    fn write_slips(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let bearing = [(column::MODEL, "Model"), (BEARING, "Bearing")];
        let slips = [
            (MEASURED_SLIP, "Measured"),
            (name_of(&SLIP), "Simulated"),
            (name_of(&SLIP_SCATTER), SCATTER),
        ];
        let headings =
            ["Model", "Bearing", "Cells", "Failed", "Same sign", "Mean", "RMS", "RMS of no slip"];
        let mut summary = Columns::new("<<>>>>>>", &headings);
        for it in self.agreements() {
            let counts = [it.cells, it.failed, it.same_sign].map(|count| count.to_string());
            let points = [it.mean_difference, it.rms_difference, it.rms_difference_of_no_slip]
                .map(|ratio| ratio.map_or("-".into(), |ratio| format!("{:.3}", 100.0 * ratio)));
            summary
                .row([it.model.into(), it.bearing.into()].into_iter().chain(counts).chain(points));
        }
        let table = self.table(&[&bearing[..], &POINT, &slips].concat());
        write!(out, "{}, in %\n{ASSUMPTION}\n\n{table}", self.sweep.title)?;
        write!(out, "\nSimulated less measured, in percentage points\n\n{summary}")
    }
}

impl fmt::Display for Results {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.sweep.kind {
            Kind::Grid => {
                write!(out, "{}\n\n{}", self.sweep.title, self.grid_table())?;
                if let skidding @ 1.. = self.rows.iter().filter(|row| row.skids()).count() {
                    return writeln!(
                        out,
                        "\n± is the simulation's scatter. The rollers skid in {skidding} of {} points, whose error \
                         is not known.\nThe column error_factor has that of the others.",
                        self.rows.len()
                    );
                }
                let Some(error) = self.expected_error() else { return Ok(()) };
                let factor = error.torque_factor;
                writeln!(
                    out,
                    "\n± is the simulation's scatter. A real bearing's loss may differ by a factor of {factor}."
                )
            }
            Kind::Duty { .. } => {
                write!(out, "{}\n\n{}", self.sweep.title, self.duty_table())?;
                out.write_str(&self.verdict_as_text().unwrap_or_default())
            }
            Kind::MeasuredSlip => self.write_slips(out),
        }
    }
}

impl Serialize for Results {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.serialize_with(true, serializer)
    }
}

impl Results {
    pub(super) fn serialize_with<S: Serializer>(
        &self,
        has_points: bool,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        let columns = &self.sweep.columns;
        let points: Vec<_> = self.rows.iter().map(|row| Object { columns, row }).collect();
        let is_slip = matches!(self.sweep.kind, Kind::MeasuredSlip);
        let mut map = serializer.serialize_map(None)?;
        let kind = match self.sweep.kind {
            Kind::Grid => "sweep",
            Kind::Duty { .. } => "duty",
            Kind::MeasuredSlip => "slip",
        };
        map.serialize_entry("kind", kind)?;
        if has_points {
            map.serialize_entry("points", &points)?;
        }
        self.verdict_as_json().iter().try_for_each(|cycle| map.serialize_entry("cycle", cycle))?;
        if is_slip {
            map.serialize_entry("agreement", &self.agreements())?;
        }
        map.serialize_entry("warnings", &self.warnings())?;
        map.end()
    }
}

/// A row in JSON.
struct Object<'a> {
    columns: &'a [Column],
    row: &'a Row,
}

impl Serialize for Object<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { columns, row } = *self;
        let columns = columns.iter().filter(|column| column.name != column::CHECK);
        let value = |Column { name, unit, .. }: &Column| match unit {
            _ if name == column::REVISION => Value::Count(row.revision() as usize),
            Some(_) => row.number(name).into(),
            None => Some(row.text(name)).filter(|text| !text.is_empty()).into(),
        };
        serializer.collect_map(columns.map(|column| (column.json_key(), value(column))))
    }
}
