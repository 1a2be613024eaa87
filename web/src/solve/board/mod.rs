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
mod week;

use kicktable_term::{Booking, CurriculumId, RoomId, TeacherId, Term};
use yew::prelude::*;

use super::scene::Scene;
use crate::state::{Focus, use_run};
use crate::ui::{Segmented, Select};

/// One way to slice the timetable.
struct Slicing {
    name: &'static str,
    focus: fn(usize) -> Focus,
    names: fn(&Term) -> Vec<&String>,
    /// The first week of this kind that holds a lecture.
    holding: fn(&Term, Booking) -> Option<usize>,
}

const SLICINGS: [Slicing; 4] = [
    Slicing {
        name: "Overview",
        focus: |_| Focus::Overview,
        names: |term| vec![&term.name],
        holding: |_, _| None,
    },
    Slicing {
        name: "Curriculum",
        focus: |place| Focus::Curriculum(CurriculumId::new(place)),
        names: |term| term.curricula.iter().map(|curriculum| &curriculum.name).collect(),
        holding: |term, booking| Some(term[booking.lecture].curricula.first()?.index()),
    },
    Slicing {
        name: "Room",
        focus: |place| Focus::Room(RoomId::new(place)),
        names: |term| term.rooms.iter().map(|room| &room.name).collect(),
        holding: |_, booking| Some(booking.room?.index()),
    },
    Slicing {
        name: "Teacher",
        focus: |place| Focus::Teacher(TeacherId::new(place)),
        names: |term| term.teachers.iter().map(|teacher| &teacher.name).collect(),
        holding: |term, booking| Some(term[booking.lecture].teachers.first()?.index()),
    },
];

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) scene: Scene,
}

#[component]
pub(super) fn Board(Props { scene }: &Props) -> Html {
    let (is_active, shows_best) = (use_run().is_active(), scene.current_score().is_none());
    let (slicing, place) = match scene.sight.focus {
        Focus::Overview => (0, 0),
        Focus::Curriculum(curriculum) => (1, curriculum.index()),
        Focus::Room(room) => (2, room.index()),
        Focus::Teacher(teacher) => (3, teacher.index()),
    };
    let offered = use_memo(scene.term.clone(), |term| {
        Vec::from_iter((0..SLICINGS.len()).filter(|&slicing| !(SLICINGS[slicing].names)(term).is_empty()))
    });
    let Slicing { name, focus, names, .. } = SLICINGS[slicing];
    // The list can be thousands long, so it is not built again for each report.
    let subjects = use_memo((scene.term.clone(), scene.sight.clone()), |(term, _)| {
        let options: Vec<AttrValue> = names(term).into_iter().map(|name| name.clone().into()).collect();
        let onchange = scene.look(move |sight, place| sight.focus = focus(place));
        html! { <Select class="subjects" label={name} bare=true {options} selected={place} {onchange} /> }
    });
    let slice = scene.look({
        let (offered, term) = (offered.clone(), scene.term.clone());
        move |sight, place: usize| {
            let Slicing { focus, holding, .. } = SLICINGS[offered[place]];
            sight.focus = focus(sight.selected.and_then(|lecture| holding(&term, lecture)).unwrap_or(0));
        }
    });
    html! {
        <>
            <div class="row board-tools">
                <Segmented label="Show" onchange={slice} selected={offered.iter().position(|&one| one == slicing)}
                    options={offered.iter().map(|&one| SLICINGS[one].name.into()).collect::<Vec<AttrValue>>()} />
                if slicing > 0 {
                    {Html::clone(&subjects)}
                }
                <Segmented class="push" label="Which timetable" options={vec!["Current".into(), "Best".into()]}
                    selected={usize::from(shows_best)} disabled={!is_active && shows_best}
                    onchange={scene.look(|sight, place| sight.best = place == 1)} />
            </div>
            <sheet::Sheet scene={scene.clone()} />
        </>
    }
}
