//! Finds a GeoJSON coordinate that is too small for a float, which `serde_json` reads as zero.

use crate::fault::{Fault, count_line_ends};
use crate::feature::Part;
use crate::text::number;
use serde::Deserialize;
use serde_json::value::RawValue;

#[derive(Deserialize)]
struct Spelling<'a> {
    #[serde(borrow)]
    geometry: Option<Box<Spelling<'a>>>,
    #[serde(borrow)]
    geometries: Option<Vec<Spelling<'a>>>,
    #[serde(borrow)]
    coordinates: Option<&'a RawValue>,
}

/// Checks the `parts` that were read from `json`, which starts on `line`.
pub(crate) fn refuse(parts: &[Part], json: &str, line: usize) -> Result<(), Fault> {
    let has_zero = parts.iter().flatten().flatten().any(|ring| ring.as_flattened().contains(&0.0));
    if !has_zero || !may_underflow(json) {
        return Ok(());
    }
    let mut arrays = Vec::new();
    if json.starts_with('[') {
        arrays.push(json);
    } else if let Ok(spelling) = serde_json::from_str::<Spelling>(json) {
        spelling.collect(&mut arrays);
    }
    let positions = arrays.into_iter().flat_map(|array| array.split('['));
    let numbers = positions.flat_map(|position| position.split([',', ']']).take(2).map(str::trim));
    for text in numbers.filter(|text| !text.is_empty()) {
        number::decimal(text).map_err(|message| {
            let offset = text.as_ptr().addr() - json.as_ptr().addr();
            Fault::at(line + count_line_ends(&json[..offset]), message)
        })?;
    }
    Ok(())
}

/// To get below 1e-323 takes a negative exponent, or over 300 zeros.
fn may_underflow(json: &str) -> bool {
    let signs: [&[u8]; 3] = [b"e-", b"E-", &[b'0'; 32]];
    signs.iter().any(|sign| memchr::memmem::find(json.as_bytes(), sign).is_some())
}

impl<'a> Spelling<'a> {
    fn collect(self, arrays: &mut Vec<&'a str>) {
        arrays.extend(self.coordinates.map(RawValue::get));
        let members = self.geometries.into_iter().flatten();
        for member in members.chain(self.geometry.map(|geometry| *geometry)) {
            member.collect(arrays);
        }
    }
}
