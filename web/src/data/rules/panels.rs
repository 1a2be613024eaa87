//! What is too large for a rule's sentence: which lectures, which rooms and which times.

use kicktable_model::limits::COUNT;
use kicktable_model::rules::Rooms;
use kicktable_model::{
    CourseId, CurriculumId, Field, Filter, LectureId, Lectures, List, RoomId, TagId, TeacherId, Term, Times,
    limits, set_member,
};
use yew::prelude::*;

use super::controls::{Draft, optional, optional_number, setter};
use crate::data::checklist::{Checklist, ticks};
use crate::data::entries::names;
use crate::data::painter::{Layer, Painter};
use crate::ui::{Icon, Segmented};

impl Draft<'_> {
    pub(super) fn panels(&self) -> Html {
        let (term, mut demand) = (self.term, self.rule.demand.clone());
        let panel = |(name, field)| {
            let (label, body) = match field {
                Field::Lectures(own) => (
                    if name == "then" { "The later lectures" } else { "Which lectures" },
                    lectures(term, own, setter!(self, name, Lectures)),
                ),
                Field::Times(own) => ("Which times", times(term, own, setter!(self, name, Times))),
                Field::OptionalTimes(Some(own)) => {
                    ("Which times count", times(term, own, setter!(self, name, OptionalTimes).reform(Some)))
                }
                Field::Rooms(Rooms::Listed(own)) => {
                    let items = ticks(names(term, List::Rooms), |room| own.contains(&RoomId(room)));
                    let onchange = ticking(own, RoomId, setter!(self, name, Rooms).reform(Rooms::Listed));
                    return Some(
                        html! { <Checklist label="Rooms" hint="There are no rooms yet." {items} {onchange} /> },
                    );
                }
                _ => return None,
            };
            Some(
                html! { <div class="stack tight" role="group" aria-label={label}><h3>{label}</h3>{body}</div> },
            )
        };
        html! { <div class="rule-panels">{for demand.fields().into_iter().filter_map(panel)}</div> }
    }
}

fn ticking<T: Clone + PartialEq + 'static>(
    own: &[T],
    id: fn(u32) -> T,
    onchange: Callback<Vec<T>>,
) -> Callback<(usize, bool)> {
    let own = own.to_vec();
    onchange.reform(move |(position, ticked): (usize, bool)| {
        let mut list = own.clone();
        set_member(&mut list, id(position as u32), ticked);
        list
    })
}

fn times(term: &Term, own: &Times, onchange: Callback<Times>) -> Html {
    let layers = vec![Layer { word: "Chosen", class: "closed", icon: Icon::Check, times: own.clone() }];
    html! { <Painter week={term.week.clone()} {layers} onchange={onchange.reform(|mut layers: Vec<Times>| layers.remove(0))} /> }
}

fn lectures(term: &Term, own: &Lectures, onchange: Callback<Lectures>) -> Html {
    let selected = usize::from(matches!(own, Lectures::Listed(_)));
    let (ways, kept) = ([Lectures::Matching(Filter::default()), Lectures::Listed(Vec::new())], own.clone());
    let onway =
        onchange.reform(move |way: usize| if way == selected { kept.clone() } else { ways[way].clone() });
    let body = match own {
        Lectures::Matching(own) => filter(term, *own, onchange.reform(Lectures::Matching)),
        Lectures::Listed(own) => {
            let name = |id| {
                [vec![format!("{} no. {}", term.title_of(id), term[id].key).as_str()], term.teachers_of(id)]
                    .concat()
                    .join(", ")
            };
            let items = ticks(term.lecture_ids().map(name).collect(), |id| own.contains(&LectureId(id)));
            let onchange = ticking(own, LectureId, onchange.reform(Lectures::Listed));
            html! { <Checklist label="Lectures" hint="There are no lectures yet." {items} {onchange} /> }
        }
    };
    html! {
        <>
            <Segmented label="How to choose" options={vec!["All that match".into(), "One by one".into()]} {selected} onchange={onway} />
            {body}
        </>
    }
}

fn filter(term: &Term, own: Filter, onchange: Callback<Filter>) -> Html {
    let onlength = onchange
        .reform(move |length: Option<u32>| Filter { length: length.map(|length| length as u8), ..own });
    html! {
        <div class="lecture-filter">
            {optional("Course", names(term, List::Courses), CourseId, own.course, onchange.reform(move |course| Filter { course, ..own }))}
            {optional("Kind", names(term, List::Tags), TagId, own.tag, onchange.reform(move |tag| Filter { tag, ..own }))}
            {optional("Teacher", names(term, List::Teachers), TeacherId, own.teacher, onchange.reform(move |teacher| Filter { teacher, ..own }))}
            {optional("Curriculum", names(term, List::Curricula), CurriculumId, own.curriculum, onchange.reform(move |curriculum| Filter { curriculum, ..own }))}
            {optional_number("Length", own.length.map(u32::from), limits::PERIODS_PER_DAY as u32, onlength)}
            {optional_number("Which in its week (1 is the first)", own.part, COUNT, onchange.reform(move |part| Filter { part, ..own }))}
        </div>
    }
}
