//! The days, the periods, and what holds for the whole term.

use kicktable_model::{ClockTime, DailyLoad, Edit, List, Owner, Period, Term, Week, limits};
use kicktable_project::text::parse_clock_time;
use yew::prelude::*;

use super::availability::availability;
use super::editor::{Editor, EditorProps};
use super::entries::{BadEntry, count, count_up_to, label, new_name};
use super::input::Input;
use crate::ui::{Checkbox, Icon, IconButton};

/// An hour before this is more often meant for the afternoon.
const DAWN: ClockTime = ClockTime(7 * 60);

#[component]
pub(super) fn WeekForm(EditorProps { editor }: &EditorProps) -> Html {
    html! { <div class="week-form"><div class="stack">{general(editor)}{days(editor)}</div>{periods(editor)}{breaks(editor)}</div> }
}

fn add_button(label: &'static str, disabled: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <div><button type="button" class="button" {disabled} {onclick}>{Icon::Add.html()}{label}</button></div> }
}

fn next_day(term: &Term) -> String {
    let (days, usual) = (&term.week.days, Week::numbered(limits::DAYS, 0).days);
    let after_last =
        usual.iter().position(|day| Some(day) == days.last()).map_or(days.len(), |last| last + 1);
    new_name(term, List::Days, &usual[after_last % usual.len()])
}

/// Nothing for an empty cell.
fn clock_time(text: &str) -> Result<Option<ClockTime>, BadEntry> {
    let text = text.trim();
    let time = parse_clock_time(text).or_else(|| parse_clock_time(&format!("{text}:00")));
    let is_certain = text.starts_with('0') || text.ends_with(['m', 'M', '.']);
    match time {
        None if !text.is_empty() => Err(BadEntry::NotATime),
        Some(time) if time < DAWN && !is_certain => {
            Err(BadEntry::EitherHalfOfDay { text: text.to_owned(), time })
        }
        _ => Ok(time),
    }
}

fn days(editor: &Editor) -> Html {
    let (days, next) = (&editor.term.week.days, next_day(&editor.term));
    html! {
        <section class="card stack" aria-label="Days">
            <h2>{"Days"}</h2>
            <div class="stack tight">
                for (position, day) in days.iter().enumerate() {
                    <div class="week-row">
                        <Input label={format!("Name of day {}", position + 1)} value={day.clone()}
                            oncommit={editor.typed(move |text| Ok(Edit::Rename(List::Days, position, label(text)?)))} />
                        <IconButton icon={Icon::Close} label={format!("Remove {day}")} disabled={days.len() == 1}
                            onclick={editor.removal(Edit::Remove(List::Days, position))} />
                    </div>
                }
            </div>
            {add_button("Add day", days.len() == limits::DAYS, editor.change(move |_| Edit::Add(List::Days, next.clone())))}
        </section>
    }
}

fn periods(editor: &Editor) -> Html {
    let periods = &editor.term.week.periods;
    let typed = |position: usize, with: fn(Period, &str) -> Result<Period, BadEntry>| {
        let period = periods[position].clone();
        editor.typed(move |text| Ok(Edit::Period(position, with(period.clone(), text)?)))
    };
    let onbreak = |position: usize| {
        let period = Period { follows_break: !periods[position].follows_break, ..periods[position].clone() };
        editor.change(move |_| Edit::Period(position, period.clone()))
    };
    let time = |position: usize, which: &'static str, value: Option<ClockTime>, with| {
        let oncommit = typed(position, with);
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
                        {time(position, "Start", period.start, |period, text| Ok(Period { start: clock_time(text)?, ..period }))}
                        {time(position, "End", period.end, |period, text| Ok(Period { end: clock_time(text)?, ..period }))}
                        <Input label={format!("Name of period {}", position + 1)} placeholder="Name" value={period.name.clone().unwrap_or_default()}
                            oncommit={typed(position, |period, text| Ok(Period { name: Some(label(text)?).filter(|name| !name.is_empty()), ..period }))} />
                        <input type="checkbox" aria-label={format!("A break before period {}", position + 1)} title="A break comes before it"
                            checked={period.follows_break} disabled={position == 0}
                            onchange={onbreak(position)} />
                        <IconButton icon={Icon::Close} label={format!("Remove period {}", position + 1)} disabled={periods.len() == 1}
                            onclick={editor.removal(Edit::RemovePeriod(position))} />
                    </div>
                }
            </div>
            {add_button("Add period", periods.len() == limits::PERIODS_PER_DAY, editor.change(|_| Edit::AddPeriod))}
            <p class="help">{"Tick a period that follows a break, such as lunch: no lecture runs across it. A long gap is a break unticked."}</p>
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
    let (load, periods) = (term.daily_load, term.week.periods.len() as u32);
    let bound = |label, value: u32, with: fn(DailyLoad, u32) -> DailyLoad| {
        let oncommit = editor
            .typed(move |text| count(text).map(|count| Edit::DailyLoad(load.map(|load| with(load, count)))));
        field(label, value.to_string(), true, oncommit)
    };
    let onlimit = editor
        .change(move |limited: bool| Edit::DailyLoad(limited.then_some(DailyLoad { min: 1, max: periods })));
    html! {
        <section class="card stack" aria-label="General">
            <h2>{"General"}</h2>
            {field("Name of the term", term.name.clone(), false, editor.typed(|text| label(text).map(Edit::Name)))}
            {field("Weeks in the term", term.weeks.to_string(), true, editor.typed(|text| Ok(Edit::Weeks(count_up_to(text, limits::WEEKS.into())? as u8))))}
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_hour_that_could_be_either_half_of_the_day_is_asked_about() {
        for text in ["2", "2:30", "6"] {
            assert!(clock_time(text).unwrap_err().to_string().contains("could be"), "{text}");
        }
        let read = ["9", "14", "02:00", "2 pm", "2 a.m.", " "]
            .map(|text| clock_time(text).unwrap().map(|time| time.0 / 60));
        assert_eq!(read, [Some(9), Some(14), Some(2), Some(14), Some(2), None]);
    }
}
