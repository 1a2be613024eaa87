//! Goes through the elements of an XML file without building a tree, so that a file past a limit
//! is refused before it takes memory. A DTD is skipped: it is never loaded and defines no entity.

use std::borrow::Cow;

use kicktable_project::reading::{Quoted, Report, Spot};
use kicktable_project::text::folded;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::limits::NESTING;

const MOST_ATTRIBUTES: usize = 64;

pub(super) struct Element<'a> {
    /// The folded names from the root down to this element, with `/` between them.
    pub(super) path: &'a str,
    pub(super) spot: Spot,
    attributes: Vec<(&'a str, Cow<'a, str>)>,
}

impl Element<'_> {
    /// The attribute's value, or nothing if it is absent.
    pub(super) fn get(&self, name: &str) -> &str {
        let found = self.attributes.iter().find(|(key, _)| key.eq_ignore_ascii_case(name));
        found.map_or("", |(_, value)| value.trim())
    }
}

fn attributes<'a>(tag: &'a BytesStart) -> Result<Vec<(&'a str, Cow<'a, str>)>, quick_xml::Error> {
    let attributes = tag.attributes().take(MOST_ATTRIBUTES).map(|attribute| {
        let attribute = attribute?;
        Ok((attribute.key.0, attribute.normalized_value(XmlVersion::Implicit1_0)?))
    });
    attributes.collect()
}

/// Hands each element to `visit`, until that gives `None` or the file proves malformed.
pub(super) fn walk<S: AsMut<Report>>(
    text: &str,
    state: &mut S,
    mut visit: impl FnMut(&mut S, &Element) -> Option<()>,
) -> Option<()> {
    let mut reader = Reader::from_str(text);
    let (mut path, mut open) = (String::new(), Vec::new());
    let (mut line, mut counted) = (1, 0);
    loop {
        let start = (reader.buffer_position() as usize).clamp(counted, text.len());
        line += text.as_bytes()[counted..start].iter().filter(|&&byte| byte == b'\n').count();
        counted = start;
        let (spot, report) = (Spot::Line(line), state.as_mut());
        let mut malformed = |cause: &dyn ToString| {
            let cause: String = cause.to_string().chars().filter(|c| !c.is_control()).take(200).collect();
            report.refuse(spot, format_args!("this is not well-formed XML: {cause}"))
        };
        let (tag, is_empty) = match reader.read_event() {
            Ok(Event::Start(tag)) => (tag, false),
            Ok(Event::Empty(tag)) => (tag, true),
            Ok(Event::End(_)) => {
                path.truncate(open.pop().unwrap_or(0));
                continue;
            }
            Ok(Event::Eof) if open.is_empty() => return Some(()),
            Ok(Event::Eof) => return malformed(&format!("it ends inside {}", Quoted(&path))),
            Ok(_) => continue,
            Err(error) => return malformed(&error),
        };
        let attributes = match attributes(&tag) {
            Ok(attributes) => attributes,
            Err(error) => return malformed(&error),
        };
        report.within(spot, "elements inside one another", open.len() + 1, NESTING).then_some(())?;
        let outer = path.len();
        path.extend((outer > 0).then_some('/'));
        path.extend(folded(tag.local_name().as_ref()));
        visit(state, &Element { path: &path, spot, attributes })?;
        if is_empty { path.truncate(outer) } else { open.push(outer) }
    }
}
