//! The feature tables of a GeoPackage, after OGC 12-128.

use crate::crs::Crs;
use crate::fault::Fault;
use crate::feature::InputGeometry;
use crate::files::foreign;
use crate::files::input::{Input, Place, ReadOptions, choose_layer};
use crate::files::record::{Parsed, Record, Records, Value};
use crate::limits;
use crate::well_known::wkb;
use rusqlite::types::ValueRef;
use rusqlite::{Connection, OpenFlags, OptionalExtension};
use std::collections::VecDeque;
use std::fmt::Write;
use std::path::Path;
use std::sync::Arc;
use tempfile::TempPath;

/// One query fetches rows until they hold this many bytes.
const BATCH_BYTES: usize = 1 << 18;

struct GeoPackage {
    database: Connection,
    /// The rows from some row id on.
    query: String,
    next_row: Option<i64>,
    columns: Vec<Column>,
    crs: Crs,
    ready: VecDeque<Record>,
    bytes_read: u64,
    /// A copy that cannot be removed while it is open.
    _copy: Option<TempPath>,
}

enum Column {
    Key,
    Geometry,
    Attribute { name: Arc<str>, is_boolean: bool },
}

struct Layer {
    table: String,
    geometry_column: String,
    geometry_type: String,
    srs_id: i64,
}

impl From<rusqlite::Error> for Fault {
    fn from(error: rusqlite::Error) -> Self {
        Self::new(format!("the GeoPackage cannot be read: {error}"))
    }
}

pub(crate) fn open(input: Input, options: &ReadOptions) -> Result<Box<dyn Records>, Fault> {
    let Input { mut source, name, place, wrappings, .. } = input;
    let mut copy = None;
    if wrappings > 0 || !matches!(place, Place::Disk) || !name.is_file() {
        let mut file = tempfile::NamedTempFile::new()?;
        std::io::copy(&mut source, &mut file)?;
        copy = Some(file.into_temp_path());
    }
    let database = connect(copy.as_deref().unwrap_or(&name))?;
    let kind_of = |table: &str| {
        let query = "SELECT type FROM sqlite_master WHERE name = ?1 COLLATE NOCASE";
        database.query_row(query, [table], |row| row.get::<_, String>(0)).optional()
    };
    // A view can compute without end, so none is ever read.
    let is_table =
        |table: &str| Ok::<_, Fault>(kind_of(table)?.is_some_and(|kind| kind == "table"));
    if !is_table("gpkg_geometry_columns")? || !is_table("gpkg_spatial_ref_sys")? {
        return Err(foreign::convertible(
            "an SQLite database without a GeoPackage's features",
            &name,
            wrappings > 0,
        ));
    }
    let layer = choose(&database, options.layer.as_deref(), &is_table)?;
    if !is_table(&layer.table)? {
        return Err(foreign::convertible(
            "a GeoPackage whose layer is a view",
            &name,
            wrappings > 0,
        ));
    }
    let (columns, crs) = (columns(&database, &layer)?, crs(&database, layer.srs_id)?);
    let query = format!(
        "SELECT _rowid_, * FROM {} WHERE _rowid_ >= ?1 ORDER BY _rowid_",
        quoted(&layer.table)
    );
    let _copy = copy.filter(|_| !cfg!(unix));
    Ok(Box::new(GeoPackage {
        database,
        query,
        next_row: Some(i64::MIN),
        columns,
        crs,
        ready: VecDeque::new(),
        bytes_read: 0,
        _copy,
    }))
}

/// Opens a database without writing to it or beside it, unless another program has left a log there.
fn connect(path: &Path) -> Result<Connection, Fault> {
    let path = path.canonicalize()?;
    let mut log = path.clone().into_os_string();
    log.push("-wal");
    let mut uri = String::from("file:");
    path.as_os_str().as_encoded_bytes().iter().for_each(|byte| _ = write!(uri, "%{byte:02X}"));
    uri += if Path::new(&log).exists() { "" } else { "?immutable=1" };
    let database = Connection::open_with_flags(
        uri,
        OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_URI,
    )?;
    database.execute_batch("PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON")?;
    Ok(database)
}

