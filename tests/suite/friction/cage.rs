//! Cage loads that converge, bearings that do not stall, and what else loads a planet.

use rlsi::design::{Case, CaseFile};
use serde_json::Value;

use super::{assert_near, number, warns};

/// A polyamide cage whose close pockets make a stiff film.
const CLOSE_POCKETS: &str = r#"
bearing.dimensions = "40x90x23"
cage.material = "polyamide"
rings.clearance = "13.6 um"
operation = { turning_ring = "outer", speed = "451.8 rpm" }
load.force = "2228 N"
oil = { grade = "ISO VG 100", temperature = "50 degC" }
"#;

const WIND_PLANET: &str = r#"
rings = { inner_raceway_diameter = "282 mm", clearance = "100 um" }
rollers = { diameter = "42 mm", length = "68 mm", count = 20 }
cage.material = "brass"
operation.speed = "-36 rpm"
carrier = { radius = "472 mm", speed = "14 rpm" }
load = { tooth_force = "16 kN", planet_mass = "480 kg", bearings = 4 }
oil = { grade = "ISO VG 320", temperature = "60 degC" }
run.revolutions = 1
"#;

fn run(text: &str, changes: &[(&str, &str)]) -> Value {
    let file = CaseFile::parse("case.toml", &format!("version = 1\n{text}")).unwrap();
    let case = Case::read(&file, None).unwrap();
    let case = changes.iter().fold(case, |case, (key, value)| case.with(key, value).unwrap());
    serde_json::to_value(case.solve(|_| ()).unwrap().report()).unwrap()
}

#[test]
fn the_web_force_hangs_neither_on_the_tolerance_nor_on_the_seed() {
    let usual = run(CLOSE_POCKETS, &[]);
    assert_eq!(usual["cage"]["stress_known"], true);
    for change in [("run.tolerance", "3e-5"), ("run.seed", "3")] {
        let other = run(CLOSE_POCKETS, &[change]);
        for figure in ["/peak_forces/web_N", "/cage/stress_amplitude_Pa"] {
            assert_near(number(&other, figure), number(&usual, figure), 0.12);
        }
    }
    assert_eq!(run(CLOSE_POCKETS, &[("run.revolutions", "1")])["cage"]["stress_known"], false);
}

#[test]
fn a_verdict_that_an_estimate_could_overturn_says_so() {
    let stress = number(&run(CLOSE_POCKETS, &[]), "/cage/stress_amplitude_Pa");
    for (ratio, is_open) in [(0.1, false), (0.6, true), (1.5, true)] {
        let strength = format!("{} MPa", stress / ratio / 1e6);
        let changes = [("cage.fatigue_strength", &*strength), ("operation.axis", "vertical")];
        let result = run(CLOSE_POCKETS, &changes);
        assert_eq!(warns(&result, "cage-verdict-open"), is_open, "{ratio}");
        assert_eq!(warns(&result, "cage-fatigue"), ratio > 1.0);
    }
}

#[test]
fn a_slow_heavy_bearing_takes_no_more_steps_than_a_faster_one() {
    let text = r#"
        bearing.full_complement = true
        rings = { inner_raceway_diameter = "45 mm", clearance = "40 um" }
        rollers = { diameter = "8 mm", length = "24 mm" }
        operation = { turning_ring = "outer", speed = "30 rpm" }
        load.force = "200 kN"
        oil = { viscosity = "26 cSt", temperature = "80 degC" }
        lubrication = { kind = "bath", level = "30 mm" }
        run = { revolutions = 1, time_limit = "2 min" }
    "#;
    let steps = |speed| number(&run(text, &[("operation.speed", speed)]), "/run/steps");
    let usual = steps("30 rpm");
    for speed in ["3.2 rpm", "1 rpm"] {
        assert!(steps(speed) < 3.0 * usual, "{speed}");
    }
}

#[test]
fn a_slow_carrier_has_gravity_unless_its_axis_is_vertical() {
    let [level, vertical] =
        [&[][..], &[("operation.axis", "vertical")]].map(|it| run(WIND_PLANET, it));
    let gain = |figure| number(&level, figure) - number(&vertical, figure);
    assert!(gain("/friction/torque_N_m") > 0.03 * number(&vertical, "/friction/torque_N_m"));
    assert!(gain("/peak_forces/load_N") > 0.8 * 120.0 * 9.81);
    assert!(!warns(&level, "load-not-met"));
}

#[test]
fn a_contact_that_loses_its_load_has_no_friction_power_per_area() {
    // The rollers of this slow steel cage fall and jam, and so leave a raceway while they are pinched.
    let jamming = r#"
        bearing.dimensions = "130x280x93"
        cage.material = "steel"
        oil = { grade = "ISO VG 220", temperature = "80 degC" }
        run.revolutions = 2
        [stage]
        sun_teeth = 24
        planet_teeth = 36
        ring_teeth = 96
        module = "12 mm"
        planets = 3
        bearings = 2
        fixed = "ring"
        input = "sun"
        speed = "20.92 rpm"
        torque = "20770 N m"
    "#;
    // No more than the dry friction of 0.1 under 2 GPa, at the rolling speed of 0.1 m/s.
    let flux = number(&run(jamming, &[]), "/skidding/friction_flux_W_per_m2");
    assert!(flux > 0.0 && flux < 0.1 * 2e9 * 0.1, "{flux}");
}

#[test]
fn a_ripple_shakes_the_planet_in_the_simulation_and_in_the_statics() {
    let text = r#"
        bearing.dimensions = "50x90x20"
        operation.speed = "3000 rpm"
        carrier = { radius = "100 mm", speed = "0 rpm", ripple = [{ period = "5 ms", radius = "2 mm" }] }
        load = { tooth_force = "2.5 kN", planet_mass = "5 kg" }
        oil = { grade = "ISO VG 100", temperature = "60 degC" }
        run.revolutions = 1
    "#;
    let [heavy, massless] = ["5 kg", "0 kg"].map(|mass| run(text, &[("load.planet_mass", mass)]));
    let field = 2e-3 * (std::f64::consts::TAU / 5e-3).powi(2);
    assert_near(number(&heavy, "/operation/greatest_field_m_per_s2"), field, 1e-6);
    assert_near(number(&heavy, "/peak_forces/load_N"), (5.0 * field).hypot(5e3), 0.1);
    let life = |result| number(result, "/ratings/catalogue_life_s");
    assert!(life(&heavy) < life(&massless) / 10.0);
}

#[test]
fn gross_slip_under_a_sound_load_is_not_blamed_on_the_load() {
    let text = r#"
        rings = { inner_raceway_diameter = "100 mm", clearance = "50 um" }
        rollers = { diameter = "16 mm", length = "22 mm", count = 18 }
        cage = { material = "steel", guidance = "inner-ring" }
        operation = { turning_ring = "inner", speed = "12000 rpm" }
        load.force = "6 kN"
        oil = { viscosity = "4 cSt", temperature = "110 degC", pressure_coefficient = "10 1/GPa" }
        lubrication = { kind = "bath", level = "100 mm" }
        run.revolutions = 2
    "#;
    let result = run(text, &[]);
    let warnings = result["warnings"].to_string();
    assert!(warns(&result, "gross-slip") && result.get("expected_error").is_none(), "{warnings}");
    assert!(
        warnings.contains("against the oil's drag") && !warnings.contains("too light"),
        "{warnings}"
    );
}
