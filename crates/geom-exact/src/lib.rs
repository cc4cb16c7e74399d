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
//!
//! # The ladder of numbers
//!
//! A formula is written once, over any [`Number`]. It is evaluated on the cheapest rung first, and
//! afresh on the next only if the error bound leaves its sign open.
//!
//! ```text
//!                 sign open                  sign open             the angle has a root in it
//!    Estimate ───────────────▶ DoubleBall ───────────────▶ Dyadic ───────────────▶ Surd
//!        │                         │                        │   │                   │
//!        │ to divide,              │ its tail,      a point │   │ a float           │ a float
//!        ▼ or to be stored         │ and its result         ▼   ▼                   │
//!      Ball ◀──────────────────────┘                 Rational   Wide ◀──────────────┘
//! ```
//!
//! The top row decides signs. The bottom row carries values, and only it can divide.
//!
//! | Type | Holds | An operation costs | Gives way when |
//! |---|---|---|---|
//! | `Estimate` | A float, and the same expression without cancellation, which bounds the error | 2 or 3 float operations | The value is within about 2⁻⁵⁰ of its terms' size, or they overflow or underflow |
//! | `DoubleBall` | A float, and a `Ball` of what its roundings lost | 14 to 32 float operations | The same at about 2⁻¹⁰⁰, and so at every tie |
//! | `Dyadic` | m · 2ᵉ, exactly | An `i128` operation, or an allocation beyond 126 bits | An operand is irrational |
//! | `Surd` | a + b√r in `Dyadic`s, exactly | 1 to 7 `Dyadic` operations | Never: no event has a degree above two |
//! | `Ball` | A float and a radius | 4 to 10 float operations | It holds zero. The formula then starts up the ladder |
//! | `Wide` | 53 bits, and an exponent that does not overflow | A float operation and a rescaling | Never: it is the rounded result |
//! | [`Rational`] | A fraction in lowest terms, exactly | Allocations and a greatest common divisor | Never: it is the exact result |
//!
//! No type can stand in for its neighbour:
//!
//! - An `Estimate` has one rounding count for the whole formula, which the compiler folds away. That
//!   makes it the cheapest filter, but it has no bound for a quotient. A `Ball` has, at about three
//!   times the work, and `envelope` stores its crossings so.
//! - A `DoubleBall` changes no answer. It keeps shapes that were rotated and rounded, whose events
//!   differ in the last bit, off the heap.
//! - A `Dyadic` is a `Rational` that never divides, so it never looks for a common divisor.
//! - A `Surd` is built of `Dyadic`s, and its own sign comes from their a² − b²r.
//! - Exact values outgrow the exponent of `f64`, as 1e60 does in its sixth power. Their ratios, which
//!   are angles and coordinates, do not, so they are divided as `Wide`s and narrowed last.
//!
//! Two shortcuts pass over rungs. [`orientation`] goes from its filter to the float expansions of the
//! `robust` crate while coordinates are within [`RANGE`], and a sign at an irrational angle goes from
//! its filter straight to `Surd`.
//!
//! Of the seven, only [`Rational`] is part of the public interface.

// `angle` uses `predicate`, which uses `number`, and never the other way.
mod angle;
mod number;
mod predicate;

pub use angle::{Angle, Forecast};
pub use number::{Formula, Number, ParseRationalError, Rational, Sign};
pub use predicate::turning::{Condition, TurningLine};
pub use predicate::{AngleError, Direction, Point, RANGE, Vector};
pub use predicate::{cross_sign, dot_sign, in_range, orientation};

/// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub mod engine {
    pub use crate::angle::{TurnedDirection, has_underflowed};
    pub use crate::number::{Ball, DoubleBall, Dyadic, Estimate, Fallbacks, Quotient, Surd, Wide};
    pub use crate::predicate::distance::{distance, greatest_coordinate, nearest_on};
    pub use crate::predicate::turning::RoughAngle;
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
