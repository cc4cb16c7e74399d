//! Sorted lines against brute force in rationals.

use envelope::generic::envelope_of_sorted_lines;
use envelope::{Error, LineEnvelope, Rational, Side};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn check(lines: &[(f64, f64)], side: Side) {
    let exact = |value| Rational::from_f64(value).unwrap();
    let height = |i: usize, x: &Rational| exact(lines[i].0) * x + exact(lines[i].1);
    let winner = |among: &[usize], x: &Rational| {
        let rank = |i| (if side == Side::Lower { height(i, x) } else { -height(i, x) }, i);
        among.iter().copied().min_by_key(|&i| rank(i))
    };
    let crossing = |i: usize, j: usize| {
        (exact(lines[j].1) - exact(lines[i].1)) / (exact(lines[i].0) - exact(lines[j].0))
    };

    let all: Vec<usize> = (0..lines.len()).collect();
    let pairs = all.iter().flat_map(|&i| (0..i).map(move |j| (i, j)));
    let crossings = pairs.filter(|&(i, j)| lines[i].0 != lines[j].0).map(|(i, j)| crossing(i, j));
    let mut xs: Vec<_> = crossings.chain([exact(-1e9), exact(1e9)]).collect();
    xs.sort();
    xs.dedup();
    let middles = xs.array_windows().map(|[a, b]| (a + b) / exact(2.0));
    let mut sources: Vec<usize> = middles.filter_map(|x| winner(&all, &x)).collect();
    sources.dedup();

    let envelope = LineEnvelope::new(lines.iter().copied(), side).unwrap();
    let mut ends = vec![f64::NEG_INFINITY];
    ends.extend(sources.array_windows().map(|&[i, j]| crossing(i, j).to_f64()));
    ends.push(f64::INFINITY);
    let expected = sources.iter().enumerate().map(|(k, &source)| (source, ends[k], ends[k + 1]));
    let pieces = envelope.pieces().map(|piece| (piece.source(), piece.start(), piece.end()));
    assert_eq!(pieces.collect::<Vec<_>>(), expected.collect::<Vec<_>>());

    for x in xs.iter().map(Rational::to_f64) {
        let source = winner(&sources, &exact(x));
        assert_eq!(envelope.source_at(x), source);
        assert_eq!(envelope.height_at(x), source.map(|i| height(i, &exact(x)).to_f64()));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]
    #[test]
    fn lines_match_brute_force(
        mut lines in prop::collection::vec((-4..=4, -4..=4), 0..10),
        unit in prop_oneof![Just(1.0), Just(0.1)],
    ) {
        lines.sort_by_key(|&(slope, _)| slope);
        let scaled = |&(slope, intercept)| (f64::from(slope) * unit, f64::from(intercept) * unit);
        let lines: Vec<_> = lines.iter().map(scaled).collect();
        check(&lines, Side::Lower);
        check(&lines, Side::Upper);
    }
}

#[test]
fn a_last_line_that_hides_all_the_others_costs_linear_time() {
    let mut calls = 0;
    let visible = envelope_of_sorted_lines(0..1000, |_, _, newest| {
        calls += 1;
        newest == 999
    });
    assert_eq!(visible, [0, 999]);
    assert!(calls < 2000);
}

#[test]
fn bad_lines_are_named() {
    let error = |lines: [(f64, f64); 3]| LineEnvelope::new(lines, Side::Upper).unwrap_err();
    let unsorted = error([(0.0, 0.0), (2.0, 0.0), (1.0, 0.0)]);
    assert!(matches!(unsorted, Error::UnsortedLines { index: 2, .. }));
    assert!(matches!(
        error([(0.0, 0.0), (1.0, f64::INFINITY), (2.0, 0.0)]),
        Error::LineNotFinite { index: 1, slope: 1.0, intercept: f64::INFINITY, .. }
    ));
}

#[test]
fn unsorted_lines_keep_their_indices() {
    let lines = [(1.0, 0.0), (0.0, 1.0), (-0.0, 1.0), (-1.0, 0.0)];
    let envelope = LineEnvelope::of_unsorted(lines, Side::Upper).unwrap();
    assert_eq!(envelope.pieces().map(|piece| piece.source()).collect::<Vec<_>>(), [3, 1, 0]);
    let fault = LineEnvelope::of_unsorted([(1.0, 0.0), (0.0, 0.0), (2.0, f64::NAN)], Side::Lower);
    assert!(matches!(fault, Err(Error::LineNotFinite { index: 2, .. })));
}
