//! The types of geometry in WKT and WKB.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Point,
    LineString,
    LinearRing,
    Polygon,
    Triangle,
    MultiPoint,
    MultiLineString,
    MultiPolygon,
    GeometryCollection,
    Unsupported(&'static str),
}

/// The code in WKB, the name in WKT, and the kind where it is supported.
const KINDS: [(Option<u32>, &str, Option<Kind>); 16] = [
    (Some(3), "Polygon", Some(Kind::Polygon)),
    (Some(6), "MultiPolygon", Some(Kind::MultiPolygon)),
    (Some(1), "Point", Some(Kind::Point)),
    (Some(2), "LineString", Some(Kind::LineString)),
    (Some(4), "MultiPoint", Some(Kind::MultiPoint)),
    (Some(5), "MultiLineString", Some(Kind::MultiLineString)),
    (Some(7), "GeometryCollection", Some(Kind::GeometryCollection)),
    (Some(17), "Triangle", Some(Kind::Triangle)),
    (None, "LinearRing", Some(Kind::LinearRing)),
    (Some(8), "CircularString", None),
    (Some(9), "CompoundCurve", None),
    (Some(10), "CurvePolygon", None),
    (Some(11), "MultiCurve", None),
    (Some(12), "MultiSurface", None),
    (Some(15), "PolyhedralSurface", None),
    (Some(16), "TIN", None),
];

impl Kind {
    /// The kind whose keyword starts `text`, and the rest, with any Z or M joined to the keyword.
    pub(crate) fn strip_keyword(text: &str) -> Option<(Self, &str)> {
        let word = text.split(|c: char| !c.is_ascii_alphabetic()).next()?;
        let keyword = word.trim_end_matches(['Z', 'M', 'z', 'm']);
        let kind = Self::find(|_, name| name.eq_ignore_ascii_case(keyword))?;
        Some((kind, &text[keyword.len()..]))
    }

    pub(crate) fn numbered(wanted: u32) -> Option<Self> {
        Self::find(|code, _| code == Some(wanted))
    }

    pub(crate) fn name(self) -> &'static str {
        let mut kinds = KINDS.into_iter();
        kinds
            .find(|&(_, name, kind)| kind.unwrap_or(Self::Unsupported(name)) == self)
            .map_or("geometry", |entry| entry.1)
    }

    fn find(matches: impl Fn(Option<u32>, &str) -> bool) -> Option<Self> {
        let (_, name, kind) = KINDS.into_iter().find(|&(code, name, _)| matches(code, name))?;
        Some(kind.unwrap_or(Self::Unsupported(name)))
    }
}
