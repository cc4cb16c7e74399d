//! Sorts segments into the levels of an interval tree, without building the tree.
//!
//! Number the left ends from 1 in order of x. Each is a node, whose level is the count of trailing
//! zeros in its number, and a segment belongs to the highest node that it reaches:
//!
//! ```text
//! level 2               4
//! level 1       2       |       6
//! level 0   1   |   3   |   5   |   7
//!           o-----o o-------------o       these belong to 2 and to 4
//! ```
//!
//! The segments of a node all meet one vertical line, so any m of them have an envelope of size
//! O(m). Two nodes of a level have a higher one between them, which the segments of the left node
//! stop short of, so the same holds for any m segments of a level.
//!
//! The lowest levels count as one. Their segments lie in short runs that higher nodes keep apart,
//! and the envelope of a bounded number of segments is linear too. So input that is all short
//! segments is merged from left to right, in one go.

use super::Segments;
use super::breakpoint::Source;

/// Only nodes whose number is a multiple of this power of two get levels of their own.
pub(crate) const RUN: usize = 256;

/// The segments of each level that has any: from the bottom up, each in order of left ends.
pub(crate) fn levels<S: Segments + ?Sized>(segments: &S) -> Vec<Vec<Source>> {
    let mut starts: Vec<(S::X, Source)> =
        (0..segments.count()).map(|i| (segments.span(i).0.x(), i as Source)).collect();
    starts.sort_unstable_by(|a, b| segments.compare_x(&a.0, &b.0));

    let mut levels = vec![Vec::new(); Source::BITS as usize];
    for (number, &(_, source)) in (1_usize..).zip(&starts) {
        let end = segments.span(source as usize).1.x();
        let (mut level, mut node) = (0, number.next_multiple_of(RUN));
        while starts.get(node - 1).is_some_and(|(x, _)| segments.compare_x(x, &end).is_le()) {
            level = node.trailing_zeros();
            node += 1 << level;
        }
        levels[level as usize].push(source);
    }
    levels.retain(|level| !level.is_empty());
    levels
}
