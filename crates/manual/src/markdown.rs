//! From Markdown to the body of a page.

use std::collections::HashSet;
use std::path::Path;

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd, html};

use crate::links;

pub(crate) struct Link {
    pub(crate) words: String,
    pub(crate) address: String,
}

pub(crate) struct Article {
    pub(crate) title: String,
    pub(crate) sections: Vec<Link>,
    pub(crate) html: String,
}

fn parse(text: &str) -> Vec<Event<'_>> {
    Parser::new_ext(text, Options::ENABLE_TABLES).collect()
}

/// The plain text of these events, up to the first that ends so.
fn words(events: &[Event], end: TagEnd) -> String {
    let within = events.iter().take_while(|event| **event != Event::End(end));
    String::from_iter(within.filter_map(|event| match event {
        Event::Text(text) | Event::Code(text) => Some(&**text),
        _ => None,
    }))
}

/// The pages of the manual, as the README's table lists them.
pub(crate) fn contents(readme: &str) -> Vec<Link> {
    let events = parse(readme);
    let listed = |place: usize| match &events[place..] {
        [Event::Start(Tag::TableCell), Event::Start(Tag::Link { dest_url, .. }), rest @ ..] => Some(Link {
            words: words(rest, TagEnd::Link),
            address: links::address(Path::new("README.md"), dest_url)?,
        }),
        _ => None,
    };
    (0..events.len()).filter_map(listed).collect()
}

pub(crate) fn article(source: &Path, text: &str) -> Article {
    let events = parse(text);
    let mut article = Article { title: String::new(), sections: Vec::new(), html: String::new() };
    let (mut written, mut anchors, mut is_link_dropped) = (Vec::new(), HashSet::new(), false);
    for (place, mut event) in events.iter().cloned().enumerate() {
        match &mut event {
            Event::Start(Tag::Heading { level, id, .. }) => {
                let words = words(&events[place..], TagEnd::Heading(*level));
                let anchor = unused(links::anchor(&words), &mut anchors);
                match level {
                    HeadingLevel::H1 => article.title = words,
                    HeadingLevel::H2 => article.sections.push(Link { words, address: format!("#{anchor}") }),
                    _ => {}
                }
                *id = Some(anchor.into());
            }
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                let Some(address) = links::address(source, dest_url) else {
                    is_link_dropped = true;
                    continue;
                };
                *dest_url = address.into();
            }
            Event::End(TagEnd::Link | TagEnd::Image) if is_link_dropped => {
                is_link_dropped = false;
                continue;
            }
            Event::Html(text) | Event::InlineHtml(text) => event = Event::Text(text.clone()),
            // What is too wide for a phone scrolls by itself, and by keys too.
            Event::Start(Tag::Table(_) | Tag::CodeBlock(_)) => {
                written.push(Event::Html(r#"<div class="wide" tabindex="0">"#.into()));
            }
            Event::End(TagEnd::Table | TagEnd::CodeBlock) => {
                written.push(event);
                event = Event::Html("</div>".into());
            }
            _ => {}
        }
        written.push(event);
    }
    html::push_html(&mut article.html, written.into_iter());
    article
}

/// Headings that read the same are numbered, as on GitHub.
fn unused(anchor: String, taken: &mut HashSet<String>) -> String {
    let mut wishes = std::iter::once(anchor.clone()).chain((1..).map(|number| format!("{anchor}-{number}")));
    wishes.find(|wish| taken.insert(wish.clone())).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headings_get_anchors_and_markup_stays_text() {
        let text = "# A `b`\n\n## Same\n\n## Same\n\n<b>x</b> [code](../src) [files](files.md)";
        let Article { title, sections, html } = article(Path::new("docs/a.md"), text);
        assert_eq!(title, "A b");
        assert_eq!(Vec::from_iter(sections.iter().map(|link| &link.address)), ["#same", "#same-1"]);
        assert!(html.contains(r#"&lt;b&gt;x&lt;/b&gt; code <a href="files.html">files</a>"#), "{html}");
    }
}
