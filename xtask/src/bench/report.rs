//! The Markdown tables, printed line by line as they are measured.

use std::cell::RefCell;
use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::child::system_field;
use super::peers::Missing;
use crate::process::output;

const RATIOS: &[&str] = &["Row", "Case", "Measured", "Against", "Ratio", "Target", "Met"];
const MARKERS: [&str; 2] = ["<!-- cargo xtask bench --save -->\n", "<!-- end -->"];

/// A measured amount.
#[derive(Clone, Copy)]
pub(super) enum Amount {
    Seconds(f64),
    Kib(f64),
}

/// What the ratio of two amounts should be.
#[derive(Clone, Copy)]
pub(super) enum Target {
    /// The other amount is at least so many times ours.
    Lead(f64),
    /// Ours is at most so many times the other.
    Within(f64),
    /// Ours over the other is only reported.
    None,
}

#[derive(Default)]
pub(super) struct Transcript(RefCell<Written>);

#[derive(Default)]
struct Written {
    text: String,
    row: String,
    columns: &'static [&'static str],
    verdicts: Vec<bool>,
    skipped: Vec<String>,
}

impl Transcript {
    /// Begins with the machine, as far as it can be told.
    pub(super) fn start(is_quick: bool) -> Self {
        let processor = system_field("/proc/cpuinfo", "model name");
        let compiler = output(Command::new("rustc").arg("--version")).unwrap_or_default();
        let load = fs::read_to_string("/proc/loadavg").unwrap_or_default();
        let report = Self::default();
        report.print(&format!(
            "{} on {} cores of {}, with Rust {}. The load average was {} at the start.",
            if is_quick { "A quick run, at reduced sizes," } else { "Measured" },
            std::thread::available_parallelism().map_or(1, usize::from),
            processor.as_deref().unwrap_or("an unknown processor"),
            compiler.split(' ').nth(1).unwrap_or("of unknown version"),
            load.split_whitespace().next().unwrap_or("unknown"),
        ));
        report
    }

    pub(super) fn begin_row(&self, name: &str) {
        self.0.borrow_mut().row = format!("`{name}`");
    }

    /// Reports our amount beside that of `other`.
    pub(super) fn ratio(&self, case: &str, ours: Amount, other: (&str, Amount), target: Target) {
        let ratio = ours.value() / other.1.value();
        let (shown, goal) = match target {
            Target::Lead(least) => (
                format!("{}× {}", digits(1.0 / ratio), ours.comparative()),
                Some((format!("≥ {least}×"), ratio * least <= 1.0)),
            ),
            Target::Within(most) => {
                (format!("{}×", digits(ratio)), Some((format!("≤ {most}×"), ratio <= most)))
            }
            Target::None => (format!("{}×", digits(ratio)), None),
        };
        let against = format!("{}: {}", other.0, other.1.text());
        self.judge([case, &ours.text(), &against, &shown], goal);
    }

    /// Reports an amount in `unit` that has a limit of its own.
    pub(super) fn limit(&self, case: &str, amount: f64, most: f64, unit: &str) {
        let goal = (format!("≤ {most} {unit}"), amount <= most);
        self.judge([case, &format!("{} {unit}", digits(amount)), "", ""], Some(goal));
    }

    fn judge(&self, cells: [&str; 4], goal: Option<(String, bool)>) {
        let row = self.0.borrow().row.clone();
        self.0.borrow_mut().verdicts.extend(goal.as_ref().map(|goal| goal.1));
        let verdict = match &goal {
            Some((target, is_met)) => [target.as_str(), if *is_met { "yes" } else { "**no**" }],
            None => ["", ""],
        };
        self.line(RATIOS, &[&[row.as_str()][..], &cells, &verdict].concat());
    }

