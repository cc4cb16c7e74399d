//! Occupancy maps, and preparing outlines.

use std::path::PathBuf;
use std::sync::atomic::Ordering::Relaxed;

use okernel_io::Ring;
use okernel_io::engine::{read_wkb, unread};
use okernel_report::engine::guard;
use okernel_report::{ChangeLog, Outline, Preparation, Refusal, nest};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::background::background;
use crate::batch::Item;
use crate::reading::{WORDING, settings, value_error};

/// The rings of each piece of free space.
#[pyfunction]
pub(crate) fn read_map(py: Python, path: PathBuf) -> PyResult<Vec<Vec<Ring>>> {
    let name = path.display().to_string();
    let read = move || {
        Ok(okernel_io::read_map(path)?.parts().iter().cloned().collect::<Result<_, _>>()?)
    };
    let pieces = background(py, || Ok(()), |_| guard(read))?;
    pieces.map_err(|refusal| PyValueError::new_err(format!("{name}: {}", refusal.worded(WORDING))))
}

/// For each item its WKB or why it has none, then the warnings, and the account of the changes.
type Prepared = (Vec<(Option<Vec<u8>>, Option<String>)>, Vec<String>, Vec<String>);

#[pyfunction]
pub(crate) fn prepare(
    py: Python,
    items: Vec<Item>,
    obstacles: Vec<Item>,
    crs: (String, String),
    steps: (bool, f64, f64),
) -> PyResult<Prepared> {
    let ((settings, crs), (nested, min_area, clearance)) = (settings(crs)?, steps);
    let outline = move |item: &Item| match item {
        Item::Wkb(bytes) => guard(|| Outline::new(&read_wkb(bytes, &crs), settings)),
        Item::Refused(reason) => Outline::new(&unread(reason), settings),
    };
    let prepared = background(
        py,
        || Ok(()),
        move |is_abandoned| -> Result<Prepared, Refusal> {
            let obstacles = obstacles.iter().map(&outline).collect::<Result<Vec<_>, _>>()?;
            if let Some(fault) = obstacles.iter().flat_map(Outline::left_out).next() {
                return Err(fault.clone().into());
            }
            let preparation =
                Preparation::default().obstacles(obstacles).min_area(min_area).clearance(clearance);
            let mut outlines: Vec<_> =
                items.iter().take_while(|_| !is_abandoned.load(Relaxed)).map(outline).collect();
            if nested {
                nest(&mut outlines.iter_mut().flatten().collect::<Vec<_>>())?;
            }
            let doubt = outlines.iter().flatten().find_map(Outline::doubt);
            let mut warnings = Vec::from_iter(doubt.map(|doubt| WORDING.warning(doubt)));
            let (mut rows, mut log) = (Vec::new(), ChangeLog::default());
            for (index, outline) in
                outlines.into_iter().enumerate().take_while(|_| !is_abandoned.load(Relaxed))
            {
                rows.push(match outline.and_then(|outline| preparation.apply(outline)) {
                    Err(refusal) => (None, Some(refusal.worded(WORDING))),
                    Ok(outline) => {
                        warnings.extend(log.add(&format!("feature {index}"), &outline, WORDING));
                        (Some(outline.geometry().wkb()), None)
                    }
                });
            }
            Ok((rows, warnings, log.summary()))
        },
    );
    prepared?.map_err(value_error)
}
