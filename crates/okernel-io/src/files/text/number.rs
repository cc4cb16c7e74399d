//! Decimal numbers and fractions.

use crate::fault::excerpt;
use num_rational::BigRational;
use num_traits::ToPrimitive;

/// What stands for a number that is too small for a float, so that it is not taken for an exact zero.
pub(crate) const TINIEST: f64 = 5e-324;

/// The nearest float other than zero, unless the number is zero. One that overflows is refused.
pub(crate) fn decimal(text: &str) -> Result<f64, String> {
    let value: f64 = match text.parse() {
        Ok(value) => value,
        Err(_) => text
            .replace('−', "-")
            .parse()
            .map_err(|_| format!("{} is not a number", excerpt(text)))?,
    };
    if !value.is_finite() {
        Err(format!("{} is not a finite number in the range of 64-bit floats", excerpt(text)))
    } else if geom_exact::engine::has_underflowed(text, value) {
        Ok(TINIEST)
    } else {
        Ok(value)
    }
}

/// The float nearest to `p/q` or to a decimal, and whether a fraction was rounded.
pub(crate) fn fraction(text: &str) -> Result<(f64, bool), String> {
    // Far more than a float can use, and few enough for big integers to stay fast.
    const MAX_LENGTH: usize = 2_000;
    let Some((numerator, denominator)) = text.split_once('/') else {
        return decimal(text).map(|value| (value, false));
    };
    if let (Ok(p), Ok(q @ 1..)) = (numerator.parse::<i32>(), denominator.parse::<i32>()) {
        let (p, q) = (f64::from(p), f64::from(q));
        return Ok((p / q, (p / q).mul_add(q, -p) != 0.0));
    }
    if text.len() > MAX_LENGTH {
        return Err(format!(
            "{} is longer than the limit of {MAX_LENGTH} characters",
            excerpt(text)
        ));
    }
    let exact: BigRational =
        text.parse().map_err(|error| format!("{} is not a fraction: {error}", excerpt(text)))?;
    let value = exact.to_f64().unwrap_or(f64::NAN);
    match BigRational::from_float(value).map(|rounded| rounded != exact) {
        Some(true) if value == 0.0 => Ok((TINIEST, true)),
        Some(is_rounded) => Ok((value, is_rounded)),
        None => Err(format!("{} is outside the range of 64-bit floats", excerpt(text))),
    }
}
