//! An XML file as a tree of elements. A DTD is never loaded and defines no entity.

use std::borrow::Cow;

use kicktable_project::File;
use kicktable_project::limits::{NESTING, check_sizes};
use kicktable_project::reading::{Quoted, Report, Spot};
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

const MOST_ELEMENTS: usize = 2_500_000;

#[derive(Default)]
pub(crate) struct Element<'a> {
    pub(crate) name: &'a str,
    /// Exactly as written, since FET tells names apart by their spaces too.
    pub(crate) text: Cow<'a, str>,
    pub(crate) children: Vec<Element<'a>>,
    /// The only attribute that matters, and only on the root.
    pub(crate) version: Box<str>,
    line: u32,
}

impl<'a> Element<'a> {
    pub(crate) fn spot(&self) -> Spot {
        Spot::Line(self.line as usize)
    }

    pub(crate) fn all(&self, name: &str) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(move |child| child.name == name)
    }

    pub(crate) fn child(&self, name: &str) -> Option<&Self> {
        self.children.iter().find(|child| child.name == name)
    }

    /// The child's text, or nothing if there is no such child.
    pub(crate) fn text_of(&self, name: &str) -> &str {
        self.child(name).map_or("", |child| &child.text)
    }

    /// The `item`s of the child `list`.
    pub(crate) fn listed(&self, list: &str, item: &str) -> impl Iterator<Item = &Self> {
        self.all(list).flat_map(move |list| list.all(item))
    }

    pub(crate) fn is_true(&self) -> bool {
        matches!(self.text.trim(), "true" | "yes" | "1")
    }

    pub(crate) fn is_active(&self) -> bool {
        self.child("Active").is_none_or(Self::is_true)
    }

    pub(crate) fn count(&self, report: &mut Report) -> Option<u32> {
        report.count(self.spot(), self.name, self.text.trim())
    }
}

/// The root, which must have the given name.
pub(crate) fn parse<'a>(file: &'a File, root: &str, report: &mut Report) -> Option<Element<'a>> {
    report.enter(&file.name);
    if let Err(rejected) = check_sizes([(file.name.as_str(), file.bytes.len() as u64)]) {
        return report.refuse(Spot::Whole, &rejected.errors[0].message);
    }
    let text = match str::from_utf8(&file.bytes) {
        Ok(text) => text.trim_start_matches('\u{FEFF}'),
        Err(error) => {
            let line = 1 + file.bytes[..error.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count();
            return report.refuse(Spot::Line(line), "this is not UTF-8 text, as FET's files are");
        }
    };
    let mut builder = Builder { text, open: vec![Element::default()], line: 1, counted: 0, elements: 0 };
    if let Err(cause) = builder.build() {
        let cause: String = cause.chars().filter(|c| !c.is_control()).take(200).collect();
        return report.refuse(Spot::Line(builder.line as usize), cause);
    }
    let found = builder.open.pop()?.children.into_iter().next().filter(|found| found.name == root);
    found.or_else(|| report.refuse(Spot::Whole, format_args!("expected XML that begins with <{root}>")))
}

struct Builder<'a> {
    text: &'a str,
    /// The document, and the elements that have begun and not ended.
    open: Vec<Element<'a>>,
    line: u32,
    /// The bytes whose line ends are in `line`.
    counted: usize,
    elements: usize,
}

fn malformed(cause: impl ToString) -> String {
    format!("this is not well-formed XML: {}", cause.to_string())
}

impl<'a> Builder<'a> {
    fn build(&mut self) -> Result<(), String> {
        let mut reader = Reader::from_str(self.text);
        reader.config_mut().expand_empty_elements = true;
        loop {
            let start = (reader.buffer_position() as usize).clamp(self.counted, self.text.len());
            let passed = &self.text.as_bytes()[self.counted..start];
            self.line += passed.iter().filter(|&&byte| byte == b'\n').count() as u32;
            self.counted = start;
            match reader.read_event().map_err(malformed)? {
                Event::Start(tag) => self.begin(&tag, start)?,
                Event::End(_) => self.end(),
                Event::Text(text) => self.add_text(text.xml10_content()),
                Event::CData(text) => self.add_text(text.xml10_content()),
                Event::GeneralRef(entity) => self.add_text(resolve(&entity)?.into()),
                Event::Eof if self.open.len() == 1 => return Ok(()),
                Event::Eof => {
                    let name = self.open.last().map_or("", |element| element.name);
                    return Err(malformed(format!("it ends inside {}", Quoted(name))));
                }
                _ => {}
            }
        }
    }

    fn begin(&mut self, tag: &BytesStart, start: usize) -> Result<(), String> {
        self.elements += 1;
        if self.open.len() > NESTING {
            return Err(format!("there are too many elements inside one another; the limit is {NESTING}"));
        } else if self.elements > MOST_ELEMENTS {
            return Err(format!("there are too many elements; the limit is {MOST_ELEMENTS}"));
        }
        let name = self.text.get(start + 1..start + 1 + tag.name().0.len()).unwrap_or_default();
        let mut element = Element { name, line: self.line, ..Element::default() };
        if let Some(version) = tag.try_get_attribute("version").map_err(malformed)? {
            element.version = version.normalized_value(XmlVersion::Implicit1_0).map_err(malformed)?.into();
        }
        self.open.push(element);
        Ok(())
    }

    fn end(&mut self) {
        if let (Some(mut element), Some(parent)) = (self.open.pop(), self.open.last_mut()) {
            element.children.shrink_to_fit();
            parent.children.push(element);
        }
    }

    fn add_text(&mut self, text: Cow<'a, str>) {
        match self.open.last_mut().filter(|element| element.children.is_empty()) {
            Some(element) if element.text.is_empty() => element.text = text,
            Some(element) => element.text.to_mut().push_str(&text),
            None => {}
        }
    }
}

fn resolve(entity: &BytesRef) -> Result<String, String> {
    match entity.resolve_char_ref().map_err(malformed)? {
        Some(character) => Ok(character.into()),
        None => {
            let known = resolve_predefined_entity(entity).map(str::to_owned);
            known.ok_or_else(|| malformed(format!("the entity {} is unknown", Quoted(entity))))
        }
    }
}
