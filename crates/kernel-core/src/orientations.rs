//! The set of orientations in which paths must be monotone.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use geom_exact::{Angle, AngleError, Direction, Sign};

/// A set of orientations, as they lie at the angle zero. A clone shares the storage.
///
/// A path is monotone in an orientation if every line of that orientation meets it in one piece.
/// So the orientation 0° asks for paths that never both rise and fall.
/// Equal orientations, such as 0° and 180°, count once. The default is 0° and 90°.
///
/// ```
/// use kernel_core::Orientations;
///
/// let set: Orientations = "0, 180, 2:1".parse()?;
/// assert_eq!(set.len(), 2);
/// # Ok::<(), kernel_core::OrientationsError>(())
/// ```
#[derive(Clone)]
pub struct Orientations(Arc<Shared>);

struct Shared {
    angles: Vec<Angle>,
    /// Both directions of each orientation, counterclockwise. An index here names a cut.
    directions: Vec<Direction>,
    units: Vec<[f64; 2]>,
    period_eighths: u8,
}

/// Why a list is not a set of orientations.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum OrientationsError {
    /// The list is empty.
    #[error("at least one orientation is needed")]
    Empty,
    /// The list is longer than [`Orientations::MAX_LEN`].
    #[error("there are more than {} orientations", Orientations::MAX_LEN)]
    TooMany,
    /// An entry is not an angle.
    #[error(transparent)]
    Angle(#[from] AngleError),
}

impl Orientations {
    /// The most orientations that a list may have.
    pub const MAX_LEN: usize = 4096;

    /// The orientations at these angles, in O(k log k) time. An angle that no pair of floats holds
    /// as a direction is rounded to one.
    ///
    /// # Errors
    ///
    /// If there are none, or more than [`MAX_LEN`](Self::MAX_LEN).
    pub fn new(angles: impl IntoIterator<Item: Into<Angle>>) -> Result<Self, OrientationsError> {
        let angles: Vec<_> = angles.into_iter().take(Self::MAX_LEN + 1).map(Into::into).collect();
        match angles.len() {
            0 => Err(OrientationsError::Empty),
            1..=Self::MAX_LEN => Ok(Self::from_list(angles)),
            _ => Err(OrientationsError::TooMany),
        }
    }

    /// The orientations at these numbers of degrees, read as [`Angle::from_degrees`] does.
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new), and if a number is not finite.
    pub fn from_degrees(degrees: impl IntoIterator<Item = f64>) -> Result<Self, OrientationsError> {
        let angles = degrees.into_iter().take(Self::MAX_LEN + 1).map(Angle::from_degrees);
        Self::new(angles.collect::<Result<Vec<_>, _>>()?)
    }

    fn from_list(mut angles: Vec<Angle>) -> Self {
        for angle in &mut angles {
            if *angle == Angle::MIN {
                *angle = Angle::MAX;
            } else if angle.direction().is_none() {
                *angle = angle.nearest_direction().into();
            }
        }
        angles.sort();
        angles.dedup();

        // Lowest terms give equal and perpendicular directions equal floats, so their ties are cheap.
        let lowest_terms = |angle: &Angle| angle.direction().unwrap_or(angle.nearest_direction());
        let forward: Vec<_> = angles.iter().map(|angle| lowest_terms(angle).rescaled()).collect();
        let directions: Vec<_> =
            forward.iter().copied().chain(forward.iter().map(|&d| -d)).collect();
        let unit = |d: &Direction| {
            let length = (d.dx() * d.dx() + d.dy() * d.dy()).sqrt();
            [d.dx() / length, d.dy() / length]
        };
        let units = directions.iter().map(unit).collect();

        // No other turn maps a set of rational directions to itself.
        let is_period = |&eighths: &u8| {
            angles.iter().all(|angle| angles.binary_search(&angle.plus_eighths(eighths)).is_ok())
        };
        let period_eighths = [1, 2].into_iter().find(is_period).unwrap_or(4);
        Self(Arc::new(Shared { angles, directions, units, period_eighths }))
    }

    /// The number of distinct orientations, which is at least one.
    #[expect(clippy::len_without_is_empty, reason = "the set is never empty")]
    pub fn len(&self) -> usize {
        self.0.angles.len()
    }

    /// The orientations in ascending order, each in (−90°, 90°].
    pub fn angles(&self) -> &[Angle] {
        &self.0.angles
    }
}

