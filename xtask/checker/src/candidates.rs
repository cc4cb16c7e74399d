//! Every angle at which the kernel can change its make-up, and many at which it does not.
//!
//! An event is a zero of a determinant of lines, a form in (cos θ, sin θ). No coefficients are
//! derived by hand: the determinant is evaluated at three angles, which fixes the form.

use crate::angle::Angle;
use crate::figure::Figure;
use crate::makeup::Cut;
use crate::plane::{Point, Vector};
use crate::regions::regions;
use crate::surd::Surd;

/// The candidates in increasing order, from −90° to 90°.
pub(crate) fn candidates(figure: &Figure) -> Vec<Angle> {
    let mut angles = pivot_candidates(figure);
    let pivots: Vec<_> = angles.windows(2).map(|gap| cuts_between(figure, gap)).collect();
    let mut first = 0;
    for run in pivots.chunk_by(|earlier, later| earlier == later) {
        let (start, end) = (angles[first].clone(), angles[first + run.len()].clone());
        for cuts in &run[0] {
            let inside = makeup_candidates(figure, cuts).into_iter();
            angles.extend(inside.filter(|at| start < *at && *at < end).map(Angle::simplified));
        }
        first += run.len();
    }
    angles.sort();
    angles.dedup();
    angles
}

/// Where a region can come, go or change a pivot: an orientation is parallel to an edge at a reflex
/// vertex, or to the line through two vertices that are reflex or on holes.
fn pivot_candidates(figure: &Figure) -> Vec<Angle> {
    let count = figure.outer().len();
    let pivots: Vec<_> = figure.reflex.iter().copied().chain(count..figure.edges.len()).collect();
    let mut angles = vec![Angle::along([0.0, -1.0]), Angle::along([0.0, 1.0])];
    for (rank, &pivot) in pivots.iter().enumerate() {
        let neighbours =
            (pivot < count).then(|| [(pivot + 1) % count, (pivot + count - 1) % count]);
        for direction in (0..figure.directions.len()).step_by(2) {
            let others = neighbours.iter().flatten().chain(&pivots[..rank]);
            let cut = Cut { direction, pivot };
            angles.extend(others.filter_map(|&other| passing(figure, cut, figure.vertex(other))));
        }
    }
    angles.sort();
    angles.dedup();
    angles
}

/// The cuts of each region between two neighbouring pivot candidates.
fn cuts_between(figure: &Figure, gap: &[Angle]) -> Vec<Vec<Cut>> {
    let regions = regions(figure, &gap[0].between(&gap[1])).into_iter();
    regions.map(|region| region.cuts.into_iter().map(|(cut, _)| cut).collect()).collect()
}

/// Where a cut passes a vertex, or the corner of two cuts meets a third cut or the line of an edge.
fn makeup_candidates(figure: &Figure, cuts: &[Cut]) -> Vec<Angle> {
    let turns = [Vector::new(1, 0), Vector::new(0, 1), Vector::new(1, 1)];
    let lines: Vec<_> =
        cuts.iter().map(|cut| turns.each_ref().map(|turn| cut.line(figure, turn))).collect();
    let mut angles = Vec::new();
    for (i, &cut) in cuts.iter().enumerate() {
        angles.extend(figure.outer().iter().filter_map(|edge| passing(figure, cut, &edge.from)));
        for j in 0..i {
            let corners = [0, 1, 2].map(|turn| lines[i][turn].meet(&lines[j][turn]));
            let [Some(at_0), Some(at_90), Some(at_45)] = corners else { continue };
            // The cubic form of three cuts is cos² + sin² times a linear one.
            let thirds = lines[..j].iter();
            angles.extend(
                thirds.filter_map(|[a, b, _]| linear_zero(a.value(&at_0), b.value(&at_90))),
            );
            for edge in figure.outer() {
                let [a, c, sum] = [&at_0, &at_90, &at_45].map(|corner| edge.line.value(corner));
                angles.extend(quadratic_zeros(&a, &(sum - (&a + &c)), &c).into_iter().flatten());
            }
        }
    }
    angles
}

fn passing(figure: &Figure, cut: Cut, point: &Point) -> Option<Angle> {
    let value = |turn| cut.line(figure, &turn).value(point);
    linear_zero(value(Vector::new(1, 0)), value(Vector::new(0, 1)))
}

/// The zero of a·cos + b·sin, unless it is vertical: ±90° are always candidates.
fn linear_zero(a: Surd, b: Surd) -> Option<Angle> {
    b.sign().is_ne().then(|| Angle::of(Vector::new(b, -&a)))
}

/// The zeros of a·cos² + b·cos·sin + c·sin², other than the vertical.
fn quadratic_zeros(a: &Surd, b: &Surd, c: &Surd) -> [Option<Angle>; 2] {
    if c.sign().is_eq() {
        return [linear_zero(a.clone(), b.clone()), None];
    }
    let discriminant = b * b - &(a + a) * &(c + c);
    let root = match discriminant.as_integer() {
        Some(radicand) if radicand.sign().is_gt() => Surd::sqrt(radicand.clone()),
        Some(radicand) if radicand.sign().is_eq() => 0.into(),
        _ => return [None, None],
    };
    [linear_zero(b + &root, c + c), linear_zero(b - &root, c + c)]
}
