//! The days of term on which nothing is taught.

use yew::prelude::*;

use crate::ui::{Icon, IconButton, TextField};

/// The first and the last day of each. Without a last day it is one day long.
type Holidays = Vec<(String, String)>;

/// It gets the text that was typed, if any.
type Change = Box<dyn Fn(&mut Holidays, String)>;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) holidays: Holidays,
    pub(super) onchange: Callback<Holidays>,
}

#[component]
pub(super) fn HolidayList(props: &Props) -> Html {
    let changed = |change: Change| {
        let holidays = props.holidays.clone();
        props.onchange.reform(move |text| {
            let mut holidays = holidays.clone();
            change(&mut holidays, text);
            holidays
        })
    };
    let date = |position: usize, is_last: bool, label: String| {
        let onchange = changed(Box::new(move |holidays, text| {
            let (first, last) = &mut holidays[position];
            *if is_last { last } else { first } = text;
        }));
        let (first, last) = &props.holidays[position];
        let oninput = move |text| {
            onchange.emit(text);
            Ok(())
        };
        html! { <TextField kind="date" {label} value={if is_last { last } else { first }.clone()} {oninput} /> }
    };
    let add = changed(Box::new(|holidays, _| holidays.push(Default::default())));
    html! {
        <>
            for position in 0..props.holidays.len() {
                <div class="holiday">
                    {date(position, false, format!("Holiday {}", position + 1))}
                    {date(position, true, format!("Last day of holiday {}, if it is longer", position + 1))}
                    <IconButton icon={Icon::Close} label={format!("Remove holiday {}", position + 1)}
                        onclick={changed(Box::new(move |holidays, _| drop(holidays.remove(position)))).reform(|_| String::new())} />
                </div>
            }
            <div>
                <button type="button" class="button small" onclick={add.reform(|_| String::new())}>{Icon::Add.html()}{"Add holiday"}</button>
            </div>
        </>
    }
}
