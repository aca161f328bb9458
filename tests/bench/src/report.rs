//! The results, as a Markdown table on standard output.

use std::fs;

use anyhow::Result;

use crate::Bench;

/// What a figure should be.
#[derive(Clone, Copy)]
pub enum Target {
    AtLeast(f64),
    AtMost(f64),
}

/// A kind of figure: how many decimals it has, and its unit.
#[derive(Clone, Copy)]
pub struct Unit(pub usize, pub &'static str);

pub const PER_SECOND: Unit = Unit(0, "/s");
pub const TIMES: Unit = Unit(2, " x");
pub const MICROSECONDS: Unit = Unit(0, " µs");
pub const MILLISECONDS: Unit = Unit(1, " ms");
pub const CORES: Unit = Unit(3, " cores");
pub const MEGABYTES: Unit = Unit(1, " MB");

impl Unit {
    fn show(self, figure: f64) -> String {
        let Self(decimals, unit) = self;
        format!("{figure:.decimals$}{unit}")
    }
}

/// Names the machine, and begins the table.
pub fn heading(bench: &Bench) -> Result<()> {
    let processors = fs::read_to_string("/proc/cpuinfo")?;
    let model = processors.lines().find_map(|line| {
        let (key, value) = line.split_once(':')?;
        (key.trim() == "model name").then_some(value.trim())
    });
    let (model, count) = (model.unwrap_or("unknown"), bench.cores.all.count());
    let kernel = fs::read_to_string("/proc/sys/kernel/osrelease")?;
    println!("{count} cores of {model}, Linux {kernel}");
    println!("| Measure | Result | Target | Met |\n|---|---|---|---|");
    Ok(())
}

/// A figure that has no target.
pub fn note(measure: &str, figure: f64, unit: Unit) {
    println!("| {measure} | {} | | |", unit.show(figure));
}

/// A figure beside its `target`.
pub fn judge(measure: &str, figure: f64, unit: Unit, target: Target) {
    let (is_met, words, limit) = match target {
        Target::AtLeast(limit) => (figure >= limit, "at least", limit),
        Target::AtMost(limit) => (figure <= limit, "at most", limit),
    };
    let verdict = if is_met { "yes" } else { "**no**" };
    let (figure, limit) = (unit.show(figure), unit.show(limit));
    println!("| {measure} | {figure} | {words} {limit} | {verdict} |");
}
