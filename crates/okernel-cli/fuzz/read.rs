//! Feeds arbitrary bytes to the command's reader. The seeds steer it towards one parser:
//!
//! ```sh
//! mkdir -p fuzz/corpus/wkt
//! cargo fuzz run -s none read fuzz/corpus/wkt fuzz/seeds/wkt -- -max_total_time=600
//! ```

#![no_main]

#[allow(dead_code, unused_imports, reason = "the writers use the rest")]
#[path = "../src/input/mod.rs"]
mod input;

/// Small enough for short inputs to reach the limits and the ends of the buffer.
mod limits {
    pub(crate) const NESTING: usize = 12;
    pub(crate) const VERTICES: usize = 50;
    pub(crate) const FEATURE_BYTES: usize = 2_000;
    pub(crate) const READ_BYTES: usize = 61;
}

use input::{ReadOptions, Reader, Source};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = Source::Stream(Box::new(std::io::Cursor::new(bytes.to_vec())));
    let options = ReadOptions { needs_crs: true, ..ReadOptions::default() };
    let Ok(mut reader) = Reader::open(source, "input", &options) else { return };
    while let Ok(Some(record)) = reader.next() {
        let feature = record.parse();
        assert!(!feature.parts.is_empty());
        assert!(feature.parts.iter().flatten().all(|rings| !rings[0].is_empty()));
    }
});
