//! Streams through XML, so that a file past a limit is refused before it takes memory. A DTD is never
//! loaded and defines no entity.

use std::borrow::Cow;
use std::io::BufRead;

use kicktable_project::limits::NESTING;
use kicktable_project::reading::{Report, Spot};
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

const MOST_ATTRIBUTES: usize = 64;
const MOST_CAUSE_CHARS: usize = 200;

/// Names are without their prefixes.
pub(crate) enum Markup<'a> {
    Start(&'a str, Attributes<'a>),
    Text(&'a str),
    End(&'a str),
    /// A processing instruction's target and content.
    Instruction(&'a str, &'a str),
}

#[derive(Clone, Copy)]
pub(crate) struct Attributes<'a>(&'a [(&'a str, Cow<'a, str>)]);

impl<'a> Attributes<'a> {
    pub(crate) fn get(self, name: &str) -> Option<&'a str> {
        self.0.iter().find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| &**value)
    }

    pub(crate) fn number(self, name: &str) -> Option<u32> {
        self.get(name)?.parse().ok()
    }

    pub(crate) fn is_true(self, name: &str) -> bool {
        matches!(self.get(name), Some("1" | "true"))
    }
}

#[derive(Debug, thiserror::Error)]
#[error("{cause}")]
pub(crate) struct XmlError {
    line: usize,
    cause: Cause,
}

#[derive(Debug, thiserror::Error)]
enum Cause {
    #[error("this is not well-formed XML: {0}")]
    Malformed(#[from] quick_xml::Error),
    #[error("this is not well-formed XML: it is cut short")]
    CutShort,
    #[error("there are too many elements inside one another; the limit is {NESTING}")]
    TooDeep,
}

impl XmlError {
    pub(crate) fn refuse<T>(self, report: &mut Report) -> Option<T> {
        // The library's words quote the file.
        let cause = self.to_string();
        let cause = String::from_iter(cause.chars().filter(|c| !c.is_control()).take(MOST_CAUSE_CHARS));
        report.refuse(Spot::Line(self.line), cause)
    }
}

/// Hands each piece to `visit` with its line. Gives `None` as soon as that does.
pub(crate) fn stream(
    source: impl BufRead,
    mut visit: impl FnMut(Markup, Spot) -> Option<()>,
) -> Result<Option<()>, XmlError> {
    let (mut reader, mut buffer) = (Reader::from_reader(source), Vec::new());
    reader.config_mut().expand_empty_elements = true;
    let (mut line, mut depth) = (1, 0);
    loop {
        let goes_on = match reader.read_event_into(&mut buffer) {
            Ok(Event::Eof) if depth == 0 => return Ok(Some(())),
            Ok(event) => pass_on(event, &mut depth, |markup| visit(markup, Spot::Line(line))),
            Err(error) => Err(error.into()),
        };
        if goes_on.map_err(|cause| XmlError { line, cause })?.is_none() {
            return Ok(None);
        }
        line += buffer.drain(..).filter(|&byte| byte == b'\n').count();
    }
}

fn pass_on(
    event: Event,
    depth: &mut usize,
    visit: impl FnOnce(Markup) -> Option<()>,
) -> Result<Option<()>, Cause> {
    let unescaped = |text: &str| unescape(text).map(Cow::into_owned).map_err(quick_xml::Error::from);
    Ok(match event {
        Event::Start(_) if *depth == NESTING => return Err(Cause::TooDeep),
        Event::Start(tag) => {
            *depth += 1;
            visit(Markup::Start(tag.local_name().as_ref(), Attributes(&attributes(&tag)?)))
        }
        Event::End(tag) => {
            *depth -= 1;
            visit(Markup::End(tag.local_name().as_ref()))
        }
        Event::Text(text) => visit(Markup::Text(&text.xml10_content())),
        Event::CData(text) => visit(Markup::Text(&text.xml10_content())),
        Event::GeneralRef(entity) => visit(Markup::Text(&unescaped(&format!("&{};", &*entity))?)),
        Event::PI(instruction) => visit(Markup::Instruction(instruction.target(), instruction.content())),
        Event::Eof => return Err(Cause::CutShort),
        _ => Some(()),
    })
}

fn attributes<'a>(tag: &'a BytesStart) -> Result<Vec<(&'a str, Cow<'a, str>)>, quick_xml::Error> {
    let attributes = tag.attributes().take(MOST_ATTRIBUTES).map(|attribute| {
        let attribute = attribute?;
        Ok((attribute.key.local_name().into_inner(), attribute.normalized_value(XmlVersion::Implicit1_0)?))
    });
    attributes.collect()
}
