//! Names for columns that have none, or the same as another.

use std::collections::HashSet;

/// The names, of which a blank or repeated one gets the number of its column.
pub(crate) fn distinct<Name: From<String>>(names: impl IntoIterator<Item = String>) -> Vec<Name> {
    let mut taken = HashSet::new();
    let free = |(column, mut name): (usize, String)| {
        while name.is_empty() || !taken.insert(name.clone()) {
            name = format!("{}_{}", if name.is_empty() { "column" } else { &name }, column + 1);
        }
        name.into()
    };
    names.into_iter().enumerate().map(free).collect()
}
