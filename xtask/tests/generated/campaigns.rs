//! Short runs of the campaigns, and the commands as a user calls them.

use std::path::Path;
use std::process::Command;

use rstest::rstest;
use xtask::campaign::{Campaign, Coverage, Source, shrink};
use xtask::generate::Random;
use xtask::input::Case;
use xtask::{compare, verify};

#[test]
fn random_polygons_agree_with_the_checker() {
    Campaign::new(verify::check, &verify::SETS).run(&verify::random_sources(50, 0)).unwrap();
}

/// Many cuts then roll on one arc, and the outline sees only the first and the last.
#[test]
fn sweeps_of_close_orientations_agree_with_the_checker() {
    let sets = ["1:0,5:1,3:1,2:1,1:1", "1:0,2:1,1:1,1:2,0:1,-1:2,-1:1"];
    let [small, ..] = verify::random_sources(30, 2);
    Campaign::new(verify::check_without_census, &sets).run(&[small]).unwrap();
}

#[test]
fn sweeps_with_holes_agree_with_the_checker() {
    let campaign = Campaign::new(verify::check_without_census, &verify::ORIENTATION_SETS);
    campaign.run(&[verify::source_with_holes(15, 1)]).unwrap();
}

#[test]
fn the_sweeps_agree_on_random_polygons() {
    compare::campaign().run(&[compare::random_source(1000, 0)]).unwrap();
}

/// Which pivot or edge stands for an event, and how a search reaches it, must not show.
#[test]
fn the_sweeps_agree_where_their_pivots_could_differ() {
    // In the first four, slivers, a last bit decides a tie. In the rest, a cell begins on an axis.
    let case = |index: u64| Case {
        name: format!("#{index}"),
        rings: vec![Random::new(1, index).any_orthogonal()],
    };
    let cases = [36813, 46445, 51108, 75044, 1423, 2856, 4792].map(case);
    compare::campaign().run(&[Source::Given(cases.into())]).unwrap();
}

#[test]
fn the_sweeps_agree_on_the_fixtures() {
    compare::campaign().run(&[Source::read(&xtask::fixtures::folder()).unwrap()]).unwrap();
}

#[test]
#[ignore = "needs ../shared"]
fn the_sweeps_agree_on_buildings_and_offices() {
    let real = xtask::workspace_root().join("../shared/real");
    let sources = ["buildings-orthogonal.geojson", "offices.tsv"]
        .map(|name| Source::read(&real.join(name)).unwrap());
    compare::campaign().run(&sources).unwrap();
}

#[test]
fn a_difference_or_a_panic_fails_a_campaign() {
    fn check(case: &Case, _: &str) -> anyhow::Result<Coverage> {
        assert!(!case.name.ends_with("#1"));
        anyhow::ensure!(!case.name.ends_with("#2"));
        Ok(Coverage::default())
    }
    let error = Campaign::new(check, &["0"]).run(&[compare::random_source(5, 0)]).unwrap_err();
    assert_eq!(error.to_string(), "2 of 5 polygons failed");
}

const MULTIPOLYGON: &str = r#"{"type": "MultiPolygon", "coordinates": [
    [[[0, 0], [2, 1], [4, 0], [2, 4], [0, 0]]], [[[0, 0], [2, 2], [2, 0], [0, 2], [0, 0]]]]}"#;
const TABLE: &str = "name;shape\nwell;POINT (1 1)\nyard;POLYGON ((0 0, 4 0, 0 3, 0 0))\n";
const TRAILING: &str = "# A comment\nPOLYGON ((0 0, 1 0, 0 1, 0 0)) more\n";

#[rstest]
#[case::multipolygon("two.geojson", MULTIPOLYGON, true, &["refused", "2 passed, 0 failed"])]
#[case::table("mixed.csv", TABLE, true, &["not a polygon", "2 passed, 0 failed"])]
#[case::trailing_text("trailing.wkt", TRAILING, false, &["trailing.wkt: line 2", "holds no polygon"])]
#[case::empty("empty.wkt", "", false, &["empty.wkt: the input is empty"])]
fn a_users_file_is_verified_or_its_fault_is_located(
    #[case] name: &str,
    #[case] text: &str,
    #[case] passes: bool,
    #[case] phrases: &[&str],
) {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, text).unwrap();
    let run = Command::new(env!("CARGO_BIN_EXE_xtask")).arg("verify").arg(path).output().unwrap();
    let printed = String::from_utf8([run.stdout, run.stderr].concat()).unwrap();
    assert_eq!(run.status.success(), passes, "{printed}");
    assert!(phrases.iter().all(|phrase| printed.contains(phrase)), "{printed}");
}

#[test]
fn longitude_and_latitude_are_verified_in_metres() {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("degrees.wkt");
    std::fs::write(&path, "SRID=4326;POLYGON ((0 0, 0.001 0, 0 0.001, 0 0))").unwrap();
    let polygon =
        verify::validated(&xtask::input::read(&path, okernel_io::Reading::Auto).unwrap()[0].rings)
            .unwrap();
    // At the equator, a degree is 111,319.5 m to the east and 110,574.3 m to the north.
    assert!((polygon.area() - 111.3195 * 110.5743 / 2.0).abs() < 0.01, "{}", polygon.area());
}

#[test]
fn a_failure_shrinks_to_what_causes_it() {
    let reaches_far = |rings: &[xtask::Ring]| rings[0].iter().any(|at| at[0] >= 20.0);
    let shrunk = shrink(vec![xtask::generate::staircase_star(32)], reaches_far);
    assert!(checker::is_valid(&shrunk));
    assert_eq!(shrunk[0].len(), 3);
    assert_eq!(shrunk[0].iter().map(|at| at[0]).reduce(f64::max), Some(20.0));
}
