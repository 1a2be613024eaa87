//! Chooses the time zone of calendars.

use std::collections::BTreeSet;

use js_sys::Intl::{self, DateTimeFormat, SupportedValuesKey};
use js_sys::Reflect;
use yew::prelude::*;

use crate::ui::Select;

const UTC: &str = "UTC";

pub(super) fn browser_zone() -> AttrValue {
    let name = Reflect::get(&DateTimeFormat::default().resolved_options(), &"timeZone".into());
    name.ok().and_then(|name| name.as_string()).map_or(UTC.into(), AttrValue::from)
}

/// Some browsers leave UTC, their own zone or a project's out of their list.
fn zones(chosen: &str) -> Vec<AttrValue> {
    let listed = Intl::supported_values_of(SupportedValuesKey::TimeZone);
    let mut names: BTreeSet<_> = listed.iter().map(String::from).collect();
    names.extend([UTC.to_owned(), browser_zone().to_string(), chosen.to_owned()]);
    names.into_iter().map(AttrValue::from).collect()
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) zone: AttrValue,
    pub(super) onchange: Callback<AttrValue>,
}

#[component]
pub(super) fn TimeZoneChoice(props: &Props) -> Html {
    let zones = use_memo(props.zone.clone(), |chosen| zones(chosen));
    let (options, selected) = (zones.to_vec(), zones.iter().position(|zone| *zone == props.zone));
    html! {
        <Select label="Time zone" help="Where the lectures are held." {options} {selected}
            onchange={props.onchange.reform(move |place: usize| zones[place].clone())} />
    }
}
