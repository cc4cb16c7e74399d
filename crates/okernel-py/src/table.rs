//! Rows gathered into columns, which NumPy takes over whole.

use okernel_report::{Kind, Value};
use pyo3::prelude::*;

#[derive(IntoPyObject, PartialEq)]
enum Object {
    Text(String),
    Wkb(Vec<u8>),
}

/// It reaches Python as the fields of `_Column` in `_many.py`.
#[derive(IntoPyObject)]
pub(crate) struct Column(
    String,
    /// Its type in pandas.
    &'static str,
    /// A float for each row: its number, or the position of its object, or NaN.
    Vec<u8>,
    Vec<Object>,
);

impl Column {
    pub(crate) fn new(column: &okernel_report::Column) -> Self {
        let kind = match column.kind() {
            Kind::Position => "int64",
            Kind::Count => "Int64",
            Kind::Number => "float64",
            Kind::Flag => "boolean",
            _ => "string",
        };
        Self(column.name().into(), kind, Vec::new(), Vec::new())
    }

    pub(crate) fn of_geometries(name: &str) -> Self {
        Self(name.into(), "geometry", Vec::new(), Vec::new())
    }

    pub(crate) fn push(&mut self, value: Value) {
        match value {
            Value::Count(count) => self.push_float(count as f64),
            Value::Number(number) => self.push_float(number),
            Value::Flag(flag) => self.push_float(flag.into()),
            Value::Text(text) => self.push_object(Object::Text(text)),
            _ => self.push_float(f64::NAN),
        }
    }

    pub(crate) fn push_wkb(&mut self, wkb: Option<Vec<u8>>) {
        match wkb {
            Some(wkb) => self.push_object(Object::Wkb(wkb)),
            None => self.push(Value::Null),
        }
    }

    fn push_float(&mut self, float: f64) {
        let Self(_, _, floats, _) = self;
        floats.extend(float.to_ne_bytes());
    }

    /// A run of equal values shares one object.
    fn push_object(&mut self, object: Object) {
        let Self(.., objects) = self;
        if objects.last() != Some(&object) {
            objects.push(object);
        }
        let position = objects.len() - 1;
        self.push_float(position as f64);
    }
}
