//! The parameters that belong to one method.

use kicktable_search::Method;
use yew::prelude::*;

use crate::ui::{NumberField, TextField};

pub(super) fn help(method: &Method) -> &'static str {
    match method {
        Method::HillClimbing { .. } => "Tries random moves and takes each that is no worse.",
        Method::TabuSearch { .. } => {
            "Takes the best move, even a worse one, and may not undo it for a while."
        }
        Method::Annealing { .. } => "Takes worse moves by chance, ever more rarely as it cools.",
        Method::BestKick => "Makes the cheapest chain of moves, even if it is worse.",
        Method::RandomKick => "Makes a random chain of moves.",
    }
}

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
        Method::HillClimbing { idle } => idle_field(
            idle,
            "It ends after this many tries without a gain.",
            onchange.reform(|idle| Method::HillClimbing { idle: idle as u64 }),
        ),
        Method::TabuSearch { tenure, idle } => html! {
            <>
                {tenure_fields(tenure, &onchange.reform(move |tenure| Method::TabuSearch { tenure, idle }))}
                {idle_field(
                    idle,
                    "It ends after this many moves without a new best.",
                    onchange.reform(move |idle| Method::TabuSearch { tenure, idle: idle as u64 }),
                )}
            </>
        },
        Method::Annealing { ref temperatures, steps } => annealing_fields(temperatures, steps, onchange),
        Method::BestKick | Method::RandomKick => Html::default(),
    }
}

fn tenure_fields((low, high): (u32, u32), onchange: &Callback<(u32, u32)>) -> Html {
    let max = f64::from(u32::MAX);
    html! {
        <div class="field">
            <div class="columns">
                <NumberField label="Least tenure" value={f64::from(low)} {max}
                    onchange={onchange.reform(move |low| (low as u32, high.max(low as u32)))} />
                <NumberField label="Most tenure" value={f64::from(high)} min={f64::from(low)} {max}
                    onchange={onchange.reform(move |high| (low, high as u32))} />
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
            let temperature =
                |word: &str| word.trim().parse().ok().filter(|t: &f64| t.is_finite() && *t > 0.0);
            let temperatures = text.split(',').map(temperature).collect::<Option<_>>();
            let temperatures = temperatures.ok_or("Enter numbers above 0, with commas between them.")?;
            onchange.emit(Method::Annealing { temperatures, steps });
            Ok(())
        }
    });
    let temperatures = temperatures.to_vec();
    let set_steps =
        onchange.reform(move |steps| Method::Annealing { temperatures: temperatures.clone(), steps });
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
