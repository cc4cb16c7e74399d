//! The layout of a picture: its heading, its panels and its legend.

use super::svg::{Area, Font, INK, MUTED, Pixel, SMALL, Style, Svg};
use super::{chart, map, picture::Picture};
use crate::args::Paths;
use crate::output::phrases::{degrees, label, measures, shape, share, typeset_degrees};

const HEIGHT: f64 = 540.0;
const PADDING: f64 = 28.0;

pub(super) fn draw(picture: &Picture) -> String {
    let width = if picture.swept.is_some() { 1000.0 } else { 720.0 };
    let (title, subtitle) = (title(picture), subtitle(picture) + &verdicts(picture));
    let mut svg = Svg::new([width, HEIGHT], &format!("{title}. {subtitle}"));
    svg.text([PADDING, 40.0], &title, Font { size: 18.0, colour: INK, is_bold: true, ..SMALL });
    svg.text([PADDING, 62.0], &subtitle, Font { size: 13.0, ..SMALL });
    let mut map = Area {
        left: PADDING - 10.0,
        top: 80.0,
        right: width - PADDING + 10.0,
        bottom: HEIGHT - 72.0,
    };
    if let Some(swept) = &picture.swept {
        map.right = 462.0;
        let charts =
            Area { left: 540.0, top: 86.0, right: width - PADDING - 18.0, bottom: HEIGHT - 52.0 };
        chart::draw(&mut svg, charts, picture, swept);
    }
    map::draw(&mut svg, map, picture);
    svg.group("legend", |svg| legend(svg, picture));
    svg.finish()
}

fn title(picture: &Picture) -> String {
    let name = picture.name.as_ref().map(|name| label(name, 20) + ": ").unwrap_or_default();
    let angle = typeset_degrees(picture.kernel.degrees, 2);
    let what = match &picture.paths {
        Paths::Straight => "Classical kernel".into(),
        Paths::Monotone(orientations) if orientations.len() > 4 => {
            format!("Kernel for {} orientations at θ = {angle}", orientations.len())
        }
        Paths::Monotone(orientations) => {
            let angles = orientations.angles();
            let mut listed: Vec<_> =
                angles.iter().map(|it| it.degrees().rem_euclid(180.0)).collect();
            listed.sort_by(f64::total_cmp);
            let listed: Vec<String> = listed.into_iter().map(|angle| degrees(angle, 1)).collect();
            format!("{{{}}}-kernel at θ = {angle}", listed.join(", "))
        }
    };
    let why = match picture
        .swept
        .as_ref()
        .filter(|_| picture.is_at_best_angle)
        .map(|swept| &swept.margin)
    {
        Some(Some(Some(margin))) => {
            format!(", the best angle for ±{}", degrees(margin.degrees(), 6))
        }
        Some(_) => ", the angle of greatest area".into(),
        None => String::new(),
    };
    name + &what + &why
}

fn subtitle(picture: &Picture) -> String {
    let (kernel, plane) = (&picture.kernel, &picture.subject.plane);
    let reading = if plane.is_planar() { "" } else { " North is up." };
    if picture.swept.as_ref().is_some_and(|swept| swept.summary.nonempty().is_empty()) {
        return format!("The kernel is empty at every angle.{reading}");
    }
    if kernel.components.is_empty() {
        return format!("The kernel is empty.{reading}");
    }
    let [area, perimeter] = measures(plane, kernel.area, kernel.perimeter, 5);
    format!(
        "The kernel is {}: area {area} ({} of the whole), perimeter {perimeter}.{reading}",
        shape(&kernel.components),
        share(kernel.area, picture.subject.polygon.area()),
    )
}

/// What the picture cannot show, since it does not exist.
fn verdicts(picture: &Picture) -> String {
    let has_no_path = picture.route.as_ref().is_some_and(|route| route.path.is_none());
    let has_no_margin =
        picture.swept.as_ref().is_some_and(|swept| matches!(swept.margin, Some(None)));
    let verdicts = [
        (has_no_path, " There is no monotone path."),
        (has_no_margin, " No angle keeps any area over the margin."),
    ];
    verdicts.into_iter().filter_map(|(holds, verdict)| holds.then_some(verdict)).collect()
}

type Symbol = fn(&mut Svg, Pixel);

fn swatch(svg: &mut Svg, [x, y]: Pixel, style: Style) {
    let area = Area { left: x - 7.0, top: y - 5.0, right: x + 7.0, bottom: y + 5.0 };
    svg.rings([area.corners()], style);
}

const SHAPE_KEYS: [(&str, Symbol); 2] = [
    ("polygon", |svg, at| swatch(svg, at, map::POLYGON_STYLE)),
    ("kernel", |svg, at| swatch(svg, at, map::KERNEL_STYLE)),
];
const CUT_KEYS: [(&str, Symbol); 2] = [
    ("cut", |svg, [x, y]| svg.lines([[[x - 7.0, y], [x + 7.0, y]]], map::CUT_STYLE)),
    ("pivot", |svg, at| svg.circle(at, 4.0, map::PIVOT_STYLE)),
];
const PATH_KEY: (&str, Symbol) =
    ("path", |svg, [x, y]| svg.lines([[[x - 7.0, y], [x + 7.0, y]]], map::PATH_STYLE));
const CHART_KEYS: [(&str, Symbol); 5] = [
    ("max", |svg, at| chart::optimum_mark(svg, at, true, true, MUTED)),
    ("min", |svg, at| chart::optimum_mark(svg, at, false, true, MUTED)),
    ("isolated angle", |svg, at| chart::isolated_mark(svg, at, MUTED)),
    ("limit at a jump", |svg, at| chart::limit_mark(svg, at, MUTED)),
    ("empty", |svg, at| swatch(svg, at, chart::EMPTY_STYLE)),
];

fn legend(svg: &mut Svg, picture: &Picture) {
    let mut row = |mut x: f64, keys: &[(&str, Symbol)]| {
        for (name, symbol) in keys {
            symbol(svg, [x + 7.0, HEIGHT - 26.0]);
            svg.text([x + 20.0, HEIGHT - 22.0], name, SMALL);
            x += SMALL.width(name) + 34.0;
        }
        x
    };
    let mut x = row(PADDING + 8.0, &SHAPE_KEYS);
    if !picture.cuts.is_empty() {
        x = row(x, &CUT_KEYS);
    }
    if picture.route.is_some() {
        row(x, &[PATH_KEY]);
    }
    if picture.swept.is_some() {
        row(494.0, &CHART_KEYS);
    }
}
