//! The reports on what a start reaches, and on the fewest starts.

use okernel::{Point, Region};

use super::advice::{DECIMALS, DIGITS};
use crate::phrases::{area, counted, degrees, share};
use crate::question::{Covered, Reached};
use crate::remedy::{Remedy, Wording};
use crate::subject::Subject;

pub(super) fn reach(reached: &Reached, subject: &Subject, wording: Wording) -> Vec<String> {
    let (angle, start) = (degrees(reached.angle.degrees(), DECIMALS), reached.start());
    let (size, whole) = (reached.region.area(), subject.polygon.area());
    let which = if reached.best.is_some() { "the best start" } else { "the start" };
    let mut lines = vec![
        format!("At {angle} {which}, {start}, reaches {} of the polygon.", share(size, whole)),
        String::new(),
        format!("  area      {}", area(subject, size, DIGITS)),
        format!("  geometry  {}", reached.geometry(subject).wkt()),
    ];
    lines.extend(reached.room(subject).map(|room| format!("  room      {}", room.wkt())));
    if let Some(best) = &reached.best {
        let room = room(best.room(), reached.is_exact(subject) == Some(true), subject);
        let more =
            if size < whole { wording.between(" ", &Remedy::Cover, ".") } else { String::new() };
        lines.push(String::new());
        lines.push(format!("Its room, from all of which it reaches the same: {room}.{more}"));
    }
    lines
}

/// How much room a start has.
fn room(room: &Region, is_exact: bool, subject: &Subject) -> String {
    match (is_exact, room.area() > 0.0) {
        (true, true) => area(subject, room.area(), 4),
        (true, false) => "none, it must stay on a line or a point".into(),
        (false, _) => "none, and the point is rounded off it".into(),
    }
}

pub(super) fn cover(covered: &Covered, subject: &Subject) -> Vec<String> {
    let (cover, record) = (&covered.cover, covered.in_input(subject));
    let (angle, whole) = (degrees(covered.angle.degrees(), DECIMALS), subject.polygon.area());
    let verb = if record.count == 1 { "reaches" } else { "reach" };
    let mut lines = vec![
        format!(
            "At {angle} {} {verb} everything.{}",
            counted(record.count, "start"),
            proof(covered, subject)
        ),
        String::new(),
    ];
    let points: Vec<_> = record.starts.iter().map(|it| Point::from(it.point).to_string()).collect();
    let width = points.iter().map(String::len).max().unwrap_or_default();
    let line = |[rank, point, alone, total, room]: [&str; 5]| {
        format!("  {rank:>3}  {point:width$}  {alone:>6}  {total:>6}  {room}")
    };
    lines.push(line(["", "start", "alone", "total", "room"]));
    for (rank, (start, written)) in cover.starts().iter().zip(&record.starts).enumerate() {
        let is_given = rank < covered.given.len();
        let room =
            if is_given { "given".into() } else { room(start.room(), written.exact, subject) };
        let [alone, total] = [written.area, written.total].map(|size| share(size, whole));
        lines.push(line([&(rank + 1).to_string(), &points[rank], &alone, &total, &room]));
    }
    lines.push(String::new());
    lines
        .push("The starts may all move in their rooms at once, and still reach everything.".into());
    lines
}

/// Why fewer starts do not do.
fn proof(covered: &Covered, subject: &Subject) -> String {
    let cover = &covered.cover;
    let (count, goals) = (cover.starts().len(), counted(cover.goals().len(), "goal"));
    let with = if covered.given.is_empty() { "" } else { ", with those that were given" };
    let mut text = match cover.at_least() {
        _ if count == covered.given.len().max(1) => return String::new(),
        least if least == count => format!(" That is the fewest{with}, as is proved by {goals}."),
        least => format!(" At least {least} are needed{with}, as is proved by {goals}."),
    };
    if let Some(pair) = cover.goals_apart() {
        let [first, second] = pair.map(|goal| subject.plane.to_input(goal));
        text += &format!(" No start reaches both {first} and {second}.");
    } else if covered.given.is_empty() {
        text += " No start reaches all of them, though one reaches any two.";
    }
    text
}
