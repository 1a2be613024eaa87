//! The days, the periods, and what holds for the whole instance.

use kicktable_model::{ClockTime, DailyLoad, Period, Week, limits};
use kicktable_project::text::parse_clock_time;
use yew::prelude::*;

use super::editor::{Editor, EditorProps, append, count, label, rename};
use super::input::Input;
use crate::state::Work;
use crate::ui::{Checkbox, Icon, IconButton};

const MIDNIGHT: u16 = 24 * 60;

#[component]
pub(super) fn WeekForm(EditorProps { editor }: &EditorProps) -> Html {
    html! { <div class="week-form">{days(editor)}{periods(editor)}{general(editor)}</div> }
}

fn add_button(label: &'static str, disabled: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <div><button type="button" class="button" {disabled} {onclick}>{Icon::Add.html()}{label}</button></div> }
}

fn add_day(work: &mut Work) {
    let days = &mut work.instance.week.days;
    let usual = Week::numbered(limits::DAYS, 0).days;
    let after_last =
        usual.iter().position(|day| Some(day) == days.last()).map_or(days.len(), |last| last + 1);
    append(days, String::new(), &usual[after_last % usual.len()]);
}

/// The new period follows the last and is as long.
fn add_period(work: &mut Work) {
    let periods = &mut work.instance.week.periods;
    let next = periods.last().and_then(|last| {
        let (start, end) = (last.start?.0, last.end?.0);
        let next_end = Some(end + end.checked_sub(start)?).filter(|&next_end| next_end <= MIDNIGHT)?;
        Some(Period { start: last.end, end: Some(ClockTime(next_end)) })
    });
    periods.push(next.unwrap_or_default());
}

fn days(editor: &Editor) -> Html {
    let days = &editor.instance.week.days;
    html! {
        <section class="card stack" aria-label="Days">
            <h2>{"Days"}</h2>
            <div class="stack tight">
                for (position, day) in days.iter().enumerate() {
                    <div class="week-row">
                        <Input label={format!("Name of day {}", position + 1)} value={day.clone()}
                            oncommit={editor.attempt(move |work, text: String| rename(&mut work.instance.week.days, position, &text))} />
                        <IconButton icon={Icon::Close} label={format!("Remove {day}")} disabled={days.len() == 1}
                            onclick={editor.change(move |work, _| work.remove_day(position))} />
                    </div>
                }
            </div>
            {add_button("Add day", days.len() == limits::DAYS, editor.change(|work, _| add_day(work)))}
        </section>
    }
}

fn periods(editor: &Editor) -> Html {
    let periods = &editor.instance.week.periods;
    let time = |position: usize,
                which: &'static str,
                value: Option<ClockTime>,
                set: fn(&mut Period, Option<ClockTime>)| {
        let oncommit = editor.attempt(move |work, text: String| {
            let time = parse_clock_time(&text).or_else(|| parse_clock_time(&format!("{}:00", text.trim())));
            if time.is_none() && !text.trim().is_empty() {
                return Err("enter a time such as 09:00".to_owned());
            }
            set(&mut work.instance.week.periods[position], time);
            Ok(())
        });
        let value = value.map_or_else(String::new, |time| time.to_string());
        html! { <Input label={format!("{which} of period {}", position + 1)} placeholder={which} {value} {oncommit} /> }
    };
    html! {
        <section class="card stack" aria-label="Periods">
            <h2>{"Periods"}</h2>
            <div class="stack tight">
                for (position, period) in periods.iter().enumerate() {
                    <div class="week-row">
                        <span class="muted">{position + 1}</span>
                        {time(position, "Start", period.start, |period, time| period.start = time)}
                        {time(position, "End", period.end, |period, time| period.end = time)}
                        <IconButton icon={Icon::Close} label={format!("Remove period {}", position + 1)} disabled={periods.len() == 1}
                            onclick={editor.change(move |work, _| work.remove_period(position))} />
                    </div>
                }
            </div>
            {add_button("Add period", periods.len() == limits::PERIODS_PER_DAY, editor.change(|work, _| add_period(work)))}
            <p class="help">{"Every day has the same periods. Those without a time go by their number."}</p>
        </section>
    }
}

fn general(editor: &Editor) -> Html {
    let instance = &editor.instance;
    let field = |label: &'static str, value: String, numeric: bool, oncommit: Callback<String>| {
        html! { <label class="field">{label}<Input {label} {value} {numeric} {oncommit} /></label> }
    };
    let bound = |label, value: u32, with: fn(DailyLoad, u32) -> DailyLoad| {
        let oncommit = editor.attempt(move |work, text: String| {
            count(&text).map(|count| {
                work.instance.daily_load = work.instance.daily_load.map(|load| with(load, count))
            })
        });
        field(label, value.to_string(), true, oncommit)
    };
    let onlimit = editor.change(|work, limited: bool| {
        work.instance.daily_load =
            limited.then_some(DailyLoad { min: 1, max: work.instance.week.periods.len() as u32 });
    });
    html! {
        <section class="card stack" aria-label="General">
            <h2>{"General"}</h2>
            {field("Name of the instance", instance.name.clone(), false, editor.attempt(|work, text: String| label(&text).map(|name| work.instance.name = name)))}
            <Checkbox label="Limit a curriculum's lectures a day" checked={instance.daily_load.is_some()} onchange={onlimit}
                help="It counts when the rule “Daily load” has a weight. Free days cost nothing." />
            if let Some(load) = instance.daily_load {
                <div class="columns">
                    {bound("Daily minimum", load.min, |load, min| DailyLoad { min, ..load })}
                    {bound("Daily maximum", load.max, |load, max| DailyLoad { max, ..load })}
                </div>
            }
        </section>
    }
}