/// The wanted layer, or the only one with polygons, or else the only one with lines.
fn choose(
    database: &Connection,
    wanted: Option<&str>,
    is_table: &dyn Fn(&str) -> Result<bool, Fault>,
) -> Result<Layer, Fault> {
    let mut query = database.prepare(
        "SELECT table_name, column_name, geometry_type_name, srs_id FROM gpkg_geometry_columns",
    )?;
    let layer = |row: &rusqlite::Row| {
        Ok(Layer {
            table: row.get(0)?,
            geometry_column: row.get(1)?,
            geometry_type: row.get::<_, String>(2)?.to_uppercase(),
            srs_id: row.get(3)?,
        })
    };
    let mut layers: Vec<_> =
        query.query_map([], layer)?.take(limits::COLUMNS).collect::<Result<_, _>>()?;
    let names = |layers: &[Layer]| {
        choose_layer(wanted, &layers.iter().map(|layer| layer.table.as_str()).collect::<Vec<_>>())
    };
    if let Some(wanted) = wanted {
        let position = layers.iter().position(|layer| layer.table.eq_ignore_ascii_case(wanted));
        return position.ok_or_else(|| names(&layers)).map(|position| layers.swap_remove(position));
    }
    let rank = |layer: &Layer| {
        let has = |words: &[&str]| words.iter().any(|word| layer.geometry_type.contains(word));
        let query = format!("SELECT 1 FROM {}", quoted(&layer.table));
        let is_empty = is_table(&layer.table) == Ok(true)
            && database.prepare(&query).and_then(|mut rows| rows.exists([])) == Ok(false);
        (!is_empty, has(&["POLYGON", "SURFACE", "GEOM"]), !has(&["POINT"]))
    };
    let best = layers
        .iter()
        .map(rank)
        .max()
        .ok_or_else(|| Fault::new("the GeoPackage has no layer of features"))?;
    layers.retain(|layer| rank(layer) == best);
    if layers.len() > 1 { Err(names(&layers)) } else { Ok(layers.remove(0)) }
}

fn columns(database: &Connection, layer: &Layer) -> Result<Vec<Column>, Fault> {
    let mut query =
        database.prepare("SELECT name, type, pk FROM pragma_table_xinfo(?1) WHERE hidden <> 1")?;
    let column = |row: &rusqlite::Row| {
        let (name, kind): (String, String) = (row.get(0)?, row.get(1)?);
        Ok(match row.get::<_, i64>(2)? {
            _ if name.eq_ignore_ascii_case(&layer.geometry_column) => Column::Geometry,
            1 if kind.eq_ignore_ascii_case("INTEGER") => Column::Key,
            _ => Column::Attribute {
                name: name.into(),
                is_boolean: kind.eq_ignore_ascii_case("BOOLEAN"),
            },
        })
    };
    Ok(query.query_map([&layer.table], column)?.collect::<Result<_, _>>()?)
}

/// The ids −1 and 0 mean an undefined plane and undefined degrees, but GDAL writes 0 for any drawing.
fn crs(database: &Connection, srs_id: i64) -> Result<Crs, Fault> {
    let query = "SELECT organization, organization_coordsys_id, definition FROM gpkg_spatial_ref_sys WHERE srs_id = ?1";
    let found = database.query_row(query, [srs_id], |row| {
        Ok((row.get::<_, String>(0)?, row.get(1)?, row.get::<_, String>(2)?))
    });
    Ok(match found.optional()?.filter(|_| srs_id > 0) {
        None => Crs::UNKNOWN,
        Some((organization, code, _))
            if organization.eq_ignore_ascii_case("EPSG")
                && Crs::from_srid(code).is_recognized() =>
        {
            Crs::from_srid(code)
        }
        Some((.., definition)) => {
            Some(Crs::from_name(&definition)).filter(Crs::is_recognized).unwrap_or_default()
        }
    })
}

fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

impl GeoPackage {
    /// A statement borrows its connection, so each batch has its own.
    fn fetch(&mut self, first_row: i64) -> Result<(), Fault> {
        let mut query = self.database.prepare(&self.query)?;
        let (mut rows, mut bytes, mut least) = (query.query([first_row])?, 0, first_row);
        while bytes < BATCH_BYTES && self.next_row.is_some() {
            let Some(row) = rows.next()? else {
                self.next_row = None;
                break;
            };
            let row_id: i64 = row.get(0)?;
            if row_id < std::mem::replace(&mut least, row_id.saturating_add(1)) {
                return Err(Fault::new(format!(
                    "the GeoPackage is damaged: row {row_id} is out of order"
                )));
            }
            let mut parsed = Parsed {
                id: None,
                properties: Vec::new(),
                geometry: InputGeometry::default(),
                is_regular: false,
            };
            for (index, column) in self.columns.iter().enumerate() {
                match (column, row.get_ref(index + 1)?) {
                    (Column::Key, cell) => parsed.id = Some(value(cell, false)),
                    (Column::Attribute { name, is_boolean }, cell) => {
                        parsed.properties.push((name.clone(), value(cell, *is_boolean)));
                    }
                    (Column::Geometry, cell) => {
                        parsed.geometry = geometry(cell).unwrap_or_else(|problem| {
                            InputGeometry::refused(Fault::new(format!("row {row_id}: {problem}")))
                        });
                    }
                }
            }
            parsed.geometry.crs = self.crs.clone();
            let record = parsed.at(0);
            (bytes, self.next_row) = (bytes + record.size(), row_id.checked_add(1));
            self.ready.push_back(record);
        }
        self.bytes_read += bytes as u64;
        Ok(())
    }
}

impl Records for GeoPackage {
    fn next(&mut self) -> Result<Option<Record>, Fault> {
        if let Some(first_row) = self.next_row.filter(|_| self.ready.is_empty()) {
            // The rows before a fault come first, and the next batch meets it again.
            self.fetch(first_row)
                .or_else(|fault| if self.ready.is_empty() { Err(fault) } else { Ok(()) })?;
        }
        Ok(self.ready.pop_front())
    }

    fn bytes_read(&self) -> u64 {
        self.bytes_read
    }
}

fn value(cell: ValueRef, is_boolean: bool) -> Value {
    match cell {
        ValueRef::Null => Value::null(),
        ValueRef::Integer(whole) if is_boolean => Value::Json((whole != 0).to_string()),
        ValueRef::Integer(whole) => Value::Json(whole.to_string()),
        ValueRef::Real(number) => Value::number(number),
        ValueRef::Text(text) => Value::Text(String::from_utf8_lossy(text).into()),
        ValueRef::Blob(bytes) => {
            Value::Text(bytes.iter().map(|byte| format!("{byte:02X}")).collect())
        }
    }
}

/// WKB behind `GP`, a version, flags, the system's id and an envelope, whose size is in the flags.
fn geometry(cell: ValueRef) -> Result<InputGeometry, String> {
    const IS_EXTENDED: u8 = 1 << 5;
    match cell {
        ValueRef::Null => Err("the geometry is null".into()),
        ValueRef::Blob([b'G', b'P', _, flags, _, _, _, _, rest @ ..])
            if flags & IS_EXTENDED == 0 =>
        {
            let envelope = [0, 32, 48, 48, 64].get(usize::from(flags >> 1 & 7));
            wkb::parse_bytes(
                envelope
                    .and_then(|&size| rest.get(size..))
                    .ok_or("the geometry's header is damaged")?,
            )
        }
        _ => Err("the cell holds no standard geometry of a GeoPackage".into()),
    }
}
