//! The library's remedies, in the words of this command.

use okernel_io::{Reading, Remedy as Input};
use okernel_report::{Remedy, Wording};

pub(crate) const WORDING: Wording = Wording::new(|remedy| {
    Some(match remedy {
        Remedy::Input(remedy) => return of_input(*remedy),
        Remedy::Angle(angle) => format!("--angle {angle}"),
        Remedy::OneReading => "--crs reads it all one way".into(),
        Remedy::OneAngle => "`okernel at` answers one --angle".into(),
        Remedy::IgnoreHoles => "--ignore-holes sweeps the outer ring".into(),
        Remedy::OneOrientation => "-O 0".into(),
        Remedy::Margin => "--margin D finds the best angle for a heading that may be D° off".into(),
        Remedy::Repair => "`okernel prepare` repairs outlines".into(),
        Remedy::Reach => "`okernel reach --from X,Y` finds what that point does reach".into(),
        Remedy::Cover => "`okernel cover` finds the fewest starts that reach everything".into(),
        Remedy::OneFeature => "--index N reports on one feature".into(),
        Remedy::AllColumns => "--format csv has everything".into(),
        _ => return None,
    })
});

fn of_input(remedy: Input) -> Option<String> {
    let words = match remedy {
        Input::Read(Reading::Planar) => "pass --crs planar to take the coordinates as lengths",
        Input::Read(Reading::LonLat) => "pass --crs lonlat if they are degrees",
        Input::Read(Reading::LatLon) => "pass --crs latlon if the latitude comes first",
        Input::Project(None) => "project it with `ogr2ogr -t_srs`",
        Input::Project(Some(code)) => {
            return Some(format!("project it with `ogr2ogr -t_srs EPSG:{code}`"));
        }
        Input::ShiftLongitudes => "write its longitudes from 0 to 360 and pass --crs lonlat",
        Input::Layer => "--layer takes one of them",
        Input::Encoding => "--encoding names another",
        Input::GeometryColumn => "--geometry-column picks another",
        Input::Nested => {
            "`okernel prepare --nested` makes holes of features that lie inside others"
        }
        Input::Formats => "`okernel --help` lists the formats",
        _ => return None,
    };
    Some(words.into())
}
