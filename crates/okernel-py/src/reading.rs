//! How coordinates are read, and the library's remedies in the words of Python.

use okernel_io::{Crs, Reading, Remedy as Input};
use okernel_report::{Refusal, Remedy, Settings, Wording};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

/// How coordinates are read, and in which system. That must be known if the user `named` it.
pub(crate) fn settings((how, system): (String, String)) -> PyResult<(Settings, Crs)> {
    let crs = Crs::from_name(&system);
    let reading = match how.as_str() {
        "planar" => Reading::Planar,
        "lonlat" => Reading::LonLat,
        "named" if !crs.is_recognized() => {
            return Err(PyValueError::new_err(
                r#"crs: it must be "auto", "planar", "lonlat" or a system such as "EPSG:4326""#,
            ));
        }
        _ => Reading::Auto,
    };
    Ok((Settings::default().reading(reading), crs))
}

pub(crate) fn value_error(refusal: Refusal) -> PyErr {
    PyValueError::new_err(refusal.worded(WORDING))
}

pub(crate) const WORDING: Wording = Wording::new(|remedy| {
    let words = match remedy {
        Remedy::Input(Input::Read(Reading::Planar)) => {
            r#"pass crs="planar" to take the coordinates as lengths"#
        }
        Remedy::Input(Input::Read(Reading::LonLat)) => r#"pass crs="lonlat" if they are degrees"#,
        Remedy::Input(Input::Read(Reading::LatLon)) => "swap x and y if the latitude comes first",
        Remedy::Input(Input::Project(None)) => "project it with `to_crs`",
        Remedy::Input(Input::Project(Some(code))) => {
            return Some(format!("project it with `to_crs({code})`"));
        }
        Remedy::Input(Input::ShiftLongitudes) => {
            r#"write its longitudes from 0 to 360 and pass crs="lonlat""#
        }
        Remedy::Repair => "`okernel.prepare` repairs outlines",
        Remedy::OneAngle => "`kernel` answers one angle",
        _ => return None,
    };
    Some(words.into())
});
