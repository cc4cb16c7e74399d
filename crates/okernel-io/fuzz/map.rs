//! Feeds arbitrary bytes to the reader of occupancy maps: the YAML, a zero byte, and the picture `a`.
//!
//! ```sh
//! mkdir -p fuzz/corpus/map
//! cargo fuzz run -s none map fuzz/corpus/map fuzz/seeds/map -- -max_total_time=600
//! ```

#![no_main]

use std::fs;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let folder = tempfile::tempdir().unwrap();
    for (name, file) in ["a.yaml", "a"].into_iter().zip(bytes.splitn(2, |&byte| byte == 0)) {
        fs::write(folder.path().join(name), file).unwrap();
    }
    if let Ok(map) = okernel_io::read_map(folder.path().join("a.yaml")) {
        assert!(map.parts().iter().flatten().flatten().all(|ring| ring.len() >= 4));
    }
});
