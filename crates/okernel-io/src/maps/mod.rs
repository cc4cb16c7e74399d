//! Occupancy maps, by the rules of ROS's map server: a YAML file, and the picture that it names.

mod description;
mod picture;
mod trace;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use self::description::Description;
#[cfg(feature = "files")]
pub(crate) use self::description::recognizes;
use crate::crs::Crs;
use crate::fault::{Fault, excerpt};
use crate::feature::{Feature, InputGeometry};

/// The free space of the occupancy map that a YAML file describes. Each connected piece is a part, the
/// largest first.
///
/// # Errors
/// If the file or its picture cannot be read, or has no free pixel.
pub fn read_map(path: impl AsRef<Path>) -> Result<Feature<'static>, Fault> {
    let path = path.as_ref();
    let mut file = File::open(path)?;
    let mut head = Vec::new();
    file.by_ref().take(16).read_to_end(&mut head)?;
    refuse_picture(&head, path)?;
    Ok(Feature::new(1, Ok(read(head.chain(file), path)?)))
}

/// The same for a YAML file that is open already.
pub(crate) fn read(yaml: impl Read, path: &Path) -> Result<InputGeometry, Fault> {
    let map = Description::read(yaml)?;
    let picture = path.with_file_name("").join(&map.image);
    let about = |fault: &dyn std::fmt::Display| {
        Fault::new(format!("cannot read its picture {}: {fault}", excerpt(&map.image)))
    };
    if !picture.is_file() {
        return Err(about(&"there is no such file; the name is relative to the YAML file"));
    }
    geometry(&map, File::open(picture).map_err(|error| about(&error))?)
        .map_err(|fault| about(&fault))
}

fn geometry(map: &Description, picture: File) -> Result<InputGeometry, Fault> {
    let pieces = trace::pieces(picture::free_pixels(picture, map)?)?;
    if pieces.is_empty() {
        return Err(Fault::new("no pixel is free; see to `negate` and `free_thresh`"));
    }
    let ring = |ring: Vec<[u32; 2]>| ring.into_iter().map(|corner| map.place(corner)).collect();
    let parts = pieces.into_iter().map(|rings| Ok(rings.into_iter().map(ring).collect()));
    Ok(InputGeometry { crs: Crs::NULL, ..InputGeometry::of(parts.collect()) })
}

/// A picture has no scale, and does not say which greys are free.
pub(crate) fn refuse_picture(head: &[u8], path: &Path) -> Result<(), Fault> {
    if !picture::recognizes(head, path) {
        return Ok(());
    }
    let beside = ["yaml", "yml"].map(|extension| path.with_extension(extension));
    let yaml = beside.iter().find(|yaml| yaml.is_file()).map(|yaml| yaml.display().to_string());
    Err(Fault::new(format!(
        "this is a picture; if it is an occupancy map, read {}, which gives its scale",
        yaml.as_deref().unwrap_or("its YAML file")
    )))
}
