//! Finds where rings meet themselves or each other, by a scan over their monotone chains.
//!
//! The line stops only where chains start or end. Two neighbouring chains are compared lazily, in
//! one merge-like walk, when something is about to part them. Each vertex is looked at a bounded
//! number of times, so n vertices in c chains take O(n + c log c).
//!
//! Until its walk happens, a crossing leaves the status out of order. That does no harm: two chains
//! become neighbours only where they are seen to be in order, so whatever a walk reports is real,
//! and the leftmost fault is between neighbours, so some walk reports a fault.

use geom_exact::{Point, Sign, orientation};

use super::chain::{LEAP, MonotoneChain, Reversal, RingEdge, RingView, skip_while_apart, split};
use super::layout::{Floor, Layout};
use super::status::Status;
use crate::polygon::turns::precedes;

/// Two edges that meet as they must not: in any way if they are of one ring, and otherwise along a
/// stretch or where their rings cross.
pub(super) type Conflict = [RingEdge; 2];

/// Scans the rings from left to right.
///
/// # Errors
///
/// Some conflict, if there is one.
pub(super) fn scan_rings(rings: &[RingView<'_>]) -> Result<Layout, Conflict> {
    let (mut chains, events) = split(rings);
    let mut status = Status::new(chains.len());
    let mut scan = Scanline { chains: &mut chains, layout: Layout::default() };
    let mut previous: Option<&Reversal> = None;
    for event in &events {
        if let Some(previous) = previous.filter(|previous| previous.at == event.at) {
            scan.touch(event.at, [previous, event].map(|event| scan.leaving_edge(event)))?;
        }
        if event.starts {
            scan.start_chains(event, &mut status)?;
        } else {
            scan.end_chains(event, &mut status)?;
        }
        previous = Some(event);
    }
    Ok(scan.layout)
}

struct Scanline<'a, 'rings> {
    chains: &'a mut [MonotoneChain<'rings>],
    layout: Layout,
}

/// A chain, and the head of one of its edges.
type Cursor = (u32, u32);

