//! Where each stored vertex stood in the input.

pub(super) enum Numbering {
    /// No vertex was dropped, which is usual and needs no table.
    Cyclic {
        first: usize,
        count: usize,
        is_reversed: bool,
    },
    Listed(Vec<u32>),
}

impl Numbering {
    pub(super) fn identity(count: usize) -> Self {
        Self::Cyclic { first: 0, count, is_reversed: false }
    }

    pub(super) fn input_index(&self, vertex: usize) -> usize {
        match *self {
            Self::Cyclic { first, count, is_reversed } => {
                assert!(vertex < count, "there is no vertex {vertex} among {count}");
                (first + if is_reversed { count - vertex } else { vertex }) % count
            }
            Self::Listed(ref indices) => indices[vertex] as usize,
        }
    }

    /// Follows [`restart`] of the vertices.
    pub(super) fn restart(&mut self, start: usize, reverse: bool) {
        let new_first = self.input_index(start);
        match self {
            Self::Cyclic { first, is_reversed, .. } => {
                (*first, *is_reversed) = (new_first, *is_reversed != reverse);
            }
            Self::Listed(indices) => restart(indices, start, reverse),
        }
    }

    /// The numbering of the given vertices alone.
    pub(super) fn select(&self, vertices: impl Iterator<Item = usize>) -> Self {
        Self::Listed(vertices.map(|vertex| self.input_index(vertex) as u32).collect())
    }
}

/// Makes a cycle begin at `start`, and run the other way if asked.
pub(super) fn restart<T>(cycle: &mut [T], start: usize, reverse: bool) {
    if reverse {
        let (head, tail) = cycle.split_at_mut(start + 1);
        head.reverse();
        tail.reverse();
    } else {
        cycle.rotate_left(start);
    }
}
