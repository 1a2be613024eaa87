//! One of FET's files as a tree of elements, since its parts come in any order.

use kicktable_project::reading::{Names, Report, Spot};

use crate::support::markup::{Markup, stream};

const MOST_ELEMENTS: usize = 2_500_000;

pub(super) struct Element {
    pub(super) name: String,
    /// Exactly as written, since FET tells names apart by their spaces too.
    pub(super) text: String,
    pub(super) children: Vec<Element>,
    pub(super) spot: Spot,
}

impl Element {
    fn new(name: &str, spot: Spot) -> Self {
        Self { name: name.to_owned(), text: String::new(), children: Vec::new(), spot }
    }

    pub(super) fn all(&self, name: &str) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(move |child| child.name == name)
    }

    pub(super) fn child(&self, name: &str) -> Option<&Self> {
        self.children.iter().find(|child| child.name == name)
    }

    /// The child's text, or nothing if there is no such child.
    pub(super) fn text_of(&self, name: &str) -> &str {
        self.child(name).map_or("", |child| &child.text)
    }

    /// The `item`s of the child `list`.
    pub(super) fn listed(&self, list: &str, item: &str) -> impl Iterator<Item = &Self> {
        self.all(list).flat_map(move |list| list.all(item))
    }

    /// The position of what its text names. Names are exact, spaces included.
    pub(super) fn position_in(&self, names: &Names, report: &mut Report) -> Option<u32> {
        let position = names.exactly(&self.text).map(|position| position as u32);
        position.or_else(|| report.refuse(self.spot, names.unknown(&self.text)))
    }

    pub(super) fn is_true(&self) -> bool {
        matches!(self.text.trim(), "true" | "yes" | "1")
    }

    pub(super) fn is_active(&self) -> bool {
        self.child("Active").is_none_or(Self::is_true)
    }

    pub(super) fn count(&self, report: &mut Report) -> Option<u32> {
        report.count(self.spot, &self.name, self.text.trim())
    }
}

/// The root, and its version: the only attribute that matters.
pub(super) fn parse(text: &str, report: &mut Report) -> Option<(Element, String)> {
    // The document, and the elements that have begun and not ended.
    let mut open = vec![Element::new("", Spot::Whole)];
    let (mut version, mut elements) = (None, 0);
    let outcome = stream(text.as_bytes(), |markup, spot| {
        match markup {
            Markup::Start(name, attributes) => {
                elements += 1;
                report.within(spot, "elements", elements, MOST_ELEMENTS).then_some(())?;
                version.get_or_insert_with(|| attributes.get("version").unwrap_or_default().to_owned());
                open.push(Element::new(name, spot));
            }
            Markup::Text(text) if open.last()?.children.is_empty() => open.last_mut()?.text += text,
            Markup::End(_) => {
                let mut element = open.pop()?;
                element.children.shrink_to_fit();
                open.last_mut()?.children.push(element);
            }
            _ => {}
        }
        Some(())
    });
    outcome.unwrap_or_else(|error| error.refuse(report))?;
    let root = open.pop()?.children.into_iter().next().zip(version);
    root.or_else(|| report.refuse(Spot::Whole, "the file has no elements"))
}
