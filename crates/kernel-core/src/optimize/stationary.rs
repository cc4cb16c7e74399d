//! Isolates the stationary points of a profile, so that none can be missed.

use crate::measure::{Bounds, Profile, RATE_UNIT};

/// The degree of the Taylor models. A high one sees through terms that nearly cancel.
const DEGREE: usize = 10;

/// A profile around the middle of a range, in a variable that runs from −1 to 1 over it.
struct Model {
    value: f64,
    /// The magnitudes of the linear and the quadratic coefficient.
    slope: f64,
    curvature: f64,
    /// Bounds on what all higher terms add to the value and to its two derivatives.
    rest: [f64; 3],
    /// A bound on the rounding in the first derivative, here and in [`Profile::derivatives`].
    noise: f64,
}

impl Model {
    /// `None` if a pole is so near that the series converges slowly.
    fn new(profile: &Profile, middle: f64, radius: f64) -> Option<Self> {
        let mut coefficients = [0.0; DEGREE + 1];
        let (mut tail, mut linear_terms) = (0.0, 0.0);
        // Σ n(n − 1)ρⁿ over n above the degree is at most its first term over (1 − ρ)³.
        let mut add_tail = |next_term: f64, ratio: f64| {
            tail += next_term.abs() * (DEGREE * (DEGREE + 1)) as f64 / (1.0 - ratio).powi(3);
            (ratio <= 0.5).then_some(())
        };
        for slide in &profile.slides {
            let scale = 1.0 / (1.0 + slide.bend * middle);
            let ratio = -slide.bend * scale * radius;
            let mut term = slide.rate * scale * (scale * radius);
            linear_terms += term.abs();
            for coefficient in &mut coefficients[1..] {
                *coefficient += term;
                term *= ratio;
            }
            add_tail(term, ratio.abs())?;
        }
        if profile.swing != [0.0; 2] {
            // The swing is a constant plus the real part of (a + ib) / (x − i).
            let times = |[a, b]: [f64; 2], [c, d]: [f64; 2]| [a * c - b * d, a * d + b * c];
            let inverse = [middle, 1.0].map(|part| part / (1.0 + middle * middle));
            let ratio = inverse.map(|part| -part * radius);
            let mut term = times(times(profile.swing, inverse), ratio);
            linear_terms += term[0].abs() + term[1].abs();
            for coefficient in &mut coefficients[1..] {
                *coefficient += term[0];
                term = times(term, ratio);
            }
            add_tail(term[0].abs() + term[1].abs(), radius * inverse[1].sqrt())?;
        }
        let mut rest = [tail; 3];
        for (degree, coefficient) in coefficients.iter().enumerate().skip(3) {
            let factors = [1, degree, degree * (degree - 1)];
            rest.iter_mut()
                .zip(factors)
                .for_each(|(sum, factor)| *sum += factor as f64 * coefficient.abs());
        }
        // A term of degree n has 6n + 6 roundings, enters the derivative n times, and is at most 2¹⁻ⁿ
        // of the linear one. That sums to 96. Adding each series up rounds Σ n 2¹⁻ⁿ = 4 times more.
        let noise = (100 + 4 * profile.slides.len()) as f64 * f64::EPSILON * linear_terms;
        let [slope, curvature, noise] =
            [coefficients[1], coefficients[2], noise].map(|c| c.abs() * RATE_UNIT);
        let rest = rest.map(|sum| sum * RATE_UNIT);
        Some(Self { value: profile.value(middle), slope, curvature, rest, noise })
    }
}

/// A search of one profile.
pub(super) struct Search<'a> {
    pub(super) profile: &'a Profile,
    /// Stationary points with a value strictly within these bounds are of no interest.
    pub(super) beaten: Bounds,
    /// Over a range where the value varies by less than this, any point will do.
    pub(super) tolerance: f64,
}

impl Search<'_> {
    /// Reports the stationary points from `low` to `high`, in order. The profile has no pole there.
    pub(super) fn run(&self, low: f64, high: f64, found: &mut impl FnMut(f64)) {
        let (middle, radius) = (low.midpoint(high), (high - low) / 2.0);
        if let Some(Model { value, slope, curvature, rest, noise }) =
            Model::new(self.profile, middle, radius)
        {
            let variation = slope + curvature + rest[0];
            assert!(variation.is_finite(), "rates are finite, and no term outgrows the polygon");
            let is_beaten = self.beaten.surround(Bounds::around(value, variation));
            if is_beaten || slope > 2.0 * curvature + rest[1] + noise {
                return;
            }
            if 2.0 * curvature > rest[2] {
                return self.only_root(low, high).into_iter().for_each(found);
            }
            if variation <= self.tolerance / 4.0 {
                return found(middle);
            }
        }
        if low < middle && middle < high {
            self.run(low, middle, found);
            self.run(middle, high, found);
        }
    }

    /// The root of a derivative that is monotone, by Newton's method inside a bracket.
    fn only_root(&self, mut low: f64, mut high: f64) -> Option<f64> {
        let [first, last] = [low, high].map(|x| self.profile.derivatives(x)[0]);
        if (first > 0.0) == (last > 0.0) {
            return None;
        }
        // Near a stationary point, a relative error of 10⁻⁹ in the place is one of 10⁻¹⁸ in the value.
        let precision = (high - low) * 1e-9;
        let mut x = low + (high - low) * (first / (first - last));
        for _ in 0..f64::MANTISSA_DIGITS {
            let [slope, curvature] = self.profile.derivatives(x);
            if (slope > 0.0) == (first > 0.0) {
                low = x;
            } else {
                high = x;
            }
            let step = slope / curvature;
            if step.abs() <= precision && curvature.is_finite() {
                return Some((x - step).clamp(low, high));
            }
            x = if low < x - step && x - step < high { x - step } else { low.midpoint(high) };
        }
        Some(x)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Two cuts meet their edges at sines near the least there is, so their rates exceed any float.
    /// With t = 10²⁷⁰ x, the value is 10⁶⁰ (t / (1 + t) − 2t / (1 + 4t)), least where 1 + 4t = √2 (1 + t).
    #[test]
    fn a_dip_between_the_steepest_slides_is_found() {
        let (mut profile, mut found) = (Profile::default(), Vec::new());
        profile.add_slide([1e60, 1e270], 1e270);
        profile.add_slide([-0.5e60, 4e270], 4e270);
        let beaten = Bounds { low: 0.0, ..Bounds::ALL };
        let search = Search { profile: &profile, beaten, tolerance: 1e48 };
        search.run(0.0, 0.5, &mut |x| found.push(x * 1e270));
        let dip = (2_f64.sqrt() - 1.0) / (4.0 - 2_f64.sqrt());
        assert!(matches!(found[..], [t] if (t - dip).abs() < 1e-9), "{found:?}");
    }
}
