//! Decides how a polygon's coordinates are read.

use crate::crs::{Crs, Declaration, Units};
use crate::doubt;
use crate::fault::Fault;
use crate::feature::{Feature, Ring};
use crate::plane::{Plane, beyond, bounds, scale_warning};
use crate::remedy::{Reading, Remedy};
use crate::warning::{Warning, WarningKind};
use geom_exact::RANGE;
use std::borrow::Cow;

/// In a polygon this large, a coordinate that is too small to compute with is far below its rounding.
const ORDINARY_SIZE: f64 = 1e-30;

/// A polygon as it is to be read, and the plane in which to solve it.
#[derive(Debug)]
pub struct Placement<'a> {
    rings: Cow<'a, [Ring]>,
    plane: Plane,
    warnings: Vec<Warning>,
    doubt: Option<Warning>,
}

impl<'a> Placement<'a> {
    /// Reads the rings of one polygon, the outer one first.
    pub(crate) fn new(rings: &'a [Ring], crs: &Crs, reading: Reading) -> Result<Self, Fault> {
        let (mut rings, mut warnings) = (Cow::Borrowed(rings), Vec::new());
        if !rings.iter().flatten().flatten().all(|value| value.is_finite()) {
            // Such a polygon has no plane. Validating it names the vertex.
            return Ok(Self { rings, plane: Plane::OWN, warnings, doubt: None });
        }
        if reading == Reading::LatLon {
            rings.to_mut().iter_mut().flatten().for_each(|position| position.reverse());
        }
        let is_tiny = |value: &f64| *value != 0.0 && value.abs() < *RANGE.start();
        if rings.iter().any(|ring| ring.as_flattened().iter().any(is_tiny))
            && bounds(&rings[0]).iter().all(|[low, high]| high - low >= ORDINARY_SIZE)
        {
            rings
                .to_mut()
                .iter_mut()
                .flatten()
                .flatten()
                .filter(|value| is_tiny(value))
                .for_each(|value| *value = 0.0);
            let fact =
                format!("coordinates nearer to 0 than {:e} were rounded to 0", RANGE.start());
            warnings.push(Warning::new(WarningKind::Rounded, fact));
        }
        let is_lonlat = match (reading, &crs.0) {
            (Reading::Auto, Declaration::GeoJsonDefault) => beyond(&rings[0], 180.0).is_none(),
            (Reading::Auto, Declaration::Declared(system)) if system.units == Units::Degrees => {
                !system.is_member || beyond(&rings[0], 360.0).is_none()
            }
            _ => matches!(reading, Reading::LonLat | Reading::LatLon),
        };
        let plane = if is_lonlat { Plane::in_metres(&rings)? } else { Plane::OWN };
        if is_lonlat && let Some(warning) = scale_warning(bounds(&rings[0])[1]) {
            let is_guess = reading == Reading::Auto && crs.is_geojson_default();
            let if_guessed = &[Remedy::Project(None), Remedy::Read(Reading::Planar)];
            warnings.push(if is_guess { warning.with(if_guessed) } else { warning });
        }
        let doubt =
            (reading == Reading::Auto).then(|| doubt::about(&rings[0], crs, !is_lonlat)).flatten();
        Ok(Self { rings, plane, warnings, doubt })
    }

    /// The outer ring and then the holes, in the input's units with x first.
    pub fn rings(&self) -> &[Ring] {
        &self.rings
    }

    /// It depends on the outer ring alone, so a direction means the same with and without the holes.
    pub fn plane(&self) -> &Plane {
        &self.plane
    }

    /// The plane, to keep for longer than the feature.
    pub fn into_plane(self) -> Plane {
        self.plane
    }

    /// What is to be said about this polygon.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Why [`Reading::Auto`] may be wrong for the whole file. Each kind is worth telling once.
    pub fn doubt(&self) -> Option<&Warning> {
        self.doubt.as_ref()
    }
}

impl Feature<'_> {
    /// Reads one of the [parts](Self::parts), with or without its holes, and finds its plane.
    ///
    /// # Errors
    /// If it is no polygon, a longitude or a latitude is out of range, or a ring crosses the
    /// antimeridian.
    ///
    /// # Panics
    /// If there is no such part.
    pub fn place(
        &self,
        part: usize,
        reading: Reading,
        has_holes: bool,
    ) -> Result<Placement<'_>, Fault> {
        let rings = self.parts[part].as_ref().map_err(Fault::clone)?;
        let reading = if reading == Reading::LatLon && self.has_named_axes {
            Reading::LonLat
        } else {
            reading
        };
        let mut placement =
            Placement::new(if has_holes { rings } else { &rings[..1] }, &self.crs, reading)?;
        // A header that names a latitude has a warning of its own.
        placement
            .doubt
            .take_if(|doubt| doubt.kind() == WarningKind::LooksLikeDegrees && self.has_named_axes);
        Ok(placement)
    }
}
