//! The command line.

use clap::{ArgAction, Args, Parser, Subcommand, ValueEnum, ValueHint};
use okernel::{Algorithm, Angle, Orientations, OrientationsError, Point};
use okernel_io::{Encoding, ReadOptions, Reading};
use okernel_report::engine::cores;
use okernel_report::{AngleChoice, Settings};
use std::path::PathBuf;

const MAX_THREADS: i64 = 1_024;

const EXAMPLES: &str = "\
Examples:
  okernel sweep fields.geojson                 Where the kernel exists, and its optima
  okernel at plan.wkt --angle 30 -O 0,60,120   The kernel at one angle
  okernel path plan.wkt --from 1,2 --to 8,5    A monotone path
  okernel reach plan.wkt --from 1,2            What one start reaches
  okernel cover plan.wkt                       The fewest starts that reach everything
  okernel prepare map.yaml --clearance 0.3     Valid polygons, at a distance from the walls
  okernel plot plan.wkt -o plan.svg            A picture
  echo 'POLYGON ((0 0, 2 0, 2 1, 1 1, 1 2, 0 2, 0 0))' | okernel sweep

A path is monotone in an orientation if each line of that orientation meets it in one piece.
So `-O 0` asks for paths that never both rise and fall.

Input is GeoJSON, Shapefile, GeoPackage, KML, GPX, GML, ISOXML, WKT, CSV or TSV with a WKT or WKB
column, a list of vertices, or .pol. Any of them may be in ZIP or gzip. An occupancy map is read
from its YAML file.

Exit status: 0 if every polygon was answered, 1 if some were refused, and 2 after a wrong call
or a file that could not be read or written.";

const SWEEP_EXAMPLES: &str = "\
Examples:
  okernel sweep fields.geojson                      A table, for orientations 0° and 90°
  okernel sweep fields.geojson -O 0 --format json   One orientation; a JSON line per polygon
  okernel sweep fields.csv -o kernels.geojson       The kernels of greatest area, for QGIS
  okernel sweep fields.geojson --margin 1           The best angle if the heading may be 1° off
  okernel sweep plan.wkt --within 80..100           Only angles near the vertical
  okernel sweep plan.wkt --from 3,4                 The angles at which a dock reaches everything";

const PATH_EXAMPLES: &str = "\
Examples:
  okernel path plan.wkt --from 1,2 --to 8,5 --angle 30
  okernel path plan.wkt --from 1,2 --to 8,5 -O 0 -o path.geojson";

const REACH_EXAMPLES: &str = "\
Examples:
  okernel reach plan.wkt --from 1,2 -o reach.geojson   What this start reaches
  okernel reach plan.wkt                               The start that reaches the most
  okernel reach houses.gpkg --angle walls              Each building along its own walls";

const COVER_EXAMPLES: &str = "\
Examples:
  okernel cover plan.wkt                         The fewest starts, and why fewer do not do
  okernel cover plan.wkt --from 1,2 --from 8,5   With two docks that are already built
  okernel cover houses.gpkg --angle walls -o docks.geojson";

const PREPARE_EXAMPLES: &str = "\
Examples:
  okernel prepare fields.shp -o valid.gpkg             Repair the outlines that cross themselves
  okernel prepare lawn.kml --nested | okernel sweep    With the pond as a hole in the lawn
  okernel prepare map.yaml --clearance 0.3 --min-area 0.01 | okernel cover";

const AT_EXAMPLES: &str = "\
Examples:
  okernel at plan.wkt --angle -30      Orientations 0° and 90°, turned 30° clockwise
  okernel at plan.wkt --angle 2:1      Turned to exactly the direction (2, 1)
  okernel at plan.wkt -O all           The points that see the whole polygon";

const PLOT_EXAMPLES: &str = "\
Examples:
  okernel plot plan.wkt -o plan.svg                       At the angle of greatest area
  okernel plot plan.wkt -o plan.html                      A page on which to turn it
  okernel plot plan.wkt --margin 2 --from 1,2 --to 8,5    With a margin's window and a path
  okernel plot plan.wkt --from 1,2 -o reach.svg           What a start reaches
  okernel plot plan.wkt --cover -o docks.svg              The fewest starts
  okernel plot fields.geojson --index 7 --angle 30 > 7.svg";

const COMPLETIONS_EXAMPLES: &str = "\
Examples:
  okernel completions bash > ~/.local/share/bash-completion/completions/okernel
  okernel completions fish > ~/.config/fish/completions/okernel.fish";

