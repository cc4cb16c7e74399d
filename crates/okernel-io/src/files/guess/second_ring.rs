//! A list of vertices holds one ring, and a second must not be joined to it in silence.

use crate::fault::Fault;
use crate::feature::Position;
use crate::files::nesting::encloses;
use crate::warning::Warning;

const REFUSAL: &str = "a second ring seems to start here, but a list of vertices holds one; use WKT or GeoJSON for several";

/// Values that come in runs of three or more mark several rings.
pub(crate) fn refuse_groups<T: PartialEq>(
    values: impl Iterator<Item = (usize, T)>,
) -> Result<(), Fault> {
    let values: Vec<_> = values.collect();
    let runs = || values.chunk_by(|a, b| a.1 == b.1);
    match runs().nth(1) {
        Some(second) if runs().all(|run| run.len() >= 3) => Err(Fault::at(second[0].0, REFUSAL)),
        _ => Ok(()),
    }
}

/// Judges the paragraphs of a list. Each of the `breaks` is the number and the line of a vertex that
/// follows a blank line or a comment.
///
/// They are rings if one closes, or if the second lies in the first or the first in the second.
pub(crate) fn judge_breaks(
    ring: &[Position],
    breaks: &[(usize, usize)],
    warnings: &mut Vec<Warning>,
) -> Result<(), Fault> {
    let marks: Vec<_> = [0]
        .into_iter()
        .chain(breaks.iter().map(|&(vertex, _)| vertex))
        .chain([ring.len()])
        .collect();
    let paragraphs: Vec<_> = marks.array_windows().map(|&[start, end]| &ring[start..end]).collect();
    let [first, second, ..] = paragraphs[..] else { return Ok(()) };
    if paragraphs.iter().any(|paragraph| paragraph.len() < 3) {
        return Ok(());
    }
    let holds =
        |outer, inner: &[Position]| inner.iter().take(3).all(|&vertex| encloses(outer, vertex));
    if paragraphs.iter().any(|paragraph| paragraph.first() == paragraph.last())
        || holds(first, second)
        || holds(second, first)
    {
        return Err(Fault::at(breaks[0].1, format!("{REFUSAL}, or remove the gap above")));
    }
    let doubt = "the vertices from here on were joined to those above the gap; use WKT or GeoJSON if they are a second ring";
    warnings.push(Warning::about_line(Fault::at(breaks[0].1, doubt)));
    Ok(())
}
