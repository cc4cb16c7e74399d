//! The released format of the `serde` feature.

#![cfg(feature = "serde")]

use okernel::serde::Serde;
use okernel::{
    Angle, ClassicalKernel, Kernel, KernelWithHoles, Objective, Orientations, OrthogonalPolygon,
    Polygon, PolygonWithHoles,
};
use rstest::rstest;
use serde::de::DeserializeOwned;
use serde_json::{Value, from_value, json, to_value};

fn polygon(rings: Value) -> Value {
    json!({"type": "Polygon", "coordinates": rings})
}

fn frame() -> Value {
    let outer = [[0., 0.], [3., 0.], [3., 3.], [0., 3.], [0., 0.]];
    polygon(json!([outer, [[1., 1.], [1., 2.], [2., 2.], [2., 1.], [1., 1.]]]))
}

fn ell() -> Polygon {
    Polygon::new([(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)]).unwrap()
}

#[rstest]
#[case::degrees("30", "30")]
#[case::minus_90("-90", "-90")]
#[case::plus_90("90", "90")]
#[case::beyond_a_half_turn("190.1", "10.1")]
#[case::diagonal("1:-1", "-45")]
#[case::reduced_direction("-6:-2", "3:1")]
#[case::decimal_direction("0.1:0.3", "3602879701896397:10808639105689190")]
fn angles_read_back_exactly(#[case] given: &str, #[case] written: &str) {
    let angle: Angle = given.parse().unwrap();
    let text = to_value(Serde(angle)).unwrap();
    assert_eq!(text, written);
    assert_eq!(from_value::<Serde<Angle>>(text).unwrap().0, angle);
}

#[test]
fn an_event_angle_reads_back_exactly_or_is_refused() {
    let ring = [(0., 0.), (2., 0.), (2., 7.), (0., 7.), (0., 5.), (1., 5.), (1., 2.), (0., 2.)];
    let sweep = okernel::sweep(&Polygon::new(ring).unwrap(), &Orientations::default());
    let (mut written, mut refused) = (0, 0);
    for angle in sweep.cells().map(|cell| cell.start()) {
        if let Ok(text) = to_value(Serde(angle)) {
            assert_eq!(from_value::<Serde<Angle>>(text).unwrap().0, angle);
            written += 1;
        } else {
            assert_eq!(angle.direction(), None);
            refused += 1;
        }
    }
    assert!(written > 0 && refused > 0, "{written} written, {refused} refused");
}

#[test]
fn inputs_read_back() {
    let Serde::<PolygonWithHoles>(read) = from_value(frame()).unwrap();
    assert_eq!(to_value(Serde(read)).unwrap(), frame());

    let thin = vec![Polygon::new([(0.1, 1e-60), (1e60, 0.3), (1. / 3., 0.7)]).unwrap(), ell()];
    let text = serde_json::to_string(&Serde(&thin)).unwrap();
    assert_eq!(serde_json::from_str::<Serde<Vec<Polygon>>>(&text).unwrap().0, thin);

    let Serde::<Option<Orientations>>(set) = from_value(json!([270, -30, 0.5, "2:1"])).unwrap();
    assert_eq!(to_value(Serde(set)).unwrap(), json!(["-30", "0.5", "2:1", "90"]));
}

#[test]
fn bad_inputs_are_refused_with_the_cause() {
    #[track_caller]
    fn check<T>(input: Value, cause: &str)
    where
        Serde<T>: DeserializeOwned,
    {
        let message = from_value::<Serde<T>>(input).err().expect("an error").to_string();
        assert!(message.contains(cause), "{message}");
    }
    check::<Polygon>(frame(), "has holes");
    check::<Polygon>(polygon(json!([])), "three");
    check::<Polygon>(polygon(json!([[[0, 0], [2, 2], [2, 0], [0, 2]]])), "(1, 1)");
    check::<Polygon>(json!({"type": "MultiLineString", "coordinates": []}), "expected `Polygon`");
    check::<OrthogonalPolygon>(polygon(json!([[[0, 0], [2, 0], [0, 2]]])), "(2, 0)");
    let stray_hole = json!([[[0, 0], [1, 0], [0, 1]], [[5, 5], [6, 5], [5, 6]]]);
    check::<PolygonWithHoles>(polygon(stray_hole), "not inside");
    check::<Angle>(json!("0:0"), "not a direction");
    check::<Orientations>(json!([]), "at least one");
}

