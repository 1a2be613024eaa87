//! Several names in one cell.

/// One item of a list.
#[derive(PartialEq)]
pub(super) struct Item {
    pub(super) name: String,
    /// An item in double quotes is taken letter for letter, and is never cut further.
    pub(super) is_literal: bool,
}

/// Cuts at semicolons, bars and line breaks, and with `at_commas` at those too if there is no
/// semicolon. Text that `is_known` as a whole is one item, whatever it holds.
pub(super) fn items(text: &str, at_commas: bool, is_known: &dyn Fn(&str) -> bool) -> Vec<Item> {
    let plain = |name: &str| Item { name: name.trim().to_owned(), is_literal: false };
    if !text.starts_with('"') && is_known(text) {
        return vec![plain(text)];
    }
    // Programs write their lists as ['A', 'B'].
    let bracketed = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let marks: &[char] = if bracketed.is_some() { &['"', '\''] } else { &['"'] };
    let commas_cut = bracketed.is_some() || !text.contains(';') && at_commas;
    let (mut items, mut rest) = (Vec::new(), bracketed.unwrap_or(text));
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == ';' || (c == ',' && commas_cut));
        if rest.is_empty() {
            return items;
        }
        if let Some((name, after)) = quoted(rest) {
            items.push(Item { name, is_literal: true });
            rest = after.strip_prefix(',').unwrap_or(after);
            continue;
        }
        let (line, after) = rest.split_once([';', '\n']).unwrap_or((rest, ""));
        if is_known(line.trim()) {
            items.push(plain(line));
        } else {
            let pieces = line.split(|c| c == '|' || c == ',' && commas_cut).map(str::trim);
            let pieces = pieces.map(|piece| if commas_cut { piece.trim_matches(marks) } else { piece });
            items.extend(pieces.filter(|piece| !piece.is_empty()).map(plain));
        }
        rest = after;
    }
}

/// The names in a list of things that exist. Any joiner counts where it reveals one of them.
pub(super) fn split(text: &str, is_known: &dyn Fn(&str) -> bool) -> Vec<String> {
    let further = |Item { name, is_literal }| {
        let pieces = joined(&name);
        if is_literal || is_known(&name) {
            vec![name]
        } else if pieces.iter().any(|piece| is_known(piece)) {
            pieces
        } else if name.split(' ').all(is_known) {
            name.split(' ').map(str::to_owned).collect()
        } else {
            vec![name]
        }
    };
    completed(items(text, true, is_known).into_iter().flat_map(further).collect(), is_known)
}

/// "Year 1/2" is short for "Year 1/Year 2", if there is such a name.
pub(super) fn completed(mut names: Vec<String>, is_known: &dyn Fn(&str) -> bool) -> Vec<String> {
    if let Some((first, rest)) = names.split_first_mut() {
        for name in rest.iter_mut().filter(|name| !is_known(name)) {
            let stem = first.len().checked_sub(name.len()).and_then(|end| first.get(..end));
            if let Some(whole) = stem.map(|stem| format!("{stem}{name}")).filter(|whole| is_known(whole)) {
                *name = whole;
            }
        }
    }
    names
}

/// The pieces between the joiners that may also be a part of a name: `+`, `/`, `&` and "and".
pub(super) fn joined(text: &str) -> Vec<String> {
    let mut pieces = Vec::new();
    for run in text.split(['+', '/', '&']) {
        let words = Vec::from_iter(run.split_whitespace());
        let between = words.split(|word| *word == "u." || super::words::means(word, "joiner"));
        pieces.extend(between.filter(|piece| !piece.is_empty()).map(|piece| piece.join(" ")));
    }
    pieces
}

/// The item in quotes at the start of `text`, in which a quote is doubled, and what follows it.
pub(super) fn quoted(text: &str) -> Option<(String, &str)> {
    let (item, after) = in_quotes(text)?;
    after.trim_start_matches(' ').chars().next().is_none_or(|c| ";,\n".contains(c)).then_some((item, after))
}

/// As [`quoted`], whatever follows.
pub(super) fn in_quotes(text: &str) -> Option<(String, &str)> {
    let (mut item, mut rest) = (String::new(), text.strip_prefix('"')?);
    loop {
        let (part, after) = rest.split_once('"')?;
        item.push_str(part);
        match after.strip_prefix('"') {
            Some(after) => rest = after,
            None => return Some((item, after)),
        }
        item.push('"');
    }
}

/// What is in the quotes, if that is all of `text`.
pub(super) fn unquoted(text: &str) -> Option<String> {
    in_quotes(text).filter(|(_, after)| after.is_empty()).map(|(item, _)| item)
}

pub(super) fn quote(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

/// The names in "Y1-Y3", "Years 1-3" or "1-2".
pub(super) fn ranged(text: &str) -> Option<Vec<String>> {
    let split = |end: &str| {
        let prefix = end.trim().trim_end_matches(|c: char| c.is_ascii_digit());
        Some((prefix.to_owned(), end.trim()[prefix.len()..].parse::<u8>().ok()?))
    };
    let (first, last) = text.split_once(['-', '–']).or_else(|| text.split_once(" to "))?;
    let ((prefix, first), (again, last)) = (split(first)?, split(last)?);
    let prefix = prefix.strip_suffix("s ").map_or(prefix.clone(), |singular| format!("{singular} "));
    let is_range = first < last && last < 14 && (again.is_empty() || again == prefix);
    is_range.then(|| (first..=last).map(|number| format!("{prefix}{number}")).collect())
}
