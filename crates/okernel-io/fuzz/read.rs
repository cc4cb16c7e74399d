//! Feeds arbitrary bytes to the reader. The seeds steer it towards one parser:
//!
//! ```sh
//! mkdir -p fuzz/corpus/wkt
//! cargo fuzz run -s none read fuzz/corpus/wkt fuzz/seeds/wkt -- -max_total_time=600
//! ```

#![no_main]

use okernel_io::{Reader, Reading};
use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;

/// What stands between the files of a Shapefile. They are zipped here, since no mutation keeps a checksum.
const BETWEEN: u8 = 0xfb;

fn zipped(bytes: &[u8]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, file) in ["a.shp", "a.dbf", "a.prj", "a.cpg", "a.shx"]
        .into_iter()
        .zip(bytes.split(|&byte| byte == BETWEEN))
    {
        archive.start_file(name, options).unwrap();
        archive.write_all(file).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let bytes = if bytes.starts_with(b"\0\0\x27\x0a") { zipped(bytes) } else { bytes.to_vec() };
    for record in Reader::from_stream(Cursor::new(bytes)).into_iter().flatten().flatten() {
        let feature = record.parse();
        assert!(!feature.parts().is_empty());
        assert!(feature.parts().iter().flatten().all(|rings| !rings[0].is_empty()));
        for reading in [Reading::Auto, Reading::LatLon] {
            drop(feature.place(0, reading, true));
        }
    }
});
