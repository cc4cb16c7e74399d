//! Data are told from what stands around them: titles, headers, comments, units and totals.

use super::{Read, check, expand, read};

#[test]
fn rows_without_a_geometry_are_never_the_header() {
    for marker in ["", "NA", "n/a", "null", "None", "NaN", r"\N", "-", "#N/A", "#WERT!"] {
        let rows = format!("a,\nb,{marker}\nc,\"$W\"");
        let expected = ["has no geometry", "has no geometry", "ok"];
        check(&rows, &expected);
        check(&format!("name,outline\n{rows}"), &expected);
    }
    check("1,POLYGON 0 0 1 0 0 1\n2,\"$W\"", &["line 1", "ok"]);
    check("1,0103000000\n2,$B", &["line 1", "ok"]);
}

#[test]
fn no_row_as_wide_as_the_table_is_lost_in_silence() {
    #[rustfmt::skip]
    let cases: &[(&str, &str, Option<&str>)] = &[
        ("name,outline\na,pending\nb,pending\nc,\"$W\"", "abc", None),
        ("name,wkt\na,no_geom\nc,\"$W\"", "ac", None),
        ("name,outline\na,pending,\nc,\"$W\",", "ac", None),
        ("name | outline\n-----+--------\na | pending\nc | $W", "ac", None),
        ("Fields,,\noutline,name,note\npending,a,x\n\"$W\",c,", "ac", None),
        ("Geometries\noutline,name\n\"$W\",c", "c", None),
        ("# Fields, north\nname,outline\nc,\"$W\"", "c", None),
        ("Exported,2024-05-01\nname,outline\nc,\"$W\"", "c", Some("line 1: `Exported,")),
        ("\nSource,Cadastre\n\nname,outline\nc,\"$W\"", "c", Some("line 2: `Source,")),
        ("Source,Cadastre\nname,wkt\nc,\"$W\"", "c", Some("line 1: `Source,")),
        ("a,\"POLYGON ((0 0, 1 0\nname,outline\nc,\"$W\"", "c", Some("line 1: `a,")),
    ];
    for &(template, names, warning) in cases {
        let read = read(expand(template));
        assert_eq!(read.labels.concat(), names, "{template}");
        assert!(read.parts.last().unwrap().is_ok(), "{template}");
        assert_warns(&read, warning);
    }
}

#[track_caller]
fn assert_warns(read: &Read, expected: Option<&str>) {
    assert_eq!(read.warnings.len(), expected.iter().len(), "{:?}", read.warnings);
    assert!(read.warnings.concat().contains(expected.unwrap_or_default()), "{:?}", read.warnings);
}

#[test]
fn a_damaged_geometry_costs_a_row_in_any_place() {
    let lines = [
        "POLYGON 0 0, 1 0, 0 1",
        "polygon 0 0",
        "OLYGON 0 0, 1 0, 0 1",
        "POLYGON",
        "POLYGON EMPT",
        "SRID=43",
        "0 0, 1 0, 0 1))",
        "0 1))",
        "0103000000",
        r"\x0103",
        "01030000zz01000000",
        "FF0300000001000000030000",
        "NULL",
        "#N/A",
    ];
    for (damaged, sound) in lines.into_iter().flat_map(|line| [(line, "$W"), (line, "$B")]) {
        check(&format!("{damaged}\n{sound}"), &["line 1", "ok"]);
        check(&format!("Fields\n\n{damaged}\n{sound}"), &["line 3", "ok"]);
        check(&format!("{sound}\n{damaged}\n{sound}"), &["ok", "line 2", "ok"]);
    }
}

#[test]
fn titles_and_names_stand_above_geometries_only() {
    for title in
        ["Polygon 12", "polygon", "POLYGON OF THE FARM", "01/02/2024", "# 0 0, 1 0", "geom\n-----"]
    {
        check(&format!("{title}\n$W"), &["ok"]);
    }
    check("0103000000\n$W", &["line 1: the WKB is truncated", "ok"]);
    check("wkt\npending\n$W", &["line 2", "ok"]);
    check("outline\nNA\n\"$W\"", &["line 2: the row has no geometry", "ok"]);
    check("\"POLYGON ((0 0, 1 0\n\n\"$W\"", &["line 1: a quote", "ok"]);
}

