//! Words as people misspell them.

/// A keyword without its case, spaces and punctuation. Long text is cut short: it is no keyword.
pub fn fold(text: &str) -> String {
    folded(text).collect()
}

pub fn folded(text: &str) -> impl Iterator<Item = char> {
    text.chars().take(400).filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase)
}

/// The candidate that `text` is most likely a slip for.
pub fn nearest<'a>(text: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let text = text.to_lowercase();
    let most = (text.chars().count() / 4).clamp(1, 3);
    let alike = candidates.into_iter().filter(|candidate| candidate.len().abs_diff(text.len()) <= 2 * most);
    let scored = alike.map(|candidate| (strsim::osa_distance(&text, &candidate.to_lowercase()), candidate));
    scored.min().filter(|&(distance, _)| distance <= most).map(|(_, candidate)| candidate)
}
