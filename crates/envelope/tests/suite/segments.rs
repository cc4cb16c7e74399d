//! Float segments against the documented rules, applied by brute force in rationals.

use envelope::{Envelope, Error, Point, Rational, Side};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

type Ends = [(f64, f64); 2];

fn exact(value: f64) -> Rational {
    Rational::from_f64(value).unwrap()
}

struct ExactSegment {
    left: Rational,
    right: Rational,
    slope: Rational,
    intercept: Rational,
}

impl ExactSegment {
    fn new([a, b]: Ends, side: Side) -> Self {
        let (slope, y) = match side {
            _ if a.0 != b.0 => ((exact(b.1) - exact(a.1)) / (exact(b.0) - exact(a.0)), a.1),
            Side::Lower => (exact(0.0), a.1.min(b.1)),
            Side::Upper => (exact(0.0), a.1.max(b.1)),
        };
        let intercept = exact(y) - &slope * exact(a.0);
        ExactSegment { left: exact(a.0.min(b.0)), right: exact(a.0.max(b.0)), slope, intercept }
    }

    fn height(&self, x: &Rational) -> Rational {
        &self.slope * x + &self.intercept
    }

    fn covers(&self, x: &Rational) -> bool {
        self.left <= *x && *x <= self.right
    }

    fn crossing(&self, other: &Self) -> Option<Rational> {
        (self.slope > other.slope)
            .then(|| (&other.intercept - &self.intercept) / (&self.slope - &other.slope))
            .filter(|x| self.covers(x) && other.covers(x))
    }
}

#[derive(Debug, PartialEq)]
struct ExactPiece {
    source: usize,
    ends: [[Rational; 2]; 2],
    includes: [bool; 2],
}

impl ExactPiece {
    fn holds(&self, x: &Rational) -> bool {
        let [[start, _], [end, _]] = &self.ends;
        (start < x || start == x && self.includes[0]) && (x < end || x == end && self.includes[1])
    }
}

fn brute_force(segments: &[ExactSegment], side: Side) -> Vec<ExactPiece> {
    let ends = segments.iter().flat_map(|s| [s.left.clone(), s.right.clone()]);
    let crossings = segments.iter().flat_map(|a| segments.iter().filter_map(|b| a.crossing(b)));
    let mut xs: Vec<Rational> = ends.chain(crossings).collect();
    xs.sort();
    xs.dedup();

    let winner = |x: &Rational, neighbours: &[Option<usize>]| {
        (0..segments.len()).filter(|&i| segments[i].covers(x)).min_by_key(|&i| {
            let height = segments[i].height(x);
            (if side == Side::Lower { height } else { -height }, !neighbours.contains(&Some(i)))
        })
    };
    let mut pieces: Vec<ExactPiece> = Vec::new();
    let mut extend = |source: Option<usize>, start: &Rational, end: &Rational| {
        let Some(source) = source else { return };
        let [start, end] = [start, end].map(|x| [x.clone(), segments[source].height(x)]);
        let is_point = start == end;
        match pieces.last_mut() {
            Some(last) if last.source == source => {
                (last.ends[1], last.includes[1]) = (end, is_point);
            }
            _ => pieces.push(ExactPiece { source, ends: [start, end], includes: [is_point; 2] }),
        }
    };
    let mut before = None;
    for (k, x) in xs.iter().enumerate() {
        let next = xs.get(k + 1);
        let after = next.and_then(|next| winner(&((x + next) / exact(2.0)), &[]));
        extend(winner(x, &[before, after]), x, x);
        extend(after, x, next.unwrap_or(x));
        before = after;
    }
    pieces
}

fn check(input: &[Ends], side: Side) {
    let segments: Vec<_> = input.iter().map(|&ends| ExactSegment::new(ends, side)).collect();
    let expected = brute_force(&segments, side);
    let envelope = Envelope::new(input.iter().copied(), side).unwrap();

    let pieces = envelope.pieces().map(|piece| ExactPiece {
        source: piece.source(),
        ends: [piece.exact_start(), piece.exact_end()],
        includes: [piece.includes_start(), piece.includes_end()],
    });
    assert_eq!(pieces.collect::<Vec<_>>(), expected);

    for (piece, ExactPiece { ends, .. }) in envelope.pieces().zip(&expected) {
        let rounded = ends.each_ref().map(|[x, y]| Point::new(x.to_f64(), y.to_f64()));
        assert_eq!([piece.start(), piece.end()], rounded);
        assert_eq!(piece.is_point(), ends[0] == ends[1]);
    }

    let joints = expected.array_windows().map(|[a, b]| (&a.ends[1][0], &b.ends[0][0]));
    let gaps = joints.filter(|(a, b)| a != b).map(|(a, b)| (a.to_f64(), b.to_f64()));
    assert_eq!(envelope.gaps().collect::<Vec<_>>(), gaps.collect::<Vec<_>>());

    let ends = envelope.pieces().flat_map(|piece| [piece.start().x, piece.end().x]);
    for x in ends.flat_map(|x| [x.next_down(), x, x.next_up()]).filter(|x| x.is_finite()) {
        let at = exact(x);
        let source = expected.iter().find(|piece| piece.holds(&at)).map(|piece| piece.source);
        assert_eq!(envelope.source_at(x), source, "at {x}");
        assert_eq!(envelope.height_at(x), source.map(|i| segments[i].height(&at).to_f64()));
    }
}

