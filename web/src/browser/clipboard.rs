//! Puts text on the clipboard.

use wasm_bindgen_futures::JsFuture;

/// Says whether it could. A page that is not served securely has no clipboard.
pub(crate) async fn copy(text: &str) -> bool {
    let clipboard = gloo::utils::window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}
