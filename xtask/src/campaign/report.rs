//! The table that ends a campaign.

use std::collections::BTreeMap;
use std::fmt;

/// How much was checked.
#[derive(Clone, Copy, Debug, Default)]
pub struct Coverage {
    /// All polygons.
    pub polygons: usize,
    /// The polygons that were rightly refused as invalid.
    pub refused: usize,
    /// The polygons that were too large for some of the checks.
    pub partial: usize,
    /// The polygons with a difference.
    pub failed: usize,
    /// The sweeps of the product.
    pub sweeps: usize,
    /// The angles at which the checker computed a kernel.
    pub angles: usize,
    /// The points that were judged by a search for staircases.
    pub searches: usize,
    /// The pairs of points whose path was judged.
    pub paths: usize,
    /// The starts whose reach was judged.
    pub reaches: usize,
    /// The covers that were judged by trying every start.
    pub covers: usize,
}

impl Coverage {
    /// Adds the work on the same polygon under another set of orientations.
    pub(crate) fn absorb(&mut self, other: Self) {
        self.refused |= other.refused;
        self.partial |= other.partial;
        self.sweeps += other.sweeps;
        self.angles += other.angles;
        self.searches += other.searches;
        self.paths += other.paths;
        self.reaches += other.reaches;
        self.covers += other.covers;
    }

    fn columns(self) -> [usize; COLUMNS.len()] {
        [
            self.polygons,
            self.refused,
            self.partial,
            self.sweeps,
            self.angles,
            self.searches,
            self.paths,
            self.reaches,
            self.covers,
            self.failed,
        ]
    }
}

const COLUMNS: [&str; 10] = [
    "polygons",
    "refused",
    "partial",
    "sweeps",
    "angles",
    "staircases",
    "paths",
    "reaches",
    "covers",
    "failed",
];

/// A row for each file with several polygons, and for each folder of files with one.
#[derive(Default)]
pub(super) struct Scoreboard(BTreeMap<String, [usize; COLUMNS.len()]>);

impl Scoreboard {
    pub(super) fn add(&mut self, name: &str, coverage: Coverage) {
        let family =
            name.rsplit_once('#').or(name.rsplit_once('/')).map_or(name, |(family, _)| family);
        let row = self.0.entry(family.to_owned()).or_default();
        row.iter_mut().zip(coverage.columns()).for_each(|(sum, count)| *sum += count);
    }
}

impl fmt::Display for Scoreboard {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let total: [usize; COLUMNS.len()] =
            std::array::from_fn(|i| self.0.values().map(|row| row[i]).sum());
        let width = self.0.keys().map(|name| name.chars().count()).max().unwrap_or(0).max(5);
        let [polygons, .., failed] = total;
        let mut line = |name: &str, cells: [String; COLUMNS.len()]| {
            let shown = (0..COLUMNS.len()).filter(|&i| total[i] > 0 || COLUMNS[i] == "failed");
            writeln!(
                out,
                "{name:width$}{}",
                shown.map(|i| format!("{:>12}", cells[i])).collect::<String>()
            )
        };
        line("", COLUMNS.map(String::from))?;
        for (name, row) in &self.0 {
            line(name, row.map(|count| count.to_string()))?;
        }
        line("total", total.map(|count| count.to_string()))?;
        write!(out, "{} passed, {failed} failed", polygons - failed)
    }
}
