//! The page's side of `web/scripts/crash-notice.js`, which speaks when this module no longer can.

/// The script sets it, under the same name.
const CRASHED_ON_OPENING: &str = "kicktable-crashed-on-opening";

/// Left alone, a panic reaches the script as a trap that says only "unreachable".
pub(crate) fn throw_panics() {
    yew::set_custom_panic_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
}

/// Whether this tab's last visit crashed before the user had done anything. It tells only once.
pub(crate) fn take_crash_on_opening() -> bool {
    let Ok(Some(storage)) = gloo::utils::window().session_storage() else { return false };
    let has_crashed = matches!(storage.get_item(CRASHED_ON_OPENING), Ok(Some(_)));
    storage.remove_item(CRASHED_ON_OPENING).ok();
    has_crashed
}
