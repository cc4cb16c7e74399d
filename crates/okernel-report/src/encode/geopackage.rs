//! A GeoPackage with one layer.
//!
//! The input's properties have no declared types, and any feature may bring a new one. So the rows go to a
//! table without types, and are copied to the layer once each column's values have been seen.

use std::collections::HashMap;
use std::fs::File;

use okernel::engine::Geometry as Shape;
use okernel_io::{Attribute, Feature};
use rusqlite::types::Value as Sql;
use rusqlite::{Connection, params, params_from_iter};

use super::flat::kept;
use super::{FlatRow, Layout};
use crate::columns::{Kind, Value, free_name};

/// The tables that the standard demands, and the systems that must be in the first.
const SCHEMA: &str = r#"
PRAGMA application_id = 0x47504B47; PRAGMA user_version = 10300; PRAGMA journal_mode = OFF; BEGIN;
CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER PRIMARY KEY, organization TEXT NOT NULL,
    organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
    description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
    column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
    srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
    PRIMARY KEY (table_name, column_name));
INSERT INTO gpkg_spatial_ref_sys VALUES
    ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
    ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
    ('WGS 84', 4326, 'EPSG', 4326, 'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]', NULL);
CREATE TABLE draft (shape);
"#;
/// The number of a system that has a description and no code.
const OWN_SYSTEM: i32 = 100_000;

/// Why a GeoPackage could not be written.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct PackageError(String);

impl From<rusqlite::Error> for PackageError {
    fn from(error: rusqlite::Error) -> Self {
        Self(error.to_string())
    }
}

impl From<std::io::Error> for PackageError {
    fn from(error: std::io::Error) -> Self {
        Self(error.to_string())
    }
}

type System = Option<(Option<u32>, String)>;

/// A row that is ready for a [`GeoPackage`]. Any thread can make it.
#[derive(Debug)]
pub struct PackedRow {
    id: Option<(Kind, Sql)>,
    properties: Vec<(String, Option<(Kind, Sql)>)>,
    values: Vec<Value>,
    /// Its system, the name of its type, and its WKB.
    geometry: Option<(System, &'static str, Vec<u8>)>,
}

impl From<&FlatRow<'_>> for PackedRow {
    fn from(row: &FlatRow) -> Self {
        let geometry = row.geometry.0.as_ref().zip(row.is_planar).map(|(shape, is_planar)| {
            (row.feature.crs().identity(is_planar), type_name(shape), row.geometry.wkb())
        });
        let properties =
            kept(row.feature, true).map(|(name, value)| (name.to_string(), typed(*value)));
        let (id, values) = (row.feature.id().and_then(typed), row.values.clone());
        Self { id, properties: properties.collect(), values, geometry }
    }
}

fn type_name(shape: &Shape) -> &'static str {
    match shape {
        Shape::Point { .. } => "POINT",
        Shape::MultiPoint { .. } => "MULTIPOINT",
        Shape::LineString { .. } => "LINESTRING",
        Shape::Polygon { .. } => "POLYGON",
        Shape::MultiPolygon { .. } => "MULTIPOLYGON",
        Shape::Collection { .. } => "GEOMETRY",
    }
}

/// A whole number too large for the database stays a text, which keeps its digits.
fn typed(value: Attribute) -> Option<(Kind, Sql)> {
    let text = || (Kind::Text, Sql::Text(value.text().into()));
    let Attribute::Json(json) = value else { return Some(text()) };
    let whole = json.parse().ok().map(|number| (Kind::Count, Sql::Integer(number)));
    let flag = || json.parse().ok().map(|flag: bool| (Kind::Flag, Sql::Integer(flag.into())));
    let real =
        json.parse().ok().filter(|real: &f64| real.is_finite() && json.contains(['.', 'e', 'E']));
    (json != "null").then(|| {
        whole.or_else(flag).or(real.map(|it| (Kind::Number, Sql::Real(it)))).unwrap_or_else(text)
    })
}

/// A column of the draft, and the kind that holds all of its values so far.
#[derive(Debug)]
struct Column {
    name: String,
    kind: Option<Kind>,
    is_input: bool,
}

/// Gathers rows in a temporary database, of which nothing is left if it is dropped.
#[derive(Debug)]
pub struct GeoPackage {
    database: Connection,
    layer: &'static str,
    system: System,
    geometry_type: Option<&'static str>,
    /// The layout's, the id's, and then the input's in the order of their first use.
    columns: Vec<Column>,
    positions: HashMap<String, usize>,
}

impl GeoPackage {
    /// The layer is in the system of the `first` features of the input.
    ///
    /// # Errors
    ///
    /// If no temporary database can be made.
    pub fn new(layout: &Layout, first: &[Feature]) -> Result<Self, PackageError> {
        let mut package = Self {
            database: Connection::open("")?,
            layer: if layout.replaces_geometry { "prepared" } else { layout.geometry_name },
            system: layout
                .leader(first)
                .and_then(|(feature, is_planar)| feature.crs().identity(is_planar)),
            geometry_type: None,
            columns: Vec::new(),
            positions: HashMap::new(),
        };
        package.database.execute_batch(SCHEMA)?;
        let own = layout.columns.iter().map(|column| (column.name(), Some(column.kind())));
        for (name, kind) in own.chain([("id", None)]) {
            package.add_column(Column { name: name.into(), kind, is_input: false })?;
        }
        Ok(package)
    }

