//! XML as a stream of closed elements. The caller keeps those that it needs, so memory stays bounded.
//!
//! No DTD is read and only XML's own entities are expanded, so nothing can be fetched or blown up.

use crate::fault::{Fault, excerpt, too_deep};
use crate::files::text::window::Text;
use crate::limits;
use quick_xml::events::{BytesStart, Event};
use quick_xml::name::ResolveResult;
use quick_xml::{NsReader, XmlVersion};
use std::io::{self, BufRead, Read};

#[derive(Clone, Debug, Default)]
pub(super) struct Element {
    /// Without its prefix, as are the names of attributes.
    pub(super) name: String,
    pub(super) is_gml: bool,
    pub(super) attributes: Vec<(String, String)>,
    pub(super) text: String,
    pub(super) children: Vec<Element>,
    pub(super) line: usize,
    /// The elements and attributes, and the bytes, of all that it holds.
    weight: [usize; 2],
}

impl Element {
    pub(super) fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    pub(super) fn named<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Self> {
        self.children.iter().filter(move |child| child.name == name)
    }

    pub(super) fn fault(&self, message: impl Into<String>) -> Fault {
        Fault::at(self.line, message)
    }

    /// Removes the children that fail a test.
    pub(super) fn retain(&mut self, keep: impl Fn(&Self) -> bool) {
        self.children.retain(keep);
        self.weight =
            [0, 1].map(|index| self.children.iter().map(|child| child.weight[index]).sum());
    }

    fn grow(&mut self, [count, bytes]: [usize; 2]) -> Result<(), Fault> {
        self.weight = [self.weight[0] + count, self.weight[1] + bytes];
        if self.weight[0] > limits::ELEMENTS || self.weight[1] > limits::FEATURE_BYTES {
            let (count, size) = (limits::ELEMENTS, limits::FEATURE_BYTES >> 20);
            return Err(self.fault(format!("the feature exceeds the limit of {count} XML elements and attributes, or of {size} MiB")));
        }
        Ok(())
    }
}

pub(super) struct Document {
    events: NsReader<Window>,
    buffer: Vec<u8>,
    /// The elements that are open, the root first.
    pub(super) open: Vec<Element>,
}

impl Document {
    pub(super) fn new(text: Text) -> Self {
        let mut events = NsReader::from_reader(Window { text, offset: 0 });
        (events.config_mut().expand_empty_elements, events.config_mut().allow_dangling_amp) =
            (true, true);
        Self { events, buffer: Vec::new(), open: Vec::new() }
    }

    pub(super) fn text(&self) -> &Text {
        &self.events.get_ref().text
    }

    /// Makes an element a child of the innermost open one.
    pub(super) fn keep(&mut self, element: Element) -> Result<(), Fault> {
        let Some(parent) = self.open.last_mut() else { return Ok(()) };
        parent.grow(element.weight)?;
        parent.children.push(element);
        Ok(())
    }

    /// Reads to the next closing tag.
    pub(super) fn next_closed(&mut self) -> Result<Option<Element>, Fault> {
        loop {
            let line = self.events.get_mut().advance();
            self.buffer.clear();
            let read = self.events.read_resolved_event_into(&mut self.buffer);
            let (namespace, event) = read.map_err(|error| match error {
                quick_xml::Error::Io(error) => Fault::new(error.to_string()),
                error => Fault::at(line, format!("the XML is damaged or truncated: {error}")),
            })?;
            let text = match event {
                Event::Start(_) if self.open.len() == limits::NESTING => {
                    return Err(Fault::at(line, too_deep()));
                }
                Event::Start(tag) => {
                    self.open.push(element(&tag, &namespace, line)?);
                    continue;
                }
                Event::End(_) => return Ok(self.open.pop()),
                Event::Eof => {
                    let unclosed = self.open.last().map(|element| excerpt(&element.name));
                    return unclosed.map_or(Ok(None), |name| {
                        Err(Fault::at(line, format!("the XML is truncated: {name} is not closed")))
                    });
                }
                Event::Text(text) => text.into_inner(),
                Event::CData(text) => text.into_inner(),
                Event::GeneralRef(name) => {
                    let reference = format!("&{};", &*name);
                    quick_xml::escape::unescape(&reference)
                        .map_or_else(|_| reference.clone(), String::from)
                        .into()
                }
                _ => continue,
            };
            match self.open.last_mut() {
                // The space between the children of a long list must not pile up.
                Some(element) if !element.text.is_empty() || !text.trim().is_empty() => {
                    element.grow([0, text.len()])?;
                    element.text += &text;
                }
                None if !text
                    .trim_matches(|c: char| c.is_whitespace() || matches!(c, '\0' | '\u{feff}'))
                    .is_empty() =>
                {
                    return Err(Fault::at(
                        line,
                        format!("text outside the XML: {}", excerpt(&text)),
                    ));
                }
                _ => {}
            }
        }
    }
}

fn element(tag: &BytesStart, namespace: &ResolveResult, line: usize) -> Result<Element, Fault> {
    let is_gml = match namespace {
        ResolveResult::Bound(uri) => uri.into_inner().starts_with("http://www.opengis.net/gml"),
        _ => tag.name().into_inner().starts_with("gml:"),
    };
    let mut element = Element {
        name: tag.local_name().into_inner().into(),
        is_gml,
        line,
        weight: [1, tag.len()],
        ..Element::default()
    };
    for attribute in tag.attributes().with_checks(false) {
        let attribute =
            attribute.map_err(|error| Fault::at(line, format!("the XML is damaged: {error}")))?;
        if attribute.key.as_namespace_binding().is_none() {
            let value = attribute
                .normalized_value(XmlVersion::Implicit1_0)
                .unwrap_or_else(|_| attribute.value.clone());
            element.grow([1, 0])?;
            element.attributes.push((attribute.key.local_name().into_inner().into(), value.into()));
        }
    }
    Ok(element)
}

/// The text as bytes. One event's bytes stay in the window until the next, so its limit bounds them.
struct Window {
    text: Text,
    offset: usize,
}

impl Window {
    /// Lets go of what has been read, and returns the current line.
    fn advance(&mut self) -> usize {
        let whole = self.text.rest().floor_char_boundary(self.offset);
        self.text.consume(whole);
        self.offset -= whole;
        self.text.line()
    }
}

impl BufRead for Window {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.text.byte(self.offset).map_err(io::Error::other)?;
        Ok(&self.text.rest().as_bytes()[self.offset..])
    }

    fn consume(&mut self, count: usize) {
        self.offset += count;
    }
}

impl Read for Window {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}
