//! The time and memory of a whole command, by GNU time.

use std::fs::File;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

pub const WOODCUT: &str = env!("CARGO_BIN_EXE_woodcut");

pub struct Measure {
    pub wall: f64,
    /// User and system time together.
    pub cpu: f64,
    pub megabytes: f64,
    pub stdout: String,
    pub stderr: String,
}

/// Runs a command, which must succeed.
pub fn measure(command: &[&str], input: Option<&Path>) -> Measure {
    let stdin =
        input.map_or_else(Stdio::null, |path| File::open(path).expect("the input exists").into());
    let start = Instant::now();
    let output = Command::new("time").args(["-f", "%U %S %M"]).args(command).stdin(stdin).output();
    let wall = start.elapsed().as_secs_f64();
    let output = output.expect("GNU time is installed");
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    assert!(output.status.success(), "{command:?}: {stderr}");
    let figures = stderr.lines().last().unwrap_or_default().split(' ');
    let figures: Vec<f64> =
        figures.map(|figure| figure.parse().expect("time prints numbers")).collect();
    Measure {
        wall,
        cpu: figures[0] + figures[1],
        megabytes: figures[2] * 1024.0 / 1e6,
        stdout,
        stderr,
    }
}

/// The least of several measurements, which other work on the machine disturbed least.
pub fn least(runs: usize, measurement: impl FnMut() -> f64) -> f64 {
    std::iter::repeat_with(measurement).take(runs).fold(f64::INFINITY, f64::min)
}

/// The middle one of an odd number of figures.
pub fn median(figures: impl Iterator<Item = f64>) -> f64 {
    let mut figures: Vec<f64> = figures.collect();
    figures.sort_by(f64::total_cmp);
    figures[figures.len() / 2]
}

/// The quickest of several runs.
pub fn quickest(runs: usize, run: impl FnMut() -> Measure) -> Measure {
    let runs = std::iter::repeat_with(run).take(runs);
    runs.min_by(|a, b| a.wall.total_cmp(&b.wall)).expect("there is a run")
}
