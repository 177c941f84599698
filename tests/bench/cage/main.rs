//! Whether the cage's stress amplitude converges on random ordinary cases, and how long they take.
//!
//! Each case runs from four seeds, at a hundredth of the tolerance, and for ten times the averaged
//! time. `docs/cage.md` has the figures.

mod cases;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use rayon::prelude::*;
use serde_json::Value;

/// The greatest amplitude of a case's runs over the least, and the share of cases that must keep it.
const FACTOR: f64 = 1.15;
const WANTED_SHARE: f64 = 0.95;
/// The longest time over the median, and the median over the baseline's.
const LONGEST: f64 = 20.0;
const OVER_BASELINE: f64 = 2.0;

#[derive(Parser)]
struct Arguments {
    /// The number of the first case
    #[arg(long, default_value_t = 0)]
    first: u64,
    #[arg(long, default_value_t = 100)]
    count: u64,
    /// An older rlsi to time beside this one
    #[arg(long)]
    baseline: Option<PathBuf>,
    /// Cargo passes it
    #[arg(long, hide = true)]
    bench: bool,
}

struct Outcome {
    seconds: f64,
    baseline_seconds: Option<f64>,
    /// Or says why not.
    is_converged: bool,
    /// By the run with all defaults.
    is_known: bool,
    factor: f64,
    /// The amplitude at a hundredth of the tolerance, over the mean of the four seeds.
    finer: f64,
}

/// The processor time of a child's run where the shell can tell it, which other work disturbs less.
fn timed(rlsi: &Path, file: &Path) -> Result<(f64, Value)> {
    let start = Instant::now();
    let mut shell = Command::new("bash");
    shell.args(["-c", "TIMEFORMAT=%3U; time \"$0\" run --json \"$1\""]).args([rlsi, file]);
    let output = shell.env("RAYON_NUM_THREADS", "1").output()?;
    let errors = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{}: {errors}", file.display());
    let seconds = errors.lines().last().and_then(|it| it.parse().ok());
    Ok((seconds.unwrap_or(start.elapsed().as_secs_f64()), serde_json::from_slice(&output.stdout)?))
}

fn try_case(number: u64, baseline: Option<&Path>, folder: &Path) -> Result<Outcome> {
    let (text, file) = (cases::draw(number)?, folder.join(format!("{number}.toml")));
    std::fs::write(&file, &text)?;
    let (seconds, usual) = timed(env!("CARGO_BIN_EXE_rlsi").as_ref(), &file)?;
    let figure = |key: &str| usual.pointer(key).and_then(Value::as_f64).context(key.to_owned());
    let (first, revolutions) = (figure("/cage/stress_amplitude_Pa")?, figure("/cage/revolutions")?);
    let longer = (10.0 * revolutions).round();
    let others = [
        "seed = 1".into(),
        "seed = 2".into(),
        "seed = 3".into(),
        "tolerance = 1e-5".into(),
        format!("least_revolutions = {longer}"),
    ];
    let mut amplitudes = vec![first];
    for settings in others {
        let solution = cases::read(&format!("{text}[run]\n{settings}\n"))?.solve(|_| ())?;
        amplitudes.push(solution.cage_loads().context("no cage")?.stress_amplitude);
    }
    let [least, most] =
        [f64::min, f64::max].map(|pick| amplitudes.iter().copied().fold(first, pick));
    let outcome = Outcome {
        seconds,
        baseline_seconds: baseline.map(|it| timed(it, &file)).transpose()?.map(|it| it.0),
        is_converged: usual["friction"]["converged"] == true
            || usual["warnings"].to_string().contains(", because the roller"),
        is_known: usual["cage"]["stress_known"] == true,
        factor: most / least,
        finer: 4.0 * amplitudes[4] / amplitudes[..4].iter().sum::<f64>(),
    };
    let shares: String = amplitudes[1..].iter().map(|it| format!("{:6.2}", it / first)).collect();
    println!(
        "{number:4} {:27}{:9.3}{:5.1}{shares}{:7.2}{revolutions:5.0}{seconds:7.2}{:7.2}{}{}",
        usual["title"].as_str().unwrap_or_default(),
        first / 1e6,
        100.0 * figure("/cage/stress_amplitude_half_width_Pa")? / first,
        outcome.factor,
        outcome.baseline_seconds.unwrap_or(f64::NAN),
        if outcome.is_known { "" } else { "  not known" },
        if usual["friction"]["converged"] == true { "" } else { "  not converged" },
    );
    Ok(outcome)
}

fn median(values: impl Iterator<Item = f64>) -> Option<f64> {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied()
}

fn main() -> Result<()> {
    let Arguments { first, count, baseline, .. } = Arguments::parse();
    let scratch = tempfile::tempdir()?;
    println!("{:38}MPa  ± %  seeds 1, 2 and 3  fine  long factor revs      s  old s", "Case");
    let numbers = (first..first + count).par_bridge();
    let all: Vec<_> = numbers
        .map(|number| try_case(number, baseline.as_deref(), scratch.path()))
        .collect::<Result<_>>()?;
    let number_of = |has: fn(&Outcome) -> bool| all.iter().filter(|it| has(it)).count();
    let within = number_of(|it| it.factor <= FACTOR);
    let silent = number_of(|it| it.factor > FACTOR && it.is_known);
    let unconverged = number_of(|it| !it.is_converged);
    let usual = median(all.iter().map(|it| it.seconds)).context("no case")?;
    let longest = all.iter().map(|it| it.seconds).fold(0.0, f64::max) / usual;
    let slower = median(all.iter().filter_map(|it| it.baseline_seconds)).map(|it| usual / it);
    println!(
        "Within a factor of {FACTOR}: {within} of {count}. Outside it without saying so: {silent}."
    );
    println!(
        "Said to be not known: {}. Not converged, without a cause: {unconverged}.",
        number_of(|it| !it.is_known)
    );
    let finer = all.iter().map(|it| it.finer).sum::<f64>() / count as f64;
    println!("The finer tolerance gives {finer:.3} times the amplitude, on average.");
    println!("The median takes {usual:.2} s, and the longest {longest:.1} times that.");
    slower.inspect(|it| println!("The median is {it:.2} times the baseline's."));
    let is_sound = within as f64 >= WANTED_SHARE * count as f64 && silent + unconverged == 0;
    ensure!(is_sound, "the stress does not converge as wanted");
    ensure!(longest <= LONGEST && slower.is_none_or(|it| it <= OVER_BASELINE), "it is too slow");
    Ok(())
}
