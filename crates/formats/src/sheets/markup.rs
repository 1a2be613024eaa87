//! Streams through an XML part of a workbook.

use std::io::BufReader;

use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::Outcome;
use super::archive::Archive;

const MOST_ATTRIBUTES: usize = 64;

/// Names are without their prefixes.
pub(super) enum Markup<'a> {
    Start(&'a str, Attributes<'a>),
    Text(&'a str),
    End(&'a str),
}

#[derive(Clone, Copy)]
pub(super) struct Attributes<'a>(&'a BytesStart<'a>);

impl Attributes<'_> {
    pub(super) fn get(self, name: &str) -> Option<String> {
        let mut all = self.0.attributes().take(MOST_ATTRIBUTES).map_while(Result::ok);
        let found = all.find(|attribute| attribute.key.local_name().as_ref() == name)?;
        found.normalized_value(XmlVersion::Implicit1_0).ok().map(String::from)
    }

    pub(super) fn number(self, name: &str) -> Option<u32> {
        self.get(name)?.parse().ok()
    }

    pub(super) fn is_true(self, name: &str) -> bool {
        self.get(name).is_some_and(|value| value == "1" || value == "true")
    }
}

/// Hands each piece to `visit`, until that gives `None`.
pub(super) fn stream(
    archive: &mut Archive,
    part: &str,
    mut visit: impl FnMut(Markup) -> Option<()>,
) -> Outcome {
    let is_part = |name: &[u8]| name.eq_ignore_ascii_case(part.as_bytes());
    let position =
        (0..archive.len()).find(|&at| archive.by_index_raw(at).is_ok_and(|one| is_part(one.name_raw())));
    let part = archive.by_index(position.ok_or_else(|| format!("it lacks {part}"))?)?;
    let (mut reader, mut buffer) = (Reader::from_reader(BufReader::new(part)), Vec::new());
    reader.config_mut().expand_empty_elements = true;
    loop {
        buffer.clear();
        let goes_on = match reader.read_event_into(&mut buffer)? {
            Event::Start(tag) => visit(Markup::Start(tag.local_name().as_ref(), Attributes(&tag))),
            Event::End(tag) => visit(Markup::End(tag.local_name().as_ref())),
            Event::Text(text) => visit(Markup::Text(&text.xml10_content())),
            Event::GeneralRef(entity) => match entity.resolve_char_ref()? {
                Some(letter) => visit(Markup::Text(letter.encode_utf8(&mut [0; 4]))),
                None => visit(Markup::Text(resolve_predefined_entity(&entity).unwrap_or_default())),
            },
            Event::Eof => None,
            _ => Some(()),
        };
        if goes_on.is_none() {
            return Ok(());
        }
    }
}