#[test]
fn a_spreadsheets_error_is_no_comment() {
    let errors =
        ["#N/A", "#VALUE!", "#REF!", "#NULL!", "#SPILL!", "#NAME?", "#NV", "#ЗНАЧ!", "####"];
    for (error, delimiter) in
        errors.into_iter().flat_map(|error| [",", ";", "\t", " "].map(|d| (error, d)))
    {
        let list = |template: &str| template.replace('E', error).replace(',', delimiter);
        check(&list("x,y\n0,0\n4,0\nE,E\n0,4"), &["line 4"]);
        check(&list("x,y\nE,E\n0,0\n4,0\n0,4"), &["line 2"]);
        check(&list("0,0\n4,0\n0,4\nE,E"), &["line 4"]);
        check(&list("E,E\n0,0\n4,0\n0,4"), &["line 1"]);
    }
}

#[test]
fn no_vertex_passes_for_a_comment_or_units() {
    #[rustfmt::skip]
    let cases: &[(&str, &str)] = &[
        ("x,y\n0,0\n#7,7\n# 7,7\n######\n### north ###\n1200.5,0\n-1,2.25", "ok"),
        ("id,x,y\n1,0,0\n# 2,7,7\n#checked, twice, today\n3,1200.5,0\n4,-1,2.25", "ok"),
        ("id,x,y\n#1,0,0\n# north\n#2,1200.5,0\n#3,-1,2.25", "ok"),
        ("id,x,y\n\"#1\",0,0\n2,1200.5,0\n3,-1,2.25", "ok"),
        ("id,x,y\n#1,0,0\n2,4,0\n3,4,4\n4,0,4", "line 2: `#1,0,0` may be a vertex or a comment"),
        ("id x y\na 0 0\n#b 4 0\nc 4 4\nd 0 4", "line 3: `#b 4 0` may be"),
        ("#a,0,0\nb,4,0\nc,4,4\nd,0,4", "line 1: `#a,0,0` may be"),
        ("id,x,y\n#1,0,0\n#2,#N/A,#N/A\n#3,4,4\n#4,0,4", "line 3: `#N/A` is not a number"),
        ("x,y\n[-],[-]\n0,0\n1200.5,0\n-1,2.25", "ok"),
        ("x,y\n-,-\n4,0\n4,4\n0,4", "line 2: `-` is not a number"),
        ("id,x,y,note\n1,,,lost\n2,4,0\n3,4,4\n4,0,4", "line 2: `1,,,lost` lacks a coordinate"),
        ("x,name,y\n0,a,0\n####,b,####\n4,c,4\n0,d,4", "line 3: `####` is not a number"),
        ("x,y\n0,0\n####,\n4,4\n0,4", "line 3: `####,` lacks a coordinate"),
        ("id,x,y\n,-,-\n1,0,0\n2,1200.5,0\n3,-1,2.25", "ok"),
        ("id,x,y\n1,-,-\n2,4,0\n3,4,4\n4,0,4", "line 2: `-` is not a number"),
    ];
    for &(template, expected) in cases {
        check(template, &[expected]);
    }
}

#[test]
fn a_first_column_that_counts_may_be_x() {
    for list in ["0 0 8\n1 2 9\n2 0 7", "1 0 8.5\n2 2 9.5\n3 0 7.5", "1,0,0\n2,4,0\n3,4,4\n4,0,4"] {
        check(list, &["line 1: 3 values to a row are ambiguous"]);
    }
    assert_warns(&read("1,0,0\n2,1200.5,0\n3,-1,2.25"), Some("read as id, x and y"));
    // As x, y and z these would cross themselves.
    let pentagon = read("1 0 4\n2 4 4\n3 4 0\n4 -9 0\n5 -1 2");
    let ring = vec![[0.0, 4.0], [4.0, 4.0], [4.0, 0.0], [-9.0, 0.0], [-1.0, 2.0]];
    assert_eq!(pentagon.parts, [Ok(vec![ring])]);
    assert_warns(&pentagon, None);
}

#[test]
fn a_place_name_is_no_row_of_totals() {
    for name in ["Mean Street", "Total Station 2", "Sum Chun River"] {
        let list = format!("name,x,y\n{name},0,0\nb,1200.5,0\nc,-1,2.25");
        check(&list, &["ok"]);
        assert_warns(&read(list), None);
        let list = format!("name,x,y\na,0,0\nb,1200.5,0\n{name},-1,2.25");
        check(&list, &["ok"]);
        assert_warns(&read(list), Some("line 4"));
    }
    let summaries = [
        "Grand Total:,9,9",
        "Sub-total,9,9",
        "Sum of x,9,9",
        "Total north,1199.5,2.25",
        "Mean position,399.83,0.8",
    ];
    for summary in summaries {
        check(
            &format!("name,x,y\na,0,0\nb,1200.5,0\nc,-1,2.25\n{summary}"),
            &["is a row of totals"],
        );
    }
}
