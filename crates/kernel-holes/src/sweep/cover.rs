//! The holes that lie so deep inside a band that they need not be followed for a while.
//!
//! A turn of h moves a tangent by at most r h, where r is the hole's distance from the centre of the
//! turn. So over a short range of angles each strip surely covers an *inner* interval, and stays within
//! an *outer* one:
//!
//! ```text
//!   a  (──[━━━━━━━━]──)                  ━  inner     ─  outer
//!   b         (──[━━━━━━━━]──)
//!   c     (──[━━━━━━━━]──)               The inner intervals of a, b and d overlap in a chain, which
//!   d                (──[━━━━━━━━]──)    covers the outer interval of c. So c is *buried*.
//! ```
//!
//! A buried hole borders no gap and closes none, so the gaps are the same without it. The intervals are
//! floats with room for their rounding, and decide only how much work is done.

use std::f64::consts::PI;

use geom_exact::{Angle, Direction};

use super::site::Site;

/// The floats of a tangent's place are off by less than this many roundings of r: one for the offset
/// from the centre, eight for the unit normal, and the rest for the products, their sum and the ends.
const ROUNDINGS: f64 = 32.0;

/// The search for a cover handles this many vertices of hulls in the time that one swap takes.
const VERTICES_PER_SWAP: f64 = 16.0;

/// The holes that must be followed until some angle. The others are buried until then.
#[derive(Clone, Debug)]
pub(super) struct Cover {
    /// For each orientation and each hole, a followed hole in the same band: itself, unless it is buried.
    pub(super) hosts: Vec<Vec<u32>>,
    pub(super) expiry: Angle,
    /// In radians.
    width: f64,
}

impl Cover {
    /// The cheapest cover from `start` on, if it halves the work. After a `previous` one, only widths
    /// like its own are tried. Each takes O(k (n + m log m)) time.
    pub(super) fn find(site: &Site, start: &Angle, previous: Option<&Self>) -> Option<Self> {
        let vertices = site.hulls.iter().map(Vec::len).sum::<usize>() as f64;
        // Counted in swaps per radian: each two followed holes swap twice in a half turn, and setting up
        // costs about one swap for each.
        let cost = |followed: usize, width: f64| {
            (followed as f64).powi(2) / PI
                + (followed as f64 + vertices / VERTICES_PER_SWAP) / width
        };
        let count = site.problem().orientations.len() as f64;
        let (mut best, mut least) = (None, count * cost(site.hulls.len(), f64::INFINITY) / 2.0);
        let (mut width, narrowest) =
            previous.map_or((0.5, 0.0), |cover| ((2.0 * cover.width).min(0.5), cover.width / 2.0));
        while width >= narrowest && count * cost(0, width) < least {
            let cover = Self::over(site, start, width)?;
            let total = cover.hosts.iter().map(|hosts| cost(followed(hosts).count(), width)).sum();
            if total < least {
                (best, least) = (Some(cover), total);
            }
            width /= 2.0;
        }
        best
    }

    fn over(site: &Site, start: &Angle, width: f64) -> Option<Self> {
        let (first, error) =
            (start.rough_radians(), 2.0 * start.rough().error + 8.0 * f64::EPSILON);
        let (sine, cosine) = (first + width).sin_cos();
        let expiry =
            if cosine > 0.0 { Direction::new(cosine, sine).ok()?.into() } else { Angle::MAX };
        let reach = width / 2.0 + error + ROUNDINGS * f64::EPSILON;
        let (sine, cosine) = (first + width / 2.0).sin_cos();
        let orientations = &site.problem().orientations;
        let hosts = orientations.directions()[..orientations.len()].iter().map(|direction| {
            let direction = direction.rescaled();
            let [x, y] = [direction.dx(), direction.dy()]
                .map(|part| part / direction.dx().hypot(direction.dy()));
            bury(site, [-(x * sine + y * cosine), x * cosine - y * sine], reach)
        });
        (expiry > *start).then(|| Self { hosts: hosts.collect(), expiry, width })
    }
}

/// The holes that are not buried. Each of them is its own host.
pub(super) fn followed(hosts: &[u32]) -> impl Iterator<Item = u32> {
    (0..).zip(hosts).filter(|(hole, host)| hole == *host).map(|(hole, _)| hole)
}

/// The host of each hole while the strips' unit `normal` turns by at most `reach` either way.
fn bury(site: &Site, normal: [f64; 2], reach: f64) -> Vec<u32> {
    let strip = |(hole, hull): (u32, &Vec<u32>)| {
        let (mut low, mut high, mut square) = (f64::INFINITY, f64::NEG_INFINITY, 0.0_f64);
        for &vertex in hull {
            let point = site.problem().pivot(vertex);
            let [x, y] = [point.x - site.centre.x, point.y - site.centre.y];
            let place = x * normal[0] + y * normal[1];
            (low, high, square) = (low.min(place), high.max(place), square.max(x * x + y * y));
        }
        let drift = square.sqrt() * reach;
        Strip { hole, inner: [low + drift, high - drift], outer: [low - drift, high + drift] }
    };
    let mut strips: Vec<_> = (0..).zip(&site.hulls).map(strip).collect();
    strips.sort_unstable_by(|a, b| a.inner[0].total_cmp(&b.inner[0]));

    let mut hosts: Vec<u32> = (0..strips.len() as u32).collect();
    let mut rest = &strips[..];
    while let [first, ..] = rest {
        // Each link is the strip that reaches farthest, of those that start inside the chain so far.
        let (mut links, mut end, mut taken) = (vec![0], first.inner[1], 1);
        loop {
            let overlapping = taken + rest[taken..].partition_point(|strip| strip.inner[0] < end);
            let farthest =
                (taken..overlapping).max_by(|&a, &b| rest[a].inner[1].total_cmp(&rest[b].inner[1]));
            taken = overlapping;
            let Some(link) = farthest.filter(|&link| rest[link].inner[1] > end) else { break };
            end = rest[link].inner[1];
            links.push(link);
        }
        for (index, Strip { hole, outer, .. }) in rest[..taken].iter().enumerate() {
            if first.inner[0] < outer[0] && outer[1] < end && links.binary_search(&index).is_err() {
                hosts[*hole as usize] = first.hole;
            }
        }
        rest = &rest[taken..];
    }
    hosts
}

struct Strip {
    hole: u32,
    inner: [f64; 2],
    outer: [f64; 2],
}
