//! Finding names by typing.

use web_sys::HtmlInputElement;
use yew::prelude::*;

/// The positions of the names that hold every word of `search`, whatever their case.
pub(crate) fn matching<'a>(names: impl IntoIterator<Item = &'a str>, search: &str) -> Vec<usize> {
    let search = search.to_lowercase();
    let words = Vec::from_iter(search.split_whitespace());
    let holds_them = |name: &str| {
        let name = name.to_lowercase();
        words.iter().all(|word| name.contains(word))
    };
    let found = names.into_iter().enumerate().filter(|(_, name)| words.is_empty() || holds_them(name));
    found.map(|(position, _)| position).collect()
}

pub(crate) fn search_box(label: String, search: &str, onsearch: impl Fn(String) + 'static) -> Html {
    let oninput =
        move |event: InputEvent| onsearch(event.target_unchecked_into::<HtmlInputElement>().value());
    html! { <input type="search" aria-label={label.clone()} placeholder={label} value={search.to_owned()} {oninput} /> }
}