/// For the crates of this workspace.
#[doc(hidden)]
impl Orientations {
    /// The set and the angle to compute with, so that rounded degrees are added before rounding.
    pub fn resolve(&self, angle: Angle) -> (Self, Angle) {
        if !self.adds_degrees(&angle) {
            return (self.clone(), angle);
        }
        let turned = self.0.angles.iter().map(|orientation| angle.rounded_sum(orientation));
        (Self::from_list(turned.collect()), Angle::ZERO)
    }

    /// `angle` in the form that a sweep turns by. A sweep turns all directions as one, so an angle that
    /// [`resolve`](Self::resolve) would add in degrees is replaced by its direction.
    pub(crate) fn as_turn(&self, angle: Angle) -> Angle {
        if self.adds_degrees(&angle) {
            angle.nearest_direction().into()
        } else {
            angle.refined(0.0)
        }
    }

    /// Whether `angle` is added to each orientation in degrees. That is so only if both are rounded
    /// anyway: it would spoil the angles between exact orientations.
    fn adds_degrees(&self, angle: &Angle) -> bool {
        angle.is_rounded() && self.0.angles.iter().any(Angle::is_rounded)
    }

    /// Both directions of each orientation, counterclockwise: those of the cuts at the angle zero.
    #[inline]
    pub fn directions(&self) -> &[Direction] {
        &self.0.directions
    }

    /// A direction, rounded to a vector of length one.
    #[inline]
    pub fn unit(&self, cut: usize) -> [f64; 2] {
        self.0.units[cut]
    }

    /// The cut of the same orientation in the other direction.
    #[inline]
    pub fn opposite(&self, cut: usize) -> usize {
        if cut < self.len() { cut + self.len() } else { cut - self.len() }
    }

    /// How the turn from one cut on to another compares with a half turn. From a cut to itself is a
    /// whole turn.
    #[inline]
    pub(crate) fn turn_beyond_half(&self, from: usize, to: usize) -> Sign {
        let steps = if to > from { to - from } else { to + 2 * self.len() - from };
        steps.cmp(&self.len()).into()
    }

    /// The least turn that maps the set to itself, in multiples of 45°.
    pub fn period_eighths(&self) -> u8 {
        self.0.period_eighths
    }
}

impl Default for Orientations {
    fn default() -> Self {
        Self::from_list(vec![Angle::ZERO, Angle::MAX])
    }
}

impl PartialEq for Orientations {
    fn eq(&self, other: &Self) -> bool {
        self.angles() == other.angles()
    }
}

impl Eq for Orientations {}

/// Reads a comma-separated list, each entry in degrees or as `dx:dy`.
impl FromStr for Orientations {
    type Err = OrientationsError;

    fn from_str(text: &str) -> Result<Self, OrientationsError> {
        if text.trim().is_empty() {
            return Err(OrientationsError::Empty);
        }
        let angles = text.split(',').take(Self::MAX_LEN + 1).map(Angle::from_str);
        Self::new(angles.collect::<Result<Vec<_>, _>>()?)
    }
}

/// Prints a list that parses back, such as `0,2:1,90`. An irrational angle is rounded.
impl fmt::Display for Orientations {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text =
            |angle: &Angle| angle.to_exact_text().unwrap_or_else(|| angle.degrees().to_string());
        f.pad(&self.angles().iter().map(text).collect::<Vec<_>>().join(","))
    }
}

impl fmt::Debug for Orientations {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.angles()).finish()
    }
}
