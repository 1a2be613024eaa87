//! Gives each element of an instance with its path.

use kicktable_project::reading::{Report, Spot};
use kicktable_project::text::folded;

use crate::support::markup::{Attributes, Markup, stream};

pub(super) struct Element<'a> {
    /// The folded names from the root down to this element, with `/` between them.
    pub(super) path: &'a str,
    pub(super) spot: Spot,
    attributes: Attributes<'a>,
}

impl Element<'_> {
    /// The attribute's value, or nothing if it is absent.
    pub(super) fn get(&self, name: &str) -> &str {
        self.attributes.get(name).map_or("", str::trim)
    }
}

/// Hands each element to `visit`, until that gives `None` or the file proves malformed.
pub(super) fn walk<S: AsMut<Report>>(
    text: &str,
    state: &mut S,
    mut visit: impl FnMut(&mut S, &Element) -> Option<()>,
) -> Option<()> {
    let mut path = String::new();
    let outcome = stream(text.as_bytes(), |markup, spot| {
        match markup {
            Markup::Start(name, attributes) => {
                path.extend((!path.is_empty()).then_some('/'));
                path.extend(folded(name));
                visit(state, &Element { path: &path, spot, attributes })?;
            }
            Markup::End(_) => path.truncate(path.rfind('/').unwrap_or(0)),
            _ => {}
        }
        Some(())
    });
    outcome.unwrap_or_else(|error| error.refuse(state.as_mut()))
}