    /// Adds a line to the table with these columns, which it starts if need be.
    pub(super) fn line(&self, columns: &'static [&'static str], cells: &[&str]) {
        if std::mem::replace(&mut self.0.borrow_mut().columns, columns) != columns {
            let rule = "---|".repeat(columns.len());
            self.print(&format!("\n| {} |\n|{rule}", columns.join(" | ")));
        }
        self.print(&format!("| {} |", cells.join(" | ")));
    }

    /// Turns the lack of a peer into a closing note, and passes any other error on.
    pub(super) fn unless_missing(&self, outcome: Result<()>) -> Result<()> {
        let Err(error) = outcome else { return Ok(()) };
        let missing = error.downcast::<Missing>()?;
        let mut state = self.0.borrow_mut();
        let note = format!("Skipped in {}: {missing}.", state.row);
        if !state.skipped.contains(&note) {
            state.skipped.push(note);
        }
        Ok(())
    }

    pub(super) fn finish(&self) {
        let mut closing = String::new();
        let state = self.0.borrow();
        if !state.verdicts.is_empty() {
            let met = state.verdicts.iter().filter(|&&is_met| is_met).count();
            let _ = write!(closing, "\n{met} of {} targets were met.", state.verdicts.len());
        }
        closing.extend(state.skipped.iter().flat_map(|note| ["\n", note]));
        drop(state);
        self.print(&closing);
    }

    /// Replaces what stands between the markers of `page`.
    pub(super) fn save(&self, page: &Path) -> Result<()> {
        let state = self.0.borrow();
        ensure!(state.skipped.is_empty(), "nothing was saved, because rows were skipped");
        let old = fs::read_to_string(page)?;
        let [start, end] = MARKERS;
        let parts = old.split_once(start).zip(old.split_once(end));
        let ((before, _), (_, after)) = parts.context("the page has lost its markers")?;
        Ok(fs::write(page, [before, start, &state.text, end, after].concat())?)
    }

    fn print(&self, line: &str) {
        println!("{line}");
        self.0.borrow_mut().text.extend([line, "\n"]);
    }
}

impl Amount {
    fn value(self) -> f64 {
        let (Self::Seconds(value) | Self::Kib(value)) = self;
        value
    }

    fn comparative(self) -> &'static str {
        match self {
            Self::Seconds(_) => "faster",
            Self::Kib(_) => "smaller",
        }
    }

    fn text(self) -> String {
        match self {
            Self::Seconds(seconds @ 1.0..) => format!("{} s", digits(seconds)),
            Self::Seconds(seconds @ 1e-3..) => format!("{} ms", digits(seconds * 1e3)),
            Self::Seconds(seconds) => format!("{} µs", digits(seconds * 1e6)),
            Self::Kib(kib) => format!("{} MiB", digits(kib / 1024.0)),
        }
    }
}

/// Three significant digits, or all those of a larger whole number.
pub(super) fn digits(value: f64) -> String {
    let decimals = if value > 0.0 { 2.0 - value.log10().floor() } else { 0.0 };
    format!("{value:.*}", decimals as usize)
}

/// A count such as 1e6 or 2e4.
pub(super) fn power(count: usize) -> String {
    format!("{count:e}")
}

#[cfg(test)]
mod tests {
    use super::Amount::Seconds;
    use super::*;

    #[test]
    fn targets_are_judged_in_their_own_direction() {
        let report = Transcript::default();
        for target in
            [Target::Lead(4.0), Target::Lead(5.0), Target::Within(0.25), Target::Within(0.2)]
        {
            report.ratio("case", Seconds(0.5), ("peer", Seconds(2.0)), target);
        }
        let state = report.0.borrow();
        assert_eq!(state.verdicts, [true, false, true, false]);
        assert!(state.text.contains("| 500 ms | peer: 2.00 s | 4.00× faster | ≥ 5× | **no** |"));
    }

    #[test]
    fn only_a_missing_peer_is_forgiven() {
        let report = Transcript::default();
        assert!(report.unless_missing(Err(anyhow::anyhow!("the answers differ"))).is_err());
        assert!(report.unless_missing(Err(Missing("no peer".into()).into())).is_ok());
        assert!(report.save(Path::new("")).unwrap_err().to_string().contains("skipped"));
    }
}
