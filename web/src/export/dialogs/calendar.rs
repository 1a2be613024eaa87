//! Asks for the term's dates and exports calendars.

use kicktable_model::ClockTime;
use kicktable_project::text::parse_clock_time;
use kicktable_project::{CalendarOptions, Calendars, Export};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::audience::{Readers, ReadersChoice};
use super::holidays::{HolidayList, Holidays};
use super::time_zone::{TimeZoneChoice, browser_zone};
use crate::export::save;
use crate::state::{use_dispatch, use_document};
use crate::ui::{Callout, Dialog, NumberField, TextField, Tone, nothing};

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    /// The component outlives its dialog, so that the dates need typing only once.
    pub(crate) open: bool,
    pub(crate) onclose: Callback<()>,
}

#[component]
pub(crate) fn CalendarDialog(props: &Props) -> Html {
    let (document, dispatch) = (use_document(), use_dispatch());
    let readers = use_state(|| Readers::first(&document.data));
    let (first, last) = (use_state(String::new), use_state(String::new));
    let (day_start, minutes) = (use_state(|| ClockTime(9 * 60)), use_state(|| 60_u16));
    let (zone, holidays) = (use_state(browser_zone), use_state(Holidays::new));
    let error = use_state(|| None::<String>);
    use_effect_with((document.data.clone(), props.open), {
        let (readers, error) = (readers.setter(), error.setter());
        move |(data, _)| {
            readers.set(Readers::first(data));
            error.set(None);
        }
    });
    if !props.open {
        return nothing();
    }
    let wish = Calendars {
        audience: readers.audience,
        only: readers.only,
        term: (first.to_string(), last.to_string()),
        day_start: *day_start,
        period_minutes: *minutes,
        created: 0,
    };
    let given = holidays.iter().filter(|days| days.iter().any(|day| !day.is_empty()));
    let options = given
        .fold(CalendarOptions::default().in_time_zone(zone.as_str()), |options, [first, last]| {
            options.with_holiday(first, if last.is_empty() { first } else { last })
        });
    let onclick = {
        let (document, error, onclose) = (document.clone(), error.setter(), props.onclose.clone());
        move |_| {
            let created = (js_sys::Date::now() / 1000.0) as i64;
            let calendars = Export::CalendarsWith(Calendars { created, ..wish.clone() }, options.clone());
            let (document, dispatch) = (document.clone(), dispatch.clone());
            let (error, onclose) = (error.clone(), onclose.clone());
            spawn_local(async move {
                match save(&document, Some(calendars), &dispatch).await {
                    Ok(()) => onclose.emit(()),
                    Err(reason) => error.set(Some(reason)),
                }
            });
        }
    };
    let date_field = |label: &'static str, date: &UseStateHandle<String>| {
        let setter = date.setter();
        let oninput = move |text| {
            setter.set(text);
            Ok(())
        };
        html! { <TextField kind="date" {label} value={date.to_string()} {oninput} /> }
    };
    let onstart = {
        let day_start = day_start.setter();
        move |text: String| {
            parse_clock_time(&text).map(|time| day_start.set(time)).ok_or("Enter a time.".to_owned())
        }
    };
    let periods = &document.data.week.periods;
    html! {
        <Dialog title="Calendars" onclose={&props.onclose}>
            <ReadersChoice data={document.data.clone()} readers={*readers} onchange={let readers = readers.setter(); move |chosen| readers.set(chosen)} />
            <div class="columns">{date_field("First day of term", &first)}{date_field("Last day of term", &last)}</div>
            <HolidayList holidays={(*holidays).clone()} onchange={let holidays = holidays.setter(); move |days| holidays.set(days)} />
            <TimeZoneChoice zone={(*zone).clone()} onchange={let zone = zone.setter(); move |chosen| zone.set(chosen)} />
            if periods.iter().any(|period| period.start.is_none() || period.end.is_none()) {
                <p class="help">{"Not all periods have clock times. Give them here, or once and for all in the data."}</p>
                <div class="columns">
                    <TextField kind="time" label="The day begins at" value={day_start.to_string()} oninput={onstart} disabled={periods[0].start.is_some()} />
                    <NumberField label="Minutes a period" value={f64::from(*minutes)} min=1.0 max=720.0 onchange={let minutes = minutes.setter(); move |length| minutes.set(length as u16)} />
                </div>
            }
            if let Some(reason) = &*error {
                <Callout tone={Tone::Error}>{format!("No calendar was written: {reason}.")}</Callout>
            }
            <div class="row">
                <p class="help">{if readers.only.is_some() { "One .ics file." } else { "A zip archive with an .ics file for each." }}</p>
                <button type="button" class="button primary push" disabled={first.is_empty() || last.is_empty()} {onclick}>{"Download"}</button>
            </div>
        </Dialog>
    }
}
