//! Somebody's closed, disliked and preferred times.

use kicktable_model::{Edit, Owner, Preferences, Times};
use yew::prelude::*;

use super::editor::Editor;
use super::painter::{Layer, Painter};
use crate::ui::Icon;

pub(super) fn availability(editor: &Editor, owner: Owner) -> Html {
    let term = &*editor.term;
    let Preferences { closed, disliked, preferred } = Preferences::of(term, owner);
    let mut layers = vec![
        Layer { word: "Unavailable", class: "closed", icon: Icon::Close, times: closed },
        Layer { word: "Disliked", class: "disliked", icon: Icon::Down, times: disliked },
    ];
    if !matches!(owner, Owner::Room(_)) {
        layers.push(Layer { word: "Preferred", class: "preferred", icon: Icon::Up, times: preferred });
    }
    let onchange = editor.change(move |layers: Vec<Times>| {
        let [closed, disliked, preferred] =
            [0, 1, 2].map(|layer| layers.get(layer).cloned().unwrap_or_default());
        Edit::Times(owner, Preferences { closed, disliked, preferred })
    });
    let inherited = inherited(editor, owner);
    html! {
        <div class="stack tight" role="group" aria-label="Availability">
            <h3>{"Availability"}</h3>
            <Painter week={term.week.clone()} {layers} inherited={inherited.clone()} {onchange} />
            <p class="help">
                {"Click or drag to mark times, and again to clear them."}
                if !inherited.is_empty() {
                    {" Stripes mark breaks, and times when a teacher is away."}
                }
            </p>
        </div>
    }
}

fn inherited(Editor { term, .. }: &Editor, owner: Owner) -> Times {
    let mut times = if owner == Owner::Everyone { Times::default() } else { term.week.breaks.clone() };
    let own = term.lectures.iter().filter(|lecture| owner == Owner::Course(lecture.course));
    own.flat_map(|lecture| &lecture.teachers).for_each(|&teacher| times.add(&term[teacher].closed));
    times
}