fn check_both_sides(input: &[Ends]) {
    check(input, Side::Lower);
    check(input, Side::Upper);
}

/// Few distinct coordinates give vertical, zero-length, overlapping and concurrent segments.
fn on_grid(size: i32, most: usize) -> impl Strategy<Value = Vec<Ends>> {
    let coordinate = || (-size..=size).prop_map(f64::from);
    prop::collection::vec(prop::array::uniform2((coordinate(), coordinate())), 0..most)
}

fn transformed(input: &[Ends], map: impl Fn(f64, f64) -> (f64, f64)) -> Vec<Ends> {
    input.iter().map(|ends| ends.map(|(x, y)| map(x, y))).collect()
}

proptest! {
    #[test]
    fn exact_ties(input in on_grid(3, 12)) {
        check_both_sides(&input);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(40) })]

    #[test]
    fn ties_broken_by_rounding(input in on_grid(3, 9), shift in prop_oneof![Just(0.0), Just(5e6)]) {
        check_both_sides(&transformed(&input, |x, y| (0.1 * x + shift, 0.3 * y + 0.7 * x)));
    }

    #[test]
    fn nearly_parallel_segments(input in on_grid(4, 8)) {
        check_both_sides(&transformed(&input, |x, y| (x / 3.0, x + y * 1e-15)));
    }

    #[test]
    fn scales_that_overflow_or_underflow(
        input in on_grid(3, 5),
        [width, height] in prop::array::uniform2(prop::sample::select(
            &[5e-324, 1e-300, 1e-160, 1e-100, 1.0, 1e100, 1e160, 5.9e307][..],
        )),
    ) {
        check_both_sides(&transformed(&input, |x, y| (x * width, y * height)));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(12) })]

    /// Enough segments to be pruned and sorted into levels, and short enough to seldom cross.
    #[test]
    fn hundreds_of_segments(
        rows in prop::collection::vec((0..100, 0..24, 0..12, -1..=1), 256..330),
        side in prop_oneof![Just(Side::Lower), Just(Side::Upper)],
    ) {
        let input = rows.iter().map(|&(x, width, y, rise)| {
            [(x, y), (x + width, y + rise)].map(|(x, y)| (f64::from(x), f64::from(y)))
        });
        check(&input.collect::<Vec<_>>(), side);
    }
}

#[test]
fn many_segments_through_one_point_leave_two_pieces() {
    // They meet at (1/3, 0), which is not a float.
    let slopes = (0..101).map(|i| f64::from((i * 37 + 50) % 101 - 50));
    let fan: Vec<Ends> = slopes.map(|slope| [(0.0, -slope), (1.0, 2.0 * slope)]).collect();
    assert_eq!(Envelope::lower(fan.clone()).unwrap().pieces().count(), 2);
    check_both_sides(&fan);
}

#[test]
fn every_tangent_of_a_parabola_appears_in_order() {
    let n = 5000;
    let place = |i: usize| i * 7919 % n;
    let tangents = (0..n).map(|i| place(i) as f64 / n as f64);
    let input = tangents.map(|t| [(-1.0, t * t + 2.0 * t), (1.0, t * t - 2.0 * t)]);
    assert!(Envelope::lower(input).unwrap().pieces().map(|piece| place(piece.source())).eq(0..n));
}

#[test]
fn nothing_lies_at_an_x_that_is_not_finite() {
    let envelope = Envelope::lower([[(f64::MIN, 0.0), (f64::MAX, 1.0)]]).unwrap();
    assert_eq!(envelope.height_at(0.0), Some(0.5));
    for x in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        assert_eq!((envelope.source_at(x), envelope.height_at(x)), (None, None));
    }
}

#[test]
fn the_first_end_that_is_not_finite_is_named() {
    let end = Point::new(2.0, f64::INFINITY);
    let input = [[(0.0, 0.0), (1.0, 1.0)], [(0.0, 0.0), (end.x, end.y)], [(f64::NAN, 0.0); 2]];
    let error = Envelope::upper(input).unwrap_err();
    assert!(matches!(error, Error::SegmentNotFinite { index: 1, end: at, .. } if at == end));
}

#[test]
fn heights_are_exact_and_an_empty_array_needs_only_its_point_type() {
    let roof = Envelope::upper([[(0_f32, 0.0), (3.0, 1.0)]].as_slice()).unwrap();
    assert_eq!(roof.exact_height_at(1.0), envelope::Rational::new(1, 3));
    assert_eq!(Envelope::lower::<envelope::Point>([]).unwrap().exact_height_at(1.0), None);
}
