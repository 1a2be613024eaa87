//! The control for each type of field: within a rule's sentence, or as an option below it.

use kicktable_model::limits::COUNT;
use kicktable_model::rules::{Common, Per, Rooms};
use kicktable_model::{
    Bounds, CurriculumId, Field, Lectures, List, People, RoomId, Rule, TagId, TeacherId, Term, Times,
};
use yew::prelude::*;

use crate::data::entries::names;
use crate::ui::{Checkbox, NumberField, Select, nothing};

const COMMON: [(Common, &str); 4] = [
    (Common::Start, "start at the same time"),
    (Common::Day, "be on the same day"),
    (Common::Period, "start in the same period"),
    (Common::RoomIfTouching, "share a room when side by side"),
];

pub(super) struct Draft<'a> {
    pub(super) term: &'a Term,
    pub(super) rule: &'a Rule,
    pub(super) onchange: &'a Callback<Rule>,
}

/// A callback that gives a new value to the field of that name and type.
macro_rules! setter {
    ($draft:expr, $name:expr, $variant:ident) => {{
        let (rule, name) = ($draft.rule.clone(), $name);
        $draft.onchange.reform(move |new| {
            let mut rule = rule.clone();
            if let Some((_, Field::$variant(value))) =
                rule.demand.fields().into_iter().find(|(own, _)| *own == name)
            {
                *value = new;
            }
            rule
        })
    }};
}
pub(super) use setter;

impl Draft<'_> {
    fn with_field(&self, name: &str, draw: impl FnOnce(Field) -> Html) -> Html {
        let mut demand = self.rule.demand.clone();
        demand
            .fields()
            .into_iter()
            .find(|(own, _)| *own == name)
            .map_or_else(nothing, |(_, field)| draw(field))
    }

    pub(super) fn control(&self, name: &'static str) -> Html {
        let term = self.term;
        self.with_field(name, |field| match field {
            Field::Lectures(Lectures::Listed(listed)) if listed.is_empty() => {
                html! { <strong>{"The ticked lectures"}</strong> }
            }
            Field::Lectures(lectures) => html! { <strong>{lectures.words(term)}</strong> },
            Field::Times(times) => html! { <strong>{term.week.words_for(times)}</strong> },
            Field::People(own) => choice("Who", people(term), own, setter!(self, name, People)),
            Field::Bounds(own) => bounds(*own, setter!(self, name, Bounds)),
            Field::Number(own) => number("How many", *own, setter!(self, name, Number)),
            Field::Tag(own) => choice(
                if name == "then" { "Later kind" } else { "Kind" },
                numbered(names(term, List::Tags), TagId),
                own,
                setter!(self, name, Tag),
            ),
            Field::Room(own) => {
                choice("Room", numbered(names(term, List::Rooms), RoomId), own, setter!(self, name, Room))
            }
            Field::Rooms(own) => choice("Which rooms", rooms(term, own), own, setter!(self, name, Rooms)),
            Field::Per(own) => choice(
                "Per",
                worded([(Per::Day, "a day"), (Per::Week, "a week")]),
                own,
                setter!(self, name, Per),
            ),
            Field::Common(own) => choice("What they share", worded(COMMON), own, setter!(self, name, Common)),
            Field::Flag(_) | Field::OptionalNumber(_) | Field::OptionalTag(_) | Field::OptionalTimes(_) => {
                nothing()
            }
        })
    }

    pub(super) fn option(&self, name: &'static str, label: &'static str) -> Html {
        self.with_field(name, |field| match field {
            Field::Flag(checked) => {
                html! { <Checkbox {label} checked={*checked} onchange={setter!(self, name, Flag)} /> }
            }
            Field::OptionalNumber(own) => {
                optional_number(label, *own, COUNT, setter!(self, name, OptionalNumber))
            }
            Field::OptionalTag(own) => {
                optional(label, names(self.term, List::Tags), TagId, *own, setter!(self, name, OptionalTag))
            }
            Field::OptionalTimes(own) => {
                let onchange =
                    setter!(self, name, OptionalTimes).reform(|checked: bool| checked.then(Times::default));
                html! { <Checkbox {label} checked={own.is_some()} {onchange} /> }
            }
            _ => nothing(),
        })
    }
}

