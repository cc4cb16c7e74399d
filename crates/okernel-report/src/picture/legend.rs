//! The keys to the map and to the charts.

use super::svg::{Area, MUTED, Pixel, SMALL, Style, Svg};
use super::{chart, map};
use crate::question::Swept;

pub(super) type Symbol = fn(&mut Svg, Pixel);

pub(super) fn swatch(svg: &mut Svg, [x, y]: Pixel, style: Style) {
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
    ("isolated", |svg, at| chart::isolated_mark(svg, at, MUTED)),
    ("limit at a jump", |svg, at| chart::limit_mark(svg, at, MUTED)),
    ("empty", |svg, at| swatch(svg, at, chart::EMPTY_STYLE)),
];
const MARGIN_KEY: (&str, Symbol) = ("margin", |svg, at| swatch(svg, at, chart::WINDOW_STYLE));

pub(super) fn of_map(svg: &mut Svg, at: Pixel, has_cuts: bool, has_path: bool) {
    let cuts = CUT_KEYS.into_iter().filter(|_| has_cuts);
    row(svg, at, SHAPE_KEYS.into_iter().chain(cuts).chain(has_path.then_some(PATH_KEY)));
}

pub(super) fn of_charts(svg: &mut Svg, at: Pixel, swept: &Swept) {
    let has_margin = swept.margin().is_some();
    row(svg, at, CHART_KEYS.into_iter().chain(has_margin.then_some(MARGIN_KEY)));
}

pub(super) fn row(
    svg: &mut Svg,
    [mut x, y]: Pixel,
    keys: impl IntoIterator<Item = (&'static str, Symbol)>,
) {
    for (name, symbol) in keys {
        symbol(svg, [x + 7.0, y]);
        svg.text([x + 20.0, y + 4.0], name, SMALL);
        x += SMALL.width(name) + 34.0;
    }
}
