//! The few SVG elements that a plot needs, and its colours.
//!
//! The picture has its own background, so it reads on any page. Light colours are attributes, which
//! every viewer knows. A style sheet swaps them where the viewer prefers a dark scheme.

use crate::phrases::fixed;

/// A place on the page, with y downwards.
pub(super) type Pixel = [f64; 2];

#[derive(Clone, Copy)]
pub(super) struct Colour {
    name: &'static str,
    light: &'static str,
    dark: &'static str,
}

pub(super) const PAPER: Colour = Colour { name: "paper", light: "#ffffff", dark: "#0d1117" };
pub(super) const INK: Colour = Colour { name: "ink", light: "#1f2933", dark: "#e6edf3" };
pub(super) const MUTED: Colour = Colour { name: "muted", light: "#616e7c", dark: "#9aa5b1" };
pub(super) const RULE: Colour = Colour { name: "rule", light: "#dde2e8", dark: "#2d343d" };
pub(super) const LAND: Colour = Colour { name: "land", light: "#edf0f4", dark: "#1e252e" };
pub(super) const KERNEL: Colour = Colour { name: "kernel", light: "#0b7f86", dark: "#3cc9c9" };
pub(super) const CUT: Colour = Colour { name: "cut", light: "#d9570f", dark: "#ff9d57" };
pub(super) const PERIMETER: Colour =
    Colour { name: "perimeter", light: "#6a4fc9", dark: "#b3a0ff" };
const COLOURS: [Colour; 8] = [PAPER, INK, MUTED, RULE, LAND, KERNEL, CUT, PERIMETER];
/// Those that tell starts apart.
pub(super) const PALETTE: [Colour; 7] = [
    KERNEL,
    CUT,
    PERIMETER,
    Colour { name: "leaf", light: "#3f8f1f", dark: "#8fd460" },
    Colour { name: "berry", light: "#c2307f", dark: "#ff8ac2" },
    Colour { name: "sky", light: "#1f66d0", dark: "#6cb0ff" },
    Colour { name: "straw", light: "#a07a00", dark: "#e8cb4a" },
];

#[derive(Clone, Copy, Default)]
pub(super) struct Style {
    fill: Option<(Colour, f64)>,
    stroke: Option<(Colour, f64)>,
    dashes: Option<&'static str>,
}

pub(super) const AXIS_STYLE: Style = Style::line(MUTED, 1.0);

impl Style {
    pub(super) const fn fill(colour: Colour) -> Self {
        Self::tint(colour, 1.0)
    }

    pub(super) const fn tint(colour: Colour, opacity: f64) -> Self {
        Self { fill: Some((colour, opacity)), stroke: None, dashes: None }
    }

    pub(super) const fn line(colour: Colour, width: f64) -> Self {
        Self { fill: None, stroke: Some((colour, width)), dashes: None }
    }

    pub(super) const fn outlined(self, colour: Colour, width: f64) -> Self {
        Self { stroke: Some((colour, width)), ..self }
    }

    pub(super) const fn dashed(self, dashes: &'static str) -> Self {
        Self { dashes: Some(dashes), ..self }
    }

