//! The input's columns, then the answer's, with its geometry as WKT.

use super::flat::kept;
use super::{FlatRow, Layout};
use crate::columns::{Value, free_name};
use crate::token;
use okernel_io::{Attribute, Feature};

#[derive(Debug)]
pub(super) struct Csv {
    /// The columns or properties of the first features.
    input_columns: Vec<String>,
    /// The job's columns, and that of the geometry.
    own_columns: Vec<String>,
    /// Whether later features may have other properties, and ids apart from them.
    is_irregular: bool,
    replaces_geometry: bool,
}

impl Csv {
    pub(super) fn new(layout: Layout, first: &[Feature], is_regular: bool) -> Self {
        let mut seen = std::collections::HashSet::new();
        let replaces_geometry = layout.replaces_geometry;
        let names = first.iter().flat_map(|it| kept(it, replaces_geometry)).map(|(name, _)| name);
        let input_columns =
            names.filter(|&name| seen.insert(name)).map(|name| name.to_string()).collect();
        let mut own_columns: Vec<_> =
            layout.columns.iter().map(|it| it.name().to_owned()).collect();
        own_columns.push(layout.geometry_name.into());
        Self {
            input_columns,
            own_columns,
            is_irregular: !is_regular || layout.has_files,
            replaces_geometry,
        }
    }

    pub(super) fn header(&self) -> String {
        let irregular = ["id", "other_properties"].into_iter().filter(|_| self.is_irregular);
        let own = irregular.chain(self.own_columns.iter().map(String::as_str));
        let own = own.map(|name| free_name(name, self.input_columns.iter().map(String::as_str)));
        let mut out = String::new();
        for name in self.input_columns.iter().cloned().chain(own) {
            push_text(&mut out, &name);
            out.push(',');
        }
        out.pop();
        out + "\n"
    }

    pub(super) fn row(&self, out: &mut String, row: &FlatRow) {
        let mut values = vec![None; self.input_columns.len()];
        let mut others = Vec::new();
        for (position, (name, value)) in kept(row.feature, self.replaces_geometry).enumerate() {
            let is_in_place = self.input_columns.get(position).is_some_and(|column| column == name);
            let search = || self.input_columns.iter().position(|column| column == name);
            match is_in_place.then_some(position).or_else(search) {
                Some(column) => values[column] = Some(*value),
                None => others.push((name.as_ref(), *value)),
            }
        }
        values.extend(self.is_irregular.then_some(row.feature.id()));
        for value in values {
            push_text(out, &value.as_ref().map(Attribute::text).unwrap_or_default());
            out.push(',');
        }
        if self.is_irregular {
            if !others.is_empty() {
                let mut object = String::new();
                token::list(&mut object, ['{', '}'], others, token::member);
                push_text(out, &object);
            }
            out.push(',');
        }
        for value in &row.values {
            match value {
                Value::Null => {}
                Value::Text(text) => push_text(out, text),
                Value::Number(number) => token::number(out, *number),
                Value::Count(_) | Value::Flag(_) => token::json(out, value),
            }
            out.push(',');
        }
        push_text(out, &row.geometry.wkt());
        out.push('\n');
    }
}

/// An apostrophe goes before whatever a spreadsheet would run as a formula. A field with a
/// semicolon or a tab is quoted too, for spreadsheets that split on those.
fn push_text(out: &mut String, text: &str) {
    let is_number = || text.trim().replacen(',', ".", 1).parse().is_ok_and(f64::is_finite);
    let is_formula = text.starts_with(['\t', '\r'])
        || (text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
            && !is_number());
    let guard = if is_formula { "'" } else { "" };
    if text.contains([',', ';', '"', '\t', '\n', '\r']) {
        out.extend(["\"", guard, &text.replace('"', "\"\""), "\""]);
    } else {
        out.extend([guard, text]);
    }
}
