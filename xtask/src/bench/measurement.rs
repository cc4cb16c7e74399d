//! What a child process can be asked to measure.

use std::path::PathBuf;

use anyhow::Result;

use super::{envelopes, starts, sweeps};

/// One measurement, which is printed as JSON.
#[derive(Debug, clap::Subcommand)]
pub enum Measurement {
    /// The lower envelope of the segments in a file.
    Envelope {
        /// Little-endian floats, four to a segment.
        file: PathBuf,
    },
    /// The fewest starts for the polygons in a file, for 0° and 90°.
    Cover {
        /// Any file that the command reads.
        file: PathBuf,
    },
    /// The full sweep of a generated polygon for 0° and 90°.
    Sweep {
        /// About how many vertices it has.
        vertices: usize,
        /// Sweep the staircase star instead of the gear.
        #[arg(long)]
        staircase: bool,
        /// Take the general algorithm even for the staircase star.
        #[arg(long)]
        general: bool,
    },
}

impl Measurement {
    /// Measures and prints.
    ///
    /// # Errors
    /// If the input cannot be read, or if the answer is wrong.
    pub fn run(&self) -> Result<()> {
        let json = match self {
            Self::Envelope { file } => serde_json::to_string(&envelopes::measure(file)?),
            Self::Cover { file } => serde_json::to_string(&starts::measure(file)?),
            &Self::Sweep { vertices, staircase, general } => {
                serde_json::to_string(&sweeps::measure(vertices, staircase, general)?)
            }
        };
        println!("{}", json?);
        Ok(())
    }
}
