//! An acceptance rule of one's own.

use kicktable_search::Formula;
use yew::prelude::*;

use crate::forms::Notation;

const EXAMPLES: [(&str, &str); 3] = [
    ("Annealing", "-2 * ln(random)"),
    ("Threshold", "5 * (1 - progress)"),
    ("Near the best", "best + 10 - cost"),
];

pub(super) fn formula_field(limit: &Formula, onchange: &Callback<Formula>) -> Html {
    let example = |(name, text): (&'static str, &'static str)| {
        let formula: Formula = text.parse().ok()?;
        let onclick = onchange.reform(move |_| formula.clone());
        Some(html! { <button type="button" class="link-button" title={text} {onclick}>{name}</button> })
    };
    html! {
        <div class="field">
            <Notation<Formula> label="Limit" plan={limit.clone()} {onchange} />
            <div class="row help">{"Try"}{for EXAMPLES.into_iter().filter_map(example)}</div>
            <details>
                <summary>{"What a formula can use"}</summary>
                <dl class="formula-words help">
                    <dt><code>{"+ - * / ^"}</code></dt><dd>{"arithmetic, with brackets"}</dd>
                    for &(word, help) in Formula::WORDS {
                        <dt><code>{word}</code></dt><dd>{help}</dd>
                    }
                </dl>
            </details>
        </div>
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_example_is_a_formula() {
        for (_, text) in super::EXAMPLES {
            assert!(text.parse::<super::Formula>().is_ok(), "{text}");
        }
    }
}