#[test]
fn a_summary_has_the_fields_of_the_command() {
    let summary = to_value(Serde(okernel::sweep(&ell(), &Orientations::default()).summary()));
    let mut summary = summary.unwrap();
    assert_eq!(summary["nonempty"], json!([[-90., 90.]]));
    assert_eq!(summary["whole"], json!([[-90., -90.], [0., 0.]]));
    assert_eq!(summary["min_area"]["angle"], 45.);
    assert_eq!(summary["max_perimeter"]["value"], 8.);
    assert_eq!(summary["min_perimeter"]["attained"], false);

    let Serde::<Polygon>(kernel) = from_value(summary["max_area"]["kernel"].take()).unwrap();
    assert_eq!(kernel, ell());
    let rest = json!({"angle": 0., "value": 3., "attained": true, "isolated": true,
        "direction": "1:0", "kernel": null});
    assert_eq!(summary["max_area"], rest);
}

#[test]
fn a_tie_has_its_plateau() {
    let triangle = Polygon::new([(0., 0.), (1., 0.), (0., 1.)]).unwrap();
    let ties = okernel::sweep(&triangle, &Orientations::default()).tied_optima(Objective::MaxArea);
    assert_eq!(to_value(Serde(ties)).unwrap()[0]["plateau"], json!([-90., 90.]));
}

#[test]
fn kernels_have_the_fields_of_the_command() {
    let axes = Orientations::default();
    let check = |kernel: serde_json::Result<Value>, kind: Value, rest: Value| {
        let mut kernel = kernel.unwrap();
        assert_eq!(kernel.as_object_mut().unwrap().remove("kernel").unwrap()["type"], kind);
        assert_eq!(kernel, rest);
    };
    check(
        to_value(Serde(Kernel::new(&ell(), &axes, Angle::ZERO))),
        json!("Polygon"),
        json!({"angle": 0., "components": 1, "area": 3., "perimeter": 8.}),
    );
    let Serde(frame) = from_value(frame()).unwrap();
    check(
        to_value(Serde(KernelWithHoles::new(&frame, &axes, Angle::ZERO))),
        json!("MultiPolygon"),
        json!({"angle": 0., "components": 4, "area": 4., "perimeter": 16.}),
    );
    check(
        to_value(Serde(ClassicalKernel::with_holes(&frame))),
        Value::Null,
        json!({"components": 0, "area": 0., "perimeter": 0.}),
    );
}

#[test]
fn heights_and_measures_are_passed_over() {
    let read = |text: &str| {
        okernel::serde::deserialize::<okernel::Polygon, _>(&mut serde_json::Deserializer::from_str(
            text,
        ))
    };
    assert_eq!(
        read(r#"{"type":"Polygon","coordinates":[[[0,0,1],[4,0,2,null],[0,3]]]}"#).unwrap().area(),
        6.0
    );
    assert!(
        read(r#"{"type":"Polygon","coordinates":[[[0]]]}"#)
            .unwrap_err()
            .to_string()
            .contains("two to four")
    );
}

#[test]
fn a_cover_has_the_fields_of_the_command() {
    let room = Polygon::new([(0., 0.), (4., 0.), (4., 2.), (0., 2.)]).unwrap().into();
    let map = okernel::ReachMap::new(&room, &Orientations::default(), Angle::ZERO);
    let written = to_value(Serde(map.cover(&[(1., 1.).into()]).unwrap())).unwrap();
    let room = json!({"type": "Point", "coordinates": [1.0, 1.0]});
    let start =
        json!({"point": [1.0, 1.0], "room": room, "exact": true, "area": 8.0, "total": 8.0});
    assert_eq!(written, json!({"count": 1, "at_least": 1, "goals": [], "starts": [start]}));
    assert_eq!(to_value(Serde(map.reach((1., 1.).into()).unwrap())).unwrap()["type"], "Polygon");
}
