//! Runs a check over many polygons and orientation sets, and reports on it.

mod report;
mod shrink;

pub use shrink::shrink;

use std::panic;
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use indicatif::{ProgressBar, ProgressStyle};
use okernel::Orientations;
use okernel_io::Reading;
use okernel_report::engine::{cores, map_in_order};

use crate::Ring;
use crate::generate::Random;
use crate::input::{self, Case, to_wkt};

pub use report::Coverage;
use report::Scoreboard;

/// How many failures are shrunk, and how many are printed in all.
const SHRUNK_FAILURES: usize = 3;
const SHOWN_FAILURES: usize = 20;

/// Judges a polygon under a set of orientations.
pub type Check = fn(&Case, &str) -> Result<Coverage>;

/// Where polygons come from.
#[derive(Debug)]
pub enum Source {
    /// Given polygons, each to be tried under every set.
    Given(Vec<Case>),
    /// Seeded polygons, each to be tried under the first two sets and one of the others.
    #[expect(missing_docs)]
    Random { family: &'static str, count: u64, seed: u64, generate: fn(&mut Random) -> Vec<Ring> },
}

impl Source {
    /// The polygons in a file or folder.
    ///
    /// # Errors
    /// As for [`input::read`].
    pub fn read(path: &Path) -> Result<Self> {
        input::read(path, Reading::Auto).map(Self::Given)
    }

    fn len(&self) -> u64 {
        match self {
            Self::Given(cases) => cases.len() as u64,
            Self::Random { count, .. } => *count,
        }
    }

    fn case(&self, index: u64) -> Case {
        match self {
            Self::Given(cases) => cases[index as usize].clone(),
            Self::Random { family, seed, generate, .. } => Case {
                name: format!("{family}, seed {seed}#{index}"),
                rings: generate(&mut Random::new(*seed, index)),
            },
        }
    }

    fn uses_set(&self, index: u64, rank: usize, sets: usize) -> bool {
        matches!(self, Self::Given(_)) || rank < 2 || rank - 2 == index as usize % (sets - 2)
    }
}

struct FailedCase<'a> {
    case: Case,
    set: &'a str,
}

/// A check, and the orientation sets to run it under.
#[derive(Debug)]
pub struct Campaign<'a> {
    check: Check,
    sets: Vec<&'a str>,
}

impl<'a> Campaign<'a> {
    /// A campaign under the given sets.
    pub fn new(check: Check, sets: &[&'a str]) -> Self {
        Self { check, sets: sets.to_vec() }
    }

    /// Replaces the sets by those that a user chose, if any.
    ///
    /// # Errors
    /// If one of them is not a set of orientations.
    pub fn with_sets(self, chosen: &'a [String]) -> Result<Self> {
        for set in chosen.iter().filter(|set| !self.sets.contains(&set.as_str())) {
            set.parse::<Orientations>().with_context(|| format!("cannot read -O {set}"))?;
        }
        Ok(if chosen.is_empty() {
            self
        } else {
            Self { sets: chosen.iter().map(String::as_str).collect(), ..self }
        })
    }

    /// Runs on all cores, prints the first failures as they come, and ends with a table.
    ///
    /// # Errors
    /// If any check fails.
    pub fn run(&self, sources: &[Source]) -> Result<()> {
        let total: u64 = sources.iter().map(Source::len).sum();
        let progress = ProgressBar::new(total)
            .with_style(ProgressStyle::with_template("{bar:30} {pos}/{len} {eta} {wide_msg}")?);
        let (mut report, mut failures) = (Scoreboard::default(), 0);
        let cases =
            sources.iter().flat_map(|source| (0..source.len()).map(move |index| (source, index)));
        let run = |(source, index)| self.run_case(source, index, &progress);
        let (mut done, remark_every) = (0_u64, (total / 10).max(1000));
        map_in_order(cores(), cases, run, |(name, coverage, failure)| {
            report.add(&name, coverage);
            if let Some(failure) = &failure {
                if failures < SHOWN_FAILURES {
                    progress.suspend(|| self.explain(failure, failures < SHRUNK_FAILURES));
                }
                failures += 1;
            }
            done += 1;
            if progress.is_hidden() && (done.is_multiple_of(remark_every) || done == total) {
                eprintln!("{done} polygons done, {failures} failed");
            }
            anyhow::Ok(())
        })?;
        progress.finish_and_clear();

        println!("{report}");
        ensure!(failures == 0, "{failures} of {} polygons failed", progress.position());
        Ok(())
    }

    fn run_case(
        &self,
        source: &Source,
        index: u64,
        progress: &ProgressBar,
    ) -> (String, Coverage, Option<FailedCase<'a>>) {
        let case = source.case(index);
        progress.set_message(case.name.clone());
        let (mut coverage, mut failure) = (Coverage { polygons: 1, ..Coverage::default() }, None);
        for (_, &set) in self
            .sets
            .iter()
            .enumerate()
            .filter(|(rank, _)| source.uses_set(index, *rank, self.sets.len()))
        {
            match self.attempt(&case, set) {
                Ok(more) => coverage.absorb(more),
                Err(_) => {
                    (coverage.failed, failure) = (1, Some(FailedCase { case: case.clone(), set }));
                    break;
                }
            }
        }
        progress.inc(1);
        (case.name, coverage, failure)
    }

    /// A panic is one more way to fail.
    fn attempt(&self, case: &Case, set: &str) -> Result<Coverage> {
        panic::catch_unwind(|| (self.check)(case, set)).unwrap_or_else(|_| Err(anyhow!("a panic")))
    }

    fn explain(&self, FailedCase { case, set }: &FailedCase, shrinks: bool) {
        let fault = |rings: &[Ring]| {
            self.attempt(&Case { name: case.name.clone(), rings: rings.to_vec() }, set).err()
        };
        let mut rings = case.rings.clone();
        if shrinks {
            rings = shrink(rings, |rings| fault(rings).is_some());
        }
        let shrunk = if rings == case.rings { "" } else { ", shrunk" };
        let fault = fault(&rings).unwrap_or_else(|| anyhow!("a failure that does not repeat"));
        println!(
            "# FAILED with -O {set}: {}{shrunk}\n# {fault:#}\n{}\n",
            case.name,
            to_wkt(&rings)
        );
    }
}
