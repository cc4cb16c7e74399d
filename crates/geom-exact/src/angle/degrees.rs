use crate::predicate::Direction;

/// A number of degrees in decimal fixed point, so that 0.1° and 89.9° add up to a right angle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(Rust, packed(8))]
pub(crate) struct Degrees(i128);

const DECIMALS: i32 = 30;
const ONE: i128 = 10_i128.pow(DECIMALS as u32);
const RIGHT: i128 = 90 * ONE;

impl Degrees {
    pub(crate) const ZERO: Self = Self(0);
    pub(crate) const DOWN: Self = Self(-RIGHT);
    pub(crate) const UP: Self = Self(RIGHT);

    /// The shortest decimal that reads as the finite `value`, brought into [−90, 90].
    pub(crate) fn new(value: f64) -> Self {
        if value.fract() == 0.0 {
            return Self::folded((value % 180.0) as i128 * ONE);
        }
        let text = format!("{:e}", value.abs());
        let (digits, power) = text.split_once('e').unwrap_or((&text, "0"));
        let (integer, length) = digits
            .bytes()
            .filter(u8::is_ascii_digit)
            .fold((0, 0), |(sum, length), digit| (sum * 10 + i128::from(digit - b'0'), length + 1));
        let decimals = length - 1 - power.parse().unwrap_or(0);
        let units = if decimals <= DECIMALS {
            let half_turn = 180 * 10_i128.pow(decimals as u32);
            integer % half_turn * 10_i128.pow((DECIMALS - decimals) as u32)
        } else {
            // However small, an angle that is not zero stays off the axis.
            let divisor = 10_i128.checked_pow((decimals - DECIMALS) as u32);
            divisor.map_or(0, |divisor| integer / divisor).max(1)
        };
        Self::folded(if value < 0.0 { -units } else { units })
    }

    fn folded(units: i128) -> Self {
        Self(if units.abs() <= RIGHT {
            units
        } else {
            (units + RIGHT).rem_euclid(2 * RIGHT) - RIGHT
        })
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        Self::folded(self.0 + other.0)
    }

    /// Whether the direction needs no rounding.
    pub(crate) fn is_exact(self) -> bool {
        self.0 % (RIGHT / 2) == 0
    }

    pub(crate) fn to_f64(self) -> f64 {
        if self.0 % ONE == 0 {
            return (self.0 / ONE) as f64;
        }
        format!("{}e-{DECIMALS}", { self.0 }).parse().unwrap_or(f64::NAN)
    }

    /// The direction, rounded within the first octant so that the symmetries of the square hold
    /// exactly.
    pub(crate) fn direction(self) -> Direction {
        let tangent = |units: i128| match units * 2 {
            RIGHT => 1.0,
            _ => libm::tan((units as f64 / ONE as f64).to_radians()),
        };
        let size = self.0.abs();
        let (dx, dy) =
            if size * 2 <= RIGHT { (1.0, tangent(size)) } else { (tangent(RIGHT - size), 1.0) };
        Direction::unchecked(dx, if self.0 < 0 { -dy } else { dy })
    }
}