    fn attributes(self) -> String {
        let (mut classes, mut attributes) = (Vec::new(), String::new());
        match self.fill {
            None => attributes += r#" fill="none""#,
            Some((colour, opacity)) => {
                classes.push(format!("fill-{}", colour.name));
                attributes += &format!(r#" fill="{}""#, colour.light);
                attributes.extend((opacity < 1.0).then(|| format!(r#" fill-opacity="{opacity}""#)));
            }
        }
        if let Some((colour, width)) = self.stroke {
            classes.push(format!("stroke-{}", colour.name));
            attributes += &format!(r#" stroke="{}" stroke-width="{width}""#, colour.light);
        }
        attributes.extend(self.dashes.map(|dashes| format!(r#" stroke-dasharray="{dashes}""#)));
        format!(r#" class="{}"{attributes}"#, classes.join(" "))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Font {
    pub(super) size: f64,
    pub(super) colour: Colour,
    pub(super) is_bold: bool,
    /// `start`, `middle` or `end`.
    pub(super) anchor: &'static str,
}

pub(super) const SMALL: Font = Font { size: 12.0, colour: MUTED, is_bold: false, anchor: "start" };
pub(super) const TICK: Font = Font { size: 11.0, ..SMALL };

impl Font {
    /// A generous guess, since the viewer picks the typeface.
    pub(super) fn width(self, text: &str) -> f64 {
        0.56 * self.size * text.chars().count() as f64
    }
}

#[derive(Clone, Copy)]
pub(super) struct Area {
    pub(super) left: f64,
    pub(super) top: f64,
    pub(super) right: f64,
    pub(super) bottom: f64,
}

impl Area {
    pub(super) fn corners(self) -> [Pixel; 4] {
        let Self { left, top, right, bottom } = self;
        [[left, top], [right, top], [right, bottom], [left, bottom]]
    }
}

pub(super) struct Svg(String);

impl Svg {
    pub(super) fn new(size: Pixel, title: &str) -> Self {
        Self::with_colours(size, title, &[])
    }

    /// The same for a picture that uses `more` than the usual colours.
    pub(super) fn with_colours([width, height]: Pixel, title: &str, more: &[Colour]) -> Self {
        let more = more.iter().filter(|it| COLOURS.iter().all(|usual| usual.name != it.name));
        let dark = COLOURS.iter().chain(more).map(|Colour { name, dark, .. }| {
            format!(".fill-{name}{{fill:{dark}}}.stroke-{name}{{stroke:{dark}}}")
        });
        Self(format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             role=\"img\" font-family=\"-apple-system, 'Segoe UI', Helvetica, Arial, sans-serif\" \
             stroke-linejoin=\"round\" stroke-linecap=\"round\" fill-rule=\"evenodd\">\n\
             <title>{}</title>\n\
             <style>@media (prefers-color-scheme:dark){{{}}}</style>\n\
             <rect x=\"0.5\" y=\"0.5\" width=\"{}\" height=\"{}\" rx=\"10\"{}/>\n",
            escape(title),
            dark.collect::<String>(),
            width - 1.0,
            height - 1.0,
            Style::fill(PAPER).outlined(RULE, 1.0).attributes(),
        ))
    }

    pub(super) fn finish(self) -> String {
        self.0 + "</svg>\n"
    }

    /// Names what `draw` adds, for whoever edits the picture.
    pub(super) fn group(&mut self, id: &str, draw: impl FnOnce(&mut Self)) {
        self.0 += &format!("<g id=\"{id}\">\n");
        draw(self);
        self.0 += "</g>\n";
    }

    pub(super) fn lines(&mut self, lines: impl IntoIterator<Item: AsRef<[Pixel]>>, style: Style) {
        self.path(lines, "", style);
    }

    /// Rings within rings are holes.
    pub(super) fn rings(&mut self, rings: impl IntoIterator<Item: AsRef<[Pixel]>>, style: Style) {
        self.path(rings, "Z", style);
    }

    fn path(&mut self, lines: impl IntoIterator<Item: AsRef<[Pixel]>>, ending: &str, style: Style) {
        let mut data = String::new();
        for line in lines {
            let mut pixels = line.as_ref().to_vec();
            // Steps too small to see would make a large polygon's file huge.
            pixels
                .dedup_by(|next, kept| (next[0] - kept[0]).abs() + (next[1] - kept[1]).abs() < 0.2);
            let pairs: Vec<String> =
                pixels.iter().map(|&[x, y]| format!("{},{}", fixed(x, 2), fixed(y, 2))).collect();
            // A line of no length still shows, as a dot.
            data +=
                &format!("M{}{}", pairs.join(" "), if pairs.len() == 1 { "h0" } else { ending });
        }
        if !data.is_empty() {
            self.0 += &format!("<path d=\"{data}\"{}/>\n", style.attributes());
        }
    }

    /// A path that a script fills in.
    pub(super) fn blank_path(&mut self, id: &str, style: Style) {
        self.0 += &format!("<path id=\"{id}\"{}/>\n", style.attributes());
    }

    pub(super) fn circle(&mut self, [x, y]: Pixel, radius: f64, style: Style) {
        let (x, y, attributes) = (fixed(x, 2), fixed(y, 2), style.attributes());
        self.0 += &format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"{attributes}/>\n");
    }

    pub(super) fn text(&mut self, [x, y]: Pixel, text: &str, font: Font) {
        let weight = if font.is_bold { r#" font-weight="600""# } else { "" };
        self.0 += &format!(
            "<text x=\"{}\" y=\"{}\" font-size=\"{}\" text-anchor=\"{}\"{weight}{}>{}</text>\n",
            fixed(x, 1),
            fixed(y, 1),
            font.size,
            font.anchor,
            Style::fill(font.colour).attributes(),
            escape(text),
        );
    }
}

/// The colours as variables of a style sheet, light or dark as the viewer prefers.
pub(super) fn colour_variables() -> String {
    let light = COLOURS.map(|Colour { name, light, .. }| format!("--{name}:{light};")).concat();
    let dark = COLOURS.map(|Colour { name, dark, .. }| format!("--{name}:{dark};")).concat();
    format!(":root{{{light}}}@media (prefers-color-scheme:dark){{:root{{{dark}}}}}")
}

/// Text for use between tags.
pub(super) fn escape(text: &str) -> String {
    crate::phrases::printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// The greatest of 1, 2 and 5 times a power of ten that is at most `limit`.
pub(super) fn round_below(limit: f64) -> f64 {
    let power = 10_f64.powf(limit.log10().floor());
    [5.0, 2.0]
        .into_iter()
        .map(|factor| factor * power)
        .find(|&value| value <= limit)
        .unwrap_or(power)
}
