//! What every output format implements.

use super::{ledger::Ledger, row::Row};

pub(crate) trait Writer: Sync {
    fn header(&self) -> String {
        String::new()
    }

    /// What stands between two rows.
    fn separator(&self) -> &'static str {
        ""
    }

    fn row(&self, out: &mut String, row: &Row);

    fn footer(&self, _ledger: &Ledger) -> String {
        String::new()
    }
}
