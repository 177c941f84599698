//! One operating point.

use std::process::Command;

use anyhow::Result;
use rlsi::design::{Case, CaseFile};

use super::{in_project, job, seconds};

const ONE_ROW: &str = concat!("version = 1\n", include_str!("../../suite/survival/one-row.toml"));

fn fcylrolbear() -> Option<f64> {
    let python = std::env::var("PYTHON").unwrap_or("python3".into());
    let output =
        Command::new(python).arg(in_project("tests/bench/statics/fcylrolbear.py")).output();
    String::from_utf8(output.ok()?.stdout).ok()?.trim().parse().ok()
}

pub fn point() -> Result<()> {
    let row = Case::read(&CaseFile::parse("row", ONE_ROW)?, None)?;
    let time = |case: &Case| case.statics().map(|_| seconds(1001, || case.statics()));
    let (theirs, ours) = (fcylrolbear(), time(&row)?);
    println!("One row at 8 places of its roller set, with all four lives: {:.0} µs", 1e6 * ours);
    match theirs {
        Some(theirs) => println!(
            "  fcylrolbear at one place, without a life: {:.0} µs, or {:.0} times",
            1e6 * theirs,
            theirs / ours
        ),
        None => println!("  fcylrolbear did not run; set PYTHON"),
    }
    println!(
        "  with a half-space solution: {:.0} µs",
        1e6 * time(&row.with("life.edge_stress", "half-space")?)?
    );
    for name in ["edrive", "helical", "nrel-750kw", "nrel-5mw"] {
        let case = job(name)?;
        let (elastic, rigid) = (time(&case)?, time(&case.with("rim.elastic", "false")?)?);
        println!(
            "{name}: {:.0} µs rigid, and {:.1} times that with its rim",
            1e6 * rigid,
            elastic / rigid
        );
    }
    Ok(())
}

pub fn heat() -> Result<()> {
    for (name, flow) in [("nu210", "0.1 l/min"), ("helical", "0.02 l/min"), ("wind", "0.1 l/min")] {
        let text = std::fs::read_to_string(in_project(&format!("fixtures/jobs/{name}.toml")))?;
        let read =
            |more: String| Case::read(&CaseFile::parse(name, &(text.clone() + &more))?, None);
        let cooled = read(format!("[cooling]\nflow = '{flow}'\ninlet_temperature = '50 degC'"))?;
        let balanced = cooled.solve(|_| ())?;
        let heat = serde_json::to_value(balanced.report())?["heat"].clone();
        let left = heat["carried_W"].as_f64().unwrap_or(f64::NAN) / balanced.power_loss.mean - 1.0;
        let temperature = balanced.case().oil().temperature;
        let plain = read(String::new())?.with("oil.temperature", &format!("{temperature} degC"))?;
        let ratio = seconds(3, || cooled.solve(|_| ())) / seconds(3, || plain.solve(|_| ()));
        println!(
            "{name}: balanced at {temperature:.1} °C within {:.2} %, in {ratio:.1} simulations' time",
            100.0 * left.abs()
        );
    }
    Ok(())
}
