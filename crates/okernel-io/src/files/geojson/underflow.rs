//! Finds a GeoJSON coordinate that is too small for a float, which `serde_json` reads as zero.

use crate::feature::Part;
use crate::files::text::number;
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

/// `json` with the least float in place of each such coordinate, if the `parts` read from it had one.
pub(crate) fn lifted(parts: &[Part], json: &str) -> Option<String> {
    let has_zero = parts.iter().flatten().flatten().any(|ring| ring.as_flattened().contains(&0.0));
    if !has_zero || !may_underflow(json) {
        return None;
    }
    let mut arrays = Vec::new();
    if json.starts_with('[') {
        arrays.push(json);
    } else if let Ok(spelling) = serde_json::from_str::<Spelling>(json) {
        spelling.collect(&mut arrays);
    }
    let positions = arrays.into_iter().flat_map(|array| array.split('['));
    let numbers = positions.flat_map(|position| position.split([',', ']']).take(2).map(str::trim));
    let offset = |text: &str| text.as_ptr().addr() - json.as_ptr().addr();
    let mut tiny: Vec<_> =
        numbers.filter(|text| number::decimal(text) == Ok(number::TINIEST)).collect();
    tiny.sort_by_key(|text| offset(text));
    let (mut lifted, mut done) = (String::new(), 0);
    for text in tiny {
        lifted += &format!("{}{:e}", &json[done..offset(text)], number::TINIEST);
        done = offset(text) + text.len();
    }
    (done > 0).then(|| lifted + &json[done..])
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
