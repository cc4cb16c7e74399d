//! The columns that a table can have, in groups from the most to the least important.

use super::angles::Angles;
use crate::phrases::{counted, degrees, measure, shape, share};
use crate::question::{Answer, Covered, OBJECTIVES, Optimum, Question};
use crate::subject::Subject;
use okernel::Objective;

const DIGITS: usize = 6;
const DECIMALS: usize = 2;

/// Right-aligned columns that are shown or left out together.
pub(super) struct Group {
    pub(super) name: String,
    /// Each title, with the column's width.
    pub(super) columns: Vec<(&'static str, usize)>,
}

/// The groups for a question, and the title of the last column, which takes the room that is left.
pub(super) fn groups(question: &Question) -> (Vec<Group>, &'static str) {
    let group = |name: &str, columns: &[_]| Group { name: name.into(), columns: columns.into() };
    let crs = group("crs", &[("crs", 6)]);
    match question {
        Question::Kernel(..) => (
            vec![
                group("area", &[("area", 10), ("share", 6)]),
                group("perimeter", &[("perimeter", 10)]),
                crs,
            ],
            "kernel",
        ),
        Question::Path(..) => (vec![group("length", &[("length", 10)]), crs], "path"),
        Question::Reach(..) => (
            vec![group("area", &[("area", 10), ("share", 6)]), group("angle", &[("at", 8)]), crs],
            "start",
        ),
        Question::Cover(..) => {
            let count = group("starts", &[("starts", 6), ("at least", 8)]);
            (vec![count, group("angle", &[("at", 8)]), crs], "the first reaches")
        }
        Question::Sweep(question) => {
            let mut groups = vec![group(
                &Objective::MaxArea.to_string(),
                &[("max area", 9), ("share", 6), ("at ", 8)],
            )];
            groups.extend(question.margin.map(|_| group("margin", &[("margin", 9), ("at ", 8)])));
            groups.push(crs);
            let others = OBJECTIVES[1..].iter().zip(["min area", "max perim", "min perim"]);
            groups.extend(others.map(|((objective, _), title)| {
                group(&objective.to_string(), &[(title, 9), ("at ", 8)])
            }));
            (groups, if question.from.is_some() { "point is in it at" } else { "kernel exists at" })
        }
    }
}

/// The text in all columns of those groups, and in the last.
pub(super) fn fields(subject: &Subject, answer: &Answer) -> (Vec<String>, String) {
    let (crs, share) =
        (subject.reading_name().into(), |area: f64| share(area, subject.polygon.area()));
    match answer {
        Answer::Kernel(kernel) => {
            let [area, perimeter] = [kernel.area, kernel.perimeter].map(|it| measure(it, DIGITS));
            (vec![area, share(kernel.area), perimeter, crs], shape(&kernel.shapes))
        }
        Answer::Path(route) => match &route.path {
            Some(path) => (
                vec![measure(path.length(), DIGITS), crs],
                counted(path.points().len().saturating_sub(2), "bend"),
            ),
            None => (vec!["-".into(), crs], "none".into()),
        },
        Answer::Reach(reached) => {
            let (area, angle) = (reached.region.area(), degrees(reached.angle.degrees(), DECIMALS));
            (vec![measure(area, DIGITS), share(area), angle, crs], reached.start().to_string())
        }
        Answer::Cover(Covered { cover, angle, .. }) => {
            let [count, at_least] =
                [cover.starts().len(), cover.at_least()].map(|it| it.to_string());
            (
                vec![count, at_least, degrees(angle.degrees(), DECIMALS), crs],
                share(cover.starts()[0].total()),
            )
        }
        Answer::Sweep(swept) => {
            let greatest = swept.summary.optimum(Objective::MaxArea);
            let [area, angle] = optimum_fields(greatest);
            let mut fields =
                vec![area, greatest.map_or("-".into(), |best| share(best.value())), angle];
            fields.extend(swept.question.margin.iter().flat_map(|_| match swept.margin() {
                Some(margin) => [
                    measure(margin.area(), DIGITS),
                    degrees(margin.angle().degrees(), DECIMALS) + " ",
                ],
                None => optimum_fields(None),
            }));
            fields.push(crs);
            fields.extend(
                OBJECTIVES[1..]
                    .iter()
                    .flat_map(|&(objective, _)| optimum_fields(swept.summary.optimum(objective))),
            );
            let intervals = swept.angles_from().unwrap_or(swept.summary.nonempty());
            (fields, Angles::new(intervals, swept.question.period()).list(DECIMALS))
        }
    }
}

fn optimum_fields(optimum: Option<&Optimum>) -> [String; 2] {
    let Some(optimum) = optimum else { return ["-".into(), "- ".into()] };
    let mark = match (optimum.is_attained(), optimum.is_isolated()) {
        (false, _) => "~",
        (true, true) => "!",
        (true, false) => " ",
    };
    [measure(optimum.value(), DIGITS), degrees(optimum.angle().degrees(), DECIMALS) + mark]
}
