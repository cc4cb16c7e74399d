//! Feeds arbitrary bytes to the reader. The seeds steer it towards one parser:
//!
//! ```sh
//! mkdir -p fuzz/corpus/wkt
//! cargo fuzz run -s none read fuzz/corpus/wkt fuzz/seeds/wkt -- -max_total_time=600
//! ```

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let reader = okernel_io::Reader::from_stream(std::io::Cursor::new(bytes.to_vec()));
    for record in reader.into_iter().flatten().flatten() {
        let feature = record.parse();
        assert!(!feature.parts().is_empty());
        assert!(feature.parts().iter().flatten().all(|rings| !rings[0].is_empty()));
    }
});
