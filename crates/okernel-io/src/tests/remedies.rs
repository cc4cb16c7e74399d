//! A warning has a kind and a remedy, and following the remedy ends it.

use crate::{Encoding, ReadOptions, Reading, Remedy, WarningKind};

#[test]
fn following_a_remedy_ends_the_warning() {
    let options = ReadOptions::default;
    let cases: [(&[u8], _, _, _); 3] = [
        (
            b"name;wkt\nS\xfcd;POLYGON ((0 0, 1 0, 0 1))",
            WarningKind::Encoding,
            Remedy::Encoding,
            options().encoding("1252".parse::<Encoding>().unwrap()),
        ),
        (
            b"a;b\nPOINT (0 0);POLYGON ((0 0, 1 0, 0 1))",
            WarningKind::Columns,
            Remedy::GeometryColumn,
            options().geometry_column("b"),
        ),
        (
            b"lat,lon\n55,10\n55,11\n56,10",
            WarningKind::LooksLikeDegrees,
            Remedy::Read(Reading::LonLat),
            options().reading(Reading::LonLat),
        ),
    ];
    for (input, kind, remedy, remedied) in cases {
        let warnings = options().open_stream(input).unwrap().typed_warnings();
        let found: Vec<_> = warnings.iter().map(|it| (it.kind(), it.remedies())).collect();
        assert_eq!(found, [(kind, &[remedy][..])]);
        assert_eq!(remedied.open_stream(input).unwrap().typed_warnings(), []);
    }
}
