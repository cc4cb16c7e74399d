//! The `okernel` command.
//!
//! It keeps the arguments, the terminal and the files. `feed` yields the records that `okernel-io`
//! reads, `okernel-report` answers and encodes them, and `output` takes them to the `destination`. `batch`
//! and `prepare` drive that for whole files, and `plot` for one polygon.

mod args;
mod batch;
mod console;
mod destination;
mod failure;
mod feed;
mod format;
mod output;
mod plot;
mod prepare;
mod wording;

use args::{Arguments, Command, CoverArguments, PathArguments, ReachArguments, SweepArguments};
use clap::{CommandFactory, Parser};
use failure::{Failure, Status};
use okernel_report::{
    CoverQuestion, KernelQuestion, PathQuestion, Question, ReachQuestion, SweepQuestion,
};
use std::io::{IsTerminal, Write};
use std::process::ExitCode;
use tracing_subscriber::EnvFilter;
use tracing_subscriber::fmt::format::FmtSpan;

fn main() -> ExitCode {
    let arguments = Arguments::try_parse().unwrap_or_else(|error| refuse_call(&error));
    start_tracing(arguments.verbose);
    let status = match run(arguments.command) {
        Ok(status) => status,
        Err(Failure::ClosedPipe) => Status::Answered,
        Err(Failure::Message(status, message)) => {
            console::error(&message);
            status
        }
    };
    ExitCode::from(status as u8)
}

/// Clap quotes all of a wrong argument, however long.
fn refuse_call(error: &clap::Error) -> ! {
    const QUOTED: usize = 60;
    let quoted = error.context().map(|(_, value)| value.to_string());
    let long = quoted.filter(|value| {
        value.len() > QUOTED
            && std::env::args_os().any(|argument| argument.to_string_lossy().contains(value))
    });
    let Some(long) = long.max_by_key(String::len) else { error.exit() };
    let text = error
        .to_string()
        .replace(&long, &format!("{}…", &long[..long.floor_char_boundary(QUOTED)]));
    console::error(text.trim_start_matches("error: ").lines().next().unwrap_or_default());
    std::process::exit(Status::Failed as i32)
}

fn run(command: Command) -> Result<Status, Failure> {
    match command {
        Command::Sweep(SweepArguments { orientations, margin, within, from, batch }) => {
            let question = SweepQuestion::new(orientations).margin(margin).within(within);
            batch::run(Question::Sweep(question.point(from)), &batch)
        }
        Command::Path(PathArguments { from, to, turned, batch }) => {
            let question = PathQuestion::new(turned.orientations, turned.angle, from, to);
            batch::run(Question::Path(question), &batch)
        }
        Command::Reach(ReachArguments { from, turned, batch }) => {
            let question = ReachQuestion::new(turned.orientations, turned.angle, from);
            batch::run(Question::Reach(question), &batch)
        }
        Command::Cover(CoverArguments { from, turned, batch }) => {
            let question = CoverQuestion::new(turned.orientations, turned.angle, from);
            batch::run(Question::Cover(question), &batch)
        }
        Command::At(at) => {
            batch::run(Question::Kernel(KernelQuestion::new(at.paths.0, at.angle)), &at.batch)
        }
        Command::Prepare(prepare) => prepare::run(&prepare),
        Command::Plot(plot) => plot::run(&plot),
        Command::Completions { shell } => {
            // `generate` panics if it cannot write.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "okernel", &mut script);
            std::io::stdout()
                .write_all(&script)
                .map_err(|error| Failure::writing("standard output", &error))?;
            Ok(Status::Answered)
        }
    }
}

fn start_tracing(verbosity: u8) {
    let filter = match verbosity {
        0 if std::env::var_os(EnvFilter::DEFAULT_ENV).is_none() => return,
        0 => EnvFilter::from_default_env(),
        1 => EnvFilter::new("debug"),
        _ => EnvFilter::new("trace"),
    };
    tracing_subscriber::fmt()
        .with_env_filter(filter)
        .with_span_events(FmtSpan::CLOSE)
        .with_timer(tracing_subscriber::fmt::time::uptime())
        .with_ansi(std::io::stderr().is_terminal())
        .with_writer(std::io::stderr)
        .log_internal_errors(false)
        .init();
}
