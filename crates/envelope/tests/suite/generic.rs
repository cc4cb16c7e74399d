//! The generic algorithm against its definition, in small rationals.

use std::cell::Cell;
use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use envelope::Side;
use envelope::generic::{End, Segments, envelope};
use num_rational::Rational64;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

type X = Rational64;
type Row = (X, Option<usize>, Option<usize>);

#[derive(Clone, Copy, Debug)]
struct Stretch {
    slope: i64,
    intercept: i64,
    start: End<X>,
    end: End<X>,
}

impl Stretch {
    fn closed(slope: i64, intercept: i64, start: i64, end: i64) -> Self {
        Stretch { slope, intercept, start: End::Closed(start.into()), end: End::Closed(end.into()) }
    }

    fn height(&self, x: X) -> X {
        x * self.slope + self.intercept
    }

    fn is_present(&self, x: X) -> bool {
        // The ends are whole, and comparing fractions in general would take most of the tests' time.
        let start = x.numer() - self.start.x().numer() * x.denom();
        let end = x.numer() - self.end.x().numer() * x.denom();
        (start > 0 || start == 0 && self.start.is_closed())
            && (end < 0 || end == 0 && self.end.is_closed())
    }

    fn crossing(&self, other: &Stretch) -> Option<X> {
        (self.slope != other.slope)
            .then(|| X::new(other.intercept - self.intercept, self.slope - other.slope))
    }
}

/// Counts the comparisons, and checks that each question is one that the trait allows.
struct Audited<'a> {
    stretches: &'a [Stretch],
    side: Side,
    comparisons: Cell<usize>,
}

impl Segments for Audited<'_> {
    type X = X;

    fn count(&self) -> usize {
        self.stretches.len()
    }

    fn span(&self, i: usize) -> (End<X>, End<X>) {
        (self.stretches[i].start, self.stretches[i].end)
    }

    fn compare_x(&self, a: &X, b: &X) -> Ordering {
        self.comparisons.update(|count| count + 1);
        a.cmp(b)
    }

    fn compare_at(&self, i: usize, j: usize, &x: &X) -> Ordering {
        self.comparisons.update(|count| count + 1);
        let pair = [self.stretches[i], self.stretches[j]];
        assert!(pair.iter().all(|s| s.start.x() <= x && x <= s.end.x()));
        pair[0].height(x).cmp(&pair[1].height(x))
    }

    fn compare_after(&self, i: usize, j: usize, &x: &X) -> Ordering {
        let [a, b] = [self.stretches[i], self.stretches[j]];
        assert!(a.height(x) == b.height(x) && x < a.end.x() && x < b.end.x());
        a.slope.cmp(&b.slope)
    }

    fn crossing(&self, i: usize, j: usize) -> X {
        let [a, b] = [self.stretches[i], self.stretches[j]];
        let x = a.crossing(&b).unwrap();
        assert!([a, b].iter().all(|s| s.start.x() < x && x < s.end.x()));
        assert_eq!(a.slope > b.slope, self.side == Side::Lower);
        x
    }
}

/// The breakpoints, and the number of comparisons that they took.
fn run(stretches: &[Stretch], side: Side) -> (Vec<Row>, usize) {
    let audited = Audited { stretches, side, comparisons: Cell::new(0) };
    let rows = envelope(&audited, side).iter().map(|b| (b.x(), b.at(), b.after())).collect();
    (rows, audited.comparisons.get())
}

fn brute_force(stretches: &[Stretch], side: Side) -> Vec<Row> {
    let sign = if side == Side::Lower { 1 } else { -1 };
    // For each whole number, the stretches that may be present from there to the next.
    let mut near = BTreeMap::<i64, Vec<usize>>::new();
    let mut winner = |x: X| {
        let floor = x.floor();
        let near = near.entry(floor.to_integer()).or_insert_with(|| {
            let ends = |i: usize| *stretches[i].start.x().numer()..=*stretches[i].end.x().numer();
            (0..stretches.len()).filter(|&i| ends(i).contains(floor.numer())).collect()
        });
        let present = near.iter().copied().filter(|&i| stretches[i].is_present(x));
        present.min_by_key(|&i| {
            sign * (stretches[i].slope * x.numer() + stretches[i].intercept * x.denom())
        })
    };
    let ends = stretches.iter().flat_map(|s| [s.start.x(), s.end.x()]);
    let crossings = stretches.iter().flat_map(|a| {
        stretches
            .iter()
            .filter(|b| a.is_present(b.start.x()) || a.start.x() == b.start.x())
            .filter_map(|b| a.crossing(b))
            .filter(|&x| a.is_present(x))
    });
    let xs = Vec::from_iter(ends.chain(crossings).collect::<BTreeSet<X>>());

    let mut rows: Vec<Row> = Vec::new();
    for (k, &x) in xs.iter().enumerate() {
        let before = rows.last().and_then(|row| row.2);
        let (at, after) = (winner(x), xs.get(k + 1).and_then(|next| winner((x + next) / 2)));
        if at != before || after != before {
            rows.push((x, at, after));
        }
    }
    rows
}

/// Small integers force ties. A length of 0 or less gives points and empty spans.
fn stretches(most: usize, width: i64) -> impl Strategy<Value = Vec<Stretch>> {
    let end = |x: i64, closed| if closed { End::Closed(x.into()) } else { End::Open(x.into()) };
    let length = prop_oneof![4 => -1..6_i64, 1 => 0..2 * width];
    let stretch = (-3..=3_i64, -4..=4_i64, -width..width, length, any::<[bool; 2]>()).prop_map(
        move |(slope, height, x, length, closed)| Stretch {
            slope,
            intercept: height - slope * x,
            start: end(x, closed[0]),
            end: end(x + length, closed[1]),
        },
    );
    prop::collection::vec(stretch, 0..most)
}

fn sides() -> impl Strategy<Value = Side> {
    prop_oneof![Just(Side::Lower), Just(Side::Upper)]
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(3000) })]
    #[test]
    fn few_segments_match_brute_force(stretches in stretches(12, 3), side in sides()) {
        prop_assert_eq!(run(&stretches, side).0, brute_force(&stretches, side));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(24) })]
    #[test]
    fn many_segments_match_brute_force(
        stretches in prop_oneof![2..9_i64, 9..300_i64].prop_flat_map(|width| stretches(1400, width)),
        side in sides(),
    ) {
        prop_assert_eq!(run(&stretches, side).0, brute_force(&stretches, side));
    }
}

#[test]
fn comparisons_stay_within_a_multiple_of_n_log_n() {
    // Tangents of y = -x², which all appear on the lower envelope.
    for n in [1_i64 << 9, 1 << 14] {
        for reach in [1, 40, n] {
            let tangent = |t| Stretch::closed(-2 * t, t * t, t - reach, t + reach);
            let shuffled: Vec<_> = (0..n).map(|i| tangent(i * 7919 % n)).collect();
            let (rows, comparisons) = run(&shuffled, Side::Lower);
            assert_eq!(rows.len(), shuffled.len() + 1);
            assert!(comparisons <= 6 * shuffled.len() * n.ilog2() as usize, "{n}, {reach}");
        }
    }
}
