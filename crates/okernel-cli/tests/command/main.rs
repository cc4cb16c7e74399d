//! The command, end to end.

mod answers;
mod batches;
mod files;
mod formats;
mod library;
mod lonlat;
mod machines;
mod plots;
mod prepare;
mod public_data;
mod run;
mod samples;
mod starts;
mod text;
