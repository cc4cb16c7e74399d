//! Finds the end of a chord again after its cut may have jumped.
//!
//! When a pivot stops being active, its cut falls back to another, and the chord's ends can pass any
//! number of vertices. The paper walks past them all (section 2.3). Bisection takes O(log n).
//!
//! ```text
//!    ╲                   ╱
//! ────╳──────▲──────────╳───▶ before
//!      ╲    ╱ ╲        ╱
//! ┄┄┄┄┄┄╳┄┄╱┄┄┄╲┄▲┄┄┄┄╳┄┄┄┄┄▶ after
//! ```

use kernel_core::engine::Chord;

/// Most events move an end by no more than one vertex, so a few steps come before the bisection.
const STEPS: u32 = 3;

pub(crate) fn find_end(chord: &mut Chord<'_>, mut vertex: u32) -> u32 {
    let was_left = chord.is_left(vertex);
    for _ in 0..STEPS {
        let next = if was_left { chord.homeward(vertex) } else { chord.onward(vertex) };
        if chord.is_left(next) != was_left {
            return if was_left { next } else { vertex };
        }
        vertex = next;
    }
    chord.bisect(was_left.then_some(vertex))
}
