//! The angle at which a question is asked.

use std::str::FromStr;

use okernel::Angle;

use crate::subject::Subject;

/// One angle for all polygons, or a rule that gives each its own. As text it is an angle, or `walls`.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum AngleChoice {
    /// This angle.
    Fixed(Angle),
    /// That of the outer ring's longest edge.
    Walls,
}

impl AngleChoice {
    pub(crate) fn of(self, subject: &Subject) -> Angle {
        match self {
            Self::Fixed(angle) => angle,
            Self::Walls => subject.polygon.outer().wall_angle(),
        }
    }
}

impl From<Angle> for AngleChoice {
    fn from(angle: Angle) -> Self {
        Self::Fixed(angle)
    }
}

impl FromStr for AngleChoice {
    type Err = <Angle as FromStr>::Err;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let is_walls = text.trim().eq_ignore_ascii_case("walls");
        if is_walls { Ok(Self::Walls) } else { text.parse().map(Self::Fixed) }
    }
}
