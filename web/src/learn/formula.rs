//! The field in which a class types its own acceptance rule.

use kicktable_lessons::RIVALS;
use kicktable_search::Formula;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::mistake::mistake;
use crate::browser::take_focus;
use crate::ui::Dialog;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// The one in force.
    pub(super) formula: Formula,
    /// Called when a valid one is to be raced.
    pub(super) onchange: Callback<Formula>,
}

#[component]
pub(super) fn FormulaField(props: &Props) -> Html {
    let (typed, shows_words, field) =
        (use_state_eq(|| None::<String>), use_state_eq(|| false), use_node_ref());
    use_effect_with(props.formula.clone(), {
        let typed = typed.setter();
        move |_| typed.set(None)
    });
    let text = (*typed).clone().unwrap_or_else(|| props.formula.to_string());
    let parsed = text.parse::<Formula>();
    let onsubmit = {
        let (parsed, onchange, field) = (parsed.clone(), props.onchange.clone(), field.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            match &parsed {
                Ok(formula) => onchange.emit(formula.clone()),
                Err(_) => field.cast().iter().for_each(take_focus),
            }
        }
    };
    let oninput =
        move |event: InputEvent| typed.set(Some(event.target_unchecked_into::<HtmlInputElement>().value()));
    let (open, close) = (shows_words.setter(), shows_words.setter());
    html! {
        <form class="own-rule" {onsubmit}>
            <label for="own-rule" class="code">{"limit ="}</label>
            <input ref={field} id="own-rule" type="text" class="code" spellcheck="false" autocapitalize="off" autocomplete="off"
                value={text.clone()} aria-invalid={parsed.is_err().to_string()} aria-describedby="own-rule-mistake" {oninput} />
            <button class="button primary">{"Race it"}</button>
            <button type="button" class="button" onclick={move |_| open.set(true)}>{"Formulas"}</button>
            <div id="own-rule-mistake" role="status">{parsed.err().map(|error| mistake(&text, &error))}</div>
            if *shows_words {
                <Dialog title="The words of a formula" onclose={move |()| close.set(false)}>
                    <dl class="formula-words">
                        for (word, help) in Formula::WORDS {
                            <dt><code>{*word}</code></dt>
                            <dd>{*help}</dd>
                        }
                    </dl>
                    <p>{"Join them with numbers, brackets and "}<code>{"+ - * / ^"}</code></p>
                    <h3>{"The rules in this race"}</h3>
                    <dl class="formula-words">
                        for (name, limit) in RIVALS {
                            <dt>{name}</dt>
                            <dd><code>{limit}</code></dd>
                        }
                    </dl>
                </Dialog>
            }
        </form>
    }
}