/// Exact O-kernels of polygons: the points from which all others are reached by paths that are
/// monotone in each of a set of orientations
#[derive(Parser)]
#[command(name = "okernel", version, after_help = EXAMPLES)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,
    /// Log each phase to standard error; twice for more. RUST_LOG selects more finely
    #[arg(short, long, global = true, action = ArgAction::Count, display_order = 100)]
    pub(crate) verbose: u8,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Find the angles with a kernel, and those of greatest and least area and perimeter
    #[command(after_help = SWEEP_EXAMPLES)]
    Sweep(SweepArguments),
    /// Find the kernel at one angle
    #[command(after_help = AT_EXAMPLES)]
    At(AtArguments),
    /// Find a monotone path between two points, or that there is none
    #[command(after_help = PATH_EXAMPLES)]
    Path(PathArguments),
    /// Find what one start reaches, or the start that reaches the most
    #[command(after_help = REACH_EXAMPLES)]
    Reach(ReachArguments),
    /// Find the fewest starts that together reach everything
    #[command(after_help = COVER_EXAMPLES)]
    Cover(CoverArguments),
    /// Repair outlines, subtract obstacles, drop specks and keep a clearance; writes GeoJSON
    #[command(after_help = PREPARE_EXAMPLES, mut_arg("algorithm", |arg| arg.hide(true)))]
    #[command(mut_arg("format", |arg| arg.help("`text` is WKT [default: what --output implies, or geojson]")))]
    Prepare(PrepareArguments),
    /// Draw a polygon, its kernel, and area and perimeter against the angle, as SVG or HTML
    #[command(after_help = PLOT_EXAMPLES)]
    Plot(PlotArguments),
    /// Print a script that completes this command in a shell
    #[command(after_help = COMPLETIONS_EXAMPLES)]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub(crate) struct SweepArguments {
    /// Comma-separated, each in degrees or as a direction dx:dy
    #[arg(short = 'O', long, value_name = "LIST", default_value = "0,90")]
    #[arg(allow_hyphen_values = true, value_parser = orientations)]
    pub(crate) orientations: Orientations,
    /// Also find the angle whose least area within ±D degrees is greatest
    #[arg(long, value_name = "D", allow_hyphen_values = true, value_parser = margin)]
    pub(crate) margin: Option<f64>,
    /// Answer only for the angles from A counterclockwise to B
    #[arg(long, value_name = "A..B", allow_hyphen_values = true, value_parser = range)]
    pub(crate) within: Option<[Angle; 2]>,
    /// Also find the angles at which this point is in the kernel
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = point)]
    pub(crate) from: Option<Point>,
    #[command(flatten)]
    pub(crate) batch: BatchArguments,
}

#[derive(Args)]
pub(crate) struct PathArguments {
    /// The start, in the input's coordinates
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = point)]
    pub(crate) from: Point,
    /// The goal
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = point)]
    pub(crate) to: Point,
    #[command(flatten)]
    pub(crate) turned: TurnedArguments,
    #[command(flatten)]
    pub(crate) batch: BatchArguments,
}

#[derive(Args)]
pub(crate) struct ReachArguments {
    /// The start, in the input's coordinates [default: one that reaches the greatest area]
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = point)]
    pub(crate) from: Option<Point>,
    #[command(flatten)]
    pub(crate) turned: TurnedArguments,
    #[command(flatten)]
    pub(crate) batch: BatchArguments,
}

#[derive(Args)]
pub(crate) struct CoverArguments {
    /// A start to keep, in the input's coordinates; may be repeated
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = point)]
    pub(crate) from: Vec<Point>,
    #[command(flatten)]
    pub(crate) turned: TurnedArguments,
    #[command(flatten)]
    pub(crate) batch: BatchArguments,
}

#[derive(Args)]
pub(crate) struct PrepareArguments {
    /// Make each feature that lies mostly inside a larger one an obstacle in it
    #[arg(long)]
    pub(crate) nested: bool,
    /// Subtract this file's polygons from every feature
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub(crate) obstacles: Option<PathBuf>,
    /// Fill holes of less area, and in the end drop such pieces; m² for longitude and latitude
    #[arg(long, value_name = "A", default_value = "0", allow_hyphen_values = true, value_parser = size)]
    pub(crate) min_area: f64,
    /// Move every wall inwards by R, with mitred corners; metres for longitude and latitude
    #[arg(long, value_name = "R", default_value = "0", allow_hyphen_values = true, value_parser = size)]
    pub(crate) clearance: f64,
    #[command(flatten)]
    pub(crate) batch: BatchArguments,
}

