//! Answers as flat fields, for the columns of tables and the properties of GeoJSON.

use serde::Serialize;

/// The type of a [`Column`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A whole number that every row has.
    Position,
    /// A whole number.
    Count,
    /// A float.
    Number,
    /// True or false.
    Flag,
    /// A string.
    Text,
}

/// What one row has in one column.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Value {
    /// The column does not apply to this row.
    Null,
    /// For [`Kind::Position`] and [`Kind::Count`].
    Count(usize),
    /// For [`Kind::Number`].
    Number(f64),
    /// For [`Kind::Flag`].
    Flag(bool),
    /// For [`Kind::Text`].
    Text(String),
}

/// The name and the type of one field.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Column {
    name: String,
    kind: Kind,
}

impl Column {
    /// Its name, in lower case with underscores.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its type.
    pub fn kind(&self) -> Kind {
        self.kind
    }
}

/// Takes down the fields of a row. One function lists both the columns and their values, so the two
/// cannot disagree: without an answer it passes `None` for every value.
pub(crate) enum Fields {
    Columns(Vec<Column>),
    Values(Vec<Value>),
}

/// A column's name, as a stem and an ending.
pub(crate) struct Name(&'static str, &'static str);

impl From<&'static str> for Name {
    fn from(name: &'static str) -> Self {
        Self(name, "")
    }
}

impl From<[&'static str; 2]> for Name {
    fn from([stem, ending]: [&'static str; 2]) -> Self {
        Self(stem, ending)
    }
}

impl Fields {
    pub(crate) fn columns(list: impl FnOnce(&mut Self)) -> Vec<Column> {
        let mut fields = Self::Columns(Vec::new());
        list(&mut fields);
        if let Self::Columns(columns) = fields { columns } else { Vec::new() }
    }

    pub(crate) fn values(list: impl FnOnce(&mut Self)) -> Vec<Value> {
        let mut fields = Self::Values(Vec::with_capacity(40));
        list(&mut fields);
        if let Self::Values(values) = fields { values } else { Vec::new() }
    }

    fn push(&mut self, Name(stem, ending): Name, kind: Kind, value: Option<Value>) {
        match self {
            Self::Columns(columns) => columns.push(Column { name: [stem, ending].concat(), kind }),
            Self::Values(values) => values.push(value.unwrap_or(Value::Null)),
        }
    }

    pub(crate) fn position(&mut self, name: impl Into<Name>, value: Option<usize>) {
        self.push(name.into(), Kind::Position, value.map(Value::Count));
    }

    pub(crate) fn count(&mut self, name: impl Into<Name>, value: Option<usize>) {
        self.push(name.into(), Kind::Count, value.map(Value::Count));
    }

    pub(crate) fn number(&mut self, name: impl Into<Name>, value: Option<f64>) {
        self.push(name.into(), Kind::Number, value.map(Value::Number));
    }

    pub(crate) fn flag(&mut self, name: impl Into<Name>, value: Option<bool>) {
        self.push(name.into(), Kind::Flag, value.map(Value::Flag));
    }

    pub(crate) fn text(&mut self, name: impl Into<Name>, value: Option<impl Into<String>>) {
        self.push(name.into(), Kind::Text, value.map(|text| Value::Text(text.into())));
    }

    /// A list as JSON in a text, because few programs show a nested list in a table.
    pub(crate) fn list(&mut self, name: impl Into<Name>, value: Option<impl Serialize>) {
        self.text(name, value.map(|list| crate::token::to_json(&list)));
    }
}

/// `name`, with a prefix if the input has taken it. Databases ignore the case of a column's name.
pub(crate) fn free_name<'a>(name: &str, taken: impl Iterator<Item = &'a str> + Clone) -> String {
    let mut name = name.to_owned();
    while taken.clone().any(|other| other.eq_ignore_ascii_case(&name)) {
        name.insert_str(0, "okernel_");
    }
    name
}
