//! The days, the periods, and what holds for the whole term.

use kicktable_model::{ClockTime, DailyLoad, Week};
use kicktable_project::text::parse_clock_time;
use kicktable_term::{Owner, Period, Revision, limits};
use yew::prelude::*;

use super::availability::availability;
use super::editor::{Editor, EditorProps};
use super::entries::{append, count, count_up_to, label, rename};
use super::input::Input;
use crate::ui::{Checkbox, Icon, IconButton};

const MIDNIGHT: u16 = 24 * 60;

#[component]
pub(super) fn WeekForm(EditorProps { editor }: &EditorProps) -> Html {
    html! { <div class="week-form"><div class="stack">{general(editor)}{days(editor)}</div>{periods(editor)}{breaks(editor)}</div> }
}

fn add_button(label: &'static str, disabled: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <div><button type="button" class="button" {disabled} {onclick}>{Icon::Add.html()}{label}</button></div> }
}

fn add_day(revision: &mut Revision) {
    let days = &mut revision.term.week.days;
    let usual = Week::numbered(limits::DAYS, 0).days;
    let after_last =
        usual.iter().position(|day| Some(day) == days.last()).map_or(days.len(), |last| last + 1);
    append(days, String::new(), &usual[after_last % usual.len()]);
}

/// The new period follows the last and is as long.
fn add_period(revision: &mut Revision) {
    let periods = &mut revision.term.week.periods;
    let next = periods.last().and_then(|last| {
        let (start, end) = (last.start?.0, last.end?.0);
        let next_end = Some(end + end.checked_sub(start)?).filter(|&next_end| next_end <= MIDNIGHT)?;
        Some(Period { start: last.end, end: Some(ClockTime(next_end)), ..Period::default() })
    });
    periods.push(next.unwrap_or_default());
}

fn days(editor: &Editor) -> Html {
    let days = &editor.term.week.days;
    html! {
        <section class="card stack" aria-label="Days">
            <h2>{"Days"}</h2>
            <div class="stack tight">
                for (position, day) in days.iter().enumerate() {
                    <div class="week-row">
                        <Input label={format!("Name of day {}", position + 1)} value={day.clone()}
                            oncommit={editor.attempt(move |revision, text: String| rename(&mut revision.term.week.days, position, &text))} />
                        <IconButton icon={Icon::Close} label={format!("Remove {day}")} disabled={days.len() == 1}
                            onclick={editor.removal(move |revision| revision.remove_day(position))} />
                    </div>
                }
            </div>
            {add_button("Add day", days.len() == limits::DAYS, editor.change(|revision, _| add_day(revision)))}
        </section>
    }
}

fn periods(editor: &Editor) -> Html {
    let periods = &editor.term.week.periods;
    let time = |position: usize,
                which: &'static str,
                value: Option<ClockTime>,
                set: fn(&mut Period, Option<ClockTime>)| {
        let oncommit = editor.attempt(move |revision, text: String| {
            let time = parse_clock_time(&text).or_else(|| parse_clock_time(&format!("{}:00", text.trim())));
            if time.is_none() && !text.trim().is_empty() {
                return Err("enter a time such as 09:00".to_owned());
            }
            set(&mut revision.term.week.periods[position], time);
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
                        <Input label={format!("Name of period {}", position + 1)} placeholder="Name" value={period.name.clone().unwrap_or_default()}
                            oncommit={editor.attempt(move |revision, text: String| {
                                label(&text).map(|name| revision.term.week.periods[position].name = Some(name).filter(|name| !name.is_empty()))
                            })} />
                        <input type="checkbox" aria-label={format!("A break before period {}", position + 1)} title="A break comes before it"
                            checked={period.follows_break} disabled={position == 0}
                            onchange={editor.change(move |revision, _| revision.term.week.periods[position].follows_break ^= true)} />
                        <IconButton icon={Icon::Close} label={format!("Remove period {}", position + 1)} disabled={periods.len() == 1}
                            onclick={editor.removal(move |revision| revision.remove_period(position))} />
                    </div>
                }
            </div>
            {add_button("Add period", periods.len() == limits::PERIODS_PER_DAY, editor.change(|revision, _| add_period(revision)))}
            <p class="help">{"Tick a period that follows a break, such as lunch: no lecture runs across it."}</p>
        </section>
    }
}

fn breaks(editor: &Editor) -> Html {
    html! {
        <section class="card stack" aria-label="For everyone">
            <h2>{"For everyone"}</h2>
            {availability(editor, Owner::Everyone)}
            <p class="help">{"Nothing is taught at an unavailable time: a lunch hour, or the end of a short day."}</p>
        </section>
    }
}

fn general(editor: &Editor) -> Html {
    let term = &editor.term;
    let field = |label: &'static str, value: String, numeric: bool, oncommit: Callback<String>| {
        html! { <label class="field">{label}<Input {label} {value} {numeric} {oncommit} /></label> }
    };
    let bound = |label, value: u32, with: fn(DailyLoad, u32) -> DailyLoad| {
        let oncommit = editor.attempt(move |revision, text: String| {
            count(&text).map(|count| {
                revision.term.daily_load = revision.term.daily_load.map(|load| with(load, count))
            })
        });
        field(label, value.to_string(), true, oncommit)
    };
    let onlimit = editor.change(|revision, limited: bool| {
        revision.term.daily_load =
            limited.then_some(DailyLoad { min: 1, max: revision.term.week.periods.len() as u32 });
    });
    html! {
        <section class="card stack" aria-label="General">
            <h2>{"General"}</h2>
            {field("Name of the term", term.name.clone(), false, editor.attempt(|revision, text: String| label(&text).map(|name| revision.term.name = name)))}
            {field("Weeks in the term", term.weeks.to_string(), true, editor.attempt(|revision, text: String| {
                count_up_to(&text, limits::WEEKS.into()).map(|weeks| revision.set_weeks(weeks as u8))
            }))}
            <p class="help">{"Leave it at 1 if every lecture meets every week."}</p>
            <Checkbox label="Limit a curriculum's lectures a day" checked={term.daily_load.is_some()} onchange={onlimit}
                help="It counts when the rule “Daily load” has a weight. Free days cost nothing." />
            if let Some(load) = term.daily_load {
                <div class="columns">
                    {bound("Daily minimum", load.min, |load, min| DailyLoad { min, ..load })}
                    {bound("Daily maximum", load.max, |load, max| DailyLoad { max, ..load })}
                </div>
            }
        </section>
    }
}