fn worded<T>(options: impl IntoIterator<Item = (T, &'static str)>) -> Vec<(T, String)> {
    options.into_iter().map(|(value, words)| (value, words.to_owned())).collect()
}

fn numbered<T>(items: Vec<String>, id: impl Fn(u32) -> T) -> Vec<(T, String)> {
    (0..).map(id).zip(items).collect()
}

fn people(term: &Term) -> Vec<(People, String)> {
    let everyone = [People::EveryTeacher, People::EveryCurriculum].map(|people| (people, people.words(term)));
    let teachers = numbered(names(term, List::Teachers), |id| People::Teacher(TeacherId(id)));
    [
        everyone.to_vec(),
        teachers,
        numbered(names(term, List::Curricula), |id| People::Curriculum(CurriculumId(id))),
    ]
    .concat()
}

fn rooms(term: &Term, own: &Rooms) -> Vec<(Rooms, String)> {
    let (ticked, feature) = match own {
        Rooms::Listed(rooms) => (rooms.clone(), None),
        Rooms::With(feature) => (Vec::new(), Some(feature)),
        Rooms::Any => (Vec::new(), None),
    };
    let features = std::collections::BTreeSet::from_iter(
        term.rooms.iter().flat_map(|room| &room.features).chain(feature),
    );
    let with =
        features.into_iter().map(|feature| (Rooms::With(feature.clone()), format!("a room with {feature}")));
    worded([(Rooms::Listed(ticked), "one of the ticked rooms"), (Rooms::Any, "any room")])
        .into_iter()
        .chain(with)
        .collect()
}

fn select<T: Clone + PartialEq + 'static>(
    label: &'static str,
    bare: bool,
    options: Vec<(T, String)>,
    own: &T,
    onchange: Callback<T>,
) -> Html {
    let (values, options): (Vec<T>, Vec<AttrValue>) =
        options.into_iter().map(|(value, words)| (value, words.into())).unzip();
    let selected = values.iter().position(|value| value == own);
    html! { <Select {label} {bare} {options} {selected} onchange={onchange.reform(move |place: usize| values[place].clone())} /> }
}

fn choice<T: Clone + PartialEq + 'static>(
    label: &'static str,
    options: Vec<(T, String)>,
    own: &T,
    onchange: Callback<T>,
) -> Html {
    select(label, true, options, own, onchange)
}

/// One of the items, or any.
pub(super) fn optional<T: Clone + PartialEq + 'static>(
    label: &'static str,
    items: Vec<String>,
    id: fn(u32) -> T,
    own: Option<T>,
    onchange: Callback<Option<T>>,
) -> Html {
    if items.is_empty() {
        return nothing();
    }
    select(
        label,
        false,
        [worded([(None, "Any")]), numbered(items, |position| Some(id(position)))].concat(),
        &own,
        onchange,
    )
}

fn number(label: &'static str, value: u32, onchange: Callback<u32>) -> Html {
    html! { <NumberField class="bare" {label} value={f64::from(value)} max={f64::from(COUNT)} onchange={onchange.reform(|value| value as u32)} /> }
}

pub(super) fn optional_number(
    label: &'static str,
    value: Option<u32>,
    most: u32,
    onchange: Callback<Option<u32>>,
) -> Html {
    html! {
        <NumberField {label} value={value.map(f64::from)} max={f64::from(most)} placeholder="Any"
            onclear={onchange.reform(|()| None)} onchange={onchange.reform(|value| Some(value as u32))} />
    }
}

fn bounds(own: Bounds, onchange: Callback<Bounds>) -> Html {
    let (has_least, has_most) = (own.least > 0 || own.most == i32::MAX, own.most < i32::MAX);
    let (least, most) = (own.least.max(1), if has_most { own.most } else { own.least.max(1) });
    let between = Bounds { least, most: most.max(least), ..own };
    let shapes = [Bounds::at_most(most as u32), Bounds { most: i32::MAX, ..between }, between];
    let selected = if has_least { 1 + usize::from(has_most) } else { 0 };
    html! {
        <>
            <Select label="Limit" bare=true options={["at most", "at least", "from"].map(Into::into).to_vec()} {selected}
                onchange={onchange.reform(move |place: usize| shapes[place])} />
            if has_least {
                {number("At least", own.least as u32, onchange.reform(move |least| Bounds { least: least as i32, ..own }))}
            }
            if has_least && has_most {
                <span>{"to"}</span>
            }
            if has_most {
                {number("At most", own.most as u32, onchange.reform(move |most| Bounds { most: most as i32, ..own }))}
            }
            if own.least > 0 {
                <Checkbox label="or none" checked={own.or_none} onchange={onchange.reform(move |or_none| Bounds { or_none, ..own })} />
            }
        </>
    }
}
