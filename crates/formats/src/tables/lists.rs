//! Several names in one cell.

use std::borrow::Cow;

/// The items of a list, which has semicolons, line breaks or commas between them. An item may be
/// in double quotes. Text that `is_known` as a whole is one item, commas and all.
pub(super) fn split<'a>(text: &'a str, is_known: impl Fn(&str) -> bool) -> Vec<Cow<'a, str>> {
    if !text.starts_with('"') && is_known(text) {
        return vec![text.into()];
    }
    let commas_split = !text.contains(';');
    let (mut items, mut rest) = (Vec::new(), text);
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == ';' || (c == ',' && commas_split));
        if rest.is_empty() {
            return items;
        }
        if let Some((item, after)) = quoted(rest) {
            items.push(item.into());
            rest = after;
            continue;
        }
        let (line, after) = rest.split_once([';', '\n']).unwrap_or((rest, ""));
        if !commas_split || is_known(line.trim()) {
            items.push(line.trim().into());
        } else {
            items.extend(
                line.split(',')
                    .map(|item| item.trim().trim_matches('"'))
                    .filter(|item| !item.is_empty())
                    .map(Cow::from),
            );
        }
        rest = after;
    }
}

/// The item in quotes at the start of `text`, in which a quote is doubled, and what follows it.
fn quoted(text: &str) -> Option<(String, &str)> {
    let (mut item, mut rest) = (String::new(), text.strip_prefix('"')?);
    loop {
        let (part, after) = rest.split_once('"')?;
        item.push_str(part);
        match after.strip_prefix('"') {
            Some(after) => rest = after,
            None => {
                let ends = after.trim_start_matches(' ').chars().next().is_none_or(|c| ";,\n".contains(c));
                return ends.then_some((item, after));
            }
        }
        item.push('"');
    }
}

/// `name` as an item that [`split`] gives back unchanged.
pub(super) fn item(name: &str) -> Cow<'_, str> {
    if name.contains([',', ';', '"']) {
        format!("\"{}\"", name.replace('"', "\"\"")).into()
    } else {
        name.into()
    }
}
