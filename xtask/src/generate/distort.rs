//! Maps that turn exact ties into near-ties, or strain the range of floats.

use super::Random;
use crate::Ring;

/// A way to move a polygon off its small grid. Rounding may leave the result invalid.
#[derive(Clone, Copy, Debug)]
pub enum Distortion {
    /// Turned and rounded, which makes cells narrower than a unit in the last place.
    Rotated,
    /// Turned, and moved to map coordinates near 5,000,000.
    RotatedOnMap,
    /// Scaled by a decimal fraction, and moved to map coordinates.
    OnMap,
    /// Scaled by a decimal fraction.
    Decimal,
    /// Some coordinates moved to a neighbouring float.
    Jittered,
    /// Scaled by up to 1e±55.
    Extreme,
    /// Squeezed along one axis by up to 1e-15.
    Sliver,
    /// Squeezed by up to 1e-9, and turned.
    RotatedSliver,
    /// Each axis cut into three bands around the first vertex, and each band scaled by up to 1e±56.
    MixedMagnitudes,
}

use Distortion::*;

impl Distortion {
    /// Those that keep all of a polygon at one scale.
    pub const UNIFORM: [Self; 8] =
        [Rotated, RotatedOnMap, OnMap, Decimal, Jittered, Extreme, Sliver, RotatedSliver];

    /// Those that keep an orthogonal polygon orthogonal.
    pub const AXIS_PARALLEL: [Self; 4] = [OnMap, Decimal, Extreme, Sliver];

    /// The distorted rings.
    pub fn apply(self, rings: &[Ring], random: &mut Random) -> Vec<Ring> {
        let mut power_of_ten = |range| libm::pow(10.0, random.integer(range).into());
        let scale = match self {
            OnMap | Decimal => [0.1, 0.7 * power_of_ten(-1..=1)],
            Extreme => [power_of_ten(-55..=55); 2],
            Sliver => [1.0, power_of_ten(-15..=-3)],
            RotatedSliver => [1.0, power_of_ten(-9..=-3)],
            Rotated | RotatedOnMap | Jittered => [1.0; 2],
            MixedMagnitudes => return mix_magnitudes(rings, random),
        };
        let (sin, cos) = match self {
            Rotated | RotatedOnMap | RotatedSliver => libm::sincos(random.integer(1..=999).into()),
            _ => (0.0, 1.0),
        };
        let [east, north] = match self {
            OnMap | RotatedOnMap => [512_345.67, 5_812_345.89],
            _ => [0.0; 2],
        };
        let mut jitter = |value: f64| match self {
            Jittered if value != 0.0 => {
                random.pick(&[value, value, value.next_up(), value.next_down()])
            }
            _ => value,
        };
        let mut distort = |&[x, y]: &[f64; 2]| {
            let (x, y) = (x * scale[0], y * scale[1]);
            [east + (x * cos - y * sin), north + (x * sin + y * cos)].map(&mut jitter)
        };
        rings.iter().map(|ring| ring.iter().map(&mut distort).collect()).collect()
    }
}

/// The order along each axis is kept, so an orthogonal polygon stays valid.
fn mix_magnitudes(rings: &[Ring], random: &mut Random) -> Vec<Ring> {
    let mut rings = rings.to_vec();
    for (axis, origin) in rings[0][0].into_iter().enumerate() {
        let mut powers = [(); 3].map(|()| random.integer(-56..=56));
        powers.sort_unstable();
        let width = f64::from(random.integer(2..=3));
        for point in rings.iter_mut().flatten() {
            let offset = point[axis] - origin;
            let band = (offset.abs() / width).min(2.0) as usize;
            point[axis] = offset * libm::pow(10.0, powers[band].into());
        }
    }
    rings
}
