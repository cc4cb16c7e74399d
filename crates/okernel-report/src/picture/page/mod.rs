//! One HTML page on which the kernel turns.
//!
//! The polygon, the charts and the [`stops`] are drawn here, as for a still picture. Between the stops
//! the script draws the kernel from the [`cells`], which say what it is made of.

mod cells;
mod stops;

use super::contents::Picture;
use super::svg::{self, Area, Svg, escape};
use super::{chart, legend, map, sheet};
use crate::phrases::degrees;
use crate::question::Swept;
use serde_json::json;
use stops::Stop;

const PANEL: [f64; 2] = [500.0, 500.0];
const MAP: Area = Area { left: 10.0, top: 10.0, right: 490.0, bottom: 440.0 };
const CHARTS: Area = Area { left: 66.0, top: 14.0, right: 466.0, bottom: 456.0 };
const LEGEND: [f64; 2] = [22.0, 480.0];

pub(super) fn draw(picture: &Picture, swept: &Swept) -> String {
    let mut map = Svg::new(PANEL, "The polygon, with its kernel, cuts and pivots");
    let view = map::draw_polygon(&mut map, MAP, picture.subject);
    let cells = cells::Listing::new(&swept.sweep);
    let (stops, first) = stops::list(picture, swept, &cells.isolated);
    draw_stops(&mut map, &view, picture, &stops);
    legend::of_map(&mut map, LEGEND, true, picture.route.is_some());

    let mut charts = Svg::new(PANEL, "Area and perimeter against the angle");
    chart::draw(&mut charts, CHARTS, picture, swept);
    legend::of_charts(&mut charts, LEGEND, swept);

    let subject = &picture.subject;
    let stop_data = |stop: &Stop| {
        json!({"angle": stop.kernel.angle.degrees(), "area": stop.kernel.area, "perimeter": stop.kernel.perimeter,
               "isEmpty": stop.kernel.shapes.is_empty(), "isLimit": stop.is_limit})
    };
    let data = json!({
        "first": first,
        "stops": stops.iter().map(stop_data).collect::<Vec<_>>(),
        "map": [MAP.left, MAP.top, MAP.right, MAP.bottom],
        "charts": {"left": CHARTS.left, "right": CHARTS.right, "angle": picture.kernel.angle.degrees()},
        "scale": view.scale,
        "units": [subject.length_unit(), subject.area_unit()],
        "wholeArea": subject.polygon.area(),
        "setting": cells::setting(&swept.sweep, &view, cells.point_count),
        "spacing": cells.spacing,
    });
    let button = |(index, stop): (usize, &Stop)| {
        format!("<button data-stop=\"{index}\">{}</button>\n", escape(&stop.label))
    };
    format!(
        include_str!("page.html"),
        title = escape(&sheet::heading(picture)),
        style = svg::colour_variables() + include_str!("page.css"),
        map = map.finish(),
        charts = charts.finish(),
        buttons = stops.iter().enumerate().map(button).collect::<String>(),
        notes = escape(&notes(picture, swept, &cells)),
        data = data,
        cells = cells.json(),
        script = [include_str!("draw.js"), include_str!("controls.js")].concat(),
    )
}

fn draw_stops(svg: &mut Svg, view: &map::View, picture: &Picture, stops: &[Stop]) {
    svg.group("turning", |svg| {
        svg.blank_path("cuts", map::CUT_STYLE);
        svg.blank_path("kernel", map::KERNEL_STYLE);
        svg.blank_path("halo", map::HALO_STYLE);
        svg.blank_path("pivots", map::PIVOT_STYLE);
    });
    for (index, stop) in stops.iter().enumerate() {
        let name = format!("stop-{index}");
        svg.group(&name, |svg| {
            map::draw_kernel(svg, view, &format!("{name}-"), &stop.kernel.shapes, &stop.cuts);
            picture
                .route
                .iter()
                .filter(|_| stop.is_the_picture)
                .for_each(|route| map::draw_route(svg, view, route));
        });
    }
}

/// What the page cannot show, or leaves out.
fn notes(picture: &Picture, swept: &Swept, cells: &cells::Listing) -> String {
    let mut notes = sheet::verdicts(picture);
    if swept.summary.nonempty().is_empty() {
        notes += " The kernel is empty at every angle.";
    }
    if !picture.subject.plane.is_planar() {
        notes += " North is up.";
    }
    if cells.spacing > 0.0 {
        notes += &format!(
            " The curves are thinned: of {} cells the page holds {}, and the angle moves in steps of up to {}. \
             The buttons are still exact.",
            cells.total,
            cells.len(),
            degrees(cells.spacing, 6)
        );
    }
    if cells.isolated.len() > stops::MOST_ISOLATED {
        notes += &format!(
            " Of {} isolated angles, the first {} have a button.",
            cells.isolated.len(),
            stops::MOST_ISOLATED
        );
    }
    notes
}
