//! Which pixels of a PGM or PNG are free.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;

use super::description::Description;
use crate::fault::Fault;
use crate::limits::PIXELS;

const PNG: &[u8] = b"\x89PNG\r\n\x1a\n";

/// The pixels row by row, from the top.
pub(super) struct Bitmap {
    pub(super) width: usize,
    pub(super) is_free: Vec<bool>,
}

/// A list of vertices may begin with the label `P2` or `P5`, so those two bytes are not enough.
pub(super) fn recognizes(head: &[u8], path: &Path) -> bool {
    let is_named = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("pgm"));
    head.starts_with(PNG)
        || (is_named && matches!(head, [b'P', b'2' | b'5', ..]))
        || (head.starts_with(b"P5\n") && str::from_utf8(head).is_err())
}

pub(super) fn free_pixels(file: File, map: &Description) -> Result<Bitmap, Fault> {
    let mut bytes = BufReader::new(file);
    match bytes.fill_buf()? {
        head if head.starts_with(PNG) => png(bytes, map),
        [b'P', b'2' | b'5', ..] => pgm(bytes, map),
        _ => Err(Fault::new("it is neither a PGM nor a PNG; save it as one of them")),
    }
}

fn pixel_count(width: u32, height: u32) -> Result<usize, Fault> {
    match u64::from(width) * u64::from(height) {
        count @ 1..=PIXELS => Ok(count as usize),
        _ => Err(Fault::new(format!(
            "it has {width} × {height} pixels, and may have from 1 to {PIXELS}"
        ))),
    }
}

/// The verdict on each sum of a pixel's channels.
fn verdicts(map: &Description, white: u32) -> Vec<bool> {
    (0..=white).map(|sum| map.is_free(sum, white)).collect()
}

/// A sample of one or two bytes, the high one first.
fn sample(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0, |value, &byte| value << 8 | u32::from(byte))
}

fn png(bytes: BufReader<File>, map: &Description) -> Result<Bitmap, Fault> {
    let damaged = |error: png::DecodingError| Fault::new(format!("the PNG is damaged: {error}"));
    let mut decoder = png::Decoder::new(bytes);
    decoder.set_transformations(png::Transformations::EXPAND);
    let (width, height) = decoder.read_header_info().map_err(damaged)?.size();
    let count = pixel_count(width, height)?;
    let mut reader = decoder.read_info().map_err(damaged)?;
    let mut pixels = vec![0; reader.output_buffer_size().unwrap_or_default()];
    let frame = reader.next_frame(&mut pixels).map_err(damaged)?;
    if (frame.width, frame.height) != (width, height) {
        return Err(Fault::new("the PNG is an animation"));
    }
    let (channels, size) = (frame.color_type.samples(), frame.bit_depth as usize / 8);
    // Grey has one channel and colour three. A further one is the opacity.
    let (colours, full) = (if channels < 3 { 1 } else { 3 }, sample(&[u8::MAX; 2][..size]));
    let verdicts = verdicts(map, colours as u32 * full);
    let is_free = pixels.chunks_exact(channels * size).take(count).map(|pixel| {
        let (colour, opacity) = pixel.split_at(colours * size);
        let sum: u32 = colour.chunks_exact(size).map(sample).sum();
        verdicts[sum as usize] && opacity.iter().all(|&byte| byte == u8::MAX)
    });
    Ok(Bitmap { width: width as usize, is_free: is_free.collect() })
}

fn pgm(mut bytes: BufReader<File>, map: &Description) -> Result<Bitmap, Fault> {
    let mut kind = [0; 2];
    bytes.read_exact(&mut kind)?;
    let (width, height, white) = (number(&mut bytes)?, number(&mut bytes)?, number(&mut bytes)?);
    let count = pixel_count(width, height)?;
    if !(1..=u16::MAX.into()).contains(&white) {
        return Err(Fault::new(format!("its white is {white}, and must be from 1 to 65535")));
    }
    let verdicts = verdicts(map, white);
    let verdict = |grey: u32| {
        let beyond = || Fault::new(format!("a pixel is {grey}, and white only {white}"));
        verdicts.get(grey as usize).copied().ok_or_else(beyond)
    };
    let is_free: Result<Vec<bool>, Fault> = if kind == *b"P2" {
        (0..count).map(|_| verdict(number(&mut bytes)?)).collect()
    } else {
        let (size, mut pixels) = (if white > 255 { 2 } else { 1 }, Vec::new());
        let found = bytes.take((count * size) as u64).read_to_end(&mut pixels)? / size;
        if found < count {
            return Err(Fault::new(format!("it ends after {found} of its {count} pixels")));
        }
        pixels.chunks_exact(size).map(sample).map(verdict).collect()
    };
    Ok(Bitmap { width: width as usize, is_free: is_free? })
}

/// Reads a whole number after any blanks and comments, and the one blank that ends it.
fn number(bytes: &mut BufReader<File>) -> Result<u32, Fault> {
    let (mut value, mut is_comment) = (None::<u32>, false);
    for byte in bytes.bytes() {
        match (byte?, value) {
            (b'\n' | b'\r', None) => is_comment = false,
            (b'#', None) => is_comment = true,
            (byte, None) if is_comment || byte.is_ascii_whitespace() => {}
            (byte, Some(value)) if byte.is_ascii_whitespace() => return Ok(value),
            (digit @ b'0'..=b'9', _) => {
                value = Some(
                    value.unwrap_or(0).saturating_mul(10).saturating_add((digit - b'0').into()),
                );
            }
            _ => return Err(Fault::new("the PGM has other text where a number belongs")),
        }
    }
    value.ok_or(Fault::new("the PGM ends where a number belongs"))
}
