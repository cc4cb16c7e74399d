//! Plain clipping in rationals, as the brute force for both kinds of kernel.

use kernel_core::Rational;

pub(crate) type Exact = [Rational; 2];

pub(crate) fn exact((x, y): (f64, f64)) -> Exact {
    [x, y].map(|value| Rational::from_f64(value).unwrap())
}

/// The part of a closed walk where `direction` × point ≥ `least`. Flat parts are kept.
pub(crate) fn clip(walk: &[Exact], direction: (f64, f64), least: f64) -> Vec<Exact> {
    let ([dx, dy], [least, zero]) = (exact(direction), exact((least, 0.0)));
    let heights: Vec<_> = walk.iter().map(|[x, y]| &dx * y - &dy * x - &least).collect();
    let mut kept = Vec::new();
    for (from, to) in (0..walk.len()).map(|from| (from, (from + 1) % walk.len())) {
        let (a, b) = (&heights[from], &heights[to]);
        if *a >= zero {
            kept.push(walk[from].clone());
        }
        if a * b < zero {
            kept.push([0, 1].map(|axis| (a * &walk[to][axis] - b * &walk[from][axis]) / (a - b)));
        }
    }
    kept
}

/// The area and the length of a closed walk.
pub(crate) fn measures(walk: &[Exact]) -> [f64; 2] {
    let (mut twice_area, mut length) = (Rational::default(), 0.0);
    for ([x, y], [next_x, next_y]) in walk.iter().zip(walk.iter().cycle().skip(1)) {
        twice_area = twice_area + x * next_y - y * next_x;
        length += (next_x - x).to_f64().hypot((next_y - y).to_f64());
    }
    [twice_area.to_f64() / 2.0, length]
}

/// The vertices at which a closed walk does not go straight on, sorted.
pub(crate) fn corners(walk: &[Exact]) -> Vec<Exact> {
    let mut walk = walk.to_vec();
    walk.dedup();
    if walk.len() > 1 && walk.first() == walk.last() {
        walk.pop();
    }
    let is_corner = |&index: &usize| {
        let [a, b, c] = [walk.len() - 1, 0, 1].map(|step| &walk[(index + step) % walk.len()]);
        let is_collinear = (&b[0] - &a[0]) * (&c[1] - &a[1]) == (&b[1] - &a[1]) * (&c[0] - &a[0]);
        !(is_collinear && (a < b && b < c || c < b && b < a))
    };
    let mut corners: Vec<_> = (0..walk.len()).filter(is_corner).map(|i| walk[i].clone()).collect();
    corners.sort();
    corners
}