/// Orientations, and the one angle by which they are turned.
#[derive(Args)]
pub(crate) struct TurnedArguments {
    /// Degrees or a direction dx:dy, counterclockwise from the x axis; `walls` for the longest edge's
    #[arg(long, value_name = "A", default_value = "0", allow_hyphen_values = true)]
    pub(crate) angle: AngleChoice,
    /// Comma-separated, each in degrees or as a direction dx:dy
    #[arg(short = 'O', long, value_name = "LIST", default_value = "0,90")]
    #[arg(allow_hyphen_values = true, value_parser = |text: &str| text.parse::<Orientations>())]
    pub(crate) orientations: Orientations,
}

#[derive(Args)]
pub(crate) struct AtArguments {
    /// Degrees or a direction dx:dy, counterclockwise from the x axis; `walls` for the longest edge's
    #[arg(long, value_name = "A", default_value = "0", allow_hyphen_values = true)]
    pub(crate) angle: AngleChoice,
    /// Comma-separated, each in degrees or as a direction dx:dy; `all` for the classical kernel
    #[arg(short = 'O', long = "orientations", value_name = "LIST", default_value = "0,90")]
    #[arg(allow_hyphen_values = true, value_parser = paths)]
    pub(crate) paths: Paths,
    #[command(flatten)]
    pub(crate) batch: BatchArguments,
}

#[derive(Args)]
pub(crate) struct PlotArguments {
    /// The file to read; `-` is standard input
    #[arg(default_value = "-", value_hint = ValueHint::FilePath)]
    pub(crate) file: PathBuf,
    /// Degrees, a direction dx:dy or `walls` [default: the margin's or the greatest area's; 0 for starts]
    #[arg(long, value_name = "A", allow_hyphen_values = true)]
    pub(crate) angle: Option<AngleChoice>,
    /// Comma-separated, each in degrees or as a direction dx:dy; `all` for the classical kernel
    #[arg(short = 'O', long = "orientations", value_name = "LIST", default_value = "0,90")]
    #[arg(allow_hyphen_values = true, value_parser = paths)]
    pub(crate) paths: Paths,
    /// Mark the window of ±D degrees whose least area is greatest
    #[arg(long, value_name = "D", allow_hyphen_values = true, value_parser = margin)]
    pub(crate) margin: Option<f64>,
    /// Draw what this start reaches. With --cover it is a start to keep, and may be repeated
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = point)]
    pub(crate) from: Vec<Point>,
    /// Draw the fewest starts that reach everything
    #[arg(long, conflicts_with_all = ["to", "margin"])]
    pub(crate) cover: bool,
    /// Draw the kernel, and a monotone path from that start to this goal
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = point, requires = "from")]
    pub(crate) to: Option<Point>,
    /// The feature to draw, from 0 [default: the first]
    #[arg(long, value_name = "N")]
    pub(crate) index: Option<usize>,
    /// The part of a multipolygon to draw, from 0
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub(crate) part: usize,
    /// Write to this file, not to standard output; a name in .html gets a page that turns
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub(crate) output: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) input: InputArguments,
}

#[derive(Args)]
pub(crate) struct BatchArguments {
    /// The files to read; `-` is standard input
    #[arg(value_name = "FILE", default_value = "-", value_hint = ValueHint::FilePath)]
    pub(crate) files: Vec<PathBuf>,
    /// Answer only this feature of each file, from 0
    #[arg(long, value_name = "N")]
    pub(crate) index: Option<usize>,
    /// The output's format [default: what the extension of --output implies, or text]
    #[arg(long, ignore_case = true)]
    pub(crate) format: Option<OutputFormat>,
    /// Write to this file, not to standard output
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub(crate) output: Option<PathBuf>,
    /// The number of threads, which never changes the output [default: all cores]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=MAX_THREADS))]
    pub(crate) threads: Option<u16>,
    #[command(flatten)]
    pub(crate) input: InputArguments,
}

impl BatchArguments {
    /// The threads for an input that begins with so many features.
    pub(crate) fn threads_for(&self, features: usize) -> usize {
        if features < 2 { 1 } else { self.threads.map_or_else(cores, usize::from) }
    }
}

