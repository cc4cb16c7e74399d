//! The Markdown tables, printed line by line as they are measured.

use std::cell::RefCell;
use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::child::system_field;
use super::peers::Missing;
use crate::process::output;

const RATIOS: &[&str] = &["Row", "Case", "Measured", "Against", "Ratio", "Spread"];
const MARKERS: [&str; 2] = ["<!-- cargo xtask bench --save -->\n", "<!-- end -->"];

/// A measured amount.
#[derive(Clone, Copy)]
pub(super) enum Amount {
    /// With the quartiles of its runs, as shares of it.
    Seconds(f64, Option<[f64; 2]>),
    Kib(f64),
}

#[derive(Default)]
pub(super) struct Transcript(RefCell<Written>);

#[derive(Default)]
struct Written {
    text: String,
    row: String,
    columns: &'static [&'static str],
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
            okernel_report::engine::cores(),
            processor.as_deref().unwrap_or("an unknown processor"),
            compiler.split(' ').nth(1).unwrap_or("of unknown version"),
            load.split_whitespace().next().unwrap_or("unknown"),
        ));
        report
    }

    pub(super) fn begin_row(&self, name: &str) {
        self.0.borrow_mut().row = format!("`{name}`");
    }

    /// Reports how many times that of `other` our amount is.
    pub(super) fn ratio(&self, case: &str, ours: Amount, other: (&str, Amount)) {
        self.compare(case, ours, other, [ours, other.1], "");
    }

    /// Reports how many times ours the amount of `other` is.
    pub(super) fn lead(&self, case: &str, ours: Amount, other: (&str, Amount)) {
        self.compare(case, ours, other, [other.1, ours], ours.comparative());
    }

    fn compare(
        &self,
        case: &str,
        ours: Amount,
        other: (&str, Amount),
        [over, under]: [Amount; 2],
        word: &str,
    ) {
        let ratio = over.value() / under.value();
        let spread = match (over, under) {
            (Amount::Seconds(_, Some([low, high])), Amount::Seconds(_, Some([least, most]))) => {
                format!("{}–{}", digits(ratio * low / most), digits(ratio * high / least))
            }
            _ => String::new(),
        };
        self.row([
            case,
            &ours.text(),
            &format!("{}: {}", other.0, other.1.text()),
            &format!("{}×{word}", digits(ratio)),
            &spread,
        ]);
    }

    /// Reports an amount in `unit` by itself.
    pub(super) fn amount(&self, case: &str, amount: f64, unit: &str) {
        self.row([case, &format!("{} {unit}", digits(amount)), "", "", ""]);
    }

    fn row(&self, cells: [&str; 5]) {
        let row = self.0.borrow().row.clone();
        self.line(RATIOS, &[&[row.as_str()][..], &cells].concat());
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
        let closing: String =
            self.0.borrow().skipped.iter().flat_map(|note| ["\n", note]).collect();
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
    /// The share of one of `count` things.
    pub(super) fn each(self, count: usize) -> Self {
        match self {
            Self::Seconds(seconds, quartiles) => Self::Seconds(seconds / count as f64, quartiles),
            Self::Kib(kib) => Self::Kib(kib / count as f64),
        }
    }

    fn value(self) -> f64 {
        let (Self::Seconds(value, _) | Self::Kib(value)) = self;
        value
    }

    fn comparative(self) -> &'static str {
        match self {
            Self::Seconds(..) => " as fast",
            Self::Kib(_) => " smaller",
        }
    }

    fn text(self) -> String {
        match self {
            Self::Seconds(seconds @ 1.0.., _) => format!("{} s", digits(seconds)),
            Self::Seconds(seconds @ 1e-3.., _) => format!("{} ms", digits(seconds * 1e3)),
            Self::Seconds(seconds, _) => format!("{} µs", digits(seconds * 1e6)),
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
    fn a_lead_is_the_inverse_of_a_ratio() {
        let (report, peer) = (Transcript::default(), ("peer", Seconds(2.0, Some([0.9, 1.1]))));
        report.lead("case", Seconds(0.5, Some([0.8, 1.2])), peer);
        report.ratio("case", Seconds(0.5, None), peer);
        let text = &report.0.borrow().text;
        assert!(
            text.contains("| 500 ms | peer: 2.00 s | 4.00× as fast | 3.00–5.50 |")
                && text.contains("| 0.250× |  |")
        );
    }

    #[test]
    fn only_a_missing_peer_is_forgiven() {
        let report = Transcript::default();
        assert!(report.unless_missing(Err(anyhow::anyhow!("the answers differ"))).is_err());
        assert!(report.unless_missing(Err(Missing("no peer".into()).into())).is_ok());
        assert!(report.save(Path::new("")).unwrap_err().to_string().contains("skipped"));
    }
}