impl<'rings> Scanline<'_, 'rings> {
    fn chain(&self, chain: u32) -> &MonotoneChain<'rings> {
        &self.chains[chain as usize]
    }

    fn edge(&self, (chain, head): Cursor) -> RingEdge {
        self.chain(chain).edge(head)
    }

    fn ends(&self, (chain, head): Cursor) -> [Point; 2] {
        self.chain(chain).ends(head)
    }

    fn leaving_edge(&self, event: &Reversal) -> RingEdge {
        RingEdge { ring: self.chain(event.lower).ring as usize, vertex: event.vertex as usize }
    }

    fn start_chains(&mut self, event: &Reversal, status: &mut Status) -> Result<(), Conflict> {
        let [below, above] = status.search(|chain| self.starts_above(event, chain))?;
        if let (Some(below), Some(above)) = (below, above) {
            // The two may overlap up to this very point.
            let [under, over] = self.walk(below, above, event.at)?;
            if self.ends(under)[1] == event.at {
                self.check_head(under, Sign::Negative, over)?;
            } else if self.ends(over)[1] == event.at {
                self.check_head(over, Sign::Positive, under)?;
            }
        }
        if let Some(chain) = below.map(|chain| &mut self.chains[chain as usize]) {
            chain.head_above = chain.head_searched;
        }
        if let Some(chain) = above.map(|chain| &mut self.chains[chain as usize]) {
            chain.head_below = chain.head_searched;
        }
        status.insert(event.lower, [below, above]);
        status.insert(event.upper, [Some(event.lower), above]);

        let RingEdge { ring, vertex } = self.leaving_edge(event);
        if ring > 0 && vertex == 0 {
            let floor = match below.map(|chain| self.chain(chain)) {
                None => Floor::Nothing,
                Some(chain) if chain.step > 0 => Floor::Inside(chain.ring as usize),
                Some(chain) => Floor::Outside(chain.ring as usize),
            };
            self.layout.floors.push((ring, floor));
        }
        Ok(())
    }

    /// Whether the chains of a start event leave above another chain.
    #[inline]
    fn starts_above(&mut self, event: &Reversal, other: u32) -> Result<bool, Conflict> {
        let chain = &mut self.chains[other as usize];
        chain.seek(event.at);
        let passing = (other, chain.head_searched);
        let [left, right] = chain.searched;
        let mut side = orientation(left, right, event.at);
        if side == Sign::Zero {
            let starting = (event.lower, self.chain(event.lower).head_below);
            let edges = [passing, starting].map(|cursor| self.edge(cursor));
            self.touch(event.at, edges)?;
            side = orientation(left, right, self.ends(starting)[1]);
            if side == Sign::Zero {
                return Err(edges);
            }
        }
        Ok(side == Sign::Positive)
    }

    fn end_chains(&mut self, event: &Reversal, status: &mut Status) -> Result<(), Conflict> {
        let &Reversal { at, lower, upper, .. } = event;
        let [below, next] = status.neighbours(lower);
        if next != Some(upper) {
            return Err(self.find_intruder(event, status));
        }
        self.walk(lower, upper, at)?;
        if let Some(below) = below {
            let [passing, ending] = self.walk(below, lower, at)?;
            self.check_head(ending, Sign::Positive, passing)?;
        }
        if let [_, Some(above)] = status.neighbours(upper) {
            let [ending, passing] = self.walk(upper, above, at)?;
            self.check_head(ending, Sign::Negative, passing)?;
        }
        status.remove(lower);
        status.remove(upper);
        Ok(())
    }

    /// Checks two neighbours at all their vertices before `limit`, and returns the edges reached.
    fn walk(&mut self, lower: u32, upper: u32, limit: Point) -> Result<[Cursor; 2], Conflict> {
        let mut heads = [self.chain(lower).head_above, self.chain(upper).head_below];
        let mut steps = 0_u32;
        loop {
            let (floor, ceiling) = (self.chain(lower), self.chain(upper));
            steps = steps.wrapping_add(1);
            if steps.is_multiple_of(8 * LEAP) {
                skip_while_apart([floor, ceiling], &mut heads, limit);
            }
            let [low, high] = heads;
            let (under, over) = (floor.ends(low), ceiling.ends(high));
            if precedes(under[1], over[1]) {
                if !precedes(under[1], limit) {
                    break;
                }
                heads[0] = floor.after(low);
                if !is_on_side(under[1], Sign::Negative, over) {
                    self.check_head((lower, low), Sign::Negative, (upper, high))?;
                }
            } else {
                if !precedes(over[1], limit) {
                    break;
                }
                heads[1] = ceiling.after(high);
                if !is_on_side(over[1], Sign::Positive, under) {
                    self.check_head((upper, high), Sign::Positive, (lower, low))?;
                }
            }
        }
        self.chains[lower as usize].head_above = heads[0];
        self.chains[upper as usize].head_below = heads[1];
        Ok([(lower, heads[0]), (upper, heads[1])])
    }

    /// Checks that the right end of one edge is on the given side of another, or just touches it.
    fn check_head(&mut self, edge: Cursor, side: Sign, other: Cursor) -> Result<(), Conflict> {
        let ([tail, head], [left, right]) = (self.ends(edge), self.ends(other));
        let found = orientation(left, right, head);
        if found == side {
            return Ok(());
        }
        let edges = [self.edge(edge), self.edge(other)];
        let overlaps = head != left && orientation(left, right, tail) == Sign::Zero;
        if found != Sign::Zero || overlaps { Err(edges) } else { self.touch(head, edges) }
    }

    #[cold]
    fn touch(&mut self, at: Point, edges: [RingEdge; 2]) -> Result<(), Conflict> {
        if edges[0].ring == edges[1].ring {
            return Err(edges);
        }
        self.layout.touches.push((at, edges.map(|edge| edge.ring)));
        Ok(())
    }

    /// Explains why two chains that end together are not neighbours. Either two chains have swapped
    /// places unnoticed, or one runs between the two and out through their common end.
    #[cold]
    fn find_intruder(&mut self, event: &Reversal, status: &Status) -> Conflict {
        let downwards =
            std::iter::successors(Some(event.lower), |&chain| status.neighbours(chain)[0]);
        let mut lower = downwards.last().unwrap_or(event.lower);
        let mut intruder = None;
        while let [_, Some(upper)] = status.neighbours(lower) {
            let cursors = match self.walk(lower, upper, event.at) {
                Ok(cursors) => cursors,
                Err(conflict) => return conflict,
            };
            let edges = cursors.map(|cursor| self.edge(cursor));
            let [under, over] = cursors.map(|cursor| {
                let [left, right] = self.ends(cursor);
                orientation(left, right, event.at).to_ordering()
            });
            if under < over {
                return edges;
            }
            if lower == event.lower || lower == event.upper {
                intruder = intruder.or(Some(edges));
            }
            lower = upper;
        }
        intruder.expect("the lower of two chains has a neighbour above")
    }
}

/// Whether a point within an edge's span is strictly above it (positive) or below it (negative).
#[inline]
fn is_on_side(point: Point, side: Sign, [left, right]: [Point; 2]) -> bool {
    let is_clear = match side {
        Sign::Positive => point.y > left.y && point.y > right.y,
        _ => point.y < left.y && point.y < right.y,
    };
    is_clear || orientation(left, right, point) == side
}