/// How to get from a file to a polygon and its algorithm.
#[derive(Args)]
pub(crate) struct InputArguments {
    /// `auto` takes `ortho` for an axis-parallel polygon; `ortho` refuses any other. Holes have their own
    #[arg(long, default_value = "auto")]
    algorithm: AlgorithmChoice,
    /// How to read coordinates; `auto` takes any declared degrees, and GeoJSON without a `crs`, for `lonlat`
    #[arg(long, default_value = "auto")]
    crs: CrsChoice,
    /// The layer of a GeoPackage or the data set of an archive [default: the only one with polygons]
    #[arg(long, value_name = "NAME")]
    layer: Option<String>,
    /// Use the outer ring alone
    #[arg(long)]
    ignore_holes: bool,
    /// The input's encoding, such as windows-1251 [default: detected]
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
    /// The column of a table that holds the geometry [default: detected]
    #[arg(long, value_name = "NAME")]
    geometry_column: Option<String>,
}

impl InputArguments {
    pub(crate) fn options(&self, output_keeps_crs: bool) -> ReadOptions {
        ReadOptions::default()
            .encoding(self.encoding)
            .geometry_column(self.geometry_column.as_deref())
            .layer(self.layer.as_deref())
            .reading(self.reading())
            .skip_late_crs(self.reading() != Reading::Auto && !output_keeps_crs)
    }

    pub(crate) fn settings(&self) -> Settings {
        let settings = Settings::default().reading(self.reading()).ignore_holes(self.ignore_holes);
        settings.algorithm(match self.algorithm {
            AlgorithmChoice::Auto => None,
            AlgorithmChoice::Simple => Some(Algorithm::Simple),
            AlgorithmChoice::Ortho => Some(Algorithm::Ortho),
        })
    }

    fn reading(&self) -> Reading {
        match self.crs {
            CrsChoice::Auto => Reading::Auto,
            CrsChoice::Planar => Reading::Planar,
            CrsChoice::Lonlat => Reading::LonLat,
            CrsChoice::Latlon => Reading::LatLon,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum OutputFormat {
    Text,
    Json,
    Geojson,
    Csv,
    Gpkg,
}

impl OutputFormat {
    /// Whether the output names its coordinate system.
    pub(crate) fn keeps_crs(self) -> bool {
        matches!(self, Self::Geojson | Self::Gpkg)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum AlgorithmChoice {
    Auto,
    Simple,
    Ortho,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum CrsChoice {
    Auto,
    Planar,
    Lonlat,
    Latlon,
}

/// The orientations in which paths must be monotone. `None` stands for all of them, which gives
/// straight paths and the classical kernel.
#[derive(Clone)]
pub(crate) struct Paths(pub(crate) Option<Orientations>);

fn paths(text: &str) -> Result<Paths, OrientationsError> {
    let is_all = text.trim().eq_ignore_ascii_case("all");
    (!is_all).then(|| text.parse()).transpose().map(Paths)
}

fn orientations(text: &str) -> Result<Orientations, String> {
    let Paths(listed) = paths(text).map_err(|error| error.to_string())?;
    listed.ok_or("the classical kernel is the same at every angle; use `okernel at -O all`".into())
}

fn margin(text: &str) -> Result<f64, &'static str> {
    let degrees = text.trim().trim_end_matches('°').parse().ok();
    degrees
        .filter(|&degrees| degrees > 0.0 && degrees <= 90.0)
        .ok_or("a margin is a number of degrees above 0, and 90 at most")
}

fn size(text: &str) -> Result<f64, &'static str> {
    let size = text.trim().parse().ok().filter(|size| (0.0..f64::INFINITY).contains(size));
    size.ok_or("it must be a number of 0 or more")
}

fn range(text: &str) -> Result<[Angle; 2], String> {
    let ends = text.split_once("..").filter(|(_, end)| !end.starts_with('.'));
    let (start, end) =
        ends.ok_or("a range is two angles with `..` between them, such as -10..10")?;
    let angle = |text: &str| text.parse::<Angle>().map_err(|error| error.to_string());
    let ends = [angle(start)?, angle(end)?];
    // As angles, 0 and 180 are the same line, but the range between them is every line.
    let span = start.trim().parse::<f64>().and_then(|start| Ok(end.trim().parse::<f64>()? - start));
    Ok(if span.is_ok_and(|span| span >= 180.0) { [Angle::MIN, Angle::MAX] } else { ends })
}

fn point(text: &str) -> Result<Point, &'static str> {
    let number = |text: &str| text.trim().parse().ok().filter(|number: &f64| number.is_finite());
    let point = text.split_once(',').and_then(|(x, y)| Some(Point::new(number(x)?, number(y)?)));
    point.ok_or("a point is two numbers with a comma between them, such as -3,4.5")
}
