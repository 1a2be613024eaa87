//! The parameters that belong to one method.

use kicktable_search::Method;
use kicktable_search::methods::{Accept, Annealing, GreatDeluge, HillClimbing, LateAcceptance, TabuSearch};
use yew::prelude::*;

use super::formula::formula_field;
use crate::ui::{Mistake, NumberField, TextField, nothing, number};

const IDLE_HELP: &str = "It ends after this many evaluations without a gain.";

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) method: Method,
    pub(super) onchange: Callback<Method>,
}

#[component]
pub(super) fn MethodFields(Props { method, onchange }: &Props) -> Html {
    let idle_field = |idle: u64, help: &'static str, onchange: Callback<f64>| {
        html! { <NumberField class="inline" label="Idle iterations" value={idle as f64} min={1.0} {help} {onchange} /> }
    };
    match *method {
        Method::HillClimbing(HillClimbing { idle }) => idle_field(
            idle,
            IDLE_HELP,
            onchange.reform(|idle| Method::HillClimbing(HillClimbing { idle: idle as u64 })),
        ),
        Method::TabuSearch(TabuSearch { tenure, idle }) => html! {
            <>
                {tenure_fields(tenure, &onchange.reform(move |tenure| Method::TabuSearch(TabuSearch { tenure, idle })))}
                {idle_field(
                    idle,
                    "It ends after this many moves without a new best.",
                    onchange.reform(move |idle| Method::TabuSearch(TabuSearch { tenure, idle: idle as u64 })),
                )}
            </>
        },
        Method::Annealing(Annealing { ref temperatures, steps }) => {
            annealing_fields(temperatures, steps, onchange)
        }
        Method::LateAcceptance(LateAcceptance { history, idle }) => html! {
            <>
                <NumberField class="inline" label="History" value={f64::from(history)} min={1.0} max={f64::from(u32::MAX)}
                    help="A move may bring the cost back to what it was this many moves ago."
                    onchange={onchange.reform(move |history| Method::LateAcceptance(LateAcceptance { history: history as u32, idle }))} />
                {idle_field(idle, IDLE_HELP, onchange.reform(move |idle| Method::LateAcceptance(LateAcceptance { history, idle: idle as u64 })))}
            </>
        },
        Method::GreatDeluge(GreatDeluge { end, idle }) => html! {
            <>
                <NumberField class="inline" label="Last level" value={end} fractions=true
                    help="The level falls from the starting cost to this, over its share of the budget."
                    onchange={onchange.reform(move |end| Method::GreatDeluge(GreatDeluge { end, idle }))} />
                {idle_field(idle, IDLE_HELP, onchange.reform(move |idle| Method::GreatDeluge(GreatDeluge { end, idle: idle as u64 })))}
            </>
        },
        Method::Accept(Accept { ref limit, idle }) => {
            let kept = limit.clone();
            let set_idle = onchange
                .reform(move |idle| Method::Accept(Accept { limit: kept.clone(), idle: idle as u64 }));
            html! {
                <>
                    {formula_field(limit, &onchange.reform(move |limit| Method::Accept(Accept { limit, idle })))}
                    {idle_field(idle, IDLE_HELP, set_idle)}
                </>
            }
        }
        // A kicker has only its chain, and the notation sets the parameters of any other.
        _ => nothing(),
    }
}

fn tenure_fields((low, high): (u32, u32), onchange: &Callback<(u32, u32)>) -> Html {
    let max = f64::from(u32::MAX);
    html! {
        <div class="field">
            <div class="columns">
                <NumberField label="Least tenure" value={f64::from(low)} {max}
                    onchange={onchange.reform(move |low| (low as u32, high.max(low as u32)))} />
                <NumberField label="Most tenure" value={f64::from(high)} {max}
                    onchange={onchange.reform(move |high| (low.min(high as u32), high as u32))} />
            </div>
            <p class="help">{"For how many moves a move may not be undone."}</p>
        </div>
    }
}

fn annealing_fields(temperatures: &[f64], steps: Option<u64>, onchange: &Callback<Method>) -> Html {
    let value = temperatures.iter().map(f64::to_string).collect::<Vec<_>>().join(", ");
    let set_temperatures = Callback::from({
        let onchange = onchange.clone();
        move |text: String| {
            onchange.emit(Method::Annealing(Annealing { temperatures: read_temperatures(&text)?, steps }));
            Ok(())
        }
    });
    let temperatures = temperatures.to_vec();
    let set_steps = onchange
        .reform(move |steps| Method::Annealing(Annealing { temperatures: temperatures.clone(), steps }));
    html! {
        <>
            <TextField label="Temperatures" {value} oninput={set_temperatures}
                help="It cools from the first, through any others, to the last." />
            <NumberField class="inline" label="Cooling steps" value={steps.map(|steps| steps as f64)} min={1.0}
                placeholder="all" help="Left empty, the cooling spans its share of the budget."
                onchange={set_steps.reform(|steps| Some(steps as u64))} onclear={set_steps.reform(|()| None)} />
        </>
    }
}

fn read_temperatures(text: &str) -> Result<Vec<f64>, Mistake> {
    let is_unclear = |three: &[u8]| matches!(three, [b'0'..=b'9', b',', b'0'..=b'9']);
    if text.as_bytes().windows(3).any(is_unclear) {
        return Err(Mistake::Breaks(
            "Write a fraction with a point, as in 2.5, and a list with spaces, as in 5, 2.",
        ));
    }
    let temperature = |word| match number::read(word, true) {
        Ok(..=0.0) => Err(Mistake::Breaks("A temperature is above 0.")),
        other => other,
    };
    text.split(',').flat_map(|part| part.split("..")).map(temperature).collect()
}

#[cfg(test)]
mod tests {
    use super::read_temperatures;

    #[test]
    fn a_comma_between_digits_is_neither_a_list_nor_a_fraction() {
        for text in ["2,5", "10, 0,1", "", "3, 0", "10 1"] {
            assert!(read_temperatures(text).is_err(), "{text}");
        }
        assert_eq!(["8, 2.5", "8..2.5"].map(read_temperatures), [Ok(vec![8.0, 2.5]), Ok(vec![8.0, 2.5])]);
    }
}
