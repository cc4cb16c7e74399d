//! Follows the end of a chord by walking.
//!
//! Between two axes a cut rolls without jumping, so both ends of its chord move counterclockwise. It
//! jumps only along an axis, which it passes twice at most. So all the walks of one end take O(n)
//! steps together (the paper's section 4.1.2).

use kernel_core::engine::Chord;

pub(crate) fn find_end(chord: &mut Chord<'_>, mut vertex: u32) -> u32 {
    if chord.is_left(vertex) {
        vertex = chord.homeward(vertex);
        while chord.is_left(vertex) {
            vertex = chord.homeward(vertex);
        }
    } else {
        while !chord.is_left(chord.onward(vertex)) {
            vertex = chord.onward(vertex);
        }
    }
    vertex
}
