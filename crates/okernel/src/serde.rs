//! Inputs and results through `serde`. Needs the feature `serde`.
//!
//! Wrap a value in [`Serde`], or mark a field with `#[serde(with = "okernel::serde")]`. Both take
//! the types below, and an `Option` or a `Vec` of them.
//!
//! Inputs are written exactly, and validated when they are read:
//!
//! | Type | As JSON |
//! |---|---|
//! | [`Polygon`](crate::Polygon), [`OrthogonalPolygon`](crate::OrthogonalPolygon), [`PolygonWithHoles`](crate::PolygonWithHoles) | A `Polygon` of RFC 7946, with two numbers to a position. The first two refuse holes |
//! | [`Angle`](crate::Angle) | `"30"` or `"2:1"`. A number is read as degrees. An angle that neither form holds exactly, such as an irrational one, is an error |
//! | [`Orientations`](crate::Orientations) | A list of angles |
//!
//! `serde_json` reads every coordinate back exactly only with its feature `float_roundtrip`.
//!
//! Results are only written, in the form that the `okernel` command prints, with angles rounded to
//! degrees:
//!
//! | Type | As JSON |
//! |---|---|
//! | [`Summary`](crate::Summary), with holes or without | `nonempty`, `whole`, `max_area`, `min_area`, `max_perimeter`, `min_perimeter` |
//! | [`Interval`](crate::Interval) | `[start, end]` |
//! | [`Optimum`](crate::Optimum) | `angle`, `value`, `attained`, `isolated`, `kernel`; its [`direction`](crate::Optimum::direction) and its `plateau`, if it has them |
//! | [`Margin`](crate::Margin) | `degrees`, `angle`, `area`, `kernel` |
//! | [`MonotonePath`](crate::MonotonePath) | A `LineString` of RFC 7946, or a `Point` |
//! | [`Kernel`](crate::Kernel), [`KernelWithHoles`](crate::KernelWithHoles) | `angle`, `components`, `area`, `perimeter`, `kernel` |
//! | [`ClassicalKernel`](crate::ClassicalKernel) | The same without `angle` |
//! | [`Shape`](crate::Shape) | A valid geometry of RFC 7946, or `null` |
//!
//! ```
//! use okernel::{Orientations, Polygon, serde::Serde};
//!
//! #[derive(serde::Deserialize)]
//! struct Job {
//!     #[serde(with = "okernel::serde")]
//!     room: Polygon,
//!     #[serde(with = "okernel::serde")]
//!     axes: Orientations,
//! }
//!
//! let job: Job = serde_json::from_str(
//!     r#"{"room": {"type": "Polygon", "coordinates": [[[0,0], [2,0], [2,1], [1,1], [1,2], [0,2]]]},
//!         "axes": [0, "0:1"]}"#,
//! )?;
//! let answer = serde_json::to_value(Serde(okernel::sweep(&job.room, &job.axes).summary()))?;
//! assert_eq!(answer["max_area"]["value"], 3.0);
//! # Ok::<(), serde_json::Error>(())
//! ```

use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// Gives `Serialize` to the types that [the module](self) lists, and `Deserialize` to the inputs.
///
/// ```
/// use okernel::{Angle, serde::Serde};
///
/// let Serde::<Angle>(angle) = serde_json::from_str(r#""6:2""#)?;
/// assert_eq!(serde_json::to_string(&Serde(angle))?, r#""3:1""#);
/// # Ok::<(), serde_json::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Serde<T>(pub T);

/// Writes a field that has `#[serde(with = "okernel::serde")]`.
///
/// # Errors
///
/// If an angle cannot be written exactly, a kernel has too many components, or the format fails.
pub fn serialize<T: Encode, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    value.encode(serializer)
}

/// Reads a field that has `#[serde(with = "okernel::serde")]`.
///
/// # Errors
///
/// If the input is malformed, or the type's constructor refuses it.
pub fn deserialize<'de, T: Decode, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    T::decode(deserializer)
}

pub(crate) use sealed::{Decode, Encode};

/// Stand-ins for serde's traits, which this crate may not implement for the types it re-exports.
mod sealed {
    use serde::{Deserializer, Serializer};

    pub trait Encode {
        fn encode<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
    }

    pub trait Decode: Sized {
        fn decode<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
    }
}

impl<T: Encode> Serialize for Serde<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.encode(serializer)
    }
}

impl<'de, T: Decode> Deserialize<'de> for Serde<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::decode(deserializer).map(Self)
    }
}

impl<T: Encode + ?Sized> Encode for &T {
    fn encode<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        T::encode(self, serializer)
    }
}

impl<T: Encode> Encode for Option<T> {
    fn encode<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(Serde).serialize(serializer)
    }
}

impl<T: Encode> Encode for [T] {
    fn encode<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter().map(Serde))
    }
}

impl<T: Encode> Encode for Vec<T> {
    fn encode<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_slice().encode(serializer)
    }
}

impl<T: Decode> Decode for Option<T> {
    fn decode<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Option::deserialize(deserializer)?.map(|Serde(value)| value))
    }
}

impl<T: Decode> Decode for Vec<T> {
    fn decode<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Vec::deserialize(deserializer)?.into_iter().map(|Serde(value)| value).collect())
    }
}