    fn add_column(&mut self, column: Column) -> Result<usize, PackageError> {
        self.database.execute(&format!("ALTER TABLE draft ADD c{}", self.columns.len()), [])?;
        self.columns.push(column);
        Ok(self.columns.len() - 1)
    }

    fn system_number(&self) -> i32 {
        self.system.as_ref().map_or(-1, |(code, _)| code.map_or(OWN_SYSTEM, |code| code as i32))
    }

    /// Adds a row.
    ///
    /// # Errors
    ///
    /// If it is in another system than the layer, or the temporary database is full.
    pub fn add(&mut self, row: PackedRow) -> Result<(), PackageError> {
        let mut cells = vec![self.blob(row.geometry)?];
        cells.extend(row.values.into_iter().map(|value| match value {
            Value::Null => Sql::Null,
            Value::Count(count) => Sql::Integer(count as i64),
            Value::Number(number) => Sql::Real(number),
            Value::Flag(flag) => Sql::Integer(flag.into()),
            Value::Text(text) => Sql::Text(text),
        }));
        let mut inputs = vec![(cells.len() - 1, row.id)];
        for (name, value) in row.properties {
            let position = match self.positions.get(&name) {
                Some(&position) => position,
                None => {
                    self.positions.insert(name.clone(), self.columns.len());
                    self.add_column(Column { name, kind: None, is_input: true })?
                }
            };
            inputs.push((position, value));
        }
        cells.resize(self.columns.len() + 1, Sql::Null);
        for (position, (kind, value)) in inputs.into_iter().filter_map(|(at, it)| Some((at, it?))) {
            let known = &mut self.columns[position].kind;
            *known = Some(match (known.unwrap_or(kind), kind) {
                (known, kind) if known == kind => kind,
                (Kind::Count | Kind::Number, Kind::Count | Kind::Number) => Kind::Number,
                _ => Kind::Text,
            });
            cells[position + 1] = value;
        }
        let insert = format!("INSERT INTO draft VALUES ({})", vec!["?"; cells.len()].join(","));
        self.database.prepare(&insert)?.execute(params_from_iter(cells))?;
        Ok(())
    }

    /// WKB after a header: `GP`, the version, the flag for little-endian numbers, and the system.
    fn blob(
        &mut self,
        geometry: Option<(System, &'static str, Vec<u8>)>,
    ) -> Result<Sql, PackageError> {
        let Some((system, kind, wkb)) = geometry else { return Ok(Sql::Null) };
        let code = |system: &System| system.as_ref().and_then(|(code, _)| *code);
        if system != self.system && (code(&system).is_none() || code(&system) != code(&self.system))
        {
            return Err(PackageError(
                "a layer has one coordinate system, and the features have several".into(),
            ));
        }
        self.geometry_type =
            Some(if self.geometry_type.is_none_or(|it| it == kind) { kind } else { "GEOMETRY" });
        Ok(Sql::Blob([b"GP\0\x01", &self.system_number().to_le_bytes(), &wkb[..]].concat()))
    }

    /// The whole file, in a temporary one.
    ///
    /// # Errors
    ///
    /// If there is no room for that.
    pub fn finish(self) -> Result<File, PackageError> {
        // The input's columns come first, and keep their names unless the key or the geometry has those.
        let mut order: Vec<_> = self
            .columns
            .iter()
            .enumerate()
            .filter(|(_, it)| it.is_input || it.kind.is_some())
            .collect();
        order.sort_by_key(|(_, column)| !column.is_input);
        let (mut names, mut declared, mut sources) =
            (vec!["fid".to_owned(), "geom".into()], String::new(), String::new());
        for (position, column) in order {
            let name = free_name(&column.name.replace('\0', ""), names.iter().map(String::as_str));
            let kind = match column.kind {
                Some(Kind::Position | Kind::Count) => "INTEGER",
                Some(Kind::Number) => "REAL",
                Some(Kind::Flag) => "BOOLEAN",
                Some(Kind::Text) | None => "TEXT",
            };
            declared += &format!(", \"{}\" {kind}", name.replace('"', "\"\""));
            sources += &format!(", c{position}");
            names.push(name);
        }
        let (layer, kind, system) =
            (self.layer, self.geometry_type.unwrap_or("GEOMETRY"), self.system_number());
        if let Some((code, name)) = &self.system {
            // Programs look a code up, and read a description only where there is none.
            let (organization, definition) =
                if code.is_some() { ("EPSG", "undefined") } else { ("NONE", &name[..]) };
            let insert = "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?1 || ':' || ?2, ?2, ?1, ?2, ?3, NULL)";
            self.database.execute(insert, params![organization, system, definition])?;
        }
        self.database.execute_batch(&format!(
            "CREATE TABLE {layer} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom {kind}{declared});
             INSERT INTO {layer} SELECT NULL, shape{sources} FROM draft ORDER BY rowid;
             DROP TABLE draft;
             INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES ('{layer}', 'features', '{layer}', {system});
             INSERT INTO gpkg_geometry_columns VALUES ('{layer}', 'geom', '{kind}', {system}, 0, 0);
             COMMIT;"
        ))?;
        let file = tempfile::NamedTempFile::new()?;
        self.database.execute("VACUUM INTO ?1", [file.path().to_string_lossy()])?;
        Ok(file.reopen()?)
    }
}
