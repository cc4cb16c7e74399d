//! Makes a failing polygon smaller while it still fails.

use std::time::{Duration, Instant};

use crate::Ring;
use checker::is_valid;

/// A large polygon is shrunk only as far as this much time allows.
const PATIENCE: Duration = Duration::from_secs(10);

/// A polygon that fails, as valid or invalid as the given one, from which no step leads on.
pub fn shrink(mut rings: Vec<Ring>, fails: impl Fn(&[Ring]) -> bool) -> Vec<Ring> {
    let (deadline, validity) = (Instant::now() + PATIENCE, is_valid(&rings));
    loop {
        let mut in_time = smaller(&rings).take_while(|_| Instant::now() < deadline);
        let Some(next) = in_time.find(|next| is_valid(next) == validity && fails(next)) else {
            break;
        };
        drop(in_time);
        rings = next;
    }
    rings
}

/// Copies with a hole less, with fewer vertices, or with plainer coordinates.
fn smaller(rings: &[Ring]) -> impl Iterator<Item = Vec<Ring>> {
    let edited = |edit: &dyn Fn(&mut Vec<Ring>)| {
        let mut copy = rings.to_vec();
        edit(&mut copy);
        copy
    };
    let fewer_holes = (1..rings.len()).map(move |hole| edited(&|copy| drop(copy.remove(hole))));
    let vertices =
        move || (0..rings.len()).flat_map(|ring| (0..rings[ring].len()).map(move |at| (ring, at)));
    let fewer_vertices = vertices().flat_map(move |(ring, at)| {
        let end = move |count: usize| (at + count).min(rings[ring].len());
        [4, 2, 1].map(|count| edited(&|copy| drop(copy[ring].drain(at..end(count)))))
    });
    // Three corners in a row give way to the fourth of their rectangle, which keeps edges straight.
    let fewer_steps = vertices().filter_map(move |(ring, at)| {
        let &[a, b, c] = rings[ring][at..].first_chunk()?;
        let corner = if a[0] == b[0] { [c[0], a[1]] } else { [a[0], c[1]] };
        Some(edited(&|copy| drop(copy[ring].splice(at..at + 3, [corner]))))
    });
    // A coordinate changes wherever it occurs, for the same reason.
    let plainer =
        vertices().flat_map(|at| [(at, 0), (at, 1)]).flat_map(move |((ring, at), axis)| {
            let old = rings[ring][at][axis];
            let options = if old.fract() == 0.0 {
                [(old / 2.0).trunc(), old - old.signum()]
            } else {
                [old.round(); 2]
            };
            options.into_iter().filter(move |&new| old != 0.0 && new != old).map(move |new| {
                edited(&|copy| {
                    copy.iter_mut()
                        .flatten()
                        .filter(|at| at[axis] == old)
                        .for_each(|at| at[axis] = new);
                })
            })
        });
    fewer_holes.chain(fewer_steps).chain(fewer_vertices).chain(plainer)
}
