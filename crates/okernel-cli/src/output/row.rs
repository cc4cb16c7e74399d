//! What is said about one polygon.

use crate::answer::Solved;
use okernel_io::Feature;

pub(crate) struct Row<'a> {
    /// Named only when there are several files.
    pub(crate) file: Option<&'a str>,
    pub(crate) is_first_of_file: bool,
    pub(crate) index: usize,
    pub(crate) part: usize,
    pub(crate) feature: &'a Feature<'a>,
    pub(crate) outcome: Result<Solved, String>,
}
