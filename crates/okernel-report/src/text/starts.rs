//! The reports on what a start reaches, and on the fewest starts.

use okernel::Start;

use super::advice::{DECIMALS, DIGITS};
use crate::location::to_input;
use crate::phrases::{area, counted, degrees, share};
use crate::question::{Covered, Reached, works_as_written};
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
        let room = room(best, subject);
        let more =
            if size < whole { wording.between(" ", &Remedy::Cover, ".") } else { String::new() };
        lines.push(String::new());
        lines.push(format!("Its room, from all of which it reaches the same: {room}.{more}"));
    }
    lines
}

/// How much room a start has.
fn room(start: &Start, subject: &Subject) -> String {
    let room = start.room();
    match (works_as_written(start, subject), room.area() > 0.0) {
        (true, true) => area(subject, room.area(), 4),
        (true, false) => "none, it must stay on a line or a point".into(),
        (false, _) => "none, and the point is rounded off it".into(),
    }
}

pub(super) fn cover(covered: &Covered, subject: &Subject) -> Vec<String> {
    let (starts, place) = (covered.cover.starts(), to_input(subject, &covered.given));
    let (angle, whole) = (degrees(covered.angle.degrees(), DECIMALS), subject.polygon.area());
    let verb = if starts.len() == 1 { "reaches" } else { "reach" };
    let mut lines = vec![
        format!(
            "At {angle} {} {verb} everything.{}",
            counted(starts.len(), "start"),
            proof(covered, subject)
        ),
        String::new(),
    ];
    let points: Vec<_> = starts.iter().map(|it| place(it.point()).to_string()).collect();
    let width = points.iter().map(String::len).max().unwrap_or_default();
    let line = |[rank, point, alone, total, room]: [&str; 5]| {
        format!("  {rank:>3}  {point:width$}  {alone:>6}  {total:>6}  {room}")
    };
    lines.push(line(["", "start", "alone", "total", "room"]));
    for (rank, start) in starts.iter().enumerate() {
        let is_given = rank < covered.given.len();
        let room = if is_given { "given".into() } else { room(start, subject) };
        let [alone, total] = [start.reach().area(), start.total()].map(|size| share(size, whole));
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
