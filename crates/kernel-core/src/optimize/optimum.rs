//! What an optimization asks and answers.

use geom_exact::{Angle, Direction};

use crate::measure::Measure;
use crate::{Interval, Kernel, Polygon};

/// What to optimize over the angles at which the kernel is not empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Objective {
    /// The greatest area. It is always attained.
    MaxArea,
    /// The least area. It may be only a limit.
    MinArea,
    /// The greatest perimeter. It is always attained.
    MaxPerimeter,
    /// The least perimeter. It may be only a limit.
    MinPerimeter,
}

impl Objective {
    /// The objectives of a [`Summary`](crate::Summary).
    pub const ALL: &[Self] =
        &[Self::MaxArea, Self::MinArea, Self::MaxPerimeter, Self::MinPerimeter];

    #[doc(hidden)]
    pub fn is_minimum(self) -> bool {
        matches!(self, Self::MinArea | Self::MinPerimeter)
    }

    #[doc(hidden)]
    pub fn is_area(self) -> bool {
        matches!(self, Self::MaxArea | Self::MinArea)
    }

    /// The polygon's own area or perimeter, against which values are accurate.
    #[doc(hidden)]
    pub fn scale(self, polygon: &Polygon) -> f64 {
        self.measure().of(polygon)
    }

    pub(crate) fn measure(self) -> Measure {
        if self.is_area() { Measure::Area } else { Measure::Perimeter }
    }
}

/// Prints words such as `greatest area`.
impl std::fmt::Display for Objective {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(match self {
            Self::MaxArea => "greatest area",
            Self::MinArea => "least area",
            Self::MaxPerimeter => "greatest perimeter",
            Self::MinPerimeter => "least perimeter",
        })
    }
}

/// An angle that is best for an [`Objective`], with its kernel.
///
/// ```
/// use kernel_simple::{Kernel, Objective, Orientations, Polygon, sweep};
///
/// let ell = Polygon::new([(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)])?;
/// let axes = Orientations::default();
/// let sweep = sweep(&ell, &axes);
///
/// // Along the axes the kernel is the whole polygon, and the slightest turn cuts off an arm.
/// let greatest = sweep.optimum(Objective::MaxArea).unwrap();
/// assert_eq!((greatest.value(), greatest.is_isolated()), (3.0, true));
///
/// // What is left has the least perimeter just before that jump, so no angle reaches it.
/// let shortest = sweep.optimum(Objective::MinPerimeter).unwrap();
/// assert_eq!((shortest.value(), shortest.is_attained()), (6.0, false));
/// assert_eq!(Kernel::new(&ell, &axes, shortest.angle()).perimeter(), 8.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Optimum<K = Kernel> {
    pub(super) objective: Objective,
    pub(super) angle: Angle,
    pub(super) value: f64,
    pub(super) kernel: K,
    pub(super) is_attained: bool,
    pub(super) is_isolated: bool,
    pub(super) is_at_an_event: bool,
    pub(super) plateau: Option<Box<Interval>>,
}

impl<K> Optimum<K> {
    /// What it is best for.
    pub fn objective(&self) -> Objective {
        self.objective
    }

    /// The exact angle. Pass it on as it is: rounded to degrees, it can fall across a jump.
    ///
    /// At an event it is that event's angle. Inside a cell it is a direction so near the stationary
    /// point that the values cannot be told apart.
    pub fn angle(&self) -> Angle {
        self.angle
    }

    /// The exact angle in a form that can be written down, where rounded degrees may miss it: for an
    /// optimum that is attained at an end of a [`Cell`](crate::Cell), if two floats hold the direction.
    pub fn direction(&self) -> Option<Direction> {
        self.is_at_an_event.then(|| self.angle().direction()).flatten()
    }

    /// The optimal area or perimeter, right to 10⁻⁹ of the polygon's own.
    pub fn value(&self) -> f64 {
        self.value
    }

    /// Whether the kernel at the angle has this value. If not, kernels beside the angle come
    /// arbitrarily close to it, and the kernel at the angle itself is larger.
    pub fn is_attained(&self) -> bool {
        self.is_attained
    }

    /// Whether the value holds at this exact angle alone, and jumps away on both sides of it.
    pub fn is_isolated(&self) -> bool {
        self.is_isolated
    }

    /// The kernel at the angle, or the limiting shape if the optimum is not attained.
    pub fn kernel(&self) -> &K {
        &self.kernel
    }

    /// The range around the angle over which the value stays the same, but perhaps for jumps at its
    /// two ends. Only [`Sweep::tied_optima`](crate::Sweep::tied_optima) looks for one.
    pub fn plateau(&self) -> Option<Interval> {
        self.plateau.as_deref().copied()
    }
}
