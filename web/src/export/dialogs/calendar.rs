//! Asks for the term's dates and exports calendars.

use kicktable_project::text::parse_clock_time;
use kicktable_project::{Calendar, Calendars, Export};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::audience::{Readers, ReadersChoice};
use super::holidays::HolidayList;
use super::time_zone::{TimeZoneChoice, browser_zone};
use crate::export::save;
use crate::state::{Action, Dispatch, use_dispatch, use_document};
use crate::ui::{Callout, Dialog, Mistake, NumberField, TextField, Tone};

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) onclose: Callback<()>,
}

/// Puts a finished value into the project's calendar.
fn setter<T: 'static>(calendar: &Calendar, dispatch: &Dispatch, set: fn(&mut Calendar, T)) -> Callback<T> {
    let (calendar, dispatch) = (calendar.clone(), dispatch.clone());
    Callback::from(move |value| {
        let mut changed = calendar.clone();
        set(&mut changed, value);
        if changed != calendar {
            dispatch.send(Action::SetCalendar(changed));
        }
    })
}

#[component]
pub(crate) fn CalendarDialog(props: &Props) -> Html {
    let (document, dispatch) = (use_document(), use_dispatch());
    let (readers, error) = (use_state(|| Readers::first(document.term())), use_state(|| None::<String>));
    let calendar = &document.project.calendar;
    let zone = calendar.time_zone.clone().map_or_else(browser_zone, AttrValue::from);
    let onzone =
        setter(calendar, &dispatch, |calendar, zone: AttrValue| calendar.time_zone = Some(zone.to_string()));
    let onclick = {
        let (document, dispatch, error) = (document.clone(), dispatch.clone(), error.setter());
        let (readers, zone, onzone, onclose) =
            (*readers, zone.clone(), onzone.clone(), props.onclose.clone());
        move |_| {
            let now = (js_sys::Date::now() / 1000.0) as i64;
            let request = document.project.calendar.request(readers.audience, readers.only, now);
            let calendars = Export::Calendars(Calendars { time_zone: Some(zone.to_string()), ..request });
            // The lectures stay in this zone when the project is opened in another.
            onzone.emit(zone.clone());
            let (document, dispatch) = (document.clone(), dispatch.clone());
            let (error, onclose) = (error.clone(), onclose.clone());
            spawn_local(async move {
                match save(&document, calendars, &dispatch).await {
                    Ok(()) => onclose.emit(()),
                    Err(reason) => error.set(Some(reason.to_string())),
                }
            });
        }
    };
    let date_field = |label: &'static str, date: &str, set| {
        let ondate = setter(calendar, &dispatch, set);
        let oninput = move |text: String| {
            ondate.emit(text);
            Ok(())
        };
        html! { <TextField kind="date" {label} value={date.to_owned()} {oninput} /> }
    };
    let onstart = {
        let set = setter(calendar, &dispatch, |calendar, time| calendar.day_start = Some(time));
        move |text: String| {
            parse_clock_time(&text).map(|time| set.emit(time.to_string())).ok_or(Mistake::IsNot("a time"))
        }
    };
    let onminutes =
        setter(calendar, &dispatch, |calendar, minutes: f64| calendar.period_minutes = Some(minutes as u16));
    let onholidays = setter(calendar, &dispatch, |calendar, holidays| calendar.holidays = holidays);
    let (periods, (day_start, minutes)) = (&document.term().week.periods, calendar.bells());
    html! {
        <Dialog title="Calendars" onclose={&props.onclose}>
            <ReadersChoice term={document.term().clone()} readers={*readers} onchange={let readers = readers.setter(); move |chosen| readers.set(chosen)} />
            <div class="columns">
                {date_field("First day of term", &calendar.first, |calendar, date| calendar.first = date)}
                {date_field("Last day of term", &calendar.last, |calendar, date| calendar.last = date)}
            </div>
            <HolidayList holidays={calendar.holidays.clone()} onchange={onholidays} />
            <TimeZoneChoice {zone} onchange={onzone} />
            if periods.iter().any(|period| period.start.is_none() || period.end.is_none()) {
                <p class="help">{"Not all periods have clock times. Give them here, or once and for all in the data."}</p>
                <div class="columns">
                    <TextField kind="time" label="The day begins at" value={day_start.to_string()} oninput={onstart} disabled={periods[0].start.is_some()} />
                    <NumberField label="Minutes a period" value={f64::from(minutes)} min=1.0 max=720.0 onchange={onminutes} />
                </div>
            }
            if let Some(reason) = &*error {
                <Callout tone={Tone::Error}>{format!("No calendar was written: {reason}.")}</Callout>
            }
            <div class="row">
                <p class="help">{if readers.only.is_some() { "One .ics file." } else { "A zip archive with an .ics file for each." }}</p>
                // It is never disabled: a date that is being typed counts only once the field is left.
                <button type="button" class="button primary push" {onclick}>{"Download"}</button>
            </div>
        </Dialog>
    }
}
