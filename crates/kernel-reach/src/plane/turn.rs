//! Signs and values of polynomials that depend on the angle.

use geom_exact::engine::{DoubleBall, Surd, Wide};
use geom_exact::{Formula, Number, Vector};

use super::Line;
use crate::{Angle, Direction, Sign};

/// A polynomial in floats and in a vector at the angle, whose length does not matter to its use.
pub(crate) trait TurnedFormula {
    fn evaluate<N: Number>(&self, turn: &Vector<N>) -> N;
}

/// A vector at the angle, in each arithmetic that a formula may need.
#[derive(Clone, Debug)]
pub(crate) struct Turn {
    pub(crate) angle: Angle,
    /// Only if floats hold it exactly.
    float: Option<Direction>,
    fine: Option<Vector<DoubleBall>>,
}

struct WithFloats<'a, F>(&'a F, Direction);

impl<F: TurnedFormula> Formula for WithFloats<'_, F> {
    fn evaluate<N: Number>(&self) -> N {
        self.0.evaluate(&self.1.into())
    }
}

impl Turn {
    pub(crate) fn new(angle: Angle) -> Self {
        let float = angle.direction().map(Direction::rescaled);
        let fine = float.map(Vector::from).or_else(|| angle.fine());
        Self { angle: angle.refined(0.0), float, fine }
    }

    /// It is not kept, since it could not be shared between threads.
    pub(super) fn exact(&self) -> Vector<Surd> {
        self.float.map_or_else(|| self.angle.exact(), Vector::from)
    }

    pub(crate) fn sign(&self, formula: &impl TurnedFormula) -> Sign {
        if let Some(direction) = self.float {
            return WithFloats(formula, direction).sign();
        }
        let fine = self.fine.as_ref().and_then(|turn| formula.evaluate(turn).narrow().sign());
        fine.unwrap_or_else(|| formula.evaluate(&self.exact()).sign())
    }

    /// The coordinate that all points of a line share along an axis, if floats show that they do.
    pub(super) fn fixed_coordinate(&self, line: Line, axis: usize) -> Option<f64> {
        let is_zero = |a: f64, b: f64| a == 0.0 || b == 0.0;
        let is_fixed = match line {
            Line::Through([from, to]) => [from.x == to.x, from.y == to.y],
            Line::Turned { direction, .. } => {
                let ([x, y], [a, b]) = (self.float?.tip().into(), direction.tip().into());
                [is_zero(x, a) && is_zero(y, b), is_zero(x, b) && is_zero(y, a)]
            }
        };
        is_fixed[axis].then(|| <[f64; 2]>::from(line.base())[axis])
    }

    /// The quotient of two formulas of one degree in the vector, within a few roundings. It is `None` if
    /// the numerator is exactly zero.
    pub(crate) fn ratio(
        &self,
        top: &impl TurnedFormula,
        bottom: &impl TurnedFormula,
    ) -> Option<f64> {
        let fine = self.fine.as_ref().and_then(|turn| {
            Some(top.evaluate(turn).rounded(0.0)? / bottom.evaluate(turn).rounded(0.0)?)
        });
        fine.or_else(|| {
            let exact = self.exact();
            let top: Wide = top.evaluate(&exact).to_wide();
            (top.sign() != Sign::Zero).then(|| (top / bottom.evaluate(&exact).to_wide()).to_f64())
        })
    }
}
