use std::str::FromStr;

use super::Angle;
use crate::predicate::{AngleError, Direction};

/// Whether `text` was read as `value` zero, though it has a digit that is not.
pub fn has_underflowed(text: &str, value: f64) -> bool {
    let mut mantissa = text.bytes().take_while(|byte| !byte.eq_ignore_ascii_case(&b'e'));
    value == 0.0 && mantissa.any(|digit| matches!(digit, b'1'..=b'9'))
}

/// Reads degrees, such as `-30`, or an exact direction, such as `2:1`.
impl FromStr for Angle {
    type Err = AngleError;

    fn from_str(text: &str) -> Result<Self, AngleError> {
        let number = |part: &str| {
            let value: f64 =
                part.trim().parse().map_err(|_| AngleError::Syntax(text.trim().to_owned()))?;
            if has_underflowed(part, value) {
                return Err(AngleError::Underflow(part.trim().to_owned()));
            }
            Ok(value)
        };
        match text.split_once(':') {
            Some((dx, dy)) => Ok(Direction::new(number(dx)?, number(dy)?)?.into()),
            None => Self::from_degrees(number(text.trim().trim_end_matches('°'))?),
        }
    }
}
