//! What the answers do not show: that levels have their shape, and that pruning bites.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::predicates::Predicates;
use super::prune::{Candidates, FIRST_BATCH};
use super::segment::Segment;
use crate::generic::envelope;
use crate::generic::levels::{RUN, levels};
use crate::{Point, Side};

/// Segments of every order of width, with many shared abscissas and heights.
fn segments() -> impl Strategy<Value = Vec<Segment>> {
    let width = (0..12, 0..4096).prop_map(|(halvings, width)| width >> halvings);
    let segment = (0..4096, width, 0..30, 0..30).prop_map(|(x, width, left_y, right_y)| {
        let ends = [(x, left_y), (x + width, right_y)];
        let ends = ends.map(|(x, y)| Point::new(f64::from(x) / 10.0, f64::from(y)));
        Segment::new(ends, Side::Lower, 0).unwrap()
    });
    prop::collection::vec(segment, 1000..5000)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(16) })]

    #[test]
    fn each_cluster_of_a_level_is_small_or_meets_one_vertical_line(segments in segments()) {
        let levels = levels(&Predicates(&segments));
        prop_assert!(levels.len() <= segments.len().ilog2() as usize);
        prop_assert_eq!(levels.concat().len(), segments.len());
        for level in levels {
            let (mut size, mut first_end, mut last_end) = (0, f64::MAX, f64::MIN);
            for Segment { start, end } in level.iter().map(|&i| segments[i as usize]) {
                if start.x > last_end {
                    (size, first_end) = (0, end.x);
                }
                (size, first_end, last_end) = (size + 1, first_end.min(end.x), last_end.max(end.x));
                prop_assert!(size < RUN || start.x <= first_end);
            }
        }
    }

    #[test]
    fn pruning_drops_many_segments_and_changes_no_winner(all in segments()) {
        let winners = |segments: &[Segment], index: &dyn Fn(usize) -> usize| -> Vec<_> {
            let breakpoints = envelope(&Predicates(segments), Side::Lower);
            breakpoints.iter().map(|b| (b.at().map(index), b.after().map(index))).collect()
        };
        for first_batch in [FIRST_BATCH, 256] {
            let Candidates { segments, indices } = Candidates::gather(all.iter().copied().map(Ok), first_batch).unwrap();
            prop_assert!(segments.len() < all.len() * 2 / 3);
            prop_assert_eq!(winners(&segments, &|i| indices[i] as usize), winners(&all, &|i| i));
        }
    }
}
