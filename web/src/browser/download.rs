//! Hands a file to the user.

use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::HtmlAnchorElement;

/// Some browsers read the URL only once the user has chosen a folder.
const URL_LIFE_MS: u32 = 60_000;

pub(crate) fn download(file_name: &str, media_type: &str, bytes: &[u8]) {
    let url = ObjectUrl::from(Blob::new_with_options(bytes, Some(media_type)));
    let link = gloo::utils::document().create_element("a").expect("“a” is a valid tag");
    let link: HtmlAnchorElement = link.unchecked_into();
    link.set_href(&url);
    link.set_download(file_name);
    link.click();
    Timeout::new(URL_LIFE_MS, move || drop(url)).forget();
}
