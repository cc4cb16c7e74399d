//! Sweeps a field in degrees, and prints each column with its type and value.

use okernel_report::io::Reader;
use okernel_report::{Job, Origin, Question, Settings, SweepQuestion, Wording};

const FIELD: &str = r#"{"type": "Polygon", "coordinates": [[
    [10, 56], [10.004, 56], [10.004, 56.001], [10.002, 56.001], [10.002, 56.002], [10, 56.002], [10, 56]
]]}"#;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let question = SweepQuestion::new("0".parse()?).margin(Some(1.0));
    let job = Job::new(Question::Sweep(question), Settings::default(), Wording::default());
    for (index, record) in Reader::from_stream(FIELD.as_bytes())?.enumerate() {
        for row in job.rows(&record?.parse(), Origin::new(index)) {
            for (column, value) in job.columns().iter().zip(row.values()) {
                println!("{:24} {:?}: {value:?}", column.name(), column.kind());
            }
            println!("{}", row.geometry().wkt());
        }
    }
    Ok(())
}
