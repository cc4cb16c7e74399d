//! Exact geometric decisions on floating-point input.
//!
//! Every sign and every order that this crate returns is the one that real arithmetic gives. A
//! float filter settles most calls in nanoseconds. What is too close to call, and what overflows
//! or underflows, is settled in integers.
//!
//! - [`orientation`], [`cross_sign`] and [`dot_sign`] are the predicates on [`Point`]s.
//! - A [`Formula`] is a predicate of your own, written once for both the filter and the fallback.
//! - An [`Angle`] is an exact direction, and a [`Condition`] on turning lines says at which angle,
//!   rational or quadratic, it next changes.
//! - [`Rational`] holds constructed points. The `gmp` feature puts it on GMP.
//!
//! ```
//! use geom_exact::{Point, Sign, orientation};
//!
//! // The plain determinant underflows to zero here.
//! let [a, b, c] = [(0.0, 0.0), (1e-200, 0.0), (0.0, 1e-200)].map(Point::from);
//! assert_eq!(orientation(a, b, c), Sign::Positive);
//! ```

mod aim;
mod angle;
mod ball;
mod condition;
mod direction;
mod double_ball;
mod dyadic;
mod estimate;
mod fallbacks;
mod form;
mod number;
mod point;
mod predicates;
mod quotient;
mod rational;
mod sign;
mod surd;
mod vector;
mod wide;

pub use angle::{Angle, AngleError};
pub use condition::{Condition, Forecast, TurningLine};
pub use direction::Direction;
pub use number::{Formula, Number};
pub use point::{Point, RANGE, in_range};
pub use predicates::{cross_sign, dot_sign, orientation};
pub use rational::Rational;
pub use sign::Sign;
pub use vector::Vector;

#[doc(hidden)]
pub use {
    aim::Aim, angle::Bearing, angle::has_underflowed, ball::Ball, dyadic::Dyadic,
    estimate::Estimate, fallbacks::Fallbacks, quotient::Quotient, surd::Surd, wide::Wide,
};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
