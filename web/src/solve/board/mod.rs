//! The timetable, and the choice of whose it is.

mod brush;
mod caption;
mod codes;
mod contents;
mod grid;
mod lanes;
mod overlay;
mod overview;
mod sheet;
mod spotlight;
mod week;

use kicktable_project::Audience;
use yew::prelude::*;

use super::scene::Scene;
use crate::state::{Focus, use_run};
use crate::ui::{Segmented, Select};

/// The ways to slice the timetable: not at all, or into the weeks of an audience.
const SLICINGS: [(&str, Option<Audience>); 4] = [
    ("Overview", None),
    ("Curriculum", Some(Audience::Curricula)),
    ("Room", Some(Audience::Rooms)),
    ("Teacher", Some(Audience::Teachers)),
];

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) scene: Scene,
}

#[component]
pub(super) fn Board(Props { scene }: &Props) -> Html {
    let (is_active, shows_best) = (use_run().is_active(), scene.current_score().is_none());
    let (audience, place) = scene.selection.focus.week().unzip();
    let offered = use_memo(scene.term.clone(), |term| {
        Vec::from_iter(
            SLICINGS.into_iter().filter(|(_, one)| one.is_none_or(|one| !one.names(term).is_empty())),
        )
    });
    let selected = offered.iter().position(|&(_, one)| one == audience);
    // The list can be thousands long, so it is not built again for each report.
    let subjects = use_memo((scene.term.clone(), scene.selection.clone()), |(term, _)| {
        let (audience, label) = (audience?, offered[selected?].0);
        let options =
            Vec::from_iter(audience.names(term).into_iter().map(|name| AttrValue::from(name.to_owned())));
        let onchange =
            scene.look(move |selection, place: usize| selection.focus = audience.owner(place as u32).into());
        Some(
            html! { <Select class="subjects" {label} bare=true {options} selected={place? as usize} {onchange} /> },
        )
    });
    let slice = scene.look({
        let (offered, term) = (offered.clone(), scene.term.clone());
        move |selection, place: usize| {
            selection.focus = offered[place].1.map_or(Focus::Overview, |audience| {
                let own = selection.selected.and_then(|lecture| Focus::holding(&term, audience, lecture));
                own.unwrap_or(audience.owner(0).into())
            });
        }
    });
    html! {
        <>
            <div class="row board-tools">
                <Segmented label="Show" onchange={slice} {selected}
                    options={Vec::from_iter(offered.iter().map(|&(name, _)| AttrValue::from(name)))} />
                if let Some(subjects) = Option::clone(&subjects) {
                    {subjects}
                }
                <Segmented class="push" label="Which timetable" options={vec!["Current".into(), "Best".into()]}
                    selected={usize::from(shows_best)} disabled={!is_active && shows_best}
                    onchange={scene.look(|selection, place| selection.best = place == 1)} />
            </div>
            <sheet::Sheet scene={scene.clone()} />
        </>
    }
}
