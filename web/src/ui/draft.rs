//! Text that is being typed. It counts only when it is finished, so that half a value never takes effect.

use wasm_bindgen::JsCast;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::browser::use_window_events_first;

/// The text of a field, and the listeners that its element needs.
pub(crate) struct Draft {
    pub(crate) node: NodeRef,
    /// Nothing while the field shows the value in force.
    pub(crate) text: Option<AttrValue>,
    /// Puts a finished text in place of what is there.
    pub(crate) replace: Callback<String>,
    pub(crate) oninput: Callback<InputEvent>,
    pub(crate) onkeydown: Callback<KeyboardEvent>,
    pub(crate) onkeyup: Callback<KeyboardEvent>,
    pub(crate) onblur: Callback<FocusEvent>,
}

#[derive(Default)]
struct Typing {
    unfinished: Option<String>,
    is_key_down: bool,
}

/// `onfinish` gets the text once: when Enter is pressed or the field is left, or at once if it came
/// whole and without a key, as from a date picker or a script. Escape drops it.
#[hook]
pub(crate) fn use_draft(onfinish: Callback<String>) -> Draft {
    let (node, text, typing) = (use_node_ref(), use_state_eq(|| None), use_mut_ref(Typing::default));
    let finish = Callback::from({
        let typing = typing.clone();
        move |()| {
            let unfinished = std::mem::take(&mut *typing.borrow_mut()).unfinished;
            unfinished.into_iter().for_each(|text| onfinish.emit(text));
        }
    });
    let leave = finish.reform({
        let text = text.setter();
        move |()| text.set(None)
    });
    // On iOS a tap on a button leaves the focus in the field, and so does a script's click.
    let onpress = Callback::from({
        let (node, leave, is_open) = (node.clone(), leave.clone(), text.is_some());
        move |event: Event| {
            if is_open && event.target() != node.get().map(Into::into) {
                leave.emit(());
            }
        }
    });
    use_window_events_first(&["pointerdown", "click"], onpress);
    let write = Callback::from({
        let (typing, text) = (typing.clone(), text.setter());
        move |typed: String| {
            text.set(Some(typed.clone().into()));
            typing.borrow_mut().unfinished = Some(typed);
        }
    });
    let replace = finish.reform({
        let write = write.clone();
        move |text| write.emit(text)
    });
    let oninput = Callback::from({
        let typing = typing.clone();
        move |event: InputEvent| {
            let typed = text_of(&event);
            let is_whole = !event.is_composing() && event.data().is_none_or(|added| added == typed);
            write.emit(typed);
            if is_whole && !typing.borrow().is_key_down {
                finish.emit(());
            }
        }
    });
    let onkeydown = Callback::from({
        let (typing, text, leave) = (typing.clone(), text.setter(), leave.clone());
        move |event: KeyboardEvent| match event.key().as_str() {
            "Enter" if !event.is_composing() => leave.emit(()),
            "Escape" => {
                typing.take();
                text.set(None);
            }
            _ => typing.borrow_mut().is_key_down = true,
        }
    });
    let onkeyup = Callback::from(move |_| typing.borrow_mut().is_key_down = false);
    Draft { node, text: (*text).clone(), replace, oninput, onkeydown, onkeyup, onblur: leave.reform(|_| ()) }
}

fn text_of(event: &Event) -> String {
    let field = event.target_unchecked_into::<HtmlInputElement>();
    field.dyn_ref().map_or_else(|| field.value(), HtmlTextAreaElement::value)
}
