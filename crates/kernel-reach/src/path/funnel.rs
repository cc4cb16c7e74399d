//! The shortest path between posts that come from south to north.
//!
//! The path is settled up to its last point. From there, two convex chains lead to the latest posts on
//! the left and on the right. A post that crosses the other chain settles the start of that.
//!
//! ```text
//!    ●─╮       ╭──●
//!       ╲     ╱
//!   left ●   ● right
//!         ╲ ╱
//!          ◆ settled
//! ```

use std::collections::VecDeque;

use geom_exact::orientation;

use super::route::Post;
use crate::{Point, Sign};

/// The way that the path turns round a post on its left, and round one on its right.
const TURNS: [Sign; 2] = [Sign::Positive, Sign::Negative];

/// Takes O(n) time. The last post must be passed through.
pub(super) fn pull_taut(start: Point, posts: Vec<Post>) -> Vec<Point> {
    let (mut path, mut chains) = (vec![start], [VecDeque::new(), VecDeque::new()]);
    for (post, sides) in posts {
        let Some(side) = sides.iter().position(|&is_on_side| is_on_side) else { continue };
        while let Some(&last) = chains[side].back() {
            let before = chains[side].iter().nth_back(1).unwrap_or(&path[path.len() - 1]);
            if orientation(*before, last, post) == TURNS[side] {
                break;
            }
            chains[side].pop_back();
        }
        while chains[side].is_empty()
            && let Some(bend) = chains[1 - side].pop_front_if(|bend| {
                orientation(path[path.len() - 1], *bend, post) == TURNS[1 - side]
            })
        {
            settle(&mut path, bend);
        }
        chains[side].push_back(post);
        if sides == [true; 2] {
            chains[side].drain(..).for_each(|bend| settle(&mut path, bend));
            chains[1 - side].clear();
        }
    }
    path
}

/// Adds a point, in place of the last if the path goes straight through that.
pub(super) fn settle(path: &mut Vec<Point>, point: Point) {
    if matches!(path[..], [.., before, last] if orientation(before, last, point) == Sign::Zero) {
        path.pop();
    }
    path.push(point);
}
