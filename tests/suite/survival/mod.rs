//! The statics and the life, through the library.

mod cycle;
mod heat;
mod input;
mod life;
mod reference;
mod search;
mod stage;

use rlsi::design::{Case, CaseError, CaseFile, Statics};
use serde_json::Value;

const HOUR: f64 = 3600.0;

/// One row of 14 rollers in a fixed housing.
const ONE_ROW: &str = include_str!("one-row.toml");

/// The helical planet of a 750 kW wind turbine, on two bearings.
const WIND: &str = r#"
    bearing.full_complement = false
    rings = { inner_raceway_diameter = "193 mm", clearance = "100 um" }
    rollers = { count = 18, diameter = "34 mm", length = "53.8 mm" }
    oil = { grade = "ISO VG 150", temperature = "70 degC" }
    rim.elastic = false
    [stage]
    sun_teeth = 21
    planet_teeth = 39
    ring_teeth = 99
    module = "10 mm"
    centre_distance = "308 mm"
    helix_angle = "7.5 deg"
    planets = 3
    planet_mass = "100 kg"
    fixed = "ring"
    input = "sun"
    speed = "126.3 rpm"
    torque = "63000 N m"
    bearings = 2
    bearing_spacing = "120 mm"
"#;

/// Each of `keys` is `key = value`, with the value as `Case::with` takes it.
fn try_case(text: &str, keys: &[&str]) -> Result<Case, CaseError> {
    let base = Case::read(&CaseFile::parse("a.toml", &format!("version = 1{text}"))?, None);
    keys.iter()
        .map(|it| it.split_once(" = ").unwrap())
        .fold(base, |case, (key, value)| case?.with(key, value))
}

fn statics(text: &str, keys: &[&str]) -> Statics {
    try_case(text, keys).unwrap().statics().unwrap()
}

fn json(result: &impl serde::Serialize) -> Value {
    serde_json::to_value(result).unwrap()
}

fn codes(statics: &Statics) -> Vec<&'static str> {
    statics.warnings().iter().map(|it| it.code).collect()
}

#[track_caller]
fn near(value: impl Into<Option<f64>>, expected: f64, tolerance: f64) {
    let value = value.into().unwrap();
    assert!((value / expected - 1.0).abs() <= tolerance, "{value} is not {expected}");
}
